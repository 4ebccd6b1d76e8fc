import { FunctionError } from '../errors.js';
import { type Numeric, plainDigits, toNumeric } from './decimal.js';
import { integerRounder, type NumberResolver, numberResolver } from './number-value.js';
import {
  describeOperand,
  inheritedOptions,
  isCompound,
  type OptionValues,
  ownOptions,
} from './options.js';
import { DEFAULT_FUNCTIONS, type DefaultFunctionName } from './table.js';
import type { DefaultFunction, FunctionCall } from './types.js';

export const number = numeric('number', (call, inherited) => {
  const own = ownOptions('number', call);
  return numberResolver(call, 'decimal', { ...inherited, ...own }, canSelect(call, inherited, own));
});

export const integer = numeric('integer', (call, inherited) => {
  const own = ownOptions('integer', call);
  const options = { ...inherited, ...own };
  const round = integerRounder(options);
  const resolve = numberResolver(call, 'decimal', options, canSelect(call, inherited, own));
  return (value, report) => resolve(round(value), report);
});

export const offset = numeric('offset', (call, inherited) => {
  const { add, subtract } = ownOptions('offset', { ...call, report: () => {} });
  const amount = add ?? subtract;
  if (amount === undefined || ('add' in call.options && 'subtract' in call.options)) {
    throw new FunctionError(
      'bad-option',
      '`:offset` needs exactly one of `add` and `subtract`, with a whole number from 0 to 99.',
    );
  }
  const addend = add ? Number(amount) : -Number(amount);
  const resolve = numberResolver(call, 'decimal', inherited, canSelect(call, inherited, {}));
  return (value, report) => resolve(toNumeric(plainDigits(value, 0, addend)) ?? value, report);
});

export const percent = numeric('percent', (call, inherited) =>
  numberResolver(call, 'percent', { ...inherited, ...ownOptions('percent', call) }, true),
);

export const currency = numeric('currency', (call, inherited) => {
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
  return numberResolver(call, 'currency', options, false);
});

export const unit = numeric('unit', (call, inherited) => {
  const { usage, ...options } = { ...inherited, ...ownOptions('unit', call) };
  if (options.unit === undefined) {
    throw new FunctionError('bad-operand', '`:unit` needs a unit. Add one, as in `unit=meter`.');
  }
  if (usage !== undefined) {
    call.report('unsupported-operation', 'Units are not converted, so `usage` has no effect.');
  }
  return numberResolver(call, 'unit', options, false);
});

function numeric(
  name: DefaultFunctionName,
  prepare: (call: FunctionCall, inherited: OptionValues) => NumberResolver,
): DefaultFunction {
  return (call) => {
    // A bad operand is the only error of its expression, so it is looked at before the options.
    numberIn(name, call.operand);
    const resolve = prepare(call, optionsIn(name, call.operand));
    return (operand, report) => resolve(numberIn(name, operand), report);
  };
}

function numberIn(name: DefaultFunctionName, operand: FunctionCall['operand']): Numeric {
  const given = operand?.value;
  const value = toNumeric(
    isCompound(given) ? given.value : given instanceof Number ? Number(given) : given,
  );
  if (value !== undefined) return value;
  throw new FunctionError(
    'bad-operand',
    `\`:${name}\` needs a number, but got ${describeOperand(operand)}.`,
  );
}

function optionsIn(name: DefaultFunctionName, operand: FunctionCall['operand']): OptionValues {
  const value = operand?.value;
  const discards = DEFAULT_FUNCTIONS.get(name)?.discards ?? [];
  return isCompound(value)
    ? inheritedOptions(
        { value, options: { ...value } },
        (option) => option === 'currency' || option === 'unit',
      )
    : inheritedOptions(operand, (option) => !discards.includes(option));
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
