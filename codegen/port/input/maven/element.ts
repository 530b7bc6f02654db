import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { decodeSource } from "../../../files/readSource";
import { displayPath, UserError } from "../../../files/userError";

/** An element of a POM. Merged POMs mix the elements of several files. */
export interface Element {
  readonly name: string;
  /** Trimmed, and empty if it has children. */
  readonly text: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly Element[];
  /** The path of the POM that it is written in. */
  readonly file: string;
}

/** Gives the `project` element. */
export function parsePom(file: string, bytes: Buffer): Element {
  const declared = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)/.exec(bytes.toString("latin1"))?.[1];
  try {
    // Maven accepts HTML's entities, as in a developer's name.
    const { root } = parseXml(decodeSource(bytes, file, declared).text, { ignoreUndefinedEntities: true });
    if (root?.name === "project") return elementOf(root, file);
    throw new UserError(`${displayPath(file)} has no <project> element`, "Mend it, or name the source folder.");
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const problem = error.message.replace(/ \(line .*/s, "");
    throw new UserError(
      `${displayPath(file)}:${error.line}:${error.column}: ${problem}`,
      "Mend the XML, or name the source folder.",
    );
  }
}

function elementOf(xml: XmlElement, file: string): Element {
  const children = xml.children.flatMap((child) => (child instanceof XmlElement ? [elementOf(child, file)] : []));
  const text = children.length > 0 ? "" : xml.text.trim();
  return { name: xml.name, text, attributes: xml.attributes, children, file };
}

/** The elements at a path such as `build/resources/*`. */
export function elementsAt(start: Element | undefined, path: string): Element[] {
  let found = start ? [start] : [];
  for (const name of path.split("/")) {
    found = found.flatMap(({ children }) => children.filter((child) => name === "*" || child.name === name));
  }
  return found;
}

export function elementAt(start: Element | undefined, path: string): Element | undefined {
  return elementsAt(start, path)[0];
}

/** An empty element counts as a missing one. */
export function textAt(start: Element | undefined, path: string): string | undefined {
  return elementAt(start, path)?.text || undefined;
}

/** The items of a list, whatever their elements are named. Maven also takes a text with commas. */
export function listAt(start: Element | undefined, path: string): string[] {
  const items = textAt(start, path)?.split(",") ?? elementsAt(start, `${path}/*`).map(({ text }) => text);
  return items.map((item) => item.trim()).filter(Boolean);
}

export function withChildren(element: Element, children: readonly Element[]): Element {
  return { ...element, children };
}

/** Changes the elements at a path, and leaves out those for which `change` gives nothing. */
export function changeAt(start: Element, path: string, change: (element: Element) => Element | undefined): Element {
  const [name, ...rest] = path.split("/");
  const changed = (child: Element): Element | undefined =>
    child.name !== name ? child : rest.length > 0 ? changeAt(child, rest.join("/"), change) : change(child);
  return withChildren(
    start,
    start.children.flatMap((child) => changed(child) ?? []),
  );
}
