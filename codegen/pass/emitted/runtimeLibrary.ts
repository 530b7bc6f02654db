import { runtimeDeclarations } from "../declared/runtimeDeclarations";

/** Whether the runtime has the class or interface of this qualified name. */
export function runtimeHas(qualifiedName: string): boolean {
  return Object.hasOwn(runtimeDeclarations().classes, qualifiedName);
}
