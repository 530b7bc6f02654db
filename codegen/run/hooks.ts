// Node's module hooks, which work alike on its own thread and on the hooks' thread of older versions.
import { createRequire, type LoadHook, type ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { isTypeScript } from "../files/findFiles";
import { UserError } from "../files/userError";
import type { ModuleTable } from "./moduleTable";

export function resolveHook(table: ModuleTable): ResolveHook {
  return (specifier, context, next) => {
    const isRequired = [...context.conditions].includes("require");
    const url = table.locate(specifier, context.parentURL, isRequired);
    const resolved = url === undefined ? next(specifier, context) : { url, shortCircuit: true };
    if (isRequired || !isTypeScript(context.parentURL ?? "")) return resolved;
    return resolved instanceof Promise ? resolved.then(markJson) : markJson(resolved);
  };
}

// TypeScript imports JSON without attributes. Node wants them, by another name before 20.10, and warns of its own support.
const JSON_FORMAT = "javashim-json";

function markJson<Resolved extends { url: string }>(resolved: Resolved): Resolved {
  return /^file:.*\.json$/.test(resolved.url) ? { ...resolved, format: JSON_FORMAT } : resolved;
}

/** As TypeScript types it: the value is the default export, and each of its properties is an export too. */
function jsonModule(url: string): string {
  const value: unknown = createRequire(url)(fileURLToPath(url));
  // Half a surrogate pair is no valid name for an export.
  const names = Object.getOwnPropertyNames(Object(value)).filter((name) => !/^default$|\p{Surrogate}/u.test(name));
  const exports = names
    .map((name) => JSON.stringify(name))
    .map((name, index) => `const _${index} = value[${name}]; export { _${index} as ${name} };`);
  return `import { createRequire } from "node:module";
const value = createRequire(import.meta.url)(${JSON.stringify(fileURLToPath(url))});
export default value;
${exports.join("\n")}`;
}

/** `epilogueOf` gives code to run after an ES module. */
export function loadHook(table: ModuleTable, epilogueOf: (url: string) => string = () => ""): LoadHook {
  return (url, context, next) => {
    if ((context.format as string) === JSON_FORMAT) {
      return { format: "module", source: jsonModule(url), shortCircuit: true };
    }
    const module = table.load(url);
    if (!module) {
      const loaded = next(url, context);
      return loaded instanceof Promise ? loaded.then((one) => unlessTyped(one, url)) : unlessTyped(loaded, url);
    }
    const { format, source } = module;
    const at = source.lastIndexOf("//# sourceMappingURL=");
    const epilogue = format === "module" ? epilogueOf(url) : "";
    return { format, source: source.slice(0, at) + epilogue + source.slice(at), shortCircuit: true };
  };
}

/** Node would strip the types of a module that another hook has made. */
function unlessTyped<Loaded extends { format?: string | null }>(loaded: Loaded, url: string): Loaded {
  if (!loaded.format?.endsWith("typescript")) return loaded;
  throw new UserError(`${url} is TypeScript but no TypeScript file, and cannot be lowered`, "Write it to a .ts file.");
}
