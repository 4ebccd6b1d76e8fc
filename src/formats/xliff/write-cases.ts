import { printMessage, printPattern } from '../../engine/print.js';
import type { Replacement } from '../adapter.js';
import { indentBefore } from '../lines.js';
import { valueOf } from '../pieces.js';
import { insertion, type Splice } from '../splice.js';
import type { Wording } from '../types.js';
import { printAttributes } from '../xml/escape.js';
import { type Lines, printLines } from '../xml/lines.js';
import { validModel, variantsOf } from './assemble.js';
import { casesOf, headOf, nearest, type Case, type Switch } from './cases.js';
import { codesOf, codeSupply, firstOf, lenderOf, printValue, type CodeSupply } from './codes.js';
import type { Side, Unit } from './document.js';
import { addTarget, prefixOf, removal, setContent } from './elements.js';
import type { XliffEntry } from './entries.js';
import { escapeId } from './ids.js';
import { DRAFT } from './state.js';
import { unitPieces } from './value.js';

/** A variant as a case can hold it. */
export interface CaseText {
  words: string[];
  pattern: string;
}

const nameOf = ({ words }: Pick<CaseText, 'words'>) => words.join(' ');

/** The variants of a message, unless it says more than the switch and its cases can. */
function asCases(value: string, selection: Switch): CaseText[] | undefined {
  const model = validModel(value);
  if (!model || value === '') return model && [];
  const head = model.type === 'select' ? printMessage({ ...model, variants: [] }) : undefined;
  if (head === undefined ? model.declarations.length > 0 : head !== headOf(selection))
    return undefined;
  const variants = variantsOf(model);
  const isWord = (text: string) => /^\S+$/.test(text) && text !== 'other';
  if (variants.some(({ keys }) => keys.some((key) => key.type !== '*' && !isWord(key.value))))
    return undefined;
  return variants.map(({ keys, value: pattern }) => ({
    words: selection.selectors.map((_, index) => {
      const key = keys[index];
      return key?.type === 'literal' ? key.value : 'other';
    }),
    pattern: printPattern(pattern),
  }));
}

/** Cases keep neither the layout of a message nor the order of its variants. */
export function holdsWording(
  { message: { selection }, value }: XliffEntry,
  wording: Wording,
): boolean {
  const meaning = (text: string) =>
    selection &&
    asCases(text, selection)
      ?.map((each) => `${nameOf(each)}\n${each.pattern}`)
      .sort()
      .join('\0');
  const meant = meaning(wording.value);
  return meant !== undefined && meant === meaning(value);
}

export function objectionToCases(
  { selection }: XliffEntry['message'],
  value: string,
): string | undefined {
  if (!selection || asCases(value, selection)) return undefined;
  return `This unit holds its variants as XLIFF cases, so it takes only a valid message that declares nothing but \`${headOf(selection).replaceAll('\n', ' ')}\`. Make the message so, or change the unit by hand.`;
}

/** A code that is copied into another case needs an id of its own, unless its id is its name. */
const withIdsOf = (words: readonly string[], xml: string) =>
  xml.replace(/<(?:\w+:)?p[hc]\s[^>]*/g, (tag) =>
    /\s(?:disp|equiv|dataRef)\w*=/.test(tag)
      ? tag.replace(/\sid=["'][^"']*/, (id) => `${id}-${escapeId(words.join('-'))}`)
      : tag,
  );

/** One case. Its texts are XML already. */
function caseLines(
  prefix: string,
  selection: Switch,
  words: readonly string[],
  texts: { source: string; target?: string | undefined; draft?: boolean | undefined },
): Lines {
  const state = texts.draft && texts.target !== undefined ? DRAFT[2] : undefined;
  const attributes = printAttributes({ [`${selection.prefix}case`]: words.join(' '), state });
  const leaves = (['source', 'target'] as const).flatMap((side) =>
    texts[side] === undefined
      ? []
      : `<${prefix}${side}>${withIdsOf(words, texts[side])}</${prefix}${side}>`,
  );
  return [`<${prefix}segment${attributes}>`, leaves, `</${prefix}segment>`];
}

/** All the cases of a new unit, unless its switch cannot hold the two messages. */
export function newCases(
  prefix: string,
  selection: Switch,
  {
    source,
    target,
    draft,
  }: { source: string; target: string | undefined; draft: boolean | undefined },
  content: (pattern: string) => string,
): Lines | undefined {
  const [sources, targets] = [asCases(source, selection), asCases(target ?? '', selection)];
  if (!sources || !targets) return undefined;
  const isOwn = (each: CaseText) => !targets.some((other) => nameOf(other) === nameOf(each));
  return [...sources.filter(isOwn), ...targets].flatMap((each) =>
    caseLines(prefix, selection, each.words, {
      source: content(nearest(sources, each.words)?.pattern ?? ''),
      target: targets.includes(each) ? content(each.pattern) : undefined,
      draft,
    }),
  );
}

/**
 * Writes each variant into its case. A variant that has none gets one, with the nearest source
 * text. A case that the translation does without keeps its source.
 */
export function rewriteCases(
  entry: XliffEntry,
  unit: Unit,
  selection: Switch,
  change: Replacement,
): Splice[] {
  const { document, side } = entry;
  const { text } = document;
  const cases = casesOf(unit, selection);
  const patternOf = (own: Unit, of: Side) => valueOf(unitPieces(document, own, of));
  const given = side === 'source' ? change.value : change.source;
  const newSources = given === undefined ? undefined : asCases(given, selection);
  const sources =
    newSources ??
    cases.map(({ words, unit: own }) => ({ words, pattern: patternOf(own, 'source') }));
  const targets = side === 'target' ? asCases(change.value, selection) : undefined;
  const find = (among: CaseText[] | undefined, words: string[]) =>
    among?.find((each) => nameOf(each) === words.join(' '))?.pattern;

  const lender = lenderOf(change.like, document);
  const supply = (of: Unit): CodeSupply =>
    codeSupply(text, [...codesOf(document, of, 'source'), ...codesOf(document, of, 'target')]);
  function content(pattern: string, into?: Case): string {
    const other = firstOf(supply(unit), lender?.originalData[0] ? undefined : lender?.codes());
    if (!into) return printValue(pattern, other);
    const copy: CodeSupply = (placeholder) => {
      const xml = other(placeholder);
      return xml && withIdsOf(into.words, xml);
    };
    return printValue(pattern, firstOf(supply(into.unit), copy));
  }
  const sourceFor = (words: string[]) => nearest(sources, words)?.pattern ?? '';

  const kept = cases.flatMap((each): Splice[] => {
    const { words, segment, unit: own } = each;
    const { element, source, target } = segment;
    const wanted = targets ? find(targets, words) : target && patternOf(own, 'target');
    if (wanted === undefined && find(sources, words) === undefined) return [removal(text, element)];
    const splices: Splice[] = [];
    if (sourceFor(words) !== patternOf(own, 'source'))
      splices.push(setContent(text, source, content(sourceFor(words), each)));
    if (wanted === undefined) return target ? [...splices, removal(text, target)] : splices;
    if (!target) splices.push(addTarget(text, segment, content(wanted, each)));
    else if (wanted !== patternOf(own, 'target'))
      splices.push(setContent(text, target, content(wanted, each)));
    return splices;
  });

  const names = new Set(cases.map(nameOf));
  const lacked = [...(targets ?? []), ...sources].filter(
    (each) => names.size < names.add(nameOf(each)).size,
  );
  const added = lacked.map(({ words }) => {
    // Before its fallback, where the module would have it.
    const { element, source } = (nearest(cases, words) ?? cases[0])?.segment ?? {
      element: unit.element,
      source: unit.element,
    };
    const target = find(targets, words);
    const lines = caseLines(prefixOf(element), selection, words, {
      source: content(sourceFor(words)),
      target: target === undefined ? undefined : content(target),
      draft: change.draft,
    });
    const indent = indentBefore(text, element.start);
    const step = indentBefore(text, source.start)?.slice(indent?.length) ?? '  ';
    return insertion(element.start, printLines([...lines, ''], indent, step).trimStart());
  });
  return [...added, ...kept];
}
