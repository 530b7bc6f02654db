import type { JavaNode } from "./syntax/node";

/**
 * What a placeholder stands for. The converter sees each as an identifier such as `$_12`, and leaves it alone.
 * The letter after the dollar tells the repairs what it is.
 */
export const ROLES = {
  text: "_",
  /** A variable that is never assigned again. */
  constVariable: "k",
  /** The name of an abstract class that is to become an interface. */
  interfaceName: "i",
  /** A local or anonymous class, which is converted at the top level and then put back. */
  hoistedClass: "h",
  defaultLabel: "d",
  /** Text that touches what comes before it, without the space or dot between. */
  attached: "a",
  /** The three parts of a call that only holds expressions together: `$o1(a, $g2, b, $c3)`. */
  open: "o",
  glue: "g",
  close: "c",
} as const;

export type Role = keyof typeof ROLES;

export interface Placeholder {
  /** TypeScript. */
  readonly text: string;
  /** The Java that it comes from. */
  readonly origin: JavaNode | undefined;
  /** Whether the text holds placeholders of its own. */
  readonly isNested: boolean;
}

/** The names, literals, types and comments of a module, kept out of the converter's reach. */
export class Placeholders {
  readonly entries: Placeholder[] = [];

  add(text: string, origin: JavaNode | undefined, role: Role = "text", isNested = false): string {
    return `$${ROLES[role]}${this.entries.push({ text, origin, isNested }) - 1}`;
  }
}

export function hasRole(identifier: string, role: Role): boolean {
  return identifier.startsWith(`$${ROLES[role]}`);
}
