// JLS 8.4.1: parameter lists, and the statements with which a body must open for them.
import { isMain } from "../plan/classes";
import { bridgeCasts } from "../plan/erasure";
import { evaluate, variable, word } from "../print/build";
import type { Parameter, Statement } from "../print/tree";
import { type ArrayType, BYTE, functionalMethod, type LocalSymbol } from "../types/index";
import type { MethodSymbol, Type } from "../types/index";
import { told } from "./arrays";
import { argumentChecks } from "./erasure";
import { helper, type Scope } from "./scope";
import { annotation, typedArrayOf, type TypeScope } from "./types";

export interface Parameters {
  readonly parameters: Parameter[];
  readonly opening: Statement[];
}

/** Whether a method takes what TypeScript code has at hand: a Uint8Array for a `byte[]`. */
export function isLenient(method: MethodSymbol): boolean {
  const isOffered = method.isPublic || (method.isConstructor && method.isProtected);
  // A lambda implements this one, and converts nothing.
  return isOffered && !(method.isAbstract && method.owner.isInterface && functionalMethod(method.owner));
}

export function parametersOf(
  scope: Scope,
  method: MethodSymbol,
  symbols: readonly LocalSymbol[],
  isOwn = true,
): Parameters {
  const { plan, locals, comments } = scope;
  const opening: Statement[] = [];
  const parameters = symbols.map((symbol, index): Parameter => {
    const { type, declaration } = symbol;
    const name = locals.nameOf(symbol);
    const isWritten = declaration.parent.kind === "MethodDeclaration";
    const from = index > 0 ? symbols[index - 1].declaration.end : method.declaration?.nameStart;
    const lead = isWritten ? comments.between(from!, declaration.start) : undefined;
    const lenient = isOwn && isLenient(method) ? lenientType(type) : undefined;
    if (!lenient || method.isAbstract) return { name, type: lenient ?? annotation(scope, type), lead };
    const given = locals.fresh(`${name}Given`);
    opening.push(
      variable(
        symbol.isAssigned ? "let" : "const",
        name,
        annotation(scope, type),
        helper(scope, "signedBytes", word(given)),
      ),
    );
    return { name: given, type: lenient, lead };
  });
  const names = symbols.map((symbol) => word(locals.nameOf(symbol)));
  const toldArguments =
    isMain(method) && names.length > 0 ? told(scope, names[0], method.parameters[0], method.declaration!) : names[0];
  if (toldArguments !== names[0]) opening.push(evaluate(toldArguments));
  if (isOwn) opening.push(...argumentChecks(scope, names, bridgeCasts(plan, method), method.declaration!));
  return { parameters, opening };
}

export function plainRest(scope: TypeScope, name: string, type: Type): Parameter {
  const { element } = type as ArrayType;
  return {
    name: `...${name}`,
    type: typedArrayOf(element) ? `${annotation(scope, element)}[]` : annotation(scope, type),
  };
}

export function isBytes(type: Type): boolean {
  return type.kind === "array" && type.element === BYTE;
}

export function lenientType(type: Type): string | undefined {
  return isBytes(type) ? "Int8Array | Uint8Array" : undefined;
}
