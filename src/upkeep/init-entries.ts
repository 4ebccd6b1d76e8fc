import { dirname, sep } from 'node:path';
import { commonFolder, displayName } from '../project/paths.js';
import { patternOf, profileOf } from '../project/survey/profile.js';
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
  return [...own, ...shortened(regular, workspace.cwd)];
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

function shortened(drafts: readonly Draft[], cwd: string): CatalogEntry[] {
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
  if (first && folder !== cwd && exceptions.length * FEW <= drafts.length) {
    const { source: _, ...common } = first.entry;
    return [
      ...exceptions.map(({ entry }) => entry),
      { ...common, pattern: displayName(folder, cwd) },
    ];
  }
  const below = groupBy(drafts, (draft) => draft.folder.slice(folder.length + 1).split(sep)[0]);
  return [...below]
    .sort(([a], [b]) => Number(b === '') - Number(a === ''))
    .flatMap(([name, group]) => (name ? shortened(group, cwd) : group.map(({ entry }) => entry)));
}
