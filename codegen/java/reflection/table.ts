// The table of one class: what its class file would say, and how TypeScript reaches each member.
import type { Access, ClassTable, ExecutableData } from "../../../runtime/java/lang/reflect/tableFormat";
import type { FieldData, ParameterData } from "../../../runtime/java/lang/reflect/tableFormat";
import type { LibraryMember } from "../library/index";
import { initializerName } from "../plan/addedNames";
import { creationOf, isSource } from "../plan/classes";
import { hasLookAlikes, signatureOf } from "../plan/constructorOverloads";
import { isLazy } from "../plan/layout";
import { memberNames } from "../plan/memberNames";
import type { Plan } from "../plan/plan";
import { capturesOf, keepsOuter } from "../plan/surroundings";
import { Flag } from "../syntax/flags";
import {
  ancestorsOf,
  asSuper,
  type ClassSymbol,
  defaultValueOf,
  erasure,
  type FieldSymbol,
  implementationOf,
  INT,
  isSubclass,
} from "../types/index";
import { isSameType, isSubtype, type MethodSymbol, STRING, type Type } from "../types/index";
import { keptAnnotations } from "./annotations";
import { type Bridge, bridgesOf } from "./bridges";
import { enclosingMethodOf, type Parts } from "./described";
import {
  annotated,
  classNameOf,
  constantData,
  genericData,
  typed,
  unlessEmpty,
  valueData,
  variablesData,
} from "./typeData";

/** JVMS 4.1, 4.5, 4.6. */
const [INTERFACE, BRIDGE, VARARGS, SYNTHETIC, ANNOTATION, ENUM] = [0x200, 0x40, 0x80, 0x1000, 0x2000, 0x4000];
const SEALED = 0x10000;
/** The flags that a class file has as the source has them. From Java 17 on, `strictfp` is not among them. */
const KEYWORDS = 0x5ff;
const ACCESS = Flag.public | Flag.protected | Flag.private;

/** The catalogue does not say which methods are native. Every class inherits these. */
const NATIVE_OF_OBJECT = /^(clone|getClass|hashCode|notify|notifyAll|wait long)$/;

export function tableOf(plan: Plan, symbol: ClassSymbol, parts: Parts): ClassTable {
  const isOwn = isSource(symbol);
  const around = enclosingMethodOf(symbol);
  const isListed = (member: FieldSymbol | MethodSymbol): boolean =>
    !member.isNewer ||
    symbol.isNewer ||
    (member.kind === "field" ? plan.library.fieldOf(member) : plan.library.methodOf(member)) !== undefined;
  const listed = <T>(part: "fields" | "methods" | "constructors", list: () => T[]): T[] | undefined =>
    parts.has(part) ? list() : undefined;
  return {
    flags: classFlags(symbol),
    superclass: symbol.superclass && genericData(symbol.superclass),
    interfaces: unlessEmpty((isOwn || symbol.isNewer ? symbol.interfaces : olderInterfaces(symbol)).map(genericData)),
    variables: variablesData(symbol.typeParameters),
    ...annotated(keptAnnotations(symbol)),
    outer: symbol.outer?.binaryName,
    enclosingMethod: around && [around.name, ...parametersOf(plan, around).map(({ type }) => type)],
    memberClasses: parts.has("classes")
      ? unlessEmpty(symbol.memberClasses.map(({ binaryName }) => binaryName))
      : undefined,
    permitted: parts.has("classes") ? unlessEmpty(symbol.permitted.map(({ binaryName }) => binaryName)) : undefined,
    components: symbol.classKind === "record" ? componentsOf(symbol) : undefined,
    initializer: isOwn && isLazy(plan, symbol) ? initializerName(plan, symbol) : undefined,
    keepsOuter: isOwn && symbol.outerInstance ? keepsOuter(plan, symbol) : undefined,
    fields: listed("fields", () => symbol.fields.filter(isListed).map((one) => fieldData(plan, one))),
    methods: listed("methods", () => [
      ...symbol.methods.filter((one) => !one.isNewer || symbol.isNewer).map((one) => methodData(plan, one)),
      ...bridgesOf(plan, symbol).map((one) => bridgeData(plan, one)),
    ]),
    // An anonymous class's constructor is javac's to choose.
    constructors: symbol.isAnonymous
      ? undefined
      : listed("constructors", () => symbol.constructors.filter(isListed).map((one) => methodData(plan, one))),
  };
}

/** Those of Java 17, where a `List` extends `Collection` and not the `SequencedCollection` that came between them. */
function olderInterfaces({ interfaces }: ClassSymbol): Type[] {
  const all = interfaces.flatMap((type) => {
    const newer = type.kind === "class" && type.symbol.isNewer ? type.symbol : undefined;
    const older = newer && ancestorsOf(newer).filter((one) => one.isInterface && !one.isNewer);
    return older?.map((one): Type => asSuper(type, one)!) ?? [type];
  });
  const isImplied = (type: Type): boolean =>
    all.some(
      (other) =>
        other !== type &&
        isSubtype(erasure(other), erasure(type)) &&
        (interfaces.includes(other) || !isSameType(other, type)),
    );
  return all.filter((type) => interfaces.includes(type) || !isImplied(type));
}

function classFlags(symbol: ClassSymbol): number {
  const { flags, classKind, isInterface } = symbol;
  const isConstantBody = creationOf(symbol)?.kind === "EnumConstant";
  const isAbstractEnum = classKind === "enum" && isSource(symbol) && !symbol.isFinal && leavesAbstract(symbol);
  return (
    (flags & (ACCESS | Flag.static | Flag.final | Flag.abstract)) |
    (isInterface ? INTERFACE : 0) |
    (classKind === "annotation" ? ANNOTATION : 0) |
    (classKind === "enum" ? ENUM : 0) |
    (isConstantBody ? ENUM | Flag.final : 0) |
    (isAbstractEnum ? Flag.abstract : 0) |
    (flags & Flag.sealed ? SEALED : 0)
  );
}

function leavesAbstract(symbol: ClassSymbol): boolean {
  return ancestorsOf(symbol).some(({ methods }) =>
    methods.some((one) => one.isAbstract && implementationOf(one, symbol).isAbstract),
  );
}

function componentsOf({ fields }: ClassSymbol): ClassTable["components"] {
  return fields
    .filter(({ isStatic }) => !isStatic)
    .map((one) => ({ name: one.name, ...typed(one.type), ...annotated(keptAnnotations(one, "RECORD_COMPONENT")) }));
}

function accessBy(link: LibraryMember | undefined): Access | undefined {
  if (!link) return undefined;
  const { form, holder, name, nameWithArray, spreads, parameters } = link;
  const printed = parameters
    .slice(form === "receiverFirst" ? 1 : 0)
    .flatMap((shape, at) => (shape === "Printable" ? at : []));
  return {
    name: nameWithArray ?? name,
    form: form === "instance" ? undefined : form,
    holder: form === "instance" || form === "call" ? undefined : holder.path.join("."),
    spreads: (spreads && !nameWithArray) || undefined,
    printed: unlessEmpty(printed),
  };
}

function fieldData(plan: Plan, field: FieldSymbol): FieldData {
  const { name, flags, type, owner, isStatic, constant, isEnumConstant } = field;
  const isConstant = isStatic && constant !== undefined;
  const access = isSource(owner) ? { name: memberNames(plan).of(field) } : accessBy(plan.library.fieldOf(field));
  return {
    ...{ name, flags: (flags & KEYWORDS) | (isEnumConstant ? ENUM : 0), ...typed(type) },
    ...annotated(keptAnnotations(field)),
    ...(isConstant ? { constant: constantData(constant) } : { access }),
  };
}

function methodAccess(plan: Plan, method: MethodSymbol): Access | undefined {
  if (method.isConstructor && !method.owner.superclass) return { name: "", form: "new", holder: "JavaObject" };
  if (!isSource(method.owner)) return accessBy(plan.library.methodOf(method));
  if (!method.isConstructor) return { name: memberNames(plan).of(method) };
  return { name: hasLookAlikes(plan, method) ? signatureOf(method) : "" };
}

function methodData(plan: Plan, method: MethodSymbol): ExecutableData {
  const { name, flags, owner, result, isVarargs } = method;
  const isNative =
    !owner.superclass &&
    !owner.isInterface &&
    NATIVE_OF_OBJECT.test([name, ...method.parameters.map(classNameOf)].join(" "));
  const defaultValue = defaultValueOf(method);
  return {
    ...{ name, flags: (flags & KEYWORDS) | (isVarargs ? VARARGS : 0) | (isNative ? Flag.native : 0), ...typed(result) },
    access: methodAccess(plan, method),
    parameters: unlessEmpty(parametersOf(plan, method)),
    thrown: unlessEmpty(method.thrown.map(typed)),
    variables: variablesData(method.typeParameters),
    defaultValue: defaultValue && valueData(defaultValue, result),
    ...annotated(keptAnnotations(method)),
  };
}

function parametersOf(plan: Plan, method: MethodSymbol): ParameterData[] {
  const { owner, parameters, parameterSymbols, isConstructor } = method;
  const components = owner.fields.filter(({ isStatic }) => !isStatic);
  const isCanonical =
    isConstructor &&
    owner.classKind === "record" &&
    components.length === parameters.length &&
    components.every(({ type }, at) => isSameType(erasure(type), erasure(parameters[at])));
  const written = parameters.map((type, at) => ({
    ...typed(type),
    ...annotated(parameterSymbols[at] ? keptAnnotations(parameterSymbols[at]) : []),
    name: isCanonical ? components[at].name : undefined,
  }));
  if (!isConstructor || !isSource(owner)) return written;
  const added = (type: Type): ParameterData => ({ type: classNameOf(type), isAdded: true });
  const isEnum = isSubclass(owner, plan.jreClass("java.lang.Enum"));
  const leading = isEnum ? [STRING, INT] : owner.outerInstance ? [owner.outerInstance.rawType] : [];
  return [...leading.map(added), ...written, ...capturesOf(owner).map(({ type }) => added(type))];
}

function bridgeData(plan: Plan, { seen, target }: Bridge): ExecutableData {
  const erased = (type: Type): ParameterData => ({ type: classNameOf(type) });
  const own = methodData(plan, target);
  return {
    ...{
      name: target.name,
      flags: (target.flags & ACCESS) | BRIDGE | SYNTHETIC,
    },
    ...{ ...erased(seen.result), access: own.access, annotations: own.annotations },
    parameters: unlessEmpty(
      seen.parameters.map((type, at) => ({
        ...erased(type),
        annotations: own.parameters![at].annotations,
        cast: own.parameters![at].type === classNameOf(type) ? undefined : own.parameters![at].type,
      })),
    ),
    thrown: unlessEmpty(seen.thrown.map(erased)),
  };
}
