import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseFormula } from '../../src/formats/po/formula.js';
import { PLURAL_RULES, pluralRuleOf } from '../../src/formats/po/plural-rules.js';
import { createCatalog } from '../../src/formats/create.js';
import { passesMsgfmt } from '../support/msgfmt.js';
import { lacks } from '../support/needs.js';
import { PROJECT } from '../support/workspace.js';
import { completed, created, edited, problemsOf, read } from './support.js';

const TWO = 'nplurals=2; plural=(n != 1);';
const header = (rule) =>
  `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=UTF-8\\n"\n${rule === undefined ? '' : `"Plural-Forms: ${rule}\\n"\n`}\n`;
const plural = (forms, end = '') =>
  `msgid "day${end}"\nmsgid_plural "days${end}"\n${forms.map((text, n) => `msgstr[${n}] "${text}"\n`).join('')}`;

const NUMBERS = [...Array(1200).keys()];

/** The index of each number's form. */
function formsBy(rule) {
  const formula = parseFormula(/plural=([^;]*)/.exec(rule)[1]);
  return NUMBERS.map((n) => Number(formula(BigInt(n))));
}

/** Which numbers go together, whatever their forms are called. */
const grouping = (forms) => forms.map((form) => forms.indexOf(form)).join();

describe('the plural rule of a new PO file', () => {
  it.skipIf(lacks('gettext'))('passes msgfmt -c in every language', async () => {
    const from = await read(
      'app.pot',
      header('nplurals=INTEGER; plural=EXPRESSION;') + plural(['', '']),
    );
    const messages = [{ like: from.entries[0], value: 'x' }];
    for (const locale of [...PLURAL_RULES.keys(), 'tlh']) {
      const { bytes } = await createCatalog('new.po', { from, messages, locale });
      expect(Buffer.from(bytes).toString(), locale).toContain('msgstr[0] "x"');
      expect(passesMsgfmt(bytes), locale).toBe(true);
    }
  });

  it.skipIf(lacks('gettext'))("is msginit's, except that Irish has all of its five forms", () => {
    const input = header(undefined) + plural(['', '']);
    const compared = [...PLURAL_RULES].flatMap(([language, rule]) => {
      if (language.length === 3) return [];
      const flags = [
        '--no-translator',
        '--no-wrap',
        '-l',
        language.replace('-', '_'),
        '-i-',
        '-o-',
      ];
      const { stdout } = spawnSync('msginit', flags, { input, encoding: 'utf8' });
      const theirs = /nplurals=\d.*;/.exec(stdout)?.[0];
      return theirs ? [[language, formsBy(theirs).join() === formsBy(rule).join()]] : [];
    });
    expect(compared.length).toBeGreaterThan(30);
    expect(compared.filter(([, isSame]) => !isSame)).toEqual([['ga', false]]);
  });

  it("is CLDR's on whole numbers, except where the manual says otherwise", () => {
    const manual = readFileSync(`${PROJECT}/docs/containers.md`, 'utf8');
    const table = /\| Differs from CLDR.*?\n\n/s.exec(manual)[0];
    const listed = [...table.matchAll(/`([a-z]{2,3})`/g)].map(([, language]) => language);
    const differing = [...PLURAL_RULES].flatMap(([language, rule]) => {
      if (Intl.PluralRules.supportedLocalesOf(language).length === 0) return [];
      const rules = new Intl.PluralRules(language);
      const isSame = grouping(NUMBERS.map((n) => rules.select(n))) === grouping(formsBy(rule));
      return isSame ? [] : [language];
    });
    // CLDR changes a rule now and then, and each Node has its own release.
    if (process.versions.cldr.startsWith('48.'))
      expect(new Set(differing)).toEqual(new Set(listed));
    else expect(differing.filter((language) => !listed.includes(language)).length).toBeLessThan(5);
  });

  it.each([
    ['fr-CA', 'n > 1'],
    ['pt_BR', 'n > 1'],
    ['pt-PT', 'n != 1'],
    ['iw', 'n != 1'],
    ['sr@latin', 'n%10==1'],
  ])('is found for %s', (locale, formula) => {
    expect(pluralRuleOf(locale)).toContain(`plural=(${formula}`);
  });

  it('is never a broken one that was handed down', async () => {
    const broken = 'nplurals=2; plural=(n <= -2 || n >= 2);';
    const from = await read('fr.po', header(broken));
    const blueprint = { from, messages: [], locale: 'fr', pluralRule: broken };
    expect((await createCatalog('fr.po', blueprint)).bytes.toString()).toContain('(n > 1)');
  });

  it('comes with the first plural of a file that had none', async () => {
    const text = await completed(
      'pl.po',
      header(undefined),
      header(TWO) + plural(['a', 'b']),
      'pl',
    );
    expect(text).toContain(`UTF-8\\n"\n"Plural-Forms: nplurals=3;`);
    expect(text).toContain(plural(['A', 'B', '']));
  });

  it('is left out for an unknown language until a plural needs it', async () => {
    expect((await created('tlh.po', 'en.json', '{"a": "A"}', 'tlh')).text).not.toContain('Plural');
  });
});

describe('plural-forms', () => {
  it.each([
    [header(TWO) + plural(['a']), 'msgstr[0]'],
    [header(TWO) + plural(['a', 'b', 'c', 'd']), 'msgstr[2]'],
    [header(undefined) + plural(['a', 'b']), 'msgid_plural'],
    [header('nplurals=2; plural=(n <= -2);'), '-'],
    [header('nplurals=2; plural=(n !== 0);'), '='],
    [header('nplurals=2; plural=n%3;'), 'n%3'],
    [header('nplurals=2; plural=1/n;'), '1/n'],
    [`${header(TWO)}msgid "a"\nmsgstr "b\\n"`, '\\n'],
    [`${header(TWO)}msgid "\\na"\nmsgstr "bc"`, 'b'],
  ])('points at fault %#', async (text, at) => {
    expect(await problemsOf('de.po', text)).toEqual([['plural-forms', at]]);
  });

  it('passes a template', async () => {
    const text = header('nplurals=INTEGER; plural=EXPRESSION;') + plural(['', '']);
    expect(await problemsOf('app.pot', text)).toEqual([]);
  });

  it.skipIf(lacks('gettext'))('finds a fault just where msgfmt -c does', async () => {
    const { formula } = fc.letrec((tie) => ({
      formula: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('n', 'n', '0', '1', '2', '10', '!n', '-1'),
        fc
          .tuple(
            tie('formula'),
            fc.constantFrom(...'|| && == != < > <= >= + - * / % = &'.split(' ')),
            tie('formula'),
          )
          .map((parts) => parts.join(' ')),
        fc
          .tuple(tie('formula'), tie('formula'), tie('formula'))
          .map(([a, b, c]) => `(${a} ? ${b} : ${c})`),
      ),
    }));
    const rule = fc.oneof(
      fc.constantFrom(
        TWO,
        TWO,
        TWO,
        undefined,
        'nplurals=2;',
        'nplurals=0; plural=0;',
        'nplurals = 2; plural = n != 1;',
      ),
      formula.map((text) => `nplurals=2; plural=${text};`),
    );
    const forms = fc.oneof(
      fc.constant(['a', 'b']),
      fc.array(fc.constantFrom('a', 'a', 'a\\n', '\\na', ''), { minLength: 1, maxLength: 3 }),
    );
    const file = fc
      .tuple(rule, fc.constantFrom('', '', '', '#, fuzzy\n'), forms, fc.constantFrom('', '', '\\n'))
      .map(([own, flag, texts, end]) => header(own) + flag + plural(texts, end));
    const verdicts = [];
    for (const text of fc.sample(file, { seed: 14, numRuns: 500 })) {
      const isSound = (await problemsOf('de.po', text)).length === 0;
      expect(isSound, text).toBe(passesMsgfmt(text));
      verdicts.push(isSound);
    }
    expect(verdicts.filter(Boolean).length).toBeGreaterThan(100);
  });
});

describe('a PO entry', () => {
  it('says what it lacks, what it was made from, and its format', async () => {
    const comments =
      '#, fuzzy, c-format, no-python-format, no-wrap\n#| msgid "one "\n#| "hour"\n#| msgid_plural "hours"\n';
    const { entries } = await read(
      'pl.po',
      header(pluralRuleOf('sl')) + comments + plural(['a', 'b']),
    );
    const common = {
      state: 'draft',
      missingForms: [2, 3],
      formatFlags: ['c-format', 'no-python-format'],
    };
    expect(entries).toMatchObject([
      { ...common, previousSource: 'one hour' },
      { ...common, previousSource: 'hours' },
    ]);
  });

  it.skipIf(lacks('gettext'))(
    'stays fuzzy while an empty form lacks the line break of its msgid',
    async () => {
      const empty = await read('de.po', header(TWO) + plural(['', ''], '\\n'));
      const [first] = empty.entries;
      const fill = (entry) => [{ type: 'replace', entry, value: 'x\n', reviewed: true }];
      const half = edited(empty, fill(first));
      const added = edited(await read('de.po', header(TWO).slice(0, -1)), [
        { type: 'add', like: first, from: empty, value: 'x\n' },
      ]);
      expect([added, passesMsgfmt(half)]).toEqual([half, true]);
      const begun = await read('de.po', half);
      expect(edited(begun, fill(begun.entries[1]))).toBe(
        header(TWO) + plural(['x\\n', 'x\\n'], '\\n'),
      );
    },
  );

  it('is read in spite of a damaged previous msgid', async () => {
    const { entries } = await read('de.po', '#, fuzzy\n#| msgid "open\nmsgid "a"\nmsgstr "b"');
    expect(entries.map(({ value, previousSource }) => [value, previousSource])).toEqual([
      ['b', undefined],
    ]);
  });
});
