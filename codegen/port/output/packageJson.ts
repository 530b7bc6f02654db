import { join } from "node:path";
import { packageRoot } from "../../files/packagePaths";
import { UserError } from "../../files/userError";
import type { JavaProject } from "../input/project";
import { type Json, readJson } from "./manifest";

export const VENDOR_FOLDER = "vendor/javashim";

const TOOLS = ["@rollup/plugin-typescript", "@types/node", "jest", "rollup", "ts-jest", "tslib", "typescript"];

export function packageJsonOf(
  project: JavaProject,
  name: string | undefined,
): Json & { readonly name: string; readonly version: string } {
  // The versions that javashim itself is tested with.
  const versions = readJson(join(packageRoot, "package.json")).devDependencies as Record<string, string>;
  const tools = TOOLS.map((tool) => [tool, versions[tool]]);
  const ofJest = ["@jest/globals", "jest-environment-node"].map((tool) => [tool, versions.jest.replace(/\..*/, "")]);
  const entry = (module: string): Json => ({ types: `./dist/${module}.d.ts`, default: `./dist/${module}.js` });
  return {
    name: name === undefined ? npmName(project.name) : checkedName(name),
    version: npmVersion(project.version),
    ...(project.description && { description: project.description }),
    type: "module",
    exports: {
      ".": entry("package-index"),
      "./javashim": entry("javashim"),
      "./package.json": "./package.json",
      "./*": entry("*/package-index"),
    },
    files: ["dist", "NOTICE*"],
    scripts: { build: "rollup -c", prepack: "npm run build", test: "jest", typecheck: "tsc" },
    dependencies: { javashim: `file:${VENDOR_FOLDER}` },
    bundleDependencies: ["javashim"],
    devDependencies: Object.fromEntries([...tools, ...ofJest].sort()),
  };
}

function npmName(artifact: string): string {
  const name = artifact
    .toLowerCase()
    .replace(/[^a-z0-9._-]+/g, "-")
    .replace(/^[._-]+/, "");
  return name === "" || name === "javashim" ? "ported" : name;
}

function checkedName(name: string): string {
  if (/^(@[a-z0-9][a-z0-9._-]*\/)?[a-z0-9][a-z0-9._-]*$/.test(name) && name !== "javashim") return name;
  throw new UserError(
    `"${name}" cannot be the name of an npm package`,
    "Use lower case, as in --name @scope/my-library.",
  );
}

/** Maven's `1.2` is npm's `1.2.0`, and `1.2.3.Final` is `1.2.3-Final`. */
export function npmVersion(version = ""): string {
  const [, numbers = "", rest] = /^v?(\d+(?:\.\d+){0,2})?(.*)$/s.exec(version)!;
  const withoutZeros = (part: string): string => part.replace(/^0+(?=\d+$)/, "");
  const release = [0, 1, 2].map((index) => withoutZeros(numbers.split(".")[index] || "0")).join(".");
  const labels = rest.match(/[A-Za-z0-9]+/g)?.map(withoutZeros);
  return labels ? `${release}-${labels.join(".")}` : release;
}
