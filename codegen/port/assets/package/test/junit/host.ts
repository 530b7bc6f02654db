// What the engine, which is converted Java, cannot do for itself. Host.java describes each method.
import { runInNewContext } from "node:vm";
import { operatingSystem } from "./conditions";
import { type Action, failureOf, outcomeOf, refuse } from "./failures";
import { parameter } from "./settings";

/** The longest that Node can wait. */
const LONGEST_TIMEOUT = 2 ** 32 - 1;

export const host = {
  failureOf,
  endsWithin,
  succeeds: (action: Action): boolean => !outcomeOf(action),
  refuse,
  parameter,
  operatingSystem,
  unwrap: (cells: readonly ArrayLike<unknown>[]): unknown[] => cells.map((cell) => cell[0]),
};

function endsWithin(milliseconds: number, action: Action): boolean {
  try {
    runInNewContext("action()", { action }, { timeout: Math.min(Math.ceil(milliseconds) || 1, LONGEST_TIMEOUT) });
    return true;
  } catch (thrown) {
    if ((thrown as { code?: unknown }).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
    throw thrown;
  }
}
