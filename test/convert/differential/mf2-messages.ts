import { categoriesOf, isJava, NUMBERED, split, TEXTS } from './choices.js';

const COUNTING = split(`
  :number | :number | :number | :number | :integer | :number maximumFractionDigits=1
  :number maximumFractionDigits=0 | :number minimumFractionDigits=1 | :number maximumFractionDigits=2
  :number maximumSignificantDigits=2 | :number useGrouping=never | :number select=ordinal
  :number select=exact | :number maximumFractionDigits=0 roundingMode=halfEven
  :number maximumFractionDigits=1 roundingMode=floor | :percent`);

const AMOUNTS = split(`
  :number | :integer | :percent | :percent maximumFractionDigits=1 | :number maximumFractionDigits=1
  :number maximumFractionDigits=2 | :number minimumFractionDigits=2 | :number signDisplay=always | :number useGrouping=always
  :number minimumFractionDigits=2 maximumFractionDigits=2 | :number useGrouping=never
  :number minimumIntegerDigits=2 | :number maximumSignificantDigits=3 | :integer signDisplay=exceptZero
  :number maximumFractionDigits=1 roundingMode=halfEven | :number maximumFractionDigits=0 roundingMode=ceil
  :number minimumFractionDigits=2 trailingZeroDisplay=stripIfInteger | :currency currency=EUR
  :currency currency=USD fractionDigits=0 | :currency currency=JPY currencyDisplay=code
  :currency currency=USD currencySign=accounting | :unit unit=kilometer | :unit unit=liter unitDisplay=long`);

const DATES = split(`
  :date | :date length=long | :date length=short | :date fields=month-day | :date fields=weekday
  :date fields=year-month-day-weekday length=long | :date fields=day-weekday | :time | :time precision=hour
  :date fields=month-day-weekday length=short | :time precision=second | :time hour12=false
  :time hour12=true | :time timeZoneStyle=short | :time timeZone=UTC | :date timeZone=Japan
  :datetime | :datetime dateLength=long timePrecision=second | :datetime dateLength=short
  :date calendar=japanese`);

const SYNTAX = ["it's", "''", '\\{', '\\}', '# ', '<', '|', '\\\\'];

/** An ordinary MF2 message, with every kind of function inside its variants. */
export function mf2Message(dialect, locale, { pick, chance, some, repeat }) {
  const ref = (name) => (isJava(dialect) ? `$arg${NUMBERED[name]}` : `$${name}`);
  const amount = pick(AMOUNTS);
  const styled = pick([`{${ref('d')} ${pick(DATES)}}`, `{${ref('p')} ${amount}}`]);
  const declarations = [];
  const shown = [];

  function selector(name) {
    if (name === 'g') {
      declarations.push(`.input {${ref(name)} :string}`);
      return { variable: ref(name), keys: some(['f', 'm'], 70) };
    }
    const fn = pick(COUNTING);
    const hasOffset = !fn.includes('select=') && chance(10);
    const variable = hasOffset ? `$${name}Rest` : ref(name);
    declarations.push(`.input {${ref(name)} ${fn}}`);
    if (hasOffset) declarations.push(`.local ${variable} = {${ref(name)} :offset subtract=1}`);
    shown.push(`{${variable}}`, `{${variable}}`);
    if (fn === ':number') shown.push(`{${ref(name)} ${amount}}`);
    const categories = categoriesOf(locale, fn.includes('ordinal') ? 'ordinal' : 'cardinal');
    return { variable, keys: [...some(['0', '1', '2'], 20), ...some(categories, 80)] };
  }

  function pattern() {
    const text = repeat(3, () => {
      if (chance(35)) return pick(chance(75) ? TEXTS : SYNTAX);
      return pick([styled, styled, `{${ref('x')}}`, ...shown]);
    }).join('');
    return ['formatjs', 'lingui'].includes(dialect) && chance(10) ? `{#b}${text}{/b}` : text;
  }

  const selections = isJava(dialect)
    ? [[], ['n']]
    : [[], ['n'], ['n'], ['g'], ['g', 'n'], ['n', 'm']];
  const selectors = pick(selections).map(selector);
  if (selectors.length === 0) return pattern().replace(/^\./, 'a.');
  const rows = selectors.reduce(
    (heads, { keys }) => heads.flatMap((head) => [...keys, '*'].map((key) => `${head}${key} `)),
    [''],
  );
  const match = `.match ${selectors.map(({ variable }) => variable).join(' ')}`;
  return [...declarations, match, ...rows.map((row) => `${row}{{${pattern()}}}`)].join(' ');
}
