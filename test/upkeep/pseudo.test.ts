import { describe, expect, test } from 'vitest';
import { format } from '../../src/index.js';
import { accented, disguiseText } from '../../src/upkeep/pseudo/text.js';
import { FILES, findingsOf, po, project, xliff12 } from '../exchange/support.js';
import { dialectFlags, ICU1_PROJECTS } from '../support/corpus.js';
import { lacks, shared } from '../support/needs.js';
import { filesUnder } from '../support/workspace.js';

test.each([
  ['Go <a href="/x?a>b" title="Home">home</a>!', 'GO <a href="/x?a>b" title="Home">HOME</a>!'],
  [
    'See https://example.org/a_b, or www.example.org/c',
    'SEE https://example.org/a_b, OR www.example.org/c',
  ],
  ['Mail first.last@example.org about app.json', 'MAIL first.last@example.org ABOUT app.json'],
  ['Read&nbsp;[the guide](/docs/start)', 'READ&nbsp;[THE GUIDE](/docs/start)'],
  ['Has %1$s, %(name)s, %count% and {{user}}', 'HAS %1$s, %(name)s, %count% AND {{user}}'],
  ['See :field, @:home.title or @.lower:b', 'SEE :field, @:home.title OR @.lower:b'],
  ['Note: ]1,Inf[ of __all__', 'NOTE: ]1,Inf[ OF __all__'],
  ['If a < b, 100% sure', 'IF A < B, 100% SURE'],
])('only the words of %s change', (text, expected) => {
  expect(disguiseText(text, (word) => word.toUpperCase())).toBe(expected);
});

test.each(['Settings', 'rhythm', 'a', 'Größe', '設定'])('%s gets a third longer', (word) => {
  expect(accented(word)).not.toMatch(/[a-z]/i);
  expect(accented(word).length).toBe(word.length + Math.ceil(word.length * 0.35));
});

test('syntax and layout stay, also where a tag or an address holds a placeholder', async () => {
  const m =
    '.input {$n  :number}\n  .match $n\n  one {{a}}\n  * {{<a href="{$u}" rel="x">a</a> https://x.org/{$n}/edit}}';
  const space = project({ 'locales/en.json': { m } });
  await space.pseudo();
  expect(space.json('locales/en-XA.json').m).toBe(
    m.replace('{{a}}', '{{āā}}').replace('>a<', '>āā<'),
  );
});

test.each([
  ['en.json', { files: FILES, hi: ' Hi {#b}{$x}{/b} ' }],
  ['en.yml', 'en:\n  hi: Hi {$x}\n  digits: 2\n  trim: false\n'],
  ['m.properties', 'hi=Hi {$x}\n'],
  ['m.pot', po('msgid "{$n} file"\nmsgid_plural "{$n} files"\nmsgstr[0] ""\nmsgstr[1] ""\n')],
  ['m.xlf', xliff12({ hi: ['Hi <x id="NAME"/>'] })],
])('both pseudo-locales of %s lint clean, and are not sent out', async (name, content) => {
  const space = project({ [`locales/${name}`]: content });
  for (const locale of ['en-XA', 'ar-XB']) await space.pseudo({ locale });
  const outcome = await space.lint();
  expect([outcome.files, findingsOf(outcome)]).toEqual([3, []]);
  await space.extract();
  await space.extract({ targetLocales: ['en-XA'] });
  expect(filesUnder(space.path('xliff'))).toEqual(['en-XA.xlf', 'en.xlf']);
});

test('ar-XB has the forms of Arabic, and each word runs from right to left', async () => {
  const space = project({ 'locales/en.json': { m: FILES } });
  await space.pseudo({ locale: 'ar-XB' });
  const { m } = space.json('locales/ar-XB.json');
  expect(m.match(/^\w+(?= \{\{)/gm)).toEqual(['zero', 'one', 'two', 'few', 'many']);
  expect(format(m, { n: 3 }, { bidiIsolation: 'none' }).text).toBe(
    '3 \u200F\u202Efiles\u202C\u200F',
  );
});

test('a key that is its own text keeps the placeholders of another library', async () => {
  const space = project({
    'package.json': { dependencies: { 'vue-i18n': '9' } },
    'locales/en.json': { 'a {name}': '' },
  });
  await space.pseudo();
  expect(space.json('locales/en-XA.json')).toEqual({ 'a {name}': 'āā {name}' });
});

test('it says where the source is still ICU1', async () => {
  const closingFor = async (a) => (await project({ 'locales/en.json': { a } }).pseudo()).closing;
  expect(await closingFor('Hi {name}')).toHaveLength(2);
  expect(await closingFor('Hi {$name}')).toHaveLength(1);
});

test('a file is replaced only with --force, which lint advises', () => {
  const space = project({ 'locales/en.json': { a: 'A' } });
  expect([space.run('pseudo').status, space.run('pseudo').status]).toEqual([0, 0]);
  space.write('locales/en.json', { a: 'A', b: 'B', c: '{' });
  expect(space.run('pseudo').status).toBe(2);
  expect(space.run('lint').stdout).toMatch(
    /^(?![^]*mf2 extract)[^]*`mf2 pseudo --target-locale en-XA --force`/,
  );
  expect(findingsOf(space.report('pseudo --force'))).toEqual(['error syntax-error c']);
  expect(Object.keys(space.json('locales/en-XA.json'))).toEqual(['a', 'b']);
});

describe.skipIf(lacks('shared'))('the corpus', () => {
  const names = ['lighthouse', 'matters-web', 'zulip-flutter', 'mojito'];

  test.each(ICU1_PROJECTS.filter(({ name }) => names.includes(name)))(
    'en-XA of $name has only the kinds of finding that its source has',
    async (each) => {
      const space = project();
      space.copy(shared('corpus', each.name), 'locales');
      space.report(`convert --from icu1 --to mf2 --write ${dialectFlags(each)}`);
      const { messages, diagnostics: leftOut } = await space.pseudo({ force: true });
      expect(messages).toBeGreaterThan(100);
      const { diagnostics } = await space.lint();
      const ofSource = [
        ...leftOut,
        ...diagnostics.filter(({ locale }) => locale === 'en' || locale === 'en-US'),
      ];
      const own = diagnostics.filter(({ locale }) => locale === 'en-XA');
      expect(own.filter(({ key }) => !ofSource.some((other) => other.key === key))).toEqual([]);
    },
  );
});
