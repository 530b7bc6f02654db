// What is added to a method's name to tell it from its overloads.
import { typeWord } from "../../pass/emitted/overloadNames";
import type { MethodSymbol, Type } from "../types/index";

/** A word for each parameter, as `IntBytes` for `(int, byte[])`. */
export function parameterWords(method: MethodSymbol): string {
  return wordsOf(method).join("");
}

/**
 * Names only the places at which it first differs from an overload: by the type, or by the parameter's name where the
 * overload has ended. Beside `put(char)` and `put(byte[])`, `put(byte[], int offset, int count)` is `BytesWithOffset`.
 */
export function shortestSuffix(method: MethodSymbol, overloads: readonly MethodSymbol[]): string {
  const own = wordsOf(method);
  const words: string[] = [];
  for (const other of overloads.map(wordsOf)) {
    const at = own.findIndex((word, index) => word !== other[index]);
    if (at < 0) continue;
    const name = at > 0 && at === other.length ? method.parameterSymbols[at]?.name : undefined;
    words[at] = name ? (words[at] ?? `With${typeWord(name, 0)}`) : own[at];
  }
  return words.join("") || (own[0] ?? "");
}

function wordsOf({ parameters }: MethodSymbol): string[] {
  return parameters.map((type) => wordFor(type));
}

function wordFor(type: Type, dimensions = 0): string {
  if (type.kind === "array") return wordFor(type.element, dimensions + 1);
  if (type.kind === "error") return typeWord(type.cause?.split(/[.$]/).at(-1) || "Object", dimensions);
  return typeWord(type.kind === "class" ? type.symbol.name : "name" in type ? type.name : "Object", dimensions);
}
