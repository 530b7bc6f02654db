export { Condition, Lock, ReadWriteLock } from "./interfaces";
export { ReentrantLock } from "./ReentrantLock";
export { ReentrantReadWriteLock } from "./ReentrantReadWriteLock";
