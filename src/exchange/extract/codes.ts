import type { Pattern, Placeholder } from '../../engine/model.js';
import { printPlaceholder, printTag } from '../../engine/print.js';
import { escapeInlineText } from '../../formats/xliff/inline.js';
import { printAttributes } from '../../formats/xml/escape.js';
import { kept } from '../../util/cache.js';

/** A unit's patterns as XML, with the MF2 text that their codes refer to. */
export interface CodedUnit {
  /** `<data>` elements. */
  data: string[];
  source: string;
  target: string | undefined;
}

/** The two ends of some markup, by their indexes in a pattern. */
interface Pair {
  open: number;
  close: number;
  /** No other code begins or ends alone between them, so that they can be one `<pc>`. */
  nests: boolean;
}

/** Deeper markup is written flat, so that no XML reader's depth limit is met. */
const MAX_NESTING = 16;

/** The codes of a unit so far. */
interface Codes {
  /** By the MF2 text that each holds. */
  dataIds: Map<string, string>;
  /** By the data that each refers to. */
  sourceIds: Map<string, string[]>;
  count: number;
}

/** A source goes out to every locale. */
const codedSources = new WeakMap<Pattern, Codes & { xml: string; data: string[] }>();

export function codeUnit(source: Pattern, target: Pattern | undefined): CodedUnit {
  const coded = kept(codedSources, source, codeSource);
  const [text = ''] = target ?? [];
  if (typeof text === 'string' && (target?.length ?? 0) < 2)
    return { data: coded.data, source: coded.xml, target: target && escapeInlineText(text) };

  // A code of the target must have the id of the same code in the source, and any other a new one.
  const dataIds = new Map(coded.dataIds);
  const used = new Map<string, number>();
  let { count } = coded;
  const xml = printCoded(target ?? [], dataIds, (code) => {
    const index = used.get(code) ?? 0;
    used.set(code, index + 1);
    return coded.sourceIds.get(code)?.[index] ?? String(++count);
  });
  const data = dataIds.size > coded.dataIds.size ? printData(dataIds) : coded.data;
  return { data, source: coded.xml, target: xml };
}

function codeSource(source: Pattern) {
  const codes: Codes = { dataIds: new Map(), sourceIds: new Map(), count: 0 };
  const xml = printCoded(source, codes.dataIds, (code) => {
    kept(codes.sourceIds, code, (): string[] => []).push(String(++codes.count));
    return String(codes.count);
  });
  return { ...codes, xml, data: printData(codes.dataIds) };
}

function printData(dataIds: Codes['dataIds']): string[] {
  return Array.from(dataIds, ([text, id]) => `<data id="${id}">${escapeInlineText(text)}</data>`);
}

function printCoded(
  pattern: Pattern,
  dataIds: Codes['dataIds'],
  idOf: (code: string) => string,
): string {
  const dataRefOf = (placeholder: Placeholder) =>
    kept(dataIds, printPlaceholder(placeholder), () => `d${dataIds.size + 1}`);
  const pairs = pairMarkup(pattern);
  const refs = pattern.map((part) => (typeof part === 'string' ? '' : dataRefOf(part)));
  const openIds = new Map<Pair, string>();
  const empty = (name: string, attributes: Record<string, string | undefined>) =>
    `<${name}${printAttributes(attributes)}/>`;

  function printPart(part: Pattern[number], index: number): string {
    if (typeof part === 'string') return escapeInlineText(part);
    const dataRef = refs[index] ?? '';
    const disp = displayOf(part);
    if (part.type === 'expression') {
      const kind = part.arg?.type === 'variable' ? ' type="ui" subType="xlf:var"' : '';
      const shown = printAttributes({ disp, equiv: `[${disp}]` });
      return `<ph id="${idOf(dataRef)}" dataRef="${dataRef}"${kind}${shown}/>`;
    }
    if (part.kind === 'standalone') return empty('ph', { id: idOf(dataRef), dataRef, disp });

    const pair = pairs.get(index);
    const name = part.kind === 'open' ? 'sc' : 'ec';
    if (!pair) return empty(name, { id: idOf(dataRef), isolated: 'yes', dataRef, disp });
    if (index === pair.close)
      return pair.nests ? '</pc>' : empty(name, { startRef: openIds.get(pair), dataRef, disp });

    const dataRefEnd = refs[pair.close];
    const id = idOf(`${dataRef} ${dataRefEnd}`);
    openIds.set(pair, id);
    if (!pair.nests) return empty(name, { id, dataRef, disp });
    const dispEnd = displayOf({ ...part, kind: 'close' });
    return `<pc${printAttributes({ id, dataRefStart: dataRef, dataRefEnd, dispStart: disp, dispEnd })}>`;
  }
  return pattern.map(printPart).join('');
}

/** Pairs each closing markup with the last open one of its name. Both indexes lead to the pair. */
function pairMarkup(pattern: Pattern): Map<number, Pair> {
  const pairs = new Map<number, Pair>();
  const unclosed = new Map<string, number[]>();
  const mayNest: number[] = [];
  for (const [index, part] of pattern.entries()) {
    if (typeof part === 'string' || part.type !== 'markup' || part.kind === 'standalone') continue;
    const sameName = unclosed.get(part.name) ?? [];
    unclosed.set(part.name, sameName);
    if (part.kind === 'open') {
      sameName.push(index);
      mayNest.push(index);
      continue;
    }
    const open = sameName.pop();
    if (open !== undefined) {
      const nests = mayNest.at(-1) === open && mayNest.length <= MAX_NESTING;
      const pair = { open, close: index, nests };
      pairs.set(open, pair).set(index, pair);
    }
    // Whatever opened since then is crossed by this end.
    while ((mayNest.at(-1) ?? -1) >= (open ?? 0)) mayNest.pop();
  }
  return pairs;
}

/** What a translator sees in place of a code. */
function displayOf(placeholder: Placeholder): string {
  if (placeholder.type === 'markup') return printTag(placeholder);
  const { arg } = placeholder;
  if (!arg) return placeholder.function?.name ?? '';
  return arg.type === 'variable' ? arg.name : arg.value;
}
