import type { long } from "../../../primitives";
import { UnsupportedOperationException } from "../../lang/exceptions";
import { Random } from "../Random";

let shared: ThreadLocalRandom | undefined;

/** A generator that cannot be seeded. There is one thread, and so one of these. */
export class ThreadLocalRandom extends Random {
  protected static override readonly "~name": string = "java.util.concurrent.ThreadLocalRandom";

  private constructor() {
    super();
  }

  static current(): ThreadLocalRandom {
    return (shared ??= new ThreadLocalRandom());
  }

  override setSeed(seed: long): void {
    if (shared) throw new UnsupportedOperationException();
    super.setSeed(seed);
  }
}
