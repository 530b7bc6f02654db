import { ts } from "ts-morph";
import { someNode } from "./nodes";

/** What a file's `// javashim: …` comments ask for. */
export interface Directives {
  /** The statements and class members that are left as they are written, outermost only. */
  readonly unlowered: ReadonlySet<ts.Node>;
  /** `// javashim: java`: all of the file is meant as Java, whether or not it states its types. */
  readonly isJava: boolean;
  /** Comments that stand where they govern nothing, or that name no directive. */
  readonly stray: readonly ts.TextRange[];
}

export const SKIP_COMMENT = "// javashim: skip";
export const JAVA_COMMENT = "// javashim: java";

const MAY_HAVE_DIRECTIVE = /javashim: *(?!lowered)\w/;
const DIRECTIVE = /^\/[/*]\s*javashim: *(\w+)/;
const NONE: Directives = { unlowered: new Set(), isJava: false, stray: [] };

const cache = new WeakMap<ts.SourceFile, Directives>();

export function directivesOf(file: ts.SourceFile): Directives {
  let directives = cache.get(file);
  if (!directives) cache.set(file, (directives = MAY_HAVE_DIRECTIVE.test(file.text) ? read(file) : NONE));
  return directives;
}

/** Whether lowering is turned off where `node` stands. */
export function isUnlowered(node: ts.Node, file: ts.SourceFile): boolean {
  const { unlowered } = directivesOf(file);
  return unlowered.size > 0 && ts.findAncestor(node, (each) => unlowered.has(each)) !== undefined;
}

function read(file: ts.SourceFile): Directives {
  const unlowered = new Set<ts.Node>();
  const seen = new Map<number, ts.TextRange>();
  const obeyed = new Set<number>();
  let isJava = false;
  const wordsAt = (offset: number): { word: string; pos: number; isTrailing: boolean }[] => {
    const trailing = (offset > 0 && ts.getTrailingCommentRanges(file.text, offset)) || [];
    return [...trailing, ...(ts.getLeadingCommentRanges(file.text, offset) ?? [])].flatMap((comment) => {
      const word = DIRECTIVE.exec(file.text.slice(comment.pos, comment.end))?.[1];
      if (!word || word === "lowered") return [];
      seen.set(comment.pos, comment);
      // A comment that ends a line of code would seem to speak of that line.
      return [{ word, pos: comment.pos, isTrailing: trailing.includes(comment) && !!comment.hasTrailingNewLine }];
    });
  };
  someNode(file, (node) => {
    wordsAt(node.pos);
    if (unlowered.has(node)) return "skip";
    const list = listIn(node);
    let isOff = false;
    for (const item of list ? [...list, undefined] : []) {
      let isSkipped = false;
      for (const { word, pos, isTrailing } of wordsAt(item?.pos ?? list!.end)) {
        if (word === "off" || word === "on") isOff = word === "off";
        else if (word === "skip" && item && !isTrailing) isSkipped = true;
        else if (word === "java" && node === file) isJava = true;
        else continue;
        obeyed.add(pos);
      }
      if (item && (isOff || isSkipped) && !ts.isImportDeclaration(item)) unlowered.add(item);
    }
    return false;
  });
  return { unlowered, isJava, stray: [...seen.values()].filter(({ pos }) => !obeyed.has(pos)) };
}

function listIn(node: ts.Node): ts.NodeArray<ts.Node> | undefined {
  if (ts.isClassLike(node)) return node.members;
  return "statements" in node ? (node as ts.Block).statements : undefined;
}
