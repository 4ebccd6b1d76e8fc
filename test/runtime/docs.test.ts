import { readFileSync } from 'node:fs';
import { compileFunction } from 'node:vm';
import { expect, test } from 'vitest';
import * as runtime from '../../src/runtime/index.js';

const page = readFileSync(new URL('../../docs/runtime.md', import.meta.url), 'utf8');

test('the page names every export', () => {
  expect(Object.keys(runtime).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

test('its examples give what they say', () => {
  const examples = page.match(/(?<=^```js\n)[^]*?(?=^```)/gm).join('');
  const program = examples.replace(/^(.*); \/\/ → (.*)$/gm, 'expect($1).toEqual($2);');
  expect.assertions(examples.match(/\/\/ →/g).length);
  compileFunction(program, ['expect', ...Object.keys(runtime)])(expect, ...Object.values(runtime));
});
