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
  return diagnostics.map((diagnostic) => {
    const { key = '' } = diagnostic;
    const hidden = (isRepeat(diagnostic) && byKey.get(key)?.slice(0, -1)) || [];
    const shown = byKey.get(key)?.at(-1)?.value;
    const isHarmless =
      hidden.length > 0 &&
      shown !== '' &&
      hidden.every((entry) =>
        ['', shown, reference?.find(entry)?.message?.text].includes(entry.value),
      );
    if (!isHarmless) return diagnostic;
    const message = `The key \`${key}\` is already used earlier in this file, for a text that is not translated. The last one is shown, so remove the earlier one.`;
    return { ...diagnostic, severity: 'info', message };
  });
}
