import type { int } from "../../../primitives";
import { PatternSyntaxException } from "../../util/regex/PatternSyntaxException";

const token = /\\(.)|\[(!?)([^\]]*)(\]?)|\*\*|./gsu;
/** As in Java's regular expressions, `**` stops at the end of a line. */
const WILDCARDS: Partial<Record<string, string>> = { "**": "[^\\n\\r\\x85\\u2028\\u2029]*", "*": "[^/]*", "?": "[^/]" };

function quote(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** Matches a path against the glob syntax of `FileSystem.getPathMatcher`. */
export function globPattern(glob: string): RegExp {
  let isInGroup = false;
  const refuse = (reason: string, index: int): never => {
    throw new PatternSyntaxException(reason, glob, index);
  };
  /** What stands between brackets, from `start` on. A hyphen is itself only at either end. */
  const members = (set: string, start: int): string =>
    set.replace(/([^/-])-([^])|[^]/gu, (text: string, low?: string, high: string = "", at: int = 0) => {
      if (text === "/") refuse("Explicit 'name separator' in class", start + at);
      if (text === "-" && at > 0) refuse("Invalid range", start + at);
      if (low === undefined) return text === "-" ? "\\-" : quote(text);
      if (high < low) refuse("Invalid range", start + at);
      return `${quote(low)}-${high === "-" ? "\\-" : quote(high)}`;
    });
  const source = glob.replace(
    token,
    (text: string, escaped?: string, not?: string, set?: string, end?: string, index: int = 0) => {
      if (set !== undefined) {
        const isOpenRange = /[^/-]-$/.test(set) && !/-[^]-$/.test(set.slice(1));
        const inner =
          members(isOpenRange ? set.slice(0, -1) : set, index + 1 + not!.length) + (isOpenRange ? "\\-" : "");
        if (!end || !set) refuse("Missing ']", end ? index + text.length - 1 : glob.length - 1);
        return `(?!/)[${not && "^"}${inner}]`;
      }
      if (text === "\\") refuse("No character to escape", index);
      if (text === "{" && isInGroup) refuse("Cannot nest groups", index);
      if (text === (isInGroup ? "}" : "{")) {
        isInGroup = !isInGroup;
        return isInGroup ? "(?:" : ")";
      }
      if (text === "," && isInGroup) return "|";
      return WILDCARDS[text] ?? quote(escaped ?? text);
    },
  );
  if (isInGroup) refuse("Missing '}", glob.length - 1);
  return new RegExp(`^${source}$`, "u");
}
