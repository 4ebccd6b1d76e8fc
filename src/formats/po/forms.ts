import { idIn } from '../keys.js';
import type { Encoding, Entry } from '../types.js';
import { defaultTextIn } from './default-text.js';
import { scanPrevious, type Unit } from './scan.js';
import { flagsIn } from './write.js';

/** One `msgstr` of an entry. */
export interface Form extends Entry {
  unit: Unit;
}

/** What the developers (`#.`) and the translators (`# `) wrote, as one note each. */
function notesIn(comments: readonly string[]): string[] {
  const note = (sign: RegExp) =>
    comments
      .filter((line) => sign.test(line))
      .map((line) => line.replace(sign, '').trim())
      .join('\n')
      .trim();
  return [note(/^#\./), note(/^#(?![.:,|])/)].filter((text) => text !== '');
}

const sourceOf = ({ id, plural }: Unit, index: number) => (plural && index > 0 ? plural : id).value;

/** `formCount` is the header's `nplurals`, if it has one. */
export function formsOf(text: string, unit: Unit, formCount = 0, encoding: Encoding): Form[] {
  const { id, context, plural, forms } = unit;
  const comments = unit.comments.map(({ start, end }) => text.slice(start, end));
  const notes = notesIn(comments);
  const defaultText = plural ? undefined : defaultTextIn(notes);
  const flags = comments.flatMap(flagsIn);
  const formatFlags = flags.filter((flag) => flag.endsWith('-format'));
  const isFuzzy = flags.includes('fuzzy');
  const previous = isFuzzy ? scanPrevious(comments, encoding) : undefined;
  const missingForms =
    plural && forms.length < formCount && [...Array(formCount).keys()].slice(forms.length);
  return forms.map(({ value, start, end }, index) => {
    const path = plural ? [id.value, index] : [id.value];
    const form: Form = {
      id: idIn(path, context?.value),
      key: id.value,
      value,
      start,
      end,
      keyStart: id.start,
      keyEnd: id.end,
      source: sourceOf(unit, index),
      needsOuterBreaks: true,
      unit,
    };
    if (plural) [form.path, form.pluralForm] = [path, index];
    if (missingForms) form.missingForms = missingForms;
    if (context) form.context = context.value;
    if (notes.length > 0) form.notes = notes;
    if (defaultText) form.defaultText = defaultText;
    if (isFuzzy) form.state = 'draft';
    if (previous) form.previousSource = sourceOf(previous, index);
    if (formatFlags.length > 0) form.formatFlags = formatFlags;
    return form;
  });
}
