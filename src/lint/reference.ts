import { groupBy } from '../util/group.js';
import type { Catalog, Entry } from '../formats/types.js';
import type { SourceMessage } from './message.js';
import { isUnremarkable } from './plain.js';

/** Turns a PO msgid, which may still be ICU1, into an MF2 message. */
export type MsgidReader = (text: string, locale: string) => string;

/** One message of the source, with all its plural forms if the container keeps them apart. */
export interface Original {
  /** Its place among the originals. */
  index: number;
  key: string;
  /** Undefined where the source has only a key for it. */
  message: SourceMessage | undefined;
  /** It has nothing that a plain translation could lack. */
  isPlain: boolean;
  hasForms: boolean;
  /** It has something to translate. */
  isNeeded: boolean;
}

/** What the translations of a set are compared with. */
export interface Reference {
  locale: string;
  originals: Original[];
  /** How many of them have something to translate. */
  needed: number;
  find(entry: Entry): Original | undefined;
  /** Keys whose value the source file could not give, so that nothing is known about them. */
  unread: ReadonlySet<string | undefined>;
}

/** The suffixes of i18next and the sub-keys of Rails. */
const FORM_SUFFIX = /(?<=[._])(?:zero|one|two|few|many|other)$/;

/** The messages of a source file. Where a value is empty, the msgid or `<source>` is the text. */
export function referenceOf(catalog: Catalog, locale: string, readMsgid?: MsgidReader): Reference {
  const embedded = embeddedText(catalog, locale, readMsgid);
  return build(catalog, locale, (entry) => ({
    text: entry.value || embedded(entry),
    isNeeded: Boolean(entry.value || entry.source),
  }));
}

/** The source texts that a translated file holds itself, for a set that has no source file. */
export function embeddedReference(
  catalog: Catalog,
  locale: string,
  readMsgid?: MsgidReader,
): Reference {
  const embedded = embeddedText(catalog, locale, readMsgid);
  return build(catalog, locale, (entry) => {
    const text = embedded(entry);
    return { text, isNeeded: text !== undefined };
  });
}

function build(
  { entries, problems }: Catalog,
  locale: string,
  read: (entry: Entry) => { text: string | undefined; isNeeded: boolean },
): Reference {
  const originals: Original[] = [];
  const byId = new Map<string, Original>();
  const byStem = new Map<string | undefined, Original>();
  const formsByStem = pluralForms(entries);

  for (const entry of entries) {
    const stem = formsByStem.size > 0 ? stemOf(entry) : undefined;
    const forms = formsByStem.get(stem);
    let original = forms && byStem.get(stem);
    if (!original) {
      // Any form of a translation may use what any form of the source does.
      const { text, isNeeded } = forms ? joined(forms.map(read)) : read(entry);
      original = {
        // Of a repeated key, the last value is the one that an app reads.
        index: byId.get(entry.id)?.index ?? originals.length,
        key: entry.key,
        message: text === undefined ? undefined : { text, locale },
        isPlain: text === undefined || isUnremarkable(text),
        hasForms: forms !== undefined,
        isNeeded,
      };
      originals[original.index] = original;
      if (forms) byStem.set(stem, original);
    }
    byId.set(entry.id, original);
  }

  let byKey: Map<string, Original | undefined> | undefined;
  /** `{"a.b": …}` and `{"a": {"b": …}}` are one message to the libraries that read both. */
  function byOtherNesting({ key, source }: Entry): Original | undefined {
    if (source !== undefined || !key.includes('.')) return undefined;
    return (byKey ??= new Map(entries.map((entry) => [entry.key, byId.get(entry.id)]))).get(key);
  }

  return {
    locale,
    originals,
    needed: originals.filter(({ isNeeded }) => isNeeded).length,
    find: (entry) => byId.get(entry.id) ?? byStem.get(stemOf(entry)) ?? byOtherNesting(entry),
    unread: new Set(problems.map(({ key }) => key)),
  };
}

function joined(forms: { text: string | undefined; isNeeded: boolean }[]) {
  const texts = forms.map(({ text }) => text);
  return {
    text: texts.includes(undefined) ? undefined : texts.join(' '),
    isNeeded: forms.some(({ isNeeded }) => isNeeded),
  };
}

/** What the forms of one message have in common; undefined for an entry that is no form. */
function stemOf({ key, context = '', pluralForm, source }: Entry): string | undefined {
  if (pluralForm !== undefined) return `${context}\x04${key}`;
  const suffix = source === undefined ? FORM_SUFFIX.exec(key) : null;
  return suffix ? key.slice(0, suffix.index) : undefined;
}

/** A lone `reason.other` is no plural: it takes a `one` beside it. */
function pluralForms(entries: readonly Entry[]): Map<string | undefined, Entry[]> {
  const groups = groupBy(entries, stemOf);
  for (const [stem, forms] of groups) {
    const has = (category: string) => forms.some(({ key }) => key === `${stem}${category}`);
    const isPlural = forms[0]?.pluralForm !== undefined || (has('one') && has('other'));
    if (stem === undefined || !isPlural) groups.delete(stem);
  }
  return groups;
}

const KEY_LIKE = /^[\w-]+(?:[.:/_][\w-]+)+$/;
const ONE_WORD = /^[\w-]+$/;

/** Gives an entry's msgid or `<source>` as a message, unless it is a key such as `home.title`. */
function embeddedText({ entries, container }: Catalog, locale: string, readMsgid?: MsgidReader) {
  // "Save" and `greeting` could be either, so a single word follows the rest of its file.
  let lean = 0;
  for (const { source } of entries)
    if (source && !ONE_WORD.test(source)) lean += KEY_LIKE.test(source) ? -1 : 1;

  return ({ source }: Entry): string | undefined => {
    if (!source || KEY_LIKE.test(source)) return undefined;
    const isText =
      !ONE_WORD.test(source) || lean > 0 || (lean === 0 && /^[A-Z][a-z]+$/.test(source));
    if (!isText) return undefined;
    if (container !== 'po' || !readMsgid) return source;
    // Braces that were taken for text are placeholders of another syntax, such as `{0:.2f}`.
    const message = readMsgid(source, locale);
    return message.includes('\\{') && !/['\\]\{/.test(source) ? undefined : message;
  };
}
