export * from "./exceptions";
export { URLDecoder, URLEncoder } from "./formEncoding";
export { InetAddress } from "./InetAddress";
export { URI } from "./URI";
export { URL } from "./URL";
export { URLConnection } from "./URLConnection";
