import { buffer } from 'node:stream/consumers';
import { UsageError } from '../usage-error.js';

const OPENINGS: [RegExp, string][] = [
  [/^\s*(?:[{[]|$)/, 'json'],
  [/^\s*</, 'xlf'],
  [/^msgid\s+"/m, 'po'],
];

/** Standard input with a file name for it: the given one, else one that suits what it holds. */
export async function readStandardInput(
  name: string | undefined,
): Promise<{ name: string; bytes: Uint8Array }> {
  const bytes = await buffer(process.stdin);
  if (name !== undefined) return { name, bytes };
  // Without what is not ASCII, a byte-order mark and UTF-16 look like plain text.
  const opening = bytes.toString('latin1', 0, 8192).replaceAll(/[^\x01-\x7F]/g, '');
  const extension = OPENINGS.find(([pattern]) => pattern.test(opening))?.[1];
  if (extension) return { name: `stdin.${extension}`, bytes };
  throw new UsageError(
    'Cannot tell the container of standard input. Name it, as in `--stdin-filename en.yaml`.',
  );
}
