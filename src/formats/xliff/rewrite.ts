import { keysIdentity } from '../../engine/names.js';
import { printPlaceholder } from '../../engine/print.js';
import type { Replacement } from '../adapter.js';
import { insertion, type Splice } from '../splice.js';
import { childNamed, childrenNamed } from '../xml/read.js';
import { validModel, variantsOf } from './assemble.js';
import { codesOf, codeSupply, firstOf, lenderOf, printValue } from './codes.js';
import { inTargetOrder, type Side, type Unit } from './document.js';
import { addTarget, gapBefore, removal, setContent } from './elements.js';
import type { XliffEntry } from './entries.js';
import { escapeInlineText } from './inline.js';
import { DRAFT } from './state.js';
import { rewriteCases } from './write-cases.js';

/** Whether a unit has a source text beside its translation that is neither its key nor metadata. */
export const takesSource = ({ side, key, source, isExtracted }: XliffEntry) =>
  side === 'target' && key !== source && !isExtracted;

export function rewrite(entry: XliffEntry, change: Replacement): Splice[] {
  const { document, message, side } = entry;
  const { value, draft, like } = change;
  const state = draft && document.generation === 1 ? DRAFT[1] : undefined;
  const model = message.metadata.source === undefined ? undefined : validModel(value);
  const patterns = new Map(
    model && variantsOf(model).map(({ keys, value }) => [keysIdentity(keys), value]),
  );
  const source = takesSource(entry) && change.source !== entry.source ? change.source : undefined;
  const [first] = message.variants;
  if (first && message.selection)
    return rewriteCases(entry, first.unit, message.selection, { ...change, source });
  const lender = source === undefined ? undefined : lenderOf(like, document);

  return message.variants.flatMap(({ keys, unit }) => {
    // Codes that point into the lender's data cannot be mixed with those that point into the old.
    const data = lender?.originalData[0];
    const ownCodes = (of: Side) =>
      codeSupply(document.text, data ? [] : codesOf(document, unit, of));
    const codes = () => firstOf(lender?.codes(), ownCodes(side), ownCodes('source'));
    if (!model) {
      return [
        ...(data ? [withData(document.text, unit, data)] : []),
        ...(source === undefined
          ? []
          : setSource(document.text, unit, printValue(source, codes()))),
        ...fill(document.text, unit, side, printValue(value, codes()), state),
      ];
    }

    const codeFor = codes();
    const parts = patterns
      .get(keysIdentity(keys))
      ?.map((part) =>
        typeof part === 'string' ? escapeInlineText(part) : codeFor(printPlaceholder(part)),
      );
    return parts ? fill(document.text, unit, side, parts.join(''), state) : [];
  });
}

function withData(text: string, { element, segments }: Unit, xml: string): Splice {
  const old = childNamed(element, 'originalData');
  if (old) return { start: old.start, end: old.end, text: xml };
  const start = segments[0]?.element.start ?? element.contentEnd;
  return insertion(start, xml + gapBefore(text, start));
}

/** XLIFF 1's `<seg-source>` repeats the old source in pieces, and so goes with it. */
export function setSource(text: string, unit: Unit, xml: string): Splice[] {
  const pieces = childrenNamed(unit.element, 'seg-source');
  return fill(text, unit, 'source', xml).concat(pieces.map((element) => removal(text, element)));
}

/** Puts the content into the first segment of a unit, and empties the others. */
function fill(
  text: string,
  { segments }: Unit,
  side: Side,
  content: string,
  state?: string,
): Splice[] {
  const ordered = side === 'target' ? inTargetOrder(segments) : segments;
  const first = ordered.find(({ element }) => element.name !== 'ignorable');
  return ordered.map((segment) => {
    const xml = segment === first ? content : '';
    const holder = segment[side];
    return holder ? setContent(text, holder, xml) : addTarget(text, segment, xml, state);
  });
}
