// The resources as code, so that they reach browsers too.
import { isUtf8 } from "node:buffer";
import type { SourceTree } from "../../files/sourceTree";

export const RESOURCES_MODULE = "src/package-resources.ts";

const DECODER = `function binary(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}
`;

/**
 * Each resource is one template literal: it keeps its lines, so that a change is a small diff, and the compiler has no
 * node for each. `imports` are the modules of resources that these hide.
 */
export function resourcesModule(tree: SourceTree, imports: readonly string[]): string {
  const entries = tree.paths.map(
    (path) => `RESOURCES.set(${JSON.stringify(path)}, () => ${contentOf(tree.read(path))});\n`,
  );
  return `${imports.map((specifier) => `import "${specifier}";\n`).join("")}import { addResources } from "javashim";

${DECODER}
const RESOURCES = new Map<string, () => string | Uint8Array>();
${entries.join("")}
addResources((path) => RESOURCES.get(path)?.());
`;
}

function contentOf(bytes: Buffer): string {
  if (!isUtf8(bytes) || bytes.includes(0))
    return `binary(\`\n${bytes.toString("base64").replace(/.{100}/g, "$&\n")}\`)`;
  const escaped = bytes.toString().replace(/[\\`]|\$(?=\{)|(?![\t\n])[\p{Cc}\u2028\u2029\uFEFF]/gu, (character) => {
    if ("\\`$".includes(character)) return `\\${character}`;
    return character === "\r" ? "\\r" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return `\`${escaped}\``;
}
