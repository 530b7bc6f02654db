// Turns what typing and translating found into diagnostics and causes.
import { type Diagnostic, locate, type Problem } from "../diagnostic";
import { lastAtOrBefore } from "../pass/edits/textEdit";
import type { Cause } from "./api";
import { groupBy } from "./plan/collections";
import type { CompilationUnit, Node } from "./syntax/tree";
import { unitOf } from "./syntax/walk";
import type { JavaProblem } from "./types/index";
import { causeOf, type Gap, problemsByHolder } from "./translate/gaps";
import { lineStartsOf } from "./translate/scope";

/** The mistakes that keep a file from being translated at all. Under `partial`, one within a statement does not. */
export function mistakesIn(unit: CompilationUnit, partial: boolean): JavaProblem[] {
  const candidates = partial ? (problemsByHolder(unit).get(undefined) ?? []) : unit.problems;
  return candidates.filter(({ code }) => code !== "missing-class-or-member");
}

/** Every problem that typing found, but for missing annotations, which are dropped anyway. */
export function problemsIn(unit: CompilationUnit): JavaProblem[] {
  return [...problemsByHolder(unit).values()].flat();
}

/** Each problem once, by file and in the order of the text. */
export function diagnosticsOf(
  units: Iterable<CompilationUnit>,
  problems: readonly (Problem & { node: Node })[],
): Diagnostic[] {
  const byUnit = groupBy(problems, ({ node }) => unitOf(node));
  return [...units].flatMap((unit) => {
    const distinct = new Map(byUnit.get(unit)?.map((one) => [`${one.start} ${one.code}`, one]));
    return locate(unit.source.path, unit.text, [...distinct.values()]);
  });
}

export function causesOf(gaps: readonly Gap[]): Cause[] {
  const causes = gaps.map(({ problem, blocks, owner, member }): Cause => {
    const unit = unitOf(problem.node);
    return {
      code: problem.code,
      cause: causeOf(problem),
      file: unit.source.path,
      line: lastAtOrBefore(lineStartsOf(unit), problem.start) + 1,
      blocks: { kind: blocks, className: owner.binaryName, member: blocks === "class" ? undefined : member },
    };
  });
  return [...new Map(causes.map((one) => [`${one.file}:${one.line} ${one.cause}`, one])).values()];
}
