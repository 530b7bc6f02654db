import { ts } from "ts-morph";
import { unwrap } from "../syntax/nodes";
import { isContainer, type Container, type JavaType } from "./javaType";
import { keysOf } from "./members";
import { fixedLengthOf, isTuple, propertyOf } from "./structure";
import type { Typer } from "./typer";

/** What tells which member of a union an object or an array is. */
export interface Shape {
  readonly isArray: boolean;
  /** The checker's type of each member that is known, with its literals. */
  readonly members: ReadonlyMap<string, () => ts.Type | undefined>;
  /** Whether it has no other members. */
  readonly isExact: boolean;
}

export interface Candidates {
  readonly candidates: Container[];
  /** The value is each of the candidates. Otherwise it is one of them, and only the running program knows which. */
  readonly isCertain: boolean;
}

const LITERAL = ts.TypeFlags.Literal | ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.UniqueESSymbol;

export function shapeOfType({ checker }: Typer, { kind, type }: Container): Shape {
  const members = type.getProperties().map((member) => [member.name, () => checker.getTypeOfSymbol(member)] as const);
  return { isArray: kind === "array", members: new Map(members), isExact: false };
}

export function shapeOfLiteral(typer: Typer, literal: ts.ObjectLiteralExpression | ts.ArrayLiteralExpression): Shape {
  const members = new Map<string, () => ts.Type | undefined>();
  const typeOf = (value: ts.Expression) => (): ts.Type => typer.checker.getTypeAtLocation(unwrap(value));
  if (ts.isArrayLiteralExpression(literal)) {
    const spread = literal.elements.findIndex(ts.isSpreadElement);
    const placed = spread < 0 ? literal.elements : literal.elements.slice(0, spread);
    placed.forEach((element, index) => members.set(String(index), typeOf(element)));
    return { isArray: true, members, isExact: spread < 0 };
  }
  let isExact = true;
  for (const member of literal.properties) {
    const keys = member.name && keysOf(typer, member.name);
    if (ts.isSpreadAssignment(member)) {
      const spread = typer.typeOf(member.expression);
      if (isContainer(spread)) for (const entry of shapeOfType(typer, spread).members) members.set(...entry);
    } else if (keys?.length === 1) {
      const value = ts.isPropertyAssignment(member)
        ? member.initializer
        : ts.isShorthandPropertyAssignment(member) && member.name;
      members.set(keys[0], value ? typeOf(value) : () => undefined);
    }
    isExact &&= keys?.length === 1;
  }
  return { isArray: false, members, isExact };
}

/** The members of a union that a value of this shape may be, as TypeScript's narrowing will tell them apart. */
export function candidatesFor(typer: Typer, members: readonly JavaType[], shape: Shape): Candidates {
  let candidates = members.filter(isContainer);
  const prefer = (test: (candidate: Container) => boolean): void => {
    const passing = candidates.length > 1 ? candidates.filter(test) : [];
    if (passing.length > 0) candidates = passing;
  };
  prefer((candidate) => (candidate.kind === "array") === shape.isArray);
  prefer((candidate) => agreement(typer, candidate, shape) > Agreement.Never);
  prefer((candidate) => requiredNames(typer, candidate).every((name) => shape.members.has(name)));
  if (shape.isExact) prefer((candidate) => [...shape.members.keys()].every((name) => takes(typer, candidate, name)));
  const isAlways = (candidate: Container): boolean => agreement(typer, candidate, shape) === Agreement.Always;
  prefer(isAlways);
  return { candidates, isCertain: candidates.length < 2 || candidates.every(isAlways) };
}

const enum Agreement {
  Never,
  Sometimes,
  Always,
}

/** Whether the value has what the candidate's literal types, such as `kind: "a"`, ask for. */
function agreement(typer: Typer, candidate: Container, shape: Shape): Agreement {
  const { checker } = typer;
  const partsOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type]);
  let least = Agreement.Always;
  for (const [name, typeOfValue] of candidate.kind === "array" && !isTuple(typer, candidate) ? [] : shape.members) {
    const property = propertyOf(typer, candidate, name);
    const wanted = property && checker.getTypeOfSymbol(property);
    const given = wanted && partsOf(wanted).every(({ flags }) => flags & LITERAL) && typeOfValue();
    if (!given) continue;
    const parts = partsOf(given);
    if (parts.every((part) => checker.isTypeAssignableTo(part, wanted)) && !(given.flags & ts.TypeFlags.Any)) continue;
    const overlaps = (part: ts.Type): boolean => checker.isTypeAssignableTo(part, given);
    if (!partsOf(wanted).some(overlaps)) return Agreement.Never;
    least = Agreement.Sometimes;
  }
  return least;
}

function requiredNames(typer: Typer, candidate: Container): string[] {
  const names = candidate.type
    .getProperties()
    .flatMap(({ flags, name }) => (flags & ts.SymbolFlags.Optional ? [] : name));
  return candidate.kind !== "array" ? names : isTuple(typer, candidate) ? names.filter((name) => /^\d/.test(name)) : [];
}

function takes(typer: Typer, candidate: Container, name: string): boolean {
  if (propertyOf(typer, candidate, name)) return true;
  if (candidate.kind !== "array") return typer.checker.getIndexInfosOfType(candidate.type).length > 0;
  return fixedLengthOf(typer, candidate) === undefined;
}
