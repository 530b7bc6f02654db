/** What an overload's name says of one parameter type: `Int` for `int`, `Bytes` for `byte[]`. */
export function typeWord(simpleName: string, dimensions: number): string {
  const word = simpleName[0].toUpperCase() + simpleName.slice(1);
  return dimensions === 0 ? word : `${word}s${dimensions > 1 ? `${dimensions}D` : ""}`;
}

/** The first of `name`, `name2`, `name3`… that is free. */
export function freeName(name: string, isTaken: (candidate: string) => boolean): string {
  let candidate = name;
  for (let n = 2; isTaken(candidate); n++) candidate = name + n;
  return candidate;
}
