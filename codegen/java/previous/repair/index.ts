import { applyEdits } from "../../../pass/edits/textEdit";
import { recoverTokens } from "../../../pass/emitted/tokenFaults";
import type { PreparedModule } from "../prepare";
import { descendants, parseTypeScript } from "../../../pass/emitted/typescriptSyntax";
import { keepComments } from "./keepComments";
import { nestClasses } from "./nestClasses";
import { restore, type Restored } from "./restore";
import { REPAIRS } from "./rules";
import { tidy } from "./tidy";

/** Turns the converter's output for a prepared module into input for the pass. */
export function repair(emitted: string, module: PreparedModule): Restored {
  const parsable = applyEdits(emitted, recoverTokens(emitted).edits!).text;
  const nodes = descendants(parseTypeScript(parsable));
  const repaired = applyEdits(
    parsable,
    nodes.flatMap((node) => REPAIRS.flatMap((rule) => rule(node) || [])),
  ).text;
  return restore(tidy(keepComments(nestClasses(repaired), module)), module.placeholders);
}
