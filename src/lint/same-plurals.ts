/**
 * Slavic and Baltic nouns tell 2 from 5 only as subject or object: Polish has "2 pliki" and
 * "5 plików", but "z 2 plików" and "z 5 plików". The endings of the other cases show in a pair of
 * forms, written here as the singular, a space and the plural.
 */
const OBLIQUE_PAIRS = [
  {
    languages: /^(?:pl|cs|sk)\b/,
    pairs:
      /[aeu] .*(?:ów|ů|ov)$|[yi] .*(?<!ch)$|[eé]ho |ego |em .*[yi]$|(?:[yiýíé]m|[eé]mu|ej) .*[yiýí](?:ch|m|mi)$|(?:om|ami|ach|ech|ům|ám|ách)$/,
  },
  {
    languages: /^(?:ru|uk|be)\b/,
    pairs:
      /[ая] .*(?:ов|ев|ів|аў)$|[ую] .*(?:ів|аў)$|я дней$|[ыиі] .*(?<!х)$|[оеа]г[оа] |(?:[ыиіоеа]м|[оеа]му) .*[ыиі](?:х|м|ми|мі)$|ій .*их$|[ая](?:м|ми|мі|х)$/,
  },
  { languages: /^lt\b/, pairs: /(?:o|[ėo]s) .*ų$|(?:ms|is|se)$/ },
];

/** Nouns that have one plural for 2 and for 5 in any case, in the same notation. */
const INVARIANT_PAIRS = [
  // Soft feminines, "day", "times", and men, of whom "2 użytkowników" is as good as "2 użytkownicy".
  {
    languages: /^pl\b/,
    pairs:
      / (?:dni|razy|rzeczy|.*(?:ości|edzi|ęci)|(?:użytkownik|uczestnik|członk|subskrybent|autor|administrator|klient|student|recenzent|pracownik|moderator|uczni)ów)$/,
  },
  { languages: /^(?:cs|sk)\b/, pairs: / krát$/ },
  // Loanwords that do not decline, such as "фото".
  { languages: /^(?:ru|uk|be)\b/, pairs: /^(.+[оеюі]) \1$/ },
  // After digits, Romanian may leave out the "de" that sets 20 apart from 2.
  { languages: /^ro\b/, pairs: / (?!de$)/ },
  // Most masculines and neuters: "2 dana" and "5 dana", "2 polja" and "5 polja".
  { languages: /^(?:hr|sr|bs)\b/, pairs: /^(.+?)[oeое]? \1[aа]$/ },
];

/** Whether the word for 5 may well be right for 2 too. */
export function servesFew(forms: ReadonlyMap<string, string>, locale: string): boolean {
  const pair = `${forms.get('one') ?? ''} ${forms.get('*') ?? ''}`;
  return [...OBLIQUE_PAIRS, ...INVARIANT_PAIRS].some(
    ({ languages, pairs }) => languages.test(locale) && pairs.test(pair),
  );
}
