import type { Hover, MarkupKind, Position } from 'vscode-languageserver';
import { formatMessage } from '../engine/format/format.js';
import { keyText } from '../engine/names.js';
import { isPlainText, parseTree } from '../engine/parse/message.js';
import { isPluralCategory, pluralSamples } from '../engine/plurals.js';
import { sampleArguments } from '../engine/sample-arguments.js';
import { numbersOf } from '../exchange/variants.js';
import type { Entry } from '../formats/types.js';
import { validModel, variantsOf } from '../formats/xliff/assemble.js';
import { analyse } from '../lint/analysis.js';
import { countsByVariant, isEveryday, pluralSelectors } from '../lint/counts.js';
import { code, languageName } from '../lint/wording.js';
import { visible } from '../report/text.js';
import { variantsTable } from '../report/variants-table.js';
import { type Cursor, cursorAt, keySpan } from './cursor.js';
import { knownFunctions, knownOptions } from './explanations.js';
import type { View } from './view.js';

/** `words` are ours, and may be Markdown. `quoted` comes from a catalog, and never is. */
interface Section {
  words: string;
  quoted?: string;
}

const MAX_NUMBERS = 5;
/** More would not fit, and each one takes a search for arguments that reach it. */
const MAX_VARIANTS = 60;

export function hoverAt(view: View, position: Position, kind: MarkupKind): Hover | undefined {
  const cursor = cursorAt(view, position);
  if (!cursor) return undefined;
  const { entry, at, symbol } = cursor;
  const ofSymbol = aboutSymbol(view, cursor);
  const sections = ofSymbol ? [{ words: ofSymbol }] : aboutMessage(view, entry);
  if (sections.length === 0) return undefined;

  const whole = at === undefined ? keySpan(entry) : entry;
  const span = ofSymbol && symbol ? view.open.catalog.locate(entry, symbol) : whole;
  const value = sections.map((section) => printSection(section, kind)).join('\n\n');
  return { contents: { kind, value }, range: view.places.rangeOf(span) };
}

function aboutSymbol({ workspace, open }: View, { entry, symbol }: Cursor): string | undefined {
  const { functions } = workspace.config;
  if (symbol?.kind === 'key') return aboutKey(entry.value, open.locale, symbol);
  if (symbol?.kind === 'function') {
    const known = knownFunctions(functions).find(({ name }) => name === symbol.name);
    if (!known) return undefined;
    const options = knownOptions(known.name, functions).map(({ name }) => code(name));
    return `${code(`:${known.name}`)}: ${known.about}\n\nOptions: ${options.join(', ')}.`;
  }
  if (symbol?.kind !== 'option') return undefined;
  const options = knownOptions(symbol.function ?? '', functions);
  const known = options.find(({ name }) => name === symbol.name);
  return known && `${code(known.name)}: ${known.about}`;
}

/** The numbers that reach a plural key, once the other variants have taken theirs. */
function aboutKey(text: string, locale: string, { row, column }: { row: number; column: number }) {
  if (!validModel(text)) return undefined;
  const message = analyse(text, parseTree(text).tree, locale);
  const selector = pluralSelectors(message).find((each) => each.column === column);
  if (!selector) return undefined;
  const key = keyText(message.branches[row]?.keys[column]);
  if (key !== undefined && !isPluralCategory(key)) return undefined;

  const counts = (countsByVariant(message, selector)[row] ?? []).map(({ value }) => value);
  const left = [...pluralSamples(locale, selector.kind).keys()].filter((category) =>
    key === undefined ? !selector.keys.includes(category) : category === key,
  );
  const rare = left.flatMap((category) => numbersOf(selector, category, locale));
  const lists = [counts, rare.filter((number) => !isEveryday(number))].flatMap((numbers) => {
    const shown = numbers.toSorted((a, b) => a - b).slice(0, MAX_NUMBERS);
    return numbers.length > 0 ? shown.join(', ') + (numbers.length > MAX_NUMBERS ? ', …' : '') : [];
  });
  const start = `In ${languageName(locale)}, ${code(key ?? '*')} is reached here by`;
  return lists.length > 0 ? `${start} ${lists.join(' and by ')}` : `${start} no number`;
}

function aboutMessage({ open, reference, isSource, syntax }: View, entry: Entry): Section[] {
  const sections: Section[] = [];
  const original = reference?.find(entry);
  const source = isSource ? undefined : original?.message?.text;
  if (reference && source)
    sections.push({ words: `Source (${languageName(reference.locale)})`, quoted: source });
  const notes = new Set([...(original?.entry.notes ?? []), ...(entry.notes ?? [])]);
  if (notes.size > 0) sections.push({ words: 'Note', quoted: [...notes].join('\n') });

  const message = syntax === 'mf2' && !isPlainText(entry.value) && validModel(entry.value);
  if (message && variantsOf(message).length <= MAX_VARIANTS) {
    const { locale } = open;
    const { text } =
      message.type === 'select'
        ? variantsTable(message, locale, {})
        : formatMessage(message, sampleArguments(message), { locale, bidiIsolation: 'none' });
    sections.push({ words: `Prints (${languageName(locale)})`, quoted: text });
  }
  return sections;
}

function printSection({ words, quoted }: Section, kind: MarkupKind): string {
  if (quoted === undefined) return words;
  const text = quoted
    .split(/\r\n?|\n/)
    .map(visible)
    .join('\n');
  if (kind === 'plaintext') return `${words}\n${text}`;
  // Only a run of backticks as long as the fence could end the block.
  const longest = (text.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${words}\n${fence}text\n${text}\n${fence}`;
}
