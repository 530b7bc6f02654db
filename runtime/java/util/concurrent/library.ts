export { ConcurrentHashMap } from "./ConcurrentHashMap";
export { ConcurrentMap } from "./ConcurrentMap";
export { ThreadLocalRandom } from "../random/ThreadLocalRandom";
