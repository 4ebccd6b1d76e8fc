import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';
import { expectOnly, FILES, lint, plural, severities } from './support.js';

const forms = (...keys) => keys.map((key) => `${key} {{{$n} for ${key}}}`).join(' ');
const OFFSET =
  '.input {$n :integer} .local $o = {$n :offset subtract=1} .match $n $o 0 * {{Nobody}} 1 * {{{$name}}} * one {{{$name} and {$o} other}} * * {{{$name} and {$o} others}}';
const TWO = '.input {$g :string} .input {$n :integer} .match $g $n';

describe('missing-plural-category', () => {
  test.each([
    [
      'pl',
      plural('one {{{$n} plik}} * {{{$n} plików}}'),
      'Polish needs a `few` variant: 2, 3, 4 and 22 now fall through to `*`.',
    ],
    [
      'pl',
      plural('one {{{$n} plik}} * {{{$n} pliki}}'),
      'Polish needs a `few` variant: 2, 3, 4 and 22 now share `*` with 5. Word `few` for 2, and `*` for 5.',
    ],
    ['uk', plural('one {{{$n} книга}} * {{{$n} книг}}'), 'Word `few` for 2, and `*` for 5.'],
    ['cs', plural('one {{{$n} dům}} * {{{$n} domů.}}'), '2, 3 and 4 now fall through'],
    ['ar', plural(forms('one', '*')), 'Word each for its own counts, and `*` for 100.'],
    ['ru', plural(forms('1', 'few', '*')), '`one` variant: 21, 31'],
    ['ar', plural(forms('one', 'two', '*')), '`zero`, `few` and `many`'],
    ['en', plural('* {{{$n} items}}'), 'English needs a `one` variant: 1 now falls'],
    ['en', plural(forms('one', '*'), ':integer select=ordinal'), '`two` and `few` for ordinals'],
    ['pl', plural('one {{plik}} * {{plików}}'), '`few`'],
    ['en', `${TWO} f * {{Her {$n} cats}} * one {{His {$n} cat}} * * {{His {$n} cats}}`, '`f one`'],
  ])('%s: %j', (locale, text, advice) => {
    expect(expectOnly('missing-plural-category', text, '$n', { locale })).toContain(advice);
  });

  test.each([
    ['pl', 'one {{{$n} plik}} * {{{$n} plików}}'],
    ['pl', 'one {{{#b}{$n}{/b} nowy plik}} * {{{#b}{$n}{/b} nowych plików}}'],
    ['pl', 'one {{{$counter} plik}} * {{{$counter} plików}}'],
    ['pl', 'one {{plik}} * {{plików}}'],
    ['ru', '1 {{Один день}} few {{{$n} дня}} * {{{$n} дней}}'],
    ['ar', 'one {{ملف}} * {{{$n} ملفات}}'],
    ['cs', 'one {{Smazat 1 položku}} * {{Smazat {$n} položek}}'],
    ['ru', 'one {{{$n} минуту}} * {{{$n} минут}}'],
    ['lt', 'one {{{$n} diena}} * {{{$n} dienų}}'],
    ['de', '* {{{$n} Dateien}}'],
    ['en', '0 {{None}} * {{{$n} new items in all}}'],
    ['en', '* {{{$n} people}}'],
  ])('warns of %s: %j', (locale, variants) => {
    expect(severities(plural(variants), { locale })).toEqual(['warning']);
  });

  test.each([
    ['no word follows', 'en', '0 {{Not moored}} * {{Moored at {$n}}}'],
    ['no word follows', 'pl', 'one {{Został {$n}.}} * {{Zostało {$n}. Spiesz się}}'],
    ['no noun follows', 'en', '0 {{None}} * {{{$n} selected}}'],
    ['no noun follows', 'en', '* {{{$n} of the files}}'],
    ['a unit is abbreviated', 'en', '0 {{There}} * {{{$n} km to go}}'],
    ['a unit is abbreviated', 'de', '* {{{$n} Min. übrig}}'],
    ['a unit is abbreviated', 'ru', '1 {{Минута}} * {{{$n} мин}}'],
    ['the word hedges', 'ru', 'one {{{$n} файл}} * {{{$n} файла(ов)}}'],
    ['only 0 is affected', 'fr', '1 {{Une fuite}} * {{{$n} fuites}}'],
    ['the case is oblique', 'pl', 'one {{Nie ma 1 elementu}} * {{Nie ma {$n} elementów}}'],
    ['the case is oblique', 'cs', 'one {{Kopie {$n} položky}} * {{Kopie {$n} položek}}'],
    ['the case is oblique', 'cs', '1 {{Před {$n} týdnem}} * {{Před {$n} týdny}}'],
    ['the case is oblique', 'ru', 'one {{В {$n} файле}} * {{В {$n} файлах}}'],
    ['the case is oblique', 'lt', 'one {{Nėra {$n} puslapio}} * {{Nėra {$n} puslapių}}'],
    ['nouns do not bend', 'tr', '0 {{Yok}} * {{{$n} dosya}}'],
    ['nouns do not bend', 'he', 'one {{קובץ אחד}} * {{{$n} קבצים}}'],
  ])('is a note where %s, in %s: %j', (_, locale, variants) => {
    expect(severities(plural(variants), { locale })).toEqual(['info']);
  });

  test('is a note where the text is still that of the source', () => {
    expect(severities(FILES, { locale: 'pl', source: FILES })).toEqual(['info']);
  });

  test('is a note where the file has the same word in both forms', () => {
    const { diagnostics } = workspace({
      'locales/de.json': {
        known: plural('one {{{$n} Benutzer ist da}} * {{{$n} Benutzer sind da}}'),
        shown: plural('one {{Es gibt {$n} Fehler}} * {{Wir haben {$n} Fehler}}'),
        same: plural('0 {{Keine}} * {{{$n} Fehler}}'),
        other: plural('0 {{Keine}} * {{{$n} Dateien}}'),
      },
    }).report('lint --source-locale de');
    expect(diagnostics.map(({ key, severity }) => `${key} ${severity}`)).toEqual([
      'same info',
      'other warning',
    ]);
  });

  test('a translation that only sets 0 apart needs forms where its source has them', () => {
    const text = plural('0 {{Ninguno}} * {{{$n} en total}}');
    const rulesWith = (source) => lint(text, { locale: 'es', source }).map(({ rule }) => rule);
    expect(rulesWith(plural('0 {{None}} * {{{$n} in all}}'))).toEqual([]);
    expect(rulesWith(FILES)).toEqual(['missing-plural-category']);
  });

  test('an offset moves the forms to its own selector', () => {
    expect(lint(OFFSET)).toEqual([]);
    expect(expectOnly('missing-plural-category', OFFSET, '$o', { locale: 'pl' })).toContain(
      '`* few`',
    );
  });

  test.each([
    ['cs', plural(forms('one', 'few', '*'), ':number')],
    ['es', plural(forms('one', '*'))],
    ['pl', plural(forms('1', '*'), ':integer select=exact')],
    ['en', plural(forms('*'), ':number minimumFractionDigits=1')],
    ['pl', plural('0 {{Brak}} * {{Pliki: {$n}}}')],
    ['pl', plural('one {{Data wydania}} * {{Daty wydania}}')],
    ['pl', plural('one {{{$n} szt.}} * {{{$n} szt.}}')],
    ['en', `${TWO} none * {{Nobody has a cat}} * one {{{$n} cat}} * * {{{$n} cats}}`],
    ['ar', plural('one {{موسم}} * {{مواسم}}')],
    ['en', plural('0 {{Free}} * {{Only {$n :currency currency=EUR}}}', ':number')],
    ['pt-BR', plural(forms('1', '*'))],
    ['tlh', plural(forms('few', '*'))],
  ])('passes %s: %j', (locale, text) => expect(lint(text, { locale })).toEqual([]));

  test('fires just when Intl.PluralRules gives a count a category that no key covers', () => {
    const locales = fc.constantFrom('en', 'fr', 'pl', 'ru', 'cs', 'ar', 'cy', 'sl', 'lv', 'ja');
    const keySets = fc.subarray(['0', '1', '2', 'zero', 'one', 'two', 'few', 'many']);
    const property = fc.property(locales, keySets, (locale, keys) => {
      const rules = new Intl.PluralRules(locale);
      const fallback = ['pl', 'ru'].includes(locale) ? 'many' : 'other';
      const lacking = Array.from({ length: 300 }, (_, n) => [String(n), rules.select(n)]).some(
        ([exact, category]) =>
          category !== fallback && !keys.includes(exact) && !keys.includes(category),
      );
      const findings = lint(plural(forms(...keys, '*')), { locale });
      expect(findings.some(({ rule }) => rule === 'missing-plural-category')).toBe(lacking);
    });
    fc.assert(property, { seed: 6, numRuns: 300 });
  });
});

test.each([
  ['en', plural(forms('zero', 'one', '*')), 'zero', 'use the key `0`'],
  ['de', plural(forms('one', '*'), ':integer select=ordinal'), 'one', 'no ordinal category'],
  ['en', plural(forms('one', '*'), ':integer select=exact'), 'one', '`select=exact`'],
])('unused-plural-category in %s: %j', (locale, text, at, advice) => {
  expect(expectOnly('unused-plural-category', text, at, { locale })).toContain(advice);
});

test.each([
  ['warning', 'en', 'zero {{No files}} one {{A file}} * {{{$n} files}}'],
  ['warning', 'ja', 'one {{{$n} file}} * {{{$n} files}}'],
  ['info', 'ja', 'one {{1 個}} * {{{$n}個}}'],
  ['info', 'ja', 'one {{{$arg0} 票}} * {{{$arg1} 票}}'],
  ['info', 'he', 'one {{א}} two {{ב}} many {{ג}} * {{{$n} ד}}'],
  ['info', 'ja', 'one {{}} * {{{$n}個}}'],
  ['info', 'en', '0 {{None}} zero {{No files}} one {{A file}} * {{{$n} files}}'],
])('an unused category is a %s in %s: %j', (severity, locale, variants) => {
  expect(severities(plural(variants), { locale })).toEqual([severity]);
});

describe('hardcoded-plural-number', () => {
  test.each([
    ['ru', plural(`one {{Один файл}} ${forms('few', '*')}`), '1, 21 and 31'],
    ['ru', plural('one {{1 файл}} few {{Пара файлов}} * {{Много файлов}}'), '1, 21 and 31'],
    [
      'ru',
      `${TWO} f one {{Её 1 кот}} f few {{{$n}}} f * {{{$n}}} * one {{Его 1 кот}} * few {{{$n}}} * * {{{$n}}}`,
      '21',
    ],
  ])('%s: %j', (locale, text, advice) => {
    expect(expectOnly('hardcoded-plural-number', text, 'one', { locale })).toContain(advice);
    expect(severities(text, { locale })).toEqual(['warning']);
  });

  test.each([
    ['fr', plural('one {{Un fichier}} * {{{$n} fichiers}}')],
    ['sl', plural(`one {{En dan}} ${forms('two', 'few', '*')}`)],
    ['ru', plural('one {{Анна}} few {{Анна и ещё {$n}}} * {{Анна и ещё {$n}}}')],
  ])('only notes %s: %j', (locale, text) => expect(severities(text, { locale })).toEqual(['info']));

  test.each([
    ['fr', plural('0 {{Aucun fichier}} one {{Un fichier}} * {{{$n} fichiers}}')],
    ['pl', plural(`one {{Jeden plik}} ${forms('few', '*')}`)],
    ['ar', plural(`zero {{لا}} one {{ملف}} two {{ملفان}} ${forms('few', 'many', '*')}`)],
    ['fr', plural('one {{Supprimer le fichier}} * {{Supprimer {$n} fichiers}}')],
    ['ru', plural('one {{Сезон}} * {{Сезоны}}')],
    ['uk', plural('one {{{$n} день}} few {{{$shown} дні}} * {{{$shown} днів}}')],
    ['ru', plural(`one {{}} ${forms('few', '*')}`)],
  ])('passes %s: %j', (locale, text) => expect(lint(text, { locale })).toEqual([]));
});

test.for([
  ['translated', 'one {{ファイル}} * {{{$n} 個のファイル}}', 'info'],
  ['still English', 'one {{{$n} 個のファイル}} * {{{$n} files}}', 'warning'],
])('an unused `one` in Japanese, whose `*` is %s', ([, variants, severity]) => {
  expect(lint(plural(variants), { locale: 'ja', source: FILES })).toMatchObject([
    { rule: 'unused-plural-category', severity },
  ]);
});

describe('a plural that may well be right', () => {
  test.each([
    ['fișiere', 'info'],
    ['de fișiere', 'warning'],
  ])('Romanian without `few`, in a file that has it elsewhere: %s', (other, severity) => {
    const days = new Map([
      ['one', 'zi'],
      ['few', 'zile'],
      ['*', 'de'],
    ]);
    const surroundings = { usage: () => Array(5).fill(days) };
    const text = plural(`one {{{$n} fișier}} * {{{$n} ${other}}}`);
    expect(severities(text, { locale: 'ro', surroundings })).toEqual([severity]);
  });

  test('Hungarian needs no `one`, whatever the rest of its file does', () => {
    const english = new Map([
      ['one', 'file'],
      ['*', 'files'],
    ]);
    const surroundings = { usage: () => Array(5).fill(english) };
    const text = plural('0 {{Nincs}} * {{{$n} művelet}}');
    expect(severities(text, { locale: 'hu', source: FILES, surroundings })).toEqual(['info']);
  });

  test('the same text under `1` and `*` is a note', () => {
    const text = plural('1 {{{$n} кофе}} * {{{$n} кофе}}');
    expect(severities(text, { locale: 'ru', source: FILES })).toEqual(['info']);
  });

  const forms = (one, other) => plural(`one {{{$n} ${one}}} * {{{$n} ${other}}}`);

  test.each([
    ['pl', 'dzień temu', 'dni temu', 'info'],
    ['pl', 'wiadomość', 'wiadomości', 'info'],
    ['pl', 'raz', 'razy', 'info'],
    ['pl', 'plik', 'pliki/plików', 'info'],
    ['pl', 'użytkownik', 'użytkowników', 'info'],
    ['cs', 'dalším', 'dalšími', 'info'],
    ['cs', 'časovém pásmu', 'časových pásmech', 'info'],
    ['be', 'іншым', 'іншымі', 'info'],
    ['uk', 'часовій зоні', 'часових зонах', 'info'],
    ['ru', 'альбом', 'альбомов', 'warning'],
    ['lv', 'fails', 'faili', 'info'],
    ['ru', 'file', 'files', 'info'],
    ['sr', 'član', 'članova', 'warning'],
    ['hr', 'rezultat', 'rezultata', 'info'],
    ['sr', 'поље', 'поља', 'info'],
    ['pl', 'tydzień temu', 'tygodni temu', 'warning'],
    ['pl', 'nowa wiadomość', 'nowych wiadomości', 'warning'],
    ['hr', 'član', 'članova', 'warning'],
  ])('%s with only `one` and `*`: %s, %s', (locale, one, other, severity) => {
    expect(severities(forms(one, other), { locale })).toEqual([severity]);
  });

  test.each([
    ['one {{{$n} vote}} many {{{$n} vote}} * {{{$n} votes}}', 'en', undefined, 'info'],
    ['one {{1st week}} few {{3rd week}} * {{{$n}th week}}', 'en', undefined, 'warning'],
    [
      'zero {{No files}} one {{Bir dosya}} * {{{$n} dosya}}',
      'tr',
      '0 {{No files}} * {{{$n} files}}',
      'info',
    ],
    [
      'zero {{Dosya yok}} one {{Bir dosya}} * {{{$n} dosya}}',
      'tr',
      '0 {{No files}} * {{{$n} files}}',
      'warning',
    ],
  ])('a variant that is never shown: %s', (variants, locale, source, severity) => {
    expect(severities(plural(variants), { locale, source: source && plural(source) })).toEqual([
      severity,
    ]);
  });
});

test.for([
  ['hardcoded-plural-number', 'fil', 'one {{Nabura ang larawan}} * {{{$n} na larawan}}', 'info'],
  ['hardcoded-plural-number', 'fil', 'one {{Isang larawan}} * {{{$n} na larawan}}', 'warning'],
  ['hardcoded-plural-number', 'fil', 'one {{1 larawan}} * {{{$n} na larawan}}', 'warning'],
  ['missing-plural-category', 'ar', 'one {{{$n} file، افتح}} * {{{$n} files، افتح}}', 'info'],
  ['missing-plural-category', 'ar', 'one {{{$n} item - افتح}} * {{{$n} items - افتح}}', 'info'],
  ['missing-plural-category', 'ar', '* {{{$n} items، افتح}}', 'warning'],
  ['missing-plural-category', 'ru', 'one {{{$n} web файл}} * {{{$n} web файлов}}', 'warning'],
  ['missing-plural-category', 'ru', 'one {{файл}} * {{файлы}}', 'info'],
])('%s in %s weighs %s as %s', ([rule, locale, variants, severity]) => {
  const found = lint(plural(variants), { locale, source: FILES });
  expect(found.filter((each) => each.rule === rule)).toMatchObject([{ severity }]);
});

test.for([
  ['ja', 'one {{写真を削除}} * {{{$n} 枚の写真を削除}}', 'info'],
  ['ko', 'one {{사진}} * {{사진 {$n}장}}', 'info'],
  ['zh-TW', 'one {{相片}} * {{{$n} 張相片}}', 'info'],
  ['zh', 'one {{照片}} * {{{$n} photos}}', 'warning'],
  ['id', 'one {{A photo}} * {{{$n} photos}}', 'warning'],
])('an unused `one` in %s without a source: %s', ([locale, variants, severity]) => {
  expect(lint(plural(variants), { locale })).toMatchObject([
    { rule: 'unused-plural-category', severity },
  ]);
});

test.for([
  ['ru', 'one {{Ответим в течение часа}} * {{Ответим в течение {$n} часов}}', 'info'],
  ['ru', 'one {{Не дольше одного дня}} * {{Не дольше {$n} дней}}', 'info'],
  ['sr', 'one {{Ističe za 1 dan}} * {{Ističe za {$n} dana}}', 'info'],
  ['ru', 'one {{Ответим через час}} * {{Ответим через {$n} часов}}', 'warning'],
  ['ru', 'one {{Создан 1 день назад}} * {{Создан {$n} дней назад}}', 'warning'],
  ['sr', 'one {{Ističe za 1 sat}} * {{Ističe za {$n} sati}}', 'warning'],
  ['pl', 'one {{Jeden plik}} * {{{$n} plików}}', 'warning'],
])('a short noun shows its case without the count, in %s: %s', ([locale, variants, severity]) => {
  const found = lint(plural(variants), { locale });
  expect(found.filter(({ rule }) => rule === 'missing-plural-category')).toMatchObject([
    { severity },
  ]);
});

test.for([
  ['ці файли', 'info'],
  ['2 файли', 'warning'],
])('a `few` without the count, %s, misstates it only with a number', ([few, severity]) => {
  const text = plural(`one {{{$n} файл}} few {{${few}}} * {{{$n} файлів}}`);
  expect(lint(text, { locale: 'uk' })).toMatchObject([
    { rule: 'hardcoded-plural-number', severity },
  ]);
});

test.for([
  ['plików', 'info'],
  ['pliczków', 'warning'],
])('an unused `zero` is held against the variant that 0 gets: %s', ([word, severity]) => {
  const text = plural(
    `zero {{{$n} ${word}}} one {{{$n} plik}} few {{{$n} pliki}} many {{{$n} plików}} * {{{$n} pliku}}`,
  );
  expect(lint(text, { locale: 'pl' })).toMatchObject([
    { rule: 'unused-plural-category', severity },
  ]);
});

test('an unused `one` in a copy of the source is to be translated', () => {
  const [{ message }] = lint(FILES, { locale: 'zh', source: FILES });
  expect(message).toContain('Translate it without this variant');
});

test('a long list of missing variants is cut short', () => {
  const variants = ['a', 'b', '*'].map((key) => `${key} one {{ملف واحد}} ${key} * {{{$n} ملفات}}`);
  const [{ message }] = lint(`${TWO} ${variants.join(' ')}`, { locale: 'ar' });
  expect(message).toContain('`a many`, `b zero` and 7 more');
});

test.for([
  ['pl', 'one {{{$n} ciąg}} many {{{$n} ciągów}} * {{{$n} ciągi}}', 'info'],
  ['pl', 'one {{{$n} plik}} many {{{$n} plików}} * {{{$n} pliku}}', 'warning'],
  ['pl', 'one {{{$n} plik}} many {{{$n} plików}} * {{{$n} plików}}', 'warning'],
  ['ru', '1 {{{$n} файл}} few {{{$n} файла}} many {{{$n} файлов}} * {{{$n} файлы}}', 'warning'],
  ['hr', 'one {{sudionik}} * {{sudionika}}', 'info'],
  ['pl', 'one {{plik}} * {{plików}}', 'warning'],
  ['pl', 'one {{{$n} student}} * {{{$n} studentów}}', 'info'],
  ['sk', 'one {{{$n} raz}} * {{{$n} krát}}', 'info'],
  ['ru', 'one {{{$n} фото тут}} * {{Тут {$n} фото}}', 'info'],
  ['ar', 'one {{{$n} عنصر}} two {{{$n} عنصران}} few {{{$n} عناصر}} * {{{$n} عنصراً}}', 'info'],
])('`*` may have the missing form in %s: %s', ([locale, variants, severity]) => {
  expect(lint(plural(variants), { locale })).toMatchObject([
    { rule: 'missing-plural-category', severity },
  ]);
});

test('a short translation of a whole sentence follows no count', () => {
  const source = plural('one {{The note was archived}} * {{The notes were archived}}');
  const text = plural('one {{нотатку заархівовано}} * {{нотатки заархівовано}}');
  expect(lint(text, { locale: 'uk', source })).toMatchObject([{ severity: 'info' }]);
});

test('a number that every variant has is no count', () => {
  const variants = ['one {{{$m} igra', 'few {{{$m} igre', '* {{{$m} igara'];
  const text = plural(variants.map((start) => `${start} u 2 nedelje}}`).join(' '));
  expect(lint(text, { locale: 'sr' })).toEqual([]);
});
