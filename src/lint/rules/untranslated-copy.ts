import { readAlike } from '../../project/kinship.js';
import { compareVariants, PLACEHOLDER, type Prose } from '../prose.js';
import type { Rule } from '../rule.js';
import { languageName } from '../wording.js';

/** What stays the same in any language: tags, code, addresses and commands' options. */
const NO_WORDS = /<[^<>]*>|`[^`]*`|\S*(?:[/@=_\\]|\w\.\w|--)\S*/g;
const WORD = /^[("“']?\p{L}[\p{L}\p{M}'’-]*[)"”'.,:;!?…]*$/u;
const NEVER_TRANSLATED = /lorem ipsum|©|\(c\) \d|^copyright\b/i;

export const untranslatedCopy: Rule = {
  id: 'untranslated-copy',
  group: 'Text',
  severity: 'warning',
  isOptIn: true,
  summary: 'A sentence is left in the source language',
  why: 'It counts as translated, so it is never sent to a translator. The rule is off by default, because many projects fill their gaps with the source on purpose. Names, labels of a word or two, code, locked messages and regional catalogs of the source language pass.',
  wrong: { en: 'Your changes are saved.', de: 'Your changes are saved.' },
  right: { en: 'Your changes are saved.', de: 'Ihre Änderungen sind gespeichert.' },

  proofread: {
    firstLook: { atMessage: (text, source) => text === source || text.includes('{{') },

    check(message, context) {
      const { source, surroundings } = context;
      if (!source || surroundings.isLocked || readAlike(message.locale, source.locale)) return;
      const fault = {
        message: `This text is still the ${languageName(source.locale)} of the source. Translate it.`,
      };
      compareVariants(message, context, (prose, original) => {
        const text = wordingOf(prose);
        return text === wordingOf(original) && isSentence(text) ? [fault] : [];
      });
    },
  },
};

/** However its placeholders are written. */
function wordingOf({ text }: Prose): string {
  return text.split(PLACEHOLDER).filter(Boolean).join(' ');
}

/** Capitals alone make a name or a title, which may well be the same in two languages. */
function isSentence(text: string): boolean {
  if (NEVER_TRANSLATED.test(text)) return false;
  const words = text
    .split(/\s+/)
    .join(' ')
    .replace(NO_WORDS, ' ')
    .split(' ')
    .filter((word) => WORD.test(word));
  const common = words.filter((word) => !/\p{Lu}/u.test(word));
  return common.length >= 2 && words.length >= (/[.!?]\s*$/.test(text) ? 3 : 4);
}
