import { isAbsolute, relative, sep } from "node:path";
import { getSystemErrorMap } from "node:util";

/** A failure that the user can mend. The command shows it without a stack trace. */
export class UserError extends Error {
  readonly exitStatus: number = 1;

  constructor(
    readonly problem: string,
    readonly remedy: string,
  ) {
    super(`${problem}\nremedy: ${remedy}`);
  }
}

/** A command line that makes no sense. */
export class UsageError extends UserError {
  override readonly exitStatus = 2;
}

/** Not `instanceof`, because the command's first file is built with a copy of the class. */
export function isUserError(error: unknown): error is UserError {
  return error instanceof Error && "remedy" in error && "exitStatus" in error;
}

/** A path as the user would type it: relative when it is below the working folder. */
export function displayPath(path: string): string {
  const short = relative(process.cwd(), path) || ".";
  return short.split(sep)[0] === ".." || isAbsolute(short) ? path : short;
}

const REMEDIES: Readonly<Record<string, string>> = {
  ENOENT: "Check the path.",
  ENOTDIR: "Check the path: a part of it is a file.",
  EEXIST: "Check the path: a part of it is a file.",
  ELOOP: "Mend the symbolic link.",
  ENOSPC: "Free some space and try again.",
  EDQUOT: "Free some space and try again.",
  EFBIG: "Raise the limit on file size and try again.",
};

/** Runs a file operation, and explains a refusal by the system. */
export function explainFailure<T>(verb: "read" | "write", path: string, operation: () => T): T {
  try {
    return operation();
  } catch (error) {
    const [code, reason] = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0) ?? [];
    if (!code) throw error;
    const remedy = REMEDIES[code] ?? "Check the path and its permissions.";
    throw new UserError(`cannot ${verb} ${displayPath(path)}: ${reason}`, remedy);
  }
}
