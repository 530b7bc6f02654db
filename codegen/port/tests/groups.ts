// Surefire's `groups` and Gradle's `includeTags`: tag expressions, in which a category's name is a tag.
import { UserError } from "../../files/userError";
import type { TestSettings } from "../testSuite";

export function isInGroups({ groups, excludedGroups }: TestSettings, tags: ReadonlySet<string>): boolean {
  const matches = (expression: string): boolean => evaluate(expression, tags);
  return (groups.length === 0 || groups.some(matches)) && !excludedGroups.some(matches);
}

/** For categories, Surefire also takes `AND`, `OR` and `NOT`, doubled signs, and a final `.class`. */
function evaluate(expression: string, tags: ReadonlySet<string>): boolean {
  const words: Readonly<Record<string, string>> = { AND: "&", "&&": "&", OR: "|", "||": "|", ",": "|", NOT: "!" };
  const written = expression.match(/(?:any|none)\(\)|&&|\|\||[!&|(),]|[^\s!&|(),]+/g) ?? [];
  const tokens = written.map((token) => (Object.hasOwn(words, token) ? words[token] : token));
  const takes = (token: string): boolean => tokens[0] === token && !!tokens.shift();
  const malformed = (): never => {
    throw new UserError(`the test groups "${expression}" are no tag expression`, "Mend them in the build file.");
  };
  const either = (): boolean => {
    const first = both();
    return takes("|") ? either() || first : first;
  };
  const both = (): boolean => {
    const first = single();
    return takes("&") ? both() && first : first;
  };
  const single = (): boolean => {
    if (takes("!")) return !single();
    if (takes("(")) {
      const inner = either();
      return takes(")") ? inner : malformed();
    }
    if (takes("any()")) return tags.size > 0;
    if (takes("none()")) return tags.size === 0;
    const tag = tokens.shift() ?? malformed();
    return /^[&|)]$/.test(tag) ? malformed() : tags.has(tag) || tags.has(tag.replace(/\.class$/, ""));
  };
  const result = either();
  return tokens.length > 0 ? malformed() : result;
}
