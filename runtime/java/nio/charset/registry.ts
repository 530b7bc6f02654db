import type { StepCodec } from "./codec";
import type { CodeTable } from "./legacy/codeTable";
import { tableCodec } from "./legacy/tableCodecs";
import { charsetTables } from "./legacy/tables";
import { standardCodec } from "./standardCodecs";
import { MarkedCodec } from "./utf16";

/** What the JVM says of a charset. */
export interface CharsetFacts {
  /** The canonical name, the historical one, and the aliases, between spaces. */
  readonly names: string;
  /** On average and at most: bytes for each char, and chars for each byte. */
  readonly sizes: readonly [number, number, number, number];
  readonly table?: CodeTable;
}

const otherUnicode: Record<string, () => StepCodec> = {
  "UTF-32": () => new MarkedCodec(4, false, { swaps: true }),
  "UTF-32BE": () => new MarkedCodec(4, false, {}),
  "UTF-32LE": () => new MarkedCodec(4, true, {}),
  "x-UTF-16LE-BOM": () => new MarkedCodec(2, true, { swaps: true, writes: true }),
  "X-UTF-32BE-BOM": () => new MarkedCodec(4, false, { writes: true }),
  "X-UTF-32LE-BOM": () => new MarkedCodec(4, true, { writes: true }),
};

/** A charset that the runtime knows. Its codec is built on first use. */
export class KnownCharset {
  readonly name: string;
  readonly historicalName: string;
  readonly aliases: string[];
  private built: StepCodec | undefined | null = null;

  constructor(readonly facts: CharsetFacts) {
    [this.name, this.historicalName, ...this.aliases] = facts.names.split(" ");
  }

  /** Undefined if this engine cannot supply the JVM's characters. */
  codec(): StepCodec | undefined {
    if (this.built !== null) return this.built;
    const { table } = this.facts;
    return (this.built = table
      ? tableCodec(this.name, table)
      : (standardCodec(this.name) ?? otherUnicode[this.name]()));
  }
}

let byName: Map<string, KnownCharset> | undefined;

/** By each name and alias, in lower case. */
export function knownCharsets(): ReadonlyMap<string, KnownCharset> {
  const all = (): KnownCharset[] => charsetTables.map((facts) => new KnownCharset(facts));
  return (byName ??= new Map(
    all().flatMap((one) => [one.name, ...one.aliases].map((name) => [name.toLowerCase(), one] as const)),
  ));
}

export function knownCharset(name: string): KnownCharset | undefined {
  return /^[!-~]+$/.test(name) ? knownCharsets().get(name.toLowerCase()) : undefined;
}
