// The loader that `javashim/webpack` adds.
import { dirname } from "node:path";
import { kindOf, readBytes } from "../files/observe";
import { decodeSource, readSourceText } from "../files/readSource";
import { isUserError } from "../files/userError";
import type { SourceMap } from "../pass/api";
import { describeDiagnostics, refusal } from "../run/describeDiagnostics";
import { formatOf } from "../run/moduleSyntax";
import { chainMaps, type JavaScript, stripTypes } from "../run/stripTypes";
import { type AskBundler, type BundlerSession, virtualPath } from "./bundlerSession";
import { checkComponent, COMPONENT } from "./components";

/** The little that is used of webpack's loader context. */
interface LoaderContext {
  readonly resourcePath: string;
  readonly resourceQuery: string;
  readonly rootContext: string;
  async(): (error: Error | null, code?: string | Buffer, map?: SourceMap) => void;
  getOptions(): { session(): BundlerSession; encoding?: string };
  getResolve(options: object): (folder: string, specifier: string) => Promise<string>;
  addDependency(path: string): void;
  emitWarning(warning: Error): void;
}

/** Has webpack pass on bytes, which it would take for UTF-8. */
export const raw = true;

export default function load(this: LoaderContext, bytes: Buffer): void {
  const done = this.async();
  compile(this, bytes).then(
    ({ code, map }) => done(null, code, map),
    (error: Error) => done(isUserError(error) ? plain(error.message) : error),
  );
}

async function compile(context: LoaderContext, bytes: Buffer): Promise<{ code: string | Buffer; map?: SourceMap }> {
  const { resourcePath, rootContext } = context;
  const options = context.getOptions();
  const session = options.session();
  const resolve = context.getResolve({ dependencyType: "esm" });
  const ask: AskBundler = (specifier, importer) => resolve(dirname(importer), specifier);
  const isFromDisk = kindOf(resourcePath) === "file" && readBytes(resourcePath).equals(bytes);
  if (COMPONENT.test(resourcePath) && !context.resourceQuery) {
    await checkComponent(session, ask, resourcePath, bytes.toString());
    return { code: bytes };
  }
  const path = virtualPath(resourcePath, rootContext);
  const text = isFromDisk && path === resourcePath ? undefined : decodeSource(bytes, path).text;
  const strip = (code: string): JavaScript =>
    stripTypes(path, code, session.compilerOptionsOf(path), formatOf(path, code));
  if (!session.selects(path)) {
    const { code, map } = strip(text ?? readSourceText(path, options.encoding));
    return { code, map: { ...map, sources: [path] } };
  }
  const file = await session.lower(path, ask, text);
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
