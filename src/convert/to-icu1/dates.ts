import { formatMessage } from '../../engine/format/format.js';
import type { Expression, Pattern } from '../../engine/model.js';
import { printAlone } from '../styles/compare.js';
import { HOUR_LETTERS, hourCycleOf } from '../styles/dates.js';
import { SAMPLE_DATES } from '../styles/format.js';
import { call } from '../styles/to-function.js';
import type { Values } from './skeletons.js';

/** Each of its numbers has one digit, so a second digit in print is padding. */
const ONE_DIGIT_DATE = new Date(2024, 2, 9, 9, 4, 5);

const lengthOf = (values: Values) => values.length ?? values.dateLength;

function namesOf(values: Values) {
  const isLong = lengthOf(values) === 'long';
  return {
    month: isLong ? 'MMMM' : 'MMM',
    weekday: isLong ? 'EEEE' : 'E',
    timeZoneName: { long: 'zzzz', short: 'z' }[values.timeZoneStyle ?? ''] ?? '',
  };
}

function dateFields(values: Values): Values {
  const { month, weekday } = namesOf(values);
  const letters: Values = {
    year: 'y',
    month: lengthOf(values) === 'short' ? 'M' : month,
    day: 'd',
    weekday,
  };
  const fields = (values.fields ?? values.dateFields ?? 'year-month-day').split('-');
  return Object.fromEntries(fields.map((field) => [field, letters[field]]));
}

function afterHour(values: Values): string {
  const precision = values.precision ?? values.timePrecision;
  return precision === 'hour' ? '' : precision === 'second' ? 'ms' : 'm';
}

export function dateSkeleton(name: string, values: Values, locale: string): string {
  const date = Object.values(dateFields(values)).join('');
  const hour = { true: 'h', false: 'H' }[values.hour12 ?? ''] ?? HOUR_LETTERS[hourCycleOf(locale)];
  const time = hour + afterHour(values) + namesOf(values).timeZoneName;
  return (name === 'time' ? '' : date) + (name === 'date' ? '' : time);
}

/** The nearest of the few skeletons that Dart has a name for. */
export function dartSkeleton(name: string, values: Values): string {
  if (name === 'time') return (values.hour12 === 'false' ? 'H' : 'j') + afterHour(values);
  const { year = '', month, weekday = '', day } = dateFields(values);
  return day ? year + (month ?? namesOf(values).month) + weekday + day : weekday;
}

/** The locale's layout for an expression, spelled out as a pattern of `SimpleDateFormat`. */
export function datePattern(
  expression: Expression,
  name: string,
  values: Values,
  locale: string,
): string {
  const [printed] = formatMessage(
    { type: 'message', declarations: [], pattern: [expression] },
    { [name]: ONE_DIGIT_DATE },
    { locale, bidiIsolation: 'none' },
  ).parts;
  const parts = (printed && 'parts' in printed && printed.parts) || [];
  const hour = parts.some(({ type }) => type === 'dayPeriod') ? 'h' : 'H';
  const numbers: Values = { month: 'M', day: 'd', hour, minute: 'm', second: 's' };
  const words: Values = { ...namesOf(values), year: 'y', dayPeriod: 'a', era: 'G' };
  const pieces = parts.map(({ type, value }) => {
    const number = /^\p{Nd}+$/u.test(value) ? numbers[type]?.repeat(value.length) : undefined;
    return number ?? words[type] ?? quoteText(value);
  });
  return pieces.join('');
}

function quoteText(text: string): string {
  return text
    .replaceAll('\u202F', ' ')
    .replace(/[A-Za-z'][A-Za-z' ]*(?<! )/g, (run) => `'${run.replaceAll("'", "''")}'`);
}

/**
 * A `:datetime` of the variable `name` as a `:date` and a `:time`, with the locale's words between
 * them. It is not exact where the locale writes either part differently beside the other.
 */
export function splitDatetime(name: string, values: Values, locale: string) {
  const part = (fn: 'date' | 'time' | 'datetime', chosen: Values): Expression => ({
    type: 'expression',
    arg: { type: 'variable', name },
    function: call(fn, chosen),
  });
  const { dateFields: fields, dateLength: length, timePrecision: precision } = values;
  const date = part('date', { ...values, fields, length });
  const time = part('time', { ...values, precision });
  const whole = [part('datetime', values)];

  const print = (pattern: Pattern, value = ONE_DIGIT_DATE) =>
    printAlone(pattern, name, value, locale);
  const glue = print(whole).slice(print([date]).length, -print([time]).length);
  const joined = [date, glue, time];
  const isExact = SAMPLE_DATES.every((value) => print(joined, value) === print(whole, value));
  return { pattern: isExact ? joined : [date, ' ', time], isExact };
}
