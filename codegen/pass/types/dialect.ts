/** How code is to be read. */
export interface Dialect {
  /** Its expressions follow Java's rules: it imports the runtime. */
  readonly javaRules: boolean;
  /** It also uses what it imports, so its type parameters are Java's and hold boxes. */
  readonly javaCode: boolean;
  /** `'a'` is a char. */
  readonly singleQuotedChars: boolean;
  /** Strings and arrays may be null, whatever their declared type. */
  readonly uncheckedNulls: boolean;
  /** A converter wrote it from Java, so nothing in it is meant as JavaScript. */
  readonly converted: boolean;
  /** Our front end wrote it: overloads are chosen, and references are checked, by Java's own types. */
  readonly resolved: boolean;
  /** It is marked as the output of the pass. */
  readonly lowered: boolean;
}

export const JAVASCRIPT: Dialect = {
  javaRules: false,
  javaCode: false,
  singleQuotedChars: false,
  uncheckedNulls: false,
  converted: false,
  resolved: false,
  lowered: false,
};
