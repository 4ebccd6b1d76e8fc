import { nearest } from '../../util/nearest.js';
import { icu1ArgumentName, isPositional } from '../../icu1/numbered.js';
import { type Analysis, hasOneText, mentionsIn } from '../analysis.js';
import { onlyIn, pairNames } from '../pairing.js';
import type { Rule } from '../rule.js';
import { writing } from '../suggestion.js';
import { describeOddity, withoutInvisibles } from '../spelling.js';
import { listOf } from '../wording.js';

const MAX_CHOICES = 10;

export const unknownVariable: Rule = {
  id: 'unknown-variable',
  group: 'Against the source locale',
  severity: 'error',
  summary: 'A translation uses a variable that its source does not have',
  why: "The app passes only the source's variables, so the reader sees `{$carpeta}` in place of a value. Variables in options count, and a translation's own locals do not. Where the app does pass more, say so with an override. Where three languages or more agree on such a variable, the report says to look at the source first.",
  notes:
    'The source prints that very name in braces. Most likely a stray apostrophe quoted it in ICU1, and it is the source that needs mending. Or the variable only chooses among variants that all have one text.',
  wrong: { en: 'Open {$folder}', es: 'Abrir {$carpeta}' },
  right: { en: 'Open {$folder}', es: 'Abrir {$folder}' },

  compare(message, source, context) {
    const unknown = onlyIn(message.inputs, source.inputs);
    if (unknown.length === 0) return;
    const missing = onlyIn(source.inputs, message.inputs);
    const { originals } = pairNames(unknown, missing);
    const choices = (missing.length > 0 ? missing : [...source.inputs.keys()]).slice(
      0,
      MAX_CHOICES,
    );
    const shown = new Set(message.branches.flatMap(({ reads }) => [...reads]));

    const explain = (name: string, original: string | undefined) => {
      const oddity = describeOddity(name, withoutInvisibles(name) === original);
      if (original) return `; did you mean $${original}?${oddity ? ` This name ${oddity}.` : ''}`;
      const quoted = quotedIn(source, name);
      if (quoted !== undefined)
        return `, which prints \`{${quoted}}\` as text. If a variable is meant, write \`{$${name}}\` there too.`;
      if (!shown.has(name) && missing.length === 0)
        return ', so only `*` matches it. Remove it, or have the app pass it and select on it in the source too.';
      const names = choices.map((choice) => `$${choice}`);
      const advice =
        missing.length > 0
          ? `Use ${listOf(names, 'or')}, or remove it.`
          : 'Remove it, or translate the message again if it was made from another text.';
      const unless = missing.length === 0 ? ', unless the app passes it all the same' : '';
      return `, so the reader sees \`{$${name}}\`${unless}. ${advice}`;
    };
    const mentions = mentionsIn(message);
    for (const name of unknown) {
      // `$arg2` is another argument than `$arg1`, and no slip of the pen.
      const original = quotedIn(source, name)
        ? undefined
        : (originals.get(name) ?? (isPositional(name) ? undefined : nearest(name, choices)));
      // Renaming onto a declared name would declare it twice, or use it too early.
      const canRename =
        original !== undefined &&
        !(
          message.declarations.has(name) &&
          (message.inputs.has(original) || message.declarations.has(original))
        );
      context.report(
        message.inputs.get(name),
        `$${name} is not in the source message${explain(name, original)}`,
        {
          isNote: quotedIn(source, name) !== undefined || (!shown.has(name) && hasOneText(message)),
          suggestion: canRename ? writing(`$${original}`, mentions.get(name) ?? []) : undefined,
        },
      );
    }
  },
};

/** The ICU1 name of the variable, if the source has it between escaped braces. */
function quotedIn({ text }: Analysis, name: string): string | undefined {
  const quoted = new Set(Array.from(text.matchAll(/\\\{\s*(\w+)\s*\\\}/g), ([, word]) => word));
  return [name, icu1ArgumentName(name)].find((word) => quoted.has(word));
}
