// Which classes provide which services, by `META-INF/services` and by `module-info.java`.
import type { ClassSymbol, JavaProgram } from "../types/index";
import type { ClassPathEntry } from "./folders";

const SERVICES = "META-INF/services";

export interface Provision {
  readonly service: string;
  /** Looked up only if it is wanted, since that may load a file. */
  provider(): ClassSymbol | undefined;
  /** Whether a static `provider` method may stand for the constructor. */
  readonly isOfModule: boolean;
}

export function provisionsIn(entry: ClassPathEntry, program: JavaProgram): Provision[] {
  const listed = entry.list(SERVICES).flatMap((service) =>
    (entry.readText(`${SERVICES}/${service}`).replace(/#.*/g, "").match(/\S+/g) ?? []).map((name) => ({
      service,
      provider: () => program.findClass(name),
      isOfModule: false,
    })),
  );
  const isModule = entry.list(".").includes("module-info.java");
  return [...listed, ...(isModule ? declaredIn(entry.readText("module-info.java"), program) : [])];
}

/** JLS 7.7.4: `provides Service with Provider, …;` */
function declaredIn(source: string, program: JavaProgram): Provision[] {
  const text = source.replace(/"(?:\\.|[^"\\])*"|\/\/.*|\/\*[^]*?\*\//g, " ").replace(/\s*\.\s*/g, ".");
  const imports = [...text.matchAll(/\bimport\s+(?:static\s+)?([^\s;]+)\s*;/g)].map(([, name]) => name);
  const resolve = (name: string): ClassSymbol | undefined => {
    const [first] = name.split(".");
    const imported = imports.filter((one) => one.endsWith(`.${first}`) || one.endsWith(".*"));
    const spellings = [name, ...imported.map((one) => one.replace(/[^.]+$/, () => name))];
    return spellings.map((one) => classOf(one, program)).find(Boolean);
  };
  return [...text.matchAll(/(?<=[{;]\s*)provides\s+(\S+)\s+with\s+([^;]+);/g)].flatMap(([, name, providers]) => {
    const service = resolve(name)?.binaryName;
    const names = providers.match(/[^\s,]+/g)!;
    return service ? names.map((one) => ({ service, provider: () => resolve(one), isOfModule: true })) : [];
  });
}

/** A dot may stand before a member class as well as after a package. */
function classOf(name: string, program: JavaProgram): ClassSymbol | undefined {
  const asMember = name.replace(/\.(?=[^.]*$)/, () => "$");
  return program.findClass(name) ?? (asMember === name ? undefined : classOf(asMember, program));
}
