import { parseDateTimeSkeleton } from '@formatjs/icu-skeleton-parser';
import { memoized } from '../../../src/util/cache.js';

/*
 * Java, ICU4J and PHP carry an older CLDR than Node. To tell that from a fault of ours, a style is
 * also printed alone, by the old runtime and by `Intl`, with no converter in between. Where the two
 * disagree, `Intl`'s text is put in place of the old one before the messages are compared.
 */

const STYLED = /\{(\w+), ?(date|time|number)(?:, ?([^{}]*))?\}/g;
const LONG_UNIT = /^::(?:measure-unit\/\w+-|unit\/)(\w+) .*unit-width-full-name/;

/** What a date style is by definition. Skeletons whose meaning differs between runtimes have none. */
function dateOptions(type, style) {
  if (/^(?:short|medium|long|full)?$/.test(style)) return { [`${type}Style`]: style || 'medium' };
  if (!/^::[yMdEjhHms]+$/.test(style) || /hh|jj/.test(style)) return undefined;
  const options = parseDateTimeSkeleton(style.replace('j', ''));
  return style.includes('j') ? { ...options, hour: 'numeric' } : options;
}

/** A message of one argument that shows the data behind a style, and what `Intl` prints for it. */
function probeOf(type, style, value, locale) {
  const source = `{0,${type},${style}}`;
  if (type === 'number') {
    const unit = Number.isInteger(value) && LONG_UNIT.exec(style)?.[1];
    return (
      unit && {
        source,
        now: value.toLocaleString(locale, { style: 'unit', unit, unitDisplay: 'long' }),
      }
    );
  }
  const options = dateOptions(type, style);
  if (options) return { source, now: new Intl.DateTimeFormat(locale, options).format(value) };
  const parts = new Intl.DateTimeFormat(locale, { timeZoneName: 'short' }).formatToParts(value);
  const now = parts.find((part) => part.type === 'timeZoneName').value;
  return style.includes('z') && { source: '{0,time,z}', now };
}

/** Jobs for the old runtime, each with the text that is `now` right. */
export function probesFor({ icu1, locale }, args) {
  return [...icu1.matchAll(STYLED)].flatMap(([, name, type, style = '']) => {
    const probe = probeOf(type, style.trim(), args[name], locale);
    return probe ? { ...probe, locale, samples: [{ 0: args[name] }] } : [];
  });
}

/** Whether Node's data makes `wanted` of `text`, given each probe with the `old` runtime's answer. */
export function differsInData(text, wanted, probes) {
  const changes = probes
    .filter(({ old }) => old)
    .map(({ old, now }) => [old, now.replaceAll('\u202F', ' ')]);
  // Not every "00" is an hour, so each place may change or stay.
  const fitsFrom = memoized((places) => {
    const [at, to] = places.split(' ').map(Number);
    if (at === text.length) return to === wanted.length;
    return [[text[at], text[at]], ...changes].some(
      ([old, now]) =>
        text.startsWith(old, at) &&
        wanted.startsWith(now, to) &&
        fitsFrom(`${at + old.length} ${to + now.length}`),
    );
  });
  return fitsFrom('0 0');
}
