// The text form of `Properties`, as the Javadoc of `store` describes it.

const ESCAPES: Readonly<Record<string, string>> = { "\t": "t", "\n": "n", "\f": "f", "\r": "r" };

function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}

function escape(text: string, special: RegExp, isAscii: boolean): string {
  const escaped = text.replace(special, (unit) => `\\${ESCAPES[unit] ?? unit}`);
  return isAscii ? escaped.replace(/[^ -~]/g, unicodeEscape) : escaped;
}

/** @param isAscii Whether other characters are to be escaped. */
export function propertyLine(name: string, value: string, isAscii: boolean): string {
  return `${escape(name, /[\\\t\n\f\r=:#! ]/g, isAscii)}=${escape(value, /[\\\t\n\f\r=:#!]|^ /g, isAscii)}`;
}

export function commentLines(comment: string): string[] {
  const lines = comment.replace(/[\u0100-\uffff]/g, unicodeEscape).split(/\r\n|[\r\n]/);
  return lines.map((line, index) => (index > 0 && /^[#!]/.test(line) ? line : `#${line}`));
}
