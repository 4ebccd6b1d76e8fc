import type { Key, Message } from '../../engine/model.js';
import { keysIdentity } from '../../engine/names.js';
import { printDeclaration } from '../../engine/print.js';
import { variantsOf } from '../../formats/xliff/assemble.js';
import { XML_DECLARATION } from '../../formats/xliff/blank.js';
import { EMPTY_GROUP, XLIFF_2_NAMESPACE } from '../../formats/xliff/document.js';
import { variantId } from '../../formats/xliff/ids.js';
import { EXAMPLES_NOTE, SELECT_GROUP_TYPE } from '../../formats/xliff/messages.js';
import {
  FORMAT_VERSION,
  type Metadata,
  METADATA_NAMESPACE,
  printMetadata,
} from '../../formats/xliff/metadata.js';
import { escapeContent, printAttributes } from '../../formats/xml/escape.js';
import { type CodedUnit, codeUnit } from './codes.js';
import { describeRow } from './examples.js';
import { fingerprintOf, type Parsed } from '../fingerprint.js';
import { nearestSource } from './nearest-source.js';
import { isBlank } from '../merge/returned.js';
import type { SourceMessage } from '../sources.js';
import { patternsByKeys, type Plan, selectsAlike } from '../variants.js';

export interface Languages {
  source: string;
  /** Undefined for a source-only file. */
  target: string | undefined;
}

/** A source message with what the target catalog holds for it. */
export interface Job {
  id: string;
  source: SourceMessage;
  model: Message;
  translation: Parsed | undefined;
  /** The translation awaits review. */
  fuzzy: boolean;
  plan: Plan;
}

export interface FileContent {
  id: string;
  original: string;
  spelling: string | undefined;
  pluralRule: string | undefined;
  /** What `printJob` gave, as UTF-8. */
  messages: Uint8Array[];
}

/** Each line starts with its own line break and indent. */
const STEP = '  ';
const [AT_FILE, IN_FILE, IN_MESSAGE] = ['\n  ', '\n    ', '\n      '];

export function printDocument(files: FileContent[], { source, target }: Languages): Uint8Array {
  const root = {
    xmlns: XLIFF_2_NAMESPACE,
    'xmlns:mda': METADATA_NAMESPACE,
    version: '2.0',
    srcLang: source,
    trgLang: target,
  };
  const filled = files.filter(({ messages }) => messages.length > 0);
  const body = (filled.length > 0 ? filled : files.slice(0, 1)).flatMap(
    ({ id, original, spelling, pluralRule, messages }) => {
      const metadata = { version: FORMAT_VERSION, locale: target, spelling, pluralRule };
      const head = `${AT_FILE}<file${printAttributes({ id, original })}>${printMetadata(metadata, IN_FILE)}`;
      const tail = `${messages.length > 0 ? '' : IN_FILE + EMPTY_GROUP}${AT_FILE}</file>`;
      return [Buffer.from(head), ...messages, Buffer.from(tail)];
    },
  );
  const start = Buffer.from(`${XML_DECLARATION}\n<xliff${printAttributes(root)}>`);
  return Buffer.concat([start, ...body, Buffer.from('\n</xliff>\n')]);
}

/** A unit, or for a selection a group of them. */
export function printJob(job: Job, languages: Languages): string {
  const { id, source, model, translation, plan, fuzzy } = job;
  const name = source.entry.key;
  const metadata = printMetadata(metadataOf(job), IN_MESSAGE);
  const notes = notesOf(job);
  const locale = languages.target ?? languages.source;
  const sourceFor = nearestSource(model, languages.source, plan.selectors, locale);
  // A variant that the translation leaves to `*` gets no target. A translator then sees it as work
  // to do, and it does not come back as a change.
  const targets = patternsByKeys(translation?.model, plan.selectors);
  const content = (keys: Key[], ownNotes: string[], at: string) =>
    unitContent(ownNotes, codeUnit(sourceFor(keys), targets.get(keysIdentity(keys))), fuzzy, at);

  if (plan.selectors.length === 0)
    return unit(id, name, metadata + content([], notes, IN_MESSAGE), IN_FILE);

  const units = plan.rows.map((keys) => {
    const words = keys.map((key) => (key.type === '*' ? 'other' : key.value));
    const examples = note(EXAMPLES_NOTE, describeRow(plan, keys, locale), 'target');
    const inside = content(keys, [...notes, examples], IN_MESSAGE + STEP);
    return unit(variantId(id, keys), `${name} [${words.join(' ')}]`, inside, IN_MESSAGE);
  });
  const attributes = printAttributes({ id, name, type: SELECT_GROUP_TYPE });
  return `${IN_FILE}<group${attributes}>${metadata}${units.join('')}${IN_FILE}</group>`;
}

function metadataOf({ source, model, translation }: Job): Metadata {
  const isOwn = translation?.model && hasOwnShape(translation.model, model);
  const { path, wrapper, context, pluralForm, source: msgid } = source.entry;
  return {
    source: source.text,
    target: isOwn ? translation.text : undefined,
    base: translation && fingerprintOf(translation),
    path,
    wrapper,
    context,
    plural: pluralForm === undefined || msgid === source.entry.key ? undefined : msgid,
  };
}

/** Whether the units and the source message would not be enough to rebuild a translation. */
function hasOwnShape(translation: Message, source: Message): boolean {
  if (variantsOf(translation).some(({ value }) => isBlank(value))) return true;
  // A valid message cannot select without a declaration.
  if (source.declarations.length + translation.declarations.length === 0) return false;
  const declarations = (message: Message) => message.declarations.map(printDeclaration).join('\n');
  return !selectsAlike(source, translation) || declarations(source) !== declarations(translation);
}

function notesOf({ source: { entry }, translation }: Job): string[] {
  const notes = entry.notes?.map((text) => note('description', text)) ?? [];
  if (entry.context) notes.push(note('context', entry.context));
  if (entry.pluralForm !== undefined)
    notes.push(note(EXAMPLES_NOTE, `gettext plural form ${entry.pluralForm}`, 'target'));
  if (translation && !translation.model)
    notes.push(note('broken_translation', translation.text, 'target'));
  return notes;
}

function note(category: string, text: string, appliesTo?: string): string {
  return `<note${printAttributes({ category, appliesTo })}>${escapeContent(text)}</note>`;
}

/** An id needs no escape. */
function unit(id: string, name: string, content: string, at: string): string {
  return `${at}<unit id="${id}"${printAttributes({ name })} xml:space="preserve">${content}${at}</unit>`;
}

function unitContent(
  notes: string[],
  { data, source, target }: CodedUnit,
  fuzzy: boolean,
  at: string,
): string {
  const state = target !== undefined && !fuzzy ? 'translated' : 'initial';
  const translated = target === undefined ? '' : `${at}${STEP}<target>${target}</target>`;
  const segment = `${at}<segment state="${state}">${at}${STEP}<source>${source}</source>${translated}${at}</segment>`;
  return list('notes', notes, at) + list('originalData', data, at) + segment;
}

function list(name: string, items: string[], at: string): string {
  if (items.length === 0) return '';
  const inside = items.length > 1 ? at + STEP + items.join(at + STEP) + at : items[0];
  return `${at}<${name}>${inside}</${name}>`;
}
