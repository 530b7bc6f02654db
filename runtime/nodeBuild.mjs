// The runtime as Node loads it. Parsing is most of the time that this takes, so there is little to parse at first.
import { relative, sep } from "node:path";
import { pathToFileURL } from "node:url";

/** Modules that no export needs until it is called. They go in a second file, which the first such call loads. */
const DEFERRED = [
  /^unicode\/(tables|properties)\.ts$/,
  /^numbers\/(floatText|parseFloat|powers)\.ts$/,
  /^java\/util\/regex\/(?!index|PatternSyntaxException)/,
  /^java\/util\/format\/(?!exceptions)/,
  /^jreeThrowable\.ts$/,
];
const EXPORT = /^exports\.([\w$]+) = ([\w$]+);$/gm;
const REQUIRE = /^var ([\w$]+) = require\('\.\/\w+\.cjs'\);$/m;

export function chunkOf(runtimeFolder, id) {
  const path = relative(runtimeFolder, id).replaceAll(sep, "/");
  return DEFERRED.some((pattern) => pattern.test(path)) ? "deferred" : "index";
}

/** Splits Rollup's CommonJS into its code and its exports, as pairs of exported and local name. */
function takeExports(code) {
  const exported = [...code.matchAll(EXPORT)].map(([, name, local]) => [name, local]);
  // With two chunks in a cycle, Rollup has the first require itself.
  const body = code.replace(EXPORT, "").replace(/^require\('\.\/index\.cjs'\);$/m, "");
  if (/^exports\.|\(exports,/m.test(body) || !REQUIRE.test(body)) throw new Error("Rollup's CommonJS has a new form.");
  return { body, exported };
}

const objectOf = (exported) => `{ ${exported.map(([name, local]) => `${name}: ${local}`).join(",\n")} }`;

/**
 * The first file hands the second what it needs. Were the second to `require` it, a module registry that was reset in
 * between, as Jest's can be, would give it another `Byte`. `builtModule` is the path of the ES build, which
 * tells the public exports from those that only the second file needs.
 */
export function deferLoading(builtModule) {
  let publicNames;
  return {
    name: "defer-loading",
    async buildStart() {
      publicNames = Object.keys(await import(pathToFileURL(builtModule)));
    },
    renderChunk(code, { isEntry }, _options, { chunks }) {
      const { body, exported } = takeExports(code);
      if (!isEntry) {
        const [, first] = REQUIRE.exec(body);
        return `module.exports = (${first}) => {\n${body.replace(REQUIRE, "")}\nreturn ${objectOf(exported)};\n};`;
      }
      const among = (names) => exported.filter(([name]) => names.includes(name));
      const needed = among(chunks["deferred.cjs"].importedBindings["index.cjs"]);
      const load = (name) => `(${name} = require("./deferred.cjs")(${objectOf(needed)}))`;
      const standIn = (_, name) => `let ${name} = new Proxy({}, { get: (_, key) => ${load(name)}[key] });`;
      const published = among(publicNames);
      if (published.length !== publicNames.length) throw new Error("A deferred module holds an export of the runtime.");
      return `${body.replace(REQUIRE, standIn)}\nmodule.exports = ${objectOf(published)};`;
    },
    /** Node's `import` gets the objects of the CommonJS build, so that a process has one `Byte`. */
    generateBundle() {
      const source = `import { createRequire } from "node:module";
export const { ${publicNames.join(", ")} } = createRequire(import.meta.url)("./index.cjs");\n`;
      this.emitFile({ type: "asset", fileName: "index.mjs", source });
    },
  };
}
