import { printPlaceholder } from '../../engine/print.js';
import { escapeInlineText1 } from '../../formats/xliff/inline.js';
import { SELECT_GROUP_TYPES } from '../../formats/xliff/messages.js';
import { FILE_GROUP_TYPE, printMetadata } from '../../formats/xliff/metadata.js';
import { DRAFT } from '../../formats/xliff/state.js';
import { escapeContent, printAttributes } from '../../formats/xml/escape.js';
import { displayOf } from '../display.js';
import { type InlineCode, unitCoder } from './codes.js';
import { type Named, type Note, STEP, type UnitContent, type Writer } from './writer.js';

const [AT_FILE, AT_BODY, IN_BODY, IN_GROUP] = ['\n  ', '\n    ', '\n      ', '\n        '];

export const xliff1: Writer = {
  root: () => ({ xmlns: 'urn:oasis:names:tc:xliff:document:1.2', version: '1.2' }),
  file({ original, metadata }, { source, target }) {
    const attributes = printAttributes({
      original,
      'source-language': source,
      'target-language': target,
      datatype: 'plaintext',
    });
    return [
      `${AT_FILE}<file${attributes}>${AT_BODY}<body>${printGroup({ restype: FILE_GROUP_TYPE }, metadata, [])}`,
      `${AT_BODY}</body>${AT_FILE}</file>`,
    ];
  },
  group: ({ id, name, metadata }, units) =>
    printGroup({ id, resname: name, restype: SELECT_GROUP_TYPES[1] }, metadata, units),
  unit: (unit) => printUnit(unit, IN_BODY),
  text: escapeInlineText1,
};

const codeUnit = unitCoder({ text: escapeInlineText1, code: printCode });

function printGroup(
  attributes: Record<string, string>,
  metadata: Named['metadata'],
  units: UnitContent[],
): string {
  const head = metadata ? printMetadata(metadata, IN_GROUP, 1) : '';
  const inside = units.map((unit) => printUnit(unit, IN_GROUP)).join('');
  return `${IN_BODY}<group${printAttributes(attributes)}>${head}${inside}${IN_BODY}</group>`;
}

function printUnit(unit: UnitContent, outer: string): string {
  const { id, name, metadata, notes, isFinished } = unit;
  const { source, target } = codeUnit(unit.source, unit.target);
  const at = outer + STEP;
  // The Translate Toolkit, and so Weblate, takes any target for fuzzy that is not `approved`.
  const approved = target !== undefined && isFinished ? 'yes' : undefined;
  const state = approved ? 'translated' : DRAFT[1];
  const inside =
    `${at}<source>${source}</source>` +
    (target === undefined ? '' : `${at}<target state="${state}">${target}</target>`) +
    notes.map((note) => at + printNote(note)).join('') +
    (metadata ? printMetadata(metadata, at, 1) : '');
  const attributes = printAttributes({ id, resname: name, approved, 'xml:space': 'preserve' });
  return `${outer}<trans-unit${attributes}>${inside}${outer}</trans-unit>`;
}

function printNote({ category, text, isAboutTarget }: Note): string {
  const annotates = isAboutTarget ? 'target' : undefined;
  return `<note${printAttributes({ from: category, annotates })}>${escapeContent(text)}</note>`;
}

/** Each code holds its MF2 text, which is what a tool that knows no codes shows in its place. */
function printCode({ placeholder, id, pair }: InlineCode): string {
  const kind = placeholder.type === 'markup' ? placeholder.kind : 'standalone';
  const paired = kind === 'open' ? 'bpt' : 'ept';
  const name = kind === 'standalone' ? 'ph' : pair ? paired : 'it';
  const pos = name === 'it' ? kind : undefined;
  const equiv = placeholder.type === 'expression' ? displayOf(placeholder) : undefined;
  const attributes = printAttributes({ id, pos, 'equiv-text': equiv });
  const content = escapeContent(
    printPlaceholder(placeholder),
    (forbidden) => `<sub>${escapeInlineText1(forbidden)}</sub>`,
  );
  return `<${name}${attributes}>${content}</${name}>`;
}
