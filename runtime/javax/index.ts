export * as crypto from "./crypto/package";
