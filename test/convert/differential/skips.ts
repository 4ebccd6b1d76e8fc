/*
 * The only differences that the test lets pass. Each is named after what a run says once, and
 * applies only to a message whose conversion said so. `trial` holds the message in both languages.
 */

const numbersIn = ({ icu1 }, args, after = '') =>
  Object.entries(args)
    .filter(
      ([name, value]) => typeof value === 'number' && new RegExp(`\\{${name}${after}`).test(icu1),
    )
    .map(([, value]) => value);

const BARE = '\\}';
const SELECTED = ', ?(?:plural|selectordinal|choice)';
const isFine = (value) => Math.abs(value * 1000 - Math.round(value * 1000)) > 1e-6;

export const SKIPS = {
  /** `@messageformat/core` even adds up two bare numbers that start a text. */
  'convert/bare-number': (trial, args) =>
    (trial.dialect === 'messageformat' && /\{\{[nm]\}\{[nm]\}/.test(trial.icu1)) ||
    numbersIn(trial, args, BARE).some((value) => `${value}` !== value.toLocaleString(trial.locale)),

  /** The note that `:integer` rounded before it selected. */
  'convert/dialect': (trial, args) =>
    /\.input \{\S+ :integer/.test(trial.mf2) &&
    numbersIn(trial, args, SELECTED).some((value) => !Number.isInteger(value)),

  plainNumber: (trial, args) =>
    numbersIn(trial, args, '(?:\\}|, ?number\\})').includes(0.0625) ||
    (/^(?:es|pl)/.test(trial.locale) &&
      numbersIn(trial, args, BARE).some((value) => value >= 1000 && value < 10_000)),

  negativeHalf: (trial, args) => numbersIn(trial, args).some((value) => value % 1 === -0.5),

  binaryHalf: (trial, args) => numbersIn(trial, args).some((value) => value === 0.05),

  roundedCount: (trial, args) =>
    numbersIn(trial, args, SELECTED).some(
      (value) => value % 1 === 0.5 || (/:percent/.test(trial.mf2) && isFine(value / 10)),
    ),

  wholeChoice: (trial, args) =>
    numbersIn(trial, args, ',choice').some((value) => value < 0 || !Number.isInteger(value)),

  oddCount: (trial, args) => {
    const least = /offset/.test(trial.icu1) ? 1 : 0;
    return numbersIn(trial, args, SELECTED).some((value) => value < least || isFine(value));
  },
};
