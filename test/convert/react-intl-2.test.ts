import { expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';

function converted(text, direction, version = '^2.9.0') {
  const space = workspace({
    'package.json': { dependencies: { 'react-intl': version } },
    'locales/en.json': { a: text },
  });
  const { diagnostics } = space.report(`convert locales ${direction} --write`);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return errors.length > 0 ? errors[0].message : JSON.parse(space.read('locales/en.json')).a;
}

const TO_MF2 = '--from icu1 --to mf2';
const select = (variant) => `.input {$g :string} .match $g m {{${variant}}} * {{b}}`;
const inOneLine = (text) => text.replaceAll('\n', ' ');

test.for([
  ["l'{x} isn''t", "l'{$x} isn''t"],
  ['<a href="{x}">Go</a> <b>now</b>', '<a href="{$x}">Go</a> <b>now</b>'],
  [String.raw`\{{x}\} \# \\# \u00e9`, String.raw`\{{$x}\} # # é`],
  ['{g, select, m { a } other {b}}', select('a ')],
  ['{g, select, m {a}}', expect.stringContaining('m {{a}} * {{')],
  [String.raw`{x} \q`, expect.stringContaining('a backslash can only escape')],
])('react-intl 2 reads %s', ([icu1, mf2]) => {
  expect(inOneLine(converted(icu1, TO_MF2))).toEqual(mf2);
});

test.for([
  [String.raw`l'{$x} \{\} \\#`, String.raw`l'{x} \{\} \\\#`],
  [select(' a'), String.raw`{g, select, m {\u0020a} other {b}}`],
])('%s is written for react-intl 2', ([mf2, icu1]) => {
  expect(converted(mf2, '--from mf2 --to icu1')).toBe(icu1);
});

test.for(['^7.1.0', '^2.9.0 || ^7'])('react-intl %s has tags and quotes', (version) => {
  expect(converted("<b>isn''t</b> {x}", TO_MF2, version)).toBe("{#b}isn't{/b} {$x}");
});

test.for([
  ['{$n :percent}', []],
  ['{$n :currency currency=EUR}', ['convert/approximate']],
  ['{$n :integer}', ['convert/approximate']],
  ['{$d :date fields=weekday}', ['convert/approximate']],
])('%s gets no skeleton', ([text, rules]) => {
  const space = workspace({
    'package.json': { dependencies: { 'react-intl': '^2.9.0' } },
    'locales/en.json': { a: text },
  });
  const { diagnostics } = space.report('convert locales --from mf2 --to icu1 --write');
  const warnings = diagnostics.filter(({ severity }) => severity !== 'info');
  expect(warnings.map(({ rule }) => rule)).toEqual(rules);
  expect(space.read('locales/en.json')).not.toContain('::');
});

test.for([
  [{}, [], "It''s {$x}", 'in version 2'],
  [{}, ['--dialect', 'formatjs'], "It''s {$x}", 'in version 2'],
  [{}, ['--tags'], "It's {$x}", 'names `react-intl`.'],
  [{ 'next-intl': '4' }, [], "It's {$x}", 'although'],
])('version 2 beside %j, with %j', ([more, flags, text, words]) => {
  const space = workspace({
    'package.json': { dependencies: { 'react-intl': '^2.9.0', ...more } },
    'locales/en.json': { a: "It''s {x}" },
  });
  const { diagnostics } = space.report([
    'convert',
    'locales',
    ...TO_MF2.split(' '),
    '--write',
    ...flags,
  ]);
  expect(JSON.parse(space.read('locales/en.json')).a).toBe(text);
  expect(diagnostics.find(({ rule }) => rule === 'convert/dialect').message).toContain(words);
});
