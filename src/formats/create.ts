import type { Adapter } from './adapter.js';
import { catalogOf, loadContainer } from './catalog.js';
import { decode } from './encoding.js';
import { listingOf } from './json/lists.js';
import { idOf, pathOf } from './keys.js';
import { withLineBreaksOf } from './lines.js';
import type { Blueprint, Change, CreateResult, Entry, Feature, Wording } from './types.js';

/** Each feature, as a sentence names it. */
const FEATURES = new Map<Feature, string>([
  ['notes', 'notes for translators'],
  ['placeholders', 'descriptions of placeholders'],
  ['context', 'a `msgctxt`'],
  ['pluralForm', 'gettext plurals, so each form has its number in its key'],
  ['state', 'the `fuzzy` flag or a `state`, so unreviewed translations now look finished'],
  ['locked', 'the mark that a text is not to be translated, so such texts now go to translators'],
  ['source', 'the source text beside a translation'],
]);

function has(entry: Entry, feature: Feature): boolean {
  // A source text that is the key, or the value, is not lost with its field.
  if (feature === 'source' && (entry.source === entry.key || entry.source === entry.value))
    return false;
  return entry[feature] !== undefined;
}

/** JSON and JSONC are one container, but only the notes in a wrapper fit in both. */
const isComment = (entry: Entry, feature: Feature) => feature === 'notes' && !entry.wrapper;

/** An entry as another container can take it. */
function movedTo(adapter: Adapter, entry: Entry): Entry {
  const { value, start, end, keyStart, keyEnd } = entry;
  const key = pathOf(entry).join('.');
  const path = adapter.nests ? entry.path : undefined;
  const held = adapter.holds.map((feature) => [feature, entry[feature]] as const);
  const place = { start, end, keyStart, keyEnd };
  return { ...Object.fromEntries(held), ...place, id: idOf(path ?? [key]), key, path, value };
}

/** A message as the new file will have it, with the entry that it came from. */
interface Message extends Wording {
  like: Entry;
  original: Entry;
}

/** Leaves out each message whose key an earlier one has. */
function withoutCollisions(all: readonly Message[]) {
  const owners = new Map<string, Message>();
  const collisions: CreateResult['collisions'] = [];
  for (const message of all) {
    const { id, key } = message.like;
    const other = owners.get(id)?.original;
    if (other) collisions.push({ entry: message.original, other, key });
    else owners.set(id, message);
  }
  return { messages: [...owners.values()], collisions };
}

const GARBLED =
  "The old file's encoding is in doubt, so this text would stay garbled for good and was left out. Save that file as UTF-8 first.";

/** A file that was read in spite of a `file-syntax` fault was read in the wrong encoding. */
function garbledIn({ from, messages }: Blueprint): Entry[] {
  if (!from.problems.some(({ rule }) => rule === 'file-syntax')) return [];
  return messages
    .map(({ like }) => like)
    .filter(({ start, end }) => /[^\0-\x7F]/.test(from.text.slice(start, end)));
}

function lossesOf(
  messages: readonly Message[],
  adapter: Adapter,
  fileName: string,
  isMove: boolean,
) {
  const extension = fileName.slice(fileName.lastIndexOf('.'));
  const losses = new Map<string, CreateResult['lost'][number]>();
  function note(entry: Entry, reason: string, feature?: Feature) {
    if (!losses.has(reason)) losses.set(reason, { feature, entries: [], reason });
    losses.get(reason)?.entries.push(entry);
  }
  for (const { like, value, original } of messages) {
    for (const [feature, what] of FEATURES) {
      const isAtRisk = !adapter.holds.includes(feature) && (isMove || isComment(original, feature));
      if (isAtRisk && has(original, feature))
        note(original, `A \`${extension}\` file cannot hold ${what}.`, feature);
    }
    const caveat = isMove && adapter.caveat?.(like.key, value);
    if (caveat) note(original, caveat);
  }
  return [...losses.values()];
}

/**
 * Makes a new file, in the container that its name calls for. In the container of `from` it takes
 * that file's style, and its encoding unless that is declared. Otherwise it is UTF-8.
 */
export async function createCatalog(fileName: string, blueprint: Blueprint): Promise<CreateResult> {
  const { name, adapter } = await loadContainer(fileName);
  const isMove = name !== blueprint.from.container;
  const garbled = new Set(isMove ? garbledIn(blueprint) : []);
  const { messages, collisions } = withoutCollisions(
    blueprint.messages
      .filter(({ like }) => !garbled.has(like))
      .map(({ like, value, source, draft }) => ({
        like: isMove ? movedTo(adapter, source ? { ...like, source } : like) : like,
        value,
        source,
        draft: draft ?? (isMove && like.state !== undefined),
        original: like,
      })),
  );

  const from = { ...blueprint.from, entries: messages.map(({ like }) => like) };
  const text = withLineBreaksOf(from.text, 0, adapter.blank(blueprint));
  const own = isMove || adapter.declaredEncoding ? undefined : from.encoding;
  const encoding = own ?? (await decode(new Uint8Array(), adapter)).encoding;
  // Some groups look like wrappers, and must not be read back as such.
  const unwrapped = !messages.some(({ like }) => like.wrapper ?? listingOf(like));
  const options = { maxDepth: Infinity, locale: blueprint.locale, unwrapped };
  const blank = catalogOf(name, adapter, encoding.encode(text), { text, encoding }, options);
  const originals = new Map<Change, Entry>(
    messages.map(({ original, ...message }) => [{ type: 'add', from, ...message }, original]),
  );
  const { bytes, refused } = blank.edit([...originals.keys()]);

  return {
    bytes,
    lost: lossesOf(messages, adapter, fileName, isMove),
    collisions,
    refused: refused
      .flatMap(({ change, reason }) => {
        const entry = originals.get(change);
        return entry ? [{ entry, reason }] : [];
      })
      .concat([...garbled].map((entry) => ({ entry, reason: GARBLED }))),
  };
}
