import { findContainer } from '../../formats/containers.js';
import { groupBy } from '../../util/group.js';
import { readCatalog } from '../../formats/catalog.js';
import { createCatalog } from '../../formats/create.js';
import { gettextName, idOf } from '../../formats/keys.js';
import { escape } from '../../formats/po/write.js';
import type { ReturnedMessage } from './returned.js';

/** Makes up for a source catalog that is not there, from what the metadata says of each message. */
export async function standIn(
  path: string,
  locale: string,
  entries: readonly ReturnedMessage[],
): Promise<Uint8Array> {
  const known = entries.filter(({ metadata }) => metadata.source !== undefined);
  if (findContainer(path)?.sources === 'keys') return Buffer.from(asPo(known));

  const from = await readCatalog(Buffer.from('{\n}\n'), 'empty.json', { maxDepth: 1 });
  const nowhere = { start: 0, end: 0, keyStart: 0, keyEnd: 0 };
  const messages = known.map(({ key, notes, metadata }) => {
    const { path, wrapper, source: value = '' } = metadata;
    return {
      like: {
        id: idOf(path ?? [key]),
        key,
        value,
        path,
        wrapper,
        notes: notes.length > 0 ? notes : undefined,
        ...nowhere,
      },
      value,
    };
  });
  return (await createCatalog(path, { from, messages, locale, sourceLocale: locale })).bytes;
}

/** `createCatalog` takes contexts and plurals only from a PO file, so this one is printed here. */
function asPo(entries: readonly ReturnedMessage[]): string {
  const units = groupBy(entries, ({ key, metadata }) =>
    gettextName({ key, context: metadata.context }),
  );
  return Array.from(units.values(), printUnit).join('\n');
}

function printUnit(forms: ReturnedMessage[]): string {
  const last = forms.at(-1);
  if (!last) return '';
  const { context, plural = last.key, path, source = '' } = last.metadata;
  const head = (context === undefined ? '' : field('msgctxt', context)) + field('msgid', last.key);
  if (!path) return head + field('msgstr', source);

  // The path of a form ends in its index.
  const sources = new Map(forms.map(({ metadata }) => [metadata.path?.[1], metadata.source]));
  const texts = Array.from({ length: Number(path[1]) + 1 }, (_, index) =>
    field(`msgstr[${index}]`, sources.get(index) ?? ''),
  );
  return head + field('msgid_plural', plural) + texts.join('');
}

const field = (keyword: string, text: string) => `${keyword} "${escape(text)}"\n`;
