import { TestEnvironment } from "jest-environment-node";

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
