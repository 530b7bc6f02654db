import { hasMethod, OpenInterface, type OpenInterfaceValue } from "../../conversion/openInterfaces";

/** A resource that try-with-resources releases. */
export interface AutoCloseable {
  close(): void;
}

class Statics extends OpenInterface {
  protected static override readonly "~name": string = "java.lang.AutoCloseable";

  protected static override "~resembles"(value: object | string): boolean {
    return hasMethod(value, "close");
  }
}

export const AutoCloseable = Statics as unknown as OpenInterfaceValue<AutoCloseable>;
