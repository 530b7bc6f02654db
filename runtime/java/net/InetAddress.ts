import { JavaObject } from "../lang/Object";

/** There is no network, and so no address. Libraries name the class all the same, in their tables of known types. */
export abstract class InetAddress extends JavaObject {
  protected static override readonly "~name": string = "java.net.InetAddress";
  protected static readonly "~serializable": boolean = true;
}
