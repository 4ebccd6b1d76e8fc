import type { Display } from '../report/report.js';
import { visible } from '../report/text.js';

const PROGRESS_AFTER_MS = 1000;
const CLEAR_LINE = '\r\x1B[K';

export function displayOf(stream: NodeJS.WriteStream, version: string): Display {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  // `isTTY` is undefined for a pipe, and picocolors would then decide by `CI`.
  const isTerminal = Boolean(stream.isTTY);
  const isForced = FORCE_COLOR !== undefined && !['0', 'false'].includes(FORCE_COLOR);
  const color =
    !NO_COLOR && (isForced || (FORCE_COLOR === undefined && isTerminal && TERM !== 'dumb'));
  return { color, columns: (isTerminal && stream.columns) || 120, version };
}

let progressShown = false;

/** Says what is being worked on, on a terminal only, and only once the run has taken a while. */
export function showProgress(activity: string): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb' || performance.now() < PROGRESS_AFTER_MS)
    return;
  process.stderr.write(
    CLEAR_LINE + visible(activity).slice(0, Math.max(20, process.stderr.columns - 1)),
  );
  progressShown = true;
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write(CLEAR_LINE);
  progressShown = false;
}
