import { groupBy } from '../../util/group.js';
import { containerOf, readCatalog } from '../../formats/catalog.js';
import { createCatalog } from '../../formats/create.js';
import { gettextName, idOf } from '../../formats/keys.js';
import { escape } from '../../formats/po/write.js';
import type { XliffEntry } from '../../formats/xliff/entries.js';

/** Makes up for a source catalog that is not there, from what the metadata says of each message. */
export async function standIn(
  path: string,
  locale: string,
  entries: readonly XliffEntry[],
): Promise<Uint8Array> {
  const known = entries.filter(({ message }) => message.metadata.source !== undefined);
  if (containerOf(path) === 'po') return Buffer.from(asPo(known));

  const from = await readCatalog(Buffer.from('{\n}\n'), 'empty.json', { maxDepth: 1 });
  const nowhere = { start: 0, end: 0, keyStart: 0, keyEnd: 0 };
  const messages = known.map(({ key, source: value, notes, message: { metadata } }) => {
    const { path, wrapper } = metadata;
    return {
      like: { id: idOf(path ?? [key]), key, value, path, wrapper, notes, ...nowhere },
      value,
    };
  });
  return (await createCatalog(path, { from, messages, locale, sourceLocale: locale })).bytes;
}

/** `createCatalog` takes contexts and plurals only from a PO file, so this one is printed here. */
function asPo(entries: readonly XliffEntry[]): string {
  const units = groupBy(entries, ({ key, message }) =>
    gettextName({ key, context: message.metadata.context }),
  );
  return Array.from(units.values(), printUnit).join('\n');
}

function printUnit(forms: XliffEntry[]): string {
  const last = forms.at(-1);
  if (!last) return '';
  const { context, plural = last.key, path } = last.message.metadata;
  const head = (context === undefined ? '' : field('msgctxt', context)) + field('msgid', last.key);
  if (!path) return head + field('msgstr', last.source);

  // The path of a form ends in its index.
  const sources = new Map(forms.map(({ message, source }) => [message.metadata.path?.[1], source]));
  const texts = Array.from({ length: Number(path[1]) + 1 }, (_, index) =>
    field(`msgstr[${index}]`, sources.get(index) ?? ''),
  );
  return head + field('msgid_plural', plural) + texts.join('');
}

const field = (keyword: string, text: string) => `${keyword} "${escape(text)}"\n`;
