import { JavaInterface } from "../../conversion/interfaces";

/** Marks a list whose `get` takes constant time. */
export abstract class RandomAccess extends JavaInterface {
  protected static override readonly "~name": string = "java.util.RandomAccess";
}
