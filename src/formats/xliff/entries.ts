import { idOf } from '../keys.js';
import { valueOf } from '../pieces.js';
import type { Entry, ReadOptions } from '../types.js';
import { textOf } from '../xml/content.js';
import { attributeSpan, childNamed, childrenNamed } from '../xml/read.js';
import { hasTarget, NAMES, type Side, type XliffDocument, type XliffFile } from './document.js';
import { escapeId } from './ids.js';
import { messagesOf, OWN_NOTES, type XliffMessage } from './messages.js';
import { lockedUnits, stateOf } from './state.js';
import { messagePieces } from './value.js';

export interface XliffEntry extends Entry {
  source: string;
  /** `extract` wrote it, so its inline codes are the message's own placeholders. */
  isExtracted: boolean;
  keyedBy: 'name' | 'id' | 'source';
  document: XliffDocument;
  file: XliffFile;
  message: XliffMessage;
  /** The elements that hold the value, or would once it is translated. */
  side: Side;
}

/** Notes that tools write for other tools, or that `extract` works out anew. */
const GENERATED_NOTES = new Set([...Object.values(OWN_NOTES), 'location', 'file-source', 'state']);

const SYMFONY_ORIGINAL = 'file.ext';
const ANGULAR_ORIGINAL = /^ng2?\.template$/;

export function isXliffEntry(entry: Entry): entry is XliffEntry {
  return 'message' in entry;
}

/** Whether these are the entries of a file that `extract` wrote. */
export function areExtracted([first]: readonly Entry[]): boolean {
  return first !== undefined && isXliffEntry(first) && first.isExtracted;
}

export function entriesOf(document: XliffDocument, options: ReadOptions): XliffEntry[] {
  const entries = document.files.flatMap((file) => fileEntries(document, file, options));
  if (document.files.length < 2) return entries;

  // Each `<file>` has keys of its own, so the name of the file tells equal ones apart.
  const owners = new Map<string, XliffFile | 'several'>();
  for (const { id, file } of entries)
    owners.set(id, (owners.get(id) ?? file) === file ? file : 'several');
  const names = fileNames(document);
  for (const entry of entries) {
    if (owners.get(entry.id) === 'several')
      entry.id = idOf([names.get(entry.file) ?? '', entry.id]);
  }
  return entries;
}

/** A name for each `<file>` that is the same in every language, which its id often is not. */
export function fileNames({ files }: XliffDocument): Map<XliffFile, string> {
  const originals = files.map(({ element }) => element.attributes.original ?? '');
  const areDistinct = new Set(originals).size === files.length;
  return new Map(
    files.map((file, index) => [file, (areDistinct && originals[index]) || String(index)]),
  );
}

/** Whether the file is in its source language, so that a unit without a target is its `<source>`. */
export function holdsSource(file: XliffFile, locale: string | undefined): boolean {
  const [source, target, named] = [file.sourceLanguage, file.targetLanguage, locale].map((tag) =>
    tag?.toLowerCase().replaceAll('_', '-'),
  );
  if (source && named && source.split('-')[0] !== named.split('-')[0]) return false;
  return target ? target === source : !file.units.some(hasTarget);
}

function fileEntries(
  document: XliffDocument,
  file: XliffFile,
  { locale, sources, symfony }: ReadOptions,
): XliffEntry[] {
  const isSource = holdsSource(file, locale);
  const nameAttribute = NAMES[document.generation].name;
  const messages = messagesOf(document, file).map((message) => ({
    message,
    name: message.element.attributes[nameAttribute],
    source: message.metadata.source ?? valueOf(messagePieces(document, message, 'source')),
  }));
  // Symfony looks a unit without a name up by its source, and its ids mean nothing.
  const namesAreSources =
    messages.filter(({ name, source }) => name === source).length > messages.length / 2;
  const { original = '' } = file.element.attributes;
  const isSymfony = original === SYMFONY_ORIGINAL || (symfony && !ANGULAR_ORIGINAL.test(original));
  const locked = lockedUnits(document, file);

  return messages.flatMap(({ message, name, source }): XliffEntry | [] => {
    const { element, variants } = message;
    const { id } = element.attributes;
    const isKeyedBySource = !id || namesAreSources || isSymfony;
    const key = name ?? (isKeyedBySource ? source : id);
    const wasKeyedById = name === undefined && id && id !== key && !namesAreSources;
    const keySpan = attributeSpan(
      document.text,
      element,
      name === undefined ? 'id' : nameAttribute,
    );
    const isExtracted = message.metadata.source !== undefined;
    const isOnlySource = isSource && !variants.some(({ unit }) => hasTarget(unit));
    const isLookedUp = key === source || (isSymfony && name === undefined);
    if (sources && (isOnlySource || isLookedUp || isExtracted)) return [];
    const side = sources || isOnlySource ? 'source' : 'target';
    const notes = notesOf(document, message);
    const state = side === 'target' ? stateOf(document, message) : undefined;
    // `extract` gives messages that share a key, as in two PO contexts, ids of their own.
    const sharesKey = id && isExtracted && id !== escapeId(key);
    const { start, end } = valueSpan(message, side);
    const isOwnSource = side === 'source' && !isExtracted;
    const entry: XliffEntry = {
      id: idOf(sharesKey ? [key, id] : [key]),
      key,
      value: isOwnSource ? source : valueOf(messagePieces(document, message, side)),
      start,
      end,
      keyStart: keySpan.start,
      keyEnd: keySpan.end,
      keyedBy: name === undefined ? (isKeyedBySource ? 'source' : 'id') : 'name',
      isExtracted,
      hasCodes: !isExtracted,
      source,
      document,
      file,
      message,
      side,
    };
    if (notes.length > 0) entry.notes = notes;
    if (wasKeyedById) entry.formerKey = id;
    if (state) entry.state = state;
    if (variants.every(({ unit }) => locked.has(unit.element))) entry.locked = true;
    return entry;
  });
}

function valueSpan({ element, variants }: XliffMessage, side: Side) {
  const holders = variants.flatMap(({ unit }) =>
    unit.segments.flatMap((segment) => segment[side] ?? []),
  );
  return {
    start: holders[0]?.contentStart ?? element.start,
    end: holders.at(-1)?.contentEnd ?? element.contentStart,
  };
}

export function notesOf(document: XliffDocument, { variants }: XliffMessage): string[] {
  const texts: string[] = [];
  for (const { unit } of variants)
    for (const note of childrenNamed(childNamed(unit.element, 'notes') ?? unit.element, 'note')) {
      const { category, from = '' } = note.attributes;
      if (!GENERATED_NOTES.has(category ?? from)) texts.push(textOf(document, note).trim());
    }
  return texts.length > 0 ? [...new Set(texts)].filter(Boolean) : texts;
}
