import type { Rule } from '../rule.js';

export const uncheckedCatalog: Rule = {
  id: 'unchecked-catalog',
  group: 'File',
  severity: 'warning',
  summary: 'A catalog is in another message syntax, or was not compared with a source',
  why: 'A clean report must not stand for checks that never ran. Of a catalog in printf, Go templates or the like, only the keys and the file itself are checked. The rule also finds a file that has the keys of a source and no locale in its path, and a source that is still ICU1 while its translations are MF2. It is a note where a set has no source or a guessed one, where the config says `"syntax": "other"`, where Node has no plural rules for a locale, and for the in-context file of Crowdin, Phrase or Lokalise, which holds markers in place of texts.',
  wrong: { en: 'Hello {{.Name}}' },
  right: { en: 'Hello {$name}' },
};
