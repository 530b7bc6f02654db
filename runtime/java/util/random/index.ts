export { RandomGenerator } from "./RandomGenerator";
