// JLS 3. Each `>` is a token of its own, since it may close type arguments; the parser joins the operators.
import { SyntaxProblem } from "./syntaxProblem";
import type { Comment, Span } from "./tree";
import { translateUnicodeEscapes } from "./unicodeEscapes";

export interface Token extends Span {
  /** A keyword's or operator's own text, or `<name>`, `<number>`, `<char>`, `<string>`, `<textBlock>` or `<end>`. */
  readonly kind: string;
  readonly text: string;
}

const interned = (words: string): Map<string, string> => new Map(words.split(/\s+/).map((word) => [word, word]));

const KEYWORDS = interned(`abstract assert boolean break byte case catch char class const continue default do double
  else enum extends final finally float for goto if implements import instanceof int interface long native new package
  private protected public return short static strictfp super switch synchronized this throw throws transient try void
  volatile while true false null`);
const OPERATOR = /\.\.\.|::|->|\+\+|--|&&|\|\||<<=?|[-+*/%&|^!=<]=?|[.?:~@>]/y;
const ALONE = "(){}[];,";
const NUMBER =
  /0[xX][\da-fA-F_]*(?:(?:\.[\da-fA-F_]*)?[pP][-+]?[\d_]+[fFdD]?|[lL])?|0[bB][\d_]*[lL]?|[\d_]*(?:\.[\d_]*)?(?:[eE][-+]?[\d_]+)?[fFdDlL]?/y;
const IGNORABLE = String.raw`\p{Cf}\0-\x08\x0e-\x1b\x7f-\x9f`;
const LETTER = String.raw`\p{L}\p{Nl}\p{Sc}\p{Pc}`;
let unicodeName: RegExp | undefined;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isAsciiLetter = (code: number): boolean =>
  ((code | 32) >= 97 && (code | 32) <= 122) || code === 95 || code === 36;
const isLineEnd = (code: number): boolean => code === 10 || code === 13;
const isSpace = (code: number): boolean => code === 32 || code === 9 || code === 12 || isLineEnd(code);

export function tokenize(source: string): { tokens: Token[]; comments: Comment[] } {
  const unescaped = translateUnicodeEscapes(source);
  const { sourceOffset } = unescaped;
  // JLS 3.5: a final Ctrl-Z is ignored.
  const text = unescaped.text.endsWith("\x1a") ? unescaped.text.slice(0, -1) : unescaped.text;
  const tokens: Token[] = [];
  const comments: Comment[] = [];
  let at = text.startsWith("\ufeff") ? 1 : 0;

  function fail(message: string, end = at + 1): never {
    throw new SyntaxProblem(`syntax error: ${message}`, { start: sourceOffset(at), end: sourceOffset(end) });
  }

  function add(kind: string, spelling: string, end = at + spelling.length): void {
    tokens.push({ kind, text: spelling, start: sourceOffset(at), end: sourceOffset(end) });
    at = end;
  }

  function match(pattern: RegExp): string {
    pattern.lastIndex = at;
    return (
      pattern.exec(text)?.[0] ??
      fail(`the character U+${text.codePointAt(at)!.toString(16).toUpperCase().padStart(4, "0")} is not allowed here`)
    );
  }

  function comment(isLine: boolean): void {
    let end = at + 2;
    if (isLine) while (end < text.length && !isLineEnd(text.charCodeAt(end))) end++;
    else if ((end = text.indexOf("*/", end) + 2) < 2) fail("the comment is not closed", at + 2);
    const style = isLine ? "line" : text[at + 2] === "*" && end > at + 4 ? "doc" : "block";
    const span = { start: sourceOffset(at), end: sourceOffset(end) };
    comments.push({ style, text: source.slice(span.start, span.end), ...span });
    at = end;
  }

  function quoted(kind: string, quote: string): void {
    let end = at + quote.length;
    for (; !text.startsWith(quote, end); end += text[end] === "\\" ? 2 : 1) {
      if (end >= text.length || (quote.length === 1 && isLineEnd(text.charCodeAt(end)))) {
        fail(`the ${quote === "'" ? "character literal" : "string"} is not closed`);
      }
    }
    add(kind, text.slice(at, end + quote.length));
  }

  function name(): void {
    let end = at;
    let code = text.charCodeAt(end);
    while (isAsciiLetter(code) || isDigit(code)) code = text.charCodeAt(++end);
    let word = text.slice(at, end);
    if (code >= 127 || (code < 28 && !isSpace(code))) {
      word = match(
        (unicodeName ??= new RegExp(String.raw`[${LETTER}][${LETTER}\p{Nd}\p{Mn}\p{Mc}${IGNORABLE}]*`, "uy")),
      );
      end = at + word.length;
      word = word.replace(new RegExp(`[${IGNORABLE}]`, "gu"), "");
    }
    add(KEYWORDS.get(word) ?? "<name>", word, end);
  }

  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (isSpace(code)) {
      at++;
      continue;
    }
    const char = text[at];
    if (isAsciiLetter(code) || code > 127) name();
    else if (ALONE.includes(char)) add(char, char);
    else if (char === "/" && (text[at + 1] === "/" || text[at + 1] === "*")) comment(text[at + 1] === "/");
    else if (isDigit(code) || (char === "." && isDigit(text.charCodeAt(at + 1)))) add("<number>", match(NUMBER));
    else if (char === "'") quoted("<char>", char);
    else if (text.startsWith('"""', at)) quoted("<textBlock>", '"""');
    else if (char === '"') quoted("<string>", char);
    else {
      const operator = match(OPERATOR);
      add(operator, operator);
    }
  }
  add("<end>", "");
  return { tokens, comments };
}
