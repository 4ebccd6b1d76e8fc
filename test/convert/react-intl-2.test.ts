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
