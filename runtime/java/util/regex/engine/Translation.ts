import { UNIX_LINES } from "../flags";
import { type CharSet, single } from "../syntax/CharSet";
import { isLoop, minLength } from "../syntax/lengths";
import { type Anchor, contains, isOptional, MANY, type Node } from "../syntax/tree";
import { wordCharacters } from "./anchors";
import type { Extent } from "./Scope";

const captures = (node: Node): boolean => node.kind === "group" && node.index > 0;
const unit = (code: number): string => `\\u${code.toString(16).padStart(4, "0")}`;

/** Whether JavaScript's engine could find another match or other groups, or take far longer. */
function differs(node: Node): boolean {
  switch (node.kind) {
    case "reference":
    case "atomic":
    case "lineBreak":
    case "grapheme":
      return true;
    case "anchor":
      return node.anchor === "previousMatchEnd";
    case "text":
      return node.folding === "unicode";
    case "lookahead":
      return contains(node, captures);
    case "lookbehind":
      return contains(node, captures) || contains(node, (part) => part.kind === "repeat" && part.max > 1000);
    case "repeat":
      if (node.mode === "possessive" || minLength(node.body) === 0 || (isLoop(node) && node.max === MANY)) return true;
      return !isOptional(node) && contains(node, captures);
    default:
      return false;
  }
}

/** A pattern for JavaScript's engine, which is faster than ours. It serves for texts without surrogates. */
export class Translation {
  private readonly source: string;
  private readonly compiled: Partial<Record<Extent, RegExp>> = {};
  /** The sets that come from Unicode's tables are spelled out for Latin-1 only. */
  private needsLatin1 = false;

  private constructor(tree: Node) {
    this.source = this.translate(tree);
  }

  static of(tree: Node): Translation | undefined {
    return contains(tree, differs) ? undefined : new Translation(tree);
  }

  suits(text: string): boolean {
    return !(this.needsLatin1 ? /[\u0100-\uffff]/ : /[\ud800-\udfff]/).test(text);
  }

  exec(text: string, start: number, extent: Extent): RegExpExecArray | null {
    const regExp = (this.compiled[extent] ??= new RegExp(
      extent === "whole" ? `(?:${this.source})$` : this.source,
      extent === "anywhere" ? "g" : "y",
    ));
    regExp.lastIndex = start;
    return regExp.exec(text);
  }

  private translate(node: Node): string {
    switch (node.kind) {
      case "set":
        return this.characterClass(node.set);
      case "text":
        return `(?:${node.codePoints.map((code) => this.characterClass(single(code, node.folding))).join("")})`;
      case "sequence":
      case "choice":
        return node.parts.map((part) => this.translate(part)).join(node.kind === "choice" ? "|" : "");
      case "group":
        return `(${node.index ? "" : "?:"}${this.translate(node.body)})`;
      case "lookahead":
      case "lookbehind":
        return `(?${node.kind === "lookbehind" ? "<" : ""}${node.isNegative ? "!" : "="}${this.translate(node.body)})`;
      case "repeat":
        return `${this.translate(node.body)}{${node.min},${node.max === MANY ? "" : node.max}}${node.mode === "lazy" ? "?" : ""}`;
      case "anchor":
        return this.anchor(node.anchor, node.flags);
      default:
        throw new Error(`A ${node.kind} has no translation.`);
    }
  }

  private characterClass({ has, edges }: CharSet): string {
    this.needsLatin1 ||= !edges;
    const candidates = edges?.filter((edge) => edge <= 0xffff).sort((a, b) => a - b) ?? Array(256).keys();
    let body = "";
    let isInside = false;
    for (const edge of [0, ...candidates]) {
      if (has(edge) === isInside) continue;
      body += isInside ? unit(edge - 1) : `${unit(edge)}-`;
      isInside = !isInside;
    }
    return `[${body}${isInside ? "\\uffff" : ""}]`;
  }

  private anchor(anchor: Anchor, flags: number): string {
    const isUnix = (flags & UNIX_LINES) !== 0;
    const other = "[\\r\\x85\\u2028\\u2029]";
    const terminator = isUnix ? "\\n" : `(?:\\r\\n|(?<!\\r)\\n|${other})`;
    if (anchor === "start") return "^";
    if (anchor === "end") return "$";
    if (anchor === "lineEnd") return `(?=$|${terminator})`;
    if (anchor === "lastLineEnd") return `(?=${terminator}?$)`;
    if (anchor === "lineStart") return isUnix ? "(?<=^|\\n)(?!$)" : `(?<=^|\\n|${other})(?!$|(?<=\\r)\\n)`;
    const word = this.characterClass(wordCharacters(flags));
    const boundary = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
    return `(?${anchor === "wordBoundary" ? "=" : "!"}${boundary})`;
  }
}
