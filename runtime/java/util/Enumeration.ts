import { JavaInterface } from "../../conversion/interfaces";
import { JavaObject } from "../lang/Object";
import { SimpleIterator } from "./collections/iterators";
import type { Iterator } from "./Iterator";

/** The forerunner of `Iterator`. */
export abstract class Enumeration<E> extends JavaInterface {
  protected static override readonly "~name": string = "java.util.Enumeration";

  abstract hasMoreElements(): boolean;
  abstract nextElement(): E;

  asIterator(): Iterator<E> {
    return new SimpleIterator(
      () => this.hasMoreElements(),
      () => this.nextElement(),
    );
  }
}

/** An enumeration of what an iterator gives. */
export class IteratorEnumeration<E> extends JavaObject {
  static {
    Enumeration.mark(this);
  }

  constructor(private readonly source: Pick<Iterator<E>, "hasNext" | "next">) {
    super();
  }

  hasMoreElements(): boolean {
    return this.source.hasNext();
  }

  nextElement(): E {
    return this.source.next();
  }
}
export interface IteratorEnumeration<E> extends Enumeration<E> {}
