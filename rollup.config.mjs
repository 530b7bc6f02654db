import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { outline } from "./codegen/outline.mjs";

const configPath = fileURLToPath(import.meta.url);
const root = dirname(configPath);
const at = (path) => join(root, path);
const require = createRequire(import.meta.url);
const typescript = () => require("typescript");

const RUNTIME = at("runtime/index.ts");

/** `require` of one of these gives the plugin itself. */
const PLUGINS = ["rollup", "esbuild", "webpack"];
const integrations = (...names) =>
  Object.fromEntries(names.map((name) => [name, at(`codegen/integrations/${name}.ts`)]));

const PUBLIC_ENTRIES = { index: at("codegen/index.ts"), ...integrations("jest", "register", ...PLUGINS) };

/** Loaded by path. */
const INNER_ENTRIES = {
  execute: at("codegen/cli/execute.ts"),
  compiler: at("codegen/run/compiler.ts"),
  ...integrations("editor", "webpackLoader"),
};

/** The TypeScript files below a folder, without tests. */
export function sourcesIn(folder) {
  const names = readdirSync(at(folder), { recursive: true }).sort();
  return names.filter((name) => /(?<!\.test)\.ts$/.test(name)).map((name) => join(root, folder, name));
}

/** Remembers what `compute` makes of a text, so that a rebuild only pays for the files that changed. */
function cached(kind, text, compute) {
  const { version } = require("typescript/package.json");
  const key = createHash("sha256").update(readFileSync(configPath)).update(`${version} ${kind} ${text}`).digest("hex");
  const path = at(`node_modules/.cache/javashim-build/${key}`);
  if (!existsSync(path)) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.${process.pid}`, compute(typescript()));
    renameSync(`${path}.${process.pid}`, path);
  }
  return readFileSync(path, "utf8");
}

/** Types are checked by `npm run typecheck`; the build only strips them. */
const stripTypes = () => ({
  name: "strip-types",
  resolveId(specifier, importer) {
    if (!importer) return null;
    if (!specifier.startsWith(".")) return false;
    const base = resolve(dirname(importer), specifier);
    return [`${base}.ts`, join(base, "index.ts")].find(existsSync) ?? false;
  },
  transform(text, id) {
    if (!id.endsWith(".ts")) return null;
    const compilerOptions = { target: "ES2022", module: "ESNext", isolatedModules: true };
    return cached("js", text, (ts) => ts.transpileModule(text, { compilerOptions }).outputText);
  },
});

/**
 * The runtime installs no dependencies, so a library that it imports becomes one of its modules, `bundled/<name>`, with
 * its licence at the top. The library must be one ES module.
 */
function bundleLibraries() {
  const names = new Map();
  return {
    name: "bundle-libraries",
    resolveId(specifier, importer) {
      if (!importer || specifier.startsWith(".")) return null;
      const id = at(`runtime/bundled/${specifier}.js`);
      names.set(id, specifier);
      return id;
    },
    load(id) {
      if (!names.has(id)) return null;
      const { name, version, license, module } = require(at(`node_modules/${names.get(id)}/package.json`));
      const read = (file) => readFileSync(at(`node_modules/${name}/${file}`), "utf8");
      const notice = `${name} ${version}, under ${license}\n\n${read("LICENSE")}`;
      this.emitFile({ type: "asset", fileName: `licenses/${name}.txt`, source: notice });
      return `/*! @license ${notice}*/\n${read(module).replace(/^\/\/# sourceMappingURL=.*/m, "")}`;
    },
  };
}

/** Replaces a folder of dist/ with what `produce` gives for the build: pairs of file name and text. */
const fill = (folder, produce) => ({
  name: "fill",
  writeBundle(_options, bundle) {
    rmSync(at(folder), { recursive: true, force: true });
    for (const [name, text] of produce(bundle)) {
      mkdirSync(dirname(join(root, folder, name)), { recursive: true });
      writeFileSync(join(root, folder, name), text);
    }
  },
});

const clean = (folder) => ({ name: "clean", buildStart: () => rmSync(at(folder), { recursive: true, force: true }) });

function outlines() {
  const script = readFileSync(at("codegen/outline.mjs"), "utf8");
  return sourcesIn("runtime").map((path) => {
    const text = readFileSync(path, "utf8");
    return [relative(at("runtime"), path), cached(`outline ${script}`, text, (ts) => outline(ts, text))];
  });
}

/** One set of declarations, in CommonJS form, serves `import` too: so there is one `Byte` type as well. */
function declarations() {
  const ts = typescript();
  const { config } = ts.readConfigFile(at("tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram([RUNTIME, ...Object.values(PUBLIC_ENTRIES)], {
    ...options,
    ...{ noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true, rootDir: root },
  });
  const files = [];
  program.emit(undefined, (path, text) => files.push([relative(root, path), text]));
  return [
    ...files,
    ["runtime.d.mts", `export * from "./runtime/index.js";\n`],
    ["codegen.d.mts", `export * from "./codegen/index.js";\n`],
    ["jest.d.mts", `export * from "./codegen/integrations/jest.js";\n`],
    ["register.d.mts", "export {};\n"],
    ...PLUGINS.flatMap((name) => {
      const from = `from "./codegen/integrations/${name}.js";\n`;
      const whole = "declare const javashim: typeof plugin.javashim & typeof plugin;\nexport = javashim;\n";
      return [
        [`${name}.d.mts`, `import { javashim } ${from}export * ${from}export default javashim;\n`],
        [`${name}.d.cts`, `import * as plugin ${from}${whole}`],
      ];
    }),
  ];
}

const shared = {
  // Nothing here is unused, and looking for it would double the time of a build.
  treeshake: false,
  onwarn(warning, warn) {
    // Java's classes refer to each other, and so do the modules that walk a tree.
    if (warning.code !== "CIRCULAR_DEPENDENCY") warn(warning);
  },
};

/** An ES module that gives the very objects of a CommonJS one. */
const moduleFacade = (file, names) => `import { createRequire } from "node:module";
const entry = createRequire(import.meta.url)("./${file}");
${names.includes("default") ? "export default entry;" : ""}
export const { ${names.filter((name) => name !== "default").join(", ")} } = entry;
`;

/**
 * Makes a part of each module that the runtime's index names. Any other module goes with the smallest part that needs
 * it, so parts are few, and never need each other in a cycle. What other parts need of a part is a file of its own, so
 * that they do not load the rest.
 */
function runtimeParts() {
  const partOf = new Map();
  const nameOf = (id) =>
    relative(at("runtime"), id)
      .replace(/(.index)?\.ts$/, "")
      .replaceAll(sep, ".")
      // Tools take a file such as `a.spec.cjs` for a test.
      .replace(".spec", "-spec");
  return {
    name: "runtime-parts",
    moduleParsed({ id, importedIds }) {
      if (id !== RUNTIME) return;
      for (const part of importedIds) {
        this.emitFile({ type: "chunk", id: part, name: nameOf(part), preserveSignature: "allow-extension" });
      }
    },
    buildEnd(error) {
      if (error) return;
      const needs = this.getModuleInfo(RUNTIME).importedIds.map((part) => {
        const ids = new Set([part]);
        for (const id of ids) for (const imported of this.getModuleInfo(id).importedIds) ids.add(imported);
        return [...ids];
      });
      const [core, ...others] = needs;
      others.sort((a, b) => a.length - b.length);
      // The largest is the tree of packages, which needs everything.
      const users = others.slice(0, -1).map((ids) => new Set(ids));
      const isShared = (id) => users.filter((ids) => ids.has(id)).length > 1;
      for (const ids of [core, ...others]) {
        const name = nameOf(ids[0]);
        for (const id of ids)
          if (!partOf.has(id)) partOf.set(id, ids !== core && isShared(id) ? `${name}.shared` : name);
      }
    },
    outputOptions: (options) => (options.preserveModules ? null : { ...options, manualChunks: (id) => partOf.get(id) }),
  };
}

/** Node's two entries, which share one copy of each class. */
const nodeEntries = {
  name: "node-entries",
  generateBundle(_options, bundle) {
    const entryOf = (id) => Object.values(bundle).find((chunk) => chunk.facadeModuleId === id);
    const { exports: names, fileName: eagerEntry } = entryOf(RUNTIME);
    delete bundle[eagerEntry];
    const pending = new Set(names);
    const parts = this.getModuleInfo(RUNTIME)
      .importedIds.map(entryOf)
      .map(({ fileName, exports }) => [basename(fileName), exports.filter((name) => pending.delete(name))]);
    const files = {
      "loadParts.cjs": readFileSync(at("runtime/loadParts.cjs")),
      "index.cjs": `module.exports = require("./loadParts.cjs")(${JSON.stringify(parts)});\n`,
      "index.mjs": moduleFacade("index.cjs", names),
    };
    for (const [fileName, source] of Object.entries(files)) this.emitFile({ type: "asset", fileName, source });
  },
};

const runtime = () => ({
  ...shared,
  input: RUNTIME,
  plugins: [clean("dist/runtime"), bundleLibraries(), stripTypes(), runtimeParts()],
  output: [
    // Bundlers get a module for each source file, which is what lets them drop the unused parts of `java.lang`.
    {
      dir: at("dist/runtime/modules"),
      preserveModules: true,
      entryFileNames: "[name].mjs",
      plugins: [fill("dist/runtime/outline", outlines)],
    },
    {
      dir: at("dist/runtime"),
      format: "cjs",
      entryFileNames: "parts/[name].cjs",
      chunkFileNames: "parts/[name].cjs",
      hoistTransitiveImports: false,
      minifyInternalExports: true,
      // V8 compiles a function in parentheses at once, and need not parse it twice.
      intro: "module.exports = (function (exports, require) {",
      outro: "});",
      plugins: [nodeEntries],
    },
  ],
});

const DIRNAME = `import { fileURLToPath as __toPath } from "node:url";
const __dirname = __toPath(new URL(".", import.meta.url));`;

const codegenOutput = (extension) => ({
  dir: at("dist/codegen"),
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `[name]-[hash].${extension}`,
  hoistTransitiveImports: false,
});

/** Scripts that run in a process or thread of their own are named `*.child.ts`. */
const childEntries = () =>
  Object.fromEntries(
    sourcesIn("codegen")
      .filter((path) => path.endsWith(".child.ts"))
      .map((path) => [basename(path, ".ts"), path]),
  );

const codegenChildren = () => ({
  ...shared,
  input: childEntries(),
  plugins: [clean("dist/codegen"), stripTypes()],
  output: {
    ...codegenOutput("mjs"),
    intro: ({ modules }) => (Object.values(modules).some(({ code }) => code?.includes("__dirname")) ? DIRNAME : ""),
  },
});

/** `import` gets the objects of the CommonJS build, which Node loads quicker. */
const moduleFacades = {
  name: "module-facades",
  generateBundle(_options, bundle) {
    for (const name of Object.keys(PUBLIC_ENTRIES)) {
      const source = moduleFacade(`${name}.cjs`, bundle[`${name}.cjs`].exports);
      this.emitFile({ type: "asset", fileName: `${name}.mjs`, source });
    }
  },
};

const codegenCommonJs = () => ({
  ...shared,
  input: { ...PUBLIC_ENTRIES, ...INNER_ENTRIES },
  plugins: [stripTypes(), moduleFacades],
  output: {
    ...codegenOutput("cjs"),
    format: "cjs",
    exports: "named",
    dynamicImportInCjs: false,
    footer: ({ exports, isEntry }) =>
      isEntry && exports.includes("default") ? "module.exports = Object.assign(exports.default, exports);" : "",
  },
});

/** The command starts as one small CommonJS file, the quickest thing for Node to load, and imports the rest. */
const command = () => ({
  ...shared,
  input: at("codegen/cli/main.ts"),
  plugins: [
    { name: "rest", resolveId: (id) => (id === "./execute" ? { id: "rest", external: true } : null) },
    stripTypes(),
  ],
  output: {
    file: at("dist/cli.cjs"),
    format: "cjs",
    banner: "#!/usr/bin/env node",
    paths: { rest: "./codegen/execute.cjs" },
    dynamicImportInCjs: false,
  },
});

/** The parts of the build by the folder that each is made from. Tests rebuild the ones that are stale. */
export const parts = {
  runtime: () => [runtime()],
  codegen: () => [codegenChildren(), codegenCommonJs(), command()],
};

export const buildIdPath = (part) => at(`dist/${part}/build-id.txt`);

/** A digest of all that a part is made from. */
export function buildIdOf(part) {
  const hash = createHash("sha256");
  for (const path of [configPath, at("codegen/outline.mjs"), at("runtime/loadParts.cjs"), ...sourcesIn(part)]) {
    hash.update(relative(root, path)).update(readFileSync(path));
  }
  return hash.digest("hex");
}

/** The last step: the front end indexes the built runtime, and then each part gets its id. */
export function finish(ids) {
  rmSync(at("dist/runtime/outline/library.json"), { force: true });
  execFileSync(process.execPath, [at("dist/codegen/library.child.mjs")], { stdio: "inherit" });
  for (const [part, id] of ids) writeFileSync(buildIdPath(part), id);
}

export default () => {
  const configs = Object.values(parts).flatMap((part) => part());
  const ids = Object.keys(parts).map((part) => [part, buildIdOf(part)]);
  configs[0].plugins.unshift(clean("dist"));
  configs.at(-1).plugins.push(fill("dist/types", declarations), { name: "finish", closeBundle: () => finish(ids) });
  return configs;
};
