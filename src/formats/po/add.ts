import type { Addition, ReadContext } from '../adapter.js';
import { gettextName } from '../keys.js';
import { lineEnd, lineStart } from '../lines.js';
import { applySplices, deletion, insertion, type Splice } from '../splice.js';
import type { Catalog, Encoding } from '../types.js';
import { headersOf, isHeader, pluralCount, printHeader, ruleFor, withRule } from './header.js';
import { scanObsolete, scanUnits, type Unit } from './scan.js';
import {
  breaksAlike,
  withFuzzy,
  foldLengthOf,
  lacksBreak,
  printHead,
  printStrings,
  withGap,
  withoutFuzzy,
} from './write.js';

export const unitName = ({ id, context }: Unit) =>
  gettextName({ key: id.value, context: context?.value });

export const byName = (units: readonly Unit[]) =>
  new Map(units.map((unit) => [unitName(unit), unit]));

/** Copies an entry up to its `msgstr`, without what only concerns the source's own translation. */
function headPrinter(from: Catalog | undefined, foldLength: number) {
  const units = byName(
    from?.container === 'po' && from.encoding ? scanUnits(from.text, from.encoding) : [],
  );
  return ({ like, value }: Addition, isDraft: boolean): string => {
    const unit = units.get(gettextName(like));
    if (!from || !unit)
      return printHead(like, isDraft || !breaksAlike(like.key, value), foldLength);
    const span = { start: unit.start, end: (unit.plural ?? unit.id).end };
    return applySplices(from.text, (isDraft ? withFuzzy : withoutFuzzy)(from.text, unit), span);
  };
}

export function addUnits(
  text: string,
  units: readonly Unit[],
  additions: readonly Addition[],
  context: ReadContext,
): Splice[] {
  const from = additions[0]?.from;
  const header = units.find(isHeader);
  const existing = byName(units);
  const foldLength = foldLengthOf(units.length <= 1 && from?.container === 'po' ? from.text : text);
  const headOf = headPrinter(from, foldLength);
  const headers = headersOf(text, header);
  // The first plural brings the rule of the file's language. Earlier ones were written without it.
  const isFirstPlural =
    additions.some(({ like }) => like.pluralForm !== undefined) &&
    !units.some(({ plural }) => plural);
  const rule = isFirstPlural ? ruleFor(headers, context.locale) : headers['Plural-Forms'];
  const formCount = pluralCount(rule) ?? 0;

  const groups = new Map<string, { first: Addition; values: string[]; isDraft: boolean }>();
  for (const addition of additions) {
    const name = gettextName(addition.like);
    const group = groups.get(name) ?? { first: addition, values: [], isDraft: false };
    groups.set(name, group);
    group.values[addition.like.pluralForm ?? 0] = addition.value;
    if (addition.draft) group.isDraft = true;
  }

  function printForms(values: readonly string[], isPlural: boolean, first: number): string {
    const forms = values.map(
      (value, index) =>
        `\nmsgstr${isPlural ? `[${index}]` : ''} ${printStrings(value, isPlural, foldLength)}`,
    );
    return forms.slice(first).join('');
  }

  const extensions: Splice[] = [];
  const splices: Splice[] = [];
  // Without a header, gettext would not know the file to be UTF-8.
  if (units.length === 0) splices.push(insertion(0, printHeader({}, context.locale, rule)));
  else if (header && rule && !headers['Plural-Forms']) splices.push(withRule(header, rule));
  for (const [name, { first, values: given, isDraft }] of groups) {
    const isPlural = first.like.pluralForm !== undefined;
    const length = Math.max(given.length, isPlural ? formCount : 1);
    const values = Array.from({ length }, (_, index) => given[index] ?? '');
    const unit = existing.get(name);
    if (unit) {
      extensions.push(insertion(unit.end, printForms(values, isPlural, unit.forms.length)));
      if (isDraft) extensions.push(...withFuzzy(text, unit));
      continue;
    }
    const printed =
      headOf(first, isDraft || lacksBreak(first.like.key, values)) +
      printForms(values, isPlural, 0);
    const before = first.after ? existing.get(gettextName(first.after)) : header;
    if (before) splices.push(insertion(lineEnd(text, before.end), `\n\n${printed}`));
    else if (units[0]) splices.push(insertion(units[0].start, `${printed}\n\n`));
    else splices.push(insertion(0, `\n${printed}\n`));
  }
  return extensions.concat(splices, withoutObsolete(text, [...groups.keys()], context.encoding));
}

/** gettext takes an obsolete entry for a duplicate of a new one of the same name. */
export function withoutObsolete(
  text: string,
  names: readonly string[],
  encoding: Encoding,
): Splice[] {
  const obsolete = byName(scanObsolete(text, encoding));
  return names
    .flatMap((name) => obsolete.get(name) ?? [])
    .map(({ start, end }) => deletion(withGap(text, { start: lineStart(text, start), end })));
}
