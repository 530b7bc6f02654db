import { JavaInterface } from "../../conversion/interfaces";

/** A destination of data that may hold some back. */
export abstract class Flushable extends JavaInterface {
  protected static override readonly "~name": string = "java.io.Flushable";

  abstract flush(): void;
}
