// Apart from `System`, so that the runtime's classes can print without importing all that it leads to.
import { BasePrintStream } from "../io/BasePrintStream";
import type { InputStream } from "../io/InputStream";
import type { PrintStream } from "../io/PrintStream";
import { StandardInput } from "../io/StandardInput";
import { StandardStream } from "../io/StandardStream";
import { printTracesTo } from "./Throwable";

/** Standard output, in UTF-8. In a browser, each finished line goes to `console.log`. */
export let out: PrintStream = /* @__PURE__ */ new BasePrintStream(/* @__PURE__ */ new StandardStream("stdout"));

/** Standard error, in UTF-8. In a browser, each finished line goes to `console.error`. */
export let err: PrintStream = /* @__PURE__ */ printTracesTo(
  /* @__PURE__ */ new BasePrintStream(/* @__PURE__ */ new StandardStream("stderr")),
);

/** Standard input. In a browser it is empty. */
let stdin: InputStream = /* @__PURE__ */ new StandardInput();
export { stdin as in };

/** Replaces `in`. */
export function setIn(stream: InputStream | null): void {
  stdin = stream!;
}

/** Replaces `out`. */
export function setOut(stream: PrintStream | null): void {
  out = stream!;
}

/** Replaces `err`. */
export function setErr(stream: PrintStream | null): void {
  err = printTracesTo(stream!);
}
