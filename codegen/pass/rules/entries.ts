// JLS 8.4.8.1: a method overrides only the overloads that it has the signature of. In TypeScript it replaces them all,
// so a class that overrides one of the library's entries tells the runtime which ones it can take.
import { ts } from "ts-morph";
import { tagOf } from "../declared/tags";
import { hasModifier } from "../syntax/nodes";
import { refuse } from "./complaints";
import type { Lowering } from "./lowering";

/** The statement that says so, if the class overrides any entry. */
export function entryOverrides(lowering: Lowering, node: ts.ClassLikeDeclaration): string[] {
  const { checker } = lowering.typer;
  const entries = node.members.flatMap((member) => {
    if (!member.name || hasModifier(member, ts.ModifierFlags.Static | ts.ModifierFlags.Ambient)) return [];
    if (hasModifier(member, ts.ModifierFlags.Abstract) || (ts.isMethodDeclaration(member) && !member.body)) return [];
    const symbol = checker.getSymbolAtLocation(member.name);
    const [isEntry, isSealed] = ["entry", "sealed"].map((tag) => tagOf(checker, symbol, tag) !== undefined);
    if (!symbol || !(isEntry || (isSealed && overloadsOf(checker, node, symbol.name).length > 0))) return [];
    const taken = isEntry && ts.isMethodDeclaration(member) ? takenOverloads(checker, member, symbol) : undefined;
    if (taken) return [`${symbol.name}: ${JSON.stringify(taken).replaceAll(",", ", ")}`];
    const names = overloadsOf(checker, node, symbol.name).map(({ name }) => `\`${name}\``);
    const remedy = `Override ${names.join(" or ")} with a method, or give this member another name.`;
    const what = isEntry ? "that is none of the JRE's overloads of that name" : "that converted code would not call";
    refuse(lowering, member.name, `a member \`${symbol.name}\` ${what}`, remedy);
    return [];
  });
  return entries.length > 0 ? [`${lowering.names.runtime("overrideEntries")}(this, { ${entries.join(", ")} });`] : [];
}

function overloadsOf(checker: ts.TypeChecker, owner: ts.Node, name: string): ts.Symbol[] {
  const { heritageClauses = [], name: className } = owner as ts.ClassLikeDeclaration;
  const types = [className ?? [], ...heritageClauses.map(({ types }) => types)].flat();
  const all = types.flatMap((type) => checker.getTypeAtLocation(type).getProperties());
  const named = all.filter((one) => tagOf(checker, one, "javaName") === name);
  return [...new Map(named.map((one) => [one.name, one])).values()];
}

/** Undefined if it takes only some, and has a signature that is none of them: the entry could not lead to that. */
function takenOverloads(
  checker: ts.TypeChecker,
  method: ts.MethodDeclaration,
  symbol: ts.Symbol,
): string[] | "all" | undefined {
  const overloads = overloadsOf(checker, method.parent, symbol.name);
  const declared = symbol.declarations!.filter(ts.isMethodDeclaration).filter(({ body }) => !body);
  const matches = (declared.length > 0 ? declared : [method]).map((signature) => {
    const fitting = overloads.filter((overload) => fits(checker, signature, parameterTypes(checker, overload)));
    const whole = fitting.filter((overload) => parameterTypes(checker, overload).length <= argumentsSeen(signature));
    // With fewer parameters than any overload, it means to ignore the rest.
    return whole.length > 0 ? whole : fitting;
  });
  const taken = new Set(matches.flat());
  if (taken.size === overloads.length) return "all";
  return matches.every(({ length }) => length > 0) ? [...taken].map(({ name }) => name) : undefined;
}

function parameterTypes(checker: ts.TypeChecker, overload: ts.Symbol): ts.Type[] {
  const [{ parameters }] = checker.getTypeOfSymbol(overload).getCallSignatures();
  return parameters.map((parameter) => checker.getTypeOfSymbol(parameter).getNonNullableType());
}

/** Whether it can be called with arguments of these types. It may have fewer parameters. */
function fits(checker: ts.TypeChecker, { parameters }: ts.MethodDeclaration, given: readonly ts.Type[]): boolean {
  return parameters.every((parameter, at) => {
    if (parameter.dotDotDotToken) return true;
    if (at >= given.length) return checker.isOptionalParameter(parameter);
    const own = checker.getTypeAtLocation(parameter).getNonNullableType();
    return checker.isTypeAssignableTo(given[at], own) || checker.isTypeAssignableTo(own, given[at]);
  });
}

/** How many arguments a method can see. A rest parameter that is only read at fixed places shows no more than those. */
function argumentsSeen({ parameters, body }: ts.MethodDeclaration): number {
  const rest = parameters.find(({ dotDotDotToken }) => dotDotDotToken);
  if (rest && (!body || !ts.isIdentifier(rest.name))) return Infinity;
  const counts: number[] = [];
  const visit = (node: ts.Node): void => {
    if (!ts.isIdentifier(node)) return ts.forEachChild(node, visit);
    if (node.text === "arguments") counts.push(Infinity);
    if (node.text !== rest?.name.getText()) return;
    const index = ts.isElementAccessExpression(node.parent) && node.parent.argumentExpression;
    counts.push(index && ts.isNumericLiteral(index) ? parameters.length + Number(index.text) : Infinity);
  };
  if (body) visit(body);
  return rest && counts.length === 0 ? Infinity : Math.max(parameters.length, ...counts);
}
