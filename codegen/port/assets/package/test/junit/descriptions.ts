// How a Jest file describes a test class to the engine, in place of reflection. The engine is Java, which passes
// everything as `Object`, so these types restate the methods of JupiterClass.java and VintageClass.java.
import { type java, JavaInterface } from "javashim";
import { refuse } from "./failures";
import type { host } from "./host";
import type { Report } from "./Report";

type Class = java.lang.Class;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the engine has checked each value against its Java type
type Value = any;
/** Uses a member of an instance. For a constructor, that is the enclosing instance. */
type Body = (it: Value, args: Value[]) => unknown;
type Source = (it: Value, context: Value) => unknown;

export interface Tests {
  start(engineHost: typeof host, file: Report): void;
}

interface Element {
  annotated(type: Class, annotation: unknown): this;
  metaAnnotated(type: Class, annotation: unknown): this;
}

interface Method extends Element {
  takes(types: Class[]): this;
}

interface Parameter extends Element {
  at(index: number): this;
  tempDir(): this;
  convertWith(create: () => unknown): this;
  aggregateWith(create: () => unknown): this;
  parseWith(parse: (text: string) => unknown): this;
}

interface Node extends Method {
  named(displayName: string): this;
  tagged(tag: string): this;
  timeout(milliseconds: number): this;
  disabled(reason: string): this;
  onlyIf(condition: (it: Value, context: Value) => boolean): this;
  extendWith(type: Class, create: () => unknown): this;
  parameter(index: number, describe: (parameter: Parameter) => void): this;
  parameterized(pattern: string): this;
  mayHaveNoRows(): this;
  values(source: Source): this;
  rows(source: Source): this;
  headedRows(source: Source): this;
  source(source: Source): this;
  provider(create: () => unknown): this;
}

interface JupiterMethod extends Node {
  factory(): this;
  template(): this;
  repeated(times: number, pattern: string): this;
}

interface VintageMethod extends Method {
  expects(type: Class): this;
  timeout(milliseconds: number): this;
  disabled(): this;
}

type Adds<Name extends string, Result> = Record<Name, (name: string, body: Body) => Result>;
type Member = "beforeAll" | "afterAll" | "beforeEach" | "afterEach" | "field";

interface JupiterClass extends Tests, Node, Adds<Member | "test" | "tempDir" | "staticTempDir", JupiterMethod> {
  create(body: Body): JupiterMethod;
  sharesInstance(): void;
  register(extension: (it: Value) => unknown): void;
  registerStatic(extension: () => unknown): void;
  nested(type: Class, describe: (tests: JupiterClass) => void): void;
}

interface VintageClass extends Tests, Element, Adds<Member | "beforeParam" | "afterParam" | "callable", Method> {
  create(body: Body): Method;
  test(name: string, body: Body): VintageMethod;
  rule(rule: (it: Value) => unknown): void;
  methodRule(rule: (it: Value) => unknown): void;
  classRule(rule: () => unknown): void;
  parameters(pattern: string, rows: () => unknown): void;
  suiteMethod(suite: () => unknown): void;
  suiteOf(members: Class[]): void;
  testCase(): void;
  warning(text: string): void;
  disabled(): void;
}

type Engine = new (type: Class) => unknown;

/** A class with tests of JUnit 5. */
export const jupiter = described<JupiterClass>;

/** A class with tests of JUnit 3 or 4. Once it is described, a suite can name it. */
export const vintage = described<VintageClass>;

function described<T>(engine: Engine, type: Class, describe: (tests: T) => void): T {
  const tests = new engine(type) as T;
  describe(tests);
  return tests;
}

/** Tests that no engine can run. */
export function failing(title: string, names: readonly string[], cause: string): Tests {
  return {
    start(_host, file) {
      const group = file.addGroup(title);
      for (const name of names) group.addTest(name);
      group.run(() => refuse(cause));
    },
  };
}

/** An instance of an annotation, from a function for each of its elements. */
export function annotation(type: Class, elements: Readonly<Record<string, () => unknown>>): Value {
  return Object.assign(Object.create(type.type!.prototype), elements, { annotationType: () => type });
}

/** Stands for an interface that is a mere type in TypeScript. */
export function opaqueType(name: string): Class {
  return class extends JavaInterface {
    protected static override readonly "~name": string = name;
  }.class;
}
