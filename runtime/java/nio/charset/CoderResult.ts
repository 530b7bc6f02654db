import type { int } from "../../../primitives";
import { UnsupportedOperationException } from "../../lang/exceptions";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException } from "../../lang/Throwable";
import { BufferOverflowException, BufferUnderflowException } from "../exceptions";
import { MalformedInputException, UnmappableCharacterException } from "./codingExceptions";

type Kind = "UNDERFLOW" | "OVERFLOW" | "MALFORMED" | "UNMAPPABLE";

const errors = /* @__PURE__ */ new Map<string, CoderResult>();

/** Why a coder stopped. Equal results are one object. */
export class CoderResult extends JavaObject {
  protected static override readonly "~name": string = "java.nio.charset.CoderResult";

  static readonly UNDERFLOW: CoderResult = /* @__PURE__ */ new CoderResult("UNDERFLOW", 0);
  static readonly OVERFLOW: CoderResult = /* @__PURE__ */ new CoderResult("OVERFLOW", 0);

  private constructor(
    private readonly kind: Kind,
    private readonly inputLength: int,
  ) {
    super();
  }

  static malformedForLength(length: int): CoderResult {
    return CoderResult.error("MALFORMED", length);
  }

  static unmappableForLength(length: int): CoderResult {
    return CoderResult.error("UNMAPPABLE", length);
  }

  private static error(kind: Kind, length: int): CoderResult {
    if (length <= 0) throw new IllegalArgumentException("Non-positive length");
    const key = kind + length;
    if (!errors.has(key)) errors.set(key, new CoderResult(kind, length));
    return errors.get(key)!;
  }

  isUnderflow(): boolean {
    return this.kind === "UNDERFLOW";
  }

  isOverflow(): boolean {
    return this.kind === "OVERFLOW";
  }

  isError(): boolean {
    return this.inputLength > 0;
  }

  isMalformed(): boolean {
    return this.kind === "MALFORMED";
  }

  isUnmappable(): boolean {
    return this.kind === "UNMAPPABLE";
  }

  length(): int {
    if (!this.isError()) throw new UnsupportedOperationException();
    return this.inputLength;
  }

  throwException(): void {
    if (this.isMalformed()) throw new MalformedInputException(this.inputLength);
    if (this.isUnmappable()) throw new UnmappableCharacterException(this.inputLength);
    throw this.isOverflow() ? new BufferOverflowException() : new BufferUnderflowException();
  }

  override toString(): string {
    return this.isError() ? `${this.kind}[${this.inputLength}]` : this.kind;
  }
}
