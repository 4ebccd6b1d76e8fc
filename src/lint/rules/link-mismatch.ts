import { fewOf } from '../../util/words.js';
import { addressesIn, ownAddressesIn, pairAddresses, withoutScheme } from '../addresses.js';
import { type Analysis, writtenAs } from '../analysis.js';
import { compareVariants, type Fault, type Prose, spanIn } from '../prose.js';
import type { Rule } from '../rule.js';
import { writing } from '../suggestion.js';
import { excerpt } from '../wording.js';

const BEFORE_EXAMPLE = /\b(?:e\.?g\.?|ex\.|example|for instance|such as|like)[\s,:("'“‘`]*$/i;

export const linkMismatch: Rule = {
  id: 'link-mismatch',
  group: 'Text',
  severity: 'warning',
  summary: 'A web address of the source is lost or torn apart',
  why: 'The reader cannot get to the page. A translation may link to a page in its own language, on the same site or another, and may leave out `https://`.',
  notes:
    'The address may be only an example: it has no `https://`, or follows "e.g.", "such as" or the like.',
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
  let own = ownAddressesIn(written, expected);
  const absent: string[] = [];
  for (const address of expected) {
    const span = tornIn(prose, address);
    if (span) {
      // The piece before the space looks like an address of its own.
      own = own.filter((piece) => !address.startsWith(piece));
      const stray = message.text.slice(span.start, span.end).includes('\\') ? 'backslash' : 'space';
      yield {
        span,
        message: `A ${stray} has got into the address ${excerpt(address)}, so the link is broken. Delete the ${stray}.`,
        suggestion: writing(address, span),
      };
    } else if (!written.includes(withoutScheme(address))) absent.push(address);
  }
  if (absent.length <= own.length) return;
  const { left, unpaired } = pairAddresses(absent, own);
  const lack =
    unpaired === 0
      ? 'does not. Add the address'
      : `has only ${unpaired} in their place. Add the address that is lost`;
  yield {
    message: `The source message links to ${fewOf(left.map(excerpt))}, and this translation ${lack}, or that of the same page in this language.`,
    isNote: left.filter((address) => !mayBeExample(address, original)).length <= unpaired,
  };
}

function mayBeExample(address: string, { text }: Prose): boolean {
  const at = text.indexOf(address);
  return !address.includes('://') || (at > 0 && BEFORE_EXAMPLE.test(text.slice(0, at)));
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
  return addressesIn([text, ...options].join(' '));
}

/** Where the address stands with spaces in it, as machine translation leaves it, or with JSON's `\/`. */
function tornIn(prose: Prose, address: string) {
  const { text } = prose;
  // A last slash that stands apart does no harm.
  const wanted = address.replace(/\/$/, '');
  if (text.includes(wanted)) return undefined;
  const places = [...text.matchAll(/[^ \\]/g)].map(({ index }) => index);
  const at = text.replace(/[ \\]/g, '').indexOf(wanted);
  const [start, last] = [places[at], places[at + wanted.length - 1]];
  return start === undefined || last === undefined
    ? undefined
    : spanIn(prose, start, last + 1 - start);
}
