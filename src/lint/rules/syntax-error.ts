import { renamedPlaceholders } from '../broken-placeholders.js';
import type { Rule } from '../rule.js';
import { writing } from '../suggestion.js';
import { code, excerpt } from '../wording.js';

export const syntaxError: Rule = {
  id: 'syntax-error',
  group: 'Syntax and data model',
  severity: 'error',
  summary: 'The message does not follow the syntax of MF2',
  why: 'A runtime rejects the whole message, and shows an error or a replacement character in its place.',
  fixes: 'Wraps text that starts with a dot in `{{ }}`.',
  wrong: { en: 'Hello {$name' },
  right: { en: 'Hello {$name}' },

  read(text, { errors }, context) {
    const { source } = context;
    const renamed = source && errors.length > 0 ? renamedPlaceholders(text, source) : [];
    for (const error of errors) {
      const around = renamed.find(({ start, end }) => start <= error.start && error.start < end);
      if (around) {
        const { wanted } = around;
        context.report(
          error,
          `${excerpt(text.slice(around.start, around.end))} is no placeholder in MF2. Write ${code(wanted)}, with the name that the source message has.`,
          { suggestion: writing(wanted, around) },
        );
        continue;
      }
      const isLeadingDot = text.slice(0, error.end).trimStart() === '.';
      const wrap = [{ start: 0, end: text.length, text: `{{${text}}}` }];
      context.report(error, error.message, { fix: isLeadingDot ? wrap : undefined });
    }
  },
};
