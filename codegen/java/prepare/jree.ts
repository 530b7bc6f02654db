import type { Call } from "../model/calls";
import { jreeClass } from "../model/jreeCatalog";
import { providerOf } from "../model/library";
import type { JavaNode } from "../syntax/node";
import type { Writer } from "./writer";

/** jree's methods give its own string objects, where everything else has native strings. */
export function adaptJreeCall(node: JavaNode, { receiver }: Call, java: string, writer: Writer): string {
  if (receiver?.kind !== "library" || providerOf(receiver.name) !== "jree") return java;
  const name = node.get("name").text;
  if (name !== "toString" && !jreeClass(receiver.name)!.givesJavaString(name)) return java;
  return `${writer.text(writer.imports.runtime("nativeString"), node)}(${java})`;
}
