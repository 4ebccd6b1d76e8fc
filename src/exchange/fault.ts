import type { Entry } from '../formats/types.js';
import { lintMessage } from '../lint/message.js';
import type { Diagnostic, OpenCatalog } from '../project/types.js';

/** The first error of a message that is not valid, in the words of `lint`, and what became of it. */
export function fault(
  catalog: OpenCatalog,
  entry: Entry,
  text: string,
  consequence: string,
): Diagnostic {
  const error = lintMessage(text, { locale: catalog.locale }).find(
    ({ severity }) => severity === 'error',
  );
  const finding = {
    rule: error?.rule ?? 'syntax-error',
    severity: 'error',
    message: `${error?.message ?? 'This is not valid MF2.'} ${consequence}`,
  } as const;
  // A msgid is not the entry's value.
  return text === entry.value
    ? catalog.atValue(finding, entry, error)
    : catalog.atText(finding, { start: entry.keyStart, end: entry.keyEnd }, entry.key);
}
