// What a program can ask of reflection. One that asks nothing gets no tables.
import { isSource, symbolOf } from "../plan/classes";
import { memoize } from "../plan/collections";
import type { Plan } from "../plan/plan";
import { allCode, walkCode } from "../plan/uses";
import type { Call, MethodReference, Node } from "../syntax/tree";
import { isExpression, withoutParentheses } from "../syntax/walk";
import type { ClassSymbol, MethodSymbol } from "../types/index";

export type Part = "head" | "fields" | "methods" | "constructors" | "classes";

const PARTS_OF_CLASS: readonly (readonly [RegExp, readonly Part[]])[] = [
  [/^get(Declared)?Fields?$/, ["fields"]],
  [/^(get(Declared)?Methods?|getRecordComponents)$/, ["methods"]],
  [/^(get(Declared)?Constructors?|newInstance)$/, ["constructors"]],
  [/^getEnclosing(Method|Constructor)$/, ["methods", "constructors"]],
  [/^(get(Declared)?Classes|getPermittedSubclasses)$/, ["classes"]],
  [/^(get(Generic\w+|Interfaces|Modifiers|TypeParameters|(Declaring|Enclosing)Class|NestHost)|toGenericString)$/, []],
  [/^(isAnnotation|isSealed|isNestmateOf|isAnnotationPresent|get(Declared)?Annotations?(ByType)?)$/, []],
];

/** The parts of a class's table that a method of the JRE reads. Undefined if it reads none. */
export function partsReadBy({ owner, name }: MethodSymbol): readonly Part[] | undefined {
  switch (owner?.binaryName) {
    case "java.lang.Class":
      return name === "forName" ? [] : PARTS_OF_CLASS.find(([names]) => names.test(name))?.[1];
    case "java.lang.ClassLoader":
      return name === "loadClass" ? [] : undefined;
    case "java.lang.reflect.AnnotatedElement":
    case "java.lang.reflect.GenericDeclaration":
      return [];
    case "java.lang.reflect.Proxy":
      return /^(newProxyInstance|getProxyClass)$/.test(name) ? ["methods"] : undefined;
    default:
      return isUpdater(owner) && name === "newUpdater" ? ["fields"] : undefined;
  }
}

export function isUpdater(symbol: ClassSymbol | undefined): boolean {
  return /^java\.util\.concurrent\.atomic\.\w+FieldUpdater$/.test(symbol?.binaryName ?? "");
}

export const findsByName = ({ name }: MethodSymbol): boolean => name === "forName" || name === "loadClass";

export interface Questions {
  /** The parts that can be asked of any class, since the program does not show of which. */
  readonly ofAny: ReadonlySet<Part>;
  /** Those that are asked of a class literal. */
  readonly ofClass: ReadonlyMap<ClassSymbol, ReadonlySet<Part>>;
  readonly askers: readonly (Call | MethodReference)[];
  readonly makesProxies: boolean;
  /** Whether it can store a value or pass an argument that no compiler has checked. */
  readonly passesValues: boolean;
}

export const questionsOf = memoize((plan: Plan): Questions => {
  const [ofAny, ofClass] = [new Set<Part>(), new Map<ClassSymbol, Set<Part>>()];
  const askers: (Call | MethodReference)[] = [];
  let [makesProxies, passesValues] = [false, false];
  for (const code of allCode(plan)) {
    walkCode(code, (node) => {
      if (node.kind !== "Call" && node.kind !== "MethodReference") return;
      const method = node.invocation?.method;
      if (!method?.owner || isSource(method.owner)) return;
      passesValues ||= /^java\.lang\.reflect\.(Field\.set|Method\.invoke|Constructor\.newInstance)$/.test(
        `${method.owner.binaryName}.${method.name}`,
      );
      const parts = partsReadBy(method);
      if (!parts || !mayBeOfClass(node)) return;
      askers.push(node);
      makesProxies ||= method.owner.name === "Proxy";
      if (findsByName(method)) return;
      const subject = isUpdater(method.owner) && node.kind === "Call" ? node.args[0] : node.target;
      const named = literalClass(subject);
      if (named && !ofClass.has(named)) ofClass.set(named, new Set());
      for (const part of ["head" as const, ...parts]) (named ? ofClass.get(named)! : ofAny).add(part);
    });
  }
  return { ofAny, ofClass, askers, makesProxies, passesValues };
});

/** A field or a method is an `AnnotatedElement` too, and has its annotations with it. */
function mayBeOfClass({ invocation, target }: Call | MethodReference): boolean {
  const receiver = invocation!.method.owner.isInterface ? symbolOf(target?.type) : undefined;
  return !receiver || receiver.isInterface || receiver.name === "Class";
}

function literalClass(target: Node | undefined): ClassSymbol | undefined {
  const node = target && isExpression(target) && withoutParentheses(target);
  return node && node.kind === "ClassLiteral" ? symbolOf(node.typeNode.type) : undefined;
}
