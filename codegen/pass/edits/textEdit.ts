/** Replaces the text from `start` up to `end`. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A text after edits, with the way back to the text before them. */
export interface EditedText {
  readonly text: string;
  /** An offset inside inserted text maps to the start of what it replaced. */
  originalOffset(offset: number): number;
}

/** Applies edits that do not overlap. Insertions at one offset keep their order. */
export function applyEdits(original: string, edits: readonly TextEdit[]): EditedText {
  const sorted = [...edits].sort((a, b) => a.start - b.start || a.end - b.end);
  const newStarts: number[] = [];
  let text = "";
  let copied = 0;
  for (const edit of sorted) {
    if (edit.start < copied) throw new Error(`Edits overlap at offset ${edit.start}`);
    text += original.slice(copied, edit.start);
    newStarts.push(text.length);
    text += edit.text;
    copied = edit.end;
  }
  return {
    text: text + original.slice(copied),
    originalOffset(offset) {
      const index = lastAtOrBefore(newStarts, offset);
      if (index < 0) return offset;
      const pastEdit = offset - newStarts[index] - sorted[index].text.length;
      return pastEdit < 0 ? sorted[index].start : sorted[index].end + pastEdit;
    },
  };
}

/** The index of the last entry that is at most `value`, or -1. */
export function lastAtOrBefore(ascending: readonly number[], value: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
