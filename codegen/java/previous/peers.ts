import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { packageRoot } from "../../files/packagePaths";
import { UserError } from "../../files/userError";

type Peer = "java2typescript" | "jree";

function readManifest(path: string): { version: string; peerDependencies: Record<Peer, string> } {
  return JSON.parse(readFileSync(path, "utf8"));
}

function wantedVersion(name: Peer): string {
  return readManifest(join(packageRoot, "package.json")).peerDependencies[name];
}

export function installCommand(name: Peer): string {
  return `npm install ${name === "jree" ? "" : "--save-dev "}--save-exact ${name}@${wantedVersion(name)}`;
}

/** The package.json of an optional peer, installed beside javashim or in the working folder. */
export function findPeer(name: Peer): string | undefined {
  for (const folder of [packageRoot, process.cwd()]) {
    try {
      return createRequire(join(folder, "package.json")).resolve(`${name}/package.json`);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  return undefined;
}

/** The package.json of java2typescript. The preparation and the repairs fit one version of it only. */
export function requireConverter(): string {
  const manifest = findPeer("java2typescript");
  const [found, wanted] = [manifest && readManifest(manifest).version, wantedVersion("java2typescript")];
  if (manifest && found === wanted) return manifest;
  const state = found ? `but ${found} is installed` : "which is not installed";
  throw new UserError(
    `converting Java needs java2typescript ${wanted}, ${state}`,
    `Run \`${installCommand("java2typescript")}\`.`,
  );
}
