// Recorded from Java 25 by fixtures/java/typing/catalogue.jvm.test.ts. Do not edit.
export const JAVA_25: string = `
#java.io.Console class 11  Object java.io.Flushable
m isTerminal 1  boolean
v format 1 java.util.Locale,String,[Object java.io.Console
v printf 1 java.util.Locale,String,[Object java.io.Console
v readLine 1 java.util.Locale,String,[Object String
v readPassword 1 java.util.Locale,String,[Object [char
#java.io.InvalidClassException class 1  java.io.ObjectStreamException
m <init> 1 String,String,Throwable void
m <init> 1 String,Throwable void
#java.io.InvalidObjectException class 1  java.io.ObjectStreamException
m <init> 1 String,Throwable void
#java.io.ObjectStreamException class 401  java.io.IOException
m <init> 4 String,Throwable void
m <init> 4 Throwable void
#java.io.PrintStream class 1  java.io.FilterOutputStream Appendable,java.io.Closeable
m charset 1  java.nio.charset.Charset
#java.io.Reader class 401  Object Readable,java.io.Closeable
m of 9 CharSequence java.io.Reader
m readAllAsString 1  String  java.io.IOException
m readAllLines 1  java.util.List<String>  java.io.IOException
#java.lang.AbstractStringBuilder class 400  Object Appendable,CharSequence
m repeat 1 CharSequence,int AbstractStringBuilder
m repeat 1 int,int AbstractStringBuilder
#java.lang.CharSequence interface 401
m getChars 1001 int,int,[char,int void
#java.lang.Character class 11  Object java.io.Serializable,Comparable<Character>,java.lang.constant.Constable
m isEmoji 9 int boolean
m isEmojiComponent 9 int boolean
m isEmojiModifier 9 int boolean
m isEmojiModifierBase 9 int boolean
m isEmojiPresentation 9 int boolean
m isExtendedPictographic 9 int boolean
#java.lang.Character$UnicodeBlock class 19  Character$Subset
f ARABIC_EXTENDED_B 19 Character$UnicodeBlock
f ARABIC_EXTENDED_C 19 Character$UnicodeBlock
f CJK_UNIFIED_IDEOGRAPHS_EXTENSION_H 19 Character$UnicodeBlock
f CJK_UNIFIED_IDEOGRAPHS_EXTENSION_I 19 Character$UnicodeBlock
f CYPRO_MINOAN 19 Character$UnicodeBlock
f CYRILLIC_EXTENDED_D 19 Character$UnicodeBlock
f DEVANAGARI_EXTENDED_A 19 Character$UnicodeBlock
f EGYPTIAN_HIEROGLYPHS_EXTENDED_A 19 Character$UnicodeBlock
f ETHIOPIC_EXTENDED_B 19 Character$UnicodeBlock
f GARAY 19 Character$UnicodeBlock
f GURUNG_KHEMA 19 Character$UnicodeBlock
f KAKTOVIK_NUMERALS 19 Character$UnicodeBlock
f KANA_EXTENDED_B 19 Character$UnicodeBlock
f KAWI 19 Character$UnicodeBlock
f KIRAT_RAI 19 Character$UnicodeBlock
f LATIN_EXTENDED_F 19 Character$UnicodeBlock
f LATIN_EXTENDED_G 19 Character$UnicodeBlock
f MYANMAR_EXTENDED_C 19 Character$UnicodeBlock
f NAG_MUNDARI 19 Character$UnicodeBlock
f OLD_UYGHUR 19 Character$UnicodeBlock
f OL_ONAL 19 Character$UnicodeBlock
f SUNUWAR 19 Character$UnicodeBlock
f SYMBOLS_FOR_LEGACY_COMPUTING_SUPPLEMENT 19 Character$UnicodeBlock
f TANGSA 19 Character$UnicodeBlock
f TODHRI 19 Character$UnicodeBlock
f TOTO 19 Character$UnicodeBlock
f TULU_TIGALARI 19 Character$UnicodeBlock
f UNIFIED_CANADIAN_ABORIGINAL_SYLLABICS_EXTENDED_A 19 Character$UnicodeBlock
f VITHKUQI 19 Character$UnicodeBlock
f ZNAMENNY_MUSICAL_NOTATION 19 Character$UnicodeBlock
#java.lang.Character$UnicodeScript enum 19  Enum<Character$UnicodeScript>
e VITHKUQI
e OLD_UYGHUR
e CYPRO_MINOAN
e TANGSA
e TOTO
e KAWI
e NAG_MUNDARI
e TODHRI
e GARAY
e TULU_TIGALARI
e SUNUWAR
e GURUNG_KHEMA
e KIRAT_RAI
e OL_ONAL
#java.lang.Class class 11 T Object java.io.Serializable,java.lang.reflect.GenericDeclaration,java.lang.reflect.Type,java.lang.reflect.AnnotatedElement,java.lang.invoke.TypeDescriptor$OfField<Class<?>>,java.lang.constant.Constable
m accessFlags 1  java.util.Set<java.lang.reflect.AccessFlag>
m forPrimitiveName 9 String Class<?>
#java.lang.Double class 11  Number Comparable<Double>,java.lang.constant.Constable,java.lang.constant.ConstantDesc
f PRECISION 19 int =53
#java.lang.Float class 11  Number Comparable<Float>,java.lang.constant.Constable,java.lang.constant.ConstantDesc
f PRECISION 19 int =24
m float16ToFloat 9 short float
m floatToFloat16 9 float short
#java.lang.IO class 11  Object
m print 9 Object void
m println 9  void
m println 9 Object void
m readln 9  String
m readln 9 String String
#java.lang.Integer class 11  Number Comparable<Integer>,java.lang.constant.Constable,java.lang.constant.ConstantDesc
m compress 9 int,int int
m expand 9 int,int int
#java.lang.Long class 11  Number Comparable<Long>,java.lang.constant.Constable,java.lang.constant.ConstantDesc
m compress 9 long,long long
m expand 9 long,long long
#java.lang.MatchException class 11  RuntimeException
m <init> 1 String,Throwable void
#java.lang.Math class 11  Object
f TAU 19 double =6.283185307179586
m ceilDiv 9 int,int int
m ceilDiv 9 long,int long
m ceilDiv 9 long,long long
m ceilDivExact 9 int,int int
m ceilDivExact 9 long,long long
m ceilMod 9 int,int int
m ceilMod 9 long,int int
m ceilMod 9 long,long long
m clamp 9 double,double,double double
m clamp 9 float,float,float float
m clamp 9 long,int,int int
m clamp 9 long,long,long long
m divideExact 9 int,int int
m divideExact 9 long,long long
m floorDivExact 9 int,int int
m floorDivExact 9 long,long long
m powExact 9 int,int int
m powExact 9 long,int long
m unsignedMultiplyExact 9 int,int int
m unsignedMultiplyExact 9 long,int long
m unsignedMultiplyExact 9 long,long long
m unsignedMultiplyHigh 9 long,long long
m unsignedPowExact 9 int,int int
m unsignedPowExact 9 long,int long
#java.lang.Module class 11  Object java.lang.reflect.AnnotatedElement
m isNativeAccessEnabled 1  boolean
#java.lang.ModuleLayer$Controller class 19  Object
m enableNativeAccess 1 Module ModuleLayer$Controller
#java.lang.Process class 401  Object
m waitFor 1 java.time.Duration boolean  InterruptedException
#java.lang.ScopedValue class 11 T Object
c CallableOp
c Carrier
m get 1  'T
m hashCode 1  int
m isBound 1  boolean
m newInstance 9  ScopedValue<'T> T
m orElse 1 'T 'T
m orElseThrow 1 java.util.function.Supplier<+'X> 'T X:Throwable 'X
m where 9 ScopedValue<'T>,'T ScopedValue$Carrier T
#java.lang.ScopedValue$CallableOp interface 409 T;X:Throwable
m call 401  'T  'X
#java.lang.ScopedValue$Carrier class 19  Object
m call 1 ScopedValue$CallableOp<+'R,'X> 'R R;X:Throwable 'X
m get 1 ScopedValue<'T> 'T T
m run 1 Runnable void
m where 1 ScopedValue<'T>,'T ScopedValue$Carrier T
#java.lang.StableValue interface 401 T
m equals 401 Object boolean
m function 9 java.util.Set<+'T>,java.util.function.Function<-'T,+'R> java.util.function.Function<'T,'R> T;R
m hashCode 401  int
m intFunction 9 int,java.util.function.IntFunction<+'R> java.util.function.IntFunction<'R> R
m isSet 401  boolean
m list 9 int,java.util.function.IntFunction<+'E> java.util.List<'E> E
m map 9 java.util.Set<'K>,java.util.function.Function<-'K,+'V> java.util.Map<'K,'V> K;V
m of 9  StableValue<'T> T
m of 9 'T StableValue<'T> T
m orElse 401 'T 'T
m orElseSet 401 java.util.function.Supplier<+'T> 'T
m orElseThrow 401  'T
m setOrThrow 401 'T void
m supplier 9 java.util.function.Supplier<+'T> java.util.function.Supplier<'T> T
m trySet 401 'T boolean
#java.lang.StackWalker$Option enum 19  Enum<StackWalker$Option>
e DROP_METHOD_INFO
#java.lang.StrictMath class 11  Object
f TAU 19 double =6.283185307179586
m ceilDiv 9 int,int int
m ceilDiv 9 long,int long
m ceilDiv 9 long,long long
m ceilDivExact 9 int,int int
m ceilDivExact 9 long,long long
m ceilMod 9 int,int int
m ceilMod 9 long,int int
m ceilMod 9 long,long long
m clamp 9 double,double,double double
m clamp 9 float,float,float float
m clamp 9 long,int,int int
m clamp 9 long,long,long long
m divideExact 9 int,int int
m divideExact 9 long,long long
m floorDivExact 9 int,int int
m floorDivExact 9 long,long long
m powExact 9 int,int int
m powExact 9 long,int long
m unsignedMultiplyExact 9 int,int int
m unsignedMultiplyExact 9 long,int long
m unsignedMultiplyExact 9 long,long long
m unsignedMultiplyHigh 9 long,long long
m unsignedPowExact 9 int,int int
m unsignedPowExact 9 long,int long
#java.lang.String class 11  Object java.io.Serializable,Comparable<String>,CharSequence,java.lang.constant.Constable,java.lang.constant.ConstantDesc
m indexOf 1 String,int,int int
m indexOf 1 int,int,int int
m splitWithDelimiters 1 String,int [String
#java.lang.StringBuffer class 11  AbstractStringBuilder java.io.Serializable,Comparable<StringBuffer>,CharSequence
m repeat 1 CharSequence,int StringBuffer
m repeat 1 int,int StringBuffer
#java.lang.StringBuilder class 11  AbstractStringBuilder java.io.Serializable,Comparable<StringBuilder>,CharSequence
m repeat 1 CharSequence,int StringBuilder
m repeat 1 int,int StringBuilder
#java.lang.Thread class 1  Object Runnable
c Builder
m isVirtual 11  boolean
m join 11 java.time.Duration boolean  InterruptedException
m ofPlatform 9  Thread$Builder$OfPlatform
m ofVirtual 9  Thread$Builder$OfVirtual
m sleep 9 java.time.Duration void  InterruptedException
m startVirtualThread 9 Runnable Thread
m threadId 11  long
#java.lang.Thread$Builder interface 409
c OfPlatform
c OfVirtual
m factory 401  java.util.concurrent.ThreadFactory
m inheritInheritableThreadLocals 401 boolean Thread$Builder
m name 401 String Thread$Builder
m name 401 String,long Thread$Builder
m start 401 Runnable Thread
m uncaughtExceptionHandler 401 Thread$UncaughtExceptionHandler Thread$Builder
m unstarted 401 Runnable Thread
#java.lang.Thread$Builder$OfPlatform interface 409   Thread$Builder
m daemon 1001  Thread$Builder$OfPlatform
m daemon 401 boolean Thread$Builder$OfPlatform
m group 401 ThreadGroup Thread$Builder$OfPlatform
m inheritInheritableThreadLocals 401 boolean Thread$Builder$OfPlatform
m name 401 String Thread$Builder$OfPlatform
m name 401 String,long Thread$Builder$OfPlatform
m priority 401 int Thread$Builder$OfPlatform
m stackSize 401 long Thread$Builder$OfPlatform
m uncaughtExceptionHandler 401 Thread$UncaughtExceptionHandler Thread$Builder$OfPlatform
#java.lang.Thread$Builder$OfVirtual interface 409   Thread$Builder
m inheritInheritableThreadLocals 401 boolean Thread$Builder$OfVirtual
m name 401 String Thread$Builder$OfVirtual
m name 401 String,long Thread$Builder$OfVirtual
m uncaughtExceptionHandler 401 Thread$UncaughtExceptionHandler Thread$Builder$OfVirtual
#java.lang.WrongThreadException class 11  RuntimeException
m <init> 1  void
m <init> 1 String void
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.lang.constant.ClassDesc interface 401   java.lang.constant.ConstantDesc,java.lang.invoke.TypeDescriptor$OfField<java.lang.constant.ClassDesc>
m ofInternalName 9 String java.lang.constant.ClassDesc
#java.lang.constant.ConstantDescs class 11  Object
f BSM_CLASS_DATA 19 java.lang.constant.DirectMethodHandleDesc
f BSM_CLASS_DATA_AT 19 java.lang.constant.DirectMethodHandleDesc
f CLASS_INIT_NAME 19 String =%3Cclinit%3E
f INIT_NAME 19 String =%3Cinit%3E
f MTD_void 19 java.lang.constant.MethodTypeDesc
#java.lang.constant.MethodTypeDesc interface 401   java.lang.constant.ConstantDesc,java.lang.invoke.TypeDescriptor$OfMethod<java.lang.constant.ClassDesc,java.lang.constant.MethodTypeDesc>
m of 9 java.lang.constant.ClassDesc java.lang.constant.MethodTypeDesc
m of 9 java.lang.constant.ClassDesc,java.util.List<java.lang.constant.ClassDesc> java.lang.constant.MethodTypeDesc
#java.lang.constant.ModuleDesc interface 401
m equals 401 Object boolean
m name 401  String
m of 9 String java.lang.constant.ModuleDesc
#java.lang.constant.PackageDesc interface 401
m equals 401 Object boolean
m internalName 401  String
m name 1001  String
m of 9 String java.lang.constant.PackageDesc
m ofInternalName 9 String java.lang.constant.PackageDesc
#java.lang.foreign.AddressLayout interface 401   java.lang.foreign.ValueLayout
m targetLayout 401  java.util.Optional<java.lang.foreign.MemoryLayout>
m withByteAlignment 401 long java.lang.foreign.AddressLayout
m withName 401 String java.lang.foreign.AddressLayout
m withOrder 401 java.nio.ByteOrder java.lang.foreign.AddressLayout
m withTargetLayout 401 java.lang.foreign.MemoryLayout java.lang.foreign.AddressLayout
m withoutName 401  java.lang.foreign.AddressLayout
m withoutTargetLayout 401  java.lang.foreign.AddressLayout
#java.lang.foreign.Arena interface 401   java.lang.foreign.SegmentAllocator,AutoCloseable
m allocate 401 long,long java.lang.foreign.MemorySegment
m close 401  void
m global 9  java.lang.foreign.Arena
m ofAuto 9  java.lang.foreign.Arena
m ofConfined 9  java.lang.foreign.Arena
m ofShared 9  java.lang.foreign.Arena
m scope 401  java.lang.foreign.MemorySegment$Scope
#java.lang.foreign.GroupLayout interface 401   java.lang.foreign.MemoryLayout
m memberLayouts 401  java.util.List<java.lang.foreign.MemoryLayout>
m withByteAlignment 401 long java.lang.foreign.GroupLayout
m withName 401 String java.lang.foreign.GroupLayout
m withoutName 401  java.lang.foreign.GroupLayout
#java.lang.foreign.MemoryLayout interface 401
c PathElement
m byteAlignment 401  long
m byteSize 401  long
m equals 401 Object boolean
m hashCode 401  int
m name 401  java.util.Optional<String>
m paddingLayout 9 long java.lang.foreign.PaddingLayout
m scale 401 long,long long
m scaleHandle 401  java.lang.invoke.MethodHandle
m sequenceLayout 9 long,java.lang.foreign.MemoryLayout java.lang.foreign.SequenceLayout
m toString 401  String
m withByteAlignment 401 long java.lang.foreign.MemoryLayout
m withName 401 String java.lang.foreign.MemoryLayout
m withoutName 401  java.lang.foreign.MemoryLayout
v arrayElementVarHandle 401 [java.lang.foreign.MemoryLayout$PathElement java.lang.invoke.VarHandle
v byteOffset 401 [java.lang.foreign.MemoryLayout$PathElement long
v byteOffsetHandle 401 [java.lang.foreign.MemoryLayout$PathElement java.lang.invoke.MethodHandle
v select 401 [java.lang.foreign.MemoryLayout$PathElement java.lang.foreign.MemoryLayout
v sliceHandle 401 [java.lang.foreign.MemoryLayout$PathElement java.lang.invoke.MethodHandle
v structLayout 9 [java.lang.foreign.MemoryLayout java.lang.foreign.StructLayout
v unionLayout 9 [java.lang.foreign.MemoryLayout java.lang.foreign.UnionLayout
v varHandle 401 [java.lang.foreign.MemoryLayout$PathElement java.lang.invoke.VarHandle
#java.lang.foreign.MemoryLayout$PathElement interface 409
m dereferenceElement 9  java.lang.foreign.MemoryLayout$PathElement
m groupElement 9 String java.lang.foreign.MemoryLayout$PathElement
m groupElement 9 long java.lang.foreign.MemoryLayout$PathElement
m sequenceElement 9  java.lang.foreign.MemoryLayout$PathElement
m sequenceElement 9 long java.lang.foreign.MemoryLayout$PathElement
m sequenceElement 9 long,long java.lang.foreign.MemoryLayout$PathElement
#java.lang.foreign.MemorySegment interface 401
c Scope
f NULL 19 java.lang.foreign.MemorySegment
m address 401  long
m asByteBuffer 401  java.nio.ByteBuffer
m asOverlappingSlice 401 java.lang.foreign.MemorySegment java.util.Optional<java.lang.foreign.MemorySegment>
m asReadOnly 401  java.lang.foreign.MemorySegment
m asSlice 401 long java.lang.foreign.MemorySegment
m asSlice 401 long,java.lang.foreign.MemoryLayout java.lang.foreign.MemorySegment
m asSlice 401 long,long java.lang.foreign.MemorySegment
m asSlice 401 long,long,long java.lang.foreign.MemorySegment
m byteSize 401  long
m copy 9 Object,int,java.lang.foreign.MemorySegment,java.lang.foreign.ValueLayout,long,int void
m copy 9 java.lang.foreign.MemorySegment,java.lang.foreign.ValueLayout,long,Object,int,int void
m copy 9 java.lang.foreign.MemorySegment,java.lang.foreign.ValueLayout,long,java.lang.foreign.MemorySegment,java.lang.foreign.ValueLayout,long,long void
m copy 9 java.lang.foreign.MemorySegment,long,java.lang.foreign.MemorySegment,long,long void
m copyFrom 401 java.lang.foreign.MemorySegment java.lang.foreign.MemorySegment
m elements 401 java.lang.foreign.MemoryLayout java.util.stream.Stream<java.lang.foreign.MemorySegment>
m equals 401 Object boolean
m fill 401 byte java.lang.foreign.MemorySegment
m force 401  void
m get 401 java.lang.foreign.AddressLayout,long java.lang.foreign.MemorySegment
m get 401 java.lang.foreign.ValueLayout$OfBoolean,long boolean
m get 401 java.lang.foreign.ValueLayout$OfByte,long byte
m get 401 java.lang.foreign.ValueLayout$OfChar,long char
m get 401 java.lang.foreign.ValueLayout$OfDouble,long double
m get 401 java.lang.foreign.ValueLayout$OfFloat,long float
m get 401 java.lang.foreign.ValueLayout$OfInt,long int
m get 401 java.lang.foreign.ValueLayout$OfLong,long long
m get 401 java.lang.foreign.ValueLayout$OfShort,long short
m getAtIndex 401 java.lang.foreign.AddressLayout,long java.lang.foreign.MemorySegment
m getAtIndex 401 java.lang.foreign.ValueLayout$OfBoolean,long boolean
m getAtIndex 401 java.lang.foreign.ValueLayout$OfByte,long byte
m getAtIndex 401 java.lang.foreign.ValueLayout$OfChar,long char
m getAtIndex 401 java.lang.foreign.ValueLayout$OfDouble,long double
m getAtIndex 401 java.lang.foreign.ValueLayout$OfFloat,long float
m getAtIndex 401 java.lang.foreign.ValueLayout$OfInt,long int
m getAtIndex 401 java.lang.foreign.ValueLayout$OfLong,long long
m getAtIndex 401 java.lang.foreign.ValueLayout$OfShort,long short
m getString 401 long String
m getString 401 long,java.nio.charset.Charset String
m hashCode 401  int
m heapBase 401  java.util.Optional<Object>
m isAccessibleBy 401 Thread boolean
m isLoaded 401  boolean
m isMapped 401  boolean
m isNative 401  boolean
m isReadOnly 401  boolean
m load 401  void
m maxByteAlignment 401  long
m mismatch 401 java.lang.foreign.MemorySegment long
m mismatch 9 java.lang.foreign.MemorySegment,long,long,java.lang.foreign.MemorySegment,long,long long
m ofAddress 9 long java.lang.foreign.MemorySegment
m ofArray 9 [byte java.lang.foreign.MemorySegment
m ofArray 9 [char java.lang.foreign.MemorySegment
m ofArray 9 [double java.lang.foreign.MemorySegment
m ofArray 9 [float java.lang.foreign.MemorySegment
m ofArray 9 [int java.lang.foreign.MemorySegment
m ofArray 9 [long java.lang.foreign.MemorySegment
m ofArray 9 [short java.lang.foreign.MemorySegment
m ofBuffer 9 java.nio.Buffer java.lang.foreign.MemorySegment
m reinterpret 401 java.lang.foreign.Arena,java.util.function.Consumer<java.lang.foreign.MemorySegment> java.lang.foreign.MemorySegment
m reinterpret 401 long java.lang.foreign.MemorySegment
m reinterpret 401 long,java.lang.foreign.Arena,java.util.function.Consumer<java.lang.foreign.MemorySegment> java.lang.foreign.MemorySegment
m scope 401  java.lang.foreign.MemorySegment$Scope
m set 401 java.lang.foreign.AddressLayout,long,java.lang.foreign.MemorySegment void
m set 401 java.lang.foreign.ValueLayout$OfBoolean,long,boolean void
m set 401 java.lang.foreign.ValueLayout$OfByte,long,byte void
m set 401 java.lang.foreign.ValueLayout$OfChar,long,char void
m set 401 java.lang.foreign.ValueLayout$OfDouble,long,double void
m set 401 java.lang.foreign.ValueLayout$OfFloat,long,float void
m set 401 java.lang.foreign.ValueLayout$OfInt,long,int void
m set 401 java.lang.foreign.ValueLayout$OfLong,long,long void
m set 401 java.lang.foreign.ValueLayout$OfShort,long,short void
m setAtIndex 401 java.lang.foreign.AddressLayout,long,java.lang.foreign.MemorySegment void
m setAtIndex 401 java.lang.foreign.ValueLayout$OfBoolean,long,boolean void
m setAtIndex 401 java.lang.foreign.ValueLayout$OfByte,long,byte void
m setAtIndex 401 java.lang.foreign.ValueLayout$OfChar,long,char void
m setAtIndex 401 java.lang.foreign.ValueLayout$OfDouble,long,double void
m setAtIndex 401 java.lang.foreign.ValueLayout$OfFloat,long,float void
m setAtIndex 401 java.lang.foreign.ValueLayout$OfInt,long,int void
m setAtIndex 401 java.lang.foreign.ValueLayout$OfLong,long,long void
m setAtIndex 401 java.lang.foreign.ValueLayout$OfShort,long,short void
m setString 401 long,String void
m setString 401 long,String,java.nio.charset.Charset void
m spliterator 401 java.lang.foreign.MemoryLayout java.util.Spliterator<java.lang.foreign.MemorySegment>
m toArray 401 java.lang.foreign.ValueLayout$OfByte [byte
m toArray 401 java.lang.foreign.ValueLayout$OfChar [char
m toArray 401 java.lang.foreign.ValueLayout$OfDouble [double
m toArray 401 java.lang.foreign.ValueLayout$OfFloat [float
m toArray 401 java.lang.foreign.ValueLayout$OfInt [int
m toArray 401 java.lang.foreign.ValueLayout$OfLong [long
m toArray 401 java.lang.foreign.ValueLayout$OfShort [short
m unload 401  void
#java.lang.foreign.MemorySegment$Scope interface 409
m equals 401 Object boolean
m hashCode 401  int
m isAlive 401  boolean
#java.lang.foreign.PaddingLayout interface 401   java.lang.foreign.MemoryLayout
m withByteAlignment 401 long java.lang.foreign.PaddingLayout
m withName 401 String java.lang.foreign.PaddingLayout
m withoutName 401  java.lang.foreign.PaddingLayout
#java.lang.foreign.SegmentAllocator interface 401
m allocate 1001 java.lang.foreign.MemoryLayout java.lang.foreign.MemorySegment
m allocate 1001 java.lang.foreign.MemoryLayout,long java.lang.foreign.MemorySegment
m allocate 1001 long java.lang.foreign.MemorySegment
m allocate 401 long,long java.lang.foreign.MemorySegment
m allocateFrom 1001 String java.lang.foreign.MemorySegment
m allocateFrom 1001 String,java.nio.charset.Charset java.lang.foreign.MemorySegment
m allocateFrom 1001 java.lang.foreign.AddressLayout,java.lang.foreign.MemorySegment java.lang.foreign.MemorySegment
m allocateFrom 1001 java.lang.foreign.ValueLayout$OfByte,byte java.lang.foreign.MemorySegment
m allocateFrom 1001 java.lang.foreign.ValueLayout$OfChar,char java.lang.foreign.MemorySegment
m allocateFrom 1001 java.lang.foreign.ValueLayout$OfDouble,double java.lang.foreign.MemorySegment
m allocateFrom 1001 java.lang.foreign.ValueLayout$OfFloat,float java.lang.foreign.MemorySegment
m allocateFrom 1001 java.lang.foreign.ValueLayout$OfInt,int java.lang.foreign.MemorySegment
m allocateFrom 1001 java.lang.foreign.ValueLayout$OfLong,long java.lang.foreign.MemorySegment
m allocateFrom 1001 java.lang.foreign.ValueLayout$OfShort,short java.lang.foreign.MemorySegment
m allocateFrom 1001 java.lang.foreign.ValueLayout,java.lang.foreign.MemorySegment,java.lang.foreign.ValueLayout,long,long java.lang.foreign.MemorySegment
m prefixAllocator 9 java.lang.foreign.MemorySegment java.lang.foreign.SegmentAllocator
m slicingAllocator 9 java.lang.foreign.MemorySegment java.lang.foreign.SegmentAllocator
v allocateFrom 1001 java.lang.foreign.ValueLayout$OfByte,[byte java.lang.foreign.MemorySegment
v allocateFrom 1001 java.lang.foreign.ValueLayout$OfChar,[char java.lang.foreign.MemorySegment
v allocateFrom 1001 java.lang.foreign.ValueLayout$OfDouble,[double java.lang.foreign.MemorySegment
v allocateFrom 1001 java.lang.foreign.ValueLayout$OfFloat,[float java.lang.foreign.MemorySegment
v allocateFrom 1001 java.lang.foreign.ValueLayout$OfInt,[int java.lang.foreign.MemorySegment
v allocateFrom 1001 java.lang.foreign.ValueLayout$OfLong,[long java.lang.foreign.MemorySegment
v allocateFrom 1001 java.lang.foreign.ValueLayout$OfShort,[short java.lang.foreign.MemorySegment
#java.lang.foreign.SequenceLayout interface 401   java.lang.foreign.MemoryLayout
m elementCount 401  long
m elementLayout 401  java.lang.foreign.MemoryLayout
m flatten 401  java.lang.foreign.SequenceLayout
m withByteAlignment 401 long java.lang.foreign.SequenceLayout
m withElementCount 401 long java.lang.foreign.SequenceLayout
m withName 401 String java.lang.foreign.SequenceLayout
m withoutName 401  java.lang.foreign.MemoryLayout
v reshape 401 [long java.lang.foreign.SequenceLayout
#java.lang.foreign.StructLayout interface 401   java.lang.foreign.GroupLayout
m withByteAlignment 401 long java.lang.foreign.StructLayout
m withName 401 String java.lang.foreign.StructLayout
m withoutName 401  java.lang.foreign.StructLayout
#java.lang.foreign.UnionLayout interface 401   java.lang.foreign.GroupLayout
m withByteAlignment 401 long java.lang.foreign.UnionLayout
m withName 401 String java.lang.foreign.UnionLayout
m withoutName 401  java.lang.foreign.UnionLayout
#java.lang.foreign.ValueLayout interface 401   java.lang.foreign.MemoryLayout
c OfBoolean
c OfByte
c OfChar
c OfDouble
c OfFloat
c OfInt
c OfLong
c OfShort
f ADDRESS 19 java.lang.foreign.AddressLayout
f ADDRESS_UNALIGNED 19 java.lang.foreign.AddressLayout
f JAVA_BOOLEAN 19 java.lang.foreign.ValueLayout$OfBoolean
f JAVA_BYTE 19 java.lang.foreign.ValueLayout$OfByte
f JAVA_CHAR 19 java.lang.foreign.ValueLayout$OfChar
f JAVA_CHAR_UNALIGNED 19 java.lang.foreign.ValueLayout$OfChar
f JAVA_DOUBLE 19 java.lang.foreign.ValueLayout$OfDouble
f JAVA_DOUBLE_UNALIGNED 19 java.lang.foreign.ValueLayout$OfDouble
f JAVA_FLOAT 19 java.lang.foreign.ValueLayout$OfFloat
f JAVA_FLOAT_UNALIGNED 19 java.lang.foreign.ValueLayout$OfFloat
f JAVA_INT 19 java.lang.foreign.ValueLayout$OfInt
f JAVA_INT_UNALIGNED 19 java.lang.foreign.ValueLayout$OfInt
f JAVA_LONG 19 java.lang.foreign.ValueLayout$OfLong
f JAVA_LONG_UNALIGNED 19 java.lang.foreign.ValueLayout$OfLong
f JAVA_SHORT 19 java.lang.foreign.ValueLayout$OfShort
f JAVA_SHORT_UNALIGNED 19 java.lang.foreign.ValueLayout$OfShort
m carrier 401  Class<?>
m order 401  java.nio.ByteOrder
m varHandle 401  java.lang.invoke.VarHandle
m withByteAlignment 401 long java.lang.foreign.ValueLayout
m withName 401 String java.lang.foreign.ValueLayout
m withOrder 401 java.nio.ByteOrder java.lang.foreign.ValueLayout
m withoutName 401  java.lang.foreign.ValueLayout
#java.lang.foreign.ValueLayout$OfBoolean interface 409   java.lang.foreign.ValueLayout
m withByteAlignment 401 long java.lang.foreign.ValueLayout$OfBoolean
m withName 401 String java.lang.foreign.ValueLayout$OfBoolean
m withOrder 401 java.nio.ByteOrder java.lang.foreign.ValueLayout$OfBoolean
m withoutName 401  java.lang.foreign.ValueLayout$OfBoolean
#java.lang.foreign.ValueLayout$OfByte interface 409   java.lang.foreign.ValueLayout
m withByteAlignment 401 long java.lang.foreign.ValueLayout$OfByte
m withName 401 String java.lang.foreign.ValueLayout$OfByte
m withOrder 401 java.nio.ByteOrder java.lang.foreign.ValueLayout$OfByte
m withoutName 401  java.lang.foreign.ValueLayout$OfByte
#java.lang.foreign.ValueLayout$OfChar interface 409   java.lang.foreign.ValueLayout
m withByteAlignment 401 long java.lang.foreign.ValueLayout$OfChar
m withName 401 String java.lang.foreign.ValueLayout$OfChar
m withOrder 401 java.nio.ByteOrder java.lang.foreign.ValueLayout$OfChar
m withoutName 401  java.lang.foreign.ValueLayout$OfChar
#java.lang.foreign.ValueLayout$OfDouble interface 409   java.lang.foreign.ValueLayout
m withByteAlignment 401 long java.lang.foreign.ValueLayout$OfDouble
m withName 401 String java.lang.foreign.ValueLayout$OfDouble
m withOrder 401 java.nio.ByteOrder java.lang.foreign.ValueLayout$OfDouble
m withoutName 401  java.lang.foreign.ValueLayout$OfDouble
#java.lang.foreign.ValueLayout$OfFloat interface 409   java.lang.foreign.ValueLayout
m withByteAlignment 401 long java.lang.foreign.ValueLayout$OfFloat
m withName 401 String java.lang.foreign.ValueLayout$OfFloat
m withOrder 401 java.nio.ByteOrder java.lang.foreign.ValueLayout$OfFloat
m withoutName 401  java.lang.foreign.ValueLayout$OfFloat
#java.lang.foreign.ValueLayout$OfInt interface 409   java.lang.foreign.ValueLayout
m withByteAlignment 401 long java.lang.foreign.ValueLayout$OfInt
m withName 401 String java.lang.foreign.ValueLayout$OfInt
m withOrder 401 java.nio.ByteOrder java.lang.foreign.ValueLayout$OfInt
m withoutName 401  java.lang.foreign.ValueLayout$OfInt
#java.lang.foreign.ValueLayout$OfLong interface 409   java.lang.foreign.ValueLayout
m withByteAlignment 401 long java.lang.foreign.ValueLayout$OfLong
m withName 401 String java.lang.foreign.ValueLayout$OfLong
m withOrder 401 java.nio.ByteOrder java.lang.foreign.ValueLayout$OfLong
m withoutName 401  java.lang.foreign.ValueLayout$OfLong
#java.lang.foreign.ValueLayout$OfShort interface 409   java.lang.foreign.ValueLayout
m withByteAlignment 401 long java.lang.foreign.ValueLayout$OfShort
m withName 401 String java.lang.foreign.ValueLayout$OfShort
m withOrder 401 java.nio.ByteOrder java.lang.foreign.ValueLayout$OfShort
m withoutName 401  java.lang.foreign.ValueLayout$OfShort
#java.lang.invoke.MethodHandles class 1  Object
m collectCoordinates 9 java.lang.invoke.VarHandle,int,java.lang.invoke.MethodHandle java.lang.invoke.VarHandle
m filterValue 9 java.lang.invoke.VarHandle,java.lang.invoke.MethodHandle,java.lang.invoke.MethodHandle java.lang.invoke.VarHandle
v dropCoordinates 9 java.lang.invoke.VarHandle,int,[Class<?> java.lang.invoke.VarHandle
v filterCoordinates 9 java.lang.invoke.VarHandle,int,[java.lang.invoke.MethodHandle java.lang.invoke.VarHandle
v insertCoordinates 9 java.lang.invoke.VarHandle,int,[Object java.lang.invoke.VarHandle
v permuteCoordinates 9 java.lang.invoke.VarHandle,java.util.List<Class<?>>,[int java.lang.invoke.VarHandle
#java.lang.module.ModuleDescriptor class 1  Object Comparable<java.lang.module.ModuleDescriptor>
m accessFlags 1  java.util.Set<java.lang.reflect.AccessFlag>
#java.lang.module.ModuleDescriptor$Exports class 19  Object Comparable<java.lang.module.ModuleDescriptor$Exports>
m accessFlags 1  java.util.Set<java.lang.reflect.AccessFlag>
#java.lang.module.ModuleDescriptor$Opens class 19  Object Comparable<java.lang.module.ModuleDescriptor$Opens>
m accessFlags 1  java.util.Set<java.lang.reflect.AccessFlag>
#java.lang.module.ModuleDescriptor$Requires class 19  Object Comparable<java.lang.module.ModuleDescriptor$Requires>
m accessFlags 1  java.util.Set<java.lang.reflect.AccessFlag>
#java.lang.reflect.AccessFlag enum 11  Enum<java.lang.reflect.AccessFlag>
c Location
m locations 1  java.util.Set<java.lang.reflect.AccessFlag$Location>
m locations 1 java.lang.reflect.ClassFileFormatVersion java.util.Set<java.lang.reflect.AccessFlag$Location>
m mask 1  int
m maskToAccessFlags 9 int,java.lang.reflect.AccessFlag$Location java.util.Set<java.lang.reflect.AccessFlag>
m maskToAccessFlags 9 int,java.lang.reflect.AccessFlag$Location,java.lang.reflect.ClassFileFormatVersion java.util.Set<java.lang.reflect.AccessFlag>
m sourceModifier 1  boolean
m valueOf 9 String java.lang.reflect.AccessFlag
m values 9  [java.lang.reflect.AccessFlag
e PUBLIC
e PRIVATE
e PROTECTED
e STATIC
e FINAL
e SUPER
e OPEN
e TRANSITIVE
e SYNCHRONIZED
e STATIC_PHASE
e VOLATILE
e BRIDGE
e TRANSIENT
e VARARGS
e NATIVE
e INTERFACE
e ABSTRACT
e STRICT
e SYNTHETIC
e ANNOTATION
e ENUM
e MANDATED
e MODULE
#java.lang.reflect.AccessFlag$Location enum 19  Enum<java.lang.reflect.AccessFlag$Location>
m flags 1  java.util.Set<java.lang.reflect.AccessFlag>
m flags 1 java.lang.reflect.ClassFileFormatVersion java.util.Set<java.lang.reflect.AccessFlag>
m flagsMask 1  int
m flagsMask 1 java.lang.reflect.ClassFileFormatVersion int
m valueOf 9 String java.lang.reflect.AccessFlag$Location
m values 9  [java.lang.reflect.AccessFlag$Location
e CLASS
e FIELD
e METHOD
e INNER_CLASS
e METHOD_PARAMETER
e MODULE
e MODULE_REQUIRES
e MODULE_EXPORTS
e MODULE_OPENS
#java.lang.reflect.ClassFileFormatVersion enum 11  Enum<java.lang.reflect.ClassFileFormatVersion>
m fromMajor 9 int java.lang.reflect.ClassFileFormatVersion
m latest 9  java.lang.reflect.ClassFileFormatVersion
m major 1  int
m runtimeVersion 1  Runtime$Version
m valueOf 9 Runtime$Version java.lang.reflect.ClassFileFormatVersion
m valueOf 9 String java.lang.reflect.ClassFileFormatVersion
m values 9  [java.lang.reflect.ClassFileFormatVersion
e RELEASE_0
e RELEASE_1
e RELEASE_2
e RELEASE_3
e RELEASE_4
e RELEASE_5
e RELEASE_6
e RELEASE_7
e RELEASE_8
e RELEASE_9
e RELEASE_10
e RELEASE_11
e RELEASE_12
e RELEASE_13
e RELEASE_14
e RELEASE_15
e RELEASE_16
e RELEASE_17
e RELEASE_18
e RELEASE_19
e RELEASE_20
e RELEASE_21
e RELEASE_22
e RELEASE_23
e RELEASE_24
e RELEASE_25
#java.lang.reflect.Executable class 401  java.lang.reflect.AccessibleObject java.lang.reflect.Member,java.lang.reflect.GenericDeclaration
m accessFlags 1  java.util.Set<java.lang.reflect.AccessFlag>
#java.lang.reflect.Field class 11  java.lang.reflect.AccessibleObject java.lang.reflect.Member
m accessFlags 1  java.util.Set<java.lang.reflect.AccessFlag>
#java.lang.reflect.Member interface 401
m accessFlags 1001  java.util.Set<java.lang.reflect.AccessFlag>
#java.lang.reflect.Parameter class 11  Object java.lang.reflect.AnnotatedElement
m accessFlags 1  java.util.Set<java.lang.reflect.AccessFlag>
#java.lang.runtime.ExactConversionsSupport class 11  Object
m isDoubleToByteExact 9 double boolean
m isDoubleToCharExact 9 double boolean
m isDoubleToFloatExact 9 double boolean
m isDoubleToIntExact 9 double boolean
m isDoubleToLongExact 9 double boolean
m isDoubleToShortExact 9 double boolean
m isFloatToByteExact 9 float boolean
m isFloatToCharExact 9 float boolean
m isFloatToIntExact 9 float boolean
m isFloatToLongExact 9 float boolean
m isFloatToShortExact 9 float boolean
m isIntToByteExact 9 int boolean
m isIntToCharExact 9 int boolean
m isIntToFloatExact 9 int boolean
m isIntToShortExact 9 int boolean
m isLongToByteExact 9 long boolean
m isLongToCharExact 9 long boolean
m isLongToDoubleExact 9 long boolean
m isLongToFloatExact 9 long boolean
m isLongToIntExact 9 long boolean
m isLongToShortExact 9 long boolean
#java.math.BigDecimal class 1  Number Comparable<java.math.BigDecimal>
f TWO 19 java.math.BigDecimal
#java.math.BigInteger class 1  Number Comparable<java.math.BigInteger>
m parallelMultiply 1 java.math.BigInteger java.math.BigInteger
#java.net.Inet4Address class 11  java.net.InetAddress
m ofLiteral 9 String java.net.Inet4Address
m ofPosixLiteral 9 String java.net.Inet4Address
#java.net.Inet6Address class 11  java.net.InetAddress
m ofLiteral 9 String java.net.InetAddress
#java.net.InetAddress class 1  Object java.io.Serializable
m ofLiteral 9 String java.net.InetAddress
#java.net.SocketException class 1  java.io.IOException
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.net.URL class 11  Object java.io.Serializable
m of 9 java.net.URI,java.net.URLStreamHandler java.net.URL  java.net.MalformedURLException
#java.net.spi.InetAddressResolver interface 401
c LookupPolicy
m lookupByAddress 401 [byte String  java.net.UnknownHostException
m lookupByName 401 String,java.net.spi.InetAddressResolver$LookupPolicy java.util.stream.Stream<java.net.InetAddress>  java.net.UnknownHostException
#java.net.spi.InetAddressResolver$LookupPolicy class 19  Object
f IPV4 19 int =1
f IPV4_FIRST 19 int =4
f IPV6 19 int =2
f IPV6_FIRST 19 int =8
m characteristics 1  int
m of 9 int java.net.spi.InetAddressResolver$LookupPolicy
#java.net.spi.InetAddressResolverProvider class 401  Object
c Configuration
m <init> 4  void
m get 401 java.net.spi.InetAddressResolverProvider$Configuration java.net.spi.InetAddressResolver
m name 401  String
#java.net.spi.InetAddressResolverProvider$Configuration interface 409
m builtinResolver 401  java.net.spi.InetAddressResolver
m lookupLocalHostName 401  String
#java.nio.CharBuffer class 401  java.nio.Buffer Comparable<java.nio.CharBuffer>,Appendable,CharSequence,Readable
m getChars 1 int,int,[char,int void
#java.nio.channels.FileChannel class 401  java.nio.channels.spi.AbstractInterruptibleChannel java.nio.channels.SeekableByteChannel,java.nio.channels.GatheringByteChannel,java.nio.channels.ScatteringByteChannel
m map 1 java.nio.channels.FileChannel$MapMode,long,long,java.lang.foreign.Arena java.lang.foreign.MemorySegment  java.io.IOException
#java.nio.charset.Charset class 401  Object Comparable<java.nio.charset.Charset>
m forName 9 String,java.nio.charset.Charset java.nio.charset.Charset
#java.nio.charset.StandardCharsets class 11  Object
f UTF_32 19 java.nio.charset.Charset
f UTF_32BE 19 java.nio.charset.Charset
f UTF_32LE 19 java.nio.charset.Charset
#java.nio.file.Path interface 401   Comparable<java.nio.file.Path>,Iterable<java.nio.file.Path>,java.nio.file.Watchable
v resolve 1001 String,[String java.nio.file.Path
v resolve 1001 java.nio.file.Path,[java.nio.file.Path java.nio.file.Path
#java.nio.file.spi.FileSystemProvider class 401  Object
v exists 1 java.nio.file.Path,[java.nio.file.LinkOption boolean
v readAttributesIfExists 1 java.nio.file.Path,Class<'A>,[java.nio.file.LinkOption 'A A:java.nio.file.attribute.BasicFileAttributes java.io.IOException
#java.security.AsymmetricKey interface 401   java.security.Key,java.security.DEREncodable
m getParams 1001  java.security.spec.AlgorithmParameterSpec
#java.security.DEREncodable interface 401
#java.security.InvalidParameterException class 1  IllegalArgumentException
m <init> 1 String,Throwable void
m <init> 1 Throwable void
#java.security.KeyPair class 11  Object java.io.Serializable,java.security.DEREncodable
#java.security.KeyStore class 1  Object
m getAttributes 11 String java.util.Set<java.security.KeyStore$Entry$Attribute>  java.security.KeyStoreException
#java.security.KeyStoreSpi class 401  Object
m engineGetAttributes 1 String java.util.Set<java.security.KeyStore$Entry$Attribute>
#java.security.PEMDecoder class 11  Object
m decode 1 String java.security.DEREncodable
m decode 1 String,Class<'S> 'S S:java.security.DEREncodable
m decode 1 java.io.InputStream java.security.DEREncodable  java.io.IOException
m decode 1 java.io.InputStream,Class<'S> 'S S:java.security.DEREncodable java.io.IOException
m of 9  java.security.PEMDecoder
m withDecryption 1 [char java.security.PEMDecoder
m withFactory 1 java.security.Provider java.security.PEMDecoder
#java.security.PEMEncoder class 11  Object
m encode 1 java.security.DEREncodable [byte
m encodeToString 1 java.security.DEREncodable String
m of 9  java.security.PEMEncoder
m withEncryption 1 [char java.security.PEMEncoder
#java.security.PEMRecord record 11  Record java.security.DEREncodable
m <init> 1 String,String void
m <init> 1 String,String,[byte void
m content 1  String
m equals 11 Object boolean
m hashCode 11  int
m leadingData 1  [byte
m toString 1  String
m type 1  String
#java.security.PrivateKey interface 401   java.security.AsymmetricKey,javax.security.auth.Destroyable
#java.security.PublicKey interface 401   java.security.AsymmetricKey
#java.security.cert.X509CRL class 401  java.security.cert.CRL java.security.cert.X509Extension,java.security.DEREncodable
#java.security.cert.X509Certificate class 401  java.security.cert.Certificate java.security.cert.X509Extension,java.security.DEREncodable
#java.security.interfaces.DSAParams interface 401   java.security.spec.AlgorithmParameterSpec
#java.security.spec.NamedParameterSpec class 1  Object java.security.spec.AlgorithmParameterSpec
f ML_DSA_44 19 java.security.spec.NamedParameterSpec
f ML_DSA_65 19 java.security.spec.NamedParameterSpec
f ML_DSA_87 19 java.security.spec.NamedParameterSpec
f ML_KEM_1024 19 java.security.spec.NamedParameterSpec
f ML_KEM_512 19 java.security.spec.NamedParameterSpec
f ML_KEM_768 19 java.security.spec.NamedParameterSpec
#java.security.spec.PKCS8EncodedKeySpec class 1  java.security.spec.EncodedKeySpec java.security.DEREncodable
#java.security.spec.X509EncodedKeySpec class 1  java.security.spec.EncodedKeySpec java.security.DEREncodable
#java.text.ChoiceFormat class 1  java.text.NumberFormat
m isStrict 1  boolean
m setStrict 1 boolean void
#java.text.CompactNumberFormat class 11  java.text.NumberFormat
m isStrict 1  boolean
m setStrict 1 boolean void
#java.text.DecimalFormat class 1  java.text.NumberFormat
m isStrict 1  boolean
m setStrict 1 boolean void
#java.text.DecimalFormatSymbols class 1  Object Cloneable,java.io.Serializable
m getLocale 1  java.util.Locale
#java.text.ListFormat class 11  java.text.Format
c Style
c Type
m equals 1 Object boolean
m format 1 Object,StringBuffer,java.text.FieldPosition StringBuffer
m format 1 java.util.List<String> String
m formatToCharacterIterator 1 Object java.text.AttributedCharacterIterator
m getAvailableLocales 9  [java.util.Locale
m getInstance 9  java.text.ListFormat
m getInstance 9 [String java.text.ListFormat
m getInstance 9 java.util.Locale,java.text.ListFormat$Type,java.text.ListFormat$Style java.text.ListFormat
m getLocale 1  java.util.Locale
m getPatterns 1  [String
m hashCode 1  int
m parse 1 String java.util.List<String>  java.text.ParseException
m parseObject 1 String,java.text.ParsePosition Object
m toString 1  String
#java.text.ListFormat$Style enum 19  Enum<java.text.ListFormat$Style>
m valueOf 9 String java.text.ListFormat$Style
m values 9  [java.text.ListFormat$Style
e FULL
e SHORT
e NARROW
#java.text.ListFormat$Type enum 19  Enum<java.text.ListFormat$Type>
m valueOf 9 String java.text.ListFormat$Type
m values 9  [java.text.ListFormat$Type
e STANDARD
e OR
e UNIT
#java.text.NumberFormat class 401  java.text.Format
m isStrict 1  boolean
m setStrict 1 boolean void
#java.time.Duration class 11  Object java.time.temporal.TemporalAmount,Comparable<java.time.Duration>,java.io.Serializable
m isPositive 1  boolean
#java.time.Instant class 11  Object java.time.temporal.Temporal,java.time.temporal.TemporalAdjuster,Comparable<java.time.Instant>,java.io.Serializable
m until 1 java.time.Instant java.time.Duration
#java.time.chrono.Chronology interface 401   Comparable<java.time.chrono.Chronology>
m isIsoBased 1001  boolean
#java.time.chrono.IsoChronology class 11  java.time.chrono.AbstractChronology java.io.Serializable
m isIsoBased 1  boolean
#java.time.chrono.JapaneseChronology class 11  java.time.chrono.AbstractChronology java.io.Serializable
m isIsoBased 1  boolean
#java.time.chrono.MinguoChronology class 11  java.time.chrono.AbstractChronology java.io.Serializable
m isIsoBased 1  boolean
#java.time.chrono.ThaiBuddhistChronology class 11  java.time.chrono.AbstractChronology java.io.Serializable
m isIsoBased 1  boolean
#java.time.format.DateTimeFormatter class 11  Object
m ofLocalizedPattern 9 String java.time.format.DateTimeFormatter
#java.time.format.DateTimeFormatterBuilder class 11  Object
m appendLocalized 1 String java.time.format.DateTimeFormatterBuilder
m getLocalizedDateTimePattern 9 String,java.time.chrono.Chronology,java.util.Locale String
#java.util.ArrayList class 1 E java.util.AbstractList<'E> java.util.List<'E>,java.util.RandomAccess,Cloneable,java.io.Serializable
m addFirst 1 'E void
m addLast 1 'E void
m getFirst 1  'E
m getLast 1  'E
m removeFirst 1  'E
m removeLast 1  'E
#java.util.Collections class 1  Object
m newSequencedSetFromMap 9 java.util.SequencedMap<'E,Boolean> java.util.SequencedSet<'E> E
m shuffle 9 java.util.List<?>,java.util.random.RandomGenerator void
m unmodifiableSequencedCollection 9 java.util.SequencedCollection<+'T> java.util.SequencedCollection<'T> T
m unmodifiableSequencedMap 9 java.util.SequencedMap<+'K,+'V> java.util.SequencedMap<'K,'V> K;V
m unmodifiableSequencedSet 9 java.util.SequencedSet<+'T> java.util.SequencedSet<'T> T
#java.util.Currency class 11  Object java.io.Serializable
m availableCurrencies 9  java.util.stream.Stream<java.util.Currency>
#java.util.Deque interface 401 E  java.util.Queue<'E>,java.util.SequencedCollection<'E>
m reversed 1001  java.util.Deque<'E>
#java.util.HashMap class 1 K;V java.util.AbstractMap<'K,'V> java.util.Map<'K,'V>,Cloneable,java.io.Serializable
m newHashMap 9 int java.util.HashMap<'K,'V> K;V
#java.util.HashSet class 1 E java.util.AbstractSet<'E> java.util.Set<'E>,Cloneable,java.io.Serializable
m newHashSet 9 int java.util.HashSet<'T> T
#java.util.LinkedHashMap class 1 K;V java.util.HashMap<'K,'V> java.util.SequencedMap<'K,'V>
m newLinkedHashMap 9 int java.util.LinkedHashMap<'K,'V> K;V
m putFirst 1 'K,'V 'V
m putLast 1 'K,'V 'V
m reversed 1  java.util.SequencedMap<'K,'V>
m sequencedEntrySet 1  java.util.SequencedSet<java.util.Map$Entry<'K,'V>>
m sequencedKeySet 1  java.util.SequencedSet<'K>
m sequencedValues 1  java.util.SequencedCollection<'V>
#java.util.LinkedHashSet class 1 E java.util.HashSet<'E> java.util.SequencedSet<'E>,Cloneable,java.io.Serializable
m addFirst 1 'E void
m addLast 1 'E void
m getFirst 1  'E
m getLast 1  'E
m newLinkedHashSet 9 int java.util.LinkedHashSet<'T> T
m removeFirst 1  'E
m removeLast 1  'E
m reversed 1  java.util.SequencedSet<'E>
#java.util.LinkedList class 1 E java.util.AbstractSequentialList<'E> java.util.List<'E>,java.util.Deque<'E>,Cloneable,java.io.Serializable
m reversed 1  java.util.LinkedList<'E>
#java.util.List interface 401 E  java.util.SequencedCollection<'E>
m addFirst 1001 'E void
m addLast 1001 'E void
m getFirst 1001  'E
m getLast 1001  'E
m removeFirst 1001  'E
m removeLast 1001  'E
m reversed 1001  java.util.List<'E>
#java.util.Locale class 11  Object Cloneable,java.io.Serializable
m availableLocales 9  java.util.stream.Stream<java.util.Locale>
m caseFoldLanguageTag 9 String String
m of 9 String java.util.Locale
m of 9 String,String java.util.Locale
m of 9 String,String,String java.util.Locale
#java.util.NavigableMap interface 401 K;V  java.util.SortedMap<'K,'V>
m reversed 1001  java.util.NavigableMap<'K,'V>
#java.util.NavigableSet interface 401 E  java.util.SortedSet<'E>
m removeFirst 1001  'E
m removeLast 1001  'E
m reversed 1001  java.util.NavigableSet<'E>
#java.util.Objects class 11  Object
m toIdentityString 9 Object String
#java.util.Random class 1  Object java.util.random.RandomGenerator,java.io.Serializable
m from 9 java.util.random.RandomGenerator java.util.Random
#java.util.SequencedCollection interface 401 E  java.util.Collection<'E>
m addFirst 1001 'E void
m addLast 1001 'E void
m getFirst 1001  'E
m getLast 1001  'E
m removeFirst 1001  'E
m removeLast 1001  'E
m reversed 401  java.util.SequencedCollection<'E>
#java.util.SequencedMap interface 401 K;V  java.util.Map<'K,'V>
m firstEntry 1001  java.util.Map$Entry<'K,'V>
m lastEntry 1001  java.util.Map$Entry<'K,'V>
m pollFirstEntry 1001  java.util.Map$Entry<'K,'V>
m pollLastEntry 1001  java.util.Map$Entry<'K,'V>
m putFirst 1001 'K,'V 'V
m putLast 1001 'K,'V 'V
m reversed 401  java.util.SequencedMap<'K,'V>
m sequencedEntrySet 1001  java.util.SequencedSet<java.util.Map$Entry<'K,'V>>
m sequencedKeySet 1001  java.util.SequencedSet<'K>
m sequencedValues 1001  java.util.SequencedCollection<'V>
#java.util.SequencedSet interface 401 E  java.util.SequencedCollection<'E>,java.util.Set<'E>
m reversed 401  java.util.SequencedSet<'E>
#java.util.SortedMap interface 401 K;V  java.util.SequencedMap<'K,'V>
m putFirst 1001 'K,'V 'V
m putLast 1001 'K,'V 'V
m reversed 1001  java.util.SortedMap<'K,'V>
#java.util.SortedSet interface 401 E  java.util.Set<'E>,java.util.SequencedSet<'E>
m addFirst 1001 'E void
m addLast 1001 'E void
m getFirst 1001  'E
m getLast 1001  'E
m removeFirst 1001  'E
m removeLast 1001  'E
m reversed 1001  java.util.SortedSet<'E>
#java.util.TimeZone class 401  Object java.io.Serializable,Cloneable
m availableIDs 9  java.util.stream.Stream<String>
m availableIDs 9 int java.util.stream.Stream<String>
#java.util.TreeMap class 1 K;V java.util.AbstractMap<'K,'V> java.util.NavigableMap<'K,'V>,Cloneable,java.io.Serializable
m putFirst 1 'K,'V 'V
m putLast 1 'K,'V 'V
#java.util.TreeSet class 1 E java.util.AbstractSet<'E> java.util.NavigableSet<'E>,Cloneable,java.io.Serializable
m addFirst 1 'E void
m addLast 1 'E void
#java.util.WeakHashMap class 1 K;V java.util.AbstractMap<'K,'V> java.util.Map<'K,'V>
m newWeakHashMap 9 int java.util.WeakHashMap<'K,'V> K;V
#java.util.concurrent.CompletableFuture class 1 T Object java.util.concurrent.Future<'T>,java.util.concurrent.CompletionStage<'T>
m exceptionNow 1  Throwable
m resultNow 1  'T
m state 1  java.util.concurrent.Future$State
#java.util.concurrent.ConcurrentSkipListMap class 1 K;V java.util.AbstractMap<'K,'V> java.util.concurrent.ConcurrentNavigableMap<'K,'V>,Cloneable,java.io.Serializable
m putFirst 1 'K,'V 'V
m putLast 1 'K,'V 'V
#java.util.concurrent.ConcurrentSkipListSet class 1 E java.util.AbstractSet<'E> java.util.NavigableSet<'E>,Cloneable,java.io.Serializable
m addFirst 1 'E void
m addLast 1 'E void
#java.util.concurrent.CopyOnWriteArrayList class 1 E Object java.util.List<'E>,java.util.RandomAccess,Cloneable,java.io.Serializable
m addFirst 1 'E void
m addLast 1 'E void
m getFirst 1  'E
m getLast 1  'E
m removeFirst 1  'E
m removeLast 1  'E
m reversed 1  java.util.List<'E>
#java.util.concurrent.ExecutorService interface 401   java.util.concurrent.Executor,AutoCloseable
m close 1001  void
#java.util.concurrent.Executors class 1  Object
m newThreadPerTaskExecutor 9 java.util.concurrent.ThreadFactory java.util.concurrent.ExecutorService
m newVirtualThreadPerTaskExecutor 9  java.util.concurrent.ExecutorService
#java.util.concurrent.ForkJoinPool class 1  java.util.concurrent.AbstractExecutorService java.util.concurrent.ScheduledExecutorService
m cancelDelayedTasksOnShutdown 1  void
m close 1  void
m externalSubmit 1 java.util.concurrent.ForkJoinTask<'T> java.util.concurrent.ForkJoinTask<'T> T
m getDelayedTaskCount 1  long
m invokeAllUninterruptibly 1 java.util.Collection<+java.util.concurrent.Callable<'T>> java.util.List<java.util.concurrent.Future<'T>> T
m lazySubmit 1 java.util.concurrent.ForkJoinTask<'T> java.util.concurrent.ForkJoinTask<'T> T
m schedule 1 Runnable,long,java.util.concurrent.TimeUnit java.util.concurrent.ScheduledFuture<?>
m schedule 1 java.util.concurrent.Callable<'V>,long,java.util.concurrent.TimeUnit java.util.concurrent.ScheduledFuture<'V> V
m scheduleAtFixedRate 1 Runnable,long,long,java.util.concurrent.TimeUnit java.util.concurrent.ScheduledFuture<?>
m scheduleWithFixedDelay 1 Runnable,long,long,java.util.concurrent.TimeUnit java.util.concurrent.ScheduledFuture<?>
m setParallelism 1 int int
m submitWithTimeout 1 java.util.concurrent.Callable<'V>,long,java.util.concurrent.TimeUnit,java.util.function.Consumer<-java.util.concurrent.ForkJoinTask<'V>> java.util.concurrent.ForkJoinTask<'V> V
#java.util.concurrent.ForkJoinTask class 401 V Object java.util.concurrent.Future<'V>,java.io.Serializable
m adaptInterruptible 9 Runnable java.util.concurrent.ForkJoinTask<?>
m adaptInterruptible 9 Runnable,'T java.util.concurrent.ForkJoinTask<'T> T
m adaptInterruptible 9 java.util.concurrent.Callable<+'T> java.util.concurrent.ForkJoinTask<'T> T
m exceptionNow 1  Throwable
m quietlyJoin 11 long,java.util.concurrent.TimeUnit boolean  InterruptedException
m quietlyJoinUninterruptibly 11 long,java.util.concurrent.TimeUnit boolean
m resultNow 1  'V
m state 1  java.util.concurrent.Future$State
#java.util.concurrent.ForkJoinWorkerThread class 1  Thread
m <init> 4 ThreadGroup,java.util.concurrent.ForkJoinPool,boolean void
m getQueuedTaskCount 1  int
#java.util.concurrent.Future interface 401 V
c State
m exceptionNow 1001  Throwable
m resultNow 1001  'V
m state 1001  java.util.concurrent.Future$State
#java.util.concurrent.Future$State enum 19  Enum<java.util.concurrent.Future$State>
m valueOf 9 String java.util.concurrent.Future$State
m values 9  [java.util.concurrent.Future$State
e RUNNING
e SUCCESS
e FAILED
e CANCELLED
#java.util.concurrent.FutureTask class 1 V Object java.util.concurrent.RunnableFuture<'V>
m exceptionNow 1  Throwable
m resultNow 1  'V
m state 1  java.util.concurrent.Future$State
#java.util.concurrent.StructureViolationException class 11  RuntimeException
m <init> 1  void
m <init> 1 String void
#java.util.concurrent.StructuredTaskScope interface 401 T;R  AutoCloseable
c Configuration
c FailedException
c Joiner
c Subtask
c TimeoutException
m close 401  void
m fork 401 Runnable java.util.concurrent.StructuredTaskScope$Subtask<'U> U:'T
m fork 401 java.util.concurrent.Callable<+'U> java.util.concurrent.StructuredTaskScope$Subtask<'U> U:'T
m isCancelled 401  boolean
m join 401  'R  InterruptedException
m open 9  java.util.concurrent.StructuredTaskScope<'T,Void> T
m open 9 java.util.concurrent.StructuredTaskScope$Joiner<-'T,+'R> java.util.concurrent.StructuredTaskScope<'T,'R> T;R
m open 9 java.util.concurrent.StructuredTaskScope$Joiner<-'T,+'R>,java.util.function.Function<java.util.concurrent.StructuredTaskScope$Configuration,java.util.concurrent.StructuredTaskScope$Configuration> java.util.concurrent.StructuredTaskScope<'T,'R> T;R
#java.util.concurrent.StructuredTaskScope$Configuration interface 409
m withName 401 String java.util.concurrent.StructuredTaskScope$Configuration
m withThreadFactory 401 java.util.concurrent.ThreadFactory java.util.concurrent.StructuredTaskScope$Configuration
m withTimeout 401 java.time.Duration java.util.concurrent.StructuredTaskScope$Configuration
#java.util.concurrent.StructuredTaskScope$FailedException class 19  RuntimeException
#java.util.concurrent.StructuredTaskScope$Joiner interface 409 T;R
m allSuccessfulOrThrow 9  java.util.concurrent.StructuredTaskScope$Joiner<'T,java.util.stream.Stream<java.util.concurrent.StructuredTaskScope$Subtask<'T>>> T
m allUntil 9 java.util.function.Predicate<java.util.concurrent.StructuredTaskScope$Subtask<+'T>> java.util.concurrent.StructuredTaskScope$Joiner<'T,java.util.stream.Stream<java.util.concurrent.StructuredTaskScope$Subtask<'T>>> T
m anySuccessfulResultOrThrow 9  java.util.concurrent.StructuredTaskScope$Joiner<'T,'T> T
m awaitAll 9  java.util.concurrent.StructuredTaskScope$Joiner<'T,Void> T
m awaitAllSuccessfulOrThrow 9  java.util.concurrent.StructuredTaskScope$Joiner<'T,Void> T
m onComplete 1001 java.util.concurrent.StructuredTaskScope$Subtask<+'T> boolean
m onFork 1001 java.util.concurrent.StructuredTaskScope$Subtask<+'T> boolean
m result 401  'R  Throwable
#java.util.concurrent.StructuredTaskScope$Subtask interface 409 T  java.util.function.Supplier<'T>
c State
m exception 401  Throwable
m get 401  'T
m state 401  java.util.concurrent.StructuredTaskScope$Subtask$State
#java.util.concurrent.StructuredTaskScope$Subtask$State enum 19  Enum<java.util.concurrent.StructuredTaskScope$Subtask$State>
m valueOf 9 String java.util.concurrent.StructuredTaskScope$Subtask$State
m values 9  [java.util.concurrent.StructuredTaskScope$Subtask$State
e UNAVAILABLE
e SUCCESS
e FAILED
#java.util.concurrent.StructuredTaskScope$TimeoutException class 19  RuntimeException
#java.util.random.RandomGenerator interface 401
m equiDoubles 1001 double,double,boolean,boolean java.util.stream.DoubleStream
#java.util.regex.MatchResult interface 401
m end 1001 String int
m group 1001 String String
m hasMatch 1001  boolean
m namedGroups 1001  java.util.Map<String,Integer>
m start 1001 String int
#java.util.regex.Matcher class 11  Object java.util.regex.MatchResult
m hasMatch 1  boolean
m namedGroups 1  java.util.Map<String,Integer>
#java.util.regex.Pattern class 11  Object java.io.Serializable
m namedGroups 1  java.util.Map<String,Integer>
m splitWithDelimiters 1 CharSequence,int [String
#java.util.spi.ToolProvider interface 401
m description 1001  java.util.Optional<String>
#java.util.stream.Gatherer interface 401 T;A;R
c Downstream
c Integrator
m andThen 1001 java.util.stream.Gatherer<-'R,?,+'RR> java.util.stream.Gatherer<'T,?,'RR> RR
m combiner 1001  java.util.function.BinaryOperator<'A>
m defaultCombiner 9  java.util.function.BinaryOperator<'A> A
m defaultFinisher 9  java.util.function.BiConsumer<'A,java.util.stream.Gatherer$Downstream<-'R>> A;R
m defaultInitializer 9  java.util.function.Supplier<'A> A
m finisher 1001  java.util.function.BiConsumer<'A,java.util.stream.Gatherer$Downstream<-'R>>
m initializer 1001  java.util.function.Supplier<'A>
m integrator 401  java.util.stream.Gatherer$Integrator<'A,'T,'R>
m of 9 java.util.function.Supplier<'A>,java.util.stream.Gatherer$Integrator<'A,'T,'R>,java.util.function.BinaryOperator<'A>,java.util.function.BiConsumer<'A,java.util.stream.Gatherer$Downstream<-'R>> java.util.stream.Gatherer<'T,'A,'R> T;A;R
m of 9 java.util.stream.Gatherer$Integrator<Void,'T,'R> java.util.stream.Gatherer<'T,Void,'R> T;R
m of 9 java.util.stream.Gatherer$Integrator<Void,'T,'R>,java.util.function.BiConsumer<Void,java.util.stream.Gatherer$Downstream<-'R>> java.util.stream.Gatherer<'T,Void,'R> T;R
m ofSequential 9 java.util.function.Supplier<'A>,java.util.stream.Gatherer$Integrator<'A,'T,'R> java.util.stream.Gatherer<'T,'A,'R> T;A;R
m ofSequential 9 java.util.function.Supplier<'A>,java.util.stream.Gatherer$Integrator<'A,'T,'R>,java.util.function.BiConsumer<'A,java.util.stream.Gatherer$Downstream<-'R>> java.util.stream.Gatherer<'T,'A,'R> T;A;R
m ofSequential 9 java.util.stream.Gatherer$Integrator<Void,'T,'R> java.util.stream.Gatherer<'T,Void,'R> T;R
m ofSequential 9 java.util.stream.Gatherer$Integrator<Void,'T,'R>,java.util.function.BiConsumer<Void,java.util.stream.Gatherer$Downstream<-'R>> java.util.stream.Gatherer<'T,Void,'R> T;R
#java.util.stream.Gatherer$Downstream interface 409 T
m isRejecting 1001  boolean
m push 401 'T boolean
#java.util.stream.Gatherer$Integrator interface 409 A;T;R
c Greedy
m integrate 401 'A,'T,java.util.stream.Gatherer$Downstream<-'R> boolean
m of 9 java.util.stream.Gatherer$Integrator<'A,'T,'R> java.util.stream.Gatherer$Integrator<'A,'T,'R> A;T;R
m ofGreedy 9 java.util.stream.Gatherer$Integrator$Greedy<'A,'T,'R> java.util.stream.Gatherer$Integrator$Greedy<'A,'T,'R> A;T;R
#java.util.stream.Gatherer$Integrator$Greedy interface 409 A;T;R  java.util.stream.Gatherer$Integrator<'A,'T,'R>
#java.util.stream.Gatherers class 11  Object
m fold 9 java.util.function.Supplier<'R>,java.util.function.BiFunction<-'R,-'T,+'R> java.util.stream.Gatherer<'T,?,'R> T;R
m mapConcurrent 9 int,java.util.function.Function<-'T,+'R> java.util.stream.Gatherer<'T,?,'R> T;R
m scan 9 java.util.function.Supplier<'R>,java.util.function.BiFunction<-'R,-'T,+'R> java.util.stream.Gatherer<'T,?,'R> T;R
m windowFixed 9 int java.util.stream.Gatherer<'TR,?,java.util.List<'TR>> TR
m windowSliding 9 int java.util.stream.Gatherer<'TR,?,java.util.List<'TR>> TR
#java.util.stream.Stream interface 401 T  java.util.stream.BaseStream<'T,java.util.stream.Stream<'T>>
m gather 1001 java.util.stream.Gatherer<-'T,?,'R> java.util.stream.Stream<'R> R
#java.util.zip.Deflater class 1  Object AutoCloseable
m close 1  void
#java.util.zip.Inflater class 1  Object AutoCloseable
m close 1  void
#javax.crypto.EncryptedPrivateKeyInfo class 1  Object java.security.DEREncodable
m encryptKey 9 java.security.PrivateKey,[char javax.crypto.EncryptedPrivateKeyInfo
m encryptKey 9 java.security.PrivateKey,[char,String,java.security.spec.AlgorithmParameterSpec,java.security.Provider javax.crypto.EncryptedPrivateKeyInfo
m encryptKey 9 java.security.PrivateKey,java.security.Key,String,java.security.spec.AlgorithmParameterSpec,java.security.Provider,java.security.SecureRandom javax.crypto.EncryptedPrivateKeyInfo
m getKey 1 [char java.security.PrivateKey  java.security.GeneralSecurityException
m getKey 1 java.security.Key,java.security.Provider java.security.PrivateKey  java.security.GeneralSecurityException
#javax.crypto.KDF class 11  Object
m deriveData 1 java.security.spec.AlgorithmParameterSpec [byte  java.security.InvalidAlgorithmParameterException
m deriveKey 1 String,java.security.spec.AlgorithmParameterSpec javax.crypto.SecretKey  java.security.InvalidAlgorithmParameterException,java.security.NoSuchAlgorithmException
m getAlgorithm 1  String
m getInstance 9 String javax.crypto.KDF  java.security.NoSuchAlgorithmException
m getInstance 9 String,String javax.crypto.KDF  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException
m getInstance 9 String,java.security.Provider javax.crypto.KDF  java.security.NoSuchAlgorithmException
m getInstance 9 String,javax.crypto.KDFParameters javax.crypto.KDF  java.security.NoSuchAlgorithmException,java.security.InvalidAlgorithmParameterException
m getInstance 9 String,javax.crypto.KDFParameters,String javax.crypto.KDF  java.security.NoSuchAlgorithmException,java.security.NoSuchProviderException,java.security.InvalidAlgorithmParameterException
m getInstance 9 String,javax.crypto.KDFParameters,java.security.Provider javax.crypto.KDF  java.security.NoSuchAlgorithmException,java.security.InvalidAlgorithmParameterException
m getParameters 1  javax.crypto.KDFParameters
m getProviderName 1  String
#javax.crypto.KDFParameters interface 401
#javax.crypto.KDFSpi class 401  Object
m <init> 4 javax.crypto.KDFParameters void  java.security.InvalidAlgorithmParameterException
m engineDeriveData 404 java.security.spec.AlgorithmParameterSpec [byte  java.security.InvalidAlgorithmParameterException
m engineDeriveKey 404 String,java.security.spec.AlgorithmParameterSpec javax.crypto.SecretKey  java.security.InvalidAlgorithmParameterException,java.security.NoSuchAlgorithmException
m engineGetParameters 404  javax.crypto.KDFParameters
#javax.crypto.spec.HKDFParameterSpec interface 401   java.security.spec.AlgorithmParameterSpec
c Builder
c Expand
c Extract
c ExtractThenExpand
m expandOnly 9 javax.crypto.SecretKey,[byte,int javax.crypto.spec.HKDFParameterSpec$Expand
m ofExtract 9  javax.crypto.spec.HKDFParameterSpec$Builder
#javax.crypto.spec.HKDFParameterSpec$Builder class 19  Object
m addIKM 1 [byte javax.crypto.spec.HKDFParameterSpec$Builder
m addIKM 1 javax.crypto.SecretKey javax.crypto.spec.HKDFParameterSpec$Builder
m addSalt 1 [byte javax.crypto.spec.HKDFParameterSpec$Builder
m addSalt 1 javax.crypto.SecretKey javax.crypto.spec.HKDFParameterSpec$Builder
m extractOnly 1  javax.crypto.spec.HKDFParameterSpec$Extract
m thenExpand 1 [byte,int javax.crypto.spec.HKDFParameterSpec$ExtractThenExpand
#javax.crypto.spec.HKDFParameterSpec$Expand class 19  Object javax.crypto.spec.HKDFParameterSpec
m info 1  [byte
m length 1  int
m prk 1  javax.crypto.SecretKey
#javax.crypto.spec.HKDFParameterSpec$Extract class 19  Object javax.crypto.spec.HKDFParameterSpec
m ikms 1  java.util.List<javax.crypto.SecretKey>
m salts 1  java.util.List<javax.crypto.SecretKey>
#javax.crypto.spec.HKDFParameterSpec$ExtractThenExpand class 19  Object javax.crypto.spec.HKDFParameterSpec
m ikms 1  java.util.List<javax.crypto.SecretKey>
m info 1  [byte
m length 1  int
m salts 1  java.util.List<javax.crypto.SecretKey>
#javax.net.ssl.ExtendedSSLSession class 401  Object javax.net.ssl.SSLSession
m exportKeyingMaterialData 1 String,[byte,int [byte  javax.net.ssl.SSLKeyException
m exportKeyingMaterialKey 1 String,String,[byte,int javax.crypto.SecretKey  javax.net.ssl.SSLKeyException
#javax.net.ssl.SSLHandshakeException class 1  javax.net.ssl.SSLException
m <init> 1 String,Throwable void
#javax.net.ssl.SSLKeyException class 1  javax.net.ssl.SSLException
m <init> 1 String,Throwable void
#javax.net.ssl.SSLParameters class 1  Object
m getNamedGroups 1  [String
m getSignatureSchemes 1  [String
m setNamedGroups 1 [String void
m setSignatureSchemes 1 [String void
#javax.net.ssl.SSLPeerUnverifiedException class 1  javax.net.ssl.SSLException
m <init> 1 String,Throwable void
#javax.net.ssl.SSLProtocolException class 1  javax.net.ssl.SSLException
m <init> 1 String,Throwable void
#javax.security.auth.Subject class 11  Object java.io.Serializable
m callAs 9 javax.security.auth.Subject,java.util.concurrent.Callable<'T> 'T T java.util.concurrent.CompletionException
m current 9  javax.security.auth.Subject
`;
