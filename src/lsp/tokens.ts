import type { Range, SemanticTokens, SemanticTokensLegend } from 'vscode-languageserver';
import { isPlainText } from '../engine/parse/message.js';
import type { Span } from '../engine/tree.js';
import type { Catalog, Entry } from '../formats/types.js';
import { touches } from './places.js';
import { type MessageSymbol, symbolsOf } from './symbols.js';
import type { View } from './view.js';

/** Only the protocol's standard types, which every theme has colours for. */
const TYPES: Record<MessageSymbol['kind'], string> = {
  variable: 'variable',
  function: 'function',
  option: 'property',
  key: 'enumMember',
  markup: 'type',
  keyword: 'keyword',
  brace: 'operator',
  literal: 'number',
  attribute: 'decorator',
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: Object.values(TYPES),
  tokenModifiers: [],
};

/** The tokens of the whole file, or of the messages in a range. */
export function tokensOf({ open, places, syntax }: View, within?: Range): SemanticTokens {
  const { catalog } = open;
  const shown = within && places.spanOf(within);
  const tokens = (syntax === 'mf2' ? catalog.entries : [])
    .filter((entry) => !isPlainText(entry.value) && (!shown || touches(entry, shown)))
    .flatMap((entry) =>
      symbolsOf(entry.value).flatMap((symbol) =>
        stretchesOf(catalog, entry, symbol).map((span) => ({ span, type: TYPES[symbol.kind] })),
      ),
    )
    .sort((a, b) => a.span.start - b.span.start);

  const data: number[] = [];
  let last = { line: 0, character: 0, end: 0 };
  for (const { span, type } of tokens) {
    // YAML aliases share one text.
    if (span.start < last.end) continue;
    const { line, character } = places.rangeOf(span).start;
    const step = line === last.line ? character - last.character : character;
    data.push(line - last.line, step, span.end - span.start, LEGEND.tokenTypes.indexOf(type), 0);
    last = { line, character, end: span.end };
  }
  return { data };
}

/** A token lies on one line, so a symbol that is folded has several. One that XML spells has none. */
function stretchesOf(catalog: Catalog, entry: Entry, symbol: Span): Span[] {
  const isBroken = ({ start, end }: Span) => /^<|[\r\n]/.test(catalog.text.slice(start, end));
  const whole = catalog.locate(entry, symbol);
  if (!isBroken(whole)) return [whole];

  const stretches: Span[] = [];
  for (let start = symbol.start; start < symbol.end; start++) {
    const next = catalog.locate(entry, { start, end: start + 1 });
    if (isBroken(next)) continue;
    const last = stretches.at(-1);
    if (last && last.end >= next.start) last.end = next.end;
    else stretches.push(next);
  }
  return stretches;
}
