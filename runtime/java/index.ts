export * as io from "./io/index";
export * as lang from "./lang/package";
export * as math from "./math/index";
export * as net from "./net/index";
export * as nio from "./nio/package";
export * as util from "./util/package";
export * as security from "./security/index";
