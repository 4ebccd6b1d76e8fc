import { type CompletionItem, InsertTextFormat, type Position } from 'vscode-languageserver';
import { nameCharsEnd } from '../engine/names.js';
import { hasLineBreak } from '../formats/lines.js';
import { applySplices, insertion, type Splice } from '../formats/splice.js';
import type { Entry } from '../formats/types.js';
import { cursorAt, offsetInValue } from './cursor.js';
import { splicesFor } from './edits.js';
import { type Proposal, proposalsFor } from './proposals.js';
import { slotAfter } from './slot.js';
import type { View } from './view.js';

export const TRIGGERS = ['{', '$', ':', '#', '/', '=', '.'];

/** The message at the cursor, and how a change to it is written in the file. */
interface Site {
  text: string;
  at: number;
  source: string;
  spell(change: Splice): Splice | undefined;
}

/** No container escapes these, once a value has begun. */
const NEEDS_NO_ESCAPE = /^(?![^]*(?: #|: ))[\w$:#/{}=*. -]*$/;

export async function completionsAt(view: View, position: Position, takesSnippets: boolean) {
  const { open, places, workspace } = view;
  const offset = places.offsetAt(position);
  const { entry, at } = cursorAt(view, position) ?? {};
  const site =
    (entry && at !== undefined ? inEntry(view, entry, at, offset) : undefined) ??
    (await onceTyped(view, offset)) ??
    (entry && at !== undefined ? undefined : inLine(view, offset));
  const slot = site && view.syntax !== 'other' && slotAfter(site.text.slice(0, site.at));
  if (!slot) return [];

  const { text, source } = site;
  const rest = text.slice(site.at);
  // In a quoted pattern, a bare `}}` is its end and not the placeholder's.
  const isClosed = /^[^{}]*\}(?!\}(?!\}))/.test(rest);
  const replacesWord = slot.kind !== 'placeholder' && (isClosed || slot.kind === 'key');
  const end = replacesWord ? nameCharsEnd(text, site.at) : site.at;
  const draft = { text, source, locale: open.locale, config: workspace.config };

  return proposalsFor(slot, draft).flatMap((proposal, index): CompletionItem[] => {
    const { label, kind, detail, about } = proposal;
    const written = writtenFor(proposal, isClosed, text.slice(end));
    const splice = site.spell({ start: slot.start, end, text: written });
    if (!splice || hasLineBreak(open.catalog.text.slice(splice.start, splice.end))) return [];
    const isSnippet = takesSnippets && splice.text.includes('{{}}');
    // The editor matches all that the edit replaces, which may start before the word.
    const replaced = open.catalog.text.slice(splice.start, offset);
    const word = text.slice(slot.start, site.at);
    const lead = replaced.endsWith(word) ? replaced.slice(0, replaced.length - word.length) : '';
    const item: CompletionItem = {
      label,
      kind,
      detail,
      documentation: about,
      filterText: lead + label,
      sortText: String(index).padStart(3, '0'),
      insertTextFormat: isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      textEdit: {
        range: places.rangeOf(splice),
        newText: isSnippet ? withTabStops(splice.text) : splice.text,
      },
    };
    return [item];
  });
}

function writtenFor({ label, text = label, closes }: Proposal, isClosed: boolean, after: string) {
  if (text.endsWith('=') && after.startsWith('=')) return label;
  return closes && !isClosed ? `${text}}` : text;
}

function inEntry(view: View, entry: Entry, at: number, offset: number): Site | undefined {
  const { catalog } = view.open;
  const { value } = entry;
  // Past a closing quote, or inside an escape or an inline code, nothing can be typed.
  const previous = catalog.locate(entry, { start: Math.max(0, at - 1), end: at });
  const next = catalog.locate(entry, { start: at, end: at + 1 });
  const isAtText = value === '' ? !entry.isBlock : offset === previous.end || offset === next.start;
  if (!isAtText) return undefined;

  function spell(change: Splice): Splice | undefined {
    if (change.start > 0 && NEEDS_NO_ESCAPE.test(change.text)) {
      const { start, end } = catalog.locate(entry, change);
      return {
        start: change.start < at ? start : offset,
        end: change.end > at ? end : offset,
        text: change.text,
      };
    }
    const splices = splicesFor(view, [
      { type: 'replace', entry, value: applySplices(value, [change]) },
    ]);
    const [first, last] = [splices[0], splices.at(-1)];
    if (!first || !last) return undefined;
    const wordStart = change.start < at ? catalog.locate(entry, change).start : offset;
    const span = { start: Math.min(first.start, wordStart), end: Math.max(last.end, offset) };
    return { ...span, text: applySplices(catalog.text, splices, span) };
  }
  return { text: value, at, source: sourceTextOf(view, entry), spell };
}

function sourceTextOf({ isSource, reference }: View, entry: Entry): string {
  return isSource ? '' : (reference?.find(entry)?.message?.text ?? '');
}

/**
 * A new line of a YAML block is no part of the message until it has a letter, and a text without its
 * closing quote is no message at all. So the file is read again as if those had been typed.
 */
async function onceTyped(view: View, offset: number): Promise<Site | undefined> {
  const { file, catalog: own } = view.open;
  const typed = applySplices(own.text, [insertion(offset, own.readable ? 'x' : 'x"')]);
  const bytes = own.encoding?.encode(typed) ?? Buffer.from(typed);
  const { catalog } = await view.workspace.open(file, { bytes });
  const entry = catalog.entries.find(({ start, end }) => start <= offset && offset < end);
  if (!entry) return undefined;
  const at = offsetInValue(catalog, entry, offset);
  if (entry.value[at] !== 'x' || (at === 0 && !entry.isBlock)) return undefined;

  const text = entry.value.slice(0, at) + entry.value.slice(at + 1);
  const spell = (change: Splice) =>
    change.end === at && NEEDS_NO_ESCAPE.test(change.text)
      ? { ...change, start: catalog.locate(entry, change).start, end: offset }
      : undefined;
  return { text, at, source: sourceTextOf(view, entry), spell };
}

/**
 * While a quote or a comma is still missing, the file has no entries. Then the line's last `{`
 * opens the placeholder, and the word that starts the line is taken for the key.
 */
function inLine({ open, reference, isSource }: View, offset: number): Site | undefined {
  const { text } = open.catalog;
  const lineStart = Math.max(...['\n', '\r'].map((end) => text.lastIndexOf(end, offset - 1))) + 1;
  const line = text.slice(lineStart, offset);
  const opening = line.search(/\{(?:[$#/:][^{}]*)?$/);
  const isStructure = opening === line.length - 1 && /(?:^|["']\s*:|[[,])\s*\{$/.test(line);
  if (opening < 0 || isStructure) return undefined;

  const key = /^[\s{"']*(.*?)["']?\s*[:=]/.exec(line)?.[1];
  const namesakes = (isSource ? [] : (reference?.originals ?? [])).filter(
    (original) => original.key === key || original.key.endsWith(`.${key}`),
  );
  const start = lineStart + opening;
  const rest = /^[^\r\n"']*/.exec(text.slice(offset))?.[0] ?? '';
  return {
    text: line.slice(opening) + rest,
    at: offset - start,
    source: namesakes.length === 1 ? (namesakes[0]?.message?.text ?? '') : '',
    spell: (change) => ({ ...change, start: start + change.start, end: start + change.end }),
  };
}

/** A snippet that stops in each empty pattern. */
function withTabStops(text: string): string {
  let stop = 0;
  return text.replace(/\{\{\}\}|[\\$}]/g, (found) =>
    found === '{{}}' ? `{{$${++stop}\\}\\}` : `\\${found}`,
  );
}
