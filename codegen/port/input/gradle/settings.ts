// The projects of a Gradle build, from its settings file.
import { basename, dirname, join, resolve } from "node:path";
import { kindOf } from "../../../files/findFiles";
import type { Reading } from "../module";
import { readScript } from "./script";
import { literalsOf } from "./values";

export interface GradleProject {
  /** Such as `:a:b`. The root's is `:`. */
  readonly path: string;
  name: string;
  folder: string;
  buildFileName?: string;
}

export function scriptIn(folder: string, name: string): string | undefined {
  return [`${name}.gradle`, `${name}.gradle.kts`]
    .map((file) => join(folder, file))
    .find((path) => kindOf(path) === "file");
}

/** The projects of the build that `folder` belongs to, the root first. */
export function projectsAround(folder: string, reading: Reading): GradleProject[] {
  let top = folder;
  while (!scriptIn(top, "settings") && dirname(top) !== top) top = dirname(top);
  const file = scriptIn(top, "settings");
  const projects = file ? readSettings(file, top === folder ? reading : { ...reading, ignore() {} }) : [];
  return projects.some((project) => project.folder === folder)
    ? projects
    : [{ path: ":", name: basename(folder), folder }];
}

function readSettings(file: string, reading: Reading): GradleProject[] {
  const top = dirname(file);
  const projects = new Map<string, GradleProject>([[":", { path: ":", name: basename(top), folder: top }]]);
  const include = (given: string): void => {
    const names = given.split(":").filter(Boolean);
    names.forEach((name, index) => {
      const upTo = names.slice(0, index + 1);
      const path = `:${upTo.join(":")}`;
      if (!projects.has(path)) projects.set(path, { path, name: basename(name), folder: join(top, ...upTo) });
    });
  };
  for (const { path, operator, value } of readScript(file)) {
    const [key, last] = [path.join("."), path.at(-1)!];
    const values = literalsOf(value, (name) => (/^(rootDir|settingsDir)$/.test(name) ? top : undefined));
    const project = path.length === 2 && operator === "=" && projects.get(path[0] === "rootProject" ? ":" : path[0]);
    if (key === "include" && values) values.forEach(include);
    else if (project && values && last === "name") project.name = values[0];
    else if (project && values && last === "projectDir") project.folder = resolve(top, values[0]);
    else if (project && values && last === "buildFileName") project.buildFileName = values[0];
    else if (
      /^(include(Build|Flat)?|projectDir|buildFileName|name|apply)$/.test(last) &&
      !/Management|^plugins/.test(key)
    ) {
      reading.ignore(file, `${key} is not followed, so a project may be missing or misnamed.`);
    }
  }
  return [...projects.values()];
}
