/** Most messages can be seen to be clean without a parse. */

import type { Proofreader } from './rule.js';

export const BIDI_CONTROLS = String.raw`\u202A-\u202E\u2066-\u2069`;
const LEADING_DOT = String.raw`[\s\u061C\u200E\u200F]*\.`;
const UNREMARKABLE = new RegExp(String.raw`^(?!${LEADING_DOT})[^\\{}\0${BIDI_CONTROLS}]*$`);

/** True for text without syntax, in which only a rule that reads the words can find anything. */
export function isUnremarkable(text: string): boolean {
  return UNREMARKABLE.test(text);
}

/** Whether any rule that reads the words wants a closer look at them. */
export function catchesEye(
  firstLooks: readonly Proofreader['mayApply'][],
  text: string,
  source: string | undefined,
): boolean {
  for (const mayApply of firstLooks) if (mayApply(text, source)) return true;
  return false;
}
