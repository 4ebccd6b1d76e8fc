import { FunctionError } from '../errors.js';
import { nfc } from '../names.js';
import type { MessageFunction } from './types.js';

export const string: MessageFunction = ({ operand, dir }) => {
  if (!operand) throw new FunctionError('bad-operand', '`:string` needs a value before it.');
  const value = operand.format?.().value ?? String(operand.value);
  return {
    value,
    dir: dir ?? operand.dir ?? 'auto',
    format: () => ({ type: 'string', value }),
    match: (key) => key === nfc(value),
  };
};
