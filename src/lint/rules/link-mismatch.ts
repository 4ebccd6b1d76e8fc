import { fewOf } from '../../util/words.js';
import { type Analysis, writtenAs } from '../analysis.js';
import { compareVariants, type Fault, type Prose, spanIn } from '../prose.js';
import type { Rule } from '../rule.js';
import { writing } from '../suggestion.js';
import { excerpt } from '../wording.js';

/** ASCII only, so that it ends where Chinese text or its stop follows without a space. */
const ADDRESS =
  /(?:https?:\/\/|(?<![\w./])www\.)[\w-]+(?:\.[\w-]+)+(?:[/?#:][\w\-.~:/?#@!$&*+,;=%]*)?/gi;
const ANY_ADDRESS = /https?:\/\/[\p{L}\d]|(?<![\w./])www\.[\p{L}\d]/giu;
const STOPS = '.,;:!?*';

export const linkMismatch: Rule = {
  id: 'link-mismatch',
  group: 'Text',
  severity: 'warning',
  summary: 'A web address of the source is lost or torn apart',
  why: 'The reader cannot get to the page. A translation may link to a page in its own language, on the same site or another, and may leave out `https://`.',
  notes: 'The address has no `https://`, and may be only an example.',
  wrong: { en: 'See https://example.org/en/help.', de: 'Siehe die Hilfe.' },
  right: { en: 'See https://example.org/en/help.', de: 'Siehe https://example.org/de/hilfe.' },

  proofread: {
    firstLook: { atSource: (source) => source.includes('://') || source.includes('www.') },

    check(message, context) {
      compareVariants(message, context, (prose, original) => findFaults(prose, original, message));
    },
  },
};

function* findFaults(prose: Prose, original: Prose, message: Analysis): Generator<Fault> {
  const written = writtenAs(prose.branch, message);
  const expected = addressesOf(original, prose);
  const absent = expected.filter(
    (address) => !written.includes(withoutScheme(address)) || tornIn(prose, address),
  );
  // An address that the source does not have is taken for the local one in place of an absent one.
  let spare = (written.match(ANY_ADDRESS)?.length ?? 0) - (expected.length - absent.length);
  const lost: string[] = [];
  for (const address of absent) {
    const span = tornIn(prose, address);
    if (span) {
      yield {
        span,
        message: `A space has got into the address ${excerpt(address)}, so it leads nowhere. Delete the space.`,
        suggestion: writing(address, span),
      };
    } else if (spare-- <= 0) lost.push(address);
  }
  if (lost.length === 0) return;
  yield {
    message: `The source message links to ${fewOf(lost.map(excerpt))}, and this translation does not. Add the address, or that of the same page in this language.`,
    isNote: !lost.some((address) => address.includes('://')),
  };
}

/** Without those of a link that is lost as a whole, which is a fault of its markup or HTML. */
function addressesOf(original: Prose, translated: Prose): string[] {
  const text = /<a\b/i.test(translated.text)
    ? original.text
    : original.text.replace(/<a\s[^<>]*>/gi, ' ');
  const options = original.branch.markup
    .filter(({ name }) => translated.branch.markup.some((other) => other.name === name))
    .flatMap(({ options }) =>
      options.map(({ value }) => (value.type === 'literal' ? value.value : '')),
    );
  return [...new Set([text, ...options].join(' ').match(ADDRESS)?.map(withoutStops))];
}

function withoutStops(address: string): string {
  let end = address.length;
  while (STOPS.includes(address.charAt(end - 1))) end--;
  return address.slice(0, end);
}

function withoutScheme(address: string): string {
  return address.replace(/^(?:https?:\/\/)?(?:www\.)?|\/$/gi, '');
}

/** Where the address stands with spaces in it, as machine translation leaves it. */
function tornIn(prose: Prose, address: string) {
  const { text } = prose;
  // A last slash that stands apart does no harm.
  const wanted = address.replace(/\/$/, '');
  if (text.includes(wanted)) return undefined;
  const places = [...text.matchAll(/[^ ]/g)].map(({ index }) => index);
  const at = text.replaceAll(' ', '').indexOf(wanted);
  const [start, last] = [places[at], places[at + wanted.length - 1]];
  return start === undefined || last === undefined
    ? undefined
    : spanIn(prose, start, last + 1 - start);
}
