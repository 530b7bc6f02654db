import { Exception, RuntimeException } from "../lang/Throwable";

/** The base of the checked exceptions of java.security. */
export class GeneralSecurityException extends Exception {
  protected static override readonly "~name": string = "java.security.GeneralSecurityException";
}

/** An algorithm is not available. */
export class NoSuchAlgorithmException extends GeneralSecurityException {
  protected static override readonly "~name": string = "java.security.NoSuchAlgorithmException";
}

/** A digest could not be stored. */
export class DigestException extends GeneralSecurityException {
  protected static override readonly "~name": string = "java.security.DigestException";
}

/** A provider is not installed. */
export class NoSuchProviderException extends GeneralSecurityException {
  protected static override readonly "~name": string = "java.security.NoSuchProviderException";
}

/** The base of the exceptions about keys. */
export class KeyException extends GeneralSecurityException {
  protected static override readonly "~name": string = "java.security.KeyException";
}

/** A key does not suit an algorithm. */
export class InvalidKeyException extends KeyException {
  protected static override readonly "~name": string = "java.security.InvalidKeyException";
}

/** Parameters do not suit an algorithm. */
export class InvalidAlgorithmParameterException extends GeneralSecurityException {
  protected static override readonly "~name": string = "java.security.InvalidAlgorithmParameterException";
}

/** A provider has failed. */
export class ProviderException extends RuntimeException {
  protected static override readonly "~name": string = "java.security.ProviderException";
}
