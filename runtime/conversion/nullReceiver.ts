import { nullPointer } from "../boxing";

/**
 * JLS 15.12.4: a call on null throws only after its arguments are evaluated, where JavaScript throws before. Every
 * method of this stand-in throws: `(list ?? nullReceiver).add(next())`.
 */
export const nullReceiver = /* @__PURE__ */ new Proxy({}, { get: () => nullPointer }) as never;
