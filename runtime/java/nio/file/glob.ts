import type { int } from "../../../primitives";
import { PatternSyntaxException } from "../../util/regex/PatternSyntaxException";

const token = /\\(.)|\[(!?)([^\]]+)\]|./gsu;

function quote(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** Matches one file name against the glob syntax of `FileSystem.getPathMatcher`. */
export function globPattern(glob: string): RegExp {
  let isInGroup = false;
  const refuse = (reason: string, index: int): never => {
    throw new PatternSyntaxException(reason, glob, index);
  };
  const source = glob.replace(token, (text: string, escaped?: string, not?: string, set?: string, index: int = 0) => {
    if (set !== undefined) return `[${not && "^"}${quote(set)}]`;
    if (text === "\\") refuse("No character to escape", index);
    if (text === "[") refuse("Missing ']", glob.length - 1);
    if (text === "{" && isInGroup) refuse("Cannot nest groups", index);
    if (text === (isInGroup ? "}" : "{")) {
      isInGroup = !isInGroup;
      return isInGroup ? "(?:" : ")";
    }
    if (text === "," && isInGroup) return "|";
    return text === "*" ? ".*" : text === "?" ? "." : quote(escaped ?? text);
  });
  if (isInGroup) refuse("Missing '}", glob.length - 1);
  return new RegExp(`^${source}$`, "su");
}
