import { readdirSync, readFileSync, rmSync } from "node:fs";
import typescript from "@rollup/plugin-typescript";
import ts from "typescript";

const isWorkspace = "./internal-modules/*" in JSON.parse(readFileSync("package.json", "utf8")).exports;

/** What users import. Any module of a workspace may be imported by another. */
const ENTRY = isWorkspace ? /(?<!\.d)\.ts$/ : /index\.ts$|^javashim\.ts$/;

/** Listed as inputs, they would all be printed. */
const entries = {
  name: "entries",
  buildStart() {
    for (const path of readdirSync("src", { recursive: true }).filter((one) => ENTRY.test(one))) {
      this.emitFile({ type: "chunk", id: `src/${path}` });
    }
  },
};

/** package.json leads this name to the runtime, wherever the package is installed. */
const RUNTIME = "#javashim";

/** Node's way of resolving, which TypeScript follows, wants an extension on each relative import. */
const forNode = (name) => (name === "javashim" ? RUNTIME : name.startsWith(".") ? `${name}.js` : name);

const declarationsForNode = {
  name: "declarations-for-node",
  buildStart: () => rmSync("dist", { recursive: true, force: true }),
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle).filter(({ fileName }) => fileName.endsWith(".d.ts"))) {
      for (const { fileName: name, pos } of ts.preProcessFile(file.source).importedFiles.reverse()) {
        file.source = file.source.slice(0, pos + 1) + forNode(name) + file.source.slice(pos + 1 + name.length);
      }
    }
  },
};

/** The resources are JavaScript already, and may be too large to compile. */
const DATA = "package-resources-data.js";

const copyResources = {
  name: "copy-resources",
  resolveId(name) {
    if (name !== `./${DATA}`) return null;
    this.emitFile({ type: "asset", fileName: DATA, source: readFileSync(`src/${DATA}`) });
    return { id: name, external: true };
  },
};

export default {
  input: "src/package-index.ts",
  external: (name, importer, isResolved) => importer !== undefined && !isResolved && !name.startsWith("."),
  // The modules stay as they are, for the bundler of whoever uses them to shake.
  treeshake: false,
  plugins: [
    copyResources,
    typescript({ tsconfig: "tsconfig.build.json", noEmitOnError: true }),
    entries,
    declarationsForNode,
  ],
  output: { dir: "dist", preserveModules: true, preserveModulesRoot: "src", paths: { javashim: RUNTIME } },
  // Java's classes import each other freely. None uses another while it loads, unless that is safe.
  onwarn: (warning, warn) => ["CIRCULAR_DEPENDENCY", "EMPTY_BUNDLE"].includes(warning.code) || warn(warning),
};
