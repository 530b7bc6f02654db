// Java 17 prints some floats and doubles with more digits than they need. The runtime prints the shortest, as Java 19
// specifies, so a comparison with the JVM's output has to know the two texts of one value.

// Java 17 does so only in this notation.
const SCIENTIFIC = /\d\.\d+E-?\d+/g;
const MOST_FLOAT_DIGITS = 9;

function digitCount(text: string): number {
  const digits = text.slice(0, text.indexOf("E")).replace(".", "");
  return digits.length === 2 && digits.endsWith("0") ? 1 : digits.length;
}

/** A text does not say its type. Java 17's extra digits are the float's own, which tells them from a nearby double's. */
function showsSameFloat(ours: string, theirs: string): boolean {
  const value = Math.fround(Number(ours));
  const digits = digitCount(theirs);
  const lastPlace = 10 ** (Number(theirs.slice(theirs.indexOf("E") + 1)) - digits + 1);
  const isNear = Math.abs(Number(theirs) - value) < lastPlace;
  return digits <= MOST_FLOAT_DIGITS && isNear && Math.fround(Number(theirs)) === value;
}

function showsSameValue(ours: string, theirs: string): boolean {
  // Java always prints two digits, so two are as short as one.
  if (digitCount(ours) > Math.max(digitCount(theirs), 2)) return false;
  return Number(ours) === Number(theirs) || showsSameFloat(ours, theirs);
}

/** The JVM's output, with our text for each number that differs from its counterpart in `ours` only in that way. */
export function withShortestDigits(jvmOutput: string, ours: string): string {
  const counterparts = ours.match(SCIENTIFIC) ?? [];
  let next = 0;
  return jvmOutput.replace(SCIENTIFIC, (text) => {
    const counterpart = counterparts.at(next++);
    return counterpart && showsSameValue(counterpart, text) ? counterpart : text;
  });
}
