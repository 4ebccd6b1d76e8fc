import { existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { filesUnder, problems, workspace } from '../support/workspace.js';

const BARE = 'convert --from icu1 --to mf2';
const TO_MF2 = `${BARE} --dialect formatjs`;
const PLURAL = '{n, plural, one {# a} other {# b}}';
const MATCH = '.input {$n :number} .match $n one {{{$n} a}} * {{{$n} b}}';

const notes = ({ diagnostics }, rule) =>
  diagnostics.filter((found) => found.rule === `convert/${rule}`).map(({ message }) => message);

describe('where the result goes', () => {
  const files = { 'locales/en.json': { a: 'Hi {who}' }, 'locales/de.json': { a: 'Tag {who}' } };

  it('writes a folder beside itself, with the files that it could not convert', () => {
    const space = workspace({ ...files, 'locales/fr.json': '{"a": ' });
    expect(problems(space.report(TO_MF2))).toEqual(['file-syntax undefined']);
    expect(space.json('locales-mf2/de.json')).toEqual({ a: 'Tag {$who}' });
    expect(space.read('locales-mf2/fr.json')).toBe('{"a": ');
    expect(space.json('locales/en.json')).toEqual({ a: 'Hi {who}' });
  });

  it('prints one file or standard input, with the report on standard error', () => {
    const space = workspace(files);
    const printed = space.run(`${TO_MF2} locales/en.json`);
    expect(JSON.parse(printed.stdout)).toEqual({ a: 'Hi {$who}' });
    expect(printed.stderr).toContain('1 converted, 0 unchanged, 0 approximate, 0 failed.');
    expect(space.run(`${TO_MF2} - --stdin-filename de.yml`, { input: 'a: Hi {x}\n' }).stdout).toBe(
      'a: Hi {$x}\n',
    );
  });

  it('takes --out as a file or as a folder', () => {
    const space = workspace(files);
    space.run(`${TO_MF2} locales/en.json --out one/x.json`);
    space.run(`${TO_MF2} locales/en.json locales/de.json --out two`);
    expect([filesUnder(space.path('one')), filesUnder(space.path('two'))]).toEqual([
      ['x.json'],
      ['de.json', 'en.json'],
    ]);
  });

  it('replaces nothing without --force, and then writes nothing at all', () => {
    const space = workspace({ ...files, 'locales-mf2/de.json': 'mine' });
    const { status, stderr } = space.run(TO_MF2);
    expect([status, filesUnder(space.path('locales-mf2'))]).toEqual([2, ['de.json']]);
    expect(stderr).toContain('locales-mf2/de.json already exists. Pass --force');
    expect(space.run(`${TO_MF2} --force`).status).toBe(0);
    expect(space.json('locales-mf2/de.json')).toEqual({ a: 'Tag {$who}' });
  });

  it('shows a diff in a dry run', () => {
    const space = workspace(files);
    expect(space.run(`${TO_MF2} --dry-run`).stdout).toContain(
      '-  "a": "Hi {who}"\n+  "a": "Hi {$who}"',
    );
    expect(filesUnder(space.root)).toEqual(Object.keys(files).sort());
  });

  it.for([
    ['', /with --write to edit .* a copy goes to locales-mf2\/\.$/m],
    ['.', /with --write to edit .* goes to \.\.\/mf2-test-\w+-mf2\/, outside this folder\.$/m],
    ['locales/en.json', /with --write to edit .* the result is printed\.$/m],
    ['--format yaml', /--dry-run with --out PATH to save .* goes to locales-mf2\/\.$/m],
  ] as const)('says after a dry run of `%s` where the result would go', ([args, advice]) => {
    expect(workspace(files).run(`${TO_MF2} ${args} --dry-run`).stdout).toMatch(advice);
  });

  it('copies every catalog, even an empty or a broken one, and no other file', () => {
    const space = workspace({
      ...files,
      'locales/fr.json': '{"a": ',
      'locales/it.json': {},
      'package.json': { name: 'app', version: '1.0.0' },
      'settings.json': { port: 80 },
      'deploy/values.yaml': 'replicas: 2\n',
    });
    space.run(`${TO_MF2} . --out copy`);
    expect(filesUnder(space.path('copy'))).toEqual(
      ['de', 'en', 'fr', 'it'].map((locale) => `locales/${locale}.json`),
    );
  });

  it('copies what a folder of catalogs holds beside them, so that the copy can replace it', () => {
    const space = workspace({ ...files, 'locales/settings.json': { port: 80 } });
    space.run(TO_MF2);
    expect(space.read('locales-mf2/settings.json')).toBe(space.read('locales/settings.json'));
  });

  it.for([
    'convert --to mf2',
    'convert --from mf2 --to mf2',
    `${TO_MF2} --write --out x`,
    `${TO_MF2} --write --format yaml`,
    `${TO_MF2} --out locales/en.json/x`,
    `${TO_MF2} locales/en.json --format po --out x.json`,
  ])('refuses `%s` in one line', (args) => {
    const space = workspace(files);
    const { status, stderr } = space.run(args);
    expect([status, stderr.trim().split('\n').length]).toEqual([2, 1]);
    expect(filesUnder(space.root)).toEqual(Object.keys(files).sort());
  });
});

describe('--write', () => {
  it('splices only what differs, in every container, and once', () => {
    const files = {
      'a/en.json': '\uFEFF{\r\n\t"k": "caf\\u00e9 {who}"\r\n}',
      'b/en.yml': '# note\nk: >\n  Hello\n  {who} and\n  all\n',
      'c/en.properties': 'k = Hello \\\n    {who} \\u00e9\n',
      'd/de.po': 'msgid "Hi {id}"\nmsgstr ""\n"Tag "\n"{who}"\n',
      'e/de.xlf':
        '<xliff version="1.2"><file source-language="en" target-language="de"><body><trans-unit id="k"><source>k</source><target><![CDATA[a & {who}]]></target></trans-unit></body></file></xliff>',
    };
    const space = workspace(files);
    for (const converted of [5, 0]) {
      expect(space.report(`${TO_MF2} a b c d e --write`).summary.converted).toBe(converted);
      for (const [name, text] of Object.entries(files))
        expect(space.read(name)).toBe(text.replace('{who}', '{$who}'));
    }
  });

  it("keeps XLIFF's inline codes, inside ICU1 and beside it", () => {
    const units = (...targets) =>
      `<xliff version="1.2"><file source-language="en" target-language="de"><body>${targets
        .map(
          (text, id) =>
            `<trans-unit id="k${id}"><source>k</source><target>${text}</target></trans-unit>`,
        )
        .join('')}</body></file></xliff>`;
    const code = '<x id="PH"/>';
    const space = workspace({
      'de.xlf': units(`{g, select, f {l'${code}} other {x}}`, `l'${code}`),
    });
    expect(problems(space.report(`${TO_MF2} de.xlf --write`))).toEqual([]);
    expect(space.read('de.xlf')).toBe(
      units(`.input {$g :string} .match $g f {{l'${code}}} * {{x}}`, `l'${code}`),
    );
  });

  it('gives each variant a line in a YAML block only', () => {
    const space = workspace({ 'locales/en.yml': `a: |-\n  ${PLURAL}\nb: "${PLURAL}"\n` });
    space.run(`${TO_MF2} --write`);
    expect(space.read('locales/en.yml')).toBe(
      `a: |-\n  .input {$n :number}\n  .match $n\n  one {{{$n} a}}\n  * {{{$n} b}}\nb: "${MATCH}"\n`,
    );
  });
});

describe('--on-error', () => {
  const files = { 'locales/en.json': { a: '{a}' }, 'locales/fr.json': { a: '{a}', b: '{b' } };

  it.for<[string, object]>([
    ['keep', { a: '{$a}', b: '{b' }],
    ['drop', { a: '{$a}' }],
  ])('%s', ([mode, expected]) => {
    const space = workspace(files);
    const { status, summary } = space.report(`${TO_MF2} --on-error ${mode}`);
    expect([status, summary.converted, summary.failed]).toEqual([1, 2, 1]);
    expect(space.json('locales-mf2/fr.json')).toEqual(expected);
  });

  it('abort', () => {
    const space = workspace(files);
    expect(space.run(`${TO_MF2} --on-error abort`).status).toBe(1);
    expect(existsSync(space.path('locales-mf2'))).toBe(false);
  });
});

describe('the advice on what to mend', () => {
  const en = { a: 'Hi {name}', b: 'Read <b>this</b', c: "l'{item}" };
  const files = { 'locales/en.json': en };

  it.for(['--write', '--out locales --force'])('needs no original after %s', (flags) => {
    const space = workspace(files);
    const { stdout } = space.run(`${TO_MF2} ${flags}`);
    expect(stdout).toContain('Write them in MF2 by hand.');
    expect(stdout).toContain('put the apostrophe back into the converted message');
    expect(stdout).toContain('first restore them from version control');
    expect(stdout).not.toMatch(/and convert (?:that )?again|--on-error drop/);
  });

  it.for(['--dry-run', '--write --on-error abort'])('is on the original after %s', (flags) => {
    const { stdout } = workspace(files).run(`${TO_MF2} ${flags}`);
    expect(stdout).toContain('double the apostrophe in the original');
    expect(stdout).not.toContain('version control');
  });

  it('has the --force that a second copy needs', () => {
    const space = workspace(files);
    expect(space.run(TO_MF2).stdout).toContain('in the originals, and convert again with --force');
    space.write('locales/en.json', { ...en, b: `${en.b}>` });
    expect(space.run(`${TO_MF2} --force`).status).toBe(0);
    expect(space.json('locales-mf2/en.json').b).toBe('Read {#b}this{/b}');
  });
});

describe('--format', () => {
  it('moves messages with their notes and order', () => {
    const messages = {
      z: { defaultMessage: 'Hi {who}', description: 'A greeting' },
      a: { defaultMessage: 'no' },
    };
    const space = workspace({ 'locales/en.json': messages });
    expect(space.run(`${TO_MF2} --format properties`).status).toBe(0);
    expect(space.read('locales-mf2/en.properties')).toMatch(
      /^# A greeting\nz ?= ?Hi \{\$who\}\n+a ?= ?no\n$/,
    );
  });

  it('reports keys that collide, and what the new container cannot hold', () => {
    const space = workspace({
      'locales/en.json': { 'a.b': 'x', a: { b: 'y' } },
      'de.po': 'msgctxt "menu"\nmsgid "Open"\nmsgstr "Auf"\n',
    });
    const move = 'convert --from mf2 --to mf2 --format properties';
    expect(problems(space.report(move))).toEqual(['convert/failed a.b']);
    expect(notes(space.report(`${move} de.po --out x`), 'approximate').join()).toContain('msgctxt');
  });
});

describe('limits', () => {
  it('refuses deep nesting and too many variants, and converts the rest', () => {
    const deep = `${'{a, select, other {'.repeat(5000)}x${'}}'.repeat(5000)}`;
    const wide = Array.from({ length: 30 }, (_, i) => PLURAL.replace('n', `n${i}`)).join(' ');
    const tags = `${'<b>'.repeat(5000)}x${'</b>'.repeat(5000)}`;
    const space = workspace({ 'locales/en.json': { deep, wide, tags, ok: '{a}' } });
    const report = space.report(TO_MF2, { env: { NODE_OPTIONS: '--max-old-space-size=512' } });
    expect(problems(report)).toEqual(
      ['deep', 'wide', 'tags'].map((key) => `limit-exceeded ${key}`),
    );
    expect(space.json('locales-mf2/en.json')).toEqual({ deep, wide, tags, ok: '{$a}' });
  });

  it('takes limits and styles from the config', () => {
    const space = workspace({
      'mf2.config.json': {
        dialect: 'formatjs',
        limits: { variants: 1 },
        styles: { number: { bytes: ':app:size unit=kB' } },
      },
      'locales/en.json': { a: PLURAL, b: '{n, number, bytes}' },
    });
    expect(problems(space.report(BARE))).toEqual(['limit-exceeded a']);
    expect(space.json('locales-mf2/en.json').b).toBe('{$n :app:size unit=kB}');
  });
});

describe('a second run', () => {
  it.for<[string, object]>([
    ['formatjs', { a: 'C:\\temp' }],
    ['formatjs', { a: "'{'a'}'" }],
    ['formatjs', { a: "''''", b: "'<b>'" }],
    ['formatjs', { a: '.env', b: '{{name}}', c: '{x}' }],
    ['messageformat', { a: PLURAL, b: "l''{x}", c: 'a\\b' }],
    ['java', { a: "Don''t", b: "Can''t" }],
    ['java', { a: "''{0}''", b: "Don''t" }],
    ['spring', { a: "Don't {x}", b: "{0} don''t" }],
  ])('changes nothing in %s: %j', ([dialect, messages]) => {
    const space = workspace({ 'locales/en.json': messages });
    const convert = () => space.report(`${BARE} --dialect ${dialect} --write`).summary.converted;
    expect(convert()).toBeGreaterThan(0);
    const first = space.read('locales/en.json');
    expect([convert(), space.read('locales/en.json')]).toEqual([0, first]);
  });

  it('converts the rest of a half-migrated file, and lets doubtful text follow its file', () => {
    const doubtful = { slashes: 'a\\\\b', quotes: "it''s", braces: '{{name}}' };
    const space = workspace({
      'locales/en.json': { a: '{$a}', b: MATCH, c: '{c}', ...doubtful },
      'locales/de.json': { a: "l'{$a}", b: '{$b}', c: '{c}', d: '{d}', ...doubtful },
    });
    const report = space.report(`${TO_MF2} --write`);
    expect([problems(report), report.summary.alreadyConverted]).toEqual([
      ['convert/failed braces'],
      7,
    ]);
    expect(space.json('locales/en.json')).toEqual({ a: '{$a}', b: MATCH, c: '{$c}', ...doubtful });
    expect(space.json('locales/de.json')).toMatchObject({
      a: "l'{$a}",
      slashes: 'a\\\\\\\\b',
      quotes: "it's",
    });
  });

  it('goes back to ICU1, once', () => {
    const space = workspace({ 'locales/en.json': { a: MATCH, b: 'a\\\\b' } });
    for (const converted of [2, 0])
      expect(space.report('convert --from mf2 --to icu1 --write').summary.converted).toBe(
        converted,
      );
    expect(space.json('locales/en.json')).toEqual({ a: PLURAL, b: 'a\\b' });
  });
});

describe('names and metadata', () => {
  it('renames alike in every locale, and says each thing once', () => {
    const space = workspace({
      'locales/en.json': { a: '{0} {arg0}', b: '{1} {1}' },
      'locales/de.json': { a: '{0}', b: '{1}' },
    });
    const report = space.report(TO_MF2);
    expect(space.json('locales-mf2/de.json')).toEqual({ a: '{$arg0_}', b: '{$arg1}' });
    expect([notes(report, 'renamed').length, notes(report, 'bare-number').length]).toEqual([2, 1]);
  });

  it("takes Flutter's formats from the template, and its quoting from l10n.yaml", () => {
    const placeholders = {
      p: { type: 'double', format: 'percentPattern' },
      d: { type: 'DateTime', format: 'yMMMd' },
    };
    const space = workspace({
      'l10n.yaml': 'use-escaping: true\n',
      'l10n/app_en.arb': { a: '{p} {d}', '@a': { placeholders } },
      'l10n/app_de.arb': { a: "{p} '{'{d}" },
    });
    expect(problems(space.report(`${BARE} l10n`))).toEqual([]);
    expect(space.json('l10n-mf2/app_de.arb').a).toBe('{$p :percent} \\{{$d :date}');
  });
});

describe('--dialect auto', () => {
  const catalog = { 'locales/en.json': { a: '{a}' } };
  const bundle = { 'locales/messages.properties': 'a={0}\n' };
  const dependsOn = (name) => ({ 'package.json': { dependencies: { [name]: '^3.0.0' } } });

  it.for<[string, string, object]>([
    ['formatjs', 'react-intl', { ...catalog, ...dependsOn('react-intl') }],
    ['messageformat', '@messageformat/core', { ...catalog, ...dependsOn('@messageformat/core') }],
    ['lingui', '@lingui/core', { ...catalog, ...dependsOn('@lingui/core') }],
    ['spring', 'pom.xml', { ...bundle, 'pom.xml': '<artifactId>spring-boot</artifactId>' }],
    ['java', 'guess', bundle],
    ['icu', 'only ICU has', { 'locales/en.json': { a: '{a, spellout}' } }],
  ])('picks %s, because of %s', ([dialect, reason, files]) => {
    const [note, ...others] = notes(workspace(files).report(BARE), 'dialect');
    expect(others).toEqual([]);
    expect(note).toContain(`\`${dialect}\``);
    expect(note).toContain(reason);
  });

  it('warns about just the messages for which a guess matters', () => {
    const hash = '{n, plural, other {{g, select, other {#}}}}';
    const space = workspace({
      'locales/en.json': { a: "It's {a}", b: PLURAL, hash, tag: '<b>x</b>' },
    });
    expect(problems(space.report(BARE))).toEqual([
      'convert/suspicious hash',
      'convert/suspicious tag',
    ]);
  });
});

it('what a run says once is in the JSON report too', () => {
  const space = workspace({ 'locales/en.json': { due: 'Due {d, date, long}' } });
  expect(space.report('convert --from icu1 --to mf2 --dialect formatjs').caveats).toEqual([
    expect.stringContaining('Draft functions were written: `:date`'),
  ]);
});

it.for([
  [[], "`mf2 lint 'my texts-mf2/'`"],
  [['--write'], "`mf2 lint 'my texts'`"],
])(
  'the command that convert advises names the result as a shell needs it: %j',
  ([flags, advice]) => {
    const space = workspace({ 'my texts/en.json': { a: 'Hi {name}' } });
    const args = ['convert', 'my texts', '--from', 'icu1', '--to', 'mf2', ...flags];
    expect(space.run(args).stdout).toContain(advice);
  },
);

it('a dry run that would change nothing advises no second run', () => {
  const { stdout } = workspace({ 'locales/en.json': { a: 'Hi' } }).run(
    'convert --from icu1 --to mf2 --dry-run',
  );
  expect(stdout).toContain('dry run');
  expect(stdout).not.toContain('Next:');
});

describe('a broken message on the way back', () => {
  const failures = (text) => {
    const space = workspace({ 'locales/en.json': { a: 'Hi {$who}', b: text } });
    return notes(space.report('convert --from mf2 --to icu1 --dialect formatjs'), 'failed');
  };

  it.for([
    ['{n, plural, one {# Datei}}', '`other`'],
    ['{n, plural, one {# a} other {# b}', '`}`'],
    ['{n, nubmer}', 'nubmer'],
    ['Hallo {name', '`}`'],
    ['{a} und {b', '`}`'],
  ])('is named as unconverted ICU1, with its fault: %s', ([text, fault]) => {
    const [message] = failures(text);
    expect(message).toMatch(/^This looks like ICU1 with a mistake in it/);
    expect(message).toContain(fault);
  });

  it.for(['Hi {$who', '{$n, number}', '{#b}{name', '.input {n :number} .match n * {{all}}'])(
    'is not, where it was meant as MF2: %s',
    (text) => expect(failures(text)).toEqual([expect.not.stringContaining('like ICU1')]),
  );
});
