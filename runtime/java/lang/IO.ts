// `java.lang.IO`, as a module so that a program that only prints holds no reader.
import type { Reference } from "../../primitives";
import { BufferedReader } from "../io/BufferedReader";
import { IOException } from "../io/exceptions";
import { InputStreamReader } from "../io/InputStreamReader";
import { IOError } from "../io/streamExceptions";
import * as streams from "./standardStreams";
import { stringOf } from "./stringOf";

let lines: BufferedReader | undefined;

/** Prints a value on `System.out`, and flushes. */
export function print(value: Reference | null): void {
  streams.out.print(stringOf(value));
  streams.out.flush();
}

export function println(): void;
export function println(value: Reference | null): void;
export function println(value: Reference | null = ""): void {
  streams.out.println(stringOf(value));
}

/** The next line of `System.in`, as that was at the first call; null at the end. */
export function readln(): string;
export function readln(prompt: string | null): string;
export function readln(prompt?: string | null): string | null {
  if (prompt !== undefined) print(prompt);
  try {
    return (lines ??= new BufferedReader(new InputStreamReader(streams.in))).readLine();
  } catch (thrown) {
    throw thrown instanceof IOException ? new IOError(thrown) : thrown;
  }
}
