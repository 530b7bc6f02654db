// Types are checked by `tsc` and by the type tests, so each test file is only transpiled.
const transform = {
  "\\.ts$": [
    "ts-jest",
    { tsconfig: { target: "ES2022", module: "CommonJS", isolatedModules: true, esModuleInterop: true } },
  ],
};

module.exports = {
  transform,
  testMatch: ["<rootDir>/{runtime,codegen,fixtures}/**/*.test.ts"],
  testTimeout: 120_000,
};
