import { expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';
import { expectOnly, FILES, lint, plural, severities } from './support.js';

const select = (variants) => `.input {$s :string} .match $s ${variants}`;
const STATUS = select('open {{Open}} draft {{Draft}} * {{Closed}}');
const GENDER = select('female {{She}} * {{They}}');
const WHOLE = Symbol('the whole message');

test.each([
  ['unknown-variable', 'Open {$folder}', '{$Ordner} {$Ordner}', '$Ordner', 'did you mean $folder?'],
  ['unknown-variable', 'Hi {$name}', 'Hi {$n\u0430me}', '$n\u0430me', 'Cyrillic'],
  [
    'unknown-variable',
    '{$n}',
    '{$n :number minimumFractionDigits=$digits}',
    '$digits',
    'not in the source',
  ],
  ['unknown-variable', 'Delete \\{title\\}?', '{$title} löschen?', '$title', 'as text'],
  ['unknown-variable', 'No group \\{0\\}', 'Keine {$arg0}', '$arg0', '`{0}` as text'],
  ['unknown-variable', 'Welcome', GENDER, '$s', 'only `*` matches'],
  ['unknown-variable', FILES, FILES.replaceAll('$n', '$anzahl'), '$anzahl', 'did you mean $n?'],
  [
    'unknown-variable',
    FILES,
    plural('one {{{$n} Datei}} * {{{$m} Dateien}}'),
    '$m',
    'did you mean $n?',
  ],
  ['bad-operand', '{$count :number}', '{count :number}', 'count', '`$count`'],
  ['unknown-function', '{$r :percent}', '{$r :precent}', ':precent', '`:percent`'],
  ['draft-syntax', '{#b}a{/b}', '{+b}a{-b}', '{+b}', 'draft'],
  ['dropped-variable', 'Hi {$name}', 'Hallo $name', '$name', 'no braces'],
  ['dropped-variable', '.local $a = {$n :number} {{{$a}}}', 'Viele', WHOLE, '`{$n}`'],
  ['dropped-variable', FILES, plural('one {{Eine Datei}} * {{Dateien}}'), WHOLE, 'no variant'],
  ['dropped-variable', FILES, plural('one {{{$n} Datei}} * {{Dateien}}'), '*', 'this variant'],
  [
    'dropped-variable',
    '{$who}: {$n}',
    plural('one {{Eine}} * {{{$who}: {$n} Dateien}}'),
    'one',
    '$who',
  ],
  ['dropped-variable', STATUS, 'Offen', WHOLE, 'the same for every value'],
  ['function-mismatch', '{$d :date}', '{$d :time}', '{$d :time}', '`{$d :date}`'],
  ['function-mismatch', '{$p}%', '{$p :percent}', '{$p :percent}', '`{$p}`'],
  [
    'function-mismatch',
    '{$p :currency currency=USD}',
    '{$p :currency currency=EUR}',
    '{$p :currency currency=EUR}',
    'USD',
  ],
  [
    'function-mismatch',
    FILES,
    plural('one {{{$n} Datei}} * {{{$n} Dateien}}', ':string'),
    '$n',
    'selects on',
  ],
  ['select-key-mismatch', STATUS, select('open {{Offen}} * {{Zu}}'), '$s', '`draft`'],
  [
    'select-key-mismatch',
    GENDER,
    select('weiblich {{Sie}} * {{Er}}'),
    'weiblich',
    'Did you mean `female`?',
  ],
  ['markup-mismatch', '{#b}a{/b}', '{#fett}a{/fett}', '{#fett}', 'Did you mean `{#b}`?'],
  ['markup-mismatch', '{#b}a{/b}', '{#b /}a', '{#b /}', 'marks no text'],
  [
    'markup-mismatch',
    '{#b}{$n}{/b}',
    plural('one {{{$n} a}} * {{{#b}{$n}{/b} b}}'),
    'one',
    'this variant',
  ],
  ['unpaired-markup', '{#b}a{/b}', '{#b}a{/fett}', '{/fett}', 'does not close'],
])('%s: %j as %j', (rule, source, text, at, advice) => {
  const message = expectOnly(rule, text, at === WHOLE ? text : at, { locale: 'de', source });
  expect(message).toContain(advice);
});

test('a translated variable and a dropped one are two faults', () => {
  const findings = lint('{$foldr}', { source: '{$user} opens {$folder}' });
  expect(findings.map(({ rule }) => rule)).toEqual(['dropped-variable', 'unknown-variable']);
  expect(findings[0].message).toContain('$user');
});

test.each([
  ['{$n} files', plural('one {{Eine Datei}} * {{{$n} Dateien}}')],
  [FILES, '{$n} Dateien'],
  [plural('one {{Remove {$name}?}} * {{Remove {$n} files?}}'), '{$n} Dateien entfernen?'],
  [plural('one {{File}} * {{Files}}'), 'Dateien'],
  ['{$n}', '.local $sum = {$n :number} {{{$sum}}}'],
  [plural('one {{{$n} on page {$arg1}}} * {{{$n} on page {$arg2}}}'), '{$n} auf Seite {$arg1}'],
  [plural('one {{{#tag0}One{/tag0}}} * {{{#tag1}Many{/tag1}}}'), '{#tag0}Viele{/tag0}'],
  [plural('one {{{#b}One{/b}}} * {{Many}}'), 'Viele'],
  ['{$n :number}', '{$n}'],
  ['{$d :date length=long}', '{$d :date length=short}'],
  ['{$name}', '{$name :app:person case=dative}'],
  [GENDER, 'Hän'],
  [GENDER, select('female {{Sie}} male {{Er}} * {{Sie}}')],
  [select('true {{On}} * {{Off}}'), select('true {{An}} false {{Aus}} * {{Aus}}')],
  ['Delete the {$s}', select('movie {{Den Film löschen}} * {{Die Serie löschen}}')],
  ['{#b}a{/b} {#i}b{/i}', '{#i}b{/i} {#b}a{/b} {#b}c{/b}'],
])('%j may become %j', (source, text) => {
  expect(lint(text, { locale: 'de', source })).toEqual([]);
});

test.each([
  'Hello {name}',
  'Hello {$name',
  '{n, plural, other {#}}',
  '{$a :nubmer}',
  '.match $a * {{b}}',
])('the broken source %j gives no findings in its translation', (source) =>
  expect(lint('Hallo {$name} {#b /}', { locale: 'de', source })).toEqual([]),
);

test.each([
  [[], 'de', '{$shown} sailor', '{$shown} sailors', 'ein Matrose', '{$shown} Matrosen'],
  [[], 'fr', '{$counter} person', '{$counter} people', 'une personne', '{$counter} personnes'],
  [['warning'], 'is', '{$shown} sailor', '{$shown} sailors', 'einn sjómaður', '{$shown} sjómenn'],
  [['warning'], 'de', '{$who} has a boat', '{$who} has boats', 'Ein Boot', '{$who} hat Boote'],
  [['warning'], 'de', '{$who} is here', '{$who} are here', 'Ist da', '{$who} sind da'],
])('%j where %s spells out %j', (expected, locale, ...texts) => {
  const [source, text] = [0, 2].map((at) => plural(`one {{${texts[at]}}} * {{${texts[at + 1]}}}`));
  expect(severities(text, { locale, source })).toEqual(expected);
});

test.each([
  ['By {$name}{$apostrophe} wish', 'Auf Wunsch von {$name}'],
  ['One{#br /}two', 'Eins zwei'],
  ['One{#tag0 /}two', 'Eins zwei'],
  [
    plural('one {{Move the file}} * {{Move {$n} files}}'),
    plural('one {{Datei bewegen}} * {{Dateien bewegen}}'),
  ],
  ['One{#gap} {/gap}two', 'Eins zwei'],
])('what %j loses as %j is only a note', (source, text) => {
  expect(severities(text, { locale: 'de', source })).toEqual(['info']);
});

test.each([
  [{ '<b>Tide</b> table': '<b>Gezeiten</b>', '<i>Ebb</i>': 'Ebbe' }, ['html-mismatch']],
  [{ '<b>Tide</b> {day}': '<b>Gezeiten</b> {$day}', '<i>Ebb</i>': '{#i}Ebbe{/i}' }, []],
  [{ '<b>Tide</b> table': '<b>Gezeiten<b>' }, ['html-mismatch']],
  [{ 'Tide table': 'Tafel', fileTooLarge: 'Mehr als {$limit}' }, []],
  [{ '<0>Tide</0> table': 'Gezeiten' }, ['markup-mismatch']],
])('a msgid is read as its translations have it: %j', (messages, expected) => {
  const entries = Object.entries(messages).map(([id, text]) => `msgid "${id}"\nmsgstr "${text}"\n`);
  const { diagnostics } = workspace({ 'po/de.po': entries.join('\n') }).report('lint po');
  expect(diagnostics.map(({ rule }) => rule)).toEqual(expected);
});

test.for([
  ['1 {{Täglich}} 14 {{Vierzehntäglich}} 7 {{Wöchentlich}}', 'info'],
  ['1 {{Täglich}} 8 {{Wöchentlich}}', 'warning'],
])('a number that is added to numbers is a note, unless one is lost: %s', ([keys, severity]) => {
  const source = select('1 {{Daily}} 7 {{Weekly}} * {{Sometimes}}');
  const [first] = lint(select(`${keys} * {{Manchmal}}`), { locale: 'de', source });
  expect(first).toMatchObject({ rule: 'select-key-mismatch', severity });
});

test('a language without `one` does not owe what only that variant shows', () => {
  const source = plural('one {{Remove {$name}?}} * {{Remove {$n} items?}}');
  expect(lint(plural('* {{{$n} 件を削除しますか？}}'), { locale: 'ja', source })).toEqual([]);
  expect(
    lint(plural('one {{Löschen?}} * {{{$n} löschen?}}'), { locale: 'de', source }),
  ).toMatchObject([{ rule: 'dropped-variable' }]);
});

test('a translation is not blamed for an argument that its source quotes', () => {
  const source = String.raw`Delete \{ title \} of {$titles}?`;
  expect(lint('{$title} von {$titles} löschen?', { locale: 'de', source })).toMatchObject([
    { rule: 'unknown-variable', severity: 'info', message: expect.stringContaining('as text') },
  ]);
});

test('a dropped variable that holds the word "of" is a note', () => {
  expect(
    lint('{$page} / {$pages}', { locale: 'ja', source: '{$page} {$of} {$pages}' }),
  ).toMatchObject([{ rule: 'dropped-variable', severity: 'info' }]);
});

test.for([
  ['{$n} file{$arg1}', 'info'],
  ['{$n} File{$arg1} moved', 'info'],
  ['{$n} {$filePlural}', 'warning'],
  ['{$n} at example.org/page{$id}', 'warning'],
  ['{$n} of v{$version}', 'warning'],
  ['{$n}Click here{$close}', 'warning'],
])('a variable that is dropped from %s: only an ending is a note', ([source, severity]) => {
  expect(lint('{$n} 件', { locale: 'ja', source })).toMatchObject([
    { rule: 'dropped-variable', severity },
  ]);
});

test.for([
  ['span', 'de', 'info'],
  ['p', 'de', 'info'],
  ['em', 'ja', 'info'],
  ['em', 'de', 'warning'],
  ['b', 'ja', 'warning'],
])('lost markup weighs as lost HTML does: %s in %s', ([name, locale, severity]) => {
  expect(lint('Hi', { locale, source: `{#${name}}Hello{/${name}}` })).toMatchObject([
    { rule: 'markup-mismatch', severity },
  ]);
});

test.for([
  ['0 {{Nacht}} 6 {{Morgen}}', []],
  ['0 {{Nacht}} one {{Morgen}}', ['function-mismatch']],
])('a number selects as a string does while all keys are digits: %s', ([variants, rules]) => {
  const source = select('0 {{Night}} 6 {{Morning}} * {{Day}}');
  const text = `.input {$s :number} .match $s ${variants} * {{Tag}}`;
  const found = lint(text, { locale: 'de', source }).map(({ rule }) => rule);
  expect(found.filter((rule) => rule === 'function-mismatch')).toEqual(rules);
});

test('a variable that is already shown is not offered in place of an unknown one', () => {
  const options = { locale: 'ca', source: 'Team {$arg0}' };
  const message = expectOnly('unknown-variable', 'Equip {$arg0} ({$arg1})', '$arg1', options);
  expect(message).toMatch(/all the same\. Remove it, or translate/);
});

test('markup for the HTML of a source is to be rewritten, and not removed', () => {
  const options = { locale: 'de', source: 'Press <b>Save</b>' };
  const message = expectOnly('markup-mismatch', '{#b}Speichern{/b}', '{#b}', options);
  expect(message).toContain('has `<b>` as text');
});

test('a translated type after a number is ICU1', () => {
  expectOnly('icu1-leftover', '{0,sayı,#} km', '{0,sayı');
});

test.for([
  ['appName', 'info'],
  ['contentType', 'info'],
  ['item_kind', 'info'],
  ['label', 'warning'],
  ['prototype', 'warning'],
  ['userName', 'warning'],
])('a dropped $%s is a note only if it names a term', ([name, severity]) => {
  expect(lint('Gesperrt', { locale: 'de', source: `{$${name}} is locked` })).toMatchObject([
    { rule: 'dropped-variable', severity },
  ]);
});

test.for([
  ['Save', '{#b}Sichern{/b}', 'info'],
  ['{#b}Save{/b}', '{#strong}Sichern{/strong}', 'info'],
  ['{#link}Save{/link}', '{#lien}Sichern{/lien}', 'warning'],
  ['<b>Save</b>', '{#b}Sichern{/b}', 'warning'],
  ['Save</b>', '{#b}Sichern{/b}', 'info'],
])(
  'markup that %s lacks is a warning only where a style is lost: %s',
  ([source, text, severity]) => {
    expect(lint(text, { locale: 'de', source })).toMatchObject([
      { rule: 'markup-mismatch', severity },
    ]);
  },
);

test.for([
  ['maximumFractionDigits=0 roundingMode=halfEven', []],
  ['minimumFractionDigits=2', ['function-mismatch']],
])('a count may lose the options that only round it: %s', ([options, rules]) => {
  const source = plural(`1 {{One file}} * {{{$n :number ${options}} files}}`, ':number');
  expect(lint('{$n} 个文件', { locale: 'zh', source }).map(({ rule }) => rule)).toEqual(rules);
});

test('a selector that changes nothing needs no variable', () => {
  const text = plural('one {{100 km}} * {{100 km}}');
  expect(lint(text, { locale: 'es', source: '100km' })).toMatchObject([
    { rule: 'unknown-variable', severity: 'info' },
  ]);
});

test.for([
  ['Your changes are saved', 'warning'],
  ['close to average', 'info'],
  [' (as the scores show)', 'info'],
])('a blank in place of "%s" may be meant only within a sentence', ([source, severity]) => {
  expect(lint(' ', { locale: 'hi', source })).toMatchObject([{ rule: 'empty-variant', severity }]);
});

test.for([
  ['needsArticle', 'info'],
  ['isShared', 'warning'],
])('a lost selection on $%s is a note only if it serves grammar', ([name, severity]) => {
  const source = `.input {$${name} :string} .match $${name} true {{The land}} * {{Land}}`;
  expect(lint('国', { locale: 'zh', source })).toMatchObject([
    { rule: 'dropped-variable', severity },
  ]);
});

test('three variables that are gone are one fault', () => {
  const options = { locale: 'de', source: 'Use {$a}, {$b} or {$c}' };
  expect(expectOnly('dropped-variable', 'Alt', 'Alt', options)).toContain('$a, $b and $c');
  expect(lint('Nimm {$a}', options)).toHaveLength(2);
});

test.for([
  ['Error: {$errorType}', 'Fehler:'],
  ['Pick the {$type} now', 'Wähle  jetzt'],
  ['Page{$n}', 'Seite'],
])('%s has lost a value in "%s"', ([source, text]) => {
  expect(lint(text, { locale: 'de', source })).toMatchObject([
    { rule: 'dropped-variable', severity: 'warning' },
  ]);
});
