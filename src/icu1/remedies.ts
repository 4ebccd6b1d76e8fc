const RESTORE_TEXT =
  'Take the lost text from version control, and add it to the converted message.';

/** Advice to mend the ICU1 text, each with what serves once a conversion has replaced that text. */
const REMEDIES = {
  swallowed: [
    'double the apostrophe in the original and convert that again.',
    'put the apostrophe back into the converted message, and write the placeholder as MF2 has it: `{$name}`, or `{#b}` for a tag.',
  ],
  apostrophe: [
    'double it in the original and convert that again.',
    'put it back into the converted message, where one is enough.',
  ],
  style: [
    "write `'#'` in the original and convert that again.",
    'give its options to `:number` in the converted message.',
  ],
  brace: ['Add the missing `}` and convert again.', RESTORE_TEXT],
  limit: ['Add the limit and convert again.', RESTORE_TEXT],
  exactKey: ['Put `=` before the key and convert again.', RESTORE_TEXT],
  key: ['Correct the key and convert again.', RESTORE_TEXT],
} as const;

/** The end of a finding's message. */
export function remedy(name: keyof typeof REMEDIES): string {
  return REMEDIES[name][0];
}

/** A finding's message for a reader who no longer has the original. */
export function withoutOriginal(message: string): string {
  const pair = Object.values(REMEDIES).find(([ending]) => message.endsWith(ending));
  return pair ? message.slice(0, -pair[0].length) + pair[1] : message;
}
