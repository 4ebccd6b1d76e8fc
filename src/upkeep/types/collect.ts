import { basename, dirname, extname } from 'node:path';
import { sourceTexts } from '../../convert/source-text.js';
import { fault } from '../../exchange/fault.js';
import type { Entry } from '../../formats/types.js';
import { validModel } from '../../formats/xliff/assemble.js';
import { parseLocale } from '../../project/locale.js';
import { type Source, sourceOf, sourceOfSet } from '../../project/sources.js';
import { verbatimSyntaxOf } from '../../project/survey/syntax.js';
import { foreignFinding } from '../../project/survey/unchecked.js';
import type {
  CatalogSet,
  Diagnostic,
  OpenCatalog,
  Survey,
  Workspace,
} from '../../project/types.js';
import { leftoverIn } from '../../runtime/adapters/icu1.js';
import { addArgument, type Signature, signatureOf } from './arguments.js';
import type { TypedMessage } from './declarations.js';

export interface Collection {
  messages: Map<string, TypedMessage>;
  sources: OpenCatalog[];
  /** A file of each set that has no source. */
  sourceless: string[];
  diagnostics: Diagnostic[];
}

/** The messages of every source. With `namespaces`, each key starts with the name of its file. */
export async function collect(
  { sets, workspace }: Survey,
  namespaces: boolean,
): Promise<Collection> {
  const collection: Collection = {
    messages: new Map(),
    sources: [],
    sourceless: [],
    diagnostics: [],
  };
  for (const set of sets) {
    const source = await sourceFor(set, workspace);
    if (!source) {
      collection.sourceless.push(set.files[0]?.name ?? '');
      continue;
    }
    const foreign = await verbatimSyntaxOf(set, workspace);
    if (foreign?.shownBy === 'messages')
      collection.diagnostics.push(
        ...foreignFinding(source.from, foreign, 'only its keys have types'),
      );
    const prefix = namespaces ? `${namespaceOf(source.from)}.` : '';
    addSource(source, prefix, foreign !== undefined, collection);
  }
  return collection;
}

async function sourceFor(set: CatalogSet, workspace: Workspace): Promise<Source | undefined> {
  const [first] = set.files;
  const ofFirst = first && (await sourceOf(await workspace.open(first), set, workspace));
  return ofFirst ?? sourceOfSet(set, workspace);
}

function addSource(
  source: Source,
  prefix: string,
  isForeign: boolean,
  { messages, sources, diagnostics }: Collection,
): void {
  const { from } = source;
  const textOf = sourceTexts(source);
  const ownKeys = new Set<string>();
  sources.push(from);
  if (!from.catalog.readable) diagnostics.push(...from.diagnostics);

  for (const entry of from.catalog.entries) {
    const key = prefix + entry.key;
    const { text } = textOf(entry);
    const signature = isForeign ? undefined : checkedSignature(text, entry, from, diagnostics);
    const earlier = messages.get(key);
    if (!earlier) {
      messages.set(key, { comments: [text, ...(entry.notes ?? [])], signature });
      ownKeys.add(key);
      continue;
    }
    // Within a file, a key repeats for each context and each plural form of gettext.
    if (!ownKeys.has(key) && !earlier.comments.includes(text)) {
      const message =
        'An earlier catalog has this key with another text, so its type asks for the arguments of both. If the app tells the two apart by file, add --namespaces.';
      const span = { start: entry.keyStart, end: entry.keyEnd };
      diagnostics.push(
        from.atText({ rule: 'types/shared-key', severity: 'warning', message }, span, entry.key),
      );
    }
    if (!earlier.signature || !signature) earlier.signature = undefined;
    else for (const [name, argument] of signature) addArgument(earlier.signature, name, argument);
  }
}

function checkedSignature(
  text: string,
  entry: Entry,
  from: OpenCatalog,
  diagnostics: Diagnostic[],
): Signature | undefined {
  const message = validModel(text);
  if (message && leftoverIn(message, text) === undefined) return signatureOf(message);
  diagnostics.push(fault(from, entry, text, 'Until then, it takes any arguments.'));
  return undefined;
}

/** `shop`, for `en/shop.json`, `shop.en.json`, `shop_en.properties` and `shop/en.json`. */
function namespaceOf({ file: { path, locale } }: OpenCatalog): string {
  const name = basename(path, extname(path));
  const isLocale = (spelling: string) => locale !== undefined && parseLocale(spelling) === locale;
  if (isLocale(name)) return basename(dirname(path));
  const separator = [...name.matchAll(/[._-]/g)].find(({ index }) =>
    isLocale(name.slice(index + 1)),
  );
  return name.slice(0, separator?.index);
}
