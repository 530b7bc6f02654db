export { SecretKeySpec } from "./SecretKeySpec";
