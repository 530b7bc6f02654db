import { type Charset, charsetOf } from "../nio/charset/Charset";
import type { File } from "./File";
import type { FileDescriptor } from "./FileDescriptor";
import { FileOutputStream } from "./FileOutputStream";
import { OutputStreamWriter } from "./OutputStreamWriter";

/** Writes a text file, by default as UTF-8. */
export class FileWriter extends OutputStreamWriter {
  protected static override readonly "~name": string = "java.io.FileWriter";

  constructor(name: string | null);
  constructor(name: string | null, append: boolean);
  constructor(name: string | null, charset: Charset | null);
  constructor(name: string | null, charset: Charset | null, append: boolean);
  constructor(file: File | null);
  constructor(file: File | null, append: boolean);
  constructor(file: File | null, charset: Charset | null);
  constructor(file: File | null, charset: Charset | null, append: boolean);
  constructor(descriptor: FileDescriptor | null);
  constructor(
    target: string | File | FileDescriptor | null,
    option?: Charset | boolean | null,
    append = option === true,
  ) {
    super(new FileOutputStream(target as File, append), charsetOf(typeof option === "boolean" ? undefined : option));
  }
}
