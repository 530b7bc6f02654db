import { existsSync } from "node:fs";

// Node's own stack holds fewer calls than the JVM's. Jest's workers get a larger one, within the system's limit.
const limit = process.report.getReport().userLimits?.stack_size_bytes?.soft;
if (limit) process.execArgv.push(`--stack-size=${Math.min(3900, Math.floor(limit / 2048) || 3900)}`);

export default {
  roots: ["src", "test", "packages"].filter((folder) => existsSync(new URL(folder, import.meta.url))),
  testMatch: ["<rootDir>/test/**/*.test.ts", "<rootDir>/packages/*/test/**/*.test.ts"],
  modulePathIgnorePatterns: ["<rootDir>/test/project-files/"],
  testEnvironment: "<rootDir>/test/junit/environment.mjs",
  // Workspaces import each other's sources, so that the tests need no build.
  testEnvironmentOptions: { customExportConditions: ["javashim-source", "node"] },
  // `npm run typecheck` checks the types, so each file is only transpiled.
  transform: {
    "\\.ts$|resources-data\\.js$": [
      "ts-jest",
      { tsconfig: { module: "CommonJS", isolatedModules: true, allowJs: true } },
    ],
  },
  // With this set, even a single file runs in a worker.
  workerIdleMemoryLimit: "2GB",
  // Looking a global up in Jest's sandbox is many times slower than in a program.
  sandboxInjectedGlobals: [
    ...["Array", "BigInt", "Math", "Number", "Object", "String", "Symbol", "Int8Array", "Int16Array", "Uint16Array"],
    ...["Int32Array", "BigInt64Array", "Float32Array", "Float64Array"],
  ],
};
