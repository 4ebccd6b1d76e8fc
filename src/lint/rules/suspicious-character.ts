import { codePoint } from '../../util/words.js';
import { findGarbles, MISREAD } from '../mojibake.js';
import type { Context, Rule } from '../rule.js';
import { deleting } from '../suggestion.js';
import { excerpt } from '../wording.js';

/** Without tabs, line breaks, and the escape that colours a terminal. */
const CONTROLS = String.raw`\x01-\x08\x0B\x0E-\x1A\x1C-\x1F\x7F-\x9F`;
const SUSPECT = new RegExp(String.raw`[${CONTROLS}\uFFFD\uFEFF]|\?\?\?|${MISREAD}`);

/** The first that applies is reported, since a wrong encoding leaves several kinds. */
const STRAYS = [
  {
    pattern: /\uFFFD+/g,
    describe: () =>
      'A character was lost to a wrong encoding here, and the reader sees U+FFFD in its place. Type it again.',
  },
  {
    pattern: /(?<![^ ])\?{2,} \?{3,}|(?<![^ ])\?{3,} \?{2,}/g,
    describe: () =>
      'These question marks stand for letters that an encoding could not hold. Restore the text.',
  },
  {
    pattern: /[\x80-\x9F]/g,
    describe: (name: string) =>
      `The control character ${name} is no text, and is most likely a letter or a sign that was read in a wrong encoding. Type that again.`,
  },
  {
    pattern: new RegExp(`[${CONTROLS}]`, 'g'),
    describe: (name: string) =>
      `The control character ${name} is no text, and many fonts show a box for it. Delete it.`,
    isRemovable: true,
  },
  {
    pattern: /\uFEFF/g,
    describe: (name: string) =>
      `The invisible ${name} is a byte order mark, which belongs at the start of a file. Delete it.`,
    isRemovable: true,
    isNote: true,
  },
];

export const suspiciousCharacter: Rule = {
  id: 'suspicious-character',
  group: 'Text',
  severity: 'warning',
  summary: 'The text is garbled, or holds U+FFFD or a control character',
  why: 'A tool read or saved the text in a wrong encoding, or something invisible was pasted in. Capitals such as "NÃO" pass. So do joiners, soft hyphens and zero-width spaces, which many scripts need, and a character that the source has too.',
  notes: 'A byte order mark inside the text, which takes no room.',
  wrong: { de: 'GrÃ¶ÃŸe' },
  right: { de: 'Größe' },

  proofread: {
    firstLook: { atMessage: (text) => SUSPECT.test(text) },

    check({ text }, context) {
      if (context.surroundings.isMisread) return;
      if (!checkGarbles(text, context)) checkStrays(text, context);
    },
  },
};

/** Returns true when it reports. */
function checkGarbles(text: string, context: Context): boolean {
  const garbles = findGarbles(text).filter(
    ({ written }) => !context.source?.text.includes(written),
  );
  const edits = garbles.map(({ index, written, meant }) => ({
    start: index,
    end: index + written.length,
    text: meant,
  }));
  const [first] = edits;
  if (!first) return false;
  context.report(
    first,
    `${visibly(text.slice(first.start, first.end))} is ${visibly(first.text)} in UTF-8 that was read in another encoding. Restore the text, and check the tool that saved it.`,
    { suggestion: { title: 'Restore the garbled characters', edits } },
  );
  return true;
}

function visibly(text: string): string {
  return excerpt(text.replace(/\p{Cc}/gu, (control) => `<${codePoint(control)}>`));
}

function checkStrays(text: string, context: Context): void {
  for (const { pattern, describe, isRemovable, isNote } of STRAYS) {
    const matches = [...text.matchAll(pattern)].filter(
      ([found]) => !context.source?.text.includes(found),
    );
    const spans = matches.map(({ 0: found, index }) => ({
      start: index,
      end: index + found.length,
    }));
    const [first] = spans;
    if (!first) continue;
    const suggestion = isRemovable ? deleting('the invisible characters', spans) : undefined;
    return context.report(first, describe(codePoint(text.charAt(first.start))), {
      isNote,
      suggestion,
    });
  }
}
