/**
 * Those of Android and Chromium, of Lighthouse, of Windows, and any that says so, as `en-x-pseudo`
 * does. The region `XK` is Kosovo.
 */
const PSEUDO_LOCALE = /-X[ABCL](?:-|$)|^qps(?:-|$)|-pseudo/;

/** A locale whose texts a program makes, to test an app's layout. */
export const isPseudoLocale = (locale: string) => PSEUDO_LOCALE.test(locale);

/** What each tool puts in place of a text, for its editor to find on the page. */
const MARKERS = [
  { tool: 'Crowdin', marker: /crwdns\d+:\d/ },
  { tool: 'Phrase', marker: /__phrase_.+__/ },
  { tool: 'Lokalise', marker: /^\\?\{\..+\.\\?\}$/ },
];
/** Not `[b]Bold[/b]`. */
const BRACKETED = /^[[⟦][^\]⟧]*[\]⟧]+$/;
const MIN_BRACKETED = 5;
const SAMPLE_SIZE = 20;

/**
 * The tool whose in-context editor a catalog is for. Such a file borrows the code of any language
 * that the app lacks, so only its texts tell.
 */
export function inContextToolOf(entries: readonly { value: string }[]): string | undefined {
  const sample = sampleOf(entries);
  return MARKERS.find(({ marker }) => mostMatch(sample, marker))?.tool;
}

/** Whether a catalog is a pseudo-locale under the code of a real language, by its brackets. */
export function hasPseudoTexts(entries: readonly { value: string }[]): boolean {
  const sample = sampleOf(entries);
  return sample.length >= MIN_BRACKETED && mostMatch(sample, BRACKETED);
}

function sampleOf(entries: readonly { value: string }[]): string[] {
  const step = Math.ceil(entries.length / SAMPLE_SIZE);
  const sample: string[] = [];
  for (let at = 0; at < entries.length; at += step) sample.push(entries[at]?.value ?? '');
  return sample.filter((value) => value !== '');
}

function mostMatch(texts: readonly string[], pattern: RegExp): boolean {
  return texts.filter((text) => pattern.test(text)).length > texts.length / 2;
}
