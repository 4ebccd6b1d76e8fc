import { isAscii, isUtf8, transcode } from 'node:buffer';
import type { Adapter } from './adapter.js';
import type { Encoding, Problem } from './types.js';

export interface Decoded {
  text: string;
  encoding: Encoding;
  /** Set where the bytes are not in the encoding. `text` then serves only to show the place. */
  problem?: Problem;
}

interface Codec {
  name: string;
  /** Both keep a BOM as U+FEFF. */
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

const BOM = '\uFEFF';
const HEAD_BYTES = 65_536;

const native = (name: string, label: BufferEncoding): Codec => ({
  name,
  decode: (bytes) => bytes.toString(label),
  encode: (text) => Buffer.from(text, label),
});

const UTF_8: Codec = {
  ...native('UTF-8', 'utf8'),
  // Only V8's decoder takes any bytes. Node's are faster, and keep a large text off the heap.
  decode(bytes) {
    if (isAscii(bytes)) return bytes.toString('latin1');
    return isUtf8(bytes)
      ? transcode(bytes, 'utf8', 'utf16le').toString('utf16le')
      : bytes.toString();
  },
};
export const LATIN_1 = native('Latin-1', 'latin1');

async function legacy(name: string): Promise<Codec | undefined> {
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(name)) return undefined;
  return {
    name,
    decode: (bytes) => iconv.decode(bytes, name, { stripBOM: false }),
    encode: (text) => iconv.encode(text, name, { addBOM: false }),
  };
}

/** Told by the BOM, else by the zero bytes of the first character, or of the first separator. */
const WIDE_ENCODINGS = [
  ['UTF-32LE', /^(?:\xFF\xFE|[^\0]\0)\0\0/],
  ['UTF-32BE', /^\0\0(?:\xFE\xFF|\0[^\0])/],
  ['UTF-16LE', /^(?:\xFF\xFE|[^\0]\0)/],
  ['UTF-16BE', /^(?:\xFE\xFF|\0[^\0])/],
  ['UTF-16LE', /^(?:[^]{2})*?[ =:]\0/],
  ['UTF-16BE', /^(?:[^]{2})*?\0[ =:]/],
] as const;

/** Declarations that say nothing more than UTF-8 does, once the first bytes are known to be narrow. */
const NOT_LEGACY = /^(?:utf|ucs|unicode|(?:us-)?ascii$|charset$)/i;
const SINGLE_BYTE = /^(?:iso|latin|windows-125|cp125|koi)/i;

const looksLikeUtf8 = (bytes: Buffer) => !isAscii(bytes) && isUtf8(bytes);

function decodeWith(codec: Codec, bytes: Buffer): Decoded {
  const whole = codec.decode(bytes);
  const bom = whole.startsWith(BOM) ? BOM : '';
  const encoding: Encoding = {
    name: codec.name,
    encode: (text) => codec.encode(bom + text),
    decode: (part) => codec.decode(Buffer.from(part)),
    holds(text) {
      if (codec === UTF_8) return text.isWellFormed();
      const saved = codec.encode(text);
      // Undeclared Latin-1 is known only by not being UTF-8, and must stay so.
      return (
        text.isWellFormed() &&
        codec.decode(saved) === text &&
        !(codec === LATIN_1 && looksLikeUtf8(saved))
      );
    },
  };
  return { text: whole.slice(bom.length), encoding };
}

function withProblem(decoded: Decoded, offset: number, message: string): Decoded {
  const start = Math.max(0, Math.min(offset, decoded.text.length - 1));
  return { ...decoded, problem: { rule: 'file-syntax', message, start, end: start + 1 } };
}

/** Decodes bytes only if they would be saved as the same bytes, so that nothing is ever replaced. */
function decodeExactly(codec: Codec, bytes: Buffer): Decoded {
  const decoded = decodeWith(codec, bytes);
  if (codec === UTF_8 && isUtf8(bytes)) return decoded;
  const saved = decoded.encoding.encode(decoded.text);
  if (bytes.equals(saved)) return decoded;
  const fault = bytes.findIndex((byte, index) => byte !== saved[index]);
  const offset = decodeWith(codec, bytes.subarray(0, fault)).text.replace(/\uFFFD$/, '').length;
  const message = `The bytes here are not ${codec.name}, so the file's encoding cannot be told and it was not read. Save it as UTF-8.`;
  return withProblem(decoded, offset, message);
}

async function decodeAs(name: string, bytes: Buffer): Promise<Decoded> {
  const codec = await legacy(name);
  if (codec && !(SINGLE_BYTE.test(name) && looksLikeUtf8(bytes))) {
    return decodeExactly(codec, bytes);
  }
  const decoded = decodeWith(UTF_8, bytes);
  const message = codec
    ? `This file declares the encoding \`${name}\` but is saved as UTF-8, so its text would come out garbled. Declare \`UTF-8\`.`
    : `The encoding \`${name}\` is unknown, so the file was not read. Save it as UTF-8 and declare that.`;
  return withProblem(decoded, decoded.text.indexOf(name), message);
}

export async function decode(
  input: Uint8Array,
  adapter: Pick<Adapter, 'declaredEncoding' | 'latin1'>,
): Promise<Decoded> {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const start = bytes.toString('latin1', 0, 128);
  if (start.startsWith('\xEF\xBB\xBF')) return decodeExactly(UTF_8, bytes);

  const wide = WIDE_ENCODINGS.find(([, pattern]) => pattern.test(start));
  if (wide) return decodeAs(wide[0], bytes);

  const declared = adapter.declaredEncoding?.(bytes.toString('latin1', 0, HEAD_BYTES));
  if (declared && !NOT_LEGACY.test(declared)) return decodeAs(declared, bytes);
  return decodeExactly(adapter.latin1 && !isUtf8(bytes) ? LATIN_1 : UTF_8, bytes);
}

/** Writes each UTF-16 unit as `\uXXXX`, as JSON, YAML and Java all read it. */
export function unicodeEscape(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
