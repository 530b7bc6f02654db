// The rules of JLS 8 and 9 for a class's members, whose breach would change what a converted program does.
import { Flag } from "../../syntax/flags";
import type { Node } from "../../syntax/tree";
import { annotationsOf } from "../attribution/annotations";
import { Bounds } from "../inference/bounds";
import type { SourceClass } from "../names/sourceClass";
import { haveSameErasure } from "../names/sourceMembers";
import { invalid } from "../problems";
import { isCompatible } from "../relations/conversions";
import {
  declaredMethods,
  hasSubsignature,
  implementationOf,
  isPackagePrivate,
  overriddenBy,
  overrides,
} from "../relations/overriding";
import { methodsNamed } from "../relations/members";
import { isOlder } from "../relations/releases";
import { signatureIn } from "../relations/signatures";
import { erasure, errorIn } from "../relations/substitution";
import { ancestorsOf, missingSupertype } from "../relations/supertypes";
import type { MethodSymbol } from "../symbols";
import { isReference } from "../types";

export function checkClass(symbol: SourceClass): void {
  const { declaration, superclass } = symbol;
  if (superclass?.kind === "class" && superclass.symbol.isFinal && declaration.superclass) {
    invalid(declaration.superclass, `\`${superclass.symbol.name}\` is final`);
  }
  void [symbol.typeParameters, symbol.interfaces, symbol.permitted];
  if (symbol.parents.length > 1 && !missingSupertype(symbol)) checkDefaults(symbol);
  checkNames(symbol.fields, "field");
  checkNames(symbol.memberClasses, "class");
  for (const method of [...symbol.methods, ...symbol.constructors]) checkMethod(method, symbol);
  if (!symbol.isAbstract && !(symbol.classKind === "enum" && !symbol.isFinal) && !missingSupertype(symbol))
    checkImplemented(symbol);
}

function checkNames(members: readonly { readonly name: string; readonly declaration?: Node }[], what: string): void {
  const names = new Set<string>();
  for (const { name, declaration } of members) {
    if (names.has(name)) invalid(declaration!, `the ${what} is declared twice`, "Rename one of them.");
    names.add(name);
  }
}

const mentionsError = ({ parameters }: MethodSymbol): boolean => parameters.some((type) => errorIn(type) !== undefined);
const accessOf = (method: MethodSymbol): number =>
  method.isPublic ? 3 : method.isProtected ? 2 : Number(isPackagePrivate(method));

function checkMethod(method: MethodSymbol, owner: SourceClass): void {
  const { declaration: node, name } = method;
  if (!node) return;
  const needsBody = !(method.flags & (Flag.abstract | Flag.native));
  if (needsBody !== (node.body !== undefined))
    invalid(node, needsBody ? "the method needs a body" : "an abstract or native method has no body");
  if (mentionsError(method)) return;
  const siblings = method.isConstructor ? owner.constructors : declaredMethods(owner, name);
  if (siblings.find((other) => haveSameErasure(method, other)) !== method)
    invalid(node, "the method is declared twice", "Rename one of them.");
  if (method.isConstructor) return;
  const inherited = ancestorsOf(owner).flatMap((ancestor) =>
    ancestor === owner ? [] : declaredMethods(ancestor, name),
  );
  for (const other of inherited) {
    const isInherited = (other.isPublic || other.isProtected) && !(other.isStatic && other.owner.isInterface);
    if (isInherited && other.isStatic !== method.isStatic && hasSubsignature(method, other, owner)) {
      invalid(node, `\`${name}\` is ${other.isStatic ? "" : "not "}static in \`${other.owner.name}\``);
    }
  }
  const isAccessor = owner.declaration.components.some((component) => component.name === name);
  const isMarked = annotationsOf(method).some((annotation) => annotation.name === "java.lang.Override");
  const mayOverride =
    isAccessor || missingSupertype(owner) || inherited.some((other) => mentionsError(other) || isPackagePrivate(other));
  if (isMarked && !mayOverride && overriddenBy(method).length === 0)
    invalid(node, `\`${name}\` is marked @Override, but overrides nothing`);
  for (const other of overriddenBy(method)) {
    const [own, required] = [erasure(method.result), erasure(signatureIn(owner.type, other).result)];
    const resultFits = isReference(own) ? isCompatible(own, required, "strict", new Bounds()) : own === required;
    const fault = other.isFinal
      ? "it is final"
      : accessOf(method) < accessOf(other)
        ? "its access is weaker"
        : resultFits
          ? ""
          : "its result type differs";
    if (fault) invalid(node, `\`${name}\` cannot override that of \`${other.owner.name}\`: ${fault}`);
  }
}

/** JLS 8.4.8.4 and 9.4.1.3. */
function checkDefaults(symbol: SourceClass): void {
  const defaults = ancestorsOf(symbol).flatMap((ancestor) =>
    ancestor.isInterface ? ancestor.methods.filter(({ flags, isNewer }) => flags & Flag.default && !isNewer) : [],
  );
  for (const method of defaults) {
    const members = methodsNamed(symbol, method.name);
    if (members.length < 2 || !members.includes(method) || members.some(mentionsError)) continue;
    const rivals = members.filter((other) => other.owner !== method.owner && hasSubsignature(method, other, symbol));
    // Java 17 runs such a default, and later releases the method that they added to the class.
    const added = members.find(
      (other) => other.isNewer && !other.owner.isInterface && overriddenBy(method).some((one) => overrides(other, one)),
    );
    const rival = rivals.every(({ owner }) => owner.isInterface) ? (rivals.find(isOlder) ?? added) : undefined;
    if (rival) {
      const message = `\`${symbol.name}\` inherits \`${method.name}\` from both \`${method.owner.name}\` and \`${rival.owner.name}\``;
      invalid(symbol.declaration, message, "Override the method.");
    }
  }
}

/** JLS 8.1.1.1. */
function checkImplemented(symbol: SourceClass): void {
  for (const ancestor of ancestorsOf(symbol)) {
    if (!ancestor.isAbstract && ancestor !== symbol) continue;
    const missing = ancestor.methods.find(
      (method) => method.isAbstract && implementationOf(method, symbol).isAbstract && !mentionsError(method),
    );
    const isDoubtful =
      missing && ancestorsOf(symbol).some((other) => declaredMethods(other, missing.name).some(mentionsError));
    if (missing && !isDoubtful) {
      invalid(
        symbol.declaration,
        `\`${symbol.name || "this class"}\` does not implement \`${missing.name}\` of \`${ancestor.name}\``,
        "Add the method.",
      );
    }
  }
}
