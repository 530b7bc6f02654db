// What the output has besides its code: configuration, the test runner, the runtime, licences and READMEs.
import { join } from "node:path";
import { runtimePackageFiles } from "../../files/runtimePackage";
import { openSourceTree } from "../../files/sourceTree";
import type { OutputFile } from "../../files/writeFiles";
import { ASSETS } from "../assetFolder";
import { type Layout, type NpmPackage, pathIn, VENDOR_FOLDER } from "./layout";
import { type Json, jsonText } from "./manifest";

/** Under their real names, these would govern the folder of assets. */
const REAL_NAMES: Readonly<Record<string, string>> = {
  "gitattributes.template": ".gitattributes",
  "gitignore.template": ".gitignore",
  "tsconfig.template.json": "tsconfig.json",
};

/** Each workspace has its own copy of these. */
const OF_EACH_PACKAGE = /^(src\/|tsconfig\.build\.json$)/;

export function scaffolding(layout: Layout): OutputFile[] {
  const assets = openSourceTree(join(ASSETS, "package"));
  const ofPackage = (own: NpmPackage): OutputFile[] =>
    [
      ...assets.paths
        .filter((path) => OF_EACH_PACKAGE.test(path))
        .map((path) => ({ path, content: assets.read(path) })),
      ...(layout.sharedRuntime ? [{ path: "tsconfig.json", content: WORKSPACE_TSCONFIG }] : []),
      ...[...own.legalFiles].map(([path, content]) => ({ path, content })),
      { path: "README.md", content: readme(layout, own) },
    ].map(({ path, content }) => ({ path: pathIn(own, path), content }));
  return [
    ...assets.paths
      .filter((path) => !OF_EACH_PACKAGE.test(path))
      .map((path) => ({ path: REAL_NAMES[path] ?? path, content: assets.read(path) })),
    ...runtimeFiles(layout),
    ...layout.packages.flatMap(ofPackage),
    ...(layout.sharedRuntime ? [{ path: "README.md", content: rootReadme(layout) }] : []),
  ];
}

const WORKSPACE_TSCONFIG = jsonText({ extends: "../../tsconfig.json", include: ["src", "test"] });

function runtimeFiles({ sharedRuntime: name, version }: Layout): OutputFile[] {
  const files = new Map(runtimePackageFiles().map(({ path, content }) => [path, content]));
  const manifest: Json = JSON.parse(files.get("package.json")!.toString());
  // A shared runtime is published under a name of the project's. Of any other, dist/ is packed without the package.json.
  if (name) files.set("package.json", jsonText({ ...manifest, name, version, files: ["dist"] }));
  else files.set("dist/package.json", jsonText({ type: manifest.type, sideEffects: manifest.sideEffects }));
  return [...files].map(([path, content]) => ({ path: `${VENDOR_FOLDER}/${path}`, content }));
}

const COMMANDS = `[port-report.md](port-report.md) lists what could not be converted.

\`\`\`sh
npm install
npm test         # the Java project's tests
npm run build    # ES modules and declarations, in dist/
\`\`\``;

const AGAIN =
  "To follow upstream, run `javashim port` into this folder again. Keep `.javashim/`: by it the port knows your edits.";

function readme({ sharedRuntime }: Layout, { name, module, legalFiles }: NpmPackage): string {
  const licenses = module.licenses.map(
    (license) => `- ${asText([license.name, license.url].filter(Boolean).join(": "))}`,
  );
  const legal = [...licenses, ...[...legalFiles.keys()].map((path) => `- See ${asText(path)}`)];
  return paragraphs(
    `# ${name}`,
    module.description && asText(module.description),
    `Ported from Java by javashim.${sharedRuntime ? "" : ` ${COMMANDS}`}`,
    `| Import from | For |
| --- | --- |
| \`${name}\` | every public class whose name is unique |
| \`${name}/a/b\` | the public classes of the Java package \`a.b\` |
| \`${name}/javashim\` | Java's own classes, such as \`Integer\` and \`ArrayList\` |`,
    !sharedRuntime && AGAIN,
    legal.length > 0 && `## Licence\n\n${legal.join("\n")}`,
  );
}

function rootReadme({ name, packages, sharedRuntime }: Layout): string {
  return paragraphs(
    `# ${name}`,
    `Ported from Java by javashim, with a package for each module. ${COMMANDS}`,
    [
      ...packages.map((one) => `- [${one.name}](${one.folder})`),
      `- [${sharedRuntime}](${VENDOR_FOLDER}), the runtime that they share`,
    ].join("\n"),
    "The packages need each other in these exact versions, so publish them together: `npm publish --workspaces`.",
    AGAIN,
  );
}

function paragraphs(...texts: (string | false | undefined)[]): string {
  return `${texts.filter(Boolean).join("\n\n")}\n`;
}

/** Keeps Markdown from reading a text as markup. */
export function asText(text: string): string {
  return text.replace(/[\\`*[\]<>|&]|^[#+-]|(?<!\w)_|_(?!\w)/g, "\\$&");
}
