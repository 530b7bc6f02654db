import { Strings, System } from "javashim";

const SYSTEMS: Readonly<Record<string, string | undefined>> = {
  aix: "AIX",
  darwin: "MAC",
  freebsd: "FREEBSD",
  linux: "LINUX",
  openbsd: "OPENBSD",
  sunos: "SOLARIS",
  win32: "WINDOWS",
};

/** Node's names for what the JVM has in `os.arch`. */
const ARCHITECTURES: Readonly<Record<string, string | undefined>> = {
  x64: process.platform === "darwin" ? "x86_64" : "amd64",
  arm64: "aarch64",
  ia32: "x86",
};

/** The name of a constant of JUnit's `OS`. */
export function operatingSystem(): string {
  return SYSTEMS[process.platform] ?? "OTHER";
}

/** An empty list stands for any. */
export function isOn(systems: readonly string[], architectures: readonly string[] = []): boolean {
  const architecture = ARCHITECTURES[process.arch] ?? process.arch;
  return (
    (systems.length === 0 || systems.includes(operatingSystem())) &&
    (architectures.length === 0 || architectures.some((name) => name.toLowerCase() === architecture))
  );
}

export function propertyMatches(name: string, pattern: string): boolean {
  return matches(System.getProperty(name.trim()), pattern);
}

export function environmentMatches(name: string, pattern: string): boolean {
  return matches(System.getenv(name.trim()), pattern);
}

function matches(value: string | null, pattern: string): boolean {
  return value !== null && Strings.matches(value, pattern);
}
