import type { Key, Message, Pattern } from '../../engine/model.js';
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
import { type Lines, printLines } from '../../formats/xml/lines.js';
import { codeUnit } from './codes.js';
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
  /** From `printJob`. */
  messages: Uint8Array[];
}

const STEP = '  ';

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
      const head = [
        ...printMetadata({ version: FORMAT_VERSION, locale: target, spelling, pluralRule }),
        ...(messages.length > 0 ? [] : [EMPTY_GROUP]),
      ];
      return [
        encode([`<file${printAttributes({ id, original })}>`, head], STEP),
        ...messages,
        encode(['</file>'], STEP),
      ];
    },
  );
  const start = Buffer.from(`${XML_DECLARATION}\n<xliff${printAttributes(root)}>`);
  return Buffer.concat([start, ...body, Buffer.from('\n</xliff>\n')]);
}

/** Lines become bytes at once. As a string, a whole file of them takes several times the memory. */
function encode(lines: Lines, indent: string): Uint8Array {
  return Buffer.from(printLines(lines, indent, STEP));
}

/** A unit, or for a selection a group of them. */
export function printJob(job: Job, languages: Languages): Uint8Array {
  const { id, source, model, translation, plan } = job;
  const locale = languages.target ?? languages.source;
  const name = source.entry.key;
  const metadata = printMetadata(metadataOf(job));
  const sourceFor = nearestSource(model, languages.source, plan.selectors, locale);
  // A variant that the translation leaves to `*` gets no target. A translator then sees it as work
  // to do, and it does not come back as a change.
  const targets = patternsByKeys(translation?.model, plan.selectors);
  const notes = notesOf(job);
  const content = (keys: Key[], ownNotes: string[]) =>
    unitContent(ownNotes, sourceFor(keys), targets.get(keysIdentity(keys)), job.fuzzy);

  if (plan.selectors.length === 0)
    return encode(unit(id, name, [...metadata, ...content([], notes)]), STEP + STEP);

  const units = plan.rows.flatMap((keys) => {
    const words = keys.map((key) => (key.type === '*' ? 'other' : key.value));
    const examples = note(EXAMPLES_NOTE, describeRow(plan, keys, locale), 'target');
    return unit(
      variantId(id, keys),
      `${name} [${words.join(' ')}]`,
      content(keys, [...notes, examples]),
    );
  });
  const group = [
    `<group${printAttributes({ id, name, type: SELECT_GROUP_TYPE })}>`,
    metadata,
    units,
    '</group>',
  ];
  return encode(group, STEP + STEP);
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
  const declarations = (message: Message) => message.declarations.map(printDeclaration).join('\n');
  return (
    !selectsAlike(source, translation) ||
    declarations(source) !== declarations(translation) ||
    variantsOf(translation).some(({ value }) => isBlank(value))
  );
}

function notesOf({ source: { entry }, translation }: Job): string[] {
  return [
    ...(entry.notes ?? []).map((text) => note('description', text)),
    ...(entry.context ? [note('context', entry.context)] : []),
    ...(entry.pluralForm === undefined
      ? []
      : [note(EXAMPLES_NOTE, `gettext plural form ${entry.pluralForm}`, 'target')]),
    ...(translation && !translation.model
      ? [note('broken_translation', translation.text, 'target')]
      : []),
  ];
}

function note(category: string, text: string, appliesTo?: string): string {
  return `<note${printAttributes({ category, appliesTo })}>${escapeContent(text)}</note>`;
}

function unit(id: string, name: string, content: Lines): Lines {
  return [`<unit${printAttributes({ id, name, 'xml:space': 'preserve' })}>`, content, '</unit>'];
}

function unitContent(
  notes: string[],
  source: Pattern,
  target: Pattern | undefined,
  fuzzy: boolean,
): Lines {
  const coded = codeUnit(source, target);
  return [
    ...list('notes', notes),
    ...list('originalData', coded.data),
    `<segment state="${target && !fuzzy ? 'translated' : 'initial'}">`,
    [`<source>${coded.source}</source>`, ...(target ? [`<target>${coded.target}</target>`] : [])],
    '</segment>',
  ];
}

function list(name: string, items: string[]): Lines {
  if (items.length > 1) return [`<${name}>`, items, `</${name}>`];
  return items.map((item) => `<${name}>${item}</${name}>`);
}
