export { BigDecimal } from "./BigDecimal";
export { BigInteger } from "./BigInteger";
export { MathContext } from "./MathContext";
export { RoundingMode } from "./RoundingMode";
