import { EMPTY_GROUP, XLIFF_2_NAMESPACE } from '../../formats/xliff/document.js';
import { escapeInlineText } from '../../formats/xliff/inline.js';
import { SELECT_GROUP_TYPES } from '../../formats/xliff/messages.js';
import { type Metadata, METADATA_NAMESPACE, printMetadata } from '../../formats/xliff/metadata.js';
import { escapeContent, printAttributes } from '../../formats/xml/escape.js';
import { displayOf } from '../display.js';
import { type InlineCode, unitCoder } from './codes.js';
import { type Note, STEP, type UnitContent, type Writer } from './writer.js';

const [AT_FILE, IN_FILE, IN_MESSAGE] = ['\n  ', '\n    ', '\n      '];

export const xliff2: Writer = {
  root: ({ source, target }) => ({
    xmlns: XLIFF_2_NAMESPACE,
    'xmlns:mda': METADATA_NAMESPACE,
    version: '2.0',
    srcLang: source,
    trgLang: target,
  }),
  file: ({ id, original, metadata, isEmpty }) => [
    `${AT_FILE}<file${printAttributes({ id, original })}>${metadataAt(IN_FILE, metadata)}`,
    `${isEmpty ? IN_FILE + EMPTY_GROUP : ''}${AT_FILE}</file>`,
  ],
  group({ id, name, metadata }, units) {
    const attributes = printAttributes({ id, name, type: SELECT_GROUP_TYPES[2] });
    const inside = units.map((unit) => printUnit(unit, IN_MESSAGE)).join('');
    return `${IN_FILE}<group${attributes}>${metadataAt(IN_MESSAGE, metadata)}${inside}${IN_FILE}</group>`;
  },
  unit: (unit) => printUnit(unit, IN_FILE),
  text: escapeInlineText,
};

const codeUnit = unitCoder({ text: escapeInlineText, code: printCode });

const metadataAt = (at: string, metadata: Metadata | undefined) =>
  metadata ? printMetadata(metadata, at, 2) : '';

function printUnit(unit: UnitContent, outer: string): string {
  const { id, name, metadata, notes, isFinished } = unit;
  const { data, source, target } = codeUnit(unit.source, unit.target);
  const at = outer + STEP;
  const head =
    metadataAt(at, metadata) +
    list('notes', notes.map(printNote), at) +
    (data.size > 0 ? list('originalData', Array.from(data, printData), at) : '');
  const state = target !== undefined && isFinished ? 'translated' : 'initial';
  const translated = target === undefined ? '' : `${at}${STEP}<target>${target}</target>`;
  const segment = `${at}<segment state="${state}">${at}${STEP}<source>${source}</source>${translated}${at}</segment>`;
  return `${outer}<unit id="${id}"${printAttributes({ name })} xml:space="preserve">${head}${segment}${outer}</unit>`;
}

function printNote({ category, text, isAboutTarget }: Note): string {
  const appliesTo = isAboutTarget ? 'target' : undefined;
  return `<note${printAttributes({ category, appliesTo })}>${escapeContent(text)}</note>`;
}

const printData = ([text, id]: [string, string]) =>
  `<data id="${id}">${escapeInlineText(text)}</data>`;

function list(name: string, items: string[], at: string): string {
  if (items.length === 0) return '';
  const inside = items.length > 1 ? at + STEP + items.join(at + STEP) + at : items[0];
  return `${at}<${name}>${inside}</${name}>`;
}

function printCode({ placeholder, id, dataRef, pair }: InlineCode): string {
  const disp = displayOf(placeholder);
  if (placeholder.type === 'expression') {
    const kind = placeholder.arg?.type === 'variable' ? ' type="ui" subType="xlf:var"' : '';
    return `<ph id="${id}" dataRef="${dataRef}"${kind}${printAttributes({ disp, equiv: `[${disp}]` })}/>`;
  }
  const { kind } = placeholder;
  if (kind === 'standalone') return empty('ph', { id, dataRef, disp });
  if (!pair) return empty(kind === 'open' ? 'sc' : 'ec', { id, isolated: 'yes', dataRef, disp });
  const { nests, dataRefEnd } = pair;
  if (kind === 'close') return nests ? '</pc>' : empty('ec', { startRef: id, dataRef, disp });
  if (!nests) return empty('sc', { id, dataRef, disp });
  const dispEnd = displayOf({ ...placeholder, kind: 'close' });
  return `<pc${printAttributes({ id, dataRefStart: dataRef, dataRefEnd, dispStart: disp, dispEnd })}>`;
}

const empty = (name: string, attributes: Record<string, string | undefined>) =>
  `<${name}${printAttributes(attributes)}/>`;
