export { ThreadLocalRandom } from "../random/ThreadLocalRandom";
export { ConcurrentHashMap } from "./ConcurrentHashMap";
export { ConcurrentLinkedDeque } from "./ConcurrentLinkedDeque";
export { ConcurrentLinkedQueue } from "./ConcurrentLinkedQueue";
export { ConcurrentMap } from "./ConcurrentMap";
export { CopyOnWriteArrayList } from "./CopyOnWriteArrayList";
export { CopyOnWriteArraySet } from "./CopyOnWriteArraySet";
export { TimeUnit } from "./TimeUnit";
