import { expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';
import { expectOnly, FILES, lint, plural } from './support.js';

const SENTENCE = plural('one {{Delete {$n} file now.}} * {{Delete {$n} files now.}}');
const TWO = '.input {$g :string} .input {$n :integer} .match $g $n';

test.for([
  ['de', FILES, plural('one {{}} * {{{$n} Dateien}}'), 'one', 'has `{$n} file`'],
  ['ru', FILES, plural('one {{ }} few {{}} * {{{$n} файлов}}'), 'one', '`one` and `few` print'],
  ['de', FILES, plural('one {{}} * {{}}'), 'one', '`one` and `*` print nothing'],
  [
    'de',
    SENTENCE,
    plural('one {{Jetzt  löschen.}} * {{Jetzt {$n} Dateien löschen.}}'),
    'one',
    'hole',
  ],
  ['de', SENTENCE, plural('one {{Lösche .}} * {{Lösche {$n} Dateien.}}'), 'one', 'hole'],
  ['de', FILES, plural('one {{{$n} }} * {{{$n} Dateien}}'), 'one', 'hole'],
  ['de', FILES, plural('one {{ weg}} * {{{$n} Dateien weg}}'), 'one', 'hole'],
  ['de', FILES, plural('one {{Weg ()}} * {{Weg ({$n} Dateien)}}'), 'one', 'hole'],
  [
    'de',
    `${TWO} f * {{Her {$n}}} * one {{His {$n} cat}} * * {{His {$n} cats}}`,
    `${TWO} f one {{}} f * {{Ihre {$n}}} * one {{}} * * {{Seine {$n} Katzen}}`,
    'f one',
    '`f one` and `* one`',
  ],
  ['de', 'Hello there, dear {$name}', '{{}}', '{{}}', 'prints nothing'],
])('%s: %j as %j', ([locale, source, text, at, advice]) => {
  expect(expectOnly('empty-variant', text, at, { locale, source })).toContain(advice);
  expect(lint(text, { locale, source })[0].severity).toBe('warning');
});

test.for([
  [
    plural('0 {{}} 1 {{A file}} * {{{$n} files}}'),
    plural('0 {{}} one {{Datei}} * {{{$n} Dateien}}'),
  ],
  [plural('1 {{}} * {{{$n} times}}'), plural('one {{}} * {{{$n} Mal}}')],
  [
    plural('1 {{In the big box}} * {{In the box}}'),
    plural('1 {{Im Kasten groß}} * {{Im Kasten }}'),
  ],
  [plural('one {{}} * {{s}}'), plural('one {{}} * {{}}')],
  [plural('1 {{Go }} * {{Go {$n} times}}'), plural('one {{Geh }} * {{Geh {$n} Mal}}')],
  [FILES, plural('1 {{Eine Datei}} one {{}} * {{{$n} Dateien}}')],
  [FILES, plural('one {{{$n} Datei}} * {{{$n} Dateien}}')],
])('%j may become %j', ([source, text]) => {
  expect(lint(text, { locale: 'de', source })).toEqual([]);
});

test('a form that only millions reach is a note, which no setting raises and off silences', () => {
  const text = plural('one {{{$n} fichier}} many {{}} * {{{$n} fichiers}}');
  const severities = (setting) =>
    lint(text, { locale: 'fr', source: FILES, rules: { 'empty-variant': setting } }).map(
      ({ severity }) => severity,
    );
  expect([undefined, 'warn', 'error', 'off'].map(severities)).toEqual([
    ['info'],
    ['info'],
    ['info'],
    [],
  ]);
});

test('a blank plain message is found, and --max-warnings does not count a note', () => {
  const project = workspace({
    'locales/en.json': { a: 'Your changes are saved', b: 'the' },
    'locales/ru.json': { a: ' ', b: ' ' },
  });
  const { diagnostics } = project.report('lint');
  expect(diagnostics.map(({ key, severity }) => `${key} ${severity}`)).toEqual([
    'a warning',
    'b info',
  ]);
  expect(['0', '1'].map((most) => project.run(['lint', '--max-warnings', most]).status)).toEqual([
    1, 0,
  ]);
});

test('a `one` that only 0 reaches is a note', () => {
  const text = plural('1 {{Un fichier}} one {{}} * {{{$n} fichiers}}');
  expect(lint(text, { locale: 'fr', source: FILES })).toMatchObject([{ severity: 'info' }]);
});

const byPet = (variants) => `.input {$pet :string} .match $pet ${variants}`;
const FEED = byPet('cat {{Katze füttern}} dog {{Hund füttern}} * {{ füttern}}');

test.for([
  ['info', 'Feed the {$pet}', FEED],
  ['info', byPet('* {{Feed  now}}'), FEED],
  ['info', byPet('cat {{Feed cats?}} dog {{Feed dogs?}} * {{Feed ?}}'), FEED],
  [
    'info',
    byPet('cat {{Feed cats}} dog {{Feed dogs}} * {{Feed }}'),
    byPet('cat {{Katzenfutter}} dog {{Hundefutter}} * {{}}'),
  ],
  ['warning', byPet('cat {{Feed cats}} dog {{Feed dogs}} * {{Feed pets}}'), FEED],
  ['warning', 'Feed the {$pet}', byPet('cat {{Katze füttern}} * {{ füttern}}')],
  ['warning', 'Feed the {$pet}', byPet('cat {{}} dog {{Hund füttern}} * {{}}')],
  ['warning', 'Feed the {$pet}', byPet('male {{Ihn füttern}} female {{Sie füttern}} * {{}}')],
])('an empty fallback of a select is %s, for %j as %j', ([severity, source, text]) => {
  expect(lint(text, { locale: 'de', source })).toMatchObject([{ rule: 'empty-variant', severity }]);
});
