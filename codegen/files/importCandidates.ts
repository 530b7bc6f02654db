import { dirname, isAbsolute, join, resolve } from "node:path";

const EXTENSIONS = [".ts", ".tsx", ".js"];

/** The files that a relative or absolute specifier may mean in TypeScript, best first. None for any other specifier. */
export function importCandidates(specifier: string, importer: string): string[] {
  if (!/^\.\.?(\/|$)/.test(specifier) && !isAbsolute(specifier)) return [];
  const path = resolve(dirname(importer), specifier);
  return [
    path.replace(/\.([cm]?)js$/, ".$1ts"),
    path.replace(/\.jsx?$/, ".tsx"),
    ...EXTENSIONS.map((extension) => path + extension),
    ...EXTENSIONS.map((extension) => join(path, `index${extension}`)),
  ];
}
