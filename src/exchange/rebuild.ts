import type { Message, Pattern, Variant } from '../engine/model.js';
import { keysIdentity } from '../engine/names.js';
import { printKeys } from '../engine/print.js';
import type { Span } from '../engine/tree.js';
import { assemble, isFallback, selectorsOf, validModel } from '../formats/xliff/assemble.js';
import type { Metadata } from '../formats/xliff/metadata.js';
import { startTagOf } from '../formats/xml/read.js';
import { finding, type MergeFinding } from './findings.js';
import { isBlank, type Returned } from './returned.js';
import { patternsByKeys } from './variants.js';

export interface Rebuilt {
  /** Undefined when nothing is translated, or when `findings` say why it cannot be used. */
  model: Message | undefined;
  /** The pattern of each variant in the catalog's translation, if that has the same selectors. */
  old: ReadonlyMap<string, Pattern>;
  findings: MergeFinding[];
}

export function spanOf({ unit: { element, segments } }: Returned): Span {
  const [first, last] = [segments[0]?.target, segments.at(-1)?.target];
  return first && last ? { start: first.start, end: last.end } : startTagOf(element);
}

/** Puts the units of a message back together. `current` is the translation in the catalog now. */
export function rebuild(
  units: Returned[],
  metadata: Metadata,
  source: Message,
  current: Message | undefined,
): Rebuilt {
  // Without metadata, the catalog is the best guess at what the units were made from.
  const earlier = metadata.source === undefined ? current : validModel(metadata.target);
  const selectors = selectorsOf(source, earlier);
  const old = patternsByKeys(current, selectors);
  const extracted = patternsByKeys(earlier, selectors);

  const findings = units.flatMap((returned) =>
    returned.unknownCodes.map((code) =>
      finding(
        'unknown-code',
        code,
        `This \`<${code.element.tag}>\` stands for no placeholder of the message. Delete it, or copy a code from the source.`,
      ),
    ),
  );
  if (findings.length > 0) return { model: undefined, old, findings };

  const given = units.map((returned) =>
    givenPattern(returned, extracted.get(keysIdentity(returned.keys))),
  );
  const isTranslated = given.some(Boolean);
  const variants: Variant[] = [];
  for (const [index, returned] of units.entries()) {
    const { keys, status } = returned;
    // An empty target never erases a translation, and a source without text needs none.
    const kept = status === 'absent' ? undefined : old.get(keysIdentity(keys));
    const isNeedless = isBlank(returned.source) && (old.size === 0 || status !== 'absent');
    const value = given[index] ?? kept ?? (isNeedless ? returned.source : undefined);
    if (value) variants.push({ keys, value });
    const gap = describeGap(returned, isTranslated && !value);
    if (gap) findings.push(gap);
  }
  const isWhole = isTranslated && variants.some(isFallback);
  return { model: isWhole ? assemble(source, earlier, variants) : undefined, old, findings };
}

/** A blank target counts only where the translation was blank when it was extracted. */
function givenPattern(
  { status, target }: Returned,
  extracted: Pattern | undefined,
): Pattern | undefined {
  if (status === 'translated') return target;
  return extracted && isBlank(extracted) && isBlank(target) ? extracted : undefined;
}

function describeGap(returned: Returned, isLeftOut: boolean): MergeFinding | undefined {
  const { keys, status } = returned;
  const span = spanOf(returned);
  if (isLeftOut && isFallback(returned)) {
    const message =
      'The fallback, which serves every other case, has no translation, so the message was not written. Translate this unit.';
    return finding('missing-fallback', span, message);
  }
  if (status === 'partial')
    return finding(
      'missing-target',
      span,
      'Only some segments of this unit are translated, so it was left out. Translate the rest.',
    );
  if (!isLeftOut) return undefined;
  const message = `The variant \`${printKeys(keys)}\` has no translation, so it is left out and the fallback is shown in its place. Translate this unit.`;
  return finding('missing-target', span, message);
}
