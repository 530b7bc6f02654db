export { PhantomReference, ReferenceQueue, SoftReference, WeakReference } from "./references";
