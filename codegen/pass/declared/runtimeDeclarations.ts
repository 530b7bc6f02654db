import { runtimeTypesPath } from "../../files/packagePaths";
import type { Declarations } from "./declarations";
import { readDeclarations } from "./readDeclarations";
import { stored } from "./stored";

/** What the runtime declares. */
export const runtimeDeclarations: () => Declarations = stored("library", () => readDeclarations(runtimeTypesPath));
