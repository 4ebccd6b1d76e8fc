import { createCatalog } from '../../formats/create.js';
import { NAMES, type XliffDocument, type XliffFile } from '../../formats/xliff/document.js';
import { FORMAT_VERSION, type Metadata, readMetadata } from '../../formats/xliff/metadata.js';
import { attributeSpan, startTagOf } from '../../formats/xml/read.js';
import { parseLocale } from '../../project/locale.js';
import { displayName } from '../../project/paths.js';
import { checkLocale } from '../../project/typed-locale.js';
import type { CatalogFile, Diagnostic } from '../../project/types.js';
import { type sourceReader, standInFor } from './catalogs.js';
import { readDelivery } from './delivery.js';
import { type Address, type Destination, destinationsOf, type Places } from './destination.js';
import { mergeFile } from './file.js';
import { finding, type MergeFinding } from './findings.js';
import type { MergeContext } from './job.js';
import { findOriginal } from './lost-original.js';
import type { ReturnedMessage } from './returned.js';

export interface Run extends Omit<MergeContext, 'report'>, Places {
  sourceAt: ReturnType<typeof sourceReader>;
  diagnostics: Diagnostic[];
  /** `--source-locale`, which overrules `srcLang`. */
  sourceLocale: string | undefined;
}

/** One `<file>` of a document whose format and locale are in order. */
interface Part {
  document: XliffDocument;
  file: XliffFile;
  metadata: Metadata;
  entries: ReturnedMessage[];
  locale: string;
}

/** Merges one XLIFF file, after checking what holds for all of its messages. */
export async function mergeDocument(xliffFile: CatalogFile, run: Run): Promise<void> {
  const { workspace, diagnostics, tally } = run;
  const xliff = await workspace.openText(xliffFile);
  if (xliff.diagnostics.length > 0) return void diagnostics.push(...xliff.diagnostics);
  let locale = xliffFile.locale;
  const report = ({ span, ...found }: MergeFinding, key?: string) => {
    diagnostics.push({ ...xliff.atText(found, span, key), locale });
  };
  const refuse = (fault: MergeFinding, skipped: readonly ReturnedMessage[]) => {
    report(fault);
    tally.skipped += skipped.length;
  };

  if (xliff.text.trim() === '')
    return report(
      finding('unsupported-format', { start: 0, end: 0 }, 'The file is empty. Ask for it again.'),
    );
  const delivery = readDelivery(xliff.text, workspace.config.limits.containerDepth);
  if ('rule' in delivery) return report({ ...delivery, severity: 'error', span: delivery });
  const { document, messages } = delivery;
  const unsupported = formatFault(document);
  if (unsupported) return refuse(unsupported, [...messages.values()].flat());

  // In XLIFF 1, each `<file>` has languages of its own.
  const parts: Part[] = [];
  let lastFault: number | undefined;
  for (const file of document.files) {
    const entries = messages.get(file.element);
    if (!entries) continue;
    const metadata = readMetadata(document, file.element);
    const target = targetLocaleOf(file.targetLanguage ?? workspace.given.locale, metadata);
    const tag = file.targetLanguage;
    const isSourceOnly = () =>
      !tag && entries.every(({ units }) => units.every(({ status }) => status === 'absent'));
    if (target) parts.push({ document, file, metadata, entries, locale: target });
    else if (isSourceOnly()) tally.untranslated += entries.length;
    else {
      const cause = tag ? `\`${tag}\` is no locale` : 'The file names no target language';
      const fault = localeFault(document, file, `${cause}, so its catalogs cannot be found.`);
      if (fault.span.start === lastFault) tally.skipped += entries.length;
      else refuse(fault, entries);
      lastFault = fault.span.start;
    }
  }
  const addresses: Address[] = [];
  for (const { file, metadata, entries, locale: target } of parts) {
    const { id, original } = file.element.attributes;
    addresses.push({
      original: original || (await findOriginal(id, entries, run)),
      locale: target,
      spelling: metadata.spelling,
    });
  }
  const destinations = await destinationsOf(addresses, run);
  for (const [index, part] of parts.entries()) {
    const destination = destinations[index];
    locale = part.locale;
    const fault = destination && (await deliver(part, destination, { ...run, report }));
    if (fault) refuse(fault, part.entries);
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
function targetLocaleOf(stated: string | undefined, metadata: Metadata): string | undefined {
  // A project's own code, such as `cn`, comes back as `extract` wrote it.
  if (stated && stated === metadata.locale && parseLocale(stated) === stated) return stated;
  const [locale, extracted] = [localeOf(stated), localeOf(metadata.locale)];
  if (!locale || !extracted) return locale;
  const inFull = (tag: string) => new Intl.Locale(tag).maximize().toString();
  return inFull(locale) === inFull(extracted) ? extracted : locale;
}

function formatFault(document: XliffDocument): MergeFinding | undefined {
  if (document.files.length === 0) {
    const message = 'The file has no `<file>`, and so no translations. Ask for it again.';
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

function localeFault(document: XliffDocument, file: XliffFile, cause: string): MergeFinding {
  const { text, root, generation } = document;
  const attribute = NAMES[generation].target;
  const message = `${cause} Set \`${attribute}\` to the language of the translations, such as \`pt-BR\`.`;
  const span = attributeSpan(text, generation === 2 ? root : file.element, attribute);
  return finding('bad-locale', span, message);
}

/** Merges one `<file>`, or gives the reason why none of it can be. */
async function deliver(
  { document, file, metadata, entries, locale }: Part,
  destination: Destination,
  run: Run & MergeContext,
): Promise<MergeFinding | undefined> {
  const place = attributeSpan(document.text, file.element, 'original');
  if ('refusal' in destination) return finding('bad-path', place, destination.refusal);

  const { workspace } = run;
  const { files } = workspace;
  const path = destination.target;
  const sourceLocale = run.sourceLocale ?? localeOf(file.sourceLanguage) ?? workspace.sourceLocale;
  const wentAsMf2 = metadata.version !== undefined && metadata.syntax === undefined;
  const found = await run.sourceAt(destination.source, sourceLocale, wentAsMf2);
  const isSource = found ? !found.isLent : locale === sourceLocale;
  if (isSource && path === destination.source)
    return localeFault(
      document,
      file,
      `\`${locale}\` is the locale of the source catalog, which \`merge\` never changes.`,
    );
  if (isSource && files.realPath(path) === files.realPath(destination.source)) {
    const message = `${displayName(path)} and the source catalog are one file, through a link, and \`merge\` never changes the source. Replace the link with a copy, and merge again.`;
    return finding('not-written', place, message);
  }

  const own = workspace.fileAt(path, found?.from.file);
  const existing = files.exists(path) ? await workspace.open(own, { locale }) : undefined;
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

  const source = found ?? (await standInFor(workspace, destination.source, sourceLocale, entries));
  const { version, pluralRule } = metadata;
  // A gettext catalog that has gone starts again with its old rule, which its forms were made for.
  const blueprint = { from: source.from.catalog, messages: [], locale, pluralRule };
  const blank = !existing && pluralRule !== undefined && (await createCatalog(path, blueprint));
  const target = blank ? await workspace.open(own, { bytes: blank.bytes, locale }) : existing;
  const recordsBase = version !== undefined;
  const isVerbatim = found?.isVerbatim ?? metadata.syntax === 'other';
  await mergeFile(
    {
      entries,
      source,
      file: own,
      existing: existing?.bytes,
      target,
      locale,
      recordsBase,
      isVerbatim,
    },
    run,
  );
  return undefined;
}
