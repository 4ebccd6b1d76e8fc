import { append, literal, type Pattern, type Placeholder } from '../engine/model.js';
import { printMessage, printTag } from '../engine/print.js';
import { validModel } from '../formats/xliff/assemble.js';
import { icu1ArgumentName, icu1TagName } from '../icu1/numbered.js';

// A catalog in another syntax makes the round trip as MF2 that stands for its very characters.

/** `{{name}}`, `%{name}`, `{0:.2f}` or `{}`. With a `|`, as in MediaWiki's plurals, it holds words. */
const PLACEHOLDER = /(\{\{[^{}|]*\}\}|[%$]?\{ *[^{}|\s]* *\})/;
const NAME = /^\{([\p{L}\p{N}_][\p{L}\p{N}_.-]*)\}$/u;
const SPECIAL = /[{}\\.]/;

export const placeholdersIn = (text: string) =>
  text.split(PLACEHOLDER).filter((_, index) => index % 2 === 1);

/** The text as MF2. Its placeholders in braces become literals, which a CAT tool protects. */
export function protect(text: string): string {
  if (!SPECIAL.test(text) || text.includes('\0')) return text;
  if (!/[%$]\{/.test(text) && restore(text) === text) return text;
  const pattern: Pattern = [];
  for (const [index, part] of text.split(PLACEHOLDER).entries()) {
    const arg = literal(NAME.exec(part)?.[1] ?? part);
    append(pattern, index % 2 === 0 ? part : { type: 'expression', arg });
  }
  return printMessage({ type: 'message', declarations: [], pattern });
}

/** The reverse. Undefined for what is no simple message. */
export function restore(message: string): string | undefined {
  const model = validModel(message);
  return model?.type === 'message' ? spell(model.pattern) : undefined;
}

const spell = (pattern: Pattern) =>
  pattern.map((part) => (typeof part === 'string' ? part : spellCode(part))).join('');

/** Variables and markup come from a msgid that was extracted as ICU1. */
function spellCode(code: Placeholder): string {
  if (code.type === 'markup') return printTag({ ...code, name: icu1TagName(code.name) });
  const { arg = literal('') } = code;
  if (arg.type === 'variable') return `{${icu1ArgumentName(arg.name)}}`;
  return arg.value.endsWith('}') ? arg.value : `{${arg.value}}`;
}
