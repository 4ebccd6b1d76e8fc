import { setImmediate } from 'node:timers/promises';
import { containerOf, decodeCatalog, readCatalog, unreadableCatalog } from '../formats/catalog.js';
import { findContainer } from '../formats/containers.js';
import { heapLacking, STREAMED } from '../formats/memory.js';
import type { Catalog, Problem } from '../formats/types.js';
import { causeOf, type Files } from './disk/files.js';
import { parseLocale } from './locale.js';
import { placedCatalog, placedText } from './places.js';
import { isReadByLingui } from './survey/lingui.js';
import type { Manifests } from './survey/manifests.js';
import { isLoadedBySymfony } from './survey/symfony.js';
import type { CatalogFile, Limits, OpenCatalog } from './types.js';

interface OpenOptions {
  files: Files;
  limits: Limits;
  /** The content, where it does not come from `files`. */
  bytes?: Uint8Array | undefined;
}

interface CatalogOptions extends OpenOptions {
  /** For a file that neither its path nor its header gives a locale. */
  fallbackLocale: string;
  manifests: Manifests;
  /** The source of the file's set. It is asked for only where the file leaves a doubt. */
  source: (() => Promise<Catalog>) | undefined;
}

/** Reads a catalog. Whatever is wrong with the file becomes a diagnostic, never an exception. */
export async function openCatalog(
  file: CatalogFile,
  options: CatalogOptions,
): Promise<OpenCatalog> {
  const content = await contentOf(file, options);
  const bytes = 'rule' in content ? new Uint8Array() : content;
  const catalog =
    'rule' in content
      ? unreadableCatalog(containerOf(file.path) ?? 'json', bytes, '', content)
      : await read(file, bytes, options);
  const declared = catalog.declaredLocale && parseLocale(catalog.declaredLocale.tag);
  return placedCatalog(file, bytes, catalog, file.locale ?? declared ?? options.fallbackLocale);
}

export async function openText(file: CatalogFile, options: OpenOptions) {
  const content = await contentOf(file, options, STREAMED);
  const { text, problem } =
    'rule' in content ? { text: '', problem: content } : await decodeCatalog(content, file.path);
  return { ...placedText(file, text, problem ? [problem] : [], file.locale), text };
}

/** The `<source>`s of a bilingual XLIFF file as a catalog of their own. `bytes` may be an edit of it. */
export async function openSources(
  { file, catalog, bytes: own }: OpenCatalog,
  fallbackLocale: string,
  bytes = own,
): Promise<OpenCatalog | undefined> {
  // Symfony looks a message up by its source text.
  const areMessages =
    findContainer(file.path)?.sources === 'messages' && !file.name.includes('+intl-icu');
  if (!areMessages || !catalog.readable) return undefined;
  const options = { ...catalog.options, maxDepth: Infinity, sources: true };
  const locale = parseLocale(catalog.declaredSourceLocale ?? '') ?? fallbackLocale;
  return placedCatalog(file, bytes, await readCatalog(bytes, file.path, options), locale);
}

/** The catalog with its `null`s, numbers and booleans among its entries. `bytes` may be an edit of it. */
export async function withScalars(open: OpenCatalog, bytes = open.bytes): Promise<OpenCatalog> {
  const { file, catalog, locale } = open;
  const { options, problems } = catalog;
  const hasAny = problems.some(({ rule }) => rule === 'non-string-value');
  if (!options || (!hasAny && bytes === open.bytes)) return open;
  const whole = await readCatalog(bytes, file.path, { ...options, scalars: true });
  return placedCatalog(file, bytes, whole, locale);
}

function refusal(rule: Problem['rule'], message: string): Problem {
  return { rule, message, start: 0, end: 0 };
}

async function contentOf(
  { path }: CatalogFile,
  { files, limits, bytes }: OpenOptions,
  share?: number,
): Promise<Uint8Array | Problem> {
  const { kind, size = 0 } = bytes ? { size: bytes.length } : (files.stat(path) ?? {});
  // Reading it might never end.
  if (kind === 'other')
    return refusal(
      'file-syntax',
      'This is a pipe or a device, not a file. Remove it, or pipe the catalog to `-`.',
    );
  if (size > limits.fileBytes) {
    return refusal(
      'limit-exceeded',
      `The file has ${size} bytes, and the limit is ${limits.fileBytes}. Split it, or raise \`limits.fileBytes\` in the config.`,
    );
  }
  // A turn of the event loop between files lets Ctrl-C through.
  await setImmediate();
  let content;
  try {
    content = bytes ?? files.read(path);
  } catch (error) {
    return refusal('file-syntax', `The file cannot be read: ${causeOf(error)}.`);
  }
  const needed = heapLacking(content, containerOf(path) ?? 'json', share);
  if (!needed) return content;
  return refusal(
    'limit-exceeded',
    `The file is too large for the memory that Node may use. Split it, or set \`NODE_OPTIONS=--max-old-space-size=${needed}\`.`,
  );
}

async function read(
  { path, locale }: CatalogFile,
  bytes: Uint8Array,
  { files, limits, manifests, source }: CatalogOptions,
): Promise<Catalog> {
  const symfony = containerOf(path) === 'xliff' && isLoadedBySymfony(files, path);
  const options = { maxDepth: limits.containerDepth, locale, symfony };
  const catalog = await readCatalog(bytes, path, options);
  const mayBeExcused =
    catalog.container === 'po' &&
    catalog.readable &&
    catalog.problems.some(({ isHarmless }) => !isHarmless);
  if (mayBeExcused && (await isReadByLingui(path, manifests, source)))
    return readCatalog(bytes, path, { ...options, lingui: true });
  // A group that is half translated, `{"error": {"message": "…"}}`, looks just like a wrapper.
  const wrapped = catalog.entries.find(({ wrapper }) => wrapper);
  const inner = wrapped && `${wrapped.key}.${wrapped.wrapper}`;
  if (!inner || !(await source?.())?.entries.some(({ key }) => key === inner)) return catalog;
  return readCatalog(bytes, path, { ...options, unwrapped: true });
}
