import { keysOf } from '../analysis.js';
import { isGenderKey } from '../gender.js';
import { pairNames } from '../pairing.js';
import type { Rule } from '../rule.js';
import { writingLiteral } from '../suggestion.js';
import { code, excerpt, listOf } from '../wording.js';

const MAX_CHOICES = 10;

/** Where the source names one of these, its `*` stands for the other. */
const OPPOSITES = new Map([
  ['true', 'false'],
  ['false', 'true'],
  ['yes', 'no'],
  ['no', 'yes'],
]);

export const selectKeyMismatch: Rule = {
  id: 'select-key-mismatch',
  group: 'Against the source locale',
  severity: 'warning',
  summary: 'A translation selects by other words than its source',
  why: "The app passes the source's keys, so a translated key never matches and a missing one gets the fallback text. A translation may add keys for grammatical gender, or not select on gender at all. Where three languages or more differ from the source in the same way, the finding says to look at the source first.",
  notes:
    'The source selects by numbers, and the translation adds another, which the app may well pass.',
  wrong: {
    en: '.input {$s :string} .match $s open {{Open}} * {{Closed}}',
    de: '.input {$s :string} .match $s offen {{Offen}} * {{Zu}}',
  },
  right: {
    en: '.input {$s :string} .match $s open {{Open}} * {{Closed}}',
    de: '.input {$s :string} .match $s open {{Offen}} * {{Zu}}',
  },

  compare(message, source, context) {
    for (const selector of message.selectors) {
      const { input, kind } = selector;
      if (kind !== 'string') continue;
      const expected = new Set(
        source.selectors.flatMap((other) =>
          other.input === input && other.kind === 'string' ? other.keys : [],
        ),
      );
      if (expected.size === 0) continue;
      const keys = keysOf(message, selector);
      const missing = [...expected].filter((key) => !keys.has(key) && key !== 'other');
      const isGender = [...expected].every(isGenderKey);
      const added = [...keys.keys()].filter(
        (key) =>
          !expected.has(key) &&
          key !== 'other' &&
          !expected.has(OPPOSITES.get(key) ?? key) &&
          !(isGender && isGenderKey(key) && missing.length === 0),
      );
      const { originals, dropped } = pairNames(added, missing);
      const choices = listOf([...expected].slice(0, MAX_CHOICES).map(code), 'or');
      for (const key of added) {
        const uses = keys.get(key) ?? [];
        const original = originals.get(key);
        const advice = original
          ? `Did you mean ${code(original)}?`
          : `Keys are not translated: use ${choices}.`;
        context.report(
          uses[0],
          `The source message has no key ${excerpt(key)} for $${input}, so this variant may never be shown. ${advice}`,
          {
            isNote: missing.length === 0 && [key, ...expected].every((own) => /^\d+$/.test(own)),
            suggestion: original ? writingLiteral(original, uses) : undefined,
          },
        );
      }
      if (dropped.length === 0) continue;
      context.report(
        selector.span,
        `The source message has its own text for ${listOf(dropped.map(code))}, which here gets the text of \`*\`. Add a variant for it.`,
      );
    }
  },
};
