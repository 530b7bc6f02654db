// JUnit 5's configuration parameters, from junit-platform.properties and the system properties.
import { java } from "../../../runtime";
import type { TestSuite } from "../testSuite";
import { Unsupported } from "./understood";

const FILE = "junit-platform.properties";

/** Those that we follow, or that change no outcome. */
const KNOWN =
  /^(testinstance\.lifecycle|test(method|class)\.order|displayname\.generator|params\.displayname|tempdir\.cleanup\.mode)\.default$|^execution\.(parallel\.|order\.random\.|timeout\.(test(able)?\.method\.)?default$)/;

const MILLISECONDS: Readonly<Record<string, number>> = {
  ns: 1e-6,
  μs: 1e-3,
  ms: 1,
  s: 1e3,
  m: 6e4,
  h: 3.6e6,
  d: 8.64e7,
};

export class Configuration {
  readonly ofFile: Readonly<Record<string, string>>;
  private readonly all: Readonly<Record<string, string | undefined>>;

  constructor(private readonly suite: TestSuite) {
    const { resources, systemProperties } = suite;
    const file = new java.util.Properties();
    if (resources.paths.includes(FILE))
      file.load(new java.io.ByteArrayInputStream(Int8Array.from(resources.read(FILE))));
    this.ofFile = Object.fromEntries(
      [...file.stringPropertyNames()].sort().map((key) => [key, file.getProperty(key)!]),
    );
    this.all = { ...this.ofFile, ...systemProperties };
  }

  /** By its key after `junit.jupiter.`. */
  get(key: string): string | undefined {
    return this.all[`junit.jupiter.${key}`]?.trim();
  }

  /** In milliseconds: how long a test may take if it has no `@Timeout`. */
  get timeout(): number | undefined {
    const text = ["test.method.", "testable.method.", ""]
      .map((kind) => this.get(`execution.timeout.${kind}default`))
      .find(Boolean);
    const [, amount, unit = "s"] = /^([1-9]\d*) ?(ns|μs|ms|s|m|h|d)?$/i.exec(text ?? "") ?? [];
    return amount ? Number(amount) * MILLISECONDS[unit.toLowerCase()] : undefined;
  }

  /** Refuses what would act on all tests without their naming it. */
  check(): void {
    for (const key of Object.keys(this.all)) {
      const [, own] = key.split(/^junit\.jupiter\./);
      if (own && !KNOWN.test(own) && this.get(own) !== "false")
        throw new Unsupported(`the configuration parameter ${key} is not supported`);
    }
    const service = this.suite.resources.paths.find((path) => path.startsWith("META-INF/services/org.junit.platform."));
    if (service) throw new Unsupported(`${service} is not supported`);
  }
}
