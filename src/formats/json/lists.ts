import type { Entry } from '../types.js';
import type { JsonNode } from './parse.js';
import { fieldOf, messageField } from './wrappers.js';

/** The list that an entry lies in, so that another file can be given the same. */
export interface Listing {
  /** The place of the item's id in the entry's path. */
  depth: number;
  field: string;
}

export interface JsonEntry extends Entry {
  listing?: Listing;
}

export const listingOf = ({ listing }: JsonEntry) => listing;

/** Deeper in a file, `{id, message}` may be content that an app shows in order, by its index. */
const TELLING_FIELD = /^(?:translation|defaultMessage)$/;

function itemOf(node: JsonNode, index: number): JsonNode['item'] {
  const id = fieldOf(node, 'id');
  const message = id && (id.type === 'text' || /^\d+$/.test(id.value)) && messageField(node);
  return id && message ? { index, id, message } : undefined;
}

/**
 * Turns each list of `{id, translation}` or `{id, defaultMessage}` objects into a map by id, which
 * is then read and edited as any other.
 */
export function keyListsById(node: JsonNode, isRoot = true): void {
  const items = node.type === 'list' ? node.children.map(itemOf) : [];
  const field = items.every(Boolean) ? items[0]?.message.name : undefined;
  if (typeof field !== 'string' || !(isRoot || TELLING_FIELD.test(field))) {
    for (const child of node.children) if (child.children.length > 0) keyListsById(child, false);
    return;
  }
  [node.type, node.itemField] = ['map', field];
  node.children.forEach((child, index) => {
    const item = (child.item = items[index]);
    if (item)
      [child.name, child.keyStart, child.keyEnd] = [item.id.value, item.id.start, item.id.end];
    // In go-i18n, a translation may be an object of plural forms.
    if (item?.message.type === 'map') child.children = item.message.children;
  });
}
