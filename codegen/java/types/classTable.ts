import type { ClassSymbol } from "./symbols";

export interface ClassTable {
  find(binaryName: string): ClassSymbol | undefined;
}
