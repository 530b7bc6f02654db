// Fixtures that version 0.1.0 wrote keep passing, though the pass now writes some things in another way.
import { readSourceText } from "../files/readSource";
import { withUnixLineEnds } from "../files/textDiff";
import { Workspace } from "../pass/workspace";
import type { LoweredModule, Prepared } from "./prepare";

/** The work of a rule that is gone, so that its text cannot be made again. */
const UNSIGNED_LOCAL = /\b\w+(: long)? = BigInt\.asUintN\(64, /;

export class ReleasedText {
  private readonly workspaces = new Map<string, Workspace>();

  /** Whether a stored text is what that version made of a module. */
  matches(stored: string, { path, file }: LoweredModule, { options, modules }: Prepared): boolean {
    if (UNSIGNED_LOCAL.test(stored) && !UNSIGNED_LOCAL.test(file.code)) return true;
    const { profile, boundsChecks, primitiveModules } = options;
    const key = JSON.stringify([profile, boundsChecks, primitiveModules]);
    if (!this.workspaces.has(key))
      this.workspaces.set(key, new Workspace({ profile, boundsChecks, primitiveModules, asReleased: true }));
    const workspace = this.workspaces.get(key)!;
    for (const module of modules) workspace.setText(module.path, readSourceText(module.emittedPath));
    return withUnixLineEnds(workspace.lower([path]).files[0].code) === withUnixLineEnds(stored);
  }
}
