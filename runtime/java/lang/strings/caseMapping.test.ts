import { UnsupportedOperationException } from "../exceptions";
import { lowerCase } from "./caseMapping";

test("a sigma is refused only next to a character whose effect on the JVM is not known", () => {
  expect(() => lowerCase("ΑΣ\u{10400}")).toThrow(UnsupportedOperationException);
  expect(() => lowerCase("ΑªΣ")).toThrow(/U\+00AA/);
  expect(() => lowerCase("ΑΣ \u{10400}ª ΑΣ😀 ΑΣ東 ªΑΣ")).not.toThrow();
});
