// JLS 12.4: Java initialises a class on first use, a module when it loads. Decides where each class goes, and which
// classes are initialised on first use because the difference could show.
import { closure, groupBy } from "../memoize";
import { type JavaClass, type Member, withOuterClasses } from "../model/classes";
import { isConstant } from "../model/constants";
import { directSupers, superclassChain } from "../model/hierarchy";
import type { JavaProgram } from "../model/program";
import { unsupported } from "../problems";
import type { JavaFile } from "../syntax/file";
import { isReified } from "./instances";
import { activeInitializers, classesUsedBy, reachOf, usesOf } from "./uses";

export interface Layout {
  /** The classes at the top of each file's module, in an order in which they can be loaded. */
  readonly modules: ReadonlyMap<JavaFile, readonly JavaClass[]>;
  readonly lazy: ReadonlySet<JavaClass>;
  hostOf(declared: JavaClass): JavaFile;
}

type Graph<T> = Map<T, Set<T>>;

/** The class at the top of a module whose text holds this one. */
function unitOf(declared: JavaClass): JavaClass {
  return withOuterClasses(declared).find(({ staysInPlace }) => !staysInPlace)!;
}

function leadsTo<T>(graph: Graph<T>, from: T, to: T): boolean {
  return closure([from], (node) => graph.get(node) ?? []).has(to);
}

export function planLayout(program: JavaProgram): Layout {
  const units = program.classes.filter(({ staysInPlace }) => !staysInPlace);
  const imports: Graph<JavaFile> = new Map(program.files.map((file) => [file, new Set()]));
  for (const declared of program.classes) {
    const used = [...directSupers(declared), ...declared.members.flatMap(classesUsedBy)].filter(isReified);
    for (const other of used) imports.get(declared.node.file)!.add(other.node.file);
  }
  const needs: Graph<JavaClass> = new Map(units.map((unit) => [unit, new Set(neededToLoad(unit))]));
  const hosts = mergeCycles(needs, imports);
  const hostOf = (declared: JavaClass): JavaFile => hosts.get(declared.node.file)!;
  const isLoadedBefore = (other: JavaClass, unit: JavaClass): boolean =>
    hostOf(other) === hostOf(unit) ? !leadsTo(needs, other, unit) : !leadsTo(imports, other.node.file, unit.node.file);

  const lazy = new Set<JavaClass>();
  const reached = new Map<JavaClass, JavaClass[]>();
  for (const unit of units.filter((one) => activeInitializers(one, true).length > 0)) {
    const others = quietReach(unit);
    if (others?.every((other) => isLoadedBefore(other, unit))) {
      reached.set(unit, others);
      for (const other of others) needs.get(unit)!.add(other);
    } else lazy.add(unit);
  }
  for (const late of lazy) {
    for (const [unit, others] of reached) if ([unit, ...others].flatMap(superclassChain).includes(late)) lazy.add(unit);
  }
  return { modules: groupBy(loadOrder(units, needs), hostOf), lazy, hostOf };
}

/** Supertypes, and the classes of the constants that its constants use. */
function neededToLoad(unit: JavaClass): JavaClass[] {
  const constants = unit.initializers(true).filter(isConstant).flatMap(classesUsedBy);
  return [...directSupers(unit), ...constants]
    .filter(isReified)
    .map(unitOf)
    .filter((other) => other !== unit);
}

/** The other classes that static initialisation uses, or undefined if the moment at which it runs could matter. */
function quietReach(unit: JavaClass): JavaClass[] | undefined {
  const { code, fields } = reachOf(activeInitializers(unit, true));
  const isShared = (field: Member): boolean =>
    field.isStatic && field.owner !== unit && !isConstant(field) && !field.node.is("enum_constant");
  if ([...code].some((member) => usesOf(member).isObservable) || [...fields].some(isShared)) return undefined;
  const used = [...code].flatMap(classesUsedBy).flatMap((one) => [one, ...directSupers(one)]);
  return [...new Set(used.filter(isReified).map(unitOf))].filter((other) => other !== unit);
}

/** Modules that import each other load in either order, so a class joins the module of one that it needs to load. */
function mergeCycles(needs: Graph<JavaClass>, imports: Graph<JavaFile>): Map<JavaFile, JavaFile> {
  const hosts = new Map([...imports.keys()].map((file) => [file, file]));
  for (const [unit, others] of needs) {
    for (const other of others) {
      const [guest, host] = [hosts.get(unit.node.file)!, hosts.get(other.node.file)!];
      if (guest === host || !leadsTo(imports, other.node.file, unit.node.file)) continue;
      for (const [file, current] of hosts) if (current === guest) hosts.set(file, host);
    }
  }
  return hosts;
}

function loadOrder(units: readonly JavaClass[], needs: Graph<JavaClass>): JavaClass[] {
  const order = new Set<JavaClass>();
  const open = new Set<JavaClass>();
  const visit = (unit: JavaClass): void => {
    if (order.has(unit)) return;
    if (open.has(unit)) {
      const remedy = "Move the constants that the classes share into a class of their own.";
      return unsupported(unit.node.get("name"), "a cycle of classes through supertypes and constants", remedy);
    }
    open.add(unit);
    needs.get(unit)!.forEach(visit);
    order.add(unit);
  };
  units.forEach(visit);
  return [...order];
}
