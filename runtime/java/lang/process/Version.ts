import type { int, Reference } from "../../../primitives";
import type { List } from "../../util/Collection";
import { immutableList } from "../../util/immutable/ImmutableList";
import { Optional } from "../../util/Optional";
import type { Comparable } from "../Comparable";
import { comparand } from "../comparand";
import { NumberFormatException } from "../exceptions";
import { Integer } from "../Integer";
import { nonNull } from "../nonNull";
import { JavaObject } from "../Object";
import { compareTo, hashCode } from "../strings/equality";
import { IllegalArgumentException } from "../Throwable";

const FORM = /^([1-9]\d*(?:(?:\.0)*\.[1-9]\d*)*)(?:-([a-zA-Z\d]+))?(?:(\+)(0|[1-9]\d*)?)?(?:-([-a-zA-Z\d.]+))?$/;

/** Orders two optional parts. One that is absent comes first. */
function compareParts<T>(a: T | undefined, b: T | undefined, compare: (a: T, b: T) => int): int {
  return a === undefined || b === undefined ? Number(a !== undefined) - Number(b !== undefined) : compare(a, b);
}

/** Numbers go by their value, and before words. */
function comparePre(a: string, b: string): int {
  const [isNumber, isOtherNumber] = [a, b].map((text) => /^\d+$/.test(text));
  if (isNumber !== isOtherNumber) return isNumber ? -1 : 1;
  return isNumber ? Math.sign(Number(BigInt(a) - BigInt(b))) : compareTo(a, b);
}

/** A version of Java, such as `17.0.2-ea+8`. */
export class Version extends JavaObject implements Comparable<Version> {
  protected static override readonly "~name": string = "java.lang.Runtime$Version";

  readonly #numbers: readonly int[];
  readonly #pre: string | undefined;
  readonly #build: int | undefined;
  readonly #optional: string | undefined;

  private constructor(text: string) {
    super();
    if (text === "") throw new NumberFormatException('For input string: ""');
    const match = FORM.exec(text);
    if (!match) throw new IllegalArgumentException(`Invalid version string: '${text}'`);
    const [, numbers, pre, plus, build, optional] = match;
    this.#numbers = numbers.split(".").map((number) => Integer.parseInt(number));
    [this.#pre, this.#build, this.#optional] = [pre, build ? Integer.parseInt(build) : undefined, optional];
    if (build) return;
    if (plus && pre && optional)
      throw new IllegalArgumentException(`'+' found with pre-release and optional components:'${text}'`);
    if (plus && !optional)
      throw new IllegalArgumentException(`'+' found with neither build or optional components: '${text}'`);
    if (!plus && optional && !pre)
      throw new IllegalArgumentException(
        `optional component must be preceded by a pre-release component or '+': '${text}'`,
      );
  }

  static parse(text: string | null): Version {
    return new Version(nonNull(text));
  }

  feature(): int {
    return this.#numbers[0];
  }

  interim(): int {
    return this.#numbers[1] ?? 0;
  }

  update(): int {
    return this.#numbers[2] ?? 0;
  }

  patch(): int {
    return this.#numbers[3] ?? 0;
  }

  major(): int {
    return this.feature();
  }

  minor(): int {
    return this.interim();
  }

  security(): int {
    return this.update();
  }

  version(): List<Integer> {
    return immutableList(this.#numbers.map((number) => Integer.valueOf(number)));
  }

  pre(): Optional<string> {
    return Optional.ofNullable(this.#pre ?? null);
  }

  build(): Optional<Integer> {
    return Optional.ofNullable(this.#build === undefined ? null : Integer.valueOf(this.#build));
  }

  optional(): Optional<string> {
    return Optional.ofNullable(this.#optional ?? null);
  }

  compareTo(other: Version | null): int {
    return this.compareToIgnoreOptional(other) || compareParts(this.#optional, other!.#optional, compareTo);
  }

  compareToIgnoreOptional(given: Version | null): int {
    const other = comparand(given, Version);
    const differences = this.#numbers.map((number, at) => number - (other.#numbers[at] ?? number));
    return (
      (differences.find(Boolean) ?? this.#numbers.length - other.#numbers.length) ||
      // A release comes after its pre-releases.
      compareParts(other.#pre, this.#pre, (a, b) => comparePre(b, a)) ||
      compareParts(this.#build, other.#build, (a, b) => Math.sign(a - b))
    );
  }

  override equals(other: Reference | null): boolean {
    return this.equalsIgnoreOptional(other) && this.#optional === (other as Version).#optional;
  }

  equalsIgnoreOptional(other: Reference | null): boolean {
    return other instanceof Version && this.#pre === other.#pre && this.compareToIgnoreOptional(other) === 0;
  }

  override hashCode(): int {
    const parts = [
      this.version().hashCode(),
      hashCode(this.#pre ?? ""),
      this.#build ?? 0,
      hashCode(this.#optional ?? ""),
    ];
    return parts.reduce((hash, part) => (Math.imul(hash, 17) + part) | 0, 1);
  }

  override toString(): string {
    const build = this.#build !== undefined ? `+${this.#build}` : this.#optional && !this.#pre ? "+" : "";
    return (
      this.#numbers.join(".") +
      (this.#pre ? `-${this.#pre}` : "") +
      build +
      (this.#optional ? `-${this.#optional}` : "")
    );
  }
}
