import { findContainer } from '../formats/containers.js';
import { readAlike } from './kinship.js';
import { languageOf, parseLocale } from './locale.js';
import { keysOfOtherHalf } from './survey/symfony.js';
import { isPot } from './survey/template.js';
import { hasTextKeys } from './survey/text-keys.js';
import type { CatalogFile, CatalogSet, OpenCatalog, Workspace } from './types.js';

/** A catalog that gives source texts. `sourceTexts` in the converter reads them. */
export interface Source {
  from: OpenCatalog;
  /** True for a translated catalog, which only lends its msgids or `<source>`s. */
  isLent: boolean;
  /** The language of the source texts. */
  locale: string;
  /** Keys that the source has in another file, as Symfony's two halves of a domain do. */
  otherKeys?: readonly string[];
}

/** Whether such a file has the source text beside each translation. */
export function lendsSource({ path }: CatalogFile): boolean {
  return findContainer(path)?.sources !== undefined;
}

/** A `.pot` beside the source, such as `en.po`, translates nothing. */
export function isSpareTemplate(file: CatalogFile, { source }: CatalogSet): boolean {
  return source !== undefined && source !== file && isPot(file.path);
}

/** The source file of a set, if it has one. */
export async function sourceOfSet(
  { source }: CatalogSet,
  workspace: Workspace,
): Promise<Source | undefined> {
  const from = source && (await workspace.openSource(source));
  if (!from) return undefined;
  const otherKeys = await keysOfOtherHalf(source, workspace);
  return { from, isLent: false, locale: from.locale, otherKeys };
}

/** What a file is translated from: its set's source, else the source texts that it holds itself. */
export async function sourceOf(
  open: OpenCatalog,
  set: CatalogSet,
  workspace: Workspace,
): Promise<Source | undefined> {
  const { file, catalog } = open;
  if (isSpareTemplate(file, set)) return undefined;
  if (set.source && set.source !== file) return sourceOfSet(set, workspace);
  if (!lendsSource(file) && (set.source || !hasTextKeys(catalog))) return undefined;
  const locale = parseLocale(catalog.declaredSourceLocale ?? '') ?? workspace.sourceLocale;
  // A lone `messages.po` counts as a source, and may well hold a translation.
  const isTranslation =
    !set.source || (set.files.length === 1 && !file.locale && !readAlike(locale, open.locale));
  return isTranslation ? { from: open, isLent: true, locale } : undefined;
}

/** The file that an extract was made from, whose source texts are in `locale`. */
export function sourceIn(from: OpenCatalog, locale: string): Source {
  const { file } = from;
  const isLent = lendsSource(file) && languageOf(file.locale ?? locale) !== languageOf(locale);
  return { from, isLent, locale };
}
