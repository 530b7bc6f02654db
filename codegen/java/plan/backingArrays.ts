// A generic collection keeps its elements in a private `Object[]`, and reads them with `(E) items[i]`. That cast is
// unchecked, but lets nothing in if the array stays within the object and is given only values of type `E`.
import type { Call, Expression } from "../syntax/tree";
import { withoutParentheses } from "../syntax/walk";
import { isSubtype, type Type } from "../types/index";
import type { Plan } from "./plan";
import { mentionsOf, valuesGivenTo, type Variable, variableOf } from "./valueFlow";

/** Whether the expression reads an element of an array that holds only values of this type. */
export function readsOnly(plan: Plan, expression: Expression, type: Type): boolean {
  /** The variables that hold the array, or one that its elements are copied from. It grows while it is checked. */
  const family = new Set<Variable>();
  const join = (variable: Variable | undefined): boolean => variable !== undefined && Boolean(family.add(variable));

  const isGoodArray = (value: Expression): boolean => {
    const node = withoutParentheses(value);
    if (node.kind === "Conditional") return isGoodArray(node.whenTrue) && isGoodArray(node.whenFalse);
    if (node.kind === "NewArray") return !node.initializer?.elements.length;
    if (node.kind === "Call") return /^Arrays\.copyOf/.test(nameOf(node)) && isGoodArray(node.args[0]);
    return node.type?.kind === "null" || join(variableOf(node));
  };

  const isGoodElement = (value: Expression): boolean => {
    if (value.kind === "Index") return isGoodArray(value.array);
    const local = variableOf(value);
    const initializer = local?.kind === "local" && !local.isAssigned ? local.declaration.initializer : undefined;
    return (value.type && isSubtype(value.type, type)) || (initializer !== undefined && isGoodElement(initializer));
  };

  const isGoodUse = (use: Expression): boolean => {
    const { parent } = use;
    if (use.kind === "Select" && use.target.kind !== "This") return false;
    switch (parent.kind) {
      case "Index": {
        const above = parent.parent;
        if (above.kind === "Assignment" && above.target === parent)
          return above.operator === "=" && isGoodElement(above.value);
        return above.kind !== "Parenthesized";
      }
      case "Variable":
        return join(parent.symbol);
      case "Assignment":
        return parent.parent.kind === "ExpressionStatement" && join(variableOf(parent.target));
      case "Call": {
        const [name, at, method] = [nameOf(parent), parent.args.indexOf(use), parent.invocation?.method];
        if (name === "System.arraycopy") return at === 0 || isGoodArray(parent.args[0]);
        if (name === "Arrays.fill") return isGoodElement(parent.args.at(-1)!);
        if (/^Arrays\.(copyOf\w*|equals|hashCode|toString|sort)$/.test(name)) return true;
        return method?.isPrivate === true && join(method.parameterSymbols[at]);
      }
      default:
        return parent.kind === "Select" || parent.kind === "Binary" || parent.kind === "ForEach";
    }
  };

  const hasGoodValues = (variable: Variable): boolean => {
    if (!valuesGivenTo(plan, variable).every(isGoodArray)) return false;
    if (variable.kind === "field")
      return variable.isPrivate && !variable.isStatic && variable.owner.classKind !== "record";
    const { parent } = variable.declaration;
    if (parent.kind !== "MethodDeclaration") return parent.kind === "VariableDeclaration";
    const { symbol } = parent;
    const at = symbol.parameterSymbols.indexOf(variable);
    const isOwnCall = (use: Expression): use is Call =>
      use.kind === "Call" && !use.target && !use.invocation!.isVarargs;
    return (
      symbol.isPrivate &&
      !symbol.isConstructor &&
      mentionsOf(plan, symbol).every((use) => isOwnCall(use) && isGoodArray(use.args[at]))
    );
  };

  const node = withoutParentheses(expression);
  if (node.kind !== "Index" || !isGoodArray(node.array)) return false;
  for (const variable of family)
    if (!hasGoodValues(variable) || !mentionsOf(plan, variable).every(isGoodUse)) return false;
  // A method's type parameter stands for another type at each call.
  return type.kind !== "variable" || type.owner?.kind === "class";
}

function nameOf({ invocation }: Call): string {
  const owner = invocation?.method.owner;
  return owner && !owner.declaration ? `${owner.name}.${invocation.method.name}` : "";
}
