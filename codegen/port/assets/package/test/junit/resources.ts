import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { addResources } from "javashim";

/** Puts folders of the Java project on the tests' class path. */
export function addResourceFolders(...folders: string[]): void {
  addResources((name) => {
    const paths = folders.map((folder) => join(__dirname, "../project-files", folder, name));
    const found = paths.find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
    return found && readFileSync(found);
  });
}
