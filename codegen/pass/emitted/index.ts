import type { Problem } from "../../diagnostic";
import { applyEdits, type EditedText } from "../edits/textEdit";
import { descendants, editAgain, parseTypeScript } from "./typescriptSyntax";
import { bindCasts } from "./casts";
import { recoverDeclarations } from "./declarations";
import { linkImports } from "./imports";
import { reportLosses } from "./losses";
import { splitOverloads } from "./overloads";
import type { Recovery } from "./recovery";
import { recoverTokens } from "./tokenFaults";

export { adaptJreeDeclarations } from "./jreeDeclarations";

/** The first two read tokens, and leave a text that parses. */
const STEPS: readonly ((text: string) => Recovery)[] = [
  recoverTokens,
  bindCasts,
  onTree(reportLosses),
  onTree(splitOverloads),
  onTree(recoverDeclarations),
  onTree(linkImports),
];

function onTree(step: (nodes: ReturnType<typeof descendants>) => Recovery): (text: string) => Recovery {
  return (text) => step(descendants(parseTypeScript(text)));
}

/**
 * Turns what java2typescript emitted from unprepared Java into input for the pass: recovers what the text allows,
 * reports what it does not, and links to this runtime. Problems are placed in the original text.
 */
export function linkEmitted(_path: string, text: string): EditedText & { problems: Problem[] } {
  let current = applyEdits(text, []);
  const problems: Problem[] = [];
  for (const step of STEPS) {
    const { edits = [], problems: found = [] } = step(current.text);
    for (const problem of found) {
      const start = current.originalOffset(problem.start);
      problems.push({ ...problem, start, end: Math.max(start, current.originalOffset(problem.end)) });
    }
    current = editAgain(current, edits);
  }
  return { ...current, problems };
}
