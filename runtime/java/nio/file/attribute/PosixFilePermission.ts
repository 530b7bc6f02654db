import { Enum } from "../../../lang/Enum";
import { nonNull } from "../../../lang/nonNull";
import type { Set as JavaSet } from "../../../util/Set";

/** One bit of a file's mode. */
export class PosixFilePermission extends Enum<PosixFilePermission> {
  protected static override readonly "~name": string = "java.nio.file.attribute.PosixFilePermission";

  static readonly OWNER_READ = new PosixFilePermission("OWNER_READ", 0);
  static readonly OWNER_WRITE = new PosixFilePermission("OWNER_WRITE", 1);
  static readonly OWNER_EXECUTE = new PosixFilePermission("OWNER_EXECUTE", 2);
  static readonly GROUP_READ = new PosixFilePermission("GROUP_READ", 3);
  static readonly GROUP_WRITE = new PosixFilePermission("GROUP_WRITE", 4);
  static readonly GROUP_EXECUTE = new PosixFilePermission("GROUP_EXECUTE", 5);
  static readonly OTHERS_READ = new PosixFilePermission("OTHERS_READ", 6);
  static readonly OTHERS_WRITE = new PosixFilePermission("OTHERS_WRITE", 7);
  static readonly OTHERS_EXECUTE = new PosixFilePermission("OTHERS_EXECUTE", 8);
}

/** Adds the permissions of a mode to a set. */
export function withMode(set: JavaSet<PosixFilePermission>, mode: number): JavaSet<PosixFilePermission> {
  for (const one of PosixFilePermission.values()) if (mode & (0o400 >> one.ordinal())) set.addOne(one);
  return set;
}

export function modeOf(permissions: JavaSet<PosixFilePermission> | null): number {
  return [...nonNull(permissions)].reduce((mode, one) => mode | (0o400 >> nonNull(one).ordinal()), 0);
}
