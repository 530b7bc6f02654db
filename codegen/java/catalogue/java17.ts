// Recorded from Java 17 by fixtures/java/typing/catalogue.jvm.test.ts. Do not edit.
export const JAVA_17: string = `
@java.base java.io java.lang java.lang.annotation java.lang.constant java.lang.invoke java.lang.module java.lang.ref java.lang.reflect java.lang.runtime java.math java.net java.net.spi java.nio java.nio.channels java.nio.channels.spi java.nio.charset java.nio.charset.spi java.nio.file java.nio.file.attribute java.nio.file.spi java.security java.security.cert java.security.interfaces java.security.spec java.text java.text.spi java.time java.time.chrono java.time.format java.time.temporal java.time.zone java.util java.util.concurrent java.util.concurrent.atomic java.util.concurrent.locks java.util.function java.util.jar java.util.random java.util.regex java.util.spi java.util.stream java.util.zip javax.crypto javax.crypto.interfaces javax.crypto.spec javax.net javax.net.ssl javax.security.auth javax.security.auth.callback javax.security.auth.login javax.security.auth.spi javax.security.auth.x500 javax.security.cert
@java.compiler javax.annotation.processing javax.lang.model javax.lang.model.element javax.lang.model.type javax.lang.model.util javax.tools
@java.datatransfer java.awt.datatransfer
@java.desktop java.applet java.awt java.awt.color java.awt.desktop java.awt.dnd java.awt.event java.awt.font java.awt.geom java.awt.im java.awt.im.spi java.awt.image java.awt.image.renderable java.awt.print java.beans java.beans.beancontext javax.accessibility javax.imageio javax.imageio.event javax.imageio.metadata javax.imageio.plugins.bmp javax.imageio.plugins.jpeg javax.imageio.plugins.tiff javax.imageio.spi javax.imageio.stream javax.print javax.print.attribute javax.print.attribute.standard javax.print.event javax.sound.midi javax.sound.midi.spi javax.sound.sampled javax.sound.sampled.spi javax.swing javax.swing.border javax.swing.colorchooser javax.swing.event javax.swing.filechooser javax.swing.plaf javax.swing.plaf.basic javax.swing.plaf.metal javax.swing.plaf.multi javax.swing.plaf.nimbus javax.swing.plaf.synth javax.swing.table javax.swing.text javax.swing.text.html javax.swing.text.html.parser javax.swing.text.rtf javax.swing.tree javax.swing.undo
@java.instrument java.lang.instrument
@java.logging java.util.logging
@java.management java.lang.management javax.management javax.management.loading javax.management.modelmbean javax.management.monitor javax.management.openmbean javax.management.relation javax.management.remote javax.management.timer
@java.management.rmi javax.management.remote.rmi
@java.naming javax.naming javax.naming.directory javax.naming.event javax.naming.ldap javax.naming.ldap.spi javax.naming.spi
@java.net.http java.net.http
@java.prefs java.util.prefs
@java.rmi java.rmi java.rmi.dgc java.rmi.registry java.rmi.server javax.rmi.ssl
@java.scripting javax.script
@java.security.jgss javax.security.auth.kerberos org.ietf.jgss
@java.security.sasl javax.security.sasl
@java.smartcardio javax.smartcardio
@java.sql java.sql javax.sql
@java.sql.rowset javax.sql.rowset javax.sql.rowset.serial javax.sql.rowset.spi
@java.transaction.xa javax.transaction.xa
@java.xml javax.xml javax.xml.catalog javax.xml.datatype javax.xml.namespace javax.xml.parsers javax.xml.stream javax.xml.stream.events javax.xml.stream.util javax.xml.transform javax.xml.transform.dom javax.xml.transform.sax javax.xml.transform.stax javax.xml.transform.stream javax.xml.validation javax.xml.xpath org.w3c.dom org.w3c.dom.bootstrap org.w3c.dom.events org.w3c.dom.ls org.w3c.dom.ranges org.w3c.dom.traversal org.w3c.dom.views org.xml.sax org.xml.sax.ext org.xml.sax.helpers
@java.xml.crypto javax.xml.crypto javax.xml.crypto.dom javax.xml.crypto.dsig javax.xml.crypto.dsig.dom javax.xml.crypto.dsig.keyinfo javax.xml.crypto.dsig.spec
@jdk.accessibility com.sun.java.accessibility.util
@jdk.attach com.sun.tools.attach com.sun.tools.attach.spi
@jdk.compiler com.sun.source.doctree com.sun.source.tree com.sun.source.util com.sun.tools.javac
@jdk.dynalink jdk.dynalink jdk.dynalink.beans jdk.dynalink.linker jdk.dynalink.linker.support jdk.dynalink.support
@jdk.httpserver com.sun.net.httpserver com.sun.net.httpserver.spi
@jdk.incubator.foreign jdk.incubator.foreign
@jdk.incubator.vector jdk.incubator.vector
@jdk.jartool com.sun.jarsigner jdk.security.jarsigner
@jdk.javadoc jdk.javadoc.doclet
@jdk.jconsole com.sun.tools.jconsole
@jdk.jdi com.sun.jdi com.sun.jdi.connect com.sun.jdi.connect.spi com.sun.jdi.event com.sun.jdi.request
@jdk.jfr jdk.jfr jdk.jfr.consumer
@jdk.jshell jdk.jshell jdk.jshell.execution jdk.jshell.spi jdk.jshell.tool
@jdk.jsobject netscape.javascript
@jdk.management com.sun.management
@jdk.management.jfr jdk.management.jfr
@jdk.net jdk.net jdk.nio
@jdk.nio.mapmode jdk.nio.mapmode
@jdk.sctp com.sun.nio.sctp
@jdk.security.auth com.sun.security.auth com.sun.security.auth.callback com.sun.security.auth.login com.sun.security.auth.module
@jdk.security.jgss com.sun.security.jgss
@jdk.unsupported com.sun.nio.file sun.misc sun.reflect
@jdk.unsupported.desktop jdk.swing.interop
@jdk.xml.dom org.w3c.dom.css org.w3c.dom.html org.w3c.dom.stylesheets org.w3c.dom.xpath
#java.io.BufferedInputStream class 1  java.io.FilterInputStream
f buf 44 [byte
f count 4 int
f marklimit 4 int
f markpos 4 int
f pos 4 int
m <init> 1 java.io.InputStream void
m <init> 1 java.io.InputStream,int void
m available 1  int  java.io.IOException
m close 1  void  java.io.IOException
m mark 1 int void
m markSupported 1  boolean
m read 1  int  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
m reset 1  void  java.io.IOException
m skip 1 long long  java.io.IOException
#java.io.BufferedOutputStream class 1  java.io.FilterOutputStream
f buf 4 [byte
f count 4 int
m <init> 1 java.io.OutputStream void
m <init> 1 java.io.OutputStream,int void
m flush 1  void  java.io.IOException
m write 1 [byte,int,int void  java.io.IOException
m write 1 int void  java.io.IOException
#java.io.BufferedReader class 1  java.io.Reader
m <init> 1 java.io.Reader void
m <init> 1 java.io.Reader,int void
m close 1  void  java.io.IOException
m lines 1  java.util.stream.Stream<String>
m mark 1 int void  java.io.IOException
m markSupported 1  boolean
m read 1  int  java.io.IOException
m read 1 [char,int,int int  java.io.IOException
m readLine 1  String  java.io.IOException
m ready 1  boolean  java.io.IOException
m reset 1  void  java.io.IOException
m skip 1 long long  java.io.IOException
#java.io.BufferedWriter class 1  java.io.Writer
m <init> 1 java.io.Writer void
m <init> 1 java.io.Writer,int void
m close 1  void  java.io.IOException
m flush 1  void  java.io.IOException
m newLine 1  void  java.io.IOException
m write 1 String,int,int void  java.io.IOException
m write 1 [char,int,int void  java.io.IOException
m write 1 int void  java.io.IOException
#java.io.ByteArrayInputStream class 1  java.io.InputStream
f buf 4 [byte
f count 4 int
f mark 4 int
f pos 4 int
m <init> 1 [byte void
m <init> 1 [byte,int,int void
m available 1  int
m close 1  void  java.io.IOException
m mark 1 int void
m markSupported 1  boolean
m read 1  int
m read 1 [byte,int,int int
m readAllBytes 1  [byte
m readNBytes 1 [byte,int,int int
m reset 1  void
m skip 1 long long
m transferTo 1 java.io.OutputStream long  java.io.IOException
#java.io.ByteArrayOutputStream class 1  java.io.OutputStream
f buf 4 [byte
f count 4 int
m <init> 1  void
m <init> 1 int void
m close 1  void  java.io.IOException
m reset 1  void
m size 1  int
m toByteArray 1  [byte
m toString 1  String
m toString 1 String String  java.io.UnsupportedEncodingException
m toString 1 int String
m toString 1 java.nio.charset.Charset String
m write 1 [byte,int,int void
m write 1 int void
m writeBytes 1 [byte void
m writeTo 1 java.io.OutputStream void  java.io.IOException
#java.io.CharArrayReader class 1  java.io.Reader
f buf 4 [char
f count 4 int
f markedPos 4 int
f pos 4 int
m <init> 1 [char void
m <init> 1 [char,int,int void
m close 1  void
m mark 1 int void  java.io.IOException
m markSupported 1  boolean
m read 1  int  java.io.IOException
m read 1 [char,int,int int  java.io.IOException
m read 1 java.nio.CharBuffer int  java.io.IOException
m ready 1  boolean  java.io.IOException
m reset 1  void  java.io.IOException
m skip 1 long long  java.io.IOException
#java.io.CharArrayWriter class 1  java.io.Writer
f buf 4 [char
f count 4 int
m <init> 1  void
m <init> 1 int void
m append 1 CharSequence java.io.CharArrayWriter
m append 1 CharSequence,int,int java.io.CharArrayWriter
m append 1 char java.io.CharArrayWriter
m close 1  void
m flush 1  void
m reset 1  void
m size 1  int
m toCharArray 1  [char
m toString 1  String
m write 1 String,int,int void
m write 1 [char,int,int void
m write 1 int void
m writeTo 1 java.io.Writer void  java.io.IOException
#java.io.CharConversionException class 1  java.io.IOException
m <init> 1  void
m <init> 1 String void
#java.io.Closeable interface 401   AutoCloseable
m close 401  void  java.io.IOException
#java.io.Console class 11  Object java.io.Flushable
m charset 1  java.nio.charset.Charset
m flush 1  void
m readLine 1  String
m readPassword 1  [char
m reader 1  java.io.Reader
m writer 1  java.io.PrintWriter
v format 1 String,[Object java.io.Console
v printf 1 String,[Object java.io.Console
v readLine 1 String,[Object String
v readPassword 1 String,[Object [char
#java.io.DataInput interface 401
m readBoolean 401  boolean  java.io.IOException
m readByte 401  byte  java.io.IOException
m readChar 401  char  java.io.IOException
m readDouble 401  double  java.io.IOException
m readFloat 401  float  java.io.IOException
m readFully 401 [byte void  java.io.IOException
m readFully 401 [byte,int,int void  java.io.IOException
m readInt 401  int  java.io.IOException
m readLine 401  String  java.io.IOException
m readLong 401  long  java.io.IOException
m readShort 401  short  java.io.IOException
m readUTF 401  String  java.io.IOException
m readUnsignedByte 401  int  java.io.IOException
m readUnsignedShort 401  int  java.io.IOException
m skipBytes 401 int int  java.io.IOException
#java.io.DataInputStream class 1  java.io.FilterInputStream java.io.DataInput
m <init> 1 java.io.InputStream void
m read 11 [byte int  java.io.IOException
m read 11 [byte,int,int int  java.io.IOException
m readBoolean 11  boolean  java.io.IOException
m readByte 11  byte  java.io.IOException
m readChar 11  char  java.io.IOException
m readDouble 11  double  java.io.IOException
m readFloat 11  float  java.io.IOException
m readFully 11 [byte void  java.io.IOException
m readFully 11 [byte,int,int void  java.io.IOException
m readInt 11  int  java.io.IOException
m readLine 11  String  java.io.IOException
m readLong 11  long  java.io.IOException
m readShort 11  short  java.io.IOException
m readUTF 11  String  java.io.IOException
m readUTF 19 java.io.DataInput String  java.io.IOException
m readUnsignedByte 11  int  java.io.IOException
m readUnsignedShort 11  int  java.io.IOException
m skipBytes 11 int int  java.io.IOException
#java.io.DataOutput interface 401
m write 401 [byte void  java.io.IOException
m write 401 [byte,int,int void  java.io.IOException
m write 401 int void  java.io.IOException
m writeBoolean 401 boolean void  java.io.IOException
m writeByte 401 int void  java.io.IOException
m writeBytes 401 String void  java.io.IOException
m writeChar 401 int void  java.io.IOException
m writeChars 401 String void  java.io.IOException
m writeDouble 401 double void  java.io.IOException
m writeFloat 401 float void  java.io.IOException
m writeInt 401 int void  java.io.IOException
m writeLong 401 long void  java.io.IOException
m writeShort 401 int void  java.io.IOException
m writeUTF 401 String void  java.io.IOException
#java.io.DataOutputStream class 1  java.io.FilterOutputStream java.io.DataOutput
f written 4 int
m <init> 1 java.io.OutputStream void
m flush 1  void  java.io.IOException
m size 11  int
m write 1 [byte,int,int void  java.io.IOException
m write 1 int void  java.io.IOException
m writeBoolean 11 boolean void  java.io.IOException
m writeByte 11 int void  java.io.IOException
m writeBytes 11 String void  java.io.IOException
m writeChar 11 int void  java.io.IOException
m writeChars 11 String void  java.io.IOException
m writeDouble 11 double void  java.io.IOException
m writeFloat 11 float void  java.io.IOException
m writeInt 11 int void  java.io.IOException
m writeLong 11 long void  java.io.IOException
m writeShort 11 int void  java.io.IOException
m writeUTF 11 String void  java.io.IOException
#java.io.EOFException class 1  java.io.IOException
m <init> 1  void
m <init> 1 String void
#java.io.Externalizable interface 401   java.io.Serializable
m readExternal 401 java.io.ObjectInput void  java.io.IOException,ClassNotFoundException
m writeExternal 401 java.io.ObjectOutput void  java.io.IOException
#java.io.File class 1  Object java.io.Serializable,Comparable<java.io.File>
f pathSeparator 19 String
f pathSeparatorChar 19 char
f separator 19 String
f separatorChar 19 char
m <init> 1 String void
m <init> 1 String,String void
m <init> 1 java.io.File,String void
m <init> 1 java.net.URI void
m canExecute 1  boolean
m canRead 1  boolean
m canWrite 1  boolean
m compareTo 1 java.io.File int
m createNewFile 1  boolean  java.io.IOException
m createTempFile 9 String,String java.io.File  java.io.IOException
m createTempFile 9 String,String,java.io.File java.io.File  java.io.IOException
m delete 1  boolean
m deleteOnExit 1  void
m equals 1 Object boolean
m exists 1  boolean
m getAbsoluteFile 1  java.io.File
m getAbsolutePath 1  String
m getCanonicalFile 1  java.io.File  java.io.IOException
m getCanonicalPath 1  String  java.io.IOException
m getFreeSpace 1  long
m getName 1  String
m getParent 1  String
m getParentFile 1  java.io.File
m getPath 1  String
m getTotalSpace 1  long
m getUsableSpace 1  long
m hashCode 1  int
m isAbsolute 1  boolean
m isDirectory 1  boolean
m isFile 1  boolean
m isHidden 1  boolean
m lastModified 1  long
m length 1  long
m list 1  [String
m list 1 java.io.FilenameFilter [String
m listFiles 1  [java.io.File
m listFiles 1 java.io.FileFilter [java.io.File
m listFiles 1 java.io.FilenameFilter [java.io.File
m listRoots 9  [java.io.File
m mkdir 1  boolean
m mkdirs 1  boolean
m renameTo 1 java.io.File boolean
m setExecutable 1 boolean boolean
m setExecutable 1 boolean,boolean boolean
m setLastModified 1 long boolean
m setReadOnly 1  boolean
m setReadable 1 boolean boolean
m setReadable 1 boolean,boolean boolean
m setWritable 1 boolean boolean
m setWritable 1 boolean,boolean boolean
m toPath 1  java.nio.file.Path
m toString 1  String
m toURI 1  java.net.URI
m toURL 1  java.net.URL  java.net.MalformedURLException
#java.io.FileDescriptor class 11  Object
f err 19 java.io.FileDescriptor
f in 19 java.io.FileDescriptor
f out 19 java.io.FileDescriptor
m <init> 1  void
m sync 1  void  java.io.SyncFailedException
m valid 1  boolean
#java.io.FileFilter interface 401
m accept 401 java.io.File boolean
#java.io.FileInputStream class 1  java.io.InputStream
m <init> 1 String void  java.io.FileNotFoundException
m <init> 1 java.io.File void  java.io.FileNotFoundException
m <init> 1 java.io.FileDescriptor void
m available 1  int  java.io.IOException
m close 1  void  java.io.IOException
m getChannel 1  java.nio.channels.FileChannel
m getFD 11  java.io.FileDescriptor  java.io.IOException
m read 1  int  java.io.IOException
m read 1 [byte int  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
m readAllBytes 1  [byte  java.io.IOException
m readNBytes 1 int [byte  java.io.IOException
m skip 1 long long  java.io.IOException
#java.io.FileNotFoundException class 1  java.io.IOException
m <init> 1  void
m <init> 1 String void
#java.io.FileOutputStream class 1  java.io.OutputStream
m <init> 1 String void  java.io.FileNotFoundException
m <init> 1 String,boolean void  java.io.FileNotFoundException
m <init> 1 java.io.File void  java.io.FileNotFoundException
m <init> 1 java.io.File,boolean void  java.io.FileNotFoundException
m <init> 1 java.io.FileDescriptor void
m close 1  void  java.io.IOException
m getChannel 1  java.nio.channels.FileChannel
m getFD 11  java.io.FileDescriptor  java.io.IOException
m write 1 [byte void  java.io.IOException
m write 1 [byte,int,int void  java.io.IOException
m write 1 int void  java.io.IOException
#java.io.FilePermission class 11  java.security.Permission java.io.Serializable
m <init> 1 String,String void
m equals 1 Object boolean
m getActions 1  String
m hashCode 1  int
m implies 1 java.security.Permission boolean
m newPermissionCollection 1  java.security.PermissionCollection
#java.io.FileReader class 1  java.io.InputStreamReader
m <init> 1 String void  java.io.FileNotFoundException
m <init> 1 String,java.nio.charset.Charset void  java.io.IOException
m <init> 1 java.io.File void  java.io.FileNotFoundException
m <init> 1 java.io.File,java.nio.charset.Charset void  java.io.IOException
m <init> 1 java.io.FileDescriptor void
#java.io.FileWriter class 1  java.io.OutputStreamWriter
m <init> 1 String void  java.io.IOException
m <init> 1 String,boolean void  java.io.IOException
m <init> 1 String,java.nio.charset.Charset void  java.io.IOException
m <init> 1 String,java.nio.charset.Charset,boolean void  java.io.IOException
m <init> 1 java.io.File void  java.io.IOException
m <init> 1 java.io.File,boolean void  java.io.IOException
m <init> 1 java.io.File,java.nio.charset.Charset void  java.io.IOException
m <init> 1 java.io.File,java.nio.charset.Charset,boolean void  java.io.IOException
m <init> 1 java.io.FileDescriptor void
#java.io.FilenameFilter interface 401
m accept 401 java.io.File,String boolean
#java.io.FilterInputStream class 1  java.io.InputStream
f in 44 java.io.InputStream
m <init> 4 java.io.InputStream void
m available 1  int  java.io.IOException
m close 1  void  java.io.IOException
m mark 1 int void
m markSupported 1  boolean
m read 1  int  java.io.IOException
m read 1 [byte int  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
m reset 1  void  java.io.IOException
m skip 1 long long  java.io.IOException
#java.io.FilterOutputStream class 1  java.io.OutputStream
f out 4 java.io.OutputStream
m <init> 1 java.io.OutputStream void
m close 1  void  java.io.IOException
m flush 1  void  java.io.IOException
m write 1 [byte void  java.io.IOException
m write 1 [byte,int,int void  java.io.IOException
m write 1 int void  java.io.IOException
#java.io.FilterReader class 401  java.io.Reader
f in 4 java.io.Reader
m <init> 4 java.io.Reader void
m close 1  void  java.io.IOException
m mark 1 int void  java.io.IOException
m markSupported 1  boolean
m read 1  int  java.io.IOException
m read 1 [char,int,int int  java.io.IOException
m ready 1  boolean  java.io.IOException
m reset 1  void  java.io.IOException
m skip 1 long long  java.io.IOException
#java.io.FilterWriter class 401  java.io.Writer
f out 4 java.io.Writer
m <init> 4 java.io.Writer void
m close 1  void  java.io.IOException
m flush 1  void  java.io.IOException
m write 1 String,int,int void  java.io.IOException
m write 1 [char,int,int void  java.io.IOException
m write 1 int void  java.io.IOException
#java.io.Flushable interface 401
m flush 401  void  java.io.IOException
#java.io.IOError class 1  Error
m <init> 1 Throwable void
#java.io.IOException class 1  Exception
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.io.InputStream class 401  Object java.io.Closeable
m <init> 1  void
m available 1  int  java.io.IOException
m close 1  void  java.io.IOException
m mark 1 int void
m markSupported 1  boolean
m nullInputStream 9  java.io.InputStream
m read 1 [byte int  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
m read 401  int  java.io.IOException
m readAllBytes 1  [byte  java.io.IOException
m readNBytes 1 [byte,int,int int  java.io.IOException
m readNBytes 1 int [byte  java.io.IOException
m reset 1  void  java.io.IOException
m skip 1 long long  java.io.IOException
m skipNBytes 1 long void  java.io.IOException
m transferTo 1 java.io.OutputStream long  java.io.IOException
#java.io.InputStreamReader class 1  java.io.Reader
m <init> 1 java.io.InputStream void
m <init> 1 java.io.InputStream,String void  java.io.UnsupportedEncodingException
m <init> 1 java.io.InputStream,java.nio.charset.Charset void
m <init> 1 java.io.InputStream,java.nio.charset.CharsetDecoder void
m close 1  void  java.io.IOException
m getEncoding 1  String
m read 1  int  java.io.IOException
m read 1 [char,int,int int  java.io.IOException
m read 1 java.nio.CharBuffer int  java.io.IOException
m ready 1  boolean  java.io.IOException
#java.io.InterruptedIOException class 1  java.io.IOException
f bytesTransferred 1 int
m <init> 1  void
m <init> 1 String void
#java.io.InvalidClassException class 1  java.io.ObjectStreamException
f classname 1 String
m <init> 1 String void
m <init> 1 String,String void
m getMessage 1  String
#java.io.InvalidObjectException class 1  java.io.ObjectStreamException
m <init> 1 String void
#java.io.LineNumberInputStream class 1  java.io.FilterInputStream
m <init> 1 java.io.InputStream void
m available 1  int  java.io.IOException
m getLineNumber 1  int
m mark 1 int void
m read 1  int  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
m reset 1  void  java.io.IOException
m setLineNumber 1 int void
m skip 1 long long  java.io.IOException
#java.io.LineNumberReader class 1  java.io.BufferedReader
m <init> 1 java.io.Reader void
m <init> 1 java.io.Reader,int void
m getLineNumber 1  int
m mark 1 int void  java.io.IOException
m read 1  int  java.io.IOException
m read 1 [char,int,int int  java.io.IOException
m readLine 1  String  java.io.IOException
m reset 1  void  java.io.IOException
m setLineNumber 1 int void
m skip 1 long long  java.io.IOException
#java.io.NotActiveException class 1  java.io.ObjectStreamException
m <init> 1  void
m <init> 1 String void
#java.io.NotSerializableException class 1  java.io.ObjectStreamException
m <init> 1  void
m <init> 1 String void
#java.io.ObjectInput interface 401   java.io.DataInput,AutoCloseable
m available 401  int  java.io.IOException
m close 401  void  java.io.IOException
m read 401  int  java.io.IOException
m read 401 [byte int  java.io.IOException
m read 401 [byte,int,int int  java.io.IOException
m readObject 401  Object  ClassNotFoundException,java.io.IOException
m skip 401 long long  java.io.IOException
#java.io.ObjectInputFilter interface 401
c Config
c FilterInfo
c Status
m allowFilter 9 java.util.function.Predicate<Class<?>>,java.io.ObjectInputFilter$Status java.io.ObjectInputFilter
m checkInput 401 java.io.ObjectInputFilter$FilterInfo java.io.ObjectInputFilter$Status
m merge 9 java.io.ObjectInputFilter,java.io.ObjectInputFilter java.io.ObjectInputFilter
m rejectFilter 9 java.util.function.Predicate<Class<?>>,java.io.ObjectInputFilter$Status java.io.ObjectInputFilter
m rejectUndecidedClass 9 java.io.ObjectInputFilter java.io.ObjectInputFilter
#java.io.ObjectInputFilter$Config class 19  Object
m createFilter 9 String java.io.ObjectInputFilter
m getSerialFilter 9  java.io.ObjectInputFilter
m getSerialFilterFactory 9  java.util.function.BinaryOperator<java.io.ObjectInputFilter>
m setSerialFilter 9 java.io.ObjectInputFilter void
m setSerialFilterFactory 9 java.util.function.BinaryOperator<java.io.ObjectInputFilter> void
#java.io.ObjectInputFilter$FilterInfo interface 409
m arrayLength 401  long
m depth 401  long
m references 401  long
m serialClass 401  Class<?>
m streamBytes 401  long
#java.io.ObjectInputFilter$Status enum 19  Enum<java.io.ObjectInputFilter$Status>
m valueOf 9 String java.io.ObjectInputFilter$Status
m values 9  [java.io.ObjectInputFilter$Status
e UNDECIDED
e ALLOWED
e REJECTED
#java.io.ObjectInputStream class 1  java.io.InputStream java.io.ObjectInput,java.io.ObjectStreamConstants
c GetField
m <init> 1 java.io.InputStream void  java.io.IOException
m <init> 4  void  java.io.IOException,SecurityException
m available 1  int  java.io.IOException
m close 1  void  java.io.IOException
m defaultReadObject 1  void  java.io.IOException,ClassNotFoundException
m enableResolveObject 4 boolean boolean  SecurityException
m getObjectInputFilter 11  java.io.ObjectInputFilter
m read 1  int  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
m readBoolean 1  boolean  java.io.IOException
m readByte 1  byte  java.io.IOException
m readChar 1  char  java.io.IOException
m readClassDescriptor 4  java.io.ObjectStreamClass  java.io.IOException,ClassNotFoundException
m readDouble 1  double  java.io.IOException
m readFields 1  java.io.ObjectInputStream$GetField  java.io.IOException,ClassNotFoundException
m readFloat 1  float  java.io.IOException
m readFully 1 [byte void  java.io.IOException
m readFully 1 [byte,int,int void  java.io.IOException
m readInt 1  int  java.io.IOException
m readLine 1  String  java.io.IOException
m readLong 1  long  java.io.IOException
m readObject 11  Object  java.io.IOException,ClassNotFoundException
m readObjectOverride 4  Object  java.io.IOException,ClassNotFoundException
m readShort 1  short  java.io.IOException
m readStreamHeader 4  void  java.io.IOException,java.io.StreamCorruptedException
m readUTF 1  String  java.io.IOException
m readUnshared 1  Object  java.io.IOException,ClassNotFoundException
m readUnsignedByte 1  int  java.io.IOException
m readUnsignedShort 1  int  java.io.IOException
m registerValidation 1 java.io.ObjectInputValidation,int void  java.io.NotActiveException,java.io.InvalidObjectException
m resolveClass 4 java.io.ObjectStreamClass Class<?>  java.io.IOException,ClassNotFoundException
m resolveObject 4 Object Object  java.io.IOException
m resolveProxyClass 4 [String Class<?>  java.io.IOException,ClassNotFoundException
m setObjectInputFilter 11 java.io.ObjectInputFilter void
m skipBytes 1 int int  java.io.IOException
#java.io.ObjectInputStream$GetField class 409  Object
m <init> 1  void
m defaulted 401 String boolean  java.io.IOException
m get 401 String,Object Object  java.io.IOException
m get 401 String,boolean boolean  java.io.IOException
m get 401 String,byte byte  java.io.IOException
m get 401 String,char char  java.io.IOException
m get 401 String,double double  java.io.IOException
m get 401 String,float float  java.io.IOException
m get 401 String,int int  java.io.IOException
m get 401 String,long long  java.io.IOException
m get 401 String,short short  java.io.IOException
m getObjectStreamClass 401  java.io.ObjectStreamClass
#java.io.ObjectInputValidation interface 401
m validateObject 401  void  java.io.InvalidObjectException
#java.io.ObjectOutput interface 401   java.io.DataOutput,AutoCloseable
m close 401  void  java.io.IOException
m flush 401  void  java.io.IOException
m write 401 [byte void  java.io.IOException
m write 401 [byte,int,int void  java.io.IOException
m write 401 int void  java.io.IOException
m writeObject 401 Object void  java.io.IOException
#java.io.ObjectOutputStream class 1  java.io.OutputStream java.io.ObjectOutput,java.io.ObjectStreamConstants
c PutField
m <init> 1 java.io.OutputStream void  java.io.IOException
m <init> 4  void  java.io.IOException,SecurityException
m annotateClass 4 Class<?> void  java.io.IOException
m annotateProxyClass 4 Class<?> void  java.io.IOException
m close 1  void  java.io.IOException
m defaultWriteObject 1  void  java.io.IOException
m drain 4  void  java.io.IOException
m enableReplaceObject 4 boolean boolean  SecurityException
m flush 1  void  java.io.IOException
m putFields 1  java.io.ObjectOutputStream$PutField  java.io.IOException
m replaceObject 4 Object Object  java.io.IOException
m reset 1  void  java.io.IOException
m useProtocolVersion 1 int void  java.io.IOException
m write 1 [byte void  java.io.IOException
m write 1 [byte,int,int void  java.io.IOException
m write 1 int void  java.io.IOException
m writeBoolean 1 boolean void  java.io.IOException
m writeByte 1 int void  java.io.IOException
m writeBytes 1 String void  java.io.IOException
m writeChar 1 int void  java.io.IOException
m writeChars 1 String void  java.io.IOException
m writeClassDescriptor 4 java.io.ObjectStreamClass void  java.io.IOException
m writeDouble 1 double void  java.io.IOException
m writeFields 1  void  java.io.IOException
m writeFloat 1 float void  java.io.IOException
m writeInt 1 int void  java.io.IOException
m writeLong 1 long void  java.io.IOException
m writeObject 11 Object void  java.io.IOException
m writeObjectOverride 4 Object void  java.io.IOException
m writeShort 1 int void  java.io.IOException
m writeStreamHeader 4  void  java.io.IOException
m writeUTF 1 String void  java.io.IOException
m writeUnshared 1 Object void  java.io.IOException
#java.io.ObjectOutputStream$PutField class 409  Object
m <init> 1  void
m put 401 String,Object void
m put 401 String,boolean void
m put 401 String,byte void
m put 401 String,char void
m put 401 String,double void
m put 401 String,float void
m put 401 String,int void
m put 401 String,long void
m put 401 String,short void
m write 401 java.io.ObjectOutput void  java.io.IOException
#java.io.ObjectStreamClass class 1  Object java.io.Serializable
f NO_FIELDS 19 [java.io.ObjectStreamField
m forClass 1  Class<?>
m getField 1 String java.io.ObjectStreamField
m getFields 1  [java.io.ObjectStreamField
m getName 1  String
m getSerialVersionUID 1  long
m lookup 9 Class<?> java.io.ObjectStreamClass
m lookupAny 9 Class<?> java.io.ObjectStreamClass
m toString 1  String
#java.io.ObjectStreamConstants interface 401
f PROTOCOL_VERSION_1 19 int =1
f PROTOCOL_VERSION_2 19 int =2
f SC_BLOCK_DATA 19 byte =8
f SC_ENUM 19 byte =16
f SC_EXTERNALIZABLE 19 byte =4
f SC_SERIALIZABLE 19 byte =2
f SC_WRITE_METHOD 19 byte =1
f SERIAL_FILTER_PERMISSION 19 java.io.SerializablePermission
f STREAM_MAGIC 19 short =-21267
f STREAM_VERSION 19 short =5
f SUBCLASS_IMPLEMENTATION_PERMISSION 19 java.io.SerializablePermission
f SUBSTITUTION_PERMISSION 19 java.io.SerializablePermission
f TC_ARRAY 19 byte =117
f TC_BASE 19 byte =112
f TC_BLOCKDATA 19 byte =119
f TC_BLOCKDATALONG 19 byte =122
f TC_CLASS 19 byte =118
f TC_CLASSDESC 19 byte =114
f TC_ENDBLOCKDATA 19 byte =120
f TC_ENUM 19 byte =126
f TC_EXCEPTION 19 byte =123
f TC_LONGSTRING 19 byte =124
f TC_MAX 19 byte =126
f TC_NULL 19 byte =112
f TC_OBJECT 19 byte =115
f TC_PROXYCLASSDESC 19 byte =125
f TC_REFERENCE 19 byte =113
f TC_RESET 19 byte =121
f TC_STRING 19 byte =116
f baseWireHandle 19 int =8257536
#java.io.ObjectStreamException class 401  java.io.IOException
m <init> 4  void
m <init> 4 String void
#java.io.ObjectStreamField class 1  Object Comparable<Object>
m <init> 1 String,Class<?> void
m <init> 1 String,Class<?>,boolean void
m compareTo 1 Object int
m getName 1  String
m getOffset 1  int
m getType 1  Class<?>
m getTypeCode 1  char
m getTypeString 1  String
m isPrimitive 1  boolean
m isUnshared 1  boolean
m setOffset 4 int void
m toString 1  String
#java.io.OptionalDataException class 1  java.io.ObjectStreamException
f eof 1 boolean
f length 1 int
#java.io.OutputStream class 401  Object java.io.Closeable,java.io.Flushable
m <init> 1  void
m close 1  void  java.io.IOException
m flush 1  void  java.io.IOException
m nullOutputStream 9  java.io.OutputStream
m write 1 [byte void  java.io.IOException
m write 1 [byte,int,int void  java.io.IOException
m write 401 int void  java.io.IOException
#java.io.OutputStreamWriter class 1  java.io.Writer
m <init> 1 java.io.OutputStream void
m <init> 1 java.io.OutputStream,String void  java.io.UnsupportedEncodingException
m <init> 1 java.io.OutputStream,java.nio.charset.Charset void
m <init> 1 java.io.OutputStream,java.nio.charset.CharsetEncoder void
m append 1 CharSequence java.io.Writer  java.io.IOException
m append 1 CharSequence,int,int java.io.Writer  java.io.IOException
m close 1  void  java.io.IOException
m flush 1  void  java.io.IOException
m getEncoding 1  String
m write 1 String,int,int void  java.io.IOException
m write 1 [char,int,int void  java.io.IOException
m write 1 int void  java.io.IOException
#java.io.PipedInputStream class 1  java.io.InputStream
f PIPE_SIZE 1c int =1024
f buffer 4 [byte
f in 4 int
f out 4 int
m <init> 1  void
m <init> 1 int void
m <init> 1 java.io.PipedOutputStream void  java.io.IOException
m <init> 1 java.io.PipedOutputStream,int void  java.io.IOException
m available 1  int  java.io.IOException
m close 1  void  java.io.IOException
m connect 1 java.io.PipedOutputStream void  java.io.IOException
m read 1  int  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
m receive 4 int void  java.io.IOException
#java.io.PipedOutputStream class 1  java.io.OutputStream
m <init> 1  void
m <init> 1 java.io.PipedInputStream void  java.io.IOException
m close 1  void  java.io.IOException
m connect 1 java.io.PipedInputStream void  java.io.IOException
m flush 1  void  java.io.IOException
m write 1 [byte,int,int void  java.io.IOException
m write 1 int void  java.io.IOException
#java.io.PipedReader class 1  java.io.Reader
m <init> 1  void
m <init> 1 int void
m <init> 1 java.io.PipedWriter void  java.io.IOException
m <init> 1 java.io.PipedWriter,int void  java.io.IOException
m close 1  void  java.io.IOException
m connect 1 java.io.PipedWriter void  java.io.IOException
m read 1  int  java.io.IOException
m read 1 [char,int,int int  java.io.IOException
m ready 1  boolean  java.io.IOException
#java.io.PipedWriter class 1  java.io.Writer
m <init> 1  void
m <init> 1 java.io.PipedReader void  java.io.IOException
m close 1  void  java.io.IOException
m connect 1 java.io.PipedReader void  java.io.IOException
m flush 1  void  java.io.IOException
m write 1 [char,int,int void  java.io.IOException
m write 1 int void  java.io.IOException
#java.io.PrintStream class 1  java.io.FilterOutputStream Appendable,java.io.Closeable
m <init> 1 String void  java.io.FileNotFoundException
m <init> 1 String,String void  java.io.FileNotFoundException,java.io.UnsupportedEncodingException
m <init> 1 String,java.nio.charset.Charset void  java.io.IOException
m <init> 1 java.io.File void  java.io.FileNotFoundException
m <init> 1 java.io.File,String void  java.io.FileNotFoundException,java.io.UnsupportedEncodingException
m <init> 1 java.io.File,java.nio.charset.Charset void  java.io.IOException
m <init> 1 java.io.OutputStream void
m <init> 1 java.io.OutputStream,boolean void
m <init> 1 java.io.OutputStream,boolean,String void  java.io.UnsupportedEncodingException
m <init> 1 java.io.OutputStream,boolean,java.nio.charset.Charset void
m append 1 CharSequence java.io.PrintStream
m append 1 CharSequence,int,int java.io.PrintStream
m append 1 char java.io.PrintStream
m checkError 1  boolean
m clearError 4  void
m close 1  void
m flush 1  void
m print 1 Object void
m print 1 String void
m print 1 [char void
m print 1 boolean void
m print 1 char void
m print 1 double void
m print 1 float void
m print 1 int void
m print 1 long void
m println 1  void
m println 1 Object void
m println 1 String void
m println 1 [char void
m println 1 boolean void
m println 1 char void
m println 1 double void
m println 1 float void
m println 1 int void
m println 1 long void
m setError 4  void
m write 1 [byte void  java.io.IOException
m write 1 [byte,int,int void
m write 1 int void
m writeBytes 1 [byte void
v format 1 String,[Object java.io.PrintStream
v format 1 java.util.Locale,String,[Object java.io.PrintStream
v printf 1 String,[Object java.io.PrintStream
v printf 1 java.util.Locale,String,[Object java.io.PrintStream
#java.io.PrintWriter class 1  java.io.Writer
f out 4 java.io.Writer
m <init> 1 String void  java.io.FileNotFoundException
m <init> 1 String,String void  java.io.FileNotFoundException,java.io.UnsupportedEncodingException
m <init> 1 String,java.nio.charset.Charset void  java.io.IOException
m <init> 1 java.io.File void  java.io.FileNotFoundException
m <init> 1 java.io.File,String void  java.io.FileNotFoundException,java.io.UnsupportedEncodingException
m <init> 1 java.io.File,java.nio.charset.Charset void  java.io.IOException
m <init> 1 java.io.OutputStream void
m <init> 1 java.io.OutputStream,boolean void
m <init> 1 java.io.OutputStream,boolean,java.nio.charset.Charset void
m <init> 1 java.io.Writer void
m <init> 1 java.io.Writer,boolean void
m append 1 CharSequence java.io.PrintWriter
m append 1 CharSequence,int,int java.io.PrintWriter
m append 1 char java.io.PrintWriter
m checkError 1  boolean
m clearError 4  void
m close 1  void
m flush 1  void
m print 1 Object void
m print 1 String void
m print 1 [char void
m print 1 boolean void
m print 1 char void
m print 1 double void
m print 1 float void
m print 1 int void
m print 1 long void
m println 1  void
m println 1 Object void
m println 1 String void
m println 1 [char void
m println 1 boolean void
m println 1 char void
m println 1 double void
m println 1 float void
m println 1 int void
m println 1 long void
m setError 4  void
m write 1 String void
m write 1 String,int,int void
m write 1 [char void
m write 1 [char,int,int void
m write 1 int void
v format 1 String,[Object java.io.PrintWriter
v format 1 java.util.Locale,String,[Object java.io.PrintWriter
v printf 1 String,[Object java.io.PrintWriter
v printf 1 java.util.Locale,String,[Object java.io.PrintWriter
#java.io.PushbackInputStream class 1  java.io.FilterInputStream
f buf 4 [byte
f pos 4 int
m <init> 1 java.io.InputStream void
m <init> 1 java.io.InputStream,int void
m available 1  int  java.io.IOException
m close 1  void  java.io.IOException
m mark 1 int void
m markSupported 1  boolean
m read 1  int  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
m reset 1  void  java.io.IOException
m skip 1 long long  java.io.IOException
m unread 1 [byte void  java.io.IOException
m unread 1 [byte,int,int void  java.io.IOException
m unread 1 int void  java.io.IOException
#java.io.PushbackReader class 1  java.io.FilterReader
m <init> 1 java.io.Reader void
m <init> 1 java.io.Reader,int void
m close 1  void  java.io.IOException
m mark 1 int void  java.io.IOException
m markSupported 1  boolean
m read 1  int  java.io.IOException
m read 1 [char,int,int int  java.io.IOException
m ready 1  boolean  java.io.IOException
m reset 1  void  java.io.IOException
m skip 1 long long  java.io.IOException
m unread 1 [char void  java.io.IOException
m unread 1 [char,int,int void  java.io.IOException
m unread 1 int void  java.io.IOException
#java.io.RandomAccessFile class 1  Object java.io.DataOutput,java.io.DataInput,java.io.Closeable
m <init> 1 String,String void  java.io.FileNotFoundException
m <init> 1 java.io.File,String void  java.io.FileNotFoundException
m close 1  void  java.io.IOException
m getChannel 11  java.nio.channels.FileChannel
m getFD 11  java.io.FileDescriptor  java.io.IOException
m getFilePointer 1  long  java.io.IOException
m length 1  long  java.io.IOException
m read 1  int  java.io.IOException
m read 1 [byte int  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
m readBoolean 11  boolean  java.io.IOException
m readByte 11  byte  java.io.IOException
m readChar 11  char  java.io.IOException
m readDouble 11  double  java.io.IOException
m readFloat 11  float  java.io.IOException
m readFully 11 [byte void  java.io.IOException
m readFully 11 [byte,int,int void  java.io.IOException
m readInt 11  int  java.io.IOException
m readLine 11  String  java.io.IOException
m readLong 11  long  java.io.IOException
m readShort 11  short  java.io.IOException
m readUTF 11  String  java.io.IOException
m readUnsignedByte 11  int  java.io.IOException
m readUnsignedShort 11  int  java.io.IOException
m seek 1 long void  java.io.IOException
m setLength 1 long void  java.io.IOException
m skipBytes 1 int int  java.io.IOException
m write 1 [byte void  java.io.IOException
m write 1 [byte,int,int void  java.io.IOException
m write 1 int void  java.io.IOException
m writeBoolean 11 boolean void  java.io.IOException
m writeByte 11 int void  java.io.IOException
m writeBytes 11 String void  java.io.IOException
m writeChar 11 int void  java.io.IOException
m writeChars 11 String void  java.io.IOException
m writeDouble 11 double void  java.io.IOException
m writeFloat 11 float void  java.io.IOException
m writeInt 11 int void  java.io.IOException
m writeLong 11 long void  java.io.IOException
m writeShort 11 int void  java.io.IOException
m writeUTF 11 String void  java.io.IOException
#java.io.Reader class 401  Object Readable,java.io.Closeable
f lock 4 Object
m <init> 4  void
m <init> 4 Object void
m close 401  void  java.io.IOException
m mark 1 int void  java.io.IOException
m markSupported 1  boolean
m nullReader 9  java.io.Reader
m read 1  int  java.io.IOException
m read 1 [char int  java.io.IOException
m read 1 java.nio.CharBuffer int  java.io.IOException
m read 401 [char,int,int int  java.io.IOException
m ready 1  boolean  java.io.IOException
m reset 1  void  java.io.IOException
m skip 1 long long  java.io.IOException
m transferTo 1 java.io.Writer long  java.io.IOException
#java.io.SequenceInputStream class 1  java.io.InputStream
m <init> 1 java.io.InputStream,java.io.InputStream void
m <init> 1 java.util.Enumeration<+java.io.InputStream> void
m available 1  int  java.io.IOException
m close 1  void  java.io.IOException
m read 1  int  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
#java.io.Serial annotation 401   java.lang.annotation.Annotation
#java.io.Serializable interface 401
#java.io.SerializablePermission class 11  java.security.BasicPermission
m <init> 1 String void
m <init> 1 String,String void
#java.io.StreamCorruptedException class 1  java.io.ObjectStreamException
m <init> 1  void
m <init> 1 String void
#java.io.StreamTokenizer class 1  Object
f TT_EOF 19 int =-1
f TT_EOL 19 int =10
f TT_NUMBER 19 int =-2
f TT_WORD 19 int =-3
f nval 1 double
f sval 1 String
f ttype 1 int
m <init> 1 java.io.InputStream void
m <init> 1 java.io.Reader void
m commentChar 1 int void
m eolIsSignificant 1 boolean void
m lineno 1  int
m lowerCaseMode 1 boolean void
m nextToken 1  int  java.io.IOException
m ordinaryChar 1 int void
m ordinaryChars 1 int,int void
m parseNumbers 1  void
m pushBack 1  void
m quoteChar 1 int void
m resetSyntax 1  void
m slashSlashComments 1 boolean void
m slashStarComments 1 boolean void
m toString 1  String
m whitespaceChars 1 int,int void
m wordChars 1 int,int void
#java.io.StringBufferInputStream class 1  java.io.InputStream
f buffer 4 String
f count 4 int
f pos 4 int
m <init> 1 String void
m available 1  int
m read 1  int
m read 1 [byte,int,int int
m reset 1  void
m skip 1 long long
#java.io.StringReader class 1  java.io.Reader
m <init> 1 String void
m close 1  void
m mark 1 int void  java.io.IOException
m markSupported 1  boolean
m read 1  int  java.io.IOException
m read 1 [char,int,int int  java.io.IOException
m ready 1  boolean  java.io.IOException
m reset 1  void  java.io.IOException
m skip 1 long long  java.io.IOException
#java.io.StringWriter class 1  java.io.Writer
m <init> 1  void
m <init> 1 int void
m append 1 CharSequence java.io.StringWriter
m append 1 CharSequence,int,int java.io.StringWriter
m append 1 char java.io.StringWriter
m close 1  void  java.io.IOException
m flush 1  void
m getBuffer 1  StringBuffer
m toString 1  String
m write 1 String void
m write 1 String,int,int void
m write 1 [char,int,int void
m write 1 int void
#java.io.SyncFailedException class 1  java.io.IOException
m <init> 1 String void
#java.io.UTFDataFormatException class 1  java.io.IOException
m <init> 1  void
m <init> 1 String void
#java.io.UncheckedIOException class 1  RuntimeException
m <init> 1 String,java.io.IOException void
m <init> 1 java.io.IOException void
m getCause 1  java.io.IOException
#java.io.UnsupportedEncodingException class 1  java.io.IOException
m <init> 1  void
m <init> 1 String void
#java.io.WriteAbortedException class 1  java.io.ObjectStreamException
f detail 1 Exception
m <init> 1 String,Exception void
m getCause 1  Throwable
m getMessage 1  String
#java.io.Writer class 401  Object Appendable,java.io.Closeable,java.io.Flushable
f lock 4 Object
m <init> 4  void
m <init> 4 Object void
m append 1 CharSequence java.io.Writer  java.io.IOException
m append 1 CharSequence,int,int java.io.Writer  java.io.IOException
m append 1 char java.io.Writer  java.io.IOException
m close 401  void  java.io.IOException
m flush 401  void  java.io.IOException
m nullWriter 9  java.io.Writer
m write 1 String void  java.io.IOException
m write 1 String,int,int void  java.io.IOException
m write 1 [char void  java.io.IOException
m write 1 int void  java.io.IOException
m write 401 [char,int,int void  java.io.IOException
#java.lang.AbstractMethodError class 1  IncompatibleClassChangeError
m <init> 1  void
m <init> 1 String void
#java.lang.AbstractStringBuilder class 400  Object Appendable,CharSequence
m append 1 CharSequence AbstractStringBuilder
m append 1 CharSequence,int,int AbstractStringBuilder
m append 1 Object AbstractStringBuilder
m append 1 String AbstractStringBuilder
m append 1 StringBuffer AbstractStringBuilder
m append 1 [char AbstractStringBuilder
m append 1 [char,int,int AbstractStringBuilder
m append 1 boolean AbstractStringBuilder
m append 1 char AbstractStringBuilder
m append 1 double AbstractStringBuilder
m append 1 float AbstractStringBuilder
m append 1 int AbstractStringBuilder
m append 1 long AbstractStringBuilder
m appendCodePoint 1 int AbstractStringBuilder
m capacity 1  int
m charAt 1 int char
m chars 1  java.util.stream.IntStream
m codePointAt 1 int int
m codePointBefore 1 int int
m codePointCount 1 int,int int
m codePoints 1  java.util.stream.IntStream
m delete 1 int,int AbstractStringBuilder
m deleteCharAt 1 int AbstractStringBuilder
m ensureCapacity 1 int void
m getChars 1 int,int,[char,int void
m indexOf 1 String int
m indexOf 1 String,int int
m insert 1 int,CharSequence AbstractStringBuilder
m insert 1 int,CharSequence,int,int AbstractStringBuilder
m insert 1 int,Object AbstractStringBuilder
m insert 1 int,String AbstractStringBuilder
m insert 1 int,[char AbstractStringBuilder
m insert 1 int,[char,int,int AbstractStringBuilder
m insert 1 int,boolean AbstractStringBuilder
m insert 1 int,char AbstractStringBuilder
m insert 1 int,double AbstractStringBuilder
m insert 1 int,float AbstractStringBuilder
m insert 1 int,int AbstractStringBuilder
m insert 1 int,long AbstractStringBuilder
m lastIndexOf 1 String int
m lastIndexOf 1 String,int int
m length 1  int
m offsetByCodePoints 1 int,int int
m replace 1 int,int,String AbstractStringBuilder
m reverse 1  AbstractStringBuilder
m setCharAt 1 int,char void
m setLength 1 int void
m subSequence 1 int,int CharSequence
m substring 1 int String
m substring 1 int,int String
m toString 401  String
m trimToSize 1  void
#java.lang.Appendable interface 401
m append 401 CharSequence Appendable  java.io.IOException
m append 401 CharSequence,int,int Appendable  java.io.IOException
m append 401 char Appendable  java.io.IOException
#java.lang.ArithmeticException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
#java.lang.ArrayIndexOutOfBoundsException class 1  IndexOutOfBoundsException
m <init> 1  void
m <init> 1 String void
m <init> 1 int void
#java.lang.ArrayStoreException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
#java.lang.AssertionError class 1  Error
m <init> 1  void
m <init> 1 Object void
m <init> 1 String,Throwable void
m <init> 1 boolean void
m <init> 1 char void
m <init> 1 double void
m <init> 1 float void
m <init> 1 int void
m <init> 1 long void
#java.lang.AutoCloseable interface 401
m close 401  void  Exception
#java.lang.Boolean class 11  Object java.io.Serializable,Comparable<Boolean>,java.lang.constant.Constable
f FALSE 19 Boolean
f TRUE 19 Boolean
f TYPE 19 Class<Boolean>
m <init> 1 String void
m <init> 1 boolean void
m booleanValue 1  boolean
m compare 9 boolean,boolean int
m compareTo 1 Boolean int
m describeConstable 1  java.util.Optional<java.lang.constant.DynamicConstantDesc<Boolean>>
m equals 1 Object boolean
m getBoolean 9 String boolean
m hashCode 1  int
m hashCode 9 boolean int
m logicalAnd 9 boolean,boolean boolean
m logicalOr 9 boolean,boolean boolean
m logicalXor 9 boolean,boolean boolean
m parseBoolean 9 String boolean
m toString 1  String
m toString 9 boolean String
m valueOf 9 String Boolean
m valueOf 9 boolean Boolean
#java.lang.BootstrapMethodError class 1  LinkageError
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.lang.Byte class 11  Number Comparable<Byte>,java.lang.constant.Constable
f BYTES 19 int =1
f MAX_VALUE 19 byte =127
f MIN_VALUE 19 byte =-128
f SIZE 19 int =8
f TYPE 19 Class<Byte>
m <init> 1 String void  NumberFormatException
m <init> 1 byte void
m byteValue 1  byte
m compare 9 byte,byte int
m compareTo 1 Byte int
m compareUnsigned 9 byte,byte int
m decode 9 String Byte  NumberFormatException
m describeConstable 1  java.util.Optional<java.lang.constant.DynamicConstantDesc<Byte>>
m doubleValue 1  double
m equals 1 Object boolean
m floatValue 1  float
m hashCode 1  int
m hashCode 9 byte int
m intValue 1  int
m longValue 1  long
m parseByte 9 String byte  NumberFormatException
m parseByte 9 String,int byte  NumberFormatException
m shortValue 1  short
m toString 1  String
m toString 9 byte String
m toUnsignedInt 9 byte int
m toUnsignedLong 9 byte long
m valueOf 9 String Byte  NumberFormatException
m valueOf 9 String,int Byte  NumberFormatException
m valueOf 9 byte Byte
#java.lang.CharSequence interface 401
m charAt 401 int char
m chars 1001  java.util.stream.IntStream
m codePoints 1001  java.util.stream.IntStream
m compare 9 CharSequence,CharSequence int
m isEmpty 1001  boolean
m length 401  int
m subSequence 401 int,int CharSequence
m toString 401  String
#java.lang.Character class 11  Object java.io.Serializable,Comparable<Character>,java.lang.constant.Constable
c Subset
c UnicodeBlock
c UnicodeScript
f BYTES 19 int =2
f COMBINING_SPACING_MARK 19 byte =8
f CONNECTOR_PUNCTUATION 19 byte =23
f CONTROL 19 byte =15
f CURRENCY_SYMBOL 19 byte =26
f DASH_PUNCTUATION 19 byte =20
f DECIMAL_DIGIT_NUMBER 19 byte =9
f DIRECTIONALITY_ARABIC_NUMBER 19 byte =6
f DIRECTIONALITY_BOUNDARY_NEUTRAL 19 byte =9
f DIRECTIONALITY_COMMON_NUMBER_SEPARATOR 19 byte =7
f DIRECTIONALITY_EUROPEAN_NUMBER 19 byte =3
f DIRECTIONALITY_EUROPEAN_NUMBER_SEPARATOR 19 byte =4
f DIRECTIONALITY_EUROPEAN_NUMBER_TERMINATOR 19 byte =5
f DIRECTIONALITY_FIRST_STRONG_ISOLATE 19 byte =21
f DIRECTIONALITY_LEFT_TO_RIGHT 19 byte =0
f DIRECTIONALITY_LEFT_TO_RIGHT_EMBEDDING 19 byte =14
f DIRECTIONALITY_LEFT_TO_RIGHT_ISOLATE 19 byte =19
f DIRECTIONALITY_LEFT_TO_RIGHT_OVERRIDE 19 byte =15
f DIRECTIONALITY_NONSPACING_MARK 19 byte =8
f DIRECTIONALITY_OTHER_NEUTRALS 19 byte =13
f DIRECTIONALITY_PARAGRAPH_SEPARATOR 19 byte =10
f DIRECTIONALITY_POP_DIRECTIONAL_FORMAT 19 byte =18
f DIRECTIONALITY_POP_DIRECTIONAL_ISOLATE 19 byte =22
f DIRECTIONALITY_RIGHT_TO_LEFT 19 byte =1
f DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC 19 byte =2
f DIRECTIONALITY_RIGHT_TO_LEFT_EMBEDDING 19 byte =16
f DIRECTIONALITY_RIGHT_TO_LEFT_ISOLATE 19 byte =20
f DIRECTIONALITY_RIGHT_TO_LEFT_OVERRIDE 19 byte =17
f DIRECTIONALITY_SEGMENT_SEPARATOR 19 byte =11
f DIRECTIONALITY_UNDEFINED 19 byte =-1
f DIRECTIONALITY_WHITESPACE 19 byte =12
f ENCLOSING_MARK 19 byte =7
f END_PUNCTUATION 19 byte =22
f FINAL_QUOTE_PUNCTUATION 19 byte =30
f FORMAT 19 byte =16
f INITIAL_QUOTE_PUNCTUATION 19 byte =29
f LETTER_NUMBER 19 byte =10
f LINE_SEPARATOR 19 byte =13
f LOWERCASE_LETTER 19 byte =2
f MATH_SYMBOL 19 byte =25
f MAX_CODE_POINT 19 int =1114111
f MAX_HIGH_SURROGATE 19 char =56319
f MAX_LOW_SURROGATE 19 char =57343
f MAX_RADIX 19 int =36
f MAX_SURROGATE 19 char =57343
f MAX_VALUE 19 char =65535
f MIN_CODE_POINT 19 int =0
f MIN_HIGH_SURROGATE 19 char =55296
f MIN_LOW_SURROGATE 19 char =56320
f MIN_RADIX 19 int =2
f MIN_SUPPLEMENTARY_CODE_POINT 19 int =65536
f MIN_SURROGATE 19 char =55296
f MIN_VALUE 19 char =0
f MODIFIER_LETTER 19 byte =4
f MODIFIER_SYMBOL 19 byte =27
f NON_SPACING_MARK 19 byte =6
f OTHER_LETTER 19 byte =5
f OTHER_NUMBER 19 byte =11
f OTHER_PUNCTUATION 19 byte =24
f OTHER_SYMBOL 19 byte =28
f PARAGRAPH_SEPARATOR 19 byte =14
f PRIVATE_USE 19 byte =18
f SIZE 19 int =16
f SPACE_SEPARATOR 19 byte =12
f START_PUNCTUATION 19 byte =21
f SURROGATE 19 byte =19
f TITLECASE_LETTER 19 byte =3
f TYPE 19 Class<Character>
f UNASSIGNED 19 byte =0
f UPPERCASE_LETTER 19 byte =1
m <init> 1 char void
m charCount 9 int int
m charValue 1  char
m codePointAt 9 CharSequence,int int
m codePointAt 9 [char,int int
m codePointAt 9 [char,int,int int
m codePointBefore 9 CharSequence,int int
m codePointBefore 9 [char,int int
m codePointBefore 9 [char,int,int int
m codePointCount 9 CharSequence,int,int int
m codePointCount 9 [char,int,int int
m codePointOf 9 String int
m compare 9 char,char int
m compareTo 1 Character int
m describeConstable 1  java.util.Optional<java.lang.constant.DynamicConstantDesc<Character>>
m digit 9 char,int int
m digit 9 int,int int
m equals 1 Object boolean
m forDigit 9 int,int char
m getDirectionality 9 char byte
m getDirectionality 9 int byte
m getName 9 int String
m getNumericValue 9 char int
m getNumericValue 9 int int
m getType 9 char int
m getType 9 int int
m hashCode 1  int
m hashCode 9 char int
m highSurrogate 9 int char
m isAlphabetic 9 int boolean
m isBmpCodePoint 9 int boolean
m isDefined 9 char boolean
m isDefined 9 int boolean
m isDigit 9 char boolean
m isDigit 9 int boolean
m isHighSurrogate 9 char boolean
m isISOControl 9 char boolean
m isISOControl 9 int boolean
m isIdentifierIgnorable 9 char boolean
m isIdentifierIgnorable 9 int boolean
m isIdeographic 9 int boolean
m isJavaIdentifierPart 9 char boolean
m isJavaIdentifierPart 9 int boolean
m isJavaIdentifierStart 9 char boolean
m isJavaIdentifierStart 9 int boolean
m isJavaLetter 9 char boolean
m isJavaLetterOrDigit 9 char boolean
m isLetter 9 char boolean
m isLetter 9 int boolean
m isLetterOrDigit 9 char boolean
m isLetterOrDigit 9 int boolean
m isLowSurrogate 9 char boolean
m isLowerCase 9 char boolean
m isLowerCase 9 int boolean
m isMirrored 9 char boolean
m isMirrored 9 int boolean
m isSpace 9 char boolean
m isSpaceChar 9 char boolean
m isSpaceChar 9 int boolean
m isSupplementaryCodePoint 9 int boolean
m isSurrogate 9 char boolean
m isSurrogatePair 9 char,char boolean
m isTitleCase 9 char boolean
m isTitleCase 9 int boolean
m isUnicodeIdentifierPart 9 char boolean
m isUnicodeIdentifierPart 9 int boolean
m isUnicodeIdentifierStart 9 char boolean
m isUnicodeIdentifierStart 9 int boolean
m isUpperCase 9 char boolean
m isUpperCase 9 int boolean
m isValidCodePoint 9 int boolean
m isWhitespace 9 char boolean
m isWhitespace 9 int boolean
m lowSurrogate 9 int char
m offsetByCodePoints 9 CharSequence,int,int int
m offsetByCodePoints 9 [char,int,int,int,int int
m reverseBytes 9 char char
m toChars 9 int [char
m toChars 9 int,[char,int int
m toCodePoint 9 char,char int
m toLowerCase 9 char char
m toLowerCase 9 int int
m toString 1  String
m toString 9 char String
m toString 9 int String
m toTitleCase 9 char char
m toTitleCase 9 int int
m toUpperCase 9 char char
m toUpperCase 9 int int
m valueOf 9 char Character
#java.lang.Character$Subset class 9  Object
m <init> 4 String void
m equals 11 Object boolean
m hashCode 11  int
m toString 11  String
#java.lang.Character$UnicodeBlock class 19  Character$Subset
f ADLAM 19 Character$UnicodeBlock
f AEGEAN_NUMBERS 19 Character$UnicodeBlock
f AHOM 19 Character$UnicodeBlock
f ALCHEMICAL_SYMBOLS 19 Character$UnicodeBlock
f ALPHABETIC_PRESENTATION_FORMS 19 Character$UnicodeBlock
f ANATOLIAN_HIEROGLYPHS 19 Character$UnicodeBlock
f ANCIENT_GREEK_MUSICAL_NOTATION 19 Character$UnicodeBlock
f ANCIENT_GREEK_NUMBERS 19 Character$UnicodeBlock
f ANCIENT_SYMBOLS 19 Character$UnicodeBlock
f ARABIC 19 Character$UnicodeBlock
f ARABIC_EXTENDED_A 19 Character$UnicodeBlock
f ARABIC_MATHEMATICAL_ALPHABETIC_SYMBOLS 19 Character$UnicodeBlock
f ARABIC_PRESENTATION_FORMS_A 19 Character$UnicodeBlock
f ARABIC_PRESENTATION_FORMS_B 19 Character$UnicodeBlock
f ARABIC_SUPPLEMENT 19 Character$UnicodeBlock
f ARMENIAN 19 Character$UnicodeBlock
f ARROWS 19 Character$UnicodeBlock
f AVESTAN 19 Character$UnicodeBlock
f BALINESE 19 Character$UnicodeBlock
f BAMUM 19 Character$UnicodeBlock
f BAMUM_SUPPLEMENT 19 Character$UnicodeBlock
f BASIC_LATIN 19 Character$UnicodeBlock
f BASSA_VAH 19 Character$UnicodeBlock
f BATAK 19 Character$UnicodeBlock
f BENGALI 19 Character$UnicodeBlock
f BHAIKSUKI 19 Character$UnicodeBlock
f BLOCK_ELEMENTS 19 Character$UnicodeBlock
f BOPOMOFO 19 Character$UnicodeBlock
f BOPOMOFO_EXTENDED 19 Character$UnicodeBlock
f BOX_DRAWING 19 Character$UnicodeBlock
f BRAHMI 19 Character$UnicodeBlock
f BRAILLE_PATTERNS 19 Character$UnicodeBlock
f BUGINESE 19 Character$UnicodeBlock
f BUHID 19 Character$UnicodeBlock
f BYZANTINE_MUSICAL_SYMBOLS 19 Character$UnicodeBlock
f CARIAN 19 Character$UnicodeBlock
f CAUCASIAN_ALBANIAN 19 Character$UnicodeBlock
f CHAKMA 19 Character$UnicodeBlock
f CHAM 19 Character$UnicodeBlock
f CHEROKEE 19 Character$UnicodeBlock
f CHEROKEE_SUPPLEMENT 19 Character$UnicodeBlock
f CHESS_SYMBOLS 19 Character$UnicodeBlock
f CHORASMIAN 19 Character$UnicodeBlock
f CJK_COMPATIBILITY 19 Character$UnicodeBlock
f CJK_COMPATIBILITY_FORMS 19 Character$UnicodeBlock
f CJK_COMPATIBILITY_IDEOGRAPHS 19 Character$UnicodeBlock
f CJK_COMPATIBILITY_IDEOGRAPHS_SUPPLEMENT 19 Character$UnicodeBlock
f CJK_RADICALS_SUPPLEMENT 19 Character$UnicodeBlock
f CJK_STROKES 19 Character$UnicodeBlock
f CJK_SYMBOLS_AND_PUNCTUATION 19 Character$UnicodeBlock
f CJK_UNIFIED_IDEOGRAPHS 19 Character$UnicodeBlock
f CJK_UNIFIED_IDEOGRAPHS_EXTENSION_A 19 Character$UnicodeBlock
f CJK_UNIFIED_IDEOGRAPHS_EXTENSION_B 19 Character$UnicodeBlock
f CJK_UNIFIED_IDEOGRAPHS_EXTENSION_C 19 Character$UnicodeBlock
f CJK_UNIFIED_IDEOGRAPHS_EXTENSION_D 19 Character$UnicodeBlock
f CJK_UNIFIED_IDEOGRAPHS_EXTENSION_E 19 Character$UnicodeBlock
f CJK_UNIFIED_IDEOGRAPHS_EXTENSION_F 19 Character$UnicodeBlock
f CJK_UNIFIED_IDEOGRAPHS_EXTENSION_G 19 Character$UnicodeBlock
f COMBINING_DIACRITICAL_MARKS 19 Character$UnicodeBlock
f COMBINING_DIACRITICAL_MARKS_EXTENDED 19 Character$UnicodeBlock
f COMBINING_DIACRITICAL_MARKS_SUPPLEMENT 19 Character$UnicodeBlock
f COMBINING_HALF_MARKS 19 Character$UnicodeBlock
f COMBINING_MARKS_FOR_SYMBOLS 19 Character$UnicodeBlock
f COMMON_INDIC_NUMBER_FORMS 19 Character$UnicodeBlock
f CONTROL_PICTURES 19 Character$UnicodeBlock
f COPTIC 19 Character$UnicodeBlock
f COPTIC_EPACT_NUMBERS 19 Character$UnicodeBlock
f COUNTING_ROD_NUMERALS 19 Character$UnicodeBlock
f CUNEIFORM 19 Character$UnicodeBlock
f CUNEIFORM_NUMBERS_AND_PUNCTUATION 19 Character$UnicodeBlock
f CURRENCY_SYMBOLS 19 Character$UnicodeBlock
f CYPRIOT_SYLLABARY 19 Character$UnicodeBlock
f CYRILLIC 19 Character$UnicodeBlock
f CYRILLIC_EXTENDED_A 19 Character$UnicodeBlock
f CYRILLIC_EXTENDED_B 19 Character$UnicodeBlock
f CYRILLIC_EXTENDED_C 19 Character$UnicodeBlock
f CYRILLIC_SUPPLEMENTARY 19 Character$UnicodeBlock
f DESERET 19 Character$UnicodeBlock
f DEVANAGARI 19 Character$UnicodeBlock
f DEVANAGARI_EXTENDED 19 Character$UnicodeBlock
f DINGBATS 19 Character$UnicodeBlock
f DIVES_AKURU 19 Character$UnicodeBlock
f DOGRA 19 Character$UnicodeBlock
f DOMINO_TILES 19 Character$UnicodeBlock
f DUPLOYAN 19 Character$UnicodeBlock
f EARLY_DYNASTIC_CUNEIFORM 19 Character$UnicodeBlock
f EGYPTIAN_HIEROGLYPHS 19 Character$UnicodeBlock
f EGYPTIAN_HIEROGLYPH_FORMAT_CONTROLS 19 Character$UnicodeBlock
f ELBASAN 19 Character$UnicodeBlock
f ELYMAIC 19 Character$UnicodeBlock
f EMOTICONS 19 Character$UnicodeBlock
f ENCLOSED_ALPHANUMERICS 19 Character$UnicodeBlock
f ENCLOSED_ALPHANUMERIC_SUPPLEMENT 19 Character$UnicodeBlock
f ENCLOSED_CJK_LETTERS_AND_MONTHS 19 Character$UnicodeBlock
f ENCLOSED_IDEOGRAPHIC_SUPPLEMENT 19 Character$UnicodeBlock
f ETHIOPIC 19 Character$UnicodeBlock
f ETHIOPIC_EXTENDED 19 Character$UnicodeBlock
f ETHIOPIC_EXTENDED_A 19 Character$UnicodeBlock
f ETHIOPIC_SUPPLEMENT 19 Character$UnicodeBlock
f GENERAL_PUNCTUATION 19 Character$UnicodeBlock
f GEOMETRIC_SHAPES 19 Character$UnicodeBlock
f GEOMETRIC_SHAPES_EXTENDED 19 Character$UnicodeBlock
f GEORGIAN 19 Character$UnicodeBlock
f GEORGIAN_EXTENDED 19 Character$UnicodeBlock
f GEORGIAN_SUPPLEMENT 19 Character$UnicodeBlock
f GLAGOLITIC 19 Character$UnicodeBlock
f GLAGOLITIC_SUPPLEMENT 19 Character$UnicodeBlock
f GOTHIC 19 Character$UnicodeBlock
f GRANTHA 19 Character$UnicodeBlock
f GREEK 19 Character$UnicodeBlock
f GREEK_EXTENDED 19 Character$UnicodeBlock
f GUJARATI 19 Character$UnicodeBlock
f GUNJALA_GONDI 19 Character$UnicodeBlock
f GURMUKHI 19 Character$UnicodeBlock
f HALFWIDTH_AND_FULLWIDTH_FORMS 19 Character$UnicodeBlock
f HANGUL_COMPATIBILITY_JAMO 19 Character$UnicodeBlock
f HANGUL_JAMO 19 Character$UnicodeBlock
f HANGUL_JAMO_EXTENDED_A 19 Character$UnicodeBlock
f HANGUL_JAMO_EXTENDED_B 19 Character$UnicodeBlock
f HANGUL_SYLLABLES 19 Character$UnicodeBlock
f HANIFI_ROHINGYA 19 Character$UnicodeBlock
f HANUNOO 19 Character$UnicodeBlock
f HATRAN 19 Character$UnicodeBlock
f HEBREW 19 Character$UnicodeBlock
f HIGH_PRIVATE_USE_SURROGATES 19 Character$UnicodeBlock
f HIGH_SURROGATES 19 Character$UnicodeBlock
f HIRAGANA 19 Character$UnicodeBlock
f IDEOGRAPHIC_DESCRIPTION_CHARACTERS 19 Character$UnicodeBlock
f IDEOGRAPHIC_SYMBOLS_AND_PUNCTUATION 19 Character$UnicodeBlock
f IMPERIAL_ARAMAIC 19 Character$UnicodeBlock
f INDIC_SIYAQ_NUMBERS 19 Character$UnicodeBlock
f INSCRIPTIONAL_PAHLAVI 19 Character$UnicodeBlock
f INSCRIPTIONAL_PARTHIAN 19 Character$UnicodeBlock
f IPA_EXTENSIONS 19 Character$UnicodeBlock
f JAVANESE 19 Character$UnicodeBlock
f KAITHI 19 Character$UnicodeBlock
f KANA_EXTENDED_A 19 Character$UnicodeBlock
f KANA_SUPPLEMENT 19 Character$UnicodeBlock
f KANBUN 19 Character$UnicodeBlock
f KANGXI_RADICALS 19 Character$UnicodeBlock
f KANNADA 19 Character$UnicodeBlock
f KATAKANA 19 Character$UnicodeBlock
f KATAKANA_PHONETIC_EXTENSIONS 19 Character$UnicodeBlock
f KAYAH_LI 19 Character$UnicodeBlock
f KHAROSHTHI 19 Character$UnicodeBlock
f KHITAN_SMALL_SCRIPT 19 Character$UnicodeBlock
f KHMER 19 Character$UnicodeBlock
f KHMER_SYMBOLS 19 Character$UnicodeBlock
f KHOJKI 19 Character$UnicodeBlock
f KHUDAWADI 19 Character$UnicodeBlock
f LAO 19 Character$UnicodeBlock
f LATIN_1_SUPPLEMENT 19 Character$UnicodeBlock
f LATIN_EXTENDED_A 19 Character$UnicodeBlock
f LATIN_EXTENDED_ADDITIONAL 19 Character$UnicodeBlock
f LATIN_EXTENDED_B 19 Character$UnicodeBlock
f LATIN_EXTENDED_C 19 Character$UnicodeBlock
f LATIN_EXTENDED_D 19 Character$UnicodeBlock
f LATIN_EXTENDED_E 19 Character$UnicodeBlock
f LEPCHA 19 Character$UnicodeBlock
f LETTERLIKE_SYMBOLS 19 Character$UnicodeBlock
f LIMBU 19 Character$UnicodeBlock
f LINEAR_A 19 Character$UnicodeBlock
f LINEAR_B_IDEOGRAMS 19 Character$UnicodeBlock
f LINEAR_B_SYLLABARY 19 Character$UnicodeBlock
f LISU 19 Character$UnicodeBlock
f LISU_SUPPLEMENT 19 Character$UnicodeBlock
f LOW_SURROGATES 19 Character$UnicodeBlock
f LYCIAN 19 Character$UnicodeBlock
f LYDIAN 19 Character$UnicodeBlock
f MAHAJANI 19 Character$UnicodeBlock
f MAHJONG_TILES 19 Character$UnicodeBlock
f MAKASAR 19 Character$UnicodeBlock
f MALAYALAM 19 Character$UnicodeBlock
f MANDAIC 19 Character$UnicodeBlock
f MANICHAEAN 19 Character$UnicodeBlock
f MARCHEN 19 Character$UnicodeBlock
f MASARAM_GONDI 19 Character$UnicodeBlock
f MATHEMATICAL_ALPHANUMERIC_SYMBOLS 19 Character$UnicodeBlock
f MATHEMATICAL_OPERATORS 19 Character$UnicodeBlock
f MAYAN_NUMERALS 19 Character$UnicodeBlock
f MEDEFAIDRIN 19 Character$UnicodeBlock
f MEETEI_MAYEK 19 Character$UnicodeBlock
f MEETEI_MAYEK_EXTENSIONS 19 Character$UnicodeBlock
f MENDE_KIKAKUI 19 Character$UnicodeBlock
f MEROITIC_CURSIVE 19 Character$UnicodeBlock
f MEROITIC_HIEROGLYPHS 19 Character$UnicodeBlock
f MIAO 19 Character$UnicodeBlock
f MISCELLANEOUS_MATHEMATICAL_SYMBOLS_A 19 Character$UnicodeBlock
f MISCELLANEOUS_MATHEMATICAL_SYMBOLS_B 19 Character$UnicodeBlock
f MISCELLANEOUS_SYMBOLS 19 Character$UnicodeBlock
f MISCELLANEOUS_SYMBOLS_AND_ARROWS 19 Character$UnicodeBlock
f MISCELLANEOUS_SYMBOLS_AND_PICTOGRAPHS 19 Character$UnicodeBlock
f MISCELLANEOUS_TECHNICAL 19 Character$UnicodeBlock
f MODI 19 Character$UnicodeBlock
f MODIFIER_TONE_LETTERS 19 Character$UnicodeBlock
f MONGOLIAN 19 Character$UnicodeBlock
f MONGOLIAN_SUPPLEMENT 19 Character$UnicodeBlock
f MRO 19 Character$UnicodeBlock
f MULTANI 19 Character$UnicodeBlock
f MUSICAL_SYMBOLS 19 Character$UnicodeBlock
f MYANMAR 19 Character$UnicodeBlock
f MYANMAR_EXTENDED_A 19 Character$UnicodeBlock
f MYANMAR_EXTENDED_B 19 Character$UnicodeBlock
f NABATAEAN 19 Character$UnicodeBlock
f NANDINAGARI 19 Character$UnicodeBlock
f NEWA 19 Character$UnicodeBlock
f NEW_TAI_LUE 19 Character$UnicodeBlock
f NKO 19 Character$UnicodeBlock
f NUMBER_FORMS 19 Character$UnicodeBlock
f NUSHU 19 Character$UnicodeBlock
f NYIAKENG_PUACHUE_HMONG 19 Character$UnicodeBlock
f OGHAM 19 Character$UnicodeBlock
f OLD_HUNGARIAN 19 Character$UnicodeBlock
f OLD_ITALIC 19 Character$UnicodeBlock
f OLD_NORTH_ARABIAN 19 Character$UnicodeBlock
f OLD_PERMIC 19 Character$UnicodeBlock
f OLD_PERSIAN 19 Character$UnicodeBlock
f OLD_SOGDIAN 19 Character$UnicodeBlock
f OLD_SOUTH_ARABIAN 19 Character$UnicodeBlock
f OLD_TURKIC 19 Character$UnicodeBlock
f OL_CHIKI 19 Character$UnicodeBlock
f OPTICAL_CHARACTER_RECOGNITION 19 Character$UnicodeBlock
f ORIYA 19 Character$UnicodeBlock
f ORNAMENTAL_DINGBATS 19 Character$UnicodeBlock
f OSAGE 19 Character$UnicodeBlock
f OSMANYA 19 Character$UnicodeBlock
f OTTOMAN_SIYAQ_NUMBERS 19 Character$UnicodeBlock
f PAHAWH_HMONG 19 Character$UnicodeBlock
f PALMYRENE 19 Character$UnicodeBlock
f PAU_CIN_HAU 19 Character$UnicodeBlock
f PHAGS_PA 19 Character$UnicodeBlock
f PHAISTOS_DISC 19 Character$UnicodeBlock
f PHOENICIAN 19 Character$UnicodeBlock
f PHONETIC_EXTENSIONS 19 Character$UnicodeBlock
f PHONETIC_EXTENSIONS_SUPPLEMENT 19 Character$UnicodeBlock
f PLAYING_CARDS 19 Character$UnicodeBlock
f PRIVATE_USE_AREA 19 Character$UnicodeBlock
f PSALTER_PAHLAVI 19 Character$UnicodeBlock
f REJANG 19 Character$UnicodeBlock
f RUMI_NUMERAL_SYMBOLS 19 Character$UnicodeBlock
f RUNIC 19 Character$UnicodeBlock
f SAMARITAN 19 Character$UnicodeBlock
f SAURASHTRA 19 Character$UnicodeBlock
f SHARADA 19 Character$UnicodeBlock
f SHAVIAN 19 Character$UnicodeBlock
f SHORTHAND_FORMAT_CONTROLS 19 Character$UnicodeBlock
f SIDDHAM 19 Character$UnicodeBlock
f SINHALA 19 Character$UnicodeBlock
f SINHALA_ARCHAIC_NUMBERS 19 Character$UnicodeBlock
f SMALL_FORM_VARIANTS 19 Character$UnicodeBlock
f SMALL_KANA_EXTENSION 19 Character$UnicodeBlock
f SOGDIAN 19 Character$UnicodeBlock
f SORA_SOMPENG 19 Character$UnicodeBlock
f SOYOMBO 19 Character$UnicodeBlock
f SPACING_MODIFIER_LETTERS 19 Character$UnicodeBlock
f SPECIALS 19 Character$UnicodeBlock
f SUNDANESE 19 Character$UnicodeBlock
f SUNDANESE_SUPPLEMENT 19 Character$UnicodeBlock
f SUPERSCRIPTS_AND_SUBSCRIPTS 19 Character$UnicodeBlock
f SUPPLEMENTAL_ARROWS_A 19 Character$UnicodeBlock
f SUPPLEMENTAL_ARROWS_B 19 Character$UnicodeBlock
f SUPPLEMENTAL_ARROWS_C 19 Character$UnicodeBlock
f SUPPLEMENTAL_MATHEMATICAL_OPERATORS 19 Character$UnicodeBlock
f SUPPLEMENTAL_PUNCTUATION 19 Character$UnicodeBlock
f SUPPLEMENTAL_SYMBOLS_AND_PICTOGRAPHS 19 Character$UnicodeBlock
f SUPPLEMENTARY_PRIVATE_USE_AREA_A 19 Character$UnicodeBlock
f SUPPLEMENTARY_PRIVATE_USE_AREA_B 19 Character$UnicodeBlock
f SURROGATES_AREA 19 Character$UnicodeBlock
f SUTTON_SIGNWRITING 19 Character$UnicodeBlock
f SYLOTI_NAGRI 19 Character$UnicodeBlock
f SYMBOLS_AND_PICTOGRAPHS_EXTENDED_A 19 Character$UnicodeBlock
f SYMBOLS_FOR_LEGACY_COMPUTING 19 Character$UnicodeBlock
f SYRIAC 19 Character$UnicodeBlock
f SYRIAC_SUPPLEMENT 19 Character$UnicodeBlock
f TAGALOG 19 Character$UnicodeBlock
f TAGBANWA 19 Character$UnicodeBlock
f TAGS 19 Character$UnicodeBlock
f TAI_LE 19 Character$UnicodeBlock
f TAI_THAM 19 Character$UnicodeBlock
f TAI_VIET 19 Character$UnicodeBlock
f TAI_XUAN_JING_SYMBOLS 19 Character$UnicodeBlock
f TAKRI 19 Character$UnicodeBlock
f TAMIL 19 Character$UnicodeBlock
f TAMIL_SUPPLEMENT 19 Character$UnicodeBlock
f TANGUT 19 Character$UnicodeBlock
f TANGUT_COMPONENTS 19 Character$UnicodeBlock
f TANGUT_SUPPLEMENT 19 Character$UnicodeBlock
f TELUGU 19 Character$UnicodeBlock
f THAANA 19 Character$UnicodeBlock
f THAI 19 Character$UnicodeBlock
f TIBETAN 19 Character$UnicodeBlock
f TIFINAGH 19 Character$UnicodeBlock
f TIRHUTA 19 Character$UnicodeBlock
f TRANSPORT_AND_MAP_SYMBOLS 19 Character$UnicodeBlock
f UGARITIC 19 Character$UnicodeBlock
f UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS 19 Character$UnicodeBlock
f UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS_EXTENDED 19 Character$UnicodeBlock
f VAI 19 Character$UnicodeBlock
f VARIATION_SELECTORS 19 Character$UnicodeBlock
f VARIATION_SELECTORS_SUPPLEMENT 19 Character$UnicodeBlock
f VEDIC_EXTENSIONS 19 Character$UnicodeBlock
f VERTICAL_FORMS 19 Character$UnicodeBlock
f WANCHO 19 Character$UnicodeBlock
f WARANG_CITI 19 Character$UnicodeBlock
f YEZIDI 19 Character$UnicodeBlock
f YIJING_HEXAGRAM_SYMBOLS 19 Character$UnicodeBlock
f YI_RADICALS 19 Character$UnicodeBlock
f YI_SYLLABLES 19 Character$UnicodeBlock
f ZANABAZAR_SQUARE 19 Character$UnicodeBlock
m forName 19 String Character$UnicodeBlock
m of 9 char Character$UnicodeBlock
m of 9 int Character$UnicodeBlock
#java.lang.Character$UnicodeScript enum 19  Enum<Character$UnicodeScript>
m forName 19 String Character$UnicodeScript
m of 9 int Character$UnicodeScript
m valueOf 9 String Character$UnicodeScript
m values 9  [Character$UnicodeScript
e COMMON
e LATIN
e GREEK
e CYRILLIC
e ARMENIAN
e HEBREW
e ARABIC
e SYRIAC
e THAANA
e DEVANAGARI
e BENGALI
e GURMUKHI
e GUJARATI
e ORIYA
e TAMIL
e TELUGU
e KANNADA
e MALAYALAM
e SINHALA
e THAI
e LAO
e TIBETAN
e MYANMAR
e GEORGIAN
e HANGUL
e ETHIOPIC
e CHEROKEE
e CANADIAN_ABORIGINAL
e OGHAM
e RUNIC
e KHMER
e MONGOLIAN
e HIRAGANA
e KATAKANA
e BOPOMOFO
e HAN
e YI
e OLD_ITALIC
e GOTHIC
e DESERET
e INHERITED
e TAGALOG
e HANUNOO
e BUHID
e TAGBANWA
e LIMBU
e TAI_LE
e LINEAR_B
e UGARITIC
e SHAVIAN
e OSMANYA
e CYPRIOT
e BRAILLE
e BUGINESE
e COPTIC
e NEW_TAI_LUE
e GLAGOLITIC
e TIFINAGH
e SYLOTI_NAGRI
e OLD_PERSIAN
e KHAROSHTHI
e BALINESE
e CUNEIFORM
e PHOENICIAN
e PHAGS_PA
e NKO
e SUNDANESE
e BATAK
e LEPCHA
e OL_CHIKI
e VAI
e SAURASHTRA
e KAYAH_LI
e REJANG
e LYCIAN
e CARIAN
e LYDIAN
e CHAM
e TAI_THAM
e TAI_VIET
e AVESTAN
e EGYPTIAN_HIEROGLYPHS
e SAMARITAN
e MANDAIC
e LISU
e BAMUM
e JAVANESE
e MEETEI_MAYEK
e IMPERIAL_ARAMAIC
e OLD_SOUTH_ARABIAN
e INSCRIPTIONAL_PARTHIAN
e INSCRIPTIONAL_PAHLAVI
e OLD_TURKIC
e BRAHMI
e KAITHI
e MEROITIC_HIEROGLYPHS
e MEROITIC_CURSIVE
e SORA_SOMPENG
e CHAKMA
e SHARADA
e TAKRI
e MIAO
e CAUCASIAN_ALBANIAN
e BASSA_VAH
e DUPLOYAN
e ELBASAN
e GRANTHA
e PAHAWH_HMONG
e KHOJKI
e LINEAR_A
e MAHAJANI
e MANICHAEAN
e MENDE_KIKAKUI
e MODI
e MRO
e OLD_NORTH_ARABIAN
e NABATAEAN
e PALMYRENE
e PAU_CIN_HAU
e OLD_PERMIC
e PSALTER_PAHLAVI
e SIDDHAM
e KHUDAWADI
e TIRHUTA
e WARANG_CITI
e AHOM
e ANATOLIAN_HIEROGLYPHS
e HATRAN
e MULTANI
e OLD_HUNGARIAN
e SIGNWRITING
e ADLAM
e BHAIKSUKI
e MARCHEN
e NEWA
e OSAGE
e TANGUT
e MASARAM_GONDI
e NUSHU
e SOYOMBO
e ZANABAZAR_SQUARE
e HANIFI_ROHINGYA
e OLD_SOGDIAN
e SOGDIAN
e DOGRA
e GUNJALA_GONDI
e MAKASAR
e MEDEFAIDRIN
e ELYMAIC
e NANDINAGARI
e NYIAKENG_PUACHUE_HMONG
e WANCHO
e YEZIDI
e CHORASMIAN
e DIVES_AKURU
e KHITAN_SMALL_SCRIPT
e UNKNOWN
#java.lang.Class class 11 T Object java.io.Serializable,java.lang.reflect.GenericDeclaration,java.lang.reflect.Type,java.lang.reflect.AnnotatedElement,java.lang.invoke.TypeDescriptor$OfField<Class<?>>,java.lang.constant.Constable
m arrayType 1  Class<?>
m asSubclass 1 Class<'U> Class<+'U> U
m cast 1 Object 'T
m componentType 1  Class<?>
m describeConstable 1  java.util.Optional<java.lang.constant.ClassDesc>
m descriptorString 1  String
m desiredAssertionStatus 1  boolean
m forName 9 Module,String Class<?>
m forName 9 String Class<?>  ClassNotFoundException
m forName 9 String,boolean,ClassLoader Class<?>  ClassNotFoundException
m getAnnotatedInterfaces 1  [java.lang.reflect.AnnotatedType
m getAnnotatedSuperclass 1  java.lang.reflect.AnnotatedType
m getAnnotation 1 Class<'A> 'A A:java.lang.annotation.Annotation
m getAnnotations 1  [java.lang.annotation.Annotation
m getAnnotationsByType 1 Class<'A> ['A A:java.lang.annotation.Annotation
m getCanonicalName 1  String
m getClassLoader 1  ClassLoader
m getClasses 1  [Class<?>
m getComponentType 1  Class<?>
m getConstructors 1  [java.lang.reflect.Constructor<?>  SecurityException
m getDeclaredAnnotation 1 Class<'A> 'A A:java.lang.annotation.Annotation
m getDeclaredAnnotations 1  [java.lang.annotation.Annotation
m getDeclaredAnnotationsByType 1 Class<'A> ['A A:java.lang.annotation.Annotation
m getDeclaredClasses 1  [Class<?>  SecurityException
m getDeclaredConstructors 1  [java.lang.reflect.Constructor<?>  SecurityException
m getDeclaredField 1 String java.lang.reflect.Field  NoSuchFieldException,SecurityException
m getDeclaredFields 1  [java.lang.reflect.Field  SecurityException
m getDeclaredMethods 1  [java.lang.reflect.Method  SecurityException
m getDeclaringClass 1  Class<?>  SecurityException
m getEnclosingClass 1  Class<?>  SecurityException
m getEnclosingConstructor 1  java.lang.reflect.Constructor<?>  SecurityException
m getEnclosingMethod 1  java.lang.reflect.Method  SecurityException
m getEnumConstants 1  ['T
m getField 1 String java.lang.reflect.Field  NoSuchFieldException,SecurityException
m getFields 1  [java.lang.reflect.Field  SecurityException
m getGenericInterfaces 1  [java.lang.reflect.Type
m getGenericSuperclass 1  java.lang.reflect.Type
m getInterfaces 1  [Class<?>
m getMethods 1  [java.lang.reflect.Method  SecurityException
m getModifiers 1  int
m getModule 1  Module
m getName 1  String
m getNestHost 1  Class<?>
m getNestMembers 1  [Class<?>
m getPackage 1  Package
m getPackageName 1  String
m getPermittedSubclasses 1  [Class<?>
m getProtectionDomain 1  java.security.ProtectionDomain
m getRecordComponents 1  [java.lang.reflect.RecordComponent
m getResource 1 String java.net.URL
m getResourceAsStream 1 String java.io.InputStream
m getSigners 1  [Object
m getSimpleName 1  String
m getSuperclass 1  Class<-'T>
m getTypeName 1  String
m getTypeParameters 1  [java.lang.reflect.TypeVariable<Class<'T>>
m isAnnotation 1  boolean
m isAnnotationPresent 1 Class<+java.lang.annotation.Annotation> boolean
m isAnonymousClass 1  boolean
m isArray 1  boolean
m isAssignableFrom 1 Class<?> boolean
m isEnum 1  boolean
m isHidden 1  boolean
m isInstance 1 Object boolean
m isInterface 1  boolean
m isLocalClass 1  boolean
m isMemberClass 1  boolean
m isNestmateOf 1 Class<?> boolean
m isPrimitive 1  boolean
m isRecord 1  boolean
m isSealed 1  boolean
m isSynthetic 1  boolean
m newInstance 1  'T  InstantiationException,IllegalAccessException
m toGenericString 1  String
m toString 1  String
v getConstructor 1 [Class<?> java.lang.reflect.Constructor<'T>  NoSuchMethodException,SecurityException
v getDeclaredConstructor 1 [Class<?> java.lang.reflect.Constructor<'T>  NoSuchMethodException,SecurityException
v getDeclaredMethod 1 String,[Class<?> java.lang.reflect.Method  NoSuchMethodException,SecurityException
v getMethod 1 String,[Class<?> java.lang.reflect.Method  NoSuchMethodException,SecurityException
#java.lang.ClassCastException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
#java.lang.ClassCircularityError class 1  LinkageError
m <init> 1  void
m <init> 1 String void
#java.lang.ClassFormatError class 1  LinkageError
m <init> 1  void
m <init> 1 String void
#java.lang.ClassLoader class 401  Object
m <init> 4  void
m <init> 4 ClassLoader void
m <init> 4 String,ClassLoader void
m clearAssertionStatus 1  void
m defineClass 14 String,[byte,int,int Class<?>  ClassFormatError
m defineClass 14 String,[byte,int,int,java.security.ProtectionDomain Class<?>  ClassFormatError
m defineClass 14 String,java.nio.ByteBuffer,java.security.ProtectionDomain Class<?>  ClassFormatError
m defineClass 14 [byte,int,int Class<?>  ClassFormatError
m definePackage 4 String,String,String,String,String,String,String,java.net.URL Package
m findClass 4 String Class<?>  ClassNotFoundException
m findClass 4 String,String Class<?>
m findLibrary 4 String String
m findLoadedClass 14 String Class<?>
m findResource 4 String java.net.URL
m findResource 4 String,String java.net.URL  java.io.IOException
m findResources 4 String java.util.Enumeration<java.net.URL>  java.io.IOException
m findSystemClass 14 String Class<?>  ClassNotFoundException
m getClassLoadingLock 4 String Object
m getDefinedPackage 11 String Package
m getDefinedPackages 11  [Package
m getName 1  String
m getPackage 4 String Package
m getPackages 4  [Package
m getParent 11  ClassLoader
m getPlatformClassLoader 9  ClassLoader
m getResource 1 String java.net.URL
m getResourceAsStream 1 String java.io.InputStream
m getResources 1 String java.util.Enumeration<java.net.URL>  java.io.IOException
m getSystemClassLoader 9  ClassLoader
m getSystemResource 9 String java.net.URL
m getSystemResourceAsStream 9 String java.io.InputStream
m getSystemResources 9 String java.util.Enumeration<java.net.URL>  java.io.IOException
m getUnnamedModule 11  Module
m isRegisteredAsParallelCapable 11  boolean
m loadClass 1 String Class<?>  ClassNotFoundException
m loadClass 4 String,boolean Class<?>  ClassNotFoundException
m registerAsParallelCapable c  boolean
m resolveClass 14 Class<?> void
m resources 1 String java.util.stream.Stream<java.net.URL>
m setClassAssertionStatus 1 String,boolean void
m setDefaultAssertionStatus 1 boolean void
m setPackageAssertionStatus 1 String,boolean void
m setSigners 14 Class<?>,[Object void
#java.lang.ClassNotFoundException class 1  ReflectiveOperationException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m getException 1  Throwable
#java.lang.ClassValue class 401 T Object
m <init> 4  void
m computeValue 404 Class<?> 'T
m get 1 Class<?> 'T
m remove 1 Class<?> void
#java.lang.CloneNotSupportedException class 1  Exception
m <init> 1  void
m <init> 1 String void
#java.lang.Cloneable interface 401
#java.lang.Comparable interface 401 T
m compareTo 401 'T int
#java.lang.Compiler class 11  Object
m command 9 Object Object
m compileClass 9 Class<?> boolean
m compileClasses 9 String boolean
m disable 9  void
m enable 9  void
#java.lang.Deprecated annotation 401   java.lang.annotation.Annotation
m forRemoval 401  boolean
m since 401  String
#java.lang.Double class 11  Number Comparable<Double>,java.lang.constant.Constable,java.lang.constant.ConstantDesc
f BYTES 19 int =8
f MAX_EXPONENT 19 int =1023
f MAX_VALUE 19 double =1.7976931348623157E308
f MIN_EXPONENT 19 int =-1022
f MIN_NORMAL 19 double =2.2250738585072014E-308
f MIN_VALUE 19 double =4.9E-324
f NEGATIVE_INFINITY 19 double =-Infinity
f NaN 19 double =NaN
f POSITIVE_INFINITY 19 double =Infinity
f SIZE 19 int =64
f TYPE 19 Class<Double>
m <init> 1 String void  NumberFormatException
m <init> 1 double void
m byteValue 1  byte
m compare 9 double,double int
m compareTo 1 Double int
m describeConstable 1  java.util.Optional<Double>
m doubleToLongBits 9 double long
m doubleToRawLongBits 9 double long
m doubleValue 1  double
m equals 1 Object boolean
m floatValue 1  float
m hashCode 1  int
m hashCode 9 double int
m intValue 1  int
m isFinite 9 double boolean
m isInfinite 1  boolean
m isInfinite 9 double boolean
m isNaN 1  boolean
m isNaN 9 double boolean
m longBitsToDouble 9 long double
m longValue 1  long
m max 9 double,double double
m min 9 double,double double
m parseDouble 9 String double  NumberFormatException
m resolveConstantDesc 1 java.lang.invoke.MethodHandles$Lookup Double
m shortValue 1  short
m sum 9 double,double double
m toHexString 9 double String
m toString 1  String
m toString 9 double String
m valueOf 9 String Double  NumberFormatException
m valueOf 9 double Double
#java.lang.Enum class 401 E:Enum<'E> Object java.lang.constant.Constable,Comparable<'E>,java.io.Serializable
c EnumDesc
m <init> 4 String,int void
m clone 14  Object  CloneNotSupportedException
m compareTo 11 'E int
m describeConstable 11  java.util.Optional<Enum$EnumDesc<'E>>
m equals 11 Object boolean
m finalize 14  void
m getDeclaringClass 11  Class<'E>
m hashCode 11  int
m name 11  String
m ordinal 11  int
m toString 1  String
m valueOf 9 Class<'T>,String 'T T:Enum<'T>
#java.lang.Enum$EnumDesc class 19 E:Enum<'E> java.lang.constant.DynamicConstantDesc<'E>
m of 9 java.lang.constant.ClassDesc,String Enum$EnumDesc<'E> E:Enum<'E>
m resolveConstantDesc 1 java.lang.invoke.MethodHandles$Lookup 'E  ReflectiveOperationException
m toString 1  String
#java.lang.EnumConstantNotPresentException class 1  RuntimeException
m <init> 1 Class<+Enum>,String void
m constantName 1  String
m enumType 1  Class<+Enum>
#java.lang.Error class 1  Throwable
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
m <init> 4 String,Throwable,boolean,boolean void
#java.lang.Exception class 1  Throwable
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
m <init> 4 String,Throwable,boolean,boolean void
#java.lang.ExceptionInInitializerError class 1  LinkageError
m <init> 1  void
m <init> 1 String void
m <init> 1 Throwable void
m getException 1  Throwable
#java.lang.Float class 11  Number Comparable<Float>,java.lang.constant.Constable,java.lang.constant.ConstantDesc
f BYTES 19 int =4
f MAX_EXPONENT 19 int =127
f MAX_VALUE 19 float =3.4028234663852886E38
f MIN_EXPONENT 19 int =-126
f MIN_NORMAL 19 float =1.1754943508222875E-38
f MIN_VALUE 19 float =1.401298464324817E-45
f NEGATIVE_INFINITY 19 float =-Infinity
f NaN 19 float =NaN
f POSITIVE_INFINITY 19 float =Infinity
f SIZE 19 int =32
f TYPE 19 Class<Float>
m <init> 1 String void  NumberFormatException
m <init> 1 double void
m <init> 1 float void
m byteValue 1  byte
m compare 9 float,float int
m compareTo 1 Float int
m describeConstable 1  java.util.Optional<Float>
m doubleValue 1  double
m equals 1 Object boolean
m floatToIntBits 9 float int
m floatToRawIntBits 9 float int
m floatValue 1  float
m hashCode 1  int
m hashCode 9 float int
m intBitsToFloat 9 int float
m intValue 1  int
m isFinite 9 float boolean
m isInfinite 1  boolean
m isInfinite 9 float boolean
m isNaN 1  boolean
m isNaN 9 float boolean
m longValue 1  long
m max 9 float,float float
m min 9 float,float float
m parseFloat 9 String float  NumberFormatException
m resolveConstantDesc 1 java.lang.invoke.MethodHandles$Lookup Float
m shortValue 1  short
m sum 9 float,float float
m toHexString 9 float String
m toString 1  String
m toString 9 float String
m valueOf 9 String Float  NumberFormatException
m valueOf 9 float Float
#java.lang.FunctionalInterface annotation 401   java.lang.annotation.Annotation
#java.lang.IllegalAccessError class 1  IncompatibleClassChangeError
m <init> 1  void
m <init> 1 String void
#java.lang.IllegalAccessException class 1  ReflectiveOperationException
m <init> 1  void
m <init> 1 String void
#java.lang.IllegalArgumentException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.lang.IllegalCallerException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.lang.IllegalMonitorStateException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
#java.lang.IllegalStateException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.lang.IllegalThreadStateException class 1  IllegalArgumentException
m <init> 1  void
m <init> 1 String void
#java.lang.IncompatibleClassChangeError class 1  LinkageError
m <init> 1  void
m <init> 1 String void
#java.lang.IndexOutOfBoundsException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
m <init> 1 int void
m <init> 1 long void
#java.lang.InheritableThreadLocal class 1 T ThreadLocal<'T>
m <init> 1  void
m childValue 4 'T 'T
#java.lang.InstantiationError class 1  IncompatibleClassChangeError
m <init> 1  void
m <init> 1 String void
#java.lang.InstantiationException class 1  ReflectiveOperationException
m <init> 1  void
m <init> 1 String void
#java.lang.Integer class 11  Number Comparable<Integer>,java.lang.constant.Constable,java.lang.constant.ConstantDesc
f BYTES 19 int =4
f MAX_VALUE 19 int =2147483647
f MIN_VALUE 19 int =-2147483648
f SIZE 19 int =32
f TYPE 19 Class<Integer>
m <init> 1 String void  NumberFormatException
m <init> 1 int void
m bitCount 9 int int
m byteValue 1  byte
m compare 9 int,int int
m compareTo 1 Integer int
m compareUnsigned 9 int,int int
m decode 9 String Integer  NumberFormatException
m describeConstable 1  java.util.Optional<Integer>
m divideUnsigned 9 int,int int
m doubleValue 1  double
m equals 1 Object boolean
m floatValue 1  float
m getInteger 9 String Integer
m getInteger 9 String,Integer Integer
m getInteger 9 String,int Integer
m hashCode 1  int
m hashCode 9 int int
m highestOneBit 9 int int
m intValue 1  int
m longValue 1  long
m lowestOneBit 9 int int
m max 9 int,int int
m min 9 int,int int
m numberOfLeadingZeros 9 int int
m numberOfTrailingZeros 9 int int
m parseInt 9 CharSequence,int,int,int int  NumberFormatException
m parseInt 9 String int  NumberFormatException
m parseInt 9 String,int int  NumberFormatException
m parseUnsignedInt 9 CharSequence,int,int,int int  NumberFormatException
m parseUnsignedInt 9 String int  NumberFormatException
m parseUnsignedInt 9 String,int int  NumberFormatException
m remainderUnsigned 9 int,int int
m resolveConstantDesc 1 java.lang.invoke.MethodHandles$Lookup Integer
m reverse 9 int int
m reverseBytes 9 int int
m rotateLeft 9 int,int int
m rotateRight 9 int,int int
m shortValue 1  short
m signum 9 int int
m sum 9 int,int int
m toBinaryString 9 int String
m toHexString 9 int String
m toOctalString 9 int String
m toString 1  String
m toString 9 int String
m toString 9 int,int String
m toUnsignedLong 9 int long
m toUnsignedString 9 int String
m toUnsignedString 9 int,int String
m valueOf 9 String Integer  NumberFormatException
m valueOf 9 String,int Integer  NumberFormatException
m valueOf 9 int Integer
#java.lang.InternalError class 1  VirtualMachineError
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.lang.InterruptedException class 1  Exception
m <init> 1  void
m <init> 1 String void
#java.lang.Iterable interface 401 T
m forEach 1001 java.util.function.Consumer<-'T> void
m iterator 401  java.util.Iterator<'T>
m spliterator 1001  java.util.Spliterator<'T>
#java.lang.LayerInstantiationException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.lang.LinkageError class 1  Error
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
#java.lang.Long class 11  Number Comparable<Long>,java.lang.constant.Constable,java.lang.constant.ConstantDesc
f BYTES 19 int =8
f MAX_VALUE 19 long =9223372036854775807
f MIN_VALUE 19 long =-9223372036854775808
f SIZE 19 int =64
f TYPE 19 Class<Long>
m <init> 1 String void  NumberFormatException
m <init> 1 long void
m bitCount 9 long int
m byteValue 1  byte
m compare 9 long,long int
m compareTo 1 Long int
m compareUnsigned 9 long,long int
m decode 9 String Long  NumberFormatException
m describeConstable 1  java.util.Optional<Long>
m divideUnsigned 9 long,long long
m doubleValue 1  double
m equals 1 Object boolean
m floatValue 1  float
m getLong 9 String Long
m getLong 9 String,Long Long
m getLong 9 String,long Long
m hashCode 1  int
m hashCode 9 long int
m highestOneBit 9 long long
m intValue 1  int
m longValue 1  long
m lowestOneBit 9 long long
m max 9 long,long long
m min 9 long,long long
m numberOfLeadingZeros 9 long int
m numberOfTrailingZeros 9 long int
m parseLong 9 CharSequence,int,int,int long  NumberFormatException
m parseLong 9 String long  NumberFormatException
m parseLong 9 String,int long  NumberFormatException
m parseUnsignedLong 9 CharSequence,int,int,int long  NumberFormatException
m parseUnsignedLong 9 String long  NumberFormatException
m parseUnsignedLong 9 String,int long  NumberFormatException
m remainderUnsigned 9 long,long long
m resolveConstantDesc 1 java.lang.invoke.MethodHandles$Lookup Long
m reverse 9 long long
m reverseBytes 9 long long
m rotateLeft 9 long,int long
m rotateRight 9 long,int long
m shortValue 1  short
m signum 9 long int
m sum 9 long,long long
m toBinaryString 9 long String
m toHexString 9 long String
m toOctalString 9 long String
m toString 1  String
m toString 9 long String
m toString 9 long,int String
m toUnsignedString 9 long String
m toUnsignedString 9 long,int String
m valueOf 9 String Long  NumberFormatException
m valueOf 9 String,int Long  NumberFormatException
m valueOf 9 long Long
#java.lang.Math class 11  Object
f E 19 double =2.718281828459045
f PI 19 double =3.141592653589793
m IEEEremainder 9 double,double double
m abs 9 double double
m abs 9 float float
m abs 9 int int
m abs 9 long long
m absExact 9 int int
m absExact 9 long long
m acos 9 double double
m addExact 9 int,int int
m addExact 9 long,long long
m asin 9 double double
m atan 9 double double
m atan2 9 double,double double
m cbrt 9 double double
m ceil 9 double double
m copySign 9 double,double double
m copySign 9 float,float float
m cos 9 double double
m cosh 9 double double
m decrementExact 9 int int
m decrementExact 9 long long
m exp 9 double double
m expm1 9 double double
m floor 9 double double
m floorDiv 9 int,int int
m floorDiv 9 long,int long
m floorDiv 9 long,long long
m floorMod 9 int,int int
m floorMod 9 long,int int
m floorMod 9 long,long long
m fma 9 double,double,double double
m fma 9 float,float,float float
m getExponent 9 double int
m getExponent 9 float int
m hypot 9 double,double double
m incrementExact 9 int int
m incrementExact 9 long long
m log 9 double double
m log10 9 double double
m log1p 9 double double
m max 9 double,double double
m max 9 float,float float
m max 9 int,int int
m max 9 long,long long
m min 9 double,double double
m min 9 float,float float
m min 9 int,int int
m min 9 long,long long
m multiplyExact 9 int,int int
m multiplyExact 9 long,int long
m multiplyExact 9 long,long long
m multiplyFull 9 int,int long
m multiplyHigh 9 long,long long
m negateExact 9 int int
m negateExact 9 long long
m nextAfter 9 double,double double
m nextAfter 9 float,double float
m nextDown 9 double double
m nextDown 9 float float
m nextUp 9 double double
m nextUp 9 float float
m pow 9 double,double double
m random 9  double
m rint 9 double double
m round 9 double long
m round 9 float int
m scalb 9 double,int double
m scalb 9 float,int float
m signum 9 double double
m signum 9 float float
m sin 9 double double
m sinh 9 double double
m sqrt 9 double double
m subtractExact 9 int,int int
m subtractExact 9 long,long long
m tan 9 double double
m tanh 9 double double
m toDegrees 9 double double
m toIntExact 9 long int
m toRadians 9 double double
m ulp 9 double double
m ulp 9 float float
#java.lang.Module class 11  Object java.lang.reflect.AnnotatedElement
m addExports 1 String,Module Module
m addOpens 1 String,Module Module
m addReads 1 Module Module
m addUses 1 Class<?> Module
m canRead 1 Module boolean
m canUse 1 Class<?> boolean
m getAnnotation 1 Class<'T> 'T T:java.lang.annotation.Annotation
m getAnnotations 1  [java.lang.annotation.Annotation
m getClassLoader 1  ClassLoader
m getDeclaredAnnotations 1  [java.lang.annotation.Annotation
m getDescriptor 1  java.lang.module.ModuleDescriptor
m getLayer 1  ModuleLayer
m getName 1  String
m getPackages 1  java.util.Set<String>
m getResourceAsStream 1 String java.io.InputStream  java.io.IOException
m isExported 1 String boolean
m isExported 1 String,Module boolean
m isNamed 1  boolean
m isOpen 1 String boolean
m isOpen 1 String,Module boolean
m toString 1  String
#java.lang.ModuleLayer class 11  Object
c Controller
m boot 9  ModuleLayer
m configuration 1  java.lang.module.Configuration
m defineModules 1 java.lang.module.Configuration,java.util.function.Function<String,ClassLoader> ModuleLayer
m defineModules 9 java.lang.module.Configuration,java.util.List<ModuleLayer>,java.util.function.Function<String,ClassLoader> ModuleLayer$Controller
m defineModulesWithManyLoaders 1 java.lang.module.Configuration,ClassLoader ModuleLayer
m defineModulesWithManyLoaders 9 java.lang.module.Configuration,java.util.List<ModuleLayer>,ClassLoader ModuleLayer$Controller
m defineModulesWithOneLoader 1 java.lang.module.Configuration,ClassLoader ModuleLayer
m defineModulesWithOneLoader 9 java.lang.module.Configuration,java.util.List<ModuleLayer>,ClassLoader ModuleLayer$Controller
m empty 9  ModuleLayer
m findLoader 1 String ClassLoader
m findModule 1 String java.util.Optional<Module>
m modules 1  java.util.Set<Module>
m parents 1  java.util.List<ModuleLayer>
m toString 1  String
#java.lang.ModuleLayer$Controller class 19  Object
m addExports 1 Module,String,Module ModuleLayer$Controller
m addOpens 1 Module,String,Module ModuleLayer$Controller
m addReads 1 Module,Module ModuleLayer$Controller
m layer 1  ModuleLayer
#java.lang.NamedPackage class 0  Object
#java.lang.NegativeArraySizeException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
#java.lang.NoClassDefFoundError class 1  LinkageError
m <init> 1  void
m <init> 1 String void
#java.lang.NoSuchFieldError class 1  IncompatibleClassChangeError
m <init> 1  void
m <init> 1 String void
#java.lang.NoSuchFieldException class 1  ReflectiveOperationException
m <init> 1  void
m <init> 1 String void
#java.lang.NoSuchMethodError class 1  IncompatibleClassChangeError
m <init> 1  void
m <init> 1 String void
#java.lang.NoSuchMethodException class 1  ReflectiveOperationException
m <init> 1  void
m <init> 1 String void
#java.lang.NullPointerException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
m fillInStackTrace 1  Throwable
m getMessage 1  String
#java.lang.Number class 401  Object java.io.Serializable
m <init> 1  void
m byteValue 1  byte
m doubleValue 401  double
m floatValue 401  float
m intValue 401  int
m longValue 401  long
m shortValue 1  short
#java.lang.NumberFormatException class 1  IllegalArgumentException
m <init> 1  void
m <init> 1 String void
#java.lang.Object class 1
m <init> 1  void
m clone 4  Object  CloneNotSupportedException
m equals 1 Object boolean
m finalize 4  void  Throwable
m getClass 11  Class<?>
m hashCode 1  int
m notify 11  void
m notifyAll 11  void
m toString 1  String
m wait 11  void  InterruptedException
m wait 11 long void  InterruptedException
m wait 11 long,int void  InterruptedException
#java.lang.OutOfMemoryError class 1  VirtualMachineError
m <init> 1  void
m <init> 1 String void
#java.lang.Override annotation 401   java.lang.annotation.Annotation
#java.lang.Package class 1  NamedPackage java.lang.reflect.AnnotatedElement
m getAnnotation 1 Class<'A> 'A A:java.lang.annotation.Annotation
m getAnnotations 1  [java.lang.annotation.Annotation
m getAnnotationsByType 1 Class<'A> ['A A:java.lang.annotation.Annotation
m getDeclaredAnnotation 1 Class<'A> 'A A:java.lang.annotation.Annotation
m getDeclaredAnnotations 1  [java.lang.annotation.Annotation
m getDeclaredAnnotationsByType 1 Class<'A> ['A A:java.lang.annotation.Annotation
m getImplementationTitle 1  String
m getImplementationVendor 1  String
m getImplementationVersion 1  String
m getName 1  String
m getPackage 9 String Package
m getPackages 9  [Package
m getSpecificationTitle 1  String
m getSpecificationVendor 1  String
m getSpecificationVersion 1  String
m hashCode 1  int
m isAnnotationPresent 1 Class<+java.lang.annotation.Annotation> boolean
m isCompatibleWith 1 String boolean  NumberFormatException
m isSealed 1  boolean
m isSealed 1 java.net.URL boolean
m toString 1  String
#java.lang.Process class 401  Object
m <init> 1  void
m children 1  java.util.stream.Stream<ProcessHandle>
m descendants 1  java.util.stream.Stream<ProcessHandle>
m destroy 401  void
m destroyForcibly 1  Process
m errorReader 11  java.io.BufferedReader
m errorReader 11 java.nio.charset.Charset java.io.BufferedReader
m exitValue 401  int
m getErrorStream 401  java.io.InputStream
m getInputStream 401  java.io.InputStream
m getOutputStream 401  java.io.OutputStream
m info 1  ProcessHandle$Info
m inputReader 11  java.io.BufferedReader
m inputReader 11 java.nio.charset.Charset java.io.BufferedReader
m isAlive 1  boolean
m onExit 1  java.util.concurrent.CompletableFuture<Process>
m outputWriter 11  java.io.BufferedWriter
m outputWriter 11 java.nio.charset.Charset java.io.BufferedWriter
m pid 1  long
m supportsNormalTermination 1  boolean
m toHandle 1  ProcessHandle
m waitFor 1 long,java.util.concurrent.TimeUnit boolean  InterruptedException
m waitFor 401  int  InterruptedException
#java.lang.ProcessBuilder class 11  Object
c Redirect
m <init> 1 java.util.List<String> void
m command 1  java.util.List<String>
m command 1 java.util.List<String> ProcessBuilder
m directory 1  java.io.File
m directory 1 java.io.File ProcessBuilder
m environment 1  java.util.Map<String,String>
m inheritIO 1  ProcessBuilder
m redirectError 1  ProcessBuilder$Redirect
m redirectError 1 ProcessBuilder$Redirect ProcessBuilder
m redirectError 1 java.io.File ProcessBuilder
m redirectErrorStream 1  boolean
m redirectErrorStream 1 boolean ProcessBuilder
m redirectInput 1  ProcessBuilder$Redirect
m redirectInput 1 ProcessBuilder$Redirect ProcessBuilder
m redirectInput 1 java.io.File ProcessBuilder
m redirectOutput 1  ProcessBuilder$Redirect
m redirectOutput 1 ProcessBuilder$Redirect ProcessBuilder
m redirectOutput 1 java.io.File ProcessBuilder
m start 1  Process  java.io.IOException
m startPipeline 9 java.util.List<ProcessBuilder> java.util.List<Process>  java.io.IOException
v <init> 1 [String void
v command 1 [String ProcessBuilder
#java.lang.ProcessBuilder$Redirect class 409  Object
c Type
f DISCARD 19 ProcessBuilder$Redirect
f INHERIT 19 ProcessBuilder$Redirect
f PIPE 19 ProcessBuilder$Redirect
m appendTo 9 java.io.File ProcessBuilder$Redirect
m equals 1 Object boolean
m file 1  java.io.File
m from 9 java.io.File ProcessBuilder$Redirect
m hashCode 1  int
m to 9 java.io.File ProcessBuilder$Redirect
m type 401  ProcessBuilder$Redirect$Type
#java.lang.ProcessBuilder$Redirect$Type enum 19  Enum<ProcessBuilder$Redirect$Type>
m valueOf 9 String ProcessBuilder$Redirect$Type
m values 9  [ProcessBuilder$Redirect$Type
e PIPE
e INHERIT
e READ
e WRITE
e APPEND
#java.lang.ProcessHandle interface 401   Comparable<ProcessHandle>
c Info
m allProcesses 9  java.util.stream.Stream<ProcessHandle>
m children 401  java.util.stream.Stream<ProcessHandle>
m compareTo 401 ProcessHandle int
m current 9  ProcessHandle
m descendants 401  java.util.stream.Stream<ProcessHandle>
m destroy 401  boolean
m destroyForcibly 401  boolean
m equals 401 Object boolean
m hashCode 401  int
m info 401  ProcessHandle$Info
m isAlive 401  boolean
m of 9 long java.util.Optional<ProcessHandle>
m onExit 401  java.util.concurrent.CompletableFuture<ProcessHandle>
m parent 401  java.util.Optional<ProcessHandle>
m pid 401  long
m supportsNormalTermination 401  boolean
#java.lang.ProcessHandle$Info interface 409
m arguments 401  java.util.Optional<[String>
m command 401  java.util.Optional<String>
m commandLine 401  java.util.Optional<String>
m startInstant 401  java.util.Optional<java.time.Instant>
m totalCpuDuration 401  java.util.Optional<java.time.Duration>
m user 401  java.util.Optional<String>
#java.lang.Readable interface 401
m read 401 java.nio.CharBuffer int  java.io.IOException
#java.lang.Record class 401  Object
m <init> 4  void
m equals 401 Object boolean
m hashCode 401  int
m toString 401  String
#java.lang.ReflectiveOperationException class 1  Exception
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.lang.Runnable interface 401
m run 401  void
#java.lang.Runtime class 1  Object
c Version
m addShutdownHook 1 Thread void
m availableProcessors 1  int
m exec 1 String Process  java.io.IOException
m exec 1 String,[String Process  java.io.IOException
m exec 1 String,[String,java.io.File Process  java.io.IOException
m exec 1 [String Process  java.io.IOException
m exec 1 [String,[String Process  java.io.IOException
m exec 1 [String,[String,java.io.File Process  java.io.IOException
m exit 1 int void
m freeMemory 1  long
m gc 1  void
m getRuntime 9  Runtime
m halt 1 int void
m load 1 String void
m loadLibrary 1 String void
m maxMemory 1  long
m removeShutdownHook 1 Thread boolean
m runFinalization 1  void
m totalMemory 1  long
m version 9  Runtime$Version
#java.lang.Runtime$Version class 19  Object Comparable<Runtime$Version>
m build 1  java.util.Optional<Integer>
m compareTo 1 Runtime$Version int
m compareToIgnoreOptional 1 Runtime$Version int
m equals 1 Object boolean
m equalsIgnoreOptional 1 Object boolean
m feature 1  int
m hashCode 1  int
m interim 1  int
m major 1  int
m minor 1  int
m optional 1  java.util.Optional<String>
m parse 9 String Runtime$Version
m patch 1  int
m pre 1  java.util.Optional<String>
m security 1  int
m toString 1  String
m update 1  int
m version 1  java.util.List<Integer>
#java.lang.RuntimeException class 1  Exception
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
m <init> 4 String,Throwable,boolean,boolean void
#java.lang.RuntimePermission class 11  java.security.BasicPermission
m <init> 1 String void
m <init> 1 String,String void
#java.lang.SafeVarargs annotation 401   java.lang.annotation.Annotation
#java.lang.SecurityException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.lang.SecurityManager class 1  Object
m <init> 1  void
m checkAccept 1 String,int void
m checkAccess 1 Thread void
m checkAccess 1 ThreadGroup void
m checkConnect 1 String,int void
m checkConnect 1 String,int,Object void
m checkCreateClassLoader 1  void
m checkDelete 1 String void
m checkExec 1 String void
m checkExit 1 int void
m checkLink 1 String void
m checkListen 1 int void
m checkMulticast 1 java.net.InetAddress void
m checkMulticast 1 java.net.InetAddress,byte void
m checkPackageAccess 1 String void
m checkPackageDefinition 1 String void
m checkPermission 1 java.security.Permission void
m checkPermission 1 java.security.Permission,Object void
m checkPrintJobAccess 1  void
m checkPropertiesAccess 1  void
m checkPropertyAccess 1 String void
m checkRead 1 String void
m checkRead 1 String,Object void
m checkRead 1 java.io.FileDescriptor void
m checkSecurityAccess 1 String void
m checkSetFactory 1  void
m checkWrite 1 String void
m checkWrite 1 java.io.FileDescriptor void
m getClassContext 4  [Class<?>
m getSecurityContext 1  Object
m getThreadGroup 1  ThreadGroup
#java.lang.Short class 11  Number Comparable<Short>,java.lang.constant.Constable
f BYTES 19 int =2
f MAX_VALUE 19 short =32767
f MIN_VALUE 19 short =-32768
f SIZE 19 int =16
f TYPE 19 Class<Short>
m <init> 1 String void  NumberFormatException
m <init> 1 short void
m byteValue 1  byte
m compare 9 short,short int
m compareTo 1 Short int
m compareUnsigned 9 short,short int
m decode 9 String Short  NumberFormatException
m describeConstable 1  java.util.Optional<java.lang.constant.DynamicConstantDesc<Short>>
m doubleValue 1  double
m equals 1 Object boolean
m floatValue 1  float
m hashCode 1  int
m hashCode 9 short int
m intValue 1  int
m longValue 1  long
m parseShort 9 String short  NumberFormatException
m parseShort 9 String,int short  NumberFormatException
m reverseBytes 9 short short
m shortValue 1  short
m toString 1  String
m toString 9 short String
m toUnsignedInt 9 short int
m toUnsignedLong 9 short long
m valueOf 9 String Short  NumberFormatException
m valueOf 9 String,int Short  NumberFormatException
m valueOf 9 short Short
#java.lang.StackOverflowError class 1  VirtualMachineError
m <init> 1  void
m <init> 1 String void
#java.lang.StackTraceElement class 11  Object java.io.Serializable
m <init> 1 String,String,String,String,String,String,int void
m <init> 1 String,String,String,int void
m equals 1 Object boolean
m getClassLoaderName 1  String
m getClassName 1  String
m getFileName 1  String
m getLineNumber 1  int
m getMethodName 1  String
m getModuleName 1  String
m getModuleVersion 1  String
m hashCode 1  int
m isNativeMethod 1  boolean
m toString 1  String
#java.lang.StackWalker class 11  Object
c Option
c StackFrame
m forEach 1 java.util.function.Consumer<-StackWalker$StackFrame> void
m getCallerClass 1  Class<?>
m getInstance 9  StackWalker
m getInstance 9 StackWalker$Option StackWalker
m getInstance 9 java.util.Set<StackWalker$Option> StackWalker
m getInstance 9 java.util.Set<StackWalker$Option>,int StackWalker
m walk 1 java.util.function.Function<-java.util.stream.Stream<StackWalker$StackFrame>,+'T> 'T T
#java.lang.StackWalker$Option enum 19  Enum<StackWalker$Option>
m valueOf 9 String StackWalker$Option
m values 9  [StackWalker$Option
e RETAIN_CLASS_REFERENCE
e SHOW_REFLECT_FRAMES
e SHOW_HIDDEN_FRAMES
#java.lang.StackWalker$StackFrame interface 409
m getByteCodeIndex 401  int
m getClassName 401  String
m getDeclaringClass 401  Class<?>
m getDescriptor 1001  String
m getFileName 401  String
m getLineNumber 401  int
m getMethodName 401  String
m getMethodType 1001  java.lang.invoke.MethodType
m isNativeMethod 401  boolean
m toStackTraceElement 401  StackTraceElement
#java.lang.StrictMath class 11  Object
f E 19 double =2.718281828459045
f PI 19 double =3.141592653589793
m IEEEremainder 9 double,double double
m abs 9 double double
m abs 9 float float
m abs 9 int int
m abs 9 long long
m absExact 9 int int
m absExact 9 long long
m acos 9 double double
m addExact 9 int,int int
m addExact 9 long,long long
m asin 9 double double
m atan 9 double double
m atan2 9 double,double double
m cbrt 9 double double
m ceil 9 double double
m copySign 9 double,double double
m copySign 9 float,float float
m cos 9 double double
m cosh 9 double double
m decrementExact 9 int int
m decrementExact 9 long long
m exp 9 double double
m expm1 9 double double
m floor 9 double double
m floorDiv 9 int,int int
m floorDiv 9 long,int long
m floorDiv 9 long,long long
m floorMod 9 int,int int
m floorMod 9 long,int int
m floorMod 9 long,long long
m fma 9 double,double,double double
m fma 9 float,float,float float
m getExponent 9 double int
m getExponent 9 float int
m hypot 9 double,double double
m incrementExact 9 int int
m incrementExact 9 long long
m log 9 double double
m log10 9 double double
m log1p 9 double double
m max 9 double,double double
m max 9 float,float float
m max 9 int,int int
m max 9 long,long long
m min 9 double,double double
m min 9 float,float float
m min 9 int,int int
m min 9 long,long long
m multiplyExact 9 int,int int
m multiplyExact 9 long,int long
m multiplyExact 9 long,long long
m multiplyFull 9 int,int long
m multiplyHigh 9 long,long long
m negateExact 9 int int
m negateExact 9 long long
m nextAfter 9 double,double double
m nextAfter 9 float,double float
m nextDown 9 double double
m nextDown 9 float float
m nextUp 9 double double
m nextUp 9 float float
m pow 9 double,double double
m random 9  double
m rint 9 double double
m round 9 double long
m round 9 float int
m scalb 9 double,int double
m scalb 9 float,int float
m signum 9 double double
m signum 9 float float
m sin 9 double double
m sinh 9 double double
m sqrt 9 double double
m subtractExact 9 int,int int
m subtractExact 9 long,long long
m tan 9 double double
m tanh 9 double double
m toDegrees 9 double double
m toIntExact 9 long int
m toRadians 9 double double
m ulp 9 double double
m ulp 9 float float
#java.lang.String class 11  Object java.io.Serializable,Comparable<String>,CharSequence,java.lang.constant.Constable,java.lang.constant.ConstantDesc
f CASE_INSENSITIVE_ORDER 19 java.util.Comparator<String>
m <init> 1  void
m <init> 1 String void
m <init> 1 StringBuffer void
m <init> 1 StringBuilder void
m <init> 1 [byte void
m <init> 1 [byte,String void  java.io.UnsupportedEncodingException
m <init> 1 [byte,int void
m <init> 1 [byte,int,int void
m <init> 1 [byte,int,int,String void  java.io.UnsupportedEncodingException
m <init> 1 [byte,int,int,int void
m <init> 1 [byte,int,int,java.nio.charset.Charset void
m <init> 1 [byte,java.nio.charset.Charset void
m <init> 1 [char void
m <init> 1 [char,int,int void
m <init> 1 [int,int,int void
m charAt 1 int char
m chars 1  java.util.stream.IntStream
m codePointAt 1 int int
m codePointBefore 1 int int
m codePointCount 1 int,int int
m codePoints 1  java.util.stream.IntStream
m compareTo 1 String int
m compareToIgnoreCase 1 String int
m concat 1 String String
m contains 1 CharSequence boolean
m contentEquals 1 CharSequence boolean
m contentEquals 1 StringBuffer boolean
m copyValueOf 9 [char String
m copyValueOf 9 [char,int,int String
m describeConstable 1  java.util.Optional<String>
m endsWith 1 String boolean
m equals 1 Object boolean
m equalsIgnoreCase 1 String boolean
m getBytes 1  [byte
m getBytes 1 String [byte  java.io.UnsupportedEncodingException
m getBytes 1 int,int,[byte,int void
m getBytes 1 java.nio.charset.Charset [byte
m getChars 1 int,int,[char,int void
m hashCode 1  int
m indent 1 int String
m indexOf 1 String int
m indexOf 1 String,int int
m indexOf 1 int int
m indexOf 1 int,int int
m intern 1  String
m isBlank 1  boolean
m isEmpty 1  boolean
m join 9 CharSequence,Iterable<+CharSequence> String
m lastIndexOf 1 String int
m lastIndexOf 1 String,int int
m lastIndexOf 1 int int
m lastIndexOf 1 int,int int
m length 1  int
m lines 1  java.util.stream.Stream<String>
m matches 1 String boolean
m offsetByCodePoints 1 int,int int
m regionMatches 1 boolean,int,String,int,int boolean
m regionMatches 1 int,String,int,int boolean
m repeat 1 int String
m replace 1 CharSequence,CharSequence String
m replace 1 char,char String
m replaceAll 1 String,String String
m replaceFirst 1 String,String String
m resolveConstantDesc 1 java.lang.invoke.MethodHandles$Lookup String
m split 1 String [String
m split 1 String,int [String
m startsWith 1 String boolean
m startsWith 1 String,int boolean
m strip 1  String
m stripIndent 1  String
m stripLeading 1  String
m stripTrailing 1  String
m subSequence 1 int,int CharSequence
m substring 1 int String
m substring 1 int,int String
m toCharArray 1  [char
m toLowerCase 1  String
m toLowerCase 1 java.util.Locale String
m toString 1  String
m toUpperCase 1  String
m toUpperCase 1 java.util.Locale String
m transform 1 java.util.function.Function<-String,+'R> 'R R
m translateEscapes 1  String
m trim 1  String
m valueOf 9 Object String
m valueOf 9 [char String
m valueOf 9 [char,int,int String
m valueOf 9 boolean String
m valueOf 9 char String
m valueOf 9 double String
m valueOf 9 float String
m valueOf 9 int String
m valueOf 9 long String
v format 9 String,[Object String
v format 9 java.util.Locale,String,[Object String
v formatted 1 [Object String
v join 9 CharSequence,[CharSequence String
#java.lang.StringBuffer class 11  AbstractStringBuilder java.io.Serializable,Comparable<StringBuffer>,CharSequence
m <init> 1  void
m <init> 1 CharSequence void
m <init> 1 String void
m <init> 1 int void
m append 1 CharSequence StringBuffer
m append 1 CharSequence,int,int StringBuffer
m append 1 Object StringBuffer
m append 1 String StringBuffer
m append 1 StringBuffer StringBuffer
m append 1 [char StringBuffer
m append 1 [char,int,int StringBuffer
m append 1 boolean StringBuffer
m append 1 char StringBuffer
m append 1 double StringBuffer
m append 1 float StringBuffer
m append 1 int StringBuffer
m append 1 long StringBuffer
m appendCodePoint 1 int StringBuffer
m capacity 1  int
m charAt 1 int char
m codePointAt 1 int int
m codePointBefore 1 int int
m codePointCount 1 int,int int
m compareTo 1 StringBuffer int
m delete 1 int,int StringBuffer
m deleteCharAt 1 int StringBuffer
m ensureCapacity 1 int void
m getChars 1 int,int,[char,int void
m indexOf 1 String int
m indexOf 1 String,int int
m insert 1 int,CharSequence StringBuffer
m insert 1 int,CharSequence,int,int StringBuffer
m insert 1 int,Object StringBuffer
m insert 1 int,String StringBuffer
m insert 1 int,[char StringBuffer
m insert 1 int,[char,int,int StringBuffer
m insert 1 int,boolean StringBuffer
m insert 1 int,char StringBuffer
m insert 1 int,double StringBuffer
m insert 1 int,float StringBuffer
m insert 1 int,int StringBuffer
m insert 1 int,long StringBuffer
m lastIndexOf 1 String int
m lastIndexOf 1 String,int int
m length 1  int
m offsetByCodePoints 1 int,int int
m replace 1 int,int,String StringBuffer
m reverse 1  StringBuffer
m setCharAt 1 int,char void
m setLength 1 int void
m subSequence 1 int,int CharSequence
m substring 1 int String
m substring 1 int,int String
m toString 1  String
m trimToSize 1  void
#java.lang.StringBuilder class 11  AbstractStringBuilder java.io.Serializable,Comparable<StringBuilder>,CharSequence
m <init> 1  void
m <init> 1 CharSequence void
m <init> 1 String void
m <init> 1 int void
m append 1 CharSequence StringBuilder
m append 1 CharSequence,int,int StringBuilder
m append 1 Object StringBuilder
m append 1 String StringBuilder
m append 1 StringBuffer StringBuilder
m append 1 [char StringBuilder
m append 1 [char,int,int StringBuilder
m append 1 boolean StringBuilder
m append 1 char StringBuilder
m append 1 double StringBuilder
m append 1 float StringBuilder
m append 1 int StringBuilder
m append 1 long StringBuilder
m appendCodePoint 1 int StringBuilder
m compareTo 1 StringBuilder int
m delete 1 int,int StringBuilder
m deleteCharAt 1 int StringBuilder
m indexOf 1 String int
m indexOf 1 String,int int
m insert 1 int,CharSequence StringBuilder
m insert 1 int,CharSequence,int,int StringBuilder
m insert 1 int,Object StringBuilder
m insert 1 int,String StringBuilder
m insert 1 int,[char StringBuilder
m insert 1 int,[char,int,int StringBuilder
m insert 1 int,boolean StringBuilder
m insert 1 int,char StringBuilder
m insert 1 int,double StringBuilder
m insert 1 int,float StringBuilder
m insert 1 int,int StringBuilder
m insert 1 int,long StringBuilder
m lastIndexOf 1 String int
m lastIndexOf 1 String,int int
m replace 1 int,int,String StringBuilder
m reverse 1  StringBuilder
m toString 1  String
#java.lang.StringIndexOutOfBoundsException class 1  IndexOutOfBoundsException
m <init> 1  void
m <init> 1 String void
m <init> 1 int void
#java.lang.SuppressWarnings annotation 401   java.lang.annotation.Annotation
m value 401  [String
#java.lang.System class 11  Object
c Logger
c LoggerFinder
f err 19 java.io.PrintStream
f in 19 java.io.InputStream
f out 19 java.io.PrintStream
m arraycopy 9 Object,int,Object,int,int void
m clearProperty 9 String String
m console 9  java.io.Console
m currentTimeMillis 9  long
m exit 9 int void
m gc 9  void
m getLogger 9 String System$Logger
m getLogger 9 String,java.util.ResourceBundle System$Logger
m getProperties 9  java.util.Properties
m getProperty 9 String String
m getProperty 9 String,String String
m getSecurityManager 9  SecurityManager
m getenv 9  java.util.Map<String,String>
m getenv 9 String String
m identityHashCode 9 Object int
m inheritedChannel 9  java.nio.channels.Channel  java.io.IOException
m lineSeparator 9  String
m load 9 String void
m loadLibrary 9 String void
m mapLibraryName 9 String String
m nanoTime 9  long
m runFinalization 9  void
m setErr 9 java.io.PrintStream void
m setIn 9 java.io.InputStream void
m setOut 9 java.io.PrintStream void
m setProperties 9 java.util.Properties void
m setProperty 9 String,String String
m setSecurityManager 9 SecurityManager void
#java.lang.System$Logger interface 409
c Level
m getName 401  String
m isLoggable 401 System$Logger$Level boolean
m log 1001 System$Logger$Level,Object void
m log 1001 System$Logger$Level,String void
m log 1001 System$Logger$Level,String,Throwable void
m log 1001 System$Logger$Level,java.util.function.Supplier<String> void
m log 1001 System$Logger$Level,java.util.function.Supplier<String>,Throwable void
m log 401 System$Logger$Level,java.util.ResourceBundle,String,Throwable void
v log 1001 System$Logger$Level,String,[Object void
v log 401 System$Logger$Level,java.util.ResourceBundle,String,[Object void
#java.lang.System$Logger$Level enum 19  Enum<System$Logger$Level>
m getName 11  String
m getSeverity 11  int
m valueOf 9 String System$Logger$Level
m values 9  [System$Logger$Level
e ALL
e TRACE
e DEBUG
e INFO
e WARNING
e ERROR
e OFF
#java.lang.System$LoggerFinder class 409  Object
m <init> 4  void
m getLocalizedLogger 1 String,java.util.ResourceBundle,Module System$Logger
m getLogger 401 String,Module System$Logger
m getLoggerFinder 9  System$LoggerFinder
#java.lang.Thread class 1  Object Runnable
c State
c UncaughtExceptionHandler
f MAX_PRIORITY 19 int =10
f MIN_PRIORITY 19 int =1
f NORM_PRIORITY 19 int =5
m <init> 1  void
m <init> 1 Runnable void
m <init> 1 Runnable,String void
m <init> 1 String void
m <init> 1 ThreadGroup,Runnable void
m <init> 1 ThreadGroup,Runnable,String void
m <init> 1 ThreadGroup,Runnable,String,long void
m <init> 1 ThreadGroup,Runnable,String,long,boolean void
m <init> 1 ThreadGroup,String void
m activeCount 9  int
m checkAccess 11  void
m clone 4  Object  CloneNotSupportedException
m countStackFrames 1  int
m currentThread 9  Thread
m dumpStack 9  void
m enumerate 9 [Thread int
m getAllStackTraces 9  java.util.Map<Thread,[StackTraceElement>
m getContextClassLoader 1  ClassLoader
m getDefaultUncaughtExceptionHandler 9  Thread$UncaughtExceptionHandler
m getId 1  long
m getName 11  String
m getPriority 11  int
m getStackTrace 1  [StackTraceElement
m getState 1  Thread$State
m getThreadGroup 11  ThreadGroup
m getUncaughtExceptionHandler 1  Thread$UncaughtExceptionHandler
m holdsLock 9 Object boolean
m interrupt 1  void
m interrupted 9  boolean
m isAlive 11  boolean
m isDaemon 11  boolean
m isInterrupted 1  boolean
m join 11  void  InterruptedException
m join 11 long void  InterruptedException
m join 11 long,int void  InterruptedException
m onSpinWait 9  void
m resume 11  void
m run 1  void
m setContextClassLoader 1 ClassLoader void
m setDaemon 11 boolean void
m setDefaultUncaughtExceptionHandler 9 Thread$UncaughtExceptionHandler void
m setName 11 String void
m setPriority 11 int void
m setUncaughtExceptionHandler 1 Thread$UncaughtExceptionHandler void
m sleep 9 long void  InterruptedException
m sleep 9 long,int void  InterruptedException
m start 1  void
m stop 11  void
m suspend 11  void
m toString 1  String
m yield 9  void
#java.lang.Thread$State enum 19  Enum<Thread$State>
m valueOf 9 String Thread$State
m values 9  [Thread$State
e NEW
e RUNNABLE
e BLOCKED
e WAITING
e TIMED_WAITING
e TERMINATED
#java.lang.Thread$UncaughtExceptionHandler interface 409
m uncaughtException 401 Thread,Throwable void
#java.lang.ThreadDeath class 1  Error
m <init> 1  void
#java.lang.ThreadGroup class 1  Object Thread$UncaughtExceptionHandler
m <init> 1 String void
m <init> 1 ThreadGroup,String void
m activeCount 1  int
m activeGroupCount 1  int
m allowThreadSuspension 1 boolean boolean
m checkAccess 11  void
m destroy 11  void
m enumerate 1 [Thread int
m enumerate 1 [Thread,boolean int
m enumerate 1 [ThreadGroup int
m enumerate 1 [ThreadGroup,boolean int
m getMaxPriority 11  int
m getName 11  String
m getParent 11  ThreadGroup
m interrupt 11  void
m isDaemon 11  boolean
m isDestroyed 1  boolean
m list 1  void
m parentOf 11 ThreadGroup boolean
m resume 11  void
m setDaemon 11 boolean void
m setMaxPriority 11 int void
m stop 11  void
m suspend 11  void
m toString 1  String
m uncaughtException 1 Thread,Throwable void
#java.lang.ThreadLocal class 1 T Object
m <init> 1  void
m get 1  'T
m initialValue 4  'T
m remove 1  void
m set 1 'T void
m withInitial 9 java.util.function.Supplier<+'S> ThreadLocal<'S> S
#java.lang.Throwable class 1  Object java.io.Serializable
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
m <init> 4 String,Throwable,boolean,boolean void
m addSuppressed 11 Throwable void
m fillInStackTrace 1  Throwable
m getCause 1  Throwable
m getLocalizedMessage 1  String
m getMessage 1  String
m getStackTrace 1  [StackTraceElement
m getSuppressed 11  [Throwable
m initCause 1 Throwable Throwable
m printStackTrace 1  void
m printStackTrace 1 java.io.PrintStream void
m printStackTrace 1 java.io.PrintWriter void
m setStackTrace 1 [StackTraceElement void
m toString 1  String
#java.lang.TypeNotPresentException class 1  RuntimeException
m <init> 1 String,Throwable void
m typeName 1  String
#java.lang.UnknownError class 1  VirtualMachineError
m <init> 1  void
m <init> 1 String void
#java.lang.UnsatisfiedLinkError class 1  LinkageError
m <init> 1  void
m <init> 1 String void
#java.lang.UnsupportedClassVersionError class 1  ClassFormatError
m <init> 1  void
m <init> 1 String void
#java.lang.UnsupportedOperationException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.lang.VerifyError class 1  LinkageError
m <init> 1  void
m <init> 1 String void
#java.lang.VirtualMachineError class 401  Error
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.lang.Void class 11  Object
f TYPE 19 Class<Void>
#java.lang.annotation.Annotation interface 401
m annotationType 401  Class<+java.lang.annotation.Annotation>
m equals 401 Object boolean
m hashCode 401  int
m toString 401  String
#java.lang.annotation.AnnotationFormatError class 1  Error
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.lang.annotation.AnnotationTypeMismatchException class 1  RuntimeException
m <init> 1 java.lang.reflect.Method,String void
m element 1  java.lang.reflect.Method
m foundType 1  String
#java.lang.annotation.Documented annotation 401   java.lang.annotation.Annotation
#java.lang.annotation.ElementType enum 11  Enum<java.lang.annotation.ElementType>
m valueOf 9 String java.lang.annotation.ElementType
m values 9  [java.lang.annotation.ElementType
e TYPE
e FIELD
e METHOD
e PARAMETER
e CONSTRUCTOR
e LOCAL_VARIABLE
e ANNOTATION_TYPE
e PACKAGE
e TYPE_PARAMETER
e TYPE_USE
e MODULE
e RECORD_COMPONENT
#java.lang.annotation.IncompleteAnnotationException class 1  RuntimeException
m <init> 1 Class<+java.lang.annotation.Annotation>,String void
m annotationType 1  Class<+java.lang.annotation.Annotation>
m elementName 1  String
#java.lang.annotation.Inherited annotation 401   java.lang.annotation.Annotation
#java.lang.annotation.Native annotation 401   java.lang.annotation.Annotation
#java.lang.annotation.Repeatable annotation 401   java.lang.annotation.Annotation
m value 401  Class<+java.lang.annotation.Annotation>
#java.lang.annotation.Retention annotation 401   java.lang.annotation.Annotation
m value 401  java.lang.annotation.RetentionPolicy
#java.lang.annotation.RetentionPolicy enum 11  Enum<java.lang.annotation.RetentionPolicy>
m valueOf 9 String java.lang.annotation.RetentionPolicy
m values 9  [java.lang.annotation.RetentionPolicy
e SOURCE
e CLASS
e RUNTIME
#java.lang.annotation.Target annotation 401   java.lang.annotation.Annotation
m value 401  [java.lang.annotation.ElementType
#java.lang.constant.ClassDesc interface 401   java.lang.constant.ConstantDesc,java.lang.invoke.TypeDescriptor$OfField<java.lang.constant.ClassDesc>
m arrayType 1001  java.lang.constant.ClassDesc
m arrayType 1001 int java.lang.constant.ClassDesc
m componentType 1001  java.lang.constant.ClassDesc
m descriptorString 401  String
m displayName 1001  String
m equals 401 Object boolean
m isArray 1001  boolean
m isClassOrInterface 1001  boolean
m isPrimitive 1001  boolean
m nested 1001 String java.lang.constant.ClassDesc
m of 9 String java.lang.constant.ClassDesc
m of 9 String,String java.lang.constant.ClassDesc
m ofDescriptor 9 String java.lang.constant.ClassDesc
m packageName 1001  String
v nested 1001 String,[String java.lang.constant.ClassDesc
#java.lang.constant.Constable interface 401
m describeConstable 401  java.util.Optional<+java.lang.constant.ConstantDesc>
#java.lang.constant.ConstantDesc interface 401
m resolveConstantDesc 401 java.lang.invoke.MethodHandles$Lookup Object  ReflectiveOperationException
#java.lang.constant.ConstantDescs class 11  Object
f BSM_ENUM_CONSTANT 19 java.lang.constant.DirectMethodHandleDesc
f BSM_EXPLICIT_CAST 19 java.lang.constant.DirectMethodHandleDesc
f BSM_GET_STATIC_FINAL 19 java.lang.constant.DirectMethodHandleDesc
f BSM_INVOKE 19 java.lang.constant.DirectMethodHandleDesc
f BSM_NULL_CONSTANT 19 java.lang.constant.DirectMethodHandleDesc
f BSM_PRIMITIVE_CLASS 19 java.lang.constant.DirectMethodHandleDesc
f BSM_VARHANDLE_ARRAY 19 java.lang.constant.DirectMethodHandleDesc
f BSM_VARHANDLE_FIELD 19 java.lang.constant.DirectMethodHandleDesc
f BSM_VARHANDLE_STATIC_FIELD 19 java.lang.constant.DirectMethodHandleDesc
f CD_Boolean 19 java.lang.constant.ClassDesc
f CD_Byte 19 java.lang.constant.ClassDesc
f CD_CallSite 19 java.lang.constant.ClassDesc
f CD_Character 19 java.lang.constant.ClassDesc
f CD_Class 19 java.lang.constant.ClassDesc
f CD_ClassDesc 19 java.lang.constant.ClassDesc
f CD_Collection 19 java.lang.constant.ClassDesc
f CD_ConstantBootstraps 19 java.lang.constant.ClassDesc
f CD_ConstantDesc 19 java.lang.constant.ClassDesc
f CD_DirectMethodHandleDesc 19 java.lang.constant.ClassDesc
f CD_Double 19 java.lang.constant.ClassDesc
f CD_DynamicCallSiteDesc 19 java.lang.constant.ClassDesc
f CD_DynamicConstantDesc 19 java.lang.constant.ClassDesc
f CD_Enum 19 java.lang.constant.ClassDesc
f CD_EnumDesc 19 java.lang.constant.ClassDesc
f CD_Exception 19 java.lang.constant.ClassDesc
f CD_Float 19 java.lang.constant.ClassDesc
f CD_Integer 19 java.lang.constant.ClassDesc
f CD_List 19 java.lang.constant.ClassDesc
f CD_Long 19 java.lang.constant.ClassDesc
f CD_Map 19 java.lang.constant.ClassDesc
f CD_MethodHandle 19 java.lang.constant.ClassDesc
f CD_MethodHandleDesc 19 java.lang.constant.ClassDesc
f CD_MethodHandleDesc_Kind 19 java.lang.constant.ClassDesc
f CD_MethodHandles 19 java.lang.constant.ClassDesc
f CD_MethodHandles_Lookup 19 java.lang.constant.ClassDesc
f CD_MethodType 19 java.lang.constant.ClassDesc
f CD_MethodTypeDesc 19 java.lang.constant.ClassDesc
f CD_Number 19 java.lang.constant.ClassDesc
f CD_Object 19 java.lang.constant.ClassDesc
f CD_Set 19 java.lang.constant.ClassDesc
f CD_Short 19 java.lang.constant.ClassDesc
f CD_String 19 java.lang.constant.ClassDesc
f CD_Throwable 19 java.lang.constant.ClassDesc
f CD_VarHandle 19 java.lang.constant.ClassDesc
f CD_VarHandleDesc 19 java.lang.constant.ClassDesc
f CD_Void 19 java.lang.constant.ClassDesc
f CD_boolean 19 java.lang.constant.ClassDesc
f CD_byte 19 java.lang.constant.ClassDesc
f CD_char 19 java.lang.constant.ClassDesc
f CD_double 19 java.lang.constant.ClassDesc
f CD_float 19 java.lang.constant.ClassDesc
f CD_int 19 java.lang.constant.ClassDesc
f CD_long 19 java.lang.constant.ClassDesc
f CD_short 19 java.lang.constant.ClassDesc
f CD_void 19 java.lang.constant.ClassDesc
f DEFAULT_NAME 19 String =_
f FALSE 19 java.lang.constant.DynamicConstantDesc<Boolean>
f NULL 19 java.lang.constant.ConstantDesc
f TRUE 19 java.lang.constant.DynamicConstantDesc<Boolean>
v ofCallsiteBootstrap 9 java.lang.constant.ClassDesc,String,java.lang.constant.ClassDesc,[java.lang.constant.ClassDesc java.lang.constant.DirectMethodHandleDesc
v ofConstantBootstrap 9 java.lang.constant.ClassDesc,String,java.lang.constant.ClassDesc,[java.lang.constant.ClassDesc java.lang.constant.DirectMethodHandleDesc
#java.lang.constant.DirectMethodHandleDesc interface 401   java.lang.constant.MethodHandleDesc
c Kind
m isOwnerInterface 401  boolean
m kind 401  java.lang.constant.DirectMethodHandleDesc$Kind
m lookupDescriptor 401  String
m methodName 401  String
m owner 401  java.lang.constant.ClassDesc
m refKind 401  int
#java.lang.constant.DirectMethodHandleDesc$Kind enum 19  Enum<java.lang.constant.DirectMethodHandleDesc$Kind>
f isInterface 11 boolean
f refKind 11 int
m valueOf 9 String java.lang.constant.DirectMethodHandleDesc$Kind
m valueOf 9 int java.lang.constant.DirectMethodHandleDesc$Kind
m valueOf 9 int,boolean java.lang.constant.DirectMethodHandleDesc$Kind
m values 9  [java.lang.constant.DirectMethodHandleDesc$Kind
e STATIC
e INTERFACE_STATIC
e VIRTUAL
e INTERFACE_VIRTUAL
e SPECIAL
e INTERFACE_SPECIAL
e CONSTRUCTOR
e GETTER
e SETTER
e STATIC_GETTER
e STATIC_SETTER
#java.lang.constant.DynamicCallSiteDesc class 1  Object
m bootstrapArgs 1  [java.lang.constant.ConstantDesc
m bootstrapMethod 1  java.lang.constant.MethodHandleDesc
m equals 11 Object boolean
m hashCode 11  int
m invocationName 1  String
m invocationType 1  java.lang.constant.MethodTypeDesc
m of 9 java.lang.constant.DirectMethodHandleDesc,String,java.lang.constant.MethodTypeDesc java.lang.constant.DynamicCallSiteDesc
m of 9 java.lang.constant.DirectMethodHandleDesc,java.lang.constant.MethodTypeDesc java.lang.constant.DynamicCallSiteDesc
m resolveCallSiteDesc 1 java.lang.invoke.MethodHandles$Lookup java.lang.invoke.CallSite  Throwable
m toString 1  String
m withNameAndType 1 String,java.lang.constant.MethodTypeDesc java.lang.constant.DynamicCallSiteDesc
v of 9 java.lang.constant.DirectMethodHandleDesc,String,java.lang.constant.MethodTypeDesc,[java.lang.constant.ConstantDesc java.lang.constant.DynamicCallSiteDesc
v withArgs 1 [java.lang.constant.ConstantDesc java.lang.constant.DynamicCallSiteDesc
#java.lang.constant.DynamicConstantDesc class 401 T Object java.lang.constant.ConstantDesc
m bootstrapArgs 1  [java.lang.constant.ConstantDesc
m bootstrapArgsList 1  java.util.List<java.lang.constant.ConstantDesc>
m bootstrapMethod 1  java.lang.constant.DirectMethodHandleDesc
m constantName 1  String
m constantType 1  java.lang.constant.ClassDesc
m equals 11 Object boolean
m hashCode 11  int
m of 9 java.lang.constant.DirectMethodHandleDesc java.lang.constant.DynamicConstantDesc<'T> T
m ofCanonical 9 java.lang.constant.DirectMethodHandleDesc,String,java.lang.constant.ClassDesc,[java.lang.constant.ConstantDesc java.lang.constant.ConstantDesc T
m resolveConstantDesc 1 java.lang.invoke.MethodHandles$Lookup 'T  ReflectiveOperationException
m toString 1  String
v <init> 4 java.lang.constant.DirectMethodHandleDesc,String,java.lang.constant.ClassDesc,[java.lang.constant.ConstantDesc void
v of 9 java.lang.constant.DirectMethodHandleDesc,[java.lang.constant.ConstantDesc java.lang.constant.DynamicConstantDesc<'T> T
v ofNamed 9 java.lang.constant.DirectMethodHandleDesc,String,java.lang.constant.ClassDesc,[java.lang.constant.ConstantDesc java.lang.constant.DynamicConstantDesc<'T> T
#java.lang.constant.MethodHandleDesc interface 401   java.lang.constant.ConstantDesc
m asType 1001 java.lang.constant.MethodTypeDesc java.lang.constant.MethodHandleDesc
m equals 401 Object boolean
m invocationType 401  java.lang.constant.MethodTypeDesc
m of 9 java.lang.constant.DirectMethodHandleDesc$Kind,java.lang.constant.ClassDesc,String,String java.lang.constant.DirectMethodHandleDesc
m ofField 9 java.lang.constant.DirectMethodHandleDesc$Kind,java.lang.constant.ClassDesc,String,java.lang.constant.ClassDesc java.lang.constant.DirectMethodHandleDesc
m ofMethod 9 java.lang.constant.DirectMethodHandleDesc$Kind,java.lang.constant.ClassDesc,String,java.lang.constant.MethodTypeDesc java.lang.constant.DirectMethodHandleDesc
v ofConstructor 9 java.lang.constant.ClassDesc,[java.lang.constant.ClassDesc java.lang.constant.DirectMethodHandleDesc
#java.lang.constant.MethodTypeDesc interface 401   java.lang.constant.ConstantDesc,java.lang.invoke.TypeDescriptor$OfMethod<java.lang.constant.ClassDesc,java.lang.constant.MethodTypeDesc>
m changeParameterType 401 int,java.lang.constant.ClassDesc java.lang.constant.MethodTypeDesc
m changeReturnType 401 java.lang.constant.ClassDesc java.lang.constant.MethodTypeDesc
m descriptorString 1001  String
m displayDescriptor 1001  String
m dropParameterTypes 401 int,int java.lang.constant.MethodTypeDesc
m equals 401 Object boolean
m ofDescriptor 9 String java.lang.constant.MethodTypeDesc
m parameterArray 401  [java.lang.constant.ClassDesc
m parameterCount 401  int
m parameterList 401  java.util.List<java.lang.constant.ClassDesc>
m parameterType 401 int java.lang.constant.ClassDesc
m returnType 401  java.lang.constant.ClassDesc
v insertParameterTypes 401 int,[java.lang.constant.ClassDesc java.lang.constant.MethodTypeDesc
v of 9 java.lang.constant.ClassDesc,[java.lang.constant.ClassDesc java.lang.constant.MethodTypeDesc
#java.lang.invoke.CallSite class 401  Object
m dynamicInvoker 401  java.lang.invoke.MethodHandle
m getTarget 401  java.lang.invoke.MethodHandle
m setTarget 401 java.lang.invoke.MethodHandle void
m type 1  java.lang.invoke.MethodType
#java.lang.invoke.ConstantBootstraps class 11  Object
m arrayVarHandle 9 java.lang.invoke.MethodHandles$Lookup,String,Class<java.lang.invoke.VarHandle>,Class<?> java.lang.invoke.VarHandle
m enumConstant 9 java.lang.invoke.MethodHandles$Lookup,String,Class<'E> 'E E:Enum<'E>
m explicitCast 9 java.lang.invoke.MethodHandles$Lookup,String,Class<?>,Object Object  ClassCastException
m fieldVarHandle 9 java.lang.invoke.MethodHandles$Lookup,String,Class<java.lang.invoke.VarHandle>,Class<?>,Class<?> java.lang.invoke.VarHandle
m getStaticFinal 9 java.lang.invoke.MethodHandles$Lookup,String,Class<?> Object
m getStaticFinal 9 java.lang.invoke.MethodHandles$Lookup,String,Class<?>,Class<?> Object
m nullConstant 9 java.lang.invoke.MethodHandles$Lookup,String,Class<?> Object
m primitiveClass 9 java.lang.invoke.MethodHandles$Lookup,String,Class<?> Class<?>
m staticFieldVarHandle 9 java.lang.invoke.MethodHandles$Lookup,String,Class<java.lang.invoke.VarHandle>,Class<?>,Class<?> java.lang.invoke.VarHandle
v invoke 9 java.lang.invoke.MethodHandles$Lookup,String,Class<?>,java.lang.invoke.MethodHandle,[Object Object  Throwable
#java.lang.invoke.ConstantCallSite class 1  java.lang.invoke.CallSite
m <init> 1 java.lang.invoke.MethodHandle void
m <init> 4 java.lang.invoke.MethodType,java.lang.invoke.MethodHandle void  Throwable
m dynamicInvoker 11  java.lang.invoke.MethodHandle
m getTarget 11  java.lang.invoke.MethodHandle
m setTarget 11 java.lang.invoke.MethodHandle void
#java.lang.invoke.LambdaConversionException class 1  Exception
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 String,Throwable,boolean,boolean void
m <init> 1 Throwable void
#java.lang.invoke.LambdaMetafactory class 11  Object
f FLAG_BRIDGES 19 int =4
f FLAG_MARKERS 19 int =2
f FLAG_SERIALIZABLE 19 int =1
m metafactory 9 java.lang.invoke.MethodHandles$Lookup,String,java.lang.invoke.MethodType,java.lang.invoke.MethodType,java.lang.invoke.MethodHandle,java.lang.invoke.MethodType java.lang.invoke.CallSite  java.lang.invoke.LambdaConversionException
v altMetafactory 9 java.lang.invoke.MethodHandles$Lookup,String,java.lang.invoke.MethodType,[Object java.lang.invoke.CallSite  java.lang.invoke.LambdaConversionException
#java.lang.invoke.MethodHandle class 401  Object java.lang.constant.Constable
m asCollector 1 Class<?>,int java.lang.invoke.MethodHandle
m asCollector 1 int,Class<?>,int java.lang.invoke.MethodHandle
m asFixedArity 1  java.lang.invoke.MethodHandle
m asSpreader 1 Class<?>,int java.lang.invoke.MethodHandle
m asSpreader 1 int,Class<?>,int java.lang.invoke.MethodHandle
m asType 1 java.lang.invoke.MethodType java.lang.invoke.MethodHandle
m asVarargsCollector 1 Class<?> java.lang.invoke.MethodHandle
m bindTo 1 Object java.lang.invoke.MethodHandle
m describeConstable 1  java.util.Optional<java.lang.constant.MethodHandleDesc>
m invokeWithArguments 1 java.util.List<?> Object  Throwable
m isVarargsCollector 1  boolean
m toString 1  String
m type 1  java.lang.invoke.MethodType
m withVarargs 1 boolean java.lang.invoke.MethodHandle
v invoke 11 [Object Object  Throwable
v invokeExact 11 [Object Object  Throwable
v invokeWithArguments 1 [Object Object  Throwable
#java.lang.invoke.MethodHandleInfo interface 401
f REF_getField 19 int =1
f REF_getStatic 19 int =2
f REF_invokeInterface 19 int =9
f REF_invokeSpecial 19 int =7
f REF_invokeStatic 19 int =6
f REF_invokeVirtual 19 int =5
f REF_newInvokeSpecial 19 int =8
f REF_putField 19 int =3
f REF_putStatic 19 int =4
m getDeclaringClass 401  Class<?>
m getMethodType 401  java.lang.invoke.MethodType
m getModifiers 401  int
m getName 401  String
m getReferenceKind 401  int
m isVarArgs 1001  boolean
m referenceKindToString 9 int String
m reflectAs 401 Class<'T>,java.lang.invoke.MethodHandles$Lookup 'T T:java.lang.reflect.Member
m toString 9 int,Class<?>,String,java.lang.invoke.MethodType String
#java.lang.invoke.MethodHandleProxies class 1  Object
m asInterfaceInstance 9 Class<'T>,java.lang.invoke.MethodHandle 'T T
m isWrapperInstance 9 Object boolean
m wrapperInstanceTarget 9 Object java.lang.invoke.MethodHandle
m wrapperInstanceType 9 Object Class<?>
#java.lang.invoke.MethodHandles class 1  Object
c Lookup
m arrayConstructor 9 Class<?> java.lang.invoke.MethodHandle  IllegalArgumentException
m arrayElementGetter 9 Class<?> java.lang.invoke.MethodHandle  IllegalArgumentException
m arrayElementSetter 9 Class<?> java.lang.invoke.MethodHandle  IllegalArgumentException
m arrayElementVarHandle 9 Class<?> java.lang.invoke.VarHandle  IllegalArgumentException
m arrayLength 9 Class<?> java.lang.invoke.MethodHandle  IllegalArgumentException
m byteArrayViewVarHandle 9 Class<?>,java.nio.ByteOrder java.lang.invoke.VarHandle  IllegalArgumentException
m byteBufferViewVarHandle 9 Class<?>,java.nio.ByteOrder java.lang.invoke.VarHandle  IllegalArgumentException
m catchException 9 java.lang.invoke.MethodHandle,Class<+Throwable>,java.lang.invoke.MethodHandle java.lang.invoke.MethodHandle
m classData 9 java.lang.invoke.MethodHandles$Lookup,String,Class<'T> 'T T IllegalAccessException
m classDataAt 9 java.lang.invoke.MethodHandles$Lookup,String,Class<'T>,int 'T T IllegalAccessException
m collectArguments 9 java.lang.invoke.MethodHandle,int,java.lang.invoke.MethodHandle java.lang.invoke.MethodHandle
m constant 9 Class<?>,Object java.lang.invoke.MethodHandle
m countedLoop 9 java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle java.lang.invoke.MethodHandle
m countedLoop 9 java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle java.lang.invoke.MethodHandle
m doWhileLoop 9 java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle java.lang.invoke.MethodHandle
m dropArguments 9 java.lang.invoke.MethodHandle,int,java.util.List<Class<?>> java.lang.invoke.MethodHandle
m dropArgumentsToMatch 9 java.lang.invoke.MethodHandle,int,java.util.List<Class<?>>,int java.lang.invoke.MethodHandle
m dropReturn 9 java.lang.invoke.MethodHandle java.lang.invoke.MethodHandle
m empty 9 java.lang.invoke.MethodType java.lang.invoke.MethodHandle
m exactInvoker 9 java.lang.invoke.MethodType java.lang.invoke.MethodHandle
m explicitCastArguments 9 java.lang.invoke.MethodHandle,java.lang.invoke.MethodType java.lang.invoke.MethodHandle
m filterReturnValue 9 java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle java.lang.invoke.MethodHandle
m foldArguments 9 java.lang.invoke.MethodHandle,int,java.lang.invoke.MethodHandle java.lang.invoke.MethodHandle
m foldArguments 9 java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle java.lang.invoke.MethodHandle
m guardWithTest 9 java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle java.lang.invoke.MethodHandle
m identity 9 Class<?> java.lang.invoke.MethodHandle
m invoker 9 java.lang.invoke.MethodType java.lang.invoke.MethodHandle
m iteratedLoop 9 java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle java.lang.invoke.MethodHandle
m lookup 9  java.lang.invoke.MethodHandles$Lookup
m privateLookupIn 9 Class<?>,java.lang.invoke.MethodHandles$Lookup java.lang.invoke.MethodHandles$Lookup  IllegalAccessException
m publicLookup 9  java.lang.invoke.MethodHandles$Lookup
m reflectAs 9 Class<'T>,java.lang.invoke.MethodHandle 'T T:java.lang.reflect.Member
m spreadInvoker 9 java.lang.invoke.MethodType,int java.lang.invoke.MethodHandle
m throwException 9 Class<?>,Class<+Throwable> java.lang.invoke.MethodHandle
m tryFinally 9 java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle java.lang.invoke.MethodHandle
m varHandleExactInvoker 9 java.lang.invoke.VarHandle$AccessMode,java.lang.invoke.MethodType java.lang.invoke.MethodHandle
m varHandleInvoker 9 java.lang.invoke.VarHandle$AccessMode,java.lang.invoke.MethodType java.lang.invoke.MethodHandle
m whileLoop 9 java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle java.lang.invoke.MethodHandle
m zero 9 Class<?> java.lang.invoke.MethodHandle
v dropArguments 9 java.lang.invoke.MethodHandle,int,[Class<?> java.lang.invoke.MethodHandle
v filterArguments 9 java.lang.invoke.MethodHandle,int,[java.lang.invoke.MethodHandle java.lang.invoke.MethodHandle
v insertArguments 9 java.lang.invoke.MethodHandle,int,[Object java.lang.invoke.MethodHandle
v loop 9 [[java.lang.invoke.MethodHandle java.lang.invoke.MethodHandle
v permuteArguments 9 java.lang.invoke.MethodHandle,java.lang.invoke.MethodType,[int java.lang.invoke.MethodHandle
v tableSwitch 9 java.lang.invoke.MethodHandle,[java.lang.invoke.MethodHandle java.lang.invoke.MethodHandle
#java.lang.invoke.MethodHandles$Lookup class 19  Object
c ClassOption
f MODULE 19 int =16
f ORIGINAL 19 int =64
f PACKAGE 19 int =8
f PRIVATE 19 int =2
f PROTECTED 19 int =4
f PUBLIC 19 int =1
f UNCONDITIONAL 19 int =32
m accessClass 1 Class<?> Class<?>  IllegalAccessException
m bind 1 Object,String,java.lang.invoke.MethodType java.lang.invoke.MethodHandle  NoSuchMethodException,IllegalAccessException
m defineClass 1 [byte Class<?>  IllegalAccessException
m dropLookupMode 1 int java.lang.invoke.MethodHandles$Lookup
m ensureInitialized 1 Class<?> Class<?>  IllegalAccessException
m findClass 1 String Class<?>  ClassNotFoundException,IllegalAccessException
m findConstructor 1 Class<?>,java.lang.invoke.MethodType java.lang.invoke.MethodHandle  NoSuchMethodException,IllegalAccessException
m findGetter 1 Class<?>,String,Class<?> java.lang.invoke.MethodHandle  NoSuchFieldException,IllegalAccessException
m findSetter 1 Class<?>,String,Class<?> java.lang.invoke.MethodHandle  NoSuchFieldException,IllegalAccessException
m findSpecial 1 Class<?>,String,java.lang.invoke.MethodType,Class<?> java.lang.invoke.MethodHandle  NoSuchMethodException,IllegalAccessException
m findStatic 1 Class<?>,String,java.lang.invoke.MethodType java.lang.invoke.MethodHandle  NoSuchMethodException,IllegalAccessException
m findStaticGetter 1 Class<?>,String,Class<?> java.lang.invoke.MethodHandle  NoSuchFieldException,IllegalAccessException
m findStaticSetter 1 Class<?>,String,Class<?> java.lang.invoke.MethodHandle  NoSuchFieldException,IllegalAccessException
m findStaticVarHandle 1 Class<?>,String,Class<?> java.lang.invoke.VarHandle  NoSuchFieldException,IllegalAccessException
m findVarHandle 1 Class<?>,String,Class<?> java.lang.invoke.VarHandle  NoSuchFieldException,IllegalAccessException
m findVirtual 1 Class<?>,String,java.lang.invoke.MethodType java.lang.invoke.MethodHandle  NoSuchMethodException,IllegalAccessException
m hasFullPrivilegeAccess 1  boolean
m hasPrivateAccess 1  boolean
m in 1 Class<?> java.lang.invoke.MethodHandles$Lookup
m lookupClass 1  Class<?>
m lookupModes 1  int
m previousLookupClass 1  Class<?>
m revealDirect 1 java.lang.invoke.MethodHandle java.lang.invoke.MethodHandleInfo
m toString 1  String
m unreflect 1 java.lang.reflect.Method java.lang.invoke.MethodHandle  IllegalAccessException
m unreflectConstructor 1 java.lang.reflect.Constructor<?> java.lang.invoke.MethodHandle  IllegalAccessException
m unreflectGetter 1 java.lang.reflect.Field java.lang.invoke.MethodHandle  IllegalAccessException
m unreflectSetter 1 java.lang.reflect.Field java.lang.invoke.MethodHandle  IllegalAccessException
m unreflectSpecial 1 java.lang.reflect.Method,Class<?> java.lang.invoke.MethodHandle  IllegalAccessException
m unreflectVarHandle 1 java.lang.reflect.Field java.lang.invoke.VarHandle  IllegalAccessException
v defineHiddenClass 1 [byte,boolean,[java.lang.invoke.MethodHandles$Lookup$ClassOption java.lang.invoke.MethodHandles$Lookup  IllegalAccessException
v defineHiddenClassWithClassData 1 [byte,Object,boolean,[java.lang.invoke.MethodHandles$Lookup$ClassOption java.lang.invoke.MethodHandles$Lookup  IllegalAccessException
#java.lang.invoke.MethodHandles$Lookup$ClassOption enum 19  Enum<java.lang.invoke.MethodHandles$Lookup$ClassOption>
m valueOf 9 String java.lang.invoke.MethodHandles$Lookup$ClassOption
m values 9  [java.lang.invoke.MethodHandles$Lookup$ClassOption
e NESTMATE
e STRONG
#java.lang.invoke.MethodType class 11  Object java.lang.constant.Constable,java.lang.invoke.TypeDescriptor$OfMethod<Class<?>,java.lang.invoke.MethodType>,java.io.Serializable
m appendParameterTypes 1 java.util.List<Class<?>> java.lang.invoke.MethodType
m changeParameterType 1 int,Class<?> java.lang.invoke.MethodType
m changeReturnType 1 Class<?> java.lang.invoke.MethodType
m describeConstable 1  java.util.Optional<java.lang.constant.MethodTypeDesc>
m descriptorString 1  String
m dropParameterTypes 1 int,int java.lang.invoke.MethodType
m equals 1 Object boolean
m erase 1  java.lang.invoke.MethodType
m fromMethodDescriptorString 9 String,ClassLoader java.lang.invoke.MethodType  IllegalArgumentException,TypeNotPresentException
m generic 1  java.lang.invoke.MethodType
m genericMethodType 9 int java.lang.invoke.MethodType
m genericMethodType 9 int,boolean java.lang.invoke.MethodType
m hasPrimitives 1  boolean
m hasWrappers 1  boolean
m hashCode 1  int
m insertParameterTypes 1 int,java.util.List<Class<?>> java.lang.invoke.MethodType
m lastParameterType 1  Class<?>
m methodType 9 Class<?> java.lang.invoke.MethodType
m methodType 9 Class<?>,Class<?> java.lang.invoke.MethodType
m methodType 9 Class<?>,[Class<?> java.lang.invoke.MethodType
m methodType 9 Class<?>,java.lang.invoke.MethodType java.lang.invoke.MethodType
m methodType 9 Class<?>,java.util.List<Class<?>> java.lang.invoke.MethodType
m parameterArray 1  [Class<?>
m parameterCount 1  int
m parameterList 1  java.util.List<Class<?>>
m parameterType 1 int Class<?>
m returnType 1  Class<?>
m toMethodDescriptorString 1  String
m toString 1  String
m unwrap 1  java.lang.invoke.MethodType
m wrap 1  java.lang.invoke.MethodType
v appendParameterTypes 1 [Class<?> java.lang.invoke.MethodType
v insertParameterTypes 1 int,[Class<?> java.lang.invoke.MethodType
v methodType 9 Class<?>,Class<?>,[Class<?> java.lang.invoke.MethodType
#java.lang.invoke.MutableCallSite class 1  java.lang.invoke.CallSite
m <init> 1 java.lang.invoke.MethodHandle void
m <init> 1 java.lang.invoke.MethodType void
m dynamicInvoker 11  java.lang.invoke.MethodHandle
m getTarget 11  java.lang.invoke.MethodHandle
m setTarget 1 java.lang.invoke.MethodHandle void
m syncAll 9 [java.lang.invoke.MutableCallSite void
#java.lang.invoke.SerializedLambda class 11  Object java.io.Serializable
m <init> 1 Class<?>,String,String,String,int,String,String,String,String,[Object void
m getCapturedArg 1 int Object
m getCapturedArgCount 1  int
m getCapturingClass 1  String
m getFunctionalInterfaceClass 1  String
m getFunctionalInterfaceMethodName 1  String
m getFunctionalInterfaceMethodSignature 1  String
m getImplClass 1  String
m getImplMethodKind 1  int
m getImplMethodName 1  String
m getImplMethodSignature 1  String
m getInstantiatedMethodType 11  String
m toString 1  String
#java.lang.invoke.StringConcatException class 1  Exception
m <init> 1 String void
m <init> 1 String,Throwable void
#java.lang.invoke.StringConcatFactory class 11  Object
m makeConcat 9 java.lang.invoke.MethodHandles$Lookup,String,java.lang.invoke.MethodType java.lang.invoke.CallSite  java.lang.invoke.StringConcatException
v makeConcatWithConstants 9 java.lang.invoke.MethodHandles$Lookup,String,java.lang.invoke.MethodType,String,[Object java.lang.invoke.CallSite  java.lang.invoke.StringConcatException
#java.lang.invoke.SwitchPoint class 1  Object
m <init> 1  void
m guardWithTest 1 java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle java.lang.invoke.MethodHandle
m hasBeenInvalidated 1  boolean
m invalidateAll 9 [java.lang.invoke.SwitchPoint void
#java.lang.invoke.TypeDescriptor interface 401
c OfField
c OfMethod
m descriptorString 401  String
#java.lang.invoke.TypeDescriptor$OfField interface 409 F:java.lang.invoke.TypeDescriptor$OfField<'F>  java.lang.invoke.TypeDescriptor
m arrayType 401  'F
m componentType 401  'F
m isArray 401  boolean
m isPrimitive 401  boolean
#java.lang.invoke.TypeDescriptor$OfMethod interface 409 F:java.lang.invoke.TypeDescriptor$OfField<'F>;M:java.lang.invoke.TypeDescriptor$OfMethod<'F,'M>  java.lang.invoke.TypeDescriptor
m changeParameterType 401 int,'F 'M
m changeReturnType 401 'F 'M
m dropParameterTypes 401 int,int 'M
m parameterArray 401  ['F
m parameterCount 401  int
m parameterList 401  java.util.List<'F>
m parameterType 401 int 'F
m returnType 401  'F
v insertParameterTypes 401 int,['F 'M
#java.lang.invoke.VarHandle class 401  Object java.lang.constant.Constable
c AccessMode
c VarHandleDesc
m accessModeType 11 java.lang.invoke.VarHandle$AccessMode java.lang.invoke.MethodType
m acquireFence 9  void
m coordinateTypes 1  java.util.List<Class<?>>
m describeConstable 1  java.util.Optional<java.lang.invoke.VarHandle$VarHandleDesc>
m fullFence 9  void
m hasInvokeExactBehavior 1  boolean
m isAccessModeSupported 11 java.lang.invoke.VarHandle$AccessMode boolean
m loadLoadFence 9  void
m releaseFence 9  void
m storeStoreFence 9  void
m toMethodHandle 1 java.lang.invoke.VarHandle$AccessMode java.lang.invoke.MethodHandle
m toString 11  String
m varType 1  Class<?>
m withInvokeBehavior 401  java.lang.invoke.VarHandle
m withInvokeExactBehavior 401  java.lang.invoke.VarHandle
v compareAndExchange 11 [Object Object
v compareAndExchangeAcquire 11 [Object Object
v compareAndExchangeRelease 11 [Object Object
v compareAndSet 11 [Object boolean
v get 11 [Object Object
v getAcquire 11 [Object Object
v getAndAdd 11 [Object Object
v getAndAddAcquire 11 [Object Object
v getAndAddRelease 11 [Object Object
v getAndBitwiseAnd 11 [Object Object
v getAndBitwiseAndAcquire 11 [Object Object
v getAndBitwiseAndRelease 11 [Object Object
v getAndBitwiseOr 11 [Object Object
v getAndBitwiseOrAcquire 11 [Object Object
v getAndBitwiseOrRelease 11 [Object Object
v getAndBitwiseXor 11 [Object Object
v getAndBitwiseXorAcquire 11 [Object Object
v getAndBitwiseXorRelease 11 [Object Object
v getAndSet 11 [Object Object
v getAndSetAcquire 11 [Object Object
v getAndSetRelease 11 [Object Object
v getOpaque 11 [Object Object
v getVolatile 11 [Object Object
v set 11 [Object void
v setOpaque 11 [Object void
v setRelease 11 [Object void
v setVolatile 11 [Object void
v weakCompareAndSet 11 [Object boolean
v weakCompareAndSetAcquire 11 [Object boolean
v weakCompareAndSetPlain 11 [Object boolean
v weakCompareAndSetRelease 11 [Object boolean
#java.lang.invoke.VarHandle$AccessMode enum 19  Enum<java.lang.invoke.VarHandle$AccessMode>
m methodName 1  String
m valueFromMethodName 9 String java.lang.invoke.VarHandle$AccessMode
m valueOf 9 String java.lang.invoke.VarHandle$AccessMode
m values 9  [java.lang.invoke.VarHandle$AccessMode
e GET
e SET
e GET_VOLATILE
e SET_VOLATILE
e GET_ACQUIRE
e SET_RELEASE
e GET_OPAQUE
e SET_OPAQUE
e COMPARE_AND_SET
e COMPARE_AND_EXCHANGE
e COMPARE_AND_EXCHANGE_ACQUIRE
e COMPARE_AND_EXCHANGE_RELEASE
e WEAK_COMPARE_AND_SET_PLAIN
e WEAK_COMPARE_AND_SET
e WEAK_COMPARE_AND_SET_ACQUIRE
e WEAK_COMPARE_AND_SET_RELEASE
e GET_AND_SET
e GET_AND_SET_ACQUIRE
e GET_AND_SET_RELEASE
e GET_AND_ADD
e GET_AND_ADD_ACQUIRE
e GET_AND_ADD_RELEASE
e GET_AND_BITWISE_OR
e GET_AND_BITWISE_OR_RELEASE
e GET_AND_BITWISE_OR_ACQUIRE
e GET_AND_BITWISE_AND
e GET_AND_BITWISE_AND_RELEASE
e GET_AND_BITWISE_AND_ACQUIRE
e GET_AND_BITWISE_XOR
e GET_AND_BITWISE_XOR_RELEASE
e GET_AND_BITWISE_XOR_ACQUIRE
#java.lang.invoke.VarHandle$VarHandleDesc class 19  java.lang.constant.DynamicConstantDesc<java.lang.invoke.VarHandle>
m ofArray 9 java.lang.constant.ClassDesc java.lang.invoke.VarHandle$VarHandleDesc
m ofField 9 java.lang.constant.ClassDesc,String,java.lang.constant.ClassDesc java.lang.invoke.VarHandle$VarHandleDesc
m ofStaticField 9 java.lang.constant.ClassDesc,String,java.lang.constant.ClassDesc java.lang.invoke.VarHandle$VarHandleDesc
m resolveConstantDesc 1 java.lang.invoke.MethodHandles$Lookup java.lang.invoke.VarHandle  ReflectiveOperationException
m toString 1  String
m varType 1  java.lang.constant.ClassDesc
#java.lang.invoke.VolatileCallSite class 1  java.lang.invoke.CallSite
m <init> 1 java.lang.invoke.MethodHandle void
m <init> 1 java.lang.invoke.MethodType void
m dynamicInvoker 11  java.lang.invoke.MethodHandle
m getTarget 11  java.lang.invoke.MethodHandle
m setTarget 1 java.lang.invoke.MethodHandle void
#java.lang.invoke.WrongMethodTypeException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
#java.lang.module.Configuration class 11  Object
m empty 9  java.lang.module.Configuration
m findModule 1 String java.util.Optional<java.lang.module.ResolvedModule>
m modules 1  java.util.Set<java.lang.module.ResolvedModule>
m parents 1  java.util.List<java.lang.module.Configuration>
m resolve 1 java.lang.module.ModuleFinder,java.lang.module.ModuleFinder,java.util.Collection<String> java.lang.module.Configuration
m resolve 9 java.lang.module.ModuleFinder,java.util.List<java.lang.module.Configuration>,java.lang.module.ModuleFinder,java.util.Collection<String> java.lang.module.Configuration
m resolveAndBind 1 java.lang.module.ModuleFinder,java.lang.module.ModuleFinder,java.util.Collection<String> java.lang.module.Configuration
m resolveAndBind 9 java.lang.module.ModuleFinder,java.util.List<java.lang.module.Configuration>,java.lang.module.ModuleFinder,java.util.Collection<String> java.lang.module.Configuration
m toString 1  String
#java.lang.module.FindException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.lang.module.InvalidModuleDescriptorException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
#java.lang.module.ModuleDescriptor class 1  Object Comparable<java.lang.module.ModuleDescriptor>
c Builder
c Exports
c Modifier
c Opens
c Provides
c Requires
c Version
m compareTo 1 java.lang.module.ModuleDescriptor int
m equals 1 Object boolean
m exports 1  java.util.Set<java.lang.module.ModuleDescriptor$Exports>
m hashCode 1  int
m isAutomatic 1  boolean
m isOpen 1  boolean
m mainClass 1  java.util.Optional<String>
m modifiers 1  java.util.Set<java.lang.module.ModuleDescriptor$Modifier>
m name 1  String
m newAutomaticModule 9 String java.lang.module.ModuleDescriptor$Builder
m newModule 9 String java.lang.module.ModuleDescriptor$Builder
m newModule 9 String,java.util.Set<java.lang.module.ModuleDescriptor$Modifier> java.lang.module.ModuleDescriptor$Builder
m newOpenModule 9 String java.lang.module.ModuleDescriptor$Builder
m opens 1  java.util.Set<java.lang.module.ModuleDescriptor$Opens>
m packages 1  java.util.Set<String>
m provides 1  java.util.Set<java.lang.module.ModuleDescriptor$Provides>
m rawVersion 1  java.util.Optional<String>
m read 9 java.io.InputStream java.lang.module.ModuleDescriptor  java.io.IOException
m read 9 java.io.InputStream,java.util.function.Supplier<java.util.Set<String>> java.lang.module.ModuleDescriptor  java.io.IOException
m read 9 java.nio.ByteBuffer java.lang.module.ModuleDescriptor
m read 9 java.nio.ByteBuffer,java.util.function.Supplier<java.util.Set<String>> java.lang.module.ModuleDescriptor
m requires 1  java.util.Set<java.lang.module.ModuleDescriptor$Requires>
m toNameAndVersion 1  String
m toString 1  String
m uses 1  java.util.Set<String>
m version 1  java.util.Optional<java.lang.module.ModuleDescriptor$Version>
#java.lang.module.ModuleDescriptor$Builder class 19  Object
m build 1  java.lang.module.ModuleDescriptor
m exports 1 String java.lang.module.ModuleDescriptor$Builder
m exports 1 String,java.util.Set<String> java.lang.module.ModuleDescriptor$Builder
m exports 1 java.lang.module.ModuleDescriptor$Exports java.lang.module.ModuleDescriptor$Builder
m exports 1 java.util.Set<java.lang.module.ModuleDescriptor$Exports$Modifier>,String java.lang.module.ModuleDescriptor$Builder
m exports 1 java.util.Set<java.lang.module.ModuleDescriptor$Exports$Modifier>,String,java.util.Set<String> java.lang.module.ModuleDescriptor$Builder
m mainClass 1 String java.lang.module.ModuleDescriptor$Builder
m opens 1 String java.lang.module.ModuleDescriptor$Builder
m opens 1 String,java.util.Set<String> java.lang.module.ModuleDescriptor$Builder
m opens 1 java.lang.module.ModuleDescriptor$Opens java.lang.module.ModuleDescriptor$Builder
m opens 1 java.util.Set<java.lang.module.ModuleDescriptor$Opens$Modifier>,String java.lang.module.ModuleDescriptor$Builder
m opens 1 java.util.Set<java.lang.module.ModuleDescriptor$Opens$Modifier>,String,java.util.Set<String> java.lang.module.ModuleDescriptor$Builder
m packages 1 java.util.Set<String> java.lang.module.ModuleDescriptor$Builder
m provides 1 String,java.util.List<String> java.lang.module.ModuleDescriptor$Builder
m provides 1 java.lang.module.ModuleDescriptor$Provides java.lang.module.ModuleDescriptor$Builder
m requires 1 String java.lang.module.ModuleDescriptor$Builder
m requires 1 java.lang.module.ModuleDescriptor$Requires java.lang.module.ModuleDescriptor$Builder
m requires 1 java.util.Set<java.lang.module.ModuleDescriptor$Requires$Modifier>,String java.lang.module.ModuleDescriptor$Builder
m requires 1 java.util.Set<java.lang.module.ModuleDescriptor$Requires$Modifier>,String,java.lang.module.ModuleDescriptor$Version java.lang.module.ModuleDescriptor$Builder
m uses 1 String java.lang.module.ModuleDescriptor$Builder
m version 1 String java.lang.module.ModuleDescriptor$Builder
m version 1 java.lang.module.ModuleDescriptor$Version java.lang.module.ModuleDescriptor$Builder
#java.lang.module.ModuleDescriptor$Exports class 19  Object Comparable<java.lang.module.ModuleDescriptor$Exports>
c Modifier
m compareTo 1 java.lang.module.ModuleDescriptor$Exports int
m equals 1 Object boolean
m hashCode 1  int
m isQualified 1  boolean
m modifiers 1  java.util.Set<java.lang.module.ModuleDescriptor$Exports$Modifier>
m source 1  String
m targets 1  java.util.Set<String>
m toString 1  String
#java.lang.module.ModuleDescriptor$Exports$Modifier enum 19  Enum<java.lang.module.ModuleDescriptor$Exports$Modifier>
m valueOf 9 String java.lang.module.ModuleDescriptor$Exports$Modifier
m values 9  [java.lang.module.ModuleDescriptor$Exports$Modifier
e SYNTHETIC
e MANDATED
#java.lang.module.ModuleDescriptor$Modifier enum 19  Enum<java.lang.module.ModuleDescriptor$Modifier>
m valueOf 9 String java.lang.module.ModuleDescriptor$Modifier
m values 9  [java.lang.module.ModuleDescriptor$Modifier
e OPEN
e AUTOMATIC
e SYNTHETIC
e MANDATED
#java.lang.module.ModuleDescriptor$Opens class 19  Object Comparable<java.lang.module.ModuleDescriptor$Opens>
c Modifier
m compareTo 1 java.lang.module.ModuleDescriptor$Opens int
m equals 1 Object boolean
m hashCode 1  int
m isQualified 1  boolean
m modifiers 1  java.util.Set<java.lang.module.ModuleDescriptor$Opens$Modifier>
m source 1  String
m targets 1  java.util.Set<String>
m toString 1  String
#java.lang.module.ModuleDescriptor$Opens$Modifier enum 19  Enum<java.lang.module.ModuleDescriptor$Opens$Modifier>
m valueOf 9 String java.lang.module.ModuleDescriptor$Opens$Modifier
m values 9  [java.lang.module.ModuleDescriptor$Opens$Modifier
e SYNTHETIC
e MANDATED
#java.lang.module.ModuleDescriptor$Provides class 19  Object Comparable<java.lang.module.ModuleDescriptor$Provides>
m compareTo 1 java.lang.module.ModuleDescriptor$Provides int
m equals 1 Object boolean
m hashCode 1  int
m providers 1  java.util.List<String>
m service 1  String
m toString 1  String
#java.lang.module.ModuleDescriptor$Requires class 19  Object Comparable<java.lang.module.ModuleDescriptor$Requires>
c Modifier
m compareTo 1 java.lang.module.ModuleDescriptor$Requires int
m compiledVersion 1  java.util.Optional<java.lang.module.ModuleDescriptor$Version>
m equals 1 Object boolean
m hashCode 1  int
m modifiers 1  java.util.Set<java.lang.module.ModuleDescriptor$Requires$Modifier>
m name 1  String
m rawCompiledVersion 1  java.util.Optional<String>
m toString 1  String
#java.lang.module.ModuleDescriptor$Requires$Modifier enum 19  Enum<java.lang.module.ModuleDescriptor$Requires$Modifier>
m valueOf 9 String java.lang.module.ModuleDescriptor$Requires$Modifier
m values 9  [java.lang.module.ModuleDescriptor$Requires$Modifier
e TRANSITIVE
e STATIC
e SYNTHETIC
e MANDATED
#java.lang.module.ModuleDescriptor$Version class 19  Object Comparable<java.lang.module.ModuleDescriptor$Version>
m compareTo 1 java.lang.module.ModuleDescriptor$Version int
m equals 1 Object boolean
m hashCode 1  int
m parse 9 String java.lang.module.ModuleDescriptor$Version
m toString 1  String
#java.lang.module.ModuleFinder interface 401
m find 401 String java.util.Optional<java.lang.module.ModuleReference>
m findAll 401  java.util.Set<java.lang.module.ModuleReference>
m ofSystem 9  java.lang.module.ModuleFinder
v compose 9 [java.lang.module.ModuleFinder java.lang.module.ModuleFinder
v of 9 [java.nio.file.Path java.lang.module.ModuleFinder
#java.lang.module.ModuleReader interface 401   java.io.Closeable
m close 401  void  java.io.IOException
m find 401 String java.util.Optional<java.net.URI>  java.io.IOException
m list 401  java.util.stream.Stream<String>  java.io.IOException
m open 1001 String java.util.Optional<java.io.InputStream>  java.io.IOException
m read 1001 String java.util.Optional<java.nio.ByteBuffer>  java.io.IOException
m release 1001 java.nio.ByteBuffer void
#java.lang.module.ModuleReference class 401  Object
m <init> 4 java.lang.module.ModuleDescriptor,java.net.URI void
m descriptor 11  java.lang.module.ModuleDescriptor
m location 11  java.util.Optional<java.net.URI>
m open 401  java.lang.module.ModuleReader  java.io.IOException
#java.lang.module.ResolutionException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.lang.module.ResolvedModule class 11  Object
m configuration 1  java.lang.module.Configuration
m equals 1 Object boolean
m hashCode 1  int
m name 1  String
m reads 1  java.util.Set<java.lang.module.ResolvedModule>
m reference 1  java.lang.module.ModuleReference
m toString 1  String
#java.lang.ref.Cleaner class 11  Object
c Cleanable
m create 9  java.lang.ref.Cleaner
m create 9 java.util.concurrent.ThreadFactory java.lang.ref.Cleaner
m register 1 Object,Runnable java.lang.ref.Cleaner$Cleanable
#java.lang.ref.Cleaner$Cleanable interface 409
m clean 401  void
#java.lang.ref.PhantomReference class 1 T java.lang.ref.Reference<'T>
m <init> 1 'T,java.lang.ref.ReferenceQueue<-'T> void
m get 1  'T
#java.lang.ref.Reference class 401 T Object
m clear 1  void
m clone 4  Object  CloneNotSupportedException
m enqueue 1  boolean
m get 1  'T
m isEnqueued 1  boolean
m reachabilityFence 9 Object void
m refersTo 11 'T boolean
#java.lang.ref.ReferenceQueue class 1 T Object
m <init> 1  void
m poll 1  java.lang.ref.Reference<+'T>
m remove 1  java.lang.ref.Reference<+'T>  InterruptedException
m remove 1 long java.lang.ref.Reference<+'T>  IllegalArgumentException,InterruptedException
#java.lang.ref.SoftReference class 1 T java.lang.ref.Reference<'T>
m <init> 1 'T void
m <init> 1 'T,java.lang.ref.ReferenceQueue<-'T> void
m get 1  'T
#java.lang.ref.WeakReference class 1 T java.lang.ref.Reference<'T>
m <init> 1 'T void
m <init> 1 'T,java.lang.ref.ReferenceQueue<-'T> void
#java.lang.reflect.AccessibleObject class 1  Object java.lang.reflect.AnnotatedElement
m <init> 4  void
m canAccess 11 Object boolean
m getAnnotation 1 Class<'T> 'T T:java.lang.annotation.Annotation
m getAnnotations 1  [java.lang.annotation.Annotation
m getAnnotationsByType 1 Class<'T> ['T T:java.lang.annotation.Annotation
m getDeclaredAnnotation 1 Class<'T> 'T T:java.lang.annotation.Annotation
m getDeclaredAnnotations 1  [java.lang.annotation.Annotation
m getDeclaredAnnotationsByType 1 Class<'T> ['T T:java.lang.annotation.Annotation
m isAccessible 1  boolean
m isAnnotationPresent 1 Class<+java.lang.annotation.Annotation> boolean
m setAccessible 1 boolean void
m setAccessible 9 [java.lang.reflect.AccessibleObject,boolean void
m trySetAccessible 11  boolean
#java.lang.reflect.AnnotatedArrayType interface 401   java.lang.reflect.AnnotatedType
m getAnnotatedGenericComponentType 401  java.lang.reflect.AnnotatedType
m getAnnotatedOwnerType 401  java.lang.reflect.AnnotatedType
#java.lang.reflect.AnnotatedElement interface 401
m getAnnotation 401 Class<'T> 'T T:java.lang.annotation.Annotation
m getAnnotations 401  [java.lang.annotation.Annotation
m getAnnotationsByType 1001 Class<'T> ['T T:java.lang.annotation.Annotation
m getDeclaredAnnotation 1001 Class<'T> 'T T:java.lang.annotation.Annotation
m getDeclaredAnnotations 401  [java.lang.annotation.Annotation
m getDeclaredAnnotationsByType 1001 Class<'T> ['T T:java.lang.annotation.Annotation
m isAnnotationPresent 1001 Class<+java.lang.annotation.Annotation> boolean
#java.lang.reflect.AnnotatedParameterizedType interface 401   java.lang.reflect.AnnotatedType
m getAnnotatedActualTypeArguments 401  [java.lang.reflect.AnnotatedType
m getAnnotatedOwnerType 401  java.lang.reflect.AnnotatedType
#java.lang.reflect.AnnotatedType interface 401   java.lang.reflect.AnnotatedElement
m getAnnotatedOwnerType 1001  java.lang.reflect.AnnotatedType
m getAnnotation 401 Class<'T> 'T T:java.lang.annotation.Annotation
m getAnnotations 401  [java.lang.annotation.Annotation
m getDeclaredAnnotations 401  [java.lang.annotation.Annotation
m getType 401  java.lang.reflect.Type
#java.lang.reflect.AnnotatedTypeVariable interface 401   java.lang.reflect.AnnotatedType
m getAnnotatedBounds 401  [java.lang.reflect.AnnotatedType
m getAnnotatedOwnerType 401  java.lang.reflect.AnnotatedType
#java.lang.reflect.AnnotatedWildcardType interface 401   java.lang.reflect.AnnotatedType
m getAnnotatedLowerBounds 401  [java.lang.reflect.AnnotatedType
m getAnnotatedOwnerType 401  java.lang.reflect.AnnotatedType
m getAnnotatedUpperBounds 401  [java.lang.reflect.AnnotatedType
#java.lang.reflect.Array class 11  Object
m get 9 Object,int Object  IllegalArgumentException,ArrayIndexOutOfBoundsException
m getBoolean 9 Object,int boolean  IllegalArgumentException,ArrayIndexOutOfBoundsException
m getByte 9 Object,int byte  IllegalArgumentException,ArrayIndexOutOfBoundsException
m getChar 9 Object,int char  IllegalArgumentException,ArrayIndexOutOfBoundsException
m getDouble 9 Object,int double  IllegalArgumentException,ArrayIndexOutOfBoundsException
m getFloat 9 Object,int float  IllegalArgumentException,ArrayIndexOutOfBoundsException
m getInt 9 Object,int int  IllegalArgumentException,ArrayIndexOutOfBoundsException
m getLength 9 Object int  IllegalArgumentException
m getLong 9 Object,int long  IllegalArgumentException,ArrayIndexOutOfBoundsException
m getShort 9 Object,int short  IllegalArgumentException,ArrayIndexOutOfBoundsException
m newInstance 9 Class<?>,int Object  NegativeArraySizeException
m set 9 Object,int,Object void  IllegalArgumentException,ArrayIndexOutOfBoundsException
m setBoolean 9 Object,int,boolean void  IllegalArgumentException,ArrayIndexOutOfBoundsException
m setByte 9 Object,int,byte void  IllegalArgumentException,ArrayIndexOutOfBoundsException
m setChar 9 Object,int,char void  IllegalArgumentException,ArrayIndexOutOfBoundsException
m setDouble 9 Object,int,double void  IllegalArgumentException,ArrayIndexOutOfBoundsException
m setFloat 9 Object,int,float void  IllegalArgumentException,ArrayIndexOutOfBoundsException
m setInt 9 Object,int,int void  IllegalArgumentException,ArrayIndexOutOfBoundsException
m setLong 9 Object,int,long void  IllegalArgumentException,ArrayIndexOutOfBoundsException
m setShort 9 Object,int,short void  IllegalArgumentException,ArrayIndexOutOfBoundsException
v newInstance 9 Class<?>,[int Object  IllegalArgumentException,NegativeArraySizeException
#java.lang.reflect.Constructor class 11 T java.lang.reflect.Executable
m equals 1 Object boolean
m getAnnotatedReceiverType 1  java.lang.reflect.AnnotatedType
m getAnnotatedReturnType 1  java.lang.reflect.AnnotatedType
m getAnnotation 1 Class<'T> 'T T:java.lang.annotation.Annotation
m getDeclaredAnnotations 1  [java.lang.annotation.Annotation
m getDeclaringClass 1  Class<'T>
m getExceptionTypes 1  [Class<?>
m getGenericExceptionTypes 1  [java.lang.reflect.Type
m getGenericParameterTypes 1  [java.lang.reflect.Type
m getModifiers 1  int
m getName 1  String
m getParameterAnnotations 1  [[java.lang.annotation.Annotation
m getParameterCount 1  int
m getParameterTypes 1  [Class<?>
m getTypeParameters 1  [java.lang.reflect.TypeVariable<java.lang.reflect.Constructor<'T>>
m hashCode 1  int
m isSynthetic 1  boolean
m isVarArgs 1  boolean
m setAccessible 1 boolean void
m toGenericString 1  String
m toString 1  String
v newInstance 1 [Object 'T  InstantiationException,IllegalAccessException,IllegalArgumentException,java.lang.reflect.InvocationTargetException
#java.lang.reflect.Executable class 401  java.lang.reflect.AccessibleObject java.lang.reflect.Member,java.lang.reflect.GenericDeclaration
m getAnnotatedExceptionTypes 1  [java.lang.reflect.AnnotatedType
m getAnnotatedParameterTypes 1  [java.lang.reflect.AnnotatedType
m getAnnotatedReceiverType 1  java.lang.reflect.AnnotatedType
m getAnnotatedReturnType 401  java.lang.reflect.AnnotatedType
m getAnnotation 1 Class<'T> 'T T:java.lang.annotation.Annotation
m getAnnotationsByType 1 Class<'T> ['T T:java.lang.annotation.Annotation
m getDeclaredAnnotations 1  [java.lang.annotation.Annotation
m getDeclaringClass 401  Class<?>
m getExceptionTypes 401  [Class<?>
m getGenericExceptionTypes 1  [java.lang.reflect.Type
m getGenericParameterTypes 1  [java.lang.reflect.Type
m getModifiers 401  int
m getName 401  String
m getParameterAnnotations 401  [[java.lang.annotation.Annotation
m getParameterCount 1  int
m getParameterTypes 401  [Class<?>
m getParameters 1  [java.lang.reflect.Parameter
m getTypeParameters 401  [java.lang.reflect.TypeVariable<?>
m isSynthetic 1  boolean
m isVarArgs 1  boolean
m toGenericString 401  String
#java.lang.reflect.Field class 11  java.lang.reflect.AccessibleObject java.lang.reflect.Member
m equals 1 Object boolean
m get 1 Object Object  IllegalArgumentException,IllegalAccessException
m getAnnotatedType 1  java.lang.reflect.AnnotatedType
m getAnnotation 1 Class<'T> 'T T:java.lang.annotation.Annotation
m getAnnotationsByType 1 Class<'T> ['T T:java.lang.annotation.Annotation
m getBoolean 1 Object boolean  IllegalArgumentException,IllegalAccessException
m getByte 1 Object byte  IllegalArgumentException,IllegalAccessException
m getChar 1 Object char  IllegalArgumentException,IllegalAccessException
m getDeclaredAnnotations 1  [java.lang.annotation.Annotation
m getDeclaringClass 1  Class<?>
m getDouble 1 Object double  IllegalArgumentException,IllegalAccessException
m getFloat 1 Object float  IllegalArgumentException,IllegalAccessException
m getGenericType 1  java.lang.reflect.Type
m getInt 1 Object int  IllegalArgumentException,IllegalAccessException
m getLong 1 Object long  IllegalArgumentException,IllegalAccessException
m getModifiers 1  int
m getName 1  String
m getShort 1 Object short  IllegalArgumentException,IllegalAccessException
m getType 1  Class<?>
m hashCode 1  int
m isEnumConstant 1  boolean
m isSynthetic 1  boolean
m set 1 Object,Object void  IllegalArgumentException,IllegalAccessException
m setAccessible 1 boolean void
m setBoolean 1 Object,boolean void  IllegalArgumentException,IllegalAccessException
m setByte 1 Object,byte void  IllegalArgumentException,IllegalAccessException
m setChar 1 Object,char void  IllegalArgumentException,IllegalAccessException
m setDouble 1 Object,double void  IllegalArgumentException,IllegalAccessException
m setFloat 1 Object,float void  IllegalArgumentException,IllegalAccessException
m setInt 1 Object,int void  IllegalArgumentException,IllegalAccessException
m setLong 1 Object,long void  IllegalArgumentException,IllegalAccessException
m setShort 1 Object,short void  IllegalArgumentException,IllegalAccessException
m toGenericString 1  String
m toString 1  String
#java.lang.reflect.GenericArrayType interface 401   java.lang.reflect.Type
m getGenericComponentType 401  java.lang.reflect.Type
#java.lang.reflect.GenericDeclaration interface 401   java.lang.reflect.AnnotatedElement
m getTypeParameters 401  [java.lang.reflect.TypeVariable<?>
#java.lang.reflect.GenericSignatureFormatError class 1  ClassFormatError
m <init> 1  void
m <init> 1 String void
#java.lang.reflect.InaccessibleObjectException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
#java.lang.reflect.InvocationHandler interface 401
m invoke 401 Object,java.lang.reflect.Method,[Object Object  Throwable
v invokeDefault 9 Object,java.lang.reflect.Method,[Object Object  Throwable
#java.lang.reflect.InvocationTargetException class 1  ReflectiveOperationException
m <init> 1 Throwable void
m <init> 1 Throwable,String void
m <init> 4  void
m getCause 1  Throwable
m getTargetException 1  Throwable
#java.lang.reflect.MalformedParameterizedTypeException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
#java.lang.reflect.MalformedParametersException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
#java.lang.reflect.Member interface 401
f DECLARED 19 int =1
f PUBLIC 19 int =0
m getDeclaringClass 401  Class<?>
m getModifiers 401  int
m getName 401  String
m isSynthetic 401  boolean
#java.lang.reflect.Method class 11  java.lang.reflect.Executable
m equals 1 Object boolean
m getAnnotatedReturnType 1  java.lang.reflect.AnnotatedType
m getAnnotation 1 Class<'T> 'T T:java.lang.annotation.Annotation
m getDeclaredAnnotations 1  [java.lang.annotation.Annotation
m getDeclaringClass 1  Class<?>
m getDefaultValue 1  Object
m getExceptionTypes 1  [Class<?>
m getGenericExceptionTypes 1  [java.lang.reflect.Type
m getGenericParameterTypes 1  [java.lang.reflect.Type
m getGenericReturnType 1  java.lang.reflect.Type
m getModifiers 1  int
m getName 1  String
m getParameterAnnotations 1  [[java.lang.annotation.Annotation
m getParameterCount 1  int
m getParameterTypes 1  [Class<?>
m getReturnType 1  Class<?>
m getTypeParameters 1  [java.lang.reflect.TypeVariable<java.lang.reflect.Method>
m hashCode 1  int
m isBridge 1  boolean
m isDefault 1  boolean
m isSynthetic 1  boolean
m isVarArgs 1  boolean
m setAccessible 1 boolean void
m toGenericString 1  String
m toString 1  String
v invoke 1 Object,[Object Object  IllegalAccessException,IllegalArgumentException,java.lang.reflect.InvocationTargetException
#java.lang.reflect.Modifier class 1  Object
f ABSTRACT 19 int =1024
f FINAL 19 int =16
f INTERFACE 19 int =512
f NATIVE 19 int =256
f PRIVATE 19 int =2
f PROTECTED 19 int =4
f PUBLIC 19 int =1
f STATIC 19 int =8
f STRICT 19 int =2048
f SYNCHRONIZED 19 int =32
f TRANSIENT 19 int =128
f VOLATILE 19 int =64
m classModifiers 9  int
m constructorModifiers 9  int
m fieldModifiers 9  int
m interfaceModifiers 9  int
m isAbstract 9 int boolean
m isFinal 9 int boolean
m isInterface 9 int boolean
m isNative 9 int boolean
m isPrivate 9 int boolean
m isProtected 9 int boolean
m isPublic 9 int boolean
m isStatic 9 int boolean
m isStrict 9 int boolean
m isSynchronized 9 int boolean
m isTransient 9 int boolean
m isVolatile 9 int boolean
m methodModifiers 9  int
m parameterModifiers 9  int
m toString 9 int String
#java.lang.reflect.Parameter class 11  Object java.lang.reflect.AnnotatedElement
m equals 1 Object boolean
m getAnnotatedType 1  java.lang.reflect.AnnotatedType
m getAnnotation 1 Class<'T> 'T T:java.lang.annotation.Annotation
m getAnnotations 1  [java.lang.annotation.Annotation
m getAnnotationsByType 1 Class<'T> ['T T:java.lang.annotation.Annotation
m getDeclaredAnnotation 1 Class<'T> 'T T:java.lang.annotation.Annotation
m getDeclaredAnnotations 1  [java.lang.annotation.Annotation
m getDeclaredAnnotationsByType 1 Class<'T> ['T T:java.lang.annotation.Annotation
m getDeclaringExecutable 1  java.lang.reflect.Executable
m getModifiers 1  int
m getName 1  String
m getParameterizedType 1  java.lang.reflect.Type
m getType 1  Class<?>
m hashCode 1  int
m isImplicit 1  boolean
m isNamePresent 1  boolean
m isSynthetic 1  boolean
m isVarArgs 1  boolean
m toString 1  String
#java.lang.reflect.ParameterizedType interface 401   java.lang.reflect.Type
m getActualTypeArguments 401  [java.lang.reflect.Type
m getOwnerType 401  java.lang.reflect.Type
m getRawType 401  java.lang.reflect.Type
#java.lang.reflect.Proxy class 1  Object java.io.Serializable
f h 4 java.lang.reflect.InvocationHandler
m <init> 4 java.lang.reflect.InvocationHandler void
m getInvocationHandler 9 Object java.lang.reflect.InvocationHandler  IllegalArgumentException
m isProxyClass 9 Class<?> boolean
m newProxyInstance 9 ClassLoader,[Class<?>,java.lang.reflect.InvocationHandler Object
v getProxyClass 9 ClassLoader,[Class<?> Class<?>  IllegalArgumentException
#java.lang.reflect.RecordComponent class 11  Object java.lang.reflect.AnnotatedElement
m getAccessor 1  java.lang.reflect.Method
m getAnnotatedType 1  java.lang.reflect.AnnotatedType
m getAnnotation 1 Class<'T> 'T T:java.lang.annotation.Annotation
m getAnnotations 1  [java.lang.annotation.Annotation
m getDeclaredAnnotations 1  [java.lang.annotation.Annotation
m getDeclaringRecord 1  Class<?>
m getGenericSignature 1  String
m getGenericType 1  java.lang.reflect.Type
m getName 1  String
m getType 1  Class<?>
m toString 1  String
#java.lang.reflect.ReflectPermission class 11  java.security.BasicPermission
m <init> 1 String void
m <init> 1 String,String void
#java.lang.reflect.Type interface 401
m getTypeName 1001  String
#java.lang.reflect.TypeVariable interface 401 D:java.lang.reflect.GenericDeclaration  java.lang.reflect.Type,java.lang.reflect.AnnotatedElement
m getAnnotatedBounds 401  [java.lang.reflect.AnnotatedType
m getBounds 401  [java.lang.reflect.Type
m getGenericDeclaration 401  'D
m getName 401  String
#java.lang.reflect.UndeclaredThrowableException class 1  RuntimeException
m <init> 1 Throwable void
m <init> 1 Throwable,String void
m getUndeclaredThrowable 1  Throwable
#java.lang.reflect.WildcardType interface 401   java.lang.reflect.Type
m getLowerBounds 401  [java.lang.reflect.Type
m getUpperBounds 401  [java.lang.reflect.Type
#java.lang.runtime.ObjectMethods class 1  Object
v bootstrap 9 java.lang.invoke.MethodHandles$Lookup,String,java.lang.invoke.TypeDescriptor,Class<?>,String,[java.lang.invoke.MethodHandle Object  Throwable
#java.lang.runtime.SwitchBootstraps class 1  Object
v enumSwitch 9 java.lang.invoke.MethodHandles$Lookup,String,java.lang.invoke.MethodType,[Object java.lang.invoke.CallSite
v typeSwitch 9 java.lang.invoke.MethodHandles$Lookup,String,java.lang.invoke.MethodType,[Object java.lang.invoke.CallSite
#java.math.BigDecimal class 1  Number Comparable<java.math.BigDecimal>
f ONE 19 java.math.BigDecimal
f ROUND_CEILING 19 int =2
f ROUND_DOWN 19 int =1
f ROUND_FLOOR 19 int =3
f ROUND_HALF_DOWN 19 int =5
f ROUND_HALF_EVEN 19 int =6
f ROUND_HALF_UP 19 int =4
f ROUND_UNNECESSARY 19 int =7
f ROUND_UP 19 int =0
f TEN 19 java.math.BigDecimal
f ZERO 19 java.math.BigDecimal
m <init> 1 String void
m <init> 1 String,java.math.MathContext void
m <init> 1 [char void
m <init> 1 [char,int,int void
m <init> 1 [char,int,int,java.math.MathContext void
m <init> 1 [char,java.math.MathContext void
m <init> 1 double void
m <init> 1 double,java.math.MathContext void
m <init> 1 int void
m <init> 1 int,java.math.MathContext void
m <init> 1 java.math.BigInteger void
m <init> 1 java.math.BigInteger,int void
m <init> 1 java.math.BigInteger,int,java.math.MathContext void
m <init> 1 java.math.BigInteger,java.math.MathContext void
m <init> 1 long void
m <init> 1 long,java.math.MathContext void
m abs 1  java.math.BigDecimal
m abs 1 java.math.MathContext java.math.BigDecimal
m add 1 java.math.BigDecimal java.math.BigDecimal
m add 1 java.math.BigDecimal,java.math.MathContext java.math.BigDecimal
m byteValueExact 1  byte
m compareTo 1 java.math.BigDecimal int
m divide 1 java.math.BigDecimal java.math.BigDecimal
m divide 1 java.math.BigDecimal,int java.math.BigDecimal
m divide 1 java.math.BigDecimal,int,int java.math.BigDecimal
m divide 1 java.math.BigDecimal,int,java.math.RoundingMode java.math.BigDecimal
m divide 1 java.math.BigDecimal,java.math.MathContext java.math.BigDecimal
m divide 1 java.math.BigDecimal,java.math.RoundingMode java.math.BigDecimal
m divideAndRemainder 1 java.math.BigDecimal [java.math.BigDecimal
m divideAndRemainder 1 java.math.BigDecimal,java.math.MathContext [java.math.BigDecimal
m divideToIntegralValue 1 java.math.BigDecimal java.math.BigDecimal
m divideToIntegralValue 1 java.math.BigDecimal,java.math.MathContext java.math.BigDecimal
m doubleValue 1  double
m equals 1 Object boolean
m floatValue 1  float
m hashCode 1  int
m intValue 1  int
m intValueExact 1  int
m longValue 1  long
m longValueExact 1  long
m max 1 java.math.BigDecimal java.math.BigDecimal
m min 1 java.math.BigDecimal java.math.BigDecimal
m movePointLeft 1 int java.math.BigDecimal
m movePointRight 1 int java.math.BigDecimal
m multiply 1 java.math.BigDecimal java.math.BigDecimal
m multiply 1 java.math.BigDecimal,java.math.MathContext java.math.BigDecimal
m negate 1  java.math.BigDecimal
m negate 1 java.math.MathContext java.math.BigDecimal
m plus 1  java.math.BigDecimal
m plus 1 java.math.MathContext java.math.BigDecimal
m pow 1 int java.math.BigDecimal
m pow 1 int,java.math.MathContext java.math.BigDecimal
m precision 1  int
m remainder 1 java.math.BigDecimal java.math.BigDecimal
m remainder 1 java.math.BigDecimal,java.math.MathContext java.math.BigDecimal
m round 1 java.math.MathContext java.math.BigDecimal
m scale 1  int
m scaleByPowerOfTen 1 int java.math.BigDecimal
m setScale 1 int java.math.BigDecimal
m setScale 1 int,int java.math.BigDecimal
m setScale 1 int,java.math.RoundingMode java.math.BigDecimal
m shortValueExact 1  short
m signum 1  int
m sqrt 1 java.math.MathContext java.math.BigDecimal
m stripTrailingZeros 1  java.math.BigDecimal
m subtract 1 java.math.BigDecimal java.math.BigDecimal
m subtract 1 java.math.BigDecimal,java.math.MathContext java.math.BigDecimal
m toBigInteger 1  java.math.BigInteger
m toBigIntegerExact 1  java.math.BigInteger
m toEngineeringString 1  String
m toPlainString 1  String
m toString 1  String
m ulp 1  java.math.BigDecimal
m unscaledValue 1  java.math.BigInteger
m valueOf 9 double java.math.BigDecimal
m valueOf 9 long java.math.BigDecimal
m valueOf 9 long,int java.math.BigDecimal
#java.math.BigInteger class 1  Number Comparable<java.math.BigInteger>
f ONE 19 java.math.BigInteger
f TEN 19 java.math.BigInteger
f TWO 19 java.math.BigInteger
f ZERO 19 java.math.BigInteger
m <init> 1 String void
m <init> 1 String,int void
m <init> 1 [byte void
m <init> 1 [byte,int,int void
m <init> 1 int,[byte void
m <init> 1 int,[byte,int,int void
m <init> 1 int,int,java.util.Random void
m <init> 1 int,java.util.Random void
m abs 1  java.math.BigInteger
m add 1 java.math.BigInteger java.math.BigInteger
m and 1 java.math.BigInteger java.math.BigInteger
m andNot 1 java.math.BigInteger java.math.BigInteger
m bitCount 1  int
m bitLength 1  int
m byteValueExact 1  byte
m clearBit 1 int java.math.BigInteger
m compareTo 1 java.math.BigInteger int
m divide 1 java.math.BigInteger java.math.BigInteger
m divideAndRemainder 1 java.math.BigInteger [java.math.BigInteger
m doubleValue 1  double
m equals 1 Object boolean
m flipBit 1 int java.math.BigInteger
m floatValue 1  float
m gcd 1 java.math.BigInteger java.math.BigInteger
m getLowestSetBit 1  int
m hashCode 1  int
m intValue 1  int
m intValueExact 1  int
m isProbablePrime 1 int boolean
m longValue 1  long
m longValueExact 1  long
m max 1 java.math.BigInteger java.math.BigInteger
m min 1 java.math.BigInteger java.math.BigInteger
m mod 1 java.math.BigInteger java.math.BigInteger
m modInverse 1 java.math.BigInteger java.math.BigInteger
m modPow 1 java.math.BigInteger,java.math.BigInteger java.math.BigInteger
m multiply 1 java.math.BigInteger java.math.BigInteger
m negate 1  java.math.BigInteger
m nextProbablePrime 1  java.math.BigInteger
m not 1  java.math.BigInteger
m or 1 java.math.BigInteger java.math.BigInteger
m pow 1 int java.math.BigInteger
m probablePrime 9 int,java.util.Random java.math.BigInteger
m remainder 1 java.math.BigInteger java.math.BigInteger
m setBit 1 int java.math.BigInteger
m shiftLeft 1 int java.math.BigInteger
m shiftRight 1 int java.math.BigInteger
m shortValueExact 1  short
m signum 1  int
m sqrt 1  java.math.BigInteger
m sqrtAndRemainder 1  [java.math.BigInteger
m subtract 1 java.math.BigInteger java.math.BigInteger
m testBit 1 int boolean
m toByteArray 1  [byte
m toString 1  String
m toString 1 int String
m valueOf 9 long java.math.BigInteger
m xor 1 java.math.BigInteger java.math.BigInteger
#java.math.MathContext class 11  Object java.io.Serializable
f DECIMAL128 19 java.math.MathContext
f DECIMAL32 19 java.math.MathContext
f DECIMAL64 19 java.math.MathContext
f UNLIMITED 19 java.math.MathContext
m <init> 1 String void
m <init> 1 int void
m <init> 1 int,java.math.RoundingMode void
m equals 1 Object boolean
m getPrecision 1  int
m getRoundingMode 1  java.math.RoundingMode
m hashCode 1  int
m toString 1  String
#java.math.RoundingMode enum 11  Enum<java.math.RoundingMode>
m valueOf 9 String java.math.RoundingMode
m valueOf 9 int java.math.RoundingMode
m values 9  [java.math.RoundingMode
e UP
e DOWN
e CEILING
e FLOOR
e HALF_UP
e HALF_DOWN
e HALF_EVEN
e UNNECESSARY
#java.net.Authenticator class 401  Object
c RequestorType
m <init> 1  void
m getDefault 9  java.net.Authenticator
m getPasswordAuthentication 4  java.net.PasswordAuthentication
m getRequestingHost 14  String
m getRequestingPort 14  int
m getRequestingPrompt 14  String
m getRequestingProtocol 14  String
m getRequestingScheme 14  String
m getRequestingSite 14  java.net.InetAddress
m getRequestingURL 4  java.net.URL
m getRequestorType 4  java.net.Authenticator$RequestorType
m requestPasswordAuthentication 9 String,java.net.InetAddress,int,String,String,String java.net.PasswordAuthentication
m requestPasswordAuthentication 9 String,java.net.InetAddress,int,String,String,String,java.net.URL,java.net.Authenticator$RequestorType java.net.PasswordAuthentication
m requestPasswordAuthentication 9 java.net.Authenticator,String,java.net.InetAddress,int,String,String,String,java.net.URL,java.net.Authenticator$RequestorType java.net.PasswordAuthentication
m requestPasswordAuthentication 9 java.net.InetAddress,int,String,String,String java.net.PasswordAuthentication
m requestPasswordAuthenticationInstance 1 String,java.net.InetAddress,int,String,String,String,java.net.URL,java.net.Authenticator$RequestorType java.net.PasswordAuthentication
m setDefault 9 java.net.Authenticator void
#java.net.Authenticator$RequestorType enum 19  Enum<java.net.Authenticator$RequestorType>
m valueOf 9 String java.net.Authenticator$RequestorType
m values 9  [java.net.Authenticator$RequestorType
e PROXY
e SERVER
#java.net.BindException class 1  java.net.SocketException
m <init> 1  void
m <init> 1 String void
#java.net.CacheRequest class 401  Object
m <init> 1  void
m abort 401  void
m getBody 401  java.io.OutputStream  java.io.IOException
#java.net.CacheResponse class 401  Object
m <init> 1  void
m getBody 401  java.io.InputStream  java.io.IOException
m getHeaders 401  java.util.Map<String,java.util.List<String>>  java.io.IOException
#java.net.ConnectException class 1  java.net.SocketException
m <init> 1  void
m <init> 1 String void
#java.net.ContentHandler class 401  Object
m <init> 1  void
m getContent 1 java.net.URLConnection,[Class Object  java.io.IOException
m getContent 401 java.net.URLConnection Object  java.io.IOException
#java.net.ContentHandlerFactory interface 401
m createContentHandler 401 String java.net.ContentHandler
#java.net.CookieHandler class 401  Object
m <init> 1  void
m get 401 java.net.URI,java.util.Map<String,java.util.List<String>> java.util.Map<String,java.util.List<String>>  java.io.IOException
m getDefault 9  java.net.CookieHandler
m put 401 java.net.URI,java.util.Map<String,java.util.List<String>> void  java.io.IOException
m setDefault 9 java.net.CookieHandler void
#java.net.CookieManager class 1  java.net.CookieHandler
m <init> 1  void
m <init> 1 java.net.CookieStore,java.net.CookiePolicy void
m get 1 java.net.URI,java.util.Map<String,java.util.List<String>> java.util.Map<String,java.util.List<String>>  java.io.IOException
m getCookieStore 1  java.net.CookieStore
m put 1 java.net.URI,java.util.Map<String,java.util.List<String>> void  java.io.IOException
m setCookiePolicy 1 java.net.CookiePolicy void
#java.net.CookiePolicy interface 401
f ACCEPT_ALL 19 java.net.CookiePolicy
f ACCEPT_NONE 19 java.net.CookiePolicy
f ACCEPT_ORIGINAL_SERVER 19 java.net.CookiePolicy
m shouldAccept 401 java.net.URI,java.net.HttpCookie boolean
#java.net.CookieStore interface 401
m add 401 java.net.URI,java.net.HttpCookie void
m get 401 java.net.URI java.util.List<java.net.HttpCookie>
m getCookies 401  java.util.List<java.net.HttpCookie>
m getURIs 401  java.util.List<java.net.URI>
m remove 401 java.net.URI,java.net.HttpCookie boolean
m removeAll 401  boolean
#java.net.DatagramPacket class 11  Object
m <init> 1 [byte,int void
m <init> 1 [byte,int,int void
m <init> 1 [byte,int,int,java.net.InetAddress,int void
m <init> 1 [byte,int,int,java.net.SocketAddress void
m <init> 1 [byte,int,java.net.InetAddress,int void
m <init> 1 [byte,int,java.net.SocketAddress void
m getAddress 1  java.net.InetAddress
m getData 1  [byte
m getLength 1  int
m getOffset 1  int
m getPort 1  int
m getSocketAddress 1  java.net.SocketAddress
m setAddress 1 java.net.InetAddress void
m setData 1 [byte void
m setData 1 [byte,int,int void
m setLength 1 int void
m setPort 1 int void
m setSocketAddress 1 java.net.SocketAddress void
#java.net.DatagramSocket class 1  Object java.io.Closeable
m <init> 1  void  java.net.SocketException
m <init> 1 int void  java.net.SocketException
m <init> 1 int,java.net.InetAddress void  java.net.SocketException
m <init> 1 java.net.SocketAddress void  java.net.SocketException
m <init> 4 java.net.DatagramSocketImpl void
m bind 1 java.net.SocketAddress void  java.net.SocketException
m close 1  void
m connect 1 java.net.InetAddress,int void
m connect 1 java.net.SocketAddress void  java.net.SocketException
m disconnect 1  void
m getBroadcast 1  boolean  java.net.SocketException
m getChannel 1  java.nio.channels.DatagramChannel
m getInetAddress 1  java.net.InetAddress
m getLocalAddress 1  java.net.InetAddress
m getLocalPort 1  int
m getLocalSocketAddress 1  java.net.SocketAddress
m getOption 1 java.net.SocketOption<'T> 'T T java.io.IOException
m getPort 1  int
m getReceiveBufferSize 1  int  java.net.SocketException
m getRemoteSocketAddress 1  java.net.SocketAddress
m getReuseAddress 1  boolean  java.net.SocketException
m getSendBufferSize 1  int  java.net.SocketException
m getSoTimeout 1  int  java.net.SocketException
m getTrafficClass 1  int  java.net.SocketException
m isBound 1  boolean
m isClosed 1  boolean
m isConnected 1  boolean
m joinGroup 1 java.net.SocketAddress,java.net.NetworkInterface void  java.io.IOException
m leaveGroup 1 java.net.SocketAddress,java.net.NetworkInterface void  java.io.IOException
m receive 1 java.net.DatagramPacket void  java.io.IOException
m send 1 java.net.DatagramPacket void  java.io.IOException
m setBroadcast 1 boolean void  java.net.SocketException
m setDatagramSocketImplFactory 9 java.net.DatagramSocketImplFactory void  java.io.IOException
m setOption 1 java.net.SocketOption<'T>,'T java.net.DatagramSocket T java.io.IOException
m setReceiveBufferSize 1 int void  java.net.SocketException
m setReuseAddress 1 boolean void  java.net.SocketException
m setSendBufferSize 1 int void  java.net.SocketException
m setSoTimeout 1 int void  java.net.SocketException
m setTrafficClass 1 int void  java.net.SocketException
m supportedOptions 1  java.util.Set<java.net.SocketOption<?>>
#java.net.DatagramSocketImpl class 401  Object java.net.SocketOptions
f fd 4 java.io.FileDescriptor
f localPort 4 int
m <init> 1  void
m bind 404 int,java.net.InetAddress void  java.net.SocketException
m close 404  void
m connect 4 java.net.InetAddress,int void  java.net.SocketException
m create 404  void  java.net.SocketException
m disconnect 4  void
m getFileDescriptor 4  java.io.FileDescriptor
m getLocalPort 4  int
m getOption 4 java.net.SocketOption<'T> 'T T java.io.IOException
m getTTL 404  byte  java.io.IOException
m getTimeToLive 404  int  java.io.IOException
m join 404 java.net.InetAddress void  java.io.IOException
m joinGroup 404 java.net.SocketAddress,java.net.NetworkInterface void  java.io.IOException
m leave 404 java.net.InetAddress void  java.io.IOException
m leaveGroup 404 java.net.SocketAddress,java.net.NetworkInterface void  java.io.IOException
m peek 404 java.net.InetAddress int  java.io.IOException
m peekData 404 java.net.DatagramPacket int  java.io.IOException
m receive 404 java.net.DatagramPacket void  java.io.IOException
m send 404 java.net.DatagramPacket void  java.io.IOException
m setOption 4 java.net.SocketOption<'T>,'T void T java.io.IOException
m setTTL 404 byte void  java.io.IOException
m setTimeToLive 404 int void  java.io.IOException
m supportedOptions 4  java.util.Set<java.net.SocketOption<?>>
#java.net.DatagramSocketImplFactory interface 401
m createDatagramSocketImpl 401  java.net.DatagramSocketImpl
#java.net.FileNameMap interface 401
m getContentTypeFor 401 String String
#java.net.HttpCookie class 11  Object Cloneable
m <init> 1 String,String void
m clone 1  Object
m domainMatches 9 String,String boolean
m equals 1 Object boolean
m getComment 1  String
m getCommentURL 1  String
m getDiscard 1  boolean
m getDomain 1  String
m getMaxAge 1  long
m getName 1  String
m getPath 1  String
m getPortlist 1  String
m getSecure 1  boolean
m getValue 1  String
m getVersion 1  int
m hasExpired 1  boolean
m hashCode 1  int
m isHttpOnly 1  boolean
m parse 9 String java.util.List<java.net.HttpCookie>
m setComment 1 String void
m setCommentURL 1 String void
m setDiscard 1 boolean void
m setDomain 1 String void
m setHttpOnly 1 boolean void
m setMaxAge 1 long void
m setPath 1 String void
m setPortlist 1 String void
m setSecure 1 boolean void
m setValue 1 String void
m setVersion 1 int void
m toString 1  String
#java.net.HttpRetryException class 1  java.io.IOException
m <init> 1 String,int void
m <init> 1 String,int,String void
m getLocation 1  String
m getReason 1  String
m responseCode 1  int
#java.net.HttpURLConnection class 401  java.net.URLConnection
f HTTP_ACCEPTED 19 int =202
f HTTP_BAD_GATEWAY 19 int =502
f HTTP_BAD_METHOD 19 int =405
f HTTP_BAD_REQUEST 19 int =400
f HTTP_CLIENT_TIMEOUT 19 int =408
f HTTP_CONFLICT 19 int =409
f HTTP_CREATED 19 int =201
f HTTP_ENTITY_TOO_LARGE 19 int =413
f HTTP_FORBIDDEN 19 int =403
f HTTP_GATEWAY_TIMEOUT 19 int =504
f HTTP_GONE 19 int =410
f HTTP_INTERNAL_ERROR 19 int =500
f HTTP_LENGTH_REQUIRED 19 int =411
f HTTP_MOVED_PERM 19 int =301
f HTTP_MOVED_TEMP 19 int =302
f HTTP_MULT_CHOICE 19 int =300
f HTTP_NOT_ACCEPTABLE 19 int =406
f HTTP_NOT_AUTHORITATIVE 19 int =203
f HTTP_NOT_FOUND 19 int =404
f HTTP_NOT_IMPLEMENTED 19 int =501
f HTTP_NOT_MODIFIED 19 int =304
f HTTP_NO_CONTENT 19 int =204
f HTTP_OK 19 int =200
f HTTP_PARTIAL 19 int =206
f HTTP_PAYMENT_REQUIRED 19 int =402
f HTTP_PRECON_FAILED 19 int =412
f HTTP_PROXY_AUTH 19 int =407
f HTTP_REQ_TOO_LONG 19 int =414
f HTTP_RESET 19 int =205
f HTTP_SEE_OTHER 19 int =303
f HTTP_SERVER_ERROR 19 int =500
f HTTP_UNAUTHORIZED 19 int =401
f HTTP_UNAVAILABLE 19 int =503
f HTTP_UNSUPPORTED_TYPE 19 int =415
f HTTP_USE_PROXY 19 int =305
f HTTP_VERSION 19 int =505
f chunkLength 4 int
f fixedContentLength 4 int
f fixedContentLengthLong 4 long
f instanceFollowRedirects 4 boolean
f method 4 String
f responseCode 4 int
f responseMessage 4 String
m <init> 4 java.net.URL void
m disconnect 401  void
m getErrorStream 1  java.io.InputStream
m getFollowRedirects 9  boolean
m getHeaderField 1 int String
m getHeaderFieldDate 1 String,long long
m getHeaderFieldKey 1 int String
m getInstanceFollowRedirects 1  boolean
m getPermission 1  java.security.Permission  java.io.IOException
m getRequestMethod 1  String
m getResponseCode 1  int  java.io.IOException
m getResponseMessage 1  String  java.io.IOException
m setAuthenticator 1 java.net.Authenticator void
m setChunkedStreamingMode 1 int void
m setFixedLengthStreamingMode 1 int void
m setFixedLengthStreamingMode 1 long void
m setFollowRedirects 9 boolean void
m setInstanceFollowRedirects 1 boolean void
m setRequestMethod 1 String void  java.net.ProtocolException
m usingProxy 401  boolean
#java.net.IDN class 11  Object
f ALLOW_UNASSIGNED 19 int =1
f USE_STD3_ASCII_RULES 19 int =2
m toASCII 9 String String
m toASCII 9 String,int String
m toUnicode 9 String String
m toUnicode 9 String,int String
#java.net.Inet4Address class 11  java.net.InetAddress
m equals 1 Object boolean
m getAddress 1  [byte
m getHostAddress 1  String
m hashCode 1  int
m isAnyLocalAddress 1  boolean
m isLinkLocalAddress 1  boolean
m isLoopbackAddress 1  boolean
m isMCGlobal 1  boolean
m isMCLinkLocal 1  boolean
m isMCNodeLocal 1  boolean
m isMCOrgLocal 1  boolean
m isMCSiteLocal 1  boolean
m isMulticastAddress 1  boolean
m isSiteLocalAddress 1  boolean
#java.net.Inet6Address class 11  java.net.InetAddress
m equals 1 Object boolean
m getAddress 1  [byte
m getByAddress 9 String,[byte,int java.net.Inet6Address  java.net.UnknownHostException
m getByAddress 9 String,[byte,java.net.NetworkInterface java.net.Inet6Address  java.net.UnknownHostException
m getHostAddress 1  String
m getScopeId 1  int
m getScopedInterface 1  java.net.NetworkInterface
m hashCode 1  int
m isAnyLocalAddress 1  boolean
m isIPv4CompatibleAddress 1  boolean
m isLinkLocalAddress 1  boolean
m isLoopbackAddress 1  boolean
m isMCGlobal 1  boolean
m isMCLinkLocal 1  boolean
m isMCNodeLocal 1  boolean
m isMCOrgLocal 1  boolean
m isMCSiteLocal 1  boolean
m isMulticastAddress 1  boolean
m isSiteLocalAddress 1  boolean
#java.net.InetAddress class 1  Object java.io.Serializable
m equals 1 Object boolean
m getAddress 1  [byte
m getAllByName 9 String [java.net.InetAddress  java.net.UnknownHostException
m getByAddress 9 String,[byte java.net.InetAddress  java.net.UnknownHostException
m getByAddress 9 [byte java.net.InetAddress  java.net.UnknownHostException
m getByName 9 String java.net.InetAddress  java.net.UnknownHostException
m getCanonicalHostName 1  String
m getHostAddress 1  String
m getHostName 1  String
m getLocalHost 9  java.net.InetAddress  java.net.UnknownHostException
m getLoopbackAddress 9  java.net.InetAddress
m hashCode 1  int
m isAnyLocalAddress 1  boolean
m isLinkLocalAddress 1  boolean
m isLoopbackAddress 1  boolean
m isMCGlobal 1  boolean
m isMCLinkLocal 1  boolean
m isMCNodeLocal 1  boolean
m isMCOrgLocal 1  boolean
m isMCSiteLocal 1  boolean
m isMulticastAddress 1  boolean
m isReachable 1 int boolean  java.io.IOException
m isReachable 1 java.net.NetworkInterface,int,int boolean  java.io.IOException
m isSiteLocalAddress 1  boolean
m toString 1  String
#java.net.InetSocketAddress class 1  java.net.SocketAddress
m <init> 1 String,int void
m <init> 1 int void
m <init> 1 java.net.InetAddress,int void
m createUnresolved 9 String,int java.net.InetSocketAddress
m equals 11 Object boolean
m getAddress 11  java.net.InetAddress
m getHostName 11  String
m getHostString 11  String
m getPort 11  int
m hashCode 11  int
m isUnresolved 11  boolean
m toString 1  String
#java.net.InterfaceAddress class 1  Object
m equals 1 Object boolean
m getAddress 1  java.net.InetAddress
m getBroadcast 1  java.net.InetAddress
m getNetworkPrefixLength 1  short
m hashCode 1  int
m toString 1  String
#java.net.JarURLConnection class 401  java.net.URLConnection
f jarFileURLConnection 4 java.net.URLConnection
m <init> 4 java.net.URL void  java.net.MalformedURLException
m getAttributes 1  java.util.jar.Attributes  java.io.IOException
m getCertificates 1  [java.security.cert.Certificate  java.io.IOException
m getEntryName 1  String
m getJarEntry 1  java.util.jar.JarEntry  java.io.IOException
m getJarFile 401  java.util.jar.JarFile  java.io.IOException
m getJarFileURL 1  java.net.URL
m getMainAttributes 1  java.util.jar.Attributes  java.io.IOException
m getManifest 1  java.util.jar.Manifest  java.io.IOException
#java.net.MalformedURLException class 1  java.io.IOException
m <init> 1  void
m <init> 1 String void
#java.net.MulticastSocket class 1  java.net.DatagramSocket
m <init> 1  void  java.io.IOException
m <init> 1 int void  java.io.IOException
m <init> 1 java.net.SocketAddress void  java.io.IOException
m getInterface 1  java.net.InetAddress  java.net.SocketException
m getLoopbackMode 1  boolean  java.net.SocketException
m getNetworkInterface 1  java.net.NetworkInterface  java.net.SocketException
m getTTL 1  byte  java.io.IOException
m getTimeToLive 1  int  java.io.IOException
m joinGroup 1 java.net.InetAddress void  java.io.IOException
m joinGroup 1 java.net.SocketAddress,java.net.NetworkInterface void  java.io.IOException
m leaveGroup 1 java.net.InetAddress void  java.io.IOException
m leaveGroup 1 java.net.SocketAddress,java.net.NetworkInterface void  java.io.IOException
m send 1 java.net.DatagramPacket,byte void  java.io.IOException
m setInterface 1 java.net.InetAddress void  java.net.SocketException
m setLoopbackMode 1 boolean void  java.net.SocketException
m setNetworkInterface 1 java.net.NetworkInterface void  java.net.SocketException
m setTTL 1 byte void  java.io.IOException
m setTimeToLive 1 int void  java.io.IOException
#java.net.NetPermission class 11  java.security.BasicPermission
m <init> 1 String void
m <init> 1 String,String void
#java.net.NetworkInterface class 11  Object
m equals 1 Object boolean
m getByIndex 9 int java.net.NetworkInterface  java.net.SocketException
m getByInetAddress 9 java.net.InetAddress java.net.NetworkInterface  java.net.SocketException
m getByName 9 String java.net.NetworkInterface  java.net.SocketException
m getDisplayName 1  String
m getHardwareAddress 1  [byte  java.net.SocketException
m getIndex 1  int
m getInetAddresses 1  java.util.Enumeration<java.net.InetAddress>
m getInterfaceAddresses 1  java.util.List<java.net.InterfaceAddress>
m getMTU 1  int  java.net.SocketException
m getName 1  String
m getNetworkInterfaces 9  java.util.Enumeration<java.net.NetworkInterface>  java.net.SocketException
m getParent 1  java.net.NetworkInterface
m getSubInterfaces 1  java.util.Enumeration<java.net.NetworkInterface>
m hashCode 1  int
m inetAddresses 1  java.util.stream.Stream<java.net.InetAddress>
m isLoopback 1  boolean  java.net.SocketException
m isPointToPoint 1  boolean  java.net.SocketException
m isUp 1  boolean  java.net.SocketException
m isVirtual 1  boolean
m networkInterfaces 9  java.util.stream.Stream<java.net.NetworkInterface>  java.net.SocketException
m subInterfaces 1  java.util.stream.Stream<java.net.NetworkInterface>
m supportsMulticast 1  boolean  java.net.SocketException
m toString 1  String
#java.net.NoRouteToHostException class 1  java.net.SocketException
m <init> 1  void
m <init> 1 String void
#java.net.PasswordAuthentication class 11  Object
m <init> 1 String,[char void
m getPassword 1  [char
m getUserName 1  String
#java.net.PortUnreachableException class 1  java.net.SocketException
m <init> 1  void
m <init> 1 String void
#java.net.ProtocolException class 1  java.io.IOException
m <init> 1  void
m <init> 1 String void
#java.net.ProtocolFamily interface 401
m name 401  String
#java.net.Proxy class 1  Object
c Type
f NO_PROXY 19 java.net.Proxy
m <init> 1 java.net.Proxy$Type,java.net.SocketAddress void
m address 1  java.net.SocketAddress
m equals 11 Object boolean
m hashCode 11  int
m toString 1  String
m type 1  java.net.Proxy$Type
#java.net.Proxy$Type enum 19  Enum<java.net.Proxy$Type>
m valueOf 9 String java.net.Proxy$Type
m values 9  [java.net.Proxy$Type
e DIRECT
e HTTP
e SOCKS
#java.net.ProxySelector class 401  Object
m <init> 1  void
m connectFailed 401 java.net.URI,java.net.SocketAddress,java.io.IOException void
m getDefault 9  java.net.ProxySelector
m of 9 java.net.InetSocketAddress java.net.ProxySelector
m select 401 java.net.URI java.util.List<java.net.Proxy>
m setDefault 9 java.net.ProxySelector void
#java.net.ResponseCache class 401  Object
m <init> 1  void
m get 401 java.net.URI,String,java.util.Map<String,java.util.List<String>> java.net.CacheResponse  java.io.IOException
m getDefault 9  java.net.ResponseCache
m put 401 java.net.URI,java.net.URLConnection java.net.CacheRequest  java.io.IOException
m setDefault 9 java.net.ResponseCache void
#java.net.SecureCacheResponse class 401  java.net.CacheResponse
m <init> 1  void
m getCipherSuite 401  String
m getLocalCertificateChain 401  java.util.List<java.security.cert.Certificate>
m getLocalPrincipal 401  java.security.Principal
m getPeerPrincipal 401  java.security.Principal  javax.net.ssl.SSLPeerUnverifiedException
m getSSLSession 1  java.util.Optional<javax.net.ssl.SSLSession>
m getServerCertificateChain 401  java.util.List<java.security.cert.Certificate>  javax.net.ssl.SSLPeerUnverifiedException
#java.net.ServerSocket class 1  Object java.io.Closeable
m <init> 1  void  java.io.IOException
m <init> 1 int void  java.io.IOException
m <init> 1 int,int void  java.io.IOException
m <init> 1 int,int,java.net.InetAddress void  java.io.IOException
m <init> 4 java.net.SocketImpl void
m accept 1  java.net.Socket  java.io.IOException
m bind 1 java.net.SocketAddress void  java.io.IOException
m bind 1 java.net.SocketAddress,int void  java.io.IOException
m close 1  void  java.io.IOException
m getChannel 1  java.nio.channels.ServerSocketChannel
m getInetAddress 1  java.net.InetAddress
m getLocalPort 1  int
m getLocalSocketAddress 1  java.net.SocketAddress
m getOption 1 java.net.SocketOption<'T> 'T T java.io.IOException
m getReceiveBufferSize 1  int  java.net.SocketException
m getReuseAddress 1  boolean  java.net.SocketException
m getSoTimeout 1  int  java.io.IOException
m implAccept 14 java.net.Socket void  java.io.IOException
m isBound 1  boolean
m isClosed 1  boolean
m setOption 1 java.net.SocketOption<'T>,'T java.net.ServerSocket T java.io.IOException
m setPerformancePreferences 1 int,int,int void
m setReceiveBufferSize 1 int void  java.net.SocketException
m setReuseAddress 1 boolean void  java.net.SocketException
m setSoTimeout 1 int void  java.net.SocketException
m setSocketFactory 9 java.net.SocketImplFactory void  java.io.IOException
m supportedOptions 1  java.util.Set<java.net.SocketOption<?>>
m toString 1  String
#java.net.Socket class 1  Object java.io.Closeable
m <init> 1  void
m <init> 1 String,int void  java.net.UnknownHostException,java.io.IOException
m <init> 1 String,int,boolean void  java.io.IOException
m <init> 1 String,int,java.net.InetAddress,int void  java.io.IOException
m <init> 1 java.net.InetAddress,int void  java.io.IOException
m <init> 1 java.net.InetAddress,int,boolean void  java.io.IOException
m <init> 1 java.net.InetAddress,int,java.net.InetAddress,int void  java.io.IOException
m <init> 1 java.net.Proxy void
m <init> 4 java.net.SocketImpl void  java.net.SocketException
m bind 1 java.net.SocketAddress void  java.io.IOException
m close 1  void  java.io.IOException
m connect 1 java.net.SocketAddress void  java.io.IOException
m connect 1 java.net.SocketAddress,int void  java.io.IOException
m getChannel 1  java.nio.channels.SocketChannel
m getInetAddress 1  java.net.InetAddress
m getInputStream 1  java.io.InputStream  java.io.IOException
m getKeepAlive 1  boolean  java.net.SocketException
m getLocalAddress 1  java.net.InetAddress
m getLocalPort 1  int
m getLocalSocketAddress 1  java.net.SocketAddress
m getOOBInline 1  boolean  java.net.SocketException
m getOption 1 java.net.SocketOption<'T> 'T T java.io.IOException
m getOutputStream 1  java.io.OutputStream  java.io.IOException
m getPort 1  int
m getReceiveBufferSize 1  int  java.net.SocketException
m getRemoteSocketAddress 1  java.net.SocketAddress
m getReuseAddress 1  boolean  java.net.SocketException
m getSendBufferSize 1  int  java.net.SocketException
m getSoLinger 1  int  java.net.SocketException
m getSoTimeout 1  int  java.net.SocketException
m getTcpNoDelay 1  boolean  java.net.SocketException
m getTrafficClass 1  int  java.net.SocketException
m isBound 1  boolean
m isClosed 1  boolean
m isConnected 1  boolean
m isInputShutdown 1  boolean
m isOutputShutdown 1  boolean
m sendUrgentData 1 int void  java.io.IOException
m setKeepAlive 1 boolean void  java.net.SocketException
m setOOBInline 1 boolean void  java.net.SocketException
m setOption 1 java.net.SocketOption<'T>,'T java.net.Socket T java.io.IOException
m setPerformancePreferences 1 int,int,int void
m setReceiveBufferSize 1 int void  java.net.SocketException
m setReuseAddress 1 boolean void  java.net.SocketException
m setSendBufferSize 1 int void  java.net.SocketException
m setSoLinger 1 boolean,int void  java.net.SocketException
m setSoTimeout 1 int void  java.net.SocketException
m setSocketImplFactory 9 java.net.SocketImplFactory void  java.io.IOException
m setTcpNoDelay 1 boolean void  java.net.SocketException
m setTrafficClass 1 int void  java.net.SocketException
m shutdownInput 1  void  java.io.IOException
m shutdownOutput 1  void  java.io.IOException
m supportedOptions 1  java.util.Set<java.net.SocketOption<?>>
m toString 1  String
#java.net.SocketAddress class 401  Object java.io.Serializable
m <init> 1  void
#java.net.SocketException class 1  java.io.IOException
m <init> 1  void
m <init> 1 String void
#java.net.SocketImpl class 401  Object java.net.SocketOptions
f address 4 java.net.InetAddress
f fd 4 java.io.FileDescriptor
f localport 4 int
f port 4 int
m <init> 1  void
m accept 404 java.net.SocketImpl void  java.io.IOException
m available 404  int  java.io.IOException
m bind 404 java.net.InetAddress,int void  java.io.IOException
m close 404  void  java.io.IOException
m connect 404 String,int void  java.io.IOException
m connect 404 java.net.InetAddress,int void  java.io.IOException
m connect 404 java.net.SocketAddress,int void  java.io.IOException
m create 404 boolean void  java.io.IOException
m getFileDescriptor 4  java.io.FileDescriptor
m getInetAddress 4  java.net.InetAddress
m getInputStream 404  java.io.InputStream  java.io.IOException
m getLocalPort 4  int
m getOption 4 java.net.SocketOption<'T> 'T T java.io.IOException
m getOutputStream 404  java.io.OutputStream  java.io.IOException
m getPort 4  int
m listen 404 int void  java.io.IOException
m sendUrgentData 404 int void  java.io.IOException
m setOption 4 java.net.SocketOption<'T>,'T void T java.io.IOException
m setPerformancePreferences 4 int,int,int void
m shutdownInput 4  void  java.io.IOException
m shutdownOutput 4  void  java.io.IOException
m supportedOptions 4  java.util.Set<java.net.SocketOption<?>>
m supportsUrgentData 4  boolean
m toString 1  String
#java.net.SocketImplFactory interface 401
m createSocketImpl 401  java.net.SocketImpl
#java.net.SocketOption interface 401 T
m name 401  String
m type 401  Class<'T>
#java.net.SocketOptions interface 401
f IP_MULTICAST_IF 19 int =16
f IP_MULTICAST_IF2 19 int =31
f IP_MULTICAST_LOOP 19 int =18
f IP_TOS 19 int =3
f SO_BINDADDR 19 int =15
f SO_BROADCAST 19 int =32
f SO_KEEPALIVE 19 int =8
f SO_LINGER 19 int =128
f SO_OOBINLINE 19 int =4099
f SO_RCVBUF 19 int =4098
f SO_REUSEADDR 19 int =4
f SO_REUSEPORT 19 int =14
f SO_SNDBUF 19 int =4097
f SO_TIMEOUT 19 int =4102
f TCP_NODELAY 19 int =1
m getOption 401 int Object  java.net.SocketException
m setOption 401 int,Object void  java.net.SocketException
#java.net.SocketPermission class 11  java.security.Permission java.io.Serializable
m <init> 1 String,String void
m equals 1 Object boolean
m getActions 1  String
m hashCode 1  int
m implies 1 java.security.Permission boolean
m newPermissionCollection 1  java.security.PermissionCollection
#java.net.SocketTimeoutException class 1  java.io.InterruptedIOException
m <init> 1  void
m <init> 1 String void
#java.net.StandardProtocolFamily enum 11  Enum<java.net.StandardProtocolFamily> java.net.ProtocolFamily
m valueOf 9 String java.net.StandardProtocolFamily
m values 9  [java.net.StandardProtocolFamily
e INET
e INET6
e UNIX
#java.net.StandardSocketOptions class 11  Object
f IP_MULTICAST_IF 19 java.net.SocketOption<java.net.NetworkInterface>
f IP_MULTICAST_LOOP 19 java.net.SocketOption<Boolean>
f IP_MULTICAST_TTL 19 java.net.SocketOption<Integer>
f IP_TOS 19 java.net.SocketOption<Integer>
f SO_BROADCAST 19 java.net.SocketOption<Boolean>
f SO_KEEPALIVE 19 java.net.SocketOption<Boolean>
f SO_LINGER 19 java.net.SocketOption<Integer>
f SO_RCVBUF 19 java.net.SocketOption<Integer>
f SO_REUSEADDR 19 java.net.SocketOption<Boolean>
f SO_REUSEPORT 19 java.net.SocketOption<Boolean>
f SO_SNDBUF 19 java.net.SocketOption<Integer>
f TCP_NODELAY 19 java.net.SocketOption<Boolean>
#java.net.URI class 11  Object Comparable<java.net.URI>,java.io.Serializable
m <init> 1 String void  java.net.URISyntaxException
m <init> 1 String,String,String void  java.net.URISyntaxException
m <init> 1 String,String,String,String void  java.net.URISyntaxException
m <init> 1 String,String,String,String,String void  java.net.URISyntaxException
m <init> 1 String,String,String,int,String,String,String void  java.net.URISyntaxException
m compareTo 1 java.net.URI int
m create 9 String java.net.URI
m equals 1 Object boolean
m getAuthority 1  String
m getFragment 1  String
m getHost 1  String
m getPath 1  String
m getPort 1  int
m getQuery 1  String
m getRawAuthority 1  String
m getRawFragment 1  String
m getRawPath 1  String
m getRawQuery 1  String
m getRawSchemeSpecificPart 1  String
m getRawUserInfo 1  String
m getScheme 1  String
m getSchemeSpecificPart 1  String
m getUserInfo 1  String
m hashCode 1  int
m isAbsolute 1  boolean
m isOpaque 1  boolean
m normalize 1  java.net.URI
m parseServerAuthority 1  java.net.URI  java.net.URISyntaxException
m relativize 1 java.net.URI java.net.URI
m resolve 1 String java.net.URI
m resolve 1 java.net.URI java.net.URI
m toASCIIString 1  String
m toString 1  String
m toURL 1  java.net.URL  java.net.MalformedURLException
#java.net.URISyntaxException class 1  Exception
m <init> 1 String,String void
m <init> 1 String,String,int void
m getIndex 1  int
m getInput 1  String
m getMessage 1  String
m getReason 1  String
#java.net.URL class 11  Object java.io.Serializable
m <init> 1 String void  java.net.MalformedURLException
m <init> 1 String,String,String void  java.net.MalformedURLException
m <init> 1 String,String,int,String void  java.net.MalformedURLException
m <init> 1 String,String,int,String,java.net.URLStreamHandler void  java.net.MalformedURLException
m <init> 1 java.net.URL,String void  java.net.MalformedURLException
m <init> 1 java.net.URL,String,java.net.URLStreamHandler void  java.net.MalformedURLException
m equals 1 Object boolean
m getAuthority 1  String
m getContent 11  Object  java.io.IOException
m getContent 11 [Class<?> Object  java.io.IOException
m getDefaultPort 1  int
m getFile 1  String
m getHost 1  String
m getPath 1  String
m getPort 1  int
m getProtocol 1  String
m getQuery 1  String
m getRef 1  String
m getUserInfo 1  String
m hashCode 1  int
m openConnection 1  java.net.URLConnection  java.io.IOException
m openConnection 1 java.net.Proxy java.net.URLConnection  java.io.IOException
m openStream 11  java.io.InputStream  java.io.IOException
m sameFile 1 java.net.URL boolean
m setURLStreamHandlerFactory 9 java.net.URLStreamHandlerFactory void
m toExternalForm 1  String
m toString 1  String
m toURI 1  java.net.URI  java.net.URISyntaxException
#java.net.URLClassLoader class 1  java.security.SecureClassLoader java.io.Closeable
m <init> 1 String,[java.net.URL,ClassLoader void
m <init> 1 String,[java.net.URL,ClassLoader,java.net.URLStreamHandlerFactory void
m <init> 1 [java.net.URL void
m <init> 1 [java.net.URL,ClassLoader void
m <init> 1 [java.net.URL,ClassLoader,java.net.URLStreamHandlerFactory void
m addURL 4 java.net.URL void
m close 1  void  java.io.IOException
m definePackage 4 String,java.util.jar.Manifest,java.net.URL Package
m findClass 4 String Class<?>  ClassNotFoundException
m findResource 1 String java.net.URL
m findResources 1 String java.util.Enumeration<java.net.URL>  java.io.IOException
m getPermissions 4 java.security.CodeSource java.security.PermissionCollection
m getResourceAsStream 1 String java.io.InputStream
m getURLs 1  [java.net.URL
m newInstance 9 [java.net.URL java.net.URLClassLoader
m newInstance 9 [java.net.URL,ClassLoader java.net.URLClassLoader
#java.net.URLConnection class 401  Object
f allowUserInteraction 4 boolean
f connected 4 boolean
f doInput 4 boolean
f doOutput 4 boolean
f ifModifiedSince 4 long
f url 4 java.net.URL
f useCaches 4 boolean
m <init> 4 java.net.URL void
m addRequestProperty 1 String,String void
m connect 401  void  java.io.IOException
m getAllowUserInteraction 1  boolean
m getConnectTimeout 1  int
m getContent 1  Object  java.io.IOException
m getContent 1 [Class<?> Object  java.io.IOException
m getContentEncoding 1  String
m getContentLength 1  int
m getContentLengthLong 1  long
m getContentType 1  String
m getDate 1  long
m getDefaultAllowUserInteraction 9  boolean
m getDefaultRequestProperty 9 String String
m getDefaultUseCaches 1  boolean
m getDefaultUseCaches 9 String boolean
m getDoInput 1  boolean
m getDoOutput 1  boolean
m getExpiration 1  long
m getFileNameMap 9  java.net.FileNameMap
m getHeaderField 1 String String
m getHeaderField 1 int String
m getHeaderFieldDate 1 String,long long
m getHeaderFieldInt 1 String,int int
m getHeaderFieldKey 1 int String
m getHeaderFieldLong 1 String,long long
m getHeaderFields 1  java.util.Map<String,java.util.List<String>>
m getIfModifiedSince 1  long
m getInputStream 1  java.io.InputStream  java.io.IOException
m getLastModified 1  long
m getOutputStream 1  java.io.OutputStream  java.io.IOException
m getPermission 1  java.security.Permission  java.io.IOException
m getReadTimeout 1  int
m getRequestProperties 1  java.util.Map<String,java.util.List<String>>
m getRequestProperty 1 String String
m getURL 1  java.net.URL
m getUseCaches 1  boolean
m guessContentTypeFromName 9 String String
m guessContentTypeFromStream 9 java.io.InputStream String  java.io.IOException
m setAllowUserInteraction 1 boolean void
m setConnectTimeout 1 int void
m setContentHandlerFactory 9 java.net.ContentHandlerFactory void
m setDefaultAllowUserInteraction 9 boolean void
m setDefaultRequestProperty 9 String,String void
m setDefaultUseCaches 1 boolean void
m setDefaultUseCaches 9 String,boolean void
m setDoInput 1 boolean void
m setDoOutput 1 boolean void
m setFileNameMap 9 java.net.FileNameMap void
m setIfModifiedSince 1 long void
m setReadTimeout 1 int void
m setRequestProperty 1 String,String void
m setUseCaches 1 boolean void
m toString 1  String
#java.net.URLDecoder class 1  Object
m decode 9 String String
m decode 9 String,String String  java.io.UnsupportedEncodingException
m decode 9 String,java.nio.charset.Charset String
#java.net.URLEncoder class 1  Object
m encode 9 String String
m encode 9 String,String String  java.io.UnsupportedEncodingException
m encode 9 String,java.nio.charset.Charset String
#java.net.URLPermission class 11  java.security.Permission
m <init> 1 String void
m <init> 1 String,String void
m equals 1 Object boolean
m getActions 1  String
m hashCode 1  int
m implies 1 java.security.Permission boolean
#java.net.URLStreamHandler class 401  Object
m <init> 1  void
m equals 4 java.net.URL,java.net.URL boolean
m getDefaultPort 4  int
m getHostAddress 4 java.net.URL java.net.InetAddress
m hashCode 4 java.net.URL int
m hostsEqual 4 java.net.URL,java.net.URL boolean
m openConnection 4 java.net.URL,java.net.Proxy java.net.URLConnection  java.io.IOException
m openConnection 404 java.net.URL java.net.URLConnection  java.io.IOException
m parseURL 4 java.net.URL,String,int,int void
m sameFile 4 java.net.URL,java.net.URL boolean
m setURL 4 java.net.URL,String,String,int,String,String void
m setURL 4 java.net.URL,String,String,int,String,String,String,String,String void
m toExternalForm 4 java.net.URL String
#java.net.URLStreamHandlerFactory interface 401
m createURLStreamHandler 401 String java.net.URLStreamHandler
#java.net.UnixDomainSocketAddress class 11  java.net.SocketAddress
m equals 1 Object boolean
m getPath 1  java.nio.file.Path
m hashCode 1  int
m of 9 String java.net.UnixDomainSocketAddress
m of 9 java.nio.file.Path java.net.UnixDomainSocketAddress
m toString 1  String
#java.net.UnknownHostException class 1  java.io.IOException
m <init> 1  void
m <init> 1 String void
#java.net.UnknownServiceException class 1  java.io.IOException
m <init> 1  void
m <init> 1 String void
#java.net.spi.URLStreamHandlerProvider class 401  Object java.net.URLStreamHandlerFactory
m <init> 4  void
#java.nio.Buffer class 401  Object
m array 401  Object
m arrayOffset 401  int
m capacity 11  int
m clear 1  java.nio.Buffer
m duplicate 401  java.nio.Buffer
m flip 1  java.nio.Buffer
m hasArray 401  boolean
m hasRemaining 11  boolean
m isDirect 401  boolean
m isReadOnly 401  boolean
m limit 1 int java.nio.Buffer
m limit 11  int
m mark 1  java.nio.Buffer
m position 1 int java.nio.Buffer
m position 11  int
m remaining 11  int
m reset 1  java.nio.Buffer
m rewind 1  java.nio.Buffer
m slice 401  java.nio.Buffer
m slice 401 int,int java.nio.Buffer
#java.nio.BufferOverflowException class 1  RuntimeException
m <init> 1  void
#java.nio.BufferUnderflowException class 1  RuntimeException
m <init> 1  void
#java.nio.ByteBuffer class 401  java.nio.Buffer Comparable<java.nio.ByteBuffer>
m alignedSlice 11 int java.nio.ByteBuffer
m alignmentOffset 11 int,int int
m allocate 9 int java.nio.ByteBuffer
m allocateDirect 9 int java.nio.ByteBuffer
m array 11  [byte
m arrayOffset 11  int
m asCharBuffer 401  java.nio.CharBuffer
m asDoubleBuffer 401  java.nio.DoubleBuffer
m asFloatBuffer 401  java.nio.FloatBuffer
m asIntBuffer 401  java.nio.IntBuffer
m asLongBuffer 401  java.nio.LongBuffer
m asReadOnlyBuffer 401  java.nio.ByteBuffer
m asShortBuffer 401  java.nio.ShortBuffer
m clear 1  java.nio.ByteBuffer
m compact 401  java.nio.ByteBuffer
m compareTo 1 java.nio.ByteBuffer int
m duplicate 401  java.nio.ByteBuffer
m equals 1 Object boolean
m flip 1  java.nio.ByteBuffer
m get 1 [byte java.nio.ByteBuffer
m get 1 [byte,int,int java.nio.ByteBuffer
m get 1 int,[byte java.nio.ByteBuffer
m get 1 int,[byte,int,int java.nio.ByteBuffer
m get 401  byte
m get 401 int byte
m getChar 401  char
m getChar 401 int char
m getDouble 401  double
m getDouble 401 int double
m getFloat 401  float
m getFloat 401 int float
m getInt 401  int
m getInt 401 int int
m getLong 401  long
m getLong 401 int long
m getShort 401  short
m getShort 401 int short
m hasArray 11  boolean
m hashCode 1  int
m isDirect 401  boolean
m limit 1 int java.nio.ByteBuffer
m mark 1  java.nio.ByteBuffer
m mismatch 1 java.nio.ByteBuffer int
m order 11  java.nio.ByteOrder
m order 11 java.nio.ByteOrder java.nio.ByteBuffer
m position 1 int java.nio.ByteBuffer
m put 1 [byte,int,int java.nio.ByteBuffer
m put 1 int,[byte java.nio.ByteBuffer
m put 1 int,[byte,int,int java.nio.ByteBuffer
m put 1 int,java.nio.ByteBuffer,int,int java.nio.ByteBuffer
m put 1 java.nio.ByteBuffer java.nio.ByteBuffer
m put 11 [byte java.nio.ByteBuffer
m put 401 byte java.nio.ByteBuffer
m put 401 int,byte java.nio.ByteBuffer
m putChar 401 char java.nio.ByteBuffer
m putChar 401 int,char java.nio.ByteBuffer
m putDouble 401 double java.nio.ByteBuffer
m putDouble 401 int,double java.nio.ByteBuffer
m putFloat 401 float java.nio.ByteBuffer
m putFloat 401 int,float java.nio.ByteBuffer
m putInt 401 int java.nio.ByteBuffer
m putInt 401 int,int java.nio.ByteBuffer
m putLong 401 int,long java.nio.ByteBuffer
m putLong 401 long java.nio.ByteBuffer
m putShort 401 int,short java.nio.ByteBuffer
m putShort 401 short java.nio.ByteBuffer
m reset 1  java.nio.ByteBuffer
m rewind 1  java.nio.ByteBuffer
m slice 401  java.nio.ByteBuffer
m slice 401 int,int java.nio.ByteBuffer
m toString 1  String
m wrap 9 [byte java.nio.ByteBuffer
m wrap 9 [byte,int,int java.nio.ByteBuffer
#java.nio.ByteOrder class 11  Object
f BIG_ENDIAN 19 java.nio.ByteOrder
f LITTLE_ENDIAN 19 java.nio.ByteOrder
m nativeOrder 9  java.nio.ByteOrder
m toString 1  String
#java.nio.CharBuffer class 401  java.nio.Buffer Comparable<java.nio.CharBuffer>,Appendable,CharSequence,Readable
m allocate 9 int java.nio.CharBuffer
m append 1 CharSequence java.nio.CharBuffer
m append 1 CharSequence,int,int java.nio.CharBuffer
m append 1 char java.nio.CharBuffer
m array 11  [char
m arrayOffset 11  int
m asReadOnlyBuffer 401  java.nio.CharBuffer
m charAt 11 int char
m chars 1  java.util.stream.IntStream
m clear 11  java.nio.CharBuffer
m compact 401  java.nio.CharBuffer
m compareTo 1 java.nio.CharBuffer int
m duplicate 401  java.nio.CharBuffer
m equals 1 Object boolean
m flip 11  java.nio.CharBuffer
m get 1 [char java.nio.CharBuffer
m get 1 [char,int,int java.nio.CharBuffer
m get 1 int,[char java.nio.CharBuffer
m get 1 int,[char,int,int java.nio.CharBuffer
m get 401  char
m get 401 int char
m hasArray 11  boolean
m hashCode 1  int
m isDirect 401  boolean
m isEmpty 11  boolean
m length 11  int
m limit 11 int java.nio.CharBuffer
m mark 11  java.nio.CharBuffer
m mismatch 1 java.nio.CharBuffer int
m order 401  java.nio.ByteOrder
m position 11 int java.nio.CharBuffer
m put 1 String,int,int java.nio.CharBuffer
m put 1 [char,int,int java.nio.CharBuffer
m put 1 int,[char java.nio.CharBuffer
m put 1 int,[char,int,int java.nio.CharBuffer
m put 1 int,java.nio.CharBuffer,int,int java.nio.CharBuffer
m put 1 java.nio.CharBuffer java.nio.CharBuffer
m put 11 String java.nio.CharBuffer
m put 11 [char java.nio.CharBuffer
m put 401 char java.nio.CharBuffer
m put 401 int,char java.nio.CharBuffer
m read 1 java.nio.CharBuffer int  java.io.IOException
m reset 11  java.nio.CharBuffer
m rewind 11  java.nio.CharBuffer
m slice 401  java.nio.CharBuffer
m slice 401 int,int java.nio.CharBuffer
m subSequence 401 int,int java.nio.CharBuffer
m toString 1  String
m wrap 9 CharSequence java.nio.CharBuffer
m wrap 9 CharSequence,int,int java.nio.CharBuffer
m wrap 9 [char java.nio.CharBuffer
m wrap 9 [char,int,int java.nio.CharBuffer
#java.nio.DoubleBuffer class 401  java.nio.Buffer Comparable<java.nio.DoubleBuffer>
m allocate 9 int java.nio.DoubleBuffer
m array 11  [double
m arrayOffset 11  int
m asReadOnlyBuffer 401  java.nio.DoubleBuffer
m clear 11  java.nio.DoubleBuffer
m compact 401  java.nio.DoubleBuffer
m compareTo 1 java.nio.DoubleBuffer int
m duplicate 401  java.nio.DoubleBuffer
m equals 1 Object boolean
m flip 11  java.nio.DoubleBuffer
m get 1 [double java.nio.DoubleBuffer
m get 1 [double,int,int java.nio.DoubleBuffer
m get 1 int,[double java.nio.DoubleBuffer
m get 1 int,[double,int,int java.nio.DoubleBuffer
m get 401  double
m get 401 int double
m hasArray 11  boolean
m hashCode 1  int
m isDirect 401  boolean
m limit 11 int java.nio.DoubleBuffer
m mark 11  java.nio.DoubleBuffer
m mismatch 1 java.nio.DoubleBuffer int
m order 401  java.nio.ByteOrder
m position 11 int java.nio.DoubleBuffer
m put 1 [double,int,int java.nio.DoubleBuffer
m put 1 int,[double java.nio.DoubleBuffer
m put 1 int,[double,int,int java.nio.DoubleBuffer
m put 1 int,java.nio.DoubleBuffer,int,int java.nio.DoubleBuffer
m put 1 java.nio.DoubleBuffer java.nio.DoubleBuffer
m put 11 [double java.nio.DoubleBuffer
m put 401 double java.nio.DoubleBuffer
m put 401 int,double java.nio.DoubleBuffer
m reset 11  java.nio.DoubleBuffer
m rewind 11  java.nio.DoubleBuffer
m slice 401  java.nio.DoubleBuffer
m slice 401 int,int java.nio.DoubleBuffer
m toString 1  String
m wrap 9 [double java.nio.DoubleBuffer
m wrap 9 [double,int,int java.nio.DoubleBuffer
#java.nio.FloatBuffer class 401  java.nio.Buffer Comparable<java.nio.FloatBuffer>
m allocate 9 int java.nio.FloatBuffer
m array 11  [float
m arrayOffset 11  int
m asReadOnlyBuffer 401  java.nio.FloatBuffer
m clear 11  java.nio.FloatBuffer
m compact 401  java.nio.FloatBuffer
m compareTo 1 java.nio.FloatBuffer int
m duplicate 401  java.nio.FloatBuffer
m equals 1 Object boolean
m flip 11  java.nio.FloatBuffer
m get 1 [float java.nio.FloatBuffer
m get 1 [float,int,int java.nio.FloatBuffer
m get 1 int,[float java.nio.FloatBuffer
m get 1 int,[float,int,int java.nio.FloatBuffer
m get 401  float
m get 401 int float
m hasArray 11  boolean
m hashCode 1  int
m isDirect 401  boolean
m limit 11 int java.nio.FloatBuffer
m mark 11  java.nio.FloatBuffer
m mismatch 1 java.nio.FloatBuffer int
m order 401  java.nio.ByteOrder
m position 11 int java.nio.FloatBuffer
m put 1 [float,int,int java.nio.FloatBuffer
m put 1 int,[float java.nio.FloatBuffer
m put 1 int,[float,int,int java.nio.FloatBuffer
m put 1 int,java.nio.FloatBuffer,int,int java.nio.FloatBuffer
m put 1 java.nio.FloatBuffer java.nio.FloatBuffer
m put 11 [float java.nio.FloatBuffer
m put 401 float java.nio.FloatBuffer
m put 401 int,float java.nio.FloatBuffer
m reset 11  java.nio.FloatBuffer
m rewind 11  java.nio.FloatBuffer
m slice 401  java.nio.FloatBuffer
m slice 401 int,int java.nio.FloatBuffer
m toString 1  String
m wrap 9 [float java.nio.FloatBuffer
m wrap 9 [float,int,int java.nio.FloatBuffer
#java.nio.IntBuffer class 401  java.nio.Buffer Comparable<java.nio.IntBuffer>
m allocate 9 int java.nio.IntBuffer
m array 11  [int
m arrayOffset 11  int
m asReadOnlyBuffer 401  java.nio.IntBuffer
m clear 11  java.nio.IntBuffer
m compact 401  java.nio.IntBuffer
m compareTo 1 java.nio.IntBuffer int
m duplicate 401  java.nio.IntBuffer
m equals 1 Object boolean
m flip 11  java.nio.IntBuffer
m get 1 [int java.nio.IntBuffer
m get 1 [int,int,int java.nio.IntBuffer
m get 1 int,[int java.nio.IntBuffer
m get 1 int,[int,int,int java.nio.IntBuffer
m get 401  int
m get 401 int int
m hasArray 11  boolean
m hashCode 1  int
m isDirect 401  boolean
m limit 11 int java.nio.IntBuffer
m mark 11  java.nio.IntBuffer
m mismatch 1 java.nio.IntBuffer int
m order 401  java.nio.ByteOrder
m position 11 int java.nio.IntBuffer
m put 1 [int,int,int java.nio.IntBuffer
m put 1 int,[int java.nio.IntBuffer
m put 1 int,[int,int,int java.nio.IntBuffer
m put 1 int,java.nio.IntBuffer,int,int java.nio.IntBuffer
m put 1 java.nio.IntBuffer java.nio.IntBuffer
m put 11 [int java.nio.IntBuffer
m put 401 int java.nio.IntBuffer
m put 401 int,int java.nio.IntBuffer
m reset 11  java.nio.IntBuffer
m rewind 11  java.nio.IntBuffer
m slice 401  java.nio.IntBuffer
m slice 401 int,int java.nio.IntBuffer
m toString 1  String
m wrap 9 [int java.nio.IntBuffer
m wrap 9 [int,int,int java.nio.IntBuffer
#java.nio.InvalidMarkException class 1  IllegalStateException
m <init> 1  void
#java.nio.LongBuffer class 401  java.nio.Buffer Comparable<java.nio.LongBuffer>
m allocate 9 int java.nio.LongBuffer
m array 11  [long
m arrayOffset 11  int
m asReadOnlyBuffer 401  java.nio.LongBuffer
m clear 11  java.nio.LongBuffer
m compact 401  java.nio.LongBuffer
m compareTo 1 java.nio.LongBuffer int
m duplicate 401  java.nio.LongBuffer
m equals 1 Object boolean
m flip 11  java.nio.LongBuffer
m get 1 [long java.nio.LongBuffer
m get 1 [long,int,int java.nio.LongBuffer
m get 1 int,[long java.nio.LongBuffer
m get 1 int,[long,int,int java.nio.LongBuffer
m get 401  long
m get 401 int long
m hasArray 11  boolean
m hashCode 1  int
m isDirect 401  boolean
m limit 11 int java.nio.LongBuffer
m mark 11  java.nio.LongBuffer
m mismatch 1 java.nio.LongBuffer int
m order 401  java.nio.ByteOrder
m position 11 int java.nio.LongBuffer
m put 1 [long,int,int java.nio.LongBuffer
m put 1 int,[long java.nio.LongBuffer
m put 1 int,[long,int,int java.nio.LongBuffer
m put 1 int,java.nio.LongBuffer,int,int java.nio.LongBuffer
m put 1 java.nio.LongBuffer java.nio.LongBuffer
m put 11 [long java.nio.LongBuffer
m put 401 int,long java.nio.LongBuffer
m put 401 long java.nio.LongBuffer
m reset 11  java.nio.LongBuffer
m rewind 11  java.nio.LongBuffer
m slice 401  java.nio.LongBuffer
m slice 401 int,int java.nio.LongBuffer
m toString 1  String
m wrap 9 [long java.nio.LongBuffer
m wrap 9 [long,int,int java.nio.LongBuffer
#java.nio.MappedByteBuffer class 401  java.nio.ByteBuffer
m clear 11  java.nio.MappedByteBuffer
m compact 401  java.nio.MappedByteBuffer
m duplicate 401  java.nio.MappedByteBuffer
m flip 11  java.nio.MappedByteBuffer
m force 11  java.nio.MappedByteBuffer
m force 11 int,int java.nio.MappedByteBuffer
m isLoaded 11  boolean
m limit 11 int java.nio.MappedByteBuffer
m load 11  java.nio.MappedByteBuffer
m mark 11  java.nio.MappedByteBuffer
m position 11 int java.nio.MappedByteBuffer
m reset 11  java.nio.MappedByteBuffer
m rewind 11  java.nio.MappedByteBuffer
m slice 401  java.nio.MappedByteBuffer
m slice 401 int,int java.nio.MappedByteBuffer
#java.nio.ReadOnlyBufferException class 1  UnsupportedOperationException
m <init> 1  void
#java.nio.ShortBuffer class 401  java.nio.Buffer Comparable<java.nio.ShortBuffer>
m allocate 9 int java.nio.ShortBuffer
m array 11  [short
m arrayOffset 11  int
m asReadOnlyBuffer 401  java.nio.ShortBuffer
m clear 11  java.nio.ShortBuffer
m compact 401  java.nio.ShortBuffer
m compareTo 1 java.nio.ShortBuffer int
m duplicate 401  java.nio.ShortBuffer
m equals 1 Object boolean
m flip 11  java.nio.ShortBuffer
m get 1 [short java.nio.ShortBuffer
m get 1 [short,int,int java.nio.ShortBuffer
m get 1 int,[short java.nio.ShortBuffer
m get 1 int,[short,int,int java.nio.ShortBuffer
m get 401  short
m get 401 int short
m hasArray 11  boolean
m hashCode 1  int
m isDirect 401  boolean
m limit 11 int java.nio.ShortBuffer
m mark 11  java.nio.ShortBuffer
m mismatch 1 java.nio.ShortBuffer int
m order 401  java.nio.ByteOrder
m position 11 int java.nio.ShortBuffer
m put 1 [short,int,int java.nio.ShortBuffer
m put 1 int,[short java.nio.ShortBuffer
m put 1 int,[short,int,int java.nio.ShortBuffer
m put 1 int,java.nio.ShortBuffer,int,int java.nio.ShortBuffer
m put 1 java.nio.ShortBuffer java.nio.ShortBuffer
m put 11 [short java.nio.ShortBuffer
m put 401 int,short java.nio.ShortBuffer
m put 401 short java.nio.ShortBuffer
m reset 11  java.nio.ShortBuffer
m rewind 11  java.nio.ShortBuffer
m slice 401  java.nio.ShortBuffer
m slice 401 int,int java.nio.ShortBuffer
m toString 1  String
m wrap 9 [short java.nio.ShortBuffer
m wrap 9 [short,int,int java.nio.ShortBuffer
#java.nio.channels.AcceptPendingException class 1  IllegalStateException
m <init> 1  void
#java.nio.channels.AlreadyBoundException class 1  IllegalStateException
m <init> 1  void
#java.nio.channels.AlreadyConnectedException class 1  IllegalStateException
m <init> 1  void
#java.nio.channels.AsynchronousByteChannel interface 401   java.nio.channels.AsynchronousChannel
m read 401 java.nio.ByteBuffer java.util.concurrent.Future<Integer>
m read 401 java.nio.ByteBuffer,'A,java.nio.channels.CompletionHandler<Integer,-'A> void A
m write 401 java.nio.ByteBuffer java.util.concurrent.Future<Integer>
m write 401 java.nio.ByteBuffer,'A,java.nio.channels.CompletionHandler<Integer,-'A> void A
#java.nio.channels.AsynchronousChannel interface 401   java.nio.channels.Channel
m close 401  void  java.io.IOException
#java.nio.channels.AsynchronousChannelGroup class 401  Object
m <init> 4 java.nio.channels.spi.AsynchronousChannelProvider void
m awaitTermination 401 long,java.util.concurrent.TimeUnit boolean  InterruptedException
m isShutdown 401  boolean
m isTerminated 401  boolean
m provider 11  java.nio.channels.spi.AsynchronousChannelProvider
m shutdown 401  void
m shutdownNow 401  void  java.io.IOException
m withCachedThreadPool 9 java.util.concurrent.ExecutorService,int java.nio.channels.AsynchronousChannelGroup  java.io.IOException
m withFixedThreadPool 9 int,java.util.concurrent.ThreadFactory java.nio.channels.AsynchronousChannelGroup  java.io.IOException
m withThreadPool 9 java.util.concurrent.ExecutorService java.nio.channels.AsynchronousChannelGroup  java.io.IOException
#java.nio.channels.AsynchronousCloseException class 1  java.nio.channels.ClosedChannelException
m <init> 1  void
#java.nio.channels.AsynchronousFileChannel class 401  Object java.nio.channels.AsynchronousChannel
m <init> 4  void
m force 401 boolean void  java.io.IOException
m lock 11  java.util.concurrent.Future<java.nio.channels.FileLock>
m lock 11 'A,java.nio.channels.CompletionHandler<java.nio.channels.FileLock,-'A> void A
m lock 401 long,long,boolean java.util.concurrent.Future<java.nio.channels.FileLock>
m lock 401 long,long,boolean,'A,java.nio.channels.CompletionHandler<java.nio.channels.FileLock,-'A> void A
m read 401 java.nio.ByteBuffer,long java.util.concurrent.Future<Integer>
m read 401 java.nio.ByteBuffer,long,'A,java.nio.channels.CompletionHandler<Integer,-'A> void A
m size 401  long  java.io.IOException
m truncate 401 long java.nio.channels.AsynchronousFileChannel  java.io.IOException
m tryLock 11  java.nio.channels.FileLock  java.io.IOException
m tryLock 401 long,long,boolean java.nio.channels.FileLock  java.io.IOException
m write 401 java.nio.ByteBuffer,long java.util.concurrent.Future<Integer>
m write 401 java.nio.ByteBuffer,long,'A,java.nio.channels.CompletionHandler<Integer,-'A> void A
v open 9 java.nio.file.Path,[java.nio.file.OpenOption java.nio.channels.AsynchronousFileChannel  java.io.IOException
v open 9 java.nio.file.Path,java.util.Set<+java.nio.file.OpenOption>,java.util.concurrent.ExecutorService,[java.nio.file.attribute.FileAttribute<?> java.nio.channels.AsynchronousFileChannel  java.io.IOException
#java.nio.channels.AsynchronousServerSocketChannel class 401  Object java.nio.channels.AsynchronousChannel,java.nio.channels.NetworkChannel
m <init> 4 java.nio.channels.spi.AsynchronousChannelProvider void
m accept 401  java.util.concurrent.Future<java.nio.channels.AsynchronousSocketChannel>
m accept 401 'A,java.nio.channels.CompletionHandler<java.nio.channels.AsynchronousSocketChannel,-'A> void A
m bind 11 java.net.SocketAddress java.nio.channels.AsynchronousServerSocketChannel  java.io.IOException
m bind 401 java.net.SocketAddress,int java.nio.channels.AsynchronousServerSocketChannel  java.io.IOException
m getLocalAddress 401  java.net.SocketAddress  java.io.IOException
m open 9  java.nio.channels.AsynchronousServerSocketChannel  java.io.IOException
m open 9 java.nio.channels.AsynchronousChannelGroup java.nio.channels.AsynchronousServerSocketChannel  java.io.IOException
m provider 11  java.nio.channels.spi.AsynchronousChannelProvider
m setOption 401 java.net.SocketOption<'T>,'T java.nio.channels.AsynchronousServerSocketChannel T java.io.IOException
#java.nio.channels.AsynchronousSocketChannel class 401  Object java.nio.channels.AsynchronousByteChannel,java.nio.channels.NetworkChannel
m <init> 4 java.nio.channels.spi.AsynchronousChannelProvider void
m bind 401 java.net.SocketAddress java.nio.channels.AsynchronousSocketChannel  java.io.IOException
m connect 401 java.net.SocketAddress java.util.concurrent.Future<Void>
m connect 401 java.net.SocketAddress,'A,java.nio.channels.CompletionHandler<Void,-'A> void A
m getLocalAddress 401  java.net.SocketAddress  java.io.IOException
m getRemoteAddress 401  java.net.SocketAddress  java.io.IOException
m open 9  java.nio.channels.AsynchronousSocketChannel  java.io.IOException
m open 9 java.nio.channels.AsynchronousChannelGroup java.nio.channels.AsynchronousSocketChannel  java.io.IOException
m provider 11  java.nio.channels.spi.AsynchronousChannelProvider
m read 11 java.nio.ByteBuffer,'A,java.nio.channels.CompletionHandler<Integer,-'A> void A
m read 401 [java.nio.ByteBuffer,int,int,long,java.util.concurrent.TimeUnit,'A,java.nio.channels.CompletionHandler<Long,-'A> void A
m read 401 java.nio.ByteBuffer java.util.concurrent.Future<Integer>
m read 401 java.nio.ByteBuffer,long,java.util.concurrent.TimeUnit,'A,java.nio.channels.CompletionHandler<Integer,-'A> void A
m setOption 401 java.net.SocketOption<'T>,'T java.nio.channels.AsynchronousSocketChannel T java.io.IOException
m shutdownInput 401  java.nio.channels.AsynchronousSocketChannel  java.io.IOException
m shutdownOutput 401  java.nio.channels.AsynchronousSocketChannel  java.io.IOException
m write 11 java.nio.ByteBuffer,'A,java.nio.channels.CompletionHandler<Integer,-'A> void A
m write 401 [java.nio.ByteBuffer,int,int,long,java.util.concurrent.TimeUnit,'A,java.nio.channels.CompletionHandler<Long,-'A> void A
m write 401 java.nio.ByteBuffer java.util.concurrent.Future<Integer>
m write 401 java.nio.ByteBuffer,long,java.util.concurrent.TimeUnit,'A,java.nio.channels.CompletionHandler<Integer,-'A> void A
#java.nio.channels.ByteChannel interface 401   java.nio.channels.ReadableByteChannel,java.nio.channels.WritableByteChannel
#java.nio.channels.CancelledKeyException class 1  IllegalStateException
m <init> 1  void
#java.nio.channels.Channel interface 401   java.io.Closeable
m close 401  void  java.io.IOException
m isOpen 401  boolean
#java.nio.channels.Channels class 11  Object
m newChannel 9 java.io.InputStream java.nio.channels.ReadableByteChannel
m newChannel 9 java.io.OutputStream java.nio.channels.WritableByteChannel
m newInputStream 9 java.nio.channels.AsynchronousByteChannel java.io.InputStream
m newInputStream 9 java.nio.channels.ReadableByteChannel java.io.InputStream
m newOutputStream 9 java.nio.channels.AsynchronousByteChannel java.io.OutputStream
m newOutputStream 9 java.nio.channels.WritableByteChannel java.io.OutputStream
m newReader 9 java.nio.channels.ReadableByteChannel,String java.io.Reader
m newReader 9 java.nio.channels.ReadableByteChannel,java.nio.charset.Charset java.io.Reader
m newReader 9 java.nio.channels.ReadableByteChannel,java.nio.charset.CharsetDecoder,int java.io.Reader
m newWriter 9 java.nio.channels.WritableByteChannel,String java.io.Writer
m newWriter 9 java.nio.channels.WritableByteChannel,java.nio.charset.Charset java.io.Writer
m newWriter 9 java.nio.channels.WritableByteChannel,java.nio.charset.CharsetEncoder,int java.io.Writer
#java.nio.channels.ClosedByInterruptException class 1  java.nio.channels.AsynchronousCloseException
m <init> 1  void
#java.nio.channels.ClosedChannelException class 1  java.io.IOException
m <init> 1  void
#java.nio.channels.ClosedSelectorException class 1  IllegalStateException
m <init> 1  void
#java.nio.channels.CompletionHandler interface 401 V;A
m completed 401 'V,'A void
m failed 401 Throwable,'A void
#java.nio.channels.ConnectionPendingException class 1  IllegalStateException
m <init> 1  void
#java.nio.channels.DatagramChannel class 401  java.nio.channels.spi.AbstractSelectableChannel java.nio.channels.ByteChannel,java.nio.channels.ScatteringByteChannel,java.nio.channels.GatheringByteChannel,java.nio.channels.MulticastChannel
m <init> 4 java.nio.channels.spi.SelectorProvider void
m bind 401 java.net.SocketAddress java.nio.channels.DatagramChannel  java.io.IOException
m connect 401 java.net.SocketAddress java.nio.channels.DatagramChannel  java.io.IOException
m disconnect 401  java.nio.channels.DatagramChannel  java.io.IOException
m getLocalAddress 401  java.net.SocketAddress  java.io.IOException
m getRemoteAddress 401  java.net.SocketAddress  java.io.IOException
m isConnected 401  boolean
m open 9  java.nio.channels.DatagramChannel  java.io.IOException
m open 9 java.net.ProtocolFamily java.nio.channels.DatagramChannel  java.io.IOException
m read 11 [java.nio.ByteBuffer long  java.io.IOException
m read 401 [java.nio.ByteBuffer,int,int long  java.io.IOException
m read 401 java.nio.ByteBuffer int  java.io.IOException
m receive 401 java.nio.ByteBuffer java.net.SocketAddress  java.io.IOException
m send 401 java.nio.ByteBuffer,java.net.SocketAddress int  java.io.IOException
m setOption 401 java.net.SocketOption<'T>,'T java.nio.channels.DatagramChannel T java.io.IOException
m socket 401  java.net.DatagramSocket
m validOps 11  int
m write 11 [java.nio.ByteBuffer long  java.io.IOException
m write 401 [java.nio.ByteBuffer,int,int long  java.io.IOException
m write 401 java.nio.ByteBuffer int  java.io.IOException
#java.nio.channels.FileChannel class 401  java.nio.channels.spi.AbstractInterruptibleChannel java.nio.channels.SeekableByteChannel,java.nio.channels.GatheringByteChannel,java.nio.channels.ScatteringByteChannel
c MapMode
m <init> 4  void
m force 401 boolean void  java.io.IOException
m lock 11  java.nio.channels.FileLock  java.io.IOException
m lock 401 long,long,boolean java.nio.channels.FileLock  java.io.IOException
m map 401 java.nio.channels.FileChannel$MapMode,long,long java.nio.MappedByteBuffer  java.io.IOException
m position 401  long  java.io.IOException
m position 401 long java.nio.channels.FileChannel  java.io.IOException
m read 11 [java.nio.ByteBuffer long  java.io.IOException
m read 401 [java.nio.ByteBuffer,int,int long  java.io.IOException
m read 401 java.nio.ByteBuffer int  java.io.IOException
m read 401 java.nio.ByteBuffer,long int  java.io.IOException
m size 401  long  java.io.IOException
m transferFrom 401 java.nio.channels.ReadableByteChannel,long,long long  java.io.IOException
m transferTo 401 long,long,java.nio.channels.WritableByteChannel long  java.io.IOException
m truncate 401 long java.nio.channels.FileChannel  java.io.IOException
m tryLock 11  java.nio.channels.FileLock  java.io.IOException
m tryLock 401 long,long,boolean java.nio.channels.FileLock  java.io.IOException
m write 11 [java.nio.ByteBuffer long  java.io.IOException
m write 401 [java.nio.ByteBuffer,int,int long  java.io.IOException
m write 401 java.nio.ByteBuffer int  java.io.IOException
m write 401 java.nio.ByteBuffer,long int  java.io.IOException
v open 9 java.nio.file.Path,[java.nio.file.OpenOption java.nio.channels.FileChannel  java.io.IOException
v open 9 java.nio.file.Path,java.util.Set<+java.nio.file.OpenOption>,[java.nio.file.attribute.FileAttribute<?> java.nio.channels.FileChannel  java.io.IOException
#java.nio.channels.FileChannel$MapMode class 9  Object
f PRIVATE 19 java.nio.channels.FileChannel$MapMode
f READ_ONLY 19 java.nio.channels.FileChannel$MapMode
f READ_WRITE 19 java.nio.channels.FileChannel$MapMode
m toString 1  String
#java.nio.channels.FileLock class 401  Object AutoCloseable
m <init> 4 java.nio.channels.AsynchronousFileChannel,long,long,boolean void
m <init> 4 java.nio.channels.FileChannel,long,long,boolean void
m acquiredBy 1  java.nio.channels.Channel
m channel 11  java.nio.channels.FileChannel
m close 11  void  java.io.IOException
m isShared 11  boolean
m isValid 401  boolean
m overlaps 11 long,long boolean
m position 11  long
m release 401  void  java.io.IOException
m size 11  long
m toString 11  String
#java.nio.channels.FileLockInterruptionException class 1  java.io.IOException
m <init> 1  void
#java.nio.channels.GatheringByteChannel interface 401   java.nio.channels.WritableByteChannel
m write 401 [java.nio.ByteBuffer long  java.io.IOException
m write 401 [java.nio.ByteBuffer,int,int long  java.io.IOException
#java.nio.channels.IllegalBlockingModeException class 1  IllegalStateException
m <init> 1  void
#java.nio.channels.IllegalChannelGroupException class 1  IllegalArgumentException
m <init> 1  void
#java.nio.channels.IllegalSelectorException class 1  IllegalArgumentException
m <init> 1  void
#java.nio.channels.InterruptedByTimeoutException class 1  java.io.IOException
m <init> 1  void
#java.nio.channels.InterruptibleChannel interface 401   java.nio.channels.Channel
m close 401  void  java.io.IOException
#java.nio.channels.MembershipKey class 401  Object
m <init> 4  void
m block 401 java.net.InetAddress java.nio.channels.MembershipKey  java.io.IOException
m channel 401  java.nio.channels.MulticastChannel
m drop 401  void
m group 401  java.net.InetAddress
m isValid 401  boolean
m networkInterface 401  java.net.NetworkInterface
m sourceAddress 401  java.net.InetAddress
m unblock 401 java.net.InetAddress java.nio.channels.MembershipKey
#java.nio.channels.MulticastChannel interface 401   java.nio.channels.NetworkChannel
m close 401  void  java.io.IOException
m join 401 java.net.InetAddress,java.net.NetworkInterface java.nio.channels.MembershipKey  java.io.IOException
m join 401 java.net.InetAddress,java.net.NetworkInterface,java.net.InetAddress java.nio.channels.MembershipKey  java.io.IOException
#java.nio.channels.NetworkChannel interface 401   java.nio.channels.Channel
m bind 401 java.net.SocketAddress java.nio.channels.NetworkChannel  java.io.IOException
m getLocalAddress 401  java.net.SocketAddress  java.io.IOException
m getOption 401 java.net.SocketOption<'T> 'T T java.io.IOException
m setOption 401 java.net.SocketOption<'T>,'T java.nio.channels.NetworkChannel T java.io.IOException
m supportedOptions 401  java.util.Set<java.net.SocketOption<?>>
#java.nio.channels.NoConnectionPendingException class 1  IllegalStateException
m <init> 1  void
#java.nio.channels.NonReadableChannelException class 1  IllegalStateException
m <init> 1  void
#java.nio.channels.NonWritableChannelException class 1  IllegalStateException
m <init> 1  void
#java.nio.channels.NotYetBoundException class 1  IllegalStateException
m <init> 1  void
#java.nio.channels.NotYetConnectedException class 1  IllegalStateException
m <init> 1  void
#java.nio.channels.OverlappingFileLockException class 1  IllegalStateException
m <init> 1  void
#java.nio.channels.Pipe class 401  Object
c SinkChannel
c SourceChannel
m <init> 4  void
m open 9  java.nio.channels.Pipe  java.io.IOException
m sink 401  java.nio.channels.Pipe$SinkChannel
m source 401  java.nio.channels.Pipe$SourceChannel
#java.nio.channels.Pipe$SinkChannel class 409  java.nio.channels.spi.AbstractSelectableChannel java.nio.channels.WritableByteChannel,java.nio.channels.GatheringByteChannel
m <init> 4 java.nio.channels.spi.SelectorProvider void
m validOps 11  int
#java.nio.channels.Pipe$SourceChannel class 409  java.nio.channels.spi.AbstractSelectableChannel java.nio.channels.ReadableByteChannel,java.nio.channels.ScatteringByteChannel
m <init> 4 java.nio.channels.spi.SelectorProvider void
m validOps 11  int
#java.nio.channels.ReadPendingException class 1  IllegalStateException
m <init> 1  void
#java.nio.channels.ReadableByteChannel interface 401   java.nio.channels.Channel
m read 401 java.nio.ByteBuffer int  java.io.IOException
#java.nio.channels.ScatteringByteChannel interface 401   java.nio.channels.ReadableByteChannel
m read 401 [java.nio.ByteBuffer long  java.io.IOException
m read 401 [java.nio.ByteBuffer,int,int long  java.io.IOException
#java.nio.channels.SeekableByteChannel interface 401   java.nio.channels.ByteChannel
m position 401  long  java.io.IOException
m position 401 long java.nio.channels.SeekableByteChannel  java.io.IOException
m read 401 java.nio.ByteBuffer int  java.io.IOException
m size 401  long  java.io.IOException
m truncate 401 long java.nio.channels.SeekableByteChannel  java.io.IOException
m write 401 java.nio.ByteBuffer int  java.io.IOException
#java.nio.channels.SelectableChannel class 401  java.nio.channels.spi.AbstractInterruptibleChannel java.nio.channels.Channel
m <init> 4  void
m blockingLock 401  Object
m configureBlocking 401 boolean java.nio.channels.SelectableChannel  java.io.IOException
m isBlocking 401  boolean
m isRegistered 401  boolean
m keyFor 401 java.nio.channels.Selector java.nio.channels.SelectionKey
m provider 401  java.nio.channels.spi.SelectorProvider
m register 11 java.nio.channels.Selector,int java.nio.channels.SelectionKey  java.nio.channels.ClosedChannelException
m register 401 java.nio.channels.Selector,int,Object java.nio.channels.SelectionKey  java.nio.channels.ClosedChannelException
m validOps 401  int
#java.nio.channels.SelectionKey class 401  Object
f OP_ACCEPT 19 int =16
f OP_CONNECT 19 int =8
f OP_READ 19 int =1
f OP_WRITE 19 int =4
m <init> 4  void
m attach 11 Object Object
m attachment 11  Object
m cancel 401  void
m channel 401  java.nio.channels.SelectableChannel
m interestOps 401  int
m interestOps 401 int java.nio.channels.SelectionKey
m interestOpsAnd 1 int int
m interestOpsOr 1 int int
m isAcceptable 11  boolean
m isConnectable 11  boolean
m isReadable 11  boolean
m isValid 401  boolean
m isWritable 11  boolean
m readyOps 401  int
m selector 401  java.nio.channels.Selector
#java.nio.channels.Selector class 401  Object java.io.Closeable
m <init> 4  void
m close 401  void  java.io.IOException
m isOpen 401  boolean
m keys 401  java.util.Set<java.nio.channels.SelectionKey>
m open 9  java.nio.channels.Selector  java.io.IOException
m provider 401  java.nio.channels.spi.SelectorProvider
m select 1 java.util.function.Consumer<java.nio.channels.SelectionKey> int  java.io.IOException
m select 1 java.util.function.Consumer<java.nio.channels.SelectionKey>,long int  java.io.IOException
m select 401  int  java.io.IOException
m select 401 long int  java.io.IOException
m selectNow 1 java.util.function.Consumer<java.nio.channels.SelectionKey> int  java.io.IOException
m selectNow 401  int  java.io.IOException
m selectedKeys 401  java.util.Set<java.nio.channels.SelectionKey>
m wakeup 401  java.nio.channels.Selector
#java.nio.channels.ServerSocketChannel class 401  java.nio.channels.spi.AbstractSelectableChannel java.nio.channels.NetworkChannel
m <init> 4 java.nio.channels.spi.SelectorProvider void
m accept 401  java.nio.channels.SocketChannel  java.io.IOException
m bind 11 java.net.SocketAddress java.nio.channels.ServerSocketChannel  java.io.IOException
m bind 401 java.net.SocketAddress,int java.nio.channels.ServerSocketChannel  java.io.IOException
m getLocalAddress 401  java.net.SocketAddress  java.io.IOException
m open 9  java.nio.channels.ServerSocketChannel  java.io.IOException
m open 9 java.net.ProtocolFamily java.nio.channels.ServerSocketChannel  java.io.IOException
m setOption 401 java.net.SocketOption<'T>,'T java.nio.channels.ServerSocketChannel T java.io.IOException
m socket 401  java.net.ServerSocket
m validOps 11  int
#java.nio.channels.ShutdownChannelGroupException class 1  IllegalStateException
m <init> 1  void
#java.nio.channels.SocketChannel class 401  java.nio.channels.spi.AbstractSelectableChannel java.nio.channels.ByteChannel,java.nio.channels.ScatteringByteChannel,java.nio.channels.GatheringByteChannel,java.nio.channels.NetworkChannel
m <init> 4 java.nio.channels.spi.SelectorProvider void
m bind 401 java.net.SocketAddress java.nio.channels.SocketChannel  java.io.IOException
m connect 401 java.net.SocketAddress boolean  java.io.IOException
m finishConnect 401  boolean  java.io.IOException
m getLocalAddress 401  java.net.SocketAddress  java.io.IOException
m getRemoteAddress 401  java.net.SocketAddress  java.io.IOException
m isConnected 401  boolean
m isConnectionPending 401  boolean
m open 9  java.nio.channels.SocketChannel  java.io.IOException
m open 9 java.net.ProtocolFamily java.nio.channels.SocketChannel  java.io.IOException
m open 9 java.net.SocketAddress java.nio.channels.SocketChannel  java.io.IOException
m read 11 [java.nio.ByteBuffer long  java.io.IOException
m read 401 [java.nio.ByteBuffer,int,int long  java.io.IOException
m read 401 java.nio.ByteBuffer int  java.io.IOException
m setOption 401 java.net.SocketOption<'T>,'T java.nio.channels.SocketChannel T java.io.IOException
m shutdownInput 401  java.nio.channels.SocketChannel  java.io.IOException
m shutdownOutput 401  java.nio.channels.SocketChannel  java.io.IOException
m socket 401  java.net.Socket
m validOps 11  int
m write 11 [java.nio.ByteBuffer long  java.io.IOException
m write 401 [java.nio.ByteBuffer,int,int long  java.io.IOException
m write 401 java.nio.ByteBuffer int  java.io.IOException
#java.nio.channels.UnresolvedAddressException class 1  IllegalArgumentException
m <init> 1  void
#java.nio.channels.UnsupportedAddressTypeException class 1  IllegalArgumentException
m <init> 1  void
#java.nio.channels.WritableByteChannel interface 401   java.nio.channels.Channel
m write 401 java.nio.ByteBuffer int  java.io.IOException
#java.nio.channels.WritePendingException class 1  IllegalStateException
m <init> 1  void
#java.nio.channels.spi.AbstractInterruptibleChannel class 401  Object java.nio.channels.Channel,java.nio.channels.InterruptibleChannel
m <init> 4  void
m begin 14  void
m close 11  void  java.io.IOException
m end 14 boolean void  java.nio.channels.AsynchronousCloseException
m implCloseChannel 404  void  java.io.IOException
m isOpen 11  boolean
#java.nio.channels.spi.AbstractSelectableChannel class 401  java.nio.channels.SelectableChannel
m <init> 4 java.nio.channels.spi.SelectorProvider void
m blockingLock 11  Object
m configureBlocking 11 boolean java.nio.channels.SelectableChannel  java.io.IOException
m implCloseChannel 14  void  java.io.IOException
m implCloseSelectableChannel 404  void  java.io.IOException
m implConfigureBlocking 404 boolean void  java.io.IOException
m isBlocking 11  boolean
m isRegistered 11  boolean
m keyFor 11 java.nio.channels.Selector java.nio.channels.SelectionKey
m provider 11  java.nio.channels.spi.SelectorProvider
m register 11 java.nio.channels.Selector,int,Object java.nio.channels.SelectionKey  java.nio.channels.ClosedChannelException
#java.nio.channels.spi.AbstractSelectionKey class 401  java.nio.channels.SelectionKey
m <init> 4  void
m cancel 11  void
m isValid 11  boolean
#java.nio.channels.spi.AbstractSelector class 401  java.nio.channels.Selector
m <init> 4 java.nio.channels.spi.SelectorProvider void
m begin 14  void
m cancelledKeys 14  java.util.Set<java.nio.channels.SelectionKey>
m close 11  void  java.io.IOException
m deregister 14 java.nio.channels.spi.AbstractSelectionKey void
m end 14  void
m implCloseSelector 404  void  java.io.IOException
m isOpen 11  boolean
m provider 11  java.nio.channels.spi.SelectorProvider
m register 404 java.nio.channels.spi.AbstractSelectableChannel,int,Object java.nio.channels.SelectionKey
#java.nio.channels.spi.AsynchronousChannelProvider class 401  Object
m <init> 4  void
m openAsynchronousChannelGroup 401 int,java.util.concurrent.ThreadFactory java.nio.channels.AsynchronousChannelGroup  java.io.IOException
m openAsynchronousChannelGroup 401 java.util.concurrent.ExecutorService,int java.nio.channels.AsynchronousChannelGroup  java.io.IOException
m openAsynchronousServerSocketChannel 401 java.nio.channels.AsynchronousChannelGroup java.nio.channels.AsynchronousServerSocketChannel  java.io.IOException
m openAsynchronousSocketChannel 401 java.nio.channels.AsynchronousChannelGroup java.nio.channels.AsynchronousSocketChannel  java.io.IOException
m provider 9  java.nio.channels.spi.AsynchronousChannelProvider
#java.nio.channels.spi.SelectorProvider class 401  Object
m <init> 4  void
m inheritedChannel 1  java.nio.channels.Channel  java.io.IOException
m openDatagramChannel 401  java.nio.channels.DatagramChannel  java.io.IOException
m openDatagramChannel 401 java.net.ProtocolFamily java.nio.channels.DatagramChannel  java.io.IOException
m openPipe 401  java.nio.channels.Pipe  java.io.IOException
m openSelector 401  java.nio.channels.spi.AbstractSelector  java.io.IOException
m openServerSocketChannel 1 java.net.ProtocolFamily java.nio.channels.ServerSocketChannel  java.io.IOException
m openServerSocketChannel 401  java.nio.channels.ServerSocketChannel  java.io.IOException
m openSocketChannel 1 java.net.ProtocolFamily java.nio.channels.SocketChannel  java.io.IOException
m openSocketChannel 401  java.nio.channels.SocketChannel  java.io.IOException
m provider 9  java.nio.channels.spi.SelectorProvider
#java.nio.charset.CharacterCodingException class 1  java.io.IOException
m <init> 1  void
#java.nio.charset.Charset class 401  Object Comparable<java.nio.charset.Charset>
m <init> 4 String,[String void
m aliases 11  java.util.Set<String>
m availableCharsets 9  java.util.SortedMap<String,java.nio.charset.Charset>
m canEncode 1  boolean
m compareTo 11 java.nio.charset.Charset int
m contains 401 java.nio.charset.Charset boolean
m decode 11 java.nio.ByteBuffer java.nio.CharBuffer
m defaultCharset 9  java.nio.charset.Charset
m displayName 1  String
m displayName 1 java.util.Locale String
m encode 11 String java.nio.ByteBuffer
m encode 11 java.nio.CharBuffer java.nio.ByteBuffer
m equals 11 Object boolean
m forName 9 String java.nio.charset.Charset
m hashCode 11  int
m isRegistered 11  boolean
m isSupported 9 String boolean
m name 11  String
m newDecoder 401  java.nio.charset.CharsetDecoder
m newEncoder 401  java.nio.charset.CharsetEncoder
m toString 11  String
#java.nio.charset.CharsetDecoder class 401  Object
m <init> 4 java.nio.charset.Charset,float,float void
m averageCharsPerByte 11  float
m charset 11  java.nio.charset.Charset
m decode 11 java.nio.ByteBuffer java.nio.CharBuffer  java.nio.charset.CharacterCodingException
m decode 11 java.nio.ByteBuffer,java.nio.CharBuffer,boolean java.nio.charset.CoderResult
m decodeLoop 404 java.nio.ByteBuffer,java.nio.CharBuffer java.nio.charset.CoderResult
m detectedCharset 1  java.nio.charset.Charset
m flush 11 java.nio.CharBuffer java.nio.charset.CoderResult
m implFlush 4 java.nio.CharBuffer java.nio.charset.CoderResult
m implOnMalformedInput 4 java.nio.charset.CodingErrorAction void
m implOnUnmappableCharacter 4 java.nio.charset.CodingErrorAction void
m implReplaceWith 4 String void
m implReset 4  void
m isAutoDetecting 1  boolean
m isCharsetDetected 1  boolean
m malformedInputAction 1  java.nio.charset.CodingErrorAction
m maxCharsPerByte 11  float
m onMalformedInput 11 java.nio.charset.CodingErrorAction java.nio.charset.CharsetDecoder
m onUnmappableCharacter 11 java.nio.charset.CodingErrorAction java.nio.charset.CharsetDecoder
m replaceWith 11 String java.nio.charset.CharsetDecoder
m replacement 11  String
m reset 11  java.nio.charset.CharsetDecoder
m unmappableCharacterAction 1  java.nio.charset.CodingErrorAction
#java.nio.charset.CharsetEncoder class 401  Object
m <init> 4 java.nio.charset.Charset,float,float void
m <init> 4 java.nio.charset.Charset,float,float,[byte void
m averageBytesPerChar 11  float
m canEncode 1 CharSequence boolean
m canEncode 1 char boolean
m charset 11  java.nio.charset.Charset
m encode 11 java.nio.CharBuffer java.nio.ByteBuffer  java.nio.charset.CharacterCodingException
m encode 11 java.nio.CharBuffer,java.nio.ByteBuffer,boolean java.nio.charset.CoderResult
m encodeLoop 404 java.nio.CharBuffer,java.nio.ByteBuffer java.nio.charset.CoderResult
m flush 11 java.nio.ByteBuffer java.nio.charset.CoderResult
m implFlush 4 java.nio.ByteBuffer java.nio.charset.CoderResult
m implOnMalformedInput 4 java.nio.charset.CodingErrorAction void
m implOnUnmappableCharacter 4 java.nio.charset.CodingErrorAction void
m implReplaceWith 4 [byte void
m implReset 4  void
m isLegalReplacement 1 [byte boolean
m malformedInputAction 1  java.nio.charset.CodingErrorAction
m maxBytesPerChar 11  float
m onMalformedInput 11 java.nio.charset.CodingErrorAction java.nio.charset.CharsetEncoder
m onUnmappableCharacter 11 java.nio.charset.CodingErrorAction java.nio.charset.CharsetEncoder
m replaceWith 11 [byte java.nio.charset.CharsetEncoder
m replacement 11  [byte
m reset 11  java.nio.charset.CharsetEncoder
m unmappableCharacterAction 1  java.nio.charset.CodingErrorAction
#java.nio.charset.CoderMalfunctionError class 1  Error
m <init> 1 Exception void
#java.nio.charset.CoderResult class 1  Object
f OVERFLOW 19 java.nio.charset.CoderResult
f UNDERFLOW 19 java.nio.charset.CoderResult
m isError 1  boolean
m isMalformed 1  boolean
m isOverflow 1  boolean
m isUnderflow 1  boolean
m isUnmappable 1  boolean
m length 1  int
m malformedForLength 9 int java.nio.charset.CoderResult
m throwException 1  void  java.nio.charset.CharacterCodingException
m toString 1  String
m unmappableForLength 9 int java.nio.charset.CoderResult
#java.nio.charset.CodingErrorAction class 1  Object
f IGNORE 19 java.nio.charset.CodingErrorAction
f REPLACE 19 java.nio.charset.CodingErrorAction
f REPORT 19 java.nio.charset.CodingErrorAction
m toString 1  String
#java.nio.charset.IllegalCharsetNameException class 1  IllegalArgumentException
m <init> 1 String void
m getCharsetName 1  String
#java.nio.charset.MalformedInputException class 1  java.nio.charset.CharacterCodingException
m <init> 1 int void
m getInputLength 1  int
m getMessage 1  String
#java.nio.charset.StandardCharsets class 11  Object
f ISO_8859_1 19 java.nio.charset.Charset
f US_ASCII 19 java.nio.charset.Charset
f UTF_16 19 java.nio.charset.Charset
f UTF_16BE 19 java.nio.charset.Charset
f UTF_16LE 19 java.nio.charset.Charset
f UTF_8 19 java.nio.charset.Charset
#java.nio.charset.UnmappableCharacterException class 1  java.nio.charset.CharacterCodingException
m <init> 1 int void
m getInputLength 1  int
m getMessage 1  String
#java.nio.charset.UnsupportedCharsetException class 1  IllegalArgumentException
m <init> 1 String void
m getCharsetName 1  String
#java.nio.charset.spi.CharsetProvider class 401  Object
m <init> 4  void
m charsetForName 401 String java.nio.charset.Charset
m charsets 401  java.util.Iterator<java.nio.charset.Charset>
#java.nio.file.AccessDeniedException class 1  java.nio.file.FileSystemException
m <init> 1 String void
m <init> 1 String,String,String void
#java.nio.file.AccessMode enum 11  Enum<java.nio.file.AccessMode>
m valueOf 9 String java.nio.file.AccessMode
m values 9  [java.nio.file.AccessMode
e READ
e WRITE
e EXECUTE
#java.nio.file.AtomicMoveNotSupportedException class 1  java.nio.file.FileSystemException
m <init> 1 String,String,String void
#java.nio.file.ClosedDirectoryStreamException class 1  IllegalStateException
m <init> 1  void
#java.nio.file.ClosedFileSystemException class 1  IllegalStateException
m <init> 1  void
#java.nio.file.ClosedWatchServiceException class 1  IllegalStateException
m <init> 1  void
#java.nio.file.CopyOption interface 401
#java.nio.file.DirectoryIteratorException class 11  java.util.ConcurrentModificationException
m <init> 1 java.io.IOException void
m getCause 1  java.io.IOException
#java.nio.file.DirectoryNotEmptyException class 1  java.nio.file.FileSystemException
m <init> 1 String void
#java.nio.file.DirectoryStream interface 401 T  java.io.Closeable,Iterable<'T>
c Filter
m iterator 401  java.util.Iterator<'T>
#java.nio.file.DirectoryStream$Filter interface 409 T
m accept 401 'T boolean  java.io.IOException
#java.nio.file.FileAlreadyExistsException class 1  java.nio.file.FileSystemException
m <init> 1 String void
m <init> 1 String,String,String void
#java.nio.file.FileStore class 401  Object
m <init> 4  void
m getAttribute 401 String Object  java.io.IOException
m getBlockSize 1  long  java.io.IOException
m getFileStoreAttributeView 401 Class<'V> 'V V:java.nio.file.attribute.FileStoreAttributeView
m getTotalSpace 401  long  java.io.IOException
m getUnallocatedSpace 401  long  java.io.IOException
m getUsableSpace 401  long  java.io.IOException
m isReadOnly 401  boolean
m name 401  String
m supportsFileAttributeView 401 Class<+java.nio.file.attribute.FileAttributeView> boolean
m supportsFileAttributeView 401 String boolean
m type 401  String
#java.nio.file.FileSystem class 401  Object java.io.Closeable
m <init> 4  void
m close 401  void  java.io.IOException
m getFileStores 401  Iterable<java.nio.file.FileStore>
m getPathMatcher 401 String java.nio.file.PathMatcher
m getRootDirectories 401  Iterable<java.nio.file.Path>
m getSeparator 401  String
m getUserPrincipalLookupService 401  java.nio.file.attribute.UserPrincipalLookupService
m isOpen 401  boolean
m isReadOnly 401  boolean
m newWatchService 401  java.nio.file.WatchService  java.io.IOException
m provider 401  java.nio.file.spi.FileSystemProvider
m supportedFileAttributeViews 401  java.util.Set<String>
v getPath 401 String,[String java.nio.file.Path
#java.nio.file.FileSystemAlreadyExistsException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
#java.nio.file.FileSystemException class 1  java.io.IOException
m <init> 1 String void
m <init> 1 String,String,String void
m getFile 1  String
m getMessage 1  String
m getOtherFile 1  String
m getReason 1  String
#java.nio.file.FileSystemLoopException class 1  java.nio.file.FileSystemException
m <init> 1 String void
#java.nio.file.FileSystemNotFoundException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
#java.nio.file.FileSystems class 11  Object
m getDefault 9  java.nio.file.FileSystem
m getFileSystem 9 java.net.URI java.nio.file.FileSystem
m newFileSystem 9 java.net.URI,java.util.Map<String,?> java.nio.file.FileSystem  java.io.IOException
m newFileSystem 9 java.net.URI,java.util.Map<String,?>,ClassLoader java.nio.file.FileSystem  java.io.IOException
m newFileSystem 9 java.nio.file.Path java.nio.file.FileSystem  java.io.IOException
m newFileSystem 9 java.nio.file.Path,ClassLoader java.nio.file.FileSystem  java.io.IOException
m newFileSystem 9 java.nio.file.Path,java.util.Map<String,?> java.nio.file.FileSystem  java.io.IOException
m newFileSystem 9 java.nio.file.Path,java.util.Map<String,?>,ClassLoader java.nio.file.FileSystem  java.io.IOException
#java.nio.file.FileVisitOption enum 11  Enum<java.nio.file.FileVisitOption>
m valueOf 9 String java.nio.file.FileVisitOption
m values 9  [java.nio.file.FileVisitOption
e FOLLOW_LINKS
#java.nio.file.FileVisitResult enum 11  Enum<java.nio.file.FileVisitResult>
m valueOf 9 String java.nio.file.FileVisitResult
m values 9  [java.nio.file.FileVisitResult
e CONTINUE
e TERMINATE
e SKIP_SUBTREE
e SKIP_SIBLINGS
#java.nio.file.FileVisitor interface 401 T
m postVisitDirectory 401 'T,java.io.IOException java.nio.file.FileVisitResult  java.io.IOException
m preVisitDirectory 401 'T,java.nio.file.attribute.BasicFileAttributes java.nio.file.FileVisitResult  java.io.IOException
m visitFile 401 'T,java.nio.file.attribute.BasicFileAttributes java.nio.file.FileVisitResult  java.io.IOException
m visitFileFailed 401 'T,java.io.IOException java.nio.file.FileVisitResult  java.io.IOException
#java.nio.file.Files class 11  Object
m copy 9 java.nio.file.Path,java.io.OutputStream long  java.io.IOException
m createLink 9 java.nio.file.Path,java.nio.file.Path java.nio.file.Path  java.io.IOException
m delete 9 java.nio.file.Path void  java.io.IOException
m deleteIfExists 9 java.nio.file.Path boolean  java.io.IOException
m getFileStore 9 java.nio.file.Path java.nio.file.FileStore  java.io.IOException
m isExecutable 9 java.nio.file.Path boolean
m isHidden 9 java.nio.file.Path boolean  java.io.IOException
m isReadable 9 java.nio.file.Path boolean
m isSameFile 9 java.nio.file.Path,java.nio.file.Path boolean  java.io.IOException
m isSymbolicLink 9 java.nio.file.Path boolean
m isWritable 9 java.nio.file.Path boolean
m lines 9 java.nio.file.Path java.util.stream.Stream<String>  java.io.IOException
m lines 9 java.nio.file.Path,java.nio.charset.Charset java.util.stream.Stream<String>  java.io.IOException
m list 9 java.nio.file.Path java.util.stream.Stream<java.nio.file.Path>  java.io.IOException
m mismatch 9 java.nio.file.Path,java.nio.file.Path long  java.io.IOException
m newBufferedReader 9 java.nio.file.Path java.io.BufferedReader  java.io.IOException
m newBufferedReader 9 java.nio.file.Path,java.nio.charset.Charset java.io.BufferedReader  java.io.IOException
m newDirectoryStream 9 java.nio.file.Path java.nio.file.DirectoryStream<java.nio.file.Path>  java.io.IOException
m newDirectoryStream 9 java.nio.file.Path,String java.nio.file.DirectoryStream<java.nio.file.Path>  java.io.IOException
m newDirectoryStream 9 java.nio.file.Path,java.nio.file.DirectoryStream$Filter<-java.nio.file.Path> java.nio.file.DirectoryStream<java.nio.file.Path>  java.io.IOException
m probeContentType 9 java.nio.file.Path String  java.io.IOException
m readAllBytes 9 java.nio.file.Path [byte  java.io.IOException
m readAllLines 9 java.nio.file.Path java.util.List<String>  java.io.IOException
m readAllLines 9 java.nio.file.Path,java.nio.charset.Charset java.util.List<String>  java.io.IOException
m readString 9 java.nio.file.Path String  java.io.IOException
m readString 9 java.nio.file.Path,java.nio.charset.Charset String  java.io.IOException
m readSymbolicLink 9 java.nio.file.Path java.nio.file.Path  java.io.IOException
m setLastModifiedTime 9 java.nio.file.Path,java.nio.file.attribute.FileTime java.nio.file.Path  java.io.IOException
m setOwner 9 java.nio.file.Path,java.nio.file.attribute.UserPrincipal java.nio.file.Path  java.io.IOException
m setPosixFilePermissions 9 java.nio.file.Path,java.util.Set<java.nio.file.attribute.PosixFilePermission> java.nio.file.Path  java.io.IOException
m size 9 java.nio.file.Path long  java.io.IOException
m walkFileTree 9 java.nio.file.Path,java.nio.file.FileVisitor<-java.nio.file.Path> java.nio.file.Path  java.io.IOException
m walkFileTree 9 java.nio.file.Path,java.util.Set<java.nio.file.FileVisitOption>,int,java.nio.file.FileVisitor<-java.nio.file.Path> java.nio.file.Path  java.io.IOException
v copy 9 java.io.InputStream,java.nio.file.Path,[java.nio.file.CopyOption long  java.io.IOException
v copy 9 java.nio.file.Path,java.nio.file.Path,[java.nio.file.CopyOption java.nio.file.Path  java.io.IOException
v createDirectories 9 java.nio.file.Path,[java.nio.file.attribute.FileAttribute<?> java.nio.file.Path  java.io.IOException
v createDirectory 9 java.nio.file.Path,[java.nio.file.attribute.FileAttribute<?> java.nio.file.Path  java.io.IOException
v createFile 9 java.nio.file.Path,[java.nio.file.attribute.FileAttribute<?> java.nio.file.Path  java.io.IOException
v createSymbolicLink 9 java.nio.file.Path,java.nio.file.Path,[java.nio.file.attribute.FileAttribute<?> java.nio.file.Path  java.io.IOException
v createTempDirectory 9 String,[java.nio.file.attribute.FileAttribute<?> java.nio.file.Path  java.io.IOException
v createTempDirectory 9 java.nio.file.Path,String,[java.nio.file.attribute.FileAttribute<?> java.nio.file.Path  java.io.IOException
v createTempFile 9 String,String,[java.nio.file.attribute.FileAttribute<?> java.nio.file.Path  java.io.IOException
v createTempFile 9 java.nio.file.Path,String,String,[java.nio.file.attribute.FileAttribute<?> java.nio.file.Path  java.io.IOException
v exists 9 java.nio.file.Path,[java.nio.file.LinkOption boolean
v find 9 java.nio.file.Path,int,java.util.function.BiPredicate<java.nio.file.Path,java.nio.file.attribute.BasicFileAttributes>,[java.nio.file.FileVisitOption java.util.stream.Stream<java.nio.file.Path>  java.io.IOException
v getAttribute 9 java.nio.file.Path,String,[java.nio.file.LinkOption Object  java.io.IOException
v getFileAttributeView 9 java.nio.file.Path,Class<'V>,[java.nio.file.LinkOption 'V V:java.nio.file.attribute.FileAttributeView
v getLastModifiedTime 9 java.nio.file.Path,[java.nio.file.LinkOption java.nio.file.attribute.FileTime  java.io.IOException
v getOwner 9 java.nio.file.Path,[java.nio.file.LinkOption java.nio.file.attribute.UserPrincipal  java.io.IOException
v getPosixFilePermissions 9 java.nio.file.Path,[java.nio.file.LinkOption java.util.Set<java.nio.file.attribute.PosixFilePermission>  java.io.IOException
v isDirectory 9 java.nio.file.Path,[java.nio.file.LinkOption boolean
v isRegularFile 9 java.nio.file.Path,[java.nio.file.LinkOption boolean
v move 9 java.nio.file.Path,java.nio.file.Path,[java.nio.file.CopyOption java.nio.file.Path  java.io.IOException
v newBufferedWriter 9 java.nio.file.Path,[java.nio.file.OpenOption java.io.BufferedWriter  java.io.IOException
v newBufferedWriter 9 java.nio.file.Path,java.nio.charset.Charset,[java.nio.file.OpenOption java.io.BufferedWriter  java.io.IOException
v newByteChannel 9 java.nio.file.Path,[java.nio.file.OpenOption java.nio.channels.SeekableByteChannel  java.io.IOException
v newByteChannel 9 java.nio.file.Path,java.util.Set<+java.nio.file.OpenOption>,[java.nio.file.attribute.FileAttribute<?> java.nio.channels.SeekableByteChannel  java.io.IOException
v newInputStream 9 java.nio.file.Path,[java.nio.file.OpenOption java.io.InputStream  java.io.IOException
v newOutputStream 9 java.nio.file.Path,[java.nio.file.OpenOption java.io.OutputStream  java.io.IOException
v notExists 9 java.nio.file.Path,[java.nio.file.LinkOption boolean
v readAttributes 9 java.nio.file.Path,Class<'A>,[java.nio.file.LinkOption 'A A:java.nio.file.attribute.BasicFileAttributes java.io.IOException
v readAttributes 9 java.nio.file.Path,String,[java.nio.file.LinkOption java.util.Map<String,Object>  java.io.IOException
v setAttribute 9 java.nio.file.Path,String,Object,[java.nio.file.LinkOption java.nio.file.Path  java.io.IOException
v walk 9 java.nio.file.Path,[java.nio.file.FileVisitOption java.util.stream.Stream<java.nio.file.Path>  java.io.IOException
v walk 9 java.nio.file.Path,int,[java.nio.file.FileVisitOption java.util.stream.Stream<java.nio.file.Path>  java.io.IOException
v write 9 java.nio.file.Path,Iterable<+CharSequence>,[java.nio.file.OpenOption java.nio.file.Path  java.io.IOException
v write 9 java.nio.file.Path,Iterable<+CharSequence>,java.nio.charset.Charset,[java.nio.file.OpenOption java.nio.file.Path  java.io.IOException
v write 9 java.nio.file.Path,[byte,[java.nio.file.OpenOption java.nio.file.Path  java.io.IOException
v writeString 9 java.nio.file.Path,CharSequence,[java.nio.file.OpenOption java.nio.file.Path  java.io.IOException
v writeString 9 java.nio.file.Path,CharSequence,java.nio.charset.Charset,[java.nio.file.OpenOption java.nio.file.Path  java.io.IOException
#java.nio.file.InvalidPathException class 1  IllegalArgumentException
m <init> 1 String,String void
m <init> 1 String,String,int void
m getIndex 1  int
m getInput 1  String
m getMessage 1  String
m getReason 1  String
#java.nio.file.LinkOption enum 11  Enum<java.nio.file.LinkOption> java.nio.file.OpenOption,java.nio.file.CopyOption
m valueOf 9 String java.nio.file.LinkOption
m values 9  [java.nio.file.LinkOption
e NOFOLLOW_LINKS
#java.nio.file.LinkPermission class 11  java.security.BasicPermission
m <init> 1 String void
m <init> 1 String,String void
#java.nio.file.NoSuchFileException class 1  java.nio.file.FileSystemException
m <init> 1 String void
m <init> 1 String,String,String void
#java.nio.file.NotDirectoryException class 1  java.nio.file.FileSystemException
m <init> 1 String void
#java.nio.file.NotLinkException class 1  java.nio.file.FileSystemException
m <init> 1 String void
m <init> 1 String,String,String void
#java.nio.file.OpenOption interface 401
#java.nio.file.Path interface 401   Comparable<java.nio.file.Path>,Iterable<java.nio.file.Path>,java.nio.file.Watchable
m compareTo 401 java.nio.file.Path int
m endsWith 1001 String boolean
m endsWith 401 java.nio.file.Path boolean
m equals 401 Object boolean
m getFileName 401  java.nio.file.Path
m getFileSystem 401  java.nio.file.FileSystem
m getName 401 int java.nio.file.Path
m getNameCount 401  int
m getParent 401  java.nio.file.Path
m getRoot 401  java.nio.file.Path
m hashCode 401  int
m isAbsolute 401  boolean
m iterator 1001  java.util.Iterator<java.nio.file.Path>
m normalize 401  java.nio.file.Path
m of 9 java.net.URI java.nio.file.Path
m relativize 401 java.nio.file.Path java.nio.file.Path
m resolve 1001 String java.nio.file.Path
m resolve 401 java.nio.file.Path java.nio.file.Path
m resolveSibling 1001 String java.nio.file.Path
m resolveSibling 1001 java.nio.file.Path java.nio.file.Path
m startsWith 1001 String boolean
m startsWith 401 java.nio.file.Path boolean
m subpath 401 int,int java.nio.file.Path
m toAbsolutePath 401  java.nio.file.Path
m toFile 1001  java.io.File
m toString 401  String
m toUri 401  java.net.URI
v of 9 String,[String java.nio.file.Path
v register 1001 java.nio.file.WatchService,[java.nio.file.WatchEvent$Kind<?> java.nio.file.WatchKey  java.io.IOException
v register 401 java.nio.file.WatchService,[java.nio.file.WatchEvent$Kind<?>,[java.nio.file.WatchEvent$Modifier java.nio.file.WatchKey  java.io.IOException
v toRealPath 401 [java.nio.file.LinkOption java.nio.file.Path  java.io.IOException
#java.nio.file.PathMatcher interface 401
m matches 401 java.nio.file.Path boolean
#java.nio.file.Paths class 11  Object
m get 9 java.net.URI java.nio.file.Path
v get 9 String,[String java.nio.file.Path
#java.nio.file.ProviderMismatchException class 1  IllegalArgumentException
m <init> 1  void
m <init> 1 String void
#java.nio.file.ProviderNotFoundException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
#java.nio.file.ReadOnlyFileSystemException class 1  UnsupportedOperationException
m <init> 1  void
#java.nio.file.SecureDirectoryStream interface 401 T  java.nio.file.DirectoryStream<'T>
m deleteDirectory 401 'T void  java.io.IOException
m deleteFile 401 'T void  java.io.IOException
m getFileAttributeView 401 Class<'V> 'V V:java.nio.file.attribute.FileAttributeView
m move 401 'T,java.nio.file.SecureDirectoryStream<'T>,'T void  java.io.IOException
v getFileAttributeView 401 'T,Class<'V>,[java.nio.file.LinkOption 'V V:java.nio.file.attribute.FileAttributeView
v newByteChannel 401 'T,java.util.Set<+java.nio.file.OpenOption>,[java.nio.file.attribute.FileAttribute<?> java.nio.channels.SeekableByteChannel  java.io.IOException
v newDirectoryStream 401 'T,[java.nio.file.LinkOption java.nio.file.SecureDirectoryStream<'T>  java.io.IOException
#java.nio.file.SimpleFileVisitor class 1 T Object java.nio.file.FileVisitor<'T>
m <init> 4  void
m postVisitDirectory 1 'T,java.io.IOException java.nio.file.FileVisitResult  java.io.IOException
m preVisitDirectory 1 'T,java.nio.file.attribute.BasicFileAttributes java.nio.file.FileVisitResult  java.io.IOException
m visitFile 1 'T,java.nio.file.attribute.BasicFileAttributes java.nio.file.FileVisitResult  java.io.IOException
m visitFileFailed 1 'T,java.io.IOException java.nio.file.FileVisitResult  java.io.IOException
#java.nio.file.StandardCopyOption enum 11  Enum<java.nio.file.StandardCopyOption> java.nio.file.CopyOption
m valueOf 9 String java.nio.file.StandardCopyOption
m values 9  [java.nio.file.StandardCopyOption
e REPLACE_EXISTING
e COPY_ATTRIBUTES
e ATOMIC_MOVE
#java.nio.file.StandardOpenOption enum 11  Enum<java.nio.file.StandardOpenOption> java.nio.file.OpenOption
m valueOf 9 String java.nio.file.StandardOpenOption
m values 9  [java.nio.file.StandardOpenOption
e READ
e WRITE
e APPEND
e TRUNCATE_EXISTING
e CREATE
e CREATE_NEW
e DELETE_ON_CLOSE
e SPARSE
e SYNC
e DSYNC
#java.nio.file.StandardWatchEventKinds class 11  Object
f ENTRY_CREATE 19 java.nio.file.WatchEvent$Kind<java.nio.file.Path>
f ENTRY_DELETE 19 java.nio.file.WatchEvent$Kind<java.nio.file.Path>
f ENTRY_MODIFY 19 java.nio.file.WatchEvent$Kind<java.nio.file.Path>
f OVERFLOW 19 java.nio.file.WatchEvent$Kind<Object>
#java.nio.file.WatchEvent interface 401 T
c Kind
c Modifier
m context 401  'T
m count 401  int
m kind 401  java.nio.file.WatchEvent$Kind<'T>
#java.nio.file.WatchEvent$Kind interface 409 T
m name 401  String
m type 401  Class<'T>
#java.nio.file.WatchEvent$Modifier interface 409
m name 401  String
#java.nio.file.WatchKey interface 401
m cancel 401  void
m isValid 401  boolean
m pollEvents 401  java.util.List<java.nio.file.WatchEvent<?>>
m reset 401  boolean
m watchable 401  java.nio.file.Watchable
#java.nio.file.WatchService interface 401   java.io.Closeable
m close 401  void  java.io.IOException
m poll 401  java.nio.file.WatchKey
m poll 401 long,java.util.concurrent.TimeUnit java.nio.file.WatchKey  InterruptedException
m take 401  java.nio.file.WatchKey  InterruptedException
#java.nio.file.Watchable interface 401
v register 401 java.nio.file.WatchService,[java.nio.file.WatchEvent$Kind<?> java.nio.file.WatchKey  java.io.IOException
v register 401 java.nio.file.WatchService,[java.nio.file.WatchEvent$Kind<?>,[java.nio.file.WatchEvent$Modifier java.nio.file.WatchKey  java.io.IOException
#java.nio.file.attribute.AclEntry class 11  Object
c Builder
m equals 1 Object boolean
m flags 1  java.util.Set<java.nio.file.attribute.AclEntryFlag>
m hashCode 1  int
m newBuilder 9  java.nio.file.attribute.AclEntry$Builder
m newBuilder 9 java.nio.file.attribute.AclEntry java.nio.file.attribute.AclEntry$Builder
m permissions 1  java.util.Set<java.nio.file.attribute.AclEntryPermission>
m principal 1  java.nio.file.attribute.UserPrincipal
m toString 1  String
m type 1  java.nio.file.attribute.AclEntryType
#java.nio.file.attribute.AclEntry$Builder class 19  Object
m build 1  java.nio.file.attribute.AclEntry
m setFlags 1 java.util.Set<java.nio.file.attribute.AclEntryFlag> java.nio.file.attribute.AclEntry$Builder
m setPermissions 1 java.util.Set<java.nio.file.attribute.AclEntryPermission> java.nio.file.attribute.AclEntry$Builder
m setPrincipal 1 java.nio.file.attribute.UserPrincipal java.nio.file.attribute.AclEntry$Builder
m setType 1 java.nio.file.attribute.AclEntryType java.nio.file.attribute.AclEntry$Builder
v setFlags 1 [java.nio.file.attribute.AclEntryFlag java.nio.file.attribute.AclEntry$Builder
v setPermissions 1 [java.nio.file.attribute.AclEntryPermission java.nio.file.attribute.AclEntry$Builder
#java.nio.file.attribute.AclEntryFlag enum 11  Enum<java.nio.file.attribute.AclEntryFlag>
m valueOf 9 String java.nio.file.attribute.AclEntryFlag
m values 9  [java.nio.file.attribute.AclEntryFlag
e FILE_INHERIT
e DIRECTORY_INHERIT
e NO_PROPAGATE_INHERIT
e INHERIT_ONLY
#java.nio.file.attribute.AclEntryPermission enum 11  Enum<java.nio.file.attribute.AclEntryPermission>
f ADD_FILE 19 java.nio.file.attribute.AclEntryPermission
f ADD_SUBDIRECTORY 19 java.nio.file.attribute.AclEntryPermission
f LIST_DIRECTORY 19 java.nio.file.attribute.AclEntryPermission
m valueOf 9 String java.nio.file.attribute.AclEntryPermission
m values 9  [java.nio.file.attribute.AclEntryPermission
e READ_DATA
e WRITE_DATA
e APPEND_DATA
e READ_NAMED_ATTRS
e WRITE_NAMED_ATTRS
e EXECUTE
e DELETE_CHILD
e READ_ATTRIBUTES
e WRITE_ATTRIBUTES
e DELETE
e READ_ACL
e WRITE_ACL
e WRITE_OWNER
e SYNCHRONIZE
#java.nio.file.attribute.AclEntryType enum 11  Enum<java.nio.file.attribute.AclEntryType>
m valueOf 9 String java.nio.file.attribute.AclEntryType
m values 9  [java.nio.file.attribute.AclEntryType
e ALLOW
e DENY
e AUDIT
e ALARM
#java.nio.file.attribute.AclFileAttributeView interface 401   java.nio.file.attribute.FileOwnerAttributeView
m getAcl 401  java.util.List<java.nio.file.attribute.AclEntry>  java.io.IOException
m name 401  String
m setAcl 401 java.util.List<java.nio.file.attribute.AclEntry> void  java.io.IOException
#java.nio.file.attribute.AttributeView interface 401
m name 401  String
#java.nio.file.attribute.BasicFileAttributeView interface 401   java.nio.file.attribute.FileAttributeView
m name 401  String
m readAttributes 401  java.nio.file.attribute.BasicFileAttributes  java.io.IOException
m setTimes 401 java.nio.file.attribute.FileTime,java.nio.file.attribute.FileTime,java.nio.file.attribute.FileTime void  java.io.IOException
#java.nio.file.attribute.BasicFileAttributes interface 401
m creationTime 401  java.nio.file.attribute.FileTime
m fileKey 401  Object
m isDirectory 401  boolean
m isOther 401  boolean
m isRegularFile 401  boolean
m isSymbolicLink 401  boolean
m lastAccessTime 401  java.nio.file.attribute.FileTime
m lastModifiedTime 401  java.nio.file.attribute.FileTime
m size 401  long
#java.nio.file.attribute.DosFileAttributeView interface 401   java.nio.file.attribute.BasicFileAttributeView
m name 401  String
m readAttributes 401  java.nio.file.attribute.DosFileAttributes  java.io.IOException
m setArchive 401 boolean void  java.io.IOException
m setHidden 401 boolean void  java.io.IOException
m setReadOnly 401 boolean void  java.io.IOException
m setSystem 401 boolean void  java.io.IOException
#java.nio.file.attribute.DosFileAttributes interface 401   java.nio.file.attribute.BasicFileAttributes
m isArchive 401  boolean
m isHidden 401  boolean
m isReadOnly 401  boolean
m isSystem 401  boolean
#java.nio.file.attribute.FileAttribute interface 401 T
m name 401  String
m value 401  'T
#java.nio.file.attribute.FileAttributeView interface 401   java.nio.file.attribute.AttributeView
#java.nio.file.attribute.FileOwnerAttributeView interface 401   java.nio.file.attribute.FileAttributeView
m getOwner 401  java.nio.file.attribute.UserPrincipal  java.io.IOException
m name 401  String
m setOwner 401 java.nio.file.attribute.UserPrincipal void  java.io.IOException
#java.nio.file.attribute.FileStoreAttributeView interface 401   java.nio.file.attribute.AttributeView
#java.nio.file.attribute.FileTime class 11  Object Comparable<java.nio.file.attribute.FileTime>
m compareTo 1 java.nio.file.attribute.FileTime int
m equals 1 Object boolean
m from 9 java.time.Instant java.nio.file.attribute.FileTime
m from 9 long,java.util.concurrent.TimeUnit java.nio.file.attribute.FileTime
m fromMillis 9 long java.nio.file.attribute.FileTime
m hashCode 1  int
m to 1 java.util.concurrent.TimeUnit long
m toInstant 1  java.time.Instant
m toMillis 1  long
m toString 1  String
#java.nio.file.attribute.GroupPrincipal interface 401   java.nio.file.attribute.UserPrincipal
#java.nio.file.attribute.PosixFileAttributeView interface 401   java.nio.file.attribute.BasicFileAttributeView,java.nio.file.attribute.FileOwnerAttributeView
m name 401  String
m readAttributes 401  java.nio.file.attribute.PosixFileAttributes  java.io.IOException
m setGroup 401 java.nio.file.attribute.GroupPrincipal void  java.io.IOException
m setPermissions 401 java.util.Set<java.nio.file.attribute.PosixFilePermission> void  java.io.IOException
#java.nio.file.attribute.PosixFileAttributes interface 401   java.nio.file.attribute.BasicFileAttributes
m group 401  java.nio.file.attribute.GroupPrincipal
m owner 401  java.nio.file.attribute.UserPrincipal
m permissions 401  java.util.Set<java.nio.file.attribute.PosixFilePermission>
#java.nio.file.attribute.PosixFilePermission enum 11  Enum<java.nio.file.attribute.PosixFilePermission>
m valueOf 9 String java.nio.file.attribute.PosixFilePermission
m values 9  [java.nio.file.attribute.PosixFilePermission
e OWNER_READ
e OWNER_WRITE
e OWNER_EXECUTE
e GROUP_READ
e GROUP_WRITE
e GROUP_EXECUTE
e OTHERS_READ
e OTHERS_WRITE
e OTHERS_EXECUTE
#java.nio.file.attribute.PosixFilePermissions class 11  Object
m asFileAttribute 9 java.util.Set<java.nio.file.attribute.PosixFilePermission> java.nio.file.attribute.FileAttribute<java.util.Set<java.nio.file.attribute.PosixFilePermission>>
m fromString 9 String java.util.Set<java.nio.file.attribute.PosixFilePermission>
m toString 9 java.util.Set<java.nio.file.attribute.PosixFilePermission> String
#java.nio.file.attribute.UserDefinedFileAttributeView interface 401   java.nio.file.attribute.FileAttributeView
m delete 401 String void  java.io.IOException
m list 401  java.util.List<String>  java.io.IOException
m name 401  String
m read 401 String,java.nio.ByteBuffer int  java.io.IOException
m size 401 String int  java.io.IOException
m write 401 String,java.nio.ByteBuffer int  java.io.IOException
#java.nio.file.attribute.UserPrincipal interface 401   java.security.Principal
#java.nio.file.attribute.UserPrincipalLookupService class 401  Object
m <init> 4  void
m lookupPrincipalByGroupName 401 String java.nio.file.attribute.GroupPrincipal  java.io.IOException
m lookupPrincipalByName 401 String java.nio.file.attribute.UserPrincipal  java.io.IOException
#java.nio.file.attribute.UserPrincipalNotFoundException class 1  java.io.IOException
m <init> 1 String void
m getName 1  String
#java.nio.file.spi.FileSystemProvider class 401  Object
m <init> 4  void
m createLink 1 java.nio.file.Path,java.nio.file.Path void  java.io.IOException
m delete 401 java.nio.file.Path void  java.io.IOException
m deleteIfExists 1 java.nio.file.Path boolean  java.io.IOException
m getFileStore 401 java.nio.file.Path java.nio.file.FileStore  java.io.IOException
m getFileSystem 401 java.net.URI java.nio.file.FileSystem
m getPath 401 java.net.URI java.nio.file.Path
m getScheme 401  String
m installedProviders 9  java.util.List<java.nio.file.spi.FileSystemProvider>
m isHidden 401 java.nio.file.Path boolean  java.io.IOException
m isSameFile 401 java.nio.file.Path,java.nio.file.Path boolean  java.io.IOException
m newDirectoryStream 401 java.nio.file.Path,java.nio.file.DirectoryStream$Filter<-java.nio.file.Path> java.nio.file.DirectoryStream<java.nio.file.Path>  java.io.IOException
m newFileSystem 1 java.nio.file.Path,java.util.Map<String,?> java.nio.file.FileSystem  java.io.IOException
m newFileSystem 401 java.net.URI,java.util.Map<String,?> java.nio.file.FileSystem  java.io.IOException
m readSymbolicLink 1 java.nio.file.Path java.nio.file.Path  java.io.IOException
v checkAccess 401 java.nio.file.Path,[java.nio.file.AccessMode void  java.io.IOException
v copy 401 java.nio.file.Path,java.nio.file.Path,[java.nio.file.CopyOption void  java.io.IOException
v createDirectory 401 java.nio.file.Path,[java.nio.file.attribute.FileAttribute<?> void  java.io.IOException
v createSymbolicLink 1 java.nio.file.Path,java.nio.file.Path,[java.nio.file.attribute.FileAttribute<?> void  java.io.IOException
v getFileAttributeView 401 java.nio.file.Path,Class<'V>,[java.nio.file.LinkOption 'V V:java.nio.file.attribute.FileAttributeView
v move 401 java.nio.file.Path,java.nio.file.Path,[java.nio.file.CopyOption void  java.io.IOException
v newAsynchronousFileChannel 1 java.nio.file.Path,java.util.Set<+java.nio.file.OpenOption>,java.util.concurrent.ExecutorService,[java.nio.file.attribute.FileAttribute<?> java.nio.channels.AsynchronousFileChannel  java.io.IOException
v newByteChannel 401 java.nio.file.Path,java.util.Set<+java.nio.file.OpenOption>,[java.nio.file.attribute.FileAttribute<?> java.nio.channels.SeekableByteChannel  java.io.IOException
v newFileChannel 1 java.nio.file.Path,java.util.Set<+java.nio.file.OpenOption>,[java.nio.file.attribute.FileAttribute<?> java.nio.channels.FileChannel  java.io.IOException
v newInputStream 1 java.nio.file.Path,[java.nio.file.OpenOption java.io.InputStream  java.io.IOException
v newOutputStream 1 java.nio.file.Path,[java.nio.file.OpenOption java.io.OutputStream  java.io.IOException
v readAttributes 401 java.nio.file.Path,Class<'A>,[java.nio.file.LinkOption 'A A:java.nio.file.attribute.BasicFileAttributes java.io.IOException
v readAttributes 401 java.nio.file.Path,String,[java.nio.file.LinkOption java.util.Map<String,Object>  java.io.IOException
v setAttribute 401 java.nio.file.Path,String,Object,[java.nio.file.LinkOption void  java.io.IOException
#java.nio.file.spi.FileTypeDetector class 401  Object
m <init> 4  void
m probeContentType 401 java.nio.file.Path String  java.io.IOException
#java.security.AccessControlContext class 11  Object
m <init> 1 [java.security.ProtectionDomain void
m <init> 1 java.security.AccessControlContext,java.security.DomainCombiner void
m checkPermission 1 java.security.Permission void  java.security.AccessControlException
m equals 1 Object boolean
m getDomainCombiner 1  java.security.DomainCombiner
m hashCode 1  int
#java.security.AccessControlException class 1  SecurityException
m <init> 1 String void
m <init> 1 String,java.security.Permission void
m getPermission 1  java.security.Permission
#java.security.AccessController class 11  Object
m checkPermission 9 java.security.Permission void  java.security.AccessControlException
m doPrivileged 9 java.security.PrivilegedAction<'T> 'T T
m doPrivileged 9 java.security.PrivilegedAction<'T>,java.security.AccessControlContext 'T T
m doPrivileged 9 java.security.PrivilegedExceptionAction<'T> 'T T java.security.PrivilegedActionException
m doPrivileged 9 java.security.PrivilegedExceptionAction<'T>,java.security.AccessControlContext 'T T java.security.PrivilegedActionException
m doPrivilegedWithCombiner 9 java.security.PrivilegedAction<'T> 'T T
m doPrivilegedWithCombiner 9 java.security.PrivilegedExceptionAction<'T> 'T T java.security.PrivilegedActionException
m getContext 9  java.security.AccessControlContext
v doPrivileged 9 java.security.PrivilegedAction<'T>,java.security.AccessControlContext,[java.security.Permission 'T T
v doPrivileged 9 java.security.PrivilegedExceptionAction<'T>,java.security.AccessControlContext,[java.security.Permission 'T T java.security.PrivilegedActionException
v doPrivilegedWithCombiner 9 java.security.PrivilegedAction<'T>,java.security.AccessControlContext,[java.security.Permission 'T T
v doPrivilegedWithCombiner 9 java.security.PrivilegedExceptionAction<'T>,java.security.AccessControlContext,[java.security.Permission 'T T java.security.PrivilegedActionException
#java.security.AlgorithmConstraints interface 401
m permits 401 java.util.Set<java.security.CryptoPrimitive>,String,java.security.AlgorithmParameters boolean
m permits 401 java.util.Set<java.security.CryptoPrimitive>,String,java.security.Key,java.security.AlgorithmParameters boolean
m permits 401 java.util.Set<java.security.CryptoPrimitive>,java.security.Key boolean
#java.security.AlgorithmParameterGenerator class 1  Object
m <init> 4 java.security.AlgorithmParameterGeneratorSpi,java.security.Provider,String void
m generateParameters 11  java.security.AlgorithmParameters
m getAlgorithm 11  String
m getInstance 9 String java.security.AlgorithmParameterGenerator  java.security.NoSuchAlgorithmException
m getInstance 9 String,String java.security.AlgorithmParameterGenerator  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 9 String,java.security.Provider java.security.AlgorithmParameterGenerator  java.security.NoSuchAlgorithmException
m getProvider 11  java.security.Provider
m init 11 int void
m init 11 int,java.security.SecureRandom void
m init 11 java.security.spec.AlgorithmParameterSpec void  java.security.InvalidAlgorithmParameterException
m init 11 java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom void  java.security.InvalidAlgorithmParameterException
#java.security.AlgorithmParameterGeneratorSpi class 401  Object
m <init> 1  void
m engineGenerateParameters 404  java.security.AlgorithmParameters
m engineInit 404 int,java.security.SecureRandom void
m engineInit 404 java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom void  java.security.InvalidAlgorithmParameterException
#java.security.AlgorithmParameters class 1  Object
m <init> 4 java.security.AlgorithmParametersSpi,java.security.Provider,String void
m getAlgorithm 11  String
m getEncoded 11  [byte  java.io.IOException
m getEncoded 11 String [byte  java.io.IOException
m getInstance 9 String java.security.AlgorithmParameters  java.security.NoSuchAlgorithmException
m getInstance 9 String,String java.security.AlgorithmParameters  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 9 String,java.security.Provider java.security.AlgorithmParameters  java.security.NoSuchAlgorithmException
m getParameterSpec 11 Class<'T> 'T T:java.security.spec.AlgorithmParameterSpec java.security.spec.InvalidParameterSpecException
m getProvider 11  java.security.Provider
m init 11 [byte void  java.io.IOException
m init 11 [byte,String void  java.io.IOException
m init 11 java.security.spec.AlgorithmParameterSpec void  java.security.spec.InvalidParameterSpecException
m toString 11  String
#java.security.AlgorithmParametersSpi class 401  Object
m <init> 1  void
m engineGetEncoded 404  [byte  java.io.IOException
m engineGetEncoded 404 String [byte  java.io.IOException
m engineGetParameterSpec 404 Class<'T> 'T T:java.security.spec.AlgorithmParameterSpec java.security.spec.InvalidParameterSpecException
m engineInit 404 [byte void  java.io.IOException
m engineInit 404 [byte,String void  java.io.IOException
m engineInit 404 java.security.spec.AlgorithmParameterSpec void  java.security.spec.InvalidParameterSpecException
m engineToString 404  String
#java.security.AllPermission class 11  java.security.Permission
m <init> 1  void
m <init> 1 String,String void
m equals 1 Object boolean
m getActions 1  String
m hashCode 1  int
m implies 1 java.security.Permission boolean
m newPermissionCollection 1  java.security.PermissionCollection
#java.security.AuthProvider class 401  java.security.Provider
m <init> 4 String,String,String void
m <init> 4 String,double,String void
m login 401 javax.security.auth.Subject,javax.security.auth.callback.CallbackHandler void  javax.security.auth.login.LoginException
m logout 401  void  javax.security.auth.login.LoginException
m setCallbackHandler 401 javax.security.auth.callback.CallbackHandler void
#java.security.BasicPermission class 401  java.security.Permission java.io.Serializable
m <init> 1 String void
m <init> 1 String,String void
m equals 1 Object boolean
m getActions 1  String
m hashCode 1  int
m implies 1 java.security.Permission boolean
m newPermissionCollection 1  java.security.PermissionCollection
#java.security.Certificate interface 401
m decode 401 java.io.InputStream void  java.security.KeyException,java.io.IOException
m encode 401 java.io.OutputStream void  java.security.KeyException,java.io.IOException
m getFormat 401  String
m getGuarantor 401  java.security.Principal
m getPrincipal 401  java.security.Principal
m getPublicKey 401  java.security.PublicKey
m toString 401 boolean String
#java.security.CodeSigner class 11  Object java.io.Serializable
m <init> 1 java.security.cert.CertPath,java.security.Timestamp void
m equals 1 Object boolean
m getSignerCertPath 1  java.security.cert.CertPath
m getTimestamp 1  java.security.Timestamp
m hashCode 1  int
m toString 1  String
#java.security.CodeSource class 1  Object java.io.Serializable
m <init> 1 java.net.URL,[java.security.CodeSigner void
m <init> 1 java.net.URL,[java.security.cert.Certificate void
m equals 1 Object boolean
m getCertificates 11  [java.security.cert.Certificate
m getCodeSigners 11  [java.security.CodeSigner
m getLocation 11  java.net.URL
m hashCode 1  int
m implies 1 java.security.CodeSource boolean
m toString 1  String
#java.security.CryptoPrimitive enum 11  Enum<java.security.CryptoPrimitive>
m valueOf 9 String java.security.CryptoPrimitive
m values 9  [java.security.CryptoPrimitive
e MESSAGE_DIGEST
e SECURE_RANDOM
e BLOCK_CIPHER
e STREAM_CIPHER
e MAC
e KEY_WRAP
e PUBLIC_KEY_ENCRYPTION
e SIGNATURE
e KEY_ENCAPSULATION
e KEY_AGREEMENT
#java.security.DigestException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.DigestInputStream class 1  java.io.FilterInputStream
f digest 4 java.security.MessageDigest
m <init> 1 java.io.InputStream,java.security.MessageDigest void
m getMessageDigest 1  java.security.MessageDigest
m on 1 boolean void
m read 1  int  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
m setMessageDigest 1 java.security.MessageDigest void
m toString 1  String
#java.security.DigestOutputStream class 1  java.io.FilterOutputStream
f digest 4 java.security.MessageDigest
m <init> 1 java.io.OutputStream,java.security.MessageDigest void
m getMessageDigest 1  java.security.MessageDigest
m on 1 boolean void
m setMessageDigest 1 java.security.MessageDigest void
m toString 1  String
m write 1 [byte,int,int void  java.io.IOException
m write 1 int void  java.io.IOException
#java.security.DomainCombiner interface 401
m combine 401 [java.security.ProtectionDomain,[java.security.ProtectionDomain [java.security.ProtectionDomain
#java.security.DomainLoadStoreParameter class 11  Object java.security.KeyStore$LoadStoreParameter
m <init> 1 java.net.URI,java.util.Map<String,java.security.KeyStore$ProtectionParameter> void
m getConfiguration 1  java.net.URI
m getProtectionParameter 1  java.security.KeyStore$ProtectionParameter
m getProtectionParams 1  java.util.Map<String,java.security.KeyStore$ProtectionParameter>
#java.security.DrbgParameters class 1  Object
c Capability
c Instantiation
c NextBytes
c Reseed
m instantiation 9 int,java.security.DrbgParameters$Capability,[byte java.security.DrbgParameters$Instantiation
m nextBytes 9 int,boolean,[byte java.security.DrbgParameters$NextBytes
m reseed 9 boolean,[byte java.security.DrbgParameters$Reseed
#java.security.DrbgParameters$Capability enum 19  Enum<java.security.DrbgParameters$Capability>
m supportsPredictionResistance 1  boolean
m supportsReseeding 1  boolean
m toString 1  String
m valueOf 9 String java.security.DrbgParameters$Capability
m values 9  [java.security.DrbgParameters$Capability
e PR_AND_RESEED
e RESEED_ONLY
e NONE
#java.security.DrbgParameters$Instantiation class 19  Object java.security.SecureRandomParameters
m getCapability 1  java.security.DrbgParameters$Capability
m getPersonalizationString 1  [byte
m getStrength 1  int
m toString 1  String
#java.security.DrbgParameters$NextBytes class 19  Object java.security.SecureRandomParameters
m getAdditionalInput 1  [byte
m getPredictionResistance 1  boolean
m getStrength 1  int
#java.security.DrbgParameters$Reseed class 19  Object java.security.SecureRandomParameters
m getAdditionalInput 1  [byte
m getPredictionResistance 1  boolean
#java.security.GeneralSecurityException class 1  Exception
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.Guard interface 401
m checkGuard 401 Object void  SecurityException
#java.security.GuardedObject class 1  Object java.io.Serializable
m <init> 1 Object,java.security.Guard void
m getObject 1  Object  SecurityException
#java.security.Identity class 401  Object java.security.Principal,java.io.Serializable
m <init> 1 String void
m <init> 1 String,java.security.IdentityScope void  java.security.KeyManagementException
m <init> 4  void
m addCertificate 1 java.security.Certificate void  java.security.KeyManagementException
m certificates 1  [java.security.Certificate
m equals 11 Object boolean
m getInfo 1  String
m getName 11  String
m getPublicKey 1  java.security.PublicKey
m getScope 11  java.security.IdentityScope
m hashCode 1  int
m identityEquals 4 java.security.Identity boolean
m removeCertificate 1 java.security.Certificate void  java.security.KeyManagementException
m setInfo 1 String void
m setPublicKey 1 java.security.PublicKey void  java.security.KeyManagementException
m toString 1  String
m toString 1 boolean String
#java.security.IdentityScope class 401  java.security.Identity
m <init> 1 String void
m <init> 1 String,java.security.IdentityScope void  java.security.KeyManagementException
m <init> 4  void
m addIdentity 401 java.security.Identity void  java.security.KeyManagementException
m getIdentity 1 java.security.Principal java.security.Identity
m getIdentity 401 String java.security.Identity
m getIdentity 401 java.security.PublicKey java.security.Identity
m getSystemScope 9  java.security.IdentityScope
m identities 401  java.util.Enumeration<java.security.Identity>
m removeIdentity 401 java.security.Identity void  java.security.KeyManagementException
m setSystemScope c java.security.IdentityScope void
m size 401  int
m toString 1  String
#java.security.InvalidAlgorithmParameterException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.InvalidKeyException class 1  java.security.KeyException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.InvalidParameterException class 1  IllegalArgumentException
m <init> 1  void
m <init> 1 String void
#java.security.Key interface 401   java.io.Serializable
f serialVersionUID 19 long =6603384152749567654
m getAlgorithm 401  String
m getEncoded 401  [byte
m getFormat 401  String
#java.security.KeyException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.KeyFactory class 1  Object
m <init> 4 java.security.KeyFactorySpi,java.security.Provider,String void
m generatePrivate 11 java.security.spec.KeySpec java.security.PrivateKey  java.security.spec.InvalidKeySpecException
m generatePublic 11 java.security.spec.KeySpec java.security.PublicKey  java.security.spec.InvalidKeySpecException
m getAlgorithm 11  String
m getInstance 9 String java.security.KeyFactory  java.security.NoSuchAlgorithmException
m getInstance 9 String,String java.security.KeyFactory  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 9 String,java.security.Provider java.security.KeyFactory  java.security.NoSuchAlgorithmException
m getKeySpec 11 java.security.Key,Class<'T> 'T T:java.security.spec.KeySpec java.security.spec.InvalidKeySpecException
m getProvider 11  java.security.Provider
m translateKey 11 java.security.Key java.security.Key  java.security.InvalidKeyException
#java.security.KeyFactorySpi class 401  Object
m <init> 1  void
m engineGeneratePrivate 404 java.security.spec.KeySpec java.security.PrivateKey  java.security.spec.InvalidKeySpecException
m engineGeneratePublic 404 java.security.spec.KeySpec java.security.PublicKey  java.security.spec.InvalidKeySpecException
m engineGetKeySpec 404 java.security.Key,Class<'T> 'T T:java.security.spec.KeySpec java.security.spec.InvalidKeySpecException
m engineTranslateKey 404 java.security.Key java.security.Key  java.security.InvalidKeyException
#java.security.KeyManagementException class 1  java.security.KeyException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.KeyPair class 11  Object java.io.Serializable
m <init> 1 java.security.PublicKey,java.security.PrivateKey void
m getPrivate 1  java.security.PrivateKey
m getPublic 1  java.security.PublicKey
#java.security.KeyPairGenerator class 401  java.security.KeyPairGeneratorSpi
m <init> 4 String void
m genKeyPair 11  java.security.KeyPair
m generateKeyPair 1  java.security.KeyPair
m getAlgorithm 1  String
m getInstance 9 String java.security.KeyPairGenerator  java.security.NoSuchAlgorithmException
m getInstance 9 String,String java.security.KeyPairGenerator  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 9 String,java.security.Provider java.security.KeyPairGenerator  java.security.NoSuchAlgorithmException
m getProvider 11  java.security.Provider
m initialize 1 int void
m initialize 1 int,java.security.SecureRandom void
m initialize 1 java.security.spec.AlgorithmParameterSpec void  java.security.InvalidAlgorithmParameterException
m initialize 1 java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom void  java.security.InvalidAlgorithmParameterException
#java.security.KeyPairGeneratorSpi class 401  Object
m <init> 1  void
m generateKeyPair 401  java.security.KeyPair
m initialize 1 java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom void  java.security.InvalidAlgorithmParameterException
m initialize 401 int,java.security.SecureRandom void
#java.security.KeyRep class 1  Object java.io.Serializable
c Type
m <init> 1 java.security.KeyRep$Type,String,String,[byte void
m readResolve 4  Object  java.io.ObjectStreamException
#java.security.KeyRep$Type enum 19  Enum<java.security.KeyRep$Type>
m valueOf 9 String java.security.KeyRep$Type
m values 9  [java.security.KeyRep$Type
e SECRET
e PUBLIC
e PRIVATE
#java.security.KeyStore class 1  Object
c Builder
c CallbackHandlerProtection
c Entry
c LoadStoreParameter
c PasswordProtection
c PrivateKeyEntry
c ProtectionParameter
c SecretKeyEntry
c TrustedCertificateEntry
m <init> 4 java.security.KeyStoreSpi,java.security.Provider,String void
m aliases 11  java.util.Enumeration<String>  java.security.KeyStoreException
m containsAlias 11 String boolean  java.security.KeyStoreException
m deleteEntry 11 String void  java.security.KeyStoreException
m entryInstanceOf 11 String,Class<+java.security.KeyStore$Entry> boolean  java.security.KeyStoreException
m getCertificate 11 String java.security.cert.Certificate  java.security.KeyStoreException
m getCertificateAlias 11 java.security.cert.Certificate String  java.security.KeyStoreException
m getCertificateChain 11 String [java.security.cert.Certificate  java.security.KeyStoreException
m getCreationDate 11 String java.util.Date  java.security.KeyStoreException
m getDefaultType 19  String
m getEntry 11 String,java.security.KeyStore$ProtectionParameter java.security.KeyStore$Entry  java.security.NoSuchAlgorithmException,java.security.UnrecoverableEntryException,java.security.KeyStoreException
m getInstance 19 java.io.File,[char java.security.KeyStore  java.security.KeyStoreException,java.io.IOException,java.security.NoSuchAlgorithmException,java.security.cert.CertificateException
m getInstance 19 java.io.File,java.security.KeyStore$LoadStoreParameter java.security.KeyStore  java.security.KeyStoreException,java.io.IOException,java.security.NoSuchAlgorithmException,java.security.cert.CertificateException
m getInstance 9 String java.security.KeyStore  java.security.KeyStoreException
m getInstance 9 String,String java.security.KeyStore  java.security.KeyStoreException,java.security.NoSuchProviderException
m getInstance 9 String,java.security.Provider java.security.KeyStore  java.security.KeyStoreException
m getKey 11 String,[char java.security.Key  java.security.KeyStoreException,java.security.NoSuchAlgorithmException,java.security.UnrecoverableKeyException
m getProvider 11  java.security.Provider
m getType 11  String
m isCertificateEntry 11 String boolean  java.security.KeyStoreException
m isKeyEntry 11 String boolean  java.security.KeyStoreException
m load 11 java.io.InputStream,[char void  java.io.IOException,java.security.NoSuchAlgorithmException,java.security.cert.CertificateException
m load 11 java.security.KeyStore$LoadStoreParameter void  java.io.IOException,java.security.NoSuchAlgorithmException,java.security.cert.CertificateException
m setCertificateEntry 11 String,java.security.cert.Certificate void  java.security.KeyStoreException
m setEntry 11 String,java.security.KeyStore$Entry,java.security.KeyStore$ProtectionParameter void  java.security.KeyStoreException
m setKeyEntry 11 String,[byte,[java.security.cert.Certificate void  java.security.KeyStoreException
m setKeyEntry 11 String,java.security.Key,[char,[java.security.cert.Certificate void  java.security.KeyStoreException
m size 11  int  java.security.KeyStoreException
m store 11 java.io.OutputStream,[char void  java.security.KeyStoreException,java.io.IOException,java.security.NoSuchAlgorithmException,java.security.cert.CertificateException
m store 11 java.security.KeyStore$LoadStoreParameter void  java.security.KeyStoreException,java.io.IOException,java.security.NoSuchAlgorithmException,java.security.cert.CertificateException
#java.security.KeyStore$Builder class 409  Object
m <init> 4  void
m getKeyStore 401  java.security.KeyStore  java.security.KeyStoreException
m getProtectionParameter 401 String java.security.KeyStore$ProtectionParameter  java.security.KeyStoreException
m newInstance 9 String,java.security.Provider,java.io.File,java.security.KeyStore$ProtectionParameter java.security.KeyStore$Builder
m newInstance 9 String,java.security.Provider,java.security.KeyStore$ProtectionParameter java.security.KeyStore$Builder
m newInstance 9 java.io.File,java.security.KeyStore$ProtectionParameter java.security.KeyStore$Builder
m newInstance 9 java.security.KeyStore,java.security.KeyStore$ProtectionParameter java.security.KeyStore$Builder
#java.security.KeyStore$CallbackHandlerProtection class 9  Object java.security.KeyStore$ProtectionParameter
m <init> 1 javax.security.auth.callback.CallbackHandler void
m getCallbackHandler 1  javax.security.auth.callback.CallbackHandler
#java.security.KeyStore$Entry interface 409
c Attribute
m getAttributes 1001  java.util.Set<java.security.KeyStore$Entry$Attribute>
#java.security.KeyStore$Entry$Attribute interface 409
m getName 401  String
m getValue 401  String
#java.security.KeyStore$LoadStoreParameter interface 409
m getProtectionParameter 401  java.security.KeyStore$ProtectionParameter
#java.security.KeyStore$PasswordProtection class 9  Object java.security.KeyStore$ProtectionParameter,javax.security.auth.Destroyable
m <init> 1 [char void
m <init> 1 [char,String,java.security.spec.AlgorithmParameterSpec void
m destroy 1  void  javax.security.auth.DestroyFailedException
m getPassword 1  [char
m getProtectionAlgorithm 1  String
m getProtectionParameters 1  java.security.spec.AlgorithmParameterSpec
m isDestroyed 1  boolean
#java.security.KeyStore$PrivateKeyEntry class 19  Object java.security.KeyStore$Entry
m <init> 1 java.security.PrivateKey,[java.security.cert.Certificate void
m <init> 1 java.security.PrivateKey,[java.security.cert.Certificate,java.util.Set<java.security.KeyStore$Entry$Attribute> void
m getAttributes 1  java.util.Set<java.security.KeyStore$Entry$Attribute>
m getCertificate 1  java.security.cert.Certificate
m getCertificateChain 1  [java.security.cert.Certificate
m getPrivateKey 1  java.security.PrivateKey
m toString 1  String
#java.security.KeyStore$ProtectionParameter interface 409
#java.security.KeyStore$SecretKeyEntry class 19  Object java.security.KeyStore$Entry
m <init> 1 javax.crypto.SecretKey void
m <init> 1 javax.crypto.SecretKey,java.util.Set<java.security.KeyStore$Entry$Attribute> void
m getAttributes 1  java.util.Set<java.security.KeyStore$Entry$Attribute>
m getSecretKey 1  javax.crypto.SecretKey
m toString 1  String
#java.security.KeyStore$TrustedCertificateEntry class 19  Object java.security.KeyStore$Entry
m <init> 1 java.security.cert.Certificate void
m <init> 1 java.security.cert.Certificate,java.util.Set<java.security.KeyStore$Entry$Attribute> void
m getAttributes 1  java.util.Set<java.security.KeyStore$Entry$Attribute>
m getTrustedCertificate 1  java.security.cert.Certificate
m toString 1  String
#java.security.KeyStoreException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.KeyStoreSpi class 401  Object
m <init> 1  void
m engineAliases 401  java.util.Enumeration<String>
m engineContainsAlias 401 String boolean
m engineDeleteEntry 401 String void  java.security.KeyStoreException
m engineEntryInstanceOf 1 String,Class<+java.security.KeyStore$Entry> boolean
m engineGetCertificate 401 String java.security.cert.Certificate
m engineGetCertificateAlias 401 java.security.cert.Certificate String
m engineGetCertificateChain 401 String [java.security.cert.Certificate
m engineGetCreationDate 401 String java.util.Date
m engineGetEntry 1 String,java.security.KeyStore$ProtectionParameter java.security.KeyStore$Entry  java.security.KeyStoreException,java.security.NoSuchAlgorithmException,java.security.UnrecoverableEntryException
m engineGetKey 401 String,[char java.security.Key  java.security.NoSuchAlgorithmException,java.security.UnrecoverableKeyException
m engineIsCertificateEntry 401 String boolean
m engineIsKeyEntry 401 String boolean
m engineLoad 1 java.security.KeyStore$LoadStoreParameter void  java.io.IOException,java.security.NoSuchAlgorithmException,java.security.cert.CertificateException
m engineLoad 401 java.io.InputStream,[char void  java.io.IOException,java.security.NoSuchAlgorithmException,java.security.cert.CertificateException
m engineProbe 1 java.io.InputStream boolean  java.io.IOException
m engineSetCertificateEntry 401 String,java.security.cert.Certificate void  java.security.KeyStoreException
m engineSetEntry 1 String,java.security.KeyStore$Entry,java.security.KeyStore$ProtectionParameter void  java.security.KeyStoreException
m engineSetKeyEntry 401 String,[byte,[java.security.cert.Certificate void  java.security.KeyStoreException
m engineSetKeyEntry 401 String,java.security.Key,[char,[java.security.cert.Certificate void  java.security.KeyStoreException
m engineSize 401  int
m engineStore 1 java.security.KeyStore$LoadStoreParameter void  java.io.IOException,java.security.NoSuchAlgorithmException,java.security.cert.CertificateException
m engineStore 401 java.io.OutputStream,[char void  java.io.IOException,java.security.NoSuchAlgorithmException,java.security.cert.CertificateException
#java.security.MessageDigest class 401  java.security.MessageDigestSpi
m <init> 4 String void
m clone 1  Object  CloneNotSupportedException
m digest 1  [byte
m digest 1 [byte [byte
m digest 1 [byte,int,int int  java.security.DigestException
m getAlgorithm 11  String
m getDigestLength 11  int
m getInstance 9 String java.security.MessageDigest  java.security.NoSuchAlgorithmException
m getInstance 9 String,String java.security.MessageDigest  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 9 String,java.security.Provider java.security.MessageDigest  java.security.NoSuchAlgorithmException
m getProvider 11  java.security.Provider
m isEqual 9 [byte,[byte boolean
m reset 1  void
m toString 1  String
m update 1 [byte void
m update 1 [byte,int,int void
m update 1 byte void
m update 11 java.nio.ByteBuffer void
#java.security.MessageDigestSpi class 401  Object
m <init> 1  void
m clone 1  Object  CloneNotSupportedException
m engineDigest 4 [byte,int,int int  java.security.DigestException
m engineDigest 404  [byte
m engineGetDigestLength 4  int
m engineReset 404  void
m engineUpdate 4 java.nio.ByteBuffer void
m engineUpdate 404 [byte,int,int void
m engineUpdate 404 byte void
#java.security.NoSuchAlgorithmException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.NoSuchProviderException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
#java.security.PKCS12Attribute class 11  Object java.security.KeyStore$Entry$Attribute
m <init> 1 String,String void
m <init> 1 [byte void
m equals 1 Object boolean
m getEncoded 1  [byte
m getName 1  String
m getValue 1  String
m hashCode 1  int
m toString 1  String
#java.security.Permission class 401  Object java.security.Guard,java.io.Serializable
m <init> 1 String void
m checkGuard 1 Object void  SecurityException
m equals 401 Object boolean
m getActions 401  String
m getName 11  String
m hashCode 401  int
m implies 401 java.security.Permission boolean
m newPermissionCollection 1  java.security.PermissionCollection
m toString 1  String
#java.security.PermissionCollection class 401  Object java.io.Serializable
m <init> 1  void
m add 401 java.security.Permission void
m elements 401  java.util.Enumeration<java.security.Permission>
m elementsAsStream 1  java.util.stream.Stream<java.security.Permission>
m implies 401 java.security.Permission boolean
m isReadOnly 1  boolean
m setReadOnly 1  void
m toString 1  String
#java.security.Permissions class 11  java.security.PermissionCollection java.io.Serializable
m <init> 1  void
m add 1 java.security.Permission void
m elements 1  java.util.Enumeration<java.security.Permission>
m implies 1 java.security.Permission boolean
#java.security.Policy class 401  Object
c Parameters
f UNSUPPORTED_EMPTY_COLLECTION 19 java.security.PermissionCollection
m <init> 1  void
m getInstance 9 String,java.security.Policy$Parameters java.security.Policy  java.security.NoSuchAlgorithmException
m getInstance 9 String,java.security.Policy$Parameters,String java.security.Policy  java.security.NoSuchProviderException,java.security.NoSuchAlgorithmException
m getInstance 9 String,java.security.Policy$Parameters,java.security.Provider java.security.Policy  java.security.NoSuchAlgorithmException
m getParameters 1  java.security.Policy$Parameters
m getPermissions 1 java.security.CodeSource java.security.PermissionCollection
m getPermissions 1 java.security.ProtectionDomain java.security.PermissionCollection
m getPolicy 9  java.security.Policy
m getProvider 1  java.security.Provider
m getType 1  String
m implies 1 java.security.ProtectionDomain,java.security.Permission boolean
m refresh 1  void
m setPolicy 9 java.security.Policy void
#java.security.Policy$Parameters interface 409
#java.security.PolicySpi class 401  Object
m <init> 1  void
m engineGetPermissions 4 java.security.CodeSource java.security.PermissionCollection
m engineGetPermissions 4 java.security.ProtectionDomain java.security.PermissionCollection
m engineImplies 404 java.security.ProtectionDomain,java.security.Permission boolean
m engineRefresh 4  void
#java.security.Principal interface 401
m equals 401 Object boolean
m getName 401  String
m hashCode 401  int
m implies 1001 javax.security.auth.Subject boolean
m toString 401  String
#java.security.PrivateKey interface 401   java.security.Key,javax.security.auth.Destroyable
f serialVersionUID 19 long =6034044314589513430
#java.security.PrivilegedAction interface 401 T
m run 401  'T
#java.security.PrivilegedActionException class 1  Exception
m <init> 1 Exception void
m getException 1  Exception
m toString 1  String
#java.security.PrivilegedExceptionAction interface 401 T
m run 401  'T  Exception
#java.security.ProtectionDomain class 1  Object
m <init> 1 java.security.CodeSource,java.security.PermissionCollection void
m <init> 1 java.security.CodeSource,java.security.PermissionCollection,ClassLoader,[java.security.Principal void
m getClassLoader 11  ClassLoader
m getCodeSource 11  java.security.CodeSource
m getPermissions 11  java.security.PermissionCollection
m getPrincipals 11  [java.security.Principal
m implies 1 java.security.Permission boolean
m staticPermissionsOnly 11  boolean
m toString 1  String
#java.security.Provider class 401  java.util.Properties
c Service
m <init> 4 String,String,String void
m <init> 4 String,double,String void
m clear 1  void
m compute 1 Object,java.util.function.BiFunction<-Object,-Object,?> Object
m computeIfAbsent 1 Object,java.util.function.Function<-Object,?> Object
m computeIfPresent 1 Object,java.util.function.BiFunction<-Object,-Object,?> Object
m configure 1 String java.security.Provider
m elements 1  java.util.Enumeration<Object>
m entrySet 1  java.util.Set<java.util.Map$Entry<Object,Object>>
m forEach 1 java.util.function.BiConsumer<-Object,-Object> void
m get 1 Object Object
m getInfo 1  String
m getName 1  String
m getOrDefault 1 Object,Object Object
m getProperty 1 String String
m getService 1 String,String java.security.Provider$Service
m getServices 1  java.util.Set<java.security.Provider$Service>
m getVersion 1  double
m getVersionStr 1  String
m isConfigured 1  boolean
m keySet 1  java.util.Set<Object>
m keys 1  java.util.Enumeration<Object>
m load 1 java.io.InputStream void  java.io.IOException
m merge 1 Object,Object,java.util.function.BiFunction<-Object,-Object,?> Object
m put 1 Object,Object Object
m putAll 1 java.util.Map<?,?> void
m putIfAbsent 1 Object,Object Object
m putService 4 java.security.Provider$Service void
m remove 1 Object Object
m remove 1 Object,Object boolean
m removeService 4 java.security.Provider$Service void
m replace 1 Object,Object Object
m replace 1 Object,Object,Object boolean
m replaceAll 1 java.util.function.BiFunction<-Object,-Object,?> void
m toString 1  String
m values 1  java.util.Collection<Object>
#java.security.Provider$Service class 9  Object
m <init> 1 java.security.Provider,String,String,String,java.util.List<String>,java.util.Map<String,String> void
m getAlgorithm 11  String
m getAttribute 11 String String
m getClassName 11  String
m getProvider 11  java.security.Provider
m getType 11  String
m newInstance 1 Object Object  java.security.NoSuchAlgorithmException
m supportsParameter 1 Object boolean
m toString 1  String
#java.security.ProviderException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.PublicKey interface 401   java.security.Key
f serialVersionUID 19 long =7187392471159151072
#java.security.SecureClassLoader class 1  ClassLoader
m <init> 4  void
m <init> 4 ClassLoader void
m <init> 4 String,ClassLoader void
m defineClass 14 String,[byte,int,int,java.security.CodeSource Class<?>
m defineClass 14 String,java.nio.ByteBuffer,java.security.CodeSource Class<?>
m getPermissions 4 java.security.CodeSource java.security.PermissionCollection
#java.security.SecureRandom class 1  java.util.Random
m <init> 1  void
m <init> 1 [byte void
m <init> 4 java.security.SecureRandomSpi,java.security.Provider void
m generateSeed 1 int [byte
m getAlgorithm 1  String
m getInstance 9 String java.security.SecureRandom  java.security.NoSuchAlgorithmException
m getInstance 9 String,String java.security.SecureRandom  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 9 String,java.security.Provider java.security.SecureRandom  java.security.NoSuchAlgorithmException
m getInstance 9 String,java.security.SecureRandomParameters java.security.SecureRandom  java.security.NoSuchAlgorithmException
m getInstance 9 String,java.security.SecureRandomParameters,String java.security.SecureRandom  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 9 String,java.security.SecureRandomParameters,java.security.Provider java.security.SecureRandom  java.security.NoSuchAlgorithmException
m getInstanceStrong 9  java.security.SecureRandom  java.security.NoSuchAlgorithmException
m getParameters 1  java.security.SecureRandomParameters
m getProvider 11  java.security.Provider
m getSeed 9 int [byte
m next 14 int int
m nextBytes 1 [byte void
m nextBytes 1 [byte,java.security.SecureRandomParameters void
m reseed 1  void
m reseed 1 java.security.SecureRandomParameters void
m setSeed 1 [byte void
m setSeed 1 long void
m toString 1  String
#java.security.SecureRandomParameters interface 401
#java.security.SecureRandomSpi class 401  Object java.io.Serializable
m <init> 1  void
m <init> 4 java.security.SecureRandomParameters void
m engineGenerateSeed 404 int [byte
m engineGetParameters 4  java.security.SecureRandomParameters
m engineNextBytes 4 [byte,java.security.SecureRandomParameters void
m engineNextBytes 404 [byte void
m engineReseed 4 java.security.SecureRandomParameters void
m engineSetSeed 404 [byte void
m toString 1  String
#java.security.Security class 11  Object
m addProvider 9 java.security.Provider int
m getAlgorithmProperty 9 String,String String
m getAlgorithms 9 String java.util.Set<String>
m getProperty 9 String String
m getProvider 9 String java.security.Provider
m getProviders 9  [java.security.Provider
m getProviders 9 String [java.security.Provider
m getProviders 9 java.util.Map<String,String> [java.security.Provider
m insertProviderAt 9 java.security.Provider,int int
m removeProvider 9 String void
m setProperty 9 String,String void
#java.security.SecurityPermission class 11  java.security.BasicPermission
m <init> 1 String void
m <init> 1 String,String void
#java.security.Signature class 401  java.security.SignatureSpi
f SIGN 1c int =2
f UNINITIALIZED 1c int =0
f VERIFY 1c int =3
f state 4 int
m <init> 4 String void
m clone 1  Object  CloneNotSupportedException
m getAlgorithm 11  String
m getInstance 9 String java.security.Signature  java.security.NoSuchAlgorithmException
m getInstance 9 String,String java.security.Signature  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 9 String,java.security.Provider java.security.Signature  java.security.NoSuchAlgorithmException
m getParameter 11 String Object  java.security.InvalidParameterException
m getParameters 11  java.security.AlgorithmParameters
m getProvider 11  java.security.Provider
m initSign 11 java.security.PrivateKey void  java.security.InvalidKeyException
m initSign 11 java.security.PrivateKey,java.security.SecureRandom void  java.security.InvalidKeyException
m initVerify 11 java.security.PublicKey void  java.security.InvalidKeyException
m initVerify 11 java.security.cert.Certificate void  java.security.InvalidKeyException
m setParameter 11 String,Object void  java.security.InvalidParameterException
m setParameter 11 java.security.spec.AlgorithmParameterSpec void  java.security.InvalidAlgorithmParameterException
m sign 11  [byte  java.security.SignatureException
m sign 11 [byte,int,int int  java.security.SignatureException
m toString 1  String
m update 11 [byte void  java.security.SignatureException
m update 11 [byte,int,int void  java.security.SignatureException
m update 11 byte void  java.security.SignatureException
m update 11 java.nio.ByteBuffer void  java.security.SignatureException
m verify 11 [byte boolean  java.security.SignatureException
m verify 11 [byte,int,int boolean  java.security.SignatureException
#java.security.SignatureException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.SignatureSpi class 401  Object
f appRandom 4 java.security.SecureRandom
m <init> 1  void
m clone 1  Object  CloneNotSupportedException
m engineGetParameter 404 String Object  java.security.InvalidParameterException
m engineGetParameters 4  java.security.AlgorithmParameters
m engineInitSign 4 java.security.PrivateKey,java.security.SecureRandom void  java.security.InvalidKeyException
m engineInitSign 404 java.security.PrivateKey void  java.security.InvalidKeyException
m engineInitVerify 404 java.security.PublicKey void  java.security.InvalidKeyException
m engineSetParameter 4 java.security.spec.AlgorithmParameterSpec void  java.security.InvalidAlgorithmParameterException
m engineSetParameter 404 String,Object void  java.security.InvalidParameterException
m engineSign 4 [byte,int,int int  java.security.SignatureException
m engineSign 404  [byte  java.security.SignatureException
m engineUpdate 4 java.nio.ByteBuffer void
m engineUpdate 404 [byte,int,int void  java.security.SignatureException
m engineUpdate 404 byte void  java.security.SignatureException
m engineVerify 4 [byte,int,int boolean  java.security.SignatureException
m engineVerify 404 [byte boolean  java.security.SignatureException
#java.security.SignedObject class 11  Object java.io.Serializable
m <init> 1 java.io.Serializable,java.security.PrivateKey,java.security.Signature void  java.io.IOException,java.security.InvalidKeyException,java.security.SignatureException
m getAlgorithm 1  String
m getObject 1  Object  java.io.IOException,ClassNotFoundException
m getSignature 1  [byte
m verify 1 java.security.PublicKey,java.security.Signature boolean  java.security.InvalidKeyException,java.security.SignatureException
#java.security.Signer class 401  java.security.Identity
m <init> 1 String void
m <init> 1 String,java.security.IdentityScope void  java.security.KeyManagementException
m <init> 4  void
m getPrivateKey 1  java.security.PrivateKey
m setKeyPair 11 java.security.KeyPair void  java.security.InvalidParameterException,java.security.KeyException
m toString 1  String
#java.security.Timestamp class 11  Object java.io.Serializable
m <init> 1 java.util.Date,java.security.cert.CertPath void
m equals 1 Object boolean
m getSignerCertPath 1  java.security.cert.CertPath
m getTimestamp 1  java.util.Date
m hashCode 1  int
m toString 1  String
#java.security.URIParameter class 1  Object java.security.Policy$Parameters,javax.security.auth.login.Configuration$Parameters
m <init> 1 java.net.URI void
m getURI 1  java.net.URI
#java.security.UnrecoverableEntryException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
#java.security.UnrecoverableKeyException class 1  java.security.UnrecoverableEntryException
m <init> 1  void
m <init> 1 String void
#java.security.UnresolvedPermission class 11  java.security.Permission java.io.Serializable
m <init> 1 String,String,String,[java.security.cert.Certificate void
m equals 1 Object boolean
m getActions 1  String
m getUnresolvedActions 1  String
m getUnresolvedCerts 1  [java.security.cert.Certificate
m getUnresolvedName 1  String
m getUnresolvedType 1  String
m hashCode 1  int
m implies 1 java.security.Permission boolean
m newPermissionCollection 1  java.security.PermissionCollection
m toString 1  String
#java.security.cert.CRL class 401  Object
m <init> 4 String void
m getType 11  String
m isRevoked 401 java.security.cert.Certificate boolean
m toString 401  String
#java.security.cert.CRLException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.cert.CRLReason enum 11  Enum<java.security.cert.CRLReason>
m valueOf 9 String java.security.cert.CRLReason
m values 9  [java.security.cert.CRLReason
e UNSPECIFIED
e KEY_COMPROMISE
e CA_COMPROMISE
e AFFILIATION_CHANGED
e SUPERSEDED
e CESSATION_OF_OPERATION
e CERTIFICATE_HOLD
e UNUSED
e REMOVE_FROM_CRL
e PRIVILEGE_WITHDRAWN
e AA_COMPROMISE
#java.security.cert.CRLSelector interface 401   Cloneable
m clone 401  Object
m match 401 java.security.cert.CRL boolean
#java.security.cert.CertPath class 401  Object java.io.Serializable
c CertPathRep
m <init> 4 String void
m equals 1 Object boolean
m getCertificates 401  java.util.List<+java.security.cert.Certificate>
m getEncoded 401  [byte  java.security.cert.CertificateEncodingException
m getEncoded 401 String [byte  java.security.cert.CertificateEncodingException
m getEncodings 401  java.util.Iterator<String>
m getType 1  String
m hashCode 1  int
m toString 1  String
m writeReplace 4  Object  java.io.ObjectStreamException
#java.security.cert.CertPath$CertPathRep class c  Object java.io.Serializable
m <init> 4 String,[byte void
m readResolve 4  Object  java.io.ObjectStreamException
#java.security.cert.CertPathBuilder class 1  Object
m <init> 4 java.security.cert.CertPathBuilderSpi,java.security.Provider,String void
m build 11 java.security.cert.CertPathParameters java.security.cert.CertPathBuilderResult  java.security.cert.CertPathBuilderException,java.security.InvalidAlgorithmParameterException
m getAlgorithm 11  String
m getDefaultType 19  String
m getInstance 9 String java.security.cert.CertPathBuilder  java.security.NoSuchAlgorithmException
m getInstance 9 String,String java.security.cert.CertPathBuilder  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 9 String,java.security.Provider java.security.cert.CertPathBuilder  java.security.NoSuchAlgorithmException
m getProvider 11  java.security.Provider
m getRevocationChecker 11  java.security.cert.CertPathChecker
#java.security.cert.CertPathBuilderException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.cert.CertPathBuilderResult interface 401   Cloneable
m clone 401  Object
m getCertPath 401  java.security.cert.CertPath
#java.security.cert.CertPathBuilderSpi class 401  Object
m <init> 1  void
m engineBuild 401 java.security.cert.CertPathParameters java.security.cert.CertPathBuilderResult  java.security.cert.CertPathBuilderException,java.security.InvalidAlgorithmParameterException
m engineGetRevocationChecker 1  java.security.cert.CertPathChecker
#java.security.cert.CertPathChecker interface 401
m check 401 java.security.cert.Certificate void  java.security.cert.CertPathValidatorException
m init 401 boolean void  java.security.cert.CertPathValidatorException
m isForwardCheckingSupported 401  boolean
#java.security.cert.CertPathParameters interface 401   Cloneable
m clone 401  Object
#java.security.cert.CertPathValidator class 1  Object
m <init> 4 java.security.cert.CertPathValidatorSpi,java.security.Provider,String void
m getAlgorithm 11  String
m getDefaultType 19  String
m getInstance 9 String java.security.cert.CertPathValidator  java.security.NoSuchAlgorithmException
m getInstance 9 String,String java.security.cert.CertPathValidator  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 9 String,java.security.Provider java.security.cert.CertPathValidator  java.security.NoSuchAlgorithmException
m getProvider 11  java.security.Provider
m getRevocationChecker 11  java.security.cert.CertPathChecker
m validate 11 java.security.cert.CertPath,java.security.cert.CertPathParameters java.security.cert.CertPathValidatorResult  java.security.cert.CertPathValidatorException,java.security.InvalidAlgorithmParameterException
#java.security.cert.CertPathValidatorException class 1  java.security.GeneralSecurityException
c BasicReason
c Reason
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 String,Throwable,java.security.cert.CertPath,int void
m <init> 1 String,Throwable,java.security.cert.CertPath,int,java.security.cert.CertPathValidatorException$Reason void
m <init> 1 Throwable void
m getCertPath 1  java.security.cert.CertPath
m getIndex 1  int
m getReason 1  java.security.cert.CertPathValidatorException$Reason
#java.security.cert.CertPathValidatorException$BasicReason enum 19  Enum<java.security.cert.CertPathValidatorException$BasicReason> java.security.cert.CertPathValidatorException$Reason
m valueOf 9 String java.security.cert.CertPathValidatorException$BasicReason
m values 9  [java.security.cert.CertPathValidatorException$BasicReason
e UNSPECIFIED
e EXPIRED
e NOT_YET_VALID
e REVOKED
e UNDETERMINED_REVOCATION_STATUS
e INVALID_SIGNATURE
e ALGORITHM_CONSTRAINED
#java.security.cert.CertPathValidatorException$Reason interface 409   java.io.Serializable
#java.security.cert.CertPathValidatorResult interface 401   Cloneable
m clone 401  Object
#java.security.cert.CertPathValidatorSpi class 401  Object
m <init> 1  void
m engineGetRevocationChecker 1  java.security.cert.CertPathChecker
m engineValidate 401 java.security.cert.CertPath,java.security.cert.CertPathParameters java.security.cert.CertPathValidatorResult  java.security.cert.CertPathValidatorException,java.security.InvalidAlgorithmParameterException
#java.security.cert.CertSelector interface 401   Cloneable
m clone 401  Object
m match 401 java.security.cert.Certificate boolean
#java.security.cert.CertStore class 1  Object
m <init> 4 java.security.cert.CertStoreSpi,java.security.Provider,String,java.security.cert.CertStoreParameters void
m getCRLs 11 java.security.cert.CRLSelector java.util.Collection<+java.security.cert.CRL>  java.security.cert.CertStoreException
m getCertStoreParameters 11  java.security.cert.CertStoreParameters
m getCertificates 11 java.security.cert.CertSelector java.util.Collection<+java.security.cert.Certificate>  java.security.cert.CertStoreException
m getDefaultType 19  String
m getInstance 9 String,java.security.cert.CertStoreParameters java.security.cert.CertStore  java.security.InvalidAlgorithmParameterException,java.security.NoSuchAlgorithmException
m getInstance 9 String,java.security.cert.CertStoreParameters,String java.security.cert.CertStore  java.security.InvalidAlgorithmParameterException,java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 9 String,java.security.cert.CertStoreParameters,java.security.Provider java.security.cert.CertStore  java.security.NoSuchAlgorithmException,java.security.InvalidAlgorithmParameterException
m getProvider 11  java.security.Provider
m getType 11  String
#java.security.cert.CertStoreException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.cert.CertStoreParameters interface 401   Cloneable
m clone 401  Object
#java.security.cert.CertStoreSpi class 401  Object
m <init> 1 java.security.cert.CertStoreParameters void  java.security.InvalidAlgorithmParameterException
m engineGetCRLs 401 java.security.cert.CRLSelector java.util.Collection<+java.security.cert.CRL>  java.security.cert.CertStoreException
m engineGetCertificates 401 java.security.cert.CertSelector java.util.Collection<+java.security.cert.Certificate>  java.security.cert.CertStoreException
#java.security.cert.Certificate class 401  Object java.io.Serializable
c CertificateRep
m <init> 4 String void
m equals 1 Object boolean
m getEncoded 401  [byte  java.security.cert.CertificateEncodingException
m getPublicKey 401  java.security.PublicKey
m getType 11  String
m hashCode 1  int
m toString 401  String
m verify 1 java.security.PublicKey,java.security.Provider void  java.security.cert.CertificateException,java.security.NoSuchAlgorithmException,java.security.InvalidKeyException,java.security.SignatureException
m verify 401 java.security.PublicKey void  java.security.cert.CertificateException,java.security.NoSuchAlgorithmException,java.security.InvalidKeyException,java.security.NoSuchProviderException,java.security.SignatureException
m verify 401 java.security.PublicKey,String void  java.security.cert.CertificateException,java.security.NoSuchAlgorithmException,java.security.InvalidKeyException,java.security.NoSuchProviderException,java.security.SignatureException
m writeReplace 4  Object  java.io.ObjectStreamException
#java.security.cert.Certificate$CertificateRep class c  Object java.io.Serializable
m <init> 4 String,[byte void
m readResolve 4  Object  java.io.ObjectStreamException
#java.security.cert.CertificateEncodingException class 1  java.security.cert.CertificateException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.cert.CertificateException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.cert.CertificateExpiredException class 1  java.security.cert.CertificateException
m <init> 1  void
m <init> 1 String void
#java.security.cert.CertificateFactory class 1  Object
m <init> 4 java.security.cert.CertificateFactorySpi,java.security.Provider,String void
m generateCRL 11 java.io.InputStream java.security.cert.CRL  java.security.cert.CRLException
m generateCRLs 11 java.io.InputStream java.util.Collection<+java.security.cert.CRL>  java.security.cert.CRLException
m generateCertPath 11 java.io.InputStream java.security.cert.CertPath  java.security.cert.CertificateException
m generateCertPath 11 java.io.InputStream,String java.security.cert.CertPath  java.security.cert.CertificateException
m generateCertPath 11 java.util.List<+java.security.cert.Certificate> java.security.cert.CertPath  java.security.cert.CertificateException
m generateCertificate 11 java.io.InputStream java.security.cert.Certificate  java.security.cert.CertificateException
m generateCertificates 11 java.io.InputStream java.util.Collection<+java.security.cert.Certificate>  java.security.cert.CertificateException
m getCertPathEncodings 11  java.util.Iterator<String>
m getInstance 19 String java.security.cert.CertificateFactory  java.security.cert.CertificateException
m getInstance 19 String,String java.security.cert.CertificateFactory  java.security.cert.CertificateException,java.security.NoSuchProviderException
m getInstance 19 String,java.security.Provider java.security.cert.CertificateFactory  java.security.cert.CertificateException
m getProvider 11  java.security.Provider
m getType 11  String
#java.security.cert.CertificateFactorySpi class 401  Object
m <init> 1  void
m engineGenerateCRL 401 java.io.InputStream java.security.cert.CRL  java.security.cert.CRLException
m engineGenerateCRLs 401 java.io.InputStream java.util.Collection<+java.security.cert.CRL>  java.security.cert.CRLException
m engineGenerateCertPath 1 java.io.InputStream java.security.cert.CertPath  java.security.cert.CertificateException
m engineGenerateCertPath 1 java.io.InputStream,String java.security.cert.CertPath  java.security.cert.CertificateException
m engineGenerateCertPath 1 java.util.List<+java.security.cert.Certificate> java.security.cert.CertPath  java.security.cert.CertificateException
m engineGenerateCertificate 401 java.io.InputStream java.security.cert.Certificate  java.security.cert.CertificateException
m engineGenerateCertificates 401 java.io.InputStream java.util.Collection<+java.security.cert.Certificate>  java.security.cert.CertificateException
m engineGetCertPathEncodings 1  java.util.Iterator<String>
#java.security.cert.CertificateNotYetValidException class 1  java.security.cert.CertificateException
m <init> 1  void
m <init> 1 String void
#java.security.cert.CertificateParsingException class 1  java.security.cert.CertificateException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.cert.CertificateRevokedException class 1  java.security.cert.CertificateException
m <init> 1 java.util.Date,java.security.cert.CRLReason,javax.security.auth.x500.X500Principal,java.util.Map<String,java.security.cert.Extension> void
m getAuthorityName 1  javax.security.auth.x500.X500Principal
m getExtensions 1  java.util.Map<String,java.security.cert.Extension>
m getInvalidityDate 1  java.util.Date
m getMessage 1  String
m getRevocationDate 1  java.util.Date
m getRevocationReason 1  java.security.cert.CRLReason
#java.security.cert.CollectionCertStoreParameters class 1  Object java.security.cert.CertStoreParameters
m <init> 1  void
m <init> 1 java.util.Collection<?> void
m clone 1  Object
m getCollection 1  java.util.Collection<?>
m toString 1  String
#java.security.cert.Extension interface 401
m encode 401 java.io.OutputStream void  java.io.IOException
m getId 401  String
m getValue 401  [byte
m isCritical 401  boolean
#java.security.cert.LDAPCertStoreParameters class 1  Object java.security.cert.CertStoreParameters
m <init> 1  void
m <init> 1 String void
m <init> 1 String,int void
m clone 1  Object
m getPort 1  int
m getServerName 1  String
m toString 1  String
#java.security.cert.PKIXBuilderParameters class 1  java.security.cert.PKIXParameters
m <init> 1 java.security.KeyStore,java.security.cert.CertSelector void  java.security.KeyStoreException,java.security.InvalidAlgorithmParameterException
m <init> 1 java.util.Set<java.security.cert.TrustAnchor>,java.security.cert.CertSelector void  java.security.InvalidAlgorithmParameterException
m getMaxPathLength 1  int
m setMaxPathLength 1 int void
m toString 1  String
#java.security.cert.PKIXCertPathBuilderResult class 1  java.security.cert.PKIXCertPathValidatorResult java.security.cert.CertPathBuilderResult
m <init> 1 java.security.cert.CertPath,java.security.cert.TrustAnchor,java.security.cert.PolicyNode,java.security.PublicKey void
m getCertPath 1  java.security.cert.CertPath
m toString 1  String
#java.security.cert.PKIXCertPathChecker class 401  Object java.security.cert.CertPathChecker,Cloneable
m <init> 4  void
m check 1 java.security.cert.Certificate void  java.security.cert.CertPathValidatorException
m check 401 java.security.cert.Certificate,java.util.Collection<String> void  java.security.cert.CertPathValidatorException
m clone 1  Object
m getSupportedExtensions 401  java.util.Set<String>
m init 401 boolean void  java.security.cert.CertPathValidatorException
m isForwardCheckingSupported 401  boolean
#java.security.cert.PKIXCertPathValidatorResult class 1  Object java.security.cert.CertPathValidatorResult
m <init> 1 java.security.cert.TrustAnchor,java.security.cert.PolicyNode,java.security.PublicKey void
m clone 1  Object
m getPolicyTree 1  java.security.cert.PolicyNode
m getPublicKey 1  java.security.PublicKey
m getTrustAnchor 1  java.security.cert.TrustAnchor
m toString 1  String
#java.security.cert.PKIXParameters class 1  Object java.security.cert.CertPathParameters
m <init> 1 java.security.KeyStore void  java.security.KeyStoreException,java.security.InvalidAlgorithmParameterException
m <init> 1 java.util.Set<java.security.cert.TrustAnchor> void  java.security.InvalidAlgorithmParameterException
m addCertPathChecker 1 java.security.cert.PKIXCertPathChecker void
m addCertStore 1 java.security.cert.CertStore void
m clone 1  Object
m getCertPathCheckers 1  java.util.List<java.security.cert.PKIXCertPathChecker>
m getCertStores 1  java.util.List<java.security.cert.CertStore>
m getDate 1  java.util.Date
m getInitialPolicies 1  java.util.Set<String>
m getPolicyQualifiersRejected 1  boolean
m getSigProvider 1  String
m getTargetCertConstraints 1  java.security.cert.CertSelector
m getTrustAnchors 1  java.util.Set<java.security.cert.TrustAnchor>
m isAnyPolicyInhibited 1  boolean
m isExplicitPolicyRequired 1  boolean
m isPolicyMappingInhibited 1  boolean
m isRevocationEnabled 1  boolean
m setAnyPolicyInhibited 1 boolean void
m setCertPathCheckers 1 java.util.List<java.security.cert.PKIXCertPathChecker> void
m setCertStores 1 java.util.List<java.security.cert.CertStore> void
m setDate 1 java.util.Date void
m setExplicitPolicyRequired 1 boolean void
m setInitialPolicies 1 java.util.Set<String> void
m setPolicyMappingInhibited 1 boolean void
m setPolicyQualifiersRejected 1 boolean void
m setRevocationEnabled 1 boolean void
m setSigProvider 1 String void
m setTargetCertConstraints 1 java.security.cert.CertSelector void
m setTrustAnchors 1 java.util.Set<java.security.cert.TrustAnchor> void  java.security.InvalidAlgorithmParameterException
m toString 1  String
#java.security.cert.PKIXReason enum 11  Enum<java.security.cert.PKIXReason> java.security.cert.CertPathValidatorException$Reason
m valueOf 9 String java.security.cert.PKIXReason
m values 9  [java.security.cert.PKIXReason
e NAME_CHAINING
e INVALID_KEY_USAGE
e INVALID_POLICY
e NO_TRUST_ANCHOR
e UNRECOGNIZED_CRIT_EXT
e NOT_CA_CERT
e PATH_TOO_LONG
e INVALID_NAME
#java.security.cert.PKIXRevocationChecker class 401  java.security.cert.PKIXCertPathChecker
c Option
m <init> 4  void
m clone 1  java.security.cert.PKIXRevocationChecker
m getOcspExtensions 1  java.util.List<java.security.cert.Extension>
m getOcspResponder 1  java.net.URI
m getOcspResponderCert 1  java.security.cert.X509Certificate
m getOcspResponses 1  java.util.Map<java.security.cert.X509Certificate,[byte>
m getOptions 1  java.util.Set<java.security.cert.PKIXRevocationChecker$Option>
m getSoftFailExceptions 401  java.util.List<java.security.cert.CertPathValidatorException>
m setOcspExtensions 1 java.util.List<java.security.cert.Extension> void
m setOcspResponder 1 java.net.URI void
m setOcspResponderCert 1 java.security.cert.X509Certificate void
m setOcspResponses 1 java.util.Map<java.security.cert.X509Certificate,[byte> void
m setOptions 1 java.util.Set<java.security.cert.PKIXRevocationChecker$Option> void
#java.security.cert.PKIXRevocationChecker$Option enum 19  Enum<java.security.cert.PKIXRevocationChecker$Option>
m valueOf 9 String java.security.cert.PKIXRevocationChecker$Option
m values 9  [java.security.cert.PKIXRevocationChecker$Option
e ONLY_END_ENTITY
e PREFER_CRLS
e NO_FALLBACK
e SOFT_FAIL
#java.security.cert.PolicyNode interface 401
m getChildren 401  java.util.Iterator<+java.security.cert.PolicyNode>
m getDepth 401  int
m getExpectedPolicies 401  java.util.Set<String>
m getParent 401  java.security.cert.PolicyNode
m getPolicyQualifiers 401  java.util.Set<+java.security.cert.PolicyQualifierInfo>
m getValidPolicy 401  String
m isCritical 401  boolean
#java.security.cert.PolicyQualifierInfo class 1  Object
m <init> 1 [byte void  java.io.IOException
m getEncoded 11  [byte
m getPolicyQualifier 11  [byte
m getPolicyQualifierId 11  String
m toString 1  String
#java.security.cert.TrustAnchor class 1  Object
m <init> 1 String,java.security.PublicKey,[byte void
m <init> 1 java.security.cert.X509Certificate,[byte void
m <init> 1 javax.security.auth.x500.X500Principal,java.security.PublicKey,[byte void
m getCA 11  javax.security.auth.x500.X500Principal
m getCAName 11  String
m getCAPublicKey 11  java.security.PublicKey
m getNameConstraints 11  [byte
m getTrustedCert 11  java.security.cert.X509Certificate
m toString 1  String
#java.security.cert.URICertStoreParameters class 11  Object java.security.cert.CertStoreParameters
m <init> 1 java.net.URI void
m clone 1  java.security.cert.URICertStoreParameters
m equals 1 Object boolean
m getURI 1  java.net.URI
m hashCode 1  int
m toString 1  String
#java.security.cert.X509CRL class 401  java.security.cert.CRL java.security.cert.X509Extension
m <init> 4  void
m equals 1 Object boolean
m getEncoded 401  [byte  java.security.cert.CRLException
m getIssuerDN 401  java.security.Principal
m getIssuerX500Principal 1  javax.security.auth.x500.X500Principal
m getNextUpdate 401  java.util.Date
m getRevokedCertificate 1 java.security.cert.X509Certificate java.security.cert.X509CRLEntry
m getRevokedCertificate 401 java.math.BigInteger java.security.cert.X509CRLEntry
m getRevokedCertificates 401  java.util.Set<+java.security.cert.X509CRLEntry>
m getSigAlgName 401  String
m getSigAlgOID 401  String
m getSigAlgParams 401  [byte
m getSignature 401  [byte
m getTBSCertList 401  [byte  java.security.cert.CRLException
m getThisUpdate 401  java.util.Date
m getVersion 401  int
m hashCode 1  int
m verify 1 java.security.PublicKey,java.security.Provider void  java.security.cert.CRLException,java.security.NoSuchAlgorithmException,java.security.InvalidKeyException,java.security.SignatureException
m verify 401 java.security.PublicKey void  java.security.cert.CRLException,java.security.NoSuchAlgorithmException,java.security.InvalidKeyException,java.security.NoSuchProviderException,java.security.SignatureException
m verify 401 java.security.PublicKey,String void  java.security.cert.CRLException,java.security.NoSuchAlgorithmException,java.security.InvalidKeyException,java.security.NoSuchProviderException,java.security.SignatureException
#java.security.cert.X509CRLEntry class 401  Object java.security.cert.X509Extension
m <init> 1  void
m equals 1 Object boolean
m getCertificateIssuer 1  javax.security.auth.x500.X500Principal
m getEncoded 401  [byte  java.security.cert.CRLException
m getRevocationDate 401  java.util.Date
m getRevocationReason 1  java.security.cert.CRLReason
m getSerialNumber 401  java.math.BigInteger
m hasExtensions 401  boolean
m hashCode 1  int
m toString 401  String
#java.security.cert.X509CRLSelector class 1  Object java.security.cert.CRLSelector
m <init> 1  void
m addIssuer 1 javax.security.auth.x500.X500Principal void
m addIssuerName 1 String void  java.io.IOException
m addIssuerName 1 [byte void  java.io.IOException
m clone 1  Object
m getCertificateChecking 1  java.security.cert.X509Certificate
m getDateAndTime 1  java.util.Date
m getIssuerNames 1  java.util.Collection<Object>
m getIssuers 1  java.util.Collection<javax.security.auth.x500.X500Principal>
m getMaxCRL 1  java.math.BigInteger
m getMinCRL 1  java.math.BigInteger
m match 1 java.security.cert.CRL boolean
m setCertificateChecking 1 java.security.cert.X509Certificate void
m setDateAndTime 1 java.util.Date void
m setIssuerNames 1 java.util.Collection<?> void  java.io.IOException
m setIssuers 1 java.util.Collection<javax.security.auth.x500.X500Principal> void
m setMaxCRLNumber 1 java.math.BigInteger void
m setMinCRLNumber 1 java.math.BigInteger void
m toString 1  String
#java.security.cert.X509CertSelector class 1  Object java.security.cert.CertSelector
m <init> 1  void
m addPathToName 1 int,String void  java.io.IOException
m addPathToName 1 int,[byte void  java.io.IOException
m addSubjectAlternativeName 1 int,String void  java.io.IOException
m addSubjectAlternativeName 1 int,[byte void  java.io.IOException
m clone 1  Object
m getAuthorityKeyIdentifier 1  [byte
m getBasicConstraints 1  int
m getCertificate 1  java.security.cert.X509Certificate
m getCertificateValid 1  java.util.Date
m getExtendedKeyUsage 1  java.util.Set<String>
m getIssuer 1  javax.security.auth.x500.X500Principal
m getIssuerAsBytes 1  [byte  java.io.IOException
m getIssuerAsString 1  String
m getKeyUsage 1  [boolean
m getMatchAllSubjectAltNames 1  boolean
m getNameConstraints 1  [byte
m getPathToNames 1  java.util.Collection<java.util.List<?>>
m getPolicy 1  java.util.Set<String>
m getPrivateKeyValid 1  java.util.Date
m getSerialNumber 1  java.math.BigInteger
m getSubject 1  javax.security.auth.x500.X500Principal
m getSubjectAlternativeNames 1  java.util.Collection<java.util.List<?>>
m getSubjectAsBytes 1  [byte  java.io.IOException
m getSubjectAsString 1  String
m getSubjectKeyIdentifier 1  [byte
m getSubjectPublicKey 1  java.security.PublicKey
m getSubjectPublicKeyAlgID 1  String
m match 1 java.security.cert.Certificate boolean
m setAuthorityKeyIdentifier 1 [byte void
m setBasicConstraints 1 int void
m setCertificate 1 java.security.cert.X509Certificate void
m setCertificateValid 1 java.util.Date void
m setExtendedKeyUsage 1 java.util.Set<String> void  java.io.IOException
m setIssuer 1 String void  java.io.IOException
m setIssuer 1 [byte void  java.io.IOException
m setIssuer 1 javax.security.auth.x500.X500Principal void
m setKeyUsage 1 [boolean void
m setMatchAllSubjectAltNames 1 boolean void
m setNameConstraints 1 [byte void  java.io.IOException
m setPathToNames 1 java.util.Collection<java.util.List<?>> void  java.io.IOException
m setPolicy 1 java.util.Set<String> void  java.io.IOException
m setPrivateKeyValid 1 java.util.Date void
m setSerialNumber 1 java.math.BigInteger void
m setSubject 1 String void  java.io.IOException
m setSubject 1 [byte void  java.io.IOException
m setSubject 1 javax.security.auth.x500.X500Principal void
m setSubjectAlternativeNames 1 java.util.Collection<java.util.List<?>> void  java.io.IOException
m setSubjectKeyIdentifier 1 [byte void
m setSubjectPublicKey 1 [byte void  java.io.IOException
m setSubjectPublicKey 1 java.security.PublicKey void
m setSubjectPublicKeyAlgID 1 String void  java.io.IOException
m toString 1  String
#java.security.cert.X509Certificate class 401  java.security.cert.Certificate java.security.cert.X509Extension
m <init> 4  void
m checkValidity 401  void  java.security.cert.CertificateExpiredException,java.security.cert.CertificateNotYetValidException
m checkValidity 401 java.util.Date void  java.security.cert.CertificateExpiredException,java.security.cert.CertificateNotYetValidException
m getBasicConstraints 401  int
m getExtendedKeyUsage 1  java.util.List<String>  java.security.cert.CertificateParsingException
m getIssuerAlternativeNames 1  java.util.Collection<java.util.List<?>>  java.security.cert.CertificateParsingException
m getIssuerDN 401  java.security.Principal
m getIssuerUniqueID 401  [boolean
m getIssuerX500Principal 1  javax.security.auth.x500.X500Principal
m getKeyUsage 401  [boolean
m getNotAfter 401  java.util.Date
m getNotBefore 401  java.util.Date
m getSerialNumber 401  java.math.BigInteger
m getSigAlgName 401  String
m getSigAlgOID 401  String
m getSigAlgParams 401  [byte
m getSignature 401  [byte
m getSubjectAlternativeNames 1  java.util.Collection<java.util.List<?>>  java.security.cert.CertificateParsingException
m getSubjectDN 401  java.security.Principal
m getSubjectUniqueID 401  [boolean
m getSubjectX500Principal 1  javax.security.auth.x500.X500Principal
m getTBSCertificate 401  [byte  java.security.cert.CertificateEncodingException
m getVersion 401  int
m verify 1 java.security.PublicKey,java.security.Provider void  java.security.cert.CertificateException,java.security.NoSuchAlgorithmException,java.security.InvalidKeyException,java.security.SignatureException
#java.security.cert.X509Extension interface 401
m getCriticalExtensionOIDs 401  java.util.Set<String>
m getExtensionValue 401 String [byte
m getNonCriticalExtensionOIDs 401  java.util.Set<String>
m hasUnsupportedCriticalExtension 401  boolean
#java.security.interfaces.DSAKey interface 401
m getParams 401  java.security.interfaces.DSAParams
#java.security.interfaces.DSAKeyPairGenerator interface 401
m initialize 401 int,boolean,java.security.SecureRandom void  java.security.InvalidParameterException
m initialize 401 java.security.interfaces.DSAParams,java.security.SecureRandom void  java.security.InvalidParameterException
#java.security.interfaces.DSAParams interface 401
m getG 401  java.math.BigInteger
m getP 401  java.math.BigInteger
m getQ 401  java.math.BigInteger
#java.security.interfaces.DSAPrivateKey interface 401   java.security.interfaces.DSAKey,java.security.PrivateKey
f serialVersionUID 19 long =7776497482533790279
m getX 401  java.math.BigInteger
#java.security.interfaces.DSAPublicKey interface 401   java.security.interfaces.DSAKey,java.security.PublicKey
f serialVersionUID 19 long =1234526332779022332
m getY 401  java.math.BigInteger
#java.security.interfaces.ECKey interface 401
m getParams 401  java.security.spec.ECParameterSpec
#java.security.interfaces.ECPrivateKey interface 401   java.security.PrivateKey,java.security.interfaces.ECKey
f serialVersionUID 19 long =-7896394956925609184
m getS 401  java.math.BigInteger
#java.security.interfaces.ECPublicKey interface 401   java.security.PublicKey,java.security.interfaces.ECKey
f serialVersionUID 19 long =-3314988629879632826
m getW 401  java.security.spec.ECPoint
#java.security.interfaces.EdECKey interface 401
m getParams 401  java.security.spec.NamedParameterSpec
#java.security.interfaces.EdECPrivateKey interface 401   java.security.interfaces.EdECKey,java.security.PrivateKey
m getBytes 401  java.util.Optional<[byte>
#java.security.interfaces.EdECPublicKey interface 401   java.security.interfaces.EdECKey,java.security.PublicKey
m getPoint 401  java.security.spec.EdECPoint
#java.security.interfaces.RSAKey interface 401
m getModulus 401  java.math.BigInteger
m getParams 1001  java.security.spec.AlgorithmParameterSpec
#java.security.interfaces.RSAMultiPrimePrivateCrtKey interface 401   java.security.interfaces.RSAPrivateKey
f serialVersionUID 19 long =618058533534628008
m getCrtCoefficient 401  java.math.BigInteger
m getOtherPrimeInfo 401  [java.security.spec.RSAOtherPrimeInfo
m getPrimeExponentP 401  java.math.BigInteger
m getPrimeExponentQ 401  java.math.BigInteger
m getPrimeP 401  java.math.BigInteger
m getPrimeQ 401  java.math.BigInteger
m getPublicExponent 401  java.math.BigInteger
#java.security.interfaces.RSAPrivateCrtKey interface 401   java.security.interfaces.RSAPrivateKey
f serialVersionUID 19 long =-5682214253527700368
m getCrtCoefficient 401  java.math.BigInteger
m getPrimeExponentP 401  java.math.BigInteger
m getPrimeExponentQ 401  java.math.BigInteger
m getPrimeP 401  java.math.BigInteger
m getPrimeQ 401  java.math.BigInteger
m getPublicExponent 401  java.math.BigInteger
#java.security.interfaces.RSAPrivateKey interface 401   java.security.PrivateKey,java.security.interfaces.RSAKey
f serialVersionUID 19 long =5187144804936595022
m getPrivateExponent 401  java.math.BigInteger
#java.security.interfaces.RSAPublicKey interface 401   java.security.PublicKey,java.security.interfaces.RSAKey
f serialVersionUID 19 long =-8727434096241101194
m getPublicExponent 401  java.math.BigInteger
#java.security.interfaces.XECKey interface 401
m getParams 401  java.security.spec.AlgorithmParameterSpec
#java.security.interfaces.XECPrivateKey interface 401   java.security.interfaces.XECKey,java.security.PrivateKey
m getScalar 401  java.util.Optional<[byte>
#java.security.interfaces.XECPublicKey interface 401   java.security.interfaces.XECKey,java.security.PublicKey
m getU 401  java.math.BigInteger
#java.security.spec.AlgorithmParameterSpec interface 401
#java.security.spec.DSAGenParameterSpec class 11  Object java.security.spec.AlgorithmParameterSpec
m <init> 1 int,int void
m <init> 1 int,int,int void
m getPrimePLength 1  int
m getSeedLength 1  int
m getSubprimeQLength 1  int
#java.security.spec.DSAParameterSpec class 1  Object java.security.spec.AlgorithmParameterSpec,java.security.interfaces.DSAParams
m <init> 1 java.math.BigInteger,java.math.BigInteger,java.math.BigInteger void
m getG 1  java.math.BigInteger
m getP 1  java.math.BigInteger
m getQ 1  java.math.BigInteger
#java.security.spec.DSAPrivateKeySpec class 1  Object java.security.spec.KeySpec
m <init> 1 java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger void
m getG 1  java.math.BigInteger
m getP 1  java.math.BigInteger
m getQ 1  java.math.BigInteger
m getX 1  java.math.BigInteger
#java.security.spec.DSAPublicKeySpec class 1  Object java.security.spec.KeySpec
m <init> 1 java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger void
m getG 1  java.math.BigInteger
m getP 1  java.math.BigInteger
m getQ 1  java.math.BigInteger
m getY 1  java.math.BigInteger
#java.security.spec.ECField interface 401
m getFieldSize 401  int
#java.security.spec.ECFieldF2m class 1  Object java.security.spec.ECField
m <init> 1 int void
m <init> 1 int,[int void
m <init> 1 int,java.math.BigInteger void
m equals 1 Object boolean
m getFieldSize 1  int
m getM 1  int
m getMidTermsOfReductionPolynomial 1  [int
m getReductionPolynomial 1  java.math.BigInteger
m hashCode 1  int
#java.security.spec.ECFieldFp class 1  Object java.security.spec.ECField
m <init> 1 java.math.BigInteger void
m equals 1 Object boolean
m getFieldSize 1  int
m getP 1  java.math.BigInteger
m hashCode 1  int
#java.security.spec.ECGenParameterSpec class 1  java.security.spec.NamedParameterSpec
m <init> 1 String void
#java.security.spec.ECParameterSpec class 1  Object java.security.spec.AlgorithmParameterSpec
m <init> 1 java.security.spec.EllipticCurve,java.security.spec.ECPoint,java.math.BigInteger,int void
m getCofactor 1  int
m getCurve 1  java.security.spec.EllipticCurve
m getGenerator 1  java.security.spec.ECPoint
m getOrder 1  java.math.BigInteger
#java.security.spec.ECPoint class 1  Object
f POINT_INFINITY 19 java.security.spec.ECPoint
m <init> 1 java.math.BigInteger,java.math.BigInteger void
m equals 1 Object boolean
m getAffineX 1  java.math.BigInteger
m getAffineY 1  java.math.BigInteger
m hashCode 1  int
#java.security.spec.ECPrivateKeySpec class 1  Object java.security.spec.KeySpec
m <init> 1 java.math.BigInteger,java.security.spec.ECParameterSpec void
m getParams 1  java.security.spec.ECParameterSpec
m getS 1  java.math.BigInteger
#java.security.spec.ECPublicKeySpec class 1  Object java.security.spec.KeySpec
m <init> 1 java.security.spec.ECPoint,java.security.spec.ECParameterSpec void
m getParams 1  java.security.spec.ECParameterSpec
m getW 1  java.security.spec.ECPoint
#java.security.spec.EdDSAParameterSpec class 1  Object java.security.spec.AlgorithmParameterSpec
m <init> 1 boolean void
m <init> 1 boolean,[byte void
m getContext 1  java.util.Optional<[byte>
m isPrehash 1  boolean
#java.security.spec.EdECPoint class 11  Object
m <init> 1 boolean,java.math.BigInteger void
m getY 1  java.math.BigInteger
m isXOdd 1  boolean
#java.security.spec.EdECPrivateKeySpec class 11  Object java.security.spec.KeySpec
m <init> 1 java.security.spec.NamedParameterSpec,[byte void
m getBytes 1  [byte
m getParams 1  java.security.spec.NamedParameterSpec
#java.security.spec.EdECPublicKeySpec class 11  Object java.security.spec.KeySpec
m <init> 1 java.security.spec.NamedParameterSpec,java.security.spec.EdECPoint void
m getParams 1  java.security.spec.NamedParameterSpec
m getPoint 1  java.security.spec.EdECPoint
#java.security.spec.EllipticCurve class 1  Object
m <init> 1 java.security.spec.ECField,java.math.BigInteger,java.math.BigInteger void
m <init> 1 java.security.spec.ECField,java.math.BigInteger,java.math.BigInteger,[byte void
m equals 1 Object boolean
m getA 1  java.math.BigInteger
m getB 1  java.math.BigInteger
m getField 1  java.security.spec.ECField
m getSeed 1  [byte
m hashCode 1  int
#java.security.spec.EncodedKeySpec class 401  Object java.security.spec.KeySpec
m <init> 1 [byte void
m <init> 4 [byte,String void
m getAlgorithm 1  String
m getEncoded 1  [byte
m getFormat 401  String
#java.security.spec.InvalidKeySpecException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.spec.InvalidParameterSpecException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
#java.security.spec.KeySpec interface 401
#java.security.spec.MGF1ParameterSpec class 1  Object java.security.spec.AlgorithmParameterSpec
f SHA1 19 java.security.spec.MGF1ParameterSpec
f SHA224 19 java.security.spec.MGF1ParameterSpec
f SHA256 19 java.security.spec.MGF1ParameterSpec
f SHA384 19 java.security.spec.MGF1ParameterSpec
f SHA3_224 19 java.security.spec.MGF1ParameterSpec
f SHA3_256 19 java.security.spec.MGF1ParameterSpec
f SHA3_384 19 java.security.spec.MGF1ParameterSpec
f SHA3_512 19 java.security.spec.MGF1ParameterSpec
f SHA512 19 java.security.spec.MGF1ParameterSpec
f SHA512_224 19 java.security.spec.MGF1ParameterSpec
f SHA512_256 19 java.security.spec.MGF1ParameterSpec
m <init> 1 String void
m getDigestAlgorithm 1  String
m toString 1  String
#java.security.spec.NamedParameterSpec class 1  Object java.security.spec.AlgorithmParameterSpec
f ED25519 19 java.security.spec.NamedParameterSpec
f ED448 19 java.security.spec.NamedParameterSpec
f X25519 19 java.security.spec.NamedParameterSpec
f X448 19 java.security.spec.NamedParameterSpec
m <init> 1 String void
m getName 1  String
#java.security.spec.PKCS8EncodedKeySpec class 1  java.security.spec.EncodedKeySpec
m <init> 1 [byte void
m <init> 1 [byte,String void
m getEncoded 1  [byte
m getFormat 11  String
#java.security.spec.PSSParameterSpec class 1  Object java.security.spec.AlgorithmParameterSpec
f DEFAULT 19 java.security.spec.PSSParameterSpec
f TRAILER_FIELD_BC 19 int =1
m <init> 1 String,String,java.security.spec.AlgorithmParameterSpec,int,int void
m <init> 1 int void
m getDigestAlgorithm 1  String
m getMGFAlgorithm 1  String
m getMGFParameters 1  java.security.spec.AlgorithmParameterSpec
m getSaltLength 1  int
m getTrailerField 1  int
m toString 1  String
#java.security.spec.RSAKeyGenParameterSpec class 1  Object java.security.spec.AlgorithmParameterSpec
f F0 19 java.math.BigInteger
f F4 19 java.math.BigInteger
m <init> 1 int,java.math.BigInteger void
m <init> 1 int,java.math.BigInteger,java.security.spec.AlgorithmParameterSpec void
m getKeyParams 1  java.security.spec.AlgorithmParameterSpec
m getKeysize 1  int
m getPublicExponent 1  java.math.BigInteger
#java.security.spec.RSAMultiPrimePrivateCrtKeySpec class 1  java.security.spec.RSAPrivateKeySpec
m <init> 1 java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,[java.security.spec.RSAOtherPrimeInfo void
m <init> 1 java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,[java.security.spec.RSAOtherPrimeInfo,java.security.spec.AlgorithmParameterSpec void
m getCrtCoefficient 1  java.math.BigInteger
m getOtherPrimeInfo 1  [java.security.spec.RSAOtherPrimeInfo
m getPrimeExponentP 1  java.math.BigInteger
m getPrimeExponentQ 1  java.math.BigInteger
m getPrimeP 1  java.math.BigInteger
m getPrimeQ 1  java.math.BigInteger
m getPublicExponent 1  java.math.BigInteger
#java.security.spec.RSAOtherPrimeInfo class 1  Object
m <init> 1 java.math.BigInteger,java.math.BigInteger,java.math.BigInteger void
m getCrtCoefficient 11  java.math.BigInteger
m getExponent 11  java.math.BigInteger
m getPrime 11  java.math.BigInteger
#java.security.spec.RSAPrivateCrtKeySpec class 1  java.security.spec.RSAPrivateKeySpec
m <init> 1 java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger void
m <init> 1 java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.math.BigInteger,java.security.spec.AlgorithmParameterSpec void
m getCrtCoefficient 1  java.math.BigInteger
m getPrimeExponentP 1  java.math.BigInteger
m getPrimeExponentQ 1  java.math.BigInteger
m getPrimeP 1  java.math.BigInteger
m getPrimeQ 1  java.math.BigInteger
m getPublicExponent 1  java.math.BigInteger
#java.security.spec.RSAPrivateKeySpec class 1  Object java.security.spec.KeySpec
m <init> 1 java.math.BigInteger,java.math.BigInteger void
m <init> 1 java.math.BigInteger,java.math.BigInteger,java.security.spec.AlgorithmParameterSpec void
m getModulus 1  java.math.BigInteger
m getParams 1  java.security.spec.AlgorithmParameterSpec
m getPrivateExponent 1  java.math.BigInteger
#java.security.spec.RSAPublicKeySpec class 1  Object java.security.spec.KeySpec
m <init> 1 java.math.BigInteger,java.math.BigInteger void
m <init> 1 java.math.BigInteger,java.math.BigInteger,java.security.spec.AlgorithmParameterSpec void
m getModulus 1  java.math.BigInteger
m getParams 1  java.security.spec.AlgorithmParameterSpec
m getPublicExponent 1  java.math.BigInteger
#java.security.spec.X509EncodedKeySpec class 1  java.security.spec.EncodedKeySpec
m <init> 1 [byte void
m <init> 1 [byte,String void
m getEncoded 1  [byte
m getFormat 11  String
#java.security.spec.XECPrivateKeySpec class 1  Object java.security.spec.KeySpec
m <init> 1 java.security.spec.AlgorithmParameterSpec,[byte void
m getParams 1  java.security.spec.AlgorithmParameterSpec
m getScalar 1  [byte
#java.security.spec.XECPublicKeySpec class 1  Object java.security.spec.KeySpec
m <init> 1 java.security.spec.AlgorithmParameterSpec,java.math.BigInteger void
m getParams 1  java.security.spec.AlgorithmParameterSpec
m getU 1  java.math.BigInteger
#java.sql.Array interface 401
m free 401  void  java.sql.SQLException
m getArray 401  Object  java.sql.SQLException
m getArray 401 java.util.Map<String,Class<?>> Object  java.sql.SQLException
m getArray 401 long,int Object  java.sql.SQLException
m getArray 401 long,int,java.util.Map<String,Class<?>> Object  java.sql.SQLException
m getBaseType 401  int  java.sql.SQLException
m getBaseTypeName 401  String  java.sql.SQLException
m getResultSet 401  java.sql.ResultSet  java.sql.SQLException
m getResultSet 401 java.util.Map<String,Class<?>> java.sql.ResultSet  java.sql.SQLException
m getResultSet 401 long,int java.sql.ResultSet  java.sql.SQLException
m getResultSet 401 long,int,java.util.Map<String,Class<?>> java.sql.ResultSet  java.sql.SQLException
#java.sql.BatchUpdateException class 1  java.sql.SQLException
m <init> 1  void
m <init> 1 String,String,[int void
m <init> 1 String,String,[int,Throwable void
m <init> 1 String,String,int,[int void
m <init> 1 String,String,int,[int,Throwable void
m <init> 1 String,String,int,[long,Throwable void
m <init> 1 String,[int void
m <init> 1 String,[int,Throwable void
m <init> 1 Throwable void
m <init> 1 [int void
m <init> 1 [int,Throwable void
m getLargeUpdateCounts 1  [long
m getUpdateCounts 1  [int
#java.sql.Blob interface 401
m free 401  void  java.sql.SQLException
m getBinaryStream 401  java.io.InputStream  java.sql.SQLException
m getBinaryStream 401 long,long java.io.InputStream  java.sql.SQLException
m getBytes 401 long,int [byte  java.sql.SQLException
m length 401  long  java.sql.SQLException
m position 401 [byte,long long  java.sql.SQLException
m position 401 java.sql.Blob,long long  java.sql.SQLException
m setBinaryStream 401 long java.io.OutputStream  java.sql.SQLException
m setBytes 401 long,[byte int  java.sql.SQLException
m setBytes 401 long,[byte,int,int int  java.sql.SQLException
m truncate 401 long void  java.sql.SQLException
#java.sql.CallableStatement interface 401   java.sql.PreparedStatement
m getArray 401 String java.sql.Array  java.sql.SQLException
m getArray 401 int java.sql.Array  java.sql.SQLException
m getBigDecimal 401 String java.math.BigDecimal  java.sql.SQLException
m getBigDecimal 401 int java.math.BigDecimal  java.sql.SQLException
m getBigDecimal 401 int,int java.math.BigDecimal  java.sql.SQLException
m getBlob 401 String java.sql.Blob  java.sql.SQLException
m getBlob 401 int java.sql.Blob  java.sql.SQLException
m getBoolean 401 String boolean  java.sql.SQLException
m getBoolean 401 int boolean  java.sql.SQLException
m getByte 401 String byte  java.sql.SQLException
m getByte 401 int byte  java.sql.SQLException
m getBytes 401 String [byte  java.sql.SQLException
m getBytes 401 int [byte  java.sql.SQLException
m getCharacterStream 401 String java.io.Reader  java.sql.SQLException
m getCharacterStream 401 int java.io.Reader  java.sql.SQLException
m getClob 401 String java.sql.Clob  java.sql.SQLException
m getClob 401 int java.sql.Clob  java.sql.SQLException
m getDate 401 String java.sql.Date  java.sql.SQLException
m getDate 401 String,java.util.Calendar java.sql.Date  java.sql.SQLException
m getDate 401 int java.sql.Date  java.sql.SQLException
m getDate 401 int,java.util.Calendar java.sql.Date  java.sql.SQLException
m getDouble 401 String double  java.sql.SQLException
m getDouble 401 int double  java.sql.SQLException
m getFloat 401 String float  java.sql.SQLException
m getFloat 401 int float  java.sql.SQLException
m getInt 401 String int  java.sql.SQLException
m getInt 401 int int  java.sql.SQLException
m getLong 401 String long  java.sql.SQLException
m getLong 401 int long  java.sql.SQLException
m getNCharacterStream 401 String java.io.Reader  java.sql.SQLException
m getNCharacterStream 401 int java.io.Reader  java.sql.SQLException
m getNClob 401 String java.sql.NClob  java.sql.SQLException
m getNClob 401 int java.sql.NClob  java.sql.SQLException
m getNString 401 String String  java.sql.SQLException
m getNString 401 int String  java.sql.SQLException
m getObject 401 String Object  java.sql.SQLException
m getObject 401 String,Class<'T> 'T T java.sql.SQLException
m getObject 401 String,java.util.Map<String,Class<?>> Object  java.sql.SQLException
m getObject 401 int Object  java.sql.SQLException
m getObject 401 int,Class<'T> 'T T java.sql.SQLException
m getObject 401 int,java.util.Map<String,Class<?>> Object  java.sql.SQLException
m getRef 401 String java.sql.Ref  java.sql.SQLException
m getRef 401 int java.sql.Ref  java.sql.SQLException
m getRowId 401 String java.sql.RowId  java.sql.SQLException
m getRowId 401 int java.sql.RowId  java.sql.SQLException
m getSQLXML 401 String java.sql.SQLXML  java.sql.SQLException
m getSQLXML 401 int java.sql.SQLXML  java.sql.SQLException
m getShort 401 String short  java.sql.SQLException
m getShort 401 int short  java.sql.SQLException
m getString 401 String String  java.sql.SQLException
m getString 401 int String  java.sql.SQLException
m getTime 401 String java.sql.Time  java.sql.SQLException
m getTime 401 String,java.util.Calendar java.sql.Time  java.sql.SQLException
m getTime 401 int java.sql.Time  java.sql.SQLException
m getTime 401 int,java.util.Calendar java.sql.Time  java.sql.SQLException
m getTimestamp 401 String java.sql.Timestamp  java.sql.SQLException
m getTimestamp 401 String,java.util.Calendar java.sql.Timestamp  java.sql.SQLException
m getTimestamp 401 int java.sql.Timestamp  java.sql.SQLException
m getTimestamp 401 int,java.util.Calendar java.sql.Timestamp  java.sql.SQLException
m getURL 401 String java.net.URL  java.sql.SQLException
m getURL 401 int java.net.URL  java.sql.SQLException
m registerOutParameter 1001 String,java.sql.SQLType void  java.sql.SQLException
m registerOutParameter 1001 String,java.sql.SQLType,String void  java.sql.SQLException
m registerOutParameter 1001 String,java.sql.SQLType,int void  java.sql.SQLException
m registerOutParameter 1001 int,java.sql.SQLType void  java.sql.SQLException
m registerOutParameter 1001 int,java.sql.SQLType,String void  java.sql.SQLException
m registerOutParameter 1001 int,java.sql.SQLType,int void  java.sql.SQLException
m registerOutParameter 401 String,int void  java.sql.SQLException
m registerOutParameter 401 String,int,String void  java.sql.SQLException
m registerOutParameter 401 String,int,int void  java.sql.SQLException
m registerOutParameter 401 int,int void  java.sql.SQLException
m registerOutParameter 401 int,int,String void  java.sql.SQLException
m registerOutParameter 401 int,int,int void  java.sql.SQLException
m setAsciiStream 401 String,java.io.InputStream void  java.sql.SQLException
m setAsciiStream 401 String,java.io.InputStream,int void  java.sql.SQLException
m setAsciiStream 401 String,java.io.InputStream,long void  java.sql.SQLException
m setBigDecimal 401 String,java.math.BigDecimal void  java.sql.SQLException
m setBinaryStream 401 String,java.io.InputStream void  java.sql.SQLException
m setBinaryStream 401 String,java.io.InputStream,int void  java.sql.SQLException
m setBinaryStream 401 String,java.io.InputStream,long void  java.sql.SQLException
m setBlob 401 String,java.io.InputStream void  java.sql.SQLException
m setBlob 401 String,java.io.InputStream,long void  java.sql.SQLException
m setBlob 401 String,java.sql.Blob void  java.sql.SQLException
m setBoolean 401 String,boolean void  java.sql.SQLException
m setByte 401 String,byte void  java.sql.SQLException
m setBytes 401 String,[byte void  java.sql.SQLException
m setCharacterStream 401 String,java.io.Reader void  java.sql.SQLException
m setCharacterStream 401 String,java.io.Reader,int void  java.sql.SQLException
m setCharacterStream 401 String,java.io.Reader,long void  java.sql.SQLException
m setClob 401 String,java.io.Reader void  java.sql.SQLException
m setClob 401 String,java.io.Reader,long void  java.sql.SQLException
m setClob 401 String,java.sql.Clob void  java.sql.SQLException
m setDate 401 String,java.sql.Date void  java.sql.SQLException
m setDate 401 String,java.sql.Date,java.util.Calendar void  java.sql.SQLException
m setDouble 401 String,double void  java.sql.SQLException
m setFloat 401 String,float void  java.sql.SQLException
m setInt 401 String,int void  java.sql.SQLException
m setLong 401 String,long void  java.sql.SQLException
m setNCharacterStream 401 String,java.io.Reader void  java.sql.SQLException
m setNCharacterStream 401 String,java.io.Reader,long void  java.sql.SQLException
m setNClob 401 String,java.io.Reader void  java.sql.SQLException
m setNClob 401 String,java.io.Reader,long void  java.sql.SQLException
m setNClob 401 String,java.sql.NClob void  java.sql.SQLException
m setNString 401 String,String void  java.sql.SQLException
m setNull 401 String,int void  java.sql.SQLException
m setNull 401 String,int,String void  java.sql.SQLException
m setObject 1001 String,Object,java.sql.SQLType void  java.sql.SQLException
m setObject 1001 String,Object,java.sql.SQLType,int void  java.sql.SQLException
m setObject 401 String,Object void  java.sql.SQLException
m setObject 401 String,Object,int void  java.sql.SQLException
m setObject 401 String,Object,int,int void  java.sql.SQLException
m setRowId 401 String,java.sql.RowId void  java.sql.SQLException
m setSQLXML 401 String,java.sql.SQLXML void  java.sql.SQLException
m setShort 401 String,short void  java.sql.SQLException
m setString 401 String,String void  java.sql.SQLException
m setTime 401 String,java.sql.Time void  java.sql.SQLException
m setTime 401 String,java.sql.Time,java.util.Calendar void  java.sql.SQLException
m setTimestamp 401 String,java.sql.Timestamp void  java.sql.SQLException
m setTimestamp 401 String,java.sql.Timestamp,java.util.Calendar void  java.sql.SQLException
m setURL 401 String,java.net.URL void  java.sql.SQLException
m wasNull 401  boolean  java.sql.SQLException
#java.sql.ClientInfoStatus enum 11  Enum<java.sql.ClientInfoStatus>
m valueOf 9 String java.sql.ClientInfoStatus
m values 9  [java.sql.ClientInfoStatus
e REASON_UNKNOWN
e REASON_UNKNOWN_PROPERTY
e REASON_VALUE_INVALID
e REASON_VALUE_TRUNCATED
#java.sql.Clob interface 401
m free 401  void  java.sql.SQLException
m getAsciiStream 401  java.io.InputStream  java.sql.SQLException
m getCharacterStream 401  java.io.Reader  java.sql.SQLException
m getCharacterStream 401 long,long java.io.Reader  java.sql.SQLException
m getSubString 401 long,int String  java.sql.SQLException
m length 401  long  java.sql.SQLException
m position 401 String,long long  java.sql.SQLException
m position 401 java.sql.Clob,long long  java.sql.SQLException
m setAsciiStream 401 long java.io.OutputStream  java.sql.SQLException
m setCharacterStream 401 long java.io.Writer  java.sql.SQLException
m setString 401 long,String int  java.sql.SQLException
m setString 401 long,String,int,int int  java.sql.SQLException
m truncate 401 long void  java.sql.SQLException
#java.sql.Connection interface 401   java.sql.Wrapper,AutoCloseable
f TRANSACTION_NONE 19 int =0
f TRANSACTION_READ_COMMITTED 19 int =2
f TRANSACTION_READ_UNCOMMITTED 19 int =1
f TRANSACTION_REPEATABLE_READ 19 int =4
f TRANSACTION_SERIALIZABLE 19 int =8
m abort 401 java.util.concurrent.Executor void  java.sql.SQLException
m beginRequest 1001  void  java.sql.SQLException
m clearWarnings 401  void  java.sql.SQLException
m close 401  void  java.sql.SQLException
m commit 401  void  java.sql.SQLException
m createArrayOf 401 String,[Object java.sql.Array  java.sql.SQLException
m createBlob 401  java.sql.Blob  java.sql.SQLException
m createClob 401  java.sql.Clob  java.sql.SQLException
m createNClob 401  java.sql.NClob  java.sql.SQLException
m createSQLXML 401  java.sql.SQLXML  java.sql.SQLException
m createStatement 401  java.sql.Statement  java.sql.SQLException
m createStatement 401 int,int java.sql.Statement  java.sql.SQLException
m createStatement 401 int,int,int java.sql.Statement  java.sql.SQLException
m createStruct 401 String,[Object java.sql.Struct  java.sql.SQLException
m endRequest 1001  void  java.sql.SQLException
m getAutoCommit 401  boolean  java.sql.SQLException
m getCatalog 401  String  java.sql.SQLException
m getClientInfo 401  java.util.Properties  java.sql.SQLException
m getClientInfo 401 String String  java.sql.SQLException
m getHoldability 401  int  java.sql.SQLException
m getMetaData 401  java.sql.DatabaseMetaData  java.sql.SQLException
m getNetworkTimeout 401  int  java.sql.SQLException
m getSchema 401  String  java.sql.SQLException
m getTransactionIsolation 401  int  java.sql.SQLException
m getTypeMap 401  java.util.Map<String,Class<?>>  java.sql.SQLException
m getWarnings 401  java.sql.SQLWarning  java.sql.SQLException
m isClosed 401  boolean  java.sql.SQLException
m isReadOnly 401  boolean  java.sql.SQLException
m isValid 401 int boolean  java.sql.SQLException
m nativeSQL 401 String String  java.sql.SQLException
m prepareCall 401 String java.sql.CallableStatement  java.sql.SQLException
m prepareCall 401 String,int,int java.sql.CallableStatement  java.sql.SQLException
m prepareCall 401 String,int,int,int java.sql.CallableStatement  java.sql.SQLException
m prepareStatement 401 String java.sql.PreparedStatement  java.sql.SQLException
m prepareStatement 401 String,[String java.sql.PreparedStatement  java.sql.SQLException
m prepareStatement 401 String,[int java.sql.PreparedStatement  java.sql.SQLException
m prepareStatement 401 String,int java.sql.PreparedStatement  java.sql.SQLException
m prepareStatement 401 String,int,int java.sql.PreparedStatement  java.sql.SQLException
m prepareStatement 401 String,int,int,int java.sql.PreparedStatement  java.sql.SQLException
m releaseSavepoint 401 java.sql.Savepoint void  java.sql.SQLException
m rollback 401  void  java.sql.SQLException
m rollback 401 java.sql.Savepoint void  java.sql.SQLException
m setAutoCommit 401 boolean void  java.sql.SQLException
m setCatalog 401 String void  java.sql.SQLException
m setClientInfo 401 String,String void  java.sql.SQLClientInfoException
m setClientInfo 401 java.util.Properties void  java.sql.SQLClientInfoException
m setHoldability 401 int void  java.sql.SQLException
m setNetworkTimeout 401 java.util.concurrent.Executor,int void  java.sql.SQLException
m setReadOnly 401 boolean void  java.sql.SQLException
m setSavepoint 401  java.sql.Savepoint  java.sql.SQLException
m setSavepoint 401 String java.sql.Savepoint  java.sql.SQLException
m setSchema 401 String void  java.sql.SQLException
m setShardingKey 1001 java.sql.ShardingKey void  java.sql.SQLException
m setShardingKey 1001 java.sql.ShardingKey,java.sql.ShardingKey void  java.sql.SQLException
m setShardingKeyIfValid 1001 java.sql.ShardingKey,int boolean  java.sql.SQLException
m setShardingKeyIfValid 1001 java.sql.ShardingKey,java.sql.ShardingKey,int boolean  java.sql.SQLException
m setTransactionIsolation 401 int void  java.sql.SQLException
m setTypeMap 401 java.util.Map<String,Class<?>> void  java.sql.SQLException
#java.sql.ConnectionBuilder interface 401
m build 401  java.sql.Connection  java.sql.SQLException
m password 401 String java.sql.ConnectionBuilder
m shardingKey 401 java.sql.ShardingKey java.sql.ConnectionBuilder
m superShardingKey 401 java.sql.ShardingKey java.sql.ConnectionBuilder
m user 401 String java.sql.ConnectionBuilder
#java.sql.DataTruncation class 1  java.sql.SQLWarning
m <init> 1 int,boolean,boolean,int,int void
m <init> 1 int,boolean,boolean,int,int,Throwable void
m getDataSize 1  int
m getIndex 1  int
m getParameter 1  boolean
m getRead 1  boolean
m getTransferSize 1  int
#java.sql.DatabaseMetaData interface 401   java.sql.Wrapper
f attributeNoNulls 19 short =0
f attributeNullable 19 short =1
f attributeNullableUnknown 19 short =2
f bestRowNotPseudo 19 int =1
f bestRowPseudo 19 int =2
f bestRowSession 19 int =2
f bestRowTemporary 19 int =0
f bestRowTransaction 19 int =1
f bestRowUnknown 19 int =0
f columnNoNulls 19 int =0
f columnNullable 19 int =1
f columnNullableUnknown 19 int =2
f functionColumnIn 19 int =1
f functionColumnInOut 19 int =2
f functionColumnOut 19 int =3
f functionColumnResult 19 int =5
f functionColumnUnknown 19 int =0
f functionNoNulls 19 int =0
f functionNoTable 19 int =1
f functionNullable 19 int =1
f functionNullableUnknown 19 int =2
f functionResultUnknown 19 int =0
f functionReturn 19 int =4
f functionReturnsTable 19 int =2
f importedKeyCascade 19 int =0
f importedKeyInitiallyDeferred 19 int =5
f importedKeyInitiallyImmediate 19 int =6
f importedKeyNoAction 19 int =3
f importedKeyNotDeferrable 19 int =7
f importedKeyRestrict 19 int =1
f importedKeySetDefault 19 int =4
f importedKeySetNull 19 int =2
f procedureColumnIn 19 int =1
f procedureColumnInOut 19 int =2
f procedureColumnOut 19 int =4
f procedureColumnResult 19 int =3
f procedureColumnReturn 19 int =5
f procedureColumnUnknown 19 int =0
f procedureNoNulls 19 int =0
f procedureNoResult 19 int =1
f procedureNullable 19 int =1
f procedureNullableUnknown 19 int =2
f procedureResultUnknown 19 int =0
f procedureReturnsResult 19 int =2
f sqlStateSQL 19 int =2
f sqlStateSQL99 19 int =2
f sqlStateXOpen 19 int =1
f tableIndexClustered 19 short =1
f tableIndexHashed 19 short =2
f tableIndexOther 19 short =3
f tableIndexStatistic 19 short =0
f typeNoNulls 19 int =0
f typeNullable 19 int =1
f typeNullableUnknown 19 int =2
f typePredBasic 19 int =2
f typePredChar 19 int =1
f typePredNone 19 int =0
f typeSearchable 19 int =3
f versionColumnNotPseudo 19 int =1
f versionColumnPseudo 19 int =2
f versionColumnUnknown 19 int =0
m allProceduresAreCallable 401  boolean  java.sql.SQLException
m allTablesAreSelectable 401  boolean  java.sql.SQLException
m autoCommitFailureClosesAllResultSets 401  boolean  java.sql.SQLException
m dataDefinitionCausesTransactionCommit 401  boolean  java.sql.SQLException
m dataDefinitionIgnoredInTransactions 401  boolean  java.sql.SQLException
m deletesAreDetected 401 int boolean  java.sql.SQLException
m doesMaxRowSizeIncludeBlobs 401  boolean  java.sql.SQLException
m generatedKeyAlwaysReturned 401  boolean  java.sql.SQLException
m getAttributes 401 String,String,String,String java.sql.ResultSet  java.sql.SQLException
m getBestRowIdentifier 401 String,String,String,int,boolean java.sql.ResultSet  java.sql.SQLException
m getCatalogSeparator 401  String  java.sql.SQLException
m getCatalogTerm 401  String  java.sql.SQLException
m getCatalogs 401  java.sql.ResultSet  java.sql.SQLException
m getClientInfoProperties 401  java.sql.ResultSet  java.sql.SQLException
m getColumnPrivileges 401 String,String,String,String java.sql.ResultSet  java.sql.SQLException
m getColumns 401 String,String,String,String java.sql.ResultSet  java.sql.SQLException
m getConnection 401  java.sql.Connection  java.sql.SQLException
m getCrossReference 401 String,String,String,String,String,String java.sql.ResultSet  java.sql.SQLException
m getDatabaseMajorVersion 401  int  java.sql.SQLException
m getDatabaseMinorVersion 401  int  java.sql.SQLException
m getDatabaseProductName 401  String  java.sql.SQLException
m getDatabaseProductVersion 401  String  java.sql.SQLException
m getDefaultTransactionIsolation 401  int  java.sql.SQLException
m getDriverMajorVersion 401  int
m getDriverMinorVersion 401  int
m getDriverName 401  String  java.sql.SQLException
m getDriverVersion 401  String  java.sql.SQLException
m getExportedKeys 401 String,String,String java.sql.ResultSet  java.sql.SQLException
m getExtraNameCharacters 401  String  java.sql.SQLException
m getFunctionColumns 401 String,String,String,String java.sql.ResultSet  java.sql.SQLException
m getFunctions 401 String,String,String java.sql.ResultSet  java.sql.SQLException
m getIdentifierQuoteString 401  String  java.sql.SQLException
m getImportedKeys 401 String,String,String java.sql.ResultSet  java.sql.SQLException
m getIndexInfo 401 String,String,String,boolean,boolean java.sql.ResultSet  java.sql.SQLException
m getJDBCMajorVersion 401  int  java.sql.SQLException
m getJDBCMinorVersion 401  int  java.sql.SQLException
m getMaxBinaryLiteralLength 401  int  java.sql.SQLException
m getMaxCatalogNameLength 401  int  java.sql.SQLException
m getMaxCharLiteralLength 401  int  java.sql.SQLException
m getMaxColumnNameLength 401  int  java.sql.SQLException
m getMaxColumnsInGroupBy 401  int  java.sql.SQLException
m getMaxColumnsInIndex 401  int  java.sql.SQLException
m getMaxColumnsInOrderBy 401  int  java.sql.SQLException
m getMaxColumnsInSelect 401  int  java.sql.SQLException
m getMaxColumnsInTable 401  int  java.sql.SQLException
m getMaxConnections 401  int  java.sql.SQLException
m getMaxCursorNameLength 401  int  java.sql.SQLException
m getMaxIndexLength 401  int  java.sql.SQLException
m getMaxLogicalLobSize 1001  long  java.sql.SQLException
m getMaxProcedureNameLength 401  int  java.sql.SQLException
m getMaxRowSize 401  int  java.sql.SQLException
m getMaxSchemaNameLength 401  int  java.sql.SQLException
m getMaxStatementLength 401  int  java.sql.SQLException
m getMaxStatements 401  int  java.sql.SQLException
m getMaxTableNameLength 401  int  java.sql.SQLException
m getMaxTablesInSelect 401  int  java.sql.SQLException
m getMaxUserNameLength 401  int  java.sql.SQLException
m getNumericFunctions 401  String  java.sql.SQLException
m getPrimaryKeys 401 String,String,String java.sql.ResultSet  java.sql.SQLException
m getProcedureColumns 401 String,String,String,String java.sql.ResultSet  java.sql.SQLException
m getProcedureTerm 401  String  java.sql.SQLException
m getProcedures 401 String,String,String java.sql.ResultSet  java.sql.SQLException
m getPseudoColumns 401 String,String,String,String java.sql.ResultSet  java.sql.SQLException
m getResultSetHoldability 401  int  java.sql.SQLException
m getRowIdLifetime 401  java.sql.RowIdLifetime  java.sql.SQLException
m getSQLKeywords 401  String  java.sql.SQLException
m getSQLStateType 401  int  java.sql.SQLException
m getSchemaTerm 401  String  java.sql.SQLException
m getSchemas 401  java.sql.ResultSet  java.sql.SQLException
m getSchemas 401 String,String java.sql.ResultSet  java.sql.SQLException
m getSearchStringEscape 401  String  java.sql.SQLException
m getStringFunctions 401  String  java.sql.SQLException
m getSuperTables 401 String,String,String java.sql.ResultSet  java.sql.SQLException
m getSuperTypes 401 String,String,String java.sql.ResultSet  java.sql.SQLException
m getSystemFunctions 401  String  java.sql.SQLException
m getTablePrivileges 401 String,String,String java.sql.ResultSet  java.sql.SQLException
m getTableTypes 401  java.sql.ResultSet  java.sql.SQLException
m getTables 401 String,String,String,[String java.sql.ResultSet  java.sql.SQLException
m getTimeDateFunctions 401  String  java.sql.SQLException
m getTypeInfo 401  java.sql.ResultSet  java.sql.SQLException
m getUDTs 401 String,String,String,[int java.sql.ResultSet  java.sql.SQLException
m getURL 401  String  java.sql.SQLException
m getUserName 401  String  java.sql.SQLException
m getVersionColumns 401 String,String,String java.sql.ResultSet  java.sql.SQLException
m insertsAreDetected 401 int boolean  java.sql.SQLException
m isCatalogAtStart 401  boolean  java.sql.SQLException
m isReadOnly 401  boolean  java.sql.SQLException
m locatorsUpdateCopy 401  boolean  java.sql.SQLException
m nullPlusNonNullIsNull 401  boolean  java.sql.SQLException
m nullsAreSortedAtEnd 401  boolean  java.sql.SQLException
m nullsAreSortedAtStart 401  boolean  java.sql.SQLException
m nullsAreSortedHigh 401  boolean  java.sql.SQLException
m nullsAreSortedLow 401  boolean  java.sql.SQLException
m othersDeletesAreVisible 401 int boolean  java.sql.SQLException
m othersInsertsAreVisible 401 int boolean  java.sql.SQLException
m othersUpdatesAreVisible 401 int boolean  java.sql.SQLException
m ownDeletesAreVisible 401 int boolean  java.sql.SQLException
m ownInsertsAreVisible 401 int boolean  java.sql.SQLException
m ownUpdatesAreVisible 401 int boolean  java.sql.SQLException
m storesLowerCaseIdentifiers 401  boolean  java.sql.SQLException
m storesLowerCaseQuotedIdentifiers 401  boolean  java.sql.SQLException
m storesMixedCaseIdentifiers 401  boolean  java.sql.SQLException
m storesMixedCaseQuotedIdentifiers 401  boolean  java.sql.SQLException
m storesUpperCaseIdentifiers 401  boolean  java.sql.SQLException
m storesUpperCaseQuotedIdentifiers 401  boolean  java.sql.SQLException
m supportsANSI92EntryLevelSQL 401  boolean  java.sql.SQLException
m supportsANSI92FullSQL 401  boolean  java.sql.SQLException
m supportsANSI92IntermediateSQL 401  boolean  java.sql.SQLException
m supportsAlterTableWithAddColumn 401  boolean  java.sql.SQLException
m supportsAlterTableWithDropColumn 401  boolean  java.sql.SQLException
m supportsBatchUpdates 401  boolean  java.sql.SQLException
m supportsCatalogsInDataManipulation 401  boolean  java.sql.SQLException
m supportsCatalogsInIndexDefinitions 401  boolean  java.sql.SQLException
m supportsCatalogsInPrivilegeDefinitions 401  boolean  java.sql.SQLException
m supportsCatalogsInProcedureCalls 401  boolean  java.sql.SQLException
m supportsCatalogsInTableDefinitions 401  boolean  java.sql.SQLException
m supportsColumnAliasing 401  boolean  java.sql.SQLException
m supportsConvert 401  boolean  java.sql.SQLException
m supportsConvert 401 int,int boolean  java.sql.SQLException
m supportsCoreSQLGrammar 401  boolean  java.sql.SQLException
m supportsCorrelatedSubqueries 401  boolean  java.sql.SQLException
m supportsDataDefinitionAndDataManipulationTransactions 401  boolean  java.sql.SQLException
m supportsDataManipulationTransactionsOnly 401  boolean  java.sql.SQLException
m supportsDifferentTableCorrelationNames 401  boolean  java.sql.SQLException
m supportsExpressionsInOrderBy 401  boolean  java.sql.SQLException
m supportsExtendedSQLGrammar 401  boolean  java.sql.SQLException
m supportsFullOuterJoins 401  boolean  java.sql.SQLException
m supportsGetGeneratedKeys 401  boolean  java.sql.SQLException
m supportsGroupBy 401  boolean  java.sql.SQLException
m supportsGroupByBeyondSelect 401  boolean  java.sql.SQLException
m supportsGroupByUnrelated 401  boolean  java.sql.SQLException
m supportsIntegrityEnhancementFacility 401  boolean  java.sql.SQLException
m supportsLikeEscapeClause 401  boolean  java.sql.SQLException
m supportsLimitedOuterJoins 401  boolean  java.sql.SQLException
m supportsMinimumSQLGrammar 401  boolean  java.sql.SQLException
m supportsMixedCaseIdentifiers 401  boolean  java.sql.SQLException
m supportsMixedCaseQuotedIdentifiers 401  boolean  java.sql.SQLException
m supportsMultipleOpenResults 401  boolean  java.sql.SQLException
m supportsMultipleResultSets 401  boolean  java.sql.SQLException
m supportsMultipleTransactions 401  boolean  java.sql.SQLException
m supportsNamedParameters 401  boolean  java.sql.SQLException
m supportsNonNullableColumns 401  boolean  java.sql.SQLException
m supportsOpenCursorsAcrossCommit 401  boolean  java.sql.SQLException
m supportsOpenCursorsAcrossRollback 401  boolean  java.sql.SQLException
m supportsOpenStatementsAcrossCommit 401  boolean  java.sql.SQLException
m supportsOpenStatementsAcrossRollback 401  boolean  java.sql.SQLException
m supportsOrderByUnrelated 401  boolean  java.sql.SQLException
m supportsOuterJoins 401  boolean  java.sql.SQLException
m supportsPositionedDelete 401  boolean  java.sql.SQLException
m supportsPositionedUpdate 401  boolean  java.sql.SQLException
m supportsRefCursors 1001  boolean  java.sql.SQLException
m supportsResultSetConcurrency 401 int,int boolean  java.sql.SQLException
m supportsResultSetHoldability 401 int boolean  java.sql.SQLException
m supportsResultSetType 401 int boolean  java.sql.SQLException
m supportsSavepoints 401  boolean  java.sql.SQLException
m supportsSchemasInDataManipulation 401  boolean  java.sql.SQLException
m supportsSchemasInIndexDefinitions 401  boolean  java.sql.SQLException
m supportsSchemasInPrivilegeDefinitions 401  boolean  java.sql.SQLException
m supportsSchemasInProcedureCalls 401  boolean  java.sql.SQLException
m supportsSchemasInTableDefinitions 401  boolean  java.sql.SQLException
m supportsSelectForUpdate 401  boolean  java.sql.SQLException
m supportsSharding 1001  boolean  java.sql.SQLException
m supportsStatementPooling 401  boolean  java.sql.SQLException
m supportsStoredFunctionsUsingCallSyntax 401  boolean  java.sql.SQLException
m supportsStoredProcedures 401  boolean  java.sql.SQLException
m supportsSubqueriesInComparisons 401  boolean  java.sql.SQLException
m supportsSubqueriesInExists 401  boolean  java.sql.SQLException
m supportsSubqueriesInIns 401  boolean  java.sql.SQLException
m supportsSubqueriesInQuantifieds 401  boolean  java.sql.SQLException
m supportsTableCorrelationNames 401  boolean  java.sql.SQLException
m supportsTransactionIsolationLevel 401 int boolean  java.sql.SQLException
m supportsTransactions 401  boolean  java.sql.SQLException
m supportsUnion 401  boolean  java.sql.SQLException
m supportsUnionAll 401  boolean  java.sql.SQLException
m updatesAreDetected 401 int boolean  java.sql.SQLException
m usesLocalFilePerTable 401  boolean  java.sql.SQLException
m usesLocalFiles 401  boolean  java.sql.SQLException
#java.sql.Date class 1  java.util.Date
m <init> 1 int,int,int void
m <init> 1 long void
m getHours 1  int
m getMinutes 1  int
m getSeconds 1  int
m setHours 1 int void
m setMinutes 1 int void
m setSeconds 1 int void
m setTime 1 long void
m toInstant 1  java.time.Instant
m toLocalDate 1  java.time.LocalDate
m toString 1  String
m valueOf 9 String java.sql.Date
m valueOf 9 java.time.LocalDate java.sql.Date
#java.sql.Driver interface 401
m acceptsURL 401 String boolean  java.sql.SQLException
m connect 401 String,java.util.Properties java.sql.Connection  java.sql.SQLException
m getMajorVersion 401  int
m getMinorVersion 401  int
m getParentLogger 401  java.util.logging.Logger  java.sql.SQLFeatureNotSupportedException
m getPropertyInfo 401 String,java.util.Properties [java.sql.DriverPropertyInfo  java.sql.SQLException
m jdbcCompliant 401  boolean
#java.sql.DriverAction interface 401
m deregister 401  void
#java.sql.DriverManager class 1  Object
m deregisterDriver 9 java.sql.Driver void  java.sql.SQLException
m drivers 9  java.util.stream.Stream<java.sql.Driver>
m getConnection 9 String java.sql.Connection  java.sql.SQLException
m getConnection 9 String,String,String java.sql.Connection  java.sql.SQLException
m getConnection 9 String,java.util.Properties java.sql.Connection  java.sql.SQLException
m getDriver 9 String java.sql.Driver  java.sql.SQLException
m getDrivers 9  java.util.Enumeration<java.sql.Driver>
m getLogStream 9  java.io.PrintStream
m getLogWriter 9  java.io.PrintWriter
m getLoginTimeout 9  int
m println 9 String void
m registerDriver 9 java.sql.Driver void  java.sql.SQLException
m registerDriver 9 java.sql.Driver,java.sql.DriverAction void  java.sql.SQLException
m setLogStream 9 java.io.PrintStream void
m setLogWriter 9 java.io.PrintWriter void
m setLoginTimeout 9 int void
#java.sql.DriverPropertyInfo class 1  Object
f choices 1 [String
f description 1 String
f name 1 String
f required 1 boolean
f value 1 String
m <init> 1 String,String void
#java.sql.JDBCType enum 11  Enum<java.sql.JDBCType> java.sql.SQLType
m getName 1  String
m getVendor 1  String
m getVendorTypeNumber 1  Integer
m valueOf 9 String java.sql.JDBCType
m valueOf 9 int java.sql.JDBCType
m values 9  [java.sql.JDBCType
e BIT
e TINYINT
e SMALLINT
e INTEGER
e BIGINT
e FLOAT
e REAL
e DOUBLE
e NUMERIC
e DECIMAL
e CHAR
e VARCHAR
e LONGVARCHAR
e DATE
e TIME
e TIMESTAMP
e BINARY
e VARBINARY
e LONGVARBINARY
e NULL
e OTHER
e JAVA_OBJECT
e DISTINCT
e STRUCT
e ARRAY
e BLOB
e CLOB
e REF
e DATALINK
e BOOLEAN
e ROWID
e NCHAR
e NVARCHAR
e LONGNVARCHAR
e NCLOB
e SQLXML
e REF_CURSOR
e TIME_WITH_TIMEZONE
e TIMESTAMP_WITH_TIMEZONE
#java.sql.NClob interface 401   java.sql.Clob
#java.sql.ParameterMetaData interface 401   java.sql.Wrapper
f parameterModeIn 19 int =1
f parameterModeInOut 19 int =2
f parameterModeOut 19 int =4
f parameterModeUnknown 19 int =0
f parameterNoNulls 19 int =0
f parameterNullable 19 int =1
f parameterNullableUnknown 19 int =2
m getParameterClassName 401 int String  java.sql.SQLException
m getParameterCount 401  int  java.sql.SQLException
m getParameterMode 401 int int  java.sql.SQLException
m getParameterType 401 int int  java.sql.SQLException
m getParameterTypeName 401 int String  java.sql.SQLException
m getPrecision 401 int int  java.sql.SQLException
m getScale 401 int int  java.sql.SQLException
m isNullable 401 int int  java.sql.SQLException
m isSigned 401 int boolean  java.sql.SQLException
#java.sql.PreparedStatement interface 401   java.sql.Statement
m addBatch 401  void  java.sql.SQLException
m clearParameters 401  void  java.sql.SQLException
m execute 401  boolean  java.sql.SQLException
m executeLargeUpdate 1001  long  java.sql.SQLException
m executeQuery 401  java.sql.ResultSet  java.sql.SQLException
m executeUpdate 401  int  java.sql.SQLException
m getMetaData 401  java.sql.ResultSetMetaData  java.sql.SQLException
m getParameterMetaData 401  java.sql.ParameterMetaData  java.sql.SQLException
m setArray 401 int,java.sql.Array void  java.sql.SQLException
m setAsciiStream 401 int,java.io.InputStream void  java.sql.SQLException
m setAsciiStream 401 int,java.io.InputStream,int void  java.sql.SQLException
m setAsciiStream 401 int,java.io.InputStream,long void  java.sql.SQLException
m setBigDecimal 401 int,java.math.BigDecimal void  java.sql.SQLException
m setBinaryStream 401 int,java.io.InputStream void  java.sql.SQLException
m setBinaryStream 401 int,java.io.InputStream,int void  java.sql.SQLException
m setBinaryStream 401 int,java.io.InputStream,long void  java.sql.SQLException
m setBlob 401 int,java.io.InputStream void  java.sql.SQLException
m setBlob 401 int,java.io.InputStream,long void  java.sql.SQLException
m setBlob 401 int,java.sql.Blob void  java.sql.SQLException
m setBoolean 401 int,boolean void  java.sql.SQLException
m setByte 401 int,byte void  java.sql.SQLException
m setBytes 401 int,[byte void  java.sql.SQLException
m setCharacterStream 401 int,java.io.Reader void  java.sql.SQLException
m setCharacterStream 401 int,java.io.Reader,int void  java.sql.SQLException
m setCharacterStream 401 int,java.io.Reader,long void  java.sql.SQLException
m setClob 401 int,java.io.Reader void  java.sql.SQLException
m setClob 401 int,java.io.Reader,long void  java.sql.SQLException
m setClob 401 int,java.sql.Clob void  java.sql.SQLException
m setDate 401 int,java.sql.Date void  java.sql.SQLException
m setDate 401 int,java.sql.Date,java.util.Calendar void  java.sql.SQLException
m setDouble 401 int,double void  java.sql.SQLException
m setFloat 401 int,float void  java.sql.SQLException
m setInt 401 int,int void  java.sql.SQLException
m setLong 401 int,long void  java.sql.SQLException
m setNCharacterStream 401 int,java.io.Reader void  java.sql.SQLException
m setNCharacterStream 401 int,java.io.Reader,long void  java.sql.SQLException
m setNClob 401 int,java.io.Reader void  java.sql.SQLException
m setNClob 401 int,java.io.Reader,long void  java.sql.SQLException
m setNClob 401 int,java.sql.NClob void  java.sql.SQLException
m setNString 401 int,String void  java.sql.SQLException
m setNull 401 int,int void  java.sql.SQLException
m setNull 401 int,int,String void  java.sql.SQLException
m setObject 1001 int,Object,java.sql.SQLType void  java.sql.SQLException
m setObject 1001 int,Object,java.sql.SQLType,int void  java.sql.SQLException
m setObject 401 int,Object void  java.sql.SQLException
m setObject 401 int,Object,int void  java.sql.SQLException
m setObject 401 int,Object,int,int void  java.sql.SQLException
m setRef 401 int,java.sql.Ref void  java.sql.SQLException
m setRowId 401 int,java.sql.RowId void  java.sql.SQLException
m setSQLXML 401 int,java.sql.SQLXML void  java.sql.SQLException
m setShort 401 int,short void  java.sql.SQLException
m setString 401 int,String void  java.sql.SQLException
m setTime 401 int,java.sql.Time void  java.sql.SQLException
m setTime 401 int,java.sql.Time,java.util.Calendar void  java.sql.SQLException
m setTimestamp 401 int,java.sql.Timestamp void  java.sql.SQLException
m setTimestamp 401 int,java.sql.Timestamp,java.util.Calendar void  java.sql.SQLException
m setURL 401 int,java.net.URL void  java.sql.SQLException
m setUnicodeStream 401 int,java.io.InputStream,int void  java.sql.SQLException
#java.sql.PseudoColumnUsage enum 11  Enum<java.sql.PseudoColumnUsage>
m valueOf 9 String java.sql.PseudoColumnUsage
m values 9  [java.sql.PseudoColumnUsage
e SELECT_LIST_ONLY
e WHERE_CLAUSE_ONLY
e NO_USAGE_RESTRICTIONS
e USAGE_UNKNOWN
#java.sql.Ref interface 401
m getBaseTypeName 401  String  java.sql.SQLException
m getObject 401  Object  java.sql.SQLException
m getObject 401 java.util.Map<String,Class<?>> Object  java.sql.SQLException
m setObject 401 Object void  java.sql.SQLException
#java.sql.ResultSet interface 401   java.sql.Wrapper,AutoCloseable
f CLOSE_CURSORS_AT_COMMIT 19 int =2
f CONCUR_READ_ONLY 19 int =1007
f CONCUR_UPDATABLE 19 int =1008
f FETCH_FORWARD 19 int =1000
f FETCH_REVERSE 19 int =1001
f FETCH_UNKNOWN 19 int =1002
f HOLD_CURSORS_OVER_COMMIT 19 int =1
f TYPE_FORWARD_ONLY 19 int =1003
f TYPE_SCROLL_INSENSITIVE 19 int =1004
f TYPE_SCROLL_SENSITIVE 19 int =1005
m absolute 401 int boolean  java.sql.SQLException
m afterLast 401  void  java.sql.SQLException
m beforeFirst 401  void  java.sql.SQLException
m cancelRowUpdates 401  void  java.sql.SQLException
m clearWarnings 401  void  java.sql.SQLException
m close 401  void  java.sql.SQLException
m deleteRow 401  void  java.sql.SQLException
m findColumn 401 String int  java.sql.SQLException
m first 401  boolean  java.sql.SQLException
m getArray 401 String java.sql.Array  java.sql.SQLException
m getArray 401 int java.sql.Array  java.sql.SQLException
m getAsciiStream 401 String java.io.InputStream  java.sql.SQLException
m getAsciiStream 401 int java.io.InputStream  java.sql.SQLException
m getBigDecimal 401 String java.math.BigDecimal  java.sql.SQLException
m getBigDecimal 401 String,int java.math.BigDecimal  java.sql.SQLException
m getBigDecimal 401 int java.math.BigDecimal  java.sql.SQLException
m getBigDecimal 401 int,int java.math.BigDecimal  java.sql.SQLException
m getBinaryStream 401 String java.io.InputStream  java.sql.SQLException
m getBinaryStream 401 int java.io.InputStream  java.sql.SQLException
m getBlob 401 String java.sql.Blob  java.sql.SQLException
m getBlob 401 int java.sql.Blob  java.sql.SQLException
m getBoolean 401 String boolean  java.sql.SQLException
m getBoolean 401 int boolean  java.sql.SQLException
m getByte 401 String byte  java.sql.SQLException
m getByte 401 int byte  java.sql.SQLException
m getBytes 401 String [byte  java.sql.SQLException
m getBytes 401 int [byte  java.sql.SQLException
m getCharacterStream 401 String java.io.Reader  java.sql.SQLException
m getCharacterStream 401 int java.io.Reader  java.sql.SQLException
m getClob 401 String java.sql.Clob  java.sql.SQLException
m getClob 401 int java.sql.Clob  java.sql.SQLException
m getConcurrency 401  int  java.sql.SQLException
m getCursorName 401  String  java.sql.SQLException
m getDate 401 String java.sql.Date  java.sql.SQLException
m getDate 401 String,java.util.Calendar java.sql.Date  java.sql.SQLException
m getDate 401 int java.sql.Date  java.sql.SQLException
m getDate 401 int,java.util.Calendar java.sql.Date  java.sql.SQLException
m getDouble 401 String double  java.sql.SQLException
m getDouble 401 int double  java.sql.SQLException
m getFetchDirection 401  int  java.sql.SQLException
m getFetchSize 401  int  java.sql.SQLException
m getFloat 401 String float  java.sql.SQLException
m getFloat 401 int float  java.sql.SQLException
m getHoldability 401  int  java.sql.SQLException
m getInt 401 String int  java.sql.SQLException
m getInt 401 int int  java.sql.SQLException
m getLong 401 String long  java.sql.SQLException
m getLong 401 int long  java.sql.SQLException
m getMetaData 401  java.sql.ResultSetMetaData  java.sql.SQLException
m getNCharacterStream 401 String java.io.Reader  java.sql.SQLException
m getNCharacterStream 401 int java.io.Reader  java.sql.SQLException
m getNClob 401 String java.sql.NClob  java.sql.SQLException
m getNClob 401 int java.sql.NClob  java.sql.SQLException
m getNString 401 String String  java.sql.SQLException
m getNString 401 int String  java.sql.SQLException
m getObject 401 String Object  java.sql.SQLException
m getObject 401 String,Class<'T> 'T T java.sql.SQLException
m getObject 401 String,java.util.Map<String,Class<?>> Object  java.sql.SQLException
m getObject 401 int Object  java.sql.SQLException
m getObject 401 int,Class<'T> 'T T java.sql.SQLException
m getObject 401 int,java.util.Map<String,Class<?>> Object  java.sql.SQLException
m getRef 401 String java.sql.Ref  java.sql.SQLException
m getRef 401 int java.sql.Ref  java.sql.SQLException
m getRow 401  int  java.sql.SQLException
m getRowId 401 String java.sql.RowId  java.sql.SQLException
m getRowId 401 int java.sql.RowId  java.sql.SQLException
m getSQLXML 401 String java.sql.SQLXML  java.sql.SQLException
m getSQLXML 401 int java.sql.SQLXML  java.sql.SQLException
m getShort 401 String short  java.sql.SQLException
m getShort 401 int short  java.sql.SQLException
m getStatement 401  java.sql.Statement  java.sql.SQLException
m getString 401 String String  java.sql.SQLException
m getString 401 int String  java.sql.SQLException
m getTime 401 String java.sql.Time  java.sql.SQLException
m getTime 401 String,java.util.Calendar java.sql.Time  java.sql.SQLException
m getTime 401 int java.sql.Time  java.sql.SQLException
m getTime 401 int,java.util.Calendar java.sql.Time  java.sql.SQLException
m getTimestamp 401 String java.sql.Timestamp  java.sql.SQLException
m getTimestamp 401 String,java.util.Calendar java.sql.Timestamp  java.sql.SQLException
m getTimestamp 401 int java.sql.Timestamp  java.sql.SQLException
m getTimestamp 401 int,java.util.Calendar java.sql.Timestamp  java.sql.SQLException
m getType 401  int  java.sql.SQLException
m getURL 401 String java.net.URL  java.sql.SQLException
m getURL 401 int java.net.URL  java.sql.SQLException
m getUnicodeStream 401 String java.io.InputStream  java.sql.SQLException
m getUnicodeStream 401 int java.io.InputStream  java.sql.SQLException
m getWarnings 401  java.sql.SQLWarning  java.sql.SQLException
m insertRow 401  void  java.sql.SQLException
m isAfterLast 401  boolean  java.sql.SQLException
m isBeforeFirst 401  boolean  java.sql.SQLException
m isClosed 401  boolean  java.sql.SQLException
m isFirst 401  boolean  java.sql.SQLException
m isLast 401  boolean  java.sql.SQLException
m last 401  boolean  java.sql.SQLException
m moveToCurrentRow 401  void  java.sql.SQLException
m moveToInsertRow 401  void  java.sql.SQLException
m next 401  boolean  java.sql.SQLException
m previous 401  boolean  java.sql.SQLException
m refreshRow 401  void  java.sql.SQLException
m relative 401 int boolean  java.sql.SQLException
m rowDeleted 401  boolean  java.sql.SQLException
m rowInserted 401  boolean  java.sql.SQLException
m rowUpdated 401  boolean  java.sql.SQLException
m setFetchDirection 401 int void  java.sql.SQLException
m setFetchSize 401 int void  java.sql.SQLException
m updateArray 401 String,java.sql.Array void  java.sql.SQLException
m updateArray 401 int,java.sql.Array void  java.sql.SQLException
m updateAsciiStream 401 String,java.io.InputStream void  java.sql.SQLException
m updateAsciiStream 401 String,java.io.InputStream,int void  java.sql.SQLException
m updateAsciiStream 401 String,java.io.InputStream,long void  java.sql.SQLException
m updateAsciiStream 401 int,java.io.InputStream void  java.sql.SQLException
m updateAsciiStream 401 int,java.io.InputStream,int void  java.sql.SQLException
m updateAsciiStream 401 int,java.io.InputStream,long void  java.sql.SQLException
m updateBigDecimal 401 String,java.math.BigDecimal void  java.sql.SQLException
m updateBigDecimal 401 int,java.math.BigDecimal void  java.sql.SQLException
m updateBinaryStream 401 String,java.io.InputStream void  java.sql.SQLException
m updateBinaryStream 401 String,java.io.InputStream,int void  java.sql.SQLException
m updateBinaryStream 401 String,java.io.InputStream,long void  java.sql.SQLException
m updateBinaryStream 401 int,java.io.InputStream void  java.sql.SQLException
m updateBinaryStream 401 int,java.io.InputStream,int void  java.sql.SQLException
m updateBinaryStream 401 int,java.io.InputStream,long void  java.sql.SQLException
m updateBlob 401 String,java.io.InputStream void  java.sql.SQLException
m updateBlob 401 String,java.io.InputStream,long void  java.sql.SQLException
m updateBlob 401 String,java.sql.Blob void  java.sql.SQLException
m updateBlob 401 int,java.io.InputStream void  java.sql.SQLException
m updateBlob 401 int,java.io.InputStream,long void  java.sql.SQLException
m updateBlob 401 int,java.sql.Blob void  java.sql.SQLException
m updateBoolean 401 String,boolean void  java.sql.SQLException
m updateBoolean 401 int,boolean void  java.sql.SQLException
m updateByte 401 String,byte void  java.sql.SQLException
m updateByte 401 int,byte void  java.sql.SQLException
m updateBytes 401 String,[byte void  java.sql.SQLException
m updateBytes 401 int,[byte void  java.sql.SQLException
m updateCharacterStream 401 String,java.io.Reader void  java.sql.SQLException
m updateCharacterStream 401 String,java.io.Reader,int void  java.sql.SQLException
m updateCharacterStream 401 String,java.io.Reader,long void  java.sql.SQLException
m updateCharacterStream 401 int,java.io.Reader void  java.sql.SQLException
m updateCharacterStream 401 int,java.io.Reader,int void  java.sql.SQLException
m updateCharacterStream 401 int,java.io.Reader,long void  java.sql.SQLException
m updateClob 401 String,java.io.Reader void  java.sql.SQLException
m updateClob 401 String,java.io.Reader,long void  java.sql.SQLException
m updateClob 401 String,java.sql.Clob void  java.sql.SQLException
m updateClob 401 int,java.io.Reader void  java.sql.SQLException
m updateClob 401 int,java.io.Reader,long void  java.sql.SQLException
m updateClob 401 int,java.sql.Clob void  java.sql.SQLException
m updateDate 401 String,java.sql.Date void  java.sql.SQLException
m updateDate 401 int,java.sql.Date void  java.sql.SQLException
m updateDouble 401 String,double void  java.sql.SQLException
m updateDouble 401 int,double void  java.sql.SQLException
m updateFloat 401 String,float void  java.sql.SQLException
m updateFloat 401 int,float void  java.sql.SQLException
m updateInt 401 String,int void  java.sql.SQLException
m updateInt 401 int,int void  java.sql.SQLException
m updateLong 401 String,long void  java.sql.SQLException
m updateLong 401 int,long void  java.sql.SQLException
m updateNCharacterStream 401 String,java.io.Reader void  java.sql.SQLException
m updateNCharacterStream 401 String,java.io.Reader,long void  java.sql.SQLException
m updateNCharacterStream 401 int,java.io.Reader void  java.sql.SQLException
m updateNCharacterStream 401 int,java.io.Reader,long void  java.sql.SQLException
m updateNClob 401 String,java.io.Reader void  java.sql.SQLException
m updateNClob 401 String,java.io.Reader,long void  java.sql.SQLException
m updateNClob 401 String,java.sql.NClob void  java.sql.SQLException
m updateNClob 401 int,java.io.Reader void  java.sql.SQLException
m updateNClob 401 int,java.io.Reader,long void  java.sql.SQLException
m updateNClob 401 int,java.sql.NClob void  java.sql.SQLException
m updateNString 401 String,String void  java.sql.SQLException
m updateNString 401 int,String void  java.sql.SQLException
m updateNull 401 String void  java.sql.SQLException
m updateNull 401 int void  java.sql.SQLException
m updateObject 1001 String,Object,java.sql.SQLType void  java.sql.SQLException
m updateObject 1001 String,Object,java.sql.SQLType,int void  java.sql.SQLException
m updateObject 1001 int,Object,java.sql.SQLType void  java.sql.SQLException
m updateObject 1001 int,Object,java.sql.SQLType,int void  java.sql.SQLException
m updateObject 401 String,Object void  java.sql.SQLException
m updateObject 401 String,Object,int void  java.sql.SQLException
m updateObject 401 int,Object void  java.sql.SQLException
m updateObject 401 int,Object,int void  java.sql.SQLException
m updateRef 401 String,java.sql.Ref void  java.sql.SQLException
m updateRef 401 int,java.sql.Ref void  java.sql.SQLException
m updateRow 401  void  java.sql.SQLException
m updateRowId 401 String,java.sql.RowId void  java.sql.SQLException
m updateRowId 401 int,java.sql.RowId void  java.sql.SQLException
m updateSQLXML 401 String,java.sql.SQLXML void  java.sql.SQLException
m updateSQLXML 401 int,java.sql.SQLXML void  java.sql.SQLException
m updateShort 401 String,short void  java.sql.SQLException
m updateShort 401 int,short void  java.sql.SQLException
m updateString 401 String,String void  java.sql.SQLException
m updateString 401 int,String void  java.sql.SQLException
m updateTime 401 String,java.sql.Time void  java.sql.SQLException
m updateTime 401 int,java.sql.Time void  java.sql.SQLException
m updateTimestamp 401 String,java.sql.Timestamp void  java.sql.SQLException
m updateTimestamp 401 int,java.sql.Timestamp void  java.sql.SQLException
m wasNull 401  boolean  java.sql.SQLException
#java.sql.ResultSetMetaData interface 401   java.sql.Wrapper
f columnNoNulls 19 int =0
f columnNullable 19 int =1
f columnNullableUnknown 19 int =2
m getCatalogName 401 int String  java.sql.SQLException
m getColumnClassName 401 int String  java.sql.SQLException
m getColumnCount 401  int  java.sql.SQLException
m getColumnDisplaySize 401 int int  java.sql.SQLException
m getColumnLabel 401 int String  java.sql.SQLException
m getColumnName 401 int String  java.sql.SQLException
m getColumnType 401 int int  java.sql.SQLException
m getColumnTypeName 401 int String  java.sql.SQLException
m getPrecision 401 int int  java.sql.SQLException
m getScale 401 int int  java.sql.SQLException
m getSchemaName 401 int String  java.sql.SQLException
m getTableName 401 int String  java.sql.SQLException
m isAutoIncrement 401 int boolean  java.sql.SQLException
m isCaseSensitive 401 int boolean  java.sql.SQLException
m isCurrency 401 int boolean  java.sql.SQLException
m isDefinitelyWritable 401 int boolean  java.sql.SQLException
m isNullable 401 int int  java.sql.SQLException
m isReadOnly 401 int boolean  java.sql.SQLException
m isSearchable 401 int boolean  java.sql.SQLException
m isSigned 401 int boolean  java.sql.SQLException
m isWritable 401 int boolean  java.sql.SQLException
#java.sql.RowId interface 401
m equals 401 Object boolean
m getBytes 401  [byte
m hashCode 401  int
m toString 401  String
#java.sql.RowIdLifetime enum 11  Enum<java.sql.RowIdLifetime>
m valueOf 9 String java.sql.RowIdLifetime
m values 9  [java.sql.RowIdLifetime
e ROWID_UNSUPPORTED
e ROWID_VALID_OTHER
e ROWID_VALID_SESSION
e ROWID_VALID_TRANSACTION
e ROWID_VALID_FOREVER
#java.sql.SQLClientInfoException class 1  java.sql.SQLException
m <init> 1  void
m <init> 1 String,String,int,java.util.Map<String,java.sql.ClientInfoStatus> void
m <init> 1 String,String,int,java.util.Map<String,java.sql.ClientInfoStatus>,Throwable void
m <init> 1 String,String,java.util.Map<String,java.sql.ClientInfoStatus> void
m <init> 1 String,String,java.util.Map<String,java.sql.ClientInfoStatus>,Throwable void
m <init> 1 String,java.util.Map<String,java.sql.ClientInfoStatus> void
m <init> 1 String,java.util.Map<String,java.sql.ClientInfoStatus>,Throwable void
m <init> 1 java.util.Map<String,java.sql.ClientInfoStatus> void
m <init> 1 java.util.Map<String,java.sql.ClientInfoStatus>,Throwable void
m getFailedProperties 1  java.util.Map<String,java.sql.ClientInfoStatus>
#java.sql.SQLData interface 401
m getSQLTypeName 401  String  java.sql.SQLException
m readSQL 401 java.sql.SQLInput,String void  java.sql.SQLException
m writeSQL 401 java.sql.SQLOutput void  java.sql.SQLException
#java.sql.SQLDataException class 1  java.sql.SQLNonTransientException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,String void
m <init> 1 String,String,Throwable void
m <init> 1 String,String,int void
m <init> 1 String,String,int,Throwable void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.sql.SQLException class 1  Exception Iterable<Throwable>
m <init> 1  void
m <init> 1 String void
m <init> 1 String,String void
m <init> 1 String,String,Throwable void
m <init> 1 String,String,int void
m <init> 1 String,String,int,Throwable void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
m getErrorCode 1  int
m getNextException 1  java.sql.SQLException
m getSQLState 1  String
m iterator 1  java.util.Iterator<Throwable>
m setNextException 1 java.sql.SQLException void
#java.sql.SQLFeatureNotSupportedException class 1  java.sql.SQLNonTransientException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,String void
m <init> 1 String,String,Throwable void
m <init> 1 String,String,int void
m <init> 1 String,String,int,Throwable void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.sql.SQLInput interface 401
m readArray 401  java.sql.Array  java.sql.SQLException
m readAsciiStream 401  java.io.InputStream  java.sql.SQLException
m readBigDecimal 401  java.math.BigDecimal  java.sql.SQLException
m readBinaryStream 401  java.io.InputStream  java.sql.SQLException
m readBlob 401  java.sql.Blob  java.sql.SQLException
m readBoolean 401  boolean  java.sql.SQLException
m readByte 401  byte  java.sql.SQLException
m readBytes 401  [byte  java.sql.SQLException
m readCharacterStream 401  java.io.Reader  java.sql.SQLException
m readClob 401  java.sql.Clob  java.sql.SQLException
m readDate 401  java.sql.Date  java.sql.SQLException
m readDouble 401  double  java.sql.SQLException
m readFloat 401  float  java.sql.SQLException
m readInt 401  int  java.sql.SQLException
m readLong 401  long  java.sql.SQLException
m readNClob 401  java.sql.NClob  java.sql.SQLException
m readNString 401  String  java.sql.SQLException
m readObject 1001 Class<'T> 'T T java.sql.SQLException
m readObject 401  Object  java.sql.SQLException
m readRef 401  java.sql.Ref  java.sql.SQLException
m readRowId 401  java.sql.RowId  java.sql.SQLException
m readSQLXML 401  java.sql.SQLXML  java.sql.SQLException
m readShort 401  short  java.sql.SQLException
m readString 401  String  java.sql.SQLException
m readTime 401  java.sql.Time  java.sql.SQLException
m readTimestamp 401  java.sql.Timestamp  java.sql.SQLException
m readURL 401  java.net.URL  java.sql.SQLException
m wasNull 401  boolean  java.sql.SQLException
#java.sql.SQLIntegrityConstraintViolationException class 1  java.sql.SQLNonTransientException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,String void
m <init> 1 String,String,Throwable void
m <init> 1 String,String,int void
m <init> 1 String,String,int,Throwable void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.sql.SQLInvalidAuthorizationSpecException class 1  java.sql.SQLNonTransientException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,String void
m <init> 1 String,String,Throwable void
m <init> 1 String,String,int void
m <init> 1 String,String,int,Throwable void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.sql.SQLNonTransientConnectionException class 1  java.sql.SQLNonTransientException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,String void
m <init> 1 String,String,Throwable void
m <init> 1 String,String,int void
m <init> 1 String,String,int,Throwable void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.sql.SQLNonTransientException class 1  java.sql.SQLException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,String void
m <init> 1 String,String,Throwable void
m <init> 1 String,String,int void
m <init> 1 String,String,int,Throwable void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.sql.SQLOutput interface 401
m writeArray 401 java.sql.Array void  java.sql.SQLException
m writeAsciiStream 401 java.io.InputStream void  java.sql.SQLException
m writeBigDecimal 401 java.math.BigDecimal void  java.sql.SQLException
m writeBinaryStream 401 java.io.InputStream void  java.sql.SQLException
m writeBlob 401 java.sql.Blob void  java.sql.SQLException
m writeBoolean 401 boolean void  java.sql.SQLException
m writeByte 401 byte void  java.sql.SQLException
m writeBytes 401 [byte void  java.sql.SQLException
m writeCharacterStream 401 java.io.Reader void  java.sql.SQLException
m writeClob 401 java.sql.Clob void  java.sql.SQLException
m writeDate 401 java.sql.Date void  java.sql.SQLException
m writeDouble 401 double void  java.sql.SQLException
m writeFloat 401 float void  java.sql.SQLException
m writeInt 401 int void  java.sql.SQLException
m writeLong 401 long void  java.sql.SQLException
m writeNClob 401 java.sql.NClob void  java.sql.SQLException
m writeNString 401 String void  java.sql.SQLException
m writeObject 1001 Object,java.sql.SQLType void  java.sql.SQLException
m writeObject 401 java.sql.SQLData void  java.sql.SQLException
m writeRef 401 java.sql.Ref void  java.sql.SQLException
m writeRowId 401 java.sql.RowId void  java.sql.SQLException
m writeSQLXML 401 java.sql.SQLXML void  java.sql.SQLException
m writeShort 401 short void  java.sql.SQLException
m writeString 401 String void  java.sql.SQLException
m writeStruct 401 java.sql.Struct void  java.sql.SQLException
m writeTime 401 java.sql.Time void  java.sql.SQLException
m writeTimestamp 401 java.sql.Timestamp void  java.sql.SQLException
m writeURL 401 java.net.URL void  java.sql.SQLException
#java.sql.SQLPermission class 11  java.security.BasicPermission
m <init> 1 String void
m <init> 1 String,String void
#java.sql.SQLRecoverableException class 1  java.sql.SQLException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,String void
m <init> 1 String,String,Throwable void
m <init> 1 String,String,int void
m <init> 1 String,String,int,Throwable void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.sql.SQLSyntaxErrorException class 1  java.sql.SQLNonTransientException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,String void
m <init> 1 String,String,Throwable void
m <init> 1 String,String,int void
m <init> 1 String,String,int,Throwable void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.sql.SQLTimeoutException class 1  java.sql.SQLTransientException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,String void
m <init> 1 String,String,Throwable void
m <init> 1 String,String,int void
m <init> 1 String,String,int,Throwable void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.sql.SQLTransactionRollbackException class 1  java.sql.SQLTransientException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,String void
m <init> 1 String,String,Throwable void
m <init> 1 String,String,int void
m <init> 1 String,String,int,Throwable void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.sql.SQLTransientConnectionException class 1  java.sql.SQLTransientException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,String void
m <init> 1 String,String,Throwable void
m <init> 1 String,String,int void
m <init> 1 String,String,int,Throwable void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.sql.SQLTransientException class 1  java.sql.SQLException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,String void
m <init> 1 String,String,Throwable void
m <init> 1 String,String,int void
m <init> 1 String,String,int,Throwable void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.sql.SQLType interface 401
m getName 401  String
m getVendor 401  String
m getVendorTypeNumber 401  Integer
#java.sql.SQLWarning class 1  java.sql.SQLException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,String void
m <init> 1 String,String,Throwable void
m <init> 1 String,String,int void
m <init> 1 String,String,int,Throwable void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
m getNextWarning 1  java.sql.SQLWarning
m setNextWarning 1 java.sql.SQLWarning void
#java.sql.SQLXML interface 401
m free 401  void  java.sql.SQLException
m getBinaryStream 401  java.io.InputStream  java.sql.SQLException
m getCharacterStream 401  java.io.Reader  java.sql.SQLException
m getSource 401 Class<'T> 'T T:javax.xml.transform.Source java.sql.SQLException
m getString 401  String  java.sql.SQLException
m setBinaryStream 401  java.io.OutputStream  java.sql.SQLException
m setCharacterStream 401  java.io.Writer  java.sql.SQLException
m setResult 401 Class<'T> 'T T:javax.xml.transform.Result java.sql.SQLException
m setString 401 String void  java.sql.SQLException
#java.sql.Savepoint interface 401
m getSavepointId 401  int  java.sql.SQLException
m getSavepointName 401  String  java.sql.SQLException
#java.sql.ShardingKey interface 401
#java.sql.ShardingKeyBuilder interface 401
m build 401  java.sql.ShardingKey  java.sql.SQLException
m subkey 401 Object,java.sql.SQLType java.sql.ShardingKeyBuilder
#java.sql.Statement interface 401   java.sql.Wrapper,AutoCloseable
f CLOSE_ALL_RESULTS 19 int =3
f CLOSE_CURRENT_RESULT 19 int =1
f EXECUTE_FAILED 19 int =-3
f KEEP_CURRENT_RESULT 19 int =2
f NO_GENERATED_KEYS 19 int =2
f RETURN_GENERATED_KEYS 19 int =1
f SUCCESS_NO_INFO 19 int =-2
m addBatch 401 String void  java.sql.SQLException
m cancel 401  void  java.sql.SQLException
m clearBatch 401  void  java.sql.SQLException
m clearWarnings 401  void  java.sql.SQLException
m close 401  void  java.sql.SQLException
m closeOnCompletion 401  void  java.sql.SQLException
m enquoteIdentifier 1001 String,boolean String  java.sql.SQLException
m enquoteLiteral 1001 String String  java.sql.SQLException
m enquoteNCharLiteral 1001 String String  java.sql.SQLException
m execute 401 String boolean  java.sql.SQLException
m execute 401 String,[String boolean  java.sql.SQLException
m execute 401 String,[int boolean  java.sql.SQLException
m execute 401 String,int boolean  java.sql.SQLException
m executeBatch 401  [int  java.sql.SQLException
m executeLargeBatch 1001  [long  java.sql.SQLException
m executeLargeUpdate 1001 String long  java.sql.SQLException
m executeLargeUpdate 1001 String,[String long  java.sql.SQLException
m executeLargeUpdate 1001 String,[int long  java.sql.SQLException
m executeLargeUpdate 1001 String,int long  java.sql.SQLException
m executeQuery 401 String java.sql.ResultSet  java.sql.SQLException
m executeUpdate 401 String int  java.sql.SQLException
m executeUpdate 401 String,[String int  java.sql.SQLException
m executeUpdate 401 String,[int int  java.sql.SQLException
m executeUpdate 401 String,int int  java.sql.SQLException
m getConnection 401  java.sql.Connection  java.sql.SQLException
m getFetchDirection 401  int  java.sql.SQLException
m getFetchSize 401  int  java.sql.SQLException
m getGeneratedKeys 401  java.sql.ResultSet  java.sql.SQLException
m getLargeMaxRows 1001  long  java.sql.SQLException
m getLargeUpdateCount 1001  long  java.sql.SQLException
m getMaxFieldSize 401  int  java.sql.SQLException
m getMaxRows 401  int  java.sql.SQLException
m getMoreResults 401  boolean  java.sql.SQLException
m getMoreResults 401 int boolean  java.sql.SQLException
m getQueryTimeout 401  int  java.sql.SQLException
m getResultSet 401  java.sql.ResultSet  java.sql.SQLException
m getResultSetConcurrency 401  int  java.sql.SQLException
m getResultSetHoldability 401  int  java.sql.SQLException
m getResultSetType 401  int  java.sql.SQLException
m getUpdateCount 401  int  java.sql.SQLException
m getWarnings 401  java.sql.SQLWarning  java.sql.SQLException
m isCloseOnCompletion 401  boolean  java.sql.SQLException
m isClosed 401  boolean  java.sql.SQLException
m isPoolable 401  boolean  java.sql.SQLException
m isSimpleIdentifier 1001 String boolean  java.sql.SQLException
m setCursorName 401 String void  java.sql.SQLException
m setEscapeProcessing 401 boolean void  java.sql.SQLException
m setFetchDirection 401 int void  java.sql.SQLException
m setFetchSize 401 int void  java.sql.SQLException
m setLargeMaxRows 1001 long void  java.sql.SQLException
m setMaxFieldSize 401 int void  java.sql.SQLException
m setMaxRows 401 int void  java.sql.SQLException
m setPoolable 401 boolean void  java.sql.SQLException
m setQueryTimeout 401 int void  java.sql.SQLException
#java.sql.Struct interface 401
m getAttributes 401  [Object  java.sql.SQLException
m getAttributes 401 java.util.Map<String,Class<?>> [Object  java.sql.SQLException
m getSQLTypeName 401  String  java.sql.SQLException
#java.sql.Time class 1  java.util.Date
m <init> 1 int,int,int void
m <init> 1 long void
m getDate 1  int
m getDay 1  int
m getMonth 1  int
m getYear 1  int
m setDate 1 int void
m setMonth 1 int void
m setTime 1 long void
m setYear 1 int void
m toInstant 1  java.time.Instant
m toLocalTime 1  java.time.LocalTime
m toString 1  String
m valueOf 9 String java.sql.Time
m valueOf 9 java.time.LocalTime java.sql.Time
#java.sql.Timestamp class 1  java.util.Date
m <init> 1 int,int,int,int,int,int,int void
m <init> 1 long void
m after 1 java.sql.Timestamp boolean
m before 1 java.sql.Timestamp boolean
m compareTo 1 java.sql.Timestamp int
m compareTo 1 java.util.Date int
m equals 1 Object boolean
m equals 1 java.sql.Timestamp boolean
m from 9 java.time.Instant java.sql.Timestamp
m getNanos 1  int
m getTime 1  long
m hashCode 1  int
m setNanos 1 int void
m setTime 1 long void
m toInstant 1  java.time.Instant
m toLocalDateTime 1  java.time.LocalDateTime
m toString 1  String
m valueOf 9 String java.sql.Timestamp
m valueOf 9 java.time.LocalDateTime java.sql.Timestamp
#java.sql.Types class 1  Object
f ARRAY 19 int =2003
f BIGINT 19 int =-5
f BINARY 19 int =-2
f BIT 19 int =-7
f BLOB 19 int =2004
f BOOLEAN 19 int =16
f CHAR 19 int =1
f CLOB 19 int =2005
f DATALINK 19 int =70
f DATE 19 int =91
f DECIMAL 19 int =3
f DISTINCT 19 int =2001
f DOUBLE 19 int =8
f FLOAT 19 int =6
f INTEGER 19 int =4
f JAVA_OBJECT 19 int =2000
f LONGNVARCHAR 19 int =-16
f LONGVARBINARY 19 int =-4
f LONGVARCHAR 19 int =-1
f NCHAR 19 int =-15
f NCLOB 19 int =2011
f NULL 19 int =0
f NUMERIC 19 int =2
f NVARCHAR 19 int =-9
f OTHER 19 int =1111
f REAL 19 int =7
f REF 19 int =2006
f REF_CURSOR 19 int =2012
f ROWID 19 int =-8
f SMALLINT 19 int =5
f SQLXML 19 int =2009
f STRUCT 19 int =2002
f TIME 19 int =92
f TIMESTAMP 19 int =93
f TIMESTAMP_WITH_TIMEZONE 19 int =2014
f TIME_WITH_TIMEZONE 19 int =2013
f TINYINT 19 int =-6
f VARBINARY 19 int =-3
f VARCHAR 19 int =12
#java.sql.Wrapper interface 401
m isWrapperFor 401 Class<?> boolean  java.sql.SQLException
m unwrap 401 Class<'T> 'T T java.sql.SQLException
#java.text.Annotation class 1  Object
m <init> 1 Object void
m getValue 1  Object
m toString 1  String
#java.text.AttributedCharacterIterator interface 401   java.text.CharacterIterator
c Attribute
m getAllAttributeKeys 401  java.util.Set<java.text.AttributedCharacterIterator$Attribute>
m getAttribute 401 java.text.AttributedCharacterIterator$Attribute Object
m getAttributes 401  java.util.Map<java.text.AttributedCharacterIterator$Attribute,Object>
m getRunLimit 401  int
m getRunLimit 401 java.text.AttributedCharacterIterator$Attribute int
m getRunLimit 401 java.util.Set<+java.text.AttributedCharacterIterator$Attribute> int
m getRunStart 401  int
m getRunStart 401 java.text.AttributedCharacterIterator$Attribute int
m getRunStart 401 java.util.Set<+java.text.AttributedCharacterIterator$Attribute> int
#java.text.AttributedCharacterIterator$Attribute class 9  Object java.io.Serializable
f INPUT_METHOD_SEGMENT 19 java.text.AttributedCharacterIterator$Attribute
f LANGUAGE 19 java.text.AttributedCharacterIterator$Attribute
f READING 19 java.text.AttributedCharacterIterator$Attribute
m <init> 4 String void
m equals 11 Object boolean
m getName 4  String
m hashCode 11  int
m readResolve 4  Object  java.io.InvalidObjectException
m toString 1  String
#java.text.AttributedString class 1  Object
m <init> 1 String void
m <init> 1 String,java.util.Map<+java.text.AttributedCharacterIterator$Attribute,?> void
m <init> 1 java.text.AttributedCharacterIterator void
m <init> 1 java.text.AttributedCharacterIterator,int,int void
m <init> 1 java.text.AttributedCharacterIterator,int,int,[java.text.AttributedCharacterIterator$Attribute void
m addAttribute 1 java.text.AttributedCharacterIterator$Attribute,Object void
m addAttribute 1 java.text.AttributedCharacterIterator$Attribute,Object,int,int void
m addAttributes 1 java.util.Map<+java.text.AttributedCharacterIterator$Attribute,?>,int,int void
m getIterator 1  java.text.AttributedCharacterIterator
m getIterator 1 [java.text.AttributedCharacterIterator$Attribute java.text.AttributedCharacterIterator
m getIterator 1 [java.text.AttributedCharacterIterator$Attribute,int,int java.text.AttributedCharacterIterator
#java.text.Bidi class 11  Object
f DIRECTION_DEFAULT_LEFT_TO_RIGHT 19 int =-2
f DIRECTION_DEFAULT_RIGHT_TO_LEFT 19 int =-1
f DIRECTION_LEFT_TO_RIGHT 19 int =0
f DIRECTION_RIGHT_TO_LEFT 19 int =1
m <init> 1 String,int void
m <init> 1 [char,int,[byte,int,int,int void
m <init> 1 java.text.AttributedCharacterIterator void
m baseIsLeftToRight 1  boolean
m createLineBidi 1 int,int java.text.Bidi
m getBaseLevel 1  int
m getLength 1  int
m getLevelAt 1 int int
m getRunCount 1  int
m getRunLevel 1 int int
m getRunLimit 1 int int
m getRunStart 1 int int
m isLeftToRight 1  boolean
m isMixed 1  boolean
m isRightToLeft 1  boolean
m reorderVisually 9 [byte,int,[Object,int,int void
m requiresBidi 9 [char,int,int boolean
m toString 1  String
#java.text.BreakIterator class 401  Object Cloneable
f DONE 19 int =-1
m <init> 4  void
m clone 1  Object
m current 401  int
m first 401  int
m following 401 int int
m getAvailableLocales 9  [java.util.Locale
m getCharacterInstance 9  java.text.BreakIterator
m getCharacterInstance 9 java.util.Locale java.text.BreakIterator
m getLineInstance 9  java.text.BreakIterator
m getLineInstance 9 java.util.Locale java.text.BreakIterator
m getSentenceInstance 9  java.text.BreakIterator
m getSentenceInstance 9 java.util.Locale java.text.BreakIterator
m getText 401  java.text.CharacterIterator
m getWordInstance 9  java.text.BreakIterator
m getWordInstance 9 java.util.Locale java.text.BreakIterator
m isBoundary 1 int boolean
m last 401  int
m next 401  int
m next 401 int int
m preceding 1 int int
m previous 401  int
m setText 1 String void
m setText 401 java.text.CharacterIterator void
#java.text.CharacterIterator interface 401   Cloneable
f DONE 19 char =65535
m clone 401  Object
m current 401  char
m first 401  char
m getBeginIndex 401  int
m getEndIndex 401  int
m getIndex 401  int
m last 401  char
m next 401  char
m previous 401  char
m setIndex 401 int char
#java.text.ChoiceFormat class 1  java.text.NumberFormat
m <init> 1 String void
m <init> 1 [double,[String void
m applyPattern 1 String void
m clone 1  Object
m equals 1 Object boolean
m format 1 double,StringBuffer,java.text.FieldPosition StringBuffer
m format 1 long,StringBuffer,java.text.FieldPosition StringBuffer
m getFormats 1  [Object
m getLimits 1  [double
m hashCode 1  int
m nextDouble 19 double double
m nextDouble 9 double,boolean double
m parse 1 String,java.text.ParsePosition Number
m previousDouble 19 double double
m setChoices 1 [double,[String void
m toPattern 1  String
#java.text.CollationElementIterator class 11  Object
f NULLORDER 19 int =-1
m getMaxExpansion 1 int int
m getOffset 1  int
m next 1  int
m previous 1  int
m primaryOrder 19 int int
m reset 1  void
m secondaryOrder 19 int short
m setOffset 1 int void
m setText 1 String void
m setText 1 java.text.CharacterIterator void
m tertiaryOrder 19 int short
#java.text.CollationKey class 401  Object Comparable<java.text.CollationKey>
m <init> 4 String void
m compareTo 401 java.text.CollationKey int
m getSourceString 1  String
m toByteArray 401  [byte
#java.text.Collator class 401  Object java.util.Comparator<Object>,Cloneable
f CANONICAL_DECOMPOSITION 19 int =1
f FULL_DECOMPOSITION 19 int =2
f IDENTICAL 19 int =3
f NO_DECOMPOSITION 19 int =0
f PRIMARY 19 int =0
f SECONDARY 19 int =1
f TERTIARY 19 int =2
m <init> 4  void
m clone 1  Object
m compare 1 Object,Object int
m compare 401 String,String int
m equals 1 Object boolean
m equals 1 String,String boolean
m getAvailableLocales 9  [java.util.Locale
m getCollationKey 401 String java.text.CollationKey
m getDecomposition 1  int
m getInstance 9  java.text.Collator
m getInstance 9 java.util.Locale java.text.Collator
m getStrength 1  int
m hashCode 401  int
m setDecomposition 1 int void
m setStrength 1 int void
#java.text.CompactNumberFormat class 11  java.text.NumberFormat
m <init> 1 String,java.text.DecimalFormatSymbols,[String void
m <init> 1 String,java.text.DecimalFormatSymbols,[String,String void
m clone 1  java.text.CompactNumberFormat
m equals 1 Object boolean
m format 1 double,StringBuffer,java.text.FieldPosition StringBuffer
m format 1 long,StringBuffer,java.text.FieldPosition StringBuffer
m format 11 Object,StringBuffer,java.text.FieldPosition StringBuffer
m formatToCharacterIterator 1 Object java.text.AttributedCharacterIterator
m getGroupingSize 1  int
m getRoundingMode 1  java.math.RoundingMode
m hashCode 1  int
m isGroupingUsed 1  boolean
m isParseBigDecimal 1  boolean
m isParseIntegerOnly 1  boolean
m parse 1 String,java.text.ParsePosition Number
m setGroupingSize 1 int void
m setGroupingUsed 1 boolean void
m setMaximumFractionDigits 1 int void
m setMaximumIntegerDigits 1 int void
m setMinimumFractionDigits 1 int void
m setMinimumIntegerDigits 1 int void
m setParseBigDecimal 1 boolean void
m setParseIntegerOnly 1 boolean void
m setRoundingMode 1 java.math.RoundingMode void
#java.text.DateFormat class 401  java.text.Format
c Field
f AM_PM_FIELD 19 int =14
f DATE_FIELD 19 int =3
f DAY_OF_WEEK_FIELD 19 int =9
f DAY_OF_WEEK_IN_MONTH_FIELD 19 int =11
f DAY_OF_YEAR_FIELD 19 int =10
f DEFAULT 19 int =2
f ERA_FIELD 19 int =0
f FULL 19 int =0
f HOUR0_FIELD 19 int =16
f HOUR1_FIELD 19 int =15
f HOUR_OF_DAY0_FIELD 19 int =5
f HOUR_OF_DAY1_FIELD 19 int =4
f LONG 19 int =1
f MEDIUM 19 int =2
f MILLISECOND_FIELD 19 int =8
f MINUTE_FIELD 19 int =6
f MONTH_FIELD 19 int =2
f SECOND_FIELD 19 int =7
f SHORT 19 int =3
f TIMEZONE_FIELD 19 int =17
f WEEK_OF_MONTH_FIELD 19 int =13
f WEEK_OF_YEAR_FIELD 19 int =12
f YEAR_FIELD 19 int =1
f calendar 4 java.util.Calendar
f numberFormat 4 java.text.NumberFormat
m <init> 4  void
m clone 1  Object
m equals 1 Object boolean
m format 11 Object,StringBuffer,java.text.FieldPosition StringBuffer
m format 11 java.util.Date String
m format 401 java.util.Date,StringBuffer,java.text.FieldPosition StringBuffer
m getAvailableLocales 9  [java.util.Locale
m getCalendar 1  java.util.Calendar
m getDateInstance 19  java.text.DateFormat
m getDateInstance 19 int java.text.DateFormat
m getDateInstance 19 int,java.util.Locale java.text.DateFormat
m getDateTimeInstance 19  java.text.DateFormat
m getDateTimeInstance 19 int,int java.text.DateFormat
m getDateTimeInstance 19 int,int,java.util.Locale java.text.DateFormat
m getInstance 19  java.text.DateFormat
m getNumberFormat 1  java.text.NumberFormat
m getTimeInstance 19  java.text.DateFormat
m getTimeInstance 19 int java.text.DateFormat
m getTimeInstance 19 int,java.util.Locale java.text.DateFormat
m getTimeZone 1  java.util.TimeZone
m hashCode 1  int
m isLenient 1  boolean
m parse 1 String java.util.Date  java.text.ParseException
m parse 401 String,java.text.ParsePosition java.util.Date
m parseObject 1 String,java.text.ParsePosition Object
m setCalendar 1 java.util.Calendar void
m setLenient 1 boolean void
m setNumberFormat 1 java.text.NumberFormat void
m setTimeZone 1 java.util.TimeZone void
#java.text.DateFormat$Field class 9  java.text.Format$Field
f AM_PM 19 java.text.DateFormat$Field
f DAY_OF_MONTH 19 java.text.DateFormat$Field
f DAY_OF_WEEK 19 java.text.DateFormat$Field
f DAY_OF_WEEK_IN_MONTH 19 java.text.DateFormat$Field
f DAY_OF_YEAR 19 java.text.DateFormat$Field
f ERA 19 java.text.DateFormat$Field
f HOUR0 19 java.text.DateFormat$Field
f HOUR1 19 java.text.DateFormat$Field
f HOUR_OF_DAY0 19 java.text.DateFormat$Field
f HOUR_OF_DAY1 19 java.text.DateFormat$Field
f MILLISECOND 19 java.text.DateFormat$Field
f MINUTE 19 java.text.DateFormat$Field
f MONTH 19 java.text.DateFormat$Field
f SECOND 19 java.text.DateFormat$Field
f TIME_ZONE 19 java.text.DateFormat$Field
f WEEK_OF_MONTH 19 java.text.DateFormat$Field
f WEEK_OF_YEAR 19 java.text.DateFormat$Field
f YEAR 19 java.text.DateFormat$Field
m <init> 4 String,int void
m getCalendarField 1  int
m ofCalendarField 9 int java.text.DateFormat$Field
m readResolve 4  Object  java.io.InvalidObjectException
#java.text.DateFormatSymbols class 1  Object java.io.Serializable,Cloneable
m <init> 1  void
m <init> 1 java.util.Locale void
m clone 1  Object
m equals 1 Object boolean
m getAmPmStrings 1  [String
m getAvailableLocales 9  [java.util.Locale
m getEras 1  [String
m getInstance 19  java.text.DateFormatSymbols
m getInstance 19 java.util.Locale java.text.DateFormatSymbols
m getLocalPatternChars 1  String
m getMonths 1  [String
m getShortMonths 1  [String
m getShortWeekdays 1  [String
m getWeekdays 1  [String
m getZoneStrings 1  [[String
m hashCode 1  int
m setAmPmStrings 1 [String void
m setEras 1 [String void
m setLocalPatternChars 1 String void
m setMonths 1 [String void
m setShortMonths 1 [String void
m setShortWeekdays 1 [String void
m setWeekdays 1 [String void
m setZoneStrings 1 [[String void
#java.text.DecimalFormat class 1  java.text.NumberFormat
m <init> 1  void
m <init> 1 String void
m <init> 1 String,java.text.DecimalFormatSymbols void
m applyLocalizedPattern 1 String void
m applyPattern 1 String void
m clone 1  Object
m equals 1 Object boolean
m format 1 double,StringBuffer,java.text.FieldPosition StringBuffer
m format 1 long,StringBuffer,java.text.FieldPosition StringBuffer
m format 11 Object,StringBuffer,java.text.FieldPosition StringBuffer
m formatToCharacterIterator 1 Object java.text.AttributedCharacterIterator
m getCurrency 1  java.util.Currency
m getDecimalFormatSymbols 1  java.text.DecimalFormatSymbols
m getGroupingSize 1  int
m getMaximumFractionDigits 1  int
m getMaximumIntegerDigits 1  int
m getMinimumFractionDigits 1  int
m getMinimumIntegerDigits 1  int
m getMultiplier 1  int
m getNegativePrefix 1  String
m getNegativeSuffix 1  String
m getPositivePrefix 1  String
m getPositiveSuffix 1  String
m getRoundingMode 1  java.math.RoundingMode
m hashCode 1  int
m isDecimalSeparatorAlwaysShown 1  boolean
m isParseBigDecimal 1  boolean
m parse 1 String,java.text.ParsePosition Number
m setCurrency 1 java.util.Currency void
m setDecimalFormatSymbols 1 java.text.DecimalFormatSymbols void
m setDecimalSeparatorAlwaysShown 1 boolean void
m setGroupingSize 1 int void
m setGroupingUsed 1 boolean void
m setMaximumFractionDigits 1 int void
m setMaximumIntegerDigits 1 int void
m setMinimumFractionDigits 1 int void
m setMinimumIntegerDigits 1 int void
m setMultiplier 1 int void
m setNegativePrefix 1 String void
m setNegativeSuffix 1 String void
m setParseBigDecimal 1 boolean void
m setPositivePrefix 1 String void
m setPositiveSuffix 1 String void
m setRoundingMode 1 java.math.RoundingMode void
m toLocalizedPattern 1  String
m toPattern 1  String
#java.text.DecimalFormatSymbols class 1  Object Cloneable,java.io.Serializable
m <init> 1  void
m <init> 1 java.util.Locale void
m clone 1  Object
m equals 1 Object boolean
m getAvailableLocales 9  [java.util.Locale
m getCurrency 1  java.util.Currency
m getCurrencySymbol 1  String
m getDecimalSeparator 1  char
m getDigit 1  char
m getExponentSeparator 1  String
m getGroupingSeparator 1  char
m getInfinity 1  String
m getInstance 19  java.text.DecimalFormatSymbols
m getInstance 19 java.util.Locale java.text.DecimalFormatSymbols
m getInternationalCurrencySymbol 1  String
m getMinusSign 1  char
m getMonetaryDecimalSeparator 1  char
m getMonetaryGroupingSeparator 1  char
m getNaN 1  String
m getPatternSeparator 1  char
m getPerMill 1  char
m getPercent 1  char
m getZeroDigit 1  char
m hashCode 1  int
m setCurrency 1 java.util.Currency void
m setCurrencySymbol 1 String void
m setDecimalSeparator 1 char void
m setDigit 1 char void
m setExponentSeparator 1 String void
m setGroupingSeparator 1 char void
m setInfinity 1 String void
m setInternationalCurrencySymbol 1 String void
m setMinusSign 1 char void
m setMonetaryDecimalSeparator 1 char void
m setMonetaryGroupingSeparator 1 char void
m setNaN 1 String void
m setPatternSeparator 1 char void
m setPerMill 1 char void
m setPercent 1 char void
m setZeroDigit 1 char void
#java.text.FieldPosition class 1  Object
m <init> 1 int void
m <init> 1 java.text.Format$Field void
m <init> 1 java.text.Format$Field,int void
m equals 1 Object boolean
m getBeginIndex 1  int
m getEndIndex 1  int
m getField 1  int
m getFieldAttribute 1  java.text.Format$Field
m hashCode 1  int
m setBeginIndex 1 int void
m setEndIndex 1 int void
m toString 1  String
#java.text.Format class 401  Object java.io.Serializable,Cloneable
c Field
m <init> 4  void
m clone 1  Object
m format 11 Object String
m format 401 Object,StringBuffer,java.text.FieldPosition StringBuffer
m formatToCharacterIterator 1 Object java.text.AttributedCharacterIterator
m parseObject 1 String Object  java.text.ParseException
m parseObject 401 String,java.text.ParsePosition Object
#java.text.Format$Field class 9  java.text.AttributedCharacterIterator$Attribute
m <init> 4 String void
#java.text.MessageFormat class 1  java.text.Format
c Field
m <init> 1 String void
m <init> 1 String,java.util.Locale void
m applyPattern 1 String void
m clone 1  Object
m equals 1 Object boolean
m format 11 Object,StringBuffer,java.text.FieldPosition StringBuffer
m format 11 [Object,StringBuffer,java.text.FieldPosition StringBuffer
m formatToCharacterIterator 1 Object java.text.AttributedCharacterIterator
m getFormats 1  [java.text.Format
m getFormatsByArgumentIndex 1  [java.text.Format
m getLocale 1  java.util.Locale
m hashCode 1  int
m parse 1 String [Object  java.text.ParseException
m parse 1 String,java.text.ParsePosition [Object
m parseObject 1 String,java.text.ParsePosition Object
m setFormat 1 int,java.text.Format void
m setFormatByArgumentIndex 1 int,java.text.Format void
m setFormats 1 [java.text.Format void
m setFormatsByArgumentIndex 1 [java.text.Format void
m setLocale 1 java.util.Locale void
m toPattern 1  String
v format 9 String,[Object String
#java.text.MessageFormat$Field class 9  java.text.Format$Field
f ARGUMENT 19 java.text.MessageFormat$Field
m <init> 4 String void
m readResolve 4  Object  java.io.InvalidObjectException
#java.text.Normalizer class 11  Object
c Form
m isNormalized 9 CharSequence,java.text.Normalizer$Form boolean
m normalize 9 CharSequence,java.text.Normalizer$Form String
#java.text.Normalizer$Form enum 19  Enum<java.text.Normalizer$Form>
m valueOf 9 String java.text.Normalizer$Form
m values 9  [java.text.Normalizer$Form
e NFD
e NFC
e NFKD
e NFKC
#java.text.NumberFormat class 401  java.text.Format
c Field
c Style
f FRACTION_FIELD 19 int =1
f INTEGER_FIELD 19 int =0
m <init> 4  void
m clone 1  Object
m equals 1 Object boolean
m format 1 Object,StringBuffer,java.text.FieldPosition StringBuffer
m format 11 double String
m format 11 long String
m format 401 double,StringBuffer,java.text.FieldPosition StringBuffer
m format 401 long,StringBuffer,java.text.FieldPosition StringBuffer
m getAvailableLocales 9  [java.util.Locale
m getCompactNumberInstance 9  java.text.NumberFormat
m getCompactNumberInstance 9 java.util.Locale,java.text.NumberFormat$Style java.text.NumberFormat
m getCurrency 1  java.util.Currency
m getCurrencyInstance 19  java.text.NumberFormat
m getCurrencyInstance 9 java.util.Locale java.text.NumberFormat
m getInstance 19  java.text.NumberFormat
m getInstance 9 java.util.Locale java.text.NumberFormat
m getIntegerInstance 19  java.text.NumberFormat
m getIntegerInstance 9 java.util.Locale java.text.NumberFormat
m getMaximumFractionDigits 1  int
m getMaximumIntegerDigits 1  int
m getMinimumFractionDigits 1  int
m getMinimumIntegerDigits 1  int
m getNumberInstance 19  java.text.NumberFormat
m getNumberInstance 9 java.util.Locale java.text.NumberFormat
m getPercentInstance 19  java.text.NumberFormat
m getPercentInstance 9 java.util.Locale java.text.NumberFormat
m getRoundingMode 1  java.math.RoundingMode
m hashCode 1  int
m isGroupingUsed 1  boolean
m isParseIntegerOnly 1  boolean
m parse 1 String Number  java.text.ParseException
m parse 401 String,java.text.ParsePosition Number
m parseObject 11 String,java.text.ParsePosition Object
m setCurrency 1 java.util.Currency void
m setGroupingUsed 1 boolean void
m setMaximumFractionDigits 1 int void
m setMaximumIntegerDigits 1 int void
m setMinimumFractionDigits 1 int void
m setMinimumIntegerDigits 1 int void
m setParseIntegerOnly 1 boolean void
m setRoundingMode 1 java.math.RoundingMode void
#java.text.NumberFormat$Field class 9  java.text.Format$Field
f CURRENCY 19 java.text.NumberFormat$Field
f DECIMAL_SEPARATOR 19 java.text.NumberFormat$Field
f EXPONENT 19 java.text.NumberFormat$Field
f EXPONENT_SIGN 19 java.text.NumberFormat$Field
f EXPONENT_SYMBOL 19 java.text.NumberFormat$Field
f FRACTION 19 java.text.NumberFormat$Field
f GROUPING_SEPARATOR 19 java.text.NumberFormat$Field
f INTEGER 19 java.text.NumberFormat$Field
f PERCENT 19 java.text.NumberFormat$Field
f PERMILLE 19 java.text.NumberFormat$Field
f PREFIX 19 java.text.NumberFormat$Field
f SIGN 19 java.text.NumberFormat$Field
f SUFFIX 19 java.text.NumberFormat$Field
m <init> 4 String void
m readResolve 4  Object  java.io.InvalidObjectException
#java.text.NumberFormat$Style enum 19  Enum<java.text.NumberFormat$Style>
m valueOf 9 String java.text.NumberFormat$Style
m values 9  [java.text.NumberFormat$Style
e SHORT
e LONG
#java.text.ParseException class 1  Exception
m <init> 1 String,int void
m getErrorOffset 1  int
#java.text.ParsePosition class 1  Object
m <init> 1 int void
m equals 1 Object boolean
m getErrorIndex 1  int
m getIndex 1  int
m hashCode 1  int
m setErrorIndex 1 int void
m setIndex 1 int void
m toString 1  String
#java.text.RuleBasedCollator class 1  java.text.Collator
m <init> 1 String void  java.text.ParseException
m clone 1  Object
m compare 1 String,String int
m equals 1 Object boolean
m getCollationElementIterator 1 String java.text.CollationElementIterator
m getCollationElementIterator 1 java.text.CharacterIterator java.text.CollationElementIterator
m getCollationKey 1 String java.text.CollationKey
m getRules 1  String
m hashCode 1  int
#java.text.SimpleDateFormat class 1  java.text.DateFormat
m <init> 1  void
m <init> 1 String void
m <init> 1 String,java.text.DateFormatSymbols void
m <init> 1 String,java.util.Locale void
m applyLocalizedPattern 1 String void
m applyPattern 1 String void
m clone 1  Object
m equals 1 Object boolean
m format 1 java.util.Date,StringBuffer,java.text.FieldPosition StringBuffer
m formatToCharacterIterator 1 Object java.text.AttributedCharacterIterator
m get2DigitYearStart 1  java.util.Date
m getDateFormatSymbols 1  java.text.DateFormatSymbols
m hashCode 1  int
m parse 1 String,java.text.ParsePosition java.util.Date
m set2DigitYearStart 1 java.util.Date void
m setDateFormatSymbols 1 java.text.DateFormatSymbols void
m toLocalizedPattern 1  String
m toPattern 1  String
#java.text.StringCharacterIterator class 11  Object java.text.CharacterIterator
m <init> 1 String void
m <init> 1 String,int void
m <init> 1 String,int,int,int void
m clone 1  Object
m current 1  char
m equals 1 Object boolean
m first 1  char
m getBeginIndex 1  int
m getEndIndex 1  int
m getIndex 1  int
m hashCode 1  int
m last 1  char
m next 1  char
m previous 1  char
m setIndex 1 int char
m setText 1 String void
#java.text.spi.BreakIteratorProvider class 401  java.util.spi.LocaleServiceProvider
m <init> 4  void
m getCharacterInstance 401 java.util.Locale java.text.BreakIterator
m getLineInstance 401 java.util.Locale java.text.BreakIterator
m getSentenceInstance 401 java.util.Locale java.text.BreakIterator
m getWordInstance 401 java.util.Locale java.text.BreakIterator
#java.text.spi.CollatorProvider class 401  java.util.spi.LocaleServiceProvider
m <init> 4  void
m getInstance 401 java.util.Locale java.text.Collator
#java.text.spi.DateFormatProvider class 401  java.util.spi.LocaleServiceProvider
m <init> 4  void
m getDateInstance 401 int,java.util.Locale java.text.DateFormat
m getDateTimeInstance 401 int,int,java.util.Locale java.text.DateFormat
m getTimeInstance 401 int,java.util.Locale java.text.DateFormat
#java.text.spi.DateFormatSymbolsProvider class 401  java.util.spi.LocaleServiceProvider
m <init> 4  void
m getInstance 401 java.util.Locale java.text.DateFormatSymbols
#java.text.spi.DecimalFormatSymbolsProvider class 401  java.util.spi.LocaleServiceProvider
m <init> 4  void
m getInstance 401 java.util.Locale java.text.DecimalFormatSymbols
#java.text.spi.NumberFormatProvider class 401  java.util.spi.LocaleServiceProvider
m <init> 4  void
m getCompactNumberInstance 1 java.util.Locale,java.text.NumberFormat$Style java.text.NumberFormat
m getCurrencyInstance 401 java.util.Locale java.text.NumberFormat
m getIntegerInstance 401 java.util.Locale java.text.NumberFormat
m getNumberInstance 401 java.util.Locale java.text.NumberFormat
m getPercentInstance 401 java.util.Locale java.text.NumberFormat
#java.time.Clock class 401  Object java.time.InstantSource
m <init> 4  void
m equals 1 Object boolean
m fixed 9 java.time.Instant,java.time.ZoneId java.time.Clock
m getZone 401  java.time.ZoneId
m hashCode 1  int
m instant 401  java.time.Instant
m millis 1  long
m offset 9 java.time.Clock,java.time.Duration java.time.Clock
m system 9 java.time.ZoneId java.time.Clock
m systemDefaultZone 9  java.time.Clock
m systemUTC 9  java.time.Clock
m tick 9 java.time.Clock,java.time.Duration java.time.Clock
m tickMillis 9 java.time.ZoneId java.time.Clock
m tickMinutes 9 java.time.ZoneId java.time.Clock
m tickSeconds 9 java.time.ZoneId java.time.Clock
m withZone 401 java.time.ZoneId java.time.Clock
#java.time.DateTimeException class 1  RuntimeException
m <init> 1 String void
m <init> 1 String,Throwable void
#java.time.DayOfWeek enum 11  Enum<java.time.DayOfWeek> java.time.temporal.TemporalAccessor,java.time.temporal.TemporalAdjuster
m adjustInto 1 java.time.temporal.Temporal java.time.temporal.Temporal
m from 9 java.time.temporal.TemporalAccessor java.time.DayOfWeek
m get 1 java.time.temporal.TemporalField int
m getDisplayName 1 java.time.format.TextStyle,java.util.Locale String
m getLong 1 java.time.temporal.TemporalField long
m getValue 1  int
m isSupported 1 java.time.temporal.TemporalField boolean
m minus 1 long java.time.DayOfWeek
m of 9 int java.time.DayOfWeek
m plus 1 long java.time.DayOfWeek
m query 1 java.time.temporal.TemporalQuery<'R> 'R R
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m valueOf 9 String java.time.DayOfWeek
m values 9  [java.time.DayOfWeek
e MONDAY
e TUESDAY
e WEDNESDAY
e THURSDAY
e FRIDAY
e SATURDAY
e SUNDAY
#java.time.Duration class 11  Object java.time.temporal.TemporalAmount,Comparable<java.time.Duration>,java.io.Serializable
f ZERO 19 java.time.Duration
m abs 1  java.time.Duration
m addTo 1 java.time.temporal.Temporal java.time.temporal.Temporal
m between 9 java.time.temporal.Temporal,java.time.temporal.Temporal java.time.Duration
m compareTo 1 java.time.Duration int
m dividedBy 1 java.time.Duration long
m dividedBy 1 long java.time.Duration
m equals 1 Object boolean
m from 9 java.time.temporal.TemporalAmount java.time.Duration
m get 1 java.time.temporal.TemporalUnit long
m getNano 1  int
m getSeconds 1  long
m getUnits 1  java.util.List<java.time.temporal.TemporalUnit>
m hashCode 1  int
m isNegative 1  boolean
m isZero 1  boolean
m minus 1 java.time.Duration java.time.Duration
m minus 1 long,java.time.temporal.TemporalUnit java.time.Duration
m minusDays 1 long java.time.Duration
m minusHours 1 long java.time.Duration
m minusMillis 1 long java.time.Duration
m minusMinutes 1 long java.time.Duration
m minusNanos 1 long java.time.Duration
m minusSeconds 1 long java.time.Duration
m multipliedBy 1 long java.time.Duration
m negated 1  java.time.Duration
m of 9 long,java.time.temporal.TemporalUnit java.time.Duration
m ofDays 9 long java.time.Duration
m ofHours 9 long java.time.Duration
m ofMillis 9 long java.time.Duration
m ofMinutes 9 long java.time.Duration
m ofNanos 9 long java.time.Duration
m ofSeconds 9 long java.time.Duration
m ofSeconds 9 long,long java.time.Duration
m parse 9 CharSequence java.time.Duration
m plus 1 java.time.Duration java.time.Duration
m plus 1 long,java.time.temporal.TemporalUnit java.time.Duration
m plusDays 1 long java.time.Duration
m plusHours 1 long java.time.Duration
m plusMillis 1 long java.time.Duration
m plusMinutes 1 long java.time.Duration
m plusNanos 1 long java.time.Duration
m plusSeconds 1 long java.time.Duration
m subtractFrom 1 java.time.temporal.Temporal java.time.temporal.Temporal
m toDays 1  long
m toDaysPart 1  long
m toHours 1  long
m toHoursPart 1  int
m toMillis 1  long
m toMillisPart 1  int
m toMinutes 1  long
m toMinutesPart 1  int
m toNanos 1  long
m toNanosPart 1  int
m toSeconds 1  long
m toSecondsPart 1  int
m toString 1  String
m truncatedTo 1 java.time.temporal.TemporalUnit java.time.Duration
m withNanos 1 int java.time.Duration
m withSeconds 1 long java.time.Duration
#java.time.Instant class 11  Object java.time.temporal.Temporal,java.time.temporal.TemporalAdjuster,Comparable<java.time.Instant>,java.io.Serializable
f EPOCH 19 java.time.Instant
f MAX 19 java.time.Instant
f MIN 19 java.time.Instant
m adjustInto 1 java.time.temporal.Temporal java.time.temporal.Temporal
m atOffset 1 java.time.ZoneOffset java.time.OffsetDateTime
m atZone 1 java.time.ZoneId java.time.ZonedDateTime
m compareTo 1 java.time.Instant int
m equals 1 Object boolean
m from 9 java.time.temporal.TemporalAccessor java.time.Instant
m get 1 java.time.temporal.TemporalField int
m getEpochSecond 1  long
m getLong 1 java.time.temporal.TemporalField long
m getNano 1  int
m hashCode 1  int
m isAfter 1 java.time.Instant boolean
m isBefore 1 java.time.Instant boolean
m isSupported 1 java.time.temporal.TemporalField boolean
m isSupported 1 java.time.temporal.TemporalUnit boolean
m minus 1 java.time.temporal.TemporalAmount java.time.Instant
m minus 1 long,java.time.temporal.TemporalUnit java.time.Instant
m minusMillis 1 long java.time.Instant
m minusNanos 1 long java.time.Instant
m minusSeconds 1 long java.time.Instant
m now 9  java.time.Instant
m now 9 java.time.Clock java.time.Instant
m ofEpochMilli 9 long java.time.Instant
m ofEpochSecond 9 long java.time.Instant
m ofEpochSecond 9 long,long java.time.Instant
m parse 9 CharSequence java.time.Instant
m plus 1 java.time.temporal.TemporalAmount java.time.Instant
m plus 1 long,java.time.temporal.TemporalUnit java.time.Instant
m plusMillis 1 long java.time.Instant
m plusNanos 1 long java.time.Instant
m plusSeconds 1 long java.time.Instant
m query 1 java.time.temporal.TemporalQuery<'R> 'R R
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m toEpochMilli 1  long
m toString 1  String
m truncatedTo 1 java.time.temporal.TemporalUnit java.time.Instant
m until 1 java.time.temporal.Temporal,java.time.temporal.TemporalUnit long
m with 1 java.time.temporal.TemporalAdjuster java.time.Instant
m with 1 java.time.temporal.TemporalField,long java.time.Instant
#java.time.InstantSource interface 401
m fixed 9 java.time.Instant java.time.InstantSource
m instant 401  java.time.Instant
m millis 1001  long
m offset 9 java.time.InstantSource,java.time.Duration java.time.InstantSource
m system 9  java.time.InstantSource
m tick 9 java.time.InstantSource,java.time.Duration java.time.InstantSource
m withZone 1001 java.time.ZoneId java.time.Clock
#java.time.LocalDate class 11  Object java.time.temporal.Temporal,java.time.temporal.TemporalAdjuster,java.time.chrono.ChronoLocalDate,java.io.Serializable
f EPOCH 19 java.time.LocalDate
f MAX 19 java.time.LocalDate
f MIN 19 java.time.LocalDate
m adjustInto 1 java.time.temporal.Temporal java.time.temporal.Temporal
m atStartOfDay 1  java.time.LocalDateTime
m atStartOfDay 1 java.time.ZoneId java.time.ZonedDateTime
m atTime 1 int,int java.time.LocalDateTime
m atTime 1 int,int,int java.time.LocalDateTime
m atTime 1 int,int,int,int java.time.LocalDateTime
m atTime 1 java.time.LocalTime java.time.LocalDateTime
m atTime 1 java.time.OffsetTime java.time.OffsetDateTime
m compareTo 1 java.time.chrono.ChronoLocalDate int
m datesUntil 1 java.time.LocalDate java.util.stream.Stream<java.time.LocalDate>
m datesUntil 1 java.time.LocalDate,java.time.Period java.util.stream.Stream<java.time.LocalDate>
m equals 1 Object boolean
m format 1 java.time.format.DateTimeFormatter String
m from 9 java.time.temporal.TemporalAccessor java.time.LocalDate
m get 1 java.time.temporal.TemporalField int
m getChronology 1  java.time.chrono.IsoChronology
m getDayOfMonth 1  int
m getDayOfWeek 1  java.time.DayOfWeek
m getDayOfYear 1  int
m getEra 1  java.time.chrono.IsoEra
m getLong 1 java.time.temporal.TemporalField long
m getMonth 1  java.time.Month
m getMonthValue 1  int
m getYear 1  int
m hashCode 1  int
m isAfter 1 java.time.chrono.ChronoLocalDate boolean
m isBefore 1 java.time.chrono.ChronoLocalDate boolean
m isEqual 1 java.time.chrono.ChronoLocalDate boolean
m isLeapYear 1  boolean
m isSupported 1 java.time.temporal.TemporalField boolean
m isSupported 1 java.time.temporal.TemporalUnit boolean
m lengthOfMonth 1  int
m lengthOfYear 1  int
m minus 1 java.time.temporal.TemporalAmount java.time.LocalDate
m minus 1 long,java.time.temporal.TemporalUnit java.time.LocalDate
m minusDays 1 long java.time.LocalDate
m minusMonths 1 long java.time.LocalDate
m minusWeeks 1 long java.time.LocalDate
m minusYears 1 long java.time.LocalDate
m now 9  java.time.LocalDate
m now 9 java.time.Clock java.time.LocalDate
m now 9 java.time.ZoneId java.time.LocalDate
m of 9 int,int,int java.time.LocalDate
m of 9 int,java.time.Month,int java.time.LocalDate
m ofEpochDay 9 long java.time.LocalDate
m ofInstant 9 java.time.Instant,java.time.ZoneId java.time.LocalDate
m ofYearDay 9 int,int java.time.LocalDate
m parse 9 CharSequence java.time.LocalDate
m parse 9 CharSequence,java.time.format.DateTimeFormatter java.time.LocalDate
m plus 1 java.time.temporal.TemporalAmount java.time.LocalDate
m plus 1 long,java.time.temporal.TemporalUnit java.time.LocalDate
m plusDays 1 long java.time.LocalDate
m plusMonths 1 long java.time.LocalDate
m plusWeeks 1 long java.time.LocalDate
m plusYears 1 long java.time.LocalDate
m query 1 java.time.temporal.TemporalQuery<'R> 'R R
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m toEpochDay 1  long
m toEpochSecond 1 java.time.LocalTime,java.time.ZoneOffset long
m toString 1  String
m until 1 java.time.chrono.ChronoLocalDate java.time.Period
m until 1 java.time.temporal.Temporal,java.time.temporal.TemporalUnit long
m with 1 java.time.temporal.TemporalAdjuster java.time.LocalDate
m with 1 java.time.temporal.TemporalField,long java.time.LocalDate
m withDayOfMonth 1 int java.time.LocalDate
m withDayOfYear 1 int java.time.LocalDate
m withMonth 1 int java.time.LocalDate
m withYear 1 int java.time.LocalDate
#java.time.LocalDateTime class 11  Object java.time.temporal.Temporal,java.time.temporal.TemporalAdjuster,java.time.chrono.ChronoLocalDateTime<java.time.LocalDate>,java.io.Serializable
f MAX 19 java.time.LocalDateTime
f MIN 19 java.time.LocalDateTime
m adjustInto 1 java.time.temporal.Temporal java.time.temporal.Temporal
m atOffset 1 java.time.ZoneOffset java.time.OffsetDateTime
m atZone 1 java.time.ZoneId java.time.ZonedDateTime
m compareTo 1 java.time.chrono.ChronoLocalDateTime<?> int
m equals 1 Object boolean
m format 1 java.time.format.DateTimeFormatter String
m from 9 java.time.temporal.TemporalAccessor java.time.LocalDateTime
m get 1 java.time.temporal.TemporalField int
m getDayOfMonth 1  int
m getDayOfWeek 1  java.time.DayOfWeek
m getDayOfYear 1  int
m getHour 1  int
m getLong 1 java.time.temporal.TemporalField long
m getMinute 1  int
m getMonth 1  java.time.Month
m getMonthValue 1  int
m getNano 1  int
m getSecond 1  int
m getYear 1  int
m hashCode 1  int
m isAfter 1 java.time.chrono.ChronoLocalDateTime<?> boolean
m isBefore 1 java.time.chrono.ChronoLocalDateTime<?> boolean
m isEqual 1 java.time.chrono.ChronoLocalDateTime<?> boolean
m isSupported 1 java.time.temporal.TemporalField boolean
m isSupported 1 java.time.temporal.TemporalUnit boolean
m minus 1 java.time.temporal.TemporalAmount java.time.LocalDateTime
m minus 1 long,java.time.temporal.TemporalUnit java.time.LocalDateTime
m minusDays 1 long java.time.LocalDateTime
m minusHours 1 long java.time.LocalDateTime
m minusMinutes 1 long java.time.LocalDateTime
m minusMonths 1 long java.time.LocalDateTime
m minusNanos 1 long java.time.LocalDateTime
m minusSeconds 1 long java.time.LocalDateTime
m minusWeeks 1 long java.time.LocalDateTime
m minusYears 1 long java.time.LocalDateTime
m now 9  java.time.LocalDateTime
m now 9 java.time.Clock java.time.LocalDateTime
m now 9 java.time.ZoneId java.time.LocalDateTime
m of 9 int,int,int,int,int java.time.LocalDateTime
m of 9 int,int,int,int,int,int java.time.LocalDateTime
m of 9 int,int,int,int,int,int,int java.time.LocalDateTime
m of 9 int,java.time.Month,int,int,int java.time.LocalDateTime
m of 9 int,java.time.Month,int,int,int,int java.time.LocalDateTime
m of 9 int,java.time.Month,int,int,int,int,int java.time.LocalDateTime
m of 9 java.time.LocalDate,java.time.LocalTime java.time.LocalDateTime
m ofEpochSecond 9 long,int,java.time.ZoneOffset java.time.LocalDateTime
m ofInstant 9 java.time.Instant,java.time.ZoneId java.time.LocalDateTime
m parse 9 CharSequence java.time.LocalDateTime
m parse 9 CharSequence,java.time.format.DateTimeFormatter java.time.LocalDateTime
m plus 1 java.time.temporal.TemporalAmount java.time.LocalDateTime
m plus 1 long,java.time.temporal.TemporalUnit java.time.LocalDateTime
m plusDays 1 long java.time.LocalDateTime
m plusHours 1 long java.time.LocalDateTime
m plusMinutes 1 long java.time.LocalDateTime
m plusMonths 1 long java.time.LocalDateTime
m plusNanos 1 long java.time.LocalDateTime
m plusSeconds 1 long java.time.LocalDateTime
m plusWeeks 1 long java.time.LocalDateTime
m plusYears 1 long java.time.LocalDateTime
m query 1 java.time.temporal.TemporalQuery<'R> 'R R
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m toLocalDate 1  java.time.LocalDate
m toLocalTime 1  java.time.LocalTime
m toString 1  String
m truncatedTo 1 java.time.temporal.TemporalUnit java.time.LocalDateTime
m until 1 java.time.temporal.Temporal,java.time.temporal.TemporalUnit long
m with 1 java.time.temporal.TemporalAdjuster java.time.LocalDateTime
m with 1 java.time.temporal.TemporalField,long java.time.LocalDateTime
m withDayOfMonth 1 int java.time.LocalDateTime
m withDayOfYear 1 int java.time.LocalDateTime
m withHour 1 int java.time.LocalDateTime
m withMinute 1 int java.time.LocalDateTime
m withMonth 1 int java.time.LocalDateTime
m withNano 1 int java.time.LocalDateTime
m withSecond 1 int java.time.LocalDateTime
m withYear 1 int java.time.LocalDateTime
#java.time.LocalTime class 11  Object java.time.temporal.Temporal,java.time.temporal.TemporalAdjuster,Comparable<java.time.LocalTime>,java.io.Serializable
f MAX 19 java.time.LocalTime
f MIDNIGHT 19 java.time.LocalTime
f MIN 19 java.time.LocalTime
f NOON 19 java.time.LocalTime
m adjustInto 1 java.time.temporal.Temporal java.time.temporal.Temporal
m atDate 1 java.time.LocalDate java.time.LocalDateTime
m atOffset 1 java.time.ZoneOffset java.time.OffsetTime
m compareTo 1 java.time.LocalTime int
m equals 1 Object boolean
m format 1 java.time.format.DateTimeFormatter String
m from 9 java.time.temporal.TemporalAccessor java.time.LocalTime
m get 1 java.time.temporal.TemporalField int
m getHour 1  int
m getLong 1 java.time.temporal.TemporalField long
m getMinute 1  int
m getNano 1  int
m getSecond 1  int
m hashCode 1  int
m isAfter 1 java.time.LocalTime boolean
m isBefore 1 java.time.LocalTime boolean
m isSupported 1 java.time.temporal.TemporalField boolean
m isSupported 1 java.time.temporal.TemporalUnit boolean
m minus 1 java.time.temporal.TemporalAmount java.time.LocalTime
m minus 1 long,java.time.temporal.TemporalUnit java.time.LocalTime
m minusHours 1 long java.time.LocalTime
m minusMinutes 1 long java.time.LocalTime
m minusNanos 1 long java.time.LocalTime
m minusSeconds 1 long java.time.LocalTime
m now 9  java.time.LocalTime
m now 9 java.time.Clock java.time.LocalTime
m now 9 java.time.ZoneId java.time.LocalTime
m of 9 int,int java.time.LocalTime
m of 9 int,int,int java.time.LocalTime
m of 9 int,int,int,int java.time.LocalTime
m ofInstant 9 java.time.Instant,java.time.ZoneId java.time.LocalTime
m ofNanoOfDay 9 long java.time.LocalTime
m ofSecondOfDay 9 long java.time.LocalTime
m parse 9 CharSequence java.time.LocalTime
m parse 9 CharSequence,java.time.format.DateTimeFormatter java.time.LocalTime
m plus 1 java.time.temporal.TemporalAmount java.time.LocalTime
m plus 1 long,java.time.temporal.TemporalUnit java.time.LocalTime
m plusHours 1 long java.time.LocalTime
m plusMinutes 1 long java.time.LocalTime
m plusNanos 1 long java.time.LocalTime
m plusSeconds 1 long java.time.LocalTime
m query 1 java.time.temporal.TemporalQuery<'R> 'R R
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m toEpochSecond 1 java.time.LocalDate,java.time.ZoneOffset long
m toNanoOfDay 1  long
m toSecondOfDay 1  int
m toString 1  String
m truncatedTo 1 java.time.temporal.TemporalUnit java.time.LocalTime
m until 1 java.time.temporal.Temporal,java.time.temporal.TemporalUnit long
m with 1 java.time.temporal.TemporalAdjuster java.time.LocalTime
m with 1 java.time.temporal.TemporalField,long java.time.LocalTime
m withHour 1 int java.time.LocalTime
m withMinute 1 int java.time.LocalTime
m withNano 1 int java.time.LocalTime
m withSecond 1 int java.time.LocalTime
#java.time.Month enum 11  Enum<java.time.Month> java.time.temporal.TemporalAccessor,java.time.temporal.TemporalAdjuster
m adjustInto 1 java.time.temporal.Temporal java.time.temporal.Temporal
m firstDayOfYear 1 boolean int
m firstMonthOfQuarter 1  java.time.Month
m from 9 java.time.temporal.TemporalAccessor java.time.Month
m get 1 java.time.temporal.TemporalField int
m getDisplayName 1 java.time.format.TextStyle,java.util.Locale String
m getLong 1 java.time.temporal.TemporalField long
m getValue 1  int
m isSupported 1 java.time.temporal.TemporalField boolean
m length 1 boolean int
m maxLength 1  int
m minLength 1  int
m minus 1 long java.time.Month
m of 9 int java.time.Month
m plus 1 long java.time.Month
m query 1 java.time.temporal.TemporalQuery<'R> 'R R
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m valueOf 9 String java.time.Month
m values 9  [java.time.Month
e JANUARY
e FEBRUARY
e MARCH
e APRIL
e MAY
e JUNE
e JULY
e AUGUST
e SEPTEMBER
e OCTOBER
e NOVEMBER
e DECEMBER
#java.time.MonthDay class 11  Object java.time.temporal.TemporalAccessor,java.time.temporal.TemporalAdjuster,Comparable<java.time.MonthDay>,java.io.Serializable
m adjustInto 1 java.time.temporal.Temporal java.time.temporal.Temporal
m atYear 1 int java.time.LocalDate
m compareTo 1 java.time.MonthDay int
m equals 1 Object boolean
m format 1 java.time.format.DateTimeFormatter String
m from 9 java.time.temporal.TemporalAccessor java.time.MonthDay
m get 1 java.time.temporal.TemporalField int
m getDayOfMonth 1  int
m getLong 1 java.time.temporal.TemporalField long
m getMonth 1  java.time.Month
m getMonthValue 1  int
m hashCode 1  int
m isAfter 1 java.time.MonthDay boolean
m isBefore 1 java.time.MonthDay boolean
m isSupported 1 java.time.temporal.TemporalField boolean
m isValidYear 1 int boolean
m now 9  java.time.MonthDay
m now 9 java.time.Clock java.time.MonthDay
m now 9 java.time.ZoneId java.time.MonthDay
m of 9 int,int java.time.MonthDay
m of 9 java.time.Month,int java.time.MonthDay
m parse 9 CharSequence java.time.MonthDay
m parse 9 CharSequence,java.time.format.DateTimeFormatter java.time.MonthDay
m query 1 java.time.temporal.TemporalQuery<'R> 'R R
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m toString 1  String
m with 1 java.time.Month java.time.MonthDay
m withDayOfMonth 1 int java.time.MonthDay
m withMonth 1 int java.time.MonthDay
#java.time.OffsetDateTime class 11  Object java.time.temporal.Temporal,java.time.temporal.TemporalAdjuster,Comparable<java.time.OffsetDateTime>,java.io.Serializable
f MAX 19 java.time.OffsetDateTime
f MIN 19 java.time.OffsetDateTime
m adjustInto 1 java.time.temporal.Temporal java.time.temporal.Temporal
m atZoneSameInstant 1 java.time.ZoneId java.time.ZonedDateTime
m atZoneSimilarLocal 1 java.time.ZoneId java.time.ZonedDateTime
m compareTo 1 java.time.OffsetDateTime int
m equals 1 Object boolean
m format 1 java.time.format.DateTimeFormatter String
m from 9 java.time.temporal.TemporalAccessor java.time.OffsetDateTime
m get 1 java.time.temporal.TemporalField int
m getDayOfMonth 1  int
m getDayOfWeek 1  java.time.DayOfWeek
m getDayOfYear 1  int
m getHour 1  int
m getLong 1 java.time.temporal.TemporalField long
m getMinute 1  int
m getMonth 1  java.time.Month
m getMonthValue 1  int
m getNano 1  int
m getOffset 1  java.time.ZoneOffset
m getSecond 1  int
m getYear 1  int
m hashCode 1  int
m isAfter 1 java.time.OffsetDateTime boolean
m isBefore 1 java.time.OffsetDateTime boolean
m isEqual 1 java.time.OffsetDateTime boolean
m isSupported 1 java.time.temporal.TemporalField boolean
m isSupported 1 java.time.temporal.TemporalUnit boolean
m minus 1 java.time.temporal.TemporalAmount java.time.OffsetDateTime
m minus 1 long,java.time.temporal.TemporalUnit java.time.OffsetDateTime
m minusDays 1 long java.time.OffsetDateTime
m minusHours 1 long java.time.OffsetDateTime
m minusMinutes 1 long java.time.OffsetDateTime
m minusMonths 1 long java.time.OffsetDateTime
m minusNanos 1 long java.time.OffsetDateTime
m minusSeconds 1 long java.time.OffsetDateTime
m minusWeeks 1 long java.time.OffsetDateTime
m minusYears 1 long java.time.OffsetDateTime
m now 9  java.time.OffsetDateTime
m now 9 java.time.Clock java.time.OffsetDateTime
m now 9 java.time.ZoneId java.time.OffsetDateTime
m of 9 int,int,int,int,int,int,int,java.time.ZoneOffset java.time.OffsetDateTime
m of 9 java.time.LocalDate,java.time.LocalTime,java.time.ZoneOffset java.time.OffsetDateTime
m of 9 java.time.LocalDateTime,java.time.ZoneOffset java.time.OffsetDateTime
m ofInstant 9 java.time.Instant,java.time.ZoneId java.time.OffsetDateTime
m parse 9 CharSequence java.time.OffsetDateTime
m parse 9 CharSequence,java.time.format.DateTimeFormatter java.time.OffsetDateTime
m plus 1 java.time.temporal.TemporalAmount java.time.OffsetDateTime
m plus 1 long,java.time.temporal.TemporalUnit java.time.OffsetDateTime
m plusDays 1 long java.time.OffsetDateTime
m plusHours 1 long java.time.OffsetDateTime
m plusMinutes 1 long java.time.OffsetDateTime
m plusMonths 1 long java.time.OffsetDateTime
m plusNanos 1 long java.time.OffsetDateTime
m plusSeconds 1 long java.time.OffsetDateTime
m plusWeeks 1 long java.time.OffsetDateTime
m plusYears 1 long java.time.OffsetDateTime
m query 1 java.time.temporal.TemporalQuery<'R> 'R R
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m timeLineOrder 9  java.util.Comparator<java.time.OffsetDateTime>
m toEpochSecond 1  long
m toInstant 1  java.time.Instant
m toLocalDate 1  java.time.LocalDate
m toLocalDateTime 1  java.time.LocalDateTime
m toLocalTime 1  java.time.LocalTime
m toOffsetTime 1  java.time.OffsetTime
m toString 1  String
m toZonedDateTime 1  java.time.ZonedDateTime
m truncatedTo 1 java.time.temporal.TemporalUnit java.time.OffsetDateTime
m until 1 java.time.temporal.Temporal,java.time.temporal.TemporalUnit long
m with 1 java.time.temporal.TemporalAdjuster java.time.OffsetDateTime
m with 1 java.time.temporal.TemporalField,long java.time.OffsetDateTime
m withDayOfMonth 1 int java.time.OffsetDateTime
m withDayOfYear 1 int java.time.OffsetDateTime
m withHour 1 int java.time.OffsetDateTime
m withMinute 1 int java.time.OffsetDateTime
m withMonth 1 int java.time.OffsetDateTime
m withNano 1 int java.time.OffsetDateTime
m withOffsetSameInstant 1 java.time.ZoneOffset java.time.OffsetDateTime
m withOffsetSameLocal 1 java.time.ZoneOffset java.time.OffsetDateTime
m withSecond 1 int java.time.OffsetDateTime
m withYear 1 int java.time.OffsetDateTime
#java.time.OffsetTime class 11  Object java.time.temporal.Temporal,java.time.temporal.TemporalAdjuster,Comparable<java.time.OffsetTime>,java.io.Serializable
f MAX 19 java.time.OffsetTime
f MIN 19 java.time.OffsetTime
m adjustInto 1 java.time.temporal.Temporal java.time.temporal.Temporal
m atDate 1 java.time.LocalDate java.time.OffsetDateTime
m compareTo 1 java.time.OffsetTime int
m equals 1 Object boolean
m format 1 java.time.format.DateTimeFormatter String
m from 9 java.time.temporal.TemporalAccessor java.time.OffsetTime
m get 1 java.time.temporal.TemporalField int
m getHour 1  int
m getLong 1 java.time.temporal.TemporalField long
m getMinute 1  int
m getNano 1  int
m getOffset 1  java.time.ZoneOffset
m getSecond 1  int
m hashCode 1  int
m isAfter 1 java.time.OffsetTime boolean
m isBefore 1 java.time.OffsetTime boolean
m isEqual 1 java.time.OffsetTime boolean
m isSupported 1 java.time.temporal.TemporalField boolean
m isSupported 1 java.time.temporal.TemporalUnit boolean
m minus 1 java.time.temporal.TemporalAmount java.time.OffsetTime
m minus 1 long,java.time.temporal.TemporalUnit java.time.OffsetTime
m minusHours 1 long java.time.OffsetTime
m minusMinutes 1 long java.time.OffsetTime
m minusNanos 1 long java.time.OffsetTime
m minusSeconds 1 long java.time.OffsetTime
m now 9  java.time.OffsetTime
m now 9 java.time.Clock java.time.OffsetTime
m now 9 java.time.ZoneId java.time.OffsetTime
m of 9 int,int,int,int,java.time.ZoneOffset java.time.OffsetTime
m of 9 java.time.LocalTime,java.time.ZoneOffset java.time.OffsetTime
m ofInstant 9 java.time.Instant,java.time.ZoneId java.time.OffsetTime
m parse 9 CharSequence java.time.OffsetTime
m parse 9 CharSequence,java.time.format.DateTimeFormatter java.time.OffsetTime
m plus 1 java.time.temporal.TemporalAmount java.time.OffsetTime
m plus 1 long,java.time.temporal.TemporalUnit java.time.OffsetTime
m plusHours 1 long java.time.OffsetTime
m plusMinutes 1 long java.time.OffsetTime
m plusNanos 1 long java.time.OffsetTime
m plusSeconds 1 long java.time.OffsetTime
m query 1 java.time.temporal.TemporalQuery<'R> 'R R
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m toEpochSecond 1 java.time.LocalDate long
m toLocalTime 1  java.time.LocalTime
m toString 1  String
m truncatedTo 1 java.time.temporal.TemporalUnit java.time.OffsetTime
m until 1 java.time.temporal.Temporal,java.time.temporal.TemporalUnit long
m with 1 java.time.temporal.TemporalAdjuster java.time.OffsetTime
m with 1 java.time.temporal.TemporalField,long java.time.OffsetTime
m withHour 1 int java.time.OffsetTime
m withMinute 1 int java.time.OffsetTime
m withNano 1 int java.time.OffsetTime
m withOffsetSameInstant 1 java.time.ZoneOffset java.time.OffsetTime
m withOffsetSameLocal 1 java.time.ZoneOffset java.time.OffsetTime
m withSecond 1 int java.time.OffsetTime
#java.time.Period class 11  Object java.time.chrono.ChronoPeriod,java.io.Serializable
f ZERO 19 java.time.Period
m addTo 1 java.time.temporal.Temporal java.time.temporal.Temporal
m between 9 java.time.LocalDate,java.time.LocalDate java.time.Period
m equals 1 Object boolean
m from 9 java.time.temporal.TemporalAmount java.time.Period
m get 1 java.time.temporal.TemporalUnit long
m getChronology 1  java.time.chrono.IsoChronology
m getDays 1  int
m getMonths 1  int
m getUnits 1  java.util.List<java.time.temporal.TemporalUnit>
m getYears 1  int
m hashCode 1  int
m isNegative 1  boolean
m isZero 1  boolean
m minus 1 java.time.temporal.TemporalAmount java.time.Period
m minusDays 1 long java.time.Period
m minusMonths 1 long java.time.Period
m minusYears 1 long java.time.Period
m multipliedBy 1 int java.time.Period
m negated 1  java.time.Period
m normalized 1  java.time.Period
m of 9 int,int,int java.time.Period
m ofDays 9 int java.time.Period
m ofMonths 9 int java.time.Period
m ofWeeks 9 int java.time.Period
m ofYears 9 int java.time.Period
m parse 9 CharSequence java.time.Period
m plus 1 java.time.temporal.TemporalAmount java.time.Period
m plusDays 1 long java.time.Period
m plusMonths 1 long java.time.Period
m plusYears 1 long java.time.Period
m subtractFrom 1 java.time.temporal.Temporal java.time.temporal.Temporal
m toString 1  String
m toTotalMonths 1  long
m withDays 1 int java.time.Period
m withMonths 1 int java.time.Period
m withYears 1 int java.time.Period
#java.time.Year class 11  Object java.time.temporal.Temporal,java.time.temporal.TemporalAdjuster,Comparable<java.time.Year>,java.io.Serializable
f MAX_VALUE 19 int =999999999
f MIN_VALUE 19 int =-999999999
m adjustInto 1 java.time.temporal.Temporal java.time.temporal.Temporal
m atDay 1 int java.time.LocalDate
m atMonth 1 int java.time.YearMonth
m atMonth 1 java.time.Month java.time.YearMonth
m atMonthDay 1 java.time.MonthDay java.time.LocalDate
m compareTo 1 java.time.Year int
m equals 1 Object boolean
m format 1 java.time.format.DateTimeFormatter String
m from 9 java.time.temporal.TemporalAccessor java.time.Year
m get 1 java.time.temporal.TemporalField int
m getLong 1 java.time.temporal.TemporalField long
m getValue 1  int
m hashCode 1  int
m isAfter 1 java.time.Year boolean
m isBefore 1 java.time.Year boolean
m isLeap 1  boolean
m isLeap 9 long boolean
m isSupported 1 java.time.temporal.TemporalField boolean
m isSupported 1 java.time.temporal.TemporalUnit boolean
m isValidMonthDay 1 java.time.MonthDay boolean
m length 1  int
m minus 1 java.time.temporal.TemporalAmount java.time.Year
m minus 1 long,java.time.temporal.TemporalUnit java.time.Year
m minusYears 1 long java.time.Year
m now 9  java.time.Year
m now 9 java.time.Clock java.time.Year
m now 9 java.time.ZoneId java.time.Year
m of 9 int java.time.Year
m parse 9 CharSequence java.time.Year
m parse 9 CharSequence,java.time.format.DateTimeFormatter java.time.Year
m plus 1 java.time.temporal.TemporalAmount java.time.Year
m plus 1 long,java.time.temporal.TemporalUnit java.time.Year
m plusYears 1 long java.time.Year
m query 1 java.time.temporal.TemporalQuery<'R> 'R R
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m toString 1  String
m until 1 java.time.temporal.Temporal,java.time.temporal.TemporalUnit long
m with 1 java.time.temporal.TemporalAdjuster java.time.Year
m with 1 java.time.temporal.TemporalField,long java.time.Year
#java.time.YearMonth class 11  Object java.time.temporal.Temporal,java.time.temporal.TemporalAdjuster,Comparable<java.time.YearMonth>,java.io.Serializable
m adjustInto 1 java.time.temporal.Temporal java.time.temporal.Temporal
m atDay 1 int java.time.LocalDate
m atEndOfMonth 1  java.time.LocalDate
m compareTo 1 java.time.YearMonth int
m equals 1 Object boolean
m format 1 java.time.format.DateTimeFormatter String
m from 9 java.time.temporal.TemporalAccessor java.time.YearMonth
m get 1 java.time.temporal.TemporalField int
m getLong 1 java.time.temporal.TemporalField long
m getMonth 1  java.time.Month
m getMonthValue 1  int
m getYear 1  int
m hashCode 1  int
m isAfter 1 java.time.YearMonth boolean
m isBefore 1 java.time.YearMonth boolean
m isLeapYear 1  boolean
m isSupported 1 java.time.temporal.TemporalField boolean
m isSupported 1 java.time.temporal.TemporalUnit boolean
m isValidDay 1 int boolean
m lengthOfMonth 1  int
m lengthOfYear 1  int
m minus 1 java.time.temporal.TemporalAmount java.time.YearMonth
m minus 1 long,java.time.temporal.TemporalUnit java.time.YearMonth
m minusMonths 1 long java.time.YearMonth
m minusYears 1 long java.time.YearMonth
m now 9  java.time.YearMonth
m now 9 java.time.Clock java.time.YearMonth
m now 9 java.time.ZoneId java.time.YearMonth
m of 9 int,int java.time.YearMonth
m of 9 int,java.time.Month java.time.YearMonth
m parse 9 CharSequence java.time.YearMonth
m parse 9 CharSequence,java.time.format.DateTimeFormatter java.time.YearMonth
m plus 1 java.time.temporal.TemporalAmount java.time.YearMonth
m plus 1 long,java.time.temporal.TemporalUnit java.time.YearMonth
m plusMonths 1 long java.time.YearMonth
m plusYears 1 long java.time.YearMonth
m query 1 java.time.temporal.TemporalQuery<'R> 'R R
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m toString 1  String
m until 1 java.time.temporal.Temporal,java.time.temporal.TemporalUnit long
m with 1 java.time.temporal.TemporalAdjuster java.time.YearMonth
m with 1 java.time.temporal.TemporalField,long java.time.YearMonth
m withMonth 1 int java.time.YearMonth
m withYear 1 int java.time.YearMonth
#java.time.ZoneId class 401  Object java.io.Serializable
f SHORT_IDS 19 java.util.Map<String,String>
m equals 1 Object boolean
m from 9 java.time.temporal.TemporalAccessor java.time.ZoneId
m getAvailableZoneIds 9  java.util.Set<String>
m getDisplayName 1 java.time.format.TextStyle,java.util.Locale String
m getId 401  String
m getRules 401  java.time.zone.ZoneRules
m hashCode 1  int
m normalized 1  java.time.ZoneId
m of 9 String java.time.ZoneId
m of 9 String,java.util.Map<String,String> java.time.ZoneId
m ofOffset 9 String,java.time.ZoneOffset java.time.ZoneId
m systemDefault 9  java.time.ZoneId
m toString 1  String
#java.time.ZoneOffset class 11  java.time.ZoneId java.time.temporal.TemporalAccessor,java.time.temporal.TemporalAdjuster,Comparable<java.time.ZoneOffset>,java.io.Serializable
f MAX 19 java.time.ZoneOffset
f MIN 19 java.time.ZoneOffset
f UTC 19 java.time.ZoneOffset
m adjustInto 1 java.time.temporal.Temporal java.time.temporal.Temporal
m compareTo 1 java.time.ZoneOffset int
m equals 1 Object boolean
m from 9 java.time.temporal.TemporalAccessor java.time.ZoneOffset
m get 1 java.time.temporal.TemporalField int
m getId 1  String
m getLong 1 java.time.temporal.TemporalField long
m getRules 1  java.time.zone.ZoneRules
m getTotalSeconds 1  int
m hashCode 1  int
m isSupported 1 java.time.temporal.TemporalField boolean
m of 9 String java.time.ZoneOffset
m ofHours 9 int java.time.ZoneOffset
m ofHoursMinutes 9 int,int java.time.ZoneOffset
m ofHoursMinutesSeconds 9 int,int,int java.time.ZoneOffset
m ofTotalSeconds 9 int java.time.ZoneOffset
m query 1 java.time.temporal.TemporalQuery<'R> 'R R
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m toString 1  String
#java.time.ZonedDateTime class 11  Object java.time.temporal.Temporal,java.time.chrono.ChronoZonedDateTime<java.time.LocalDate>,java.io.Serializable
m equals 1 Object boolean
m format 1 java.time.format.DateTimeFormatter String
m from 9 java.time.temporal.TemporalAccessor java.time.ZonedDateTime
m get 1 java.time.temporal.TemporalField int
m getDayOfMonth 1  int
m getDayOfWeek 1  java.time.DayOfWeek
m getDayOfYear 1  int
m getHour 1  int
m getLong 1 java.time.temporal.TemporalField long
m getMinute 1  int
m getMonth 1  java.time.Month
m getMonthValue 1  int
m getNano 1  int
m getOffset 1  java.time.ZoneOffset
m getSecond 1  int
m getYear 1  int
m getZone 1  java.time.ZoneId
m hashCode 1  int
m isSupported 1 java.time.temporal.TemporalField boolean
m isSupported 1 java.time.temporal.TemporalUnit boolean
m minus 1 java.time.temporal.TemporalAmount java.time.ZonedDateTime
m minus 1 long,java.time.temporal.TemporalUnit java.time.ZonedDateTime
m minusDays 1 long java.time.ZonedDateTime
m minusHours 1 long java.time.ZonedDateTime
m minusMinutes 1 long java.time.ZonedDateTime
m minusMonths 1 long java.time.ZonedDateTime
m minusNanos 1 long java.time.ZonedDateTime
m minusSeconds 1 long java.time.ZonedDateTime
m minusWeeks 1 long java.time.ZonedDateTime
m minusYears 1 long java.time.ZonedDateTime
m now 9  java.time.ZonedDateTime
m now 9 java.time.Clock java.time.ZonedDateTime
m now 9 java.time.ZoneId java.time.ZonedDateTime
m of 9 int,int,int,int,int,int,int,java.time.ZoneId java.time.ZonedDateTime
m of 9 java.time.LocalDate,java.time.LocalTime,java.time.ZoneId java.time.ZonedDateTime
m of 9 java.time.LocalDateTime,java.time.ZoneId java.time.ZonedDateTime
m ofInstant 9 java.time.Instant,java.time.ZoneId java.time.ZonedDateTime
m ofInstant 9 java.time.LocalDateTime,java.time.ZoneOffset,java.time.ZoneId java.time.ZonedDateTime
m ofLocal 9 java.time.LocalDateTime,java.time.ZoneId,java.time.ZoneOffset java.time.ZonedDateTime
m ofStrict 9 java.time.LocalDateTime,java.time.ZoneOffset,java.time.ZoneId java.time.ZonedDateTime
m parse 9 CharSequence java.time.ZonedDateTime
m parse 9 CharSequence,java.time.format.DateTimeFormatter java.time.ZonedDateTime
m plus 1 java.time.temporal.TemporalAmount java.time.ZonedDateTime
m plus 1 long,java.time.temporal.TemporalUnit java.time.ZonedDateTime
m plusDays 1 long java.time.ZonedDateTime
m plusHours 1 long java.time.ZonedDateTime
m plusMinutes 1 long java.time.ZonedDateTime
m plusMonths 1 long java.time.ZonedDateTime
m plusNanos 1 long java.time.ZonedDateTime
m plusSeconds 1 long java.time.ZonedDateTime
m plusWeeks 1 long java.time.ZonedDateTime
m plusYears 1 long java.time.ZonedDateTime
m query 1 java.time.temporal.TemporalQuery<'R> 'R R
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m toLocalDate 1  java.time.LocalDate
m toLocalDateTime 1  java.time.LocalDateTime
m toLocalTime 1  java.time.LocalTime
m toOffsetDateTime 1  java.time.OffsetDateTime
m toString 1  String
m truncatedTo 1 java.time.temporal.TemporalUnit java.time.ZonedDateTime
m until 1 java.time.temporal.Temporal,java.time.temporal.TemporalUnit long
m with 1 java.time.temporal.TemporalAdjuster java.time.ZonedDateTime
m with 1 java.time.temporal.TemporalField,long java.time.ZonedDateTime
m withDayOfMonth 1 int java.time.ZonedDateTime
m withDayOfYear 1 int java.time.ZonedDateTime
m withEarlierOffsetAtOverlap 1  java.time.ZonedDateTime
m withFixedOffsetZone 1  java.time.ZonedDateTime
m withHour 1 int java.time.ZonedDateTime
m withLaterOffsetAtOverlap 1  java.time.ZonedDateTime
m withMinute 1 int java.time.ZonedDateTime
m withMonth 1 int java.time.ZonedDateTime
m withNano 1 int java.time.ZonedDateTime
m withSecond 1 int java.time.ZonedDateTime
m withYear 1 int java.time.ZonedDateTime
m withZoneSameInstant 1 java.time.ZoneId java.time.ZonedDateTime
m withZoneSameLocal 1 java.time.ZoneId java.time.ZonedDateTime
#java.time.chrono.AbstractChronology class 401  Object java.time.chrono.Chronology
m <init> 4  void
m compareTo 1 java.time.chrono.Chronology int
m equals 1 Object boolean
m hashCode 1  int
m resolveDate 1 java.util.Map<java.time.temporal.TemporalField,Long>,java.time.format.ResolverStyle java.time.chrono.ChronoLocalDate
m toString 1  String
#java.time.chrono.ChronoLocalDate interface 401   java.time.temporal.Temporal,java.time.temporal.TemporalAdjuster,Comparable<java.time.chrono.ChronoLocalDate>
m adjustInto 1001 java.time.temporal.Temporal java.time.temporal.Temporal
m atTime 1001 java.time.LocalTime java.time.chrono.ChronoLocalDateTime<?>
m compareTo 1001 java.time.chrono.ChronoLocalDate int
m equals 401 Object boolean
m format 1001 java.time.format.DateTimeFormatter String
m from 9 java.time.temporal.TemporalAccessor java.time.chrono.ChronoLocalDate
m getChronology 401  java.time.chrono.Chronology
m getEra 1001  java.time.chrono.Era
m hashCode 401  int
m isAfter 1001 java.time.chrono.ChronoLocalDate boolean
m isBefore 1001 java.time.chrono.ChronoLocalDate boolean
m isEqual 1001 java.time.chrono.ChronoLocalDate boolean
m isLeapYear 1001  boolean
m isSupported 1001 java.time.temporal.TemporalField boolean
m isSupported 1001 java.time.temporal.TemporalUnit boolean
m lengthOfMonth 401  int
m lengthOfYear 1001  int
m minus 1001 java.time.temporal.TemporalAmount java.time.chrono.ChronoLocalDate
m minus 1001 long,java.time.temporal.TemporalUnit java.time.chrono.ChronoLocalDate
m plus 1001 java.time.temporal.TemporalAmount java.time.chrono.ChronoLocalDate
m plus 1001 long,java.time.temporal.TemporalUnit java.time.chrono.ChronoLocalDate
m query 1001 java.time.temporal.TemporalQuery<'R> 'R R
m timeLineOrder 9  java.util.Comparator<java.time.chrono.ChronoLocalDate>
m toEpochDay 1001  long
m toString 401  String
m until 401 java.time.chrono.ChronoLocalDate java.time.chrono.ChronoPeriod
m until 401 java.time.temporal.Temporal,java.time.temporal.TemporalUnit long
m with 1001 java.time.temporal.TemporalAdjuster java.time.chrono.ChronoLocalDate
m with 1001 java.time.temporal.TemporalField,long java.time.chrono.ChronoLocalDate
#java.time.chrono.ChronoLocalDateImpl class 400 D:java.time.chrono.ChronoLocalDate Object java.time.chrono.ChronoLocalDate,java.time.temporal.Temporal,java.time.temporal.TemporalAdjuster,java.io.Serializable
m equals 1 Object boolean
m hashCode 1  int
m minus 1 java.time.temporal.TemporalAmount 'D
m minus 1 long,java.time.temporal.TemporalUnit 'D
m plus 1 java.time.temporal.TemporalAmount 'D
m plus 1 long,java.time.temporal.TemporalUnit 'D
m toString 1  String
m until 1 java.time.temporal.Temporal,java.time.temporal.TemporalUnit long
m with 1 java.time.temporal.TemporalAdjuster 'D
m with 1 java.time.temporal.TemporalField,long 'D
#java.time.chrono.ChronoLocalDateTime interface 401 D:java.time.chrono.ChronoLocalDate  java.time.temporal.Temporal,java.time.temporal.TemporalAdjuster,Comparable<java.time.chrono.ChronoLocalDateTime<?>>
m adjustInto 1001 java.time.temporal.Temporal java.time.temporal.Temporal
m atZone 401 java.time.ZoneId java.time.chrono.ChronoZonedDateTime<'D>
m compareTo 1001 java.time.chrono.ChronoLocalDateTime<?> int
m equals 401 Object boolean
m format 1001 java.time.format.DateTimeFormatter String
m from 9 java.time.temporal.TemporalAccessor java.time.chrono.ChronoLocalDateTime<?>
m getChronology 1001  java.time.chrono.Chronology
m hashCode 401  int
m isAfter 1001 java.time.chrono.ChronoLocalDateTime<?> boolean
m isBefore 1001 java.time.chrono.ChronoLocalDateTime<?> boolean
m isEqual 1001 java.time.chrono.ChronoLocalDateTime<?> boolean
m isSupported 1001 java.time.temporal.TemporalUnit boolean
m isSupported 401 java.time.temporal.TemporalField boolean
m minus 1001 java.time.temporal.TemporalAmount java.time.chrono.ChronoLocalDateTime<'D>
m minus 1001 long,java.time.temporal.TemporalUnit java.time.chrono.ChronoLocalDateTime<'D>
m plus 1001 java.time.temporal.TemporalAmount java.time.chrono.ChronoLocalDateTime<'D>
m plus 401 long,java.time.temporal.TemporalUnit java.time.chrono.ChronoLocalDateTime<'D>
m query 1001 java.time.temporal.TemporalQuery<'R> 'R R
m timeLineOrder 9  java.util.Comparator<java.time.chrono.ChronoLocalDateTime<?>>
m toEpochSecond 1001 java.time.ZoneOffset long
m toInstant 1001 java.time.ZoneOffset java.time.Instant
m toLocalDate 401  'D
m toLocalTime 401  java.time.LocalTime
m toString 401  String
m with 1001 java.time.temporal.TemporalAdjuster java.time.chrono.ChronoLocalDateTime<'D>
m with 401 java.time.temporal.TemporalField,long java.time.chrono.ChronoLocalDateTime<'D>
#java.time.chrono.ChronoPeriod interface 401   java.time.temporal.TemporalAmount
m addTo 401 java.time.temporal.Temporal java.time.temporal.Temporal
m between 9 java.time.chrono.ChronoLocalDate,java.time.chrono.ChronoLocalDate java.time.chrono.ChronoPeriod
m equals 401 Object boolean
m get 401 java.time.temporal.TemporalUnit long
m getChronology 401  java.time.chrono.Chronology
m getUnits 401  java.util.List<java.time.temporal.TemporalUnit>
m hashCode 401  int
m isNegative 1001  boolean
m isZero 1001  boolean
m minus 401 java.time.temporal.TemporalAmount java.time.chrono.ChronoPeriod
m multipliedBy 401 int java.time.chrono.ChronoPeriod
m negated 1001  java.time.chrono.ChronoPeriod
m normalized 401  java.time.chrono.ChronoPeriod
m plus 401 java.time.temporal.TemporalAmount java.time.chrono.ChronoPeriod
m subtractFrom 401 java.time.temporal.Temporal java.time.temporal.Temporal
m toString 401  String
#java.time.chrono.ChronoZonedDateTime interface 401 D:java.time.chrono.ChronoLocalDate  java.time.temporal.Temporal,Comparable<java.time.chrono.ChronoZonedDateTime<?>>
m compareTo 1001 java.time.chrono.ChronoZonedDateTime<?> int
m equals 401 Object boolean
m format 1001 java.time.format.DateTimeFormatter String
m from 9 java.time.temporal.TemporalAccessor java.time.chrono.ChronoZonedDateTime<?>
m get 1001 java.time.temporal.TemporalField int
m getChronology 1001  java.time.chrono.Chronology
m getLong 1001 java.time.temporal.TemporalField long
m getOffset 401  java.time.ZoneOffset
m getZone 401  java.time.ZoneId
m hashCode 401  int
m isAfter 1001 java.time.chrono.ChronoZonedDateTime<?> boolean
m isBefore 1001 java.time.chrono.ChronoZonedDateTime<?> boolean
m isEqual 1001 java.time.chrono.ChronoZonedDateTime<?> boolean
m isSupported 1001 java.time.temporal.TemporalUnit boolean
m isSupported 401 java.time.temporal.TemporalField boolean
m minus 1001 java.time.temporal.TemporalAmount java.time.chrono.ChronoZonedDateTime<'D>
m minus 1001 long,java.time.temporal.TemporalUnit java.time.chrono.ChronoZonedDateTime<'D>
m plus 1001 java.time.temporal.TemporalAmount java.time.chrono.ChronoZonedDateTime<'D>
m plus 401 long,java.time.temporal.TemporalUnit java.time.chrono.ChronoZonedDateTime<'D>
m query 1001 java.time.temporal.TemporalQuery<'R> 'R R
m range 1001 java.time.temporal.TemporalField java.time.temporal.ValueRange
m timeLineOrder 9  java.util.Comparator<java.time.chrono.ChronoZonedDateTime<?>>
m toEpochSecond 1001  long
m toInstant 1001  java.time.Instant
m toLocalDate 1001  'D
m toLocalDateTime 401  java.time.chrono.ChronoLocalDateTime<'D>
m toLocalTime 1001  java.time.LocalTime
m toString 401  String
m with 1001 java.time.temporal.TemporalAdjuster java.time.chrono.ChronoZonedDateTime<'D>
m with 401 java.time.temporal.TemporalField,long java.time.chrono.ChronoZonedDateTime<'D>
m withEarlierOffsetAtOverlap 401  java.time.chrono.ChronoZonedDateTime<'D>
m withLaterOffsetAtOverlap 401  java.time.chrono.ChronoZonedDateTime<'D>
m withZoneSameInstant 401 java.time.ZoneId java.time.chrono.ChronoZonedDateTime<'D>
m withZoneSameLocal 401 java.time.ZoneId java.time.chrono.ChronoZonedDateTime<'D>
#java.time.chrono.Chronology interface 401   Comparable<java.time.chrono.Chronology>
m compareTo 401 java.time.chrono.Chronology int
m date 1001 java.time.chrono.Era,int,int,int java.time.chrono.ChronoLocalDate
m date 401 int,int,int java.time.chrono.ChronoLocalDate
m date 401 java.time.temporal.TemporalAccessor java.time.chrono.ChronoLocalDate
m dateEpochDay 401 long java.time.chrono.ChronoLocalDate
m dateNow 1001  java.time.chrono.ChronoLocalDate
m dateNow 1001 java.time.Clock java.time.chrono.ChronoLocalDate
m dateNow 1001 java.time.ZoneId java.time.chrono.ChronoLocalDate
m dateYearDay 1001 java.time.chrono.Era,int,int java.time.chrono.ChronoLocalDate
m dateYearDay 401 int,int java.time.chrono.ChronoLocalDate
m epochSecond 1001 int,int,int,int,int,int,java.time.ZoneOffset long
m epochSecond 1001 java.time.chrono.Era,int,int,int,int,int,int,java.time.ZoneOffset long
m equals 401 Object boolean
m eraOf 401 int java.time.chrono.Era
m eras 401  java.util.List<java.time.chrono.Era>
m from 9 java.time.temporal.TemporalAccessor java.time.chrono.Chronology
m getAvailableChronologies 9  java.util.Set<java.time.chrono.Chronology>
m getCalendarType 401  String
m getDisplayName 1001 java.time.format.TextStyle,java.util.Locale String
m getId 401  String
m hashCode 401  int
m isLeapYear 401 long boolean
m localDateTime 1001 java.time.temporal.TemporalAccessor java.time.chrono.ChronoLocalDateTime<+java.time.chrono.ChronoLocalDate>
m of 9 String java.time.chrono.Chronology
m ofLocale 9 java.util.Locale java.time.chrono.Chronology
m period 1001 int,int,int java.time.chrono.ChronoPeriod
m prolepticYear 401 java.time.chrono.Era,int int
m range 401 java.time.temporal.ChronoField java.time.temporal.ValueRange
m resolveDate 401 java.util.Map<java.time.temporal.TemporalField,Long>,java.time.format.ResolverStyle java.time.chrono.ChronoLocalDate
m toString 401  String
m zonedDateTime 1001 java.time.Instant,java.time.ZoneId java.time.chrono.ChronoZonedDateTime<+java.time.chrono.ChronoLocalDate>
m zonedDateTime 1001 java.time.temporal.TemporalAccessor java.time.chrono.ChronoZonedDateTime<+java.time.chrono.ChronoLocalDate>
#java.time.chrono.Era interface 401   java.time.temporal.TemporalAccessor,java.time.temporal.TemporalAdjuster
m adjustInto 1001 java.time.temporal.Temporal java.time.temporal.Temporal
m get 1001 java.time.temporal.TemporalField int
m getDisplayName 1001 java.time.format.TextStyle,java.util.Locale String
m getLong 1001 java.time.temporal.TemporalField long
m getValue 401  int
m isSupported 1001 java.time.temporal.TemporalField boolean
m query 1001 java.time.temporal.TemporalQuery<'R> 'R R
m range 1001 java.time.temporal.TemporalField java.time.temporal.ValueRange
#java.time.chrono.HijrahChronology class 11  java.time.chrono.AbstractChronology java.io.Serializable
f INSTANCE 19 java.time.chrono.HijrahChronology
m date 1 int,int,int java.time.chrono.HijrahDate
m date 1 java.time.chrono.Era,int,int,int java.time.chrono.HijrahDate
m date 1 java.time.temporal.TemporalAccessor java.time.chrono.HijrahDate
m dateEpochDay 1 long java.time.chrono.HijrahDate
m dateNow 1  java.time.chrono.HijrahDate
m dateNow 1 java.time.Clock java.time.chrono.HijrahDate
m dateNow 1 java.time.ZoneId java.time.chrono.HijrahDate
m dateYearDay 1 int,int java.time.chrono.HijrahDate
m dateYearDay 1 java.time.chrono.Era,int,int java.time.chrono.HijrahDate
m eraOf 1 int java.time.chrono.HijrahEra
m eras 1  java.util.List<java.time.chrono.Era>
m getCalendarType 1  String
m getId 1  String
m isLeapYear 1 long boolean
m localDateTime 1 java.time.temporal.TemporalAccessor java.time.chrono.ChronoLocalDateTime<java.time.chrono.HijrahDate>
m prolepticYear 1 java.time.chrono.Era,int int
m range 1 java.time.temporal.ChronoField java.time.temporal.ValueRange
m resolveDate 1 java.util.Map<java.time.temporal.TemporalField,Long>,java.time.format.ResolverStyle java.time.chrono.HijrahDate
m zonedDateTime 1 java.time.Instant,java.time.ZoneId java.time.chrono.ChronoZonedDateTime<java.time.chrono.HijrahDate>
m zonedDateTime 1 java.time.temporal.TemporalAccessor java.time.chrono.ChronoZonedDateTime<java.time.chrono.HijrahDate>
#java.time.chrono.HijrahDate class 11  java.time.chrono.ChronoLocalDateImpl<java.time.chrono.HijrahDate> java.time.chrono.ChronoLocalDate,java.io.Serializable
m atTime 11 java.time.LocalTime java.time.chrono.ChronoLocalDateTime<java.time.chrono.HijrahDate>
m equals 1 Object boolean
m from 9 java.time.temporal.TemporalAccessor java.time.chrono.HijrahDate
m getChronology 1  java.time.chrono.HijrahChronology
m getEra 1  java.time.chrono.HijrahEra
m getLong 1 java.time.temporal.TemporalField long
m hashCode 1  int
m isLeapYear 1  boolean
m lengthOfMonth 1  int
m lengthOfYear 1  int
m minus 1 java.time.temporal.TemporalAmount java.time.chrono.HijrahDate
m minus 1 long,java.time.temporal.TemporalUnit java.time.chrono.HijrahDate
m now 9  java.time.chrono.HijrahDate
m now 9 java.time.Clock java.time.chrono.HijrahDate
m now 9 java.time.ZoneId java.time.chrono.HijrahDate
m of 9 int,int,int java.time.chrono.HijrahDate
m plus 1 java.time.temporal.TemporalAmount java.time.chrono.HijrahDate
m plus 1 long,java.time.temporal.TemporalUnit java.time.chrono.HijrahDate
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m toEpochDay 1  long
m until 1 java.time.chrono.ChronoLocalDate java.time.chrono.ChronoPeriod
m with 1 java.time.temporal.TemporalAdjuster java.time.chrono.HijrahDate
m with 1 java.time.temporal.TemporalField,long java.time.chrono.HijrahDate
m withVariant 1 java.time.chrono.HijrahChronology java.time.chrono.HijrahDate
#java.time.chrono.HijrahEra enum 11  Enum<java.time.chrono.HijrahEra> java.time.chrono.Era
m getDisplayName 1 java.time.format.TextStyle,java.util.Locale String
m getValue 1  int
m of 9 int java.time.chrono.HijrahEra
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m valueOf 9 String java.time.chrono.HijrahEra
m values 9  [java.time.chrono.HijrahEra
e AH
#java.time.chrono.IsoChronology class 11  java.time.chrono.AbstractChronology java.io.Serializable
f INSTANCE 19 java.time.chrono.IsoChronology
m date 1 int,int,int java.time.LocalDate
m date 1 java.time.chrono.Era,int,int,int java.time.LocalDate
m date 1 java.time.temporal.TemporalAccessor java.time.LocalDate
m dateEpochDay 1 long java.time.LocalDate
m dateNow 1  java.time.LocalDate
m dateNow 1 java.time.Clock java.time.LocalDate
m dateNow 1 java.time.ZoneId java.time.LocalDate
m dateYearDay 1 int,int java.time.LocalDate
m dateYearDay 1 java.time.chrono.Era,int,int java.time.LocalDate
m epochSecond 1 int,int,int,int,int,int,java.time.ZoneOffset long
m eraOf 1 int java.time.chrono.IsoEra
m eras 1  java.util.List<java.time.chrono.Era>
m getCalendarType 1  String
m getId 1  String
m isLeapYear 1 long boolean
m localDateTime 1 java.time.temporal.TemporalAccessor java.time.LocalDateTime
m period 1 int,int,int java.time.Period
m prolepticYear 1 java.time.chrono.Era,int int
m range 1 java.time.temporal.ChronoField java.time.temporal.ValueRange
m resolveDate 1 java.util.Map<java.time.temporal.TemporalField,Long>,java.time.format.ResolverStyle java.time.LocalDate
m zonedDateTime 1 java.time.Instant,java.time.ZoneId java.time.ZonedDateTime
m zonedDateTime 1 java.time.temporal.TemporalAccessor java.time.ZonedDateTime
#java.time.chrono.IsoEra enum 11  Enum<java.time.chrono.IsoEra> java.time.chrono.Era
m getValue 1  int
m of 9 int java.time.chrono.IsoEra
m valueOf 9 String java.time.chrono.IsoEra
m values 9  [java.time.chrono.IsoEra
e BCE
e CE
#java.time.chrono.JapaneseChronology class 11  java.time.chrono.AbstractChronology java.io.Serializable
f INSTANCE 19 java.time.chrono.JapaneseChronology
m date 1 int,int,int java.time.chrono.JapaneseDate
m date 1 java.time.chrono.Era,int,int,int java.time.chrono.JapaneseDate
m date 1 java.time.temporal.TemporalAccessor java.time.chrono.JapaneseDate
m dateEpochDay 1 long java.time.chrono.JapaneseDate
m dateNow 1  java.time.chrono.JapaneseDate
m dateNow 1 java.time.Clock java.time.chrono.JapaneseDate
m dateNow 1 java.time.ZoneId java.time.chrono.JapaneseDate
m dateYearDay 1 int,int java.time.chrono.JapaneseDate
m dateYearDay 1 java.time.chrono.Era,int,int java.time.chrono.JapaneseDate
m eraOf 1 int java.time.chrono.JapaneseEra
m eras 1  java.util.List<java.time.chrono.Era>
m getCalendarType 1  String
m getId 1  String
m isLeapYear 1 long boolean
m localDateTime 1 java.time.temporal.TemporalAccessor java.time.chrono.ChronoLocalDateTime<java.time.chrono.JapaneseDate>
m prolepticYear 1 java.time.chrono.Era,int int
m range 1 java.time.temporal.ChronoField java.time.temporal.ValueRange
m resolveDate 1 java.util.Map<java.time.temporal.TemporalField,Long>,java.time.format.ResolverStyle java.time.chrono.JapaneseDate
m zonedDateTime 1 java.time.Instant,java.time.ZoneId java.time.chrono.ChronoZonedDateTime<java.time.chrono.JapaneseDate>
m zonedDateTime 1 java.time.temporal.TemporalAccessor java.time.chrono.ChronoZonedDateTime<java.time.chrono.JapaneseDate>
#java.time.chrono.JapaneseDate class 11  java.time.chrono.ChronoLocalDateImpl<java.time.chrono.JapaneseDate> java.time.chrono.ChronoLocalDate,java.io.Serializable
m atTime 11 java.time.LocalTime java.time.chrono.ChronoLocalDateTime<java.time.chrono.JapaneseDate>
m equals 1 Object boolean
m from 9 java.time.temporal.TemporalAccessor java.time.chrono.JapaneseDate
m getChronology 1  java.time.chrono.JapaneseChronology
m getEra 1  java.time.chrono.JapaneseEra
m getLong 1 java.time.temporal.TemporalField long
m hashCode 1  int
m isSupported 1 java.time.temporal.TemporalField boolean
m lengthOfMonth 1  int
m lengthOfYear 1  int
m minus 1 java.time.temporal.TemporalAmount java.time.chrono.JapaneseDate
m minus 1 long,java.time.temporal.TemporalUnit java.time.chrono.JapaneseDate
m now 9  java.time.chrono.JapaneseDate
m now 9 java.time.Clock java.time.chrono.JapaneseDate
m now 9 java.time.ZoneId java.time.chrono.JapaneseDate
m of 9 int,int,int java.time.chrono.JapaneseDate
m of 9 java.time.chrono.JapaneseEra,int,int,int java.time.chrono.JapaneseDate
m plus 1 java.time.temporal.TemporalAmount java.time.chrono.JapaneseDate
m plus 1 long,java.time.temporal.TemporalUnit java.time.chrono.JapaneseDate
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m toEpochDay 1  long
m until 1 java.time.chrono.ChronoLocalDate java.time.chrono.ChronoPeriod
m with 1 java.time.temporal.TemporalAdjuster java.time.chrono.JapaneseDate
m with 1 java.time.temporal.TemporalField,long java.time.chrono.JapaneseDate
#java.time.chrono.JapaneseEra class 11  Object java.time.chrono.Era,java.io.Serializable
f HEISEI 19 java.time.chrono.JapaneseEra
f MEIJI 19 java.time.chrono.JapaneseEra
f REIWA 19 java.time.chrono.JapaneseEra
f SHOWA 19 java.time.chrono.JapaneseEra
f TAISHO 19 java.time.chrono.JapaneseEra
m getDisplayName 1 java.time.format.TextStyle,java.util.Locale String
m getValue 1  int
m of 9 int java.time.chrono.JapaneseEra
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m toString 1  String
m valueOf 9 String java.time.chrono.JapaneseEra
m values 9  [java.time.chrono.JapaneseEra
#java.time.chrono.MinguoChronology class 11  java.time.chrono.AbstractChronology java.io.Serializable
f INSTANCE 19 java.time.chrono.MinguoChronology
m date 1 int,int,int java.time.chrono.MinguoDate
m date 1 java.time.chrono.Era,int,int,int java.time.chrono.MinguoDate
m date 1 java.time.temporal.TemporalAccessor java.time.chrono.MinguoDate
m dateEpochDay 1 long java.time.chrono.MinguoDate
m dateNow 1  java.time.chrono.MinguoDate
m dateNow 1 java.time.Clock java.time.chrono.MinguoDate
m dateNow 1 java.time.ZoneId java.time.chrono.MinguoDate
m dateYearDay 1 int,int java.time.chrono.MinguoDate
m dateYearDay 1 java.time.chrono.Era,int,int java.time.chrono.MinguoDate
m eraOf 1 int java.time.chrono.MinguoEra
m eras 1  java.util.List<java.time.chrono.Era>
m getCalendarType 1  String
m getId 1  String
m isLeapYear 1 long boolean
m localDateTime 1 java.time.temporal.TemporalAccessor java.time.chrono.ChronoLocalDateTime<java.time.chrono.MinguoDate>
m prolepticYear 1 java.time.chrono.Era,int int
m range 1 java.time.temporal.ChronoField java.time.temporal.ValueRange
m resolveDate 1 java.util.Map<java.time.temporal.TemporalField,Long>,java.time.format.ResolverStyle java.time.chrono.MinguoDate
m zonedDateTime 1 java.time.Instant,java.time.ZoneId java.time.chrono.ChronoZonedDateTime<java.time.chrono.MinguoDate>
m zonedDateTime 1 java.time.temporal.TemporalAccessor java.time.chrono.ChronoZonedDateTime<java.time.chrono.MinguoDate>
#java.time.chrono.MinguoDate class 11  java.time.chrono.ChronoLocalDateImpl<java.time.chrono.MinguoDate> java.time.chrono.ChronoLocalDate,java.io.Serializable
m atTime 11 java.time.LocalTime java.time.chrono.ChronoLocalDateTime<java.time.chrono.MinguoDate>
m equals 1 Object boolean
m from 9 java.time.temporal.TemporalAccessor java.time.chrono.MinguoDate
m getChronology 1  java.time.chrono.MinguoChronology
m getEra 1  java.time.chrono.MinguoEra
m getLong 1 java.time.temporal.TemporalField long
m hashCode 1  int
m lengthOfMonth 1  int
m minus 1 java.time.temporal.TemporalAmount java.time.chrono.MinguoDate
m minus 1 long,java.time.temporal.TemporalUnit java.time.chrono.MinguoDate
m now 9  java.time.chrono.MinguoDate
m now 9 java.time.Clock java.time.chrono.MinguoDate
m now 9 java.time.ZoneId java.time.chrono.MinguoDate
m of 9 int,int,int java.time.chrono.MinguoDate
m plus 1 java.time.temporal.TemporalAmount java.time.chrono.MinguoDate
m plus 1 long,java.time.temporal.TemporalUnit java.time.chrono.MinguoDate
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m toEpochDay 1  long
m until 1 java.time.chrono.ChronoLocalDate java.time.chrono.ChronoPeriod
m with 1 java.time.temporal.TemporalAdjuster java.time.chrono.MinguoDate
m with 1 java.time.temporal.TemporalField,long java.time.chrono.MinguoDate
#java.time.chrono.MinguoEra enum 11  Enum<java.time.chrono.MinguoEra> java.time.chrono.Era
m getDisplayName 1 java.time.format.TextStyle,java.util.Locale String
m getValue 1  int
m of 9 int java.time.chrono.MinguoEra
m valueOf 9 String java.time.chrono.MinguoEra
m values 9  [java.time.chrono.MinguoEra
e BEFORE_ROC
e ROC
#java.time.chrono.ThaiBuddhistChronology class 11  java.time.chrono.AbstractChronology java.io.Serializable
f INSTANCE 19 java.time.chrono.ThaiBuddhistChronology
m date 1 int,int,int java.time.chrono.ThaiBuddhistDate
m date 1 java.time.chrono.Era,int,int,int java.time.chrono.ThaiBuddhistDate
m date 1 java.time.temporal.TemporalAccessor java.time.chrono.ThaiBuddhistDate
m dateEpochDay 1 long java.time.chrono.ThaiBuddhistDate
m dateNow 1  java.time.chrono.ThaiBuddhistDate
m dateNow 1 java.time.Clock java.time.chrono.ThaiBuddhistDate
m dateNow 1 java.time.ZoneId java.time.chrono.ThaiBuddhistDate
m dateYearDay 1 int,int java.time.chrono.ThaiBuddhistDate
m dateYearDay 1 java.time.chrono.Era,int,int java.time.chrono.ThaiBuddhistDate
m eraOf 1 int java.time.chrono.ThaiBuddhistEra
m eras 1  java.util.List<java.time.chrono.Era>
m getCalendarType 1  String
m getId 1  String
m isLeapYear 1 long boolean
m localDateTime 1 java.time.temporal.TemporalAccessor java.time.chrono.ChronoLocalDateTime<java.time.chrono.ThaiBuddhistDate>
m prolepticYear 1 java.time.chrono.Era,int int
m range 1 java.time.temporal.ChronoField java.time.temporal.ValueRange
m resolveDate 1 java.util.Map<java.time.temporal.TemporalField,Long>,java.time.format.ResolverStyle java.time.chrono.ThaiBuddhistDate
m zonedDateTime 1 java.time.Instant,java.time.ZoneId java.time.chrono.ChronoZonedDateTime<java.time.chrono.ThaiBuddhistDate>
m zonedDateTime 1 java.time.temporal.TemporalAccessor java.time.chrono.ChronoZonedDateTime<java.time.chrono.ThaiBuddhistDate>
#java.time.chrono.ThaiBuddhistDate class 11  java.time.chrono.ChronoLocalDateImpl<java.time.chrono.ThaiBuddhistDate> java.time.chrono.ChronoLocalDate,java.io.Serializable
m atTime 11 java.time.LocalTime java.time.chrono.ChronoLocalDateTime<java.time.chrono.ThaiBuddhistDate>
m equals 1 Object boolean
m from 9 java.time.temporal.TemporalAccessor java.time.chrono.ThaiBuddhistDate
m getChronology 1  java.time.chrono.ThaiBuddhistChronology
m getEra 1  java.time.chrono.ThaiBuddhistEra
m getLong 1 java.time.temporal.TemporalField long
m hashCode 1  int
m lengthOfMonth 1  int
m minus 1 java.time.temporal.TemporalAmount java.time.chrono.ThaiBuddhistDate
m minus 1 long,java.time.temporal.TemporalUnit java.time.chrono.ThaiBuddhistDate
m now 9  java.time.chrono.ThaiBuddhistDate
m now 9 java.time.Clock java.time.chrono.ThaiBuddhistDate
m now 9 java.time.ZoneId java.time.chrono.ThaiBuddhistDate
m of 9 int,int,int java.time.chrono.ThaiBuddhistDate
m plus 1 java.time.temporal.TemporalAmount java.time.chrono.ThaiBuddhistDate
m plus 1 long,java.time.temporal.TemporalUnit java.time.chrono.ThaiBuddhistDate
m range 1 java.time.temporal.TemporalField java.time.temporal.ValueRange
m toEpochDay 1  long
m until 1 java.time.chrono.ChronoLocalDate java.time.chrono.ChronoPeriod
m with 1 java.time.temporal.TemporalAdjuster java.time.chrono.ThaiBuddhistDate
m with 1 java.time.temporal.TemporalField,long java.time.chrono.ThaiBuddhistDate
#java.time.chrono.ThaiBuddhistEra enum 11  Enum<java.time.chrono.ThaiBuddhistEra> java.time.chrono.Era
m getDisplayName 1 java.time.format.TextStyle,java.util.Locale String
m getValue 1  int
m of 9 int java.time.chrono.ThaiBuddhistEra
m valueOf 9 String java.time.chrono.ThaiBuddhistEra
m values 9  [java.time.chrono.ThaiBuddhistEra
e BEFORE_BE
e BE
#java.time.format.DateTimeFormatter class 11  Object
f BASIC_ISO_DATE 19 java.time.format.DateTimeFormatter
f ISO_DATE 19 java.time.format.DateTimeFormatter
f ISO_DATE_TIME 19 java.time.format.DateTimeFormatter
f ISO_INSTANT 19 java.time.format.DateTimeFormatter
f ISO_LOCAL_DATE 19 java.time.format.DateTimeFormatter
f ISO_LOCAL_DATE_TIME 19 java.time.format.DateTimeFormatter
f ISO_LOCAL_TIME 19 java.time.format.DateTimeFormatter
f ISO_OFFSET_DATE 19 java.time.format.DateTimeFormatter
f ISO_OFFSET_DATE_TIME 19 java.time.format.DateTimeFormatter
f ISO_OFFSET_TIME 19 java.time.format.DateTimeFormatter
f ISO_ORDINAL_DATE 19 java.time.format.DateTimeFormatter
f ISO_TIME 19 java.time.format.DateTimeFormatter
f ISO_WEEK_DATE 19 java.time.format.DateTimeFormatter
f ISO_ZONED_DATE_TIME 19 java.time.format.DateTimeFormatter
f RFC_1123_DATE_TIME 19 java.time.format.DateTimeFormatter
m format 1 java.time.temporal.TemporalAccessor String
m formatTo 1 java.time.temporal.TemporalAccessor,Appendable void
m getChronology 1  java.time.chrono.Chronology
m getDecimalStyle 1  java.time.format.DecimalStyle
m getLocale 1  java.util.Locale
m getResolverFields 1  java.util.Set<java.time.temporal.TemporalField>
m getResolverStyle 1  java.time.format.ResolverStyle
m getZone 1  java.time.ZoneId
m localizedBy 1 java.util.Locale java.time.format.DateTimeFormatter
m ofLocalizedDate 9 java.time.format.FormatStyle java.time.format.DateTimeFormatter
m ofLocalizedDateTime 9 java.time.format.FormatStyle java.time.format.DateTimeFormatter
m ofLocalizedDateTime 9 java.time.format.FormatStyle,java.time.format.FormatStyle java.time.format.DateTimeFormatter
m ofLocalizedTime 9 java.time.format.FormatStyle java.time.format.DateTimeFormatter
m ofPattern 9 String java.time.format.DateTimeFormatter
m ofPattern 9 String,java.util.Locale java.time.format.DateTimeFormatter
m parse 1 CharSequence java.time.temporal.TemporalAccessor
m parse 1 CharSequence,java.text.ParsePosition java.time.temporal.TemporalAccessor
m parse 1 CharSequence,java.time.temporal.TemporalQuery<'T> 'T T
m parseUnresolved 1 CharSequence,java.text.ParsePosition java.time.temporal.TemporalAccessor
m parsedExcessDays 19  java.time.temporal.TemporalQuery<java.time.Period>
m parsedLeapSecond 19  java.time.temporal.TemporalQuery<Boolean>
m toFormat 1  java.text.Format
m toFormat 1 java.time.temporal.TemporalQuery<?> java.text.Format
m toString 1  String
m withChronology 1 java.time.chrono.Chronology java.time.format.DateTimeFormatter
m withDecimalStyle 1 java.time.format.DecimalStyle java.time.format.DateTimeFormatter
m withLocale 1 java.util.Locale java.time.format.DateTimeFormatter
m withResolverFields 1 java.util.Set<java.time.temporal.TemporalField> java.time.format.DateTimeFormatter
m withResolverStyle 1 java.time.format.ResolverStyle java.time.format.DateTimeFormatter
m withZone 1 java.time.ZoneId java.time.format.DateTimeFormatter
v parseBest 1 CharSequence,[java.time.temporal.TemporalQuery<?> java.time.temporal.TemporalAccessor
v withResolverFields 1 [java.time.temporal.TemporalField java.time.format.DateTimeFormatter
#java.time.format.DateTimeFormatterBuilder class 11  Object
m <init> 1  void
m append 1 java.time.format.DateTimeFormatter java.time.format.DateTimeFormatterBuilder
m appendChronologyId 1  java.time.format.DateTimeFormatterBuilder
m appendChronologyText 1 java.time.format.TextStyle java.time.format.DateTimeFormatterBuilder
m appendDayPeriodText 1 java.time.format.TextStyle java.time.format.DateTimeFormatterBuilder
m appendFraction 1 java.time.temporal.TemporalField,int,int,boolean java.time.format.DateTimeFormatterBuilder
m appendGenericZoneText 1 java.time.format.TextStyle java.time.format.DateTimeFormatterBuilder
m appendGenericZoneText 1 java.time.format.TextStyle,java.util.Set<java.time.ZoneId> java.time.format.DateTimeFormatterBuilder
m appendInstant 1  java.time.format.DateTimeFormatterBuilder
m appendInstant 1 int java.time.format.DateTimeFormatterBuilder
m appendLiteral 1 String java.time.format.DateTimeFormatterBuilder
m appendLiteral 1 char java.time.format.DateTimeFormatterBuilder
m appendLocalized 1 java.time.format.FormatStyle,java.time.format.FormatStyle java.time.format.DateTimeFormatterBuilder
m appendLocalizedOffset 1 java.time.format.TextStyle java.time.format.DateTimeFormatterBuilder
m appendOffset 1 String,String java.time.format.DateTimeFormatterBuilder
m appendOffsetId 1  java.time.format.DateTimeFormatterBuilder
m appendOptional 1 java.time.format.DateTimeFormatter java.time.format.DateTimeFormatterBuilder
m appendPattern 1 String java.time.format.DateTimeFormatterBuilder
m appendText 1 java.time.temporal.TemporalField java.time.format.DateTimeFormatterBuilder
m appendText 1 java.time.temporal.TemporalField,java.time.format.TextStyle java.time.format.DateTimeFormatterBuilder
m appendText 1 java.time.temporal.TemporalField,java.util.Map<Long,String> java.time.format.DateTimeFormatterBuilder
m appendValue 1 java.time.temporal.TemporalField java.time.format.DateTimeFormatterBuilder
m appendValue 1 java.time.temporal.TemporalField,int java.time.format.DateTimeFormatterBuilder
m appendValue 1 java.time.temporal.TemporalField,int,int,java.time.format.SignStyle java.time.format.DateTimeFormatterBuilder
m appendValueReduced 1 java.time.temporal.TemporalField,int,int,int java.time.format.DateTimeFormatterBuilder
m appendValueReduced 1 java.time.temporal.TemporalField,int,int,java.time.chrono.ChronoLocalDate java.time.format.DateTimeFormatterBuilder
m appendZoneId 1  java.time.format.DateTimeFormatterBuilder
m appendZoneOrOffsetId 1  java.time.format.DateTimeFormatterBuilder
m appendZoneRegionId 1  java.time.format.DateTimeFormatterBuilder
m appendZoneText 1 java.time.format.TextStyle java.time.format.DateTimeFormatterBuilder
m appendZoneText 1 java.time.format.TextStyle,java.util.Set<java.time.ZoneId> java.time.format.DateTimeFormatterBuilder
m getLocalizedDateTimePattern 9 java.time.format.FormatStyle,java.time.format.FormatStyle,java.time.chrono.Chronology,java.util.Locale String
m optionalEnd 1  java.time.format.DateTimeFormatterBuilder
m optionalStart 1  java.time.format.DateTimeFormatterBuilder
m padNext 1 int java.time.format.DateTimeFormatterBuilder
m padNext 1 int,char java.time.format.DateTimeFormatterBuilder
m parseCaseInsensitive 1  java.time.format.DateTimeFormatterBuilder
m parseCaseSensitive 1  java.time.format.DateTimeFormatterBuilder
m parseDefaulting 1 java.time.temporal.TemporalField,long java.time.format.DateTimeFormatterBuilder
m parseLenient 1  java.time.format.DateTimeFormatterBuilder
m parseStrict 1  java.time.format.DateTimeFormatterBuilder
m toFormatter 1  java.time.format.DateTimeFormatter
m toFormatter 1 java.util.Locale java.time.format.DateTimeFormatter
#java.time.format.DateTimeParseException class 1  java.time.DateTimeException
m <init> 1 String,CharSequence,int void
m <init> 1 String,CharSequence,int,Throwable void
m getErrorIndex 1  int
m getParsedString 1  String
#java.time.format.DecimalStyle class 11  Object
f STANDARD 19 java.time.format.DecimalStyle
m equals 1 Object boolean
m getAvailableLocales 9  java.util.Set<java.util.Locale>
m getDecimalSeparator 1  char
m getNegativeSign 1  char
m getPositiveSign 1  char
m getZeroDigit 1  char
m hashCode 1  int
m of 9 java.util.Locale java.time.format.DecimalStyle
m ofDefaultLocale 9  java.time.format.DecimalStyle
m toString 1  String
m withDecimalSeparator 1 char java.time.format.DecimalStyle
m withNegativeSign 1 char java.time.format.DecimalStyle
m withPositiveSign 1 char java.time.format.DecimalStyle
m withZeroDigit 1 char java.time.format.DecimalStyle
#java.time.format.FormatStyle enum 11  Enum<java.time.format.FormatStyle>
m valueOf 9 String java.time.format.FormatStyle
m values 9  [java.time.format.FormatStyle
e FULL
e LONG
e MEDIUM
e SHORT
#java.time.format.ResolverStyle enum 11  Enum<java.time.format.ResolverStyle>
m valueOf 9 String java.time.format.ResolverStyle
m values 9  [java.time.format.ResolverStyle
e STRICT
e SMART
e LENIENT
#java.time.format.SignStyle enum 11  Enum<java.time.format.SignStyle>
m valueOf 9 String java.time.format.SignStyle
m values 9  [java.time.format.SignStyle
e NORMAL
e ALWAYS
e NEVER
e NOT_NEGATIVE
e EXCEEDS_PAD
#java.time.format.TextStyle enum 11  Enum<java.time.format.TextStyle>
m asNormal 1  java.time.format.TextStyle
m asStandalone 1  java.time.format.TextStyle
m isStandalone 1  boolean
m valueOf 9 String java.time.format.TextStyle
m values 9  [java.time.format.TextStyle
e FULL
e FULL_STANDALONE
e SHORT
e SHORT_STANDALONE
e NARROW
e NARROW_STANDALONE
#java.time.temporal.ChronoField enum 11  Enum<java.time.temporal.ChronoField> java.time.temporal.TemporalField
m adjustInto 1 'R,long 'R R:java.time.temporal.Temporal
m checkValidIntValue 1 long int
m checkValidValue 1 long long
m getBaseUnit 1  java.time.temporal.TemporalUnit
m getDisplayName 1 java.util.Locale String
m getFrom 1 java.time.temporal.TemporalAccessor long
m getRangeUnit 1  java.time.temporal.TemporalUnit
m isDateBased 1  boolean
m isSupportedBy 1 java.time.temporal.TemporalAccessor boolean
m isTimeBased 1  boolean
m range 1  java.time.temporal.ValueRange
m rangeRefinedBy 1 java.time.temporal.TemporalAccessor java.time.temporal.ValueRange
m toString 1  String
m valueOf 9 String java.time.temporal.ChronoField
m values 9  [java.time.temporal.ChronoField
e NANO_OF_SECOND
e NANO_OF_DAY
e MICRO_OF_SECOND
e MICRO_OF_DAY
e MILLI_OF_SECOND
e MILLI_OF_DAY
e SECOND_OF_MINUTE
e SECOND_OF_DAY
e MINUTE_OF_HOUR
e MINUTE_OF_DAY
e HOUR_OF_AMPM
e CLOCK_HOUR_OF_AMPM
e HOUR_OF_DAY
e CLOCK_HOUR_OF_DAY
e AMPM_OF_DAY
e DAY_OF_WEEK
e ALIGNED_DAY_OF_WEEK_IN_MONTH
e ALIGNED_DAY_OF_WEEK_IN_YEAR
e DAY_OF_MONTH
e DAY_OF_YEAR
e EPOCH_DAY
e ALIGNED_WEEK_OF_MONTH
e ALIGNED_WEEK_OF_YEAR
e MONTH_OF_YEAR
e PROLEPTIC_MONTH
e YEAR_OF_ERA
e YEAR
e ERA
e INSTANT_SECONDS
e OFFSET_SECONDS
#java.time.temporal.ChronoUnit enum 11  Enum<java.time.temporal.ChronoUnit> java.time.temporal.TemporalUnit
m addTo 1 'R,long 'R R:java.time.temporal.Temporal
m between 1 java.time.temporal.Temporal,java.time.temporal.Temporal long
m getDuration 1  java.time.Duration
m isDateBased 1  boolean
m isDurationEstimated 1  boolean
m isSupportedBy 1 java.time.temporal.Temporal boolean
m isTimeBased 1  boolean
m toString 1  String
m valueOf 9 String java.time.temporal.ChronoUnit
m values 9  [java.time.temporal.ChronoUnit
e NANOS
e MICROS
e MILLIS
e SECONDS
e MINUTES
e HOURS
e HALF_DAYS
e DAYS
e WEEKS
e MONTHS
e YEARS
e DECADES
e CENTURIES
e MILLENNIA
e ERAS
e FOREVER
#java.time.temporal.IsoFields class 11  Object
f DAY_OF_QUARTER 19 java.time.temporal.TemporalField
f QUARTER_OF_YEAR 19 java.time.temporal.TemporalField
f QUARTER_YEARS 19 java.time.temporal.TemporalUnit
f WEEK_BASED_YEAR 19 java.time.temporal.TemporalField
f WEEK_BASED_YEARS 19 java.time.temporal.TemporalUnit
f WEEK_OF_WEEK_BASED_YEAR 19 java.time.temporal.TemporalField
#java.time.temporal.JulianFields class 11  Object
f JULIAN_DAY 19 java.time.temporal.TemporalField
f MODIFIED_JULIAN_DAY 19 java.time.temporal.TemporalField
f RATA_DIE 19 java.time.temporal.TemporalField
#java.time.temporal.Temporal interface 401   java.time.temporal.TemporalAccessor
m isSupported 401 java.time.temporal.TemporalUnit boolean
m minus 1001 java.time.temporal.TemporalAmount java.time.temporal.Temporal
m minus 1001 long,java.time.temporal.TemporalUnit java.time.temporal.Temporal
m plus 1001 java.time.temporal.TemporalAmount java.time.temporal.Temporal
m plus 401 long,java.time.temporal.TemporalUnit java.time.temporal.Temporal
m until 401 java.time.temporal.Temporal,java.time.temporal.TemporalUnit long
m with 1001 java.time.temporal.TemporalAdjuster java.time.temporal.Temporal
m with 401 java.time.temporal.TemporalField,long java.time.temporal.Temporal
#java.time.temporal.TemporalAccessor interface 401
m get 1001 java.time.temporal.TemporalField int
m getLong 401 java.time.temporal.TemporalField long
m isSupported 401 java.time.temporal.TemporalField boolean
m query 1001 java.time.temporal.TemporalQuery<'R> 'R R
m range 1001 java.time.temporal.TemporalField java.time.temporal.ValueRange
#java.time.temporal.TemporalAdjuster interface 401
m adjustInto 401 java.time.temporal.Temporal java.time.temporal.Temporal
#java.time.temporal.TemporalAdjusters class 11  Object
m dayOfWeekInMonth 9 int,java.time.DayOfWeek java.time.temporal.TemporalAdjuster
m firstDayOfMonth 9  java.time.temporal.TemporalAdjuster
m firstDayOfNextMonth 9  java.time.temporal.TemporalAdjuster
m firstDayOfNextYear 9  java.time.temporal.TemporalAdjuster
m firstDayOfYear 9  java.time.temporal.TemporalAdjuster
m firstInMonth 9 java.time.DayOfWeek java.time.temporal.TemporalAdjuster
m lastDayOfMonth 9  java.time.temporal.TemporalAdjuster
m lastDayOfYear 9  java.time.temporal.TemporalAdjuster
m lastInMonth 9 java.time.DayOfWeek java.time.temporal.TemporalAdjuster
m next 9 java.time.DayOfWeek java.time.temporal.TemporalAdjuster
m nextOrSame 9 java.time.DayOfWeek java.time.temporal.TemporalAdjuster
m ofDateAdjuster 9 java.util.function.UnaryOperator<java.time.LocalDate> java.time.temporal.TemporalAdjuster
m previous 9 java.time.DayOfWeek java.time.temporal.TemporalAdjuster
m previousOrSame 9 java.time.DayOfWeek java.time.temporal.TemporalAdjuster
#java.time.temporal.TemporalAmount interface 401
m addTo 401 java.time.temporal.Temporal java.time.temporal.Temporal
m get 401 java.time.temporal.TemporalUnit long
m getUnits 401  java.util.List<java.time.temporal.TemporalUnit>
m subtractFrom 401 java.time.temporal.Temporal java.time.temporal.Temporal
#java.time.temporal.TemporalField interface 401
m adjustInto 401 'R,long 'R R:java.time.temporal.Temporal
m getBaseUnit 401  java.time.temporal.TemporalUnit
m getDisplayName 1001 java.util.Locale String
m getFrom 401 java.time.temporal.TemporalAccessor long
m getRangeUnit 401  java.time.temporal.TemporalUnit
m isDateBased 401  boolean
m isSupportedBy 401 java.time.temporal.TemporalAccessor boolean
m isTimeBased 401  boolean
m range 401  java.time.temporal.ValueRange
m rangeRefinedBy 401 java.time.temporal.TemporalAccessor java.time.temporal.ValueRange
m resolve 1001 java.util.Map<java.time.temporal.TemporalField,Long>,java.time.temporal.TemporalAccessor,java.time.format.ResolverStyle java.time.temporal.TemporalAccessor
m toString 401  String
#java.time.temporal.TemporalQueries class 11  Object
m chronology 9  java.time.temporal.TemporalQuery<java.time.chrono.Chronology>
m localDate 9  java.time.temporal.TemporalQuery<java.time.LocalDate>
m localTime 9  java.time.temporal.TemporalQuery<java.time.LocalTime>
m offset 9  java.time.temporal.TemporalQuery<java.time.ZoneOffset>
m precision 9  java.time.temporal.TemporalQuery<java.time.temporal.TemporalUnit>
m zone 9  java.time.temporal.TemporalQuery<java.time.ZoneId>
m zoneId 9  java.time.temporal.TemporalQuery<java.time.ZoneId>
#java.time.temporal.TemporalQuery interface 401 R
m queryFrom 401 java.time.temporal.TemporalAccessor 'R
#java.time.temporal.TemporalUnit interface 401
m addTo 401 'R,long 'R R:java.time.temporal.Temporal
m between 401 java.time.temporal.Temporal,java.time.temporal.Temporal long
m getDuration 401  java.time.Duration
m isDateBased 401  boolean
m isDurationEstimated 401  boolean
m isSupportedBy 1001 java.time.temporal.Temporal boolean
m isTimeBased 401  boolean
m toString 401  String
#java.time.temporal.UnsupportedTemporalTypeException class 1  java.time.DateTimeException
m <init> 1 String void
m <init> 1 String,Throwable void
#java.time.temporal.ValueRange class 11  Object java.io.Serializable
m checkValidIntValue 1 long,java.time.temporal.TemporalField int
m checkValidValue 1 long,java.time.temporal.TemporalField long
m equals 1 Object boolean
m getLargestMinimum 1  long
m getMaximum 1  long
m getMinimum 1  long
m getSmallestMaximum 1  long
m hashCode 1  int
m isFixed 1  boolean
m isIntValue 1  boolean
m isValidIntValue 1 long boolean
m isValidValue 1 long boolean
m of 9 long,long java.time.temporal.ValueRange
m of 9 long,long,long java.time.temporal.ValueRange
m of 9 long,long,long,long java.time.temporal.ValueRange
m toString 1  String
#java.time.temporal.WeekFields class 11  Object java.io.Serializable
f ISO 19 java.time.temporal.WeekFields
f SUNDAY_START 19 java.time.temporal.WeekFields
f WEEK_BASED_YEARS 19 java.time.temporal.TemporalUnit
m dayOfWeek 1  java.time.temporal.TemporalField
m equals 1 Object boolean
m getFirstDayOfWeek 1  java.time.DayOfWeek
m getMinimalDaysInFirstWeek 1  int
m hashCode 1  int
m of 9 java.time.DayOfWeek,int java.time.temporal.WeekFields
m of 9 java.util.Locale java.time.temporal.WeekFields
m toString 1  String
m weekBasedYear 1  java.time.temporal.TemporalField
m weekOfMonth 1  java.time.temporal.TemporalField
m weekOfWeekBasedYear 1  java.time.temporal.TemporalField
m weekOfYear 1  java.time.temporal.TemporalField
#java.time.zone.ZoneOffsetTransition class 11  Object Comparable<java.time.zone.ZoneOffsetTransition>,java.io.Serializable
m compareTo 1 java.time.zone.ZoneOffsetTransition int
m equals 1 Object boolean
m getDateTimeAfter 1  java.time.LocalDateTime
m getDateTimeBefore 1  java.time.LocalDateTime
m getDuration 1  java.time.Duration
m getInstant 1  java.time.Instant
m getOffsetAfter 1  java.time.ZoneOffset
m getOffsetBefore 1  java.time.ZoneOffset
m hashCode 1  int
m isGap 1  boolean
m isOverlap 1  boolean
m isValidOffset 1 java.time.ZoneOffset boolean
m of 9 java.time.LocalDateTime,java.time.ZoneOffset,java.time.ZoneOffset java.time.zone.ZoneOffsetTransition
m toEpochSecond 1  long
m toString 1  String
#java.time.zone.ZoneOffsetTransitionRule class 11  Object java.io.Serializable
c TimeDefinition
m createTransition 1 int java.time.zone.ZoneOffsetTransition
m equals 1 Object boolean
m getDayOfMonthIndicator 1  int
m getDayOfWeek 1  java.time.DayOfWeek
m getLocalTime 1  java.time.LocalTime
m getMonth 1  java.time.Month
m getOffsetAfter 1  java.time.ZoneOffset
m getOffsetBefore 1  java.time.ZoneOffset
m getStandardOffset 1  java.time.ZoneOffset
m getTimeDefinition 1  java.time.zone.ZoneOffsetTransitionRule$TimeDefinition
m hashCode 1  int
m isMidnightEndOfDay 1  boolean
m of 9 java.time.Month,int,java.time.DayOfWeek,java.time.LocalTime,boolean,java.time.zone.ZoneOffsetTransitionRule$TimeDefinition,java.time.ZoneOffset,java.time.ZoneOffset,java.time.ZoneOffset java.time.zone.ZoneOffsetTransitionRule
m toString 1  String
#java.time.zone.ZoneOffsetTransitionRule$TimeDefinition enum 19  Enum<java.time.zone.ZoneOffsetTransitionRule$TimeDefinition>
m createDateTime 1 java.time.LocalDateTime,java.time.ZoneOffset,java.time.ZoneOffset java.time.LocalDateTime
m valueOf 9 String java.time.zone.ZoneOffsetTransitionRule$TimeDefinition
m values 9  [java.time.zone.ZoneOffsetTransitionRule$TimeDefinition
e UTC
e WALL
e STANDARD
#java.time.zone.ZoneRules class 11  Object java.io.Serializable
m equals 1 Object boolean
m getDaylightSavings 1 java.time.Instant java.time.Duration
m getOffset 1 java.time.Instant java.time.ZoneOffset
m getOffset 1 java.time.LocalDateTime java.time.ZoneOffset
m getStandardOffset 1 java.time.Instant java.time.ZoneOffset
m getTransition 1 java.time.LocalDateTime java.time.zone.ZoneOffsetTransition
m getTransitionRules 1  java.util.List<java.time.zone.ZoneOffsetTransitionRule>
m getTransitions 1  java.util.List<java.time.zone.ZoneOffsetTransition>
m getValidOffsets 1 java.time.LocalDateTime java.util.List<java.time.ZoneOffset>
m hashCode 1  int
m isDaylightSavings 1 java.time.Instant boolean
m isFixedOffset 1  boolean
m isValidOffset 1 java.time.LocalDateTime,java.time.ZoneOffset boolean
m nextTransition 1 java.time.Instant java.time.zone.ZoneOffsetTransition
m of 9 java.time.ZoneOffset java.time.zone.ZoneRules
m of 9 java.time.ZoneOffset,java.time.ZoneOffset,java.util.List<java.time.zone.ZoneOffsetTransition>,java.util.List<java.time.zone.ZoneOffsetTransition>,java.util.List<java.time.zone.ZoneOffsetTransitionRule> java.time.zone.ZoneRules
m previousTransition 1 java.time.Instant java.time.zone.ZoneOffsetTransition
m toString 1  String
#java.time.zone.ZoneRulesException class 1  java.time.DateTimeException
m <init> 1 String void
m <init> 1 String,Throwable void
#java.time.zone.ZoneRulesProvider class 401  Object
m <init> 4  void
m getAvailableZoneIds 9  java.util.Set<String>
m getRules 9 String,boolean java.time.zone.ZoneRules
m getVersions 9 String java.util.NavigableMap<String,java.time.zone.ZoneRules>
m provideRefresh 4  boolean
m provideRules 404 String,boolean java.time.zone.ZoneRules
m provideVersions 404 String java.util.NavigableMap<String,java.time.zone.ZoneRules>
m provideZoneIds 404  java.util.Set<String>
m refresh 9  boolean
m registerProvider 9 java.time.zone.ZoneRulesProvider void
#java.util.AbstractCollection class 401 E Object java.util.Collection<'E>
m <init> 4  void
m add 1 'E boolean
m addAll 1 java.util.Collection<+'E> boolean
m clear 1  void
m contains 1 Object boolean
m containsAll 1 java.util.Collection<?> boolean
m isEmpty 1  boolean
m iterator 401  java.util.Iterator<'E>
m remove 1 Object boolean
m removeAll 1 java.util.Collection<?> boolean
m retainAll 1 java.util.Collection<?> boolean
m size 401  int
m toArray 1  [Object
m toArray 1 ['T ['T T
m toString 1  String
#java.util.AbstractList class 401 E java.util.AbstractCollection<'E> java.util.List<'E>
f modCount 84 int
m <init> 4  void
m add 1 'E boolean
m add 1 int,'E void
m addAll 1 int,java.util.Collection<+'E> boolean
m clear 1  void
m equals 1 Object boolean
m get 401 int 'E
m hashCode 1  int
m indexOf 1 Object int
m iterator 1  java.util.Iterator<'E>
m lastIndexOf 1 Object int
m listIterator 1  java.util.ListIterator<'E>
m listIterator 1 int java.util.ListIterator<'E>
m remove 1 int 'E
m removeRange 4 int,int void
m set 1 int,'E 'E
m subList 1 int,int java.util.List<'E>
#java.util.AbstractMap class 401 K;V Object java.util.Map<'K,'V>
c SimpleEntry
c SimpleImmutableEntry
m <init> 4  void
m clear 1  void
m clone 4  Object  CloneNotSupportedException
m containsKey 1 Object boolean
m containsValue 1 Object boolean
m entrySet 401  java.util.Set<java.util.Map$Entry<'K,'V>>
m equals 1 Object boolean
m get 1 Object 'V
m hashCode 1  int
m isEmpty 1  boolean
m keySet 1  java.util.Set<'K>
m put 1 'K,'V 'V
m putAll 1 java.util.Map<+'K,+'V> void
m remove 1 Object 'V
m size 1  int
m toString 1  String
m values 1  java.util.Collection<'V>
#java.util.AbstractMap$SimpleEntry class 9 K;V Object java.util.Map$Entry<'K,'V>,java.io.Serializable
m <init> 1 'K,'V void
m <init> 1 java.util.Map$Entry<+'K,+'V> void
m equals 1 Object boolean
m getKey 1  'K
m getValue 1  'V
m hashCode 1  int
m setValue 1 'V 'V
m toString 1  String
#java.util.AbstractMap$SimpleImmutableEntry class 9 K;V Object java.util.Map$Entry<'K,'V>,java.io.Serializable
m <init> 1 'K,'V void
m <init> 1 java.util.Map$Entry<+'K,+'V> void
m equals 1 Object boolean
m getKey 1  'K
m getValue 1  'V
m hashCode 1  int
m setValue 1 'V 'V
m toString 1  String
#java.util.AbstractQueue class 401 E java.util.AbstractCollection<'E> java.util.Queue<'E>
m <init> 4  void
m add 1 'E boolean
m addAll 1 java.util.Collection<+'E> boolean
m clear 1  void
m element 1  'E
m remove 1  'E
#java.util.AbstractSequentialList class 401 E java.util.AbstractList<'E>
m <init> 4  void
m add 1 int,'E void
m addAll 1 int,java.util.Collection<+'E> boolean
m get 1 int 'E
m iterator 1  java.util.Iterator<'E>
m listIterator 401 int java.util.ListIterator<'E>
m remove 1 int 'E
m set 1 int,'E 'E
#java.util.AbstractSet class 401 E java.util.AbstractCollection<'E> java.util.Set<'E>
m <init> 4  void
m equals 1 Object boolean
m hashCode 1  int
m removeAll 1 java.util.Collection<?> boolean
#java.util.ArrayDeque class 1 E java.util.AbstractCollection<'E> java.util.Deque<'E>,Cloneable,java.io.Serializable
m <init> 1  void
m <init> 1 int void
m <init> 1 java.util.Collection<+'E> void
m add 1 'E boolean
m addAll 1 java.util.Collection<+'E> boolean
m addFirst 1 'E void
m addLast 1 'E void
m clear 1  void
m clone 1  java.util.ArrayDeque<'E>
m contains 1 Object boolean
m descendingIterator 1  java.util.Iterator<'E>
m element 1  'E
m forEach 1 java.util.function.Consumer<-'E> void
m getFirst 1  'E
m getLast 1  'E
m isEmpty 1  boolean
m iterator 1  java.util.Iterator<'E>
m offer 1 'E boolean
m offerFirst 1 'E boolean
m offerLast 1 'E boolean
m peek 1  'E
m peekFirst 1  'E
m peekLast 1  'E
m poll 1  'E
m pollFirst 1  'E
m pollLast 1  'E
m pop 1  'E
m push 1 'E void
m remove 1  'E
m remove 1 Object boolean
m removeAll 1 java.util.Collection<?> boolean
m removeFirst 1  'E
m removeFirstOccurrence 1 Object boolean
m removeIf 1 java.util.function.Predicate<-'E> boolean
m removeLast 1  'E
m removeLastOccurrence 1 Object boolean
m retainAll 1 java.util.Collection<?> boolean
m size 1  int
m spliterator 1  java.util.Spliterator<'E>
m toArray 1  [Object
m toArray 1 ['T ['T T
#java.util.ArrayList class 1 E java.util.AbstractList<'E> java.util.List<'E>,java.util.RandomAccess,Cloneable,java.io.Serializable
m <init> 1  void
m <init> 1 int void
m <init> 1 java.util.Collection<+'E> void
m add 1 'E boolean
m add 1 int,'E void
m addAll 1 int,java.util.Collection<+'E> boolean
m addAll 1 java.util.Collection<+'E> boolean
m clear 1  void
m clone 1  Object
m contains 1 Object boolean
m ensureCapacity 1 int void
m equals 1 Object boolean
m forEach 1 java.util.function.Consumer<-'E> void
m get 1 int 'E
m hashCode 1  int
m indexOf 1 Object int
m isEmpty 1  boolean
m iterator 1  java.util.Iterator<'E>
m lastIndexOf 1 Object int
m listIterator 1  java.util.ListIterator<'E>
m listIterator 1 int java.util.ListIterator<'E>
m remove 1 Object boolean
m remove 1 int 'E
m removeAll 1 java.util.Collection<?> boolean
m removeIf 1 java.util.function.Predicate<-'E> boolean
m removeRange 4 int,int void
m replaceAll 1 java.util.function.UnaryOperator<'E> void
m retainAll 1 java.util.Collection<?> boolean
m set 1 int,'E 'E
m size 1  int
m sort 1 java.util.Comparator<-'E> void
m spliterator 1  java.util.Spliterator<'E>
m subList 1 int,int java.util.List<'E>
m toArray 1  [Object
m toArray 1 ['T ['T T
m trimToSize 1  void
#java.util.Arrays class 1  Object
m binarySearch 9 ['T,'T,java.util.Comparator<-'T> int T
m binarySearch 9 ['T,int,int,'T,java.util.Comparator<-'T> int T
m binarySearch 9 [Object,Object int
m binarySearch 9 [Object,int,int,Object int
m binarySearch 9 [byte,byte int
m binarySearch 9 [byte,int,int,byte int
m binarySearch 9 [char,char int
m binarySearch 9 [char,int,int,char int
m binarySearch 9 [double,double int
m binarySearch 9 [double,int,int,double int
m binarySearch 9 [float,float int
m binarySearch 9 [float,int,int,float int
m binarySearch 9 [int,int int
m binarySearch 9 [int,int,int,int int
m binarySearch 9 [long,int,int,long int
m binarySearch 9 [long,long int
m binarySearch 9 [short,int,int,short int
m binarySearch 9 [short,short int
m compare 9 ['T,['T int T:Comparable<-'T>
m compare 9 ['T,['T,java.util.Comparator<-'T> int T
m compare 9 ['T,int,int,['T,int,int int T:Comparable<-'T>
m compare 9 ['T,int,int,['T,int,int,java.util.Comparator<-'T> int T
m compare 9 [boolean,[boolean int
m compare 9 [boolean,int,int,[boolean,int,int int
m compare 9 [byte,[byte int
m compare 9 [byte,int,int,[byte,int,int int
m compare 9 [char,[char int
m compare 9 [char,int,int,[char,int,int int
m compare 9 [double,[double int
m compare 9 [double,int,int,[double,int,int int
m compare 9 [float,[float int
m compare 9 [float,int,int,[float,int,int int
m compare 9 [int,[int int
m compare 9 [int,int,int,[int,int,int int
m compare 9 [long,[long int
m compare 9 [long,int,int,[long,int,int int
m compare 9 [short,[short int
m compare 9 [short,int,int,[short,int,int int
m compareUnsigned 9 [byte,[byte int
m compareUnsigned 9 [byte,int,int,[byte,int,int int
m compareUnsigned 9 [int,[int int
m compareUnsigned 9 [int,int,int,[int,int,int int
m compareUnsigned 9 [long,[long int
m compareUnsigned 9 [long,int,int,[long,int,int int
m compareUnsigned 9 [short,[short int
m compareUnsigned 9 [short,int,int,[short,int,int int
m copyOf 9 ['T,int ['T T
m copyOf 9 ['U,int,Class<+['T> ['T T;U
m copyOf 9 [boolean,int [boolean
m copyOf 9 [byte,int [byte
m copyOf 9 [char,int [char
m copyOf 9 [double,int [double
m copyOf 9 [float,int [float
m copyOf 9 [int,int [int
m copyOf 9 [long,int [long
m copyOf 9 [short,int [short
m copyOfRange 9 ['T,int,int ['T T
m copyOfRange 9 ['U,int,int,Class<+['T> ['T T;U
m copyOfRange 9 [boolean,int,int [boolean
m copyOfRange 9 [byte,int,int [byte
m copyOfRange 9 [char,int,int [char
m copyOfRange 9 [double,int,int [double
m copyOfRange 9 [float,int,int [float
m copyOfRange 9 [int,int,int [int
m copyOfRange 9 [long,int,int [long
m copyOfRange 9 [short,int,int [short
m deepEquals 9 [Object,[Object boolean
m deepHashCode 9 [Object int
m deepToString 9 [Object String
m equals 9 ['T,['T,java.util.Comparator<-'T> boolean T
m equals 9 ['T,int,int,['T,int,int,java.util.Comparator<-'T> boolean T
m equals 9 [Object,[Object boolean
m equals 9 [Object,int,int,[Object,int,int boolean
m equals 9 [boolean,[boolean boolean
m equals 9 [boolean,int,int,[boolean,int,int boolean
m equals 9 [byte,[byte boolean
m equals 9 [byte,int,int,[byte,int,int boolean
m equals 9 [char,[char boolean
m equals 9 [char,int,int,[char,int,int boolean
m equals 9 [double,[double boolean
m equals 9 [double,int,int,[double,int,int boolean
m equals 9 [float,[float boolean
m equals 9 [float,int,int,[float,int,int boolean
m equals 9 [int,[int boolean
m equals 9 [int,int,int,[int,int,int boolean
m equals 9 [long,[long boolean
m equals 9 [long,int,int,[long,int,int boolean
m equals 9 [short,[short boolean
m equals 9 [short,int,int,[short,int,int boolean
m fill 9 [Object,Object void
m fill 9 [Object,int,int,Object void
m fill 9 [boolean,boolean void
m fill 9 [boolean,int,int,boolean void
m fill 9 [byte,byte void
m fill 9 [byte,int,int,byte void
m fill 9 [char,char void
m fill 9 [char,int,int,char void
m fill 9 [double,double void
m fill 9 [double,int,int,double void
m fill 9 [float,float void
m fill 9 [float,int,int,float void
m fill 9 [int,int void
m fill 9 [int,int,int,int void
m fill 9 [long,int,int,long void
m fill 9 [long,long void
m fill 9 [short,int,int,short void
m fill 9 [short,short void
m hashCode 9 [Object int
m hashCode 9 [boolean int
m hashCode 9 [byte int
m hashCode 9 [char int
m hashCode 9 [double int
m hashCode 9 [float int
m hashCode 9 [int int
m hashCode 9 [long int
m hashCode 9 [short int
m mismatch 9 ['T,['T,java.util.Comparator<-'T> int T
m mismatch 9 ['T,int,int,['T,int,int,java.util.Comparator<-'T> int T
m mismatch 9 [Object,[Object int
m mismatch 9 [Object,int,int,[Object,int,int int
m mismatch 9 [boolean,[boolean int
m mismatch 9 [boolean,int,int,[boolean,int,int int
m mismatch 9 [byte,[byte int
m mismatch 9 [byte,int,int,[byte,int,int int
m mismatch 9 [char,[char int
m mismatch 9 [char,int,int,[char,int,int int
m mismatch 9 [double,[double int
m mismatch 9 [double,int,int,[double,int,int int
m mismatch 9 [float,[float int
m mismatch 9 [float,int,int,[float,int,int int
m mismatch 9 [int,[int int
m mismatch 9 [int,int,int,[int,int,int int
m mismatch 9 [long,[long int
m mismatch 9 [long,int,int,[long,int,int int
m mismatch 9 [short,[short int
m mismatch 9 [short,int,int,[short,int,int int
m parallelPrefix 9 ['T,int,int,java.util.function.BinaryOperator<'T> void T
m parallelPrefix 9 ['T,java.util.function.BinaryOperator<'T> void T
m parallelPrefix 9 [double,int,int,java.util.function.DoubleBinaryOperator void
m parallelPrefix 9 [double,java.util.function.DoubleBinaryOperator void
m parallelPrefix 9 [int,int,int,java.util.function.IntBinaryOperator void
m parallelPrefix 9 [int,java.util.function.IntBinaryOperator void
m parallelPrefix 9 [long,int,int,java.util.function.LongBinaryOperator void
m parallelPrefix 9 [long,java.util.function.LongBinaryOperator void
m parallelSetAll 9 ['T,java.util.function.IntFunction<+'T> void T
m parallelSetAll 9 [double,java.util.function.IntToDoubleFunction void
m parallelSetAll 9 [int,java.util.function.IntUnaryOperator void
m parallelSetAll 9 [long,java.util.function.IntToLongFunction void
m parallelSort 9 ['T void T:Comparable<-'T>
m parallelSort 9 ['T,int,int void T:Comparable<-'T>
m parallelSort 9 ['T,int,int,java.util.Comparator<-'T> void T
m parallelSort 9 ['T,java.util.Comparator<-'T> void T
m parallelSort 9 [byte void
m parallelSort 9 [byte,int,int void
m parallelSort 9 [char void
m parallelSort 9 [char,int,int void
m parallelSort 9 [double void
m parallelSort 9 [double,int,int void
m parallelSort 9 [float void
m parallelSort 9 [float,int,int void
m parallelSort 9 [int void
m parallelSort 9 [int,int,int void
m parallelSort 9 [long void
m parallelSort 9 [long,int,int void
m parallelSort 9 [short void
m parallelSort 9 [short,int,int void
m setAll 9 ['T,java.util.function.IntFunction<+'T> void T
m setAll 9 [double,java.util.function.IntToDoubleFunction void
m setAll 9 [int,java.util.function.IntUnaryOperator void
m setAll 9 [long,java.util.function.IntToLongFunction void
m sort 9 ['T,int,int,java.util.Comparator<-'T> void T
m sort 9 ['T,java.util.Comparator<-'T> void T
m sort 9 [Object void
m sort 9 [Object,int,int void
m sort 9 [byte void
m sort 9 [byte,int,int void
m sort 9 [char void
m sort 9 [char,int,int void
m sort 9 [double void
m sort 9 [double,int,int void
m sort 9 [float void
m sort 9 [float,int,int void
m sort 9 [int void
m sort 9 [int,int,int void
m sort 9 [long void
m sort 9 [long,int,int void
m sort 9 [short void
m sort 9 [short,int,int void
m spliterator 9 ['T java.util.Spliterator<'T> T
m spliterator 9 ['T,int,int java.util.Spliterator<'T> T
m spliterator 9 [double java.util.Spliterator$OfDouble
m spliterator 9 [double,int,int java.util.Spliterator$OfDouble
m spliterator 9 [int java.util.Spliterator$OfInt
m spliterator 9 [int,int,int java.util.Spliterator$OfInt
m spliterator 9 [long java.util.Spliterator$OfLong
m spliterator 9 [long,int,int java.util.Spliterator$OfLong
m stream 9 ['T java.util.stream.Stream<'T> T
m stream 9 ['T,int,int java.util.stream.Stream<'T> T
m stream 9 [double java.util.stream.DoubleStream
m stream 9 [double,int,int java.util.stream.DoubleStream
m stream 9 [int java.util.stream.IntStream
m stream 9 [int,int,int java.util.stream.IntStream
m stream 9 [long java.util.stream.LongStream
m stream 9 [long,int,int java.util.stream.LongStream
m toString 9 [Object String
m toString 9 [boolean String
m toString 9 [byte String
m toString 9 [char String
m toString 9 [double String
m toString 9 [float String
m toString 9 [int String
m toString 9 [long String
m toString 9 [short String
v asList 9 ['T java.util.List<'T> T
#java.util.Base64 class 1  Object
c Decoder
c Encoder
m getDecoder 9  java.util.Base64$Decoder
m getEncoder 9  java.util.Base64$Encoder
m getMimeDecoder 9  java.util.Base64$Decoder
m getMimeEncoder 9  java.util.Base64$Encoder
m getMimeEncoder 9 int,[byte java.util.Base64$Encoder
m getUrlDecoder 9  java.util.Base64$Decoder
m getUrlEncoder 9  java.util.Base64$Encoder
#java.util.Base64$Decoder class 9  Object
m decode 1 String [byte
m decode 1 [byte [byte
m decode 1 [byte,[byte int
m decode 1 java.nio.ByteBuffer java.nio.ByteBuffer
m wrap 1 java.io.InputStream java.io.InputStream
#java.util.Base64$Encoder class 9  Object
m encode 1 [byte [byte
m encode 1 [byte,[byte int
m encode 1 java.nio.ByteBuffer java.nio.ByteBuffer
m encodeToString 1 [byte String
m withoutPadding 1  java.util.Base64$Encoder
m wrap 1 java.io.OutputStream java.io.OutputStream
#java.util.BitSet class 1  Object Cloneable,java.io.Serializable
m <init> 1  void
m <init> 1 int void
m and 1 java.util.BitSet void
m andNot 1 java.util.BitSet void
m cardinality 1  int
m clear 1  void
m clear 1 int void
m clear 1 int,int void
m clone 1  Object
m equals 1 Object boolean
m flip 1 int void
m flip 1 int,int void
m get 1 int boolean
m get 1 int,int java.util.BitSet
m hashCode 1  int
m intersects 1 java.util.BitSet boolean
m isEmpty 1  boolean
m length 1  int
m nextClearBit 1 int int
m nextSetBit 1 int int
m or 1 java.util.BitSet void
m previousClearBit 1 int int
m previousSetBit 1 int int
m set 1 int void
m set 1 int,boolean void
m set 1 int,int void
m set 1 int,int,boolean void
m size 1  int
m stream 1  java.util.stream.IntStream
m toByteArray 1  [byte
m toLongArray 1  [long
m toString 1  String
m valueOf 9 [byte java.util.BitSet
m valueOf 9 [long java.util.BitSet
m valueOf 9 java.nio.ByteBuffer java.util.BitSet
m valueOf 9 java.nio.LongBuffer java.util.BitSet
m xor 1 java.util.BitSet void
#java.util.Calendar class 401  Object java.io.Serializable,Cloneable,Comparable<java.util.Calendar>
c Builder
f ALL_STYLES 19 int =0
f AM 19 int =0
f AM_PM 19 int =9
f APRIL 19 int =3
f AUGUST 19 int =7
f DATE 19 int =5
f DAY_OF_MONTH 19 int =5
f DAY_OF_WEEK 19 int =7
f DAY_OF_WEEK_IN_MONTH 19 int =8
f DAY_OF_YEAR 19 int =6
f DECEMBER 19 int =11
f DST_OFFSET 19 int =16
f ERA 19 int =0
f FEBRUARY 19 int =1
f FIELD_COUNT 19 int =17
f FRIDAY 19 int =6
f HOUR 19 int =10
f HOUR_OF_DAY 19 int =11
f JANUARY 19 int =0
f JULY 19 int =6
f JUNE 19 int =5
f LONG 19 int =2
f LONG_FORMAT 19 int =2
f LONG_STANDALONE 19 int =32770
f MARCH 19 int =2
f MAY 19 int =4
f MILLISECOND 19 int =14
f MINUTE 19 int =12
f MONDAY 19 int =2
f MONTH 19 int =2
f NARROW_FORMAT 19 int =4
f NARROW_STANDALONE 19 int =32772
f NOVEMBER 19 int =10
f OCTOBER 19 int =9
f PM 19 int =1
f SATURDAY 19 int =7
f SECOND 19 int =13
f SEPTEMBER 19 int =8
f SHORT 19 int =1
f SHORT_FORMAT 19 int =1
f SHORT_STANDALONE 19 int =32769
f SUNDAY 19 int =1
f THURSDAY 19 int =5
f TUESDAY 19 int =3
f UNDECIMBER 19 int =12
f WEDNESDAY 19 int =4
f WEEK_OF_MONTH 19 int =4
f WEEK_OF_YEAR 19 int =3
f YEAR 19 int =1
f ZONE_OFFSET 19 int =15
f areFieldsSet 4 boolean
f fields 4 [int
f isSet 4 [boolean
f isTimeSet 4 boolean
f time 4 long
m <init> 4  void
m <init> 4 java.util.TimeZone,java.util.Locale void
m add 401 int,int void
m after 1 Object boolean
m before 1 Object boolean
m clear 11  void
m clear 11 int void
m clone 1  Object
m compareTo 1 java.util.Calendar int
m complete 4  void
m computeFields 404  void
m computeTime 404  void
m equals 1 Object boolean
m get 1 int int
m getActualMaximum 1 int int
m getActualMinimum 1 int int
m getAvailableCalendarTypes 9  java.util.Set<String>
m getAvailableLocales 9  [java.util.Locale
m getCalendarType 1  String
m getDisplayName 1 int,int,java.util.Locale String
m getDisplayNames 1 int,int,java.util.Locale java.util.Map<String,Integer>
m getFirstDayOfWeek 1  int
m getGreatestMinimum 401 int int
m getInstance 9  java.util.Calendar
m getInstance 9 java.util.Locale java.util.Calendar
m getInstance 9 java.util.TimeZone java.util.Calendar
m getInstance 9 java.util.TimeZone,java.util.Locale java.util.Calendar
m getLeastMaximum 401 int int
m getMaximum 401 int int
m getMinimalDaysInFirstWeek 1  int
m getMinimum 401 int int
m getTime 11  java.util.Date
m getTimeInMillis 1  long
m getTimeZone 1  java.util.TimeZone
m getWeekYear 1  int
m getWeeksInWeekYear 1  int
m hashCode 1  int
m internalGet 14 int int
m isLenient 1  boolean
m isSet 11 int boolean
m isWeekDateSupported 1  boolean
m roll 1 int,int void
m roll 401 int,boolean void
m set 1 int,int void
m set 11 int,int,int void
m set 11 int,int,int,int,int void
m set 11 int,int,int,int,int,int void
m setFirstDayOfWeek 1 int void
m setLenient 1 boolean void
m setMinimalDaysInFirstWeek 1 int void
m setTime 11 java.util.Date void
m setTimeInMillis 1 long void
m setTimeZone 1 java.util.TimeZone void
m setWeekDate 1 int,int,int void
m toInstant 11  java.time.Instant
m toString 1  String
#java.util.Calendar$Builder class 9  Object
m <init> 1  void
m build 1  java.util.Calendar
m set 1 int,int java.util.Calendar$Builder
m setCalendarType 1 String java.util.Calendar$Builder
m setDate 1 int,int,int java.util.Calendar$Builder
m setInstant 1 java.util.Date java.util.Calendar$Builder
m setInstant 1 long java.util.Calendar$Builder
m setLenient 1 boolean java.util.Calendar$Builder
m setLocale 1 java.util.Locale java.util.Calendar$Builder
m setTimeOfDay 1 int,int,int java.util.Calendar$Builder
m setTimeOfDay 1 int,int,int,int java.util.Calendar$Builder
m setTimeZone 1 java.util.TimeZone java.util.Calendar$Builder
m setWeekDate 1 int,int,int java.util.Calendar$Builder
m setWeekDefinition 1 int,int java.util.Calendar$Builder
v setFields 1 [int java.util.Calendar$Builder
#java.util.Collection interface 401 E  Iterable<'E>
m add 401 'E boolean
m addAll 401 java.util.Collection<+'E> boolean
m clear 401  void
m contains 401 Object boolean
m containsAll 401 java.util.Collection<?> boolean
m equals 401 Object boolean
m hashCode 401  int
m isEmpty 401  boolean
m iterator 401  java.util.Iterator<'E>
m parallelStream 1001  java.util.stream.Stream<'E>
m remove 401 Object boolean
m removeAll 401 java.util.Collection<?> boolean
m removeIf 1001 java.util.function.Predicate<-'E> boolean
m retainAll 401 java.util.Collection<?> boolean
m size 401  int
m spliterator 1001  java.util.Spliterator<'E>
m stream 1001  java.util.stream.Stream<'E>
m toArray 1001 java.util.function.IntFunction<['T> ['T T
m toArray 401  [Object
m toArray 401 ['T ['T T
#java.util.Collections class 1  Object
f EMPTY_LIST 19 java.util.List
f EMPTY_MAP 19 java.util.Map
f EMPTY_SET 19 java.util.Set
m asLifoQueue 9 java.util.Deque<'T> java.util.Queue<'T> T
m binarySearch 9 java.util.List<+'T>,'T,java.util.Comparator<-'T> int T
m binarySearch 9 java.util.List<+Comparable<-'T>>,'T int T
m checkedCollection 9 java.util.Collection<'E>,Class<'E> java.util.Collection<'E> E
m checkedList 9 java.util.List<'E>,Class<'E> java.util.List<'E> E
m checkedMap 9 java.util.Map<'K,'V>,Class<'K>,Class<'V> java.util.Map<'K,'V> K;V
m checkedNavigableMap 9 java.util.NavigableMap<'K,'V>,Class<'K>,Class<'V> java.util.NavigableMap<'K,'V> K;V
m checkedNavigableSet 9 java.util.NavigableSet<'E>,Class<'E> java.util.NavigableSet<'E> E
m checkedQueue 9 java.util.Queue<'E>,Class<'E> java.util.Queue<'E> E
m checkedSet 9 java.util.Set<'E>,Class<'E> java.util.Set<'E> E
m checkedSortedMap 9 java.util.SortedMap<'K,'V>,Class<'K>,Class<'V> java.util.SortedMap<'K,'V> K;V
m checkedSortedSet 9 java.util.SortedSet<'E>,Class<'E> java.util.SortedSet<'E> E
m copy 9 java.util.List<-'T>,java.util.List<+'T> void T
m disjoint 9 java.util.Collection<?>,java.util.Collection<?> boolean
m emptyEnumeration 9  java.util.Enumeration<'T> T
m emptyIterator 9  java.util.Iterator<'T> T
m emptyList 19  java.util.List<'T> T
m emptyListIterator 9  java.util.ListIterator<'T> T
m emptyMap 19  java.util.Map<'K,'V> K;V
m emptyNavigableMap 19  java.util.NavigableMap<'K,'V> K;V
m emptyNavigableSet 9  java.util.NavigableSet<'E> E
m emptySet 19  java.util.Set<'T> T
m emptySortedMap 19  java.util.SortedMap<'K,'V> K;V
m emptySortedSet 9  java.util.SortedSet<'E> E
m enumeration 9 java.util.Collection<'T> java.util.Enumeration<'T> T
m fill 9 java.util.List<-'T>,'T void T
m frequency 9 java.util.Collection<?>,Object int
m indexOfSubList 9 java.util.List<?>,java.util.List<?> int
m lastIndexOfSubList 9 java.util.List<?>,java.util.List<?> int
m list 9 java.util.Enumeration<'T> java.util.ArrayList<'T> T
m max 9 java.util.Collection<+'T> 'T T:Object&Comparable<-'T>
m max 9 java.util.Collection<+'T>,java.util.Comparator<-'T> 'T T
m min 9 java.util.Collection<+'T> 'T T:Object&Comparable<-'T>
m min 9 java.util.Collection<+'T>,java.util.Comparator<-'T> 'T T
m nCopies 9 int,'T java.util.List<'T> T
m newSetFromMap 9 java.util.Map<'E,Boolean> java.util.Set<'E> E
m replaceAll 9 java.util.List<'T>,'T,'T boolean T
m reverse 9 java.util.List<?> void
m reverseOrder 9  java.util.Comparator<'T> T
m reverseOrder 9 java.util.Comparator<'T> java.util.Comparator<'T> T
m rotate 9 java.util.List<?>,int void
m shuffle 9 java.util.List<?> void
m shuffle 9 java.util.List<?>,java.util.Random void
m singleton 9 'T java.util.Set<'T> T
m singletonList 9 'T java.util.List<'T> T
m singletonMap 9 'K,'V java.util.Map<'K,'V> K;V
m sort 9 java.util.List<'T> void T:Comparable<-'T>
m sort 9 java.util.List<'T>,java.util.Comparator<-'T> void T
m swap 9 java.util.List<?>,int,int void
m synchronizedCollection 9 java.util.Collection<'T> java.util.Collection<'T> T
m synchronizedList 9 java.util.List<'T> java.util.List<'T> T
m synchronizedMap 9 java.util.Map<'K,'V> java.util.Map<'K,'V> K;V
m synchronizedNavigableMap 9 java.util.NavigableMap<'K,'V> java.util.NavigableMap<'K,'V> K;V
m synchronizedNavigableSet 9 java.util.NavigableSet<'T> java.util.NavigableSet<'T> T
m synchronizedSet 9 java.util.Set<'T> java.util.Set<'T> T
m synchronizedSortedMap 9 java.util.SortedMap<'K,'V> java.util.SortedMap<'K,'V> K;V
m synchronizedSortedSet 9 java.util.SortedSet<'T> java.util.SortedSet<'T> T
m unmodifiableCollection 9 java.util.Collection<+'T> java.util.Collection<'T> T
m unmodifiableList 9 java.util.List<+'T> java.util.List<'T> T
m unmodifiableMap 9 java.util.Map<+'K,+'V> java.util.Map<'K,'V> K;V
m unmodifiableNavigableMap 9 java.util.NavigableMap<'K,+'V> java.util.NavigableMap<'K,'V> K;V
m unmodifiableNavigableSet 9 java.util.NavigableSet<'T> java.util.NavigableSet<'T> T
m unmodifiableSet 9 java.util.Set<+'T> java.util.Set<'T> T
m unmodifiableSortedMap 9 java.util.SortedMap<'K,+'V> java.util.SortedMap<'K,'V> K;V
m unmodifiableSortedSet 9 java.util.SortedSet<'T> java.util.SortedSet<'T> T
v addAll 9 java.util.Collection<-'T>,['T boolean T
#java.util.Comparator interface 401 T
m compare 401 'T,'T int
m comparing 9 java.util.function.Function<-'T,+'U> java.util.Comparator<'T> T;U:Comparable<-'U>
m comparing 9 java.util.function.Function<-'T,+'U>,java.util.Comparator<-'U> java.util.Comparator<'T> T;U
m comparingDouble 9 java.util.function.ToDoubleFunction<-'T> java.util.Comparator<'T> T
m comparingInt 9 java.util.function.ToIntFunction<-'T> java.util.Comparator<'T> T
m comparingLong 9 java.util.function.ToLongFunction<-'T> java.util.Comparator<'T> T
m equals 401 Object boolean
m naturalOrder 9  java.util.Comparator<'T> T:Comparable<-'T>
m nullsFirst 9 java.util.Comparator<-'T> java.util.Comparator<'T> T
m nullsLast 9 java.util.Comparator<-'T> java.util.Comparator<'T> T
m reverseOrder 9  java.util.Comparator<'T> T:Comparable<-'T>
m reversed 1001  java.util.Comparator<'T>
m thenComparing 1001 java.util.Comparator<-'T> java.util.Comparator<'T>
m thenComparing 1001 java.util.function.Function<-'T,+'U> java.util.Comparator<'T> U:Comparable<-'U>
m thenComparing 1001 java.util.function.Function<-'T,+'U>,java.util.Comparator<-'U> java.util.Comparator<'T> U
m thenComparingDouble 1001 java.util.function.ToDoubleFunction<-'T> java.util.Comparator<'T>
m thenComparingInt 1001 java.util.function.ToIntFunction<-'T> java.util.Comparator<'T>
m thenComparingLong 1001 java.util.function.ToLongFunction<-'T> java.util.Comparator<'T>
#java.util.ConcurrentModificationException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.util.Currency class 11  Object java.io.Serializable
m getAvailableCurrencies 9  java.util.Set<java.util.Currency>
m getCurrencyCode 1  String
m getDefaultFractionDigits 1  int
m getDisplayName 1  String
m getDisplayName 1 java.util.Locale String
m getInstance 9 String java.util.Currency
m getInstance 9 java.util.Locale java.util.Currency
m getNumericCode 1  int
m getNumericCodeAsString 1  String
m getSymbol 1  String
m getSymbol 1 java.util.Locale String
m toString 1  String
#java.util.Date class 1  Object java.io.Serializable,Cloneable,Comparable<java.util.Date>
m <init> 1  void
m <init> 1 String void
m <init> 1 int,int,int void
m <init> 1 int,int,int,int,int void
m <init> 1 int,int,int,int,int,int void
m <init> 1 long void
m UTC 9 int,int,int,int,int,int long
m after 1 java.util.Date boolean
m before 1 java.util.Date boolean
m clone 1  Object
m compareTo 1 java.util.Date int
m equals 1 Object boolean
m from 9 java.time.Instant java.util.Date
m getDate 1  int
m getDay 1  int
m getHours 1  int
m getMinutes 1  int
m getMonth 1  int
m getSeconds 1  int
m getTime 1  long
m getTimezoneOffset 1  int
m getYear 1  int
m hashCode 1  int
m parse 9 String long
m setDate 1 int void
m setHours 1 int void
m setMinutes 1 int void
m setMonth 1 int void
m setSeconds 1 int void
m setTime 1 long void
m setYear 1 int void
m toGMTString 1  String
m toInstant 1  java.time.Instant
m toLocaleString 1  String
m toString 1  String
#java.util.Deque interface 401 E  java.util.Queue<'E>
m add 401 'E boolean
m addAll 401 java.util.Collection<+'E> boolean
m addFirst 401 'E void
m addLast 401 'E void
m contains 401 Object boolean
m descendingIterator 401  java.util.Iterator<'E>
m element 401  'E
m getFirst 401  'E
m getLast 401  'E
m iterator 401  java.util.Iterator<'E>
m offer 401 'E boolean
m offerFirst 401 'E boolean
m offerLast 401 'E boolean
m peek 401  'E
m peekFirst 401  'E
m peekLast 401  'E
m poll 401  'E
m pollFirst 401  'E
m pollLast 401  'E
m pop 401  'E
m push 401 'E void
m remove 401  'E
m remove 401 Object boolean
m removeFirst 401  'E
m removeFirstOccurrence 401 Object boolean
m removeLast 401  'E
m removeLastOccurrence 401 Object boolean
m size 401  int
#java.util.Dictionary class 401 K;V Object
m <init> 1  void
m elements 401  java.util.Enumeration<'V>
m get 401 Object 'V
m isEmpty 401  boolean
m keys 401  java.util.Enumeration<'K>
m put 401 'K,'V 'V
m remove 401 Object 'V
m size 401  int
#java.util.DoubleSummaryStatistics class 1  Object java.util.function.DoubleConsumer
m <init> 1  void
m <init> 1 long,double,double,double void  IllegalArgumentException
m accept 1 double void
m combine 1 java.util.DoubleSummaryStatistics void
m getAverage 11  double
m getCount 11  long
m getMax 11  double
m getMin 11  double
m getSum 11  double
m toString 1  String
#java.util.DuplicateFormatFlagsException class 1  java.util.IllegalFormatException
m <init> 1 String void
m getFlags 1  String
m getMessage 1  String
#java.util.EmptyStackException class 1  RuntimeException
m <init> 1  void
#java.util.EnumMap class 1 K:Enum<'K>;V java.util.AbstractMap<'K,'V> java.io.Serializable,Cloneable
m <init> 1 Class<'K> void
m <init> 1 java.util.EnumMap<'K,+'V> void
m <init> 1 java.util.Map<'K,+'V> void
m clear 1  void
m clone 1  java.util.EnumMap<'K,'V>
m containsKey 1 Object boolean
m containsValue 1 Object boolean
m entrySet 1  java.util.Set<java.util.Map$Entry<'K,'V>>
m equals 1 Object boolean
m get 1 Object 'V
m hashCode 1  int
m keySet 1  java.util.Set<'K>
m put 1 'K,'V 'V
m putAll 1 java.util.Map<+'K,+'V> void
m remove 1 Object 'V
m size 1  int
m values 1  java.util.Collection<'V>
#java.util.EnumSet class 401 E:Enum<'E> java.util.AbstractSet<'E> Cloneable,java.io.Serializable
m allOf 9 Class<'E> java.util.EnumSet<'E> E:Enum<'E>
m clone 1  java.util.EnumSet<'E>
m complementOf 9 java.util.EnumSet<'E> java.util.EnumSet<'E> E:Enum<'E>
m copyOf 9 java.util.Collection<'E> java.util.EnumSet<'E> E:Enum<'E>
m copyOf 9 java.util.EnumSet<'E> java.util.EnumSet<'E> E:Enum<'E>
m noneOf 9 Class<'E> java.util.EnumSet<'E> E:Enum<'E>
m of 9 'E java.util.EnumSet<'E> E:Enum<'E>
m of 9 'E,'E java.util.EnumSet<'E> E:Enum<'E>
m of 9 'E,'E,'E java.util.EnumSet<'E> E:Enum<'E>
m of 9 'E,'E,'E,'E java.util.EnumSet<'E> E:Enum<'E>
m of 9 'E,'E,'E,'E,'E java.util.EnumSet<'E> E:Enum<'E>
m range 9 'E,'E java.util.EnumSet<'E> E:Enum<'E>
v of 9 'E,['E java.util.EnumSet<'E> E:Enum<'E>
#java.util.Enumeration interface 401 E
m asIterator 1001  java.util.Iterator<'E>
m hasMoreElements 401  boolean
m nextElement 401  'E
#java.util.EventListener interface 401
#java.util.EventListenerProxy class 401 T:java.util.EventListener Object java.util.EventListener
m <init> 1 'T void
m getListener 1  'T
#java.util.EventObject class 1  Object java.io.Serializable
f source 84 Object
m <init> 1 Object void
m getSource 1  Object
m toString 1  String
#java.util.FormatFlagsConversionMismatchException class 1  java.util.IllegalFormatException
m <init> 1 String,char void
m getConversion 1  char
m getFlags 1  String
m getMessage 1  String
#java.util.Formattable interface 401
m formatTo 401 java.util.Formatter,int,int,int void
#java.util.FormattableFlags class 1  Object
f ALTERNATE 19 int =4
f LEFT_JUSTIFY 19 int =1
f UPPERCASE 19 int =2
#java.util.Formatter class 11  Object java.io.Closeable,java.io.Flushable
c BigDecimalLayoutForm
m <init> 1  void
m <init> 1 Appendable void
m <init> 1 Appendable,java.util.Locale void
m <init> 1 String void  java.io.FileNotFoundException
m <init> 1 String,String void  java.io.FileNotFoundException,java.io.UnsupportedEncodingException
m <init> 1 String,String,java.util.Locale void  java.io.FileNotFoundException,java.io.UnsupportedEncodingException
m <init> 1 String,java.nio.charset.Charset,java.util.Locale void  java.io.IOException
m <init> 1 java.io.File void  java.io.FileNotFoundException
m <init> 1 java.io.File,String void  java.io.FileNotFoundException,java.io.UnsupportedEncodingException
m <init> 1 java.io.File,String,java.util.Locale void  java.io.FileNotFoundException,java.io.UnsupportedEncodingException
m <init> 1 java.io.File,java.nio.charset.Charset,java.util.Locale void  java.io.IOException
m <init> 1 java.io.OutputStream void
m <init> 1 java.io.OutputStream,String void  java.io.UnsupportedEncodingException
m <init> 1 java.io.OutputStream,String,java.util.Locale void  java.io.UnsupportedEncodingException
m <init> 1 java.io.OutputStream,java.nio.charset.Charset,java.util.Locale void
m <init> 1 java.io.PrintStream void
m <init> 1 java.util.Locale void
m close 1  void
m flush 1  void
m ioException 1  java.io.IOException
m locale 1  java.util.Locale
m out 1  Appendable
m toString 1  String
v format 1 String,[Object java.util.Formatter
v format 1 java.util.Locale,String,[Object java.util.Formatter
#java.util.Formatter$BigDecimalLayoutForm enum 19  Enum<java.util.Formatter$BigDecimalLayoutForm>
m valueOf 9 String java.util.Formatter$BigDecimalLayoutForm
m values 9  [java.util.Formatter$BigDecimalLayoutForm
e SCIENTIFIC
e DECIMAL_FLOAT
#java.util.FormatterClosedException class 1  IllegalStateException
m <init> 1  void
#java.util.GregorianCalendar class 1  java.util.Calendar
f AD 19 int =1
f BC 19 int =0
m <init> 1  void
m <init> 1 int,int,int void
m <init> 1 int,int,int,int,int void
m <init> 1 int,int,int,int,int,int void
m <init> 1 java.util.Locale void
m <init> 1 java.util.TimeZone void
m <init> 1 java.util.TimeZone,java.util.Locale void
m add 1 int,int void
m clone 1  Object
m computeFields 4  void
m computeTime 4  void
m equals 1 Object boolean
m from 9 java.time.ZonedDateTime java.util.GregorianCalendar
m getActualMaximum 1 int int
m getActualMinimum 1 int int
m getCalendarType 1  String
m getGreatestMinimum 1 int int
m getGregorianChange 11  java.util.Date
m getLeastMaximum 1 int int
m getMaximum 1 int int
m getMinimum 1 int int
m getTimeZone 1  java.util.TimeZone
m getWeekYear 1  int
m getWeeksInWeekYear 1  int
m hashCode 1  int
m isLeapYear 1 int boolean
m isWeekDateSupported 11  boolean
m roll 1 int,boolean void
m roll 1 int,int void
m setGregorianChange 1 java.util.Date void
m setTimeZone 1 java.util.TimeZone void
m setWeekDate 1 int,int,int void
m toZonedDateTime 1  java.time.ZonedDateTime
#java.util.HashMap class 1 K;V java.util.AbstractMap<'K,'V> java.util.Map<'K,'V>,Cloneable,java.io.Serializable
m <init> 1  void
m <init> 1 int void
m <init> 1 int,float void
m <init> 1 java.util.Map<+'K,+'V> void
m clear 1  void
m clone 1  Object
m compute 1 'K,java.util.function.BiFunction<-'K,-'V,+'V> 'V
m computeIfAbsent 1 'K,java.util.function.Function<-'K,+'V> 'V
m computeIfPresent 1 'K,java.util.function.BiFunction<-'K,-'V,+'V> 'V
m containsKey 1 Object boolean
m containsValue 1 Object boolean
m entrySet 1  java.util.Set<java.util.Map$Entry<'K,'V>>
m forEach 1 java.util.function.BiConsumer<-'K,-'V> void
m get 1 Object 'V
m getOrDefault 1 Object,'V 'V
m isEmpty 1  boolean
m keySet 1  java.util.Set<'K>
m merge 1 'K,'V,java.util.function.BiFunction<-'V,-'V,+'V> 'V
m put 1 'K,'V 'V
m putAll 1 java.util.Map<+'K,+'V> void
m putIfAbsent 1 'K,'V 'V
m remove 1 Object 'V
m remove 1 Object,Object boolean
m replace 1 'K,'V 'V
m replace 1 'K,'V,'V boolean
m replaceAll 1 java.util.function.BiFunction<-'K,-'V,+'V> void
m size 1  int
m values 1  java.util.Collection<'V>
#java.util.HashSet class 1 E java.util.AbstractSet<'E> java.util.Set<'E>,Cloneable,java.io.Serializable
m <init> 1  void
m <init> 1 int void
m <init> 1 int,float void
m <init> 1 java.util.Collection<+'E> void
m add 1 'E boolean
m clear 1  void
m clone 1  Object
m contains 1 Object boolean
m isEmpty 1  boolean
m iterator 1  java.util.Iterator<'E>
m remove 1 Object boolean
m size 1  int
m spliterator 1  java.util.Spliterator<'E>
m toArray 1  [Object
m toArray 1 ['T ['T T
#java.util.Hashtable class 1 K;V java.util.Dictionary<'K,'V> java.util.Map<'K,'V>,Cloneable,java.io.Serializable
m <init> 1  void
m <init> 1 int void
m <init> 1 int,float void
m <init> 1 java.util.Map<+'K,+'V> void
m clear 1  void
m clone 1  Object
m compute 1 'K,java.util.function.BiFunction<-'K,-'V,+'V> 'V
m computeIfAbsent 1 'K,java.util.function.Function<-'K,+'V> 'V
m computeIfPresent 1 'K,java.util.function.BiFunction<-'K,-'V,+'V> 'V
m contains 1 Object boolean
m containsKey 1 Object boolean
m containsValue 1 Object boolean
m elements 1  java.util.Enumeration<'V>
m entrySet 1  java.util.Set<java.util.Map$Entry<'K,'V>>
m equals 1 Object boolean
m forEach 1 java.util.function.BiConsumer<-'K,-'V> void
m get 1 Object 'V
m getOrDefault 1 Object,'V 'V
m hashCode 1  int
m isEmpty 1  boolean
m keySet 1  java.util.Set<'K>
m keys 1  java.util.Enumeration<'K>
m merge 1 'K,'V,java.util.function.BiFunction<-'V,-'V,+'V> 'V
m put 1 'K,'V 'V
m putAll 1 java.util.Map<+'K,+'V> void
m putIfAbsent 1 'K,'V 'V
m rehash 4  void
m remove 1 Object 'V
m remove 1 Object,Object boolean
m replace 1 'K,'V 'V
m replace 1 'K,'V,'V boolean
m replaceAll 1 java.util.function.BiFunction<-'K,-'V,+'V> void
m size 1  int
m toString 1  String
m values 1  java.util.Collection<'V>
#java.util.HexFormat class 11  Object
m delimiter 1  String
m equals 1 Object boolean
m formatHex 1 'A,[byte 'A A:Appendable
m formatHex 1 'A,[byte,int,int 'A A:Appendable
m formatHex 1 [byte String
m formatHex 1 [byte,int,int String
m fromHexDigit 9 int int
m fromHexDigits 9 CharSequence int
m fromHexDigits 9 CharSequence,int,int int
m fromHexDigitsToLong 9 CharSequence long
m fromHexDigitsToLong 9 CharSequence,int,int long
m hashCode 1  int
m isHexDigit 9 int boolean
m isUpperCase 1  boolean
m of 9  java.util.HexFormat
m ofDelimiter 9 String java.util.HexFormat
m parseHex 1 CharSequence [byte
m parseHex 1 CharSequence,int,int [byte
m parseHex 1 [char,int,int [byte
m prefix 1  String
m suffix 1  String
m toHexDigits 1 'A,byte 'A A:Appendable
m toHexDigits 1 byte String
m toHexDigits 1 char String
m toHexDigits 1 int String
m toHexDigits 1 long String
m toHexDigits 1 long,int String
m toHexDigits 1 short String
m toHighHexDigit 1 int char
m toLowHexDigit 1 int char
m toString 1  String
m withDelimiter 1 String java.util.HexFormat
m withLowerCase 1  java.util.HexFormat
m withPrefix 1 String java.util.HexFormat
m withSuffix 1 String java.util.HexFormat
m withUpperCase 1  java.util.HexFormat
#java.util.IdentityHashMap class 1 K;V java.util.AbstractMap<'K,'V> java.util.Map<'K,'V>,java.io.Serializable,Cloneable
m <init> 1  void
m <init> 1 int void
m <init> 1 java.util.Map<+'K,+'V> void
m clear 1  void
m clone 1  Object
m containsKey 1 Object boolean
m containsValue 1 Object boolean
m entrySet 1  java.util.Set<java.util.Map$Entry<'K,'V>>
m equals 1 Object boolean
m forEach 1 java.util.function.BiConsumer<-'K,-'V> void
m get 1 Object 'V
m hashCode 1  int
m isEmpty 1  boolean
m keySet 1  java.util.Set<'K>
m put 1 'K,'V 'V
m putAll 1 java.util.Map<+'K,+'V> void
m remove 1 Object 'V
m replaceAll 1 java.util.function.BiFunction<-'K,-'V,+'V> void
m size 1  int
m values 1  java.util.Collection<'V>
#java.util.IllegalFormatCodePointException class 1  java.util.IllegalFormatException
m <init> 1 int void
m getCodePoint 1  int
m getMessage 1  String
#java.util.IllegalFormatConversionException class 1  java.util.IllegalFormatException
m <init> 1 char,Class<?> void
m getArgumentClass 1  Class<?>
m getConversion 1  char
m getMessage 1  String
#java.util.IllegalFormatException class 1  IllegalArgumentException
#java.util.IllegalFormatFlagsException class 1  java.util.IllegalFormatException
m <init> 1 String void
m getFlags 1  String
m getMessage 1  String
#java.util.IllegalFormatPrecisionException class 1  java.util.IllegalFormatException
m <init> 1 int void
m getMessage 1  String
m getPrecision 1  int
#java.util.IllegalFormatWidthException class 1  java.util.IllegalFormatException
m <init> 1 int void
m getMessage 1  String
m getWidth 1  int
#java.util.IllformedLocaleException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,int void
m getErrorIndex 1  int
#java.util.InputMismatchException class 1  java.util.NoSuchElementException
m <init> 1  void
m <init> 1 String void
#java.util.IntSummaryStatistics class 1  Object java.util.function.IntConsumer
m <init> 1  void
m <init> 1 long,int,int,long void  IllegalArgumentException
m accept 1 int void
m combine 1 java.util.IntSummaryStatistics void
m getAverage 11  double
m getCount 11  long
m getMax 11  int
m getMin 11  int
m getSum 11  long
m toString 1  String
#java.util.InvalidPropertiesFormatException class 1  java.io.IOException
m <init> 1 String void
m <init> 1 Throwable void
#java.util.Iterator interface 401 E
m forEachRemaining 1001 java.util.function.Consumer<-'E> void
m hasNext 401  boolean
m next 401  'E
m remove 1001  void
#java.util.LinkedHashMap class 1 K;V java.util.HashMap<'K,'V> java.util.Map<'K,'V>
m <init> 1  void
m <init> 1 int void
m <init> 1 int,float void
m <init> 1 int,float,boolean void
m <init> 1 java.util.Map<+'K,+'V> void
m clear 1  void
m containsValue 1 Object boolean
m entrySet 1  java.util.Set<java.util.Map$Entry<'K,'V>>
m forEach 1 java.util.function.BiConsumer<-'K,-'V> void
m get 1 Object 'V
m getOrDefault 1 Object,'V 'V
m keySet 1  java.util.Set<'K>
m removeEldestEntry 4 java.util.Map$Entry<'K,'V> boolean
m replaceAll 1 java.util.function.BiFunction<-'K,-'V,+'V> void
m values 1  java.util.Collection<'V>
#java.util.LinkedHashSet class 1 E java.util.HashSet<'E> java.util.Set<'E>,Cloneable,java.io.Serializable
m <init> 1  void
m <init> 1 int void
m <init> 1 int,float void
m <init> 1 java.util.Collection<+'E> void
m spliterator 1  java.util.Spliterator<'E>
#java.util.LinkedList class 1 E java.util.AbstractSequentialList<'E> java.util.List<'E>,java.util.Deque<'E>,Cloneable,java.io.Serializable
m <init> 1  void
m <init> 1 java.util.Collection<+'E> void
m add 1 'E boolean
m add 1 int,'E void
m addAll 1 int,java.util.Collection<+'E> boolean
m addAll 1 java.util.Collection<+'E> boolean
m addFirst 1 'E void
m addLast 1 'E void
m clear 1  void
m clone 1  Object
m contains 1 Object boolean
m descendingIterator 1  java.util.Iterator<'E>
m element 1  'E
m get 1 int 'E
m getFirst 1  'E
m getLast 1  'E
m indexOf 1 Object int
m lastIndexOf 1 Object int
m listIterator 1 int java.util.ListIterator<'E>
m offer 1 'E boolean
m offerFirst 1 'E boolean
m offerLast 1 'E boolean
m peek 1  'E
m peekFirst 1  'E
m peekLast 1  'E
m poll 1  'E
m pollFirst 1  'E
m pollLast 1  'E
m pop 1  'E
m push 1 'E void
m remove 1  'E
m remove 1 Object boolean
m remove 1 int 'E
m removeFirst 1  'E
m removeFirstOccurrence 1 Object boolean
m removeLast 1  'E
m removeLastOccurrence 1 Object boolean
m set 1 int,'E 'E
m size 1  int
m spliterator 1  java.util.Spliterator<'E>
m toArray 1  [Object
m toArray 1 ['T ['T T
#java.util.List interface 401 E  java.util.Collection<'E>
m add 401 'E boolean
m add 401 int,'E void
m addAll 401 int,java.util.Collection<+'E> boolean
m addAll 401 java.util.Collection<+'E> boolean
m clear 401  void
m contains 401 Object boolean
m containsAll 401 java.util.Collection<?> boolean
m copyOf 9 java.util.Collection<+'E> java.util.List<'E> E
m equals 401 Object boolean
m get 401 int 'E
m hashCode 401  int
m indexOf 401 Object int
m isEmpty 401  boolean
m iterator 401  java.util.Iterator<'E>
m lastIndexOf 401 Object int
m listIterator 401  java.util.ListIterator<'E>
m listIterator 401 int java.util.ListIterator<'E>
m of 9  java.util.List<'E> E
m of 9 'E java.util.List<'E> E
m of 9 'E,'E java.util.List<'E> E
m of 9 'E,'E,'E java.util.List<'E> E
m of 9 'E,'E,'E,'E java.util.List<'E> E
m of 9 'E,'E,'E,'E,'E java.util.List<'E> E
m of 9 'E,'E,'E,'E,'E,'E java.util.List<'E> E
m of 9 'E,'E,'E,'E,'E,'E,'E java.util.List<'E> E
m of 9 'E,'E,'E,'E,'E,'E,'E,'E java.util.List<'E> E
m of 9 'E,'E,'E,'E,'E,'E,'E,'E,'E java.util.List<'E> E
m of 9 'E,'E,'E,'E,'E,'E,'E,'E,'E,'E java.util.List<'E> E
m remove 401 Object boolean
m remove 401 int 'E
m removeAll 401 java.util.Collection<?> boolean
m replaceAll 1001 java.util.function.UnaryOperator<'E> void
m retainAll 401 java.util.Collection<?> boolean
m set 401 int,'E 'E
m size 401  int
m sort 1001 java.util.Comparator<-'E> void
m spliterator 1001  java.util.Spliterator<'E>
m subList 401 int,int java.util.List<'E>
m toArray 401  [Object
m toArray 401 ['T ['T T
v of 9 ['E java.util.List<'E> E
#java.util.ListIterator interface 401 E  java.util.Iterator<'E>
m add 401 'E void
m hasNext 401  boolean
m hasPrevious 401  boolean
m next 401  'E
m nextIndex 401  int
m previous 401  'E
m previousIndex 401  int
m remove 401  void
m set 401 'E void
#java.util.ListResourceBundle class 401  java.util.ResourceBundle
m <init> 1  void
m getContents 404  [[Object
m getKeys 1  java.util.Enumeration<String>
m handleGetObject 11 String Object
m handleKeySet 4  java.util.Set<String>
#java.util.Locale class 11  Object Cloneable,java.io.Serializable
c Builder
c Category
c FilteringMode
c IsoCountryCode
c LanguageRange
f CANADA 19 java.util.Locale
f CANADA_FRENCH 19 java.util.Locale
f CHINA 19 java.util.Locale
f CHINESE 19 java.util.Locale
f ENGLISH 19 java.util.Locale
f FRANCE 19 java.util.Locale
f FRENCH 19 java.util.Locale
f GERMAN 19 java.util.Locale
f GERMANY 19 java.util.Locale
f ITALIAN 19 java.util.Locale
f ITALY 19 java.util.Locale
f JAPAN 19 java.util.Locale
f JAPANESE 19 java.util.Locale
f KOREA 19 java.util.Locale
f KOREAN 19 java.util.Locale
f PRC 19 java.util.Locale
f PRIVATE_USE_EXTENSION 19 char =120
f ROOT 19 java.util.Locale
f SIMPLIFIED_CHINESE 19 java.util.Locale
f TAIWAN 19 java.util.Locale
f TRADITIONAL_CHINESE 19 java.util.Locale
f UK 19 java.util.Locale
f UNICODE_LOCALE_EXTENSION 19 char =117
f US 19 java.util.Locale
m <init> 1 String void
m <init> 1 String,String void
m <init> 1 String,String,String void
m clone 1  Object
m equals 1 Object boolean
m filter 9 java.util.List<java.util.Locale$LanguageRange>,java.util.Collection<java.util.Locale> java.util.List<java.util.Locale>
m filter 9 java.util.List<java.util.Locale$LanguageRange>,java.util.Collection<java.util.Locale>,java.util.Locale$FilteringMode java.util.List<java.util.Locale>
m filterTags 9 java.util.List<java.util.Locale$LanguageRange>,java.util.Collection<String> java.util.List<String>
m filterTags 9 java.util.List<java.util.Locale$LanguageRange>,java.util.Collection<String>,java.util.Locale$FilteringMode java.util.List<String>
m forLanguageTag 9 String java.util.Locale
m getAvailableLocales 9  [java.util.Locale
m getCountry 1  String
m getDefault 9  java.util.Locale
m getDefault 9 java.util.Locale$Category java.util.Locale
m getDisplayCountry 1 java.util.Locale String
m getDisplayCountry 11  String
m getDisplayLanguage 1 java.util.Locale String
m getDisplayLanguage 11  String
m getDisplayName 1 java.util.Locale String
m getDisplayName 11  String
m getDisplayScript 1  String
m getDisplayScript 1 java.util.Locale String
m getDisplayVariant 1 java.util.Locale String
m getDisplayVariant 11  String
m getExtension 1 char String
m getExtensionKeys 1  java.util.Set<Character>
m getISO3Country 1  String  java.util.MissingResourceException
m getISO3Language 1  String  java.util.MissingResourceException
m getISOCountries 9  [String
m getISOCountries 9 java.util.Locale$IsoCountryCode java.util.Set<String>
m getISOLanguages 9  [String
m getLanguage 1  String
m getScript 1  String
m getUnicodeLocaleAttributes 1  java.util.Set<String>
m getUnicodeLocaleKeys 1  java.util.Set<String>
m getUnicodeLocaleType 1 String String
m getVariant 1  String
m hasExtensions 1  boolean
m hashCode 1  int
m lookup 9 java.util.List<java.util.Locale$LanguageRange>,java.util.Collection<java.util.Locale> java.util.Locale
m lookupTag 9 java.util.List<java.util.Locale$LanguageRange>,java.util.Collection<String> String
m setDefault 9 java.util.Locale void
m setDefault 9 java.util.Locale$Category,java.util.Locale void
m stripExtensions 1  java.util.Locale
m toLanguageTag 1  String
m toString 11  String
#java.util.Locale$Builder class 19  Object
m <init> 1  void
m addUnicodeLocaleAttribute 1 String java.util.Locale$Builder
m build 1  java.util.Locale
m clear 1  java.util.Locale$Builder
m clearExtensions 1  java.util.Locale$Builder
m removeUnicodeLocaleAttribute 1 String java.util.Locale$Builder
m setExtension 1 char,String java.util.Locale$Builder
m setLanguage 1 String java.util.Locale$Builder
m setLanguageTag 1 String java.util.Locale$Builder
m setLocale 1 java.util.Locale java.util.Locale$Builder
m setRegion 1 String java.util.Locale$Builder
m setScript 1 String java.util.Locale$Builder
m setUnicodeLocaleKeyword 1 String,String java.util.Locale$Builder
m setVariant 1 String java.util.Locale$Builder
#java.util.Locale$Category enum 19  Enum<java.util.Locale$Category>
m valueOf 9 String java.util.Locale$Category
m values 9  [java.util.Locale$Category
e DISPLAY
e FORMAT
#java.util.Locale$FilteringMode enum 19  Enum<java.util.Locale$FilteringMode>
m valueOf 9 String java.util.Locale$FilteringMode
m values 9  [java.util.Locale$FilteringMode
e AUTOSELECT_FILTERING
e EXTENDED_FILTERING
e IGNORE_EXTENDED_RANGES
e MAP_EXTENDED_RANGES
e REJECT_EXTENDED_RANGES
#java.util.Locale$IsoCountryCode enum 409  Enum<java.util.Locale$IsoCountryCode>
m valueOf 9 String java.util.Locale$IsoCountryCode
m values 9  [java.util.Locale$IsoCountryCode
e PART1_ALPHA2
e PART1_ALPHA3
e PART3
#java.util.Locale$LanguageRange class 19  Object
f MAX_WEIGHT 19 double =1.0
f MIN_WEIGHT 19 double =0.0
m <init> 1 String void
m <init> 1 String,double void
m equals 1 Object boolean
m getRange 1  String
m getWeight 1  double
m hashCode 1  int
m mapEquivalents 9 java.util.List<java.util.Locale$LanguageRange>,java.util.Map<String,java.util.List<String>> java.util.List<java.util.Locale$LanguageRange>
m parse 9 String java.util.List<java.util.Locale$LanguageRange>
m parse 9 String,java.util.Map<String,java.util.List<String>> java.util.List<java.util.Locale$LanguageRange>
m toString 1  String
#java.util.LongSummaryStatistics class 1  Object java.util.function.LongConsumer,java.util.function.IntConsumer
m <init> 1  void
m <init> 1 long,long,long,long void  IllegalArgumentException
m accept 1 int void
m accept 1 long void
m combine 1 java.util.LongSummaryStatistics void
m getAverage 11  double
m getCount 11  long
m getMax 11  long
m getMin 11  long
m getSum 11  long
m toString 1  String
#java.util.Map interface 401 K;V
c Entry
m clear 401  void
m compute 1001 'K,java.util.function.BiFunction<-'K,-'V,+'V> 'V
m computeIfAbsent 1001 'K,java.util.function.Function<-'K,+'V> 'V
m computeIfPresent 1001 'K,java.util.function.BiFunction<-'K,-'V,+'V> 'V
m containsKey 401 Object boolean
m containsValue 401 Object boolean
m copyOf 9 java.util.Map<+'K,+'V> java.util.Map<'K,'V> K;V
m entry 9 'K,'V java.util.Map$Entry<'K,'V> K;V
m entrySet 401  java.util.Set<java.util.Map$Entry<'K,'V>>
m equals 401 Object boolean
m forEach 1001 java.util.function.BiConsumer<-'K,-'V> void
m get 401 Object 'V
m getOrDefault 1001 Object,'V 'V
m hashCode 401  int
m isEmpty 401  boolean
m keySet 401  java.util.Set<'K>
m merge 1001 'K,'V,java.util.function.BiFunction<-'V,-'V,+'V> 'V
m of 9  java.util.Map<'K,'V> K;V
m of 9 'K,'V java.util.Map<'K,'V> K;V
m of 9 'K,'V,'K,'V java.util.Map<'K,'V> K;V
m of 9 'K,'V,'K,'V,'K,'V java.util.Map<'K,'V> K;V
m of 9 'K,'V,'K,'V,'K,'V,'K,'V java.util.Map<'K,'V> K;V
m of 9 'K,'V,'K,'V,'K,'V,'K,'V,'K,'V java.util.Map<'K,'V> K;V
m of 9 'K,'V,'K,'V,'K,'V,'K,'V,'K,'V,'K,'V java.util.Map<'K,'V> K;V
m of 9 'K,'V,'K,'V,'K,'V,'K,'V,'K,'V,'K,'V,'K,'V java.util.Map<'K,'V> K;V
m of 9 'K,'V,'K,'V,'K,'V,'K,'V,'K,'V,'K,'V,'K,'V,'K,'V java.util.Map<'K,'V> K;V
m of 9 'K,'V,'K,'V,'K,'V,'K,'V,'K,'V,'K,'V,'K,'V,'K,'V,'K,'V java.util.Map<'K,'V> K;V
m of 9 'K,'V,'K,'V,'K,'V,'K,'V,'K,'V,'K,'V,'K,'V,'K,'V,'K,'V,'K,'V java.util.Map<'K,'V> K;V
m put 401 'K,'V 'V
m putAll 401 java.util.Map<+'K,+'V> void
m putIfAbsent 1001 'K,'V 'V
m remove 1001 Object,Object boolean
m remove 401 Object 'V
m replace 1001 'K,'V 'V
m replace 1001 'K,'V,'V boolean
m replaceAll 1001 java.util.function.BiFunction<-'K,-'V,+'V> void
m size 401  int
m values 401  java.util.Collection<'V>
v ofEntries 9 [java.util.Map$Entry<+'K,+'V> java.util.Map<'K,'V> K;V
#java.util.Map$Entry interface 409 K;V
m comparingByKey 9  java.util.Comparator<java.util.Map$Entry<'K,'V>> K:Comparable<-'K>;V
m comparingByKey 9 java.util.Comparator<-'K> java.util.Comparator<java.util.Map$Entry<'K,'V>> K;V
m comparingByValue 9  java.util.Comparator<java.util.Map$Entry<'K,'V>> K;V:Comparable<-'V>
m comparingByValue 9 java.util.Comparator<-'V> java.util.Comparator<java.util.Map$Entry<'K,'V>> K;V
m copyOf 9 java.util.Map$Entry<+'K,+'V> java.util.Map$Entry<'K,'V> K;V
m equals 401 Object boolean
m getKey 401  'K
m getValue 401  'V
m hashCode 401  int
m setValue 401 'V 'V
#java.util.MissingFormatArgumentException class 1  java.util.IllegalFormatException
m <init> 1 String void
m getFormatSpecifier 1  String
m getMessage 1  String
#java.util.MissingFormatWidthException class 1  java.util.IllegalFormatException
m <init> 1 String void
m getFormatSpecifier 1  String
m getMessage 1  String
#java.util.MissingResourceException class 1  RuntimeException
m <init> 1 String,String,String void
m getClassName 1  String
m getKey 1  String
#java.util.NavigableMap interface 401 K;V  java.util.SortedMap<'K,'V>
m ceilingEntry 401 'K java.util.Map$Entry<'K,'V>
m ceilingKey 401 'K 'K
m descendingKeySet 401  java.util.NavigableSet<'K>
m descendingMap 401  java.util.NavigableMap<'K,'V>
m firstEntry 401  java.util.Map$Entry<'K,'V>
m floorEntry 401 'K java.util.Map$Entry<'K,'V>
m floorKey 401 'K 'K
m headMap 401 'K java.util.SortedMap<'K,'V>
m headMap 401 'K,boolean java.util.NavigableMap<'K,'V>
m higherEntry 401 'K java.util.Map$Entry<'K,'V>
m higherKey 401 'K 'K
m lastEntry 401  java.util.Map$Entry<'K,'V>
m lowerEntry 401 'K java.util.Map$Entry<'K,'V>
m lowerKey 401 'K 'K
m navigableKeySet 401  java.util.NavigableSet<'K>
m pollFirstEntry 401  java.util.Map$Entry<'K,'V>
m pollLastEntry 401  java.util.Map$Entry<'K,'V>
m subMap 401 'K,'K java.util.SortedMap<'K,'V>
m subMap 401 'K,boolean,'K,boolean java.util.NavigableMap<'K,'V>
m tailMap 401 'K java.util.SortedMap<'K,'V>
m tailMap 401 'K,boolean java.util.NavigableMap<'K,'V>
#java.util.NavigableSet interface 401 E  java.util.SortedSet<'E>
m ceiling 401 'E 'E
m descendingIterator 401  java.util.Iterator<'E>
m descendingSet 401  java.util.NavigableSet<'E>
m floor 401 'E 'E
m headSet 401 'E java.util.SortedSet<'E>
m headSet 401 'E,boolean java.util.NavigableSet<'E>
m higher 401 'E 'E
m iterator 401  java.util.Iterator<'E>
m lower 401 'E 'E
m pollFirst 401  'E
m pollLast 401  'E
m subSet 401 'E,'E java.util.SortedSet<'E>
m subSet 401 'E,boolean,'E,boolean java.util.NavigableSet<'E>
m tailSet 401 'E java.util.SortedSet<'E>
m tailSet 401 'E,boolean java.util.NavigableSet<'E>
#java.util.NoSuchElementException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.util.Objects class 11  Object
m checkFromIndexSize 9 int,int,int int
m checkFromIndexSize 9 long,long,long long
m checkFromToIndex 9 int,int,int int
m checkFromToIndex 9 long,long,long long
m checkIndex 9 int,int int
m checkIndex 9 long,long long
m compare 9 'T,'T,java.util.Comparator<-'T> int T
m deepEquals 9 Object,Object boolean
m equals 9 Object,Object boolean
m hashCode 9 Object int
m isNull 9 Object boolean
m nonNull 9 Object boolean
m requireNonNull 9 'T 'T T
m requireNonNull 9 'T,String 'T T
m requireNonNull 9 'T,java.util.function.Supplier<String> 'T T
m requireNonNullElse 9 'T,'T 'T T
m requireNonNullElseGet 9 'T,java.util.function.Supplier<+'T> 'T T
m toString 9 Object String
m toString 9 Object,String String
v hash 9 [Object int
#java.util.Observable class 1  Object
m <init> 1  void
m addObserver 1 java.util.Observer void
m clearChanged 4  void
m countObservers 1  int
m deleteObserver 1 java.util.Observer void
m deleteObservers 1  void
m hasChanged 1  boolean
m notifyObservers 1  void
m notifyObservers 1 Object void
m setChanged 4  void
#java.util.Observer interface 401
m update 401 java.util.Observable,Object void
#java.util.Optional class 11 T Object
m empty 9  java.util.Optional<'T> T
m equals 1 Object boolean
m filter 1 java.util.function.Predicate<-'T> java.util.Optional<'T>
m flatMap 1 java.util.function.Function<-'T,+java.util.Optional<+'U>> java.util.Optional<'U> U
m get 1  'T
m hashCode 1  int
m ifPresent 1 java.util.function.Consumer<-'T> void
m ifPresentOrElse 1 java.util.function.Consumer<-'T>,Runnable void
m isEmpty 1  boolean
m isPresent 1  boolean
m map 1 java.util.function.Function<-'T,+'U> java.util.Optional<'U> U
m of 9 'T java.util.Optional<'T> T
m ofNullable 9 'T java.util.Optional<'T> T
m or 1 java.util.function.Supplier<+java.util.Optional<+'T>> java.util.Optional<'T>
m orElse 1 'T 'T
m orElseGet 1 java.util.function.Supplier<+'T> 'T
m orElseThrow 1  'T
m orElseThrow 1 java.util.function.Supplier<+'X> 'T X:Throwable 'X
m stream 1  java.util.stream.Stream<'T>
m toString 1  String
#java.util.OptionalDouble class 11  Object
m empty 9  java.util.OptionalDouble
m equals 1 Object boolean
m getAsDouble 1  double
m hashCode 1  int
m ifPresent 1 java.util.function.DoubleConsumer void
m ifPresentOrElse 1 java.util.function.DoubleConsumer,Runnable void
m isEmpty 1  boolean
m isPresent 1  boolean
m of 9 double java.util.OptionalDouble
m orElse 1 double double
m orElseGet 1 java.util.function.DoubleSupplier double
m orElseThrow 1  double
m orElseThrow 1 java.util.function.Supplier<+'X> double X:Throwable 'X
m stream 1  java.util.stream.DoubleStream
m toString 1  String
#java.util.OptionalInt class 11  Object
m empty 9  java.util.OptionalInt
m equals 1 Object boolean
m getAsInt 1  int
m hashCode 1  int
m ifPresent 1 java.util.function.IntConsumer void
m ifPresentOrElse 1 java.util.function.IntConsumer,Runnable void
m isEmpty 1  boolean
m isPresent 1  boolean
m of 9 int java.util.OptionalInt
m orElse 1 int int
m orElseGet 1 java.util.function.IntSupplier int
m orElseThrow 1  int
m orElseThrow 1 java.util.function.Supplier<+'X> int X:Throwable 'X
m stream 1  java.util.stream.IntStream
m toString 1  String
#java.util.OptionalLong class 11  Object
m empty 9  java.util.OptionalLong
m equals 1 Object boolean
m getAsLong 1  long
m hashCode 1  int
m ifPresent 1 java.util.function.LongConsumer void
m ifPresentOrElse 1 java.util.function.LongConsumer,Runnable void
m isEmpty 1  boolean
m isPresent 1  boolean
m of 9 long java.util.OptionalLong
m orElse 1 long long
m orElseGet 1 java.util.function.LongSupplier long
m orElseThrow 1  long
m orElseThrow 1 java.util.function.Supplier<+'X> long X:Throwable 'X
m stream 1  java.util.stream.LongStream
m toString 1  String
#java.util.PrimitiveIterator interface 401 T;T_CONS  java.util.Iterator<'T>
c OfDouble
c OfInt
c OfLong
m forEachRemaining 401 'T_CONS void
#java.util.PrimitiveIterator$OfDouble interface 409   java.util.PrimitiveIterator<Double,java.util.function.DoubleConsumer>
m forEachRemaining 1001 java.util.function.Consumer<-Double> void
m forEachRemaining 1001 java.util.function.DoubleConsumer void
m next 1001  Double
m nextDouble 401  double
#java.util.PrimitiveIterator$OfInt interface 409   java.util.PrimitiveIterator<Integer,java.util.function.IntConsumer>
m forEachRemaining 1001 java.util.function.Consumer<-Integer> void
m forEachRemaining 1001 java.util.function.IntConsumer void
m next 1001  Integer
m nextInt 401  int
#java.util.PrimitiveIterator$OfLong interface 409   java.util.PrimitiveIterator<Long,java.util.function.LongConsumer>
m forEachRemaining 1001 java.util.function.Consumer<-Long> void
m forEachRemaining 1001 java.util.function.LongConsumer void
m next 1001  Long
m nextLong 401  long
#java.util.PriorityQueue class 1 E java.util.AbstractQueue<'E> java.io.Serializable
m <init> 1  void
m <init> 1 int void
m <init> 1 int,java.util.Comparator<-'E> void
m <init> 1 java.util.Collection<+'E> void
m <init> 1 java.util.Comparator<-'E> void
m <init> 1 java.util.PriorityQueue<+'E> void
m <init> 1 java.util.SortedSet<+'E> void
m add 1 'E boolean
m clear 1  void
m comparator 1  java.util.Comparator<-'E>
m contains 1 Object boolean
m forEach 1 java.util.function.Consumer<-'E> void
m iterator 1  java.util.Iterator<'E>
m offer 1 'E boolean
m peek 1  'E
m poll 1  'E
m remove 1 Object boolean
m removeAll 1 java.util.Collection<?> boolean
m removeIf 1 java.util.function.Predicate<-'E> boolean
m retainAll 1 java.util.Collection<?> boolean
m size 1  int
m spliterator 11  java.util.Spliterator<'E>
m toArray 1  [Object
m toArray 1 ['T ['T T
#java.util.Properties class 1  java.util.Hashtable<Object,Object>
f defaults 44 java.util.Properties
m <init> 1  void
m <init> 1 int void
m <init> 1 java.util.Properties void
m clear 1  void
m clone 1  Object
m compute 1 Object,java.util.function.BiFunction<-Object,-Object,?> Object
m computeIfAbsent 1 Object,java.util.function.Function<-Object,?> Object
m computeIfPresent 1 Object,java.util.function.BiFunction<-Object,-Object,?> Object
m contains 1 Object boolean
m containsKey 1 Object boolean
m containsValue 1 Object boolean
m elements 1  java.util.Enumeration<Object>
m entrySet 1  java.util.Set<java.util.Map$Entry<Object,Object>>
m equals 1 Object boolean
m forEach 1 java.util.function.BiConsumer<-Object,-Object> void
m get 1 Object Object
m getOrDefault 1 Object,Object Object
m getProperty 1 String String
m getProperty 1 String,String String
m hashCode 1  int
m isEmpty 1  boolean
m keySet 1  java.util.Set<Object>
m keys 1  java.util.Enumeration<Object>
m list 1 java.io.PrintStream void
m list 1 java.io.PrintWriter void
m load 1 java.io.InputStream void  java.io.IOException
m load 1 java.io.Reader void  java.io.IOException
m loadFromXML 1 java.io.InputStream void  java.io.IOException,java.util.InvalidPropertiesFormatException
m merge 1 Object,Object,java.util.function.BiFunction<-Object,-Object,?> Object
m propertyNames 1  java.util.Enumeration<?>
m put 1 Object,Object Object
m putAll 1 java.util.Map<?,?> void
m putIfAbsent 1 Object,Object Object
m rehash 4  void
m remove 1 Object Object
m remove 1 Object,Object boolean
m replace 1 Object,Object Object
m replace 1 Object,Object,Object boolean
m replaceAll 1 java.util.function.BiFunction<-Object,-Object,?> void
m save 1 java.io.OutputStream,String void
m setProperty 1 String,String Object
m size 1  int
m store 1 java.io.OutputStream,String void  java.io.IOException
m store 1 java.io.Writer,String void  java.io.IOException
m storeToXML 1 java.io.OutputStream,String void  java.io.IOException
m storeToXML 1 java.io.OutputStream,String,String void  java.io.IOException
m storeToXML 1 java.io.OutputStream,String,java.nio.charset.Charset void  java.io.IOException
m stringPropertyNames 1  java.util.Set<String>
m toString 1  String
m values 1  java.util.Collection<Object>
#java.util.PropertyPermission class 11  java.security.BasicPermission
m <init> 1 String,String void
m equals 1 Object boolean
m getActions 1  String
m hashCode 1  int
m implies 1 java.security.Permission boolean
m newPermissionCollection 1  java.security.PermissionCollection
#java.util.PropertyResourceBundle class 1  java.util.ResourceBundle
m <init> 1 java.io.InputStream void  java.io.IOException
m <init> 1 java.io.Reader void  java.io.IOException
m getKeys 1  java.util.Enumeration<String>
m handleGetObject 1 String Object
m handleKeySet 4  java.util.Set<String>
#java.util.Queue interface 401 E  java.util.Collection<'E>
m add 401 'E boolean
m element 401  'E
m offer 401 'E boolean
m peek 401  'E
m poll 401  'E
m remove 401  'E
#java.util.Random class 1  Object java.util.random.RandomGenerator,java.io.Serializable
m <init> 1  void
m <init> 1 long void
m doubles 1  java.util.stream.DoubleStream
m doubles 1 double,double java.util.stream.DoubleStream
m doubles 1 long java.util.stream.DoubleStream
m doubles 1 long,double,double java.util.stream.DoubleStream
m ints 1  java.util.stream.IntStream
m ints 1 int,int java.util.stream.IntStream
m ints 1 long java.util.stream.IntStream
m ints 1 long,int,int java.util.stream.IntStream
m longs 1  java.util.stream.LongStream
m longs 1 long java.util.stream.LongStream
m longs 1 long,long java.util.stream.LongStream
m longs 1 long,long,long java.util.stream.LongStream
m next 4 int int
m nextBoolean 1  boolean
m nextBytes 1 [byte void
m nextDouble 1  double
m nextFloat 1  float
m nextGaussian 1  double
m nextInt 1  int
m nextInt 1 int int
m nextLong 1  long
m setSeed 1 long void
#java.util.RandomAccess interface 401
#java.util.ResourceBundle class 401  Object
c Control
f parent 4 java.util.ResourceBundle
m <init> 1  void
m clearCache 19  void
m clearCache 19 ClassLoader void
m containsKey 1 String boolean
m getBaseBundleName 1  String
m getBundle 19 String java.util.ResourceBundle
m getBundle 19 String,java.util.Locale java.util.ResourceBundle
m getBundle 19 String,java.util.Locale,java.util.ResourceBundle$Control java.util.ResourceBundle
m getBundle 19 String,java.util.ResourceBundle$Control java.util.ResourceBundle
m getBundle 9 String,Module java.util.ResourceBundle
m getBundle 9 String,java.util.Locale,ClassLoader java.util.ResourceBundle
m getBundle 9 String,java.util.Locale,ClassLoader,java.util.ResourceBundle$Control java.util.ResourceBundle
m getBundle 9 String,java.util.Locale,Module java.util.ResourceBundle
m getKeys 401  java.util.Enumeration<String>
m getLocale 1  java.util.Locale
m getObject 11 String Object
m getString 11 String String
m getStringArray 11 String [String
m handleGetObject 404 String Object
m handleKeySet 4  java.util.Set<String>
m keySet 1  java.util.Set<String>
m setParent 4 java.util.ResourceBundle void
#java.util.ResourceBundle$Control class 9  Object
f FORMAT_CLASS 19 java.util.List<String>
f FORMAT_DEFAULT 19 java.util.List<String>
f FORMAT_PROPERTIES 19 java.util.List<String>
f TTL_DONT_CACHE 19 long =-1
f TTL_NO_EXPIRATION_CONTROL 19 long =-2
m <init> 4  void
m getCandidateLocales 1 String,java.util.Locale java.util.List<java.util.Locale>
m getControl 19 java.util.List<String> java.util.ResourceBundle$Control
m getFallbackLocale 1 String,java.util.Locale java.util.Locale
m getFormats 1 String java.util.List<String>
m getNoFallbackControl 19 java.util.List<String> java.util.ResourceBundle$Control
m getTimeToLive 1 String,java.util.Locale long
m needsReload 1 String,java.util.Locale,String,ClassLoader,java.util.ResourceBundle,long boolean
m newBundle 1 String,java.util.Locale,String,ClassLoader,boolean java.util.ResourceBundle  IllegalAccessException,InstantiationException,java.io.IOException
m toBundleName 1 String,java.util.Locale String
m toResourceName 11 String,String String
#java.util.Scanner class 11  Object java.util.Iterator<String>,java.io.Closeable
m <init> 1 Readable void
m <init> 1 String void
m <init> 1 java.io.File void  java.io.FileNotFoundException
m <init> 1 java.io.File,String void  java.io.FileNotFoundException
m <init> 1 java.io.File,java.nio.charset.Charset void  java.io.IOException
m <init> 1 java.io.InputStream void
m <init> 1 java.io.InputStream,String void
m <init> 1 java.io.InputStream,java.nio.charset.Charset void
m <init> 1 java.nio.channels.ReadableByteChannel void
m <init> 1 java.nio.channels.ReadableByteChannel,String void
m <init> 1 java.nio.channels.ReadableByteChannel,java.nio.charset.Charset void
m <init> 1 java.nio.file.Path void  java.io.IOException
m <init> 1 java.nio.file.Path,String void  java.io.IOException
m <init> 1 java.nio.file.Path,java.nio.charset.Charset void  java.io.IOException
m close 1  void
m delimiter 1  java.util.regex.Pattern
m findAll 1 String java.util.stream.Stream<java.util.regex.MatchResult>
m findAll 1 java.util.regex.Pattern java.util.stream.Stream<java.util.regex.MatchResult>
m findInLine 1 String String
m findInLine 1 java.util.regex.Pattern String
m findWithinHorizon 1 String,int String
m findWithinHorizon 1 java.util.regex.Pattern,int String
m hasNext 1  boolean
m hasNext 1 String boolean
m hasNext 1 java.util.regex.Pattern boolean
m hasNextBigDecimal 1  boolean
m hasNextBigInteger 1  boolean
m hasNextBigInteger 1 int boolean
m hasNextBoolean 1  boolean
m hasNextByte 1  boolean
m hasNextByte 1 int boolean
m hasNextDouble 1  boolean
m hasNextFloat 1  boolean
m hasNextInt 1  boolean
m hasNextInt 1 int boolean
m hasNextLine 1  boolean
m hasNextLong 1  boolean
m hasNextLong 1 int boolean
m hasNextShort 1  boolean
m hasNextShort 1 int boolean
m ioException 1  java.io.IOException
m locale 1  java.util.Locale
m match 1  java.util.regex.MatchResult
m next 1  String
m next 1 String String
m next 1 java.util.regex.Pattern String
m nextBigDecimal 1  java.math.BigDecimal
m nextBigInteger 1  java.math.BigInteger
m nextBigInteger 1 int java.math.BigInteger
m nextBoolean 1  boolean
m nextByte 1  byte
m nextByte 1 int byte
m nextDouble 1  double
m nextFloat 1  float
m nextInt 1  int
m nextInt 1 int int
m nextLine 1  String
m nextLong 1  long
m nextLong 1 int long
m nextShort 1  short
m nextShort 1 int short
m radix 1  int
m remove 1  void
m reset 1  java.util.Scanner
m skip 1 String java.util.Scanner
m skip 1 java.util.regex.Pattern java.util.Scanner
m toString 1  String
m tokens 1  java.util.stream.Stream<String>
m useDelimiter 1 String java.util.Scanner
m useDelimiter 1 java.util.regex.Pattern java.util.Scanner
m useLocale 1 java.util.Locale java.util.Scanner
m useRadix 1 int java.util.Scanner
#java.util.ServiceConfigurationError class 1  Error
m <init> 1 String void
m <init> 1 String,Throwable void
#java.util.ServiceLoader class 11 S Object Iterable<'S>
c Provider
m findFirst 1  java.util.Optional<'S>
m iterator 1  java.util.Iterator<'S>
m load 9 Class<'S> java.util.ServiceLoader<'S> S
m load 9 Class<'S>,ClassLoader java.util.ServiceLoader<'S> S
m load 9 ModuleLayer,Class<'S> java.util.ServiceLoader<'S> S
m loadInstalled 9 Class<'S> java.util.ServiceLoader<'S> S
m reload 1  void
m stream 1  java.util.stream.Stream<java.util.ServiceLoader$Provider<'S>>
m toString 1  String
#java.util.ServiceLoader$Provider interface 409 S  java.util.function.Supplier<'S>
m get 401  'S
m type 401  Class<+'S>
#java.util.Set interface 401 E  java.util.Collection<'E>
m add 401 'E boolean
m addAll 401 java.util.Collection<+'E> boolean
m clear 401  void
m contains 401 Object boolean
m containsAll 401 java.util.Collection<?> boolean
m copyOf 9 java.util.Collection<+'E> java.util.Set<'E> E
m equals 401 Object boolean
m hashCode 401  int
m isEmpty 401  boolean
m iterator 401  java.util.Iterator<'E>
m of 9  java.util.Set<'E> E
m of 9 'E java.util.Set<'E> E
m of 9 'E,'E java.util.Set<'E> E
m of 9 'E,'E,'E java.util.Set<'E> E
m of 9 'E,'E,'E,'E java.util.Set<'E> E
m of 9 'E,'E,'E,'E,'E java.util.Set<'E> E
m of 9 'E,'E,'E,'E,'E,'E java.util.Set<'E> E
m of 9 'E,'E,'E,'E,'E,'E,'E java.util.Set<'E> E
m of 9 'E,'E,'E,'E,'E,'E,'E,'E java.util.Set<'E> E
m of 9 'E,'E,'E,'E,'E,'E,'E,'E,'E java.util.Set<'E> E
m of 9 'E,'E,'E,'E,'E,'E,'E,'E,'E,'E java.util.Set<'E> E
m remove 401 Object boolean
m removeAll 401 java.util.Collection<?> boolean
m retainAll 401 java.util.Collection<?> boolean
m size 401  int
m spliterator 1001  java.util.Spliterator<'E>
m toArray 401  [Object
m toArray 401 ['T ['T T
v of 9 ['E java.util.Set<'E> E
#java.util.SimpleTimeZone class 1  java.util.TimeZone
f STANDARD_TIME 19 int =1
f UTC_TIME 19 int =2
f WALL_TIME 19 int =0
m <init> 1 int,String void
m <init> 1 int,String,int,int,int,int,int,int,int,int void
m <init> 1 int,String,int,int,int,int,int,int,int,int,int void
m <init> 1 int,String,int,int,int,int,int,int,int,int,int,int,int void
m clone 1  Object
m equals 1 Object boolean
m getDSTSavings 1  int
m getOffset 1 int,int,int,int,int,int int
m getOffset 1 long int
m getRawOffset 1  int
m hasSameRules 1 java.util.TimeZone boolean
m hashCode 1  int
m inDaylightTime 1 java.util.Date boolean
m observesDaylightTime 1  boolean
m setDSTSavings 1 int void
m setEndRule 1 int,int,int void
m setEndRule 1 int,int,int,int void
m setEndRule 1 int,int,int,int,boolean void
m setRawOffset 1 int void
m setStartRule 1 int,int,int void
m setStartRule 1 int,int,int,int void
m setStartRule 1 int,int,int,int,boolean void
m setStartYear 1 int void
m toString 1  String
m useDaylightTime 1  boolean
#java.util.SortedMap interface 401 K;V  java.util.Map<'K,'V>
m comparator 401  java.util.Comparator<-'K>
m entrySet 401  java.util.Set<java.util.Map$Entry<'K,'V>>
m firstKey 401  'K
m headMap 401 'K java.util.SortedMap<'K,'V>
m keySet 401  java.util.Set<'K>
m lastKey 401  'K
m subMap 401 'K,'K java.util.SortedMap<'K,'V>
m tailMap 401 'K java.util.SortedMap<'K,'V>
m values 401  java.util.Collection<'V>
#java.util.SortedSet interface 401 E  java.util.Set<'E>
m comparator 401  java.util.Comparator<-'E>
m first 401  'E
m headSet 401 'E java.util.SortedSet<'E>
m last 401  'E
m spliterator 1001  java.util.Spliterator<'E>
m subSet 401 'E,'E java.util.SortedSet<'E>
m tailSet 401 'E java.util.SortedSet<'E>
#java.util.Spliterator interface 401 T
c OfDouble
c OfInt
c OfLong
c OfPrimitive
f CONCURRENT 19 int =4096
f DISTINCT 19 int =1
f IMMUTABLE 19 int =1024
f NONNULL 19 int =256
f ORDERED 19 int =16
f SIZED 19 int =64
f SORTED 19 int =4
f SUBSIZED 19 int =16384
m characteristics 401  int
m estimateSize 401  long
m forEachRemaining 1001 java.util.function.Consumer<-'T> void
m getComparator 1001  java.util.Comparator<-'T>
m getExactSizeIfKnown 1001  long
m hasCharacteristics 1001 int boolean
m tryAdvance 401 java.util.function.Consumer<-'T> boolean
m trySplit 401  java.util.Spliterator<'T>
#java.util.Spliterator$OfDouble interface 409   java.util.Spliterator$OfPrimitive<Double,java.util.function.DoubleConsumer,java.util.Spliterator$OfDouble>
m forEachRemaining 1001 java.util.function.Consumer<-Double> void
m forEachRemaining 1001 java.util.function.DoubleConsumer void
m tryAdvance 1001 java.util.function.Consumer<-Double> boolean
m tryAdvance 401 java.util.function.DoubleConsumer boolean
m trySplit 401  java.util.Spliterator$OfDouble
#java.util.Spliterator$OfInt interface 409   java.util.Spliterator$OfPrimitive<Integer,java.util.function.IntConsumer,java.util.Spliterator$OfInt>
m forEachRemaining 1001 java.util.function.Consumer<-Integer> void
m forEachRemaining 1001 java.util.function.IntConsumer void
m tryAdvance 1001 java.util.function.Consumer<-Integer> boolean
m tryAdvance 401 java.util.function.IntConsumer boolean
m trySplit 401  java.util.Spliterator$OfInt
#java.util.Spliterator$OfLong interface 409   java.util.Spliterator$OfPrimitive<Long,java.util.function.LongConsumer,java.util.Spliterator$OfLong>
m forEachRemaining 1001 java.util.function.Consumer<-Long> void
m forEachRemaining 1001 java.util.function.LongConsumer void
m tryAdvance 1001 java.util.function.Consumer<-Long> boolean
m tryAdvance 401 java.util.function.LongConsumer boolean
m trySplit 401  java.util.Spliterator$OfLong
#java.util.Spliterator$OfPrimitive interface 409 T;T_CONS;T_SPLITR:java.util.Spliterator$OfPrimitive<'T,'T_CONS,'T_SPLITR>  java.util.Spliterator<'T>
m forEachRemaining 1001 'T_CONS void
m tryAdvance 401 'T_CONS boolean
m trySplit 401  'T_SPLITR
#java.util.Spliterators class 11  Object
c AbstractDoubleSpliterator
c AbstractIntSpliterator
c AbstractLongSpliterator
c AbstractSpliterator
m emptyDoubleSpliterator 9  java.util.Spliterator$OfDouble
m emptyIntSpliterator 9  java.util.Spliterator$OfInt
m emptyLongSpliterator 9  java.util.Spliterator$OfLong
m emptySpliterator 9  java.util.Spliterator<'T> T
m iterator 9 java.util.Spliterator$OfDouble java.util.PrimitiveIterator$OfDouble
m iterator 9 java.util.Spliterator$OfInt java.util.PrimitiveIterator$OfInt
m iterator 9 java.util.Spliterator$OfLong java.util.PrimitiveIterator$OfLong
m iterator 9 java.util.Spliterator<+'T> java.util.Iterator<'T> T
m spliterator 9 [Object,int java.util.Spliterator<'T> T
m spliterator 9 [Object,int,int,int java.util.Spliterator<'T> T
m spliterator 9 [double,int java.util.Spliterator$OfDouble
m spliterator 9 [double,int,int,int java.util.Spliterator$OfDouble
m spliterator 9 [int,int java.util.Spliterator$OfInt
m spliterator 9 [int,int,int,int java.util.Spliterator$OfInt
m spliterator 9 [long,int java.util.Spliterator$OfLong
m spliterator 9 [long,int,int,int java.util.Spliterator$OfLong
m spliterator 9 java.util.Collection<+'T>,int java.util.Spliterator<'T> T
m spliterator 9 java.util.Iterator<+'T>,long,int java.util.Spliterator<'T> T
m spliterator 9 java.util.PrimitiveIterator$OfDouble,long,int java.util.Spliterator$OfDouble
m spliterator 9 java.util.PrimitiveIterator$OfInt,long,int java.util.Spliterator$OfInt
m spliterator 9 java.util.PrimitiveIterator$OfLong,long,int java.util.Spliterator$OfLong
m spliteratorUnknownSize 9 java.util.Iterator<+'T>,int java.util.Spliterator<'T> T
m spliteratorUnknownSize 9 java.util.PrimitiveIterator$OfDouble,int java.util.Spliterator$OfDouble
m spliteratorUnknownSize 9 java.util.PrimitiveIterator$OfInt,int java.util.Spliterator$OfInt
m spliteratorUnknownSize 9 java.util.PrimitiveIterator$OfLong,int java.util.Spliterator$OfLong
#java.util.Spliterators$AbstractDoubleSpliterator class 409  Object java.util.Spliterator$OfDouble
m <init> 4 long,int void
m characteristics 1  int
m estimateSize 1  long
m trySplit 1  java.util.Spliterator$OfDouble
#java.util.Spliterators$AbstractIntSpliterator class 409  Object java.util.Spliterator$OfInt
m <init> 4 long,int void
m characteristics 1  int
m estimateSize 1  long
m trySplit 1  java.util.Spliterator$OfInt
#java.util.Spliterators$AbstractLongSpliterator class 409  Object java.util.Spliterator$OfLong
m <init> 4 long,int void
m characteristics 1  int
m estimateSize 1  long
m trySplit 1  java.util.Spliterator$OfLong
#java.util.Spliterators$AbstractSpliterator class 409 T Object java.util.Spliterator<'T>
m <init> 4 long,int void
m characteristics 1  int
m estimateSize 1  long
m trySplit 1  java.util.Spliterator<'T>
#java.util.SplittableRandom class 11  Object java.util.random.RandomGenerator,java.util.random.RandomGenerator$SplittableGenerator
m <init> 1  void
m <init> 1 long void
m doubles 1  java.util.stream.DoubleStream
m doubles 1 double,double java.util.stream.DoubleStream
m doubles 1 long java.util.stream.DoubleStream
m doubles 1 long,double,double java.util.stream.DoubleStream
m ints 1  java.util.stream.IntStream
m ints 1 int,int java.util.stream.IntStream
m ints 1 long java.util.stream.IntStream
m ints 1 long,int,int java.util.stream.IntStream
m longs 1  java.util.stream.LongStream
m longs 1 long java.util.stream.LongStream
m longs 1 long,long java.util.stream.LongStream
m longs 1 long,long,long java.util.stream.LongStream
m nextBytes 1 [byte void
m nextInt 1  int
m nextLong 1  long
m split 1  java.util.SplittableRandom
m split 1 java.util.random.RandomGenerator$SplittableGenerator java.util.SplittableRandom
m splits 1  java.util.stream.Stream<java.util.random.RandomGenerator$SplittableGenerator>
m splits 1 java.util.random.RandomGenerator$SplittableGenerator java.util.stream.Stream<java.util.random.RandomGenerator$SplittableGenerator>
m splits 1 long java.util.stream.Stream<java.util.random.RandomGenerator$SplittableGenerator>
m splits 1 long,java.util.random.RandomGenerator$SplittableGenerator java.util.stream.Stream<java.util.random.RandomGenerator$SplittableGenerator>
#java.util.Stack class 1 E java.util.Vector<'E>
m <init> 1  void
m empty 1  boolean
m peek 1  'E
m pop 1  'E
m push 1 'E 'E
m search 1 Object int
#java.util.StringJoiner class 11  Object
m <init> 1 CharSequence void
m <init> 1 CharSequence,CharSequence,CharSequence void
m add 1 CharSequence java.util.StringJoiner
m length 1  int
m merge 1 java.util.StringJoiner java.util.StringJoiner
m setEmptyValue 1 CharSequence java.util.StringJoiner
m toString 1  String
#java.util.StringTokenizer class 1  Object java.util.Enumeration<Object>
m <init> 1 String void
m <init> 1 String,String void
m <init> 1 String,String,boolean void
m countTokens 1  int
m hasMoreElements 1  boolean
m hasMoreTokens 1  boolean
m nextElement 1  Object
m nextToken 1  String
m nextToken 1 String String
#java.util.TimeZone class 401  Object java.io.Serializable,Cloneable
f LONG 19 int =1
f SHORT 19 int =0
m <init> 1  void
m clone 1  Object
m getAvailableIDs 9  [String
m getAvailableIDs 9 int [String
m getDSTSavings 1  int
m getDefault 9  java.util.TimeZone
m getDisplayName 1 boolean,int,java.util.Locale String
m getDisplayName 11  String
m getDisplayName 11 boolean,int String
m getDisplayName 11 java.util.Locale String
m getID 1  String
m getOffset 1 long int
m getOffset 401 int,int,int,int,int,int int
m getRawOffset 401  int
m getTimeZone 9 String java.util.TimeZone
m getTimeZone 9 java.time.ZoneId java.util.TimeZone
m hasSameRules 1 java.util.TimeZone boolean
m inDaylightTime 401 java.util.Date boolean
m observesDaylightTime 1  boolean
m setDefault 9 java.util.TimeZone void
m setID 1 String void
m setRawOffset 401 int void
m toZoneId 1  java.time.ZoneId
m useDaylightTime 401  boolean
#java.util.Timer class 1  Object
m <init> 1  void
m <init> 1 String void
m <init> 1 String,boolean void
m <init> 1 boolean void
m cancel 1  void
m purge 1  int
m schedule 1 java.util.TimerTask,java.util.Date void
m schedule 1 java.util.TimerTask,java.util.Date,long void
m schedule 1 java.util.TimerTask,long void
m schedule 1 java.util.TimerTask,long,long void
m scheduleAtFixedRate 1 java.util.TimerTask,java.util.Date,long void
m scheduleAtFixedRate 1 java.util.TimerTask,long,long void
#java.util.TimerTask class 401  Object Runnable
m <init> 4  void
m cancel 1  boolean
m run 401  void
m scheduledExecutionTime 1  long
#java.util.TooManyListenersException class 1  Exception
m <init> 1  void
m <init> 1 String void
#java.util.TreeMap class 1 K;V java.util.AbstractMap<'K,'V> java.util.NavigableMap<'K,'V>,Cloneable,java.io.Serializable
m <init> 1  void
m <init> 1 java.util.Comparator<-'K> void
m <init> 1 java.util.Map<+'K,+'V> void
m <init> 1 java.util.SortedMap<'K,+'V> void
m ceilingEntry 1 'K java.util.Map$Entry<'K,'V>
m ceilingKey 1 'K 'K
m clear 1  void
m clone 1  Object
m comparator 1  java.util.Comparator<-'K>
m compute 1 'K,java.util.function.BiFunction<-'K,-'V,+'V> 'V
m computeIfAbsent 1 'K,java.util.function.Function<-'K,+'V> 'V
m computeIfPresent 1 'K,java.util.function.BiFunction<-'K,-'V,+'V> 'V
m containsKey 1 Object boolean
m containsValue 1 Object boolean
m descendingKeySet 1  java.util.NavigableSet<'K>
m descendingMap 1  java.util.NavigableMap<'K,'V>
m entrySet 1  java.util.Set<java.util.Map$Entry<'K,'V>>
m firstEntry 1  java.util.Map$Entry<'K,'V>
m firstKey 1  'K
m floorEntry 1 'K java.util.Map$Entry<'K,'V>
m floorKey 1 'K 'K
m forEach 1 java.util.function.BiConsumer<-'K,-'V> void
m get 1 Object 'V
m headMap 1 'K java.util.SortedMap<'K,'V>
m headMap 1 'K,boolean java.util.NavigableMap<'K,'V>
m higherEntry 1 'K java.util.Map$Entry<'K,'V>
m higherKey 1 'K 'K
m keySet 1  java.util.Set<'K>
m lastEntry 1  java.util.Map$Entry<'K,'V>
m lastKey 1  'K
m lowerEntry 1 'K java.util.Map$Entry<'K,'V>
m lowerKey 1 'K 'K
m merge 1 'K,'V,java.util.function.BiFunction<-'V,-'V,+'V> 'V
m navigableKeySet 1  java.util.NavigableSet<'K>
m pollFirstEntry 1  java.util.Map$Entry<'K,'V>
m pollLastEntry 1  java.util.Map$Entry<'K,'V>
m put 1 'K,'V 'V
m putAll 1 java.util.Map<+'K,+'V> void
m putIfAbsent 1 'K,'V 'V
m remove 1 Object 'V
m replace 1 'K,'V 'V
m replace 1 'K,'V,'V boolean
m replaceAll 1 java.util.function.BiFunction<-'K,-'V,+'V> void
m size 1  int
m subMap 1 'K,'K java.util.SortedMap<'K,'V>
m subMap 1 'K,boolean,'K,boolean java.util.NavigableMap<'K,'V>
m tailMap 1 'K java.util.SortedMap<'K,'V>
m tailMap 1 'K,boolean java.util.NavigableMap<'K,'V>
m values 1  java.util.Collection<'V>
#java.util.TreeSet class 1 E java.util.AbstractSet<'E> java.util.NavigableSet<'E>,Cloneable,java.io.Serializable
m <init> 1  void
m <init> 1 java.util.Collection<+'E> void
m <init> 1 java.util.Comparator<-'E> void
m <init> 1 java.util.SortedSet<'E> void
m add 1 'E boolean
m addAll 1 java.util.Collection<+'E> boolean
m ceiling 1 'E 'E
m clear 1  void
m clone 1  Object
m comparator 1  java.util.Comparator<-'E>
m contains 1 Object boolean
m descendingIterator 1  java.util.Iterator<'E>
m descendingSet 1  java.util.NavigableSet<'E>
m first 1  'E
m floor 1 'E 'E
m headSet 1 'E java.util.SortedSet<'E>
m headSet 1 'E,boolean java.util.NavigableSet<'E>
m higher 1 'E 'E
m isEmpty 1  boolean
m iterator 1  java.util.Iterator<'E>
m last 1  'E
m lower 1 'E 'E
m pollFirst 1  'E
m pollLast 1  'E
m remove 1 Object boolean
m size 1  int
m spliterator 1  java.util.Spliterator<'E>
m subSet 1 'E,'E java.util.SortedSet<'E>
m subSet 1 'E,boolean,'E,boolean java.util.NavigableSet<'E>
m tailSet 1 'E java.util.SortedSet<'E>
m tailSet 1 'E,boolean java.util.NavigableSet<'E>
#java.util.UUID class 11  Object java.io.Serializable,Comparable<java.util.UUID>
m <init> 1 long,long void
m clockSequence 1  int
m compareTo 1 java.util.UUID int
m equals 1 Object boolean
m fromString 9 String java.util.UUID
m getLeastSignificantBits 1  long
m getMostSignificantBits 1  long
m hashCode 1  int
m nameUUIDFromBytes 9 [byte java.util.UUID
m node 1  long
m randomUUID 9  java.util.UUID
m timestamp 1  long
m toString 1  String
m variant 1  int
m version 1  int
#java.util.UnknownFormatConversionException class 1  java.util.IllegalFormatException
m <init> 1 String void
m getConversion 1  String
m getMessage 1  String
#java.util.UnknownFormatFlagsException class 1  java.util.IllegalFormatException
m <init> 1 String void
m getFlags 1  String
m getMessage 1  String
#java.util.Vector class 1 E java.util.AbstractList<'E> java.util.List<'E>,java.util.RandomAccess,Cloneable,java.io.Serializable
f capacityIncrement 4 int
f elementCount 4 int
f elementData 4 [Object
m <init> 1  void
m <init> 1 int void
m <init> 1 int,int void
m <init> 1 java.util.Collection<+'E> void
m add 1 'E boolean
m add 1 int,'E void
m addAll 1 int,java.util.Collection<+'E> boolean
m addAll 1 java.util.Collection<+'E> boolean
m addElement 1 'E void
m capacity 1  int
m clear 1  void
m clone 1  Object
m contains 1 Object boolean
m containsAll 1 java.util.Collection<?> boolean
m copyInto 1 [Object void
m elementAt 1 int 'E
m elements 1  java.util.Enumeration<'E>
m ensureCapacity 1 int void
m equals 1 Object boolean
m firstElement 1  'E
m forEach 1 java.util.function.Consumer<-'E> void
m get 1 int 'E
m hashCode 1  int
m indexOf 1 Object int
m indexOf 1 Object,int int
m insertElementAt 1 'E,int void
m isEmpty 1  boolean
m iterator 1  java.util.Iterator<'E>
m lastElement 1  'E
m lastIndexOf 1 Object int
m lastIndexOf 1 Object,int int
m listIterator 1  java.util.ListIterator<'E>
m listIterator 1 int java.util.ListIterator<'E>
m remove 1 Object boolean
m remove 1 int 'E
m removeAll 1 java.util.Collection<?> boolean
m removeAllElements 1  void
m removeElement 1 Object boolean
m removeElementAt 1 int void
m removeIf 1 java.util.function.Predicate<-'E> boolean
m removeRange 4 int,int void
m replaceAll 1 java.util.function.UnaryOperator<'E> void
m retainAll 1 java.util.Collection<?> boolean
m set 1 int,'E 'E
m setElementAt 1 'E,int void
m setSize 1 int void
m size 1  int
m sort 1 java.util.Comparator<-'E> void
m spliterator 1  java.util.Spliterator<'E>
m subList 1 int,int java.util.List<'E>
m toArray 1  [Object
m toArray 1 ['T ['T T
m toString 1  String
m trimToSize 1  void
#java.util.WeakHashMap class 1 K;V java.util.AbstractMap<'K,'V> java.util.Map<'K,'V>
m <init> 1  void
m <init> 1 int void
m <init> 1 int,float void
m <init> 1 java.util.Map<+'K,+'V> void
m clear 1  void
m containsKey 1 Object boolean
m containsValue 1 Object boolean
m entrySet 1  java.util.Set<java.util.Map$Entry<'K,'V>>
m forEach 1 java.util.function.BiConsumer<-'K,-'V> void
m get 1 Object 'V
m isEmpty 1  boolean
m keySet 1  java.util.Set<'K>
m put 1 'K,'V 'V
m putAll 1 java.util.Map<+'K,+'V> void
m remove 1 Object 'V
m replaceAll 1 java.util.function.BiFunction<-'K,-'V,+'V> void
m size 1  int
m values 1  java.util.Collection<'V>
#java.util.concurrent.AbstractExecutorService class 401  Object java.util.concurrent.ExecutorService
m <init> 1  void
m invokeAll 1 java.util.Collection<+java.util.concurrent.Callable<'T>> java.util.List<java.util.concurrent.Future<'T>> T InterruptedException
m invokeAll 1 java.util.Collection<+java.util.concurrent.Callable<'T>>,long,java.util.concurrent.TimeUnit java.util.List<java.util.concurrent.Future<'T>> T InterruptedException
m invokeAny 1 java.util.Collection<+java.util.concurrent.Callable<'T>> 'T T InterruptedException,java.util.concurrent.ExecutionException
m invokeAny 1 java.util.Collection<+java.util.concurrent.Callable<'T>>,long,java.util.concurrent.TimeUnit 'T T InterruptedException,java.util.concurrent.ExecutionException,java.util.concurrent.TimeoutException
m newTaskFor 4 Runnable,'T java.util.concurrent.RunnableFuture<'T> T
m newTaskFor 4 java.util.concurrent.Callable<'T> java.util.concurrent.RunnableFuture<'T> T
m submit 1 Runnable java.util.concurrent.Future<?>
m submit 1 Runnable,'T java.util.concurrent.Future<'T> T
m submit 1 java.util.concurrent.Callable<'T> java.util.concurrent.Future<'T> T
#java.util.concurrent.ArrayBlockingQueue class 1 E java.util.AbstractQueue<'E> java.util.concurrent.BlockingQueue<'E>,java.io.Serializable
m <init> 1 int void
m <init> 1 int,boolean void
m <init> 1 int,boolean,java.util.Collection<+'E> void
m add 1 'E boolean
m clear 1  void
m contains 1 Object boolean
m drainTo 1 java.util.Collection<-'E> int
m drainTo 1 java.util.Collection<-'E>,int int
m forEach 1 java.util.function.Consumer<-'E> void
m iterator 1  java.util.Iterator<'E>
m offer 1 'E boolean
m offer 1 'E,long,java.util.concurrent.TimeUnit boolean  InterruptedException
m peek 1  'E
m poll 1  'E
m poll 1 long,java.util.concurrent.TimeUnit 'E  InterruptedException
m put 1 'E void  InterruptedException
m remainingCapacity 1  int
m remove 1 Object boolean
m removeAll 1 java.util.Collection<?> boolean
m removeIf 1 java.util.function.Predicate<-'E> boolean
m retainAll 1 java.util.Collection<?> boolean
m size 1  int
m spliterator 1  java.util.Spliterator<'E>
m take 1  'E  InterruptedException
m toArray 1  [Object
m toArray 1 ['T ['T T
m toString 1  String
#java.util.concurrent.BlockingDeque interface 401 E  java.util.concurrent.BlockingQueue<'E>,java.util.Deque<'E>
m add 401 'E boolean
m addFirst 401 'E void
m addLast 401 'E void
m contains 401 Object boolean
m element 401  'E
m iterator 401  java.util.Iterator<'E>
m offer 401 'E boolean
m offer 401 'E,long,java.util.concurrent.TimeUnit boolean  InterruptedException
m offerFirst 401 'E boolean
m offerFirst 401 'E,long,java.util.concurrent.TimeUnit boolean  InterruptedException
m offerLast 401 'E boolean
m offerLast 401 'E,long,java.util.concurrent.TimeUnit boolean  InterruptedException
m peek 401  'E
m poll 401  'E
m poll 401 long,java.util.concurrent.TimeUnit 'E  InterruptedException
m pollFirst 401 long,java.util.concurrent.TimeUnit 'E  InterruptedException
m pollLast 401 long,java.util.concurrent.TimeUnit 'E  InterruptedException
m push 401 'E void
m put 401 'E void  InterruptedException
m putFirst 401 'E void  InterruptedException
m putLast 401 'E void  InterruptedException
m remove 401  'E
m remove 401 Object boolean
m removeFirstOccurrence 401 Object boolean
m removeLastOccurrence 401 Object boolean
m size 401  int
m take 401  'E  InterruptedException
m takeFirst 401  'E  InterruptedException
m takeLast 401  'E  InterruptedException
#java.util.concurrent.BlockingQueue interface 401 E  java.util.Queue<'E>
m add 401 'E boolean
m contains 401 Object boolean
m drainTo 401 java.util.Collection<-'E> int
m drainTo 401 java.util.Collection<-'E>,int int
m offer 401 'E boolean
m offer 401 'E,long,java.util.concurrent.TimeUnit boolean  InterruptedException
m poll 401 long,java.util.concurrent.TimeUnit 'E  InterruptedException
m put 401 'E void  InterruptedException
m remainingCapacity 401  int
m remove 401 Object boolean
m take 401  'E  InterruptedException
#java.util.concurrent.BrokenBarrierException class 1  Exception
m <init> 1  void
m <init> 1 String void
#java.util.concurrent.Callable interface 401 V
m call 401  'V  Exception
#java.util.concurrent.CancellationException class 1  IllegalStateException
m <init> 1  void
m <init> 1 String void
#java.util.concurrent.CompletableFuture class 1 T Object java.util.concurrent.Future<'T>,java.util.concurrent.CompletionStage<'T>
c AsynchronousCompletionTask
m <init> 1  void
m acceptEither 1 java.util.concurrent.CompletionStage<+'T>,java.util.function.Consumer<-'T> java.util.concurrent.CompletableFuture<Void>
m acceptEitherAsync 1 java.util.concurrent.CompletionStage<+'T>,java.util.function.Consumer<-'T> java.util.concurrent.CompletableFuture<Void>
m acceptEitherAsync 1 java.util.concurrent.CompletionStage<+'T>,java.util.function.Consumer<-'T>,java.util.concurrent.Executor java.util.concurrent.CompletableFuture<Void>
m applyToEither 1 java.util.concurrent.CompletionStage<+'T>,java.util.function.Function<-'T,'U> java.util.concurrent.CompletableFuture<'U> U
m applyToEitherAsync 1 java.util.concurrent.CompletionStage<+'T>,java.util.function.Function<-'T,'U> java.util.concurrent.CompletableFuture<'U> U
m applyToEitherAsync 1 java.util.concurrent.CompletionStage<+'T>,java.util.function.Function<-'T,'U>,java.util.concurrent.Executor java.util.concurrent.CompletableFuture<'U> U
m cancel 1 boolean boolean
m complete 1 'T boolean
m completeAsync 1 java.util.function.Supplier<+'T> java.util.concurrent.CompletableFuture<'T>
m completeAsync 1 java.util.function.Supplier<+'T>,java.util.concurrent.Executor java.util.concurrent.CompletableFuture<'T>
m completeExceptionally 1 Throwable boolean
m completeOnTimeout 1 'T,long,java.util.concurrent.TimeUnit java.util.concurrent.CompletableFuture<'T>
m completedFuture 9 'U java.util.concurrent.CompletableFuture<'U> U
m completedStage 9 'U java.util.concurrent.CompletionStage<'U> U
m copy 1  java.util.concurrent.CompletableFuture<'T>
m defaultExecutor 1  java.util.concurrent.Executor
m delayedExecutor 9 long,java.util.concurrent.TimeUnit java.util.concurrent.Executor
m delayedExecutor 9 long,java.util.concurrent.TimeUnit,java.util.concurrent.Executor java.util.concurrent.Executor
m exceptionally 1 java.util.function.Function<Throwable,+'T> java.util.concurrent.CompletableFuture<'T>
m exceptionallyAsync 1 java.util.function.Function<Throwable,+'T> java.util.concurrent.CompletableFuture<'T>
m exceptionallyAsync 1 java.util.function.Function<Throwable,+'T>,java.util.concurrent.Executor java.util.concurrent.CompletableFuture<'T>
m exceptionallyCompose 1 java.util.function.Function<Throwable,+java.util.concurrent.CompletionStage<'T>> java.util.concurrent.CompletableFuture<'T>
m exceptionallyComposeAsync 1 java.util.function.Function<Throwable,+java.util.concurrent.CompletionStage<'T>> java.util.concurrent.CompletableFuture<'T>
m exceptionallyComposeAsync 1 java.util.function.Function<Throwable,+java.util.concurrent.CompletionStage<'T>>,java.util.concurrent.Executor java.util.concurrent.CompletableFuture<'T>
m failedFuture 9 Throwable java.util.concurrent.CompletableFuture<'U> U
m failedStage 9 Throwable java.util.concurrent.CompletionStage<'U> U
m get 1  'T  InterruptedException,java.util.concurrent.ExecutionException
m get 1 long,java.util.concurrent.TimeUnit 'T  InterruptedException,java.util.concurrent.ExecutionException,java.util.concurrent.TimeoutException
m getNow 1 'T 'T
m getNumberOfDependents 1  int
m handle 1 java.util.function.BiFunction<-'T,Throwable,+'U> java.util.concurrent.CompletableFuture<'U> U
m handleAsync 1 java.util.function.BiFunction<-'T,Throwable,+'U> java.util.concurrent.CompletableFuture<'U> U
m handleAsync 1 java.util.function.BiFunction<-'T,Throwable,+'U>,java.util.concurrent.Executor java.util.concurrent.CompletableFuture<'U> U
m isCancelled 1  boolean
m isCompletedExceptionally 1  boolean
m isDone 1  boolean
m join 1  'T
m minimalCompletionStage 1  java.util.concurrent.CompletionStage<'T>
m newIncompleteFuture 1  java.util.concurrent.CompletableFuture<'U> U
m obtrudeException 1 Throwable void
m obtrudeValue 1 'T void
m orTimeout 1 long,java.util.concurrent.TimeUnit java.util.concurrent.CompletableFuture<'T>
m runAfterBoth 1 java.util.concurrent.CompletionStage<?>,Runnable java.util.concurrent.CompletableFuture<Void>
m runAfterBothAsync 1 java.util.concurrent.CompletionStage<?>,Runnable java.util.concurrent.CompletableFuture<Void>
m runAfterBothAsync 1 java.util.concurrent.CompletionStage<?>,Runnable,java.util.concurrent.Executor java.util.concurrent.CompletableFuture<Void>
m runAfterEither 1 java.util.concurrent.CompletionStage<?>,Runnable java.util.concurrent.CompletableFuture<Void>
m runAfterEitherAsync 1 java.util.concurrent.CompletionStage<?>,Runnable java.util.concurrent.CompletableFuture<Void>
m runAfterEitherAsync 1 java.util.concurrent.CompletionStage<?>,Runnable,java.util.concurrent.Executor java.util.concurrent.CompletableFuture<Void>
m runAsync 9 Runnable java.util.concurrent.CompletableFuture<Void>
m runAsync 9 Runnable,java.util.concurrent.Executor java.util.concurrent.CompletableFuture<Void>
m supplyAsync 9 java.util.function.Supplier<'U> java.util.concurrent.CompletableFuture<'U> U
m supplyAsync 9 java.util.function.Supplier<'U>,java.util.concurrent.Executor java.util.concurrent.CompletableFuture<'U> U
m thenAccept 1 java.util.function.Consumer<-'T> java.util.concurrent.CompletableFuture<Void>
m thenAcceptAsync 1 java.util.function.Consumer<-'T> java.util.concurrent.CompletableFuture<Void>
m thenAcceptAsync 1 java.util.function.Consumer<-'T>,java.util.concurrent.Executor java.util.concurrent.CompletableFuture<Void>
m thenAcceptBoth 1 java.util.concurrent.CompletionStage<+'U>,java.util.function.BiConsumer<-'T,-'U> java.util.concurrent.CompletableFuture<Void> U
m thenAcceptBothAsync 1 java.util.concurrent.CompletionStage<+'U>,java.util.function.BiConsumer<-'T,-'U> java.util.concurrent.CompletableFuture<Void> U
m thenAcceptBothAsync 1 java.util.concurrent.CompletionStage<+'U>,java.util.function.BiConsumer<-'T,-'U>,java.util.concurrent.Executor java.util.concurrent.CompletableFuture<Void> U
m thenApply 1 java.util.function.Function<-'T,+'U> java.util.concurrent.CompletableFuture<'U> U
m thenApplyAsync 1 java.util.function.Function<-'T,+'U> java.util.concurrent.CompletableFuture<'U> U
m thenApplyAsync 1 java.util.function.Function<-'T,+'U>,java.util.concurrent.Executor java.util.concurrent.CompletableFuture<'U> U
m thenCombine 1 java.util.concurrent.CompletionStage<+'U>,java.util.function.BiFunction<-'T,-'U,+'V> java.util.concurrent.CompletableFuture<'V> U;V
m thenCombineAsync 1 java.util.concurrent.CompletionStage<+'U>,java.util.function.BiFunction<-'T,-'U,+'V> java.util.concurrent.CompletableFuture<'V> U;V
m thenCombineAsync 1 java.util.concurrent.CompletionStage<+'U>,java.util.function.BiFunction<-'T,-'U,+'V>,java.util.concurrent.Executor java.util.concurrent.CompletableFuture<'V> U;V
m thenCompose 1 java.util.function.Function<-'T,+java.util.concurrent.CompletionStage<'U>> java.util.concurrent.CompletableFuture<'U> U
m thenComposeAsync 1 java.util.function.Function<-'T,+java.util.concurrent.CompletionStage<'U>> java.util.concurrent.CompletableFuture<'U> U
m thenComposeAsync 1 java.util.function.Function<-'T,+java.util.concurrent.CompletionStage<'U>>,java.util.concurrent.Executor java.util.concurrent.CompletableFuture<'U> U
m thenRun 1 Runnable java.util.concurrent.CompletableFuture<Void>
m thenRunAsync 1 Runnable java.util.concurrent.CompletableFuture<Void>
m thenRunAsync 1 Runnable,java.util.concurrent.Executor java.util.concurrent.CompletableFuture<Void>
m toCompletableFuture 1  java.util.concurrent.CompletableFuture<'T>
m toString 1  String
m whenComplete 1 java.util.function.BiConsumer<-'T,-Throwable> java.util.concurrent.CompletableFuture<'T>
m whenCompleteAsync 1 java.util.function.BiConsumer<-'T,-Throwable> java.util.concurrent.CompletableFuture<'T>
m whenCompleteAsync 1 java.util.function.BiConsumer<-'T,-Throwable>,java.util.concurrent.Executor java.util.concurrent.CompletableFuture<'T>
v allOf 9 [java.util.concurrent.CompletableFuture<?> java.util.concurrent.CompletableFuture<Void>
v anyOf 9 [java.util.concurrent.CompletableFuture<?> java.util.concurrent.CompletableFuture<Object>
#java.util.concurrent.CompletableFuture$AsynchronousCompletionTask interface 409
#java.util.concurrent.CompletionException class 1  RuntimeException
m <init> 1 String,Throwable void
m <init> 1 Throwable void
m <init> 4  void
m <init> 4 String void
#java.util.concurrent.CompletionService interface 401 V
m poll 401  java.util.concurrent.Future<'V>
m poll 401 long,java.util.concurrent.TimeUnit java.util.concurrent.Future<'V>  InterruptedException
m submit 401 Runnable,'V java.util.concurrent.Future<'V>
m submit 401 java.util.concurrent.Callable<'V> java.util.concurrent.Future<'V>
m take 401  java.util.concurrent.Future<'V>  InterruptedException
#java.util.concurrent.CompletionStage interface 401 T
m acceptEither 401 java.util.concurrent.CompletionStage<+'T>,java.util.function.Consumer<-'T> java.util.concurrent.CompletionStage<Void>
m acceptEitherAsync 401 java.util.concurrent.CompletionStage<+'T>,java.util.function.Consumer<-'T> java.util.concurrent.CompletionStage<Void>
m acceptEitherAsync 401 java.util.concurrent.CompletionStage<+'T>,java.util.function.Consumer<-'T>,java.util.concurrent.Executor java.util.concurrent.CompletionStage<Void>
m applyToEither 401 java.util.concurrent.CompletionStage<+'T>,java.util.function.Function<-'T,'U> java.util.concurrent.CompletionStage<'U> U
m applyToEitherAsync 401 java.util.concurrent.CompletionStage<+'T>,java.util.function.Function<-'T,'U> java.util.concurrent.CompletionStage<'U> U
m applyToEitherAsync 401 java.util.concurrent.CompletionStage<+'T>,java.util.function.Function<-'T,'U>,java.util.concurrent.Executor java.util.concurrent.CompletionStage<'U> U
m exceptionally 401 java.util.function.Function<Throwable,+'T> java.util.concurrent.CompletionStage<'T>
m exceptionallyAsync 1001 java.util.function.Function<Throwable,+'T> java.util.concurrent.CompletionStage<'T>
m exceptionallyAsync 1001 java.util.function.Function<Throwable,+'T>,java.util.concurrent.Executor java.util.concurrent.CompletionStage<'T>
m exceptionallyCompose 1001 java.util.function.Function<Throwable,+java.util.concurrent.CompletionStage<'T>> java.util.concurrent.CompletionStage<'T>
m exceptionallyComposeAsync 1001 java.util.function.Function<Throwable,+java.util.concurrent.CompletionStage<'T>> java.util.concurrent.CompletionStage<'T>
m exceptionallyComposeAsync 1001 java.util.function.Function<Throwable,+java.util.concurrent.CompletionStage<'T>>,java.util.concurrent.Executor java.util.concurrent.CompletionStage<'T>
m handle 401 java.util.function.BiFunction<-'T,Throwable,+'U> java.util.concurrent.CompletionStage<'U> U
m handleAsync 401 java.util.function.BiFunction<-'T,Throwable,+'U> java.util.concurrent.CompletionStage<'U> U
m handleAsync 401 java.util.function.BiFunction<-'T,Throwable,+'U>,java.util.concurrent.Executor java.util.concurrent.CompletionStage<'U> U
m runAfterBoth 401 java.util.concurrent.CompletionStage<?>,Runnable java.util.concurrent.CompletionStage<Void>
m runAfterBothAsync 401 java.util.concurrent.CompletionStage<?>,Runnable java.util.concurrent.CompletionStage<Void>
m runAfterBothAsync 401 java.util.concurrent.CompletionStage<?>,Runnable,java.util.concurrent.Executor java.util.concurrent.CompletionStage<Void>
m runAfterEither 401 java.util.concurrent.CompletionStage<?>,Runnable java.util.concurrent.CompletionStage<Void>
m runAfterEitherAsync 401 java.util.concurrent.CompletionStage<?>,Runnable java.util.concurrent.CompletionStage<Void>
m runAfterEitherAsync 401 java.util.concurrent.CompletionStage<?>,Runnable,java.util.concurrent.Executor java.util.concurrent.CompletionStage<Void>
m thenAccept 401 java.util.function.Consumer<-'T> java.util.concurrent.CompletionStage<Void>
m thenAcceptAsync 401 java.util.function.Consumer<-'T> java.util.concurrent.CompletionStage<Void>
m thenAcceptAsync 401 java.util.function.Consumer<-'T>,java.util.concurrent.Executor java.util.concurrent.CompletionStage<Void>
m thenAcceptBoth 401 java.util.concurrent.CompletionStage<+'U>,java.util.function.BiConsumer<-'T,-'U> java.util.concurrent.CompletionStage<Void> U
m thenAcceptBothAsync 401 java.util.concurrent.CompletionStage<+'U>,java.util.function.BiConsumer<-'T,-'U> java.util.concurrent.CompletionStage<Void> U
m thenAcceptBothAsync 401 java.util.concurrent.CompletionStage<+'U>,java.util.function.BiConsumer<-'T,-'U>,java.util.concurrent.Executor java.util.concurrent.CompletionStage<Void> U
m thenApply 401 java.util.function.Function<-'T,+'U> java.util.concurrent.CompletionStage<'U> U
m thenApplyAsync 401 java.util.function.Function<-'T,+'U> java.util.concurrent.CompletionStage<'U> U
m thenApplyAsync 401 java.util.function.Function<-'T,+'U>,java.util.concurrent.Executor java.util.concurrent.CompletionStage<'U> U
m thenCombine 401 java.util.concurrent.CompletionStage<+'U>,java.util.function.BiFunction<-'T,-'U,+'V> java.util.concurrent.CompletionStage<'V> U;V
m thenCombineAsync 401 java.util.concurrent.CompletionStage<+'U>,java.util.function.BiFunction<-'T,-'U,+'V> java.util.concurrent.CompletionStage<'V> U;V
m thenCombineAsync 401 java.util.concurrent.CompletionStage<+'U>,java.util.function.BiFunction<-'T,-'U,+'V>,java.util.concurrent.Executor java.util.concurrent.CompletionStage<'V> U;V
m thenCompose 401 java.util.function.Function<-'T,+java.util.concurrent.CompletionStage<'U>> java.util.concurrent.CompletionStage<'U> U
m thenComposeAsync 401 java.util.function.Function<-'T,+java.util.concurrent.CompletionStage<'U>> java.util.concurrent.CompletionStage<'U> U
m thenComposeAsync 401 java.util.function.Function<-'T,+java.util.concurrent.CompletionStage<'U>>,java.util.concurrent.Executor java.util.concurrent.CompletionStage<'U> U
m thenRun 401 Runnable java.util.concurrent.CompletionStage<Void>
m thenRunAsync 401 Runnable java.util.concurrent.CompletionStage<Void>
m thenRunAsync 401 Runnable,java.util.concurrent.Executor java.util.concurrent.CompletionStage<Void>
m toCompletableFuture 401  java.util.concurrent.CompletableFuture<'T>
m whenComplete 401 java.util.function.BiConsumer<-'T,-Throwable> java.util.concurrent.CompletionStage<'T>
m whenCompleteAsync 401 java.util.function.BiConsumer<-'T,-Throwable> java.util.concurrent.CompletionStage<'T>
m whenCompleteAsync 401 java.util.function.BiConsumer<-'T,-Throwable>,java.util.concurrent.Executor java.util.concurrent.CompletionStage<'T>
#java.util.concurrent.ConcurrentHashMap class 1 K;V java.util.AbstractMap<'K,'V> java.util.concurrent.ConcurrentMap<'K,'V>,java.io.Serializable
c KeySetView
m <init> 1  void
m <init> 1 int void
m <init> 1 int,float void
m <init> 1 int,float,int void
m <init> 1 java.util.Map<+'K,+'V> void
m clear 1  void
m compute 1 'K,java.util.function.BiFunction<-'K,-'V,+'V> 'V
m computeIfAbsent 1 'K,java.util.function.Function<-'K,+'V> 'V
m computeIfPresent 1 'K,java.util.function.BiFunction<-'K,-'V,+'V> 'V
m contains 1 Object boolean
m containsKey 1 Object boolean
m containsValue 1 Object boolean
m elements 1  java.util.Enumeration<'V>
m entrySet 1  java.util.Set<java.util.Map$Entry<'K,'V>>
m equals 1 Object boolean
m forEach 1 java.util.function.BiConsumer<-'K,-'V> void
m forEach 1 long,java.util.function.BiConsumer<-'K,-'V> void
m forEach 1 long,java.util.function.BiFunction<-'K,-'V,+'U>,java.util.function.Consumer<-'U> void U
m forEachEntry 1 long,java.util.function.Consumer<-java.util.Map$Entry<'K,'V>> void
m forEachEntry 1 long,java.util.function.Function<java.util.Map$Entry<'K,'V>,+'U>,java.util.function.Consumer<-'U> void U
m forEachKey 1 long,java.util.function.Consumer<-'K> void
m forEachKey 1 long,java.util.function.Function<-'K,+'U>,java.util.function.Consumer<-'U> void U
m forEachValue 1 long,java.util.function.Consumer<-'V> void
m forEachValue 1 long,java.util.function.Function<-'V,+'U>,java.util.function.Consumer<-'U> void U
m get 1 Object 'V
m getOrDefault 1 Object,'V 'V
m hashCode 1  int
m isEmpty 1  boolean
m keySet 1  java.util.concurrent.ConcurrentHashMap$KeySetView<'K,'V>
m keySet 1 'V java.util.concurrent.ConcurrentHashMap$KeySetView<'K,'V>
m keys 1  java.util.Enumeration<'K>
m mappingCount 1  long
m merge 1 'K,'V,java.util.function.BiFunction<-'V,-'V,+'V> 'V
m newKeySet 9  java.util.concurrent.ConcurrentHashMap$KeySetView<'K,Boolean> K
m newKeySet 9 int java.util.concurrent.ConcurrentHashMap$KeySetView<'K,Boolean> K
m put 1 'K,'V 'V
m putAll 1 java.util.Map<+'K,+'V> void
m putIfAbsent 1 'K,'V 'V
m reduce 1 long,java.util.function.BiFunction<-'K,-'V,+'U>,java.util.function.BiFunction<-'U,-'U,+'U> 'U U
m reduceEntries 1 long,java.util.function.BiFunction<java.util.Map$Entry<'K,'V>,java.util.Map$Entry<'K,'V>,+java.util.Map$Entry<'K,'V>> java.util.Map$Entry<'K,'V>
m reduceEntries 1 long,java.util.function.Function<java.util.Map$Entry<'K,'V>,+'U>,java.util.function.BiFunction<-'U,-'U,+'U> 'U U
m reduceEntriesToDouble 1 long,java.util.function.ToDoubleFunction<java.util.Map$Entry<'K,'V>>,double,java.util.function.DoubleBinaryOperator double
m reduceEntriesToInt 1 long,java.util.function.ToIntFunction<java.util.Map$Entry<'K,'V>>,int,java.util.function.IntBinaryOperator int
m reduceEntriesToLong 1 long,java.util.function.ToLongFunction<java.util.Map$Entry<'K,'V>>,long,java.util.function.LongBinaryOperator long
m reduceKeys 1 long,java.util.function.BiFunction<-'K,-'K,+'K> 'K
m reduceKeys 1 long,java.util.function.Function<-'K,+'U>,java.util.function.BiFunction<-'U,-'U,+'U> 'U U
m reduceKeysToDouble 1 long,java.util.function.ToDoubleFunction<-'K>,double,java.util.function.DoubleBinaryOperator double
m reduceKeysToInt 1 long,java.util.function.ToIntFunction<-'K>,int,java.util.function.IntBinaryOperator int
m reduceKeysToLong 1 long,java.util.function.ToLongFunction<-'K>,long,java.util.function.LongBinaryOperator long
m reduceToDouble 1 long,java.util.function.ToDoubleBiFunction<-'K,-'V>,double,java.util.function.DoubleBinaryOperator double
m reduceToInt 1 long,java.util.function.ToIntBiFunction<-'K,-'V>,int,java.util.function.IntBinaryOperator int
m reduceToLong 1 long,java.util.function.ToLongBiFunction<-'K,-'V>,long,java.util.function.LongBinaryOperator long
m reduceValues 1 long,java.util.function.BiFunction<-'V,-'V,+'V> 'V
m reduceValues 1 long,java.util.function.Function<-'V,+'U>,java.util.function.BiFunction<-'U,-'U,+'U> 'U U
m reduceValuesToDouble 1 long,java.util.function.ToDoubleFunction<-'V>,double,java.util.function.DoubleBinaryOperator double
m reduceValuesToInt 1 long,java.util.function.ToIntFunction<-'V>,int,java.util.function.IntBinaryOperator int
m reduceValuesToLong 1 long,java.util.function.ToLongFunction<-'V>,long,java.util.function.LongBinaryOperator long
m remove 1 Object 'V
m remove 1 Object,Object boolean
m replace 1 'K,'V 'V
m replace 1 'K,'V,'V boolean
m replaceAll 1 java.util.function.BiFunction<-'K,-'V,+'V> void
m search 1 long,java.util.function.BiFunction<-'K,-'V,+'U> 'U U
m searchEntries 1 long,java.util.function.Function<java.util.Map$Entry<'K,'V>,+'U> 'U U
m searchKeys 1 long,java.util.function.Function<-'K,+'U> 'U U
m searchValues 1 long,java.util.function.Function<-'V,+'U> 'U U
m size 1  int
m toString 1  String
m values 1  java.util.Collection<'V>
#java.util.concurrent.ConcurrentHashMap$CollectionView class 408 K;V;E Object java.util.Collection<'E>,java.io.Serializable
m clear 11  void
m contains 401 Object boolean
m containsAll 11 java.util.Collection<?> boolean
m getMap 1  java.util.concurrent.ConcurrentHashMap<'K,'V>
m isEmpty 11  boolean
m iterator 401  java.util.Iterator<'E>
m remove 401 Object boolean
m removeAll 1 java.util.Collection<?> boolean
m retainAll 11 java.util.Collection<?> boolean
m size 11  int
m toArray 11  [Object
m toArray 11 ['T ['T T
m toString 11  String
#java.util.concurrent.ConcurrentHashMap$KeySetView class 9 K;V java.util.concurrent.ConcurrentHashMap$CollectionView<'K,'V,'K> java.util.Set<'K>,java.io.Serializable
m add 1 'K boolean
m addAll 1 java.util.Collection<+'K> boolean
m contains 1 Object boolean
m equals 1 Object boolean
m forEach 1 java.util.function.Consumer<-'K> void
m getMappedValue 1  'V
m hashCode 1  int
m iterator 1  java.util.Iterator<'K>
m remove 1 Object boolean
m spliterator 1  java.util.Spliterator<'K>
#java.util.concurrent.ConcurrentLinkedDeque class 1 E java.util.AbstractCollection<'E> java.util.Deque<'E>,java.io.Serializable
m <init> 1  void
m <init> 1 java.util.Collection<+'E> void
m add 1 'E boolean
m addAll 1 java.util.Collection<+'E> boolean
m addFirst 1 'E void
m addLast 1 'E void
m clear 1  void
m contains 1 Object boolean
m descendingIterator 1  java.util.Iterator<'E>
m element 1  'E
m forEach 1 java.util.function.Consumer<-'E> void
m getFirst 1  'E
m getLast 1  'E
m isEmpty 1  boolean
m iterator 1  java.util.Iterator<'E>
m offer 1 'E boolean
m offerFirst 1 'E boolean
m offerLast 1 'E boolean
m peek 1  'E
m peekFirst 1  'E
m peekLast 1  'E
m poll 1  'E
m pollFirst 1  'E
m pollLast 1  'E
m pop 1  'E
m push 1 'E void
m remove 1  'E
m remove 1 Object boolean
m removeAll 1 java.util.Collection<?> boolean
m removeFirst 1  'E
m removeFirstOccurrence 1 Object boolean
m removeIf 1 java.util.function.Predicate<-'E> boolean
m removeLast 1  'E
m removeLastOccurrence 1 Object boolean
m retainAll 1 java.util.Collection<?> boolean
m size 1  int
m spliterator 1  java.util.Spliterator<'E>
m toArray 1  [Object
m toArray 1 ['T ['T T
m toString 1  String
#java.util.concurrent.ConcurrentLinkedQueue class 1 E java.util.AbstractQueue<'E> java.util.Queue<'E>,java.io.Serializable
m <init> 1  void
m <init> 1 java.util.Collection<+'E> void
m add 1 'E boolean
m addAll 1 java.util.Collection<+'E> boolean
m clear 1  void
m contains 1 Object boolean
m forEach 1 java.util.function.Consumer<-'E> void
m isEmpty 1  boolean
m iterator 1  java.util.Iterator<'E>
m offer 1 'E boolean
m peek 1  'E
m poll 1  'E
m remove 1 Object boolean
m removeAll 1 java.util.Collection<?> boolean
m removeIf 1 java.util.function.Predicate<-'E> boolean
m retainAll 1 java.util.Collection<?> boolean
m size 1  int
m spliterator 1  java.util.Spliterator<'E>
m toArray 1  [Object
m toArray 1 ['T ['T T
m toString 1  String
#java.util.concurrent.ConcurrentMap interface 401 K;V  java.util.Map<'K,'V>
m compute 1001 'K,java.util.function.BiFunction<-'K,-'V,+'V> 'V
m computeIfAbsent 1001 'K,java.util.function.Function<-'K,+'V> 'V
m computeIfPresent 1001 'K,java.util.function.BiFunction<-'K,-'V,+'V> 'V
m forEach 1001 java.util.function.BiConsumer<-'K,-'V> void
m getOrDefault 1001 Object,'V 'V
m merge 1001 'K,'V,java.util.function.BiFunction<-'V,-'V,+'V> 'V
m putIfAbsent 401 'K,'V 'V
m remove 401 Object,Object boolean
m replace 401 'K,'V 'V
m replace 401 'K,'V,'V boolean
m replaceAll 1001 java.util.function.BiFunction<-'K,-'V,+'V> void
#java.util.concurrent.ConcurrentNavigableMap interface 401 K;V  java.util.concurrent.ConcurrentMap<'K,'V>,java.util.NavigableMap<'K,'V>
m descendingKeySet 401  java.util.NavigableSet<'K>
m descendingMap 401  java.util.concurrent.ConcurrentNavigableMap<'K,'V>
m headMap 401 'K java.util.concurrent.ConcurrentNavigableMap<'K,'V>
m headMap 401 'K,boolean java.util.concurrent.ConcurrentNavigableMap<'K,'V>
m keySet 401  java.util.NavigableSet<'K>
m navigableKeySet 401  java.util.NavigableSet<'K>
m subMap 401 'K,'K java.util.concurrent.ConcurrentNavigableMap<'K,'V>
m subMap 401 'K,boolean,'K,boolean java.util.concurrent.ConcurrentNavigableMap<'K,'V>
m tailMap 401 'K java.util.concurrent.ConcurrentNavigableMap<'K,'V>
m tailMap 401 'K,boolean java.util.concurrent.ConcurrentNavigableMap<'K,'V>
#java.util.concurrent.ConcurrentSkipListMap class 1 K;V java.util.AbstractMap<'K,'V> java.util.concurrent.ConcurrentNavigableMap<'K,'V>,Cloneable,java.io.Serializable
m <init> 1  void
m <init> 1 java.util.Comparator<-'K> void
m <init> 1 java.util.Map<+'K,+'V> void
m <init> 1 java.util.SortedMap<'K,+'V> void
m ceilingEntry 1 'K java.util.Map$Entry<'K,'V>
m ceilingKey 1 'K 'K
m clear 1  void
m clone 1  java.util.concurrent.ConcurrentSkipListMap<'K,'V>
m comparator 1  java.util.Comparator<-'K>
m compute 1 'K,java.util.function.BiFunction<-'K,-'V,+'V> 'V
m computeIfAbsent 1 'K,java.util.function.Function<-'K,+'V> 'V
m computeIfPresent 1 'K,java.util.function.BiFunction<-'K,-'V,+'V> 'V
m containsKey 1 Object boolean
m containsValue 1 Object boolean
m descendingKeySet 1  java.util.NavigableSet<'K>
m descendingMap 1  java.util.concurrent.ConcurrentNavigableMap<'K,'V>
m entrySet 1  java.util.Set<java.util.Map$Entry<'K,'V>>
m equals 1 Object boolean
m firstEntry 1  java.util.Map$Entry<'K,'V>
m firstKey 1  'K
m floorEntry 1 'K java.util.Map$Entry<'K,'V>
m floorKey 1 'K 'K
m forEach 1 java.util.function.BiConsumer<-'K,-'V> void
m get 1 Object 'V
m getOrDefault 1 Object,'V 'V
m headMap 1 'K java.util.concurrent.ConcurrentNavigableMap<'K,'V>
m headMap 1 'K,boolean java.util.concurrent.ConcurrentNavigableMap<'K,'V>
m higherEntry 1 'K java.util.Map$Entry<'K,'V>
m higherKey 1 'K 'K
m isEmpty 1  boolean
m keySet 1  java.util.NavigableSet<'K>
m lastEntry 1  java.util.Map$Entry<'K,'V>
m lastKey 1  'K
m lowerEntry 1 'K java.util.Map$Entry<'K,'V>
m lowerKey 1 'K 'K
m merge 1 'K,'V,java.util.function.BiFunction<-'V,-'V,+'V> 'V
m navigableKeySet 1  java.util.NavigableSet<'K>
m pollFirstEntry 1  java.util.Map$Entry<'K,'V>
m pollLastEntry 1  java.util.Map$Entry<'K,'V>
m put 1 'K,'V 'V
m putIfAbsent 1 'K,'V 'V
m remove 1 Object 'V
m remove 1 Object,Object boolean
m replace 1 'K,'V 'V
m replace 1 'K,'V,'V boolean
m replaceAll 1 java.util.function.BiFunction<-'K,-'V,+'V> void
m size 1  int
m subMap 1 'K,'K java.util.concurrent.ConcurrentNavigableMap<'K,'V>
m subMap 1 'K,boolean,'K,boolean java.util.concurrent.ConcurrentNavigableMap<'K,'V>
m tailMap 1 'K java.util.concurrent.ConcurrentNavigableMap<'K,'V>
m tailMap 1 'K,boolean java.util.concurrent.ConcurrentNavigableMap<'K,'V>
m values 1  java.util.Collection<'V>
#java.util.concurrent.ConcurrentSkipListSet class 1 E java.util.AbstractSet<'E> java.util.NavigableSet<'E>,Cloneable,java.io.Serializable
m <init> 1  void
m <init> 1 java.util.Collection<+'E> void
m <init> 1 java.util.Comparator<-'E> void
m <init> 1 java.util.SortedSet<'E> void
m add 1 'E boolean
m ceiling 1 'E 'E
m clear 1  void
m clone 1  java.util.concurrent.ConcurrentSkipListSet<'E>
m comparator 1  java.util.Comparator<-'E>
m contains 1 Object boolean
m descendingIterator 1  java.util.Iterator<'E>
m descendingSet 1  java.util.NavigableSet<'E>
m equals 1 Object boolean
m first 1  'E
m floor 1 'E 'E
m headSet 1 'E java.util.NavigableSet<'E>
m headSet 1 'E,boolean java.util.NavigableSet<'E>
m higher 1 'E 'E
m isEmpty 1  boolean
m iterator 1  java.util.Iterator<'E>
m last 1  'E
m lower 1 'E 'E
m pollFirst 1  'E
m pollLast 1  'E
m remove 1 Object boolean
m removeAll 1 java.util.Collection<?> boolean
m size 1  int
m spliterator 1  java.util.Spliterator<'E>
m subSet 1 'E,'E java.util.NavigableSet<'E>
m subSet 1 'E,boolean,'E,boolean java.util.NavigableSet<'E>
m tailSet 1 'E java.util.NavigableSet<'E>
m tailSet 1 'E,boolean java.util.NavigableSet<'E>
#java.util.concurrent.CopyOnWriteArrayList class 1 E Object java.util.List<'E>,java.util.RandomAccess,Cloneable,java.io.Serializable
m <init> 1  void
m <init> 1 ['E void
m <init> 1 java.util.Collection<+'E> void
m add 1 'E boolean
m add 1 int,'E void
m addAll 1 int,java.util.Collection<+'E> boolean
m addAll 1 java.util.Collection<+'E> boolean
m addAllAbsent 1 java.util.Collection<+'E> int
m addIfAbsent 1 'E boolean
m clear 1  void
m clone 1  Object
m contains 1 Object boolean
m containsAll 1 java.util.Collection<?> boolean
m equals 1 Object boolean
m forEach 1 java.util.function.Consumer<-'E> void
m get 1 int 'E
m hashCode 1  int
m indexOf 1 'E,int int
m indexOf 1 Object int
m isEmpty 1  boolean
m iterator 1  java.util.Iterator<'E>
m lastIndexOf 1 'E,int int
m lastIndexOf 1 Object int
m listIterator 1  java.util.ListIterator<'E>
m listIterator 1 int java.util.ListIterator<'E>
m remove 1 Object boolean
m remove 1 int 'E
m removeAll 1 java.util.Collection<?> boolean
m removeIf 1 java.util.function.Predicate<-'E> boolean
m replaceAll 1 java.util.function.UnaryOperator<'E> void
m retainAll 1 java.util.Collection<?> boolean
m set 1 int,'E 'E
m size 1  int
m sort 1 java.util.Comparator<-'E> void
m spliterator 1  java.util.Spliterator<'E>
m subList 1 int,int java.util.List<'E>
m toArray 1  [Object
m toArray 1 ['T ['T T
m toString 1  String
#java.util.concurrent.CopyOnWriteArraySet class 1 E java.util.AbstractSet<'E> java.io.Serializable
m <init> 1  void
m <init> 1 java.util.Collection<+'E> void
m add 1 'E boolean
m addAll 1 java.util.Collection<+'E> boolean
m clear 1  void
m contains 1 Object boolean
m containsAll 1 java.util.Collection<?> boolean
m equals 1 Object boolean
m forEach 1 java.util.function.Consumer<-'E> void
m isEmpty 1  boolean
m iterator 1  java.util.Iterator<'E>
m remove 1 Object boolean
m removeAll 1 java.util.Collection<?> boolean
m removeIf 1 java.util.function.Predicate<-'E> boolean
m retainAll 1 java.util.Collection<?> boolean
m size 1  int
m spliterator 1  java.util.Spliterator<'E>
m toArray 1  [Object
m toArray 1 ['T ['T T
#java.util.concurrent.CountDownLatch class 1  Object
m <init> 1 int void
m await 1  void  InterruptedException
m await 1 long,java.util.concurrent.TimeUnit boolean  InterruptedException
m countDown 1  void
m getCount 1  long
m toString 1  String
#java.util.concurrent.CountedCompleter class 401 T java.util.concurrent.ForkJoinTask<'T>
m <init> 4  void
m <init> 4 java.util.concurrent.CountedCompleter<?> void
m <init> 4 java.util.concurrent.CountedCompleter<?>,int void
m addToPendingCount 11 int void
m compareAndSetPendingCount 11 int,int boolean
m complete 1 'T void
m compute 401  void
m decrementPendingCountUnlessZero 11  int
m exec 14  boolean
m firstComplete 11  java.util.concurrent.CountedCompleter<?>
m getCompleter 11  java.util.concurrent.CountedCompleter<?>
m getPendingCount 11  int
m getRawResult 1  'T
m getRoot 11  java.util.concurrent.CountedCompleter<?>
m helpComplete 11 int void
m nextComplete 11  java.util.concurrent.CountedCompleter<?>
m onCompletion 1 java.util.concurrent.CountedCompleter<?> void
m onExceptionalCompletion 1 Throwable,java.util.concurrent.CountedCompleter<?> boolean
m propagateCompletion 11  void
m quietlyCompleteRoot 11  void
m setPendingCount 11 int void
m setRawResult 4 'T void
m tryComplete 11  void
#java.util.concurrent.CyclicBarrier class 1  Object
m <init> 1 int void
m <init> 1 int,Runnable void
m await 1  int  InterruptedException,java.util.concurrent.BrokenBarrierException
m await 1 long,java.util.concurrent.TimeUnit int  InterruptedException,java.util.concurrent.BrokenBarrierException,java.util.concurrent.TimeoutException
m getNumberWaiting 1  int
m getParties 1  int
m isBroken 1  boolean
m reset 1  void
#java.util.concurrent.DelayQueue class 1 E:java.util.concurrent.Delayed java.util.AbstractQueue<'E> java.util.concurrent.BlockingQueue<'E>
m <init> 1  void
m <init> 1 java.util.Collection<+'E> void
m add 1 'E boolean
m clear 1  void
m drainTo 1 java.util.Collection<-'E> int
m drainTo 1 java.util.Collection<-'E>,int int
m iterator 1  java.util.Iterator<'E>
m offer 1 'E boolean
m offer 1 'E,long,java.util.concurrent.TimeUnit boolean
m peek 1  'E
m poll 1  'E
m poll 1 long,java.util.concurrent.TimeUnit 'E  InterruptedException
m put 1 'E void
m remainingCapacity 1  int
m remove 1 Object boolean
m size 1  int
m take 1  'E  InterruptedException
m toArray 1  [Object
m toArray 1 ['T ['T T
#java.util.concurrent.Delayed interface 401   Comparable<java.util.concurrent.Delayed>
m getDelay 401 java.util.concurrent.TimeUnit long
#java.util.concurrent.Exchanger class 1 V Object
m <init> 1  void
m exchange 1 'V 'V  InterruptedException
m exchange 1 'V,long,java.util.concurrent.TimeUnit 'V  InterruptedException,java.util.concurrent.TimeoutException
#java.util.concurrent.ExecutionException class 1  Exception
m <init> 1 String,Throwable void
m <init> 1 Throwable void
m <init> 4  void
m <init> 4 String void
#java.util.concurrent.Executor interface 401
m execute 401 Runnable void
#java.util.concurrent.ExecutorCompletionService class 1 V Object java.util.concurrent.CompletionService<'V>
m <init> 1 java.util.concurrent.Executor void
m <init> 1 java.util.concurrent.Executor,java.util.concurrent.BlockingQueue<java.util.concurrent.Future<'V>> void
m poll 1  java.util.concurrent.Future<'V>
m poll 1 long,java.util.concurrent.TimeUnit java.util.concurrent.Future<'V>  InterruptedException
m submit 1 Runnable,'V java.util.concurrent.Future<'V>
m submit 1 java.util.concurrent.Callable<'V> java.util.concurrent.Future<'V>
m take 1  java.util.concurrent.Future<'V>  InterruptedException
#java.util.concurrent.ExecutorService interface 401   java.util.concurrent.Executor
m awaitTermination 401 long,java.util.concurrent.TimeUnit boolean  InterruptedException
m invokeAll 401 java.util.Collection<+java.util.concurrent.Callable<'T>> java.util.List<java.util.concurrent.Future<'T>> T InterruptedException
m invokeAll 401 java.util.Collection<+java.util.concurrent.Callable<'T>>,long,java.util.concurrent.TimeUnit java.util.List<java.util.concurrent.Future<'T>> T InterruptedException
m invokeAny 401 java.util.Collection<+java.util.concurrent.Callable<'T>> 'T T InterruptedException,java.util.concurrent.ExecutionException
m invokeAny 401 java.util.Collection<+java.util.concurrent.Callable<'T>>,long,java.util.concurrent.TimeUnit 'T T InterruptedException,java.util.concurrent.ExecutionException,java.util.concurrent.TimeoutException
m isShutdown 401  boolean
m isTerminated 401  boolean
m shutdown 401  void
m shutdownNow 401  java.util.List<Runnable>
m submit 401 Runnable java.util.concurrent.Future<?>
m submit 401 Runnable,'T java.util.concurrent.Future<'T> T
m submit 401 java.util.concurrent.Callable<'T> java.util.concurrent.Future<'T> T
#java.util.concurrent.Executors class 1  Object
m callable 9 Runnable java.util.concurrent.Callable<Object>
m callable 9 Runnable,'T java.util.concurrent.Callable<'T> T
m callable 9 java.security.PrivilegedAction<?> java.util.concurrent.Callable<Object>
m callable 9 java.security.PrivilegedExceptionAction<?> java.util.concurrent.Callable<Object>
m defaultThreadFactory 9  java.util.concurrent.ThreadFactory
m newCachedThreadPool 9  java.util.concurrent.ExecutorService
m newCachedThreadPool 9 java.util.concurrent.ThreadFactory java.util.concurrent.ExecutorService
m newFixedThreadPool 9 int java.util.concurrent.ExecutorService
m newFixedThreadPool 9 int,java.util.concurrent.ThreadFactory java.util.concurrent.ExecutorService
m newScheduledThreadPool 9 int java.util.concurrent.ScheduledExecutorService
m newScheduledThreadPool 9 int,java.util.concurrent.ThreadFactory java.util.concurrent.ScheduledExecutorService
m newSingleThreadExecutor 9  java.util.concurrent.ExecutorService
m newSingleThreadExecutor 9 java.util.concurrent.ThreadFactory java.util.concurrent.ExecutorService
m newSingleThreadScheduledExecutor 9  java.util.concurrent.ScheduledExecutorService
m newSingleThreadScheduledExecutor 9 java.util.concurrent.ThreadFactory java.util.concurrent.ScheduledExecutorService
m newWorkStealingPool 9  java.util.concurrent.ExecutorService
m newWorkStealingPool 9 int java.util.concurrent.ExecutorService
m privilegedCallable 9 java.util.concurrent.Callable<'T> java.util.concurrent.Callable<'T> T
m privilegedCallableUsingCurrentClassLoader 9 java.util.concurrent.Callable<'T> java.util.concurrent.Callable<'T> T
m privilegedThreadFactory 9  java.util.concurrent.ThreadFactory
m unconfigurableExecutorService 9 java.util.concurrent.ExecutorService java.util.concurrent.ExecutorService
m unconfigurableScheduledExecutorService 9 java.util.concurrent.ScheduledExecutorService java.util.concurrent.ScheduledExecutorService
#java.util.concurrent.Flow class 11  Object
c Processor
c Publisher
c Subscriber
c Subscription
m defaultBufferSize 9  int
#java.util.concurrent.Flow$Processor interface 409 T;R  java.util.concurrent.Flow$Subscriber<'T>,java.util.concurrent.Flow$Publisher<'R>
#java.util.concurrent.Flow$Publisher interface 409 T
m subscribe 401 java.util.concurrent.Flow$Subscriber<-'T> void
#java.util.concurrent.Flow$Subscriber interface 409 T
m onComplete 401  void
m onError 401 Throwable void
m onNext 401 'T void
m onSubscribe 401 java.util.concurrent.Flow$Subscription void
#java.util.concurrent.Flow$Subscription interface 409
m cancel 401  void
m request 401 long void
#java.util.concurrent.ForkJoinPool class 1  java.util.concurrent.AbstractExecutorService
c ForkJoinWorkerThreadFactory
c ManagedBlocker
f defaultForkJoinWorkerThreadFactory 19 java.util.concurrent.ForkJoinPool$ForkJoinWorkerThreadFactory
m <init> 1  void
m <init> 1 int void
m <init> 1 int,java.util.concurrent.ForkJoinPool$ForkJoinWorkerThreadFactory,Thread$UncaughtExceptionHandler,boolean void
m <init> 1 int,java.util.concurrent.ForkJoinPool$ForkJoinWorkerThreadFactory,Thread$UncaughtExceptionHandler,boolean,int,int,int,java.util.function.Predicate<-java.util.concurrent.ForkJoinPool>,long,java.util.concurrent.TimeUnit void
m awaitQuiescence 1 long,java.util.concurrent.TimeUnit boolean
m awaitTermination 1 long,java.util.concurrent.TimeUnit boolean  InterruptedException
m commonPool 9  java.util.concurrent.ForkJoinPool
m drainTasksTo 4 java.util.Collection<-java.util.concurrent.ForkJoinTask<?>> int
m execute 1 Runnable void
m execute 1 java.util.concurrent.ForkJoinTask<?> void
m getActiveThreadCount 1  int
m getAsyncMode 1  boolean
m getCommonPoolParallelism 9  int
m getFactory 1  java.util.concurrent.ForkJoinPool$ForkJoinWorkerThreadFactory
m getParallelism 1  int
m getPoolSize 1  int
m getQueuedSubmissionCount 1  int
m getQueuedTaskCount 1  long
m getRunningThreadCount 1  int
m getStealCount 1  long
m getUncaughtExceptionHandler 1  Thread$UncaughtExceptionHandler
m hasQueuedSubmissions 1  boolean
m invoke 1 java.util.concurrent.ForkJoinTask<'T> 'T T
m invokeAll 1 java.util.Collection<+java.util.concurrent.Callable<'T>> java.util.List<java.util.concurrent.Future<'T>> T
m invokeAll 1 java.util.Collection<+java.util.concurrent.Callable<'T>>,long,java.util.concurrent.TimeUnit java.util.List<java.util.concurrent.Future<'T>> T InterruptedException
m invokeAny 1 java.util.Collection<+java.util.concurrent.Callable<'T>> 'T T InterruptedException,java.util.concurrent.ExecutionException
m invokeAny 1 java.util.Collection<+java.util.concurrent.Callable<'T>>,long,java.util.concurrent.TimeUnit 'T T InterruptedException,java.util.concurrent.ExecutionException,java.util.concurrent.TimeoutException
m isQuiescent 1  boolean
m isShutdown 1  boolean
m isTerminated 1  boolean
m isTerminating 1  boolean
m managedBlock 9 java.util.concurrent.ForkJoinPool$ManagedBlocker void  InterruptedException
m newTaskFor 4 Runnable,'T java.util.concurrent.RunnableFuture<'T> T
m newTaskFor 4 java.util.concurrent.Callable<'T> java.util.concurrent.RunnableFuture<'T> T
m pollSubmission 4  java.util.concurrent.ForkJoinTask<?>
m shutdown 1  void
m shutdownNow 1  java.util.List<Runnable>
m submit 1 Runnable java.util.concurrent.ForkJoinTask<?>
m submit 1 Runnable,'T java.util.concurrent.ForkJoinTask<'T> T
m submit 1 java.util.concurrent.Callable<'T> java.util.concurrent.ForkJoinTask<'T> T
m submit 1 java.util.concurrent.ForkJoinTask<'T> java.util.concurrent.ForkJoinTask<'T> T
m toString 1  String
#java.util.concurrent.ForkJoinPool$ForkJoinWorkerThreadFactory interface 409
m newThread 401 java.util.concurrent.ForkJoinPool java.util.concurrent.ForkJoinWorkerThread
#java.util.concurrent.ForkJoinPool$ManagedBlocker interface 409
m block 401  boolean  InterruptedException
m isReleasable 401  boolean
#java.util.concurrent.ForkJoinTask class 401 V Object java.util.concurrent.Future<'V>,java.io.Serializable
m <init> 1  void
m adapt 9 Runnable java.util.concurrent.ForkJoinTask<?>
m adapt 9 Runnable,'T java.util.concurrent.ForkJoinTask<'T> T
m adapt 9 java.util.concurrent.Callable<+'T> java.util.concurrent.ForkJoinTask<'T> T
m cancel 1 boolean boolean
m compareAndSetForkJoinTaskTag 11 short,short boolean
m complete 1 'V void
m completeExceptionally 1 Throwable void
m exec 404  boolean
m fork 11  java.util.concurrent.ForkJoinTask<'V>
m get 11  'V  InterruptedException,java.util.concurrent.ExecutionException
m get 11 long,java.util.concurrent.TimeUnit 'V  InterruptedException,java.util.concurrent.ExecutionException,java.util.concurrent.TimeoutException
m getException 11  Throwable
m getForkJoinTaskTag 11  short
m getPool 9  java.util.concurrent.ForkJoinPool
m getQueuedTaskCount 9  int
m getRawResult 401  'V
m getSurplusQueuedTaskCount 9  int
m helpQuiesce 9  void
m inForkJoinPool 9  boolean
m invoke 11  'V
m invokeAll 9 java.util.Collection<'T> java.util.Collection<'T> T:java.util.concurrent.ForkJoinTask<?>
m invokeAll 9 java.util.concurrent.ForkJoinTask<?>,java.util.concurrent.ForkJoinTask<?> void
m isCancelled 11  boolean
m isCompletedAbnormally 11  boolean
m isCompletedNormally 11  boolean
m isDone 11  boolean
m join 11  'V
m peekNextLocalTask c  java.util.concurrent.ForkJoinTask<?>
m pollNextLocalTask c  java.util.concurrent.ForkJoinTask<?>
m pollSubmission c  java.util.concurrent.ForkJoinTask<?>
m pollTask c  java.util.concurrent.ForkJoinTask<?>
m quietlyComplete 11  void
m quietlyInvoke 11  void
m quietlyJoin 11  void
m reinitialize 1  void
m setForkJoinTaskTag 11 short short
m setRawResult 404 'V void
m tryUnfork 1  boolean
v invokeAll 9 [java.util.concurrent.ForkJoinTask<?> void
#java.util.concurrent.ForkJoinWorkerThread class 1  Thread
m <init> 4 java.util.concurrent.ForkJoinPool void
m getPool 1  java.util.concurrent.ForkJoinPool
m getPoolIndex 1  int
m onStart 4  void
m onTermination 4 Throwable void
m run 1  void
#java.util.concurrent.Future interface 401 V
m cancel 401 boolean boolean
m get 401  'V  InterruptedException,java.util.concurrent.ExecutionException
m get 401 long,java.util.concurrent.TimeUnit 'V  InterruptedException,java.util.concurrent.ExecutionException,java.util.concurrent.TimeoutException
m isCancelled 401  boolean
m isDone 401  boolean
#java.util.concurrent.FutureTask class 1 V Object java.util.concurrent.RunnableFuture<'V>
m <init> 1 Runnable,'V void
m <init> 1 java.util.concurrent.Callable<'V> void
m cancel 1 boolean boolean
m done 4  void
m get 1  'V  InterruptedException,java.util.concurrent.ExecutionException
m get 1 long,java.util.concurrent.TimeUnit 'V  InterruptedException,java.util.concurrent.ExecutionException,java.util.concurrent.TimeoutException
m isCancelled 1  boolean
m isDone 1  boolean
m run 1  void
m runAndReset 4  boolean
m set 4 'V void
m setException 4 Throwable void
m toString 1  String
#java.util.concurrent.LinkedBlockingDeque class 1 E java.util.AbstractQueue<'E> java.util.concurrent.BlockingDeque<'E>,java.io.Serializable
m <init> 1  void
m <init> 1 int void
m <init> 1 java.util.Collection<+'E> void
m add 1 'E boolean
m addAll 1 java.util.Collection<+'E> boolean
m addFirst 1 'E void
m addLast 1 'E void
m clear 1  void
m contains 1 Object boolean
m descendingIterator 1  java.util.Iterator<'E>
m drainTo 1 java.util.Collection<-'E> int
m drainTo 1 java.util.Collection<-'E>,int int
m element 1  'E
m forEach 1 java.util.function.Consumer<-'E> void
m getFirst 1  'E
m getLast 1  'E
m iterator 1  java.util.Iterator<'E>
m offer 1 'E boolean
m offer 1 'E,long,java.util.concurrent.TimeUnit boolean  InterruptedException
m offerFirst 1 'E boolean
m offerFirst 1 'E,long,java.util.concurrent.TimeUnit boolean  InterruptedException
m offerLast 1 'E boolean
m offerLast 1 'E,long,java.util.concurrent.TimeUnit boolean  InterruptedException
m peek 1  'E
m peekFirst 1  'E
m peekLast 1  'E
m poll 1  'E
m poll 1 long,java.util.concurrent.TimeUnit 'E  InterruptedException
m pollFirst 1  'E
m pollFirst 1 long,java.util.concurrent.TimeUnit 'E  InterruptedException
m pollLast 1  'E
m pollLast 1 long,java.util.concurrent.TimeUnit 'E  InterruptedException
m pop 1  'E
m push 1 'E void
m put 1 'E void  InterruptedException
m putFirst 1 'E void  InterruptedException
m putLast 1 'E void  InterruptedException
m remainingCapacity 1  int
m remove 1  'E
m remove 1 Object boolean
m removeAll 1 java.util.Collection<?> boolean
m removeFirst 1  'E
m removeFirstOccurrence 1 Object boolean
m removeIf 1 java.util.function.Predicate<-'E> boolean
m removeLast 1  'E
m removeLastOccurrence 1 Object boolean
m retainAll 1 java.util.Collection<?> boolean
m size 1  int
m spliterator 1  java.util.Spliterator<'E>
m take 1  'E  InterruptedException
m takeFirst 1  'E  InterruptedException
m takeLast 1  'E  InterruptedException
m toArray 1  [Object
m toArray 1 ['T ['T T
m toString 1  String
#java.util.concurrent.LinkedBlockingQueue class 1 E java.util.AbstractQueue<'E> java.util.concurrent.BlockingQueue<'E>,java.io.Serializable
m <init> 1  void
m <init> 1 int void
m <init> 1 java.util.Collection<+'E> void
m clear 1  void
m contains 1 Object boolean
m drainTo 1 java.util.Collection<-'E> int
m drainTo 1 java.util.Collection<-'E>,int int
m forEach 1 java.util.function.Consumer<-'E> void
m iterator 1  java.util.Iterator<'E>
m offer 1 'E boolean
m offer 1 'E,long,java.util.concurrent.TimeUnit boolean  InterruptedException
m peek 1  'E
m poll 1  'E
m poll 1 long,java.util.concurrent.TimeUnit 'E  InterruptedException
m put 1 'E void  InterruptedException
m remainingCapacity 1  int
m remove 1 Object boolean
m removeAll 1 java.util.Collection<?> boolean
m removeIf 1 java.util.function.Predicate<-'E> boolean
m retainAll 1 java.util.Collection<?> boolean
m size 1  int
m spliterator 1  java.util.Spliterator<'E>
m take 1  'E  InterruptedException
m toArray 1  [Object
m toArray 1 ['T ['T T
m toString 1  String
#java.util.concurrent.LinkedTransferQueue class 1 E java.util.AbstractQueue<'E> java.util.concurrent.TransferQueue<'E>,java.io.Serializable
m <init> 1  void
m <init> 1 java.util.Collection<+'E> void
m add 1 'E boolean
m clear 1  void
m contains 1 Object boolean
m drainTo 1 java.util.Collection<-'E> int
m drainTo 1 java.util.Collection<-'E>,int int
m forEach 1 java.util.function.Consumer<-'E> void
m getWaitingConsumerCount 1  int
m hasWaitingConsumer 1  boolean
m isEmpty 1  boolean
m iterator 1  java.util.Iterator<'E>
m offer 1 'E boolean
m offer 1 'E,long,java.util.concurrent.TimeUnit boolean
m peek 1  'E
m poll 1  'E
m poll 1 long,java.util.concurrent.TimeUnit 'E  InterruptedException
m put 1 'E void
m remainingCapacity 1  int
m remove 1 Object boolean
m removeAll 1 java.util.Collection<?> boolean
m removeIf 1 java.util.function.Predicate<-'E> boolean
m retainAll 1 java.util.Collection<?> boolean
m size 1  int
m spliterator 1  java.util.Spliterator<'E>
m take 1  'E  InterruptedException
m toArray 1  [Object
m toArray 1 ['T ['T T
m toString 1  String
m transfer 1 'E void  InterruptedException
m tryTransfer 1 'E boolean
m tryTransfer 1 'E,long,java.util.concurrent.TimeUnit boolean  InterruptedException
#java.util.concurrent.Phaser class 1  Object
m <init> 1  void
m <init> 1 int void
m <init> 1 java.util.concurrent.Phaser void
m <init> 1 java.util.concurrent.Phaser,int void
m arrive 1  int
m arriveAndAwaitAdvance 1  int
m arriveAndDeregister 1  int
m awaitAdvance 1 int int
m awaitAdvanceInterruptibly 1 int int  InterruptedException
m awaitAdvanceInterruptibly 1 int,long,java.util.concurrent.TimeUnit int  InterruptedException,java.util.concurrent.TimeoutException
m bulkRegister 1 int int
m forceTermination 1  void
m getArrivedParties 1  int
m getParent 1  java.util.concurrent.Phaser
m getPhase 11  int
m getRegisteredParties 1  int
m getRoot 1  java.util.concurrent.Phaser
m getUnarrivedParties 1  int
m isTerminated 1  boolean
m onAdvance 4 int,int boolean
m register 1  int
m toString 1  String
#java.util.concurrent.PriorityBlockingQueue class 1 E java.util.AbstractQueue<'E> java.util.concurrent.BlockingQueue<'E>,java.io.Serializable
m <init> 1  void
m <init> 1 int void
m <init> 1 int,java.util.Comparator<-'E> void
m <init> 1 java.util.Collection<+'E> void
m add 1 'E boolean
m clear 1  void
m comparator 1  java.util.Comparator<-'E>
m contains 1 Object boolean
m drainTo 1 java.util.Collection<-'E> int
m drainTo 1 java.util.Collection<-'E>,int int
m forEach 1 java.util.function.Consumer<-'E> void
m iterator 1  java.util.Iterator<'E>
m offer 1 'E boolean
m offer 1 'E,long,java.util.concurrent.TimeUnit boolean
m peek 1  'E
m poll 1  'E
m poll 1 long,java.util.concurrent.TimeUnit 'E  InterruptedException
m put 1 'E void
m remainingCapacity 1  int
m remove 1 Object boolean
m removeAll 1 java.util.Collection<?> boolean
m removeIf 1 java.util.function.Predicate<-'E> boolean
m retainAll 1 java.util.Collection<?> boolean
m size 1  int
m spliterator 1  java.util.Spliterator<'E>
m take 1  'E  InterruptedException
m toArray 1  [Object
m toArray 1 ['T ['T T
m toString 1  String
#java.util.concurrent.RecursiveAction class 401  java.util.concurrent.ForkJoinTask<Void>
m <init> 1  void
m compute 404  void
m exec 14  boolean
m getRawResult 11  Void
m setRawResult 14 Void void
#java.util.concurrent.RecursiveTask class 401 V java.util.concurrent.ForkJoinTask<'V>
m <init> 1  void
m compute 404  'V
m exec 14  boolean
m getRawResult 11  'V
m setRawResult 14 'V void
#java.util.concurrent.RejectedExecutionException class 1  RuntimeException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.util.concurrent.RejectedExecutionHandler interface 401
m rejectedExecution 401 Runnable,java.util.concurrent.ThreadPoolExecutor void
#java.util.concurrent.RunnableFuture interface 401 V  Runnable,java.util.concurrent.Future<'V>
m run 401  void
#java.util.concurrent.RunnableScheduledFuture interface 401 V  java.util.concurrent.RunnableFuture<'V>,java.util.concurrent.ScheduledFuture<'V>
m isPeriodic 401  boolean
#java.util.concurrent.ScheduledExecutorService interface 401   java.util.concurrent.ExecutorService
m schedule 401 Runnable,long,java.util.concurrent.TimeUnit java.util.concurrent.ScheduledFuture<?>
m schedule 401 java.util.concurrent.Callable<'V>,long,java.util.concurrent.TimeUnit java.util.concurrent.ScheduledFuture<'V> V
m scheduleAtFixedRate 401 Runnable,long,long,java.util.concurrent.TimeUnit java.util.concurrent.ScheduledFuture<?>
m scheduleWithFixedDelay 401 Runnable,long,long,java.util.concurrent.TimeUnit java.util.concurrent.ScheduledFuture<?>
#java.util.concurrent.ScheduledFuture interface 401 V  java.util.concurrent.Delayed,java.util.concurrent.Future<'V>
#java.util.concurrent.ScheduledThreadPoolExecutor class 1  java.util.concurrent.ThreadPoolExecutor java.util.concurrent.ScheduledExecutorService
m <init> 1 int void
m <init> 1 int,java.util.concurrent.RejectedExecutionHandler void
m <init> 1 int,java.util.concurrent.ThreadFactory void
m <init> 1 int,java.util.concurrent.ThreadFactory,java.util.concurrent.RejectedExecutionHandler void
m decorateTask 4 Runnable,java.util.concurrent.RunnableScheduledFuture<'V> java.util.concurrent.RunnableScheduledFuture<'V> V
m decorateTask 4 java.util.concurrent.Callable<'V>,java.util.concurrent.RunnableScheduledFuture<'V> java.util.concurrent.RunnableScheduledFuture<'V> V
m execute 1 Runnable void
m getContinueExistingPeriodicTasksAfterShutdownPolicy 1  boolean
m getExecuteExistingDelayedTasksAfterShutdownPolicy 1  boolean
m getQueue 1  java.util.concurrent.BlockingQueue<Runnable>
m getRemoveOnCancelPolicy 1  boolean
m schedule 1 Runnable,long,java.util.concurrent.TimeUnit java.util.concurrent.ScheduledFuture<?>
m schedule 1 java.util.concurrent.Callable<'V>,long,java.util.concurrent.TimeUnit java.util.concurrent.ScheduledFuture<'V> V
m scheduleAtFixedRate 1 Runnable,long,long,java.util.concurrent.TimeUnit java.util.concurrent.ScheduledFuture<?>
m scheduleWithFixedDelay 1 Runnable,long,long,java.util.concurrent.TimeUnit java.util.concurrent.ScheduledFuture<?>
m setContinueExistingPeriodicTasksAfterShutdownPolicy 1 boolean void
m setExecuteExistingDelayedTasksAfterShutdownPolicy 1 boolean void
m setRemoveOnCancelPolicy 1 boolean void
m shutdown 1  void
m shutdownNow 1  java.util.List<Runnable>
m submit 1 Runnable java.util.concurrent.Future<?>
m submit 1 Runnable,'T java.util.concurrent.Future<'T> T
m submit 1 java.util.concurrent.Callable<'T> java.util.concurrent.Future<'T> T
#java.util.concurrent.Semaphore class 1  Object java.io.Serializable
m <init> 1 int void
m <init> 1 int,boolean void
m acquire 1  void  InterruptedException
m acquire 1 int void  InterruptedException
m acquireUninterruptibly 1  void
m acquireUninterruptibly 1 int void
m availablePermits 1  int
m drainPermits 1  int
m getQueueLength 11  int
m getQueuedThreads 4  java.util.Collection<Thread>
m hasQueuedThreads 11  boolean
m isFair 1  boolean
m reducePermits 4 int void
m release 1  void
m release 1 int void
m toString 1  String
m tryAcquire 1  boolean
m tryAcquire 1 int boolean
m tryAcquire 1 int,long,java.util.concurrent.TimeUnit boolean  InterruptedException
m tryAcquire 1 long,java.util.concurrent.TimeUnit boolean  InterruptedException
#java.util.concurrent.SubmissionPublisher class 1 T Object java.util.concurrent.Flow$Publisher<'T>,AutoCloseable
m <init> 1  void
m <init> 1 java.util.concurrent.Executor,int void
m <init> 1 java.util.concurrent.Executor,int,java.util.function.BiConsumer<-java.util.concurrent.Flow$Subscriber<-'T>,-Throwable> void
m close 1  void
m closeExceptionally 1 Throwable void
m consume 1 java.util.function.Consumer<-'T> java.util.concurrent.CompletableFuture<Void>
m estimateMaximumLag 1  int
m estimateMinimumDemand 1  long
m getClosedException 1  Throwable
m getExecutor 1  java.util.concurrent.Executor
m getMaxBufferCapacity 1  int
m getNumberOfSubscribers 1  int
m getSubscribers 1  java.util.List<java.util.concurrent.Flow$Subscriber<-'T>>
m hasSubscribers 1  boolean
m isClosed 1  boolean
m isSubscribed 1 java.util.concurrent.Flow$Subscriber<-'T> boolean
m offer 1 'T,java.util.function.BiPredicate<java.util.concurrent.Flow$Subscriber<-'T>,-'T> int
m offer 1 'T,long,java.util.concurrent.TimeUnit,java.util.function.BiPredicate<java.util.concurrent.Flow$Subscriber<-'T>,-'T> int
m submit 1 'T int
m subscribe 1 java.util.concurrent.Flow$Subscriber<-'T> void
#java.util.concurrent.SynchronousQueue class 1 E java.util.AbstractQueue<'E> java.util.concurrent.BlockingQueue<'E>,java.io.Serializable
m <init> 1  void
m <init> 1 boolean void
m clear 1  void
m contains 1 Object boolean
m containsAll 1 java.util.Collection<?> boolean
m drainTo 1 java.util.Collection<-'E> int
m drainTo 1 java.util.Collection<-'E>,int int
m isEmpty 1  boolean
m iterator 1  java.util.Iterator<'E>
m offer 1 'E boolean
m offer 1 'E,long,java.util.concurrent.TimeUnit boolean  InterruptedException
m peek 1  'E
m poll 1  'E
m poll 1 long,java.util.concurrent.TimeUnit 'E  InterruptedException
m put 1 'E void  InterruptedException
m remainingCapacity 1  int
m remove 1 Object boolean
m removeAll 1 java.util.Collection<?> boolean
m retainAll 1 java.util.Collection<?> boolean
m size 1  int
m spliterator 1  java.util.Spliterator<'E>
m take 1  'E  InterruptedException
m toArray 1  [Object
m toArray 1 ['T ['T T
m toString 1  String
#java.util.concurrent.ThreadFactory interface 401
m newThread 401 Runnable Thread
#java.util.concurrent.ThreadLocalRandom class 1  java.util.Random
m current 9  java.util.concurrent.ThreadLocalRandom
m doubles 1  java.util.stream.DoubleStream
m doubles 1 double,double java.util.stream.DoubleStream
m doubles 1 long java.util.stream.DoubleStream
m doubles 1 long,double,double java.util.stream.DoubleStream
m ints 1  java.util.stream.IntStream
m ints 1 int,int java.util.stream.IntStream
m ints 1 long java.util.stream.IntStream
m ints 1 long,int,int java.util.stream.IntStream
m longs 1  java.util.stream.LongStream
m longs 1 long java.util.stream.LongStream
m longs 1 long,long java.util.stream.LongStream
m longs 1 long,long,long java.util.stream.LongStream
m next 4 int int
m nextBoolean 1  boolean
m nextDouble 1  double
m nextDouble 1 double double
m nextDouble 1 double,double double
m nextFloat 1  float
m nextFloat 1 float float
m nextFloat 1 float,float float
m nextInt 1  int
m nextInt 1 int int
m nextInt 1 int,int int
m nextLong 1  long
m nextLong 1 long long
m nextLong 1 long,long long
m setSeed 1 long void
#java.util.concurrent.ThreadPoolExecutor class 1  java.util.concurrent.AbstractExecutorService
c AbortPolicy
c CallerRunsPolicy
c DiscardOldestPolicy
c DiscardPolicy
m <init> 1 int,int,long,java.util.concurrent.TimeUnit,java.util.concurrent.BlockingQueue<Runnable> void
m <init> 1 int,int,long,java.util.concurrent.TimeUnit,java.util.concurrent.BlockingQueue<Runnable>,java.util.concurrent.RejectedExecutionHandler void
m <init> 1 int,int,long,java.util.concurrent.TimeUnit,java.util.concurrent.BlockingQueue<Runnable>,java.util.concurrent.ThreadFactory void
m <init> 1 int,int,long,java.util.concurrent.TimeUnit,java.util.concurrent.BlockingQueue<Runnable>,java.util.concurrent.ThreadFactory,java.util.concurrent.RejectedExecutionHandler void
m afterExecute 4 Runnable,Throwable void
m allowCoreThreadTimeOut 1 boolean void
m allowsCoreThreadTimeOut 1  boolean
m awaitTermination 1 long,java.util.concurrent.TimeUnit boolean  InterruptedException
m beforeExecute 4 Thread,Runnable void
m execute 1 Runnable void
m finalize 4  void
m getActiveCount 1  int
m getCompletedTaskCount 1  long
m getCorePoolSize 1  int
m getKeepAliveTime 1 java.util.concurrent.TimeUnit long
m getLargestPoolSize 1  int
m getMaximumPoolSize 1  int
m getPoolSize 1  int
m getQueue 1  java.util.concurrent.BlockingQueue<Runnable>
m getRejectedExecutionHandler 1  java.util.concurrent.RejectedExecutionHandler
m getTaskCount 1  long
m getThreadFactory 1  java.util.concurrent.ThreadFactory
m isShutdown 1  boolean
m isTerminated 1  boolean
m isTerminating 1  boolean
m prestartAllCoreThreads 1  int
m prestartCoreThread 1  boolean
m purge 1  void
m remove 1 Runnable boolean
m setCorePoolSize 1 int void
m setKeepAliveTime 1 long,java.util.concurrent.TimeUnit void
m setMaximumPoolSize 1 int void
m setRejectedExecutionHandler 1 java.util.concurrent.RejectedExecutionHandler void
m setThreadFactory 1 java.util.concurrent.ThreadFactory void
m shutdown 1  void
m shutdownNow 1  java.util.List<Runnable>
m terminated 4  void
m toString 1  String
#java.util.concurrent.ThreadPoolExecutor$AbortPolicy class 9  Object java.util.concurrent.RejectedExecutionHandler
m <init> 1  void
m rejectedExecution 1 Runnable,java.util.concurrent.ThreadPoolExecutor void
#java.util.concurrent.ThreadPoolExecutor$CallerRunsPolicy class 9  Object java.util.concurrent.RejectedExecutionHandler
m <init> 1  void
m rejectedExecution 1 Runnable,java.util.concurrent.ThreadPoolExecutor void
#java.util.concurrent.ThreadPoolExecutor$DiscardOldestPolicy class 9  Object java.util.concurrent.RejectedExecutionHandler
m <init> 1  void
m rejectedExecution 1 Runnable,java.util.concurrent.ThreadPoolExecutor void
#java.util.concurrent.ThreadPoolExecutor$DiscardPolicy class 9  Object java.util.concurrent.RejectedExecutionHandler
m <init> 1  void
m rejectedExecution 1 Runnable,java.util.concurrent.ThreadPoolExecutor void
#java.util.concurrent.TimeUnit enum 11  Enum<java.util.concurrent.TimeUnit>
m convert 1 java.time.Duration long
m convert 1 long,java.util.concurrent.TimeUnit long
m of 9 java.time.temporal.ChronoUnit java.util.concurrent.TimeUnit
m sleep 1 long void  InterruptedException
m timedJoin 1 Thread,long void  InterruptedException
m timedWait 1 Object,long void  InterruptedException
m toChronoUnit 1  java.time.temporal.ChronoUnit
m toDays 1 long long
m toHours 1 long long
m toMicros 1 long long
m toMillis 1 long long
m toMinutes 1 long long
m toNanos 1 long long
m toSeconds 1 long long
m valueOf 9 String java.util.concurrent.TimeUnit
m values 9  [java.util.concurrent.TimeUnit
e NANOSECONDS
e MICROSECONDS
e MILLISECONDS
e SECONDS
e MINUTES
e HOURS
e DAYS
#java.util.concurrent.TimeoutException class 1  Exception
m <init> 1  void
m <init> 1 String void
#java.util.concurrent.TransferQueue interface 401 E  java.util.concurrent.BlockingQueue<'E>
m getWaitingConsumerCount 401  int
m hasWaitingConsumer 401  boolean
m transfer 401 'E void  InterruptedException
m tryTransfer 401 'E boolean
m tryTransfer 401 'E,long,java.util.concurrent.TimeUnit boolean  InterruptedException
#java.util.concurrent.atomic.AtomicBoolean class 1  Object java.io.Serializable
m <init> 1  void
m <init> 1 boolean void
m compareAndExchange 11 boolean,boolean boolean
m compareAndExchangeAcquire 11 boolean,boolean boolean
m compareAndExchangeRelease 11 boolean,boolean boolean
m compareAndSet 11 boolean,boolean boolean
m get 11  boolean
m getAcquire 11  boolean
m getAndSet 11 boolean boolean
m getOpaque 11  boolean
m getPlain 11  boolean
m lazySet 11 boolean void
m set 11 boolean void
m setOpaque 11 boolean void
m setPlain 11 boolean void
m setRelease 11 boolean void
m toString 1  String
m weakCompareAndSet 1 boolean,boolean boolean
m weakCompareAndSetAcquire 11 boolean,boolean boolean
m weakCompareAndSetPlain 1 boolean,boolean boolean
m weakCompareAndSetRelease 11 boolean,boolean boolean
m weakCompareAndSetVolatile 11 boolean,boolean boolean
#java.util.concurrent.atomic.AtomicInteger class 1  Number java.io.Serializable
m <init> 1  void
m <init> 1 int void
m accumulateAndGet 11 int,java.util.function.IntBinaryOperator int
m addAndGet 11 int int
m compareAndExchange 11 int,int int
m compareAndExchangeAcquire 11 int,int int
m compareAndExchangeRelease 11 int,int int
m compareAndSet 11 int,int boolean
m decrementAndGet 11  int
m doubleValue 1  double
m floatValue 1  float
m get 11  int
m getAcquire 11  int
m getAndAccumulate 11 int,java.util.function.IntBinaryOperator int
m getAndAdd 11 int int
m getAndDecrement 11  int
m getAndIncrement 11  int
m getAndSet 11 int int
m getAndUpdate 11 java.util.function.IntUnaryOperator int
m getOpaque 11  int
m getPlain 11  int
m incrementAndGet 11  int
m intValue 1  int
m lazySet 11 int void
m longValue 1  long
m set 11 int void
m setOpaque 11 int void
m setPlain 11 int void
m setRelease 11 int void
m toString 1  String
m updateAndGet 11 java.util.function.IntUnaryOperator int
m weakCompareAndSet 11 int,int boolean
m weakCompareAndSetAcquire 11 int,int boolean
m weakCompareAndSetPlain 11 int,int boolean
m weakCompareAndSetRelease 11 int,int boolean
m weakCompareAndSetVolatile 11 int,int boolean
#java.util.concurrent.atomic.AtomicIntegerArray class 1  Object java.io.Serializable
m <init> 1 [int void
m <init> 1 int void
m accumulateAndGet 11 int,int,java.util.function.IntBinaryOperator int
m addAndGet 11 int,int int
m compareAndExchange 11 int,int,int int
m compareAndExchangeAcquire 11 int,int,int int
m compareAndExchangeRelease 11 int,int,int int
m compareAndSet 11 int,int,int boolean
m decrementAndGet 11 int int
m get 11 int int
m getAcquire 11 int int
m getAndAccumulate 11 int,int,java.util.function.IntBinaryOperator int
m getAndAdd 11 int,int int
m getAndDecrement 11 int int
m getAndIncrement 11 int int
m getAndSet 11 int,int int
m getAndUpdate 11 int,java.util.function.IntUnaryOperator int
m getOpaque 11 int int
m getPlain 11 int int
m incrementAndGet 11 int int
m lazySet 11 int,int void
m length 11  int
m set 11 int,int void
m setOpaque 11 int,int void
m setPlain 11 int,int void
m setRelease 11 int,int void
m toString 1  String
m updateAndGet 11 int,java.util.function.IntUnaryOperator int
m weakCompareAndSet 11 int,int,int boolean
m weakCompareAndSetAcquire 11 int,int,int boolean
m weakCompareAndSetPlain 11 int,int,int boolean
m weakCompareAndSetRelease 11 int,int,int boolean
m weakCompareAndSetVolatile 11 int,int,int boolean
#java.util.concurrent.atomic.AtomicIntegerFieldUpdater class 401 T Object
m <init> 4  void
m accumulateAndGet 11 'T,int,java.util.function.IntBinaryOperator int
m addAndGet 1 'T,int int
m compareAndSet 401 'T,int,int boolean
m decrementAndGet 1 'T int
m get 401 'T int
m getAndAccumulate 11 'T,int,java.util.function.IntBinaryOperator int
m getAndAdd 1 'T,int int
m getAndDecrement 1 'T int
m getAndIncrement 1 'T int
m getAndSet 1 'T,int int
m getAndUpdate 11 'T,java.util.function.IntUnaryOperator int
m incrementAndGet 1 'T int
m lazySet 401 'T,int void
m newUpdater 9 Class<'U>,String java.util.concurrent.atomic.AtomicIntegerFieldUpdater<'U> U
m set 401 'T,int void
m updateAndGet 11 'T,java.util.function.IntUnaryOperator int
m weakCompareAndSet 401 'T,int,int boolean
#java.util.concurrent.atomic.AtomicLong class 1  Number java.io.Serializable
m <init> 1  void
m <init> 1 long void
m accumulateAndGet 11 long,java.util.function.LongBinaryOperator long
m addAndGet 11 long long
m compareAndExchange 11 long,long long
m compareAndExchangeAcquire 11 long,long long
m compareAndExchangeRelease 11 long,long long
m compareAndSet 11 long,long boolean
m decrementAndGet 11  long
m doubleValue 1  double
m floatValue 1  float
m get 11  long
m getAcquire 11  long
m getAndAccumulate 11 long,java.util.function.LongBinaryOperator long
m getAndAdd 11 long long
m getAndDecrement 11  long
m getAndIncrement 11  long
m getAndSet 11 long long
m getAndUpdate 11 java.util.function.LongUnaryOperator long
m getOpaque 11  long
m getPlain 11  long
m incrementAndGet 11  long
m intValue 1  int
m lazySet 11 long void
m longValue 1  long
m set 11 long void
m setOpaque 11 long void
m setPlain 11 long void
m setRelease 11 long void
m toString 1  String
m updateAndGet 11 java.util.function.LongUnaryOperator long
m weakCompareAndSet 11 long,long boolean
m weakCompareAndSetAcquire 11 long,long boolean
m weakCompareAndSetPlain 11 long,long boolean
m weakCompareAndSetRelease 11 long,long boolean
m weakCompareAndSetVolatile 11 long,long boolean
#java.util.concurrent.atomic.AtomicLongArray class 1  Object java.io.Serializable
m <init> 1 [long void
m <init> 1 int void
m accumulateAndGet 11 int,long,java.util.function.LongBinaryOperator long
m addAndGet 1 int,long long
m compareAndExchange 11 int,long,long long
m compareAndExchangeAcquire 11 int,long,long long
m compareAndExchangeRelease 11 int,long,long long
m compareAndSet 11 int,long,long boolean
m decrementAndGet 11 int long
m get 11 int long
m getAcquire 11 int long
m getAndAccumulate 11 int,long,java.util.function.LongBinaryOperator long
m getAndAdd 11 int,long long
m getAndDecrement 11 int long
m getAndIncrement 11 int long
m getAndSet 11 int,long long
m getAndUpdate 11 int,java.util.function.LongUnaryOperator long
m getOpaque 11 int long
m getPlain 11 int long
m incrementAndGet 11 int long
m lazySet 11 int,long void
m length 11  int
m set 11 int,long void
m setOpaque 11 int,long void
m setPlain 11 int,long void
m setRelease 11 int,long void
m toString 1  String
m updateAndGet 11 int,java.util.function.LongUnaryOperator long
m weakCompareAndSet 11 int,long,long boolean
m weakCompareAndSetAcquire 11 int,long,long boolean
m weakCompareAndSetPlain 11 int,long,long boolean
m weakCompareAndSetRelease 11 int,long,long boolean
m weakCompareAndSetVolatile 11 int,long,long boolean
#java.util.concurrent.atomic.AtomicLongFieldUpdater class 401 T Object
m <init> 4  void
m accumulateAndGet 11 'T,long,java.util.function.LongBinaryOperator long
m addAndGet 1 'T,long long
m compareAndSet 401 'T,long,long boolean
m decrementAndGet 1 'T long
m get 401 'T long
m getAndAccumulate 11 'T,long,java.util.function.LongBinaryOperator long
m getAndAdd 1 'T,long long
m getAndDecrement 1 'T long
m getAndIncrement 1 'T long
m getAndSet 1 'T,long long
m getAndUpdate 11 'T,java.util.function.LongUnaryOperator long
m incrementAndGet 1 'T long
m lazySet 401 'T,long void
m newUpdater 9 Class<'U>,String java.util.concurrent.atomic.AtomicLongFieldUpdater<'U> U
m set 401 'T,long void
m updateAndGet 11 'T,java.util.function.LongUnaryOperator long
m weakCompareAndSet 401 'T,long,long boolean
#java.util.concurrent.atomic.AtomicMarkableReference class 1 V Object
m <init> 1 'V,boolean void
m attemptMark 1 'V,boolean boolean
m compareAndSet 1 'V,'V,boolean,boolean boolean
m get 1 [boolean 'V
m getReference 1  'V
m isMarked 1  boolean
m set 1 'V,boolean void
m weakCompareAndSet 1 'V,'V,boolean,boolean boolean
#java.util.concurrent.atomic.AtomicReference class 1 V Object java.io.Serializable
m <init> 1  void
m <init> 1 'V void
m accumulateAndGet 11 'V,java.util.function.BinaryOperator<'V> 'V
m compareAndExchange 11 'V,'V 'V
m compareAndExchangeAcquire 11 'V,'V 'V
m compareAndExchangeRelease 11 'V,'V 'V
m compareAndSet 11 'V,'V boolean
m get 11  'V
m getAcquire 11  'V
m getAndAccumulate 11 'V,java.util.function.BinaryOperator<'V> 'V
m getAndSet 11 'V 'V
m getAndUpdate 11 java.util.function.UnaryOperator<'V> 'V
m getOpaque 11  'V
m getPlain 11  'V
m lazySet 11 'V void
m set 11 'V void
m setOpaque 11 'V void
m setPlain 11 'V void
m setRelease 11 'V void
m toString 1  String
m updateAndGet 11 java.util.function.UnaryOperator<'V> 'V
m weakCompareAndSet 11 'V,'V boolean
m weakCompareAndSetAcquire 11 'V,'V boolean
m weakCompareAndSetPlain 11 'V,'V boolean
m weakCompareAndSetRelease 11 'V,'V boolean
m weakCompareAndSetVolatile 11 'V,'V boolean
#java.util.concurrent.atomic.AtomicReferenceArray class 1 E Object java.io.Serializable
m <init> 1 ['E void
m <init> 1 int void
m accumulateAndGet 11 int,'E,java.util.function.BinaryOperator<'E> 'E
m compareAndExchange 11 int,'E,'E 'E
m compareAndExchangeAcquire 11 int,'E,'E 'E
m compareAndExchangeRelease 11 int,'E,'E 'E
m compareAndSet 11 int,'E,'E boolean
m get 11 int 'E
m getAcquire 11 int 'E
m getAndAccumulate 11 int,'E,java.util.function.BinaryOperator<'E> 'E
m getAndSet 11 int,'E 'E
m getAndUpdate 11 int,java.util.function.UnaryOperator<'E> 'E
m getOpaque 11 int 'E
m getPlain 11 int 'E
m lazySet 11 int,'E void
m length 11  int
m set 11 int,'E void
m setOpaque 11 int,'E void
m setPlain 11 int,'E void
m setRelease 11 int,'E void
m toString 1  String
m updateAndGet 11 int,java.util.function.UnaryOperator<'E> 'E
m weakCompareAndSet 11 int,'E,'E boolean
m weakCompareAndSetAcquire 11 int,'E,'E boolean
m weakCompareAndSetPlain 11 int,'E,'E boolean
m weakCompareAndSetRelease 11 int,'E,'E boolean
m weakCompareAndSetVolatile 11 int,'E,'E boolean
#java.util.concurrent.atomic.AtomicReferenceFieldUpdater class 401 T;V Object
m <init> 4  void
m accumulateAndGet 11 'T,'V,java.util.function.BinaryOperator<'V> 'V
m compareAndSet 401 'T,'V,'V boolean
m get 401 'T 'V
m getAndAccumulate 11 'T,'V,java.util.function.BinaryOperator<'V> 'V
m getAndSet 1 'T,'V 'V
m getAndUpdate 11 'T,java.util.function.UnaryOperator<'V> 'V
m lazySet 401 'T,'V void
m newUpdater 9 Class<'U>,Class<'W>,String java.util.concurrent.atomic.AtomicReferenceFieldUpdater<'U,'W> U;W
m set 401 'T,'V void
m updateAndGet 11 'T,java.util.function.UnaryOperator<'V> 'V
m weakCompareAndSet 401 'T,'V,'V boolean
#java.util.concurrent.atomic.AtomicStampedReference class 1 V Object
m <init> 1 'V,int void
m attemptStamp 1 'V,int boolean
m compareAndSet 1 'V,'V,int,int boolean
m get 1 [int 'V
m getReference 1  'V
m getStamp 1  int
m set 1 'V,int void
m weakCompareAndSet 1 'V,'V,int,int boolean
#java.util.concurrent.atomic.DoubleAccumulator class 1  java.util.concurrent.atomic.Striped64 java.io.Serializable
m <init> 1 java.util.function.DoubleBinaryOperator,double void
m accumulate 1 double void
m doubleValue 1  double
m floatValue 1  float
m get 1  double
m getThenReset 1  double
m intValue 1  int
m longValue 1  long
m reset 1  void
m toString 1  String
#java.util.concurrent.atomic.DoubleAdder class 1  java.util.concurrent.atomic.Striped64 java.io.Serializable
m <init> 1  void
m add 1 double void
m doubleValue 1  double
m floatValue 1  float
m intValue 1  int
m longValue 1  long
m reset 1  void
m sum 1  double
m sumThenReset 1  double
m toString 1  String
#java.util.concurrent.atomic.LongAccumulator class 1  java.util.concurrent.atomic.Striped64 java.io.Serializable
m <init> 1 java.util.function.LongBinaryOperator,long void
m accumulate 1 long void
m doubleValue 1  double
m floatValue 1  float
m get 1  long
m getThenReset 1  long
m intValue 1  int
m longValue 1  long
m reset 1  void
m toString 1  String
#java.util.concurrent.atomic.LongAdder class 1  java.util.concurrent.atomic.Striped64 java.io.Serializable
m <init> 1  void
m add 1 long void
m decrement 1  void
m doubleValue 1  double
m floatValue 1  float
m increment 1  void
m intValue 1  int
m longValue 1  long
m reset 1  void
m sum 1  long
m sumThenReset 1  long
m toString 1  String
#java.util.concurrent.atomic.Striped64 class 400  Number
#java.util.concurrent.locks.AbstractOwnableSynchronizer class 401  Object java.io.Serializable
m <init> 4  void
m getExclusiveOwnerThread 14  Thread
m setExclusiveOwnerThread 14 Thread void
#java.util.concurrent.locks.AbstractQueuedLongSynchronizer class 401  java.util.concurrent.locks.AbstractOwnableSynchronizer java.io.Serializable
c ConditionObject
m <init> 1  void
m acquire 11 long void
m acquireInterruptibly 11 long void  InterruptedException
m acquireShared 11 long void
m acquireSharedInterruptibly 11 long void  InterruptedException
m compareAndSetState 14 long,long boolean
m getExclusiveQueuedThreads 11  java.util.Collection<Thread>
m getFirstQueuedThread 11  Thread
m getQueueLength 11  int
m getQueuedThreads 11  java.util.Collection<Thread>
m getSharedQueuedThreads 11  java.util.Collection<Thread>
m getState 14  long
m getWaitQueueLength 11 java.util.concurrent.locks.AbstractQueuedLongSynchronizer$ConditionObject int
m getWaitingThreads 11 java.util.concurrent.locks.AbstractQueuedLongSynchronizer$ConditionObject java.util.Collection<Thread>
m hasContended 11  boolean
m hasQueuedPredecessors 11  boolean
m hasQueuedThreads 11  boolean
m hasWaiters 11 java.util.concurrent.locks.AbstractQueuedLongSynchronizer$ConditionObject boolean
m isHeldExclusively 4  boolean
m isQueued 11 Thread boolean
m owns 11 java.util.concurrent.locks.AbstractQueuedLongSynchronizer$ConditionObject boolean
m release 11 long boolean
m releaseShared 11 long boolean
m setState 14 long void
m toString 1  String
m tryAcquire 4 long boolean
m tryAcquireNanos 11 long,long boolean  InterruptedException
m tryAcquireShared 4 long long
m tryAcquireSharedNanos 11 long,long boolean  InterruptedException
m tryRelease 4 long boolean
m tryReleaseShared 4 long boolean
#java.util.concurrent.locks.AbstractQueuedLongSynchronizer$ConditionObject class 1  Object java.util.concurrent.locks.Condition,java.io.Serializable
m <init> 1  void
m await 11  void  InterruptedException
m await 11 long,java.util.concurrent.TimeUnit boolean  InterruptedException
m awaitNanos 11 long long  InterruptedException
m awaitUninterruptibly 11  void
m awaitUntil 11 java.util.Date boolean  InterruptedException
m getWaitQueueLength 14  int
m getWaitingThreads 14  java.util.Collection<Thread>
m hasWaiters 14  boolean
m signal 11  void
m signalAll 11  void
#java.util.concurrent.locks.AbstractQueuedSynchronizer class 401  java.util.concurrent.locks.AbstractOwnableSynchronizer java.io.Serializable
c ConditionObject
m <init> 4  void
m acquire 11 int void
m acquireInterruptibly 11 int void  InterruptedException
m acquireShared 11 int void
m acquireSharedInterruptibly 11 int void  InterruptedException
m compareAndSetState 14 int,int boolean
m getExclusiveQueuedThreads 11  java.util.Collection<Thread>
m getFirstQueuedThread 11  Thread
m getQueueLength 11  int
m getQueuedThreads 11  java.util.Collection<Thread>
m getSharedQueuedThreads 11  java.util.Collection<Thread>
m getState 14  int
m getWaitQueueLength 11 java.util.concurrent.locks.AbstractQueuedSynchronizer$ConditionObject int
m getWaitingThreads 11 java.util.concurrent.locks.AbstractQueuedSynchronizer$ConditionObject java.util.Collection<Thread>
m hasContended 11  boolean
m hasQueuedPredecessors 11  boolean
m hasQueuedThreads 11  boolean
m hasWaiters 11 java.util.concurrent.locks.AbstractQueuedSynchronizer$ConditionObject boolean
m isHeldExclusively 4  boolean
m isQueued 11 Thread boolean
m owns 11 java.util.concurrent.locks.AbstractQueuedSynchronizer$ConditionObject boolean
m release 11 int boolean
m releaseShared 11 int boolean
m setState 14 int void
m toString 1  String
m tryAcquire 4 int boolean
m tryAcquireNanos 11 int,long boolean  InterruptedException
m tryAcquireShared 4 int int
m tryAcquireSharedNanos 11 int,long boolean  InterruptedException
m tryRelease 4 int boolean
m tryReleaseShared 4 int boolean
#java.util.concurrent.locks.AbstractQueuedSynchronizer$ConditionObject class 1  Object java.util.concurrent.locks.Condition,java.io.Serializable
m <init> 1  void
m await 11  void  InterruptedException
m await 11 long,java.util.concurrent.TimeUnit boolean  InterruptedException
m awaitNanos 11 long long  InterruptedException
m awaitUninterruptibly 11  void
m awaitUntil 11 java.util.Date boolean  InterruptedException
m getWaitQueueLength 14  int
m getWaitingThreads 14  java.util.Collection<Thread>
m hasWaiters 14  boolean
m signal 11  void
m signalAll 11  void
#java.util.concurrent.locks.Condition interface 401
m await 401  void  InterruptedException
m await 401 long,java.util.concurrent.TimeUnit boolean  InterruptedException
m awaitNanos 401 long long  InterruptedException
m awaitUninterruptibly 401  void
m awaitUntil 401 java.util.Date boolean  InterruptedException
m signal 401  void
m signalAll 401  void
#java.util.concurrent.locks.Lock interface 401
m lock 401  void
m lockInterruptibly 401  void  InterruptedException
m newCondition 401  java.util.concurrent.locks.Condition
m tryLock 401  boolean
m tryLock 401 long,java.util.concurrent.TimeUnit boolean  InterruptedException
m unlock 401  void
#java.util.concurrent.locks.LockSupport class 1  Object
m getBlocker 9 Thread Object
m park 9  void
m park 9 Object void
m parkNanos 9 Object,long void
m parkNanos 9 long void
m parkUntil 9 Object,long void
m parkUntil 9 long void
m setCurrentBlocker 9 Object void
m unpark 9 Thread void
#java.util.concurrent.locks.ReadWriteLock interface 401
m readLock 401  java.util.concurrent.locks.Lock
m writeLock 401  java.util.concurrent.locks.Lock
#java.util.concurrent.locks.ReentrantLock class 1  Object java.util.concurrent.locks.Lock,java.io.Serializable
m <init> 1  void
m <init> 1 boolean void
m getHoldCount 1  int
m getOwner 4  Thread
m getQueueLength 11  int
m getQueuedThreads 4  java.util.Collection<Thread>
m getWaitQueueLength 1 java.util.concurrent.locks.Condition int
m getWaitingThreads 4 java.util.concurrent.locks.Condition java.util.Collection<Thread>
m hasQueuedThread 11 Thread boolean
m hasQueuedThreads 11  boolean
m hasWaiters 1 java.util.concurrent.locks.Condition boolean
m isFair 11  boolean
m isHeldByCurrentThread 1  boolean
m isLocked 1  boolean
m lock 1  void
m lockInterruptibly 1  void  InterruptedException
m newCondition 1  java.util.concurrent.locks.Condition
m toString 1  String
m tryLock 1  boolean
m tryLock 1 long,java.util.concurrent.TimeUnit boolean  InterruptedException
m unlock 1  void
#java.util.concurrent.locks.ReentrantReadWriteLock class 1  Object java.util.concurrent.locks.ReadWriteLock,java.io.Serializable
c ReadLock
c WriteLock
m <init> 1  void
m <init> 1 boolean void
m getOwner 4  Thread
m getQueueLength 11  int
m getQueuedReaderThreads 4  java.util.Collection<Thread>
m getQueuedThreads 4  java.util.Collection<Thread>
m getQueuedWriterThreads 4  java.util.Collection<Thread>
m getReadHoldCount 1  int
m getReadLockCount 1  int
m getWaitQueueLength 1 java.util.concurrent.locks.Condition int
m getWaitingThreads 4 java.util.concurrent.locks.Condition java.util.Collection<Thread>
m getWriteHoldCount 1  int
m hasQueuedThread 11 Thread boolean
m hasQueuedThreads 11  boolean
m hasWaiters 1 java.util.concurrent.locks.Condition boolean
m isFair 11  boolean
m isWriteLocked 1  boolean
m isWriteLockedByCurrentThread 1  boolean
m readLock 1  java.util.concurrent.locks.ReentrantReadWriteLock$ReadLock
m toString 1  String
m writeLock 1  java.util.concurrent.locks.ReentrantReadWriteLock$WriteLock
#java.util.concurrent.locks.ReentrantReadWriteLock$ReadLock class 9  Object java.util.concurrent.locks.Lock,java.io.Serializable
m <init> 4 java.util.concurrent.locks.ReentrantReadWriteLock void
m lock 1  void
m lockInterruptibly 1  void  InterruptedException
m newCondition 1  java.util.concurrent.locks.Condition
m toString 1  String
m tryLock 1  boolean
m tryLock 1 long,java.util.concurrent.TimeUnit boolean  InterruptedException
m unlock 1  void
#java.util.concurrent.locks.ReentrantReadWriteLock$WriteLock class 9  Object java.util.concurrent.locks.Lock,java.io.Serializable
m <init> 4 java.util.concurrent.locks.ReentrantReadWriteLock void
m getHoldCount 1  int
m isHeldByCurrentThread 1  boolean
m lock 1  void
m lockInterruptibly 1  void  InterruptedException
m newCondition 1  java.util.concurrent.locks.Condition
m toString 1  String
m tryLock 1  boolean
m tryLock 1 long,java.util.concurrent.TimeUnit boolean  InterruptedException
m unlock 1  void
#java.util.concurrent.locks.StampedLock class 1  Object java.io.Serializable
m <init> 1  void
m asReadLock 1  java.util.concurrent.locks.Lock
m asReadWriteLock 1  java.util.concurrent.locks.ReadWriteLock
m asWriteLock 1  java.util.concurrent.locks.Lock
m getReadLockCount 1  int
m isLockStamp 9 long boolean
m isOptimisticReadStamp 9 long boolean
m isReadLockStamp 9 long boolean
m isReadLocked 1  boolean
m isWriteLockStamp 9 long boolean
m isWriteLocked 1  boolean
m readLock 1  long
m readLockInterruptibly 1  long  InterruptedException
m toString 1  String
m tryConvertToOptimisticRead 1 long long
m tryConvertToReadLock 1 long long
m tryConvertToWriteLock 1 long long
m tryOptimisticRead 1  long
m tryReadLock 1  long
m tryReadLock 1 long,java.util.concurrent.TimeUnit long  InterruptedException
m tryUnlockRead 1  boolean
m tryUnlockWrite 1  boolean
m tryWriteLock 1  long
m tryWriteLock 1 long,java.util.concurrent.TimeUnit long  InterruptedException
m unlock 1 long void
m unlockRead 1 long void
m unlockWrite 1 long void
m validate 1 long boolean
m writeLock 1  long
m writeLockInterruptibly 1  long  InterruptedException
#java.util.function.BiConsumer interface 401 T;U
m accept 401 'T,'U void
m andThen 1001 java.util.function.BiConsumer<-'T,-'U> java.util.function.BiConsumer<'T,'U>
#java.util.function.BiFunction interface 401 T;U;R
m andThen 1001 java.util.function.Function<-'R,+'V> java.util.function.BiFunction<'T,'U,'V> V
m apply 401 'T,'U 'R
#java.util.function.BiPredicate interface 401 T;U
m and 1001 java.util.function.BiPredicate<-'T,-'U> java.util.function.BiPredicate<'T,'U>
m negate 1001  java.util.function.BiPredicate<'T,'U>
m or 1001 java.util.function.BiPredicate<-'T,-'U> java.util.function.BiPredicate<'T,'U>
m test 401 'T,'U boolean
#java.util.function.BinaryOperator interface 401 T  java.util.function.BiFunction<'T,'T,'T>
m maxBy 9 java.util.Comparator<-'T> java.util.function.BinaryOperator<'T> T
m minBy 9 java.util.Comparator<-'T> java.util.function.BinaryOperator<'T> T
#java.util.function.BooleanSupplier interface 401
m getAsBoolean 401  boolean
#java.util.function.Consumer interface 401 T
m accept 401 'T void
m andThen 1001 java.util.function.Consumer<-'T> java.util.function.Consumer<'T>
#java.util.function.DoubleBinaryOperator interface 401
m applyAsDouble 401 double,double double
#java.util.function.DoubleConsumer interface 401
m accept 401 double void
m andThen 1001 java.util.function.DoubleConsumer java.util.function.DoubleConsumer
#java.util.function.DoubleFunction interface 401 R
m apply 401 double 'R
#java.util.function.DoublePredicate interface 401
m and 1001 java.util.function.DoublePredicate java.util.function.DoublePredicate
m negate 1001  java.util.function.DoublePredicate
m or 1001 java.util.function.DoublePredicate java.util.function.DoublePredicate
m test 401 double boolean
#java.util.function.DoubleSupplier interface 401
m getAsDouble 401  double
#java.util.function.DoubleToIntFunction interface 401
m applyAsInt 401 double int
#java.util.function.DoubleToLongFunction interface 401
m applyAsLong 401 double long
#java.util.function.DoubleUnaryOperator interface 401
m andThen 1001 java.util.function.DoubleUnaryOperator java.util.function.DoubleUnaryOperator
m applyAsDouble 401 double double
m compose 1001 java.util.function.DoubleUnaryOperator java.util.function.DoubleUnaryOperator
m identity 9  java.util.function.DoubleUnaryOperator
#java.util.function.Function interface 401 T;R
m andThen 1001 java.util.function.Function<-'R,+'V> java.util.function.Function<'T,'V> V
m apply 401 'T 'R
m compose 1001 java.util.function.Function<-'V,+'T> java.util.function.Function<'V,'R> V
m identity 9  java.util.function.Function<'T,'T> T
#java.util.function.IntBinaryOperator interface 401
m applyAsInt 401 int,int int
#java.util.function.IntConsumer interface 401
m accept 401 int void
m andThen 1001 java.util.function.IntConsumer java.util.function.IntConsumer
#java.util.function.IntFunction interface 401 R
m apply 401 int 'R
#java.util.function.IntPredicate interface 401
m and 1001 java.util.function.IntPredicate java.util.function.IntPredicate
m negate 1001  java.util.function.IntPredicate
m or 1001 java.util.function.IntPredicate java.util.function.IntPredicate
m test 401 int boolean
#java.util.function.IntSupplier interface 401
m getAsInt 401  int
#java.util.function.IntToDoubleFunction interface 401
m applyAsDouble 401 int double
#java.util.function.IntToLongFunction interface 401
m applyAsLong 401 int long
#java.util.function.IntUnaryOperator interface 401
m andThen 1001 java.util.function.IntUnaryOperator java.util.function.IntUnaryOperator
m applyAsInt 401 int int
m compose 1001 java.util.function.IntUnaryOperator java.util.function.IntUnaryOperator
m identity 9  java.util.function.IntUnaryOperator
#java.util.function.LongBinaryOperator interface 401
m applyAsLong 401 long,long long
#java.util.function.LongConsumer interface 401
m accept 401 long void
m andThen 1001 java.util.function.LongConsumer java.util.function.LongConsumer
#java.util.function.LongFunction interface 401 R
m apply 401 long 'R
#java.util.function.LongPredicate interface 401
m and 1001 java.util.function.LongPredicate java.util.function.LongPredicate
m negate 1001  java.util.function.LongPredicate
m or 1001 java.util.function.LongPredicate java.util.function.LongPredicate
m test 401 long boolean
#java.util.function.LongSupplier interface 401
m getAsLong 401  long
#java.util.function.LongToDoubleFunction interface 401
m applyAsDouble 401 long double
#java.util.function.LongToIntFunction interface 401
m applyAsInt 401 long int
#java.util.function.LongUnaryOperator interface 401
m andThen 1001 java.util.function.LongUnaryOperator java.util.function.LongUnaryOperator
m applyAsLong 401 long long
m compose 1001 java.util.function.LongUnaryOperator java.util.function.LongUnaryOperator
m identity 9  java.util.function.LongUnaryOperator
#java.util.function.ObjDoubleConsumer interface 401 T
m accept 401 'T,double void
#java.util.function.ObjIntConsumer interface 401 T
m accept 401 'T,int void
#java.util.function.ObjLongConsumer interface 401 T
m accept 401 'T,long void
#java.util.function.Predicate interface 401 T
m and 1001 java.util.function.Predicate<-'T> java.util.function.Predicate<'T>
m isEqual 9 Object java.util.function.Predicate<'T> T
m negate 1001  java.util.function.Predicate<'T>
m not 9 java.util.function.Predicate<-'T> java.util.function.Predicate<'T> T
m or 1001 java.util.function.Predicate<-'T> java.util.function.Predicate<'T>
m test 401 'T boolean
#java.util.function.Supplier interface 401 T
m get 401  'T
#java.util.function.ToDoubleBiFunction interface 401 T;U
m applyAsDouble 401 'T,'U double
#java.util.function.ToDoubleFunction interface 401 T
m applyAsDouble 401 'T double
#java.util.function.ToIntBiFunction interface 401 T;U
m applyAsInt 401 'T,'U int
#java.util.function.ToIntFunction interface 401 T
m applyAsInt 401 'T int
#java.util.function.ToLongBiFunction interface 401 T;U
m applyAsLong 401 'T,'U long
#java.util.function.ToLongFunction interface 401 T
m applyAsLong 401 'T long
#java.util.function.UnaryOperator interface 401 T  java.util.function.Function<'T,'T>
m identity 9  java.util.function.UnaryOperator<'T> T
#java.util.jar.Attributes class 1  Object java.util.Map<Object,Object>,Cloneable
c Name
f map 4 java.util.Map<Object,Object>
m <init> 1  void
m <init> 1 int void
m <init> 1 java.util.jar.Attributes void
m clear 1  void
m clone 1  Object
m containsKey 1 Object boolean
m containsValue 1 Object boolean
m entrySet 1  java.util.Set<java.util.Map$Entry<Object,Object>>
m equals 1 Object boolean
m get 1 Object Object
m getValue 1 String String
m getValue 1 java.util.jar.Attributes$Name String
m hashCode 1  int
m isEmpty 1  boolean
m keySet 1  java.util.Set<Object>
m put 1 Object,Object Object
m putAll 1 java.util.Map<?,?> void
m putValue 1 String,String String
m remove 1 Object Object
m size 1  int
m values 1  java.util.Collection<Object>
#java.util.jar.Attributes$Name class 9  Object
f CLASS_PATH 19 java.util.jar.Attributes$Name
f CONTENT_TYPE 19 java.util.jar.Attributes$Name
f EXTENSION_INSTALLATION 19 java.util.jar.Attributes$Name
f EXTENSION_LIST 19 java.util.jar.Attributes$Name
f EXTENSION_NAME 19 java.util.jar.Attributes$Name
f IMPLEMENTATION_TITLE 19 java.util.jar.Attributes$Name
f IMPLEMENTATION_URL 19 java.util.jar.Attributes$Name
f IMPLEMENTATION_VENDOR 19 java.util.jar.Attributes$Name
f IMPLEMENTATION_VENDOR_ID 19 java.util.jar.Attributes$Name
f IMPLEMENTATION_VERSION 19 java.util.jar.Attributes$Name
f MAIN_CLASS 19 java.util.jar.Attributes$Name
f MANIFEST_VERSION 19 java.util.jar.Attributes$Name
f MULTI_RELEASE 19 java.util.jar.Attributes$Name
f SEALED 19 java.util.jar.Attributes$Name
f SIGNATURE_VERSION 19 java.util.jar.Attributes$Name
f SPECIFICATION_TITLE 19 java.util.jar.Attributes$Name
f SPECIFICATION_VENDOR 19 java.util.jar.Attributes$Name
f SPECIFICATION_VERSION 19 java.util.jar.Attributes$Name
m <init> 1 String void
m equals 1 Object boolean
m hashCode 1  int
m toString 1  String
#java.util.jar.JarEntry class 1  java.util.zip.ZipEntry
m <init> 1 String void
m <init> 1 java.util.jar.JarEntry void
m <init> 1 java.util.zip.ZipEntry void
m getAttributes 1  java.util.jar.Attributes  java.io.IOException
m getCertificates 1  [java.security.cert.Certificate
m getCodeSigners 1  [java.security.CodeSigner
m getRealName 1  String
#java.util.jar.JarException class 1  java.util.zip.ZipException
m <init> 1  void
m <init> 1 String void
#java.util.jar.JarFile class 1  java.util.zip.ZipFile
f MANIFEST_NAME 19 String =META-INF%2FMANIFEST.MF
m <init> 1 String void  java.io.IOException
m <init> 1 String,boolean void  java.io.IOException
m <init> 1 java.io.File void  java.io.IOException
m <init> 1 java.io.File,boolean void  java.io.IOException
m <init> 1 java.io.File,boolean,int void  java.io.IOException
m <init> 1 java.io.File,boolean,int,Runtime$Version void  java.io.IOException
m baseVersion 9  Runtime$Version
m entries 1  java.util.Enumeration<java.util.jar.JarEntry>
m getEntry 1 String java.util.zip.ZipEntry
m getInputStream 1 java.util.zip.ZipEntry java.io.InputStream  java.io.IOException
m getJarEntry 1 String java.util.jar.JarEntry
m getManifest 1  java.util.jar.Manifest  java.io.IOException
m getVersion 11  Runtime$Version
m isMultiRelease 11  boolean
m runtimeVersion 9  Runtime$Version
m stream 1  java.util.stream.Stream<java.util.jar.JarEntry>
m versionedStream 1  java.util.stream.Stream<java.util.jar.JarEntry>
#java.util.jar.JarInputStream class 1  java.util.zip.ZipInputStream
m <init> 1 java.io.InputStream void  java.io.IOException
m <init> 1 java.io.InputStream,boolean void  java.io.IOException
m createZipEntry 4 String java.util.zip.ZipEntry
m getManifest 1  java.util.jar.Manifest
m getNextEntry 1  java.util.zip.ZipEntry  java.io.IOException
m getNextJarEntry 1  java.util.jar.JarEntry  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
#java.util.jar.JarOutputStream class 1  java.util.zip.ZipOutputStream
m <init> 1 java.io.OutputStream void  java.io.IOException
m <init> 1 java.io.OutputStream,java.util.jar.Manifest void  java.io.IOException
m putNextEntry 1 java.util.zip.ZipEntry void  java.io.IOException
#java.util.jar.Manifest class 1  Object Cloneable
m <init> 1  void
m <init> 1 java.io.InputStream void  java.io.IOException
m <init> 1 java.util.jar.Manifest void
m clear 1  void
m clone 1  Object
m equals 1 Object boolean
m getAttributes 1 String java.util.jar.Attributes
m getEntries 1  java.util.Map<String,java.util.jar.Attributes>
m getMainAttributes 1  java.util.jar.Attributes
m hashCode 1  int
m read 1 java.io.InputStream void  java.io.IOException
m write 1 java.io.OutputStream void  java.io.IOException
#java.util.logging.ConsoleHandler class 1  java.util.logging.StreamHandler
m <init> 1  void
m close 1  void
m publish 1 java.util.logging.LogRecord void
#java.util.logging.ErrorManager class 1  Object
f CLOSE_FAILURE 19 int =3
f FLUSH_FAILURE 19 int =2
f FORMAT_FAILURE 19 int =5
f GENERIC_FAILURE 19 int =0
f OPEN_FAILURE 19 int =4
f WRITE_FAILURE 19 int =1
m <init> 1  void
m error 1 String,Exception,int void
#java.util.logging.FileHandler class 1  java.util.logging.StreamHandler
m <init> 1  void  java.io.IOException,SecurityException
m <init> 1 String void  java.io.IOException,SecurityException
m <init> 1 String,boolean void  java.io.IOException,SecurityException
m <init> 1 String,int,int void  java.io.IOException,SecurityException
m <init> 1 String,int,int,boolean void  java.io.IOException,SecurityException
m <init> 1 String,long,int,boolean void  java.io.IOException
m close 1  void  SecurityException
m publish 1 java.util.logging.LogRecord void
#java.util.logging.Filter interface 401
m isLoggable 401 java.util.logging.LogRecord boolean
#java.util.logging.Formatter class 401  Object
m <init> 4  void
m format 401 java.util.logging.LogRecord String
m formatMessage 1 java.util.logging.LogRecord String
m getHead 1 java.util.logging.Handler String
m getTail 1 java.util.logging.Handler String
#java.util.logging.Handler class 401  Object
m <init> 4  void
m close 401  void  SecurityException
m flush 401  void
m getEncoding 1  String
m getErrorManager 1  java.util.logging.ErrorManager
m getFilter 1  java.util.logging.Filter
m getFormatter 1  java.util.logging.Formatter
m getLevel 1  java.util.logging.Level
m isLoggable 1 java.util.logging.LogRecord boolean
m publish 401 java.util.logging.LogRecord void
m reportError 4 String,Exception,int void
m setEncoding 1 String void  SecurityException,java.io.UnsupportedEncodingException
m setErrorManager 1 java.util.logging.ErrorManager void
m setFilter 1 java.util.logging.Filter void  SecurityException
m setFormatter 1 java.util.logging.Formatter void  SecurityException
m setLevel 1 java.util.logging.Level void  SecurityException
#java.util.logging.Level class 1  Object java.io.Serializable
f ALL 19 java.util.logging.Level
f CONFIG 19 java.util.logging.Level
f FINE 19 java.util.logging.Level
f FINER 19 java.util.logging.Level
f FINEST 19 java.util.logging.Level
f INFO 19 java.util.logging.Level
f OFF 19 java.util.logging.Level
f SEVERE 19 java.util.logging.Level
f WARNING 19 java.util.logging.Level
m <init> 4 String,int void
m <init> 4 String,int,String void
m equals 1 Object boolean
m getLocalizedName 1  String
m getName 1  String
m getResourceBundleName 1  String
m hashCode 1  int
m intValue 11  int
m parse 9 String java.util.logging.Level  IllegalArgumentException
m toString 11  String
#java.util.logging.LogManager class 1  Object
f LOGGING_MXBEAN_NAME 19 String =java.util.logging%3Atype%3DLogging
m <init> 4  void
m addConfigurationListener 1 Runnable java.util.logging.LogManager
m addLogger 1 java.util.logging.Logger boolean
m checkAccess 1  void  SecurityException
m getLogManager 9  java.util.logging.LogManager
m getLogger 1 String java.util.logging.Logger
m getLoggerNames 1  java.util.Enumeration<String>
m getLoggingMXBean 9  java.util.logging.LoggingMXBean
m getProperty 1 String String
m readConfiguration 1  void  java.io.IOException,SecurityException
m readConfiguration 1 java.io.InputStream void  java.io.IOException,SecurityException
m removeConfigurationListener 1 Runnable void
m reset 1  void  SecurityException
m updateConfiguration 1 java.io.InputStream,java.util.function.Function<String,java.util.function.BiFunction<String,String,String>> void  java.io.IOException
m updateConfiguration 1 java.util.function.Function<String,java.util.function.BiFunction<String,String,String>> void  java.io.IOException
#java.util.logging.LogRecord class 1  Object java.io.Serializable
m <init> 1 java.util.logging.Level,String void
m getInstant 1  java.time.Instant
m getLevel 1  java.util.logging.Level
m getLoggerName 1  String
m getLongThreadID 1  long
m getMessage 1  String
m getMillis 1  long
m getParameters 1  [Object
m getResourceBundle 1  java.util.ResourceBundle
m getResourceBundleName 1  String
m getSequenceNumber 1  long
m getSourceClassName 1  String
m getSourceMethodName 1  String
m getThreadID 1  int
m getThrown 1  Throwable
m setInstant 1 java.time.Instant void
m setLevel 1 java.util.logging.Level void
m setLoggerName 1 String void
m setLongThreadID 1 long java.util.logging.LogRecord
m setMessage 1 String void
m setMillis 1 long void
m setParameters 1 [Object void
m setResourceBundle 1 java.util.ResourceBundle void
m setResourceBundleName 1 String void
m setSequenceNumber 1 long void
m setSourceClassName 1 String void
m setSourceMethodName 1 String void
m setThreadID 1 int void
m setThrown 1 Throwable void
#java.util.logging.Logger class 1  Object
f GLOBAL_LOGGER_NAME 19 String =global
f global 19 java.util.logging.Logger
m <init> 4 String,String void
m addHandler 1 java.util.logging.Handler void  SecurityException
m config 1 String void
m config 1 java.util.function.Supplier<String> void
m entering 1 String,String void
m entering 1 String,String,Object void
m entering 1 String,String,[Object void
m exiting 1 String,String void
m exiting 1 String,String,Object void
m fine 1 String void
m fine 1 java.util.function.Supplier<String> void
m finer 1 String void
m finer 1 java.util.function.Supplier<String> void
m finest 1 String void
m finest 1 java.util.function.Supplier<String> void
m getAnonymousLogger 9  java.util.logging.Logger
m getAnonymousLogger 9 String java.util.logging.Logger
m getFilter 1  java.util.logging.Filter
m getGlobal 19  java.util.logging.Logger
m getHandlers 1  [java.util.logging.Handler
m getLevel 1  java.util.logging.Level
m getLogger 9 String java.util.logging.Logger
m getLogger 9 String,String java.util.logging.Logger
m getName 1  String
m getParent 1  java.util.logging.Logger
m getResourceBundle 1  java.util.ResourceBundle
m getResourceBundleName 1  String
m getUseParentHandlers 1  boolean
m info 1 String void
m info 1 java.util.function.Supplier<String> void
m isLoggable 1 java.util.logging.Level boolean
m log 1 java.util.logging.Level,String void
m log 1 java.util.logging.Level,String,Object void
m log 1 java.util.logging.Level,String,Throwable void
m log 1 java.util.logging.Level,String,[Object void
m log 1 java.util.logging.Level,Throwable,java.util.function.Supplier<String> void
m log 1 java.util.logging.Level,java.util.function.Supplier<String> void
m log 1 java.util.logging.LogRecord void
m logp 1 java.util.logging.Level,String,String,String void
m logp 1 java.util.logging.Level,String,String,String,Object void
m logp 1 java.util.logging.Level,String,String,String,Throwable void
m logp 1 java.util.logging.Level,String,String,String,[Object void
m logp 1 java.util.logging.Level,String,String,Throwable,java.util.function.Supplier<String> void
m logp 1 java.util.logging.Level,String,String,java.util.function.Supplier<String> void
m logrb 1 java.util.logging.Level,String,String,String,String void
m logrb 1 java.util.logging.Level,String,String,String,String,Object void
m logrb 1 java.util.logging.Level,String,String,String,String,Throwable void
m logrb 1 java.util.logging.Level,String,String,String,String,[Object void
m logrb 1 java.util.logging.Level,String,String,java.util.ResourceBundle,String,Throwable void
m logrb 1 java.util.logging.Level,java.util.ResourceBundle,String,Throwable void
m removeHandler 1 java.util.logging.Handler void  SecurityException
m setFilter 1 java.util.logging.Filter void  SecurityException
m setLevel 1 java.util.logging.Level void  SecurityException
m setParent 1 java.util.logging.Logger void
m setResourceBundle 1 java.util.ResourceBundle void
m setUseParentHandlers 1 boolean void
m severe 1 String void
m severe 1 java.util.function.Supplier<String> void
m throwing 1 String,String,Throwable void
m warning 1 String void
m warning 1 java.util.function.Supplier<String> void
v logrb 1 java.util.logging.Level,String,String,java.util.ResourceBundle,String,[Object void
v logrb 1 java.util.logging.Level,java.util.ResourceBundle,String,[Object void
#java.util.logging.LoggingMXBean interface 401
m getLoggerLevel 401 String String
m getLoggerNames 401  java.util.List<String>
m getParentLoggerName 401 String String
m setLoggerLevel 401 String,String void
#java.util.logging.LoggingPermission class 11  java.security.BasicPermission
m <init> 1 String,String void  IllegalArgumentException
#java.util.logging.MemoryHandler class 1  java.util.logging.Handler
m <init> 1  void
m <init> 1 java.util.logging.Handler,int,java.util.logging.Level void
m close 1  void  SecurityException
m flush 1  void
m getPushLevel 1  java.util.logging.Level
m isLoggable 1 java.util.logging.LogRecord boolean
m publish 1 java.util.logging.LogRecord void
m push 1  void
m setPushLevel 1 java.util.logging.Level void  SecurityException
#java.util.logging.SimpleFormatter class 1  java.util.logging.Formatter
m <init> 1  void
m format 1 java.util.logging.LogRecord String
#java.util.logging.SocketHandler class 1  java.util.logging.StreamHandler
m <init> 1  void  java.io.IOException
m <init> 1 String,int void  java.io.IOException
m close 1  void  SecurityException
m publish 1 java.util.logging.LogRecord void
#java.util.logging.StreamHandler class 1  java.util.logging.Handler
m <init> 1  void
m <init> 1 java.io.OutputStream,java.util.logging.Formatter void
m close 1  void  SecurityException
m flush 1  void
m isLoggable 1 java.util.logging.LogRecord boolean
m publish 1 java.util.logging.LogRecord void
m setEncoding 1 String void  SecurityException,java.io.UnsupportedEncodingException
m setOutputStream 4 java.io.OutputStream void  SecurityException
#java.util.logging.XMLFormatter class 1  java.util.logging.Formatter
m <init> 1  void
m format 1 java.util.logging.LogRecord String
m getHead 1 java.util.logging.Handler String
m getTail 1 java.util.logging.Handler String
#java.util.random.RandomGenerator interface 401
c ArbitrarilyJumpableGenerator
c JumpableGenerator
c LeapableGenerator
c SplittableGenerator
c StreamableGenerator
m doubles 1001  java.util.stream.DoubleStream
m doubles 1001 double,double java.util.stream.DoubleStream
m doubles 1001 long java.util.stream.DoubleStream
m doubles 1001 long,double,double java.util.stream.DoubleStream
m getDefault 9  java.util.random.RandomGenerator
m ints 1001  java.util.stream.IntStream
m ints 1001 int,int java.util.stream.IntStream
m ints 1001 long java.util.stream.IntStream
m ints 1001 long,int,int java.util.stream.IntStream
m isDeprecated 1001  boolean
m longs 1001  java.util.stream.LongStream
m longs 1001 long java.util.stream.LongStream
m longs 1001 long,long java.util.stream.LongStream
m longs 1001 long,long,long java.util.stream.LongStream
m nextBoolean 1001  boolean
m nextBytes 1001 [byte void
m nextDouble 1001  double
m nextDouble 1001 double double
m nextDouble 1001 double,double double
m nextExponential 1001  double
m nextFloat 1001  float
m nextFloat 1001 float float
m nextFloat 1001 float,float float
m nextGaussian 1001  double
m nextGaussian 1001 double,double double
m nextInt 1001  int
m nextInt 1001 int int
m nextInt 1001 int,int int
m nextLong 1001 long long
m nextLong 1001 long,long long
m nextLong 401  long
m of 9 String java.util.random.RandomGenerator
#java.util.random.RandomGenerator$ArbitrarilyJumpableGenerator interface 409   java.util.random.RandomGenerator$LeapableGenerator
m copy 401  java.util.random.RandomGenerator$ArbitrarilyJumpableGenerator
m copyAndJump 1001 double java.util.random.RandomGenerator$ArbitrarilyJumpableGenerator
m jump 1001  void
m jump 401 double void
m jumpPowerOfTwo 401 int void
m jumps 1001 double java.util.stream.Stream<java.util.random.RandomGenerator$ArbitrarilyJumpableGenerator>
m jumps 1001 long,double java.util.stream.Stream<java.util.random.RandomGenerator$ArbitrarilyJumpableGenerator>
m leap 1001  void
m of 9 String java.util.random.RandomGenerator$ArbitrarilyJumpableGenerator
#java.util.random.RandomGenerator$JumpableGenerator interface 409   java.util.random.RandomGenerator$StreamableGenerator
m copy 401  java.util.random.RandomGenerator$JumpableGenerator
m copyAndJump 1001  java.util.random.RandomGenerator
m jump 401  void
m jumpDistance 401  double
m jumps 1001  java.util.stream.Stream<java.util.random.RandomGenerator>
m jumps 1001 long java.util.stream.Stream<java.util.random.RandomGenerator>
m of 9 String java.util.random.RandomGenerator$JumpableGenerator
m rngs 1001  java.util.stream.Stream<java.util.random.RandomGenerator>
m rngs 1001 long java.util.stream.Stream<java.util.random.RandomGenerator>
#java.util.random.RandomGenerator$LeapableGenerator interface 409   java.util.random.RandomGenerator$JumpableGenerator
m copy 401  java.util.random.RandomGenerator$LeapableGenerator
m copyAndLeap 1001  java.util.random.RandomGenerator$JumpableGenerator
m leap 401  void
m leapDistance 401  double
m leaps 1001  java.util.stream.Stream<java.util.random.RandomGenerator$JumpableGenerator>
m leaps 1001 long java.util.stream.Stream<java.util.random.RandomGenerator$JumpableGenerator>
m of 9 String java.util.random.RandomGenerator$LeapableGenerator
#java.util.random.RandomGenerator$SplittableGenerator interface 409   java.util.random.RandomGenerator$StreamableGenerator
m of 9 String java.util.random.RandomGenerator$SplittableGenerator
m rngs 1001  java.util.stream.Stream<java.util.random.RandomGenerator>
m rngs 1001 long java.util.stream.Stream<java.util.random.RandomGenerator>
m split 401  java.util.random.RandomGenerator$SplittableGenerator
m split 401 java.util.random.RandomGenerator$SplittableGenerator java.util.random.RandomGenerator$SplittableGenerator
m splits 1001  java.util.stream.Stream<java.util.random.RandomGenerator$SplittableGenerator>
m splits 401 java.util.random.RandomGenerator$SplittableGenerator java.util.stream.Stream<java.util.random.RandomGenerator$SplittableGenerator>
m splits 401 long java.util.stream.Stream<java.util.random.RandomGenerator$SplittableGenerator>
m splits 401 long,java.util.random.RandomGenerator$SplittableGenerator java.util.stream.Stream<java.util.random.RandomGenerator$SplittableGenerator>
#java.util.random.RandomGenerator$StreamableGenerator interface 409   java.util.random.RandomGenerator
m of 9 String java.util.random.RandomGenerator$StreamableGenerator
m rngs 1001 long java.util.stream.Stream<java.util.random.RandomGenerator>
m rngs 401  java.util.stream.Stream<java.util.random.RandomGenerator>
#java.util.random.RandomGeneratorFactory class 11 T:java.util.random.RandomGenerator Object
m all 9  java.util.stream.Stream<java.util.random.RandomGeneratorFactory<java.util.random.RandomGenerator>>
m create 1  'T
m create 1 [byte 'T
m create 1 long 'T
m equidistribution 1  int
m getDefault 9  java.util.random.RandomGeneratorFactory<java.util.random.RandomGenerator>
m group 1  String
m isArbitrarilyJumpable 1  boolean
m isDeprecated 1  boolean
m isHardware 1  boolean
m isJumpable 1  boolean
m isLeapable 1  boolean
m isSplittable 1  boolean
m isStatistical 1  boolean
m isStochastic 1  boolean
m isStreamable 1  boolean
m name 1  String
m of 9 String java.util.random.RandomGeneratorFactory<'T> T:java.util.random.RandomGenerator
m period 1  java.math.BigInteger
m stateBits 1  int
#java.util.regex.MatchResult interface 401
m end 401  int
m end 401 int int
m group 401  String
m group 401 int String
m groupCount 401  int
m start 401  int
m start 401 int int
#java.util.regex.Matcher class 11  Object java.util.regex.MatchResult
m appendReplacement 1 StringBuffer,String java.util.regex.Matcher
m appendReplacement 1 StringBuilder,String java.util.regex.Matcher
m appendTail 1 StringBuffer StringBuffer
m appendTail 1 StringBuilder StringBuilder
m end 1  int
m end 1 String int
m end 1 int int
m find 1  boolean
m find 1 int boolean
m group 1  String
m group 1 String String
m group 1 int String
m groupCount 1  int
m hasAnchoringBounds 1  boolean
m hasTransparentBounds 1  boolean
m hitEnd 1  boolean
m lookingAt 1  boolean
m matches 1  boolean
m pattern 1  java.util.regex.Pattern
m quoteReplacement 9 String String
m region 1 int,int java.util.regex.Matcher
m regionEnd 1  int
m regionStart 1  int
m replaceAll 1 String String
m replaceAll 1 java.util.function.Function<java.util.regex.MatchResult,String> String
m replaceFirst 1 String String
m replaceFirst 1 java.util.function.Function<java.util.regex.MatchResult,String> String
m requireEnd 1  boolean
m reset 1  java.util.regex.Matcher
m reset 1 CharSequence java.util.regex.Matcher
m results 1  java.util.stream.Stream<java.util.regex.MatchResult>
m start 1  int
m start 1 String int
m start 1 int int
m toMatchResult 1  java.util.regex.MatchResult
m toString 1  String
m useAnchoringBounds 1 boolean java.util.regex.Matcher
m usePattern 1 java.util.regex.Pattern java.util.regex.Matcher
m useTransparentBounds 1 boolean java.util.regex.Matcher
#java.util.regex.Pattern class 11  Object java.io.Serializable
f CANON_EQ 19 int =128
f CASE_INSENSITIVE 19 int =2
f COMMENTS 19 int =4
f DOTALL 19 int =32
f LITERAL 19 int =16
f MULTILINE 19 int =8
f UNICODE_CASE 19 int =64
f UNICODE_CHARACTER_CLASS 19 int =256
f UNIX_LINES 19 int =1
m asMatchPredicate 1  java.util.function.Predicate<String>
m asPredicate 1  java.util.function.Predicate<String>
m compile 9 String java.util.regex.Pattern
m compile 9 String,int java.util.regex.Pattern
m flags 1  int
m matcher 1 CharSequence java.util.regex.Matcher
m matches 9 String,CharSequence boolean
m pattern 1  String
m quote 9 String String
m split 1 CharSequence [String
m split 1 CharSequence,int [String
m splitAsStream 1 CharSequence java.util.stream.Stream<String>
m toString 1  String
#java.util.regex.PatternSyntaxException class 1  IllegalArgumentException
m <init> 1 String,String,int void
m getDescription 1  String
m getIndex 1  int
m getMessage 1  String
m getPattern 1  String
#java.util.spi.AbstractResourceBundleProvider class 401  Object java.util.spi.ResourceBundleProvider
m <init> 4  void
m getBundle 1 String,java.util.Locale java.util.ResourceBundle
m toBundleName 4 String,java.util.Locale String
v <init> 4 [String void
#java.util.spi.CalendarDataProvider class 401  java.util.spi.LocaleServiceProvider
m <init> 4  void
m getFirstDayOfWeek 401 java.util.Locale int
m getMinimalDaysInFirstWeek 401 java.util.Locale int
#java.util.spi.CalendarNameProvider class 401  java.util.spi.LocaleServiceProvider
m <init> 4  void
m getDisplayName 401 String,int,int,int,java.util.Locale String
m getDisplayNames 401 String,int,int,java.util.Locale java.util.Map<String,Integer>
#java.util.spi.CurrencyNameProvider class 401  java.util.spi.LocaleServiceProvider
m <init> 4  void
m getDisplayName 1 String,java.util.Locale String
m getSymbol 401 String,java.util.Locale String
#java.util.spi.LocaleNameProvider class 401  java.util.spi.LocaleServiceProvider
m <init> 4  void
m getDisplayCountry 401 String,java.util.Locale String
m getDisplayLanguage 401 String,java.util.Locale String
m getDisplayScript 1 String,java.util.Locale String
m getDisplayUnicodeExtensionKey 1 String,java.util.Locale String
m getDisplayUnicodeExtensionType 1 String,String,java.util.Locale String
m getDisplayVariant 401 String,java.util.Locale String
#java.util.spi.LocaleServiceProvider class 401  Object
m <init> 4  void
m getAvailableLocales 401  [java.util.Locale
m isSupportedLocale 1 java.util.Locale boolean
#java.util.spi.ResourceBundleControlProvider interface 401
m getControl 401 String java.util.ResourceBundle$Control
#java.util.spi.ResourceBundleProvider interface 401
m getBundle 401 String,java.util.Locale java.util.ResourceBundle
#java.util.spi.TimeZoneNameProvider class 401  java.util.spi.LocaleServiceProvider
m <init> 4  void
m getDisplayName 401 String,boolean,int,java.util.Locale String
m getGenericDisplayName 1 String,int,java.util.Locale String
#java.util.spi.ToolProvider interface 401
m findFirst 9 String java.util.Optional<java.util.spi.ToolProvider>
m name 401  String
v run 1001 java.io.PrintStream,java.io.PrintStream,[String int
v run 401 java.io.PrintWriter,java.io.PrintWriter,[String int
#java.util.stream.BaseStream interface 401 T;S:java.util.stream.BaseStream<'T,'S>  AutoCloseable
m close 401  void
m isParallel 401  boolean
m iterator 401  java.util.Iterator<'T>
m onClose 401 Runnable 'S
m parallel 401  'S
m sequential 401  'S
m spliterator 401  java.util.Spliterator<'T>
m unordered 401  'S
#java.util.stream.Collector interface 401 T;A;R
c Characteristics
m accumulator 401  java.util.function.BiConsumer<'A,'T>
m characteristics 401  java.util.Set<java.util.stream.Collector$Characteristics>
m combiner 401  java.util.function.BinaryOperator<'A>
m finisher 401  java.util.function.Function<'A,'R>
m supplier 401  java.util.function.Supplier<'A>
v of 9 java.util.function.Supplier<'A>,java.util.function.BiConsumer<'A,'T>,java.util.function.BinaryOperator<'A>,java.util.function.Function<'A,'R>,[java.util.stream.Collector$Characteristics java.util.stream.Collector<'T,'A,'R> T;A;R
v of 9 java.util.function.Supplier<'R>,java.util.function.BiConsumer<'R,'T>,java.util.function.BinaryOperator<'R>,[java.util.stream.Collector$Characteristics java.util.stream.Collector<'T,'R,'R> T;R
#java.util.stream.Collector$Characteristics enum 19  Enum<java.util.stream.Collector$Characteristics>
m valueOf 9 String java.util.stream.Collector$Characteristics
m values 9  [java.util.stream.Collector$Characteristics
e CONCURRENT
e UNORDERED
e IDENTITY_FINISH
#java.util.stream.Collectors class 11  Object
m averagingDouble 9 java.util.function.ToDoubleFunction<-'T> java.util.stream.Collector<'T,?,Double> T
m averagingInt 9 java.util.function.ToIntFunction<-'T> java.util.stream.Collector<'T,?,Double> T
m averagingLong 9 java.util.function.ToLongFunction<-'T> java.util.stream.Collector<'T,?,Double> T
m collectingAndThen 9 java.util.stream.Collector<'T,'A,'R>,java.util.function.Function<'R,'RR> java.util.stream.Collector<'T,'A,'RR> T;A;R;RR
m counting 9  java.util.stream.Collector<'T,?,Long> T
m filtering 9 java.util.function.Predicate<-'T>,java.util.stream.Collector<-'T,'A,'R> java.util.stream.Collector<'T,?,'R> T;A;R
m flatMapping 9 java.util.function.Function<-'T,+java.util.stream.Stream<+'U>>,java.util.stream.Collector<-'U,'A,'R> java.util.stream.Collector<'T,?,'R> T;U;A;R
m groupingBy 9 java.util.function.Function<-'T,+'K> java.util.stream.Collector<'T,?,java.util.Map<'K,java.util.List<'T>>> T;K
m groupingBy 9 java.util.function.Function<-'T,+'K>,java.util.function.Supplier<'M>,java.util.stream.Collector<-'T,'A,'D> java.util.stream.Collector<'T,?,'M> T;K;D;A;M:java.util.Map<'K,'D>
m groupingBy 9 java.util.function.Function<-'T,+'K>,java.util.stream.Collector<-'T,'A,'D> java.util.stream.Collector<'T,?,java.util.Map<'K,'D>> T;K;A;D
m groupingByConcurrent 9 java.util.function.Function<-'T,+'K> java.util.stream.Collector<'T,?,java.util.concurrent.ConcurrentMap<'K,java.util.List<'T>>> T;K
m groupingByConcurrent 9 java.util.function.Function<-'T,+'K>,java.util.function.Supplier<'M>,java.util.stream.Collector<-'T,'A,'D> java.util.stream.Collector<'T,?,'M> T;K;A;D;M:java.util.concurrent.ConcurrentMap<'K,'D>
m groupingByConcurrent 9 java.util.function.Function<-'T,+'K>,java.util.stream.Collector<-'T,'A,'D> java.util.stream.Collector<'T,?,java.util.concurrent.ConcurrentMap<'K,'D>> T;K;A;D
m joining 9  java.util.stream.Collector<CharSequence,?,String>
m joining 9 CharSequence java.util.stream.Collector<CharSequence,?,String>
m joining 9 CharSequence,CharSequence,CharSequence java.util.stream.Collector<CharSequence,?,String>
m mapping 9 java.util.function.Function<-'T,+'U>,java.util.stream.Collector<-'U,'A,'R> java.util.stream.Collector<'T,?,'R> T;U;A;R
m maxBy 9 java.util.Comparator<-'T> java.util.stream.Collector<'T,?,java.util.Optional<'T>> T
m minBy 9 java.util.Comparator<-'T> java.util.stream.Collector<'T,?,java.util.Optional<'T>> T
m partitioningBy 9 java.util.function.Predicate<-'T> java.util.stream.Collector<'T,?,java.util.Map<Boolean,java.util.List<'T>>> T
m partitioningBy 9 java.util.function.Predicate<-'T>,java.util.stream.Collector<-'T,'A,'D> java.util.stream.Collector<'T,?,java.util.Map<Boolean,'D>> T;D;A
m reducing 9 'T,java.util.function.BinaryOperator<'T> java.util.stream.Collector<'T,?,'T> T
m reducing 9 'U,java.util.function.Function<-'T,+'U>,java.util.function.BinaryOperator<'U> java.util.stream.Collector<'T,?,'U> T;U
m reducing 9 java.util.function.BinaryOperator<'T> java.util.stream.Collector<'T,?,java.util.Optional<'T>> T
m summarizingDouble 9 java.util.function.ToDoubleFunction<-'T> java.util.stream.Collector<'T,?,java.util.DoubleSummaryStatistics> T
m summarizingInt 9 java.util.function.ToIntFunction<-'T> java.util.stream.Collector<'T,?,java.util.IntSummaryStatistics> T
m summarizingLong 9 java.util.function.ToLongFunction<-'T> java.util.stream.Collector<'T,?,java.util.LongSummaryStatistics> T
m summingDouble 9 java.util.function.ToDoubleFunction<-'T> java.util.stream.Collector<'T,?,Double> T
m summingInt 9 java.util.function.ToIntFunction<-'T> java.util.stream.Collector<'T,?,Integer> T
m summingLong 9 java.util.function.ToLongFunction<-'T> java.util.stream.Collector<'T,?,Long> T
m teeing 9 java.util.stream.Collector<-'T,?,'R1>,java.util.stream.Collector<-'T,?,'R2>,java.util.function.BiFunction<-'R1,-'R2,'R> java.util.stream.Collector<'T,?,'R> T;R1;R2;R
m toCollection 9 java.util.function.Supplier<'C> java.util.stream.Collector<'T,?,'C> T;C:java.util.Collection<'T>
m toConcurrentMap 9 java.util.function.Function<-'T,+'K>,java.util.function.Function<-'T,+'U> java.util.stream.Collector<'T,?,java.util.concurrent.ConcurrentMap<'K,'U>> T;K;U
m toConcurrentMap 9 java.util.function.Function<-'T,+'K>,java.util.function.Function<-'T,+'U>,java.util.function.BinaryOperator<'U> java.util.stream.Collector<'T,?,java.util.concurrent.ConcurrentMap<'K,'U>> T;K;U
m toConcurrentMap 9 java.util.function.Function<-'T,+'K>,java.util.function.Function<-'T,+'U>,java.util.function.BinaryOperator<'U>,java.util.function.Supplier<'M> java.util.stream.Collector<'T,?,'M> T;K;U;M:java.util.concurrent.ConcurrentMap<'K,'U>
m toList 9  java.util.stream.Collector<'T,?,java.util.List<'T>> T
m toMap 9 java.util.function.Function<-'T,+'K>,java.util.function.Function<-'T,+'U> java.util.stream.Collector<'T,?,java.util.Map<'K,'U>> T;K;U
m toMap 9 java.util.function.Function<-'T,+'K>,java.util.function.Function<-'T,+'U>,java.util.function.BinaryOperator<'U> java.util.stream.Collector<'T,?,java.util.Map<'K,'U>> T;K;U
m toMap 9 java.util.function.Function<-'T,+'K>,java.util.function.Function<-'T,+'U>,java.util.function.BinaryOperator<'U>,java.util.function.Supplier<'M> java.util.stream.Collector<'T,?,'M> T;K;U;M:java.util.Map<'K,'U>
m toSet 9  java.util.stream.Collector<'T,?,java.util.Set<'T>> T
m toUnmodifiableList 9  java.util.stream.Collector<'T,?,java.util.List<'T>> T
m toUnmodifiableMap 9 java.util.function.Function<-'T,+'K>,java.util.function.Function<-'T,+'U> java.util.stream.Collector<'T,?,java.util.Map<'K,'U>> T;K;U
m toUnmodifiableMap 9 java.util.function.Function<-'T,+'K>,java.util.function.Function<-'T,+'U>,java.util.function.BinaryOperator<'U> java.util.stream.Collector<'T,?,java.util.Map<'K,'U>> T;K;U
m toUnmodifiableSet 9  java.util.stream.Collector<'T,?,java.util.Set<'T>> T
#java.util.stream.DoubleStream interface 401   java.util.stream.BaseStream<Double,java.util.stream.DoubleStream>
c Builder
c DoubleMapMultiConsumer
m allMatch 401 java.util.function.DoublePredicate boolean
m anyMatch 401 java.util.function.DoublePredicate boolean
m average 401  java.util.OptionalDouble
m boxed 401  java.util.stream.Stream<Double>
m builder 9  java.util.stream.DoubleStream$Builder
m collect 401 java.util.function.Supplier<'R>,java.util.function.ObjDoubleConsumer<'R>,java.util.function.BiConsumer<'R,'R> 'R R
m concat 9 java.util.stream.DoubleStream,java.util.stream.DoubleStream java.util.stream.DoubleStream
m count 401  long
m distinct 401  java.util.stream.DoubleStream
m dropWhile 1001 java.util.function.DoublePredicate java.util.stream.DoubleStream
m empty 9  java.util.stream.DoubleStream
m filter 401 java.util.function.DoublePredicate java.util.stream.DoubleStream
m findAny 401  java.util.OptionalDouble
m findFirst 401  java.util.OptionalDouble
m flatMap 401 java.util.function.DoubleFunction<+java.util.stream.DoubleStream> java.util.stream.DoubleStream
m forEach 401 java.util.function.DoubleConsumer void
m forEachOrdered 401 java.util.function.DoubleConsumer void
m generate 9 java.util.function.DoubleSupplier java.util.stream.DoubleStream
m iterate 9 double,java.util.function.DoublePredicate,java.util.function.DoubleUnaryOperator java.util.stream.DoubleStream
m iterate 9 double,java.util.function.DoubleUnaryOperator java.util.stream.DoubleStream
m iterator 401  java.util.PrimitiveIterator$OfDouble
m limit 401 long java.util.stream.DoubleStream
m map 401 java.util.function.DoubleUnaryOperator java.util.stream.DoubleStream
m mapMulti 1001 java.util.stream.DoubleStream$DoubleMapMultiConsumer java.util.stream.DoubleStream
m mapToInt 401 java.util.function.DoubleToIntFunction java.util.stream.IntStream
m mapToLong 401 java.util.function.DoubleToLongFunction java.util.stream.LongStream
m mapToObj 401 java.util.function.DoubleFunction<+'U> java.util.stream.Stream<'U> U
m max 401  java.util.OptionalDouble
m min 401  java.util.OptionalDouble
m noneMatch 401 java.util.function.DoublePredicate boolean
m of 9 double java.util.stream.DoubleStream
m parallel 401  java.util.stream.DoubleStream
m peek 401 java.util.function.DoubleConsumer java.util.stream.DoubleStream
m reduce 401 double,java.util.function.DoubleBinaryOperator double
m reduce 401 java.util.function.DoubleBinaryOperator java.util.OptionalDouble
m sequential 401  java.util.stream.DoubleStream
m skip 401 long java.util.stream.DoubleStream
m sorted 401  java.util.stream.DoubleStream
m spliterator 401  java.util.Spliterator$OfDouble
m sum 401  double
m summaryStatistics 401  java.util.DoubleSummaryStatistics
m takeWhile 1001 java.util.function.DoublePredicate java.util.stream.DoubleStream
m toArray 401  [double
v of 9 [double java.util.stream.DoubleStream
#java.util.stream.DoubleStream$Builder interface 409   java.util.function.DoubleConsumer
m accept 401 double void
m add 1001 double java.util.stream.DoubleStream$Builder
m build 401  java.util.stream.DoubleStream
#java.util.stream.DoubleStream$DoubleMapMultiConsumer interface 409
m accept 401 double,java.util.function.DoubleConsumer void
#java.util.stream.IntStream interface 401   java.util.stream.BaseStream<Integer,java.util.stream.IntStream>
c Builder
c IntMapMultiConsumer
m allMatch 401 java.util.function.IntPredicate boolean
m anyMatch 401 java.util.function.IntPredicate boolean
m asDoubleStream 401  java.util.stream.DoubleStream
m asLongStream 401  java.util.stream.LongStream
m average 401  java.util.OptionalDouble
m boxed 401  java.util.stream.Stream<Integer>
m builder 9  java.util.stream.IntStream$Builder
m collect 401 java.util.function.Supplier<'R>,java.util.function.ObjIntConsumer<'R>,java.util.function.BiConsumer<'R,'R> 'R R
m concat 9 java.util.stream.IntStream,java.util.stream.IntStream java.util.stream.IntStream
m count 401  long
m distinct 401  java.util.stream.IntStream
m dropWhile 1001 java.util.function.IntPredicate java.util.stream.IntStream
m empty 9  java.util.stream.IntStream
m filter 401 java.util.function.IntPredicate java.util.stream.IntStream
m findAny 401  java.util.OptionalInt
m findFirst 401  java.util.OptionalInt
m flatMap 401 java.util.function.IntFunction<+java.util.stream.IntStream> java.util.stream.IntStream
m forEach 401 java.util.function.IntConsumer void
m forEachOrdered 401 java.util.function.IntConsumer void
m generate 9 java.util.function.IntSupplier java.util.stream.IntStream
m iterate 9 int,java.util.function.IntPredicate,java.util.function.IntUnaryOperator java.util.stream.IntStream
m iterate 9 int,java.util.function.IntUnaryOperator java.util.stream.IntStream
m iterator 401  java.util.PrimitiveIterator$OfInt
m limit 401 long java.util.stream.IntStream
m map 401 java.util.function.IntUnaryOperator java.util.stream.IntStream
m mapMulti 1001 java.util.stream.IntStream$IntMapMultiConsumer java.util.stream.IntStream
m mapToDouble 401 java.util.function.IntToDoubleFunction java.util.stream.DoubleStream
m mapToLong 401 java.util.function.IntToLongFunction java.util.stream.LongStream
m mapToObj 401 java.util.function.IntFunction<+'U> java.util.stream.Stream<'U> U
m max 401  java.util.OptionalInt
m min 401  java.util.OptionalInt
m noneMatch 401 java.util.function.IntPredicate boolean
m of 9 int java.util.stream.IntStream
m parallel 401  java.util.stream.IntStream
m peek 401 java.util.function.IntConsumer java.util.stream.IntStream
m range 9 int,int java.util.stream.IntStream
m rangeClosed 9 int,int java.util.stream.IntStream
m reduce 401 int,java.util.function.IntBinaryOperator int
m reduce 401 java.util.function.IntBinaryOperator java.util.OptionalInt
m sequential 401  java.util.stream.IntStream
m skip 401 long java.util.stream.IntStream
m sorted 401  java.util.stream.IntStream
m spliterator 401  java.util.Spliterator$OfInt
m sum 401  int
m summaryStatistics 401  java.util.IntSummaryStatistics
m takeWhile 1001 java.util.function.IntPredicate java.util.stream.IntStream
m toArray 401  [int
v of 9 [int java.util.stream.IntStream
#java.util.stream.IntStream$Builder interface 409   java.util.function.IntConsumer
m accept 401 int void
m add 1001 int java.util.stream.IntStream$Builder
m build 401  java.util.stream.IntStream
#java.util.stream.IntStream$IntMapMultiConsumer interface 409
m accept 401 int,java.util.function.IntConsumer void
#java.util.stream.LongStream interface 401   java.util.stream.BaseStream<Long,java.util.stream.LongStream>
c Builder
c LongMapMultiConsumer
m allMatch 401 java.util.function.LongPredicate boolean
m anyMatch 401 java.util.function.LongPredicate boolean
m asDoubleStream 401  java.util.stream.DoubleStream
m average 401  java.util.OptionalDouble
m boxed 401  java.util.stream.Stream<Long>
m builder 9  java.util.stream.LongStream$Builder
m collect 401 java.util.function.Supplier<'R>,java.util.function.ObjLongConsumer<'R>,java.util.function.BiConsumer<'R,'R> 'R R
m concat 9 java.util.stream.LongStream,java.util.stream.LongStream java.util.stream.LongStream
m count 401  long
m distinct 401  java.util.stream.LongStream
m dropWhile 1001 java.util.function.LongPredicate java.util.stream.LongStream
m empty 9  java.util.stream.LongStream
m filter 401 java.util.function.LongPredicate java.util.stream.LongStream
m findAny 401  java.util.OptionalLong
m findFirst 401  java.util.OptionalLong
m flatMap 401 java.util.function.LongFunction<+java.util.stream.LongStream> java.util.stream.LongStream
m forEach 401 java.util.function.LongConsumer void
m forEachOrdered 401 java.util.function.LongConsumer void
m generate 9 java.util.function.LongSupplier java.util.stream.LongStream
m iterate 9 long,java.util.function.LongPredicate,java.util.function.LongUnaryOperator java.util.stream.LongStream
m iterate 9 long,java.util.function.LongUnaryOperator java.util.stream.LongStream
m iterator 401  java.util.PrimitiveIterator$OfLong
m limit 401 long java.util.stream.LongStream
m map 401 java.util.function.LongUnaryOperator java.util.stream.LongStream
m mapMulti 1001 java.util.stream.LongStream$LongMapMultiConsumer java.util.stream.LongStream
m mapToDouble 401 java.util.function.LongToDoubleFunction java.util.stream.DoubleStream
m mapToInt 401 java.util.function.LongToIntFunction java.util.stream.IntStream
m mapToObj 401 java.util.function.LongFunction<+'U> java.util.stream.Stream<'U> U
m max 401  java.util.OptionalLong
m min 401  java.util.OptionalLong
m noneMatch 401 java.util.function.LongPredicate boolean
m of 9 long java.util.stream.LongStream
m parallel 401  java.util.stream.LongStream
m peek 401 java.util.function.LongConsumer java.util.stream.LongStream
m range 9 long,long java.util.stream.LongStream
m rangeClosed 9 long,long java.util.stream.LongStream
m reduce 401 java.util.function.LongBinaryOperator java.util.OptionalLong
m reduce 401 long,java.util.function.LongBinaryOperator long
m sequential 401  java.util.stream.LongStream
m skip 401 long java.util.stream.LongStream
m sorted 401  java.util.stream.LongStream
m spliterator 401  java.util.Spliterator$OfLong
m sum 401  long
m summaryStatistics 401  java.util.LongSummaryStatistics
m takeWhile 1001 java.util.function.LongPredicate java.util.stream.LongStream
m toArray 401  [long
v of 9 [long java.util.stream.LongStream
#java.util.stream.LongStream$Builder interface 409   java.util.function.LongConsumer
m accept 401 long void
m add 1001 long java.util.stream.LongStream$Builder
m build 401  java.util.stream.LongStream
#java.util.stream.LongStream$LongMapMultiConsumer interface 409
m accept 401 long,java.util.function.LongConsumer void
#java.util.stream.Stream interface 401 T  java.util.stream.BaseStream<'T,java.util.stream.Stream<'T>>
c Builder
m allMatch 401 java.util.function.Predicate<-'T> boolean
m anyMatch 401 java.util.function.Predicate<-'T> boolean
m builder 9  java.util.stream.Stream$Builder<'T> T
m collect 401 java.util.function.Supplier<'R>,java.util.function.BiConsumer<'R,-'T>,java.util.function.BiConsumer<'R,'R> 'R R
m collect 401 java.util.stream.Collector<-'T,'A,'R> 'R R;A
m concat 9 java.util.stream.Stream<+'T>,java.util.stream.Stream<+'T> java.util.stream.Stream<'T> T
m count 401  long
m distinct 401  java.util.stream.Stream<'T>
m dropWhile 1001 java.util.function.Predicate<-'T> java.util.stream.Stream<'T>
m empty 9  java.util.stream.Stream<'T> T
m filter 401 java.util.function.Predicate<-'T> java.util.stream.Stream<'T>
m findAny 401  java.util.Optional<'T>
m findFirst 401  java.util.Optional<'T>
m flatMap 401 java.util.function.Function<-'T,+java.util.stream.Stream<+'R>> java.util.stream.Stream<'R> R
m flatMapToDouble 401 java.util.function.Function<-'T,+java.util.stream.DoubleStream> java.util.stream.DoubleStream
m flatMapToInt 401 java.util.function.Function<-'T,+java.util.stream.IntStream> java.util.stream.IntStream
m flatMapToLong 401 java.util.function.Function<-'T,+java.util.stream.LongStream> java.util.stream.LongStream
m forEach 401 java.util.function.Consumer<-'T> void
m forEachOrdered 401 java.util.function.Consumer<-'T> void
m generate 9 java.util.function.Supplier<+'T> java.util.stream.Stream<'T> T
m iterate 9 'T,java.util.function.Predicate<-'T>,java.util.function.UnaryOperator<'T> java.util.stream.Stream<'T> T
m iterate 9 'T,java.util.function.UnaryOperator<'T> java.util.stream.Stream<'T> T
m limit 401 long java.util.stream.Stream<'T>
m map 401 java.util.function.Function<-'T,+'R> java.util.stream.Stream<'R> R
m mapMulti 1001 java.util.function.BiConsumer<-'T,-java.util.function.Consumer<'R>> java.util.stream.Stream<'R> R
m mapMultiToDouble 1001 java.util.function.BiConsumer<-'T,-java.util.function.DoubleConsumer> java.util.stream.DoubleStream
m mapMultiToInt 1001 java.util.function.BiConsumer<-'T,-java.util.function.IntConsumer> java.util.stream.IntStream
m mapMultiToLong 1001 java.util.function.BiConsumer<-'T,-java.util.function.LongConsumer> java.util.stream.LongStream
m mapToDouble 401 java.util.function.ToDoubleFunction<-'T> java.util.stream.DoubleStream
m mapToInt 401 java.util.function.ToIntFunction<-'T> java.util.stream.IntStream
m mapToLong 401 java.util.function.ToLongFunction<-'T> java.util.stream.LongStream
m max 401 java.util.Comparator<-'T> java.util.Optional<'T>
m min 401 java.util.Comparator<-'T> java.util.Optional<'T>
m noneMatch 401 java.util.function.Predicate<-'T> boolean
m of 9 'T java.util.stream.Stream<'T> T
m ofNullable 9 'T java.util.stream.Stream<'T> T
m peek 401 java.util.function.Consumer<-'T> java.util.stream.Stream<'T>
m reduce 401 'T,java.util.function.BinaryOperator<'T> 'T
m reduce 401 'U,java.util.function.BiFunction<'U,-'T,'U>,java.util.function.BinaryOperator<'U> 'U U
m reduce 401 java.util.function.BinaryOperator<'T> java.util.Optional<'T>
m skip 401 long java.util.stream.Stream<'T>
m sorted 401  java.util.stream.Stream<'T>
m sorted 401 java.util.Comparator<-'T> java.util.stream.Stream<'T>
m takeWhile 1001 java.util.function.Predicate<-'T> java.util.stream.Stream<'T>
m toArray 401  [Object
m toArray 401 java.util.function.IntFunction<['A> ['A A
m toList 1001  java.util.List<'T>
v of 9 ['T java.util.stream.Stream<'T> T
#java.util.stream.Stream$Builder interface 409 T  java.util.function.Consumer<'T>
m accept 401 'T void
m add 1001 'T java.util.stream.Stream$Builder<'T>
m build 401  java.util.stream.Stream<'T>
#java.util.stream.StreamSupport class 11  Object
m doubleStream 9 java.util.Spliterator$OfDouble,boolean java.util.stream.DoubleStream
m doubleStream 9 java.util.function.Supplier<+java.util.Spliterator$OfDouble>,int,boolean java.util.stream.DoubleStream
m intStream 9 java.util.Spliterator$OfInt,boolean java.util.stream.IntStream
m intStream 9 java.util.function.Supplier<+java.util.Spliterator$OfInt>,int,boolean java.util.stream.IntStream
m longStream 9 java.util.Spliterator$OfLong,boolean java.util.stream.LongStream
m longStream 9 java.util.function.Supplier<+java.util.Spliterator$OfLong>,int,boolean java.util.stream.LongStream
m stream 9 java.util.Spliterator<'T>,boolean java.util.stream.Stream<'T> T
m stream 9 java.util.function.Supplier<+java.util.Spliterator<'T>>,int,boolean java.util.stream.Stream<'T> T
#java.util.zip.Adler32 class 1  Object java.util.zip.Checksum
m <init> 1  void
m getValue 1  long
m reset 1  void
m update 1 [byte,int,int void
m update 1 int void
m update 1 java.nio.ByteBuffer void
#java.util.zip.CRC32 class 1  Object java.util.zip.Checksum
m <init> 1  void
m getValue 1  long
m reset 1  void
m update 1 [byte,int,int void
m update 1 int void
m update 1 java.nio.ByteBuffer void
#java.util.zip.CRC32C class 11  Object java.util.zip.Checksum
m <init> 1  void
m getValue 1  long
m reset 1  void
m update 1 [byte,int,int void
m update 1 int void
m update 1 java.nio.ByteBuffer void
#java.util.zip.CheckedInputStream class 1  java.io.FilterInputStream
m <init> 1 java.io.InputStream,java.util.zip.Checksum void
m getChecksum 1  java.util.zip.Checksum
m read 1  int  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
m skip 1 long long  java.io.IOException
#java.util.zip.CheckedOutputStream class 1  java.io.FilterOutputStream
m <init> 1 java.io.OutputStream,java.util.zip.Checksum void
m getChecksum 1  java.util.zip.Checksum
m write 1 [byte,int,int void  java.io.IOException
m write 1 int void  java.io.IOException
#java.util.zip.Checksum interface 401
m getValue 401  long
m reset 401  void
m update 1001 [byte void
m update 1001 java.nio.ByteBuffer void
m update 401 [byte,int,int void
m update 401 int void
#java.util.zip.DataFormatException class 1  Exception
m <init> 1  void
m <init> 1 String void
#java.util.zip.Deflater class 1  Object
f BEST_COMPRESSION 19 int =9
f BEST_SPEED 19 int =1
f DEFAULT_COMPRESSION 19 int =-1
f DEFAULT_STRATEGY 19 int =0
f DEFLATED 19 int =8
f FILTERED 19 int =1
f FULL_FLUSH 19 int =3
f HUFFMAN_ONLY 19 int =2
f NO_COMPRESSION 19 int =0
f NO_FLUSH 19 int =0
f SYNC_FLUSH 19 int =2
m <init> 1  void
m <init> 1 int void
m <init> 1 int,boolean void
m deflate 1 [byte int
m deflate 1 [byte,int,int int
m deflate 1 [byte,int,int,int int
m deflate 1 java.nio.ByteBuffer int
m deflate 1 java.nio.ByteBuffer,int int
m end 1  void
m finish 1  void
m finished 1  boolean
m getAdler 1  int
m getBytesRead 1  long
m getBytesWritten 1  long
m getTotalIn 1  int
m getTotalOut 1  int
m needsInput 1  boolean
m reset 1  void
m setDictionary 1 [byte void
m setDictionary 1 [byte,int,int void
m setDictionary 1 java.nio.ByteBuffer void
m setInput 1 [byte void
m setInput 1 [byte,int,int void
m setInput 1 java.nio.ByteBuffer void
m setLevel 1 int void
m setStrategy 1 int void
#java.util.zip.DeflaterInputStream class 1  java.io.FilterInputStream
f buf 14 [byte
f def 14 java.util.zip.Deflater
m <init> 1 java.io.InputStream void
m <init> 1 java.io.InputStream,java.util.zip.Deflater void
m <init> 1 java.io.InputStream,java.util.zip.Deflater,int void
m available 1  int  java.io.IOException
m close 1  void  java.io.IOException
m mark 1 int void
m markSupported 1  boolean
m read 1  int  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
m reset 1  void  java.io.IOException
m skip 1 long long  java.io.IOException
#java.util.zip.DeflaterOutputStream class 1  java.io.FilterOutputStream
f buf 4 [byte
f def 4 java.util.zip.Deflater
m <init> 1 java.io.OutputStream void
m <init> 1 java.io.OutputStream,boolean void
m <init> 1 java.io.OutputStream,java.util.zip.Deflater void
m <init> 1 java.io.OutputStream,java.util.zip.Deflater,boolean void
m <init> 1 java.io.OutputStream,java.util.zip.Deflater,int void
m <init> 1 java.io.OutputStream,java.util.zip.Deflater,int,boolean void
m close 1  void  java.io.IOException
m deflate 4  void  java.io.IOException
m finish 1  void  java.io.IOException
m flush 1  void  java.io.IOException
m write 1 [byte,int,int void  java.io.IOException
m write 1 int void  java.io.IOException
#java.util.zip.GZIPInputStream class 1  java.util.zip.InflaterInputStream
f GZIP_MAGIC 19 int =35615
f crc 4 java.util.zip.CRC32
f eos 4 boolean
m <init> 1 java.io.InputStream void  java.io.IOException
m <init> 1 java.io.InputStream,int void  java.io.IOException
m close 1  void  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
#java.util.zip.GZIPOutputStream class 1  java.util.zip.DeflaterOutputStream
f crc 4 java.util.zip.CRC32
m <init> 1 java.io.OutputStream void  java.io.IOException
m <init> 1 java.io.OutputStream,boolean void  java.io.IOException
m <init> 1 java.io.OutputStream,int void  java.io.IOException
m <init> 1 java.io.OutputStream,int,boolean void  java.io.IOException
m finish 1  void  java.io.IOException
m write 1 [byte,int,int void  java.io.IOException
#java.util.zip.Inflater class 1  Object
m <init> 1  void
m <init> 1 boolean void
m end 1  void
m finished 1  boolean
m getAdler 1  int
m getBytesRead 1  long
m getBytesWritten 1  long
m getRemaining 1  int
m getTotalIn 1  int
m getTotalOut 1  int
m inflate 1 [byte int  java.util.zip.DataFormatException
m inflate 1 [byte,int,int int  java.util.zip.DataFormatException
m inflate 1 java.nio.ByteBuffer int  java.util.zip.DataFormatException
m needsDictionary 1  boolean
m needsInput 1  boolean
m reset 1  void
m setDictionary 1 [byte void
m setDictionary 1 [byte,int,int void
m setDictionary 1 java.nio.ByteBuffer void
m setInput 1 [byte void
m setInput 1 [byte,int,int void
m setInput 1 java.nio.ByteBuffer void
#java.util.zip.InflaterInputStream class 1  java.io.FilterInputStream
f buf 4 [byte
f inf 4 java.util.zip.Inflater
f len 4 int
m <init> 1 java.io.InputStream void
m <init> 1 java.io.InputStream,java.util.zip.Inflater void
m <init> 1 java.io.InputStream,java.util.zip.Inflater,int void
m available 1  int  java.io.IOException
m close 1  void  java.io.IOException
m fill 4  void  java.io.IOException
m mark 1 int void
m markSupported 1  boolean
m read 1  int  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
m reset 1  void  java.io.IOException
m skip 1 long long  java.io.IOException
#java.util.zip.InflaterOutputStream class 1  java.io.FilterOutputStream
f buf 14 [byte
f inf 14 java.util.zip.Inflater
m <init> 1 java.io.OutputStream void
m <init> 1 java.io.OutputStream,java.util.zip.Inflater void
m <init> 1 java.io.OutputStream,java.util.zip.Inflater,int void
m close 1  void  java.io.IOException
m finish 1  void  java.io.IOException
m flush 1  void  java.io.IOException
m write 1 [byte,int,int void  java.io.IOException
m write 1 int void  java.io.IOException
#java.util.zip.ZipConstants interface 400
f CENATT 19 int =36
f CENATX 19 int =38
f CENCOM 19 int =32
f CENCRC 19 int =16
f CENDSK 19 int =34
f CENEXT 19 int =30
f CENFLG 19 int =8
f CENHDR 19 int =46
f CENHOW 19 int =10
f CENLEN 19 int =24
f CENNAM 19 int =28
f CENOFF 19 int =42
f CENSIG 19 long =33639248
f CENSIZ 19 int =20
f CENTIM 19 int =12
f CENVEM 19 int =4
f CENVER 19 int =6
f ENDCOM 19 int =20
f ENDHDR 19 int =22
f ENDOFF 19 int =16
f ENDSIG 19 long =101010256
f ENDSIZ 19 int =12
f ENDSUB 19 int =8
f ENDTOT 19 int =10
f EXTCRC 19 int =4
f EXTHDR 19 int =16
f EXTLEN 19 int =12
f EXTSIG 19 long =134695760
f EXTSIZ 19 int =8
f LOCCRC 19 int =14
f LOCEXT 19 int =28
f LOCFLG 19 int =6
f LOCHDR 19 int =30
f LOCHOW 19 int =8
f LOCLEN 19 int =22
f LOCNAM 19 int =26
f LOCSIG 19 long =67324752
f LOCSIZ 19 int =18
f LOCTIM 19 int =10
f LOCVER 19 int =4
#java.util.zip.ZipEntry class 1  Object java.util.zip.ZipConstants,Cloneable
f DEFLATED 19 int =8
f STORED 19 int =0
m <init> 1 String void
m <init> 1 java.util.zip.ZipEntry void
m clone 1  Object
m getComment 1  String
m getCompressedSize 1  long
m getCrc 1  long
m getCreationTime 1  java.nio.file.attribute.FileTime
m getExtra 1  [byte
m getLastAccessTime 1  java.nio.file.attribute.FileTime
m getLastModifiedTime 1  java.nio.file.attribute.FileTime
m getMethod 1  int
m getName 1  String
m getSize 1  long
m getTime 1  long
m getTimeLocal 1  java.time.LocalDateTime
m hashCode 1  int
m isDirectory 1  boolean
m setComment 1 String void
m setCompressedSize 1 long void
m setCrc 1 long void
m setCreationTime 1 java.nio.file.attribute.FileTime java.util.zip.ZipEntry
m setExtra 1 [byte void
m setLastAccessTime 1 java.nio.file.attribute.FileTime java.util.zip.ZipEntry
m setLastModifiedTime 1 java.nio.file.attribute.FileTime java.util.zip.ZipEntry
m setMethod 1 int void
m setSize 1 long void
m setTime 1 long void
m setTimeLocal 1 java.time.LocalDateTime void
m toString 1  String
#java.util.zip.ZipError class 1  InternalError
m <init> 1 String void
#java.util.zip.ZipException class 1  java.io.IOException
m <init> 1  void
m <init> 1 String void
#java.util.zip.ZipFile class 1  Object java.util.zip.ZipConstants,java.io.Closeable
f OPEN_DELETE 19 int =4
f OPEN_READ 19 int =1
m <init> 1 String void  java.io.IOException
m <init> 1 String,java.nio.charset.Charset void  java.io.IOException
m <init> 1 java.io.File void  java.util.zip.ZipException,java.io.IOException
m <init> 1 java.io.File,int void  java.io.IOException
m <init> 1 java.io.File,int,java.nio.charset.Charset void  java.io.IOException
m <init> 1 java.io.File,java.nio.charset.Charset void  java.io.IOException
m close 1  void  java.io.IOException
m entries 1  java.util.Enumeration<+java.util.zip.ZipEntry>
m getComment 1  String
m getEntry 1 String java.util.zip.ZipEntry
m getInputStream 1 java.util.zip.ZipEntry java.io.InputStream  java.io.IOException
m getName 1  String
m size 1  int
m stream 1  java.util.stream.Stream<+java.util.zip.ZipEntry>
#java.util.zip.ZipInputStream class 1  java.util.zip.InflaterInputStream java.util.zip.ZipConstants
m <init> 1 java.io.InputStream void
m <init> 1 java.io.InputStream,java.nio.charset.Charset void
m available 1  int  java.io.IOException
m close 1  void  java.io.IOException
m closeEntry 1  void  java.io.IOException
m createZipEntry 4 String java.util.zip.ZipEntry
m getNextEntry 1  java.util.zip.ZipEntry  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
m skip 1 long long  java.io.IOException
#java.util.zip.ZipOutputStream class 1  java.util.zip.DeflaterOutputStream java.util.zip.ZipConstants
f DEFLATED 19 int =8
f STORED 19 int =0
m <init> 1 java.io.OutputStream void
m <init> 1 java.io.OutputStream,java.nio.charset.Charset void
m close 1  void  java.io.IOException
m closeEntry 1  void  java.io.IOException
m finish 1  void  java.io.IOException
m putNextEntry 1 java.util.zip.ZipEntry void  java.io.IOException
m setComment 1 String void
m setLevel 1 int void
m setMethod 1 int void
m write 1 [byte,int,int void  java.io.IOException
#javax.crypto.AEADBadTagException class 1  javax.crypto.BadPaddingException
m <init> 1  void
m <init> 1 String void
#javax.crypto.BadPaddingException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
#javax.crypto.Cipher class 1  Object
f DECRYPT_MODE 19 int =2
f ENCRYPT_MODE 19 int =1
f PRIVATE_KEY 19 int =2
f PUBLIC_KEY 19 int =1
f SECRET_KEY 19 int =3
f UNWRAP_MODE 19 int =4
f WRAP_MODE 19 int =3
m <init> 4 javax.crypto.CipherSpi,java.security.Provider,String void
m doFinal 11  [byte  javax.crypto.IllegalBlockSizeException,javax.crypto.BadPaddingException
m doFinal 11 [byte [byte  javax.crypto.IllegalBlockSizeException,javax.crypto.BadPaddingException
m doFinal 11 [byte,int int  javax.crypto.IllegalBlockSizeException,javax.crypto.ShortBufferException,javax.crypto.BadPaddingException
m doFinal 11 [byte,int,int [byte  javax.crypto.IllegalBlockSizeException,javax.crypto.BadPaddingException
m doFinal 11 [byte,int,int,[byte int  javax.crypto.ShortBufferException,javax.crypto.IllegalBlockSizeException,javax.crypto.BadPaddingException
m doFinal 11 [byte,int,int,[byte,int int  javax.crypto.ShortBufferException,javax.crypto.IllegalBlockSizeException,javax.crypto.BadPaddingException
m doFinal 11 java.nio.ByteBuffer,java.nio.ByteBuffer int  javax.crypto.ShortBufferException,javax.crypto.IllegalBlockSizeException,javax.crypto.BadPaddingException
m getAlgorithm 11  String
m getBlockSize 11  int
m getExemptionMechanism 11  javax.crypto.ExemptionMechanism
m getIV 11  [byte
m getInstance 19 String javax.crypto.Cipher  java.security.NoSuchAlgorithmException,javax.crypto.NoSuchPaddingException
m getInstance 19 String,String javax.crypto.Cipher  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException,javax.crypto.NoSuchPaddingException
m getInstance 19 String,java.security.Provider javax.crypto.Cipher  java.security.NoSuchAlgorithmException,javax.crypto.NoSuchPaddingException
m getMaxAllowedKeyLength 19 String int  java.security.NoSuchAlgorithmException
m getMaxAllowedParameterSpec 19 String java.security.spec.AlgorithmParameterSpec  java.security.NoSuchAlgorithmException
m getOutputSize 11 int int
m getParameters 11  java.security.AlgorithmParameters
m getProvider 11  java.security.Provider
m init 11 int,java.security.Key void  java.security.InvalidKeyException
m init 11 int,java.security.Key,java.security.AlgorithmParameters void  java.security.InvalidKeyException,java.security.InvalidAlgorithmParameterException
m init 11 int,java.security.Key,java.security.AlgorithmParameters,java.security.SecureRandom void  java.security.InvalidKeyException,java.security.InvalidAlgorithmParameterException
m init 11 int,java.security.Key,java.security.SecureRandom void  java.security.InvalidKeyException
m init 11 int,java.security.Key,java.security.spec.AlgorithmParameterSpec void  java.security.InvalidKeyException,java.security.InvalidAlgorithmParameterException
m init 11 int,java.security.Key,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom void  java.security.InvalidKeyException,java.security.InvalidAlgorithmParameterException
m init 11 int,java.security.cert.Certificate void  java.security.InvalidKeyException
m init 11 int,java.security.cert.Certificate,java.security.SecureRandom void  java.security.InvalidKeyException
m toString 1  String
m unwrap 11 [byte,String,int java.security.Key  java.security.InvalidKeyException,java.security.NoSuchAlgorithmException
m update 11 [byte [byte
m update 11 [byte,int,int [byte
m update 11 [byte,int,int,[byte int  javax.crypto.ShortBufferException
m update 11 [byte,int,int,[byte,int int  javax.crypto.ShortBufferException
m update 11 java.nio.ByteBuffer,java.nio.ByteBuffer int  javax.crypto.ShortBufferException
m updateAAD 11 [byte void
m updateAAD 11 [byte,int,int void
m updateAAD 11 java.nio.ByteBuffer void
m wrap 11 java.security.Key [byte  javax.crypto.IllegalBlockSizeException,java.security.InvalidKeyException
#javax.crypto.CipherInputStream class 1  java.io.FilterInputStream
m <init> 1 java.io.InputStream,javax.crypto.Cipher void
m <init> 4 java.io.InputStream void
m available 1  int  java.io.IOException
m close 1  void  java.io.IOException
m markSupported 1  boolean
m read 1  int  java.io.IOException
m read 1 [byte int  java.io.IOException
m read 1 [byte,int,int int  java.io.IOException
m skip 1 long long  java.io.IOException
#javax.crypto.CipherOutputStream class 1  java.io.FilterOutputStream
m <init> 1 java.io.OutputStream,javax.crypto.Cipher void
m <init> 4 java.io.OutputStream void
m close 1  void  java.io.IOException
m flush 1  void  java.io.IOException
m write 1 [byte void  java.io.IOException
m write 1 [byte,int,int void  java.io.IOException
m write 1 int void  java.io.IOException
#javax.crypto.CipherSpi class 401  Object
m <init> 1  void
m engineDoFinal 4 java.nio.ByteBuffer,java.nio.ByteBuffer int  javax.crypto.ShortBufferException,javax.crypto.IllegalBlockSizeException,javax.crypto.BadPaddingException
m engineDoFinal 404 [byte,int,int [byte  javax.crypto.IllegalBlockSizeException,javax.crypto.BadPaddingException
m engineDoFinal 404 [byte,int,int,[byte,int int  javax.crypto.ShortBufferException,javax.crypto.IllegalBlockSizeException,javax.crypto.BadPaddingException
m engineGetBlockSize 404  int
m engineGetIV 404  [byte
m engineGetKeySize 4 java.security.Key int  java.security.InvalidKeyException
m engineGetOutputSize 404 int int
m engineGetParameters 404  java.security.AlgorithmParameters
m engineInit 404 int,java.security.Key,java.security.AlgorithmParameters,java.security.SecureRandom void  java.security.InvalidKeyException,java.security.InvalidAlgorithmParameterException
m engineInit 404 int,java.security.Key,java.security.SecureRandom void  java.security.InvalidKeyException
m engineInit 404 int,java.security.Key,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom void  java.security.InvalidKeyException,java.security.InvalidAlgorithmParameterException
m engineSetMode 404 String void  java.security.NoSuchAlgorithmException
m engineSetPadding 404 String void  javax.crypto.NoSuchPaddingException
m engineUnwrap 4 [byte,String,int java.security.Key  java.security.InvalidKeyException,java.security.NoSuchAlgorithmException
m engineUpdate 4 java.nio.ByteBuffer,java.nio.ByteBuffer int  javax.crypto.ShortBufferException
m engineUpdate 404 [byte,int,int [byte
m engineUpdate 404 [byte,int,int,[byte,int int  javax.crypto.ShortBufferException
m engineUpdateAAD 4 [byte,int,int void
m engineUpdateAAD 4 java.nio.ByteBuffer void
m engineWrap 4 java.security.Key [byte  javax.crypto.IllegalBlockSizeException,java.security.InvalidKeyException
#javax.crypto.DecapsulateException class 1  java.security.GeneralSecurityException
m <init> 1 String void
m <init> 1 String,Throwable void
#javax.crypto.EncryptedPrivateKeyInfo class 1  Object
m <init> 1 String,[byte void  java.security.NoSuchAlgorithmException
m <init> 1 [byte void  java.io.IOException
m <init> 1 java.security.AlgorithmParameters,[byte void  java.security.NoSuchAlgorithmException
m getAlgName 1  String
m getAlgParameters 1  java.security.AlgorithmParameters
m getEncoded 1  [byte  java.io.IOException
m getEncryptedData 1  [byte
m getKeySpec 1 java.security.Key java.security.spec.PKCS8EncodedKeySpec  java.security.NoSuchAlgorithmException,java.security.InvalidKeyException
m getKeySpec 1 java.security.Key,String java.security.spec.PKCS8EncodedKeySpec  java.security.NoSuchProviderException,java.security.NoSuchAlgorithmException,java.security.InvalidKeyException
m getKeySpec 1 java.security.Key,java.security.Provider java.security.spec.PKCS8EncodedKeySpec  java.security.NoSuchAlgorithmException,java.security.InvalidKeyException
m getKeySpec 1 javax.crypto.Cipher java.security.spec.PKCS8EncodedKeySpec  java.security.spec.InvalidKeySpecException
#javax.crypto.ExemptionMechanism class 1  Object
m <init> 4 javax.crypto.ExemptionMechanismSpi,java.security.Provider,String void
m genExemptionBlob 11  [byte  IllegalStateException,javax.crypto.ExemptionMechanismException
m genExemptionBlob 11 [byte int  IllegalStateException,javax.crypto.ShortBufferException,javax.crypto.ExemptionMechanismException
m genExemptionBlob 11 [byte,int int  IllegalStateException,javax.crypto.ShortBufferException,javax.crypto.ExemptionMechanismException
m getInstance 19 String javax.crypto.ExemptionMechanism  java.security.NoSuchAlgorithmException
m getInstance 19 String,String javax.crypto.ExemptionMechanism  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 19 String,java.security.Provider javax.crypto.ExemptionMechanism  java.security.NoSuchAlgorithmException
m getName 11  String
m getOutputSize 11 int int  IllegalStateException
m getProvider 11  java.security.Provider
m init 11 java.security.Key void  java.security.InvalidKeyException,javax.crypto.ExemptionMechanismException
m init 11 java.security.Key,java.security.AlgorithmParameters void  java.security.InvalidKeyException,java.security.InvalidAlgorithmParameterException,javax.crypto.ExemptionMechanismException
m init 11 java.security.Key,java.security.spec.AlgorithmParameterSpec void  java.security.InvalidKeyException,java.security.InvalidAlgorithmParameterException,javax.crypto.ExemptionMechanismException
m isCryptoAllowed 11 java.security.Key boolean  javax.crypto.ExemptionMechanismException
#javax.crypto.ExemptionMechanismException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
#javax.crypto.ExemptionMechanismSpi class 401  Object
m <init> 1  void
m engineGenExemptionBlob 404  [byte  javax.crypto.ExemptionMechanismException
m engineGenExemptionBlob 404 [byte,int int  javax.crypto.ShortBufferException,javax.crypto.ExemptionMechanismException
m engineGetOutputSize 404 int int
m engineInit 404 java.security.Key void  java.security.InvalidKeyException,javax.crypto.ExemptionMechanismException
m engineInit 404 java.security.Key,java.security.AlgorithmParameters void  java.security.InvalidKeyException,java.security.InvalidAlgorithmParameterException,javax.crypto.ExemptionMechanismException
m engineInit 404 java.security.Key,java.security.spec.AlgorithmParameterSpec void  java.security.InvalidKeyException,java.security.InvalidAlgorithmParameterException,javax.crypto.ExemptionMechanismException
#javax.crypto.IllegalBlockSizeException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
#javax.crypto.KEM class 11  Object
c Decapsulator
c Encapsulated
c Encapsulator
m getAlgorithm 1  String
m getInstance 9 String javax.crypto.KEM  java.security.NoSuchAlgorithmException
m getInstance 9 String,String javax.crypto.KEM  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 9 String,java.security.Provider javax.crypto.KEM  java.security.NoSuchAlgorithmException
m newDecapsulator 1 java.security.PrivateKey javax.crypto.KEM$Decapsulator  java.security.InvalidKeyException
m newDecapsulator 1 java.security.PrivateKey,java.security.spec.AlgorithmParameterSpec javax.crypto.KEM$Decapsulator  java.security.InvalidAlgorithmParameterException,java.security.InvalidKeyException
m newEncapsulator 1 java.security.PublicKey javax.crypto.KEM$Encapsulator  java.security.InvalidKeyException
m newEncapsulator 1 java.security.PublicKey,java.security.SecureRandom javax.crypto.KEM$Encapsulator  java.security.InvalidKeyException
m newEncapsulator 1 java.security.PublicKey,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom javax.crypto.KEM$Encapsulator  java.security.InvalidAlgorithmParameterException,java.security.InvalidKeyException
#javax.crypto.KEM$Decapsulator class 19  Object
m decapsulate 1 [byte javax.crypto.SecretKey  javax.crypto.DecapsulateException
m decapsulate 1 [byte,int,int,String javax.crypto.SecretKey  javax.crypto.DecapsulateException
m encapsulationSize 1  int
m providerName 1  String
m secretSize 1  int
#javax.crypto.KEM$Encapsulated class 19  Object
m <init> 1 javax.crypto.SecretKey,[byte,[byte void
m encapsulation 1  [byte
m key 1  javax.crypto.SecretKey
m params 1  [byte
#javax.crypto.KEM$Encapsulator class 19  Object
m encapsulate 1  javax.crypto.KEM$Encapsulated
m encapsulate 1 int,int,String javax.crypto.KEM$Encapsulated
m encapsulationSize 1  int
m providerName 1  String
m secretSize 1  int
#javax.crypto.KEMSpi interface 401
c DecapsulatorSpi
c EncapsulatorSpi
m engineNewDecapsulator 401 java.security.PrivateKey,java.security.spec.AlgorithmParameterSpec javax.crypto.KEMSpi$DecapsulatorSpi  java.security.InvalidAlgorithmParameterException,java.security.InvalidKeyException
m engineNewEncapsulator 401 java.security.PublicKey,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom javax.crypto.KEMSpi$EncapsulatorSpi  java.security.InvalidAlgorithmParameterException,java.security.InvalidKeyException
#javax.crypto.KEMSpi$DecapsulatorSpi interface 409
m engineDecapsulate 401 [byte,int,int,String javax.crypto.SecretKey  javax.crypto.DecapsulateException
m engineEncapsulationSize 401  int
m engineSecretSize 401  int
#javax.crypto.KEMSpi$EncapsulatorSpi interface 409
m engineEncapsulate 401 int,int,String javax.crypto.KEM$Encapsulated
m engineEncapsulationSize 401  int
m engineSecretSize 401  int
#javax.crypto.KeyAgreement class 1  Object
m <init> 4 javax.crypto.KeyAgreementSpi,java.security.Provider,String void
m doPhase 11 java.security.Key,boolean java.security.Key  java.security.InvalidKeyException,IllegalStateException
m generateSecret 11  [byte  IllegalStateException
m generateSecret 11 String javax.crypto.SecretKey  IllegalStateException,java.security.NoSuchAlgorithmException,java.security.InvalidKeyException
m generateSecret 11 [byte,int int  IllegalStateException,javax.crypto.ShortBufferException
m getAlgorithm 11  String
m getInstance 19 String javax.crypto.KeyAgreement  java.security.NoSuchAlgorithmException
m getInstance 19 String,String javax.crypto.KeyAgreement  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 19 String,java.security.Provider javax.crypto.KeyAgreement  java.security.NoSuchAlgorithmException
m getProvider 11  java.security.Provider
m init 11 java.security.Key void  java.security.InvalidKeyException
m init 11 java.security.Key,java.security.SecureRandom void  java.security.InvalidKeyException
m init 11 java.security.Key,java.security.spec.AlgorithmParameterSpec void  java.security.InvalidKeyException,java.security.InvalidAlgorithmParameterException
m init 11 java.security.Key,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom void  java.security.InvalidKeyException,java.security.InvalidAlgorithmParameterException
#javax.crypto.KeyAgreementSpi class 401  Object
m <init> 1  void
m engineDoPhase 404 java.security.Key,boolean java.security.Key  java.security.InvalidKeyException,IllegalStateException
m engineGenerateSecret 404  [byte  IllegalStateException
m engineGenerateSecret 404 String javax.crypto.SecretKey  IllegalStateException,java.security.NoSuchAlgorithmException,java.security.InvalidKeyException
m engineGenerateSecret 404 [byte,int int  IllegalStateException,javax.crypto.ShortBufferException
m engineInit 404 java.security.Key,java.security.SecureRandom void  java.security.InvalidKeyException
m engineInit 404 java.security.Key,java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom void  java.security.InvalidKeyException,java.security.InvalidAlgorithmParameterException
#javax.crypto.KeyGenerator class 1  Object
m <init> 4 javax.crypto.KeyGeneratorSpi,java.security.Provider,String void
m generateKey 11  javax.crypto.SecretKey
m getAlgorithm 11  String
m getInstance 19 String javax.crypto.KeyGenerator  java.security.NoSuchAlgorithmException
m getInstance 19 String,String javax.crypto.KeyGenerator  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 19 String,java.security.Provider javax.crypto.KeyGenerator  java.security.NoSuchAlgorithmException
m getProvider 11  java.security.Provider
m init 11 int void
m init 11 int,java.security.SecureRandom void
m init 11 java.security.SecureRandom void
m init 11 java.security.spec.AlgorithmParameterSpec void  java.security.InvalidAlgorithmParameterException
m init 11 java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom void  java.security.InvalidAlgorithmParameterException
#javax.crypto.KeyGeneratorSpi class 401  Object
m <init> 1  void
m engineGenerateKey 404  javax.crypto.SecretKey
m engineInit 404 int,java.security.SecureRandom void
m engineInit 404 java.security.SecureRandom void
m engineInit 404 java.security.spec.AlgorithmParameterSpec,java.security.SecureRandom void  java.security.InvalidAlgorithmParameterException
#javax.crypto.Mac class 1  Object Cloneable
m <init> 4 javax.crypto.MacSpi,java.security.Provider,String void
m clone 11  Object  CloneNotSupportedException
m doFinal 11  [byte  IllegalStateException
m doFinal 11 [byte [byte  IllegalStateException
m doFinal 11 [byte,int void  javax.crypto.ShortBufferException,IllegalStateException
m getAlgorithm 11  String
m getInstance 19 String javax.crypto.Mac  java.security.NoSuchAlgorithmException
m getInstance 19 String,String javax.crypto.Mac  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 19 String,java.security.Provider javax.crypto.Mac  java.security.NoSuchAlgorithmException
m getMacLength 11  int
m getProvider 11  java.security.Provider
m init 11 java.security.Key void  java.security.InvalidKeyException
m init 11 java.security.Key,java.security.spec.AlgorithmParameterSpec void  java.security.InvalidKeyException,java.security.InvalidAlgorithmParameterException
m reset 11  void
m update 11 [byte void  IllegalStateException
m update 11 [byte,int,int void  IllegalStateException
m update 11 byte void  IllegalStateException
m update 11 java.nio.ByteBuffer void
#javax.crypto.MacSpi class 401  Object
m <init> 1  void
m clone 1  Object  CloneNotSupportedException
m engineDoFinal 404  [byte
m engineGetMacLength 404  int
m engineInit 404 java.security.Key,java.security.spec.AlgorithmParameterSpec void  java.security.InvalidKeyException,java.security.InvalidAlgorithmParameterException
m engineReset 404  void
m engineUpdate 4 java.nio.ByteBuffer void
m engineUpdate 404 [byte,int,int void
m engineUpdate 404 byte void
#javax.crypto.NoSuchPaddingException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
#javax.crypto.NullCipher class 1  javax.crypto.Cipher
m <init> 1  void
#javax.crypto.SealedObject class 1  Object java.io.Serializable
f encodedParams 4 [byte
m <init> 1 java.io.Serializable,javax.crypto.Cipher void  java.io.IOException,javax.crypto.IllegalBlockSizeException
m <init> 4 javax.crypto.SealedObject void
m getAlgorithm 11  String
m getObject 11 java.security.Key Object  java.io.IOException,ClassNotFoundException,java.security.NoSuchAlgorithmException,java.security.InvalidKeyException
m getObject 11 java.security.Key,String Object  java.io.IOException,ClassNotFoundException,java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException,java.security.InvalidKeyException
m getObject 11 javax.crypto.Cipher Object  java.io.IOException,ClassNotFoundException,javax.crypto.IllegalBlockSizeException,javax.crypto.BadPaddingException
#javax.crypto.SecretKey interface 401   java.security.Key,javax.security.auth.Destroyable
f serialVersionUID 19 long =-4795878709595146952
#javax.crypto.SecretKeyFactory class 1  Object
m <init> 4 javax.crypto.SecretKeyFactorySpi,java.security.Provider,String void
m generateSecret 11 java.security.spec.KeySpec javax.crypto.SecretKey  java.security.spec.InvalidKeySpecException
m getAlgorithm 11  String
m getInstance 19 String javax.crypto.SecretKeyFactory  java.security.NoSuchAlgorithmException
m getInstance 19 String,String javax.crypto.SecretKeyFactory  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 19 String,java.security.Provider javax.crypto.SecretKeyFactory  java.security.NoSuchAlgorithmException
m getKeySpec 11 javax.crypto.SecretKey,Class<?> java.security.spec.KeySpec  java.security.spec.InvalidKeySpecException
m getProvider 11  java.security.Provider
m translateKey 11 javax.crypto.SecretKey javax.crypto.SecretKey  java.security.InvalidKeyException
#javax.crypto.SecretKeyFactorySpi class 401  Object
m <init> 1  void
m engineGenerateSecret 404 java.security.spec.KeySpec javax.crypto.SecretKey  java.security.spec.InvalidKeySpecException
m engineGetKeySpec 404 javax.crypto.SecretKey,Class<?> java.security.spec.KeySpec  java.security.spec.InvalidKeySpecException
m engineTranslateKey 404 javax.crypto.SecretKey javax.crypto.SecretKey  java.security.InvalidKeyException
#javax.crypto.ShortBufferException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
#javax.crypto.interfaces.DHKey interface 401
m getParams 401  javax.crypto.spec.DHParameterSpec
#javax.crypto.interfaces.DHPrivateKey interface 401   javax.crypto.interfaces.DHKey,java.security.PrivateKey
f serialVersionUID 19 long =2211791113380396553
m getX 401  java.math.BigInteger
#javax.crypto.interfaces.DHPublicKey interface 401   javax.crypto.interfaces.DHKey,java.security.PublicKey
f serialVersionUID 19 long =-6628103563352519193
m getY 401  java.math.BigInteger
#javax.crypto.interfaces.PBEKey interface 401   javax.crypto.SecretKey
f serialVersionUID 19 long =-1430015993304333921
m getIterationCount 401  int
m getPassword 401  [char
m getSalt 401  [byte
#javax.crypto.spec.ChaCha20ParameterSpec class 11  Object java.security.spec.AlgorithmParameterSpec
m <init> 1 [byte,int void
m getCounter 1  int
m getNonce 1  [byte
#javax.crypto.spec.DESKeySpec class 1  Object java.security.spec.KeySpec
f DES_KEY_LEN 19 int =8
m <init> 1 [byte void  java.security.InvalidKeyException
m <init> 1 [byte,int void  java.security.InvalidKeyException
m getKey 1  [byte
m isParityAdjusted 9 [byte,int boolean  java.security.InvalidKeyException
m isWeak 9 [byte,int boolean  java.security.InvalidKeyException
#javax.crypto.spec.DESedeKeySpec class 1  Object java.security.spec.KeySpec
f DES_EDE_KEY_LEN 19 int =24
m <init> 1 [byte void  java.security.InvalidKeyException
m <init> 1 [byte,int void  java.security.InvalidKeyException
m getKey 1  [byte
m isParityAdjusted 9 [byte,int boolean  java.security.InvalidKeyException
#javax.crypto.spec.DHGenParameterSpec class 1  Object java.security.spec.AlgorithmParameterSpec
m <init> 1 int,int void
m getExponentSize 1  int
m getPrimeSize 1  int
#javax.crypto.spec.DHParameterSpec class 1  Object java.security.spec.AlgorithmParameterSpec
m <init> 1 java.math.BigInteger,java.math.BigInteger void
m <init> 1 java.math.BigInteger,java.math.BigInteger,int void
m getG 1  java.math.BigInteger
m getL 1  int
m getP 1  java.math.BigInteger
#javax.crypto.spec.DHPrivateKeySpec class 1  Object java.security.spec.KeySpec
m <init> 1 java.math.BigInteger,java.math.BigInteger,java.math.BigInteger void
m getG 1  java.math.BigInteger
m getP 1  java.math.BigInteger
m getX 1  java.math.BigInteger
#javax.crypto.spec.DHPublicKeySpec class 1  Object java.security.spec.KeySpec
m <init> 1 java.math.BigInteger,java.math.BigInteger,java.math.BigInteger void
m getG 1  java.math.BigInteger
m getP 1  java.math.BigInteger
m getY 1  java.math.BigInteger
#javax.crypto.spec.GCMParameterSpec class 1  Object java.security.spec.AlgorithmParameterSpec
m <init> 1 int,[byte void
m <init> 1 int,[byte,int,int void
m getIV 1  [byte
m getTLen 1  int
#javax.crypto.spec.IvParameterSpec class 1  Object java.security.spec.AlgorithmParameterSpec
m <init> 1 [byte void
m <init> 1 [byte,int,int void
m getIV 1  [byte
#javax.crypto.spec.OAEPParameterSpec class 1  Object java.security.spec.AlgorithmParameterSpec
f DEFAULT 19 javax.crypto.spec.OAEPParameterSpec
m <init> 1 String,String,java.security.spec.AlgorithmParameterSpec,javax.crypto.spec.PSource void
m getDigestAlgorithm 1  String
m getMGFAlgorithm 1  String
m getMGFParameters 1  java.security.spec.AlgorithmParameterSpec
m getPSource 1  javax.crypto.spec.PSource
#javax.crypto.spec.PBEKeySpec class 1  Object java.security.spec.KeySpec
m <init> 1 [char void
m <init> 1 [char,[byte,int void
m <init> 1 [char,[byte,int,int void
m clearPassword 11  void
m getIterationCount 11  int
m getKeyLength 11  int
m getPassword 11  [char
m getSalt 11  [byte
#javax.crypto.spec.PBEParameterSpec class 1  Object java.security.spec.AlgorithmParameterSpec
m <init> 1 [byte,int void
m <init> 1 [byte,int,java.security.spec.AlgorithmParameterSpec void
m getIterationCount 1  int
m getParameterSpec 1  java.security.spec.AlgorithmParameterSpec
m getSalt 1  [byte
#javax.crypto.spec.PSource class 1  Object
c PSpecified
m <init> 4 String void
m getAlgorithm 1  String
#javax.crypto.spec.PSource$PSpecified class 19  javax.crypto.spec.PSource
f DEFAULT 19 javax.crypto.spec.PSource$PSpecified
m <init> 1 [byte void
m getValue 1  [byte
#javax.crypto.spec.RC2ParameterSpec class 1  Object java.security.spec.AlgorithmParameterSpec
m <init> 1 int void
m <init> 1 int,[byte void
m <init> 1 int,[byte,int void
m equals 1 Object boolean
m getEffectiveKeyBits 1  int
m getIV 1  [byte
m hashCode 1  int
#javax.crypto.spec.RC5ParameterSpec class 1  Object java.security.spec.AlgorithmParameterSpec
m <init> 1 int,int,int void
m <init> 1 int,int,int,[byte void
m <init> 1 int,int,int,[byte,int void
m equals 1 Object boolean
m getIV 1  [byte
m getRounds 1  int
m getVersion 1  int
m getWordSize 1  int
m hashCode 1  int
#javax.crypto.spec.SecretKeySpec class 1  Object java.security.spec.KeySpec,javax.crypto.SecretKey
m <init> 1 [byte,String void
m <init> 1 [byte,int,int,String void
m equals 1 Object boolean
m getAlgorithm 1  String
m getEncoded 1  [byte
m getFormat 1  String
m hashCode 1  int
#javax.net.ServerSocketFactory class 401  Object
m <init> 4  void
m createServerSocket 1  java.net.ServerSocket  java.io.IOException
m createServerSocket 401 int java.net.ServerSocket  java.io.IOException
m createServerSocket 401 int,int java.net.ServerSocket  java.io.IOException
m createServerSocket 401 int,int,java.net.InetAddress java.net.ServerSocket  java.io.IOException
m getDefault 9  javax.net.ServerSocketFactory
#javax.net.SocketFactory class 401  Object
m <init> 4  void
m createSocket 1  java.net.Socket  java.io.IOException
m createSocket 401 String,int java.net.Socket  java.io.IOException,java.net.UnknownHostException
m createSocket 401 String,int,java.net.InetAddress,int java.net.Socket  java.io.IOException,java.net.UnknownHostException
m createSocket 401 java.net.InetAddress,int java.net.Socket  java.io.IOException
m createSocket 401 java.net.InetAddress,int,java.net.InetAddress,int java.net.Socket  java.io.IOException
m getDefault 9  javax.net.SocketFactory
#javax.net.ssl.CertPathTrustManagerParameters class 1  Object javax.net.ssl.ManagerFactoryParameters
m <init> 1 java.security.cert.CertPathParameters void
m getParameters 1  java.security.cert.CertPathParameters
#javax.net.ssl.ExtendedSSLSession class 401  Object javax.net.ssl.SSLSession
m <init> 1  void
m getLocalSupportedSignatureAlgorithms 401  [String
m getPeerSupportedSignatureAlgorithms 401  [String
m getRequestedServerNames 1  java.util.List<javax.net.ssl.SNIServerName>
m getStatusResponses 1  java.util.List<[byte>
#javax.net.ssl.HandshakeCompletedEvent class 1  java.util.EventObject
m <init> 1 javax.net.ssl.SSLSocket,javax.net.ssl.SSLSession void
m getCipherSuite 1  String
m getLocalCertificates 1  [java.security.cert.Certificate
m getLocalPrincipal 1  java.security.Principal
m getPeerCertificateChain 1  [javax.security.cert.X509Certificate  javax.net.ssl.SSLPeerUnverifiedException
m getPeerCertificates 1  [java.security.cert.Certificate  javax.net.ssl.SSLPeerUnverifiedException
m getPeerPrincipal 1  java.security.Principal  javax.net.ssl.SSLPeerUnverifiedException
m getSession 1  javax.net.ssl.SSLSession
m getSocket 1  javax.net.ssl.SSLSocket
#javax.net.ssl.HandshakeCompletedListener interface 401   java.util.EventListener
m handshakeCompleted 401 javax.net.ssl.HandshakeCompletedEvent void
#javax.net.ssl.HostnameVerifier interface 401
m verify 401 String,javax.net.ssl.SSLSession boolean
#javax.net.ssl.HttpsURLConnection class 401  java.net.HttpURLConnection
f hostnameVerifier 4 javax.net.ssl.HostnameVerifier
m <init> 4 java.net.URL void
m getCipherSuite 401  String
m getDefaultHostnameVerifier 9  javax.net.ssl.HostnameVerifier
m getDefaultSSLSocketFactory 9  javax.net.ssl.SSLSocketFactory
m getHostnameVerifier 1  javax.net.ssl.HostnameVerifier
m getLocalCertificates 401  [java.security.cert.Certificate
m getLocalPrincipal 1  java.security.Principal
m getPeerPrincipal 1  java.security.Principal  javax.net.ssl.SSLPeerUnverifiedException
m getSSLSession 1  java.util.Optional<javax.net.ssl.SSLSession>
m getSSLSocketFactory 1  javax.net.ssl.SSLSocketFactory
m getServerCertificates 401  [java.security.cert.Certificate  javax.net.ssl.SSLPeerUnverifiedException
m setDefaultHostnameVerifier 9 javax.net.ssl.HostnameVerifier void
m setDefaultSSLSocketFactory 9 javax.net.ssl.SSLSocketFactory void
m setHostnameVerifier 1 javax.net.ssl.HostnameVerifier void
m setSSLSocketFactory 1 javax.net.ssl.SSLSocketFactory void
#javax.net.ssl.KeyManager interface 401
#javax.net.ssl.KeyManagerFactory class 1  Object
m <init> 4 javax.net.ssl.KeyManagerFactorySpi,java.security.Provider,String void
m getAlgorithm 11  String
m getDefaultAlgorithm 19  String
m getInstance 19 String javax.net.ssl.KeyManagerFactory  java.security.NoSuchAlgorithmException
m getInstance 19 String,String javax.net.ssl.KeyManagerFactory  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 19 String,java.security.Provider javax.net.ssl.KeyManagerFactory  java.security.NoSuchAlgorithmException
m getKeyManagers 11  [javax.net.ssl.KeyManager
m getProvider 11  java.security.Provider
m init 11 java.security.KeyStore,[char void  java.security.KeyStoreException,java.security.NoSuchAlgorithmException,java.security.UnrecoverableKeyException
m init 11 javax.net.ssl.ManagerFactoryParameters void  java.security.InvalidAlgorithmParameterException
#javax.net.ssl.KeyManagerFactorySpi class 401  Object
m <init> 1  void
m engineGetKeyManagers 404  [javax.net.ssl.KeyManager
m engineInit 404 java.security.KeyStore,[char void  java.security.KeyStoreException,java.security.NoSuchAlgorithmException,java.security.UnrecoverableKeyException
m engineInit 404 javax.net.ssl.ManagerFactoryParameters void  java.security.InvalidAlgorithmParameterException
#javax.net.ssl.KeyStoreBuilderParameters class 1  Object javax.net.ssl.ManagerFactoryParameters
m <init> 1 java.security.KeyStore$Builder void
m <init> 1 java.util.List<java.security.KeyStore$Builder> void
m getParameters 1  java.util.List<java.security.KeyStore$Builder>
#javax.net.ssl.ManagerFactoryParameters interface 401
#javax.net.ssl.SNIHostName class 11  javax.net.ssl.SNIServerName
m <init> 1 String void
m <init> 1 [byte void
m createSNIMatcher 9 String javax.net.ssl.SNIMatcher
m equals 1 Object boolean
m getAsciiName 1  String
m hashCode 1  int
m toString 1  String
#javax.net.ssl.SNIMatcher class 401  Object
m <init> 4 int void
m getType 11  int
m matches 401 javax.net.ssl.SNIServerName boolean
#javax.net.ssl.SNIServerName class 401  Object
m <init> 4 int,[byte void
m equals 1 Object boolean
m getEncoded 11  [byte
m getType 11  int
m hashCode 1  int
m toString 1  String
#javax.net.ssl.SSLContext class 1  Object
m <init> 4 javax.net.ssl.SSLContextSpi,java.security.Provider,String void
m createSSLEngine 11  javax.net.ssl.SSLEngine
m createSSLEngine 11 String,int javax.net.ssl.SSLEngine
m getClientSessionContext 11  javax.net.ssl.SSLSessionContext
m getDefault 9  javax.net.ssl.SSLContext  java.security.NoSuchAlgorithmException
m getDefaultSSLParameters 11  javax.net.ssl.SSLParameters
m getInstance 9 String javax.net.ssl.SSLContext  java.security.NoSuchAlgorithmException
m getInstance 9 String,String javax.net.ssl.SSLContext  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 9 String,java.security.Provider javax.net.ssl.SSLContext  java.security.NoSuchAlgorithmException
m getProtocol 11  String
m getProvider 11  java.security.Provider
m getServerSessionContext 11  javax.net.ssl.SSLSessionContext
m getServerSocketFactory 11  javax.net.ssl.SSLServerSocketFactory
m getSocketFactory 11  javax.net.ssl.SSLSocketFactory
m getSupportedSSLParameters 11  javax.net.ssl.SSLParameters
m init 11 [javax.net.ssl.KeyManager,[javax.net.ssl.TrustManager,java.security.SecureRandom void  java.security.KeyManagementException
m setDefault 9 javax.net.ssl.SSLContext void
#javax.net.ssl.SSLContextSpi class 401  Object
m <init> 1  void
m engineCreateSSLEngine 404  javax.net.ssl.SSLEngine
m engineCreateSSLEngine 404 String,int javax.net.ssl.SSLEngine
m engineGetClientSessionContext 404  javax.net.ssl.SSLSessionContext
m engineGetDefaultSSLParameters 4  javax.net.ssl.SSLParameters
m engineGetServerSessionContext 404  javax.net.ssl.SSLSessionContext
m engineGetServerSocketFactory 404  javax.net.ssl.SSLServerSocketFactory
m engineGetSocketFactory 404  javax.net.ssl.SSLSocketFactory
m engineGetSupportedSSLParameters 4  javax.net.ssl.SSLParameters
m engineInit 404 [javax.net.ssl.KeyManager,[javax.net.ssl.TrustManager,java.security.SecureRandom void  java.security.KeyManagementException
#javax.net.ssl.SSLEngine class 401  Object
m <init> 4  void
m <init> 4 String,int void
m beginHandshake 401  void  javax.net.ssl.SSLException
m closeInbound 401  void  javax.net.ssl.SSLException
m closeOutbound 401  void
m getApplicationProtocol 1  String
m getDelegatedTask 401  Runnable
m getEnableSessionCreation 401  boolean
m getEnabledCipherSuites 401  [String
m getEnabledProtocols 401  [String
m getHandshakeApplicationProtocol 1  String
m getHandshakeApplicationProtocolSelector 1  java.util.function.BiFunction<javax.net.ssl.SSLEngine,java.util.List<String>,String>
m getHandshakeSession 1  javax.net.ssl.SSLSession
m getHandshakeStatus 401  javax.net.ssl.SSLEngineResult$HandshakeStatus
m getNeedClientAuth 401  boolean
m getPeerHost 1  String
m getPeerPort 1  int
m getSSLParameters 1  javax.net.ssl.SSLParameters
m getSession 401  javax.net.ssl.SSLSession
m getSupportedCipherSuites 401  [String
m getSupportedProtocols 401  [String
m getUseClientMode 401  boolean
m getWantClientAuth 401  boolean
m isInboundDone 401  boolean
m isOutboundDone 401  boolean
m setEnableSessionCreation 401 boolean void
m setEnabledCipherSuites 401 [String void
m setEnabledProtocols 401 [String void
m setHandshakeApplicationProtocolSelector 1 java.util.function.BiFunction<javax.net.ssl.SSLEngine,java.util.List<String>,String> void
m setNeedClientAuth 401 boolean void
m setSSLParameters 1 javax.net.ssl.SSLParameters void
m setUseClientMode 401 boolean void
m setWantClientAuth 401 boolean void
m unwrap 1 java.nio.ByteBuffer,[java.nio.ByteBuffer javax.net.ssl.SSLEngineResult  javax.net.ssl.SSLException
m unwrap 1 java.nio.ByteBuffer,java.nio.ByteBuffer javax.net.ssl.SSLEngineResult  javax.net.ssl.SSLException
m unwrap 401 java.nio.ByteBuffer,[java.nio.ByteBuffer,int,int javax.net.ssl.SSLEngineResult  javax.net.ssl.SSLException
m wrap 1 [java.nio.ByteBuffer,java.nio.ByteBuffer javax.net.ssl.SSLEngineResult  javax.net.ssl.SSLException
m wrap 1 java.nio.ByteBuffer,java.nio.ByteBuffer javax.net.ssl.SSLEngineResult  javax.net.ssl.SSLException
m wrap 401 [java.nio.ByteBuffer,int,int,java.nio.ByteBuffer javax.net.ssl.SSLEngineResult  javax.net.ssl.SSLException
#javax.net.ssl.SSLEngineResult class 1  Object
c HandshakeStatus
c Status
m <init> 1 javax.net.ssl.SSLEngineResult$Status,javax.net.ssl.SSLEngineResult$HandshakeStatus,int,int void
m <init> 1 javax.net.ssl.SSLEngineResult$Status,javax.net.ssl.SSLEngineResult$HandshakeStatus,int,int,long void
m bytesConsumed 11  int
m bytesProduced 11  int
m getHandshakeStatus 11  javax.net.ssl.SSLEngineResult$HandshakeStatus
m getStatus 11  javax.net.ssl.SSLEngineResult$Status
m sequenceNumber 11  long
m toString 1  String
#javax.net.ssl.SSLEngineResult$HandshakeStatus enum 19  Enum<javax.net.ssl.SSLEngineResult$HandshakeStatus>
m valueOf 9 String javax.net.ssl.SSLEngineResult$HandshakeStatus
m values 9  [javax.net.ssl.SSLEngineResult$HandshakeStatus
e NOT_HANDSHAKING
e FINISHED
e NEED_TASK
e NEED_WRAP
e NEED_UNWRAP
e NEED_UNWRAP_AGAIN
#javax.net.ssl.SSLEngineResult$Status enum 19  Enum<javax.net.ssl.SSLEngineResult$Status>
m valueOf 9 String javax.net.ssl.SSLEngineResult$Status
m values 9  [javax.net.ssl.SSLEngineResult$Status
e BUFFER_UNDERFLOW
e BUFFER_OVERFLOW
e OK
e CLOSED
#javax.net.ssl.SSLException class 1  java.io.IOException
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#javax.net.ssl.SSLHandshakeException class 1  javax.net.ssl.SSLException
m <init> 1 String void
#javax.net.ssl.SSLKeyException class 1  javax.net.ssl.SSLException
m <init> 1 String void
#javax.net.ssl.SSLParameters class 1  Object
m <init> 1  void
m <init> 1 [String void
m <init> 1 [String,[String void
m getAlgorithmConstraints 1  java.security.AlgorithmConstraints
m getApplicationProtocols 1  [String
m getCipherSuites 1  [String
m getEnableRetransmissions 1  boolean
m getEndpointIdentificationAlgorithm 1  String
m getMaximumPacketSize 1  int
m getNeedClientAuth 1  boolean
m getProtocols 1  [String
m getSNIMatchers 11  java.util.Collection<javax.net.ssl.SNIMatcher>
m getServerNames 11  java.util.List<javax.net.ssl.SNIServerName>
m getUseCipherSuitesOrder 11  boolean
m getWantClientAuth 1  boolean
m setAlgorithmConstraints 1 java.security.AlgorithmConstraints void
m setApplicationProtocols 1 [String void
m setCipherSuites 1 [String void
m setEnableRetransmissions 1 boolean void
m setEndpointIdentificationAlgorithm 1 String void
m setMaximumPacketSize 1 int void
m setNeedClientAuth 1 boolean void
m setProtocols 1 [String void
m setSNIMatchers 11 java.util.Collection<javax.net.ssl.SNIMatcher> void
m setServerNames 11 java.util.List<javax.net.ssl.SNIServerName> void
m setUseCipherSuitesOrder 11 boolean void
m setWantClientAuth 1 boolean void
#javax.net.ssl.SSLPeerUnverifiedException class 1  javax.net.ssl.SSLException
m <init> 1 String void
#javax.net.ssl.SSLPermission class 11  java.security.BasicPermission
m <init> 1 String void
m <init> 1 String,String void
#javax.net.ssl.SSLProtocolException class 1  javax.net.ssl.SSLException
m <init> 1 String void
#javax.net.ssl.SSLServerSocket class 401  java.net.ServerSocket
m <init> 4  void  java.io.IOException
m <init> 4 int void  java.io.IOException
m <init> 4 int,int void  java.io.IOException
m <init> 4 int,int,java.net.InetAddress void  java.io.IOException
m getEnableSessionCreation 401  boolean
m getEnabledCipherSuites 401  [String
m getEnabledProtocols 401  [String
m getNeedClientAuth 401  boolean
m getSSLParameters 1  javax.net.ssl.SSLParameters
m getSupportedCipherSuites 401  [String
m getSupportedProtocols 401  [String
m getUseClientMode 401  boolean
m getWantClientAuth 401  boolean
m setEnableSessionCreation 401 boolean void
m setEnabledCipherSuites 401 [String void
m setEnabledProtocols 401 [String void
m setNeedClientAuth 401 boolean void
m setSSLParameters 1 javax.net.ssl.SSLParameters void
m setUseClientMode 401 boolean void
m setWantClientAuth 401 boolean void
#javax.net.ssl.SSLServerSocketFactory class 401  javax.net.ServerSocketFactory
m <init> 4  void
m getDefault 9  javax.net.ServerSocketFactory
m getDefaultCipherSuites 401  [String
m getSupportedCipherSuites 401  [String
#javax.net.ssl.SSLSession interface 401
m getApplicationBufferSize 401  int
m getCipherSuite 401  String
m getCreationTime 401  long
m getId 401  [byte
m getLastAccessedTime 401  long
m getLocalCertificates 401  [java.security.cert.Certificate
m getLocalPrincipal 401  java.security.Principal
m getPacketBufferSize 401  int
m getPeerCertificateChain 1001  [javax.security.cert.X509Certificate  javax.net.ssl.SSLPeerUnverifiedException
m getPeerCertificates 401  [java.security.cert.Certificate  javax.net.ssl.SSLPeerUnverifiedException
m getPeerHost 401  String
m getPeerPort 401  int
m getPeerPrincipal 401  java.security.Principal  javax.net.ssl.SSLPeerUnverifiedException
m getProtocol 401  String
m getSessionContext 401  javax.net.ssl.SSLSessionContext
m getValue 401 String Object
m getValueNames 401  [String
m invalidate 401  void
m isValid 401  boolean
m putValue 401 String,Object void
m removeValue 401 String void
#javax.net.ssl.SSLSessionBindingEvent class 1  java.util.EventObject
m <init> 1 javax.net.ssl.SSLSession,String void
m getName 1  String
m getSession 1  javax.net.ssl.SSLSession
#javax.net.ssl.SSLSessionBindingListener interface 401   java.util.EventListener
m valueBound 401 javax.net.ssl.SSLSessionBindingEvent void
m valueUnbound 401 javax.net.ssl.SSLSessionBindingEvent void
#javax.net.ssl.SSLSessionContext interface 401
m getIds 401  java.util.Enumeration<[byte>
m getSession 401 [byte javax.net.ssl.SSLSession
m getSessionCacheSize 401  int
m getSessionTimeout 401  int
m setSessionCacheSize 401 int void  IllegalArgumentException
m setSessionTimeout 401 int void  IllegalArgumentException
#javax.net.ssl.SSLSocket class 401  java.net.Socket
m <init> 4  void
m <init> 4 String,int void  java.io.IOException,java.net.UnknownHostException
m <init> 4 String,int,java.net.InetAddress,int void  java.io.IOException,java.net.UnknownHostException
m <init> 4 java.net.InetAddress,int void  java.io.IOException
m <init> 4 java.net.InetAddress,int,java.net.InetAddress,int void  java.io.IOException
m addHandshakeCompletedListener 401 javax.net.ssl.HandshakeCompletedListener void
m getApplicationProtocol 1  String
m getEnableSessionCreation 401  boolean
m getEnabledCipherSuites 401  [String
m getEnabledProtocols 401  [String
m getHandshakeApplicationProtocol 1  String
m getHandshakeApplicationProtocolSelector 1  java.util.function.BiFunction<javax.net.ssl.SSLSocket,java.util.List<String>,String>
m getHandshakeSession 1  javax.net.ssl.SSLSession
m getNeedClientAuth 401  boolean
m getSSLParameters 1  javax.net.ssl.SSLParameters
m getSession 401  javax.net.ssl.SSLSession
m getSupportedCipherSuites 401  [String
m getSupportedProtocols 401  [String
m getUseClientMode 401  boolean
m getWantClientAuth 401  boolean
m removeHandshakeCompletedListener 401 javax.net.ssl.HandshakeCompletedListener void
m setEnableSessionCreation 401 boolean void
m setEnabledCipherSuites 401 [String void
m setEnabledProtocols 401 [String void
m setHandshakeApplicationProtocolSelector 1 java.util.function.BiFunction<javax.net.ssl.SSLSocket,java.util.List<String>,String> void
m setNeedClientAuth 401 boolean void
m setSSLParameters 1 javax.net.ssl.SSLParameters void
m setUseClientMode 401 boolean void
m setWantClientAuth 401 boolean void
m startHandshake 401  void  java.io.IOException
#javax.net.ssl.SSLSocketFactory class 401  javax.net.SocketFactory
m <init> 1  void
m createSocket 1 java.net.Socket,java.io.InputStream,boolean java.net.Socket  java.io.IOException
m createSocket 401 java.net.Socket,String,int,boolean java.net.Socket  java.io.IOException
m getDefault 9  javax.net.SocketFactory
m getDefaultCipherSuites 401  [String
m getSupportedCipherSuites 401  [String
#javax.net.ssl.StandardConstants class 11  Object
f SNI_HOST_NAME 19 int =0
#javax.net.ssl.TrustManager interface 401
#javax.net.ssl.TrustManagerFactory class 1  Object
m <init> 4 javax.net.ssl.TrustManagerFactorySpi,java.security.Provider,String void
m getAlgorithm 11  String
m getDefaultAlgorithm 19  String
m getInstance 19 String javax.net.ssl.TrustManagerFactory  java.security.NoSuchAlgorithmException
m getInstance 19 String,String javax.net.ssl.TrustManagerFactory  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 19 String,java.security.Provider javax.net.ssl.TrustManagerFactory  java.security.NoSuchAlgorithmException
m getProvider 11  java.security.Provider
m getTrustManagers 11  [javax.net.ssl.TrustManager
m init 11 java.security.KeyStore void  java.security.KeyStoreException
m init 11 javax.net.ssl.ManagerFactoryParameters void  java.security.InvalidAlgorithmParameterException
#javax.net.ssl.TrustManagerFactorySpi class 401  Object
m <init> 1  void
m engineGetTrustManagers 404  [javax.net.ssl.TrustManager
m engineInit 404 java.security.KeyStore void  java.security.KeyStoreException
m engineInit 404 javax.net.ssl.ManagerFactoryParameters void  java.security.InvalidAlgorithmParameterException
#javax.net.ssl.X509ExtendedKeyManager class 401  Object javax.net.ssl.X509KeyManager
m <init> 4  void
m chooseEngineClientAlias 1 [String,[java.security.Principal,javax.net.ssl.SSLEngine String
m chooseEngineServerAlias 1 String,[java.security.Principal,javax.net.ssl.SSLEngine String
#javax.net.ssl.X509ExtendedTrustManager class 401  Object javax.net.ssl.X509TrustManager
m <init> 1  void
m checkClientTrusted 401 [java.security.cert.X509Certificate,String,java.net.Socket void  java.security.cert.CertificateException
m checkClientTrusted 401 [java.security.cert.X509Certificate,String,javax.net.ssl.SSLEngine void  java.security.cert.CertificateException
m checkServerTrusted 401 [java.security.cert.X509Certificate,String,java.net.Socket void  java.security.cert.CertificateException
m checkServerTrusted 401 [java.security.cert.X509Certificate,String,javax.net.ssl.SSLEngine void  java.security.cert.CertificateException
#javax.net.ssl.X509KeyManager interface 401   javax.net.ssl.KeyManager
m chooseClientAlias 401 [String,[java.security.Principal,java.net.Socket String
m chooseServerAlias 401 String,[java.security.Principal,java.net.Socket String
m getCertificateChain 401 String [java.security.cert.X509Certificate
m getClientAliases 401 String,[java.security.Principal [String
m getPrivateKey 401 String java.security.PrivateKey
m getServerAliases 401 String,[java.security.Principal [String
#javax.net.ssl.X509TrustManager interface 401   javax.net.ssl.TrustManager
m checkClientTrusted 401 [java.security.cert.X509Certificate,String void  java.security.cert.CertificateException
m checkServerTrusted 401 [java.security.cert.X509Certificate,String void  java.security.cert.CertificateException
m getAcceptedIssuers 401  [java.security.cert.X509Certificate
#javax.security.auth.AuthPermission class 11  java.security.BasicPermission
m <init> 1 String void
m <init> 1 String,String void
#javax.security.auth.DestroyFailedException class 1  Exception
m <init> 1  void
m <init> 1 String void
#javax.security.auth.Destroyable interface 401
m destroy 1001  void  javax.security.auth.DestroyFailedException
m isDestroyed 1001  boolean
#javax.security.auth.PrivateCredentialPermission class 11  java.security.Permission
m <init> 1 String,String void
m equals 1 Object boolean
m getActions 1  String
m getCredentialClass 1  String
m getPrincipals 1  [[String
m hashCode 1  int
m implies 1 java.security.Permission boolean
m newPermissionCollection 1  java.security.PermissionCollection
#javax.security.auth.RefreshFailedException class 1  Exception
m <init> 1  void
m <init> 1 String void
#javax.security.auth.Refreshable interface 401
m isCurrent 401  boolean
m refresh 401  void  javax.security.auth.RefreshFailedException
#javax.security.auth.Subject class 11  Object java.io.Serializable
m <init> 1  void
m <init> 1 boolean,java.util.Set<+java.security.Principal>,java.util.Set<?>,java.util.Set<?> void
m doAs 9 javax.security.auth.Subject,java.security.PrivilegedAction<'T> 'T T
m doAs 9 javax.security.auth.Subject,java.security.PrivilegedExceptionAction<'T> 'T T java.security.PrivilegedActionException
m doAsPrivileged 9 javax.security.auth.Subject,java.security.PrivilegedAction<'T>,java.security.AccessControlContext 'T T
m doAsPrivileged 9 javax.security.auth.Subject,java.security.PrivilegedExceptionAction<'T>,java.security.AccessControlContext 'T T java.security.PrivilegedActionException
m equals 1 Object boolean
m getPrincipals 1  java.util.Set<java.security.Principal>
m getPrincipals 1 Class<'T> java.util.Set<'T> T:java.security.Principal
m getPrivateCredentials 1  java.util.Set<Object>
m getPrivateCredentials 1 Class<'T> java.util.Set<'T> T
m getPublicCredentials 1  java.util.Set<Object>
m getPublicCredentials 1 Class<'T> java.util.Set<'T> T
m getSubject 9 java.security.AccessControlContext javax.security.auth.Subject
m hashCode 1  int
m isReadOnly 1  boolean
m setReadOnly 1  void
m toString 1  String
#javax.security.auth.SubjectDomainCombiner class 1  Object java.security.DomainCombiner
m <init> 1 javax.security.auth.Subject void
m combine 1 [java.security.ProtectionDomain,[java.security.ProtectionDomain [java.security.ProtectionDomain
m getSubject 1  javax.security.auth.Subject
#javax.security.auth.callback.Callback interface 401
#javax.security.auth.callback.CallbackHandler interface 401
m handle 401 [javax.security.auth.callback.Callback void  java.io.IOException,javax.security.auth.callback.UnsupportedCallbackException
#javax.security.auth.callback.ChoiceCallback class 1  Object javax.security.auth.callback.Callback,java.io.Serializable
m <init> 1 String,[String,int,boolean void
m allowMultipleSelections 1  boolean
m getChoices 1  [String
m getDefaultChoice 1  int
m getPrompt 1  String
m getSelectedIndexes 1  [int
m setSelectedIndex 1 int void
m setSelectedIndexes 1 [int void
#javax.security.auth.callback.ConfirmationCallback class 1  Object javax.security.auth.callback.Callback,java.io.Serializable
f CANCEL 19 int =2
f ERROR 19 int =2
f INFORMATION 19 int =0
f NO 19 int =1
f OK 19 int =3
f OK_CANCEL_OPTION 19 int =2
f UNSPECIFIED_OPTION 19 int =-1
f WARNING 19 int =1
f YES 19 int =0
f YES_NO_CANCEL_OPTION 19 int =1
f YES_NO_OPTION 19 int =0
m <init> 1 String,int,[String,int void
m <init> 1 String,int,int,int void
m <init> 1 int,[String,int void
m <init> 1 int,int,int void
m getDefaultOption 1  int
m getMessageType 1  int
m getOptionType 1  int
m getOptions 1  [String
m getPrompt 1  String
m getSelectedIndex 1  int
m setSelectedIndex 1 int void
#javax.security.auth.callback.LanguageCallback class 1  Object javax.security.auth.callback.Callback,java.io.Serializable
m <init> 1  void
m getLocale 1  java.util.Locale
m setLocale 1 java.util.Locale void
#javax.security.auth.callback.NameCallback class 1  Object javax.security.auth.callback.Callback,java.io.Serializable
m <init> 1 String void
m <init> 1 String,String void
m getDefaultName 1  String
m getName 1  String
m getPrompt 1  String
m setName 1 String void
#javax.security.auth.callback.PasswordCallback class 1  Object javax.security.auth.callback.Callback,java.io.Serializable
m <init> 1 String,boolean void
m clearPassword 1  void
m getPassword 1  [char
m getPrompt 1  String
m isEchoOn 1  boolean
m setPassword 1 [char void
#javax.security.auth.callback.TextInputCallback class 1  Object javax.security.auth.callback.Callback,java.io.Serializable
m <init> 1 String void
m <init> 1 String,String void
m getDefaultText 1  String
m getPrompt 1  String
m getText 1  String
m setText 1 String void
#javax.security.auth.callback.TextOutputCallback class 1  Object javax.security.auth.callback.Callback,java.io.Serializable
f ERROR 19 int =2
f INFORMATION 19 int =0
f WARNING 19 int =1
m <init> 1 int,String void
m getMessage 1  String
m getMessageType 1  int
#javax.security.auth.callback.UnsupportedCallbackException class 1  Exception
m <init> 1 javax.security.auth.callback.Callback void
m <init> 1 javax.security.auth.callback.Callback,String void
m getCallback 1  javax.security.auth.callback.Callback
#javax.security.auth.login.AccountException class 1  javax.security.auth.login.LoginException
m <init> 1  void
m <init> 1 String void
#javax.security.auth.login.AccountExpiredException class 1  javax.security.auth.login.AccountException
m <init> 1  void
m <init> 1 String void
#javax.security.auth.login.AccountLockedException class 1  javax.security.auth.login.AccountException
m <init> 1  void
m <init> 1 String void
#javax.security.auth.login.AccountNotFoundException class 1  javax.security.auth.login.AccountException
m <init> 1  void
m <init> 1 String void
#javax.security.auth.login.AppConfigurationEntry class 1  Object
c LoginModuleControlFlag
m <init> 1 String,javax.security.auth.login.AppConfigurationEntry$LoginModuleControlFlag,java.util.Map<String,?> void
m getControlFlag 1  javax.security.auth.login.AppConfigurationEntry$LoginModuleControlFlag
m getLoginModuleName 1  String
m getOptions 1  java.util.Map<String,?>
#javax.security.auth.login.AppConfigurationEntry$LoginModuleControlFlag class 9  Object
f OPTIONAL 19 javax.security.auth.login.AppConfigurationEntry$LoginModuleControlFlag
f REQUIRED 19 javax.security.auth.login.AppConfigurationEntry$LoginModuleControlFlag
f REQUISITE 19 javax.security.auth.login.AppConfigurationEntry$LoginModuleControlFlag
f SUFFICIENT 19 javax.security.auth.login.AppConfigurationEntry$LoginModuleControlFlag
m toString 1  String
#javax.security.auth.login.Configuration class 401  Object
c Parameters
m <init> 4  void
m getAppConfigurationEntry 401 String [javax.security.auth.login.AppConfigurationEntry
m getConfiguration 9  javax.security.auth.login.Configuration
m getInstance 9 String,javax.security.auth.login.Configuration$Parameters javax.security.auth.login.Configuration  java.security.NoSuchAlgorithmException
m getInstance 9 String,javax.security.auth.login.Configuration$Parameters,String javax.security.auth.login.Configuration  java.security.NoSuchProviderException,java.security.NoSuchAlgorithmException
m getInstance 9 String,javax.security.auth.login.Configuration$Parameters,java.security.Provider javax.security.auth.login.Configuration  java.security.NoSuchAlgorithmException
m getParameters 1  javax.security.auth.login.Configuration$Parameters
m getProvider 1  java.security.Provider
m getType 1  String
m refresh 1  void
m setConfiguration 9 javax.security.auth.login.Configuration void
#javax.security.auth.login.Configuration$Parameters interface 409
#javax.security.auth.login.ConfigurationSpi class 401  Object
m <init> 1  void
m engineGetAppConfigurationEntry 404 String [javax.security.auth.login.AppConfigurationEntry
m engineRefresh 4  void
#javax.security.auth.login.CredentialException class 1  javax.security.auth.login.LoginException
m <init> 1  void
m <init> 1 String void
#javax.security.auth.login.CredentialExpiredException class 1  javax.security.auth.login.CredentialException
m <init> 1  void
m <init> 1 String void
#javax.security.auth.login.CredentialNotFoundException class 1  javax.security.auth.login.CredentialException
m <init> 1  void
m <init> 1 String void
#javax.security.auth.login.FailedLoginException class 1  javax.security.auth.login.LoginException
m <init> 1  void
m <init> 1 String void
#javax.security.auth.login.LoginContext class 1  Object
m <init> 1 String void  javax.security.auth.login.LoginException
m <init> 1 String,javax.security.auth.Subject void  javax.security.auth.login.LoginException
m <init> 1 String,javax.security.auth.Subject,javax.security.auth.callback.CallbackHandler void  javax.security.auth.login.LoginException
m <init> 1 String,javax.security.auth.Subject,javax.security.auth.callback.CallbackHandler,javax.security.auth.login.Configuration void  javax.security.auth.login.LoginException
m <init> 1 String,javax.security.auth.callback.CallbackHandler void  javax.security.auth.login.LoginException
m getSubject 1  javax.security.auth.Subject
m login 1  void  javax.security.auth.login.LoginException
m logout 1  void  javax.security.auth.login.LoginException
#javax.security.auth.login.LoginException class 1  java.security.GeneralSecurityException
m <init> 1  void
m <init> 1 String void
#javax.security.auth.spi.LoginModule interface 401
m abort 401  boolean  javax.security.auth.login.LoginException
m commit 401  boolean  javax.security.auth.login.LoginException
m initialize 401 javax.security.auth.Subject,javax.security.auth.callback.CallbackHandler,java.util.Map<String,?>,java.util.Map<String,?> void
m login 401  boolean  javax.security.auth.login.LoginException
m logout 401  boolean  javax.security.auth.login.LoginException
#javax.security.auth.x500.X500Principal class 11  Object java.security.Principal,java.io.Serializable
f CANONICAL 19 String =CANONICAL
f RFC1779 19 String =RFC1779
f RFC2253 19 String =RFC2253
m <init> 1 String void
m <init> 1 String,java.util.Map<String,String> void
m <init> 1 [byte void
m <init> 1 java.io.InputStream void
m equals 1 Object boolean
m getEncoded 1  [byte
m getName 1  String
m getName 1 String String
m getName 1 String,java.util.Map<String,String> String
m hashCode 1  int
m toString 1  String
#javax.security.auth.x500.X500PrivateCredential class 11  Object javax.security.auth.Destroyable
m <init> 1 java.security.cert.X509Certificate,java.security.PrivateKey void
m <init> 1 java.security.cert.X509Certificate,java.security.PrivateKey,String void
m destroy 1  void
m getAlias 1  String
m getCertificate 1  java.security.cert.X509Certificate
m getPrivateKey 1  java.security.PrivateKey
m isDestroyed 1  boolean
#javax.security.cert.Certificate class 401  Object
m <init> 1  void
m equals 1 Object boolean
m getEncoded 401  [byte  javax.security.cert.CertificateEncodingException
m getPublicKey 401  java.security.PublicKey
m hashCode 1  int
m toString 401  String
m verify 401 java.security.PublicKey void  javax.security.cert.CertificateException,java.security.NoSuchAlgorithmException,java.security.InvalidKeyException,java.security.NoSuchProviderException,java.security.SignatureException
m verify 401 java.security.PublicKey,String void  javax.security.cert.CertificateException,java.security.NoSuchAlgorithmException,java.security.InvalidKeyException,java.security.NoSuchProviderException,java.security.SignatureException
#javax.security.cert.CertificateEncodingException class 1  javax.security.cert.CertificateException
m <init> 1  void
m <init> 1 String void
#javax.security.cert.CertificateException class 1  Exception
m <init> 1  void
m <init> 1 String void
#javax.security.cert.CertificateExpiredException class 1  javax.security.cert.CertificateException
m <init> 1  void
m <init> 1 String void
#javax.security.cert.CertificateNotYetValidException class 1  javax.security.cert.CertificateException
m <init> 1  void
m <init> 1 String void
#javax.security.cert.CertificateParsingException class 1  javax.security.cert.CertificateException
m <init> 1  void
m <init> 1 String void
#javax.security.cert.X509Certificate class 401  javax.security.cert.Certificate
m <init> 1  void
m checkValidity 401  void  javax.security.cert.CertificateExpiredException,javax.security.cert.CertificateNotYetValidException
m checkValidity 401 java.util.Date void  javax.security.cert.CertificateExpiredException,javax.security.cert.CertificateNotYetValidException
m getInstance 19 [byte javax.security.cert.X509Certificate  javax.security.cert.CertificateException
m getInstance 19 java.io.InputStream javax.security.cert.X509Certificate  javax.security.cert.CertificateException
m getIssuerDN 401  java.security.Principal
m getNotAfter 401  java.util.Date
m getNotBefore 401  java.util.Date
m getSerialNumber 401  java.math.BigInteger
m getSigAlgName 401  String
m getSigAlgOID 401  String
m getSigAlgParams 401  [byte
m getSubjectDN 401  java.security.Principal
m getVersion 401  int
#javax.sql.CommonDataSource interface 401
m createShardingKeyBuilder 1001  java.sql.ShardingKeyBuilder  java.sql.SQLException
m getLogWriter 401  java.io.PrintWriter  java.sql.SQLException
m getLoginTimeout 401  int  java.sql.SQLException
m getParentLogger 401  java.util.logging.Logger  java.sql.SQLFeatureNotSupportedException
m setLogWriter 401 java.io.PrintWriter void  java.sql.SQLException
m setLoginTimeout 401 int void  java.sql.SQLException
#javax.sql.ConnectionEvent class 1  java.util.EventObject
m <init> 1 javax.sql.PooledConnection void
m <init> 1 javax.sql.PooledConnection,java.sql.SQLException void
m getSQLException 1  java.sql.SQLException
#javax.sql.ConnectionEventListener interface 401   java.util.EventListener
m connectionClosed 401 javax.sql.ConnectionEvent void
m connectionErrorOccurred 401 javax.sql.ConnectionEvent void
#javax.sql.ConnectionPoolDataSource interface 401   javax.sql.CommonDataSource
m createPooledConnectionBuilder 1001  javax.sql.PooledConnectionBuilder  java.sql.SQLException
m getLogWriter 401  java.io.PrintWriter  java.sql.SQLException
m getLoginTimeout 401  int  java.sql.SQLException
m getPooledConnection 401  javax.sql.PooledConnection  java.sql.SQLException
m getPooledConnection 401 String,String javax.sql.PooledConnection  java.sql.SQLException
m setLogWriter 401 java.io.PrintWriter void  java.sql.SQLException
m setLoginTimeout 401 int void  java.sql.SQLException
#javax.sql.DataSource interface 401   javax.sql.CommonDataSource,java.sql.Wrapper
m createConnectionBuilder 1001  java.sql.ConnectionBuilder  java.sql.SQLException
m getConnection 401  java.sql.Connection  java.sql.SQLException
m getConnection 401 String,String java.sql.Connection  java.sql.SQLException
m getLogWriter 401  java.io.PrintWriter  java.sql.SQLException
m getLoginTimeout 401  int  java.sql.SQLException
m setLogWriter 401 java.io.PrintWriter void  java.sql.SQLException
m setLoginTimeout 401 int void  java.sql.SQLException
#javax.sql.PooledConnection interface 401
m addConnectionEventListener 401 javax.sql.ConnectionEventListener void
m addStatementEventListener 401 javax.sql.StatementEventListener void
m close 401  void  java.sql.SQLException
m getConnection 401  java.sql.Connection  java.sql.SQLException
m removeConnectionEventListener 401 javax.sql.ConnectionEventListener void
m removeStatementEventListener 401 javax.sql.StatementEventListener void
#javax.sql.PooledConnectionBuilder interface 401
m build 401  javax.sql.PooledConnection  java.sql.SQLException
m password 401 String javax.sql.PooledConnectionBuilder
m shardingKey 401 java.sql.ShardingKey javax.sql.PooledConnectionBuilder
m superShardingKey 401 java.sql.ShardingKey javax.sql.PooledConnectionBuilder
m user 401 String javax.sql.PooledConnectionBuilder
#javax.sql.RowSet interface 401   java.sql.ResultSet
m addRowSetListener 401 javax.sql.RowSetListener void
m clearParameters 401  void  java.sql.SQLException
m execute 401  void  java.sql.SQLException
m getCommand 401  String
m getDataSourceName 401  String
m getEscapeProcessing 401  boolean  java.sql.SQLException
m getMaxFieldSize 401  int  java.sql.SQLException
m getMaxRows 401  int  java.sql.SQLException
m getPassword 401  String
m getQueryTimeout 401  int  java.sql.SQLException
m getTransactionIsolation 401  int
m getTypeMap 401  java.util.Map<String,Class<?>>  java.sql.SQLException
m getUrl 401  String  java.sql.SQLException
m getUsername 401  String
m isReadOnly 401  boolean
m removeRowSetListener 401 javax.sql.RowSetListener void
m setArray 401 int,java.sql.Array void  java.sql.SQLException
m setAsciiStream 401 String,java.io.InputStream void  java.sql.SQLException
m setAsciiStream 401 String,java.io.InputStream,int void  java.sql.SQLException
m setAsciiStream 401 int,java.io.InputStream void  java.sql.SQLException
m setAsciiStream 401 int,java.io.InputStream,int void  java.sql.SQLException
m setBigDecimal 401 String,java.math.BigDecimal void  java.sql.SQLException
m setBigDecimal 401 int,java.math.BigDecimal void  java.sql.SQLException
m setBinaryStream 401 String,java.io.InputStream void  java.sql.SQLException
m setBinaryStream 401 String,java.io.InputStream,int void  java.sql.SQLException
m setBinaryStream 401 int,java.io.InputStream void  java.sql.SQLException
m setBinaryStream 401 int,java.io.InputStream,int void  java.sql.SQLException
m setBlob 401 String,java.io.InputStream void  java.sql.SQLException
m setBlob 401 String,java.io.InputStream,long void  java.sql.SQLException
m setBlob 401 String,java.sql.Blob void  java.sql.SQLException
m setBlob 401 int,java.io.InputStream void  java.sql.SQLException
m setBlob 401 int,java.io.InputStream,long void  java.sql.SQLException
m setBlob 401 int,java.sql.Blob void  java.sql.SQLException
m setBoolean 401 String,boolean void  java.sql.SQLException
m setBoolean 401 int,boolean void  java.sql.SQLException
m setByte 401 String,byte void  java.sql.SQLException
m setByte 401 int,byte void  java.sql.SQLException
m setBytes 401 String,[byte void  java.sql.SQLException
m setBytes 401 int,[byte void  java.sql.SQLException
m setCharacterStream 401 String,java.io.Reader void  java.sql.SQLException
m setCharacterStream 401 String,java.io.Reader,int void  java.sql.SQLException
m setCharacterStream 401 int,java.io.Reader void  java.sql.SQLException
m setCharacterStream 401 int,java.io.Reader,int void  java.sql.SQLException
m setClob 401 String,java.io.Reader void  java.sql.SQLException
m setClob 401 String,java.io.Reader,long void  java.sql.SQLException
m setClob 401 String,java.sql.Clob void  java.sql.SQLException
m setClob 401 int,java.io.Reader void  java.sql.SQLException
m setClob 401 int,java.io.Reader,long void  java.sql.SQLException
m setClob 401 int,java.sql.Clob void  java.sql.SQLException
m setCommand 401 String void  java.sql.SQLException
m setConcurrency 401 int void  java.sql.SQLException
m setDataSourceName 401 String void  java.sql.SQLException
m setDate 401 String,java.sql.Date void  java.sql.SQLException
m setDate 401 String,java.sql.Date,java.util.Calendar void  java.sql.SQLException
m setDate 401 int,java.sql.Date void  java.sql.SQLException
m setDate 401 int,java.sql.Date,java.util.Calendar void  java.sql.SQLException
m setDouble 401 String,double void  java.sql.SQLException
m setDouble 401 int,double void  java.sql.SQLException
m setEscapeProcessing 401 boolean void  java.sql.SQLException
m setFloat 401 String,float void  java.sql.SQLException
m setFloat 401 int,float void  java.sql.SQLException
m setInt 401 String,int void  java.sql.SQLException
m setInt 401 int,int void  java.sql.SQLException
m setLong 401 String,long void  java.sql.SQLException
m setLong 401 int,long void  java.sql.SQLException
m setMaxFieldSize 401 int void  java.sql.SQLException
m setMaxRows 401 int void  java.sql.SQLException
m setNCharacterStream 401 String,java.io.Reader void  java.sql.SQLException
m setNCharacterStream 401 String,java.io.Reader,long void  java.sql.SQLException
m setNCharacterStream 401 int,java.io.Reader void  java.sql.SQLException
m setNCharacterStream 401 int,java.io.Reader,long void  java.sql.SQLException
m setNClob 401 String,java.io.Reader void  java.sql.SQLException
m setNClob 401 String,java.io.Reader,long void  java.sql.SQLException
m setNClob 401 String,java.sql.NClob void  java.sql.SQLException
m setNClob 401 int,java.io.Reader void  java.sql.SQLException
m setNClob 401 int,java.io.Reader,long void  java.sql.SQLException
m setNClob 401 int,java.sql.NClob void  java.sql.SQLException
m setNString 401 String,String void  java.sql.SQLException
m setNString 401 int,String void  java.sql.SQLException
m setNull 401 String,int void  java.sql.SQLException
m setNull 401 String,int,String void  java.sql.SQLException
m setNull 401 int,int void  java.sql.SQLException
m setNull 401 int,int,String void  java.sql.SQLException
m setObject 401 String,Object void  java.sql.SQLException
m setObject 401 String,Object,int void  java.sql.SQLException
m setObject 401 String,Object,int,int void  java.sql.SQLException
m setObject 401 int,Object void  java.sql.SQLException
m setObject 401 int,Object,int void  java.sql.SQLException
m setObject 401 int,Object,int,int void  java.sql.SQLException
m setPassword 401 String void  java.sql.SQLException
m setQueryTimeout 401 int void  java.sql.SQLException
m setReadOnly 401 boolean void  java.sql.SQLException
m setRef 401 int,java.sql.Ref void  java.sql.SQLException
m setRowId 401 String,java.sql.RowId void  java.sql.SQLException
m setRowId 401 int,java.sql.RowId void  java.sql.SQLException
m setSQLXML 401 String,java.sql.SQLXML void  java.sql.SQLException
m setSQLXML 401 int,java.sql.SQLXML void  java.sql.SQLException
m setShort 401 String,short void  java.sql.SQLException
m setShort 401 int,short void  java.sql.SQLException
m setString 401 String,String void  java.sql.SQLException
m setString 401 int,String void  java.sql.SQLException
m setTime 401 String,java.sql.Time void  java.sql.SQLException
m setTime 401 String,java.sql.Time,java.util.Calendar void  java.sql.SQLException
m setTime 401 int,java.sql.Time void  java.sql.SQLException
m setTime 401 int,java.sql.Time,java.util.Calendar void  java.sql.SQLException
m setTimestamp 401 String,java.sql.Timestamp void  java.sql.SQLException
m setTimestamp 401 String,java.sql.Timestamp,java.util.Calendar void  java.sql.SQLException
m setTimestamp 401 int,java.sql.Timestamp void  java.sql.SQLException
m setTimestamp 401 int,java.sql.Timestamp,java.util.Calendar void  java.sql.SQLException
m setTransactionIsolation 401 int void  java.sql.SQLException
m setType 401 int void  java.sql.SQLException
m setTypeMap 401 java.util.Map<String,Class<?>> void  java.sql.SQLException
m setURL 401 int,java.net.URL void  java.sql.SQLException
m setUrl 401 String void  java.sql.SQLException
m setUsername 401 String void  java.sql.SQLException
#javax.sql.RowSetEvent class 1  java.util.EventObject
m <init> 1 javax.sql.RowSet void
#javax.sql.RowSetInternal interface 401
m getConnection 401  java.sql.Connection  java.sql.SQLException
m getOriginal 401  java.sql.ResultSet  java.sql.SQLException
m getOriginalRow 401  java.sql.ResultSet  java.sql.SQLException
m getParams 401  [Object  java.sql.SQLException
m setMetaData 401 javax.sql.RowSetMetaData void  java.sql.SQLException
#javax.sql.RowSetListener interface 401   java.util.EventListener
m cursorMoved 401 javax.sql.RowSetEvent void
m rowChanged 401 javax.sql.RowSetEvent void
m rowSetChanged 401 javax.sql.RowSetEvent void
#javax.sql.RowSetMetaData interface 401   java.sql.ResultSetMetaData
m setAutoIncrement 401 int,boolean void  java.sql.SQLException
m setCaseSensitive 401 int,boolean void  java.sql.SQLException
m setCatalogName 401 int,String void  java.sql.SQLException
m setColumnCount 401 int void  java.sql.SQLException
m setColumnDisplaySize 401 int,int void  java.sql.SQLException
m setColumnLabel 401 int,String void  java.sql.SQLException
m setColumnName 401 int,String void  java.sql.SQLException
m setColumnType 401 int,int void  java.sql.SQLException
m setColumnTypeName 401 int,String void  java.sql.SQLException
m setCurrency 401 int,boolean void  java.sql.SQLException
m setNullable 401 int,int void  java.sql.SQLException
m setPrecision 401 int,int void  java.sql.SQLException
m setScale 401 int,int void  java.sql.SQLException
m setSchemaName 401 int,String void  java.sql.SQLException
m setSearchable 401 int,boolean void  java.sql.SQLException
m setSigned 401 int,boolean void  java.sql.SQLException
m setTableName 401 int,String void  java.sql.SQLException
#javax.sql.RowSetReader interface 401
m readData 401 javax.sql.RowSetInternal void  java.sql.SQLException
#javax.sql.RowSetWriter interface 401
m writeData 401 javax.sql.RowSetInternal boolean  java.sql.SQLException
#javax.sql.StatementEvent class 1  java.util.EventObject
m <init> 1 javax.sql.PooledConnection,java.sql.PreparedStatement void
m <init> 1 javax.sql.PooledConnection,java.sql.PreparedStatement,java.sql.SQLException void
m getSQLException 1  java.sql.SQLException
m getStatement 1  java.sql.PreparedStatement
#javax.sql.StatementEventListener interface 401   java.util.EventListener
m statementClosed 401 javax.sql.StatementEvent void
m statementErrorOccurred 401 javax.sql.StatementEvent void
#javax.sql.XAConnection interface 401   javax.sql.PooledConnection
m getXAResource 401  javax.transaction.xa.XAResource  java.sql.SQLException
#javax.sql.XAConnectionBuilder interface 401
m build 401  javax.sql.XAConnection  java.sql.SQLException
m password 401 String javax.sql.XAConnectionBuilder
m shardingKey 401 java.sql.ShardingKey javax.sql.XAConnectionBuilder
m superShardingKey 401 java.sql.ShardingKey javax.sql.XAConnectionBuilder
m user 401 String javax.sql.XAConnectionBuilder
#javax.sql.XADataSource interface 401   javax.sql.CommonDataSource
m createXAConnectionBuilder 1001  javax.sql.XAConnectionBuilder  java.sql.SQLException
m getLogWriter 401  java.io.PrintWriter  java.sql.SQLException
m getLoginTimeout 401  int  java.sql.SQLException
m getXAConnection 401  javax.sql.XAConnection  java.sql.SQLException
m getXAConnection 401 String,String javax.sql.XAConnection  java.sql.SQLException
m setLogWriter 401 java.io.PrintWriter void  java.sql.SQLException
m setLoginTimeout 401 int void  java.sql.SQLException
#javax.transaction.xa.XAException class 1  Exception
f XAER_ASYNC 19 int =-2
f XAER_DUPID 19 int =-8
f XAER_INVAL 19 int =-5
f XAER_NOTA 19 int =-4
f XAER_OUTSIDE 19 int =-9
f XAER_PROTO 19 int =-6
f XAER_RMERR 19 int =-3
f XAER_RMFAIL 19 int =-7
f XA_HEURCOM 19 int =7
f XA_HEURHAZ 19 int =8
f XA_HEURMIX 19 int =5
f XA_HEURRB 19 int =6
f XA_NOMIGRATE 19 int =9
f XA_RBBASE 19 int =100
f XA_RBCOMMFAIL 19 int =101
f XA_RBDEADLOCK 19 int =102
f XA_RBEND 19 int =107
f XA_RBINTEGRITY 19 int =103
f XA_RBOTHER 19 int =104
f XA_RBPROTO 19 int =105
f XA_RBROLLBACK 19 int =100
f XA_RBTIMEOUT 19 int =106
f XA_RBTRANSIENT 19 int =107
f XA_RDONLY 19 int =3
f XA_RETRY 19 int =4
f errorCode 1 int
m <init> 1  void
m <init> 1 String void
m <init> 1 int void
#javax.transaction.xa.XAResource interface 401
f TMENDRSCAN 19 int =8388608
f TMFAIL 19 int =536870912
f TMJOIN 19 int =2097152
f TMNOFLAGS 19 int =0
f TMONEPHASE 19 int =1073741824
f TMRESUME 19 int =134217728
f TMSTARTRSCAN 19 int =16777216
f TMSUCCESS 19 int =67108864
f TMSUSPEND 19 int =33554432
f XA_OK 19 int =0
f XA_RDONLY 19 int =3
m commit 401 javax.transaction.xa.Xid,boolean void  javax.transaction.xa.XAException
m end 401 javax.transaction.xa.Xid,int void  javax.transaction.xa.XAException
m forget 401 javax.transaction.xa.Xid void  javax.transaction.xa.XAException
m getTransactionTimeout 401  int  javax.transaction.xa.XAException
m isSameRM 401 javax.transaction.xa.XAResource boolean  javax.transaction.xa.XAException
m prepare 401 javax.transaction.xa.Xid int  javax.transaction.xa.XAException
m recover 401 int [javax.transaction.xa.Xid  javax.transaction.xa.XAException
m rollback 401 javax.transaction.xa.Xid void  javax.transaction.xa.XAException
m setTransactionTimeout 401 int boolean  javax.transaction.xa.XAException
m start 401 javax.transaction.xa.Xid,int void  javax.transaction.xa.XAException
#javax.transaction.xa.Xid interface 401
f MAXBQUALSIZE 19 int =64
f MAXGTRIDSIZE 19 int =64
m getBranchQualifier 401  [byte
m getFormatId 401  int
m getGlobalTransactionId 401  [byte
#javax.xml.transform.Result interface 401
f PI_DISABLE_OUTPUT_ESCAPING 19 String =javax.xml.transform.disable-output-escaping
f PI_ENABLE_OUTPUT_ESCAPING 19 String =javax.xml.transform.enable-output-escaping
m getSystemId 401  String
m setSystemId 401 String void
#javax.xml.transform.Source interface 401
m getSystemId 401  String
m isEmpty 1001  boolean
m setSystemId 401 String void
`;
