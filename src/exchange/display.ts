import type { Placeholder } from '../engine/model.js';
import { printTag } from '../engine/print.js';

/** What a translator sees in place of a code. */
export function displayOf(placeholder: Placeholder): string {
  if (placeholder.type === 'markup') return printTag(placeholder);
  const { arg } = placeholder;
  if (!arg) return placeholder.function?.name ?? '';
  return arg.type === 'variable' ? arg.name : arg.value;
}
