/** Plurals whose forms a container keeps apart: those of gettext, and those that are keys. */
import { pluralSamples } from '../engine/plurals.js';
import type { Entry } from '../formats/types.js';
import { groupBy } from '../util/group.js';
import { fallbackCategory, isEveryday } from './counts.js';

/** The suffixes of i18next and the sub-keys of Rails. */
const FORM_SUFFIX = /(?<=[._])(?:zero|one|two|few|many|other)$/;

export const suffixOf = (key: string) => FORM_SUFFIX.exec(key)?.[0];

/** What the forms of one message have in common; undefined for an entry that is no form. */
export function stemOf({ key, context = '', pluralForm, source }: Entry): string | undefined {
  if (pluralForm !== undefined) return `${context}\x04${key}`;
  const suffix = source === undefined ? suffixOf(key) : undefined;
  return suffix && key.slice(0, -suffix.length);
}

/** By their stem. A lone `reason.other` is no plural: it takes a `one` beside it. */
export function pluralForms(entries: readonly Entry[]): Map<string | undefined, Entry[]> {
  const groups = groupBy(entries, stemOf);
  for (const [stem, forms] of groups) {
    const has = (category: string) => forms.some(({ key }) => key === `${stem}${category}`);
    const isPlural = forms[0]?.pluralForm !== undefined || (has('one') && has('other'));
    if (stem === undefined || !isPlural) groups.delete(stem);
  }
  return groups;
}

const typeOf = (stem: string) => (stem.endsWith('_ordinal_') ? 'ordinal' : 'cardinal');

/** The suffixes that such a plural has in a language, each with samples of its counts. */
export const suffixesIn = (locale: string, stem: string): ReadonlyMap<string, readonly number[]> =>
  pluralSamples(locale, typeOf(stem));

/** The keys that everyday counts need beyond `forms`. As with `*`, `other` may stand for Polish `many`. */
export function keysLacking(stem: string, forms: readonly Entry[], locale: string): string[] {
  const present = new Set(forms.map(({ key }) => suffixOf(key)));
  if (present.has('other')) present.add(fallbackCategory(locale, typeOf(stem)));
  return [...suffixesIn(locale, stem)]
    .filter(([suffix, numbers]) => !present.has(suffix) && numbers.some(isEveryday))
    .map(([suffix]) => stem + suffix);
}
