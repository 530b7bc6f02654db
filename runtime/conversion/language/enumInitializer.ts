import { classInitializer } from "../classInitializer";
import { define, type Prototyped } from "../interfaces";

/** As `classInitializer`. The methods that an enum inherits are a first use too (JLS 8.9.3). */
export function enumInitializer<C extends Prototyped>(
  type: C,
  initialize: () => void,
  variables?: readonly string[],
): (created?: object) => C {
  const initialized = classInitializer(type, initialize, variables);
  for (const name of ["values", "valueOf"]) {
    const inherited = Reflect.get(type, name) as (...args: unknown[]) => unknown;
    define(type, name, (...args: unknown[]) => inherited.apply(initialized(), args));
  }
  return initialized;
}
