import { expect, test } from 'vitest';
import { workspace } from '../support/workspace.js';
import { rulesOf, toIcu1, toMf2 } from './judges/compare.js';

test('a plural is written without a `#` to quote', () => {
  const mf2 = '.input {$arg0 :integer} .match $arg0 one {{{$arg0} file}} * {{{$arg0} files}}';
  const conversion = toIcu1(mf2, 'java-literal');
  expect(rulesOf(conversion)).not.toContain('failed');
  expect(conversion.text).toContain('{0,number,integer} files');
});

test('the apostrophes of a style come back single', () => {
  const { text } = toMf2("{0,date,h 'h' mm}", 'java-literal');
  expect(toIcu1(text, 'java-literal').text).not.toContain("''");
});

const lines = (line) => Array.from({ length: 11 }, (_, index) => line(index)).join('');

test.for([
  ['l/m_fr.properties', lines((index) => `k${index}=L''objet {0}\n`)],
  ['l/fr.po', lines((index) => `msgid "Item ${index} {0}"\nmsgstr "L''objet {0}"\n\n`)],
])('%s of an ordinary Java app gets its doubled apostrophes back', ([name, text]) => {
  const space = workspace({ 'pom.xml': '<project/>', [name]: text });
  space.run('convert l --from icu1 --to mf2 --write');
  expect(space.read(name)).toContain("L'objet {$arg0}");
  space.run('convert l --from mf2 --to icu1 --write');
  expect(space.read(name)).toBe(text);
});
