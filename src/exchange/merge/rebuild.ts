import type { Message, Pattern, Variant } from '../../engine/model.js';
import { keysIdentity } from '../../engine/names.js';
import { printKeys } from '../../engine/print.js';
import { assemble, isFallback, selectorsOf, validModel } from '../../formats/xliff/assemble.js';
import type { Metadata } from '../../formats/xliff/metadata.js';
import { finding, type MergeFinding } from './findings.js';
import { isBlank, type Returned } from './returned.js';
import { patternsByKeys } from '../variants.js';

export interface Rebuilt {
  /** Undefined when nothing is translated, or when `findings` say why it cannot be used. */
  model: Message | undefined;
  /** The pattern of each variant in the catalog's translation, if that has the same selectors. */
  old: ReadonlyMap<string, Pattern>;
  findings: MergeFinding[];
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
  const findings = units.flatMap(({ unknownCodes }) => unknownCodes.map(unknownCode));
  if (findings.length > 0) return { model: undefined, old, findings };

  const extracted = patternsByKeys(earlier, selectors);
  const given = units.map((unit) => givenPattern(unit, extracted.get(keysIdentity(unit.keys))));
  const isTranslated = given.some(Boolean);
  const isFirstTranslation = !current && metadata.base === undefined;
  const variants: Variant[] = [];
  for (const [index, unit] of units.entries()) {
    const { keys, status } = unit;
    // An empty target never erases a translation, and a source without text needs none.
    const kept = status === 'absent' ? undefined : old.get(keysIdentity(keys));
    const isNeedless = isBlank(unit.source) && (isFirstTranslation || status !== 'absent');
    const value = given[index] ?? kept ?? (isNeedless ? unit.source : undefined);
    if (value) variants.push({ keys, value });
    const gap = describeGap(unit, isTranslated && !value);
    if (gap) findings.push(gap);
  }

  // Nor does a unit that a tool has left out of the file.
  const inFile = new Set(units.map(({ keys }) => keysIdentity(keys)));
  const unlisted = (current?.type === 'select' ? current.variants : []).filter(({ keys }) => {
    const identity = keysIdentity(keys);
    return old.has(identity) && !inFile.has(identity);
  });
  const all = variants.concat(unlisted);
  if (isTranslated && all.some(isFallback))
    return { model: assemble(source, earlier, all), old, findings };
  const last = units.at(-1);
  if (isTranslated && last) {
    const message =
      'The fallback, which serves every other case, has no translation, so the message was not written. Translate its unit.';
    findings.push(finding('missing-fallback', (units.find(isFallback) ?? last).span, message));
  }
  return { model: undefined, old, findings };
}

function unknownCode(code: Returned['unknownCodes'][number]): MergeFinding {
  const message = `This \`<${code.tag}>\` stands for no placeholder of the message. Delete it, or copy a code from the source.`;
  return finding('unknown-code', code, message);
}

/** A blank target counts only where the translation was blank when it was extracted. */
function givenPattern(
  { status, target }: Returned,
  extracted: Pattern | undefined,
): Pattern | undefined {
  if (status === 'translated') return target;
  return extracted && isBlank(extracted) && isBlank(target) ? extracted : undefined;
}

function describeGap(unit: Returned, isLeftOut: boolean): MergeFinding | undefined {
  if (unit.status === 'partial') {
    const message =
      'Only some segments of this unit are translated, so it was left out. Translate the rest.';
    return finding('missing-target', unit.span, message);
  }
  if (!isLeftOut || isFallback(unit)) return undefined;
  const message = `The variant \`${printKeys(unit.keys)}\` has no translation, so it is left out, and its cases fall to a more general one such as \`*\`. Translate this unit.`;
  return finding('missing-target', unit.span, message);
}
