import { plausibility } from '../locale.js';
import { compareText, displayName } from '../paths.js';
import type { CatalogFile, CatalogSet, Found, Workspace } from '../types.js';
import { hasOwnName, isNamedAsCatalog } from './catalogs.js';
import { entryFor } from './declared.js';
import { largestOf } from './samples.js';
import { entriesAt, shareIn } from './shares.js';
import { chooseSource } from './source.js';
import { type LocalizedPath, type Template, templateKey } from './template.js';
import { improvisedMember } from './unpaired.js';

interface Group {
  template: Template;
  files: CatalogFile[];
  localized: LocalizedPath[];
}

/** Groups the files into sets. A set's source is looked up on disk, so it need not be among them. */
export async function groupIntoSets(
  found: readonly Found[],
  workspace: Workspace,
): Promise<CatalogSet[]> {
  const { cwd, layout, given } = workspace;
  const groups = new Map<string, Group>();
  const lone = new Map<string, CatalogFile>();
  for (const { path, input } of found.toSorted((a, b) => compareText(a.path, b.path))) {
    const localized = await localeOf(path, workspace);
    const locale = localized?.locale ?? given.locale;
    const file = { path, name: displayName(path, cwd), locale, input };
    const template = localized?.template ?? layout.translationsOf(path);
    if (!template) {
      lone.set(path, file);
      continue;
    }
    const group = groups.get(templateKey(template)) ?? { template, files: [], localized: [] };
    groups.set(templateKey(template), group);
    group.files.push(file);
    if (localized) group.localized.push(localized);
  }

  const sets: CatalogSet[] = [];
  for (const group of groups.values()) sets.push(await withSource(group, lone, workspace));
  for (const file of lone.values()) sets.push(alone(file, workspace));
  return sets.sort((a, b) => compareText(a.files[0]?.path ?? '', b.files[0]?.path ?? ''));
}

/** `nav.json` beside `en.json` is Navajo only if it has some of the same keys, or none at all. */
async function localeOf(path: string, workspace: Workspace): Promise<LocalizedPath | undefined> {
  const { layout } = workspace;
  const localized = layout.localize(path);
  // `kab-KAB.json` reads as Kabyle in a set of its own, `kab-{locale}.json`.
  const isAlone = localized
    ? !hasOwnName(localized.template) && layout.filesOf(localized.template).length < 2
    : !layout.translationsOf(path);
  const member = isAlone && (await improvisedMember(path, workspace));
  if (member) return member;
  if (!localized || plausibility(localized.locale) === 'common') return localized;
  const siblings = largestOf(localized.template, undefined, workspace).filter(
    ({ locale = '' }) => plausibility(locale) === 'common',
  );
  const sibling = siblings.find(({ locale = '' }) => /^en\b/.test(locale)) ?? siblings[0];
  if (!sibling || localized.locale.includes('-')) return localized;
  const { entries } = (await workspace.open(workspace.fileAt(path))).catalog;
  const others = await entriesAt(sibling.path, workspace);
  const isApart = entries.length > 0 && others.length > 0 && shareIn(entries, others) === 0;
  return isApart ? undefined : localized;
}

/** A source that was found among the `lone` files leaves them, and joins the set. */
async function withSource(
  { template, files, localized }: Group,
  lone: Map<string, CatalogFile>,
  workspace: Workspace,
): Promise<CatalogSet> {
  const { path, ...sourceGrounds } = await chooseSource(template, localized, workspace);
  const settings = entryFor(files[0]?.path ?? '', workspace.config);
  if (path === undefined) return { files, source: undefined, sourceGrounds, template, settings };

  const joining = lone.get(path);
  if (joining) {
    lone.delete(path);
    files.push(joining);
    files.sort((a, b) => compareText(a.path, b.path));
  }
  if (settings?.source) workspace.layout.adopt(path, template);
  const source = files.find((file) => file.path === path) ?? workspace.fileAt(path);
  source.locale =
    workspace.layout.localize(path)?.locale ?? workspace.given.locale ?? settings?.sourceLocale;
  for (const file of files) if (file !== source) file.source = source;
  return { files, source, sourceGrounds, template, settings };
}

/** A lone file with no locale in its path is its own source, unless `--locale` says otherwise. */
function alone(file: CatalogFile, { given, config }: Workspace): CatalogSet {
  const { locale, sourceLocale } = given;
  const isSource = locale === undefined || sourceLocale === undefined || locale === sourceLocale;
  const settings = entryFor(file.path, config);
  const isKnown =
    !isSource || settings || file.input?.kind !== 'folder' || isNamedAsCatalog(file.path);
  const reason = isKnown
    ? `its path names no locale${isSource ? ', and it has no translations' : ''}`
    : 'it has no locale and no translations, so only its place and its texts make it a catalog';
  return {
    files: [file],
    source: isSource ? file : undefined,
    sourceGrounds: { reason, isGuess: !isKnown },
    template: undefined,
    settings,
  };
}
