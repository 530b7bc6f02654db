import { rewrittenCode } from "./processors";
import { JavaProgram } from "./types/index";

function refusalsOf(...texts) {
  const program = new JavaProgram(texts.map((text, index) => ({ path: `${index}.java`, text })));
  for (const unit of program.units) program.attribute(unit);
  return rewrittenCode(program.units).map(({ message }) => message);
}

test.each([
  ["import lombok.EqualsAndHashCode; @EqualsAndHashCode class A {}", "@EqualsAndHashCode"],
  ["import lombok.*; import x.*; class A { @Getter int a; }", "@Getter"],
  ["@lombok.experimental.UtilityClass class A {}", "@UtilityClass"],
  ["import lombok.Builder; class A { @Builder.Default int a; }", "@Default"],
  ["import lombok.extern.slf4j.*; @Slf4j class A {}", "@Slf4j"],
  ["import lombok.Cleanup; class A { void f() { @Cleanup java.io.Reader r = null; } }", "@Cleanup"],
  ["import lombok.val; class A { void f() { val x = 1; } }", "val"],
  ["import lombok.NonNull; class A { void f(@NonNull String s) {} }", "@NonNull"],
  ["import lombok.NonNull; record A(@NonNull String s) {}", "@NonNull"],
])("%s is refused", (text, name) => {
  expect(refusalsOf(text)).toEqual([`Lombok would change this code for \`${name}\`, and is not run`]);
});

test("what delombok leaves behind is accepted, and so are namesakes", () => {
  const check = "if (s == null) { throw new NullPointerException(); }";
  expect(
    refusalsOf(
      `import lombok.*; import jakarta.persistence.*;
      @Entity class A { @NonNull String a; @lombok.Generated @NonNull String f(@NonNull String s) { ${check} return s; } }`,
      `import lombok.NonNull; record B(@NonNull String s) { B { ${check} } interface I { void f(@NonNull String s); } }`,
      "import lombok.*; import spring.Value; class C { @Value int a; @Data int b; @interface Data {} }",
    ),
  ).toEqual([]);
});

test("other tools that change code are refused, and a processor in the sources that does", () => {
  expect(
    refusalsOf(
      "import com.jcabi.aspects.*; class A { @RetryOnFailure void f() {} }",
      `package p; import com.sun.tools.javac.tree.TreeMaker;
      @SupportedAnnotationTypes("p.Timed") class Timer { TreeMaker maker; } @interface Timed {}`,
      "package p; class B { @Timed void f() {} }",
    ),
  ).toEqual(
    [/^AspectJ .* `@RetryOnFailure`/, /^The annotation processor Timer .* `@Timed`/].map(expect.stringMatching),
  );
});
