import { groupBy } from '../../util/group.js';
import type { Adapter, Document, ReadContext } from '../adapter.js';
import { duplicateKey, gettextName, repeats } from '../keys.js';
import { ValueMap } from '../pieces.js';
import { deletion, type Splice } from '../splice.js';
import type { Change, Encoding, Entry } from '../types.js';
import { addUnits, byName, unitName, withoutObsolete } from './add.js';
import { checkForms } from './check.js';
import { formsOf, type Form } from './forms.js';
import {
  blank,
  declaredCharset,
  headersOf,
  isHeader,
  pluralCount,
  type Headers,
} from './header.js';
import { twinExcuser } from './lingui.js';
import { fieldPieces, scanUnits, type Unit } from './scan.js';
import {
  breaksAlike,
  escape,
  foldLengthOf,
  lacksBreak,
  printId,
  printStrings,
  withFuzzy,
  withGap,
  withoutFuzzy,
} from './write.js';

const REFUSED_FOR_A_REPEAT =
  '`msgfmt` and `msgmerge` refuse the whole file. Remove one, unless they are two messages that need a `msgctxt` each';

function declaredLocale(text: string, header: Unit | undefined, encoding: Encoding) {
  const [field] = header?.forms ?? [];
  const match = field && /^(Language:[ \t]*)(\S+)/im.exec(field.value);
  if (!match) return undefined;
  const [, label = '', tag = ''] = match;
  const start = match.index + label.length;
  const span = new ValueMap(text, fieldPieces(text, field, encoding)).locate({
    start,
    end: start + tag.length,
  });
  return span && { tag, ...span };
}

function objectionTo(change: Change, headers: Headers, encoding: Encoding): string | undefined {
  if (change.type === 'remove') return undefined;
  const isNew = change.type === 'add';
  const entry = isNew ? change.like : change.entry;
  const { pluralForm = 0, context } = entry;
  const [key, value] =
    change.type === 'rename' ? [change.to.join('.'), entry.value] : [entry.key, change.value];
  const written = change.type === 'replace' ? value : key + value;
  if (change.type !== 'replace' && key === '' && context === undefined)
    return 'In a PO file the empty key is the header. Rename it.';
  if (/[\0\x04]/.test(written))
    return 'gettext cannot hold the control characters U+0000 and U+0004. Remove them from the text.';
  const isAscii = /charset=(?:us-)?ascii/i.test(headers['Content-Type'] ?? '');
  const lacked = (letters: string) =>
    !encoding.holds(letters) || (isAscii && /[^\0-\x7F]/.test(letters));
  if (lacked(written)) {
    return `The file's encoding, ${isAscii ? 'ASCII' : encoding.name}, cannot hold \`${[...written].find(lacked) ?? written}\`. Convert the file with \`msgconv --to-code=UTF-8\`.`;
  }
  const isChecked = isNew ? change.from.container === 'po' : breaksAlike(entry.key, entry.value);
  if (isChecked && !breaksAlike(key, value)) {
    return '`msgfmt` would reject this text, since only one of it and its msgid starts or ends with a line break. Make the two agree.';
  }
  if (isNew && pluralForm >= (pluralCount(headers['Plural-Forms']) ?? Infinity)) {
    return `The file's \`Plural-Forms\` header has no form ${pluralForm}, so it would never be shown. Leave it out, or mend the header.`;
  }
  return undefined;
}

/** An entry goes with the last of its translated forms. Until then they are only emptied. */
function removeForms(text: string, forms: readonly Form[]): Splice[] {
  const starts = new Set(forms.map(({ start }) => start));
  return forms.map(({ unit, start, end }) =>
    unit.forms.every((form) => form.value === '' || starts.has(form.start))
      ? deletion(withGap(text, unit))
      : { start, end, text: '""' },
  );
}

function read(text: string, context: ReadContext): Document<Form> {
  const { encoding } = context;
  const units = scanUnits(text, encoding);
  const header = units.find(isHeader);
  const headers = headersOf(text, header);
  const formCount = pluralCount(headers['Plural-Forms']);
  const isLingui = context.lingui ?? headers['X-Generator']?.startsWith('@lingui') ?? false;
  let foldLength: number | undefined;
  const width = () => (foldLength ??= foldLengthOf(text));
  let named: Map<string, Unit> | undefined;

  function clash(like: Entry): string | undefined {
    const unit = (named ??= byName(units)).get(gettextName(like));
    if (!unit || (unit.plural && like.pluralForm !== undefined)) return undefined;
    return 'This msgid has plural forms in only one of this file and its source. Run `msgmerge` to make them agree.';
  }

  const entries = units.flatMap((unit) =>
    isHeader(unit) ? [] : formsOf(text, unit, formCount, encoding),
  );
  return {
    entries,
    // Not needed when a new value is read back.
    get problems() {
      const locale = headers['Language'] || context.locale;
      return repeats(units, unitName)
        .map(({ id: { value: key, start: keyStart, end: keyEnd } }) =>
          duplicateKey({ key, keyStart, keyEnd }, isLingui ? undefined : REFUSED_FOR_A_REPEAT),
        )
        .concat(checkForms(text, header, units, encoding, { locale, isLingui }));
    },
    // `msgfmt` refuses such a file, but Lingui never runs it.
    takesLast: isLingui,
    excuseRepeat: twinExcuser(entries),
    declaredLocale: declaredLocale(text, header, encoding),
    declaredSourceLocale: headers['X-Source-Language'] || undefined,
    pluralRule: headers['Plural-Forms'],
    pieces: (form) => fieldPieces(text, form, encoding),
    escape,
    rewrite: ({ start, end, pluralForm }, { value }) => [
      { start, end, text: printStrings(value, pluralForm !== undefined, width()) },
    ],
    mark: (marks) =>
      // The forms of an entry have one flag between them.
      [...groupBy(marks, ({ entry }) => entry.unit)].flatMap(([unit, own]) => {
        const values = unit.forms.map(({ value }) => value);
        for (const { entry, value } of own) values[entry.pluralForm ?? 0] = value;
        const isDraft = own.some((each) => each.isDraft) || lacksBreak(unit.id.value, values);
        return (isDraft ? withFuzzy : withoutFuzzy)(text, unit);
      }),
    rename(renamings) {
      const names = renamings.map(({ entry, key }) => gettextName({ key, context: entry.context }));
      return renamings
        .map(({ entry, key }) => ({
          start: entry.keyStart,
          end: entry.keyEnd,
          text: printId(key, width()),
        }))
        .concat(withoutObsolete(text, names, encoding));
    },
    remove: (forms) => removeForms(text, forms),
    add: (additions) => addUnits(text, units, additions, context),
    objection: (change) =>
      objectionTo(change, headers, encoding) ??
      (change.type === 'add' ? clash(change.like) : undefined),
  };
}

export const po: Adapter = {
  declaredEncoding: declaredCharset,
  nests: false,
  holds: ['notes', 'state'],
  caveat: (key, value) =>
    breaksAlike(key, value)
      ? undefined
      : '`msgfmt` rejects a text that starts or ends with a line break unless its msgid does too, so such texts are marked `fuzzy` and are not compiled until you mend them.',
  read,
  blank,
};
