import { DEFAULT_FUNCTIONS, type DefaultFunctionName } from '../../engine/functions/table.js';
import { type FunctionRef, literal } from '../../engine/model.js';
import { hasTwelveHours } from './dates.js';
import type { DateFormat, NumberFormat } from './format.js';
import { DATE_FIELDS, TIME_FIELDS } from './runtimes.js';

type Values = Record<string, string | number | boolean | undefined>;

/** A call of a default function, with those of the options that it takes. */
export function call(name: DefaultFunctionName, values: Values = {}): FunctionRef {
  const accepted = DEFAULT_FUNCTIONS.get(name)?.options;
  const options = Object.entries(values)
    .filter(([option, value]) => value !== undefined && accepted?.get(option)?.accepts(`${value}`))
    .map(([option, value]) => [option, literal(`${value}`)] as const);
  return {
    type: 'function',
    name,
    ...(options.length > 0 && { options: Object.fromEntries(options) }),
  };
}

/** The default function that comes closest to a number format. */
export function numberFunction({ options, scale = 1, pattern }: NumberFormat): FunctionRef {
  if (Object.keys(options).length === 0) return { type: 'function', name: 'number' };
  const { style, minimumFractionDigits, maximumFractionDigits, useGrouping } = options;
  const values: Values = { ...options, useGrouping: useGrouping === false ? 'never' : useGrouping };
  if (options.notation === 'compact') delete values.maximumSignificantDigits;

  if (style === 'percent' && scale === 0.01)
    return call('unit', { unit: 'percent', maximumFractionDigits: 0, ...values });
  if (style === 'percent' || (pattern && scale === 100)) return call('percent', values);
  if (style === 'unit') return call('unit', { unit: options.unit, ...values });
  if (style === 'currency') {
    const fractionDigits = maximumFractionDigits ?? minimumFractionDigits;
    return call('currency', { currency: options.currency, fractionDigits, ...values });
  }

  // `:integer` has no say in how a half is rounded.
  const integer = call('integer', values);
  const number = call('number', values);
  const size = (ref: FunctionRef) => Object.keys(ref.options ?? {}).length;
  return maximumFractionDigits === 0 && size(integer) === size(number) - 1 ? integer : number;
}

/** The default function that comes closest to a date format. */
export function dateFunction({ options: given }: DateFormat, locale: string): FunctionRef {
  const options: Intl.DateTimeFormatOptions = {
    ...given,
    ...(given.dateStyle && DATE_FIELDS[given.dateStyle]),
    ...(given.timeStyle && TIME_FIELDS[given.timeStyle]),
    ...(given.timeStyle === 'full' && { timeZoneName: 'long' }),
  };
  const { year, month, day, weekday, hour, minute, second, hourCycle, calendar } = options;

  const hasDate = Boolean(year ?? month ?? day ?? weekday);
  const hasTime = Boolean(hour ?? minute ?? second);
  const calendarFields = year ? 'year-month-day' : month ? 'month-day' : day && 'day';
  const chosen = [calendarFields, weekday && 'weekday'].filter(Boolean).join('-');
  const fields = chosen === 'year-month-day' ? undefined : chosen.replace(/^day$/, 'month-day');
  const width = month ?? weekday ?? 'numeric';
  const length = width === 'long' ? 'long' : /numeric|digit/.test(width) ? 'short' : undefined;
  if (!hasTime) return call('date', { fields, length, calendar });

  const precision = second ? 'second' : minute ? undefined : 'hour';
  const hour12 = options.hour12 ?? hourCycle?.startsWith('h1');
  const clock = {
    timeZoneStyle: options.timeZoneName,
    hour12: hour12 === hasTwelveHours(locale) ? undefined : hour12,
  };
  return hasDate
    ? call('datetime', {
        dateFields: fields,
        dateLength: length,
        timePrecision: precision,
        ...clock,
        calendar,
      })
    : call('time', { precision, ...clock });
}
