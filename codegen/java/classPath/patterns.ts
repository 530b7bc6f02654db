// The patterns of `--reflect`: binary names, in which `*` stands for any characters.
export interface ClassPatterns {
  test(binaryName: string): boolean;
  /** Those of the packages that they begin with. */
  readonly folders: readonly string[];
}

export function classPatterns(patterns: readonly string[] = []): ClassPatterns {
  const sources = patterns.map((one) => one.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*"));
  const any = new RegExp(`^(${sources.join("|")})$`);
  const packages = patterns.map((one) => one.split("*")[0].split(".").slice(0, -1));
  return { test: (name) => any.test(name), folders: packages.map((parts) => parts.join("/") || ".") };
}
