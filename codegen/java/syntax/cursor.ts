import { ERROR } from "../types/types";
import type { Token } from "./lexer";
import { MAX_NESTING, nestedTooDeeply, SyntaxProblem } from "./syntaxProblem";
import type { Expression, Node, Span, TypeNode } from "./tree";

export type NodeOf<Kind> = Extract<Node, { kind: Kind }>;
type IsReadonly<T, Key extends keyof T> =
  (<U>() => U extends Pick<T, Key> ? 1 : 2) extends <U>() => U extends Readonly<Pick<T, Key>> ? 1 : 2 ? true : false;
/** The fields of a node that the parser supplies: the readonly ones. */
type Parsed<T> = Omit<
  { [Key in keyof T as IsReadonly<T, Key> extends true ? Key : never]: T[Key] },
  "kind" | keyof Span
>;

export const NONE: readonly never[] = [];

/** A position in the tokens, and the means to make nodes that end there. */
export class Cursor {
  index = 0;
  token: Token;
  private depth = 0;
  /** For the index of each `(`, that of its `)`. */
  private readonly partners: Int32Array;

  constructor(private readonly tokens: readonly Token[]) {
    this.token = tokens[0];
    this.partners = new Int32Array(tokens.length).fill(tokens.length - 1);
    const open: number[] = [];
    tokens.forEach(({ kind }, index) => {
      if (kind === "(") open.push(index);
      else if (kind === ")" && open.length > 0) this.partners[open.pop()!] = index;
    });
  }

  get start(): number {
    return this.token.start;
  }

  tokenAt(index: number): Token {
    return this.tokens[Math.min(index, this.tokens.length - 1)];
  }

  kindAt(index: number): string {
    return this.tokenAt(index).kind;
  }

  closing(index: number): number {
    return this.partners[index];
  }

  is(kind: string, ahead = 0): boolean {
    return (ahead === 0 ? this.token : this.tokenAt(this.index + ahead)).kind === kind;
  }

  /** For a contextual keyword. */
  isWord(word: string, ahead = 0): boolean {
    return this.is("<name>", ahead) && this.tokenAt(this.index + ahead).text === word;
  }

  next(): Token {
    const { token } = this;
    this.token = this.tokenAt(++this.index);
    return token;
  }

  accept(kind: string): boolean {
    return this.token.kind === kind && Boolean(this.next());
  }

  acceptWord(word: string): boolean {
    return this.isWord(word) && Boolean(this.next());
  }

  expect(kind: string): Token {
    if (this.token.kind === kind) return this.next();
    // What should have ended something is missed where that ends.
    const last = this.tokenAt(Math.max(0, this.index - 1));
    return this.fail(
      `\`${kind}\` expected`,
      ";)]".includes(kind) ? { start: last.end - 1, end: last.end } : this.token,
    );
  }

  name(): string {
    return this.is("<name>") ? this.next().text : this.fail("a name is expected");
  }

  fail(message: string, span: Span = this.token): never {
    throw new SyntaxProblem(`syntax error: ${message}`, span);
  }

  list<T>(item: (cursor: Cursor) => T, separator = ","): T[] {
    const items = [item(this)];
    while (this.accept(separator)) items.push(item(this));
    return items;
  }

  parenthesizedList<T>(item: (cursor: Cursor) => T): readonly T[] {
    this.expect("(");
    const items = this.is(")") ? NONE : this.list(item);
    this.expect(")");
    return items;
  }

  /** Allows a last comma. */
  bracedList<T>(item: (cursor: Cursor) => T): T[] {
    this.descend();
    this.expect("{");
    const items: T[] = [];
    if (!this.accept(",")) {
      while (!this.is("}")) {
        items.push(item(this));
        if (!this.accept(",")) break;
      }
    }
    this.expect("}");
    return this.ascend(items);
  }

  /** Guards the stack. The exact limit is checked on the finished tree. */
  descend(): void {
    if (++this.depth > MAX_NESTING + 50) throw nestedTooDeeply(this.token);
  }

  ascend<T>(result: T): T {
    this.depth--;
    return result;
  }

  node<Kind extends Node["kind"]>(kind: Kind, start: number, fields: Parsed<NodeOf<Kind>>): NodeOf<Kind> {
    return Object.assign({ kind, start, end: this.end, parent: undefined }, fields) as unknown as NodeOf<Kind>;
  }

  typeNode<Kind extends TypeNode["kind"]>(kind: Kind, start: number, fields: Parsed<NodeOf<Kind>>): NodeOf<Kind> {
    const node = { kind, start, end: this.end, parent: undefined, type: ERROR };
    return Object.assign(node, fields) as unknown as NodeOf<Kind>;
  }

  expression<Kind extends Expression["kind"]>(kind: Kind, start: number, fields: Parsed<NodeOf<Kind>>): NodeOf<Kind> {
    const node = { kind, start, end: this.end, parent: undefined, type: ERROR, constant: undefined, slot: undefined };
    return Object.assign(node, fields) as unknown as NodeOf<Kind>;
  }

  get end(): number {
    return this.tokenAt(this.index - 1).end;
  }
}
