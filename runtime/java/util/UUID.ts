import type { int, long, Reference } from "../../primitives";
import { loadWide } from "../io/bigEndian";
import type { Comparable } from "../lang/Comparable";
import { UnsupportedOperationException } from "../lang/exceptions";
import { Long } from "../lang/Long";
import { nonNull } from "../lang/nonNull";
import { JavaObject } from "../lang/Object";
import { IllegalArgumentException } from "../lang/Throwable";
import { Md5 } from "../security/hashes/md5";
import { comparand } from "../lang/comparand";

function hex(value: long, shift: bigint, digits: int): string {
  return BigInt.asUintN(4 * digits, value >> shift)
    .toString(16)
    .padStart(digits, "0");
}

/** RFC 4122: sixteen bytes with a version and the variant written into them. */
function stamped(bytes: Int8Array, version: int): UUID {
  bytes[6] = (bytes[6] & 0x0f) | (version << 4);
  bytes[8] = (bytes[8] & 0x3f) | 0x80;
  return new UUID(loadWide(bytes, 0, false).getBigInt64(0), loadWide(bytes, 8, false).getBigInt64(0));
}

/** An identifier of 128 bits. */
export class UUID extends JavaObject implements Comparable<UUID> {
  protected static override readonly "~name": string = "java.util.UUID";
  protected static readonly "~serializable": boolean = true;

  constructor(
    private readonly high: long,
    private readonly low: long,
  ) {
    super();
  }

  static randomUUID(): UUID {
    return stamped(crypto.getRandomValues(new Int8Array(16)), 4);
  }

  static nameUUIDFromBytes(name: Int8Array | null): UUID {
    const md5 = new Md5();
    md5.update(nonNull(name), 0, name!.length);
    return stamped(md5.finish(), 3);
  }

  /** Each of the five groups may be short, or so long that its high digits are lost. */
  static fromString(text: string | null): UUID {
    const groups = nonNull(text).split("-");
    if (text!.length > 36) throw new IllegalArgumentException("UUID string too large");
    if (groups.length !== 5) throw new IllegalArgumentException(`Invalid UUID string: ${text}`);
    const [a, b, c, d, e] = [32, 16, 16, 16, 48].map((bits, i) =>
      BigInt.asUintN(bits, Long.parseLong(groups[i], 0, groups[i].length, 16)),
    );
    return new UUID(BigInt.asIntN(64, (a << 32n) | (b << 16n) | c), BigInt.asIntN(64, (d << 48n) | e));
  }

  getMostSignificantBits(): long {
    return this.high;
  }

  getLeastSignificantBits(): long {
    return this.low;
  }

  version(): int {
    return Number((this.high >> 12n) & 0xfn);
  }

  variant(): int {
    const bits = Number((this.low >> 61n) & 7n);
    return bits < 4 ? 0 : bits < 6 ? 2 : bits;
  }

  private checkTimeBased(): void {
    if (this.version() !== 1) throw new UnsupportedOperationException("Not a time-based UUID");
  }

  timestamp(): long {
    this.checkTimeBased();
    return BigInt(`0x${hex(this.high, 0n, 3)}${hex(this.high, 16n, 4)}${hex(this.high, 32n, 8)}`);
  }

  clockSequence(): int {
    this.checkTimeBased();
    return Number((this.low >> 48n) & 0x3fffn);
  }

  node(): long {
    this.checkTimeBased();
    return BigInt.asUintN(48, this.low);
  }

  /** Compares the halves as signed numbers. */
  compareTo(other: UUID | null): int {
    const difference = this.high - comparand(other, UUID).high || this.low - other!.low;
    return Math.sign(Number(difference));
  }

  override equals(other: Reference | null): boolean {
    return other instanceof UUID && other.high === this.high && other.low === this.low;
  }

  override hashCode(): int {
    const folded = this.high ^ this.low;
    return Number(BigInt.asIntN(32, (folded >> 32n) ^ folded));
  }

  override toString(): string {
    const { high, low } = this;
    return `${hex(high, 32n, 8)}-${hex(high, 16n, 4)}-${hex(high, 0n, 4)}-${hex(low, 48n, 4)}-${hex(low, 0n, 12)}`;
  }
}
