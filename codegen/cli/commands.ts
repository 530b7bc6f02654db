/** An option of the command line. One without `value` is a switch. */
export interface OptionSpec {
  readonly help: string;
  /** The name of its value, in the help. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly short?: string;
}

export const OPTIONS = {
  "out-dir": { short: "o", value: "folder", help: "write the results there, keeping relative paths" },
  write: { help: "replace the files, keeping their encoding, line ends and mode" },
  check: { help: "write nothing; exit 1 if a file would change" },
  diff: { help: "print the changes as a unified diff" },
  watch: { short: "w", help: "keep going, and do again what a change affects" },
  "source-map": { help: "write a .map beside each lowered file, or inline on stdout" },
  format: { choices: ["text", "json"], help: "json: print a report for tools" },
  project: { short: "p", value: "tsconfig", help: "the tsconfig.json to use (default: the nearest)" },
  primitives: { value: "module", help: "a file whose aliases (type byte = number) mean Java's types; repeatable" },
  profile: { choices: ["classpath", "openjdk"], help: 'whether Byte parses "+1" (openjdk does; default for Java)' },
  "bounds-checks": { help: "throw Java's exceptions for a bad index or size (default for Java)" },
  "no-bounds-checks": { help: "leave those checks out (default for TypeScript)" },
  encoding: { value: "name", help: "the encoding of files that are not UTF-8, such as windows-1252" },
  partial: { help: "what cannot be converted throws when it is reached (default for port)" },
  "no-partial": { help: "refuse the whole if a part cannot be converted" },
  "source-path": { value: "folder or jar", help: "more Java sources, of which what is used is converted; repeatable" },
  replace: { value: "folder", help: "Java files that take the place of classes, or supply missing ones; repeatable" },
  api: {
    choices: ["natural", "plain"],
    help: "natural: constructors and overloads under Java's names (default for port)",
  },
  name: { value: "name", help: "the name of the npm package (default: the project's)" },
  "fail-on-warnings": { help: "exit 1 if there is a warning" },
  show: { help: "show the input and the lowered code before the result" },
  update: { help: "rewrite the lowered text of each fixture" },
  record: { help: "record each stdout.txt from java (needs a JDK)" },
  help: { short: "h", help: "show this help" },
} as const satisfies Record<string, OptionSpec>;

export type OptionName = keyof typeof OPTIONS;

export interface CommandSpec {
  readonly operands: string;
  readonly help: string;
  readonly options: readonly OptionName[];
  /** Whether what follows the first operand belongs to the user's program. */
  readonly passesArguments?: boolean;
}

const SEMANTICS = ["profile", "bounds-checks", "no-bounds-checks", "encoding"] as const;
const JAVA_SOURCES = ["partial", "source-path", "replace"] as const;

export const COMMANDS = {
  lower: {
    operands: "<files or folders>",
    help: "apply Java's rules to TypeScript; one file with no destination goes to stdout",
    options: [
      "out-dir",
      "write",
      "check",
      "diff",
      "watch",
      "source-map",
      "format",
      "project",
      "primitives",
      ...SEMANTICS,
    ],
  },
  check: {
    operands: "[files or folders]",
    help: "type-check TypeScript as it is once lowered; takes the place of tsc --noEmit",
    options: ["project", "watch", "format", "fail-on-warnings", "primitives", ...SEMANTICS],
  },
  run: {
    operands: "<file.ts or File.java> [args]",
    help: "lower a program and what it uses, then run it",
    options: ["show", "project", "primitives", ...JAVA_SOURCES, ...SEMANTICS],
    passesArguments: true,
  },
  convert: {
    operands: "<Java source root> --out-dir <folder>",
    help: "turn Java into lowered TypeScript",
    options: ["out-dir", "api", "format", ...JAVA_SOURCES, ...SEMANTICS],
  },
  port: {
    operands: "<project, source folder or sources jar> --out-dir <folder>",
    help: "turn a Java library, with its tests, into an npm package",
    options: ["out-dir", "name", "api", "format", "no-partial", ...JAVA_SOURCES, ...SEMANTICS],
  },
  verify: {
    operands: "<File.java> [args]",
    help: "run a program on the JVM and lowered, and show any difference",
    options: [...JAVA_SOURCES, ...SEMANTICS],
    passesArguments: true,
  },
  runtime: {
    operands: "--out-dir <folder>",
    help: "write a package of the runtime alone, to install where lowered code only runs",
    options: ["out-dir"],
  },
  golden: {
    operands: "<folder>",
    help: "check every golden fixture in a folder",
    options: ["update", "record", "show"],
  },
} as const satisfies Record<string, CommandSpec>;

export type CommandName = keyof typeof COMMANDS;
