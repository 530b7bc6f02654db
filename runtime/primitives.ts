/**
 * The checker forgets a plain alias of `number`, but keeps this optional tag through arrays,
 * generics and inference. A type lists the kinds it widens from, so widening is subtyping.
 * The tag never exists at run time.
 */
type Tagged<Kinds> = { readonly "~java"?: Kinds };

/** A signed 8-bit integer. */
export type byte = number & Tagged<"byte">;
/** A signed 16-bit integer. */
export type short = number & Tagged<"byte" | "short">;
/** One UTF-16 code unit, held as a number from 0 to 65535. */
export type char = number & Tagged<"char">;
/** A signed 32-bit integer. */
export type int = number & Tagged<"byte" | "short" | "char" | "int">;
/** A signed 64-bit integer. */
export type long = bigint & Tagged<"long">;
/** An IEEE 754 binary32 value. */
export type float = number & Tagged<"byte" | "short" | "char" | "int" | "float">;
/** An IEEE 754 binary64 value. */
export type double = number & Tagged<"byte" | "short" | "char" | "int" | "float" | "double">;

/** What a variable of type `java.lang.Object` holds: any object or array, or a native string. */
export type Reference = (object & Tagged<"Object">) | string;

/** A parameter that Java overloads for every type and turns into text, as `println` does. */
export type Printable = (object & Tagged<"Object" | "Printable">) | string | number | bigint | boolean | null;
