import { sourceTexts } from '../convert/source-text.js';
import type { Source } from '../project/sources.js';
import { groupBy } from '../util/group.js';
import { readCatalog } from '../formats/catalog.js';
import { createCatalog } from '../formats/create.js';
import { gettextName, idIn } from '../formats/keys.js';
import type { Entry } from '../formats/types.js';
import type { OpenCatalog } from '../project/types.js';
import { hashedId, type SourceMessages, SourceMessage } from './sources.js';

export const isForm = ({ pluralForm }: Entry) => pluralForm !== undefined;

/** Gives each gettext plural the forms that the target's language has, in place of the source's. */
export async function withFormsOf(
  target: OpenCatalog | undefined,
  locale: string,
  { messages, ...source }: Source & { messages: SourceMessages },
): Promise<SourceMessages> {
  const plurals = [...messages.values()].filter(({ entry }) => isForm(entry));
  if (plurals.length === 0) return messages;
  const textOf = sourceTexts(source);
  const sourceForms = groupBy(plurals, ({ entry }) => gettextName(entry));
  const targetForms = groupBy((await withAll(plurals, target, locale)).filter(isForm), gettextName);

  return new Map(
    [...messages].flatMap(([id, message]): [string, SourceMessage][] => {
      const name = gettextName(message.entry);
      const own = isForm(message.entry) ? targetForms.get(name) : undefined;
      if (!own) return [[id, message]];
      const models = sourceForms.get(name) ?? [];
      return own.map(({ id, path, pluralForm, source: msgid }, index) => {
        // The one form of Japanese, and each form that the source lacks, is a plural.
        const model = (own.length > 1 ? models[index] : undefined) ?? models.at(-1) ?? message;
        const entry = { ...model.entry, id, path, pluralForm, ...(index > 0 && { source: msgid }) };
        return [hashedId(entry), new SourceMessage(textOf(entry).text, source, entry)];
      });
    }),
  );
}

/** The forms that an entry lacks, given once, for its first. */
function missingFormsOf(entry: Entry): Entry[] {
  const missing = entry.pluralForm === 0 ? (entry.missingForms ?? []) : [];
  return missing.map((pluralForm) => {
    const path = [entry.key, pluralForm];
    return { ...entry, id: idIn(path, entry.context), path, pluralForm };
  });
}

/** The entries that the target would have with every plural added: its header gives their forms. */
async function withAll(
  plurals: SourceMessage[],
  target: OpenCatalog | undefined,
  locale: string,
): Promise<readonly Entry[]> {
  const entries = target?.catalog.entries ?? [];
  const present = new Set(entries.map(gettextName));
  const lacking = plurals.filter(({ entry }) => !present.has(gettextName(entry)));
  const source = lacking[0]?.from ?? target;
  const likes = [...lacking.map(({ entry }) => entry), ...entries.flatMap(missingFormsOf)];
  if (!source || likes.length === 0) return entries;
  const { catalog: from, file } = source;

  const messages = likes.map((like) => ({ like, value: '' }));
  const { bytes } = target
    ? target.catalog.edit(messages.map((message) => ({ type: 'add', from, ...message })))
    : await createCatalog(file.path, { from, messages, locale });
  return (await readCatalog(bytes, file.path, { maxDepth: 1 })).entries;
}
