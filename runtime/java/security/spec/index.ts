import { JavaInterface } from "../../../conversion/interfaces";

/** The material of a key, in a form that a program can read. */
export abstract class KeySpec extends JavaInterface {
  protected static override readonly "~name": string = "java.security.spec.KeySpec";
}

/** The parameters of an algorithm. */
export abstract class AlgorithmParameterSpec extends JavaInterface {
  protected static override readonly "~name": string = "java.security.spec.AlgorithmParameterSpec";
}
