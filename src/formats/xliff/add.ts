import type { Addition } from '../adapter.js';
import { indentBefore } from '../lines.js';
import { insertion, type Splice } from '../splice.js';
import type { Entry } from '../types.js';
import { escapeContent, printAttributes } from '../xml/escape.js';
import { type Lines, printLines } from '../xml/lines.js';
import { childNamed, childrenNamed, type XmlElement } from '../xml/read.js';
import { allowsCases, switchAttributes } from './cases.js';
import { firstOf, lenderOf, printValue } from './codes.js';
import { NAMES, type XliffDocument, type XliffFile } from './document.js';
import { prefixOf, setContent } from './elements.js';
import { fileNames, holdsSource, isXliffEntry } from './entries.js';
import { escapeId } from './ids.js';
import { DRAFT } from './state.js';
import { newCases } from './write-cases.js';

const FRAGILE_SPACE = /^\s|\s$|\s\s|[\t\n]/;

export function addUnits(
  document: XliffDocument,
  additions: readonly Addition[],
  locale: string | undefined,
): Splice[] {
  const { text, files } = document;
  const step = (files[0] && indentBefore(text, files[0].element.start)) ?? '  ';
  const fileFor = fileFinder(document);
  const ids = new Set(
    files.flatMap(({ units }) => units.map(({ element }) => element.attributes.id)),
  );
  const sourceOnly = new Set(
    files.filter((file) => !file.targetLanguage && holdsSource(file, locale)),
  );
  const splices: Splice[] = [];
  const firstUnits = new Map<XmlElement, Lines>();

  for (const addition of additions) {
    const { like, after } = addition;
    const neighbour = after && isXliffEntry(after) ? after : undefined;
    const file = fileFor(like) ?? neighbour?.file ?? files[0];
    if (!file) continue;
    const lines = unitLines(document, addition, ids, sourceOnly.has(file));
    if (neighbour?.file === file) {
      const { start, end } = neighbour.message.element;
      splices.push(insertion(end, printLines(lines, indentBefore(text, start), step)));
    } else {
      const body = childNamed(file.element, 'body') ?? file.element;
      const units = firstUnits.get(body) ?? [];
      firstUnits.set(body, units);
      units.push(...lines);
    }
  }

  for (const [body, lines] of firstUnits) splices.push(prepend(text, body, lines, step));
  return splices;
}

/** Finds the `<file>` that answers to that of an entry from another language. */
function fileFinder(document: XliffDocument): (like: Entry) => XliffFile | undefined {
  const byName = new Map(Array.from(fileNames(document), ([file, name]) => [name, file]));
  let names: Map<XliffFile, string> | undefined;
  return (like) => {
    if (!isXliffEntry(like)) return undefined;
    if (!names?.has(like.file)) names = fileNames(like.document);
    return byName.get(names.get(like.file) ?? '');
  };
}

function prepend(text: string, body: XmlElement, lines: Lines, step: string): Splice {
  const [first] = childrenNamed(body, ['group', 'unit', 'trans-unit']);
  const outer = indentBefore(text, body.start);
  const indent = first ? indentBefore(text, first.start) : outer?.concat(step);
  const xml = printLines(lines, indent, step);
  const before = first ? body.children[body.children.indexOf(first) - 1] : body.children.at(-1);
  if (before || body.contentStart < body.contentEnd)
    return insertion(before?.end ?? body.contentStart, xml);
  return setContent(text, body, xml + printLines([''], outer, step));
}

function unitLines(
  document: XliffDocument,
  { like, value, draft, source: given }: Addition,
  ids: Set<string | undefined>,
  isSourceOnly: boolean,
): Lines {
  const names = NAMES[document.generation];
  const prefix = prefixOf(document.root);
  const leaf = (name: string, xml: string, attributes = {}) =>
    `<${prefix}${name}${printAttributes(attributes)}>${xml}</${prefix}${name}>`;
  const parent = (name: string, children: Lines, attributes = {}): Lines =>
    children.length === 0
      ? []
      : [`<${prefix}${name}${printAttributes(attributes)}>`, children, `</${prefix}${name}>`];

  const inherited = lenderOf(like, document);
  const content = (text: string) => printValue(text, firstOf(inherited?.codes()));
  const source = like.source === like.key ? like.key : (given ?? like.source ?? like.key);
  const state = draft && !isSourceOnly ? DRAFT[document.generation] : undefined;
  const [onTarget, onSegment] = document.generation === 1 ? [{ state }, {}] : [{}, { state }];
  const selection =
    isXliffEntry(like) && allowsCases(document) ? like.message.selection : undefined;
  const sides = isSourceOnly ? { source: value, target: undefined } : { source, target: value };
  const cases = selection && newCases(prefix, selection, { ...sides, draft }, content);
  const texts = isSourceOnly
    ? [leaf('source', content(value))]
    : [leaf('source', content(source)), leaf('target', content(value), onTarget)];

  const { id: wanted = escapeId(like.key) || '_', ...kept } = inherited?.attributes ?? {};
  const id = unusedId(wanted, ids);
  const attributes = {
    id,
    // Where sources are keys, a unit that has only an id would be read by its source.
    ...((!inherited || id !== like.key) && { [names.name]: like.key }),
    ...kept,
    ...(cases && switchAttributes(selection, document.root)),
    ...(like.locked && { translate: 'no' }),
    ...(FRAGILE_SPACE.test(value) && { 'xml:space': 'preserve' }),
  };

  const notes = (like.notes ?? []).map((note) => leaf('note', escapeContent(note)));
  const children =
    document.generation === 1
      ? [...texts, ...notes]
      : [
          ...parent('notes', notes),
          ...(inherited?.originalData ?? []),
          ...(cases ?? parent('segment', texts, onSegment)),
        ];
  return parent(names.unit, children, attributes);
}

function unusedId(wanted: string, ids: Set<string | undefined>): string {
  let id = wanted;
  for (let count = 2; ids.has(id); count++) id = `${wanted}-${count}`;
  ids.add(id);
  return id;
}
