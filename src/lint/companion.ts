import { kept } from '../util/cache.js';
import { wordsAfter } from './agreement.js';
import { type Analysis, isCatchAll, isNumeric, type Selector } from './analysis.js';

const NAMES_A_COUNT = /count(?!ry|y)|^num(?!ber.)|number$|total|amount|formatted|display|^n$/i;
const VERB = /^(?:is|are|has|have|was|were)$/;

const companionsByMessage = new WeakMap<Analysis, Map<string, string>>();

/**
 * The variable that shows a selector's number in its place. Many apps select on `$count` and pass
 * "1.2K" as `$counter`.
 */
export function companionOf(message: Analysis, input: string | undefined): string | undefined {
  const companions = kept(companionsByMessage, message, () => {
    const found = new Map<string, string>();
    for (const selector of message.selectors.filter(isNumeric)) {
      const companion = findCompanion(message, selector);
      if (companion !== undefined && selector.input) found.set(selector.input, companion);
    }
    return found;
  });
  return input === undefined ? undefined : companions.get(input);
}

function findCompanion({ branches }: Analysis, { input = '', column }: Selector) {
  if (branches.some(({ reads }) => reads.has(input))) return undefined;
  const general = branches.findLast(({ keys }) => isCatchAll(keys[column]));
  if (!general) return undefined;
  return general.values.find(({ annotation }) => {
    const name = annotation.input;
    if (name === undefined) return false;
    if (NAMES_A_COUNT.test(name) || ['number', 'integer'].includes(annotation.function ?? ''))
      return true;
    // Whatever its name, a noun right after it gains an ending in the plural.
    const plural = wordsAfter(general, name).slice(0, 2);
    return branches.some((branch) =>
      wordsAfter(branch, name)
        .slice(0, 2)
        .some((word, at) => isPluralOf(plural[at] ?? '', word)),
    );
  })?.annotation.input;
}

function isPluralOf(plural: string, singular: string): boolean {
  return plural.length > singular.length && plural[0] === singular[0] && !VERB.test(plural);
}
