export * from "./exceptions";
export { URLDecoder, URLEncoder } from "./formEncoding";
export { URI } from "./URI";
export { URL } from "./URL";
export { URLConnection } from "./URLConnection";
