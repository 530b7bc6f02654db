import { Key } from "../../java/security/Key";

/** A key that both sides share. */
export abstract class SecretKey extends Key {
  protected static override readonly "~name": string = "javax.crypto.SecretKey";

  isDestroyed(): boolean {
    return false;
  }
}
