import { kept } from '../engine/cache.js';
import type { Analysis } from './analysis.js';
import {
  applyRules,
  markFixable,
  type MessageFinding,
  soundAnalysis,
  type SourceMessage,
} from './message.js';
import { skeletonOf } from './plain.js';
import type { CustomFunctions } from './rule.js';
import { activeRules, type RuleSettings, type Stages } from './settings.js';

export type MessageLinter = (
  text: string,
  locale: string,
  source: SourceMessage | undefined,
  rules: RuleSettings,
) => MessageFinding[];

/** What a source is to its translations. Sources of one skeleton share it. */
interface Study {
  skeleton: string | undefined;
  locale: string;
  analysis: Analysis | undefined;
}

/**
 * `lintMessage` for many messages of one project. Catalogs repeat a few shapes under ever new words,
 * so a rule that found nothing in a shape, and needed no words to say so, is not asked again.
 */
export function messageLinter(functions: CustomFunctions): MessageLinter {
  const stagesByRules = new Map<RuleSettings, Map<string, Stages>>();
  const studyOf = studier(functions);

  return (text, locale, source, rules) => {
    const stagesByShape = kept(stagesByRules, rules, () => new Map<string, Stages>());
    const study = source && studyOf(source);
    const shape = shapeOf(text, locale, study);
    const known = shape === undefined ? undefined : stagesByShape.get(shape);
    if (known?.checkers.length === 0) return [];

    const options = { locale, source, rules, functions };
    const stages = known ?? activeRules(rules);
    const { findings, concerned } = applyRules(text, options, study?.analysis, stages);
    if (shape !== undefined && !known && concerned)
      stagesByShape.set(shape, { readers: [], checkers: concerned });
    return markFixable(text, findings, options);
  };
}

/** No rule reads the words of a source, so one analysis serves for all that differ only in those. */
function studier(functions: CustomFunctions): (source: SourceMessage) => Study {
  const bySource = new WeakMap<SourceMessage, Study>();
  const byShape = new Map<string, Study>();
  return (source) =>
    kept(bySource, source, () => {
      const { text, locale } = source;
      const skeleton = skeletonOf(text);
      const study = () => ({ skeleton, locale, analysis: soundAnalysis(source, functions) });
      return skeleton === undefined ? study() : kept(byShape, `${locale} ${skeleton}`, study);
    });
}

/** All that the rules see of a message and its source, but for the words. */
function shapeOf(text: string, locale: string, source: Study | undefined): string | undefined {
  const skeleton = skeletonOf(text);
  const original = source ? source.skeleton : '\0';
  if (skeleton === undefined || original === undefined) return undefined;
  // Only selection depends on the locale.
  const selects = skeleton.startsWith('.') || original.startsWith('.');
  if (!selects) return skeleton === original ? original : `${skeleton}\0${original}`;
  return `${locale} ${source?.locale}\0${skeleton}\0${original}`;
}
