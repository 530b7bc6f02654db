// How converted code reaches a class or member of the JRE.
import type { Shape } from "../../pass/declared/declarations";

/** An export of the runtime, and the properties that lead on from it: `["Map", "Entry"]`, `["java", "sql", "Date"]`. */
export interface Exported {
  readonly path: readonly string[];
}

export interface LibraryClass extends Exported {
  /** Whether the name can stand in an expression: for `new`, `instanceof`, `mark` or a static member. */
  readonly isValue: boolean;
  /** Whether the name can stand for the type. `System` cannot, and `Runnable` is written `() => void`. */
  readonly isType: boolean;
  readonly typeParameterCount: number;
  /** The abstract method, if the type's values are plain functions. */
  readonly functionMethod: string | undefined;
  /** Whether a class that has its methods but does not implement it must call `disclaim`. */
  readonly isOpen: boolean;
  /** The names of its instances' members in TypeScript, entries included. */
  readonly memberNames: readonly string[];
  /** Java's names that only choose an overload. Converted code never overrides one. */
  readonly entries: readonly string[];
}

export type CallingForm =
  /** `receiver.name(…)`, or the field `receiver.name`. */
  | "instance"
  /** `holder.name(…)`, or the field `holder.name`. For a constructor, it is a factory. */
  | "static"
  /** `holder.name(receiver, …)`. A class that overrides it has a method `name` without the receiver. */
  | "receiverFirst"
  /** `new holder(…)`. */
  | "new"
  /** `receiver(…)`. */
  | "call";

export interface LibraryMember {
  readonly form: CallingForm;
  /** Its path is empty for the form `instance`. */
  readonly holder: Exported;
  readonly name: string;
  /** Java's name, if that is an entry which is bound to choose this overload. */
  readonly entry?: string;
  /** Of the TypeScript signature, as are the parameters. */
  readonly typeParameterCount: number;
  readonly parameters: readonly Shape[];
  /** Whether variable arguments are passed one by one, and so an array is spread. If not, they go in an array. */
  readonly spreads: boolean;
  /** The name of an overload that takes the variable arguments as one array, for a call that has the array. */
  readonly nameWithArray: string | undefined;
  /** Whether the result is declared as `this`, which an override must repeat. */
  readonly givesThis: boolean;
  /** Whether a type parameter may be any of TypeScript's types, which that of an override may not. */
  readonly takesAnyType: boolean;
}
