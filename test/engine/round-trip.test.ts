import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseAndValidate } from '../../src/engine/validate.js';
import { format, parse, print, validate } from '../../src/index.js';
import { conformanceCases } from '../support/conformance.js';
import { lacks, shared } from '../support/needs.js';
import { wellFormedMessage } from './arbitraries.js';

test('a printed message parses back to the same data model', () => {
  const property = fc.property(wellFormedMessage, (message) => {
    const { message: again, errors } = parse(print(message));
    expect(errors).toEqual([]);
    expect(JSON.stringify(again)).toBe(JSON.stringify(parse(print(again)).message));
    expect(sorted(again)).toBe(sorted(message));
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

/** As text, because an option named `constructor` misleads a deep comparison. */
function sorted(model) {
  return JSON.stringify(model, (_, value) =>
    typeof value === 'object' && !Array.isArray(value)
      ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))
      : value,
  );
}

describe('the parser takes any string', () => {
  const spansOf = (value) =>
    typeof value === 'object'
      ? [...('start' in value ? [value] : []), ...Object.values(value).flatMap(spansOf)]
      : [];

  function staysInside(source) {
    for (const { start, end } of spansOf(parseAndValidate(source))) {
      expect(0 <= start && start <= end && end <= source.length, `${start}-${end}`).toBe(true);
    }
    expect(typeof format(source).text).toBe('string');
  }

  const token = fc.constantFrom(
    ...'{}|\\$:@#/*=. \0\u200E\uD800',
    '{{',
    '}}',
    '.input',
    '.local',
    '.match',
    'a',
    '1',
    '😀',
  );

  test('mutations of well-formed messages', () => {
    const mutation = fc.tuple(fc.nat(), fc.nat(3), fc.oneof(token, fc.constant('')));
    const mutate = (source, [at, removed, added]) => {
      const index = at % (source.length + 1);
      return source.slice(0, index) + added + source.slice(index + removed);
    };
    const mutated = fc
      .tuple(wellFormedMessage, fc.array(mutation, { minLength: 1, maxLength: 3 }))
      .map(([message, mutations]) => mutations.reduce(mutate, print(message)));
    fc.assert(fc.property(mutated, staysInside), { seed: 2, numRuns: 2000 });
  });

  test('arbitrary text', () => {
    const source = fc.oneof(
      fc.string({ unit: token, maxLength: 30 }),
      fc.string({ unit: 'binary' }),
    );
    fc.assert(fc.property(source, staysInside), { seed: 3, numRuns: 4000 });
  });

  test.for(['{', '}', '{{', '\\', '{|', '{$a ', '{$a :f o'])('%s, 100,000 times over', (piece) => {
    expect(validate(`x${piece.repeat(100_001)}`).length).toBeGreaterThan(0);
  });
});

describe('the data model as JSON', () => {
  test.skipIf(lacks('shared'))("is valid against the spec's schema", () => {
    const schema = JSON.parse(
      readFileSync(shared('conformance/mf2/data-model.schema.json'), 'utf8'),
    );
    const isValid = new Ajv({ strict: false }).compile(schema);
    const models = conformanceCases()
      .map(({ src }) => parse(src))
      .filter(({ errors }) => errors.length === 0);
    expect(models.length).toBeGreaterThan(300);
    for (const { message } of models)
      expect(isValid(JSON.parse(JSON.stringify(message)))).toBe(true);
    expect(isValid({ type: 'message' })).toBe(false);
  });

  test('is read with maps, unknown fields and split text', () => {
    const options = new Map([['signDisplay', { type: 'literal', value: 'always' }]]);
    const arg = { type: 'variable', name: 'n', span: [1, 2] };
    const pattern = [
      '.',
      '',
      'a ',
      { type: 'expression', arg, function: { type: 'function', name: 'number', options } },
    ];
    expect(print({ type: 'message', pattern })).toBe('{{.a {$n :number signDisplay=always}}}');
    expect(format({ type: 'message', pattern }, { n: 1 }).text).toBe('.a +1');
  });

  test.for([
    [null, 'message must be an object'],
    [
      { type: 'message', pattern: [{ type: 'expression' }] },
      'message.pattern[0] must be an expression',
    ],
    [{ type: 'message', pattern: ['a\0'] }, 'message.pattern[0] must be text without U+0000'],
    [
      {
        type: 'message',
        pattern: [{ type: 'expression', arg: { type: 'variable', name: 'a} {$b' } }],
      },
      'arg.name must be an MF2 name',
    ],
    [
      { type: 'select', selectors: [], variants: [] },
      'message.selectors must be a list that is not empty',
    ],
  ])('is refused with the field at fault: %j', ([json, message]) => {
    expect(() => print(json)).toThrow(message);
  });
});
