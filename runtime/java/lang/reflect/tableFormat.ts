// What the front end writes about a class, as JSON. A class is named as `Class.getName` names it.

export type GenericData =
  | string
  | readonly ["array", component: GenericData]
  | readonly ["parameterized", raw: string, owner: GenericData | null, ...args: GenericData[]]
  | readonly ["variable", name: string]
  | readonly ["wildcard", upper: GenericData, lower?: GenericData];

export type VariableData = readonly [name: string, ...bounds: GenericData[]];

export type ValueData =
  | readonly ["constant", type: string, text: string]
  | readonly ["class", name: string]
  | readonly ["enum", type: string, name: string]
  /** A constant of a class that is missing. */
  | readonly ["missing"]
  | readonly ["annotation", AnnotationData]
  | readonly ["array", component: string, elements: readonly ValueData[]];

export type AnnotationData = readonly [type: string, values: { readonly [element: string]: ValueData }];

export interface Annotated {
  readonly annotations?: readonly AnnotationData[];
}

/** A field, a parameter, a result or a record's component. */
export interface Typed extends Annotated {
  readonly type: string;
  /** Left out if it is `type`. */
  readonly generic?: GenericData;
}

/** How TypeScript reaches a member. The forms are those of the link table. */
export interface Access {
  readonly name: string;
  /** Left out for a member of an instance, and for one of a converted class. */
  readonly form?: "static" | "receiverFirst" | "new" | "call";
  /** The export of the runtime that has it. */
  readonly holder?: string;
  readonly spreads?: boolean;
  /** The parameters that take any type, and make text of it. */
  readonly printed?: readonly number[];
}

export interface MemberData extends Annotated {
  readonly name: string;
  readonly flags: number;
  /** Left out for a constant, and if the runtime lacks the member. */
  readonly access?: Access;
}

export interface FieldData extends MemberData, Typed {
  readonly constant?: string;
}

export interface ParameterData extends Typed {
  /** A class file has it only for a record's canonical constructor. */
  readonly name?: string;
  /** Whether javac adds it: an enclosing instance, a captured variable, or an enum constant's name and ordinal. */
  readonly isAdded?: boolean;
  /** The class that a bridge casts it to. */
  readonly cast?: string;
}

/** For a constructor, `access.name` is the signature by which it is chosen, or empty. */
export interface ExecutableData extends MemberData, Typed {
  readonly parameters?: readonly ParameterData[];
  readonly thrown?: readonly Typed[];
  readonly variables?: readonly VariableData[];
  readonly defaultValue?: ValueData;
}

export interface ClassTable extends Annotated {
  /** With the bit 0x10000 if it is sealed. */
  readonly flags: number;
  readonly superclass?: GenericData;
  readonly interfaces?: readonly GenericData[];
  readonly variables?: readonly VariableData[];
  readonly outer?: string;
  /** For a local class, the name and the parameter types of the method around it. */
  readonly enclosingMethod?: readonly string[];
  readonly memberClasses?: readonly string[];
  readonly permitted?: readonly string[];
  readonly components?: readonly (Typed & { readonly name: string })[];
  /** The static function that initialises it, if it has one. */
  readonly initializer?: string;
  /** Whether its constructors take the enclosing instance. */
  readonly keepsOuter?: boolean;
  /** Each of these is left out unless the program can ask for it. */
  readonly fields?: readonly FieldData[];
  readonly methods?: readonly ExecutableData[];
  readonly constructors?: readonly ExecutableData[];
}

export interface ProgramTables {
  /** Those of the JRE's classes. A converted class has its own. */
  readonly tables: Readonly<Record<string, ClassTable>>;
  /** By package, the names of the program's classes and of the runtime's. */
  readonly others: Readonly<Record<string, string>>;
}
