// `\X`: the extended grapheme clusters of UAX #29, whose rules are cited.
import { lookupIn } from "../../../../unicode/runTable";
import { graphemeKinds, Kind } from "./graphemeTable";
import type { Test } from "./Scope";

const kindOf: (codePoint: number) => Kind = /* @__PURE__ */ lookupIn(graphemeKinds);

const isControl = (kind: Kind): boolean => kind === Kind.CR || kind === Kind.LF || kind === Kind.CONTROL;

/** GB3 to GB9b, which look at two neighbours only. */
function joins(before: Kind, after: Kind): boolean {
  if (isControl(before) || isControl(after)) return before === Kind.CR && after === Kind.LF;
  if (after === Kind.EXTEND || after === Kind.ZWJ || before === Kind.PREPEND) return true;
  if (before === Kind.L) return after === Kind.L || after === Kind.V || after === Kind.LV || after === Kind.LVT;
  if (before === Kind.LV || before === Kind.V) return after === Kind.V || after === Kind.T;
  return (before === Kind.LVT || before === Kind.T) && after === Kind.T;
}

export const graphemeTest: Test = (progress, start) => {
  const { text, to } = progress;
  if (start >= to) {
    progress.hitEnd = true;
    return -1;
  }
  const first = kindOf(text.codePointAt(start)!);
  let [at, before, flags] = [start, first, 0];
  while (at < to) {
    const codePoint = text.codePointAt(at)!;
    const kind = kindOf(codePoint);
    // GB11, which the JVM was seen to apply only to a cluster that starts with the pictograph.
    const isEmoji = first === Kind.PICTOGRAPH && before === Kind.ZWJ && kind === Kind.PICTOGRAPH;
    // GB12 and GB13: regional indicators go in pairs.
    const isFlag = before === Kind.REGIONAL && kind === Kind.REGIONAL && flags % 2 === 1;
    if (at > start && !isEmoji && !isFlag && !joins(before, kind)) break;
    if (kind === Kind.REGIONAL) flags++;
    before = kind;
    at += codePoint > 0xffff ? 2 : 1;
  }
  return at;
};
