import { type FunctionalInterface, FunctionType } from "../../conversion/functionalInterface";
import { hasMethod, type OpenInterfaceValue } from "../../conversion/openInterfaces";

/** An object with an action. Where the runtime or converted code takes a `Runnable`, it takes a `() => void`. */
export interface Runnable {
  run(): void;
}

class Statics extends FunctionType {
  protected static override readonly "~name": string = "java.lang.Runnable";

  protected static override "~resembles"(value: object | string): boolean {
    return hasMethod(value, "run");
  }
}

export const Runnable = Statics as unknown as OpenInterfaceValue<Runnable> & Pick<FunctionalInterface, "tag">;
