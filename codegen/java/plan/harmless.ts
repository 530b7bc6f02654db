// JLS 12.4.1. Nothing can tell when a class is initialised if its initialisers end, cannot fail, and use no state but
// the class's own fields, the objects that they create, and the final fields of other such classes. This file proves
// that from a list of what is allowed. All else is initialised on first use.
import type { Call, ConstructorCall, EnumConstant, Expression, Name, New, Node, Select } from "../syntax/tree";
import { isExpression, isTypeNode, walk, withoutParentheses } from "../syntax/walk";
import { ARRAY_LENGTH, type ClassSymbol, type FieldSymbol, isClass, type MethodSymbol, unboxed } from "../types/index";
import { activeInitializers, type Code, isSource, nodeOf, ownerOf, symbolOf } from "./classes";
import { memoizePair } from "./collections";
import type { Plan } from "./plan";
import { endsSoon, isInBounds, knownLength, roundsAround } from "./tableLoops";
import { isSkippedAssertion } from "./uses";

/** What a piece of code does beyond computing. */
interface Steps {
  readonly callees: Code[];
  readonly statics: FieldSymbol[];
}

/** A longer array might not fit in memory. */
const LONGEST_ARRAY = 1 << 16;

const PLAIN_NODES: ReadonlySet<Node["kind"]> = new Set([
  ...(["MethodDeclaration", "Initializer", "VariableDeclaration", "Variable", "TypeParameter", "Block"] as const),
  ...(["ExpressionStatement", "Empty", "If", "Return", "Literal", "This", "Super", "Parenthesized"] as const),
  ...(["ArrayInitializer", "Unary", "Update", "Conditional", "ClassLiteral", "Lambda"] as const),
]);

/** Members of the JRE that only compute, and accept every argument for which `isSafeArgument` holds. */
const PLAIN_MEMBERS = new RegExp(
  `^java\\.(${[
    "lang\\.(Object|Enum|Record)\\.<init>",
    "lang\\.(Boolean|Byte|Short|Character|Integer|Long|Float|Double)\\.valueOf\\(primitive",
    "lang\\.(Strict)?Math\\.(abs|min|max|sqrt|pow|log|log10|exp|sin|cos|tan|floor|ceil)\\(",
    "lang\\.String\\.(toCharArray|length)\\(",
    "math\\.BigInteger\\.valueOf\\(",
    "util\\.(ArrayList|LinkedList|ArrayDeque|(Linked)?Hash(Map|Set)|Tree(Map|Set))\\.<init>\\(\\)",
    "util\\.(IdentityHashMap|concurrent\\.ConcurrentHashMap|Abstract(Collection|List|Set|Map))\\.<init>\\(\\)",
    "util\\.concurrent\\.atomic\\.Atomic(Boolean|Integer|Long)\\.<init>",
    "util\\.Collections\\.empty(List|Set|Map)\\(",
    "util\\.(List\\.of|Arrays\\.asList)\\(",
  ].join("|")})`,
);

/** Classes of the JRE whose final static fields hold one value for good, as `System.out` does not. */
const CONSTANT_HOLDERS =
  /^java\.(lang\.Boolean|math\.Big(Integer|Decimal)|nio\.(ByteOrder|charset\.StandardCharsets)|util\.Locale)$/;

/** The code that the static initialisers of a class run, if all of it is harmless. Other classes' may not be. */
export const harmlessInitialization = memoizePair((plan: Plan, symbol: ClassSymbol): Code[] | undefined => {
  const isFinished = new Map<Code, boolean>();
  const passes = (code: Code): boolean => {
    // Code that is met again before it has finished is recursive, and may never end.
    if (isFinished.has(code)) return isFinished.get(code)!;
    isFinished.set(code, false);
    const steps = stepsOf(plan, code);
    const isHarmless =
      steps !== undefined &&
      steps.statics.every(({ owner, isFinal }) => owner === symbol || isFinal) &&
      steps.callees.every(passes);
    isFinished.set(code, isHarmless);
    return isHarmless;
  };
  return activeInitializers(symbol, true).every(passes) ? [...isFinished.keys()] : undefined;
});

/** Whether harmless initialisers might use a static field that JavaScript, unlike Java, has not yet given its default. */
export function usesLaterStatic(plan: Plan, symbol: ClassSymbol): boolean {
  // What an earlier initialiser reaches has passed a stricter test already.
  const seen = new Set<Code>();
  const usesFrom = (start: number, code: Code): boolean => {
    if (seen.has(code)) return false;
    seen.add(code);
    const { statics, callees } = stepsOf(plan, code)!;
    const isLater = ({ owner, declaration }: FieldSymbol): boolean => owner === symbol && declaration!.start >= start;
    return statics.some(isLater) || callees.some((callee) => usesFrom(start, callee));
  };
  return activeInitializers(symbol, true).some((one) => usesFrom(nodeOf(one)!.start, one));
}

/** Undefined if the code does anything that is not on the list. */
const stepsOf = memoizePair((plan: Plan, code: Code): Steps | undefined => {
  const steps: Steps = { callees: [], statics: [] };
  let isAllowed = code.kind !== "method" || addImplicitSteps(plan, code, steps);
  const root = nodeOf(code);
  if (!root) return isAllowed ? steps : undefined;
  walk(root, (node) => {
    if (node.kind === "ClassDeclaration" || node.kind === "Annotation" || isSkippedAssertion(node)) return false;
    isAllowed &&= allows(plan, node, code, steps);
    return isAllowed && !isTypeNode(node) && node.kind !== "Lambda";
  });
  return isAllowed ? steps : undefined;
});

function addImplicitSteps(plan: Plan, method: MethodSymbol, steps: Steps): boolean {
  const { owner, declaration, implicitSuper } = method;
  if (!method.isConstructor) return declaration?.body !== undefined;
  steps.callees.push(...activeInitializers(owner, false));
  return (
    symbolOf(owner.superclass) !== undefined && (!implicitSuper || calls(plan, implicitSuper.invocation.method, steps))
  );
}

function allows(plan: Plan, node: Node, code: Code, steps: Steps): boolean {
  if (isTypeNode(node)) return node.type?.kind !== "error";
  if (isExpression(node) && !isQualifier(node) && node.kind !== "ConstructorCall") {
    if (!node.type || node.type.kind === "error" || mayBeUnboxed(node)) return false;
  }
  // The rounds of a callee's loops would multiply with these.
  const callee = "invocation" in node ? node.invocation?.method.owner : undefined;
  if (callee && isSource(callee) && roundsAround(node) > 1) return false;
  switch (node.kind) {
    case "Name":
    case "Select":
      return allowsName(plan, node, steps);
    case "Call":
      return allowsCall(plan, node, code, steps);
    case "New":
    case "ConstructorCall":
    case "EnumConstant":
      return allowsCreation(plan, node, steps);
    case "NewArray":
      return (
        node.lengths.reduce((size, { constant }) => size * lengthOf(constant), roundsAround(node)) <= LONGEST_ARRAY
      );
    case "For":
      return endsSoon(node);
    case "Index":
      return isInBounds(node);
    case "Binary":
      return allowsOperation(node.operator, node.left, node.right);
    case "Assignment":
      return allowsOperation(node.operator.slice(0, -1), node.target, node.value);
    case "Cast":
      return node.operand.type?.kind === "null" || [node, node.operand].every(({ type }) => type?.kind === "primitive");
    case "MethodReference":
      return node.invocation !== undefined && node.referenceKind !== "bound" && isLinked(plan, node.invocation.method);
    default:
      return PLAIN_NODES.has(node.kind);
  }
}

function isQualifier(node: Expression): boolean {
  return "symbol" in node && (node.symbol?.kind === "class" || node.symbol?.kind === "package");
}

function lengthOf(constant: Expression["constant"]): number {
  return typeof constant === "number" && constant >= 0 ? Math.max(constant, 1) : Infinity;
}

/** A concatenation calls the `toString` of an object. */
function allowsOperation(operator: string, left: Expression, right: Expression): boolean {
  if (!left.type || !right.type) return false;
  if (operator === "/" || operator === "%") return Boolean(right.constant) || isReal(left) || isReal(right);
  const isText = ({ type }: Expression): boolean => type.kind === "primitive" || isClass(type, "java.lang.String");
  return operator !== "+" || (isText(left) && isText(right));
}

function isReal({ type }: Expression): boolean {
  return type.kind === "primitive" && (type.name === "float" || type.name === "double");
}

/** Each `this` in harmless code is an object that the initialisers have created. */
function isOnThis(target: Expression | undefined): boolean {
  return !target || target.kind === "This" || target.kind === "Super";
}

function allowsName(plan: Plan, node: Name | Select, steps: Steps): boolean {
  const { symbol } = node;
  if (symbol?.kind !== "field") return symbol !== undefined;
  if (symbol === ARRAY_LENGTH) return knownLength((node as Select).target) !== undefined;
  const { owner } = symbol;
  if (!symbol.isStatic) return isOnThis(node.kind === "Select" ? node.target : undefined) && isSource(owner);
  if (isSource(owner)) {
    steps.statics.push(symbol);
    return true;
  }
  const isFixed = symbol.isEnumConstant || (symbol.isFinal && CONSTANT_HOLDERS.test(owner.binaryName));
  return symbol.constant !== undefined || (isFixed && plan.library.fieldOf(symbol) !== undefined);
}

function allowsCall(plan: Plan, { invocation, target, args }: Call, code: Code, steps: Steps): boolean {
  const method = invocation?.method;
  if (!method?.owner) return false;
  const { owner, name, isStatic } = method;
  if (!isSource(owner))
    return (isStatic || target?.constant !== undefined) && args.every(isSafeArgument) && calls(plan, method, steps);
  if (isStatic && !method.declaration) {
    // An enum's `values()` fails until the last of its constants has been created.
    const isAfterConstants = code.kind === "Initializer" || (code.kind === "field" && !code.isEnumConstant);
    return name === "values" && isAfterConstants && code.isStatic && ownerOf(code) === owner;
  }
  const mayOverride = (one: ClassSymbol): boolean => one !== owner && one.methods.some((other) => other.name === name);
  const isCertain = method.isPrivate || !(owner.isInterface || plan.descendantsOf(owner).some(mayOverride));
  return (isStatic || (isOnThis(target) && isCertain)) && calls(plan, method, steps);
}

function allowsCreation(plan: Plan, node: New | ConstructorCall | EnumConstant, steps: Steps): boolean {
  const method = node.invocation?.method;
  if (!method || ("outer" in node && node.outer)) return false;
  if ("body" in node && node.body) steps.callees.push(...activeInitializers(node.body.symbol, false));
  return calls(plan, method, steps);
}

/** Not null, and no array, which a list would take its elements from. */
function isSafeArgument(argument: Expression): boolean {
  const node = withoutParentheses(argument);
  return node.constant !== undefined || node.type?.kind === "primitive" || node.kind === "New";
}

function calls(plan: Plan, method: MethodSymbol, steps: Steps): boolean {
  const { owner, name, parameters } = method;
  if (isSource(owner)) {
    steps.callees.push(method);
    return true;
  }
  const signature = `${owner.binaryName}.${name}(${parameters.map(({ kind }) => kind)})`;
  const isOfLanguage = method.isConstructor && owner.packageName === "java.lang";
  return PLAIN_MEMBERS.test(signature) && (isOfLanguage || isLinked(plan, method));
}

function isLinked(plan: Plan, method: MethodSymbol): boolean {
  return method.owner !== undefined && (isSource(method.owner) || plan.library.methodOf(method) !== undefined);
}

function mayBeUnboxed({ type, slot, parent }: Expression): boolean {
  const isKept = slot ? slot.kind !== "primitive" : parent.kind === "Assignment" && parent.operator === "=";
  return type.kind !== "primitive" && unboxed(type) !== undefined && !isKept;
}
