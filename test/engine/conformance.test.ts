import { describe, expect, test } from 'vitest';
import { format } from '../../src/index.js';
import { compile } from '../../src/runtime/index.js';
import { conformanceCases } from '../support/conformance.js';
import { lacks } from '../support/needs.js';
import { TEST_FUNCTIONS } from './test-functions.js';

const absent = lacks('shared');
const cases = absent ? [] : conformanceCases();

describe.skipIf(absent)("Unicode's MessageFormat test suite", () => {
  test('has 461 cases', () => expect(cases).toHaveLength(461));

  test.for(cases)(
    '$file: $src',
    ({ src, params = [], locale, bidiIsolation, exp, expParts, expErrors }) => {
      const args = Object.fromEntries(
        params.map(({ name, type, value }) => [
          name,
          type === 'datetime' ? new Date(value) : value,
        ]),
      );
      const options = { locale, bidiIsolation, functions: TEST_FUNCTIONS };
      const compiled = compile(src, options);
      const throughCompile = () => {
        const [errors, errorsOfParts] = [[], []];
        const text = compiled.format(args, (error) => errors.push(error));
        const parts = compiled.formatToParts(args, (error) => errorsOfParts.push(error));
        expect(errorsOfParts).toEqual(errors);
        return { text, parts, errors };
      };

      // The second time, a compiled message works from what it has kept.
      for (const { text, parts, errors } of [
        format(src, args, options),
        throughCompile(),
        throughCompile(),
      ]) {
        // The suite names a syntax error once, however many faults the message has.
        const codes = errors.map(({ code }) => code);
        const reported = codes.includes('syntax-error') ? [...new Set(codes)] : codes;
        expect(reported).toEqual((expErrors ?? []).map(({ type }) => type));
        if (exp !== undefined) expect(text).toBe(exp);
        if (expParts) expect(parts).toMatchObject(expParts);
      }
    },
  );
});
