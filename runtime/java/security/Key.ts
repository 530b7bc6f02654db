import { JavaInterface } from "../../conversion/interfaces";

/** A cryptographic key. */
export abstract class Key extends JavaInterface {
  protected static override readonly "~name": string = "java.security.Key";
  protected static readonly "~serializable": boolean = true;

  abstract getAlgorithm(): string | null;
  abstract getFormat(): string | null;
  abstract getEncoded(): Int8Array | null;
}
