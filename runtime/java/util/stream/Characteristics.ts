import { Enum } from "../../lang/Enum";

/** `Collector.Characteristics`: what a stream may assume of a collector. */
export class Characteristics extends Enum<Characteristics> {
  protected static override readonly "~name": string = "java.util.stream.Collector$Characteristics";

  static readonly CONCURRENT = new Characteristics("CONCURRENT", 0);
  static readonly UNORDERED = new Characteristics("UNORDERED", 1);
  static readonly IDENTITY_FINISH = new Characteristics("IDENTITY_FINISH", 2);
}
