/** Without empty and `.` segments, and without `..` where a segment before it can go too. */
export function normalPath(path: string): string {
  if (!/\/\/|(^|\/)\.\.?(\/|$)/.test(path)) return path;
  // Each segment keeps the slash that follows it.
  const kept: string[] = [];
  const isUp = (segment: string): boolean => segment === ".." || segment === "../";
  for (const segment of path.match(/[^/]+\/?/g) ?? []) {
    if (isUp(segment) && kept.length > 0 && !isUp(kept.at(-1)!)) kept.pop();
    else if (segment !== "." && segment !== "./") kept.push(segment);
  }
  // A colon in the first segment would make it a scheme.
  return (path.startsWith("/") ? "/" : kept[0]?.includes(":") ? "./" : "") + kept.join("");
}
