import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printMessage } from '../../src/engine/print.js';
import { toModel } from '../../src/engine/to-model.js';
import { parseAndValidate } from '../../src/engine/validate.js';
import { read } from '../../src/runtime/read.js';
import { wellFormedMessage } from '../engine/arbitraries.js';
import { conformanceCases } from '../support/conformance.js';
import { lacks } from '../support/needs.js';

const kinds = (errors) => new Set(errors.map(({ code }) => code));

/** A placeholder's attributes follow its type, unlike an option that happens to be called so. */
const withoutAttributes = (message) =>
  JSON.parse(
    JSON.stringify(message, function (key, value) {
      return key === 'attributes' && typeof this.type === 'string' ? undefined : value;
    }),
  );

/** Gives the verdict, so that a test can show that it has met every kind. */
function expectAgreement(source) {
  const { tree, errors: expected } = parseAndValidate(source);
  const { message, errors = [] } = read(source);
  expect(kinds(errors), source).toEqual(kinds(expected));
  if (message) expect(message, source).toEqual(withoutAttributes(toModel(tree)));
  return message ? ['valid'] : [...kinds(errors)];
}

const RUNS = { seed: 18, numRuns: 3000 };

test('generated messages get the verdict and the model of the engine’s parser', () => {
  const verdicts = fc
    .sample(wellFormedMessage, RUNS)
    .flatMap((model) => expectAgreement(printMessage(model)));
  expect(new Set(verdicts)).toEqual(
    new Set([
      'valid',
      'duplicate-declaration',
      'duplicate-variant',
      'missing-fallback-variant',
      'missing-selector-annotation',
      'variant-key-mismatch',
    ]),
  );
});

test('so does every message that is one slip away from a valid one', () => {
  const valid = [
    '.input {$n :number a=1 b=$c} .local $m = {$n @x=|y|} .match $m $n one * {{{$n}}} * * {{\\{}}',
    '.input{$n :f}.local $m={1}.match $n *{{}}|a|{{b}}',
    'Hi {#x:b a=|\\||@y/} {#b} {$é :x:f a=1 ab=2} {/b a=$a @z} {:g} {-1.5}',
    '\u200E{{ .a }} ',
    '\u200E.a',
  ];
  const slips = ['', ...' \n\u3000\u200E\u2069\0{}|\\.$:@#/*=a1é'];
  const verdicts = valid.flatMap((source) =>
    Array.from({ length: source.length + 1 }, (_, at) =>
      slips.flatMap((slip) =>
        [0, 1].flatMap((cut) =>
          expectAgreement(source.slice(0, at) + slip + source.slice(at + cut)),
        ),
      ),
    ).flat(),
  );
  expect(verdicts.filter((verdict) => verdict === 'valid').length).toBeGreaterThan(1000);
  expect(verdicts).toContain('duplicate-option-name');
});

test.skipIf(lacks('shared'))('so do the messages of Unicode’s test suite', () => {
  expect(conformanceCases().flatMap(({ src }) => expectAgreement(src))).toContain('syntax-error');
});

test('a message of a million escapes is read', () => {
  expect(read('a\\{'.repeat(1e6)).message.pattern).toEqual(['a{'.repeat(1e6)]);
});

test('an error says where to look', () => {
  expect(read('Hello {$name').errors[0].message).toContain('near offset 12');
});
