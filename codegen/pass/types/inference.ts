import { ts } from "ts-morph";
import { isFunctionLiteral, propertyNameText, returnedExpressions, unwrap } from "../syntax/nodes";
import { awaitedOperand, unionOf } from "./classify";
import { parameterType, resultType } from "./functions";
import {
  ANY,
  boxed,
  isPrimitiveOrBox,
  isUntyped,
  NULL,
  PRIMITIVES,
  REFERENCE,
  VOID,
  withoutNull,
  type Bindings,
  type JavaType,
} from "./javaType";
import { parameterBound } from "./literalSlots";
import { memberTypes, typeOfMember } from "./members";
import { findMismatch } from "./representation";
import { genericOf, iteratedBy, rawTypeArguments, soleSignature, typeArgumentsOf } from "./structure";
import { boundOf, isSubtype } from "./subtyping";
import type { Typer } from "./typer";

const MAX_DEPTH = 4;

/**
 * JLS 18, as far as representation goes: finds what a call's type parameters stand for.
 * The checker would infer `byte` from a byte argument, where Java infers `Byte`.
 */
export class Inference {
  /** Fixed by explicit arguments, by the slot of the call, or by a container that is passed. */
  readonly fixed: Map<ts.Type, JavaType>;
  /** Taken from values that flow straight into a type parameter, each boxed as its own type. */
  private readonly flowing = new Map<ts.Type, JavaType>();

  constructor(
    private readonly typer: Typer,
    private readonly variables: readonly ts.Type[],
    outer: Bindings | undefined,
  ) {
    this.fixed = new Map(outer);
    for (const variable of variables) this.fixed.delete(variable);
  }

  get bindings(): Bindings {
    return new Map([...this.flowing, ...this.fixed]);
  }

  /** Learns from an argument. The results of lambdas wait for `fromLambda`, as they need their parameters. */
  fromArgument(pattern: ts.Type, expression: ts.Expression): void {
    const node = unwrap(expression);
    const target = this.typer.checker.getNonNullableType(pattern);
    const variable = this.nakedVariable(pattern);
    if (isFunctionLiteral(node) && !variable) {
      const signature = target.getCallSignatures()[0];
      node.parameters.forEach(({ type }, index) => {
        const parameter = signature?.parameters[index];
        if (type && parameter)
          this.match(this.typer.checker.getTypeOfSymbol(parameter), this.typer.annotatedType(type));
      });
    } else if (variable) {
      const declared = this.typer.classify(variable);
      const isLiteral = ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);
      const bound = isLiteral && declared.kind === "variable" && parameterBound(this.typer, declared);
      this.flow(variable, bound || this.typer.typeOf(node), node);
    } else if (ts.isArrayLiteralExpression(node) && !node.elements.some(ts.isSpreadElement)) {
      const elements = rawTypeArguments(this.typer, target);
      const isTuple = this.typer.checker.isTupleType(target);
      node.elements.forEach((element, index) => {
        const elementPattern = elements[isTuple ? index : 0];
        if (elementPattern) this.fromArgument(elementPattern, element);
      });
    } else if (ts.isObjectLiteralExpression(node)) {
      for (const member of node.properties) {
        const value = ts.isPropertyAssignment(member)
          ? member.initializer
          : ts.isShorthandPropertyAssignment(member) && member.name;
        const property = value && target.getProperty(propertyNameText(member.name!) ?? "");
        if (value && property) this.fromArgument(this.typer.checker.getTypeOfSymbol(property), value);
      }
    } else {
      this.match(pattern, this.typer.typeOf(node));
    }
  }

  fromLambda(pattern: ts.Type, lambda: ts.ArrowFunction | ts.FunctionExpression): void {
    const result = this.typer.checker.getNonNullableType(pattern).getCallSignatures()[0]?.getReturnType();
    if (!result) return;
    if (lambda.type) this.match(result, this.typer.annotatedType(lambda.type));
    else for (const returned of returnedExpressions(lambda)) this.fromArgument(result, returned);
  }

  /** Binds the variables in `pattern` to what stands in their place in `actual`. */
  match(pattern: ts.Type, actual: JavaType, depth = 0, seen = new Set<ts.Type>()): void {
    if (depth > MAX_DEPTH || this.variables.every((variable) => this.fixed.has(variable))) return;
    const { typer } = this;
    const variable = this.nakedVariable(pattern);
    if (variable) {
      // The body reads the variable as its bound, so with a Java primitive or a number for that, it is nothing else.
      const declared = typer.classify(variable);
      const isWithin = declared.kind === "variable" || (!isUntyped(actual) && !findMismatch(typer, actual, declared));
      const isKnown = actual !== ANY && actual !== NULL && actual !== VOID && isWithin;
      if (isKnown && !this.fixed.has(variable))
        this.fixed.set(variable, variable === pattern ? actual : withoutNull(actual));
      return;
    }
    if (pattern.isUnion()) return pattern.types.forEach((member) => this.match(member, actual, depth, seen));
    if (
      (actual.kind !== "object" && actual.kind !== "array") ||
      !(pattern.flags & ts.TypeFlags.Object) ||
      seen.has(pattern)
    )
      return;
    seen.add(pattern);
    const matchPart = (part: ts.Type, type: JavaType | undefined): void =>
      type && this.match(part, type, depth + 1, seen);

    const patternArguments = rawTypeArguments(typer, pattern);
    if (patternArguments.length > 0 && genericOf(pattern) === genericOf(actual.type)) {
      return typeArgumentsOf(typer, actual).forEach((type, index) => matchPart(patternArguments[index], type));
    }
    if (actual.kind === "array")
      return patternArguments[0] && matchPart(patternArguments[0], iteratedBy(typer, actual));
    const signatures = pattern.getCallSignatures();
    if (signatures.length > 0) {
      const given = soleSignature(actual);
      if (!given || signatures.length > 1 || given.signature.typeParameters) return;
      matchPart(signatures[0].getReturnType(), resultType(typer, given.signature, given.bindings));
      if (depth > 0) return;
      return signatures[0].parameters.forEach((parameter, index) =>
        matchPart(
          typer.checker.getTypeOfSymbol(parameter),
          parameterType(typer, given.signature, index, given.bindings),
        ),
      );
    }
    if (genericOf(pattern) && patternArguments.length === 0) return;
    const indexed = pattern.getStringIndexType();
    if (indexed) matchPart(indexed, unionOf(memberTypes(typer, actual, undefined)));
    if (
      patternArguments.length === 1 &&
      iteratedBy(typer, typer.classify(pattern)) === typer.classify(patternArguments[0])
    ) {
      matchPart(patternArguments[0], iteratedBy(typer, actual));
    }
    for (const property of pattern.getProperties()) {
      matchPart(typer.checker.getTypeOfSymbol(property), typeOfMember(typer, actual, property.name));
    }
  }

  /** The variable in `T`, `T | null` or `Awaited<T>`. */
  private nakedVariable(pattern: ts.Type): ts.Type | undefined {
    const members = pattern.isUnion()
      ? pattern.types.filter((member) => this.typer.classify(member) !== NULL)
      : [pattern];
    const sole = members.length === 1 ? (awaitedOperand(members[0]) ?? members[0]) : undefined;
    return sole && this.variables.includes(sole) ? sole : undefined;
  }

  private flow(variable: ts.Type, given: JavaType, node: ts.Expression): void {
    let type = given;
    if (type === NULL) return;
    const declared = this.typer.classify(variable);
    // With a primitive for its bound, the variable is that type.
    if (isPrimitiveOrBox(declared)) return;
    // Bounded by `number`, it keeps a Java type that is stated, as the checker's does.
    if (declared.kind === "host") type = this.typer.checkedType(node);
    if (type.kind === "box" && declared.kind === "host") type = PRIMITIVES[type.name];
    const boxes = declared.kind === "variable" && declared.boxes;
    const arrived = boxes ? boxed(type) : type;
    const known = this.flowing.get(variable);
    if (!known || isSubtype(this.typer, known, arrived)) {
      this.flowing.set(variable, known && known.kind === "primitive" ? unionOf([known, arrived]) : arrived);
    } else if (!isSubtype(this.typer, arrived, known) || known.kind === "primitive") {
      const bound = declared.kind === "variable" ? boundOf(this.typer, declared) : REFERENCE;
      this.flowing.set(variable, boxes ? bound : unionOf([known, arrived]));
    }
  }
}
