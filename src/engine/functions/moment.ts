import { dateTimeFormat } from '../intl.js';

/** A date operand. A floating one has no zone: its `time` is the wall clock, read as UTC. */
export interface Moment {
  time: number;
  zone: string | undefined;
}

const ISO_DATE =
  /^(?!0000)(\d{4}-\d\d-\d\d)(?:(T(?:[01]\d|2[0-3]):\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

export function toMoment(value: unknown): Moment | undefined {
  if (value instanceof Date || typeof value === 'number') {
    const time = new Date(value).getTime();
    return Number.isNaN(time) ? undefined : { time, zone: 'UTC' };
  }
  const [, date, clock = 'T00:00', zone] =
    (typeof value === 'string' && ISO_DATE.exec(value)) || [];
  const time = Date.parse(`${date}${clock}${zone ?? 'Z'}`);
  // `Date.parse` rolls 30 February over into March.
  if (!date || Number.isNaN(time) || !new Date(date).toISOString().startsWith(date))
    return undefined;
  return { time, zone: zone === 'Z' ? 'UTC' : zone };
}

/** The milliseconds that `+05:30` stands for; undefined for a named zone. */
export function offsetOf(zone: string): number | undefined {
  const [, sign, hours, minutes] = /^([+-])(\d\d):(\d\d)/.exec(zone) ?? [];
  return sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000 : undefined;
}

/** The instant at which the clocks of a zone show `wallClock`. */
export function instantIn(timeZone: string | undefined, wallClock: number): number {
  const offsetAt = (time: number) => {
    const parts = dateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }).formatToParts(
      time,
    );
    return offsetOf(parts.at(-1)?.value.slice('GMT'.length) ?? '') ?? 0;
  };
  return wallClock - offsetAt(wallClock - offsetAt(wallClock));
}
