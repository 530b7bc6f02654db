export { URLDecoder, URLEncoder } from "./formEncoding";
