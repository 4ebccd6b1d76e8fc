/**
 * Slavic and Baltic nouns tell 2 from 5 only as subject or object: Polish has "2 pliki" and
 * "5 plików", but "z 2 plików" and "z 5 plików". The endings of the other cases show in a pair of
 * forms, written here as the singular, a space and the plural.
 */
const OBLIQUE_PAIRS = [
  {
    languages: /^(?:pl|cs|sk)\b/,
    pairs:
      /[aeu] .*(?:ów|ů|ov)$|[yi] .*(?<!ch)$|[eé]ho |ego |em .*[yi]$|(?:om|ami|ach|ech|ům|ám|ách)$/,
  },
  {
    languages: /^(?:ru|uk|be)\b/,
    pairs: /[ая] .*(?:ов|ев|ів|аў)$|я дней$|[ыиі] .*(?<!х)$|[оеа]г[оа] |[ая](?:м|ми|мі|х)$/,
  },
  { languages: /^lt\b/, pairs: /(?:o|[ėo]s) .*ų$|(?:ms|is|se)$/ },
];

export function isOblique(forms: ReadonlyMap<string, string>, locale: string): boolean {
  const pair = `${forms.get('one') ?? ''} ${forms.get('*') ?? ''}`;
  return OBLIQUE_PAIRS.some(({ languages, pairs }) => languages.test(locale) && pairs.test(pair));
}
