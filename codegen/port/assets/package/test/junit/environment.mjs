import { setFlagsFromString } from "node:v8";
import { TestEnvironment } from "jest-environment-node";

const STACK_KIB = 3900;

// Node's own stack holds fewer calls than the JVM's. One past the system's limit would crash in place of throwing.
const limit = process.report.getReport().userLimits?.stack_size_bytes?.soft;
if (limit) setFlagsFromString(`--stack-size=${Math.min(STACK_KIB, Math.floor(limit / 2048) || STACK_KIB)}`);

/** The tests have run by the time that Jest calls them: see run.ts. This keeps `-t` and their times right. */
export default class JUnitEnvironment extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    const { testNamePattern } = config.globalConfig;
    if (testNamePattern) this.global.testNamePattern = new RegExp(testNamePattern, "i");
    this.previousFolder = process.cwd();
  }

  /** Tests run in their project's folder. */
  async teardown() {
    process.chdir(this.previousFolder);
    await super.teardown();
  }

  handleTestEvent({ name, test }) {
    if (name === "test_start") this.global.testDuration = undefined;
    if (name === "test_done") test.duration = this.global.testDuration ?? test.duration;
  }
}
