export * as io from "./io/index";
export * as lang from "./lang/index";
export * as math from "./math/index";
export * as nio from "./nio/index";
export * as util from "./util/index";
