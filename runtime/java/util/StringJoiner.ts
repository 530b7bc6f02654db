import type { int } from "../../primitives";
import { type CharSequence, textOf } from "../lang/CharSequence";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { NullPointerException } from "../lang/Throwable";

function required(text: CharSequence | null, role: string): string {
  if (text === null) throw new NullPointerException(`The ${role} must not be null`);
  return textOf(text);
}

/** Builds a text from parts, with a delimiter between them and a prefix and suffix around. */
export class StringJoiner extends JavaObject {
  protected static override readonly "~name": string = "java.util.StringJoiner";

  readonly #prefix: string;
  readonly #delimiter: string;
  readonly #suffix: string;
  #emptyValue: string;
  #joined: string | undefined;

  constructor(delimiter: CharSequence | null);
  constructor(delimiter: CharSequence | null, prefix: CharSequence | null, suffix: CharSequence | null);
  constructor(delimiter: CharSequence | null, prefix: CharSequence | null = "", suffix: CharSequence | null = "") {
    super();
    this.#prefix = required(prefix, "prefix");
    this.#delimiter = required(delimiter, "delimiter");
    this.#suffix = required(suffix, "suffix");
    this.#emptyValue = this.#prefix + this.#suffix;
  }

  /** Sets the whole text for as long as no part has been added. */
  setEmptyValue(text: CharSequence | null): StringJoiner {
    this.#emptyValue = required(text, "empty value");
    return this;
  }

  add(part: CharSequence | null): StringJoiner {
    const text = textOf(part ?? "null");
    this.#joined = this.#joined === undefined ? text : this.#joined + this.#delimiter + text;
    return this;
  }

  /** Adds the other's parts as one, with its delimiter but without its prefix and suffix. */
  merge(other: StringJoiner | null): StringJoiner {
    const joined = nonNull(other).#joined;
    return joined === undefined ? this : this.add(joined);
  }

  length(): int {
    return this.toString().length;
  }

  override toString(): string {
    return this.#joined === undefined ? this.#emptyValue : this.#prefix + this.#joined + this.#suffix;
  }
}
