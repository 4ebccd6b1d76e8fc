import { contradict } from '../project/kinship.js';
import { parseLocale } from '../project/locale.js';
import type { Diagnostic, OpenCatalog } from '../project/types.js';

export function contradictedLocale(open: OpenCatalog): Diagnostic[] {
  const { declaredLocale, container } = open.catalog;
  const { locale } = open.file;
  const declared = declaredLocale && parseLocale(declaredLocale.tag);
  if (!declared || !locale || !contradict(declared, locale)) return [];
  const isNote = container === 'po' || container === 'xliff';
  const effect = isNote
    ? 'a translation tool may take it for the wrong language'
    : 'an app that goes by the declaration refuses it or loads it as the wrong language';
  const message = `The file declares the language \`${declaredLocale.tag}\`, but is read as \`${locale}\`, so ${effect}. Correct the declaration or the path.`;
  const severity = isNote ? 'info' : 'warning';
  return [open.atText({ rule: 'locale-mismatch', severity, message }, declaredLocale)];
}
