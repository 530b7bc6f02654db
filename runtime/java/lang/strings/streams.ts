import type { char, int } from "../../../primitives";
import { intStreamOf, streamOf } from "../../util/stream/fromIterable";
import { IntStream } from "../../util/stream/IntStream";
import type { Stream } from "../../util/stream/Stream";
import type { CharSequence } from "../CharSequence";
import { nonNull } from "../nonNull";
import { charAt, length } from "../References";

type WithStreams = CharSequence & { chars?(): IntStream; codePoints?(): IntStream };

/** A mutable sequence is read only when the stream is. */
function* unitsOf(sequence: CharSequence): Iterable<char> {
  for (let i = 0; i < length(sequence); i++) yield charAt(sequence, i);
}

function* codePointsOf(sequence: CharSequence): Iterable<int> {
  let text = "";
  if (typeof sequence === "string") text = sequence;
  else for (const unit of unitsOf(sequence)) text += String.fromCharCode(unit);
  for (const character of text) yield character.codePointAt(0)!;
}

/** The chars, as ints. */
export function chars(sequence: CharSequence | null): IntStream {
  // A string's stream knows its size, which lets `count` skip the pipeline as it does on the JVM.
  if (typeof sequence === "string")
    return IntStream.range(0, sequence.length).map((index) => sequence.charCodeAt(index));
  return (nonNull(sequence) as WithStreams).chars?.() ?? intStreamOf(unitsOf(sequence!));
}

/** The code points. An unpaired surrogate counts as one. */
export function codePoints(sequence: CharSequence | null): IntStream {
  return (nonNull(sequence) as WithStreams).codePoints?.() ?? intStreamOf(codePointsOf(sequence!));
}

/** The lines, without their ends. */
export function lines(text: string): Stream<string> {
  const all = text.split(/\r\n|[\r\n]/);
  return streamOf(all.at(-1) === "" ? all.slice(0, -1) : all);
}
