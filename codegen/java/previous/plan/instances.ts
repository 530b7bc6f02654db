// How each class is constructed, and which interfaces exist at run time.
import { memoize } from "../memoize";
import { argumentsOf } from "../model/calls";
import {
  isAbstract,
  type JavaClass,
  type Member,
  parameterName,
  parametersOf,
  withOuterClasses,
} from "../model/classes";
import { descendantsOf, directSupers, libraryBase, superclass, superclassChain, supertypes } from "../model/hierarchy";
import { isMarker, isThrowable } from "../model/library";
import type { JavaProgram } from "../model/program";
import type { JavaNode } from "../syntax/node";
import { activeInitializers, constructionCode, providerOfOuter, reachOf, touchesLaterField, usesOf } from "./uses";

/** Whether instances keep the enclosing instance. An inner class that never uses it does without. */
export const keepsOuter = memoize((declared: JavaClass): boolean => {
  if (declared.isStatic || declared.node.is("enum_constant")) return false;
  const around = withOuterClasses(declared.outer);
  const within = declared.program.classes.filter((one) => withOuterClasses(one).includes(declared));
  return within.some((one) => {
    const parent = superclass(one);
    const needed = one.members.flatMap((member) => [...usesOf(member).instances]);
    if (parent?.isInner) needed.push(providerOfOuter(parent, one.outer)!);
    return needed.some((instance) => around.includes(instance));
  });
});

/** Whether `new` passes the enclosing instance. Classes that stay in place see it as a variable. */
export function takesOuter(declared: JavaClass): boolean {
  return declared.isInner && keepsOuter(declared);
}

export function explicitInvocation(constructor: Member): JavaNode | undefined {
  return constructor.node.get("body").child("explicit_constructor_invocation");
}

/** An exception whose constructors only hand their parameters on can inherit those of its superclass instead. */
export const inheritsConstructors = memoize((declared: JavaClass): boolean => {
  const onlyForwards = (constructor: Member): boolean => {
    const [call, { length }] = [explicitInvocation(constructor), constructor.node.get("body").parts];
    const passed = call?.child("super") ? argumentsOf(call).map(({ text }) => text) : [];
    const taken = parametersOf(constructor.node).map((parameter) => parameterName(parameter).text);
    return length === (call?.child("super") ? 1 : 0) && passed.join() === taken.join();
  };
  const parent = superclass(declared);
  return (
    declared.constructors.length > 1 &&
    (parent ? inheritsConstructors(parent) : isThrowable(libraryBase(declared).name)) &&
    declared.constructors.every(onlyForwards) &&
    !takesOuter(declared) &&
    activeInitializers(declared, true).length === 0 &&
    !needsInitializerMethod(declared)
  );
}, false);

/**
 * JLS 12.5: whether the constructors of a hierarchy become methods, called as `new C().init(…)`. Then the pass can
 * choose among overloads, `this(…)` is a call, and a superclass's constructor finds the subclass's fields in place.
 */
export function isBuiltInTwoSteps(declared: JavaClass): boolean {
  return !declared.isInterface && hierarchyNeedsTwoSteps(superclassChain(declared).at(-1)!);
}

const hierarchyNeedsTwoSteps = memoize((root: JavaClass): boolean =>
  descendantsOf(root).some(
    (one) => (one.constructors.length > 1 && !inheritsConstructors(one)) || isSeenUnfinished(one),
  ),
);

function isSeenUnfinished(declared: JavaClass): boolean {
  const parent = superclass(declared);
  if (!parent) return false;
  const { code, fields } = reachOf(constructionCode(parent));
  const isOwn = ({ owner, isStatic }: Member): boolean => owner === declared && !isStatic;
  return [...fields].some(isOwn) || (takesOuter(declared) && [...code].some(isOwn));
}

function needsInitializerMethod(declared: JavaClass): boolean {
  const active = activeInitializers(declared, false);
  const usesOuter = takesOuter(declared) && active.length > 0;
  return usesOuter || active.some(({ kind }) => kind === "block") || touchesLaterField(declared, false);
}

/** Whether the instance initialisers move into a method, which runs after the superclass's constructor. */
export const defersInitializers = memoize((declared: JavaClass): boolean =>
  isBuiltInTwoSteps(declared) ? activeInitializers(declared, false).length > 0 : needsInitializerMethod(declared),
);

const testedClasses = memoize(
  (program: JavaProgram) =>
    new Set(program.classes.flatMap(({ members }) => members.flatMap((one) => [...usesOf(one).tested]))),
);

/** Whether the class exists at run time. An interface does only if something needs it to. */
export const isReified = memoize(
  (declared: JavaClass): boolean =>
    !declared.isInterface ||
    !declared.members.every(isAbstract) ||
    testedClasses(declared.program).has(declared) ||
    directSupers(declared).some(isReified) ||
    supertypes(declared).some(isMarker),
  false,
);
