import type { Reading } from "./module";

/** These only check the code. Lombok, which changes it, is refused wherever a file uses it. */
const WITHOUT_OUTPUT = /error_?prone|nullaway|checker|lombok/i;

export function noteProcessor(name: string, file: string, reading: Reading): void {
  if (!WITHOUT_OUTPUT.test(name)) reading.ignore(file, `The annotation processor ${name} is not run.`);
}
