import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";
import { importsPointDown } from "./fixtures/support/importsPointDown.mjs";

export default tseslint.config(
  { ignores: ["dist/", "coverage/"] },
  // Input that the pass accepts and the linter cannot parse: `for (const x: long of a)`, and a converter's fault.
  { ignores: ["fixtures/golden/{unboxing/indexes-and-loop-variables,converter/varint}/emitted.ts"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ["**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  {
    files: ["**/*.{js,cjs}"],
    languageOptions: { sourceType: "commonjs" },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] } },
  {
    files: ["runtime/**/*.ts", "codegen/**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["{runtime,codegen}/**/*.{ts,mjs}"],
    ignores: ["**/*.test.ts"],
    plugins: { javashim: { rules: { "imports-point-down": importsPointDown } } },
    rules: { "javashim/imports-point-down": "error" },
  },
  {
    files: ["runtime/**/*.test.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: [{ regex: "(^|/)codegen(/|$)" }] }] },
  },
  {
    files: ["codegen/java/**/*.ts"],
    ignores: ["**/*.test.ts", "codegen/java/library/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            { regex: "^(node:)?fs(/|$)", message: "Read through codegen/files, or the cache of `run` goes stale." },
          ],
        },
      ],
    },
  },
  {
    files: ["runtime/**/*.ts"],
    ignores: ["**/*.test.ts"],
    rules: {
      // A class takes on a Java interface's default methods, and a member type, by merging declarations.
      "@typescript-eslint/no-unsafe-declaration-merging": "off",
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "with-single-extends" }],
      "@typescript-eslint/no-namespace": ["error", { allowDeclarations: true }],
      "no-restricted-syntax": [
        "error",
        {
          selector: String.raw`Literal[regex.pattern=/\\[pP]\{/]`,
          message:
            "V8 builds a literal's Unicode properties when the module loads. Use `new RegExp` where it is needed.",
        },
      ],
    },
  },
  {
    // These mirror a Java program, or are what a tool wrote, so their text is fixed: they use `let` throughout,
    // shadow `Object` and `Number`, and have dead stores and constant conditions on purpose.
    files: ["fixtures/**/{,*.}{emitted,lowered}.ts", "fixtures/java/*/**/*.ts"],
    linterOptions: { reportUnusedDisableDirectives: "off" },
    rules: Object.fromEntries(
      [
        "no-case-declarations",
        "no-compare-neg-zero",
        "no-constant-binary-expression",
        "no-constant-condition",
        "no-duplicate-case",
        "no-empty",
        "no-ex-assign",
        "no-fallthrough",
        "no-loss-of-precision",
        "no-self-assign",
        "no-unassigned-vars",
        "no-unused-labels",
        "no-useless-assignment",
        "no-useless-escape",
        "prefer-const",
        "preserve-caught-error",
        "@typescript-eslint/no-namespace",
        "@typescript-eslint/no-unused-expressions",
        "@typescript-eslint/no-unused-vars",
        "@typescript-eslint/no-wrapper-object-types",
      ].map((rule) => [rule, "off"]),
    ),
  },
);
