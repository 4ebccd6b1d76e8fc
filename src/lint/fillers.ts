import { type Analysis, writtenAs } from './analysis.js';

const FILLER =
  /^(?:s|plural|ordinal_?suffix|apostrophe|possessive|article|of|br|newline|linebreak|nbsp)\d*$/i;
/** A word of the app's own and not the user's data, so a translation may write it out. */
const TERM =
  /^(?:(?:app|product|brand)_?[Nn]ame|brand)$|(?:^|_|(?<=[a-z])(?=[A-Z]))(?:[Tt]ype|[Kk]ind|[Nn]oun)$/;
/** Where a value was, and nothing has taken its place. */
const GAP = /[:： ]$|^ | [ ,.]/;
/** The name of another variable, and the form that English needs it in. */
const FORM_OF = /^(.+?)_?(?:possessive|with_?article|plural|singular|lower_?case|capitalized)$/i;
const MAY_BE_ENDING = /^arg\d+$|plural|suffix|ending/i;
const ENDS_IN_WORD = /(?<![\p{L}/.=_-])\p{L}?[a-z]{2,}$/u;
const GOES_ON = /^[\p{L}\p{N}{]/u;

/** Whether a translation may well do without what the app passes in this variable. */
export function isFiller(name: string, message: Analysis, source: Analysis): boolean {
  if (FILLER.test(name) || (MAY_BE_ENDING.test(name) && isEnding(name, source))) return true;
  if (isShownInOtherForm(name, message) || isOrdinalEnding(name, source)) return true;
  return (
    TERM.test(name) && !message.branches.some((branch) => GAP.test(writtenAs(branch, message)))
  );
}

function isShownInOtherForm(name: string, { branches }: Analysis): boolean {
  const base = FORM_OF.exec(name)?.[1];
  return base !== undefined && branches.every(({ reads }) => reads.has(base));
}

/** The "th" of `{$count}{$ordinal}`. */
function isOrdinalEnding(name: string, { text }: Analysis): boolean {
  return /^ordinal/i.test(name) && text.includes(`}{$${name}}`);
}

/** The "s" of `{$n} file{$arg1}`, but not the end tag of `{$open}here{$close}`. */
function isEnding(name: string, { text, branches }: Analysis): boolean {
  const values = branches.flatMap((branch) => branch.values);
  if (values.some(({ node }) => /\p{L}/u.test(text.charAt(node.end)))) return false;
  const uses = values.filter(({ annotation }) => annotation.input === name);
  return uses.every(
    ({ node, annotation }) =>
      annotation.function === undefined &&
      ENDS_IN_WORD.test(text.slice(0, node.start)) &&
      !GOES_ON.test(text.slice(node.end)),
  );
}
