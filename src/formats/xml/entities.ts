/** The text of each entity that a document may refer to, by name. */
export type Entities = ReadonlyMap<string, string>;

export const PREDEFINED_ENTITIES: Entities = new Map([
  ['amp', '&'],
  ['lt', '<'],
  ['gt', '>'],
  ['quot', '"'],
  ['apos', "'"],
]);

const MAX_ENTITY_LENGTH = 10_000;
const COMMENT = /<!--.*?-->/gs;
const TEXT_ENTITY = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"<]*)"|'([^'<]*)')\s*>/g;
const REFERENCE = /&([^&;]+);/g;

/**
 * The entities that a DOCTYPE declares as short plain text. Any other stays unknown, so that no
 * file is ever fetched and no entity can multiply itself.
 */
export function declaredEntities(doctype: string): Entities {
  const entities = new Map(PREDEFINED_ENTITIES);
  for (const [, name = '', double, single] of doctype.replace(COMMENT, '').matchAll(TEXT_ENTITY)) {
    const raw = double ?? single ?? '';
    if (!entities.has(name) && raw.length + growthOf(raw, entities) <= MAX_ENTITY_LENGTH)
      entities.set(name, expandReferences(raw, entities));
  }
  return entities;
}

/** How many characters the references in `raw` stand for. Infinite when one is unknown. */
function growthOf(raw: string, entities: Entities): number {
  let growth = 0;
  for (const [, name = ''] of raw.matchAll(REFERENCE))
    growth += resolveReference(name, entities)?.length ?? Infinity;
  return growth;
}

export function expandReferences(raw: string, entities: Entities): string {
  return raw.replace(REFERENCE, (whole, name: string) => resolveReference(name, entities) ?? whole);
}

function resolveReference(name: string, entities: Entities): string | undefined {
  if (!name.startsWith('#')) return entities.get(name);
  const code = Number(`0${name.slice(1)}`);
  return Number.isInteger(code) && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}
