import { Command, type CommanderError, InvalidArgumentError, Option } from "commander";
import { UsageError } from "../files/userError";

/** The options that were given, of whichever command. */
export interface GivenOptions {
  readonly outDir?: string;
  readonly write?: boolean;
  readonly check?: boolean;
  readonly diff?: boolean;
  readonly watch?: boolean;
  readonly sourceMap?: boolean;
  readonly format?: "text" | "json";
  readonly project?: string;
  readonly primitives?: string[];
  readonly profile?: "classpath" | "openjdk";
  readonly boundsChecks?: boolean;
  readonly encoding?: string;
  readonly partial?: boolean;
  readonly sourcePath?: string[];
  readonly replace?: string[];
  readonly reflect?: string[];
  readonly name?: string;
  readonly failOnWarnings?: boolean;
  readonly show?: boolean;
  readonly update?: boolean;
  readonly record?: boolean;
}

export interface CommandLine {
  readonly command: "lower" | "check" | "run" | "convert" | "port" | "verify" | "runtime" | "golden";
  /** For `run` and `verify`, the program and then its arguments. */
  readonly operands: readonly string[];
  readonly options: GivenOptions;
}

/** Commander would take the next option for a missing value, and so write into a folder named `--check`. */
function word(value: string): string {
  if (value && !value.startsWith("-")) return value;
  throw new InvalidArgumentError("The value is missing.");
}

const flag = (flags: string, help: string): Option => new Option(flags, help);
const single = (flags: string, help: string): Option => new Option(flags, help).argParser(word);
const repeatable = (flags: string, help: string): Option =>
  new Option(flags, `${help}; repeatable`).argParser((value, earlier: string[] = []) => [...earlier, word(value)]);

const outDir = (): Option => single("-o, --out-dir <folder>", "write the results there, keeping relative paths");
const WATCH = flag("-w, --watch", "keep going, and do again what a change affects");
const FORMAT = flag("--format <format>", "json: print a report for tools").choices(["text", "json"]);
const SHOW = flag("--show", "show the input and the lowered code before the result");
const API = new Option("--api <api>").hideHelp().argParser((value) => {
  if (value !== "natural") throw new InvalidArgumentError("The natural API is the only one: leave the option out.");
});

const TYPESCRIPT_SOURCES = [
  single("-p, --project <tsconfig>", "the tsconfig.json to use (default: the nearest)"),
  repeatable("--primitives <module>", "a file whose aliases (type byte = number) mean Java's types"),
];

const JAVA_SOURCES = [
  flag("--partial", "what cannot be converted throws when it is reached (default for port)"),
  repeatable("--source-path <folder or jar>", "more Java sources, of which what is used is converted"),
  repeatable("--replace <folder>", "Java files that take the place of classes, or supply missing ones"),
  repeatable("--reflect <pattern>", "classes that reflection may ask for by a computed name, such as 'org.example.*'"),
];

const MEANING = [
  flag("--profile <profile>", 'whether Byte parses "+1"; openjdk does, and is the default for Java').choices([
    "classpath",
    "openjdk",
  ]),
  flag("--bounds-checks", "throw Java's exceptions for a bad index or size (the default)"),
  flag("--no-bounds-checks", "leave those checks out"),
  single("--encoding <name>", "the encoding of sources that have no byte-order mark (default: UTF-8)"),
];

function defineCommands(program: Command): void {
  const define = (usage: string, help: string, options: readonly Option[]): Command =>
    options.reduce((command, option) => command.addOption(option), program.command(usage).description(help));

  define("lower [paths...]", "apply Java's rules to TypeScript; one file with no destination goes to stdout", [
    outDir(),
    flag("--write", "replace the files, keeping their encoding, line ends and mode").conflicts([
      "outDir",
      "check",
      "watch",
      "sourceMap",
    ]),
    flag("--check", "write nothing; exit 1 if a file would change"),
    flag("--diff", "print the changes as a unified diff"),
    flag("--source-map", "write a .map beside each lowered file, or inline on stdout"),
    WATCH,
    FORMAT,
    ...TYPESCRIPT_SOURCES,
    ...MEANING,
  ]);
  define("check [paths...]", "type-check TypeScript as it is once lowered; takes the place of tsc --noEmit", [
    flag("--fail-on-warnings", "exit 1 if there is a warning"),
    WATCH,
    FORMAT,
    ...TYPESCRIPT_SOURCES,
    ...MEANING,
  ]);
  define("run <file> [args...]", "lower a TypeScript or Java program and what it uses, then run it", [
    SHOW,
    ...TYPESCRIPT_SOURCES,
    ...JAVA_SOURCES,
    ...MEANING,
  ]).passThroughOptions();
  define("convert <source-root>", "turn Java into lowered TypeScript", [
    outDir().makeOptionMandatory(),
    API,
    FORMAT,
    ...JAVA_SOURCES,
    ...MEANING,
  ]);
  define("port <project>", "turn a Java project, source folder or sources jar, with its tests, into an npm package", [
    outDir().makeOptionMandatory(),
    single("--name <name>", "the name of the npm package (default: the project's)"),
    API,
    FORMAT,
    ...JAVA_SOURCES,
    flag("--no-partial", "refuse the whole if a part cannot be converted"),
    ...MEANING,
  ]);
  define("verify <file> [args...]", "run a Java program on the JVM and lowered, and show any difference", [
    ...JAVA_SOURCES,
    ...MEANING,
  ]).passThroughOptions();
  define("runtime", "write a package of the runtime alone, to install where lowered code only runs", [
    outDir().makeOptionMandatory(),
  ]);
  define("golden <folder>", "check every golden fixture in a folder", [
    flag("--update", "rewrite the lowered text of each fixture"),
    flag("--record", "record each stdout.txt from java (needs a JDK)"),
    SHOW,
  ]);
}

/** What the words ask for. Exits once it has printed the help or the version, and throws for wrong usage. */
export function parseCommandLine(words: readonly string[], version: string): CommandLine {
  const program = new Command("javashim")
    .description("Java's primitives, casts and boxing for TypeScript, bit for bit with the JVM")
    .version(version, "-v, --version")
    .addHelpText(
      "after",
      "\nExit status: 0 fine, 1 errors or a difference, 2 wrong usage. run passes on the program's.",
    )
    .enablePositionalOptions()
    .configureOutput({ outputError: () => undefined })
    .exitOverride((error) => stop(error, "javashim"));
  defineCommands(program);
  for (const command of program.commands) command.exitOverride((error) => stop(error, `javashim ${command.name()}`));
  const [name] = program.parse(words, { from: "user" }).args;
  const chosen = program.commands.find((command) => command.name() === name)!;
  return { command: name as CommandLine["command"], operands: chosen.args, options: chosen.opts() };
}

function stop({ code, exitCode, message }: CommanderError, command: string): never {
  if (exitCode === 0 || code === "commander.help") process.exit(exitCode && 2);
  const [problem, suggestion] = message.replace(/^error: /, "").split("\n");
  throw new UsageError(problem, `${suggestion ? `${suggestion.slice(1, -1)} ` : ""}See ${command} --help.`);
}
