import { asFunction, type OrObject } from "../../../conversion/asFunction";
import { functionalInterface } from "../../../conversion/functionalInterface";
import { nonNull } from "../../lang/nonNull";
import type { Chronology } from "../chrono/Chronology";
import type { ZoneId } from "../ZoneId";
import type { TemporalAccessor } from "./TemporalAccessor";
import type { TemporalUnit } from "./TemporalUnit";

/** Reads something from a date or time. */
export type TemporalQuery<R> = (temporal: TemporalAccessor) => R;
export const TemporalQuery = /* @__PURE__ */ functionalInterface("java.time.temporal.TemporalQuery");
export type TemporalQueryLike<R> = OrObject<TemporalQuery<R>, "queryFrom">;

/** What a query of `TemporalQueries` asks for. */
export type Topic = "ZoneId" | "Chronology" | "Precision" | "Zone" | "ZoneOffset" | "LocalDate" | "LocalTime";

/** A temporal knows such a query by its topic, and so need not import it and the classes that it makes. */
export function standardQuery<R>(topic: Topic, read: TemporalQuery<R | null>): TemporalQuery<R | null> {
  return TemporalQuery.tag(Object.assign(read, { "~topic": topic, toString: () => topic }));
}

export function topicOf(query: object | null): Topic | undefined {
  return (query as { "~topic"?: Topic } | null)?.["~topic"];
}

/** @param answer What the temporal says about the query's topic, or undefined to let the query find out. */
export function answered<R>(temporal: TemporalAccessor, query: TemporalQueryLike<R> | null, answer: unknown): R {
  return answer === undefined ? asFunction(query as TemporalQuery<R>, "queryFrom" as never)(temporal) : (answer as R);
}

/** A query that only the temporal can answer. */
function directQuery<R>(topic: Topic): TemporalQuery<R | null> {
  const query: TemporalQuery<R | null> = standardQuery(topic, (temporal) => nonNull(temporal).query(query));
  return query;
}

export const zoneIdQuery = /* @__PURE__ */ directQuery<ZoneId>("ZoneId");
export const chronologyQuery = /* @__PURE__ */ directQuery<Chronology>("Chronology");
export const precisionQuery = /* @__PURE__ */ directQuery<TemporalUnit>("Precision");

/** A temporal without a chronology counts as ISO. */
export function isIso(temporal: TemporalAccessor | null): boolean {
  return (nonNull(temporal).query(chronologyQuery)?.getId() ?? "ISO") === "ISO";
}
