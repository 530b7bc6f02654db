import { type CommandName, COMMANDS, type OptionSpec, OPTIONS } from "./commands";

export function generalHelp(): string {
  const commands = Object.entries(COMMANDS).map(
    ([name, { operands, help }]) => `  ${name} ${operands}\n      ${help}\n`,
  );
  return `javashim: Java's primitives, casts and boxing for TypeScript, bit for bit with the JVM

Usage: javashim <command> [options]

${commands.join("")}
  <command> --help   list the options of a command
  --version          print the version

Exit status: 0 fine, 1 errors or a difference, 2 wrong usage. run passes on the program's.
`;
}

export function commandHelp(command: CommandName): string {
  const { operands, help, options } = COMMANDS[command];
  const rows = [...options, "help" as const].map((name) => {
    const { short, value, choices, help }: OptionSpec = OPTIONS[name];
    const argument = value ?? choices?.join("|");
    return [`${short ? `-${short},` : "   "} --${name}${argument ? ` <${argument}>` : ""}`, help];
  });
  const width = Math.max(...rows.map(([flags]) => flags.length));
  const table = rows.map(([flags, text]) => `  ${flags.padEnd(width)}  ${text}\n`).join("");
  return `Usage: javashim ${command} [options] ${operands}\n\n${help[0].toUpperCase()}${help.slice(1)}.\n\n${table}`;
}
