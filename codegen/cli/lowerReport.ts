import { type Diagnostic, hasErrors } from "../diagnostic";
import { exactDiff } from "../files/textDiff";
import { displayPath, type UserError } from "../files/userError";
import type { SiteKind } from "../pass/api";
import { isChanged, type Lowered } from "./lowerOutputs";

type Sites = Partial<Record<SiteKind, number>>;

export function diffOf({ path, file }: Lowered): string {
  const name = displayPath(path);
  return exactDiff(name, file.source, name, file.code);
}

export function totalSites(results: readonly Lowered[]): Sites {
  const total: Sites = {};
  for (const { file } of results) {
    for (const [kind, count] of Object.entries(file.sites) as [SiteKind, number][])
      total[kind] = (total[kind] ?? 0) + count;
  }
  return total;
}

/** What every report in JSON begins with. */
export function verdictOf(diagnostics: readonly Diagnostic[], failure?: UserError): object {
  return {
    ok: !failure && !hasErrors(diagnostics),
    failure: failure && { message: failure.problem, remedy: failure.remedy },
    diagnostics: diagnostics.map((diagnostic) => ({ ...diagnostic, file: displayPath(diagnostic.file) })),
  };
}

/** One line, so that watch mode gives a stream of them. */
export function jsonReport(results: readonly Lowered[], withDiffs: boolean, failure?: UserError): string {
  const report = {
    ...verdictOf(
      results.flatMap(({ file }) => file.diagnostics),
      failure,
    ),
    sites: totalSites(results),
    files: results.map((result) => ({
      path: displayPath(result.path),
      changed: isChanged(result),
      sites: result.file.sites,
      diff: withDiffs ? diffOf(result) : undefined,
    })),
  };
  return `${JSON.stringify(report)}\n`;
}
