// The symbols of a class's fields, methods and constructors, with the implicit ones (JLS 8.8.9, 8.9.3 and 8.10.3).
import { Flag } from "../../syntax/flags";
import type { MethodDeclaration, Variable } from "../../syntax/tree";
import { constantOfField } from "../attribution/fields";
import { erasure } from "../relations/substitution";
import { isSameType } from "../relations/subtyping";
import { FieldSymbol, LocalSymbol, MethodSymbol } from "../symbols";
import { arrayOf, BOOLEAN, INT, type Type, typeVariable } from "../types";
import { OBJECT, STRING } from "../wellKnown";
import { resolveBounds, resolveType, variableType } from "./resolveType";
import type { Scope } from "./scope";
import type { SourceClass } from "./sourceClass";

const CONSTANT = Flag.public | Flag.static | Flag.final;
const ACCESS = Flag.public | Flag.protected | Flag.private;

export function declareFields(owner: SourceClass): FieldSymbol[] {
  const { declaration, bodyScope } = owner;
  const fields: FieldSymbol[] = [];
  for (const node of declaration.constants) {
    fields.push((node.symbol = new FieldSymbol(owner, node.name, CONSTANT, owner.rawType, node)));
    node.symbol.isEnumConstant = true;
  }
  for (const node of declaration.components) {
    const type = variableType(node.typeNode!, node, bodyScope);
    fields.push((node.symbol = new FieldSymbol(owner, node.name, Flag.private | Flag.final, type, node)));
  }
  for (const member of declaration.members) {
    if (member.kind !== "VariableDeclaration") continue;
    const flags = member.modifiers | (owner.isInterface ? CONSTANT : 0);
    for (const node of member.variables) {
      const field = new FieldSymbol(owner, node.name, flags, variableType(member.typeNode, node, bodyScope), node);
      field.evaluate = () => constantOfField(node, owner);
      fields.push((node.symbol = field));
    }
  }
  return fields;
}

export function methodScope(method: MethodSymbol, owner: SourceClass): Scope {
  return owner.bodyScope.in(method.isStatic ? "static" : "instance").withAll(method.typeParameters);
}

export function declareMethods(owner: SourceClass): { methods: MethodSymbol[]; constructors: MethodSymbol[] } {
  const all = owner.declaration.members.flatMap((member) =>
    member.kind === "MethodDeclaration" ? declareMethod(member, owner) : [],
  );
  const implicit = (name: string, flags: number, result: Type | undefined, ...parameters: Type[]): MethodSymbol => {
    const method = new MethodSymbol(owner, name, flags);
    method.result = result ?? method.result;
    method.parameters = parameters;
    return method;
  };
  const addUnlessDeclared = (method: MethodSymbol): void => {
    if (!all.some((other) => other.name === method.name && haveSameErasure(other, method))) all.push(method);
  };
  if (owner.classKind === "enum") {
    all.push(implicit("values", Flag.public | Flag.static, arrayOf(owner.rawType)));
    all.push(implicit("valueOf", Flag.public | Flag.static, owner.rawType, STRING));
  }
  if (owner.classKind === "record") {
    for (const { name, type, isStatic } of owner.fields)
      if (!isStatic) addUnlessDeclared(implicit(name, Flag.public, type));
    addUnlessDeclared(implicit("toString", Flag.public | Flag.final, STRING));
    addUnlessDeclared(implicit("hashCode", Flag.public | Flag.final, INT));
    addUnlessDeclared(implicit("equals", Flag.public | Flag.final, BOOLEAN, OBJECT));
    addUnlessDeclared(withComponents(implicit("<init>", owner.flags & ACCESS, undefined), owner));
  } else if (!owner.isInterface && !owner.isAnonymous && !all.some(({ isConstructor }) => isConstructor)) {
    all.push(implicit("<init>", owner.classKind === "enum" ? Flag.private : owner.flags & ACCESS, undefined));
  }
  return {
    methods: all.filter(({ isConstructor }) => !isConstructor),
    constructors: all.filter(({ isConstructor }) => isConstructor),
  };
}

export function haveSameErasure({ parameters }: MethodSymbol, other: MethodSymbol): boolean {
  return (
    parameters.length === other.parameters.length &&
    parameters.every((type, index) => isSameType(erasure(type), erasure(other.parameters[index])))
  );
}

function declareMethod(node: MethodDeclaration, owner: SourceClass): MethodSymbol {
  let flags = node.modifiers;
  if (owner.isInterface && !(flags & Flag.private)) flags |= node.body ? Flag.public : Flag.public | Flag.abstract;
  if (owner.classKind === "enum" && !node.result) flags |= Flag.private;
  const method = (node.symbol = new MethodSymbol(owner, node.result ? node.name : "<init>", flags, node));
  method.typeParameters = node.typeParameters.map(({ name }) => ({ ...typeVariable(name, method), upper: OBJECT }));
  const scope = methodScope(method, owner);
  resolveBounds(node.typeParameters, method.typeParameters, scope);
  if (node.result) method.result = arrayOf(resolveType(node.result, scope), node.dimensions);
  method.thrown = node.thrown.map((type) => resolveType(type, scope));
  if (node.isCompact) return withComponents(method, owner);
  setParameters(
    method,
    node.parameters,
    node.parameters.map((one) => variableType(one.typeNode!, one, scope)),
  );
  node.parameters.forEach((parameter, index) => (parameter.symbol = method.parameterSymbols[index]));
  return method;
}

function withComponents(method: MethodSymbol, owner: SourceClass): MethodSymbol {
  const { components } = owner.declaration;
  setParameters(
    method,
    components,
    components.map((_, index) => owner.fields[index].type),
  );
  return method;
}

function setParameters(method: MethodSymbol, nodes: readonly Variable[], types: readonly Type[]): void {
  method.parameters = types;
  method.isVarargs = nodes.at(-1)?.isVarargs ?? false;
  method.parameterSymbols = nodes.map((node, index) => {
    const symbol = new LocalSymbol(node.name, "parameter", node.modifiers, method.owner, node);
    symbol.type = types[index];
    return symbol;
  });
}
