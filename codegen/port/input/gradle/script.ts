// Reads a Gradle script, in Groovy or Kotlin, as a list of settings. Nothing is run.
import { readSourceText } from "../../../files/readSource";

export interface Token {
  readonly kind: "name" | "string" | "sign";
  /** Of a string, what is between the quotes. */
  readonly text: string;
  /** Whether `$name` in a string stands for a value. */
  readonly interpolates?: boolean;
}

/** A call or an assignment. `a { b.c 'x' }` and `a.b.c("x")` both have the path a, b, c. */
export interface Statement {
  readonly file: string;
  /** With the names of the blocks around it, among them `if` and `each`. */
  readonly path: readonly string[];
  readonly operator: "call" | "=" | "+=";
  readonly value: readonly Token[];
}

const TOKEN =
  /\/\/.*|\/\*[^]*?\*\/|'''([^]*?)'''|"""([^]*?)"""|'((?:\\.|[^'\\\n])*)'|"((?:\\.|\$\{[^}\n]*\}|[^"\\\n])*)"|([\p{L}\d_$]+|`[^`\n]*`)|(\+=|[=!<>]=|->|\?[.:]|\n|\S)/gu;

/** `named("a")` is another way to write `a`. */
const SELECTORS = ["named", "getByName", "withType", "create", "register", "maybeCreate"];
/** These add nothing to a path. */
const FILLERS = ["tasks", "project", "configure", "configureEach", "all", "get", "def", "val", "var"];

const CLOSING: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

export function readScript(file: string): Statement[] {
  const tokens = [...readSourceText(file, "latin1").replace(/\r\n?/g, "\n").matchAll(TOKEN)].flatMap(tokenOf);
  return statementsIn(tokens, file, []);
}

function tokenOf([, plainBlock, block, plain, string, name, sign]: RegExpMatchArray): Token[] {
  const quoted = plainBlock ?? block ?? plain ?? string;
  if (quoted !== undefined) {
    // The script is read as Latin-1, so that a comment in any encoding does no harm.
    const text = Buffer.from(quoted, "latin1").toString();
    return [{ kind: "string", text, interpolates: (block ?? string) !== undefined }];
  }
  return name ? [{ kind: "name", text: name }] : sign ? [{ kind: "sign", text: sign }] : [];
}

export function isSign(token: Token | undefined, ...signs: string[]): boolean {
  return token?.kind === "sign" && signs.includes(token.text);
}

/** The index after the token at `start`, or after all that it brackets. */
function endOf(tokens: readonly Token[], start: number): number {
  const close = tokens[start].kind === "sign" ? CLOSING[tokens[start].text] : undefined;
  let at = start + 1;
  if (!close) return at;
  while (at < tokens.length && !isSign(tokens[at], close)) at = endOf(tokens, at);
  return at + 1;
}

function statementsIn(tokens: readonly Token[], file: string, outer: readonly string[]): Statement[] {
  const statements: Statement[] = [];
  let current: Token[] = [];
  for (let at = 0; at <= tokens.length;) {
    const isEnd = at >= tokens.length || isSign(tokens[at], "\n", ";");
    const end = isEnd ? at + 1 : Math.min(endOf(tokens, at), tokens.length);
    const goesOn = at < tokens.length && (isSign(current.at(-1), ",", "=", "+", ".") || isSign(tokens[end], ".", "{"));
    if (!isEnd) current.push(...tokens.slice(at, end));
    else if (!goesOn && current.length > 0) {
      statements.push(...parseStatement(current, file, outer));
      current = [];
    }
    at = end;
  }
  return statements;
}

function parseStatement(tokens: readonly Token[], file: string, outer: readonly string[]): Statement[] {
  const path = [...outer];
  const statements: Statement[] = [];
  const add = (operator: Statement["operator"], value: readonly Token[]): Statement[] => {
    statements.push({ file, path: [...path], operator, value: value.filter((token) => !isSign(token, "\n")) });
    return statements;
  };
  let name = "";
  for (let at = 0, expectsName = true; at < tokens.length;) {
    const [token, end] = [tokens[at], endOf(tokens, at)];
    const inner = tokens.slice(at + 1, end - 1);
    if (token.kind === "name" && expectsName) {
      name = token.text;
      if (!FILLERS.includes(name) && !SELECTORS.includes(name)) path.push(name);
      expectsName = ["def", "val", "var"].includes(name);
    } else if (isSign(token, ".", "?.")) expectsName = true;
    else if (isSign(token, "<") && isSign(tokens[at + 2], ">")) {
      if (name === "withType") path.push(tokens[at + 1].text);
      at += 3;
      continue;
    } else if (isSign(token, "[") && inner.length === 1 && end < tokens.length) path.push(inner[0].text);
    else if (isSign(token, "(")) {
      if (name === "project" && inner.length > 0) path.push(inner[0].text.replace(/^:?/, ":"));
      else if (SELECTORS.includes(name)) path.push(...inner.slice(0, 1).map(({ text }) => text));
      else if (name === "configure") path.push(inner.map(({ text }) => text).join(""));
      else if (!FILLERS.includes(name)) add("call", inner);
      name = "";
    } else if (isSign(token, "{")) statements.push(...statementsIn(inner, file, path));
    else if (isSign(token, "=", "+=")) return add(token.text as "=" | "+=", tokens.slice(end));
    else if (token.text === "by" && tokens[end]?.text === "getting") {
      at += 2;
      continue;
    } else if (
      token.kind === "name" &&
      (/^(if|else|for|task)$/.test(path.at(-1) ?? "") || isSign(tokens[at - 1], "}"))
    ) {
      // What follows a condition, or the word `task`, is a statement of its own.
      return [...statements, ...parseStatement(tokens.slice(at), file, path)];
    } else return add("call", tokens.slice(at));
    at = end;
  }
  return statements.length === 0 && tokens.length === 1 ? add("call", []) : statements;
}
