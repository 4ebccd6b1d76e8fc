import { FunctionError } from '../errors.js';
import { dateTimeFormat, localeDirection } from '../intl.js';
import { instantIn, type Moment, offsetOf, toMoment } from './moment.js';
import { describeOperand, inheritedOptions, type OptionValues, ownOptions } from './options.js';
import type { FormattedValue, FunctionCall, MessageFunction, ResolvedValue } from './types.js';

type IntlOptions = Intl.DateTimeFormatOptions;

const OVERRIDE_OPTIONS = ['timeZone', 'hour12', 'calendar'];

export const datetime: MessageFunction = (call) =>
  dateValue('datetime', call, (options) => ({
    ...dateFields(options.dateFields, options.dateLength),
    ...timeFields(options.timePrecision, options),
  }));

export const date: MessageFunction = (call) =>
  dateValue('date', call, ({ fields, length }) => dateFields(fields, length));

export const time: MessageFunction = (call) =>
  dateValue('time', call, (options) => timeFields(options.precision, options));

function dateFields(fields = 'year-month-day', length = 'medium'): IntlOptions {
  const shown = fields.split('-');
  const name = length === 'long' ? 'long' : 'short';
  return {
    ...(shown.includes('year') && { year: 'numeric' }),
    ...(shown.includes('month') && { month: length === 'short' ? 'numeric' : name }),
    ...(shown.includes('day') && { day: 'numeric' }),
    ...(shown.includes('weekday') && { weekday: name }),
  };
}

function timeFields(
  precision: string | undefined,
  { hour12, timeZoneStyle }: OptionValues,
): IntlOptions {
  return {
    hour: 'numeric',
    ...(precision !== 'hour' && { minute: 'numeric' }),
    ...(precision === 'second' && { second: 'numeric' }),
    // With `hour12: false`, Intl can write midnight as 24:00.
    ...(hour12 && { hourCycle: hour12 === 'true' ? 'h12' : 'h23' }),
    ...(timeZoneStyle && { timeZoneName: timeZoneStyle === 'long' ? 'long' : 'short' }),
  };
}

function dateValue(
  name: 'datetime' | 'date' | 'time',
  call: FunctionCall,
  fieldsOf: (options: OptionValues) => IntlOptions,
): ResolvedValue {
  const { operand, locale } = call;
  const moment = toMoment(operand?.value);
  if (!moment) {
    throw new FunctionError(
      'bad-operand',
      `\`:${name}\` needs a date, such as \`2024-03-09T15:04:05Z\`, but got ${describeOperand(operand)}.`,
    );
  }
  const inherited = inheritedOptions(operand, (option) => OVERRIDE_OPTIONS.includes(option));
  const options = { ...inherited, ...ownOptions(name, call) };
  if (options.timeZone === 'input') {
    const zone = inherited.timeZone ?? moment.zone;
    if (zone) options.timeZone = zone;
    else {
      call.report('bad-operand', '`timeZone=input` needs a date that has a time zone.');
      delete options.timeZone;
    }
  }
  let formatted: FormattedValue;
  try {
    const anchored =
      moment.zone || !inherited.timeZone ? moment : anchor(moment, inherited.timeZone);
    formatted = formatMoment(anchored, locale, {
      ...fieldsOf(options),
      calendar: options.calendar,
      timeZone: options.timeZone,
    });
  } catch (error) {
    const cause = error instanceof Error ? error.message : '';
    throw new FunctionError('bad-option', `\`:${name}\` cannot use its options: ${cause}`);
  }
  return {
    value: operand?.value,
    options,
    dir: call.dir ?? localeDirection(locale),
    format: () => formatted,
  };
}

function anchor({ time: wallClock }: Moment, zone: string | undefined): Moment {
  const offset = zone === undefined ? undefined : offsetOf(zone);
  return { time: offset === undefined ? instantIn(zone, wallClock) : wallClock - offset, zone };
}

function formatMoment(moment: Moment, locale: string, options: IntlOptions): FormattedValue {
  const { timeZone, timeZoneName } = options;
  const instant = moment.zone ? moment.time : anchor(moment, timeZone).time;
  const offset = timeZone === undefined ? undefined : offsetOf(timeZone);

  // Formatting a wall clock as UTC keeps a floating time out of daylight-saving gaps, and serves
  // for an offset, which Intl takes as a zone only from Node 22.
  let wallClock = offset === undefined ? undefined : instant + offset;
  if (!moment.zone && !timeZoneName) wallClock = moment.time;
  const formatter = dateTimeFormat(
    locale,
    wallClock === undefined ? options : { ...options, timeZone: 'UTC' },
  );
  const parts = formatter.formatToParts(wallClock ?? instant);
  let value = formatter.format(wallClock ?? instant);

  const zonePart = parts.find(({ type }) => type === 'timeZoneName');
  if (zonePart && offset) {
    value = value.replace(zonePart.value, `GMT${timeZone}`);
    zonePart.value = `GMT${timeZone}`;
  }
  return { type: 'datetime', value, parts };
}
