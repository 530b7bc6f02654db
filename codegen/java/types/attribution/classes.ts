// Types all the code of a class.
import { blaming } from "../../syntax/crash";
import { aroundCall, constructorCallOf } from "../../syntax/prologue";
import type { MethodDeclaration } from "../../syntax/tree";
import { checkClass } from "../checks/declarations";
import type { SourceClass } from "../names/sourceClass";
import { methodScope } from "../names/sourceMembers";
import { defaultValueOf, typeAnnotations } from "./annotations";
import { typeConstructorCall, typeEnumConstant, typeImplicitSuper } from "./creation";
import { typeField } from "./fields";
import { checkUnique } from "./locals";
import { typeStatement, typeStatements } from "./statements";

export function attributeClass(symbol: SourceClass): void {
  const { declaration, bodyScope } = symbol;
  // This also resolves the class's header and its members' signatures.
  checkClass(symbol);
  typeAnnotations(declaration, symbol.headerScope);
  for (const component of declaration.components) typeAnnotations(component, bodyScope);
  for (const constant of declaration.constants) {
    typeAnnotations(constant, bodyScope);
    typeEnumConstant(constant, symbol);
  }
  for (const member of declaration.members) {
    if (member.kind === "ClassDeclaration") attributeClass(member.symbol as SourceClass);
    else if (member.kind === "MethodDeclaration") blaming(member, () => typeMethod(member, symbol));
    else if (member.kind === "Initializer")
      blaming(member, () => typeStatement(member.body, bodyScope.in(member.isStatic ? "static" : "instance")));
    else {
      typeAnnotations(member, bodyScope);
      for (const variable of member.variables) blaming(variable, () => typeField(variable, symbol));
    }
  }
  for (const constructor of symbol.constructors) if (!constructor.declaration) typeImplicitSuper(constructor, symbol);
}

function typeMethod(node: MethodDeclaration, owner: SourceClass): void {
  const { symbol, body } = node;
  let scope = methodScope(symbol, owner);
  for (const annotated of [node, ...node.parameters]) typeAnnotations(annotated, scope);
  defaultValueOf(symbol);
  for (const parameter of symbol.parameterSymbols) {
    checkUnique(parameter, scope);
    scope = scope.with(parameter);
  }
  if (!body) return;
  const call = constructorCallOf(node);
  const [prologue, epilogue] = aroundCall(node);
  if (call) {
    scope = prologue.reduce((inner, statement) => typeStatement(statement, inner), scope.in("prologue"));
    typeConstructorCall(call, scope);
    scope = scope.in("instance");
  } else if (symbol.isConstructor) typeImplicitSuper(symbol, owner);
  typeStatements(epilogue, scope);
}
