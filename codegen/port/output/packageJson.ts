import { join, posix } from "node:path";
import { packageRoot } from "../../files/packagePaths";
import { hasLibrary, hasTests } from "../input/project";
import { INTERNAL_PATH, type Linked } from "./crossImports";
import { dependenciesOf, type Layout, type NpmPackage, pathIn, TOOLS, VENDOR_FOLDER } from "./layout";
import { type Json, readJson } from "./manifest";
import { licenseField } from "./naming";

/** Each package.json of the output but the runtime's, by its path. */
export function packageJsonFiles(layout: Layout, imported: Linked["imported"]): Record<string, Json> {
  const { name, version, packages, sharedRuntime } = layout;
  const test = packages.some(({ module }) => hasTests(module)) ? "jest" : "jest --passWithNoTests";
  const javashim = readJson(join(packageRoot, "package.json"));
  const devDependencies = toolsFor(javashim);
  if (!sharedRuntime) {
    const [only] = packages;
    const alone = {
      ...published(only),
      // A dependency on a folder would be followed by npm alone, so the built modules import the runtime by this name.
      imports: { "#javashim": inVendorFolder((javashim.exports as Json)["."]) },
      files: ["dist", `${VENDOR_FOLDER}/dist`, `${VENDOR_FOLDER}/LICENSE`, ...legalEntries(only)],
      scripts: { build: "rollup -c", prepack: "npm run build", test, typecheck: "tsc" },
      devDependencies,
    };
    return { "package.json": alone };
  }
  const root = {
    name,
    version,
    private: true,
    type: "module",
    workspaces: [VENDOR_FOLDER, ...packages.map(({ folder }) => folder)],
    scripts: { build: "npm run build --workspaces --if-present", test, typecheck: "tsc" },
    devDependencies,
  };
  const workspaces = packages.map((one) => [pathIn(one, "package.json"), workspace(layout, one, imported.get(one)!)]);
  return { "package.json": root, ...Object.fromEntries(workspaces) };
}

/** The packages were converted together, so each needs the others in the very version that it was made with. */
function workspace(layout: Layout, own: NpmPackage, imported: ReadonlySet<NpmPackage>): Json {
  const base = published(own);
  const pinned = (packages: Iterable<NpmPackage>): Json =>
    Object.fromEntries([...packages].map(({ name, version }) => [name, version]).sort());
  const needed = new Set([...dependenciesOf(layout, own, "main"), ...imported]);
  const forTests = dependenciesOf(layout, own, "test").filter((one) => !needed.has(one));
  const root = posix.relative(own.folder, ".");
  return {
    ...base,
    ...(!hasLibrary(own.module) && { private: true }),
    // The compiler and Jest ask for "javashim-source", and so need no package to be built before another.
    exports: {
      ...(base.exports as Json),
      [`./${INTERNAL_PATH}/*`]: { "javashim-source": "./src/*.ts", ...entry("*") },
    },
    imports: { "#javashim": layout.sharedRuntime },
    files: ["dist", "src/**/*.ts", ...legalEntries(own)],
    scripts: {
      build: `rollup -c ${root}/rollup.config.mjs`,
      prepack: "npm run build",
      ...(hasTests(own.module) && { test: `jest -c ${root}/jest.config.mjs ${own.folder}/test/` }),
    },
    dependencies: { [layout.sharedRuntime!]: layout.version, ...pinned(needed) },
    ...(forTests.length > 0 && { devDependencies: pinned(forTests) }),
  };
}

function published({ name, version, module, legalFiles }: NpmPackage): Json {
  return {
    name,
    version,
    ...(module.description && { description: module.description }),
    license: licenseField(module.licenses, [...legalFiles.keys()]),
    type: "module",
    exports: {
      ".": entry("package-index"),
      "./javashim": entry("javashim"),
      "./package.json": "./package.json",
      "./*": entry("*/package-index"),
    },
  };
}

function entry(module: string): Json {
  return { types: `./dist/${module}.d.ts`, default: `./dist/${module}.js` };
}

/** The entries of `files` are patterns, in which only `?` is sure to match a sign of theirs. */
function legalEntries({ legalFiles }: NpmPackage): string[] {
  return [...new Set([...legalFiles.keys()].map((path) => path.split("/")[0].replace(/[[\]{}()!#*\\]/g, "?")))].sort();
}

/** In the versions that javashim itself is tested with. */
function toolsFor(javashim: Json): Json {
  const versions = javashim.devDependencies as Record<string, string>;
  const tools = TOOLS.map((tool) => [tool, versions[tool]]);
  const ofJest = ["@jest/globals", "jest-environment-node"].map((tool) => [tool, versions.jest.replace(/\..*/, "")]);
  return Object.fromEntries([...tools, ...ofJest, ["javashim", `file:${VENDOR_FOLDER}`]].sort());
}

function inVendorFolder(target: unknown): unknown {
  if (typeof target === "string") return `./${posix.join(VENDOR_FOLDER, target)}`;
  return Object.fromEntries(
    Object.entries(target as Json).map(([condition, inner]) => [condition, inVendorFolder(inner)]),
  );
}
