import type { OrObject } from "../../conversion/asFunction";
import { type FunctionalInterface, FunctionType } from "../../conversion/functionalInterface";
import { hasMethod, type OpenInterfaceValue } from "../../conversion/openInterfaces";

/** An object with an action. */
export interface Runnable {
  run(): void;
}

/** What a parameter of Java's type `Runnable` takes. */
export type RunnableLike = OrObject<() => void, "run">;

class Statics extends FunctionType {
  protected static override readonly "~name": string = "java.lang.Runnable";

  protected static override "~resembles"(value: object | string): boolean {
    return hasMethod(value, "run");
  }
}

export const Runnable = Statics as unknown as OpenInterfaceValue<Runnable> & Pick<FunctionalInterface, "tag">;
