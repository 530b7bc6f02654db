// Turns what typing and translating found into diagnostics and causes.
import { basename } from "node:path";
import { type Diagnostic, locate, type Problem } from "../diagnostic";
import { lastAtOrBefore } from "../pass/edits/textEdit";
import { affectedBy } from "./affected";
import type { Cause } from "./api";
import type { Loaded } from "./load";
import { groupBy } from "./plan/collections";
import type { Plan } from "./plan/plan";
import type { Stub, Stubs } from "./stubs";
import type { CompilationUnit, Node } from "./syntax/tree";
import { unitOf } from "./syntax/walk";
import type { JavaProblem } from "./types/index";
import { jdkModuleIn } from "./types/problems";
import { causeOf, type Gap, problemsByHolder } from "./translate/gaps";
import { lineStartsOf } from "./translate/scope";

/** The mistakes that keep a file from being translated at all. Under `partial`, one within a statement does not. */
export function mistakesIn(unit: CompilationUnit, partial: boolean): JavaProblem[] {
  const candidates = partial ? (problemsByHolder(unit).get(undefined) ?? []) : unit.problems;
  const crashes = unit.problems.filter(({ code }) => code === "internal");
  // After a crash the rest of the class is not typed, so its other problems mean nothing.
  return crashes.length > 0 ? crashes : candidates.filter(({ code }) => code !== "missing-class-or-member");
}

/**
 * What looks like a mistake in a declaration may be valid Java that we misjudge. A file of the library that does not
 * parse is more likely half written, and a larger stack may cure depth.
 */
export function mayBeOurFault({ code, node }: JavaProblem, { units }: Loaded): boolean {
  if (code === "too-deep") return false;
  return code !== "invalid-java" || node.kind !== "CompilationUnit" || units.get(node)!.isExposed;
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

/** The stubs that stand for a fault of ours, or for a whole file. */
export function stubWarnings(gaps: readonly Gap[], stubs: Stubs): Diagnostic[] {
  const warning = (problem: Problem, outcome: string): Problem => ({
    ...problem,
    severity: "warning",
    message: `${problem.message}, so ${outcome}`,
  });
  const faults = gaps.map(({ problem }) => problem).filter(({ code }) => code === "internal");
  const inCode = faults.map((one) => ({ ...warning(one, "it throws when it is reached"), node: one.node }));
  return [
    ...diagnosticsOf(new Set(faults.map(({ node }) => unitOf(node))), inCode),
    ...stubs.emptiedFiles.flatMap((one) =>
      locate(one.unit.source.path, one.unit.text, [warning(one, "the file is left out")]),
    ),
  ];
}

export function causesOf(plan: Plan, gaps: readonly Gap[], stubs: Stubs): Cause[] {
  const causes = [...groupBy(gaps, ({ problem }) => causeOf(problem)).values()].flatMap((alike) => {
    const affected = affectedBy(plan, alike);
    return alike.map(({ problem, blocks, owner, member }) => ({
      ...causeAt(unitOf(problem.node), problem, {
        kind: blocks,
        className: owner.binaryName,
        member: blocks === "class" ? undefined : member,
      }),
      affected,
    }));
  });
  const files = stubs.emptiedFiles.map((one) => causeAt(one.unit, one, { kind: "file", className: nameOf(one.unit) }));
  return [...new Map([...causes, ...files].map((one) => [`${one.file}:${one.line} ${one.cause}`, one])).values()];
}

export function uncheckedCauses(typeErrors: readonly JavaProblem[]): Cause[] {
  return typeErrors.map((one) =>
    causeAt(unitOf(one.node), one, { kind: "nothing", className: nameOf(unitOf(one.node)) }),
  );
}

function nameOf({ source }: Stub["unit"]): string {
  return basename(source.path, ".java");
}

function causeAt(unit: Stub["unit"], problem: Omit<JavaProblem, "node">, blocks: Cause["blocks"]): Cause {
  const line = lastAtOrBefore(lineStartsOf(unit), problem.start) + 1;
  const jdkModule = problem.cause && jdkModuleIn(problem.cause);
  return { code: problem.code, cause: causeOf(problem), file: unit.source.path, line, blocks, jdkModule };
}
