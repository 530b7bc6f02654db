// Which profiles of a POM are active.
import { resolve } from "node:path";
import { kindOf } from "../../../files/findFiles";
import type { CommandLine } from "./commandLine";
import { type Element, elementAt, elementsAt, textAt } from "./element";

/** The machine that the build is taken to run on, so that a port is the same on every machine. */
const JDK = 17;
const OS: Readonly<Record<string, string[]>> = { name: ["linux"], family: ["unix", "linux"], arch: ["amd64"] };

/** `folder` is that of the module being built, which is where a parent's profile looks for files too. */
export function activeProfiles(project: Element, folder: string, { properties, profiles }: CommandLine): Element[] {
  const isListed = (profile: Element, ...signs: string[]): boolean =>
    signs.some((sign) => profiles.includes(sign + textAt(profile, "id")));
  const candidates = elementsAt(project, "profiles/profile").filter((profile) => !isListed(profile, "!", "-"));
  const active = candidates.filter((profile) => {
    const conditions = elementsAt(profile, "activation/*").filter(({ name }) => name !== "activeByDefault");
    const holds = (condition: Element): boolean => conditionHolds(condition, folder, properties);
    return isListed(profile, "", "+", "?") || (conditions.length > 0 && conditions.every(holds));
  });
  return active.length > 0 ? active : candidates.filter((one) => textAt(one, "activation/activeByDefault") === "true");
}

function conditionHolds(condition: Element, folder: string, properties: CommandLine["properties"]): boolean {
  switch (condition.name) {
    case "jdk":
      return negatable(condition.text, matchesJdk);
    case "os":
      return condition.children.every(({ name, text }) =>
        negatable(text, (os) => OS[name]?.includes(os.toLowerCase())),
      );
    case "property": {
      const [name = "", value] = [textAt(condition, "name"), textAt(condition, "value")];
      if (value === undefined) return negatable(name, (key) => Boolean(properties.get(key)));
      return negatable(value, (wanted) => properties.get(name.replace(/^!/, "")) === wanted);
    }
    case "file": {
      const test = elementAt(condition, "exists") ?? elementAt(condition, "missing");
      const path = test?.text.replace(/\$\{([^}]*)\}/g, (whole, name: string) =>
        /^(project\.)?basedir$/.test(name) ? folder : (properties.get(name) ?? whole),
      );
      return path !== undefined && (kindOf(resolve(folder, path)) !== undefined) === (test!.name === "exists");
    }
    default:
      return false;
  }
}

function negatable(text: string, test: (text: string) => boolean | undefined): boolean {
  return text.startsWith("!") !== Boolean(test(text.replace(/^!/, "")));
}

/** A prefix such as `1.8`, or ranges such as `[11,17)`. The JDK is an update, so it comes after a plain `17`. */
function matchesJdk(text: string): boolean {
  if (!/^[[(]/.test(text)) return `${JDK}.0.`.startsWith(text);
  const isBelow = (bound: string): boolean => parseFloat(bound) <= JDK;
  return [...text.matchAll(/[[(]\s*([^,\s]*)\s*,\s*([^\])\s]*)/g)].some(
    ([, low, high]) => (low === "" || isBelow(low)) && (high === "" || !isBelow(high)),
  );
}
