import { execute, javashim, tempProject } from "../../fixtures/support/cli";

function verify(body) {
  const cwd = tempProject({ "A.java": `\ufeffclass A { public static void main(String[] args) { ${body} } }` });
  return javashim(["verify", "A.java", "x"], { cwd });
}

test("verify accepts the same output, error and status", () => {
  const { stdout, status } = verify(
    'System.out.println("é" + args[0]); throw new IllegalStateException("a", new Error());',
  );
  expect(stdout).toBe("A.java does the same as on the JVM: 1 line of output, exit status 1.\n");
  expect(status).toBe(0);
});

test("verify shows a difference", () => {
  const { stdout, status } = verify('System.out.println(args[0] == "x"); System.exit(args[0] == "x" ? 3 : 4);');
  expect(stdout).toMatch(/^-false\n\+true\nThe exit status is 4 on the JVM, and 3 after conversion/m);
  expect(status).toBe(1);
});

test("verify accepts Java 17's extra digits, and says so", () => {
  const { stdout, status } = verify('System.out.println(2e23 + " " + (1L << 40) / 3f);');
  expect(stdout).toMatch(/does the same as on the JVM.*\nSome floats or doubles .* shortest digits/);
  expect(status).toBe(0);
});

test("--encoding latin1 wins over valid UTF-8, as with javac", () => {
  const body = 'for (char c : "é€".toCharArray()) System.out.println((int) c);';
  const cwd = tempProject({ "A.java": `class A { public static void main(String[] args) { ${body} } }` });
  const expected = execute("bash", ["-c", "javac -encoding latin1 -d out A.java && java -cp out A"], { cwd });
  expect(expected.status).toBe(0);
  expect(javashim(["run", "--encoding", "latin1", "A.java"], { cwd })).toEqual(expected);
});
