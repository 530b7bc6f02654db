// The runtime as Node loads it. Parsing is most of the time that this takes, so each module waits for its first use.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { isModuleNamespaceObject } from "node:util/types";
import { compileFunction } from "node:vm";
import { rollup } from "rollup";
import { linkRuntime, standInMaker } from "./nodeLoading.mjs";

/**
 * The modules that load at once, with whatever they need to do so. Nearly every program uses some of them, and
 * `import` gives their exports themselves, never stand-ins.
 */
const CORE = [
  /^(caught|reference|boxing|lowering\/\w+|conversion\/interfaces)$/,
  /^numbers\/(parseInt|parseLong|narrowing|digit|intBits|integerOperations)$/,
  /^java\/lang\/(Boolean|Byte|OpenJdkByte|Character|Short|Integer|Long|Float|Double|Math|errors|exceptions)$/,
  /^java\/lang\/(AutoCloseable|CharSequence|Cloneable|Comparable|Enum|Runnable|String|StringBuilder|nonNull)$/,
  /^java\/io\/(exceptions|PrintStream|Serializable)$/,
  /^java\/nio\/charset\/(Charset|StandardCharsets|exceptions)$/,
  /^java\/util\/(Locale|format\/exceptions|regex\/PatternSyntaxException)$/,
];
const TABLE = "\0table";
const EXPORT = /^exports\.([\w$]+) = ([\w$]+);$/gm;
const REQUIRE = /^(?:var ([\w$]+) = )?require\('\.\/([\w.-]+)'\);$/gm;

const isPackage = (name, value) => /^[a-z]/.test(name) && isModuleNamespaceObject(value);

/** An object literal with every export, and so with Rollup's name for it. */
function tableOf(namespace, path) {
  const entryOf = ([name, value]) =>
    `${name}: ${isPackage(name, value) ? tableOf(value, `${path}.${name}`) : `${path}.${name}`}`;
  return `{ ${Object.entries(namespace).map(entryOf).join(",\n")} }`;
}

/** Reads the rendered table, by running it on modules that answer with where each name comes from. */
function originsIn(code) {
  const module = {};
  const describe = (file) => new Proxy({}, { get: (_, name) => [file.slice(2), name] });
  compileFunction(code, ["module", "require"])(module, describe);
  return module.exports;
}

/** Rollup's CommonJS as a function for `linkRuntime`. An object literal is quicker to read than a grown object. */
function factoryOf(code) {
  const exported = [...code.matchAll(EXPORT)].map(([, name, local]) => `${name}: ${local}`).join(",\n");
  const linked = (_, local, name) => {
    if (!local) return "";
    // V8 would test a `let` for being initialised at every use.
    return name === "core"
      ? `const ${local} = $link("core");`
      : `var ${local} = $link("${name}", ($) => (${local} = $));`;
  };
  // Without a prototype, V8 would keep a namespace such as `Strings` as a hash table, and look each call up.
  const body = code
    .replace(EXPORT, "")
    .replace(REQUIRE, linked)
    .replace(/^\s+__proto__: null,$/gm, "");
  if (/^.*\brequire\('\./m.test(body)) throw new Error("Rollup's CommonJS has a new form.");
  const result = /\bexports\b[.,]/.test(body)
    ? `globalThis.Object.assign(exports, { ${exported} })`
    : `{ ${exported} }`;
  return `function (exports, $link) {\n${body}\nreturn ${result};\n}`;
}

/** Gives each module a function of its own, but for those that `isCore` puts together. */
async function split(bundle, nameOf, isCore) {
  const { output } = await bundle.generate({
    format: "cjs",
    entryFileNames: "table",
    chunkFileNames: "[name]",
    hoistTransitiveImports: false,
    onlyExplicitManualChunks: true,
    manualChunks: (id) => (id === TABLE ? undefined : isCore(nameOf(id)) ? "core" : nameOf(id).replaceAll("/", ".")),
  });
  const [table, ...chunks] = output;
  const factories = new Map(
    chunks.filter(({ exports }) => exports.length > 0).map(({ fileName, code }) => [fileName, factoryOf(code)]),
  );
  return { origins: originsIn(table.code), factories };
}

/** The modules that run when those of `CORE` do, found by running them. */
function traceCore(factories) {
  const names = [...factories.keys()].filter((name) => CORE.some((pattern) => pattern.test(name.replaceAll(".", "/"))));
  const traced = new Set();
  const read = (name) => (traced.add(name.replaceAll(".", "/")), compileFunction(`return ${factories.get(name)}`)());
  Object.values(linkRuntime(() => ({}), read, Object.fromEntries(names.map((name) => [name, [name, ""]]))));
  return traced;
}

const parsed = (data) => `JSON.parse('${JSON.stringify(data)}')`;

/** Node's `import` gets the objects of the CommonJS build, so that a process has one `Byte`. */
function esModule(origins, runtime) {
  const names = Object.keys(origins);
  const late = names.filter((name) => Array.isArray(origins[name]) && origins[name][0] !== "core");
  const local = (name) => `$${names.indexOf(name)}`;
  const early = names.filter((name) => !late.includes(name));
  const kinds = late.map((name) => +(typeof runtime[name] === "function")).join("");
  // Local names of their own keep the exports `Object`, `Map` and the like from hiding JavaScript's.
  return `import { createRequire } from "node:module";
const runtime = createRequire(import.meta.url)("./index.cjs"), standIn = (${standInMaker})(runtime);
const { ${early.map((name) => `${name}: ${local(name)}`)} } = runtime;
const late = runtime["~late"]();
let count = 0;
const next = () => standIn(late[count], "${kinds}"[count++]);
let ${late.map((name) => `${local(name)} = next()`)};
runtime["~watch"]((name) => {
  const value = runtime[name];
  switch (late.indexOf(name)) { ${late.map((name, index) => `case ${index}: return ${local(name)} = value;`).join("")} }
});
export { ${names.map((name) => `${local(name)} as ${name}`)} };`;
}

/**
 * A plugin for the build of the runtime's ES modules, which writes Node's files into `outDir` after it.
 * @param stripTypes The plugin that resolves and compiles the sources in `sourceDir`.
 * @param compact Shortens a file's text.
 */
export function nodeBuild({ sourceDir, outDir, stripTypes, compact }) {
  const nameOf = (id) => relative(sourceDir, id).replaceAll(sep, "/").replace(/\.ts$/, "");
  const write = (name, code) => {
    mkdirSync(dirname(join(outDir, name)), { recursive: true });
    writeFileSync(join(outDir, name), code);
  };
  // V8 compiles a function in parentheses at once, and need not parse it twice.
  const ready = (code) => {
    const text = `(${compact(`$=${code}`).slice(2, -1)})`;
    // A part that does not parse would otherwise fail only when a program first uses it.
    compileFunction(text);
    return text;
  };
  const writePart = (name, code) => write(`parts/${name}.cjs`, `"use strict";module.exports=${ready(code)}`);
  return {
    name: "node-build",
    async writeBundle({ dir }) {
      const runtime = await import(pathToFileURL(join(dir, "index.mjs")));
      const entry = join(sourceDir, "index.ts");
      const table = {
        name: "table",
        resolveId: (id) => (id === TABLE || id === entry ? id : null),
        load: (id) =>
          id === TABLE
            ? `import * as root from ${JSON.stringify(entry)};\nexport default ${tableOf(runtime, "root")};`
            : null,
      };
      const bundle = await rollup({
        input: TABLE,
        plugins: [table, stripTypes],
        treeshake: { moduleSideEffects: false },
        onwarn: (warning, warn) => /^(CIRCULAR_|EMPTY_|CYCLIC_)/.test(warning.code) || warn(warning),
      });
      const core = traceCore((await split(bundle, nameOf, () => false)).factories);
      const { origins, factories } = await split(bundle, nameOf, (name) => core.has(name));
      for (const [name, code] of factories) if (name !== "core") writePart(name, code);
      for (const [name, members] of Object.entries(origins.java)) {
        writePart(`package.${name}`, `() => ${parsed(members)}`);
        origins.java[name] = [`package.${name}`];
      }
      const parts = [ready(factories.get("core")), "(name) => require(`./parts/${name}.cjs`)", parsed(origins)];
      write("index.cjs", `"use strict";module.exports=${ready(linkRuntime)}(${parts.join(",\n")});`);
      write("index.mjs", compact(esModule(origins, runtime)));
    },
  };
}
