// The system properties that Java specifies. Each is computed when it is read, since most programs read none.
import { fileSystemIfAny, nodeProcess } from "../../io/host/fileSystem";
import { temporaryFolder } from "../../io/host/names";
import { hostLocale } from "../../util/Locale";
import { hostModule, hostProcess } from "../host";

interface HostSystem {
  type(): string;
  release(): string;
  userInfo(): { readonly username: string; readonly homedir: string };
}

const system = (): HostSystem | undefined => hostModule("os");
const isWindows = (): boolean => hostProcess().platform === "win32";

function osName(): string {
  if (hostProcess().platform === "darwin") return "Mac OS X";
  if (!isWindows()) return system()?.type() ?? "Browser";
  const firstBuildOf11 = 22000;
  return Number(system()?.release().split(".")[2]) >= firstBuildOf11 ? "Windows 11" : "Windows 10";
}

function osArch(): string {
  const { arch = "unknown", platform } = hostProcess();
  if (arch === "x64") return platform === "darwin" ? "x86_64" : "amd64";
  if (arch === "ia32") return isWindows() ? "x86" : "i386";
  return arch === "arm64" ? "aarch64" : arch;
}

/** As on the JVM, it is a question mark where the system knows no user. */
function ofUser(key: "username" | "homedir"): string {
  try {
    return system()?.userInfo()[key] ?? "?";
  } catch {
    return "?";
  }
}

export const STANDARD_PROPERTIES: Readonly<Record<string, string | (() => string | undefined)>> = {
  "file.encoding": "UTF-8",
  "file.separator": () => (isWindows() ? "\\" : "/"),
  "java.class.path": "",
  "java.class.version": "61.0",
  "java.home": () => hostProcess().execPath?.replace(/([/\\]bin)?[/\\][^/\\]*$/, "") ?? "",
  "java.io.tmpdir": () => (fileSystemIfAny() ? temporaryFolder() : undefined),
  "java.library.path": "",
  "java.runtime.name": "javashim",
  "java.runtime.version": "17",
  "java.specification.name": "Java Platform API Specification",
  "java.specification.vendor": "Oracle Corporation",
  "java.specification.version": "17",
  "java.vendor": "javashim",
  "java.vendor.url": "",
  "java.version": "17",
  "java.version.date": "2021-09-14",
  "java.vm.name": "javashim",
  "java.vm.specification.name": "Java Virtual Machine Specification",
  "java.vm.specification.vendor": "Oracle Corporation",
  "java.vm.specification.version": "17",
  "java.vm.vendor": "javashim",
  "java.vm.version": "17",
  "line.separator": "\n",
  "native.encoding": "UTF-8",
  "os.arch": osArch,
  "os.name": osName,
  "os.version": () => system()?.release() ?? "unknown",
  "path.separator": () => (isWindows() ? ";" : ":"),
  "user.country": () => hostLocale().getCountry() || undefined,
  "user.dir": () => (fileSystemIfAny() ? nodeProcess().cwd() : undefined),
  "user.home": () => ofUser("homedir"),
  "user.language": () => hostLocale().getLanguage(),
  "user.name": () => ofUser("username"),
};

export function standardProperty(name: string): string | undefined {
  const value = Object.hasOwn(STANDARD_PROPERTIES, name) ? STANDARD_PROPERTIES[name] : undefined;
  return typeof value === "function" ? value() : value;
}
