import type { Placeholder } from '../engine/model.js';
import { printTag } from '../engine/print.js';
import { FORBIDDEN } from '../formats/xml/escape.js';

/** What a translator sees in place of a code. */
export function displayOf(placeholder: Placeholder): string {
  if (placeholder.type === 'markup') return printTag(placeholder);
  const { arg } = placeholder;
  if (!arg) return placeholder.function?.name ?? '';
  // As an attribute can hold it, so that `merge` finds the same.
  return arg.type === 'variable' ? arg.name : arg.value.replace(FORBIDDEN, '\uFFFD');
}
