// How a POM takes in its parent, its profiles and its managed plugins, as Maven's POM reference describes it.
import { changeAt, type Element, elementsAt, textAt, withChildren } from "./element";

const NOT_INHERITED = ["artifactId", "name", "packaging", "modules", "profiles", "prerequisites", "parent"];

/** Lists whose items are merged if they have the same key. */
const KEYS: Readonly<Record<string, (item: Element) => string>> = {
  plugins: (plugin) => `${textAt(plugin, "groupId") ?? "org.apache.maven.plugins"}:${textAt(plugin, "artifactId")}`,
  executions: (execution) => textAt(execution, "id") ?? "default",
  dependencies: (dependency) =>
    ["groupId", "artifactId", "classifier"].map((part) => textAt(dependency, part)).join(":") +
    (textAt(dependency, "type") ?? "jar"),
  goals: ({ text }) => text,
  filters: ({ text }) => text,
  modules: ({ text }) => text,
};

/** Lists that a child replaces, and that a profile adds to. */
const PLAIN_LISTS = ["resources", "testResources", "licenses", "developers", "contributors", "exclusions"];

export function inherit(child: Element, parent: Element): Element {
  const ifInherited = (element: Element): Element | undefined =>
    textAt(element, "inherited") === "false" ? undefined : element;
  let heritage = withChildren(
    parent,
    parent.children.filter(({ name }) => !NOT_INHERITED.includes(name)),
  );
  for (const path of ["build/plugins/plugin", "build/pluginManagement/plugins/plugin"]) {
    heritage = changeAt(changeAt(heritage, path, ifInherited), `${path}/executions/execution`, ifInherited);
  }
  return merge(child, heritage, false);
}

export function injectProfile(project: Element, profile: Element): Element {
  const content = profile.children.filter(({ name }) => name !== "id" && name !== "activation");
  return merge(withChildren(project, content), project, true);
}

/** A managed plugin runs only if the build lists it, or if it is one that every jar's build has. */
export function pluginsOf(project: Element): Element[] {
  const listed = elementsAt(project, "build/plugins/plugin");
  const managed = elementsAt(project, "build/pluginManagement/plugins/plugin").filter(
    (plugin) =>
      /^maven-(resources|compiler|surefire)-plugin$/.test(textAt(plugin, "artifactId") ?? "") ||
      listed.some((other) => KEYS.plugins(other) === KEYS.plugins(plugin)),
  );
  return mergeItems(listed, managed, KEYS.plugins, false);
}

function merge(winner: Element, other: Element, appends: boolean): Element {
  if (winner.name === "configuration") return mergeConfiguration(winner, other)!;
  if (winner.name === "properties") {
    return withChildren(winner, [
      ...new Map([...other.children, ...winner.children].map((one) => [one.name, one])).values(),
    ]);
  }
  if (PLAIN_LISTS.includes(winner.name)) {
    return withChildren(winner, [
      ...(appends || winner.children.length === 0 ? other.children : []),
      ...winner.children,
    ]);
  }
  const keyOf = Object.hasOwn(KEYS, winner.name) ? KEYS[winner.name] : ({ name }: Element): string => name;
  return withChildren(winner, mergeItems(winner.children, other.children, keyOf, appends));
}

function mergeItems(
  winners: readonly Element[],
  others: readonly Element[],
  keyOf: (item: Element) => string,
  appends: boolean,
): Element[] {
  const items = new Map<string, Element>();
  for (const item of [...others, ...winners]) {
    const earlier = items.get(keyOf(item));
    items.set(keyOf(item), earlier ? merge(item, earlier, appends) : item);
  }
  return [...items.values()];
}

/** Children of one name are merged in pairs, unless `combine.self` or `combine.children` says otherwise. */
export function mergeConfiguration(winner: Element | undefined, other: Element | undefined): Element | undefined {
  if (!winner || !other || winner.attributes["combine.self"] === "override") return winner ?? other;
  const attributes = { ...other.attributes, ...winner.attributes };
  const merged = { ...winner, attributes, text: winner.text || other.text };
  if (attributes["combine.children"] === "append") return withChildren(merged, [...other.children, ...winner.children]);
  const paired = winner.children.map((child) =>
    mergeConfiguration(child, elementsAt(other, child.name)[elementsAt(winner, child.name).indexOf(child)])!,
  );
  const unpaired = other.children.filter(({ name }) => elementsAt(winner, name).length === 0);
  return withChildren(merged, [...paired, ...unpaired]);
}
