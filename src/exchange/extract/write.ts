import type { Key, Message } from '../../engine/model.js';
import { keysIdentity } from '../../engine/names.js';
import { printDeclaration } from '../../engine/print.js';
import { variantsOf } from '../../formats/xliff/assemble.js';
import { XML_DECLARATION } from '../../formats/xliff/blank.js';
import { variantId } from '../../formats/xliff/ids.js';
import { OWN_NOTES } from '../../formats/xliff/messages.js';
import { FORMAT_VERSION, type Metadata } from '../../formats/xliff/metadata.js';
import { printAttributes } from '../../formats/xml/escape.js';
import { fingerprintOf } from '../../project/fingerprint.js';
import { kept } from '../../util/cache.js';
import { isBlank } from '../merge/returned.js';
import type { SourceMessage } from '../sources.js';
import { patternsByKeys, type Plan, selectsAlike } from '../variants.js';
import { describeForm, describeRow } from './examples.js';
import { nearestSource } from './nearest-source.js';
import type { Start } from './start.js';
import type { Languages, Named, Note, UnitContent, Writer } from './writer.js';

/** A source message with what the target catalog holds for it. */
export interface Job {
  id: string;
  source: SourceMessage;
  model: Message;
  start: Start;
  plan: Plan;
}

export interface FileContent {
  id: string;
  original: string;
  spelling: string | undefined;
  pluralRule: string | undefined;
  syntax: 'other' | undefined;
  /** What `printJob` gave, as UTF-8. */
  messages: Uint8Array[];
}

export function printDocument(
  files: FileContent[],
  languages: Languages,
  writer: Writer,
): Uint8Array {
  const filled = files.filter(({ messages }) => messages.length > 0);
  const body = (filled.length > 0 ? filled : files.slice(0, 1)).flatMap(
    ({ id, original, spelling, pluralRule, syntax, messages }) => {
      const metadata = {
        version: FORMAT_VERSION,
        locale: languages.target,
        spelling,
        pluralRule,
        syntax,
      };
      const isEmpty = messages.length === 0;
      const [head, tail] = writer.file({ id, original, metadata, isEmpty }, languages);
      return [Buffer.from(head), ...messages, Buffer.from(tail)];
    },
  );
  const start = `${XML_DECLARATION}\n<xliff${printAttributes(writer.root(languages))}>`;
  return Buffer.concat([Buffer.from(start), ...body, Buffer.from('\n</xliff>\n')]);
}

/** Marks a place to fill in. It is for private use, and XML and JSON both leave it as it is. */
const BLANK = '\uF8F0';

/**
 * Gives a function that prints a job. Most units differ from one locale to the next only in a plain
 * target and its fingerprint, or have neither, so the rest of such a unit is printed once.
 */
export function jobPrinter(writer: Writer): (job: Job, languages: Languages) => string {
  const untranslated = new WeakMap<SourceMessage, string>();
  const forms = new WeakMap<SourceMessage, string[]>();
  return (job, languages) => {
    const { source, model, start } = job;
    const { translation } = start;
    if (!translation && model.type === 'message')
      return kept(untranslated, source, () => printJob(job, languages, writer));

    const text = start.isFinished && model.type === 'message' && plainTextOf(start.model);
    if (!translation || !text || hasOwnShape(start.model ?? model, model))
      return printJob(job, languages, writer);
    const form = kept(forms, source, () => {
      const blank: Message = { type: 'message', declarations: [], pattern: [BLANK] };
      const metadata = { ...metadataOf(job), base: BLANK };
      const blanked = { ...job, start: { ...start, model: blank } };
      return printJob(blanked, languages, writer, metadata).split(BLANK);
    });
    if (form.length !== 3) return printJob(job, languages, writer);
    const [base, target] = [fingerprintOf(translation), writer.text(text)];
    const [head = '', middle = '', tail = ''] = form;
    return middle.startsWith('"')
      ? head + base + middle + target + tail
      : head + target + middle + base + tail;
  };
}

function plainTextOf(message: Message | undefined): string | undefined {
  const [only] = message?.type === 'message' && message.pattern.length === 1 ? message.pattern : [];
  return typeof only === 'string' ? only : undefined;
}

/** A unit, or for a selection a group of them. */
function printJob(job: Job, languages: Languages, writer: Writer, metadata = metadataOf(job)) {
  const { id, source, model, start, plan } = job;
  const message = { id, name: source.entry.key, metadata };
  const notes = notesOf(job);
  const locale = languages.target ?? languages.source;
  const sourceFor = nearestSource(model, languages.source, plan.selectors, locale);
  // A variant that the translation leaves to `*` gets no target. A translator then sees it as work
  // to do, and it does not come back as a change.
  const targets = patternsByKeys(start.model, plan.selectors);
  const unit = ({ id, name, metadata }: Named, keys: Key[], notes: Note[]): UnitContent => ({
    id,
    name,
    metadata,
    notes,
    source: sourceFor(keys),
    target: targets.get(keysIdentity(keys)),
    isFinished: start.isFinished,
  });
  if (plan.selectors.length === 0) return writer.unit(unit(message, [], notes));

  const units = plan.rows.map((keys) => {
    const words = keys.map((key) => (key.type === '*' ? 'other' : key.value));
    const name = `${message.name} [${words.join(' ')}]`;
    const ownNotes = [...notes, examplesNote(describeRow(plan, keys, locale))];
    return unit({ id: variantId(id, keys), name, metadata: undefined }, keys, ownNotes);
  });
  return writer.group(message, units);
}

function metadataOf({ source, model, start }: Job): Metadata {
  const { translation, outdated } = start;
  // Of a stale selection, `merge` must tell which variants nobody has touched.
  const isNeeded =
    start.model &&
    (hasOwnShape(start.model, model) || (outdated !== undefined && start.model.type === 'select'));
  const { path, wrapper, context, pluralForm, source: msgid } = source.entry;
  return {
    source: source.text,
    target: isNeeded ? translation?.text : undefined,
    base: translation && fingerprintOf(translation),
    previous: outdated,
    mark: start.mark,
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

function notesOf({ source, start }: Job): Note[] {
  const { entry } = source;
  const notes: Note[] = entry.notes?.map((text) => ({ category: 'description', text })) ?? [];
  if (entry.context) notes.push({ category: 'context', text: entry.context });
  const examples = source.form && describeForm(source);
  if (examples) notes.push(examplesNote(examples));
  notes.push(...start.notes);
  return notes;
}

const examplesNote = (text: string): Note => ({
  category: OWN_NOTES.examples,
  text,
  isAboutTarget: true,
});
