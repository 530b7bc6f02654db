export * as Base64 from "./Base64";
export { BitSet } from "./BitSet";
export { HexFormat } from "./HexFormat";
export { Random } from "./Random";
export { UUID } from "./UUID";
