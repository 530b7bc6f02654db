// The text form of `Properties`, as the Javadoc of `load` describes it.
import { IllegalArgumentException } from "../../lang/Throwable";

const ESCAPED: Readonly<Record<string, string>> = { t: "\t", n: "\n", f: "\f", r: "\r" };

function unescape(text: string): string {
  return text.replace(/\\(?:u([0-9a-fA-F]{4})|([^]))/g, (_, code: string | undefined, unit: string) => {
    if (code !== undefined) return String.fromCharCode(parseInt(code, 16));
    if (unit === "u") throw new IllegalArgumentException("Malformed \\uxxxx encoding.");
    return ESCAPED[unit] ?? unit;
  });
}

function endsInEscape(line: string): boolean {
  let start = line.length;
  while (line[start - 1] === "\\") start--;
  return (line.length - start) % 2 === 1;
}

/** The lines that hold a property, each joined with those that continue it. */
function* logicalLines(text: string): Iterable<string> {
  const lines = text.split(/\r\n|[\r\n]/);
  let joined = "";
  for (const [index, natural] of lines.entries()) {
    const line = natural.replace(/^[ \t\f]+/, "");
    if (joined === "" && /^[#!]/.test(line)) continue;
    const continues = endsInEscape(line);
    joined += continues ? line.slice(0, -1) : line;
    // A backslash that is the last thing in the text ends a property, though that be empty.
    const isLast = index === lines.length - 1 || (index === lines.length - 2 && /[^\r]\n$|\r$/.test(text.slice(-2)));
    if (continues && !isLast) continue;
    if (joined !== "" || continues) yield joined;
    joined = "";
  }
}

export function* parseProperties(text: string): Iterable<[name: string, value: string]> {
  for (const line of logicalLines(text)) {
    let end = 0;
    while (end < line.length && !"=: \t\f".includes(line[end])) end += line[end] === "\\" ? 2 : 1;
    yield [unescape(line.slice(0, end)), unescape(line.slice(end).replace(/^[ \t\f]*[=:]?[ \t\f]*/, ""))];
  }
}
