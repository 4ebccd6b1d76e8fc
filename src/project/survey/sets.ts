import { languageOf } from '../locale.js';
import { compareText, displayName } from '../paths.js';
import { type LocalizedPath, type Template, templateKey } from './template.js';
import type { CatalogFile, CatalogSet, Found, Workspace } from '../types.js';

/** Groups the files into sets. A set's source is looked up on disk, so it need not be among them. */
export function groupIntoSets(
  found: readonly Found[],
  { cwd, layout, given }: Workspace,
): CatalogSet[] {
  const groups = new Map<
    string,
    { template: Template | undefined; files: CatalogFile[]; localized: LocalizedPath[] }
  >();
  for (const { path, input } of found.toSorted((a, b) => compareText(a.path, b.path))) {
    const localized = layout.localize(path);
    const template = localized?.template ?? layout.translationsOf(path);
    const key = template ? templateKey(template) : path;
    const group = groups.get(key) ?? { template, files: [], localized: [] };
    groups.set(key, group);
    group.files.push({
      path,
      name: displayName(path, cwd),
      locale: localized?.locale ?? given.locale,
      input,
    });
    if (localized) group.localized.push(localized);
  }

  return [...groups.values()].map(({ template, files, localized }) => {
    if (!template) return { files, source: isSourceAlone(given) ? files[0] : undefined };
    const source = findSource(
      [...localized, ...layout.filesOf(template)],
      layout.baseOf(template),
      given.sourceLocale,
    );
    if (!source) return { files, source };
    const { path, locale } = source;
    const unasked = { path, name: displayName(path, cwd), locale, input: undefined };
    const sourceFile = files.find((file) => file.path === path) ?? unasked;
    for (const file of files) if (file !== sourceFile) file.source = sourceFile;
    return { files, source: sourceFile };
  });
}

/** A lone file with no locale in its path is its own source, unless `--locale` says otherwise. */
function isSourceAlone({ locale, sourceLocale }: Workspace['given']): boolean {
  return locale === undefined || sourceLocale === undefined || locale === sourceLocale;
}

function findSource(
  files: LocalizedPath[],
  base: string | undefined,
  sourceLocale: string | undefined,
): { path: string; locale?: string } | undefined {
  const unnamed = base === undefined ? undefined : { path: base };
  if (sourceLocale) return closest(files, sourceLocale) ?? unnamed;
  // A PO template has only msgids, which may be keys, so an English catalog says more.
  return unnamed && !/\.pot$/i.test(unnamed.path) ? unnamed : (closest(files, 'en') ?? unnamed);
}

/** The file of that locale, else of its language: `en-US` serves for `en`, and the reverse. */
function closest(files: LocalizedPath[], locale: string): LocalizedPath | undefined {
  const exact = files.find((file) => file.locale === locale);
  if (exact) return exact;
  const wanted = new Intl.Locale(locale).maximize();
  const related = files.filter((file) => {
    const isPseudo = /-X[A-Z]$/.test(file.locale);
    return (
      !isPseudo &&
      languageOf(file.locale) === wanted.language &&
      new Intl.Locale(file.locale).maximize().script === wanted.script
    );
  });
  const usual = related.find(
    (file) => new Intl.Locale(file.locale).maximize().region === wanted.region,
  );
  return (
    usual ??
    related.find((file) => !file.locale.includes('-')) ??
    (locale.includes('-') ? undefined : related[0])
  );
}
