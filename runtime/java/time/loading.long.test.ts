import { readdirSync } from "node:fs";

// The classes import each other, and a bundler may begin with any of them.
test("each module can be the first to load", () => {
  const modules = ["", "chrono/", "temporal/", "zone/"].flatMap((folder) =>
    readdirSync(`${__dirname}/${folder}`)
      .filter((name) => /^\w+\.ts$/.test(name))
      .map((name) => `./${folder}${name}`),
  );
  expect(modules.length).toBeGreaterThan(50);
  for (const path of modules) jest.isolateModules(() => void jest.requireActual(path));
});
