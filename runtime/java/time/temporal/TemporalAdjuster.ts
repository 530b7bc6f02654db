import { JavaInterface } from "../../../conversion/interfaces";
import type { Temporal } from "./Temporal";

/** A change to a date or time. It is an object, not a function, since most dates and times are one too. */
export abstract class TemporalAdjuster extends JavaInterface {
  protected static override readonly "~name": string = "java.time.temporal.TemporalAdjuster";

  abstract adjustInto(temporal: Temporal | null): Temporal;
}
