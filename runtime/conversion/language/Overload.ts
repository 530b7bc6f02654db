/** The arguments for one constructor of several, which their values alone might not tell from another. */
export class Overload {
  constructor(
    readonly signature: string,
    readonly args: unknown[],
  ) {}
}

/** Names a constructor by the types of its parameters: `new Cell(overload("char", 65))`. */
export function overload(signature: string, ...args: unknown[]): Overload {
  return new Overload(signature, args);
}
