import type { Entry } from '../formats/types.js';
import type { Diagnostic, OpenCatalog } from '../project/types.js';
import { groupBy } from '../util/group.js';
import type { Reference } from './reference.js';

/** A file's own findings, with a note for each repeated key that only overrides untranslated text. */
export function withOverridesExcused(
  { catalog, diagnostics }: OpenCatalog,
  reference: Reference | undefined,
): Diagnostic[] {
  const isRepeat = ({ rule, severity }: Diagnostic) =>
    rule === 'duplicate-key' && severity !== 'info';
  if (!catalog.takesLast || !diagnostics.some(isRepeat)) return diagnostics;
  const byKey = groupBy(catalog.entries, ({ key }) => key);
  const hidesNoTranslation = (copies: Entry[]) => {
    const shown = copies.at(-1)?.value;
    const isSpare = (entry: Entry) =>
      ['', shown, reference?.find(entry)?.message?.text].includes(entry.value);
    return shown !== '' && copies.every(isSpare);
  };
  return diagnostics.map((diagnostic) => {
    const { key = '' } = diagnostic;
    if (!isRepeat(diagnostic)) return diagnostic;
    // Entries of one key with another `msgctxt` are other messages.
    const messages = [...groupBy(byKey.get(key) ?? [], ({ id }) => id).values()];
    const repeated = messages.filter(({ length }) => length > 1);
    if (repeated.length === 0 || !repeated.every(hidesNoTranslation)) return diagnostic;
    const message = `The key \`${key}\` is already used earlier in this file. The last one is shown, and hides no other translation, so remove the earlier ones.`;
    return { ...diagnostic, severity: 'info', message };
  });
}
