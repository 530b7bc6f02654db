import { assertions, lineBreak, multilineAssertions, notLineEnd } from "./assertions";
import { readCharacterClass } from "./characterClass";
import { PatternReader } from "./PatternReader";

/** A translated part of a pattern. */
interface Piece {
  readonly source: string;
  readonly canBeEmpty: boolean;
}

/**
 * Translates Java's regular expressions to JavaScript's (flag `u`), and refuses whatever the two engines could
 * treat differently. Java's group n is the named group `gn`, which leaves room for helper groups.
 */
export class Translator {
  readonly source: string;
  readonly groupNames = new Map<string, number>();
  groupCount = 0;
  /** Groups in a repetition or a lookaround: Java keeps what they captured earlier, JavaScript forgets it. */
  readonly unreliableGroups = new Set<number>();
  /** Java's lookarounds and boundaries can see half of a surrogate pair. */
  looksAround = false;
  /** Java's word boundaries look past combining marks. */
  hasWordBoundary = false;

  private readonly reader: PatternReader;
  private readonly emptiableGroups = new Set<number>();
  private flags = "";
  private atomicCount = 0;
  private groupDepth = 0;
  private lookbehindDepth = 0;
  /** Groups that have matched for certain. A reference to any other fails in Java and succeeds in JavaScript. */
  private settledGroups: readonly number[] = [];

  constructor(pattern: string) {
    this.reader = new PatternReader(pattern);
    this.source = this.alternatives().source;
    if (!this.reader.atEnd) this.reader.reject("Unmatched closing ')'", 1);
  }

  private alternatives(): Piece {
    const settledBefore = this.settledGroups;
    const branches = [this.sequence()];
    while (this.reader.eat("|")) {
      this.settledGroups = settledBefore;
      branches.push(this.sequence());
      this.settledGroups = settledBefore;
    }
    return {
      source: branches.map((branch) => branch.source).join("|"),
      canBeEmpty: branches.some((branch) => branch.canBeEmpty),
    };
  }

  private sequence(): Piece {
    let source = "";
    let canBeEmpty = true;
    while (!this.reader.atEnd && !this.reader.sees("|") && !this.reader.sees(")")) {
      const piece = this.quantified();
      source += piece.source;
      canBeEmpty &&= piece.canBeEmpty;
    }
    return { source, canBeEmpty };
  }

  private quantified(): Piece {
    const { groupCount, settledGroups } = this;
    const atom = this.atom();
    const quantifier = this.reader.match(/([?*+]|\{(\d{1,9})(?:,(\d{0,9}))?\})([?+]?)/y);
    if (!quantifier) return atom;
    const [, count, least, most, mode] = quantifier;
    if (atom.canBeEmpty) this.reader.refuse(`the quantifier ${count} on something that can match nothing`);
    if (most && +most < +least) this.reader.reject("Illegal repetition range", 1 + mode.length);
    if (this.lookbehindDepth > 0 && (/[*+]|,\}/.test(count) || atom.source.endsWith(")"))) {
      this.reader.refuse(`the quantifier ${count} in a lookbehind`);
    }
    const isOptional = count === "?" || count === "*" || +least === 0;
    if (isOptional) this.settledGroups = settledGroups;
    if (count !== "?" || mode === "+") this.distrustGroupsAfter(groupCount);
    // Java never backtracks into one round of a possessive repetition.
    const source = mode === "+" ? this.atomic(this.atomic(atom.source) + count) : atom.source + count + mode;
    return { source, canBeEmpty: isOptional };
  }

  private atom(): Piece {
    const { reader } = this;
    if (reader.eat("(")) return this.group();
    if (reader.eat(".")) return { source: this.flags.includes("s") ? "[^]" : notLineEnd, canBeEmpty: false };
    // Inside a group, whether Java backtracks into \R depends on how it optimises the group.
    if (this.groupDepth === 0 && reader.eat("\\R")) {
      return { source: lineBreak([..."?*+{"].some((quantifier) => reader.sees(quantifier))), canBeEmpty: false };
    }
    const assertion = reader.match(/[$^]|\\[AZzbB]/y)?.[0];
    if (assertion) return this.assertion(assertion);
    const reference = reader.match(/\\(?:([1-9])(?!\d)|k<(\w+)>)/y);
    if (reference) return this.backReference(reference[0], this.groupNames.get(reference[2]) ?? +reference[1]);
    const dangling = reader.match(/[?*+]/y);
    if (dangling) reader.reject(`Dangling meta character '${dangling[0]}'`, 1);
    if (reader.sees("{")) reader.refuse("a { that does not quantify anything");
    return { source: readCharacterClass(reader, this.flags.includes("i")), canBeEmpty: false };
  }

  private assertion(token: string): Piece {
    if (/b/i.test(token)) this.hasWordBoundary = this.looksAround = true;
    const multiline = this.flags.includes("m") ? multilineAssertions[token] : undefined;
    return { source: multiline ?? assertions[token], canBeEmpty: true };
  }

  private backReference(token: string, group: number): Piece {
    const isReliable = this.settledGroups.includes(group) && !this.unreliableGroups.has(group);
    if (!isReliable || this.flags.includes("i") || this.lookbehindDepth > 0) this.reader.refuse(`this use of ${token}`);
    return { source: `\\k<g${group}>`, canBeEmpty: this.emptiableGroups.has(group) };
  }

  private group(): Piece {
    const { reader, groupCount } = this;
    const flagChange = reader.match(/\?([ims]*)(?:-([ims]*))?([:)])/y);
    if (flagChange) {
      const [, on, off = "", end] = flagChange;
      const flags = [...(this.flags + on)].filter((flag) => !off.includes(flag)).join("");
      if (end === ":") return this.groupBody("(?:", flags);
      this.flags = flags;
      return { source: "", canBeEmpty: true };
    }
    if (reader.eat("?>")) {
      const body = this.groupBody("(?:");
      this.distrustGroupsAfter(groupCount);
      return { ...body, source: this.atomic(body.source) };
    }
    const lookaround = reader.match(/\?<?[=!]/y)?.[0];
    return lookaround ? this.lookaround(lookaround) : this.capturingGroup();
  }

  private lookaround(kind: string): Piece {
    const { groupCount, lookbehindDepth } = this;
    if (kind.includes("<")) this.lookbehindDepth++;
    const { source } = this.groupBody(`(${kind}`);
    this.lookbehindDepth = lookbehindDepth;
    this.looksAround = true;
    this.distrustGroupsAfter(groupCount);
    return { source, canBeEmpty: true };
  }

  private capturingGroup(): Piece {
    const group = ++this.groupCount;
    const name = this.reader.match(/\?<([a-zA-Z][a-zA-Z\d]*)>/y)?.[1];
    if (name === undefined) {
      if (this.reader.sees("?")) this.reader.refuse("a flag other than i, m and s, or an unknown kind of group");
    } else {
      if (this.groupNames.has(name)) this.reader.reject(`Named capturing group <${name}> is already defined`, 1);
      this.groupNames.set(name, group);
    }
    const piece = this.groupBody(`(?<g${group}>`);
    this.settledGroups = [...this.settledGroups, group];
    if (piece.canBeEmpty) this.emptiableGroups.add(group);
    return piece;
  }

  private groupBody(opening: string, flags = this.flags): Piece {
    const outerFlags = this.flags;
    this.flags = flags;
    this.groupDepth++;
    const body = this.alternatives();
    this.groupDepth--;
    this.flags = outerFlags;
    if (!this.reader.eat(")")) this.reader.reject("Unclosed group", 0);
    return { ...body, source: `${opening}${body.source})` };
  }

  /** A lookahead is never re-entered, so matching what it captured gives an atomic group. */
  private atomic(source: string): string {
    if (this.lookbehindDepth > 0) this.reader.refuse("an atomic group or possessive quantifier in a lookbehind");
    const name = `a${++this.atomicCount}`;
    return `(?:(?=(?<${name}>${source}))\\k<${name}>)`;
  }

  private distrustGroupsAfter(lastTrusted: number): void {
    for (let group = lastTrusted + 1; group <= this.groupCount; group++) this.unreliableGroups.add(group);
  }
}
