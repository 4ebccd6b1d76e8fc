import { FunctionError } from '../errors.js';
import { nfc } from '../names.js';
import type { DefaultFunction } from './types.js';

export const string: DefaultFunction =
  ({ dir }) =>
  (operand) => {
    if (!operand) throw new FunctionError('bad-operand', '`:string` needs a value before it.');
    const value = operand.format?.(true).value ?? String(operand.value);
    return {
      value,
      dir: dir ?? operand.dir ?? 'auto',
      format: () => ({ type: 'string', value }),
      match: (key) => key === nfc(value),
    };
  };
