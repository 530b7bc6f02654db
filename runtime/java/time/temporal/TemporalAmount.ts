import { JavaInterface } from "../../../conversion/interfaces";
import type { long } from "../../../primitives";
import type { List } from "../../util/Collection";
import type { Temporal } from "./Temporal";
import type { TemporalUnit } from "./TemporalUnit";

/** An amount of time, such as 2 years and 3 months. */
export abstract class TemporalAmount extends JavaInterface {
  protected static override readonly "~name": string = "java.time.temporal.TemporalAmount";

  abstract get(unit: TemporalUnit | null): long;
  abstract getUnits(): List<TemporalUnit>;
  abstract addTo(temporal: Temporal | null): Temporal;
  abstract subtractFrom(temporal: Temporal | null): Temporal;
}
