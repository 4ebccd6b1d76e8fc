import type { JsonNode } from './parse.js';

/** The fields that hold a wrapper's message, each with the field that its tools keep a note in. */
export const WRAPPERS = new Map([
  ['defaultMessage', 'description'],
  ['message', 'description'],
  ['string', 'developer_comment'],
]);

const NOTE_FIELDS = new Set<unknown>([
  'description',
  'developer_comment',
  'comment',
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
]);

const isMetadata = ({ name }: JsonNode) =>
  NOTE_FIELDS.has(name) || TELLING_FIELDS.has(name) || OTHER_FIELDS.has(name);

/** The message of an object that has one message field and only metadata beside it. */
function wrappedText({ children }: JsonNode): JsonNode | undefined {
  const field = children.find(({ name, type }) => type === 'text' && WRAPPERS.has(String(name)));
  return field && children.every((child) => child.name === field.name || isMetadata(child))
    ? children.findLast(({ name, type }) => name === field.name && type === 'text')
    : undefined;
}

/**
 * Finds the wrappers of a file, each with its message. `{"message", "description"}` could as well
 * be two messages, so the file decides: it has wrappers if one is beyond doubt, or if objects of
 * that shape outnumber the ordinary groups of messages.
 */
export function findWrappers(root: JsonNode): Map<JsonNode, JsonNode> {
  const wrappers = new Map<JsonNode, JsonNode>();
  let groups = Number(
    root.children.some(({ name, type }) => type === 'text' && !/^[$@]/.test(String(name))),
  );
  let isCertain = false;

  function search(parent: JsonNode) {
    for (const node of parent.children) {
      if (node.children.length === 0) continue;
      const text = wrappedText(node);
      if (text) {
        wrappers.set(node, text);
        isCertain ||= node.children.some(({ name }) => TELLING_FIELDS.has(name));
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
