import fc from "fast-check";
import { CharSequence, String, StringBuilder } from "../../index";

type Edit = (builder: StringBuilder, model: string, at: number, text: string) => string;

/** Each applies one edit to the builder, and returns the model after the same edit. */
const edits: Edit[] = [
  (builder, model, _, text) => (builder.append(text), model + text),
  (builder, model, at, text) => (builder.insert(at, text), model.slice(0, at) + text + model.slice(at)),
  (builder, model, at, text) => (builder.replace(at, at + 3, text), model.slice(0, at) + text + model.slice(at + 3)),
  (builder, model, at) => (builder.setLength(at * 2), model.padEnd(at * 2, "\0").slice(0, at * 2)),
  (builder, model, at) => (builder.append("?").setCharAt(at, 33), `${model.slice(0, at)}!${`${model}?`.slice(at + 1)}`),
  (builder, model, at) => (expect(builder.substring(at)).toBe(model.slice(at)), model),
  (builder, model) => (expect(builder.toString()).toBe(model), model),
];

test("any mix of appends, edits and reads gives what it gives on a string", () => {
  const steps = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(), fc.string()), { maxLength: 30, size: "max" });
  const property = fc.property(steps, (script) => {
    const builder = new StringBuilder();
    const result = script.reduce((model, [edit, at, text]) => edit(builder, model, at % (model.length + 1), text), "");
    expect([builder.toString(), builder.length()]).toEqual([result, result.length]);
  });
  fc.assert(property, { seed: 17, numRuns: 300 });
});

test("instanceof knows native strings", () => {
  const values: unknown[] = ["text", new StringBuilder(), {}, null];
  expect(values.map((value) => (value as object) instanceof String)).toEqual([true, false, false, false]);
  expect(values.map((value) => (value as object) instanceof CharSequence)).toEqual([true, true, false, false]);
});

test("new String outside lowered code names its remedy", () => {
  expect(() => new String("text")).toThrow("Strings.create");
});
