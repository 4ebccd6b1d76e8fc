/** Most messages can be seen to be clean without a parse. */

export const BIDI_CONTROLS = String.raw`\u202A-\u202E\u2066-\u2069`;
const LEADING_DOT = String.raw`[\s\u061C\u200E\u200F]*\.`;
const UNREMARKABLE = new RegExp(String.raw`^(?!${LEADING_DOT})[^\\{}\0${BIDI_CONTROLS}]*$`);

/** True for text in which no rule can find anything, short of comparing it with its source. */
export function isUnremarkable(text: string): boolean {
  return UNREMARKABLE.test(text);
}
