import { IllegalArgumentException, IndexOutOfBoundsException } from "../../lang/exceptions";
import type { Regex } from "./Regex";

function numberOfGroup({ groupNames }: Regex, name: string, isClosed: boolean): number {
  if (name === "") throw new IllegalArgumentException("named capturing group has 0 length name");
  if (!isClosed) throw new IllegalArgumentException("named capturing group is missing trailing '}'");
  if (/^\d/.test(name))
    throw new IllegalArgumentException(`capturing group name {${name}} starts with digit character`);
  const group = groupNames.get(name);
  if (group === undefined) throw new IllegalArgumentException(`No group with name {${name}}`);
  return group;
}

/** The replacement as pieces of text and numbers of groups: `$1` and `${name}` refer, and a backslash escapes. */
export function parseReplacement(replacement: string, regex: Regex): (string | number)[] {
  if (!/[\\$]/.test(replacement)) return [replacement];
  const tokens = replacement.matchAll(/([^\\$]+)|\\(.?)|\$(?:(\d+)|\{([a-zA-Z\d]*)(\}?)|(.?))/gs);
  return [...tokens].flatMap(([, plain, escaped, digits, name, brace, other]) => {
    if (plain || escaped) return plain || escaped;
    if (name !== undefined) return numberOfGroup(regex, name, brace !== "");
    if (escaped === "") throw new IllegalArgumentException("character to be escaped is missing");
    if (!digits)
      throw new IllegalArgumentException(`Illegal group reference${other ? "" : ": group index is missing"}`);
    if (+digits[0] > regex.groupCount) throw new IndexOutOfBoundsException(`No group ${digits[0]}`);
    // The reference takes as many digits as still name a group; the rest are text.
    let length = 1;
    while (length < digits.length && +digits.slice(0, length + 1) <= regex.groupCount) length++;
    return [+digits.slice(0, length), digits.slice(length)];
  });
}

export function expand(pieces: (string | number)[], match?: { textOf(group: number): string | null }): string {
  let text = "";
  for (const piece of pieces) text += typeof piece === "string" ? piece : (match?.textOf(piece) ?? "");
  return text;
}
