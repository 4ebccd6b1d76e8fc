import { counted } from '../../util/words.js';
import { finding } from '../../icu1/findings.js';
import type { Result } from './entries.js';

/** The flag, if any, for which `msgfmt` checks what stands in braces. */
const braceFormatOf = ({ formatFlags }: Result['entry']) =>
  formatFlags?.find((flag) => /^(?:java|csharp|python-brace|perl-brace)-format$/.test(flag));

/**
 * `msgfmt` compares each text of a PO file with its msgid, which stays ICU1. The flag is not dropped:
 * `msgmerge` would restore it from the template and mark the text fuzzy, so that readers lose it.
 */
export function warnOfFormatFlags(results: readonly Result[]): void {
  const flagged = results.filter(
    ({ entry, text }) => braceFormatOf(entry) && text !== entry.value && text.includes('{'),
  );
  const [first] = flagged;
  if (!first) return;
  const message = `\`msgfmt --check\` cannot read MF2 as \`${braceFormatOf(first.entry)}\`, and may reject this file. This affects ${counted(flagged.length, 'message')}, from this one on. Check with \`msgfmt --check-header\` instead, or remove the flag both here and in the template: while the template has it, \`msgmerge\` marks a text without it as fuzzy.`;
  const whole = { start: 0, end: first.entry.value.length };
  first.findings.push(finding('convert/suspicious', whole, message));
}

/** `msgfmt` wants a text to start and end with a line break if its msgid does. MF2 ignores these. */
export function keepOuterLineBreaks(result: Result): void {
  const { value, needsOuterBreaks } = result.entry;
  if (!needsOuterBreaks) return;
  if (value.startsWith('\n') && !result.text.startsWith('\n')) result.text = `\n${result.text}`;
  if (value.endsWith('\n') && !result.text.endsWith('\n')) result.text += '\n';
}
