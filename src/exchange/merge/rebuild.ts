import type { Message, Pattern, Variant } from '../../engine/model.js';
import { keysIdentity } from '../../engine/names.js';
import { printPattern } from '../../engine/print.js';
import { assemble, isFallback, selectorsOf, validModel } from '../../formats/xliff/assemble.js';
import type { Metadata } from '../../formats/xliff/metadata.js';
import { fingerprintOf } from '../../project/fingerprint.js';
import { finding, type MergeFinding } from './findings.js';
import { type BareCode, isBlank, type Returned } from './returned.js';
import { patternsByKeys } from '../variants.js';

export interface Rebuilt {
  /** Undefined when nothing is translated, or when `findings` say why it cannot be used. */
  model: Message | undefined;
  fingerprint: string | undefined;
  /** The pattern of each variant in the catalog's translation, if that has the same selectors. */
  old: ReadonlyMap<string, Pattern>;
  /** The same of the translation that was extracted, if the file tells. */
  sent: ReadonlyMap<string, Pattern>;
  /** The units of the variants that `model` does without, since they have no translation. */
  gaps: Returned[];
  findings: MergeFinding[];
}

const PARTIAL =
  'Only some segments of this unit are translated, so it was left out. Translate the rest.';

/**
 * Puts the units of a message back together. `current` is the translation in the catalog now. A unit
 * without a target removes its variant from that, unless `keepsAbsent`.
 */
export function rebuild(
  units: Returned[],
  metadata: Metadata,
  source: Message,
  current: Message | undefined,
  keepsAbsent = false,
): Rebuilt {
  // Without metadata, the catalog is the best guess at what the units were made from.
  const earlier = metadata.source === undefined ? current : validModel(metadata.target);
  const selectors = selectorsOf(source, earlier);
  const old = patternsByKeys(current, selectors);
  const sent = patternsByKeys(earlier, selectors);
  const findings = units.flatMap(unknownCodesOf).map(unknownCode);
  const gaps: Returned[] = [];
  const nothing = { model: undefined, fingerprint: undefined, old, sent, gaps, findings };
  if (findings.length > 0) return nothing;

  const given = units.map((unit) => givenPattern(unit, sent.get(keysIdentity(unit.keys))));
  const isTranslated = given.some(Boolean);
  const isFirstTranslation = !current && metadata.base === undefined;
  const variants: Variant[] = [];
  for (const [index, unit] of units.entries()) {
    const { keys, status } = unit;
    // An empty target never erases a translation, and a source without text needs none.
    const kept = status === 'absent' && !keepsAbsent ? undefined : old.get(keysIdentity(keys));
    const isNeedless = isBlank(unit.source) && (isFirstTranslation || status !== 'absent');
    const value = given[index] ?? kept ?? (isNeedless ? unit.source : undefined);
    if (value) variants.push({ keys, value });
    if (status === 'partial') findings.push(finding('missing-target', unit.span, PARTIAL));
    else if (!value && !isFallback(unit)) gaps.push(unit);
  }

  // Nor does a unit that a tool has left out of the file.
  const inFile = new Set(units.map(({ keys }) => keysIdentity(keys)));
  const unlisted = (current?.type === 'select' ? current.variants : []).filter(({ keys }) => {
    const identity = keysIdentity(keys);
    return old.has(identity) && !inFile.has(identity);
  });
  const all = variants.concat(unlisted);
  if (isTranslated && all.some(isFallback)) {
    const model = assemble(source, earlier, all);
    return { ...nothing, model, fingerprint: fingerprintOf({ text: '', model }) };
  }
  const last = units.at(-1);
  if (isTranslated && last) {
    const message =
      'The fallback, which serves every other case, has no translation, so the message was not written. Translate its unit.';
    findings.push(finding('missing-fallback', (units.find(isFallback) ?? last).span, message));
  }
  return nothing;
}

function unknownCodesOf({ target, bareCodes }: Returned): BareCode[] {
  if (!bareCodes) return [];
  const codes = target.flatMap((part) => (typeof part !== 'string' && bareCodes.get(part)) || []);
  // An element counts once, at its start tag.
  const starts = codes.filter(({ isEndTag }) => !isEndTag);
  return starts.length > 0 ? starts : codes;
}

function unknownCode(code: BareCode): MergeFinding {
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

/** Whether a unit's target is the pattern that these have for its keys. */
export function hasTargetOf({ keys, target }: Returned, patterns: Rebuilt['old']): boolean {
  const pattern = patterns.get(keysIdentity(keys));
  return pattern !== undefined && printPattern(pattern) === printPattern(target);
}
