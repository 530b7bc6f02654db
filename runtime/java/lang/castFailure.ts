import type { Class } from "./Class";
import { ClassCastException } from "./exceptions";

/** The JVM's message goes on to say where each class was loaded from. */
function describeModules(from: string, to: string): string {
  const [first, second] = [from, to].map((name) =>
    /^(\[*L?(java|sun)\.|\[+.$)/.test(name)
      ? "module java.base of loader 'bootstrap'"
      : "unnamed module of loader 'app'",
  );
  return first === second ? `${from} and ${to} are in ${first}` : `${from} is in ${first}; ${to} is in ${second}`;
}

/** What the JVM throws when it casts an instance of `type` to the class named `to`. */
export function castFailure(type: Class, to: string): ClassCastException {
  const from = type.getName();
  return new ClassCastException(`class ${from} cannot be cast to class ${to} (${describeModules(from, to)})`);
}
