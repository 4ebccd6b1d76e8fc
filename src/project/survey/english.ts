import { containerOf } from '../../formats/catalog.js';
import type { Workspace } from '../types.js';
import { firstWithMessages, largestOf } from './samples.js';
import { CERTAIN, entriesAt, KINDRED, shareIn } from './shares.js';
import type { LocalizedPath, Template } from './template.js';

// What speaks against the English file as the source of its set.

/** With fewer, a handful of leftovers would be most of a translation's keys. */
const MANY_KEYS = 20;

const FEW_LOCALES = 3;
/** A file with a tenth more keys is larger by about as much. */
const AHEAD = 1.1;

export async function hasTextsAsMsgids({ path }: LocalizedPath, workspace: Workspace) {
  if (containerOf(path) !== 'po') return false;
  const entries = await entriesAt(path, workspace);
  return (
    entries.length === 0 ||
    entries.filter(({ source = '' }) => /\s/.test(source)).length > entries.length / 4
  );
}

/** Says why English may be a translation, in a project that is written in another language or region. */
export async function doubtOf(
  english: LocalizedPath,
  isRegional: boolean,
  template: Template,
  workspace: Workspace,
): Promise<string | undefined> {
  const others = largestOf(template, undefined, workspace).filter(
    ({ path }) => path !== english.path,
  );
  const rival = isRegional && others.find(({ locale = '' }) => /^en\b/.test(locale));
  if (rival) return `so is ${rival.name}`;
  // Among many translations, one is sure to hold keys that the source has dropped.
  if (!isRegional && others.length > FEW_LOCALES) return undefined;
  const size = (path: string) => workspace.files.stat(path)?.size ?? 0;
  const larger = others.filter(({ path }) => isRegional || size(path) > size(english.path) * AHEAD);
  const largest = await firstWithMessages(larger, workspace);
  if (!largest) return undefined;
  const theirs = largest.catalog.entries;
  const own = await entriesAt(english.path, workspace);
  const isAhead =
    isRegional || (theirs.length - own.length >= MANY_KEYS && shareIn(own, theirs) === 1);
  return isAhead && own.length > 0 && shareIn(theirs, own) < CERTAIN
    ? `lacks many keys of ${largest.file.name}`
    : undefined;
}

/** Of two English files, one may hold only the few words that its region spells otherwise. */
export async function fullerEnglish(
  english: LocalizedPath,
  files: readonly LocalizedPath[],
  template: Template,
  workspace: Workspace,
): Promise<LocalizedPath | undefined> {
  const largest = largestOf(template, undefined, workspace).find(({ locale = '' }) =>
    /^en(?:-(?!X)[A-Z]{2})?$/.test(locale),
  );
  const other = files.find(({ path }) => path === largest?.path && path !== english.path);
  if (!other || (await hasTextsAsMsgids(other, workspace))) return undefined;
  return (await lagOf(other, template, workspace)) ? undefined : other;
}

/** Says so if the English file lacks most keys of a typical translation, as one does that nobody updates. */
export async function lagOf(english: LocalizedPath, template: Template, workspace: Workspace) {
  const sizeOf = (path: string) => workspace.files.stat(path)?.size ?? 0;
  const translations = largestOf(template, undefined, workspace).filter(
    ({ path }) => path !== english.path,
  );
  const fromMedian = translations.slice(Math.floor(translations.length / 2));
  // The sizes spare nearly every set the reading.
  const isSmall = fromMedian[0] && sizeOf(english.path) <= sizeOf(fromMedian[0].path) * KINDRED;
  const typical = isSmall && (await firstWithMessages(fromMedian, workspace));
  if (!typical) return undefined;
  const own = (await workspace.openSource(workspace.fileAt(english.path))).catalog;
  // A sentence as a key needs no English text, unless the file is to list the msgids.
  const names = typical.catalog.entries.filter(
    ({ key }) => own.container === 'po' || !/\s/.test(key),
  );
  const isBehind =
    own.readable && names.length >= MANY_KEYS && shareIn(names, own.entries) < KINDRED;
  return isBehind ? `lacks most of the keys of ${typical.file.name}` : undefined;
}
