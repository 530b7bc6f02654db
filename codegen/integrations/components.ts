// Components of Vue, Svelte and Astro. Their own tools strip the types from scripts and templates, so none is lowered.
import { displayPath, UserError } from "../files/userError";
import type { AskBundler, BundlerSession } from "./bundlerSession";

export const COMPONENT = /\.(vue|svelte|astro)$/;

const SCRIPT = /<script\b((?:"[^"]*"|'[^']*'|[^>"'])*)>([^]*?)<\/script\s*>/g;
const IS_TYPESCRIPT = /\blang\s*=\s*["']?(tsx?|typescript)\b/;
const FRONT_MATTER = /^\s*---([^]*?)^---/m;
const NAMES_JAVA_TYPE =
  /\bimport\b[^;"']*\b(byte|short|char|int|long|float|double|Byte|Short|Character|Integer|Long|Float|Double)\b[^;"']*["']javashim["']/;

/** Throws if a component's TypeScript needs lowering, or imports Java's types, with which its template may compute. */
export async function checkComponent(
  session: BundlerSession,
  ask: AskBundler,
  path: string,
  text: string,
): Promise<void> {
  const isAstro = path.endsWith(".astro");
  const blocks = [...text.matchAll(SCRIPT)].filter(([, attributes]) => isAstro || IS_TYPESCRIPT.test(attributes));
  const script = [isAstro ? FRONT_MATTER.exec(text)?.[1] : "", ...blocks.map((block) => block[2])].join("\n");
  const scriptPath = `${path}.script.${blocks.some(([, attributes]) => /\btsx\b/.test(attributes)) ? "tsx" : "ts"}`;
  if (!script.trim() || session.excludes(path)) return;
  if (!NAMES_JAVA_TYPE.test(script)) {
    const { code, source, diagnostics } = await session.lower(scriptPath, ask, script);
    // The component's own tool is the judge of its syntax.
    if (code === source && diagnostics.every(({ severity, code }) => severity !== "error" || code === "syntax")) return;
  }
  throw new UserError(
    `${displayPath(path)}: this script uses Java's types, but only TypeScript files are lowered`,
    "Move the code that casts, boxes or computes with them to a .ts file.",
  );
}
