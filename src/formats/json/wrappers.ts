import type { JsonNode } from './parse.js';

/**
 * The fields that hold a wrapper's message, each with the field that its tools keep a note in.
 * Beside a `translation`, the others are the text in the program's code, as in Lingui.
 */
export const WRAPPERS = new Map([
  ['translation', 'notes'],
  ['defaultMessage', 'description'],
  ['message', 'description'],
  ['string', 'developer_comment'],
]);

const NOTE_FIELDS = new Set<unknown>([
  'description',
  'developer_comment',
  'comment',
  'comments',
  'translatorComment',
  'context',
  'meaning',
  'note',
  'notes',
]);

/** Metadata that nobody would use as the key of a message. */
const TELLING_FIELDS = new Set<unknown>([
  'defaultMessage',
  'developer_comment',
  'character_limit',
  'placeholders',
  'meaning',
]);

const OTHER_FIELDS = new Set<unknown>([
  'id',
  'file',
  'start',
  'end',
  'line',
  'col',
  'origin',
  'maxLength',
  'obsolete',
  'extra',
]);

const isMetadata = ({ name }: JsonNode) =>
  NOTE_FIELDS.has(name) || TELLING_FIELDS.has(name) || OTHER_FIELDS.has(name);

const isTelling = ({ name, type }: JsonNode) =>
  TELLING_FIELDS.has(name) || (name === 'origin' && type === 'list');

/** A tool's own mark, such as `"missing": false`. Whatever its name, it is no message. */
const isFlag = ({ type, value }: JsonNode) => type === 'other' && /^(?:true|false)$/.test(value);

export const fieldOf = (node: JsonNode | undefined, field: string) =>
  node?.children.findLast(({ name }) => name === field);

/** The message field of an object that has only metadata beside it. */
export function messageField({ children }: JsonNode): JsonNode | undefined {
  const field =
    children.findLast(({ name }) => name === 'translation') ??
    children.findLast(({ name, type }) => type === 'text' && WRAPPERS.has(String(name)));
  const belongs = (child: JsonNode) =>
    child.name === field?.name ||
    isMetadata(child) ||
    (field?.name === 'translation' && (WRAPPERS.has(String(child.name)) || isFlag(child)));
  return field && children.every(belongs) ? field : undefined;
}

/**
 * Finds the wrappers of a file, each with its message. `{"message", "description"}` could as well
 * be two messages, so the file decides: it has wrappers if it declares them, if one is beyond
 * doubt, or if objects of that shape outnumber the ordinary groups of messages.
 */
export function findWrappers(root: JsonNode, areDeclared: boolean): Map<JsonNode, JsonNode> {
  const wrappers = new Map<JsonNode, JsonNode>();
  let groups = Number(
    root.children.some(({ name, type }) => type === 'text' && !/^[$@]/.test(String(name))),
  );
  let isCertain = areDeclared;

  function search(parent: JsonNode) {
    for (const node of parent.children) {
      if (node.children.length === 0 || node.item) continue;
      const text = messageField(node);
      if (text?.type === 'text') {
        wrappers.set(node, text);
        isCertain ||= node.children.some(isTelling);
      } else {
        if (node.type === 'map' && node.children.some(({ type }) => type === 'text')) groups++;
        search(node);
      }
    }
  }

  search(root);
  if (!isCertain && wrappers.size <= groups) wrappers.clear();
  return wrappers;
}

/** The notes in a wrapper, or in the metadata of an ARB message. */
export function notesIn({ children }: JsonNode): string[] {
  return children
    .filter(({ name }) => NOTE_FIELDS.has(name))
    .flatMap((field) => (field.type === 'text' ? [field] : field.children))
    .filter(({ type, value }) => type === 'text' && value !== '')
    .map(({ value }) => value);
}
