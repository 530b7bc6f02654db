export { Mac, ShortBufferException } from "./Mac";
export { SecretKey } from "./SecretKey";
