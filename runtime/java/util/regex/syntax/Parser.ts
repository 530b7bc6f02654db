import * as flag from "../flags";
import { readCharacterClass } from "./characterClass";
import { between, complement, isOneUnit, ranges, single } from "./CharSet";
import { readCharacterEscape, readSetEscape } from "./escapes";
import { maxLength } from "./lengths";
import { PatternReader } from "./PatternReader";
import { type Anchor, MANY, type Node } from "./tree";

const ANCHORS: Readonly<Record<string, Anchor | undefined>> = {
  A: "start",
  z: "end",
  Z: "lastLineEnd",
  b: "wordBoundary",
  B: "noWordBoundary",
  G: "previousMatchEnd",
};

/** The letters of `(?i)` and its kin, in the order of the flags' bits. */
const FLAG_LETTERS = "dixm_sucU";

const codeOf = (character: string): number => character.codePointAt(0)!;

/** Reads the syntax of `java.util.regex.Pattern`. */
export class Parser {
  readonly tree: Node;
  readonly reader: PatternReader;
  readonly groupNames = new Map<string, number>();
  groupCount = 0;

  constructor(pattern: string, flags: number) {
    const reader = (this.reader = new PatternReader(pattern, flags));
    if (reader.has(flag.LITERAL)) {
      this.tree = { kind: "text", codePoints: reader.characters.map(codeOf), folding: reader.folding };
      return;
    }
    if (reader.has(flag.CANON_EQ)) reader.refuse("CANON_EQ");
    this.tree = this.choice();
    if (reader.peek() === ")") reader.reject("Unmatched closing ')'");
    if (reader.position > reader.characters.length) reader.reject("Unexpected internal error");
  }

  /** Whether the pattern has surrogates from this position on. */
  hasPairsFrom(position: number): boolean {
    return this.reader.characters.slice(position).some((character) => !isOneUnit(codeOf(character)));
  }

  private choice(): Node {
    const parts = [this.sequence()];
    while (this.reader.eat("|")) parts.push(this.sequence());
    return parts.length === 1 ? parts[0] : { kind: "choice", parts };
  }

  private sequence(): Node {
    const parts: Node[] = [];
    while (!/^[|)]?$/.test(this.reader.peek())) {
      const atom = this.atom();
      if (atom) parts.push(this.quantified(atom));
    }
    return { kind: "sequence", parts };
  }

  private quantified(body: Node): Node {
    const { reader } = this;
    if (!/[?*+{]/.test(reader.peek())) return body;
    const sign = reader.take();
    const [min, max] = sign === "{" ? this.counts() : [sign === "+" ? 1 : 0, sign === "?" ? 1 : MANY];
    const mode = reader.eat("?") ? "lazy" : reader.eat("+") ? "possessive" : "greedy";
    return { kind: "repeat", body, min, max, mode };
  }

  private counts(): [min: number, max: number] {
    const { reader } = this;
    const count = (): number => {
      let value = 0;
      while (/\d/.test(reader.peek())) {
        value = value * 10 + +reader.take();
        if (value > MANY) reader.reject("Illegal repetition range");
      }
      return value;
    };
    if (!/\d/.test(reader.raw())) reader.reject("Illegal repetition", 1);
    const min = count();
    const max = !reader.eat(",") ? min : reader.peek() === "}" ? MANY : count();
    if (reader.take() !== "}") reader.reject("Unclosed counted closure");
    if (max < min) reader.reject("Illegal repetition range");
    return [min, max];
  }

  /** Gives nothing for a change of flags. */
  private atom(): Node | undefined {
    const { reader } = this;
    const { flags } = reader;
    const isMultiline = reader.has(flag.MULTILINE);
    if (reader.eat("(")) return this.group();
    if (reader.eat("[")) return { kind: "set", set: readCharacterClass(reader) };
    if (reader.eat("^")) return { kind: "anchor", anchor: isMultiline ? "lineStart" : "start", flags };
    if (reader.eat("$")) return { kind: "anchor", anchor: isMultiline ? "lineEnd" : "lastLineEnd", flags };
    if (reader.eat(".")) {
      const lineEnds = ranges(reader.has(flag.UNIX_LINES) ? "\n\n" : "\n\n\r\r\x85\x85\u2028\u2029");
      return { kind: "set", set: reader.has(flag.DOTALL) ? between(0, 0x10ffff) : complement(lineEnds), isDot: true };
    }
    if (/[?*+]/.test(reader.peek())) {
      const sign = reader.take();
      reader.peek();
      reader.reject(`Dangling meta character '${sign}'`);
    }
    return this.seesSpecialEscape() ? this.specialEscape() : this.literals();
  }

  private seesSpecialEscape(): boolean {
    return this.reader.peek() === "\\" && /[1-9ABDGHPRSVWXZbdhkpsvwz]/.test(this.reader.raw(1));
  }

  /** As many plain characters as there are, but for a last one that has a quantifier. */
  private literals(): Node {
    const { reader } = this;
    const codePoints: number[] = [];
    while (!/^[$.^([|)?*+{]?$/.test(reader.peek()) && !this.seesSpecialEscape()) {
      const start = reader.position;
      const codePoint = reader.eat("\\") ? readCharacterEscape(reader) : codeOf(reader.take());
      if (codePoints.length > 0 && /[?*+{]/.test(reader.peek())) {
        reader.position = start;
        break;
      }
      codePoints.push(codePoint);
    }
    const { folding } = reader;
    return codePoints.length === 1
      ? { kind: "set", set: single(codePoints[0], folding) }
      : { kind: "text", codePoints, folding };
  }

  private specialEscape(): Node {
    const { reader } = this;
    reader.position++;
    const set = readSetEscape(reader);
    if (set) return { kind: "set", set };
    const letter = reader.takeRaw();
    if (letter === "X") return { kind: "grapheme" };
    if (letter === "b" && reader.peek() + reader.raw(1) === "{g") reader.refuse("\\b{g}");
    const anchor = ANCHORS[letter];
    if (anchor) return { kind: "anchor", anchor, flags: reader.flags };
    if (letter === "R") return { kind: "lineBreak" };
    const index = letter === "k" ? this.namedReference() : this.numberedReference(letter);
    return { kind: "reference", index, folding: reader.folding };
  }

  /** Takes as many digits as still name a group that has begun. */
  private numberedReference(digits: string): number {
    while (/\d/.test(this.reader.peek()) && +(digits + this.reader.peek()) <= this.groupCount)
      digits += this.reader.take();
    return +digits;
  }

  private namedReference(): number {
    if (this.reader.take() !== "<") this.reader.reject("\\k is not followed by '<' for named capturing group");
    const name = this.groupName();
    return this.groupNames.get(name) ?? this.reader.reject(`named capturing group <${name}> does not exist`);
  }

  private groupName(): string {
    const { reader } = this;
    if (!/[a-zA-Z]/.test(reader.peek())) reader.reject("capturing group name does not start with a Latin letter", 1);
    const name = reader.takeWhile(/[a-zA-Z\d]/);
    return reader.take() === ">" ? name : reader.reject("named capturing group is missing trailing '>'");
  }

  private group(): Node | undefined {
    const { reader } = this;
    const outerFlags = reader.flags;
    const node = reader.eat("?") ? this.specialGroup() : this.capturingGroup();
    if (!node) return undefined;
    if (reader.take() !== ")") reader.reject("Unclosed group");
    reader.flags = outerFlags;
    return node;
  }

  private capturingGroup(): Node {
    return { kind: "group", index: ++this.groupCount, body: this.choice() };
  }

  private specialGroup(): Node | undefined {
    const { reader } = this;
    const sign = reader.takeRaw();
    if (sign === "=" || sign === "!")
      return { kind: "lookahead", isNegative: sign === "!", body: this.choice(), countsPairs: false };
    if (sign === ">") return { kind: "atomic", body: this.choice() };
    if (sign === "$" || sign === "@") reader.reject("Unknown group type");
    if (sign === "<") return /[=!]/.test(reader.peek()) ? this.lookbehind() : this.namedGroup();
    reader.position--;
    this.changeFlags();
    if (reader.eat(")")) return undefined;
    if (reader.take() !== ":") reader.reject("Unknown inline modifier");
    return { kind: "group", index: 0, body: this.choice() };
  }

  private namedGroup(): Node {
    const name = this.groupName();
    if (this.groupNames.has(name)) this.reader.reject(`Named capturing group <${name}> is already defined`);
    this.groupNames.set(name, this.groupCount + 1);
    return this.capturingGroup();
  }

  private lookbehind(): Node {
    const { reader } = this;
    const isNegative = reader.take() === "!";
    const countsPairs = this.hasPairsFrom(reader.position);
    const body = this.choice();
    if (Number.isNaN(maxLength(body))) reader.reject("Look-behind group does not have an obvious maximum length");
    return { kind: "lookbehind", isNegative, body, countsPairs };
  }

  private changeFlags(): void {
    const { reader } = this;
    const change = (isOn: boolean): void => {
      while (/[dixmsucU]/.test(reader.peek())) {
        const letter = reader.take();
        if (letter === "c" && isOn) reader.refuse("CANON_EQ");
        const bits = (1 << FLAG_LETTERS.indexOf(letter)) | (letter === "U" ? flag.UNICODE_CASE : 0);
        reader.flags = isOn ? reader.flags | bits : reader.flags & ~bits;
      }
    };
    change(true);
    if (reader.eat("-")) change(false);
  }
}
