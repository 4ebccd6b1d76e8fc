import type { Location, Position } from 'vscode-languageserver';
import type { Entry } from '../formats/types.js';
import type { OpenCatalog } from '../project/types.js';
import { cursorAt, keySpan } from './cursor.js';
import { isLocal, mentionsOf } from './symbols.js';
import { catalogsOfSet, counterpartsIn, placesIn, type View } from './view.js';

/** A variable's declaration, else the source message. From the source, every translation. */
export async function definitionsAt(view: View, position: Position): Promise<Location[]> {
  const cursor = cursorAt(view, position);
  if (!cursor) return [];
  const { entry, symbol } = cursor;
  const { open, source, places } = view;
  const name = symbol?.kind === 'variable' ? symbol.name : undefined;
  const mentions = name === undefined ? [] : mentionsOf(name, entry.value);
  const declaration = mentions.find(({ declaredBy }) => declaredBy);
  // From an `.input` itself, the way leads on to the source.
  if (declaration && (declaration.start !== symbol?.start || isLocal(mentions)))
    return [places.locationOf(open.catalog.locate(entry, declaration))];

  if (view.isSource) {
    const everywhere = await inEveryLocale(view, entry, undefined);
    return everywhere.filter(({ uri }) => uri !== places.uri);
  }
  if (!source) return [];
  const entries = counterpartsIn(source.from, entry, view);
  const uses = name === undefined || source.isLent ? [] : locate(view, source.from, entries, name);
  return (uses.length > 0 ? uses : locate(view, source.from, entries, undefined)).slice(0, 1);
}

/** Each mention of a variable in that message in every locale, or else the message's key there. */
export async function referencesAt(view: View, position: Position): Promise<Location[]> {
  const cursor = cursorAt(view, position);
  if (!cursor) return [];
  const { entry, symbol } = cursor;
  return inEveryLocale(view, entry, symbol?.kind === 'variable' ? symbol.name : undefined);
}

async function inEveryLocale(view: View, entry: Entry, variable: string | undefined) {
  const locations: Location[] = [];
  for await (const open of catalogsOfSet(view))
    locations.push(...locate(view, open, counterpartsIn(open, entry, view), variable));
  return locations;
}

function locate(view: View, open: OpenCatalog, entries: Entry[], variable: string | undefined) {
  const { file, catalog } = open;
  const spans = entries.flatMap((entry) =>
    variable === undefined
      ? keySpan(entry)
      : mentionsOf(variable, entry.value).map((mention) => catalog.locate(entry, mention)),
  );
  const places = placesIn(view, file.path, catalog.text);
  // The forms of a gettext plural share their key.
  const distinct = new Map(spans.map((span) => [span.start, span]));
  return [...distinct.values()].map((span) => places.locationOf(span));
}
