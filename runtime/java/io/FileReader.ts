import { type Charset, charsetOf } from "../nio/charset/Charset";
import type { File } from "./File";
import type { FileDescriptor } from "./FileDescriptor";
import { FileInputStream } from "./FileInputStream";
import { InputStreamReader } from "./InputStreamReader";

/** Reads a text file, by default as UTF-8. */
export class FileReader extends InputStreamReader {
  protected static override readonly "~name": string = "java.io.FileReader";

  constructor(name: string | null);
  constructor(name: string | null, charset: Charset | null);
  constructor(file: File | null);
  constructor(file: File | null, charset: Charset | null);
  constructor(descriptor: FileDescriptor | null);
  constructor(source: string | File | FileDescriptor | null, charset?: Charset | null) {
    super(new FileInputStream(source as File), charsetOf(charset));
  }
}
