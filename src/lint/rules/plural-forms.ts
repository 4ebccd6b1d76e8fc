import type { Rule } from '../rule.js';

const file = (forms: string) =>
  `msgid "" msgstr "Plural-Forms: nplurals=2; plural=(n != 1);" msgid "day" msgid_plural "days" ${forms}`;

export const pluralForms: Rule = {
  id: 'plural-forms',
  group: 'File',
  severity: 'warning',
  summary: 'A PO entry or header that `msgfmt -c` refuses',
  why: 'An entry needs as many forms as `Plural-Forms` says, the formula must pick one of them for every number, and a text must start and end with a line break just as its msgid does. Otherwise the build stops, or some numbers have no text. Like `msgfmt`, the rule passes over fuzzy and untranslated entries.',
  notes:
    'The rule is still the blank of a template, and no entry uses it. Or Lingui reads the file, and the fault is a line break, or a formula that no entry uses. That is known from the header of the file or of its source, or from its package.',
  wrong: { 'de.po': file('msgstr[0] "Tag"') },
  right: { 'de.po': file('msgstr[0] "Tag" msgstr[1] "Tage"') },
};
