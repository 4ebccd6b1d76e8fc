import { randomUUID } from 'node:crypto';
import type { ReporterName } from './reporters.js';

/** GitHub's runner obeys a line that starts with `::`, and its older `##[` anywhere in a line. */
const COMMAND = /^(?:[^\S\r\n]|\x85)*::|##\[/m;

/** A report for the log of GitHub Actions, in which no text of a catalog is taken for a command. */
export function* withoutCommands(
  pieces: Iterable<string>,
  reporter: ReporterName,
): Generator<string> {
  for (const piece of pieces) {
    if (reporter === 'json' || reporter === 'sarif') yield piece.replaceAll('##[', '##\\u005b');
    else if (reporter === 'junit') yield piece.replaceAll('##[', '##&#91;');
    else yield reporter === 'github' || !COMMAND.test(piece) ? piece : paused(piece);
  }
}

/** Plain text has no escapes, and a diff must still apply, so the runner is told not to listen. */
function paused(lines: string): string {
  const token = randomUUID();
  return `::stop-commands::${token}\n${lines}${lines.endsWith('\n') ? '' : '\n'}::${token}::\n`;
}
