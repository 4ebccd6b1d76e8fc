import type { Rule } from '../rule.js';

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
    for (const error of errors) {
      const isLeadingDot = text.slice(0, error.end).trimStart() === '.';
      const wrap = [{ start: 0, end: text.length, text: `{{${text}}}` }];
      context.report(error, error.message, { fix: isLeadingDot ? wrap : undefined });
    }
  },
};
