import type { Analysis } from './analysis.js';

const FILLER = /^(?:s|plural|apostrophe|possessive|article|of|br|newline|linebreak|nbsp)\d*$/i;
/** Such a name may also hold a whole word, as `$entityPlural` does. */
const MAY_BE_AN_ENDING = /plural|suffix|ending/i;

/** Whether the app passes in this variable what only the source language needs. */
export function isFiller(name: string, { text, branches }: Analysis): boolean {
  if (FILLER.test(name)) return true;
  if (!MAY_BE_AN_ENDING.test(name)) return false;
  return branches
    .flatMap(({ values }) => values.filter(({ annotation }) => annotation.input === name))
    .every(({ node }) => /\p{L}/u.test(text.charAt(node.start - 1)));
}
