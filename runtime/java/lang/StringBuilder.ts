import { AbstractStringBuilder } from "./AbstractStringBuilder";

/** A mutable sequence of chars. */
export class StringBuilder extends AbstractStringBuilder {
  protected static override readonly "~name": string = "java.lang.StringBuilder";
}

/** The same as `StringBuilder`: with one thread, there is nothing to synchronize. */
export class StringBuffer extends AbstractStringBuilder {
  protected static override readonly "~name": string = "java.lang.StringBuffer";
}
