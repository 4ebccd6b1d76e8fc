import { dirname, sep } from 'node:path';
import { commonFolder, displayName } from '../project/paths.js';
import { withoutIgnored } from '../project/survey/inputs.js';
import { patternOf, profileOf } from '../project/survey/profile.js';
import { surveyOf } from '../project/survey/survey.js';
import { templateRoot } from '../project/survey/template.js';
import type { CatalogEntry, CatalogSet, Workspace } from '../project/types.js';
import { groupBy } from '../util/group.js';

/** One set, on its way into the config. */
interface Draft {
  entry: CatalogEntry;
  folder: string;
  /** Its names give its source away, so that a folder's entry can stand for it. */
  isRegular: boolean;
  /** Its messages have no syntax, so those of its neighbours may be said of it. */
  isPlain: boolean;
}

/** Up to this many sets of one kind in a folder are listed one by one. */
const FEW = 3;
const GLOB_SYNTAX = /[*?[\]{}()!]/;

/** The config's `catalogs` for some sets. Many of one kind get one entry, for their folder. */
export async function entriesFor(
  sets: readonly CatalogSet[],
  workspace: Workspace,
): Promise<CatalogEntry[]> {
  const drafts: Draft[] = [];
  for (const set of sets) drafts.push(await draftOf(set, workspace));
  // The first entry that names a file counts, so the exceptions come before the folders.
  const own = drafts.filter(({ isRegular }) => !isRegular).map(({ entry }) => entry);
  const regular = drafts.filter(({ isRegular }) => isRegular);
  const known = new Set(sets.flatMap(({ files }) => files.map(({ path }) => path)));
  // A folder that is named vouches for its files, and so may let in one that the search left out.
  async function canStandIn(folder: string): Promise<boolean> {
    if (folder === workspace.cwd) return false;
    const found = withoutIgnored(workspace.find([folder]), workspace.config);
    const named = await surveyOf(found, workspace);
    return [...named.sets, ...named.setAside].every(({ files }) =>
      files.every(({ path }) => known.has(path)),
    );
  }
  return [...own, ...(await shortened(regular, workspace.cwd, canStandIn))];
}

async function draftOf(set: CatalogSet, workspace: Workspace): Promise<Draft> {
  const { cwd, layout } = workspace;
  const { template, source, files, settings } = set;
  const { syntax, dialect, grounds } = await profileOf(set, workspace);
  const folder = template ? templateRoot(template) : dirname(files[0]?.path ?? cwd);
  // A folder is taken literally, where a pattern with `[id]` in it would not be.
  const isLiteral = template && GLOB_SYNTAX.test(displayName(template.join('en'), cwd));
  const hasSource = template && source && !isLiteral;
  const entry: CatalogEntry = {
    pattern: isLiteral ? displayName(folder, cwd) : patternOf(set, workspace, cwd),
    ...(hasSource && { source: source.name }),
    ...(settings?.sourceLocale && { sourceLocale: settings.sourceLocale }),
    ...(syntax !== 'plain' && { syntax: syntax === 'mixed' ? 'icu1' : syntax }),
    // To name a dialect for Angular would silence what is said of its `#`.
    ...(dialect && !dialect.printsHash && { dialect: dialect.dialect }),
    ...(dialect?.tags !== undefined && { tags: dialect.tags }),
  };
  const isByName =
    !hasSource ||
    source.path === layout.baseOf(template) ||
    (layout.localize(source.path) !== undefined && !settings?.source);
  const isRegular = isByName && !grounds.source?.isGuess;
  return { entry, folder, isRegular, isPlain: syntax === 'plain' };
}

async function shortened(
  drafts: readonly Draft[],
  cwd: string,
  canStandIn: (folder: string) => Promise<boolean>,
): Promise<CatalogEntry[]> {
  const folder = commonFolder(drafts.map((draft) => draft.folder));
  if (folder === undefined || drafts.length <= FEW) return drafts.map(({ entry }) => entry);
  const kindOf = ({ entry: { syntax, dialect, tags, sourceLocale } }: Draft) =>
    JSON.stringify({ sourceLocale, syntax, dialect, tags });
  const telling = drafts.filter(({ isPlain }) => !isPlain);
  const [usual = [], ...others] = [
    ...groupBy(telling.length > 0 ? telling : drafts, kindOf).values(),
  ].sort((a, b) => b.length - a.length);
  const exceptions = others.flat();
  const [first] = usual;
  if (first && exceptions.length * FEW <= drafts.length && (await canStandIn(folder))) {
    const { source: _, ...common } = first.entry;
    return [
      ...exceptions.map(({ entry }) => entry),
      { ...common, pattern: displayName(folder, cwd) },
    ];
  }
  const below = groupBy(drafts, (draft) => draft.folder.slice(folder.length + 1).split(sep)[0]);
  const entries = (below.get('') ?? []).map(({ entry }) => entry);
  for (const [name, group] of below)
    if (name) entries.push(...(await shortened(group, cwd, canStandIn)));
  return entries;
}
