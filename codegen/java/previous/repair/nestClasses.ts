import { ts } from "ts-morph";
import { applyEdits } from "../../../pass/edits/textEdit";
import { hasRole, ROLES } from "../placeholders";
import { parseTypeScript } from "../../../pass/emitted/typescriptSyntax";

const PLACE = new RegExp(String.raw`(new\s+)?(\$${ROLES.hoistedClass}\d+)(\(\);)?`, "g");

/** Puts local and anonymous classes back where they were written, so that they see the variables around them. */
export function nestClasses(text: string): string {
  const file = parseTypeScript(text);
  const hoisted = file.statements
    .filter(ts.isClassDeclaration)
    .filter(({ name }) => hasRole(name!.text, "hoistedClass"));
  const classes = new Map(hoisted.map((node) => [node.name!.text, node]));
  const nest = (code: string): string =>
    code.replace(PLACE, (_, isAnonymous: string | undefined, name: string, call = "") => {
      const node = classes.get(name)!;
      const rest = nest(text.slice(node.name!.end, node.end));
      return isAnonymous ? `new (class${rest})${call}` : `${text.slice(node.modifiers![0].end, node.name!.end)}${rest}`;
    });
  return nest(
    applyEdits(
      text,
      hoisted.map((node) => ({ start: node.getStart(file), end: node.end, text: "" })),
    ).text,
  );
}
