// `javashim/jest`: the transformer, and the helper for golden tests.
import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { join } from "node:path";
import { isTypeScript, kindOf } from "../files/findFiles";
import { importCandidates } from "../files/importCandidates";
import { LiveWorkspace } from "../pass/liveWorkspace";
import { readBytes } from "../files/observe";
import { packageRoot } from "../files/packagePaths";
import { readSourceText } from "../files/readSource";
import { UserError } from "../files/userError";
import type { FileOptions } from "../pass/fileOptions";
import type { LoweredFile, SourceMap } from "../pass/api";
import { chainMaps, inlineMapComment } from "../run/stripTypes";
import { describeDiagnostics, refusal } from "../run/describeDiagnostics";
import { rooted } from "./givenOptions";

export { goldenTests } from "../golden/goldenTests";

/** The options of the transformer. Paths are relative to Jest's `rootDir`. */
export interface JestOptions extends FileOptions {
  /** Passed on to ts-jest. */
  readonly tsJest?: Readonly<Record<string, unknown>>;
}

/** The part of Jest's `TransformOptions` that is read here. */
interface TransformContext {
  readonly config: JestConfig;
  readonly cacheFS?: unknown;
}

interface JestConfig {
  readonly rootDir: string;
  readonly moduleNameMapper?: readonly (readonly [pattern: string, targets: string | readonly string[]])[];
}

/** Jest's `SyncTransformer`, spelled out so that these declarations need no package of Jest's. */
interface Transformer {
  getCacheKey(text: string, path: string, context: TransformContext): string;
  process(text: string, path: string, context: TransformContext): { code: string };
}

const INLINE_MAP = /\/\/# sourceMappingURL=data:[^,\n]*,([\w+/=]*)\s*$/;

/** Called by Jest for `transform: { "\\.ts$": "javashim/jest" }`. */
export function createTransformer(options: JestOptions = {}): Transformer {
  let workspace: LiveWorkspace | undefined;
  let tsJest: Transformer | undefined;
  let checkedFor: unknown;

  const prepare = (
    given: string,
    path: string,
    { config, cacheFS }: TransformContext,
  ): { code: string; file?: LoweredFile } => {
    tsJest ??= createTsJest(rooted(options, config.rootDir), config.rootDir);
    // Jest takes every file for UTF-8. Any other text comes from a transformer that calls this one.
    const isFromDisk = kindOf(path) === "file" && readBytes(path).toString() === given;
    const text = isFromDisk ? readSourceText(path, options.encoding) : given.replace(/^\uFEFF/, "");
    if (!isTypeScript(path)) return { code: text };
    const aliasOf = (specifier: string, importer: string): string | undefined =>
      mappedModule(specifier, importer, config);
    workspace ??= new LiveWorkspace(rooted(options, config.rootDir), config.rootDir, {
      aliasOf,
      readsAhead: true,
      followsLinks: true,
    });
    // Jest reads files anew for each test file, and so do we.
    if (!cacheFS || cacheFS !== checkedFor) workspace.refresh();
    checkedFor = cacheFS;
    const file = workspace.lowerText(path, text);
    const errors = describeDiagnostics(file, "error");
    if (errors) throw refusal(errors);
    return { code: file.code, file };
  };

  return {
    // The lowered text is in the key, so whatever changes it, such as an imported type, changes the key.
    getCacheKey(text, path, context) {
      const { code } = prepare(text, path, context);
      const parts = [tsJest!.getCacheKey(code, path, context), text];
      return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32);
    },

    process(text, path, context) {
      const { code, file } = prepare(text, path, context);
      const warnings = file && describeDiagnostics(file, "warning");
      if (warnings) process.stderr.write(`${warnings}\n`);
      const compiled = tsJest!.process(code, path, context);
      if (!file || file.code === file.source) return compiled;
      const remap = (_comment: string, base64: string): string => {
        const map = JSON.parse(Buffer.from(base64, "base64").toString()) as SourceMap;
        return inlineMapComment(chainMaps(map, { ...file.map, sources: [path] }));
      };
      return { code: compiled.code.replace(INLINE_MAP, remap) };
    },
  };
}

/** The first of Jest's `moduleNameMapper` rules that fits an import decides. */
function mappedModule(specifier: string, importer: string, { moduleNameMapper = [] }: JestConfig): string | undefined {
  const [pattern, targets] = moduleNameMapper.find(([pattern]) => new RegExp(pattern).test(specifier)) ?? [];
  const groups = pattern === undefined ? [] : new RegExp(pattern).exec(specifier)!;
  return [targets ?? []]
    .flat()
    .map((target) => target.replace(/\$(\d+)/g, (_, group: string) => groups[Number(group)] ?? ""))
    .flatMap((target) => importCandidates(target, importer))
    .find((path) => kindOf(path) === "file");
}

function createTsJest({ tsconfig, tsJest }: JestOptions, rootDir: string): Transformer {
  const load = createRequire(join(packageRoot, "package.json"));
  let path: string;
  try {
    path = load.resolve("ts-jest", { paths: [rootDir, packageRoot] });
  } catch {
    throw new UserError("javashim/jest needs ts-jest", "Run: npm install --save-dev ts-jest typescript@6");
  }
  const { TsJestTransformer } = load(path) as { TsJestTransformer: new (options: object) => Transformer };
  // ts-jest would read the imports of a file unlowered, so by default it is asked to transpile only.
  return new TsJestTransformer({ tsconfig: tsconfig ?? { isolatedModules: true }, ...tsJest });
}
