import { memoized } from "../memoized";
import { Program } from "./engine/Program";
import { Translation } from "./engine/Translation";
import { Parser } from "./syntax/Parser";
import { contains } from "./syntax/tree";

/** A compiled regular expression. */
export class Regex {
  readonly groupCount: number;
  readonly groupNames: ReadonlyMap<string, number>;
  /** As they stand at the end of the pattern. */
  readonly flags: number;

  private readonly parser: Parser;
  private readonly translation: Translation | undefined;
  private compiled: Program | undefined;

  constructor(pattern: string, flags: number) {
    this.parser = new Parser(pattern, flags);
    this.groupCount = this.parser.groupCount;
    this.groupNames = this.parser.groupNames;
    this.flags = this.parser.reader.flags;
    this.translation = Translation.of(this.parser.tree);
  }

  get program(): Program {
    if (this.compiled) return this.compiled;
    const { tree } = this.parser;
    const skipsPairs =
      this.parser.hasPairsFrom(0) || contains(tree, (node) => node.kind === "set" && !node.set.isBmp && !node.isDot);
    return (this.compiled = new Program(tree, this.groupCount, skipsPairs));
  }

  /** The pattern for JavaScript's engine, if that gives Java's result in this text. Looks at all of the text. */
  translationFor(text: string): Translation | undefined {
    return this.translation?.suits(text) ? this.translation : undefined;
  }
}

export const regexOf = /* @__PURE__ */ memoized((pattern) => new Regex(pattern, 0));
