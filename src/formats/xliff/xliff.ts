import type { Adapter, Addition, Document, ReadContext } from '../adapter.js';
import { duplicateKeys } from '../keys.js';
import { applySplices, type Splice } from '../splice.js';
import type { Change } from '../types.js';
import { FORBIDDEN } from '../xml/escape.js';
import { attributeSpan, declaredEncoding } from '../xml/read.js';
import { addUnits } from './add.js';
import { blank } from './blank.js';
import { duplicateIds } from './check.js';
import { codesOf, placeholdersIn } from './codes.js';
import { NAMES, readXliff, type XliffDocument } from './document.js';
import { removal } from './elements.js';
import { entriesOf, holdsSource, isXliffEntry, type XliffEntry } from './entries.js';
import { escapeInlineText } from './inline.js';
import { rename } from './rename.js';
import { rewrite, takesSource } from './rewrite.js';
import { mark } from './state.js';
import { messagePieces } from './value.js';
import { holdsWording, objectionToCases } from './write-cases.js';

export const xliff: Adapter = {
  declaredEncoding,
  nests: false,
  holds: ['notes', 'source', 'state', 'locked'],
  read,
  blank,
};

function read(text: string, context: ReadContext): Document<XliffEntry> {
  const { maxDepth, locale, encoding } = context;
  const document = text.trim() === '' ? undefined : readXliff(text, maxDepth);
  const entries = document ? entriesOf(document, context) : [];
  const withinEncoding = (xml: string) =>
    encoding.holds(xml)
      ? xml
      : xml.replace(/[^\0-\x7F]/gu, (character) =>
          encoding.holds(character) ? character : `&#${character.codePointAt(0)};`,
        );
  const saved = (splices: Splice[]) =>
    splices.map((splice) => ({ ...splice, text: withinEncoding(splice.text) }));

  return {
    entries,
    get problems() {
      return duplicateKeys(entries).concat(document ? duplicateIds(document, entries) : []);
    },
    declaredLocale: document && declaredLocale(document, locale),
    declaredSourceLocale: document?.files[0]?.sourceLanguage,
    pieces: (entry) => messagePieces(entry.document, entry.message, entry.side),
    escape(part, entry, at) {
      if (entry.message.selection) return undefined;
      if (entry.isExtracted && /[\\{}]/.test(part)) return undefined;
      if (!isInCdata(text.slice(entry.start, at))) return withinEncoding(escapeInlineText(part));
      const fits = !/\]\]>|\r/.test(part) && part.search(FORBIDDEN) < 0 && encoding.holds(part);
      return fits ? part : undefined;
    },
    accepts: keepsStructure,
    rewrite: (entry, change) => saved(rewrite(entry, change)),
    takesSource,
    holds: holdsWording,
    mark: (marks) =>
      marks.flatMap(({ entry, isDraft }) =>
        entry.side === 'target' ? mark(entry.document, entry.message, isDraft) : [],
      ),
    rename: (renamings) => saved(renamings.flatMap(rename)),
    remove: (removed) => removed.map(({ message }) => removal(text, message.element)),
    add: (additions) =>
      saved(document ? addUnits(document, additions, locale) : startFile(text, additions, context)),
    objection: (change) => {
      if (document?.generation === 1) return forbiddenCharacter(change);
      if (change.type !== 'replace' || !isXliffEntry(change.entry)) return undefined;
      const { entry, value } = change;
      return value === entry.value ? undefined : objectionToCases(entry.message, value);
    },
  };
}

function declaredLocale(document: XliffDocument, locale: string | undefined) {
  const { text, root, generation, files } = document;
  const [file] = files;
  const tag =
    file && (file.targetLanguage ?? (holdsSource(file, locale) ? file.sourceLanguage : undefined));
  if (!file || !tag) return undefined;
  const attribute = NAMES[generation][file.targetLanguage ? 'target' : 'source'];
  return { tag, ...attributeSpan(text, generation === 2 ? root : file.element, attribute) };
}

function isInCdata(before: string): boolean {
  return before.lastIndexOf('<![CDATA[') > before.lastIndexOf(']]>');
}

/** Small splices must touch no source that fills in for a target, and make or break no code. */
function keepsStructure(
  { document, message, side }: XliffEntry,
  value: string,
  saved: string,
): boolean {
  const units = message.variants.map(({ unit }) => unit);
  if (units.some(({ segments }) => segments.some((segment) => !segment[side]))) return false;
  const codes = units.flatMap((unit) => codesOf(document, unit, side));
  const ofSource = units.flatMap((unit) => codesOf(document, unit, 'source'));
  const known = new Set([...codes, ...ofSource].map((code) => code.value));
  if (known.size === 0) return true;

  const wanted = placeholdersIn(value).filter((placeholder) => known.has(placeholder));
  let position = 0;
  return (
    wanted.length === codes.length &&
    codes.every((code, index) => {
      position = saved.indexOf(document.text.slice(code.start, code.end), position) + 1;
      return position > 0 && code.value === wanted[index];
    })
  );
}

/** Fills a file that has no text yet. */
function startFile(
  text: string,
  additions: readonly Addition[],
  { maxDepth, locale }: ReadContext,
): Splice[] {
  const from = additions[0]?.from;
  if (!from) return [];
  const sourceLocale = from.declaredSourceLocale ?? 'en';
  const skeleton = blank({ from, messages: additions, locale, sourceLocale });
  const units = addUnits(readXliff(skeleton, maxDepth), additions, locale);
  return [{ start: 0, end: text.length, text: applySplices(skeleton, units) }];
}

function forbiddenCharacter(change: Change): string | undefined {
  if (!('value' in change) || change.value.search(FORBIDDEN) < 0) return undefined;
  return 'XLIFF 1.2 cannot hold the control character in this text. Remove it, or move the catalog to XLIFF 2.';
}
