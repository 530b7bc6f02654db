import { WriteStream } from "node:tty";
import { colorsOf } from "./terminal";

const red = (isTTY: boolean, env: object) =>
  colorsOf({ isTTY, hasColors: () => WriteStream.prototype.hasColors(env) } as WriteStream).red("x");

test("colour is for terminals, and not under NO_COLOR", () => {
  expect(red(true, { TERM: "xterm" })).toBe("\x1b[31mx\x1b[39m");
  expect([red(false, { TERM: "xterm" }), red(true, { TERM: "xterm", NO_COLOR: "1" })]).toEqual(["x", "x"]);
});
