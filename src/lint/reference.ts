import { sourceTexts } from '../convert/source-text.js';
import type { Source } from '../project/sources.js';
import { textKeysOf } from '../project/survey/text-keys.js';
import { kept } from '../util/cache.js';
import { groupBy } from '../util/group.js';
import type { Entry } from '../formats/types.js';
import { keysLacking, pluralForms, stemOf } from './forms.js';
import type { SourceMessage } from './message.js';

/** One message of the source, with all its plural forms if the container keeps them apart. */
export interface Original {
  /** Its place among the originals; -1 for a key that is its own source text, and is not listed. */
  index: number;
  key: string;
  /** The source's entry, or the first of its forms. */
  entry: Entry;
  /** Undefined where the source has only a key for it. */
  message: SourceMessage | undefined;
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
  /** The same for each entry of a file. It is worked out once for all who ask. */
  findAll(entries: readonly Entry[]): readonly (Original | undefined)[];
  /** Of each plural whose forms are keys, and that a file has in part: the keys that it lacks. */
  gapsIn(entries: readonly Entry[], locale: string): Map<Original, string[]>;
  /** Keys whose value the source file could not give, so that nothing is known about them. */
  unread: ReadonlySet<string | undefined>;
}

export function referenceOf(source: Source): Reference {
  const { locale } = source;
  const { entries, problems } = source.from.catalog;
  const textOf = sourceTexts(source);
  const read = (entry: Entry) => {
    const { text, isMessage } = textOf(entry);
    // A key in a translated file may be one that the app no longer has.
    return {
      text: isMessage ? text : undefined,
      isNeeded: !entry.locked && (source.isLent ? isMessage : text !== ''),
    };
  };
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
        entry,
        message: text === undefined ? undefined : { text, locale },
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

  const isTextKey = textKeysOf(source.from.catalog, source.isLent);
  function byOwnKey(entry: Entry): Original | undefined {
    if (!isTextKey(entry)) return undefined;
    const { text } = read({ ...entry, value: '' });
    const message = text === undefined ? undefined : { text, locale };
    return {
      index: -1,
      key: entry.key,
      entry,
      message,
      hasForms: false,
      isNeeded: false,
    };
  }

  const find = (entry: Entry) =>
    byId.get(entry.id) ?? byStem.get(stemOf(entry)) ?? byOtherNesting(entry) ?? byOwnKey(entry);
  const found = new WeakMap<readonly Entry[], (Original | undefined)[]>();

  function gapsIn(translated: readonly Entry[], language: string) {
    const gaps = new Map<Original, string[]>();
    for (const [stem, forms] of byStem.size > 0 ? groupBy(translated, stemOf) : []) {
      const original = byStem.get(stem);
      if (stem === undefined || !original?.isNeeded || original.entry.pluralForm !== undefined)
        continue;
      const keys = keysLacking(stem, forms, language);
      if (keys.length > 0) gaps.set(original, keys);
    }
    return gaps;
  }

  return {
    locale,
    originals,
    needed: originals.filter(({ isNeeded }) => isNeeded).length,
    find,
    findAll: (translated) => kept(found, translated, () => translated.map(find)),
    gapsIn,
    unread: new Set([...problems.map(({ key }) => key), ...(source.otherKeys ?? [])]),
  };
}

function joined(forms: { text: string | undefined; isNeeded: boolean }[]) {
  const texts = forms.map(({ text }) => text);
  return {
    text: texts.includes(undefined) ? undefined : texts.join(' '),
    isNeeded: forms.some(({ isNeeded }) => isNeeded),
  };
}
