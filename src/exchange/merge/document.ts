import { groupBy } from '../../util/group.js';
import {
  hasTarget,
  readXliff,
  type XliffDocument,
  type XliffFile,
} from '../../formats/xliff/document.js';
import { isXliffEntry, type XliffEntry } from '../../formats/xliff/entries.js';
import { FORMAT_VERSION, type Metadata, readMetadata } from '../../formats/xliff/metadata.js';
import { attributeSpan, startTagOf } from '../../formats/xml/read.js';
import { displayName } from '../../project/paths.js';
import { checkLocale } from '../../project/typed-locale.js';
import type { Diagnostic, OpenCatalog } from '../../project/types.js';
import type { Catalogs } from './catalogs.js';
import { type Destination, destinationsOf, type Places } from './destination.js';
import { finding, type MergeFinding } from './findings.js';
import { type MergeContext, mergeFile } from './file.js';

export interface Run extends Omit<MergeContext, 'report'> {
  places: Places;
  catalogs: Catalogs;
  diagnostics: Diagnostic[];
  /** `--source-locale`, which overrules `srcLang`. */
  sourceLocale: string | undefined;
  /** `--locale`, for a file without `trgLang`. */
  locale: string | undefined;
}

/** One `<file>` of a document whose format and locale are in order. */
interface Delivery {
  document: XliffDocument;
  file: XliffFile;
  metadata: Metadata;
  entries: XliffEntry[];
  locale: string;
}

/** Merges one XLIFF file, after checking what holds for all of its messages. */
export async function mergeDocument(xliff: OpenCatalog, run: Run): Promise<void> {
  const { readable, text } = xliff.catalog;
  if (!readable) {
    run.diagnostics.push(...xliff.diagnostics);
    return;
  }
  const entries = xliff.catalog.entries.filter(isXliffEntry);
  const isEmpty = text.trim() === '';
  const document =
    entries[0]?.document ??
    (isEmpty ? undefined : readXliff(text, run.config.limits.containerDepth));
  const locale = document && targetLocaleOf(document, run.locale);
  const report = ({ span, ...found }: MergeFinding, key?: string) => {
    run.diagnostics.push({ ...xliff.atText(found, span, key), locale });
  };
  const refuse = (fault: MergeFinding, skipped: readonly XliffEntry[]) => {
    report(fault);
    run.tally.skipped += skipped.length;
  };

  if (!document)
    return report(
      finding('unsupported-format', { start: 0, end: 0 }, 'The file is empty. Ask for it again.'),
    );
  const unsupported = formatFault(document);
  if (unsupported) return refuse(unsupported, entries);
  if (!locale) {
    const { trgLang } = document.root.attributes;
    const isSourceOnly = !trgLang && !document.files.some(({ units }) => units.some(hasTarget));
    if (isSourceOnly) {
      run.tally.untranslated += entries.length;
      return;
    }
    const cause = trgLang ? `\`${trgLang}\` is no locale` : 'The file has no `trgLang`';
    return refuse(localeFault(document, `${cause}, so its catalogs cannot be found.`), entries);
  }

  const deliveries = Array.from(
    groupBy(entries, ({ file }) => file),
    ([file, own]) => ({
      document,
      file,
      metadata: readMetadata(document, file.element),
      entries: own,
      locale,
    }),
  );
  const addresses = deliveries.map(({ file, metadata }) => ({
    original: file.element.attributes.original,
    locale,
    spelling: metadata.spelling,
  }));
  const destinations = destinationsOf(addresses, run.places);
  for (const [index, delivery] of deliveries.entries()) {
    const destination = destinations[index];
    const fault = destination && (await deliver(delivery, destination, { ...run, report }));
    if (fault) refuse(fault, delivery.entries);
  }
}

function localeOf(tag: string | undefined): string | undefined {
  try {
    return tag === undefined ? undefined : checkLocale(tag, 'A language');
  } catch {
    return undefined;
  }
}

/** Many tools insist on a region, and send `pl` back as `pl-PL`. That is no new locale. */
function targetLocaleOf(document: XliffDocument, fallback: string | undefined): string | undefined {
  const [file] = document.files;
  const locale = localeOf(file?.targetLanguage ?? fallback);
  const extracted = file && localeOf(readMetadata(document, file.element).locale);
  if (!locale || !extracted) return locale;
  const inFull = (tag: string) => new Intl.Locale(tag).maximize().toString();
  return inFull(locale) === inFull(extracted) ? extracted : locale;
}

function formatFault(document: XliffDocument): MergeFinding | undefined {
  if (document.generation !== 2) {
    const message =
      'This is XLIFF 1, and `merge` reads the XLIFF 2 that `extract` writes. Have the translation tool save it as XLIFF 2.0.';
    return finding('unsupported-format', startTagOf(document.root), message);
  }
  for (const { element } of document.files) {
    const { version = 1 } = readMetadata(document, element);
    if (version <= FORMAT_VERSION) continue;
    const message = `This file is in version ${version} of the format, and this mf2 reads up to version ${FORMAT_VERSION}. Upgrade mf2-toolkit to merge it.`;
    return finding('unsupported-format', startTagOf(element), message);
  }
  return undefined;
}

function localeFault({ text, root }: XliffDocument, cause: string): MergeFinding {
  const message = `${cause} Set \`trgLang\` to the language of the translations, such as \`pt-BR\`.`;
  return finding('bad-locale', attributeSpan(text, root, 'trgLang'), message);
}

/** Merges one `<file>`, or gives the reason why none of it can be. */
async function deliver(
  { document, file, metadata, entries, locale }: Delivery,
  destination: Destination,
  run: Run & MergeContext,
): Promise<MergeFinding | undefined> {
  const place = attributeSpan(document.text, file.element, 'original');
  if ('refusal' in destination) return finding('bad-path', place, destination.refusal);

  const { catalogs, config } = run;
  const path = destination.target;
  const sourceLocale =
    run.sourceLocale ?? localeOf(file.sourceLanguage) ?? config.sourceLocale ?? 'en';
  const found = await catalogs.source(destination.source, sourceLocale);
  if (path === destination.source && (found?.isSource ?? locale === sourceLocale))
    return localeFault(
      document,
      `\`${locale}\` is the locale of the source catalog, which \`merge\` never changes.`,
    );

  const existing = await catalogs.find(path, locale, found?.from.catalog);
  const broken = [found?.from, existing].find((open) => open && !open.catalog.readable);
  if (broken) {
    run.diagnostics.push(...broken.diagnostics);
    const message = `${broken.file.name} cannot be read, so nothing was merged. Mend it, and merge again.`;
    return finding('not-written', place, message);
  }
  if (!found) {
    const message = `There is no ${displayName(destination.source)}, so keys and source texts cannot be checked. Merge from the folder that \`extract\` ran in, or name the catalogs' folder with --into.`;
    run.report(finding('no-source', place, message));
  }

  const source = found ?? (await catalogs.standIn(destination.source, sourceLocale, entries));
  const { version, pluralRule } = metadata;
  const target = existing ?? (await catalogs.restart(path, locale, source, pluralRule));
  const job = { entries, source, path, target, locale, recordsBase: version !== undefined };
  const bytes = await mergeFile(job, run);
  if (bytes) catalogs.save(path, bytes);
  return undefined;
}
