import { PLURAL_CATEGORIES } from '../engine/plurals.js';
import { kept } from '../util/cache.js';
import { groupBy } from '../util/group.js';
import { readCatalog } from '../formats/catalog.js';
import { createCatalog } from '../formats/create.js';
import { gettextName, idIn, idOf, pathOf } from '../formats/keys.js';
import { numbersByForm } from '../formats/po/formula.js';
import type { Catalog, Entry } from '../formats/types.js';
import { escapeId } from '../formats/xliff/ids.js';
import { pluralForms, stemOf, suffixesIn } from '../lint/forms.js';
import type { OpenCatalog } from '../project/types.js';
import {
  hashedId,
  outgoingTexts,
  type SourceMessages,
  SourceMessage,
  type TextSource,
} from './sources.js';

export const isForm = ({ pluralForm }: Entry) => pluralForm !== undefined;

type Texts = TextSource & { messages: SourceMessages };

const pluralsOf = new WeakMap<SourceMessages, ReturnType<typeof pluralForms>>();

/** Gives each plural whose forms are kept apart those that the target's language has. */
export async function withFormsOf(
  target: OpenCatalog | undefined,
  locale: string,
  texts: Texts,
): Promise<SourceMessages> {
  const { messages } = texts;
  const plurals = kept(pluralsOf, messages, () =>
    pluralForms(Array.from(messages.values(), ({ entry }) => entry)),
  );
  const [[first] = []] = plurals.values();
  if (!first) return messages;
  return isForm(first)
    ? withGettextForms(target, locale, texts)
    : withKeyedForms(target, locale, messages, plurals);
}

/** The source catalog as if it had these messages, so that a new form goes in beside the others. */
export function catalogWith(messages: SourceMessages, { from, messages: own }: Texts): Catalog {
  if (messages === own) return from.catalog;
  return { ...from.catalog, entries: Array.from(messages.values(), ({ entry }) => entry) };
}

/** The source's keys stay. `item_few`, which it lacks, is translated from `item_other`. */
function withKeyedForms(
  target: OpenCatalog | undefined,
  locale: string,
  messages: SourceMessages,
  plurals: ReturnType<typeof pluralForms>,
): SourceMessages {
  const translated = new Set(target?.catalog.entries.map(({ key }) => key));
  const result = new Map<string, SourceMessage>();
  for (const [id, message] of messages) {
    const { entry, text } = message;
    const stem = stemOf(entry);
    const forms = plurals.get(stem);
    if (stem === undefined || !forms) {
      result.set(id, message);
      continue;
    }
    const path = pathOf(entry);
    const isModel = entry.key === `${stem}other` && entry.id === idOf(path);
    const own = suffixesIn(locale, stem);
    const whole = forms.map(({ value }) => value).join(' ');
    const formOf = (key: string) => ({
      stem,
      whole,
      numbers: own.get(key.slice(stem.length)) ?? [],
    });
    for (const suffix of isModel ? PLURAL_CATEGORIES : []) {
      const key = stem + suffix;
      const isWanted = own.has(suffix) || translated.has(key);
      if (!isWanted || forms.some((form) => form.key === key)) continue;
      const steps = path.with(-1, String(path.at(-1)).replace(/other$/, suffix));
      const like = {
        ...entry,
        id: idOf(steps),
        key,
        path: entry.path && steps,
        formerKey: undefined,
      };
      result.set(escapeId(key), new SourceMessage(text, message, like, formOf(key)));
    }
    result.set(id, new SourceMessage(text, message, entry, formOf(entry.key)));
  }
  return result;
}

/** The target's forms take the place of the source's. */
async function withGettextForms(
  target: OpenCatalog | undefined,
  locale: string,
  { messages, ...source }: Texts,
): Promise<SourceMessages> {
  const plurals = [...messages.values()].filter(({ entry }) => isForm(entry));
  const textOf = outgoingTexts(source);
  const sourceForms = groupBy(plurals, ({ entry }) => gettextName(entry));
  const filled = await withAll(plurals, target, locale);
  const targetForms = groupBy(filled?.entries.filter(isForm) ?? [], gettextName);
  const numbers = numbersByForm(filled?.pluralRule ?? '');

  return new Map(
    [...messages].flatMap(([id, message]): [string, SourceMessage][] => {
      const name = gettextName(message.entry);
      const own = isForm(message.entry) ? targetForms.get(name) : undefined;
      if (!own) return [[id, message]];
      const models = sourceForms.get(name) ?? [];
      const whole = models.map(({ text }) => text).join(' ');
      return own.map(({ id, path, pluralForm, source: msgid }, index) => {
        // The one form of Japanese, and each form that the source lacks, is a plural.
        const model = (own.length > 1 ? models[index] : undefined) ?? models.at(-1) ?? message;
        const entry = { ...model.entry, id, path, pluralForm, ...(index > 0 && { source: msgid }) };
        const form = { stem: name, whole, numbers: numbers[index] ?? [] };
        return [hashedId(entry), new SourceMessage(textOf(entry), source, entry, form)];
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

/** The target with every plural added: its header gives their forms. */
async function withAll(
  plurals: SourceMessage[],
  target: OpenCatalog | undefined,
  locale: string,
): Promise<Catalog | undefined> {
  const entries = target?.catalog.entries ?? [];
  const present = new Set(entries.map(gettextName));
  const lacking = plurals.filter(({ entry }) => !present.has(gettextName(entry)));
  const source = lacking[0]?.from ?? target;
  const likes = [...lacking.map(({ entry }) => entry), ...entries.flatMap(missingFormsOf)];
  if (!source || likes.length === 0) return target?.catalog;
  const { catalog: from, file } = source;

  const messages = likes.map((like) => ({ like, value: '' }));
  const { bytes } = target
    ? target.catalog.edit(messages.map((message) => ({ type: 'add', from, ...message })))
    : await createCatalog(file.path, { from, messages, locale });
  return readCatalog(bytes, file.path, { maxDepth: 1 });
}
