import { INCOMPLETE, MALFORMED, type Step, step, StepCodec, UNMAPPABLE } from "../codec";
import { buildTable, bytesOfCode, type CodeTable, fourBytesOf, longCodes } from "./codeTable";
import { forEachInRuns } from "./runs";

/** A charset of one byte for each char, and the base of those that have longer codes too. */
class TableCodec extends StepCodec {
  readonly maxBytes: number = 1;
  /** By char, its code; 0 if it has none. */
  private readonly codes = new Int32Array(0x10000);

  constructor(
    protected readonly chars: Int32Array,
    private readonly source: CodeTable,
  ) {
    super();
    for (let code = chars.length - 1; code > 0; code--) if (chars[code] >= 0) this.codes[chars[code]] = code;
    forEachInRuns(source.encoded, (unit, code) => (this.codes[unit] = code));
  }

  protected lookUp(code: number, length: number, fault = UNMAPPABLE): Step {
    return step(this.chars[code] < 0 ? fault : this.chars[code], length);
  }

  read(bytes: Int8Array, at: number, _end: number): Step {
    return this.lookUp(bytes[at] & 0xff, 1);
  }

  override roomToRead(): number {
    return this.maxBytes <= 2 ? 1 : 0;
  }

  override roomToWrite(): number {
    return this.maxBytes === 1 ? 1 : 0;
  }

  write(codePoint: number, bytes: Int8Array, at: number): number {
    const code = codePoint > 0xffff ? 0 : this.codes[codePoint];
    if (code === 0 && codePoint !== 0) return 0;
    if (code >= longCodes) return store(bytesOfCode(code, this.source.label), bytes, at);
    if (code > 0xff) bytes[at++] = code >> 8;
    bytes[at] = code;
    return code > 0xff ? 2 : 1;
  }
}

function store(values: number[], bytes: Int8Array, at: number): number {
  bytes.set(values, at);
  return values.length;
}

class DoubleByteCodec extends TableCodec {
  override readonly maxBytes: number = 2;
  private readonly isLead = Array.from(
    { length: 0x100 },
    (_, lead) => lead > 0 && this.chars.subarray(lead << 8, (lead + 1) << 8).some((unit) => unit >= 0),
  );

  /** A pair without a character is one fault, unless its second byte could start something. */
  override read(bytes: Int8Array, at: number, end: number): Step {
    const lead = bytes[at] & 0xff;
    if (this.chars[lead] >= 0) return this.lookUp(lead, 1);
    if (at + 2 > end) return INCOMPLETE;
    const trail = bytes[at + 1] & 0xff;
    const pair = this.lookUp((lead << 8) | trail, 2);
    return pair < 0 && (!this.isLead[lead] || this.isLead[trail] || this.chars[trail] >= 0) ? step(MALFORMED, 1) : pair;
  }
}

class EucJpCodec extends TableCodec {
  override readonly maxBytes = 3;

  override read(bytes: Int8Array, at: number, end: number): Step {
    const lead = bytes[at] & 0xff;
    if (lead < 0x80) return this.lookUp(lead, 1);
    const length = lead === 0x8f ? 3 : 2;
    if (at + length > end) return INCOMPLETE;
    const pair = ((bytes[at + length - 2] & 0xff) << 8) | (bytes[at + length - 1] & 0xff);
    return this.lookUp(length === 3 ? longCodes + pair : pair, length);
  }
}

/** The place of U+10000 among the four-byte codes, from which the supplementary planes follow in order. */
const firstSupplementary = 189000;

class Gb18030Codec extends TableCodec {
  override readonly maxBytes = 4;

  override read(bytes: Int8Array, at: number, end: number): Step {
    const digit = (i: number, zero: number, radix: number): number => {
      const value = (bytes[at + i] & 0xff) - zero;
      return value >= 0 && value < radix ? value : NaN;
    };
    const lead = bytes[at] & 0xff;
    if (!(digit(0, 0x81, 126) >= 0)) return this.lookUp(lead, 1, MALFORMED);
    if (at + 2 > end) return INCOMPLETE;
    const trail = bytes[at + 1] & 0xff;
    if (trail < 0x30) return step(MALFORMED, 1);
    if (trail > 0x39) return this.lookUp((lead << 8) | trail, 2, MALFORMED);
    if (at + 4 > end) return INCOMPLETE;
    if (!(digit(2, 0x81, 126) >= 0)) return step(MALFORMED, 3);
    const place = (lead - 0x81) * 12600 + (trail - 0x30) * 1260 + digit(2, 0x81, 126) * 10 + digit(3, 0x30, 10);
    if (place < longCodes) return this.lookUp(longCodes + place, 4, MALFORMED);
    const codePoint = 0x10000 + place - firstSupplementary;
    return step(codePoint >= 0x10000 && codePoint <= 0x10ffff ? codePoint : MALFORMED, 4);
  }

  override write(codePoint: number, bytes: Int8Array, at: number): number {
    if (codePoint <= 0xffff) return super.write(codePoint, bytes, at);
    return store(fourBytesOf(codePoint - 0x10000 + firstSupplementary), bytes, at);
  }
}

/** Undefined if this engine cannot supply the JVM's characters. */
export function tableCodec(name: string, source: CodeTable): StepCodec | undefined {
  const chars = buildTable(source);
  const multiByte = name === "GB18030" ? Gb18030Codec : name === "EUC-JP" ? EucJpCodec : DoubleByteCodec;
  return chars && new (source.label ? multiByte : TableCodec)(chars, source);
}
