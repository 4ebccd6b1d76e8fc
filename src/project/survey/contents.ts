import type { Catalog, Entry } from '../../formats/types.js';

/** What the values of a file say about whether it is a catalog. */
export interface Contents {
  isReadable: boolean;
  /** It has the keys by which a tool knows its own files. */
  isManifest: boolean;
  /** All its values are in lists, so that they have no keys to be asked for by. */
  isList: boolean;
  /** It is a manifest, or has a version number, a schema or values that are not text. */
  hasData: boolean;
  /** The share of its values that are for a machine, not for a reader. */
  dataShare: number;
  /** It has what only messages have: arguments such as `{0}`, or FormatJS's `defaultMessage`. */
  hasMessageMarks: boolean;
  /** Most of its values are sentences. */
  isProse: boolean;
}

const MANIFEST_ENTRY =
  /^(?:apiVersion=\S*v\d\S*|(?:openapi|swagger)=\d+\.\d\S*|AWSTemplateFormatVersion=.*|services\.[^.]+\.image=\S+)$/;
/** A catalog may have these too. */
const DATA_ENTRY = /^(?:\$schema=\S+|version=\d+\.\d\S*)$/;
const MACHINE_VALUE = new RegExp(
  `^(?:${[
    String.raw`true|false|null|[-+]?\d[\w.:%-]*`,
    // The options of `Intl`, which Vue I18n keeps by locale.
    'numeric|long|short|narrow',
    // An address, a path, a class or any other name of several parts.
    String.raw`[a-z]+:\S+|[\w@.~*-]*(?:[/_=]|\w[.:]\w)[\w@./:*=,-]*|[a-z\d]+(?:-[a-z\d]+){2,}`,
    String.raw`(?:SELECT|INSERT|UPDATE|DELETE|CREATE|ALTER|DROP) .*\b(?:FROM|INTO|SET|WHERE|VALUES|TABLE|ON)\b.*`,
    // A variable of the build, an option of a command, a colour.
    String.raw`\S*\$\{[\w.:-]+\}\S*|@[\w.]+@|--?[a-zA-Z]\S*(?: .*)?|#[\da-fA-F]{3,8}`,
  ].join('|')})$`,
);
const SENTENCE = /^\p{Lu}\S*(?: \S+){2}/u;
const WITH_ARGUMENT = /(?:^|[\s'"(>])\{\s*(?:\d+|\$\w+)\s*[,:}]/;
/** Enough to tell by. */
const MAX_ENTRIES = 500;
const MAX_LENGTH = 200;

export function contentsOf({ entries, problems, readable }: Catalog): Contents {
  const sample = entries.slice(0, MAX_ENTRIES);
  const texts = sample
    .map(({ value }) => value.slice(0, MAX_LENGTH))
    .filter((value) => value !== '');
  const count = (pattern: RegExp) => texts.filter((text) => pattern.test(text)).length;
  // The whole file's problems, at the scale of the sample.
  const scale = entries.length > MAX_ENTRIES ? MAX_ENTRIES / entries.length : 1;
  const notText = problems.filter(({ rule }) => rule === 'non-string-value').length * scale;
  const has = (pattern: RegExp) => sample.some(({ key, value }) => pattern.test(`${key}=${value}`));
  const isManifest = has(MANIFEST_ENTRY);
  return {
    isReadable: readable,
    isManifest,
    isList:
      sample.length > 0 &&
      sample.every(({ path }) => path?.some((step) => typeof step === 'number')),
    hasData: isManifest || notText > 0 || has(DATA_ENTRY),
    dataShare: (count(MACHINE_VALUE) + notText) / Math.max(1, texts.length + notText),
    hasMessageMarks: count(WITH_ARGUMENT) > 0 || sample[0]?.wrapper === 'defaultMessage',
    isProse: count(SENTENCE) > texts.length / 2,
  };
}

/** It mostly holds the syntax trees of messages, and not their texts. */
export function isCompiled({ entries, problems }: Catalog): boolean {
  return problems.filter((problem) => problem.isCompiled).length > entries.length;
}

/** Frequent words of English that few other languages have. */
const ENGLISH_WORD = /(?<![\p{L}{$])(?:the|and|of|your?|with|this|that|not|please|from)(?!\p{L})/iu;
const ENGLISH_SHARE = 0.2;

/** By their words, or since they repeat their keys, which are English nearly everywhere. */
export function isInEnglish(entries: readonly Entry[]): boolean {
  const letters = (text: string) => text.toLowerCase().replaceAll(/\P{L}/gu, '');
  const sample = entries.slice(0, MAX_ENTRIES);
  const english = sample.filter(
    ({ key, value }) =>
      ENGLISH_WORD.test(value) ||
      (letters(value).length > 2 && letters(key).endsWith(letters(value))),
  );
  return english.length > sample.length * ENGLISH_SHARE;
}

/** Most texts have letters that English lacks, as those of a stray translation do. */
export function isInOtherLanguage(entries: readonly Entry[]): boolean {
  const sample = entries.slice(0, MAX_ENTRIES);
  return sample.filter(({ value }) => /(?![a-z])\p{L}/iu.test(value)).length > sample.length / 2;
}
