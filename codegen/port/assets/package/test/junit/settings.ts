import { existsSync } from "node:fs";
import { join } from "node:path";
import { addResourceFolder, enableAssertions, System } from "javashim";

/** How the Java build runs its tests. Paths are relative to the package. */
interface Settings {
  readonly workingFolder: string;
  readonly resourceFolders: readonly string[];
  readonly systemProperties: Readonly<Record<string, string>>;
  /** What junit-platform.properties says. */
  readonly parameters: Readonly<Record<string, string>>;
  readonly enablesAssertions: boolean;
}

const ROOT = join(__dirname, "../..");
let parameters = new Map<string, string>();

export function configure(settings: Settings): void {
  const workingFolder = join(ROOT, settings.workingFolder);
  if (existsSync(workingFolder)) process.chdir(workingFolder);
  for (const folder of settings.resourceFolders.toReversed()) addResourceFolder(join(ROOT, folder));
  for (const [key, value] of Object.entries({ basedir: workingFolder, ...settings.systemProperties })) {
    System.setProperty(key, value);
  }
  parameters = new Map(Object.entries(settings.parameters));
  enableAssertions(settings.enablesAssertions);
}

/** One of JUnit's configuration parameters. */
export function parameter(key: string): string | null {
  return System.getProperty(key) ?? parameters.get(key) ?? null;
}
