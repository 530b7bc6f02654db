// The one module that uses pako, a port of the zlib that the JVM calls.
import {
  Z_BLOCK,
  Z_DATA_ERROR,
  Z_FINISH,
  Z_NEED_DICT,
  Z_OK,
  Z_STREAM_END,
  Z_SYNC_FLUSH,
  zlibDeflate,
  zlibDeflateInit2,
  zlibDeflateReset,
  zlibDeflateSetDictionary,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
  zlibInflateSetDictionary,
  ZStream,
} from "pako";
import type { int, long } from "../../../primitives";
import { InternalError } from "../../lang/errors";
import { IllegalArgumentException, NullPointerException } from "../../lang/Throwable";

const DEFLATED = 8;
const MEMORY_LEVEL = 8;
/** The status of a stream that has begun its last block. */
const FINISHING = 666;
const windowBits = (isRaw: boolean): int => (isRaw ? -15 : 15);
const unsigned = (bytes: Int8Array): Uint8Array<ArrayBuffer> =>
  new Uint8Array(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length);

/** The streams are kept here so that no declaration of the runtime names pako, which users do not install. */
const streams = /* @__PURE__ */ new WeakMap<Zlib, ZStream>();

function streamOf(zlib: Zlib): ZStream {
  const stream = streams.get(zlib);
  if (!stream) throw new NullPointerException(`${zlib.name} has been closed`);
  return stream;
}

/** A stream of zlib's, in either direction. */
export abstract class Zlib {
  isFinished = false;
  #totals: [number, number] = [0, 0];

  constructor(readonly name: string) {
    streams.set(this, new ZStream());
  }

  abstract setDictionary(dictionary: Int8Array): void;

  /** Gives how many bytes the step took, and how many it wrote. */
  run(input: Int8Array, output: Int8Array, step: () => void): [taken: int, written: int] {
    const stream = streamOf(this);
    [stream.input, stream.next_in, stream.avail_in] = [unsigned(input), 0, input.length];
    [stream.output, stream.next_out, stream.avail_out] = [unsigned(output), 0, output.length];
    step();
    this.#totals[0] += stream.next_in;
    this.#totals[1] += stream.next_out;
    return [stream.next_in, stream.next_out];
  }

  adler(): int {
    return streamOf(this).adler | 0;
  }

  totals(): long[] {
    streamOf(this);
    return this.#totals.map(BigInt);
  }

  reset(): void {
    [this.isFinished, this.#totals] = [false, [0, 0]];
  }

  end(): void {
    streams.delete(this);
  }
}

function startDeflating(stream: ZStream, level: int, isRaw: boolean): ZStream {
  // With the legacy hash, pako finds the matches that zlib finds.
  const status = zlibDeflateInit2(stream, level, DEFLATED, windowBits(isRaw), MEMORY_LEVEL, 0, true);
  if (status !== Z_OK) throw new IllegalArgumentException();
  return stream;
}

/**
 * Before zlib passes output on, it moves the whole bytes out of its bit buffer. pako leaves them there, which changes
 * when an output fills, and with that the bytes of a flush. It reads `state` at just that moment.
 */
function flushBitsAsZlib(stream: ZStream): void {
  const { state } = stream;
  Object.defineProperty(stream, "state", {
    get() {
      for (; state.bi_valid >= 8; state.bi_valid -= 8, state.bi_buf >>= 8)
        state.pending_buf[state.pending++] = state.bi_buf;
      return state;
    },
  });
}

/** Levels 0, 1 to 3 and 4 to 9 each have a method of their own. */
const methodOf = (level: int): int => Math.min(Math.ceil(level / 3), 2);

export class Deflation extends Zlib {
  constructor(level: int, isRaw: boolean) {
    super("Deflater");
    flushBitsAsZlib(startDeflating(streamOf(this), level, isRaw));
  }

  setDictionary(dictionary: Int8Array): void {
    if (zlibDeflateSetDictionary(streamOf(this), unsigned(dictionary)) !== Z_OK) throw new IllegalArgumentException();
  }

  deflate(flush: int): void {
    const stream = streamOf(this);
    if (stream.state.status === FINISHING && flush !== Z_FINISH) throw new InternalError("stream error");
    // Without room zlib does nothing, where pako would take input.
    if (stream.avail_out > 0 && zlibDeflate(stream, flush as typeof Z_BLOCK) === Z_STREAM_END) this.isFinished = true;
  }

  /** zlib's `deflateParams`, which pako lacks. False if the input so far needs more room first. */
  retune(level: int, strategy: int): boolean {
    const { state } = streamOf(this);
    const { state: wanted } = startDeflating(new ZStream(), level, true);
    const hasBegun = state.last_flush !== -2;
    if (hasBegun && (strategy !== state.strategy || methodOf(wanted.level) !== methodOf(state.level))) {
      this.deflate(Z_BLOCK);
      if (streamOf(this).avail_in > 0 || state.strstart - state.block_start + state.lookahead > 0) return false;
    }
    if (state.level === 0 && wanted.level !== 0 && state.matches > 0) {
      // At level 0, `matches` counts how often the window has moved while the hash tables stood still.
      const tables: Uint16Array[] = state.matches === 1 ? [state.head, state.prev] : [state.head.fill(0)];
      for (const table of tables) table.set(table.map((at) => Math.max(at - state.w_size, 0)));
      state.matches = 0;
    }
    for (const key of ["level", "max_lazy_match", "good_match", "nice_match", "max_chain_length"])
      state[key] = wanted[key];
    state.strategy = strategy;
    return true;
  }

  override reset(): void {
    zlibDeflateReset(streamOf(this));
    super.reset();
  }
}

export class Inflation extends Zlib {
  needsDictionary = false;
  /** What is wrong with the data, if the last step found something. */
  fault: string | undefined;

  constructor(isRaw: boolean) {
    super("Inflater");
    zlibInflateInit2(streamOf(this), windowBits(isRaw));
  }

  setDictionary(dictionary: Int8Array): void {
    const stream = streamOf(this);
    if (zlibInflateSetDictionary(stream, unsigned(dictionary)) !== Z_OK)
      throw new IllegalArgumentException(stream.msg || null);
    this.needsDictionary = false;
  }

  inflate(): void {
    const stream = streamOf(this);
    const status = zlibInflate(stream, Z_SYNC_FLUSH);
    this.fault = status === Z_DATA_ERROR ? stream.msg : undefined;
    this.isFinished ||= status === Z_STREAM_END;
    this.needsDictionary ||= status === Z_NEED_DICT;
  }

  override reset(): void {
    zlibInflateReset(streamOf(this));
    super.reset();
    this.needsDictionary = false;
  }
}
