import { BOX_NAMES, BOXES, primitiveOf, PRIMITIVES, type Primitive } from "../types/javaType";
import type { Lowering } from "./lowering";
import { settle } from "./primitiveConversion";
import { amend, call, primary, type Value } from "./value";

/** JLS 5.1.7: a primitive becomes the box of its own type. */
export function box(lowering: Lowering, value: Value): Value {
  const name = primitiveOf(value.type)!;
  const content = settle(lowering, value);
  lowering.count("boxing");
  return amend(call(`${lowering.names.runtime(BOX_NAMES[name])}.valueOf`, [content], BOXES[name]), { content });
}

/** JLS 5.1.8: a box gives up its primitive, and null throws. Any other value is left as it is. */
export function unbox(lowering: Lowering, value: Value): Value {
  if (value.type.kind !== "box") return value;
  if (value.content) return value.content;
  lowering.count("unboxing");
  return call(lowering.names.runtime("unbox"), [value], PRIMITIVES[value.type.name]);
}

/** JLS 5.1.6: a reference is checked to be the box of `name`. `boxHost` also takes JavaScript's numbers. */
export function castToBox(
  lowering: Lowering,
  value: Value,
  name: Primitive,
  helper: "cast" | "boxHost" = "cast",
): Value {
  const boxClass = primary(lowering.names.runtime(BOX_NAMES[name]), BOXES[name]);
  return call(lowering.names.runtime(helper), [value, boxClass], BOXES[name]);
}
