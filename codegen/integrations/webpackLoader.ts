// The loader that `javashim/webpack` adds.
import { dirname } from "node:path";
import { readSourceText } from "../files/readSource";
import { isUserError } from "../files/userError";
import type { SourceMap } from "../pass/api";
import { describeDiagnostics, refusal } from "../run/describeDiagnostics";
import { formatOf } from "../run/moduleSyntax";
import { chainMaps, type JavaScript, stripTypes } from "../run/stripTypes";
import type { BundlerSession } from "./bundlerSession";

/** The little that is used of webpack's loader context. */
interface LoaderContext {
  readonly resourcePath: string;
  async(): (error: Error | null, code?: string, map?: SourceMap) => void;
  getOptions(): { session(): BundlerSession; encoding?: string };
  getResolve(options: object): (folder: string, specifier: string) => Promise<string>;
  addDependency(path: string): void;
  emitWarning(warning: Error): void;
}

export default function load(this: LoaderContext): void {
  const done = this.async();
  compile(this).then(
    ({ code, map }) => done(null, code, map),
    (error: Error) => done(isUserError(error) ? plain(error.message) : error),
  );
}

async function compile(context: LoaderContext): Promise<JavaScript> {
  const { resourcePath: path } = context;
  const options = context.getOptions();
  const session = options.session();
  const strip = (code: string): JavaScript =>
    stripTypes(path, code, session.compilerOptionsOf(path), formatOf(path, code));
  if (!session.selects(path)) {
    const { code, map } = strip(readSourceText(path, options.encoding));
    return { code, map: { ...map, sources: [path] } };
  }
  const resolve = context.getResolve({ dependencyType: "esm" });
  const file = await session.lower(path, (specifier, importer) => resolve(dirname(importer), specifier));
  for (const dependency of session.dependenciesOf(path)) context.addDependency(dependency);
  const [warnings, errors] = [describeDiagnostics(file, "warning"), describeDiagnostics(file, "error")];
  if (warnings) context.emitWarning(plain(warnings));
  if (errors) throw plain(errors);
  const { code, map } = strip(file.code);
  return { code, map: chainMaps(map, { ...file.map, sources: [path] }) };
}

function plain(message: string): Error {
  return Object.assign(refusal(message), { hideStack: true });
}
