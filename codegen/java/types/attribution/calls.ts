// JLS 15.12.
import type { Call, Expression, Node, TypeNode } from "../../syntax/tree";
import { Bounds } from "../inference/bounds";
import { assign, fits } from "../inference/constraints";
import { invoke } from "../inference/invocation";
import { type Operand, standalone } from "../inference/operands";
import { type Choice, chooseOverload, type Request, signatureFor } from "../inference/overloads";
import { resolveArgument } from "../names/resolveType";
import type { Scope } from "../names/scope";
import { invalid, needs } from "../problems";
import { capture } from "../relations/capture";
import { isAccessible, methodsNamed } from "../relations/members";
import { overrides } from "../relations/overriding";
import { isOlder } from "../relations/releases";
import { errorIn, partsOf, upperBound } from "../relations/substitution";
import { classesOf, missingSupertype, missingSupertypeOf } from "../relations/supertypes";
import type { ClassSymbol, MethodSymbol } from "../symbols";
import { ERROR, type ErrorType, type Type, typeText, unknownAfter } from "../types";
import { ARRAY_CLONE } from "../wellKnown";
import { prepare, reportIfUnknown } from "./expressions";
import { noMember, typeQualifier } from "./names";

export function resolveTypeArguments(
  nodes: readonly TypeNode[] | undefined,
  scope: Scope,
): readonly Type[] | undefined {
  return nodes?.map((node) => resolveArgument(node, scope));
}

export function prepareArguments(nodes: readonly Expression[], scope: Scope): Operand[] {
  return nodes.map((node) => prepare(node, scope));
}

/** The accessible methods of a name in a type (JLS 15.12.2.1). */
export function candidatesIn(site: Type, name: string, scope: Scope, target: Node): readonly MethodSymbol[] {
  if (name === "clone" && upperBound(site).kind === "array") return [ARRAY_CLONE];
  const classes = classesOf(site);
  let methods =
    classes.length === 1
      ? methodsNamed(classes[0], name)
      : [...new Set(classes.flatMap((symbol) => methodsNamed(symbol, name)))];
  if (classes.length > 1) methods = methods.filter((method, _, all) => !all.some((other) => overrides(other, method)));
  return methods.filter((method) => isAccessible(method, scope.owner, target.kind === "Super" ? undefined : site));
}

/** The bound of a type variable may have wildcards, which a member's type must not. */
export function searchedType(type: Type): Type {
  const bound = upperBound(type);
  return bound.kind === "intersection"
    ? { kind: "intersection", parts: partsOf(bound).map(searchedType) }
    : capture(bound);
}

/** Types the arguments as far as that is possible without a method. */
export function abandonArguments(args: readonly Operand[], error: ErrorType): ErrorType {
  for (const arg of args) if (arg.kind !== "standalone") assign(arg, unknownAfter(error));
  return error;
}

/** Reports why there is no choice, if there is none. `what` names the method or constructor. */
export function choose(
  request: Request,
  node: Node,
  what: string,
  notFound: (types: string) => ErrorType,
): Choice | ErrorType {
  const outcome = chooseOverload(request);
  if (outcome.kind === "choice") return outcome;
  const { args } = request;
  if (outcome.kind === "doubt") return abandonArguments(args, needs(node, outcome.error, what));
  const unknown =
    args.map((arg) => (arg.kind === "standalone" ? errorIn(arg.type) : undefined)).find(Boolean) ??
    firstMissingParameter(request);
  if (unknown) return abandonArguments(args, needs(node, unknown, what));
  if (outcome.kind === "ambiguous") {
    const rivals = outcome.methods.map(({ parameters }) => `(${parameters.map((type) => typeText(type)).join(", ")})`);
    return abandonArguments(
      args,
      invalid(node, `the call of ${what} is ambiguous: ${rivals.join(" or ")}`, "Cast an argument."),
    );
  }
  const describe = (arg: Operand): string =>
    arg.kind === "standalone" || arg.kind === "call" ? typeText(arg.type) : "…";
  return abandonArguments(args, notFound(`(${args.map(describe).join(", ")})`));
}

/** A missing class in a parameter that an argument does not fit, which may be to blame. */
function firstMissingParameter(request: Request): ErrorType | undefined {
  for (const method of request.candidates) {
    const { parameters } = signatureFor(request, method);
    if (parameters.length !== request.args.length) continue;
    const error = parameters
      .map((type, index) => (fits(request.args[index], type, "loose", new Bounds()) ? undefined : errorIn(type)))
      .find(Boolean);
    if (error) return error;
  }
  return undefined;
}

interface Search extends Pick<Request, "site" | "candidates" | "missing"> {
  readonly holder?: ClassSymbol;
  readonly isTypeName?: boolean;
}

/** JLS 15.12.1: the innermost class that has a method of the name, or else the static imports. */
function searchScope(name: string, scope: Scope): Search {
  let newer: Search | undefined;
  for (let holder: ClassSymbol | undefined = scope.owner; holder; holder = holder.outer) {
    const [candidates, missing] = [methodsNamed(holder, name), missingSupertype(holder)];
    const search = { site: holder.type, candidates, holder, missing };
    // A missing supertype may have a method of this name, which would hide those further out.
    if (missing || candidates.some(isOlder)) return search;
    if (candidates.length > 0) newer ??= search;
  }
  const { members, missing } = scope.file.staticMethods(name);
  if (newer && !members.some(isOlder)) return newer;
  return { site: scope.owner.type, candidates: members, missing };
}

function searchTarget(target: Expression, name: string, scope: Scope): Search {
  const { kind, type } = typeQualifier(target, scope);
  const site = searchedType(type);
  return {
    site,
    candidates: candidatesIn(site, name, scope, target),
    missing: missingSupertypeOf(site),
    isTypeName: kind === "type",
  };
}

export function prepareCall(node: Call, scope: Scope): Operand {
  const { name, target } = node;
  const { site, candidates, missing, holder, isTypeName } = target
    ? searchTarget(target, name, scope)
    : searchScope(name, scope);
  const args = prepareArguments(node.args, scope);
  const request = { site, candidates, missing, args, typeArguments: resolveTypeArguments(node.typeArguments, scope) };
  const where = target ? ` in ${typeText(site)}` : "";
  const choice =
    site.kind === "error"
      ? abandonArguments(args, noMember(node, site, ""))
      : choose(request, node, `\`${name}\``, (types) => {
          const isHidden =
            candidates.length === 0 && classesOf(site).some((symbol) => methodsNamed(symbol, name).length > 0);
          return invalid(
            node,
            isHidden
              ? `the method \`${name}\` is not accessible here`
              : `cannot find a method \`${name}\`${where} for the arguments ${types}`,
          );
        });
  if (choice.kind === "error") return standalone((node.type = choice), node);
  const { method } = choice;
  if (!method.isStatic) {
    node.receiver = holder;
    if (isTypeName || (holder && !scope.hasInstanceOf(holder)))
      invalid(node, `the method \`${name}\` needs an instance`);
    if (method.isAbstract && target?.kind === "Super") invalid(node, `the method \`${name}\` is abstract`);
  } else if (method.owner.isInterface && target && !isTypeName)
    invalid(node, `the static method \`${name}\` needs its interface's name`);
  return invoke(choice, node, (invocation) => {
    node.invocation = invocation;
    if (node.type !== ERROR) reportIfUnknown(node, node.type);
  });
}
