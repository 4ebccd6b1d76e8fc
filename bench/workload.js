import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';

const CORPUS = join(import.meta.dirname, '../../shared/corpus/overseerr');

/** A copy's messages have words of their own, and those with syntax an argument of their own. */
const varied = (text, copy) => `${text} ${/[{<]/.test(text) ? `{c${copy}}` : copy}`;

/** Writes the valid messages of the corpus `copies` times, under new keys. */
export function writeWorkload(folder, copies) {
  mkdirSync(folder, { recursive: true });
  const size = { messages: 0, bytes: 0 };
  for (const name of readdirSync(CORPUS).filter((file) => file.endsWith('.json'))) {
    const valid = Object.entries(JSON.parse(readFileSync(join(CORPUS, name), 'utf8'))).filter(
      ([, text]) => isValid(text),
    );
    const entries = Array.from({ length: copies }, (_, copy) =>
      valid.map(([key, text]) => [`${key}.c${copy}`, text && varied(text, copy)]),
    ).flat();
    const content = `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
    writeFileSync(join(folder, name), content);
    size.messages += entries.length;
    size.bytes += Buffer.byteLength(content);
  }
  return size;
}

function isValid(text) {
  try {
    return Boolean(new IntlMessageFormat(text, 'en'));
  } catch {
    return false;
  }
}
