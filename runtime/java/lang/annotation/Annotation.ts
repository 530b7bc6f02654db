import { JavaInterface } from "../../../conversion/interfaces";
import type { Class } from "../Class";

/** What every annotation implements. */
export abstract class Annotation extends JavaInterface {
  protected static override readonly "~name": string = "java.lang.annotation.Annotation";

  abstract annotationType(): Class;
}
