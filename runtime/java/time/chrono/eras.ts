import type { int } from "../../../primitives";
import { Enum } from "../../lang/Enum";
import { DateTimeException } from "../exceptions";
import { markSingleField, SingleField } from "../singleField";
import { ChronoField } from "../temporal/ChronoField";

/** A span of years that a calendar counts from one start. */
export abstract class Era extends SingleField {
  protected static override readonly "~name": string = "java.time.chrono.Era";

  static {
    markSingleField(this, ChronoField.ERA);
  }
}

/** The two eras of the ISO calendar. */
export class IsoEra extends Enum<IsoEra> {
  protected static override readonly "~name": string = "java.time.chrono.IsoEra";

  static {
    Era.mark(this);
  }

  /** The year 0 and those before it. */
  static readonly BCE: IsoEra = new IsoEra("BCE", 0);
  static readonly CE: IsoEra = new IsoEra("CE", 1);

  private constructor(name: string, ordinal: int) {
    super(name, ordinal);
  }

  static of(era: int): IsoEra {
    if (era === 0 || era === 1) return era ? IsoEra.CE : IsoEra.BCE;
    throw new DateTimeException(`Invalid era: ${era}`);
  }

  getValue(): int {
    return this.ordinal();
  }
}
export interface IsoEra extends Omit<Era, keyof Enum> {}
