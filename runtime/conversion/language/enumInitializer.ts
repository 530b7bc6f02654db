import { nonNull } from "../../java/lang/nonNull";
import { classInitializer } from "../classInitializer";
import { define, type Prototyped } from "../interfaces";

type Method = (...args: unknown[]) => unknown;

/**
 * As `classInitializer`. The methods that an enum inherits are a first use too (JLS 8.9.3).
 * @param last The field of the last constant. Until that is assigned, the enum has no list of its constants.
 */
export function enumInitializer<C extends Prototyped>(
  type: C,
  last: string | null,
  initialize: () => void,
  variables?: readonly string[],
): (created?: object) => C {
  const initialized = classInitializer(type, initialize, variables);
  const [values, valueOf] = [Reflect.get(type, "values") as Method, Reflect.get(type, "valueOf") as Method];
  define(type, "values", () => {
    const constants = values.call(initialized());
    if (last !== null) nonNull(Reflect.get(type, last));
    return constants;
  });
  define(type, "valueOf", (...args: unknown[]) => valueOf.apply(initialized(), args));
  return initialized;
}
