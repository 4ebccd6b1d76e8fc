import { withLineBreaksOf } from '../formats/lines.js';
import { headersOf, isHeader, printHeader } from '../formats/po/header.js';
import { scanUnits } from '../formats/po/scan.js';
import type { Catalog } from '../formats/types.js';

/** Some runtimes run a rule as code, so one from outside may hold only arithmetic. */
const PLURAL_RULE = /^nplurals *= *\d+ *; *plural *=[ n\d!=<>%&|?:()*/+-]+;? *$/;

function headersIn({ text, encoding }: Catalog) {
  return headersOf(text, encoding && scanUnits(text, encoding).find(isHeader));
}

/** What the indexes of a PO file's forms mean. Two catalogs of one language may differ in it. */
export function pluralRuleOf(catalog: Catalog): string | undefined {
  return headersIn(catalog)['Plural-Forms'];
}

/** A PO file without messages, with this rule in place of its own. */
export function withPluralRule(blank: Catalog, rule: string): Uint8Array | undefined {
  if (!PLURAL_RULE.test(rule)) return undefined;
  const header = printHeader(
    { ...headersIn(blank), 'Plural-Forms': rule },
    blank.declaredLocale?.tag,
  );
  return Buffer.from(withLineBreaksOf(blank.text, 0, header));
}
