import { adaptSubclass, declareEntries } from "../../conversion/entries";
import type { int, Reference } from "../../primitives";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { Enumeration } from "./Enumeration";
import { NoSuchElementException } from "./exceptions";

/** Breaks a text at any of a set of characters. */
export class StringTokenizer extends JavaObject {
  protected static override readonly "~name": string = "java.util.StringTokenizer";

  static {
    declareEntries(this, { nextToken: ["takeToken", "takeTokenWith"] });
    Enumeration.mark(this);
  }

  readonly #text: string;
  readonly #returnsDelimiters: boolean;
  #delimiters: string | null = null;
  /** Whether a delimiter is a surrogate or a pair of them, so that the text is read by code points. */
  #readsPairs = false;
  #position = 0;

  /** Breaks at blanks, tabs, line ends and form feeds. */
  constructor(text: string | null);
  constructor(text: string | null, delimiters: string | null);
  constructor(text: string | null, delimiters: string | null, returnsDelimiters: boolean);
  constructor(text: string | null, delimiters: string | null = " \t\n\r\f", returnsDelimiters = false) {
    super();
    adaptSubclass(new.target);
    this.#text = nonNull(text);
    this.#returnsDelimiters = returnsDelimiters;
    this.#useDelimiters(delimiters);
  }

  hasMoreTokens(): boolean {
    return this.#tokenStart(this.#position) < this.#text.length;
  }

  /** @entry */
  nextToken(): string;
  nextToken(delimiters: string | null): string;
  nextToken(delimiters?: string | null): string {
    return delimiters === undefined ? this.takeToken() : this.takeTokenWith(delimiters);
  }

  /**
   * The new delimiters stay in force.
   * @javaName nextToken
   */
  takeTokenWith(delimiters: string | null): string {
    this.#useDelimiters(delimiters);
    return this.takeToken();
  }

  /** @javaName nextToken */
  takeToken(): string {
    const start = (this.#position = this.#tokenStart(this.#position));
    if (start >= this.#text.length) throw new NoSuchElementException();
    return this.#text.slice(start, (this.#position = this.#tokenEnd(start)));
  }

  hasMoreElements(): boolean {
    return this.hasMoreTokens();
  }

  nextElement(): Reference {
    return this.takeToken();
  }

  /** The number of tokens that are left. */
  countTokens(): int {
    const { length } = this.#text;
    let count = 0;
    for (let at = this.#position; at < length && (at = this.#tokenStart(at)) < length; at = this.#tokenEnd(at)) count++;
    return count;
  }

  #useDelimiters(delimiters: string | null): void {
    this.#delimiters = delimiters;
    this.#readsPairs = /[\ud800-\udfff]/.test(delimiters ?? "");
  }

  #after(at: number): number {
    return this.#readsPairs && this.#text.codePointAt(at)! > 0xffff ? at + 2 : at + 1;
  }

  #isDelimiter(at: number): boolean {
    const character = this.#text.slice(at, this.#after(at));
    return character !== "" && (this.#readsPairs ? [...this.#delimiters!] : this.#delimiters!).includes(character);
  }

  #tokenStart(at: number): number {
    nonNull(this.#delimiters);
    while (!this.#returnsDelimiters && this.#isDelimiter(at)) at = this.#after(at);
    return at;
  }

  #tokenEnd(at: number): number {
    if (this.#isDelimiter(at)) return this.#after(at);
    while (at < this.#text.length && !this.#isDelimiter(at)) at = this.#after(at);
    return at;
  }
}
export interface StringTokenizer extends Enumeration<Reference> {}
