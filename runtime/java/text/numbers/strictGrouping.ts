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
  if (exponentStart !== undefined && end - exponentStart > size) return exponentStart + size;
  if (hasPoint) return exponentStart === undefined && text[end] === separator ? wholeEnd : undefined;
  // Without a point, the JVM counts an exponent as part of the last group.
  return groups.length === 1 || end === at + size ? undefined : Math.min(end - 1, at + size);
}
