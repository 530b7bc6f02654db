import { caught } from "../../../caught";
import type { float, int } from "../../../primitives";
import { JavaObject } from "../../lang/Object";
import { IllegalArgumentException, IllegalStateException, RuntimeException } from "../../lang/Throwable";
import type { Buffer } from "../Buffer";
import type { Charset } from "./Charset";
import { CoderResult } from "./CoderResult";
import { CodingErrorAction } from "./CodingErrorAction";
import { CoderMalfunctionError } from "./codingExceptions";

type State = "RESET" | "CODING" | "CODING_END" | "FLUSHED";

function checkAction(action: CodingErrorAction | null): CodingErrorAction {
  if (!action) throw new IllegalArgumentException("Null action");
  return action;
}

export function checkReplacement<R extends { length: number }>(replacement: R | null, longest: float): R {
  if (replacement === null) throw new IllegalArgumentException("Null replacement");
  if (replacement.length === 0) throw new IllegalArgumentException("Empty replacement");
  if (replacement.length > longest) throw new IllegalArgumentException("Replacement too long");
  return replacement;
}

export function checkRates(average: float, most: float, unit: string): void {
  if (!(average > 0)) throw new IllegalArgumentException(`Non-positive average${unit}`);
  if (!(most > 0)) throw new IllegalArgumentException(`Non-positive max${unit}`);
  if (average > most) throw new IllegalArgumentException(`average${unit} exceeds max${unit}`);
}

export function replacing<C extends Coder<Buffer, Buffer>>(coder: C): C {
  return coder.onMalformedInput(CodingErrorAction.REPLACE).onUnmappableCharacter(CodingErrorAction.REPLACE);
}

/** What encoders and decoders have in common: the order of their calls, and what becomes of faulty input. */
export abstract class Coder<In extends Buffer, Out extends Buffer> extends JavaObject {
  readonly #charset: Charset;
  #state: State = "RESET";
  #onMalformed = CodingErrorAction.REPORT;
  #onUnmappable = CodingErrorAction.REPORT;

  protected constructor(charset: Charset) {
    super();
    this.#charset = charset;
  }

  protected abstract "~loop"(input: In, output: Out): CoderResult;
  /** False if the replacement does not fit. */
  protected abstract "~replace"(output: Out): boolean;
  /** A buffer of this capacity, which holds what was written to the last one. */
  protected abstract "~allocate"(capacity: int, last?: Out): Out;

  charset(): Charset {
    return this.#charset;
  }

  malformedInputAction(): CodingErrorAction {
    return this.#onMalformed;
  }

  onMalformedInput(action: CodingErrorAction | null): this {
    this.implOnMalformedInput((this.#onMalformed = checkAction(action)));
    return this;
  }

  unmappableCharacterAction(): CodingErrorAction {
    return this.#onUnmappable;
  }

  onUnmappableCharacter(action: CodingErrorAction | null): this {
    this.implOnUnmappableCharacter((this.#onUnmappable = checkAction(action)));
    return this;
  }

  flush(output: Out | null): CoderResult {
    if (this.#state === "FLUSHED") return CoderResult.UNDERFLOW;
    this.#expect(this.#state === "CODING_END", "FLUSHED");
    const result = this.implFlush(output!);
    if (result.isUnderflow()) this.#state = "FLUSHED";
    return result;
  }

  reset(): this {
    this.implReset();
    this.#state = "RESET";
    return this;
  }

  protected implOnMalformedInput(_action: CodingErrorAction): void {}

  protected implOnUnmappableCharacter(_action: CodingErrorAction): void {}

  protected implFlush(_output: Out): CoderResult {
    return CoderResult.UNDERFLOW;
  }

  protected implReset(): void {}

  #expect(isAllowed: boolean, next: State): void {
    if (!isAllowed) throw new IllegalStateException(`Current state = ${this.#state}, new state = ${next}`);
  }

  /** Refuses to start on other input in the midst of some. */
  protected "~expectIdle"(): void {
    if (this.#state === "FLUSHED") this.reset();
    this.#expect(this.#state === "RESET", "CODING");
  }

  protected "~convert"(input: In, output: Out, isEnd: boolean): CoderResult {
    const next = isEnd ? "CODING_END" : "CODING";
    this.#expect(this.#state === "RESET" || this.#state === "CODING" || this.#state === next, next);
    this.#state = next;
    for (;;) {
      let result = this.#guardedLoop(input, output);
      if (result.isUnderflow() && isEnd && input.hasRemaining())
        result = CoderResult.malformedForLength(input.remaining());
      const action = result.isMalformed() ? this.#onMalformed : this.#onUnmappable;
      if (!result.isError() || action === CodingErrorAction.REPORT) return result;
      if (action === CodingErrorAction.REPLACE && !this["~replace"](output)) return CoderResult.OVERFLOW;
      input.position(input.position() + result.length());
    }
  }

  #guardedLoop(input: In, output: Out): CoderResult {
    try {
      return this["~loop"](input, output);
    } catch (thrown) {
      const cause = caught(thrown);
      throw cause instanceof RuntimeException ? new CoderMalfunctionError(cause) : thrown;
    }
  }

  /** The capacity of the result shows through `array()`, so it grows as the JVM's was seen to. */
  protected "~convertAll"(input: In, rate: float): Out {
    let output = this["~allocate"](Math.trunc(Math.fround(Math.fround(input.remaining()) * rate)));
    if (!input.hasRemaining()) return output;
    this.reset();
    for (;;) {
      let result = input.hasRemaining() ? this["~convert"](input, output, true) : CoderResult.UNDERFLOW;
      if (result.isUnderflow()) result = this.flush(output);
      if (result.isUnderflow()) return output.flip();
      if (result.isError()) result.throwException();
      output = this["~allocate"](2 * output.capacity() + 1, output);
    }
  }
}
