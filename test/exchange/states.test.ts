import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BIN, filesUnder } from '../support/workspace.js';
import {
  extracted,
  FILES,
  findingsOf,
  PLIKI,
  plural,
  po,
  project,
  target,
  unitsOf,
  xliff12,
} from './support.js';

describe('every command gives one state', () => {
  test.each([
    ['done', 'Hi {$x}', ['Hej {$x}']],
    ['missing', 'Hi {$x}', []],
    ['missing', 'Hi {$x}', ['']],
    ['missing', 'Hi {$x}', ['Hi {$x}', 'new']],
    ['faulty', 'Hi {$x}', ['Hej {$y}']],
    ['faulty', 'Hi {$x}', ['Hej']],
    ['faulty', 'Hi {$x}', ['Hej {x}']],
    ['faulty', 'Hi {$x}', ['Hej {', 'needs-review-translation']],
    ['faulty', FILES, [plural({ one: '{$n} plik', '*': '{$n} plików' })]],
    ['faulty', FILES, [PLIKI.replace('{$n} pliki', '')]],
    ['faulty', 'Hi {$x}', ['Hej'], 'Hi'],
    ['stale', 'Hi', ['Pa', 'needs-review-translation'], 'Bye'],
    ['draft', 'Hi', ['Hej', 'needs-review-translation']],
  ])('%s: %j as %j', async (state, source, translation, older = source) => {
    const space = project({
      'locales/m.xlf': xliff12({ m: [source] }),
      'locales/m.pl.xlf': xliff12({ m: [older, ...translation] }, ' target-language="pl"'),
    });
    const before = space.contents();
    const done = Number(state === 'done');
    expect((await space.status()).sets[0].locales).toMatchObject([{ [state]: 1 }]);
    expect((await space.lint()).coverage.at(-1)).toEqual({
      locale: 'pl',
      translated: done,
      total: 1,
    });
    const { counts } = await space.extract({ onlyMissing: true });
    expect(counts).toMatchObject(done ? { translated: 1 } : { translated: 0, [state]: 1 });
    expect(existsSync(space.path('xliff'))).toBe(!done);

    for (const xliffVersion of ['2.0', '1.2']) {
      await space.extract({ force: true, xliffVersion });
      const xml = space.read('xliff/pl.xlf');
      expect(/state="(?:initial|needs-)|<\/source>\s*<[^\st]/.test(xml)).toBe(!done);
      expect(findingsOf(await space.merge())).toEqual([]);
      expect(space.contents()).toEqual({ ...before, 'xliff/pl.xlf': xml });
    }
  });

  test('a gettext plural is one message, and faulty without one of its forms', async () => {
    const entry = (noun, forms) =>
      `msgid "a ${noun}"\nmsgid_plural "some ${noun}s"\n${forms.map((form, n) => `msgstr[${n}] "${form}"\n`).join('')}\n`;
    const space = project({
      'locales/de.po': po(entry('cat', ['a', 'b']) + entry('dog', ['a']) + entry('owl', ['a', ''])),
    });
    const expected = { faulty: 1, missing: 1 };
    expect((await space.status()).sets[0].locales).toMatchObject([{ ...expected, done: 1 }]);
    expect((await space.extract()).counts).toMatchObject({ ...expected, translated: 1 });
  });

  test("the config's rules say what a fault is", async () => {
    const space = project({
      'mf2.config.json': { rules: { 'dropped-variable': 'off', 'markup-mismatch': 'error' } },
      'locales/en.json': { a: 'Hi {$x}', b: '{#b}Hi{/b} there' },
      'locales/de.json': { a: 'Hej', b: 'Hej da' },
    });
    await space.extract({ onlyMissing: true });
    expect(Object.keys(unitsOf(space.read('xliff/de.xlf')))).toEqual(['b']);
  });

  test('a catalog that a locale does not have yet is work too', async () => {
    const space = project({
      'locales/en/a.json': { k: 'One' },
      'locales/de/a.json': { k: 'Eins' },
      'locales/en/b.json': { k: 'Two words', l: 'Three' },
    });
    expect((await space.status()).closing[0]).toContain(
      '2 messages of 3 words (locales/de/b.json)',
    );
    expect((await space.extract()).counts).toMatchObject({ translated: 1, missing: 2 });
  });

  test('status counts the words of what is not done', () => {
    const space = project({
      'locales/en.json': { a: 'Not counted', b: "It's {#b}one{/b} <i>more</i>, {$x}!", c: FILES },
      'locales/de.json': { a: 'Nicht gezählt' },
    });
    expect(space.run('status').stdout).toMatch(/Words left\nde +1 +33% +1 +0 +0 +0 +2 +5\n/);
  });
});

describe('what a translator gets', () => {
  /** Polish was translated from `before`, and the work is extracted once the source says `after`. */
  async function stale(before, translation, after) {
    const space = project({
      'locales/en.json': { m: before },
      'locales/pl.json': { m: translation },
    });
    await space.lock();
    space.write('locales/en.json', { m: after });
    await space.extract({ onlyMissing: true });
    const send = (...steps) => (space.edit('xliff/pl.xlf', ...steps), space.merge());
    const state = async () => {
      const [counts] = (await space.status()).sets[0].locales;
      return Object.keys(counts).find((name) => counts[name] === 1);
    };
    return { ...space, send, state };
  }

  test('a stale translation has its old source beside it, and stays stale if untouched', async () => {
    const space = await stale('30 days', '30 dni', '7 days');
    expect(unitsOf(space.read('xliff/pl.xlf'))).toEqual({
      m: { source: '7 days', target: '30 dni', notes: [expect.stringContaining('30 days')] },
    });
    expect([findingsOf(await space.merge()), await space.state()]).toEqual([[], 'stale']);
  });

  test.each(['7 dni', '30 dni'])('it is done once it comes back translated as %s', async (text) => {
    const space = await stale('30 days', '30 dni', '7 days');
    expect((await space.send(target('m', text))).counts).toMatchObject({ changed: 1 });
    expect(await space.state()).toBe('done');
  });

  test('it stays stale while a variant whose source has changed is untouched', async () => {
    const space = await stale(FILES, PLIKI, FILES.replace('files', 'docs'));
    const half = await space.send(target('m::few', '#1 dokumenty'), target('m::_', '#1 dokumentu'));
    expect([findingsOf(half), await space.state()]).toEqual([
      ['warning merge/missing-target m'],
      'stale',
    ]);
    const rest = await space.send(target('m::many', '#1 dokumentów', 'initial'));
    expect([findingsOf(rest), await space.state()]).toEqual([[], 'done']);
  });

  test('a later delivery does not bring back the stale text of a variant that it left alone', async () => {
    const space = await stale(FILES, PLIKI, FILES.replaceAll('file', 'doc'));
    const sent = space.read('xliff/pl.xlf');
    await space.send(target('m::one', '#1 A'), target('m::few', '#1 B'));
    space.write('xliff/pl.xlf', sent);
    await space.send(target('m::many', '#1 C'), target('m::_', '#1 D'));
    expect([space.json('locales/pl.json').m.match(/[A-D]/g).join(''), await space.state()]).toEqual(
      ['ABCD', 'done'],
    );
  });

  test('a declaration that the source has changed is not carried over', async () => {
    const price = (currency, words) =>
      `.input {$p :currency currency=${currency}} {{${words} {$p}}}`;
    const space = await stale(price('USD', 'Pay'), price('USD', 'Zapłać'), price('EUR', 'Pay'));
    expect(unitsOf(space.read('xliff/pl.xlf')).m.notes).toContain(price('USD', 'Zapłać'));
    await space.send(target('m', 'Zapłać #1'));
    expect(space.json('locales/pl.json').m).toBe(price('EUR', 'Zapłać'));
  });

  test('a translation that selects on a variable that is gone can be mended', async () => {
    const space = await extracted({ m: 'Files' }, { m: PLIKI }, { onlyMissing: true });
    space.translate(target('m', 'Pliki'));
    expect([findingsOf(await space.merge()), space.json('locales/pl.json').m]).toEqual([
      [],
      'Pliki',
    ]);
  });

  test('a fault and the source of a fuzzy entry are notes', async () => {
    const space = project({
      'locales/de.po': po(
        '#, fuzzy\n#| msgid "For 30 days"\nmsgid "For 7 days"\nmsgstr "30 Tage"\n\nmsgid "Hi {$x}"\nmsgstr "Hallo"\n',
      ),
    });
    await space.extract();
    expect(
      Object.values(unitsOf(space.read('xliff/de.xlf'))).map(({ notes }) => notes.join()),
    ).toEqual([expect.stringContaining('For 30 days'), expect.stringContaining('shows $x')]);
  });

  test('confirming a stale target of an XLIFF catalog renews its `<source>`', async () => {
    const de = (source) => xliff12({ a: [source, 'Farbe'] }, ' target-language="de"');
    const space = project({
      'locales/m.xlf': xliff12({ a: ['Colour'] }),
      'locales/m.de.xlf': de('Color'),
    });
    await space.extract();
    space.edit('xliff/de.xlf', target('a', 'Farbe'));
    await space.merge();
    expect(space.read('locales/m.de.xlf')).toBe(de('Colour'));
  });

  test('the `<source>` of an XLIFF catalog follows what was translated', async () => {
    const de = (source, text) => xliff12({ a: [source, text] }, ' target-language="de"');
    const space = project({
      'locales/m.xlf': xliff12({ a: ['7 days'] }),
      'locales/m.de.xlf': de('30 days', '30 Tage'),
    });
    await space.extract();
    space.edit('xliff/de.xlf', target('a', '7 Tage'));
    space.write('locales/m.xlf', xliff12({ a: ['3 days'] }));
    await space.merge({ force: true });
    expect(space.read('locales/m.de.xlf')).toBe(de('7 days', '7 Tage'));
    await space.extract({ force: true });
    space.edit('xliff/de.xlf', target('a', '3 Tage'));
    await space.merge();
    expect(space.read('locales/m.de.xlf')).toBe(de('3 days', '3 Tage'));
  });
});

describe('advice', () => {
  test.skipIf(process.platform === 'win32')('works as typed, from one release to the next', () => {
    const space = project({ 'my texts/fr.json': { "it's": 'A' }, 'my texts/de.json': {} });
    const follow = ({ stdout }, name) => {
      const [, words] = new RegExp(`\`mf2 (${name} .*?)\``).exec(stdout);
      return { stdout: execSync(`"${process.execPath}" "${BIN}" ${words}`, { encoding: 'utf8' }) };
    };
    const lint = () => space.run(['lint', 'my texts', '--source-locale', 'fr']);

    const first = follow(lint(), 'extract');
    space.edit('xliff/de.xlf', target('it:27s', 'Ah'));
    expect(follow(follow(first, 'merge'), 'lint').stdout).toContain('2 messages in 2 files');
    space.write('my texts/fr.json', { "it's": 'B' });
    follow(lint(), 'extract');
    expect(filesUnder(space.path('xliff-2'))).toEqual(['de.xlf']);
    follow(lint(), 'lock');
    expect(lint().stdout).toContain('no errors or warnings');
  });

  test('does not name --force once it is given', async () => {
    const space = await extracted({ a: 'A', b: 'B', c: '{$x}' }, { b: 'b' });
    space.translate(target('a', 'x'), target('b', 'x'), target('c', 'x'));
    space.write('locales/en.json', { a: 'A!', b: 'B', c: '{$x}' });
    space.write('locales/pl.json', { b: 'by hand' });
    const { diagnostics } = await space.merge({ force: true });
    expect(diagnostics.map(({ message }) => message.includes('--force'))).toEqual([
      false,
      false,
      false,
    ]);
    expect(findingsOf(await space.lint())).toContain('warning stale-message a');
  });

  test('on leftover ICU1 is that of lint', async () => {
    const { outcome, lint } = await extracted({ m: FILES }, { m: '{n, plural, other {#}}' });
    const [{ rule, message }] = (await lint()).diagnostics;
    expect(outcome.diagnostics).toMatchObject([
      { rule, message: expect.stringContaining(message) },
    ]);
  });

  test('for a complete locale is that there is nothing to send', async () => {
    const { outcome } = await extracted({ a: 'A' }, { a: 'Ą' }, { onlyMissing: true });
    expect(outcome).toMatchObject({ files: 0, closing: ['There is nothing to send for pl.'] });
  });
});
