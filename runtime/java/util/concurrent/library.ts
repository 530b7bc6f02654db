export { ConcurrentHashMap } from "./ConcurrentHashMap";
export { ConcurrentMap } from "./ConcurrentMap";
export { ThreadLocalRandom } from "../random/ThreadLocalRandom";
export { ConcurrentLinkedDeque } from "./ConcurrentLinkedDeque";
export { ConcurrentLinkedQueue } from "./ConcurrentLinkedQueue";
export { CopyOnWriteArrayList } from "./CopyOnWriteArrayList";
export { CopyOnWriteArraySet } from "./CopyOnWriteArraySet";
