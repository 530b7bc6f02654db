import { ts } from "ts-morph";

type Tags = ReadonlyMap<string, string>;

const known = new WeakMap<ts.TypeChecker, Map<ts.Symbol, Tags>>();

/** The first word after a member's doc tag, which may be empty. An override has the tags of what it overrides. */
export function tagOf(checker: ts.TypeChecker, symbol: ts.Symbol | undefined, name: string): string | undefined {
  return symbol && tagsOf(checker, symbol).get(name);
}

function tagsOf(checker: ts.TypeChecker, symbol: ts.Symbol): Tags {
  const tags = known.get(checker) ?? known.set(checker, new Map()).get(checker)!;
  if (tags.has(symbol)) return tags.get(symbol)!;
  // Input may inherit from itself.
  tags.set(symbol, new Map());
  const inherited = overriddenBy(checker, symbol).flatMap((one) => [...tagsOf(checker, one)]);
  const own = (symbol.declarations ?? [])
    .flatMap((node) => ts.getJSDocTags(node))
    .map(({ tagName, comment }) => [tagName.text, ts.getTextOfJSDocComment(comment)?.match(/\S+/)?.[0] ?? ""] as const);
  return tags.set(symbol, new Map([...inherited, ...own])).get(symbol)!;
}

/** The members of this one's name in the direct supertypes of its class or interface. */
function overriddenBy(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol[] {
  const [member] = symbol.declarations ?? [];
  if (!member || ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) return [];
  if (!ts.isClassLike(member.parent) && !ts.isInterfaceDeclaration(member.parent)) return [];
  // A class and an interface of one name are one type.
  return (checker.getTypeAtLocation(member.parent).symbol?.declarations ?? [])
    .flatMap((node) => (ts.isClassLike(node) || ts.isInterfaceDeclaration(node) ? (node.heritageClauses ?? []) : []))
    .flatMap(({ types }) => types)
    .flatMap((heritage) => checker.getTypeAtLocation(heritage).getProperty(symbol.name) ?? []);
}
