import { ts } from "ts-morph";

const Kind = ts.SyntaxKind;

export interface Token {
  readonly kind: ts.SyntaxKind;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const OPERAND_ENDS = new Set([
  Kind.Identifier,
  Kind.CloseParenToken,
  Kind.CloseBracketToken,
  Kind.PlusPlusToken,
  Kind.MinusMinusToken,
  Kind.TemplateTail,
  Kind.GreaterThanToken,
]);

function endsOperand({ kind }: Token): boolean {
  const isLiteral = kind >= Kind.FirstLiteralToken && kind <= Kind.LastLiteralToken;
  return OPERAND_ENDS.has(kind) || isLiteral || (kind >= Kind.FirstKeyword && kind !== Kind.ReturnKeyword);
}

/** The tokens of a text that need not parse. */
export function tokensOf(text: string): Token[] {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, true, ts.LanguageVariant.Standard, text);
  const tokens: Token[] = [];
  const opened: ts.SyntaxKind[] = [];
  for (let kind = scanner.scan(); kind !== Kind.EndOfFileToken; kind = scanner.scan()) {
    const previous = tokens.at(-1);
    if (kind === Kind.CloseBraceToken && opened.pop() === Kind.TemplateHead) kind = scanner.reScanTemplateToken(false);
    else if (kind === Kind.SlashToken && !(previous && endsOperand(previous))) kind = scanner.reScanSlashToken();
    if (kind === Kind.OpenBraceToken) opened.push(kind);
    else if (kind === Kind.TemplateHead || kind === Kind.TemplateMiddle) opened.push(Kind.TemplateHead);
    tokens.push({ kind, text: scanner.getTokenText(), start: scanner.getTokenStart(), end: scanner.getTokenEnd() });
  }
  return tokens;
}

/** Whether the tokens from `index` on are spelled so. */
export function spells(tokens: readonly Token[], index: number, ...texts: string[]): boolean {
  return texts.every((text, offset) => tokens[index + offset]?.text === text);
}
