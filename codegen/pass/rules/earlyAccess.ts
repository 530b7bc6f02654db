// JLS 12.4.2, 12.5: code that runs before a field's declaration is reached can read and write that field.
import { SyntaxKind, ts } from "ts-morph";
import { directivesOf, isUnlowered } from "../syntax/directives";
import { hasModifier, isAmbient, isFunctionLiteral, propertyNameText, someNode, unwrap } from "../syntax/nodes";
import { namesJavaType } from "../types/evidence";
import { symbolOfReference } from "../types/members";
import type { Typer } from "../types/typer";
import type { Lowering } from "./lowering";

export type Field = ts.PropertyDeclaration | ts.ParameterDeclaration;

/** The methods that constructors of the runtime call though they are given no argument. */
const CALLED_BACK = ["setSeed", "fillInStackTrace"];

export function isReachedEarly(lowering: Lowering, field: Field): boolean {
  return fieldsReachedEarly(lowering, ts.findAncestor(field, ts.isClassLike)!).includes(field);
}

/** The front end arranges its own order, and a class that names no Java type keeps JavaScript's. */
export function fieldsReachedEarly(
  { typer, dialect, file }: Lowering,
  node: ts.ClassLikeDeclaration,
): readonly Field[] {
  if (dialect.resolved || isAmbient(node)) return [];
  const isJava = dialect.converted || directivesOf(file).isJava || typer.oncePerFile(namesJavaType, node, false);
  return isJava ? typer.oncePerFile(find, node, []) : [];
}

function find(typer: Typer, node: ts.ClassLikeDeclaration): readonly Field[] {
  const properties = node.members
    .filter(ts.isConstructorDeclaration)
    .flatMap(({ parameters }) => parameters.filter((each) => ts.isParameterPropertyDeclaration(each, each.parent)));
  let isHandedOut = isHandedOutAbove(typer, node);
  const found: Field[] = isHandedOut ? properties : [];
  const namedByInstance = new Set<string>();
  const namedByClass = new Set<string>();
  for (const member of node.members) {
    const isStatic = ts.isClassStaticBlockDeclaration(member) || hasModifier(member, ts.ModifierFlags.Static);
    const code = codeOf(member);
    if (code && isStatic) addNamesReached(typer, code, namedByClass);
    else if (code) {
      isHandedOut ||= handsOutThis(typer, code);
      someNode(code, (each) => ts.isPropertyAccessExpression(each) && !namedByInstance.add(each.name.text));
    }
    const name =
      ts.isPropertyDeclaration(member) && !ts.isPrivateIdentifier(member.name) && propertyNameText(member.name);
    if (name && (isStatic ? namedByClass.has(name) : isHandedOut || namedByInstance.has(name))) found.push(member);
  }
  const isReal = (field: Field): boolean =>
    !isAmbient(field) &&
    !hasModifier(field, ts.ModifierFlags.Abstract | ts.ModifierFlags.Accessor) &&
    !field.questionToken;
  return found.filter((field) => isReal(field) && !isUnlowered(field, node.getSourceFile()));
}

/** What runs where a member stands. A function that is only stored does not. */
function codeOf(member: ts.ClassElement): ts.Node | undefined {
  if (ts.isClassStaticBlockDeclaration(member)) return member.body;
  const initializer = ts.isPropertyDeclaration(member) ? member.initializer : undefined;
  return initializer && !isFunctionLiteral(unwrap(initializer)) ? initializer : undefined;
}

/** Whether code calls a method on `this`, or passes it on. Any field may be reached then, by an override. */
function handsOutThis(typer: Typer, code: ts.Node): boolean {
  return someNode(code, (node) => {
    const { parent } = node;
    if (node.kind === SyntaxKind.SuperKeyword) return !ts.isCallExpression(parent);
    if (node.kind !== SyntaxKind.ThisKeyword) return false;
    if (!ts.isPropertyAccessExpression(parent)) return true;
    const isCalled = ts.isCallExpression(parent.parent) && parent.parent.expression === parent;
    return isCalled || ((symbolOfReference(typer, parent)?.flags ?? 0) & ts.SymbolFlags.Accessor) !== 0;
  });
}

/** Whether the construction of a superclass can run code of this class. */
function isHandedOutAbove(typer: Typer, node: ts.ClassLikeDeclaration, seen = new Set<ts.Node>()): boolean {
  const extended = node.heritageClauses?.find(({ token }) => token === SyntaxKind.ExtendsKeyword)?.types[0];
  if (!extended || seen.has(node)) return false;
  const base = typer.checker.getTypeAtLocation(extended);
  const parent = base.getSymbol()?.valueDeclaration;
  if (parent && typer.isLibrary(parent)) {
    const overrides = node.members.filter(
      (member) => ts.isMethodDeclaration(member) && base.getProperty(member.name.getText()),
    );
    const passesArguments = someNode(
      node,
      (each) =>
        ts.isCallExpression(each) && each.expression.kind === SyntaxKind.SuperKeyword && each.arguments.length > 0,
    );
    const inheritsConstructor = !node.members.some(ts.isConstructorDeclaration) && takesArguments(typer, extended);
    return overrides.some(
      ({ name }) => passesArguments || inheritsConstructor || CALLED_BACK.includes(name!.getText()),
    );
  }
  // Declarations do not show what a constructor does.
  if (!parent || !ts.isClassLike(parent) || parent.getSourceFile().isDeclarationFile || isAmbient(parent)) return true;
  const construction = parent.members.flatMap((member) => {
    if (ts.isConstructorDeclaration(member)) return member.body ? [member] : [];
    return (
      (!ts.isClassStaticBlockDeclaration(member) && !hasModifier(member, ts.ModifierFlags.Static) && codeOf(member)) ||
      []
    );
  });
  return construction.some((code) => handsOutThis(typer, code)) || isHandedOutAbove(typer, parent, seen.add(node));
}

function takesArguments({ checker }: Typer, { expression }: ts.ExpressionWithTypeArguments): boolean {
  return checker
    .getTypeAtLocation(expression)
    .getConstructSignatures()
    .some(({ parameters }) => parameters.length > 0);
}

/** Adds the names that code uses, and those of the functions, methods and constructors of its file that it names. */
function addNamesReached(typer: Typer, start: ts.Node, names: Set<string>): void {
  const bodies = typer.oncePerFile(bodiesByName, start.getSourceFile(), undefined)!;
  const pending = [start];
  for (const code of pending) {
    someNode(code, (node) => {
      const isCreated = ts.isNewExpression(node.parent) && node.parent.expression === node;
      const name = isCreated ? "new" : ts.isIdentifier(node) && node.text;
      if (name && !names.has(name)) pending.push(...(bodies.get(name) ?? []));
      if (name) names.add(name);
      return ts.isTypeNode(node) && "skip";
    });
  }
}

/** What runs when a name is called. All that any `new` runs is under `new`. */
function bodiesByName(_typer: Typer, file: ts.SourceFile): Map<string, ts.Node[]> | undefined {
  const bodies = new Map<string, ts.Node[]>();
  const add = (name: string | undefined, code: ts.Node | undefined): void => {
    if (name && code && !bodies.get(name)?.push(code)) bodies.set(name, [code]);
  };
  someNode(file, (node) => {
    if (ts.isPropertyDeclaration(node) && !hasModifier(node, ts.ModifierFlags.Static)) add("new", node.initializer);
    if (!ts.isFunctionLike(node) || !("body" in node)) return false;
    const name = ts.getNameOfDeclaration(node) ?? (node.parent as ts.NamedDeclaration).name;
    add(ts.isConstructorDeclaration(node) ? "new" : name?.getText(), node.body);
    return false;
  });
  return bodies;
}
