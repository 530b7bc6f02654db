import type { int, Reference } from "../../primitives";
import { JavaObject } from "./Object";
import { hashCode } from "./strings/equality";
import { NullPointerException } from "./Throwable";

/** One frame of a stack trace. Those of the engine are its own text, so the accessors take the frame first. */
export interface StackTraceElement {
  toString(): string;
}

const NATIVE = -2;
/** V8's `Type.method [as alias] (file:line:column)`, where all but the place may be missing. */
const V8_FRAME = /^(?:async )?(new )?(?:(?:(\S*)\.)?(\S+)(?: \[as .*\])? \()?(.*?)(?::(\d+)(?::\d+)?)?\)?$/;

class Frame extends JavaObject {
  protected static override readonly "~name": string = "java.lang.StackTraceElement";
  protected static readonly "~serializable": boolean = true;

  readonly #className: string;
  readonly #methodName: string;
  readonly #fileName: string | null;
  readonly #line: int;

  constructor(className: string | null, methodName: string | null, fileName: string | null, line: int) {
    super();
    if (className === null) throw new NullPointerException("Declaring class is null");
    if (methodName === null) throw new NullPointerException("Method name is null");
    this.#className = className;
    this.#methodName = methodName;
    this.#fileName = fileName;
    this.#line = line;
  }

  static #of(frame: StackTraceElement | null): Frame {
    if (frame instanceof Frame) return frame;
    const [, isNew, type = "", name = "<anonymous>", path, line = -1] = V8_FRAME.exec(frame!.toString())!;
    return new Frame(isNew ? name : type, isNew ? "<init>" : name, path.replace(/.*[/\\]/, ""), +line);
  }

  /** Converted code keeps frames in arrays and tests their class, so it takes the engine's as instances. */
  static ofAll(frames: StackTraceElement[] | null): StackTraceElement[] | null {
    return frames?.some((one) => typeof one === "string") ? frames.map(Frame.#of) : frames;
  }

  static getClassName(frame: StackTraceElement | null): string {
    return Frame.#of(frame).#className;
  }

  static getMethodName(frame: StackTraceElement | null): string {
    return Frame.#of(frame).#methodName;
  }

  static getFileName(frame: StackTraceElement | null): string | null {
    return Frame.#of(frame).#fileName;
  }

  static getLineNumber(frame: StackTraceElement | null): int {
    return Frame.#of(frame).#line;
  }

  static isNativeMethod(frame: StackTraceElement | null): boolean {
    return Frame.#of(frame).#line === NATIVE;
  }

  override equals(other: Reference | null): boolean {
    return (
      other instanceof Frame &&
      other.#className === this.#className &&
      other.#methodName === this.#methodName &&
      other.#fileName === this.#fileName &&
      other.#line === this.#line
    );
  }

  override hashCode(): int {
    const parts = [
      hashCode(this.#className),
      hashCode(this.#methodName),
      0,
      0,
      0,
      hashCode(this.#fileName ?? ""),
      this.#line,
    ];
    return parts.reduce((hash, part) => (Math.imul(hash, 31) + part) | 0);
  }

  override toString(): string {
    const source =
      this.#fileName === null ? "Unknown Source" : this.#fileName + (this.#line >= 0 ? `:${this.#line}` : "");
    return `${this.#className}.${this.#methodName}(${this.#line === NATIVE ? "Native Method" : source})`;
  }
}

export const StackTraceElement: typeof Frame = Frame;
