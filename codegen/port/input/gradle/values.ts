import { isSign, type Token } from "./script";

/** Calls that merely wrap their arguments. */
const WRAPPER = /^((project|rootProject)\.)?(files?|listOf|setOf|arrayOf|mapOf|mutableListOf|File)$/;

export type Variables = (name: string) => string | undefined;

/** The texts in a list of literals and known variables, such as `['a', "$b/c"]`. Nothing if it must be computed. */
export function literalsOf(tokens: readonly Token[], variables: Variables): string[] | undefined {
  const values: string[] = [];
  let joiner: string | undefined;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    let value: string | undefined;
    if (token.kind === "sign") {
      if (!isSign(token, "(", ")", "[", "]", ",", ":", "+")) return undefined;
      if (token.text === "+" && !isSign(tokens[at - 1], "]") && !isSign(tokens[at + 1], "[")) joiner = "";
      continue;
    } else if (token.kind === "string") value = stringOf(token, variables);
    else {
      let name = token.text;
      for (; isSign(tokens[at + 1], ".") && tokens[at + 2]; at += 2) name += `.${tokens[at + 2].text}`;
      if (name === "new" || name === "to") continue;
      if (isSign(tokens[at + 1], "(")) {
        const argument = tokens[at + 2];
        if (/^(project\.|rootProject\.)?(property|findProperty)$/.test(name) && argument?.kind === "string") {
          value = variables(argument.text);
          at += 2;
        } else if (/^rootProject\.file$|^layout\.(projectDirectory|buildDirectory)\.dir$/.test(name)) {
          value = variables(/^root/.test(name) ? "rootDir" : /build/.test(name) ? "buildDir" : "projectDir");
          if (value !== undefined) values.push(value);
          joiner = "/";
          continue;
        } else if (WRAPPER.test(name) && (name !== "File" || isSign(tokens[at + 3], ")"))) continue;
      } else value = /^(true|false|[\d.]+)$/.test(name) || isSign(tokens[at + 1], ":") ? name : variables(name);
    }
    if (value === undefined) return undefined;
    values.push(joiner === undefined ? value : values.pop() + joiner + value);
    joiner = undefined;
  }
  return values;
}

function stringOf({ text, interpolates }: Token, variables: Variables): string | undefined {
  let isKnown = true;
  const value = text.replace(
    /\\(.)|\$\{([^}]*)\}|\$(\w+(?:\.\w+)*)/g,
    (whole, escaped?: string, braced?: string, bare?: string) => {
      if (escaped !== undefined) return { n: "\n", t: "\t" }[escaped] ?? escaped;
      if (!interpolates) return whole;
      const found = variables((braced ?? bare)!.trim());
      isKnown &&= found !== undefined;
      return found ?? "";
    },
  );
  return isKnown ? value : undefined;
}
