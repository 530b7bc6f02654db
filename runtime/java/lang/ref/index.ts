export { PhantomReference, Reference, ReferenceQueue, SoftReference, WeakReference } from "./references";
