import { parseArgs } from "node:util";
import { UsageError } from "../files/userError";
import { type CommandName, COMMANDS, type CommandSpec, type OptionName, type OptionSpec, OPTIONS } from "./commands";

/** The values given for each option; an empty list for a switch. */
export type GivenOptions = Partial<Record<OptionName, string[]>>;

export interface CommandLine {
  readonly command: CommandName;
  readonly operands: readonly string[];
  /** For the user's program. */
  readonly args: readonly string[];
  readonly options: GivenOptions;
}

const EXCLUSIVE: readonly (readonly [OptionName, OptionName, string])[] = [
  ["write", "out-dir", "Choose one destination."],
  ["write", "check", "--check writes nothing: leave one out."],
  ["write", "watch", "Lowered files are not lowered again, so watch with --out-dir."],
  ["write", "source-map", "A map needs the input to stay: use --out-dir."],
  ["partial", "no-partial", "Leave one out."],
  ["bounds-checks", "no-bounds-checks", "Leave one out."],
];

const PARSER_OPTIONS = Object.fromEntries(
  Object.entries<OptionSpec>(OPTIONS).map(([name, { value, choices, short }]) => [
    name,
    { type: value || choices ? ("string" as const) : ("boolean" as const), ...(short && { short }) },
  ]),
);

export function commandNamed(name: string): CommandName {
  if (Object.hasOwn(COMMANDS, name)) return name as CommandName;
  const problem = name.startsWith("-") ? `unknown option ${name}` : `unknown command "${name}"`;
  throw new UsageError(problem, `Start with one of ${Object.keys(COMMANDS).join(", ")}, or see javashim --help.`);
}

export function parseCommandLine(command: CommandName, words: string[]): CommandLine {
  const spec: CommandSpec = COMMANDS[command];
  const options: GivenOptions = {};
  const operands: string[] = [];
  let args: string[] = [];
  for (const token of parseArgs({ args: words, options: PARSER_OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind === "option") addOption(options, command, token);
    if (token.kind !== "positional") continue;
    operands.push(token.value);
    if (spec.passesArguments) {
      args = words.slice(token.index + (words[token.index + 1] === "--" ? 2 : 1));
      break;
    }
  }
  const line = { command, operands, args, options };
  if (!options.help) validate(line);
  return line;
}

function addOption(
  options: GivenOptions,
  command: CommandName,
  { name, rawName, value, inlineValue }: { name: string; rawName: string; value?: string; inlineValue?: boolean },
): void {
  const known = [...COMMANDS[command].options, "help" as const];
  const option = known.find((candidate) => candidate === name);
  if (!option) {
    const similar = name.length > 2 && known.find((other) => other.slice(0, 3) === name.slice(0, 3).toLowerCase());
    const hint = similar ? `Did you mean --${similar}? ` : "";
    throw new UsageError(`unknown option ${rawName} for ${command}`, `${hint}See javashim ${command} --help.`);
  }
  const { choices, value: valueName }: OptionSpec = OPTIONS[option];
  const values = (options[option] ??= []);
  if (!choices && !valueName) {
    if (value !== undefined) throw new UsageError(`${rawName} takes no value`, `Write ${rawName} alone.`);
    return;
  }
  const usage = `Write ${rawName} ${choices?.join(` or ${rawName} `) ?? `<${valueName}>`}.`;
  if (!value || (!inlineValue && value.startsWith("-"))) throw new UsageError(`${rawName} needs a value`, usage);
  if (choices && !choices.includes(value)) throw new UsageError(`"${value}" is no value of ${rawName}`, usage);
  values.push(value);
}

function validate({ command, operands, options }: CommandLine): void {
  const usage = `Usage: javashim ${command} [options] ${COMMANDS[command].operands}`;
  const needsInput = command !== "check" && command !== "runtime" && !(command === "lower" && options.project);
  if (operands.includes("") || (operands.length === 0 && needsInput))
    throw new UsageError(`${command} needs an input`, usage);
  if (operands.length > 0 && command === "runtime") throw new UsageError("runtime takes no input", usage);
  if (operands.length > 1 && command !== "lower" && command !== "check")
    throw new UsageError(`${command} takes one folder`, usage);
  if (COMMANDS[command].operands.includes("--out-dir") && !options["out-dir"])
    throw new UsageError(`${command} needs --out-dir`, usage);
  for (const [one, other, remedy] of EXCLUSIVE) {
    if (options[one] && options[other]) throw new UsageError(`--${one} and --${other} exclude each other`, remedy);
  }
}
