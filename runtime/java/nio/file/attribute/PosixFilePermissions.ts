// `java.nio.file.attribute.PosixFilePermissions`: permissions as `ls` prints them.
import { implement } from "../../../../conversion/interfaces";
import { nonNull } from "../../../lang/nonNull";
import { IllegalArgumentException } from "../../../lang/Throwable";
import { EnumSet } from "../../../util/EnumSet";
import { HashSet } from "../../../util/HashSet";
import type { Set as JavaSet } from "../../../util/Set";
import { unmodifiableSet } from "../../../util/wrappers/factories";
import { FileAttribute } from "./FileAttribute";
import { modeOf, PosixFilePermission, withMode } from "./PosixFilePermission";

export function toString(permissions: JavaSet<PosixFilePermission> | null): string {
  const mode = modeOf(permissions);
  return "rwxrwxrwx".replace(/./g, (letter, at: number) => (mode & (0o400 >> at) ? letter : "-"));
}

export function fromString(text: string | null): JavaSet<PosixFilePermission> {
  if (!/^([r-][w-][x-]){3}$/.test(nonNull(text))) throw new IllegalArgumentException("Invalid mode");
  const set = EnumSet.of(PosixFilePermission.OWNER_READ);
  set.clear();
  return withMode(set, parseInt(text!.replace(/\w/g, "1").replaceAll("-", "0"), 2));
}

export function asFileAttribute(
  permissions: JavaSet<PosixFilePermission> | null,
): FileAttribute<JavaSet<PosixFilePermission>> {
  const copy = unmodifiableSet(withMode(new HashSet(), modeOf(permissions)));
  return implement<FileAttribute<typeof copy>>(FileAttribute, { name: () => "posix:permissions", value: () => copy });
}
