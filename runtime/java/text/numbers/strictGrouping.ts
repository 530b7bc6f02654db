/** Where the parts of a number stand in a text. */
export interface NumberSpan {
  readonly start: number;
  /** The end of the digits and separators before the point. */
  readonly wholeEnd: number;
  readonly hasPoint: boolean;
  /** Where the digits of the exponent start, if it has one. */
  readonly exponentStart: number | undefined;
  readonly end: number;
}

/** The index that the JVM reports if strict parsing finds a separator out of place. */
export function groupingFault(text: string, span: NumberSpan, separator: string, size: number): number | undefined {
  const { start, wholeEnd, hasPoint, exponentStart, end } = span;
  const groups = text.slice(start, wholeEnd).split(separator);
  let at = start;
  for (const [index, { length }] of groups.entries()) {
    if (length > size) return at + size;
    const isLast = index === groups.length - 1;
    if (index === 0 ? length === 0 && !isLast : length < size && (!isLast || hasPoint)) return at + length;
    if (!isLast) at += length + 1;
  }
  const isGrouped = groups.length > 1;
  // Without a point, the JVM counts an exponent as part of the last group.
  if (isGrouped && !hasPoint) return end === at + size ? undefined : Math.min(end - 1, at + size);
  if (exponentStart !== undefined) return end - exponentStart > size ? exponentStart + size : undefined;
  if (!hasPoint) return undefined;
  if (isGrouped) return text[end] === separator || text[end] === text[wholeEnd] ? wholeEnd : undefined;
  return text[end] === separator ? 1 : undefined;
}
