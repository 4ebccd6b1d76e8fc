import { describe, expect, it } from 'vitest';
import { convertEntries } from '../../src/convert/catalogs/entries.js';
import { originalsIn } from '../../src/convert/catalogs/originals.js';
import { defaultContext } from '../../src/convert/message.js';
import { DIALECTS } from '../../src/icu1/dialects.js';
import { problems, workspace } from '../support/workspace.js';
import { rulesOf } from './judges/compare.js';

const there = (dialect) => `convert l --from icu1 --to mf2 --write --dialect ${dialect}`;
const back = (dialect) => `convert l --from mf2 --to icu1 --write --dialect ${dialect}`;

describe("Spring's source message", () => {
  it('decides how a translation without arguments is read and written', () => {
    const french = "hi=L''accueil\nbye=L'adieu\n";
    const space = workspace({
      'l/m.properties': 'hi=Hi {0}\nbye=Bye\n',
      'l/m_fr.properties': french,
    });
    for (const _ of ['first', 'second']) {
      space.run(there('spring'));
      expect(space.read('l/m_fr.properties')).toBe("hi={{L'accueil}}\nbye=L'adieu\n");
    }
    space.run(back('spring'));
    expect(space.read('l/m_fr.properties')).toBe(french);
  });

  it('leaves no doubt between Java and Spring where it has arguments', () => {
    const rivals = [DIALECTS.spring];
    const originals = originalsIn([{ id: 'hi', value: 'Hi {0}' }], rivals);
    const context = defaultContext({ dialect: 'java' });
    const plan = { to: 'mf2', context, rivals, originals, isMultiline: () => false };
    const entries = ['hi', 'bye'].map((id) => ({ id, value: "L''a" }));
    expect(convertEntries(entries, plan).results.map(rulesOf)).toEqual([[], ['suspicious']]);
  });
});

describe("Lingui's gettext plurals", () => {
  const catalog = (one, other, note = '#. js-lingui:icu=x&pluralize_on=0\n') =>
    `msgid ""\nmsgstr ""\n"Language: nl\\n"\n"Content-Type: text/plain; charset=UTF-8\\n"\n"Plural-Forms: nplurals=2; plural=(n != 1);\\n"\n\n${note}msgid "# day left"\nmsgid_plural "# days left"\nmsgstr[0] "${one}"\nmsgstr[1] "${other}"\n`;

  it('have the count for `#`, there and back, and pass the linter', () => {
    const icu1 = catalog('Nog # dag', "Nog # dagen, zie '#'");
    const space = workspace({ 'l/nl.po': icu1 });
    expect(problems(space.report(there('lingui')))).toEqual([]);
    expect(space.read('l/nl.po')).toBe(
      catalog('Nog {$arg0 :number} dag', 'Nog {$arg0 :number} dagen, zie #'),
    );
    expect(problems(space.report('lint l'))).toEqual([]);
    space.run(back('lingui'));
    expect(space.read('l/nl.po')).toBe(icu1);
  });

  it('are told from plain gettext by their note', () => {
    const plain = catalog('Zaak # open', 'Zaken # open', '');
    const space = workspace({ 'l/nl.po': plain });
    space.run(there('lingui'));
    expect(space.read('l/nl.po')).toBe(plain);
  });
});

describe("Flutter's metadata", () => {
  const arb = (format, optionalParameters = {}) => ({
    '@@locale': 'pl',
    a: '{n}',
    '@a': { placeholders: { n: { type: 'num', format, optionalParameters } } },
  });

  it.for([
    ['decimalPattern', {}, '{$n :number useGrouping=always}', []],
    ['simpleCurrency', { name: 'PLN' }, 'currency=PLN', []],
    ['simpleCurrency', { name: 'SAR' }, 'currency=SAR', ['convert/approximate a']],
  ])('%s %o', ([format, parameters, written, expected]) => {
    const space = workspace({ 'l/app_pl.arb': arb(format, parameters) });
    expect(problems(space.report(there('flutter')))).toEqual(expected);
    expect(space.json('l/app_pl.arb').a).toContain(written);
    expect(problems(space.report(back('flutter')))).toEqual(expected);
    expect(space.json('l/app_pl.arb').a).toBe('{n}');
  });
});

describe('a failed message that is valid MF2 by accident', () => {
  it('is warned of, and stays as it was on the way back', () => {
    const broken = 'One{br}{br}<b>two';
    const space = workspace({ 'l/en.json': { a: broken, b: '{x}' } });
    expect(space.run(there('formatjs')).stdout).toContain('readers see their raw text');
    expect(problems(space.report(back('formatjs')))).toEqual(['convert/failed a']);
    expect(space.json('l/en.json')).toEqual({ a: broken, b: '{x}' });
  });

  it('is work for a translator', () => {
    const space = workspace({
      'l/en.json': { spaced: '<Link>a</Link>', bare: '<b>a</b>{br}', sound: '<b>a</b>' },
      'l/de.json': { spaced: '<Li nk>b</Li nk>', bare: '<b>b{br}', sound: '<b>b</b>' },
    });
    space.run(there('formatjs'));
    const { summary } = space.report('extract l --format xliff');
    expect(summary).toMatchObject({ translated: 1, untranslated: 2 });
  });
});

it('a lost time zone is reported on a machine in that zone too', () => {
  const space = workspace({ 'l/en.json': { a: '{$d :time timeZone=|Asia/Tokyo|}' } });
  const report = space.report(back('icu'), { env: { TZ: 'Asia/Tokyo' } });
  expect(problems(report)).toEqual(['convert/approximate a']);
});

describe('the summary', () => {
  const summary = (dialect, messages) =>
    workspace({ 'l/en.json': messages }).run(there(dialect)).stdout;

  it('names the draft functions that were written, once', () => {
    const printed = summary('formatjs', {
      a: '{d, time}',
      b: '{d, time}',
      c: '{n, number, ::unit/meter}',
    });
    expect(printed.match(/Draft functions were written: [^.]*/g)).toEqual([
      'Draft functions were written: `:time`, `:unit`',
    ]);
  });

  it('says what `null` printed in this dialect', () => {
    expect(summary('php', { a: '{x}' })).toContain('`null` printed nothing before');
    expect(summary('icu', { a: '{x}' })).toContain('`null` printed “null” before');
  });

  it('leaves out what no message calls for', () => {
    expect(summary('formatjs', { a: '{n, plural, one {# a} other {# :date}}' })).not.toMatch(
      /null|Draft|branch|locale data/,
    );
  });
});
