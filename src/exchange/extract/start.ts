import type { Message } from '../../engine/model.js';
import { printDeclaration } from '../../engine/print.js';
import type { Entry } from '../../formats/types.js';
import { validModel, variablesIn, variantsOf } from '../../formats/xliff/assemble.js';
import { OWN_NOTES } from '../../formats/xliff/messages.js';
import type { Progress } from '../../lint/state.js';
import { type Parsed, parsed } from '../../project/fingerprint.js';
import { protect } from '../foreign.js';
import type { Note } from './writer.js';

/** What a translator gets of the translation that a catalog has. */
export interface Start {
  translation: Parsed | undefined;
  /** What the targets are filled from. Undefined where the translation cannot serve for that. */
  model: Message | undefined;
  /** The targets need no second look, though some variants may lack one. */
  isFinished: boolean;
  /** The source that it was made from, if it is stale. */
  outdated: string | undefined;
  /** What its container says of it. */
  mark: Entry['state'];
  /** Why it is work. */
  notes: readonly Note[];
}

const NOTHING: Start = {
  translation: undefined,
  model: undefined,
  isFinished: false,
  outdated: undefined,
  mark: undefined,
  notes: [],
};

interface StartOptions {
  /** The file need not be enough to bring a catalog back as it was. */
  isWorkOnly: boolean;
  isVerbatim: boolean;
}

export function startFrom(
  entry: Entry | undefined,
  source: Message,
  progress: Progress,
  { isWorkOnly, isVerbatim }: StartOptions,
): Start {
  if (!entry?.value) return NOTHING;
  const translation = parsed(isVerbatim ? protect(entry.value) : entry.value);
  const { text, model } = translation;
  const outdated = progress.outdated.get(entry);
  const faults = progress.faults.get(entry) ?? [];
  const previous = outdated ?? (entry.state && entry.previousSource);
  const notes: Note[] = [];
  const note = (category: string, words: string) =>
    notes.push({ category, text: words, isAboutTarget: true });

  if (previous) note(OWN_NOTES.previousSource, `Translated from an earlier source: ${previous}`);
  const isUnsound = isWorkOnly && faults.some(({ severity }) => severity === 'error');
  const isUsable = model && !hasOutgrown(source, model, outdated, isUnsound);
  if (!model) note(OWN_NOTES.brokenTranslation, text);
  else if (!isUsable) note(OWN_NOTES.oldTranslation, text);
  // A form that is lacking shows as a unit without a target, and the others are not to blame.
  const flaws = faults.filter(({ rule }) => rule !== 'missing-plural-category');
  for (const { message } of isUsable ? flaws : []) note(OWN_NOTES.fault, message);

  const isFinished = flaws.length === 0 && outdated === undefined && !entry.state;
  return {
    translation,
    model: isUsable ? model : undefined,
    isFinished,
    outdated: outdated && isVerbatim ? protect(outdated) : outdated,
    mark: entry.state,
    notes,
  };
}

/**
 * A translator sees no declarations. So a translation must start again where it has one that the
 * source has given up, or is in error and has one of a variable that the source does not know.
 */
function hasOutgrown(
  source: Message,
  { declarations }: Message,
  outdated: string | undefined,
  isUnsound: boolean,
): boolean {
  if (declarations.length === 0 || (outdated === undefined && !isUnsound)) return false;
  const now = source.declarations.map(printDeclaration);
  const before = validModel(outdated)?.declarations.map(printDeclaration) ?? [];
  if (declarations.map(printDeclaration).some((own) => before.includes(own) && !now.includes(own)))
    return true;
  if (!isUnsound) return false;

  const known = new Set([
    ...variablesIn(source.declarations.map(({ value }) => value)),
    ...variantsOf(source).flatMap(({ value }) => variablesIn(value)),
    ...declarations.flatMap(({ type, name }) => (type === 'local' ? name : [])),
  ]);
  return variablesIn(declarations.map(({ value }) => value)).some((name) => !known.has(name));
}
