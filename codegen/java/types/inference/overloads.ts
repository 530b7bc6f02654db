// JLS 15.12.2: which of the methods or constructors a call takes.
import { preferred } from "../relations/functional";
import { isOlder } from "../relations/releases";
import { boundsOf, type GenericSignature, isSubsignature, mapSignature, signatureIn } from "../relations/signatures";
import { erasure, substitute } from "../relations/substitution";
import { isSameType } from "../relations/subtyping";
import { isSubclass } from "../relations/supertypes";
import type { ClassSymbol, MethodSymbol } from "../symbols";
import { type ArrayType, type ClassType, classType, type ErrorType, type Type } from "../types";
import { Bounds } from "./bounds";
import { fits } from "./constraints";
import { isMoreSpecific } from "./mostSpecific";
import type { Operand } from "./operands";

export interface Request {
  /** The type whose members the candidates are. */
  readonly site: Type;
  readonly candidates: readonly MethodSymbol[];
  readonly args: readonly Operand[];
  readonly typeArguments: readonly Type[] | undefined;
  /** The class whose type arguments are inferred too (JLS 15.9.3). */
  readonly diamond?: ClassSymbol;
  /** A missing class that may have more candidates. */
  readonly missing?: ErrorType;
}

export interface Choice {
  readonly kind: "choice";
  readonly request: Request;
  readonly method: MethodSymbol;
  /** Its type parameters are those that are to be inferred. */
  readonly signature: GenericSignature;
  readonly isVarargs: boolean;
  /** The missing class without which it cannot be told whether it is applicable. */
  readonly doubted: ErrorType | undefined;
}

export type Outcome =
  | Choice
  | { readonly kind: "none" }
  | { readonly kind: "ambiguous"; readonly methods: readonly MethodSymbol[] }
  | { readonly kind: "doubt"; readonly error: ErrorType };

const PHASES = ["strict", "loose", "varargs"] as const;
type Phase = (typeof PHASES)[number];

export function parameterAt(parameters: readonly Type[], index: number, isVarargs: boolean): Type {
  return isVarargs && index >= parameters.length - 1 ? (parameters.at(-1) as ArrayType).element : parameters[index];
}

/** javac infers from the bound of an argument whose type is a capture. */
export function passedAs(arg: Operand, parameter: Type, bounds: Bounds): Operand {
  if (arg.kind !== "standalone" || arg.type.kind !== "variable" || !arg.type.captured || !bounds.isVariable(parameter))
    return arg;
  return passedAs({ ...arg, type: arg.type.upper }, parameter, bounds);
}

export function signatureFor({ site, diamond, typeArguments }: Request, method: MethodSymbol): GenericSignature {
  const result = diamond ? classType(diamond, diamond.typeParameters, (site as ClassType).outer) : site;
  let signature = signatureIn(result, method);
  const { typeParameters } = signature;
  if (typeArguments && typeParameters.length > 0) {
    signature = {
      ...mapSignature(signature, (variable) => substitute(variable, typeParameters, typeArguments)),
      typeParameters: [],
    };
  }
  if (!method.isConstructor) return signature;
  const inferred = diamond?.typeParameters ?? [];
  const { parameters, thrown } = signature;
  const bounds = [...inferred.map(({ upper }) => upper), ...boundsOf(signature)];
  return { parameters, thrown, result, typeParameters: [...inferred, ...signature.typeParameters], bounds };
}

/** JLS 15.12.2.2 to 15.12.2.4, and 18.5.1. */
function applicable(request: Request, phase: Phase): Choice[] {
  const { args, typeArguments } = request;
  const isVarargs = phase === "varargs";
  const choices: Choice[] = [];
  for (const method of request.candidates) {
    const { length } = method.parameters;
    if (isVarargs ? !method.isVarargs || args.length < length - 1 : args.length !== length) continue;
    if (typeArguments && method.typeParameters.length > 0 && typeArguments.length !== method.typeParameters.length)
      continue;
    const signature = signatureFor(request, method);
    const { typeParameters, parameters } = signature;
    const bounds = new Bounds();
    const variables = typeParameters.length > 0 ? bounds.declare(typeParameters, boundsOf(signature)) : typeParameters;
    const context = phase === "strict" ? "strict" : "loose";
    const takes = (arg: Operand, index: number): boolean => {
      const parameter = substitute(parameterAt(parameters, index, isVarargs), typeParameters, variables);
      return fits(passedAs(arg, parameter, bounds), parameter, context, bounds);
    };
    if (args.every(takes))
      choices.push({ kind: "choice", request, method, signature, isVarargs, doubted: bounds.doubted });
  }
  return choices;
}

export function chooseOverload(request: Request): Outcome {
  const older = request.candidates.filter(isOlder);
  const outcome = older.length < request.candidates.length && chooseByPhase({ ...request, candidates: older });
  return outcome && outcome.kind === "choice" ? outcome : chooseByPhase(request);
}

function chooseByPhase(request: Request): Outcome {
  const { missing } = request;
  for (const [index, phase] of PHASES.entries()) {
    const choices = applicable(request, phase);
    if (choices.length === 0) continue;
    const outcome = choices.length === 1 ? choices[0] : mostSpecific(choices);
    if (outcome.kind !== "choice") {
      const error = missing ?? choices.find(({ doubted }) => doubted)?.doubted;
      return error ? { kind: "doubt", error } : outcome;
    }
    if (missing && !isExactMatch(outcome)) return { kind: "doubt", error: missing };
    if (!outcome.doubted) return outcome;
    // In valid Java, a method that may not be applicable is still the one, if no other can be.
    const rivals = PHASES.slice(index).flatMap((later) => applicable(request, later));
    return rivals.every(({ method }) => method === outcome.method)
      ? outcome
      : { kind: "doubt", error: outcome.doubted };
  }
  return missing ? { kind: "doubt", error: missing } : { kind: "none" };
}

/** No other method could be more specific. */
function isExactMatch({ request, signature, isVarargs }: Choice): boolean {
  return (
    !isVarargs &&
    request.args.every((arg, index) => arg.kind === "standalone" && isSameType(arg.type, signature.parameters[index]))
  );
}

/** JLS 15.12.2.5. */
function mostSpecific(choices: readonly Choice[]): Outcome {
  const best = choices.filter((choice) => choices.every((other) => other === choice || isMoreSpecific(choice, other)));
  if (best.length === 1) return best[0];
  const isEquivalent = ({ signature }: Choice): boolean =>
    isSubsignature(signature, best[0].signature) ||
    isSubsignature(best[0].signature, signature) ||
    signature.parameters.every((type, index) =>
      isSameType(erasure(type), erasure(best[0].signature.parameters[index] ?? type)),
    );
  const isHidden = ({ owner, isStatic }: MethodSymbol): boolean =>
    isStatic && best.some(({ method }) => method.owner !== owner && isSubclass(method.owner, owner));
  const concrete = best.filter(
    ({ method }) => !method.isAbstract && (method.isStatic || !method.owner.isInterface) && !isHidden(method),
  );
  if (best.length === 0 || concrete.length > 1 || !best.every(isEquivalent)) {
    return { kind: "ambiguous", methods: (best.length > 0 ? best : choices).map(({ method }) => method) };
  }
  const method = concrete[0]?.method ?? preferred(best.map((choice) => choice.method).reverse(), best[0].request.site);
  return best.find((choice) => choice.method === method)!;
}
