import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import type { Span } from '../engine/tree.js';
import { containerOf, readCatalog, unreadableCatalog } from '../formats/catalog.js';
import type { Catalog } from '../formats/types.js';
import { causeOf, statOf } from './disk/disk.js';
import { detached, LineIndex } from './lines.js';
import { parseLocale } from './locale.js';
import type { CatalogFile, Diagnostic, Finding, Limits, OpenCatalog } from './types.js';

export interface OpenOptions {
  limits: Limits;
  /** For a file that neither its path nor its header gives a locale. */
  fallbackLocale: string;
  /** The content, where it does not come from the disk. */
  bytes?: Uint8Array | undefined;
  /** The source of the file's set. It is asked for only where the file leaves a doubt. */
  source?: (() => Promise<Catalog>) | undefined;
}

/** Reads a catalog. Whatever is wrong with the file becomes a diagnostic, never an exception. */
export async function openCatalog(file: CatalogFile, options: OpenOptions): Promise<OpenCatalog> {
  const { bytes, catalog } = await read(file, options);
  const declared = catalog.declaredLocale && parseLocale(catalog.declaredLocale.tag);
  return withPlaces(file, bytes, catalog, file.locale ?? declared ?? options.fallbackLocale);
}

/** The `<source>`s of a bilingual XLIFF file as a catalog of their own. `bytes` may be an edit of it. */
export async function openSources(
  { file, catalog, bytes: own }: OpenCatalog,
  fallbackLocale: string,
  bytes = own,
): Promise<OpenCatalog | undefined> {
  // Symfony looks a message up by its source text.
  if (catalog.container !== 'xliff' || !catalog.readable || file.name.includes('+intl-icu'))
    return undefined;
  const sources = await readCatalog(bytes, file.path, {
    maxDepth: Infinity,
    locale: file.locale,
    sources: true,
  });
  return withPlaces(
    file,
    bytes,
    sources,
    parseLocale(catalog.declaredSourceLocale ?? '') ?? fallbackLocale,
  );
}

function withPlaces(
  file: CatalogFile,
  bytes: Uint8Array,
  catalog: Catalog,
  locale: string,
): OpenCatalog {
  const lines = new LineIndex(catalog.text);

  function atText(
    { rule, severity, message, fixable }: Finding,
    span: Span,
    key?: string,
  ): Diagnostic {
    const { line, column, endLine, endColumn, lineText } = lines.place(span);
    return {
      rule,
      severity,
      message: detached(message),
      fixable,
      file: file.name,
      line,
      column,
      endLine,
      endColumn,
      key: key && detached(key),
      locale,
      lineText,
    };
  }

  return {
    file,
    bytes,
    catalog,
    locale,
    diagnostics: catalog.problems.map(({ rule, message, key, ...span }) =>
      atText(
        { rule, message, severity: rule === 'non-string-value' ? 'warning' : 'error' },
        span,
        key,
      ),
    ),
    atText,
    atValue: (finding, entry, span) =>
      atText(finding, span ? catalog.locate(entry, span) : entry, entry.key),
  };
}

async function read(
  { path, locale }: CatalogFile,
  { limits, bytes: given, source }: OpenOptions,
): Promise<{ bytes: Uint8Array; catalog: Catalog }> {
  const refuse = (rule: 'file-syntax' | 'limit-exceeded', message: string) => ({
    bytes: new Uint8Array(),
    catalog: unreadableCatalog(containerOf(path) ?? 'json', new Uint8Array(), '', {
      rule,
      message,
      start: 0,
      end: 0,
    }),
  });
  const size = given?.length ?? statOf(path)?.size ?? 0;
  if (size > limits.fileBytes) {
    return refuse(
      'limit-exceeded',
      `The file has ${size} bytes, and the limit is ${limits.fileBytes}. Split it, or raise \`limits.fileBytes\` in the config.`,
    );
  }
  // A turn of the event loop between files lets Ctrl-C through.
  await setImmediate();
  let bytes: Uint8Array;
  try {
    bytes = given ?? readFileSync(path);
  } catch (error) {
    return refuse('file-syntax', `The file cannot be read: ${causeOf(error)}.`);
  }
  const options = { maxDepth: limits.containerDepth, locale };
  const catalog = await readCatalog(bytes, path, options);
  // A group that is half translated, `{"error": {"message": "…"}}`, looks just like a wrapper.
  const wrapped = catalog.entries.find(({ wrapper }) => wrapper);
  const inner = wrapped && `${wrapped.key}.${wrapped.wrapper}`;
  if (!inner || !(await source?.())?.entries.some(({ key }) => key === inner))
    return { bytes, catalog };
  return { bytes, catalog: await readCatalog(bytes, path, { ...options, unwrapped: true }) };
}
