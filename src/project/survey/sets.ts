import type { Found } from './inputs.js';
import type { Layout } from './layout.js';
import { languageOf } from '../locale.js';
import { compareText, displayName } from '../paths.js';
import { type LocalizedPath, type Template, templateKey } from './template.js';
import type { CatalogFile, CatalogSet } from '../types.js';

export interface SetOptions {
  cwd: string;
  layout: Layout;
  sourceLocale: string | undefined;
  /** For files whose path names none. */
  locale: string | undefined;
}

/** Groups the files into sets. A set's source is looked up on disk, so it need not be among them. */
export function groupIntoSets(found: readonly Found[], options: SetOptions): CatalogSet[] {
  const { cwd, layout } = options;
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
      locale: localized?.locale ?? options.locale,
      input,
    });
    if (localized) group.localized.push(localized);
  }

  return [...groups.values()].map(({ template, files, localized }) => {
    if (!template) return { files, source: isSourceAlone(options) ? files[0] : undefined };
    const source = findSource(
      [...localized, ...layout.filesOf(template)],
      layout.baseOf(template),
      options.sourceLocale,
    );
    if (!source) return { files, source };
    const { path, locale } = source;
    return {
      files,
      source: files.find((file) => file.path === path) ?? {
        path,
        name: displayName(path, cwd),
        locale,
        input: undefined,
      },
    };
  });
}

/** A lone file with no locale in its path is its own source, unless `--locale` says otherwise. */
function isSourceAlone({ locale, sourceLocale }: SetOptions): boolean {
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
