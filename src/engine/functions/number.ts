import { FunctionError } from '../errors.js';
import { type Numeric, plainDigits, toNumeric } from './decimal.js';
import { numberValue, roundToInteger } from './number-value.js';
import { describeOperand, inheritedOptions, type OptionValues, ownOptions } from './options.js';
import { DEFAULT_FUNCTIONS, type DefaultFunctionName } from './table.js';
import type { FunctionCall, MessageFunction } from './types.js';

export const number: MessageFunction = (call) => {
  const { value, inherited } = readOperand('number', call);
  const own = ownOptions('number', call);
  return numberValue(
    call,
    value,
    'decimal',
    { ...inherited, ...own },
    canSelect(call, inherited, own),
  );
};

export const integer: MessageFunction = (call) => {
  const { value, inherited } = readOperand('integer', call);
  const own = ownOptions('integer', call);
  const options = { ...inherited, ...own };
  return numberValue(
    call,
    roundToInteger(value, options),
    'decimal',
    options,
    canSelect(call, inherited, own),
  );
};

export const offset: MessageFunction = (call) => {
  const { value, inherited } = readOperand('offset', call);
  const { add, subtract } = ownOptions('offset', { ...call, report: () => {} });
  const amount = add ?? subtract;
  if (amount === undefined || ('add' in call.options && 'subtract' in call.options)) {
    throw new FunctionError(
      'bad-option',
      '`:offset` needs exactly one of `add` and `subtract`, with a whole number from 0 to 99.',
    );
  }
  const moved = toNumeric(plainDigits(value, 0, add ? Number(amount) : -Number(amount))) ?? value;
  return numberValue(call, moved, 'decimal', inherited, canSelect(call, inherited, {}));
};

export const percent: MessageFunction = (call) => {
  const { value, inherited } = readOperand('percent', call);
  return numberValue(
    call,
    value,
    'percent',
    { ...inherited, ...ownOptions('percent', call) },
    true,
  );
};

export const currency: MessageFunction = (call) => {
  const { value, inherited } = readOperand('currency', call);
  const options = { ...inherited, ...ownOptions('currency', call) };
  if (options.currency === undefined) {
    throw new FunctionError(
      'bad-operand',
      '`:currency` needs a currency. Add one, as in `currency=EUR`.',
    );
  }
  if (inherited.currency && inherited.currency.toUpperCase() !== options.currency.toUpperCase()) {
    call.report(
      'bad-option',
      `The amount is in ${inherited.currency}, and an option cannot change that.`,
    );
    options.currency = inherited.currency;
  }
  return numberValue(call, value, 'currency', options, false);
};

export const unit: MessageFunction = (call) => {
  const { value, inherited } = readOperand('unit', call);
  const { usage, ...options } = { ...inherited, ...ownOptions('unit', call) };
  if (options.unit === undefined) {
    throw new FunctionError('bad-operand', '`:unit` needs a unit. Add one, as in `unit=meter`.');
  }
  if (usage !== undefined) {
    call.report('unsupported-operation', 'Units are not converted, so `usage` has no effect.');
  }
  return numberValue(call, value, 'unit', options, false);
};

/** An amount or a measure may also be an object: `{ value, currency }` or `{ value, unit }`. */
function readOperand(
  name: DefaultFunctionName,
  { operand }: FunctionCall,
): { value: Numeric; inherited: OptionValues } {
  const given = operand?.value;
  const isCompound = typeof given === 'object' && given !== null && 'value' in given;
  const value = toNumeric(
    isCompound ? given.value : given instanceof Number ? Number(given) : given,
  );
  if (value === undefined) {
    throw new FunctionError(
      'bad-operand',
      `\`:${name}\` needs a number, but got ${describeOperand(operand)}.`,
    );
  }
  const discards = DEFAULT_FUNCTIONS.get(name)?.discards ?? [];
  const inherited = isCompound
    ? inheritedOptions(
        { value, options: { ...given } },
        (option) => option === 'currency' || option === 'unit',
      )
    : inheritedOptions(operand, (option) => !discards.includes(option));
  return { value, inherited };
}

/** The keys depend on `select`, so it counts only where it is spelled out on the expression. */
function canSelect(call: FunctionCall, inherited: OptionValues, own: OptionValues): boolean {
  if ('select' in call.options && !call.literalOptions.has('select')) return false;
  if (inherited.select === undefined || own.select !== undefined) return true;
  call.report(
    'bad-option',
    'The option `select` cannot be inherited. Repeat it on this expression.',
  );
  return false;
}
