const limit = 256;

/** Remembers results by their text. Programs use few patterns and formats, so a full cache just starts afresh. */
export function memoized<T>(compute: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size >= limit) results.clear();
      results.set(text, (result = compute(text)));
    }
    return result;
  };
}
