import { join } from "node:path";
import { packageRoot } from "../files/packagePaths";

/** Our JUnit, in Java, and the files that every ported package has. */
export const ASSETS = join(packageRoot, "codegen/port/assets");
