import { JavaObject } from "./Object";

/** The base of record classes, each of which has its own `equals`, `hashCode` and `toString`. */
export abstract class JavaRecord extends JavaObject {
  protected static override readonly "~name": string = "java.lang.Record";
}
