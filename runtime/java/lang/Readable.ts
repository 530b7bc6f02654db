import { JavaInterface } from "../../conversion/interfaces";

/** A source of chars. */
export abstract class Readable extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.Readable";
}
