import { categoriesOf, isJava, NUMBERED, split, TEXTS } from './choices.js';

const NAMED = ['', 'integer', 'percent'];
const SKELETONS = split(`
  ::percent | ::percent .0 | ::%x100 | ::percent scale/100 .# | ::currency/EUR | ::currency/USD .00
  ::currency/JPY | ::currency/USD unit-width-narrow | ::currency/GBP sign-accounting | ::.00 | ::.0#
  ::.# | ::.## | ::. | ::.00/w | ::.0* | ::.##/@@@* | ::group-on-aligned | ::@@# | ::@@@ | ::000 | ::+! | ::sign-except-zero | ::group-off
  ::group-min2 | ::precision-integer | ::rounding-mode-floor .0 | ::rounding-mode-half-up .00
  ::measure-unit/length-meter unit-width-full-name | ::unit/kilogram | ::compact-short | ::scale/100`);
const PATTERNS = split(`
  # | 0 | 0. | 0.0 | 0.00 | #.# | #.## | #.00 | 00 | #,##0 | #,##0.00 | #,##0.### | #,### | 0% | #.#%
  #,##0.0 'kg' | $#,##0.00 | #,##0;(#,##0) | 0.0E0`);

const LENGTHS = split(`
  date | date,short | date,medium | date,long | date,full
  time | time,short | time,medium | time,long | time,full`);
const DATE_SKELETONS = split(`
  yMd | yMMMd | yyyyMMMd | yyMMdd | yMMMMd | yMMMMEEEEd | yMMMEd | MMMd | MMMMd | Md | MMdd | EEEE | E | Ed
  yMMMM | d | j | jm | jmm | jjmm | jms | Jm | hm | hmm | hhmm | hmma | Hm | HHmm | Hms | Km | km | jmz
  yMMMdjm | yMdHm`);
const DATE_PATTERNS = split(`
  HH:mm | H:mm | h:mm a | hh:mm a | K:mm a | k:mm | HH:mm:ss | H:mm:ss | h:mm:ss a | h a | HH
  yyyy-MM-dd | dd.MM.yyyy | d.M.yyyy | d.MM.y | M/d/yyyy | dd/MM/yyyy | d/M/y | M/d/yy | yyyy/M/d
  MMM d, yyyy | MMMM d, y | d MMM y | d MMMM yyyy | d. MMMM y | d. MMM y | d MMMM | MMM d | EEEE | EEE
  EEEE d MMMM y | MMM d, YYYY | y年M月d日 | d 'de' MMMM 'de' y`);

const skeletons = (type) => DATE_SKELETONS.map((skeleton) => `${type},::${skeleton}`);
const patterns = DATE_PATTERNS.map((text) => `${/[Hhk]/i.test(text) ? 'time' : 'date'},${text}`);

/** The styles that each runtime takes, in groups that are equally likely. */
const icu = { number: [NAMED, SKELETONS, PATTERNS], date: [LENGTHS, skeletons('date'), patterns] };
const java = { number: [NAMED, PATTERNS], date: [LENGTHS, patterns] };
const STYLES = {
  icu,
  php: icu,
  java,
  spring: java,
  'java-literal': java,
  formatjs: { number: [NAMED, SKELETONS], date: [LENGTHS, skeletons('date'), skeletons('time')] },
  messageformat: {
    number: [NAMED, SKELETONS, ['#,##0.00', '#,##0.0#', '0.0', 'currency:EUR']],
    date: [LENGTHS, skeletons('date')],
  },
  lingui: { number: [['', 'percent']], date: [LENGTHS, skeletons('date')] },
};

const QUOTED = ["it''s", "l'a ", "'{'", "'}' ", '\\'];
const LIMITS = [
  ['0#', '1#', '1<'],
  ['0#', '1#', '2#'],
  ['1#', '1<'],
  ['0#', '1#'],
  ['0#', '0<'],
  ['0#', '2#', '5#'],
  ['0#', '1<', '100#'],
];

/** An ordinary ICU1 message, with styles inside plurals and selects. */
export function icu1Message(dialect, locale, { pick, chance, some, repeat }) {
  const ref = (name) => (isJava(dialect) ? NUMBERED[name] : name);
  // A message keeps to one style of each kind, so that an approximate one excuses little else.
  const number = pick(pick(STYLES[dialect].number));
  const date = pick(pick(STYLES[dialect].date));
  const comma = !isJava(dialect) && chance(50) ? ', ' : ',';
  const typed = (name, style) => `{${ref(name)}${comma}${style.replace(',', comma)}}`;
  const asNumber = (name) => typed(name, number ? `number,${number}` : 'number');
  const styled = pick([() => typed('d', date), () => asNumber('p'), asNumber, asNumber]);

  function leaf(count) {
    if (chance(35)) return pick(TEXTS);
    if (chance(45)) return styled(count ?? 'p');
    // PHP rejects a count that is also a bare argument, so that is rare there.
    const isBare = isJava(dialect) || chance(dialect === 'php' ? 1 : 15);
    if (count && chance(70)) return isBare ? `{${ref(count)}}` : '#';
    return chance(70) ? `{${ref('x')}}` : pick(QUOTED);
  }

  function body(depth, count) {
    const parts = repeat(3, () => leaf(count));
    if (depth > 0 && chance(count ? 25 : 70)) parts.splice(1, 0, selection(depth - 1, count));
    const isTagged = ['formatjs', 'lingui'].includes(dialect) && chance(10);
    return isTagged ? `<t${depth}>${parts.join('')}</t${depth}>` : parts.join('');
  }

  function choice(name) {
    // Java reads the text of a choice twice, so it needs another round of quoting.
    const quoted = (text) => `'${text.replaceAll("'", "''")}'`;
    const text = () => {
      const inner = body(0, name);
      return isJava(dialect) && /['#]/.test(inner) ? quoted(`${pick(TEXTS)}${inner}.`) : inner;
    };
    return `{${ref(name)},choice,${pick(LIMITS)
      .map((limit) => limit + text())
      .join('|')}}`;
  }

  function selection(depth, outer) {
    const name = pick(['n', 'n', 'm']);
    if (isJava(dialect) || (STYLES[dialect] === icu && !outer && chance(10))) return choice(name);
    const branches = (keys, count) =>
      [...keys, 'other'].map((key) => `${key} {${body(depth, count)}}`).join(' ');
    if (chance(25)) return `{g, select, ${branches(some(['f', 'm'], 70), outer)}}`;

    const type = chance(15) ? 'ordinal' : 'cardinal';
    const keys = [...some(['=0', '=1', '=2'], 20), ...some(categoriesOf(locale, type), 80)];
    const head = type === 'ordinal' ? 'selectordinal,' : `plural,${chance(15) ? ' offset:1' : ''}`;
    return `{${name}, ${head} ${branches(keys, name)}}`;
  }

  return body(2);
}
