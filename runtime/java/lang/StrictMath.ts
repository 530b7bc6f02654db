import { acos, asin, atan, atan2 } from "../../numbers/strict/arcs";
import { cosh, exp, expm1, sinh, tanh } from "../../numbers/strict/exponentials";
import { log, log10, log1p } from "../../numbers/strict/logarithms";
import { cbrt, hypot, pow } from "../../numbers/strict/powers";
import { cos, sin, tan } from "../../numbers/strict/trigonometry";
import { JavaMath } from "./Math";

/** `Math`, with the JVM's bits on every engine where `Math` leaves the last place open. */
export const StrictMath: Omit<typeof JavaMath, "prototype"> = /* @__PURE__ */ Object.setPrototypeOf(
  { acos, asin, atan, atan2, cbrt, cos, cosh, exp, expm1, hypot, log, log10, log1p, pow, sin, sinh, tan, tanh },
  JavaMath,
);
