import { updateFunction } from '../legacy/draft-functions.js';
import { findDraft } from '../legacy/draft-message.js';
import type { Draft } from '../legacy/draft-statements.js';
import type { Rule } from '../rule.js';
import { code, excerpt } from '../wording.js';

const ADVICE: Record<Draft['kind'], string> = {
  let: 'Write `.local` for `let`, and put the text in `{{ }}`.',
  keyword: 'Start each keyword with a dot, and put the text in `{{ }}`.',
  when: 'Write `.input {$n :number} .match $n one {{…}} * {{…}}`, without `when`.',
  selector: 'Declare the selector first, as in `.input {$n :number} .match $n`.',
  braces: 'Delete the braces around the whole message.',
  markup: 'Write markup as `{#b}` and `{/b}`.',
};

export const draftSyntax: Rule = {
  id: 'draft-syntax',
  group: 'Migration',
  severity: 'error',
  summary: 'Syntax, functions or options from a draft of MF2',
  why: 'Tutorials and early adopters still carry `let`, `match` and `when`, `.match {$n :integer}`, `{+b}`, `:math`, `:plural`, `style=percent` and the old date options. A current runtime rejects them, ignores them, or prints them as text.',
  fixes: "Rewrites the message in today's syntax, unless an old option has no equal.",
  wrong: { en: '.match {$n :integer} one {{{$n} file}} * {{{$n} files}}' },
  right: { en: '.input {$n :integer} .match $n one {{{$n} file}} * {{{$n} files}}' },

  read(text, { errors }, context) {
    const draft = findDraft(text, errors.length === 0);
    if (!draft) return;
    const { span, kind, rewritten } = draft;
    const effect = errors.length > 0 ? 'rejects' : 'prints as text';
    context.report(
      span,
      `${excerpt(text.slice(span.start, span.end))} is syntax from a draft of MF2, which a current runtime ${effect}. ${ADVICE[kind]}`,
      {
        fix:
          rewritten === undefined ? undefined : [{ start: 0, end: text.length, text: rewritten }],
      },
    );
  },

  check(message, context) {
    for (const { function: fn } of message.calls) {
      const update = !Object.hasOwn(context.functions, fn.name) && updateFunction(fn, message.text);
      if (!update) continue;
      const { replacement } = update;
      const advice = replacement
        ? `Write ${code(replacement)}.`
        : 'It has no exact equal, so pick the nearest of the current options.';
      context.report(
        fn,
        `${excerpt(message.text.slice(fn.start, fn.end))} is from a draft of MF2, and a current runtime does not follow it. ${advice}`,
        { fix: replacement ? [{ start: fn.start, end: fn.end, text: replacement }] : undefined },
      );
    }
  },
};
