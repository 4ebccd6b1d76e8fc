import type { Span } from '../../engine/tree.js';
import { memoized } from '../../util/cache.js';
import { counted } from '../../util/words.js';
import { ValueMap } from '../pieces.js';
import type { Encoding, Problem } from '../types.js';
import { parseFormula } from './formula.js';
import { DEFAULT_RULE, pluralRuleOf } from './plural-rules.js';
import { fieldPieces, type Field, type Unit } from './scan.js';
import { isFuzzy, sharesEdges } from './write.js';

/** As many numbers as `msgfmt` tries. */
const LAST_NUMBER = 1000n;
const NO_MSGFMT = 'Lingui reads the file as it is.';

/** A fault of a `Plural-Forms`, with a span in it. `cause` is the start of a sentence. */
interface RuleFault extends Span {
  cause: string;
}

/** Why `msgfmt -c` would refuse a `Plural-Forms`, if it would. */
export const faultOfRule = memoized((rule): RuleFault | false => {
  const count = /nplurals=\s*(\d+)/.exec(rule)?.[1];
  const match = /plural=([^;]*)/.exec(rule);
  if (count === undefined || !match) {
    const lacked = count === undefined ? '`nplurals=` with a number' : '`plural=` with a formula';
    return { cause: `This rule lacks ${lacked}`, start: 0, end: rule.length };
  }
  const text = match[1] ?? '';
  const start = match.index + 'plural='.length;
  const formula = parseFormula(text);
  if (typeof formula === 'number') {
    const at = start + Math.min(formula, text.length - 1);
    return { cause: 'gettext cannot read the formula from here on', start: at, end: at + 1 };
  }
  const whole = { start, end: start + text.length };
  for (let n = 0n; n <= LAST_NUMBER; n++) {
    try {
      if (formula(n) < BigInt(count)) continue;
    } catch {
      return { cause: `This formula divides by zero for ${n}`, ...whole };
    }
    return { cause: `For ${n} this formula picks a form beyond \`nplurals=${count}\``, ...whole };
  }
  return false;
});

const problem = (message: string, { start, end }: Span, key?: string): Problem => ({
  rule: 'plural-forms',
  message,
  key,
  start,
  end,
});

const keywordOf = ({ keyword, keywordStart: start }: Field) => ({
  start,
  end: start + keyword.length,
});

function countProblems({ id, plural, forms }: Unit, count: number): Problem[] {
  if (!plural || forms.length === count) return [];
  const field = forms[count] ?? forms.at(-1) ?? id;
  const advice =
    forms.length < count
      ? `Add a translation as \`msgstr[${forms.length}]\``
      : 'Remove the forms from this one on, or mend the header';
  const message = `This entry has ${counted(forms.length, 'form')}, but the header says \`nplurals=${count}\`, so \`msgfmt -c\` refuses the file. ${advice}.`;
  return [problem(message, keywordOf(field), id.value)];
}

const EDGES = [
  ['start', (text: string) => text.startsWith('\n')],
  ['end', (text: string) => text.endsWith('\n')],
] as const;

function breakProblems(
  { id, plural, forms }: Unit,
  locate: (field: Field, span: Span) => Span,
): Problem[] {
  const differs = ({ value }: Field) => !sharesEdges(id.value, value);
  return (plural ? [plural, ...forms] : forms).filter(differs).flatMap((field) => {
    const [edge, hasBreak] = EDGES.find(([, has]) => has(field.value) !== has(id.value)) ?? [];
    if (!hasBreak) return [];
    const message = hasBreak(id.value)
      ? `The msgid ${edge}s with a line break and this text does not, so \`msgfmt\` refuses the file. Add \`\\n\` at its ${edge}.`
      : `This text ${edge}s with a line break and its msgid does not, so \`msgfmt\` refuses the file. Remove this \`\\n\`.`;
    const start = edge === 'start' ? 0 : Math.max(0, field.value.length - 1);
    return problem(message, locate(field, { start, end: start + 1 }), id.value);
  });
}

/** What `msgfmt -c` refuses in plural forms and line breaks. It reads no fuzzy or empty entry. */
export function checkForms(
  text: string,
  header: Unit | undefined,
  units: readonly Unit[],
  encoding: Encoding,
  { locale, isLingui }: { locale: string | undefined; isLingui: boolean },
): Problem[] {
  const locate = (field: Field, span: Span) =>
    new ValueMap(text, fieldPieces(text, field, encoding)).locate(span) ?? field;
  const isCompiled = (unit: Unit) => unit.id.value && unit.forms[0]?.value && !isFuzzy(text, unit);
  // Only these can be at fault, and most files have none.
  const compiled = units.filter(
    (unit) =>
      (unit.plural ?? !sharesEdges(unit.id.value, unit.forms[0]?.value ?? '')) && isCompiled(unit),
  );
  const excused = (found: Problem): Problem =>
    isLingui ? { ...found, message: `${found.message} ${NO_MSGFMT}`, isHarmless: true } : found;
  const breaks = compiled.flatMap((unit) => breakProblems(unit, locate)).map(excused);
  const usual = pluralRuleOf(locale);
  const advice = usual
    ? `Write \`${usual}\`.`
    : `Write the language's rule, as in \`${DEFAULT_RULE}\`.`;

  const field = header?.forms[0];
  const line = field && /^(?:Plural-Forms:[ \t]*|(?=.*nplurals=))(.*)/im.exec(field.value);
  const rule = line?.[1] ?? '';
  const plural = compiled.find((unit) => unit.plural)?.plural;
  if (!field || !line) {
    const message = `The file has plural forms, but its header has no \`Plural-Forms\`, so \`msgfmt -c\` refuses it. ${advice}`;
    return plural ? [problem(message, keywordOf(plural)), ...breaks] : breaks;
  }

  const fault = faultOfRule(rule);
  if (!fault) {
    const count = Number(/nplurals=\s*(\d+)/.exec(rule)?.[1]);
    return compiled.flatMap((unit) => countProblems(unit, count)).concat(breaks);
  }
  const isTemplate = rule.includes('INTEGER') && !units.some(isCompiled);
  const isIgnored = !plural && !(rule.includes('nplurals=') && rule.includes('plural='));
  if (isTemplate || isIgnored) return breaks;
  const offset = line.index + line[0].length - rule.length;
  const span = locate(field, { start: offset + fault.start, end: offset + fault.end });
  const found = problem(`${fault.cause}, so \`msgfmt -c\` refuses the file. ${advice}`, span);
  if (plural) return [found, ...breaks];
  // Lingui reads the formula only for gettext's own plurals.
  if (isLingui || !rule.includes('INTEGER')) return [excused(found), ...breaks];
  const message = `This rule was never filled in. No entry needs it yet, but \`msgfmt -c\` refuses the file. ${advice}`;
  return [{ ...found, message, isHarmless: true }, ...breaks];
}
