// The build runs this, so that the package carries the runtime's declarations ready to use.
import { runtimeDeclarations } from "./runtimeDeclarations";

runtimeDeclarations();
