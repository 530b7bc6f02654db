// The extensions of a locale, such as `u-nu-thai` or `x-private`.

/** Values by their one-letter keys, in lower case and in the keys' order. */
export type Extensions = ReadonlyMap<string, string>;

export const NO_EXTENSIONS: Extensions = /* @__PURE__ */ new Map();

/** The value of the extension `u`, as Unicode's TS 35 divides it. */
export interface UnicodeExtension {
  readonly attributes: Set<string>;
  readonly keywords: Map<string, string>;
}

function sorted(entries: Iterable<[string, string]>): [string, string][] {
  return [...entries].sort(([left], [right]) => (left < right ? -1 : 1));
}

/** Of two keywords with one key, the first counts. */
export function readUnicode(value = ""): UnicodeExtension {
  const [attributes, ...pairs] = `-${value.toLowerCase()}`.split(/-(?=\w\w(?:-|$))/);
  const keywords = new Map<string, string>();
  for (const pair of pairs) if (!keywords.has(pair.slice(0, 2))) keywords.set(pair.slice(0, 2), pair.slice(3));
  return { attributes: new Set(attributes.split("-").filter(Boolean)), keywords };
}

export function unicodeText({ attributes, keywords }: UnicodeExtension): string {
  return [...[...attributes].sort(), ...sorted(keywords).flat()].filter(Boolean).join("-");
}

/** Empty values are dropped. */
export function normalized(extensions: Extensions): Extensions {
  const entries = sorted(extensions).filter(([, value]) => value);
  return new Map(
    entries.map(([key, value]) => [key, key === "u" ? unicodeText(readUnicode(value)) : value.toLowerCase()]),
  );
}

/** Private use comes last. */
export function extensionText(extensions: Extensions): string {
  return [...extensions]
    .sort(([left], [right]) => +(left === "x") - +(right === "x"))
    .flat()
    .join("-");
}
