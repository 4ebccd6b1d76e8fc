import { FunctionError } from '../../src/engine/errors.js';
import { toNumeric } from '../../src/engine/functions/decimal.js';

/** The `:test:*` functions that the conformance suite's README defines. */
function testFunction({ formats, selects }) {
  return ({ operand, options: own, report }) => {
    const numeric = toNumeric(operand?.value);
    if (numeric === undefined) throw new FunctionError('bad-operand', 'Not a number');
    const value = Number(numeric);
    const options = { decimalPlaces: 0, fails: 'never', ...operand.options, ...own };
    if (!/^[01]$/.test(String(options.decimalPlaces)))
      throw new FunctionError('bad-option', 'Bad decimalPlaces');
    if (!['never', 'select', 'format', 'always'].includes(options.fails))
      report('bad-option', 'Bad fails');
    const places = Number(options.decimalPlaces);
    const failOn = (operation) => {
      if ([operation, 'always'].includes(options.fails))
        throw new FunctionError('bad-option', 'Asked to fail');
    };
    const format = () => {
      failOn('format');
      const scale = 10 ** places;
      return { type: 'test', value: (Math.trunc(value * scale) / scale).toFixed(places) };
    };
    const match = (key) => {
      failOn('select');
      return value === 1 && (key === '1' || (key === '1.0' && places === 1));
    };
    return {
      value,
      options,
      ...(formats && { format }),
      ...(selects && { match, betterThan: (key) => key === '1.0' }),
    };
  };
}

export const TEST_FUNCTIONS = {
  'test:function': testFunction({ formats: true, selects: true }),
  'test:select': testFunction({ formats: false, selects: true }),
  'test:format': testFunction({ formats: true, selects: false }),
};
