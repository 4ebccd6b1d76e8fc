import { describe, expect, test } from 'vitest';
import { problems, workspace } from '../support/workspace.js';
import { needs, po, pom, profiles } from './support.js';

const english = (...texts) => ({ 'lang/en.json': { ...texts } });
const PLURAL = '{n, plural, other {# left}}';
const GREETINGS = Array.from({ length: 10 }, () => 'Hi {name}');
const SIGILS = [':name', '$name', '@name', '__name__'].map((name) =>
  ['Hi', 'Bye', 'By'].map((word) => `${word} ${name}`),
);
const SYMFONY = { 'composer.json': { require: { 'symfony/translation': '7' } } };

describe('the syntax', () => {
  test.for([
    ['mf2', english('{$n} left', 'Use 100%s of {$n}')],
    ['mf2', english('{{name}}', '{{.NET}}', '.input {$n :number} .match $n * {{n}}')],
    ['mf2', { 'package.json': needs('i18next'), ...english('Hi {$name}') }],
    ['mf2', { 'po/a.pot': po(['%d left']), 'po/de.po': po(['%d left', 'Noch {$n}']) }],
    ['plain', english('{{name}}', '50% sure', 'See a%20site')],
    ['icu1', english('{n, plural, one {{name}} other {#개}}')],
    ['icu1', { 'package.json': needs('i18next', 'i18next-icu'), ...english('Hi {name}') }],
    ['icu1', { 'po/de.po': po(['{0} left', 'Noch {0}', 'java-format']) }],
    ['icu1', { ...SYMFONY, 'translations/a+intl-icu.en.yaml': 'a: Hi {name}' }],
    ['mixed', { ...english('Hi {$name}'), 'lang/de.json': { 0: 'Hallo {name}' } }],
    ['other', english('%s left', '%1$d of %2$d', '%(name)s')],
    ['other', english('Hi {{.Name}}', '{{if .Ok}}Yes{{end}}', 'By {{.Author}}')],
    ['other', english('Hi {{name}}', '{{count}} left', '{{a}} or {{b}}')],
    ['other', english('Hi %{name}', '%{count} left', 'By %{author}')],
    ['other', english('{0:.2f} left', 'Hi {}', 'Got {x!r}')],
    ['other', { 'po/de.po': po(['Hi {name}', 'Hallo {name}', 'python-brace-format']) }],
    ['other', { 'package.json': needs('vue-i18n'), ...english('One | {n} cars') }],
    ['other', { ...SYMFONY, 'translations/a.en.yaml': 'a: "{0} None|[1,Inf[ Some"' }],
    ['other', { 'pom.xml': pom(), 'lang/messages.properties': 'a={0}\nb={1}\nc=Up to {max}' }],
    [
      'other',
      {
        'Cargo.toml': '[dependencies]\ngettext-rs = "0.7"',
        'po/a.pot': po(['Hi {0}'], ['By {0}']),
      },
    ],
    ['other', { 'Dock.csproj': '<Project Sdk="Microsoft.NET.Sdk.Web">', ...english('Hi {0}') }],
    ['icu1', english(PLURAL, "Type '{{ a '}}", "Or '{{ b '}}", "Or '{{ c '}}")],
    ['other', english(PLURAL, "Open '{{a}}'", "Or '{{b}}'", "Or '{{c}}'")],
    ['other', english('{ $a }', 'By { $b }', 'At { NUMBER($n) }', '{ $n ->\n *[other] { $n }\n}')],
    ['other', english('Hi { $a }', 'Get { -brand }', 'Quit { -brand }')],
    ['mf2', english('Hi { $a }', 'By { $b }', 'At { NUMBER($n) }')],
    ['mf2', english('{$a}', '{$b}', '{$c :number}', 'Get { -brand }', 'Quit { -brand }')],
    [
      'icu1',
      {
        'po/de.po': po(
          ['{0} left', 'Noch {0}', 'java-format'],
          ['By {0}', 'Von {0}', 'java-format'],
          ['To {0}', 'An {0}', 'java-format'],
          ['Vendor: %s', 'Anbieter: %s', 'java-printf-format'],
        ),
      },
    ],
    ['other', english('%0 left', 'By %0', '%0 of %1')],
    ['other', english('$1 left', 'By $1', 'Hi $NAME$')],
    ['plain', english('Only $15', 'Just $1.50', '$1/month')],
    [
      'other',
      {
        'pubspec.yaml': 'dependencies:\n  flutter_localizations:\n  slang: 4\n',
        ...english('Hi {name}'),
      },
    ],
    [
      'other',
      { 'po/de.po': po(['Hi {name}', 'Hallo {name}']).replace('msgid "Hi', '#: a/main.cc:3\n$&') },
    ],
    [
      'other',
      { 'lang/en/a.json': { a: 'Hi %s' }, 'lang/en/b.json': { ...['%s a', '%s b', '%s c'] } },
    ],
    ['plain', english('Note: soon', 'At 10:30', 'Mail a@b.org', 'Follow @us')],
    ['plain', { 'package.json': needs('react-intl'), ...english(...SIGILS[2]) }],
    ['icu1', { 'lang/en/a.json': { a: 'Hi {name}' }, 'lang/en/b.json': { b: PLURAL } }],
    ['icu1', { 'package.json': needs('left-pad'), ...english(PLURAL, ...GREETINGS) }],
  ])('is %s: %j', async ([syntax, files]) => {
    const [set] = await profiles(files);
    expect([set.syntax, set.guessed.includes('syntax')]).toEqual([syntax, false]);
  });

  test.for([
    ['other', english('%s left')],
    ...SIGILS.map((texts) => ['other', english(...texts)]),
    ['icu1', english('Hi {name}')],
    ['other', { 'package.json': needs('left-pad'), ...english('Hi ${A}', 'By ${B}', 'To ${C}') }],
    ['icu1', { 'package.json': needs('left-pad'), ...english('Pay ${a}', 'By {b}', 'To {c}') }],
    ['other', { 'package.json': needs('left-pad'), ...english(...GREETINGS) }],
    ['other', { 'pom.xml': pom(), 'lang/messages.properties': 'a=Hi ${name}\n' }],
    ['icu1', { 'composer.json': { require: { 'ext-intl': '*' } }, ...english('Hi {name}') }],
    [
      'icu1',
      { 'package.json': needs('vue-i18n'), ...english(PLURAL, PLURAL, PLURAL, ...GREETINGS) },
    ],
    [
      'icu1',
      { ...SYMFONY, 'translations/a.en.yaml': `a: "${PLURAL}"\nb: "${PLURAL}"\nc: "${PLURAL}"` },
    ],
    ['other', { '.git/HEAD': '', 'web/package.json': needs('vue-i18n'), ...english('Hi {name}') }],
  ])('is %s by a guess: %j', async ([syntax, files]) => {
    const [set] = await profiles(files);
    expect([set.syntax, set.guessed.includes('syntax')]).toEqual([syntax, true]);
  });
});

describe('a catalog in another syntax', () => {
  const FILES = {
    'lang/en.json': { a: 'Plain', b: 'Hi {{name}}', c: '{{n}} left', d: 'Bye' },
    'lang/de.json': { a: 'Schlicht', b: 'Hallo {{name}}', c: 'Noch {{n}}' },
  };
  const CONVERT = 'convert --from icu1 --to mf2';

  test('gets one warning, at its first placeholder, and its keys are checked', () => {
    const report = workspace(FILES).report('lint');
    expect(problems(report)).toEqual([
      'missing-message d',
      'unchecked-catalog b',
      'unchecked-catalog b',
    ]);
    expect(report.diagnostics.at(-1)).toMatchObject({ line: 3, column: 12, endColumn: 20 });
  });

  test('is not converted, unless a dialect insists', () => {
    const space = workspace({ 'lang/en.json': { a: '%s of {total}', b: 'In C:\\%s' } });
    expect(problems(space.report(`${CONVERT} --write`))).toEqual(['unchecked-catalog a']);
    expect(space.json('lang/en.json').a).toBe('%s of {total}');
    space.run(`${CONVERT} --write --dialect icu`);
    expect(space.json('lang/en.json').a).toBe('%s of {$total}');
  });

  test('is not converted where only its library shows it', () => {
    const space = workspace({ ...SYMFONY, 'translations/a.en.yaml': 'a: .env is missing\n' });
    expect(problems(space.report('lint --rule syntax-error=off'))).toEqual([]);
    space.run(`${CONVERT} --write`);
    expect(space.read('translations/a.en.yaml')).toBe('a: .env is missing\n');
  });

  test('is not converted where only the gettext domains beside it show it', () => {
    const plain = po(['Folder', String.raw`C:\\Boote`]);
    const space = workspace({
      'po/de/paths.po': plain,
      'po/de/app.po': po(['%s a', '%s b'], ['%s c', '%s d'], ['%s e', '%s f']),
    });
    space.run(`${CONVERT} --write`);
    expect(space.read('po/de/paths.po')).toBe(plain);
  });

  test('is not converted where it is plain gettext, and no library reads ICU1', () => {
    const plain = po(['Folder', String.raw`C:\\Boote`]);
    const space = workspace({ 'package.json': needs('left-pad'), 'po/de.po': plain });
    expect(space.report(`${CONVERT} --write`).diagnostics).toMatchObject([
      { rule: 'unchecked-catalog' },
    ]);
    expect(space.read('po/de.po')).toBe(plain);
  });

  test('is pointed at by its first `:name`', () => {
    const { diagnostics } = workspace({
      'lang/en.yaml': 'a: Ahoy\nb: Hi :who\nc: By :who\nd: To :who\n',
    }).report('lint');
    expect(diagnostics).toMatchObject([{ key: 'b', line: 2, column: 7, endColumn: 11 }]);
  });

  test('moves to another container', () => {
    const space = workspace(FILES);
    space.run(`${CONVERT} --format properties --out moved`);
    expect(space.read('moved/de.properties')).toContain('Hallo {{name}}');
  });

  test('gets only a note once the config says so, and then no flag converts it', () => {
    const space = workspace({
      'mf2.config.json': { catalogs: [{ pattern: 'lang', syntax: 'other' }] },
      ...english('Hi {name}'),
    });
    expect(space.report('lint').diagnostics).toMatchObject([{ severity: 'info' }]);
    space.run(`${CONVERT} --write --dialect icu`);
    expect(space.json('lang/en.json')).toEqual({ 0: 'Hi {name}' });
  });
});

describe('the dialect', () => {
  const bundle = (...texts) => ({
    'lang/Messages.properties': ['Hi {0}', ...texts]
      .map((text, index) => `k${index}=${text}\n`)
      .join(''),
  });
  const ICU1 = english('{n, plural, other {# left}}');
  const WORKSPACE = { 'package.json': { workspaces: ['apps/*'] } };

  test.for([
    ['java', [], { 'pom.xml': pom('spring-security-core'), ...bundle("It''s late") }],
    ['spring', [], { 'pom.xml': pom('spring-webmvc'), ...bundle("It's late") }],
    ['java', ['spring'], { 'pom.xml': pom('spring-webmvc'), ...bundle("I''m", "A''s", "B''s") }],
    ['spring', ['java'], { 'pom.xml': pom('spring-webmvc'), ...bundle("I''m", "A's", "B's") }],
    [
      'java',
      ['spring'],
      { 'pom.xml': pom('spring-webmvc'), ...bundle("A's", ...Array(20).fill("B''s")) },
    ],
    ['spring', ['java'], { 'pom.xml': pom(), ...bundle("It's late") }],
    ['java', [], { ...bundle(), 'lang/Messages_fr.properties': "k1=L''heure\n" }],
    ['spring', ['java'], { 'pom.xml': pom('icu4j'), ...bundle("It's late") }],
    ['php', ['formatjs'], { 'composer.json': { require: { 'ext-intl': '*' } }, ...ICU1 }],
    ['icu', [], { 'pom.xml': pom('icu4j'), ...bundle('{n, plural, other {#}}') }],
    [
      'java',
      [],
      {
        'pom.xml': pom('spring-boot'),
        'theme/dock/login/messages/messages_en.properties': 'a=Hi {0}\n',
      },
    ],
    ['java', ['spring'], { 'package.json': needs('ember-intl'), 'pom.xml': pom(), ...bundle() }],
    ['php', [], { 'lang/a+intl-icu.en.yaml': 'a: Hi {name}' }],
    ['lingui', [], { ...WORKSPACE, 'apps/web/package.json': needs('@lingui/react'), ...ICU1 }],
    ['lingui', [], { 'rush.json': {}, 'a/b/c/d/package.json': needs('@lingui/core'), ...ICU1 }],
    ['formatjs', [], { 'package.json': needs('@tolgee/format-icu'), ...ICU1 }],
    ['formatjs', ['lingui'], { 'package.json': needs('react-intl', '@lingui/core'), ...ICU1 }],
    [
      'formatjs',
      ['icu', 'messageformat'],
      { 'package.json': needs('@formatjs/intl-locale'), ...ICU1 },
    ],
  ])('is %s, with the rivals %j: %j', async ([dialect, rivals, files]) => {
    const [set] = await profiles(files);
    expect(set).toMatchObject({ dialect, rivals, guessed: rivals.length > 0 ? ['dialect'] : [] });
  });

  test('of ember-intl has no tags', async () => {
    expect(await profiles({ 'package.json': needs('ember-intl'), ...ICU1 })).toMatchObject([
      { dialect: 'formatjs', tags: false },
    ]);
  });

  test('in conflict gives a warning to each message that depends on it', () => {
    const space = workspace({
      'pom.xml': pom('spring-context'),
      ...bundle("I''m", 'Plain', "A''s"),
    });
    expect(problems(space.report('convert --from icu1 --to mf2 --dry-run'))).toEqual([
      'convert/suspicious k1',
      'convert/suspicious k3',
    ]);
  });

  test('of Angular keeps `#` as text, with a warning', () => {
    const space = workspace({
      'package.json': needs('@angular/localize'),
      ...english('{n, plural, other {Gate #4}}', '{n, plural, other {Gates}}'),
    });
    expect(problems(space.report('convert --from icu1 --to mf2 --write'))).toEqual([
      'convert/dialect 0',
    ]);
    expect(space.json('lang/en.json')[0]).toContain('Gate #4');
  });

  test('of an entry wins over that of the config', async () => {
    const catalogs = [{ pattern: 'a', dialect: 'lingui' }, 'b'];
    const texts = ICU1['lang/en.json'];
    const files = {
      'mf2.config.json': { dialect: 'icu', catalogs },
      'a/en.json': texts,
      'b/en.json': texts,
    };
    expect(await profiles(files)).toMatchObject([{ dialect: 'lingui' }, { dialect: 'icu' }]);
  });
});

describe('a source that shows nothing', () => {
  test.for(['{', '{}'])('leaves the word to a translation: %s', async (source) => {
    const de = { a: 'Kai {{.Pier}}', b: 'Boot {{.Boat}}', c: 'Um {{.Time}}' };
    const [set] = await profiles({ 'lang/en.json': source, 'lang/de.json': de });
    expect([set.syntax, set.guessed]).toEqual(['other', []]);
  });

  test('is plain only by a guess where it is broken and alone', async () => {
    expect((await profiles({ 'lang/en.json': '{' }))[0].guessed).toEqual(['syntax']);
  });
});

describe('a folder with the name of a dependency', () => {
  const surveyed = (folder, text) =>
    profiles({
      'package.json': needs('react-intl', folder),
      [`text/${folder}/en.json`]: { a: text },
      [`text/${folder}/de.json`]: { a: text },
    });

  test('seems to hold the texts of that library', async () => {
    expect(await surveyed('tide-table', 'Sort by {column}')).toMatchObject([
      { syntax: 'other', guessed: ['syntax'] },
    ]);
  });

  test.for([
    ['tide-table', '{n, plural, other {# rows}}'],
    ['react-intl', 'Sort by {column}'],
    ['history', 'Sort by {column}'],
  ])('is still ICU1: %s with %s', async ([folder, text]) => {
    expect(await surveyed(folder, text)).toMatchObject([{ syntax: 'icu1', guessed: [] }]);
  });
});

test('a namespace is converted after the one that showed it to be ICU1', () => {
  const space = workspace({
    'package.json': needs('left-pad'),
    'lang/en/a.json': { a: PLURAL },
    'lang/en/b.json': { ...GREETINGS },
  });
  space.run('convert --from icu1 --to mf2 --write');
  expect(space.json('lang/en/b.json')[0]).toBe('Hi {$name}');
});

test('the syntax is named after most of the placeholders', () => {
  const space = workspace({ 'lang/en.json': { a: 'At %{pier}', b: '%s left', c: '%d oars' } });
  expect(space.run('status').stdout).toContain('it is in printf');
});

test('ICU1 is a guess where another syntax has as many messages', async () => {
  const files = { 'package.json': needs('react-intl'), ...english('Hi {{who}}!', 'At {pier}') };
  expect(await profiles(files)).toMatchObject([{ syntax: 'icu1', guessed: ['syntax'] }]);
});

test('a file that shows none of the foreign placeholders of its set gets a note', () => {
  const { diagnostics } = workspace({
    ...english('%s left', 'By %s', 'To %s', 'Open'),
    'lang/de.json': { 3: 'Öffnen' },
  }).report('lint lang --rule missing-message=off');
  expect(diagnostics.map(({ file, severity }) => [file, severity]).sort()).toEqual([
    ['lang/de.json', 'info'],
    ['lang/en.json', 'warning'],
  ]);
});

describe('ten numbered arguments in a Java project', () => {
  const many = (count, text) => Array.from({ length: count }, (_, index) => text(index));

  test('make a PO file without flags one for MessageFormat', async () => {
    const de = po(...many(10, (index) => [`Step ${index} of {0}`, `Schritt ${index} von {0}`]));
    const [set] = await profiles({ 'pom.xml': pom(), 'po/de.po': de });
    expect(set).toMatchObject({ syntax: 'icu1', dialect: 'java' });
  });

  test.for([
    ['{0}', '%1', 'icu1'],
    ['{$arg0}', '%1', 'mf2'],
    ['{0}', '%s', 'other'],
  ])('as %s, beside more of %s, give %s', async ([argument, placeholder, syntax]) => {
    const lines = many(40, (index) => `k${index}=Step ${index < 10 ? argument : placeholder}\n`);
    const [set] = await profiles({ 'pom.xml': pom(), 'lang/en.properties': lines.join('') });
    expect(set.syntax).toBe(syntax);
  });
});

describe('single apostrophes in texts with arguments', () => {
  const files = (single, doubled, build = pom()) => ({
    'pom.xml': build,
    'lang/a.properties': 'k0=Open {0}\n',
    'lang/a_fr.properties': Array.from(
      { length: single + doubled },
      (_, index) => `k${index}=Ouvrir l${index < single ? "'" : "''"}objet {0}\n`,
    ).join(''),
  });

  test.for([
    [10, 0, pom(), 'java-literal'],
    [9, 0, pom(), 'java'],
    [10, 1, pom(), 'java'],
    [10, 0, pom('spring-boot'), 'spring'],
  ])('%i, beside %i doubled, in %s', async ([single, doubled, build, dialect]) => {
    expect(await profiles(files(single, doubled, build))).toMatchObject([{ dialect }]);
  });

  test('stay in the text, with a warning that this is a guess', () => {
    const space = workspace(files(10, 0));
    const { diagnostics } = space.report('convert lang --from icu1 --to mf2 --write');
    expect(space.read('lang/a_fr.properties')).toContain("k0=Ouvrir l'objet {$arg0}\n");
    expect(diagnostics.filter(({ severity }) => severity === 'warning')).toHaveLength(10);
  });
});
