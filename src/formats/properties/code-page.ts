import type { Entry, Problem } from '../types.js';

/** A sign that a file is in another encoding, as Latin-1 shows its bytes. */
interface Sign {
  pattern: RegExp;
  encoding: string;
}

/** `é` in UTF-8, or a run of other letters. Other encodings seldom have these by chance. */
const UTF_8 =
  /(?<![\x80-\xFF])(?:\xC3[\x80-\xBF]|\xE2\x80[\x80-\xBF])(?![\x80-\xBF])|(?:[\xD0\xD1][\x80-\xBF]){3}|(?:[\xE0-\xEF][\x80-\xBF]{2}){3}/;

/** Latin-1 has only control characters here, and Windows has `€`, quotes and dashes. */
const CONTROL = /[\x80-\x9F]/;
const KANA = /(?:[\x82\x83][\x40-\xFC]){2}/;

const LETTER = String.raw`[\xC0-\xD6\xD8-\xF6\xF8-\xFF]`;
const word = (letters: string) => String.raw`(?<![A-Za-z\xC0-\xFF])${letters}(?![A-Za-z\xC0-\xFF])`;

/** A word of another script, which Latin-1 shows as nothing but accents and signs. */
const OTHER_SCRIPT = new RegExp(
  String.raw`${word(`${LETTER}+`)}|(?![«»·°©®])[\xA1-\xBF]{2}|[\xA1-\xFF]${LETTER}[\xA1-\xFF]|${LETTER}[\xA1-\xFF]{2}`,
);

/** One so long that it needs no locale to give it away. */
const LONG_WORD = new RegExp(word(String.raw`${LETTER}[\xE0-\xFF]{3,}`));

/** The code page of each language that Latin-1 cannot write, with what its letters turn into. */
const CODE_PAGES: readonly [languages: string, encoding: string, pattern: RegExp][] = [
  ['be bg kk ky mk mn ru sr tt uk', 'Windows-1251', OTHER_SCRIPT],
  ['el', 'Windows-1253', OTHER_SCRIPT],
  ['he iw yi', 'Windows-1255', OTHER_SCRIPT],
  ['ar fa ur', 'Windows-1256', OTHER_SCRIPT],
  ['th', 'Windows-874', OTHER_SCRIPT],
  ['ja', 'Shift-JIS', OTHER_SCRIPT],
  ['ko', 'EUC-KR', OTHER_SCRIPT],
  ['zh', 'GBK or Big5', OTHER_SCRIPT],
  ['pl', 'Windows-1250', /[êæñ]|[¹³¿£¯±¶¼](?=[a-z])|(?<=[a-z]{2})[¹³¿±]/],
  ['bs cs hr sk sl', 'Windows-1250', /[èÈìøØùòïæð]/],
  ['hu', 'Windows-1250', /[õÕûÛ]/],
  ['ro', 'Windows-1250', /[ãþÞ]|[ºª](?=[a-z])/],
  ['az tr', 'Windows-1254', /[ýÝþÞðÐ]/],
  ['lt lv', 'Windows-1257', /[àâçèëìîïðÐòøûþÞ]/],
];

/** Fewer accents than this prove nothing, even in a file that has little else. */
const MIN_EVIDENCE = 30;

/** The signs to look for in the values of a file, the surest first. */
function signsFor(values: string, locale: string | undefined): Sign[] {
  const language = locale?.split(/[-_]/)[0]?.toLowerCase() ?? 'en';
  const [, usual, letters] = CODE_PAGES.find(([tags]) => tags.split(' ').includes(language)) ?? [];
  const count = (pattern: RegExp) => values.match(pattern)?.length ?? 0;
  const signs = [{ pattern: KANA, encoding: usual ?? 'Shift-JIS' }];
  const encoding = usual ?? 'Windows-1251';
  // Whoever escapes the letters that Latin-1 lacks means its own letters as they stand.
  if (letters && !/\\u(?!00)/.test(values)) signs.push({ pattern: letters, encoding });
  if (letters || language === 'en') signs.push({ pattern: LONG_WORD, encoding });
  if (count(/[\x80-\xFF]/g) > Math.max(MIN_EVIDENCE, count(/[a-z]/gi)))
    signs.push({ pattern: /[\x80-\xFF]/, encoding });
  return [...signs, { pattern: CONTROL, encoding: usual ?? 'Windows-1252' }];
}

/** Java takes any file that is not UTF-8 for Latin-1. This finds one that is not that either. */
export function misreadAsLatin1(
  text: string,
  entries: readonly Entry[],
  locale: string | undefined,
): Problem[] {
  const saved = entries.map(({ start, end }) => text.slice(start, end));
  function find(pattern: RegExp, message: string): Problem[] {
    const index = saved.findIndex((value) => pattern.test(value));
    const [entry, match] = [entries[index], pattern.exec(saved[index] ?? '')];
    if (!entry || !match) return [];
    const start = entry.start + match.index;
    return [{ rule: 'file-syntax', message, key: entry.key, start, end: start + match[0].length }];
  }

  const values = saved.join('\n');
  const sign = signsFor(values, locale).find(({ pattern }) => pattern.test(values));
  if (!sign || UTF_8.test(values)) {
    return find(
      UTF_8,
      'This file is neither UTF-8 nor Latin-1 throughout, so its encoding cannot be told and Java shows this text garbled. Save it as UTF-8.',
    );
  }
  return find(
    sign.pattern,
    `This file seems to be saved as ${sign.encoding}, but Java reads it as Latin-1 and shows this text garbled. Open it in that encoding, and save it as UTF-8.`,
  );
}
