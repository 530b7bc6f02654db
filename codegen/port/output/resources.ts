// The resources as code, so that they reach browsers too.
import { isUtf8 } from "node:buffer";
import { posix } from "node:path";
import type { SourceTree } from "../../files/sourceTree";
import type { OutputFile } from "../../files/writeFiles";

export const RESOURCES_MODULE = "src/package-resources.ts";

/** It is JavaScript, which the build copies: the compiler would need forty times its size in memory. */
const DATA = "package-resources-data";

const LOOKUP = `import { addResources } from "javashim";
import { BINARIES, TEXTS } from "./${DATA}.js";

function bytesOf(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

addResources((path) => (BINARIES.has(path) ? bytesOf(BINARIES.get(path)) : TEXTS.get(path)));
`;

const DECLARATIONS = `export declare const TEXTS: ReadonlyMap<string, string>;
/** In Base64. */
export declare const BINARIES: ReadonlyMap<string, string>;
`;

/** `imports` are the specifiers of the modules of resources that these hide. */
export function resourceModules(path: string, tree: SourceTree, imports: readonly string[]): OutputFile[] {
  const head = imports.map((specifier) => `import "${specifier}";\n`).join("");
  if (tree.paths.length === 0) return [{ path, content: `${head}export {};\n` }];
  const [texts, binaries]: string[][] = [[], []];
  for (const name of tree.paths) {
    const bytes = tree.read(name);
    const isText = isUtf8(bytes) && !bytes.includes(0);
    const content = isText ? escaped(bytes.toString()) : `\n${bytes.toString("base64").replace(/.{100}/g, "$&\n")}`;
    // A template literal keeps the lines, so that a change is a small diff.
    (isText ? texts : binaries).push(`  [${JSON.stringify(name)}, \`${content}\`],\n`);
  }
  const table = (name: string, rows: string[]): string => `export const ${name} = new Map([\n${rows.join("")}]);\n`;
  const data = posix.join(posix.dirname(path), DATA);
  return [
    { path, content: head + LOOKUP },
    { path: `${data}.d.ts`, content: DECLARATIONS },
    { path: `${data}.js`, content: `${table("TEXTS", texts)}\n${table("BINARIES", binaries)}` },
  ];
}

function escaped(text: string): string {
  return text.replace(/[\\`]|\$(?=\{)|(?![\t\n])[\p{Cc}\u2028\u2029\uFEFF]/gu, (character) => {
    if ("\\`$".includes(character)) return `\\${character}`;
    return character === "\r" ? "\\r" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}
