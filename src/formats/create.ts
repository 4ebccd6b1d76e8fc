import type { Adapter } from './adapter.js';
import { catalogOf, loadContainer } from './catalog.js';
import { decode } from './encoding.js';
import { idOf, pathOf } from './keys.js';
import { withLineBreaksOf } from './lines.js';
import type { Blueprint, Change, CreateResult, Entry, Feature } from './types.js';

/** Each feature, as a sentence names it. */
const FEATURES = new Map<Feature, string>([
  ['notes', 'notes for translators'],
  ['placeholders', 'descriptions of placeholders'],
  ['context', 'a `msgctxt`'],
  ['pluralForm', 'gettext plurals, so each form has its number in its key'],
  ['fuzzy', 'the `fuzzy` flag, so unreviewed translations now look finished'],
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

/**
 * Makes a new file, in the container that its name calls for. In the container of `from` it takes
 * that file's style and encoding; in another it is UTF-8.
 */
export async function createCatalog(fileName: string, blueprint: Blueprint): Promise<CreateResult> {
  const { name, adapter } = await loadContainer(fileName);
  const isMove = name !== blueprint.from.container;
  const originals = new Map<Entry, Entry>();
  const owners = new Map<string, Entry>();
  const collisions: CreateResult['collisions'] = [];
  const messages: { like: Entry; value: string }[] = [];

  for (const { like: entry, value } of blueprint.messages) {
    const like = isMove ? movedTo(adapter, entry) : entry;
    const other = owners.get(like.id);
    if (other) collisions.push({ entry, other, key: like.key });
    else {
      owners.set(like.id, entry);
      originals.set(like, entry);
      messages.push({ like, value });
    }
  }

  const from = { ...blueprint.from, entries: [...originals.keys()] };
  const text = withLineBreaksOf(from.text, 0, adapter.blank(blueprint));
  const own = isMove || adapter.declaredEncoding ? undefined : from.encoding;
  const encoding = own ?? (await decode(new Uint8Array(), adapter)).encoding;
  const options = { maxDepth: Infinity, locale: blueprint.locale };
  const blank = catalogOf(name, adapter, encoding.encode(text), { text, encoding }, options);
  const { bytes, refused } = blank.edit(
    messages.map((message): Change => ({ type: 'add', from, ...message })),
  );

  const lost = [...FEATURES]
    .filter(([feature]) => !adapter.holds.includes(feature))
    .map(([feature, what]) => ({
      feature,
      entries: [...originals.values()].filter(
        (entry) => has(entry, feature) && (isMove || isComment(entry, feature)),
      ),
      reason: `A \`${fileName.slice(fileName.lastIndexOf('.'))}\` file cannot hold ${what}.`,
    }));
  return {
    bytes,
    lost: lost.filter(({ entries }) => entries.length > 0),
    collisions,
    refused: refused.flatMap(({ change, reason }) => {
      const entry = change.type === 'add' && originals.get(change.like);
      return entry ? [{ entry, reason }] : [];
    }),
  };
}
