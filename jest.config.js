// `npm run test:jvm` and its kin select their suite by name; so does naming such a file to Jest.
const suites = ["long", "jvm", "e2e"];
const suite = suites.find((name) => process.argv.slice(2).some((arg) => arg.includes(`.${name}.test`)));

// Recordings are made in one time zone and locale. Workers, and the programs that tests start, inherit these.
Object.assign(process.env, { TZ: "UTC", LC_ALL: "C.UTF-8" });

const shared = {
  // Types are checked by `tsc` and by the type tests, so each file is only transpiled.
  transform: { "\\.ts$": "@sucrase/jest-plugin" },
  testRegex: suite ? `\\.${suite}\\.test\\.ts$` : `(?<!\\.(?:${suites.join("|")}))\\.test\\.ts$`,
};

module.exports = {
  testTimeout: 300_000,
  // Jest would keep a core for itself, though it only waits.
  maxWorkers: "100%",
  projects: [
    { ...shared, displayName: "runtime", testPathIgnorePatterns: ["<rootDir>/(?!runtime/|fixtures/vectors/)"] },
    {
      ...shared,
      displayName: "codegen",
      testPathIgnorePatterns: ["<rootDir>/(?!codegen/|fixtures/)", "<rootDir>/fixtures/vectors/"],
      // These tests run programs, and so the built package.
      globalSetup: `<rootDir>/fixtures/${suite === "e2e" ? "e2e/install" : "support/globalSetup"}.mjs`,
    },
  ],
};
