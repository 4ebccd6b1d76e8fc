/** Puts catalog text into TypeScript so that it stays text. */
import { codePoint } from '../../util/words.js';

const LINE_BREAK = /\r\n|[\n\r\u0085\u2028\u2029]/;

/** What an editor would hide, or would use to show the code around it in another order. */
const UNSEEN = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu;

export function stringLiteral(text: string): string {
  return JSON.stringify(text).replace(UNSEEN, (character) => `\\u${codePoint(character).slice(2)}`);
}

export function propertyName(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : stringLiteral(name);
}

/** An `@` is escaped too: it would start a tag, or a directive such as the one to ignore an error. */
export function docComment(paragraphs: readonly string[]): string[] {
  const text = paragraphs.filter(Boolean).join('\n\n');
  const lines = text.split(LINE_BREAK).map((line) =>
    line
      .replaceAll('\t', ' ')
      .replace(UNSEEN, (character) => `[${codePoint(character)}]`)
      .replace(/(?<=\*)\/|@/g, '\\$&'),
  );
  if (lines.length > 1) return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'];
  return text ? [`/** ${lines.join('')} */`] : [];
}

export function block(heading: string, lines: readonly string[]): string[] {
  return [`${heading} {`, ...lines.map((line) => `  ${line}`), '}'];
}
