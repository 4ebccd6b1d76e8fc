import type { CatalogFile, OpenCatalog, Workspace } from '../types.js';
import { FLUENT, type Sign, signOf } from './foreign.js';
import { textOf } from './samples.js';

/** How many messages show each kind of sign. */
export interface Census extends Record<Sign['kind'], number> {
  /** Of the foreign ones, those that a PO flag gives away. */
  flagged: number;
  /** Of those with braces, the ones with `{0}`. */
  numbered: number;
  /** Of those in MF2, the ones with the `{$arg0}` that `{0}` becomes. */
  renumbered: number;
  /** That of most foreign messages. */
  syntax?: string;
}

/** As Fluent's own tools write a variable. */
const SPACED_VARIABLE = /\{ \$[\w-]+ \}/;

export function censusOf(files: readonly OpenCatalog[], read = textOf): Census {
  const census: Census = {
    mf2: 0,
    icu1: 0,
    braces: 0,
    foreign: 0,
    flagged: 0,
    numbered: 0,
    renumbered: 0,
  };
  const bySyntax = new Map<string, number>();
  let spaced = 0;
  for (const entry of files.flatMap(({ catalog }) => catalog.entries)) {
    const text = read(entry);
    const sign = signOf(text, entry);
    if (sign) census[sign.kind]++;
    if (sign?.kind === 'braces' && /\{\s*\d+\s*\}/.test(text)) census.numbered++;
    if (sign?.kind === 'mf2' && /\{\$arg\d/.test(text)) census.renumbered++;
    if (sign?.kind === 'mf2' && SPACED_VARIABLE.test(text)) spaced++;
    if (sign?.kind !== 'foreign') continue;
    const count = (bySyntax.get(sign.syntax) ?? 0) + 1;
    if (count > (bySyntax.get(census.syntax ?? '') ?? 0)) census.syntax = sign.syntax;
    bySyntax.set(sign.syntax, count);
    if (sign.isFlagged) census.flagged++;
  }
  // One such message may be a slip in an MF2 catalog.
  if ((bySyntax.get(FLUENT) ?? 0) <= Math.max(1, census.mf2 - spaced)) return census;
  return { ...census, mf2: census.mf2 - spaced, foreign: census.foreign + spaced, syntax: FLUENT };
}

/** Of the values alone. */
export async function censusOfFiles(files: readonly CatalogFile[], workspace: Workspace) {
  const opened: OpenCatalog[] = [];
  for (const file of files) opened.push(await workspace.open(file));
  return censusOf(opened, ({ value }) => value);
}
