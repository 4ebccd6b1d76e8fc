import { CompletionItemKind as Kind } from 'vscode-languageserver';
import type { SelectMessage } from '../engine/model.js';
import { parseTree } from '../engine/parse/message.js';
import { PLURAL_CATEGORIES } from '../engine/plurals.js';
import { printKeys, printMessage, printPlaceholder } from '../engine/print.js';
import { describeSelectors } from '../engine/selectors.js';
import { toModel } from '../engine/to-model.js';
import { placeholderNodes } from '../engine/tree.js';
import { isPlural, numbersOf } from '../exchange/variants.js';
import { validModel } from '../formats/xliff/assemble.js';
import { languageName } from '../lint/wording.js';
import type { Config } from '../project/types.js';
import { knownFunctions, knownOptions } from './explanations.js';
import { neededRows } from './plural-forms.js';
import type { Slot } from './slot.js';
import { isLocal, mentionsOf, variablesOf } from './symbols.js';

/** Something to type, as MF2, before any container has spelled it. */
export interface Proposal {
  label: string;
  kind: Kind;
  /** Where it is not the label. */
  text?: string;
  detail?: string;
  about?: string;
  /** It makes a whole placeholder, once a `}` follows. */
  closes?: boolean;
}

/** The message that is being written. */
export interface Draft {
  text: string;
  /** The text of its source message. Empty where there is none. */
  source: string;
  locale: string;
  config: Config;
}

const MAX_NUMBERS = 4;

export function proposalsFor(slot: Slot, draft: Draft): Proposal[] {
  const { functions } = draft.config;
  const isBlank = /^\s*(?:\.\w*\s*)?$/.test(draft.text);
  const selections = isBlank ? wholeSelections(draft) : [];
  switch (slot.kind) {
    case 'placeholder':
      return [...variables(draft, slot), ...markup(draft)]
        .map((proposal): Proposal => ({ ...proposal, label: `{${proposal.label}}` }))
        .concat(selections);
    case 'operand':
      return [...variables(draft, slot), ...(slot.inPattern ? markup(draft) : [])]
        .filter(({ label }) => label.startsWith(slot.sigil))
        .map((proposal) => ({ ...proposal, closes: slot.inPattern }));
    case 'keyword':
      return selections.concat(
        ['.input', '.local', '.match'].map((label) => ({ label, kind: Kind.Keyword })),
      );
    case 'selector':
      return variablesOf(draft.text)
        .filter(({ declaredBy }) => declaredBy)
        .map(({ name }) => ({ label: `$${name}`, kind: Kind.Variable }));
    case 'function':
      return knownFunctions(functions).map(({ name, about }) => ({
        label: `:${name}`,
        kind: Kind.Function,
        about,
      }));
    case 'option':
      return knownOptions(slot.function, functions)
        .filter(({ name }) => !slot.given.includes(name))
        .map(({ name, about }) => ({ label: name, text: `${name}=`, kind: Kind.Property, about }));
    case 'value': {
      const option = knownOptions(slot.function, functions).find(
        ({ name }) => name === slot.option,
      );
      const values = draft.text[slot.start] === '$' ? [] : (option?.values ?? []);
      return values.length > 0 ? values.map((value) => literal(value)) : variables(draft, slot);
    }
    case 'key':
      return keys(draft, slot.column);
  }
}

function literal(value: string, detail?: string): Proposal {
  return { label: printKeys([{ type: 'literal', value }]), kind: Kind.EnumMember, detail };
}

/** What the app passes to the source, and what this message declares. Without a source, all it has. */
function variables({ text, source }: Draft, { start }: Slot): Proposal[] {
  const own = variablesOf(text).filter(
    (variable) => variable.start !== start && (variable.declaredBy ?? source === ''),
  );
  const names = new Set([...inputsOf(source), ...own.map(({ name }) => name)]);
  return [...names].map((name) => ({ label: `$${name}`, kind: Kind.Variable }));
}

function inputsOf(text: string): string[] {
  const names = new Set(variablesOf(text).map(({ name }) => name));
  return [...names].filter((name) => !isLocal(mentionsOf(name, text)));
}

/** With its options, which a translation must repeat. */
function markup({ text, source }: Draft): Proposal[] {
  const message = source || text;
  const labels = placeholderNodes(parseTree(message).tree).flatMap((node) => {
    if (node.type !== 'markup') return [];
    const written = message.slice(node.start + 1, node.end - 1).trim();
    const closing = printPlaceholder({ type: 'markup', kind: 'close', name: node.name });
    return node.kind === 'open' ? [written, closing.slice(1, -1)] : written;
  });
  return [...new Set(labels)].map((label) => ({ label, kind: Kind.Class }));
}

/** This language's plural categories, and the exact and select keys of the source. */
function keys({ text, source, locale }: Draft, column: number): Proposal[] {
  const selectorsIn = (message: string) => {
    const model = toModel(parseTree(message).tree);
    return model.type === 'select' ? describeSelectors(model) : [];
  };
  const selector = selectorsIn(text)[column];
  if (!selector) return [];
  const forms = PLURAL_CATEGORIES.flatMap((category) => {
    const numbers = isPlural(selector) ? numbersOf(selector, category, locale) : [];
    if (category === 'other' || numbers.length === 0) return [];
    const more = numbers.length > MAX_NUMBERS ? ', …' : '';
    return literal(category, numbers.slice(0, MAX_NUMBERS).join(', ') + more);
  });
  const given = selectorsIn(source).find(({ name }) => name === selector.name)?.keys ?? [];
  const carried = given.filter((key) => !isPlural(selector) || /^-?\d/.test(key));
  const fallback = { label: '*', kind: Kind.EnumMember, detail: 'all else' };
  return [...carried.map((key) => literal(key)), ...forms, fallback];
}

/** The source's selection with this language's variants, else a plural on each of its variables. */
function wholeSelections({ source, locale, config }: Draft): Proposal[] {
  const original = validModel(source);
  const counts = source === '' ? ['count'] : inputsOf(source);
  const models =
    original?.type === 'select'
      ? [original]
      : counts.map((name) => validModel(`.input {$${name} :integer} .match $${name} * {{}}`));
  return models
    .filter((model): model is SelectMessage => model?.type === 'select')
    .flatMap((model) => {
      const rows = neededRows(model, locale, config.limits.variants);
      if (rows.length === 0) return [];
      const variants = rows.map((row) => ({ keys: row, value: [] }));
      return {
        label: `.match ${model.selectors.map(({ name }) => `$${name}`).join(' ')}`,
        kind: Kind.Snippet,
        text: printMessage({ ...model, variants }, ' '),
        detail: `${languageName(locale)}: ${rows.map(printKeys).join(', ')}`,
      };
    });
}
