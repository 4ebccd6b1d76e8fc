import { dateTimeFormat, numberFormat } from '../../engine/intl.js';
import type { DateField, DateFormat } from './format.js';

type Options = Intl.DateTimeFormatOptions;

export function printDate(date: Date, format: DateFormat, locale: string): string {
  const { options, pattern, joined } = format;
  if (joined) return joined.map((each) => printDate(date, each, locale)).join(' ');
  if (!pattern) return dateTimeFormat(locale, options).format(date);
  const { calendar } = options;
  const part = (type: Intl.DateTimeFormatPartTypes, fields: Options) =>
    dateTimeFormat(locale, { calendar, numberingSystem: 'latn', ...fields })
      .formatToParts(date)
      .find((found) => found.type === type)?.value ?? '';
  const alone = (fields: Options) => dateTimeFormat(locale, { calendar, ...fields }).format(date);

  /** `Intl` pads a number as the locale likes, and a pattern as it is told. */
  function digits(value: number, width: number): string {
    return numberFormat(locale, { useGrouping: false, minimumIntegerDigits: width }).format(value);
  }

  function printField({ letter, width }: DateField): string {
    const name = width === 4 ? 'long' : width === 5 ? 'narrow' : 'short';
    const clock = clockValues(date)[letter];
    if (clock !== undefined) return digits(clock, width);
    if (letter === 'd') return digits(Number(part('day', { day: 'numeric' })), width);
    if (letter === 'y') {
      const year = Number(part('year', { year: 'numeric' }));
      return digits(width === 2 ? year % 100 : year, width);
    }
    if (letter === 'G') return part('era', { era: name, year: 'numeric' });
    if (letter === 'a') return part('dayPeriod', { hour: 'numeric', hourCycle: 'h12' });
    if (letter === 'z') return part('timeZoneName', { timeZoneName: width < 4 ? 'short' : 'long' });
    // A name has one form on its own, which `c` and `L` ask for, and another beside other fields.
    if (letter === 'c') return alone({ weekday: name });
    if (letter === 'E' || letter === 'e')
      return part('weekday', { weekday: name, hour: 'numeric', minute: 'numeric' });
    if (width < 3) return digits(Number(part('month', { month: 'numeric' })), width);
    const month = part('month', { month: name, day: 'numeric' });
    return letter === 'L' || /^\d+$/.test(month) ? alone({ month: name }) : month;
  }

  return pattern.map((piece) => (typeof piece === 'string' ? piece : printField(piece))).join('');
}

function clockValues(date: Date): Partial<Record<string, number>> {
  const hour = date.getHours();
  const [m, s] = [date.getMinutes(), date.getSeconds()];
  return { H: hour, k: hour || 24, K: hour % 12, h: hour % 12 || 12, m, s };
}
