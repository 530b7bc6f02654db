// The two forms in which both build tools take settings: properties files and command lines.
import { parseProperties } from "../../../runtime/java/util/properties/parse";
import { readSourceText } from "../../files/readSource";
import { displayPath, UserError } from "../../files/userError";

export function readProperties(path: string): Map<string, string> {
  const text = readSourceText(path, "latin1");
  try {
    return new Map(parseProperties(text));
  } catch (error) {
    throw new UserError(`${displayPath(path)}: ${(error as Error).message}`, "Write a backslash as two.");
  }
}

/** What a JVM's arguments say about system properties and `assert`. */
export function readJvmArguments(args: readonly string[]): {
  properties: Record<string, string>;
  enablesAssertions?: boolean;
  /** Those that may change what a test does, but are neither. */
  others: string[];
} {
  const properties = args.flatMap((arg) => {
    const [, name, value = ""] = /^-D([^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
    return name ? [[name, value]] : [];
  });
  const switches = args.filter((arg) => /^-(ea|da|(en|dis)ableassertions)$/.test(arg));
  return {
    properties: Object.fromEntries(properties),
    enablesAssertions: switches.length > 0 ? switches.at(-1)!.startsWith("-e") : undefined,
    others: args.filter((arg) => /^-(javaagent|agentlib|ea|da|(en|dis)ableassertions):/.test(arg)),
  };
}

/** Splits a command line at blanks that are not in quotes. */
export function splitArguments(line: string): string[] {
  const words = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}
