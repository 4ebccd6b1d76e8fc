import { expect, test } from 'vitest';
import { pluralSamples } from '../../src/engine/plurals.js';

const letters = [...'abcdefghijklmnopqrstuvwxyz'];
const languages = Intl.PluralRules.supportedLocalesOf(
  letters.flatMap((first) => letters.map((second) => first + second)),
);

test.for(['cardinal', 'ordinal'])(
  'the samples reach every %s category of every two-letter language',
  (type) => {
    expect(languages.length).toBeGreaterThan(100);
    for (const language of languages) {
      const { pluralCategories } = new Intl.PluralRules(language, { type }).resolvedOptions();
      expect(new Set(pluralSamples(language, type).keys()), language).toEqual(
        new Set(pluralCategories),
      );
    }
  },
);
