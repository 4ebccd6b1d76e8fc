/** Computes once for each text. For inputs that are few, such as locales and file names. */
export function memoized<T extends {}>(compute: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) results.set(text, (result = compute(text)));
    return result;
  };
}
