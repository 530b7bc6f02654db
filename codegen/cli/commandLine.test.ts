import { parseCommandLine } from "./commandLine";

const parse = (line: string) => parseCommandLine(line.split(" "), "1");

test.each([
  ["lover a.ts", "unknown command 'lover'"],
  ["lower a.ts --outdir x", "unknown option '--outdir'\nremedy: Did you mean --out-dir? See javashim lower --help."],
  ["lower a.ts --out-dir", "'-o, --out-dir <folder>' argument missing"],
  ["lower a.ts --out-dir --check", "The value is missing"],
  ["lower a.ts --out-dir=", "The value is missing"],
  ["lower a.ts --write=no", "unknown option '--write=no'"],
  ["lower a.ts --profile sun", "Allowed choices are classpath, openjdk"],
  ["lower a.ts --write -o out", "'--write' cannot be used with option '-o, --out-dir"],
  ["lower a.ts --write --check", "cannot be used with"],
  ["lower a.ts --write --watch", "cannot be used with"],
  ["lower a.ts --write --source-map", "cannot be used with"],
  ["convert .", "required option '-o, --out-dir <folder>'"],
  ["convert a b -o out", "too many arguments"],
  ["convert . -o out --api plain", "leave the option out"],
  ["run", "missing required argument 'file'"],
])("javashim %s is wrong usage", (line, message) => {
  expect(() => parse(line)).toThrow(
    expect.objectContaining({ exitStatus: 2, message: expect.stringContaining(message) }),
  );
});

test("what follows the program belongs to it", () => {
  expect(parse("run --profile=openjdk a.ts --help -v x")).toEqual({
    command: "run",
    operands: ["a.ts", "--help", "-v", "x"],
    options: { profile: "openjdk" },
  });
});

test("options may be repeated, negated, or follow the inputs", () => {
  const { options } = parse("port --replace a . --replace b -o out --no-partial --no-bounds-checks --api natural");
  expect(options).toMatchObject({ replace: ["a", "b"], outDir: "out", partial: false, boundsChecks: false });
});
