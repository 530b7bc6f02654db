import { join } from "node:path";
import { Project, ts } from "ts-morph";
import { packageRoot, runtimeTypesPath } from "../files/packagePaths";

/** Checks lowered modules as `tsc --strict` would, in one program for all of them. */
export class TypeCheck {
  private readonly project: Project;

  /** A converter's output says nothing about null, so it is checked without the rules for null. */
  constructor(isConverterOutput: boolean) {
    const compilerOptions: ts.CompilerOptions = {
      strict: true,
      strictNullChecks: !isConverterOutput,
      strictPropertyInitialization: !isConverterOutput,
      target: ts.ScriptTarget.ES2022,
      lib: ["lib.es2023.d.ts", "lib.dom.d.ts"],
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      moduleDetection: ts.ModuleDetectionKind.Force,
      types: [],
    };
    this.project = new Project({
      compilerOptions,
      resolutionHost: (host) => ({
        resolveModuleNames: (specifiers, importer) =>
          specifiers.map((specifier) => {
            const from = (path: string): ts.ResolvedModuleFull | undefined =>
              ts.resolveModuleName(specifier, path, compilerOptions, host).resolvedModule;
            if (specifier === "javashim") return { resolvedFileName: runtimeTypesPath, extension: ts.Extension.Ts };
            return from(importer) ?? (specifier === "jree" ? from(join(packageRoot, "index.ts")) : undefined);
          }),
      }),
    });
  }

  add(path: string, code: string): void {
    this.project.createSourceFile(path, code, { overwrite: true });
  }

  errorsOf(path: string): ts.Diagnostic[] {
    const program = this.project.getProgram().compilerObject;
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  }
}
