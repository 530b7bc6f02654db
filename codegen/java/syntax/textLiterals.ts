// JLS 3.10.4 to 3.10.7.
import type { Token } from "./lexer";
import { SyntaxProblem } from "./syntaxProblem";

const ESCAPES: Readonly<Record<string, string>> = {
  b: "\b",
  s: " ",
  t: "\t",
  n: "\n",
  f: "\f",
  r: "\r",
  '"': '"',
  "'": "'",
  "\\": "\\",
};
/** What `Character.isWhitespace` accepts. */
const WHITESPACE =
  "\t\n\v\f\r\x1c\x1d\x1e\x1f \u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200a\u2028\u2029\u205f\u3000";

function unescape(content: string, token: Token): string {
  if (!content.includes("\\")) return content;
  return content.replace(/\\([0-3][0-7]{2}|[0-7]{1,2}|[^]?)/g, (escape, rest: string) => {
    if (/^[0-7]/.test(rest)) return String.fromCharCode(parseInt(rest, 8));
    if (rest === "\n" && token.kind === "<textBlock>") return "";
    if (rest in ESCAPES) return ESCAPES[rest];
    throw new SyntaxProblem(`\`${escape.trim()}\` is not an escape sequence`, token, "Double the backslash.");
  });
}

export function stringValue(token: Token): string {
  return unescape(token.text.slice(1, -1), token);
}

export function charValue(token: Token): number {
  const value = stringValue(token);
  if (value.length !== 1) throw new SyntaxProblem("a character literal holds one character", token, "Use a string.");
  return value.charCodeAt(0);
}

/** Incidental white space goes before escapes are read, so `\s` and `\040` stay. */
export function textBlockValue(token: Token): string {
  const [opening, ...lines] = token.text.slice(3, -3).split(/\r\n?|\n/);
  if (lines.length === 0 || /[^ \t\f]/.test(opening)) {
    throw new SyntaxProblem("syntax error: a text block begins with a line break", token);
  }
  let indent = Infinity;
  lines.forEach((line, index) => {
    let spaces = 0;
    while (spaces < line.length && WHITESPACE.includes(line[spaces])) spaces++;
    if (spaces < line.length || index === lines.length - 1) indent = Math.min(indent, spaces);
  });
  const stripped = lines.map((line) => {
    let end = line.length;
    while (end > 0 && WHITESPACE.includes(line[end - 1])) end--;
    return line.slice(indent, end);
  });
  return unescape(stripped.join("\n"), token);
}
