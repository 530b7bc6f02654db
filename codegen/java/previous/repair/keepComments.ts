import { applyEdits, lastAtOrBefore } from "../../../pass/edits/textEdit";
import type { PreparedModule } from "../prepare";
import type { JavaNode } from "../syntax/node";
import { insert } from "../../../pass/emitted/typescriptSyntax";

/** Puts each comment that the preparation or the converter dropped above the line that holds the code after it. */
export function keepComments(emitted: string, { placeholders, sources }: PreparedModule): string {
  const places = new Map<JavaNode, number>();
  const collect = (text: string, at: number | undefined): void => {
    for (const match of text.matchAll(/\$[a-z_](\d+)/g)) {
      const { origin, isNested, text: inner } = placeholders.entries[Number(match[1])];
      if (origin && !places.has(origin)) places.set(origin, at ?? match.index);
      if (isNested) collect(inner, at ?? match.index);
    }
  };
  collect(emitted, undefined);
  const edits = sources.flatMap((file) => {
    const kept = [...places.keys()].filter((node) => node.file === file).sort((a, b) => a.start - b.start);
    const starts = kept.map(({ start }) => start);
    return file.comments.flatMap((comment) => {
      const index = lastAtOrBefore(starts, comment.start);
      if (places.has(comment) || (kept[index]?.is("assert_statement") && kept[index].contains(comment))) return [];
      const next = kept[index + 1];
      const offset = next ? emitted.lastIndexOf("\n", places.get(next)) + 1 : emitted.length;
      return insert(offset, `${next ? "" : "\n"}/*${placeholders.add(comment.text, comment)}*/\n`);
    });
  });
  return applyEdits(emitted, edits).text;
}
