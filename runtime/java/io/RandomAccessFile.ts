import { adaptSubclass, declareEntries } from "../../conversion/entries";
import { bitsToDouble } from "../../numbers/floatBits";
import type { byte, char, double, float, int, long, short } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { IllegalArgumentException } from "../lang/Throwable";
import { FileChannel } from "../nio/channels/FileChannel";
import { readByteLine, readExactly } from "./bigEndian";
import { checkRangeBriefly } from "./bounds";
import { Closeable } from "./Closeable";
import { DataInput } from "./DataInput";
import { DataInputStream } from "./DataInputStream";
import { DataOutput } from "./DataOutput";
import { DataOutputStream } from "./DataOutputStream";
import { IOException } from "./exceptions";
import type { File } from "./File";
import { descriptorOf, type FileDescriptor } from "./FileDescriptor";
import { FileInputStream } from "./FileInputStream";
import { FileOutputStream } from "./FileOutputStream";
import type { OpenFile } from "./host/OpenFile";
import { readModifiedUtf8 } from "./modifiedUtf8";

export interface RandomAccessFile {
  /** @entry */
  readFully(bytes: Int8Array | null): void;
  readFully(bytes: Int8Array | null, offset: int, count: int): void;
  /** @entry */
  write(value: int): void;
  write(bytes: Int8Array | null): void;
  write(bytes: Int8Array | null, offset: int, count: int): void;
}

/** Reads and writes anywhere in a file, on Node.js. */
export class RandomAccessFile extends JavaObject implements DataInput, DataOutput, Closeable {
  protected static override readonly "~name": string = "java.io.RandomAccessFile";
  static {
    declareEntries(this, { read: ["readOne", "readInto", "readRange"] });
    DataInput.mark(this);
    DataOutput.mark(this);
    Closeable.mark(this);
  }

  readonly #file: OpenFile;
  readonly #input: FileInputStream;
  readonly #reader: DataInputStream;
  readonly #writer: DataOutputStream;
  readonly #isWritable: boolean;
  #channel: FileChannel | undefined;

  constructor(name: string | null, mode: string | null);
  constructor(file: File | null, mode: string | null);
  constructor(source: string | File | null, mode: string | null) {
    super();
    adaptSubclass(new.target);
    if (!/^(r|rw[sd]?)$/.test(nonNull(mode))) {
      throw new IllegalArgumentException(`Illegal mode "${mode}" must be one of "r", "rw", "rws", or "rwd"`);
    }
    const descriptor = descriptorOf(source, (flags) =>
      mode === "r" ? flags.O_RDONLY : flags.O_RDWR | flags.O_CREAT | (mode === "rw" ? 0 : flags.O_SYNC),
    );
    this.#file = descriptor["~file"];
    this.#isWritable = mode !== "r";
    this.#input = new FileInputStream(descriptor);
    this.#reader = new DataInputStream(this.#input);
    this.#writer = new DataOutputStream(new FileOutputStream(descriptor));
  }

  getChannel(): FileChannel {
    return (this.#channel ??= new FileChannel(this.#file, this.#isWritable ? "both" : "read"));
  }

  getFD(): FileDescriptor {
    return this.#input.getFD();
  }

  getFilePointer(): long {
    return this.#file.use(() => BigInt(this.#file.position));
  }

  seek(position: long): void {
    if (position < 0n) throw new IOException("Negative seek offset");
    this.#file.use(() => (this.#file.position = Number(position)));
  }

  length(): long {
    return BigInt(this.#file.size());
  }

  setLength(length: long): void {
    this.#file.use((fs, fd) => {
      if (length < 0n) throw new IOException("Invalid argument");
      fs.ftruncateSync(fd, Number(length));
    });
    this.#file.position = Math.min(this.#file.position, Number(length));
  }

  close(): void {
    this.#file.close();
  }

  skipBytes(count: int): int {
    if (count <= 0) return 0;
    return this.#file.skip(Math.min(count, this.#file.size() - this.#file.position));
  }

  /** @entry */
  read(): int;
  read(bytes: Int8Array | null): int;
  read(bytes: Int8Array | null, offset: int, count: int): int;
  read(bytes?: Int8Array | null, offset?: int, count?: int): int {
    if (bytes === undefined) return this.readOne();
    return offset === undefined ? this.readInto(bytes) : this.readRange(bytes, offset, count!);
  }

  /** @javaName read */
  readOne(): int {
    return this.#input.readOne();
  }

  /** @javaName read */
  readInto(bytes: Int8Array | null): int {
    return this.#input.readInto(bytes);
  }

  /** @javaName read */
  readRange(bytes: Int8Array | null, offset: int, count: int): int {
    return this.#input.readRange(bytes, offset, count);
  }

  /** @javaName readFully */
  readFullyInto(bytes: Int8Array | null): void {
    this.readFullyRange(bytes, 0, nonNull(bytes).length);
  }

  /** @javaName readFully */
  readFullyRange(bytes: Int8Array | null, offset: int, count: int): void {
    checkRangeBriefly(offset, count, nonNull(bytes).length);
    readExactly(this, bytes, offset, count);
  }

  readLine(): string | null {
    return readByteLine(this, () => this.#file.position--);
  }

  readLong(): long {
    return (BigInt(this.readInt()) << 32n) | BigInt(this.readInt() >>> 0);
  }

  readDouble(): double {
    return bitsToDouble(this.readLong());
  }

  readUTF(): string {
    return readModifiedUtf8(this);
  }

  readBoolean(): boolean {
    return this.#reader.readBoolean();
  }

  readByte(): byte {
    return this.#reader.readByte();
  }

  readUnsignedByte(): int {
    return this.#reader.readUnsignedByte();
  }

  readShort(): short {
    return this.#reader.readShort();
  }

  readUnsignedShort(): int {
    return this.#reader.readUnsignedShort();
  }

  readChar(): char {
    return this.#reader.readChar();
  }

  readInt(): int {
    return this.#reader.readInt();
  }

  readFloat(): float {
    return this.#reader.readFloat();
  }

  /** @javaName write */
  writeOne(value: int): void {
    this.#writer.writeOne(value);
  }

  /** @javaName write */
  writeAll(bytes: Int8Array | null): void {
    this.#writer.writeAll(bytes);
  }

  /** @javaName write */
  writeRange(bytes: Int8Array | null, offset: int, count: int): void {
    this.#writer.writeRange(bytes, offset, count);
  }

  writeBoolean(value: boolean): void {
    this.#writer.writeBoolean(value);
  }

  writeByte(value: int): void {
    this.#writer.writeByte(value);
  }

  writeShort(value: int): void {
    this.#writer.writeShort(value);
  }

  writeChar(value: int): void {
    this.#writer.writeChar(value);
  }

  writeInt(value: int): void {
    this.#writer.writeInt(value);
  }

  writeLong(value: long): void {
    this.#writer.writeLong(value);
  }

  writeFloat(value: float): void {
    this.#writer.writeFloat(value);
  }

  writeDouble(value: double): void {
    this.#writer.writeDouble(value);
  }

  writeBytes(value: string | null): void {
    this.#writer.writeBytes(value);
  }

  writeChars(value: string | null): void {
    this.#writer.writeChars(value);
  }

  writeUTF(value: string | null): void {
    this.#writer.writeUTF(value);
  }
}
