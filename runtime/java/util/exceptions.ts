import { RuntimeException } from "../lang/Throwable";

/** A collection was changed while something that depends on its structure was in use. */
export class ConcurrentModificationException extends RuntimeException {
  protected static override readonly "~name": string = "java.util.ConcurrentModificationException";
}

/** The top of an empty `Stack` was asked for. */
export class EmptyStackException extends RuntimeException {
  protected static override readonly "~name": string = "java.util.EmptyStackException";
}

/** An element was asked for where there is none. */
export class NoSuchElementException extends RuntimeException {
  protected static override readonly "~name": string = "java.util.NoSuchElementException";
}
