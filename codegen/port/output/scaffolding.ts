import { join } from "node:path";
import { runtimePackageFiles } from "../../files/runtimePackage";
import { openSourceTree } from "../../files/sourceTree";
import type { OutputFile } from "../../files/writeFiles";
import { ASSETS } from "../assetFolder";
import type { JavaProject } from "../input/project";
import { VENDOR_FOLDER } from "./packageJson";

/** Under their real names, these would govern the folder of assets. */
const REAL_NAMES: Readonly<Record<string, string>> = {
  "gitignore.template": ".gitignore",
  "tsconfig.template.json": "tsconfig.json",
};

/** What a package has besides its code: configuration, the test runner, the runtime, licences and a README. */
export function scaffolding(project: JavaProject, name: string): OutputFile[] {
  const assets = openSourceTree(join(ASSETS, "package"));
  return [
    ...assets.paths.map((path) => ({ path: REAL_NAMES[path] ?? path, content: assets.read(path) })),
    ...runtimePackageFiles().map(({ path, content }) => ({ path: `${VENDOR_FOLDER}/${path}`, content })),
    ...[...project.legalFiles].map(([path, content]) => ({ path, content })),
    { path: "README.md", content: readme(project, name) },
  ];
}

function readme({ description }: JavaProject, name: string): string {
  return `# ${name}

${description ? `${description}\n\n` : ""}Ported from Java by javashim. [port-report.md](port-report.md) lists what could not be converted.

\`\`\`sh
npm install
npm test         # the Java project's tests
npm run build    # ES modules and declarations, in dist/
\`\`\`

| Import from | For |
| --- | --- |
| \`${name}\` | every public class whose name is unique |
| \`${name}/a/b\` | the public classes of the Java package \`a.b\` |
| \`${name}/javashim\` | Java's own classes, such as \`Integer\` and \`ArrayList\` |

To follow upstream, run \`javashim port\` into this folder again. Keep \`.javashim/\`: by it the port knows your edits.
`;
}
