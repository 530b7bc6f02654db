import { readdirSync, rmSync } from "node:fs";
import typescript from "@rollup/plugin-typescript";

const entries = readdirSync("src", { recursive: true }).filter((path) => /index\.ts$|^javashim\.ts$/.test(path));

/** Node's way of resolving, which TypeScript follows, wants an extension on each import of a declaration file. */
const declarationsForNode = {
  name: "declarations-for-node",
  buildStart: () => rmSync("dist", { recursive: true, force: true }),
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle).filter(({ fileName }) => fileName.endsWith(".d.ts"))) {
      file.source = file.source.replace(/((?:from |import ?\(?)"\.\.?\/[^"]*)"/g, '$1.js"');
    }
  },
};

export default {
  input: entries.map((path) => `src/${path}`),
  external: ["javashim"],
  // The modules stay as they are, for the bundler of whoever uses them to shake.
  treeshake: false,
  plugins: [typescript({ tsconfig: "tsconfig.build.json", noEmitOnError: true }), declarationsForNode],
  output: { dir: "dist", preserveModules: true, preserveModulesRoot: "src" },
  // Java's classes import each other freely. None uses another while it loads, unless that is safe.
  onwarn: (warning, warn) => ["CIRCULAR_DEPENDENCY", "EMPTY_BUNDLE"].includes(warning.code) || warn(warning),
};
