import { TestEnvironment } from "jest-environment-node";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

const WORKING_FOLDER = fileURLToPath(new URL("../project-files", import.meta.url));

export default class JUnitEnvironment extends TestEnvironment {
  /** Tests open files by their paths in the Java project. */
  async setup() {
    await super.setup();
    this.previousFolder = process.cwd();
    if (existsSync(WORKING_FOLDER)) process.chdir(WORKING_FOLDER);
  }

  async teardown() {
    process.chdir(this.previousFolder);
    await super.teardown();
  }

  /** A test whose assumption failed is skipped, which a running test cannot tell Jest by itself. */
  handleTestEvent({ name, test }) {
    if (name === "test_start") this.global.assumptionFailed = false;
    if (name === "test_done" && this.global.assumptionFailed) test.status = "skip";
  }
}
