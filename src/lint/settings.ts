import { kept } from '../util/cache.js';
import { didYouMean } from '../util/nearest.js';
import type { RuleSetting, Severity } from '../project/types.js';
import { UsageError } from '../project/usage-error.js';
import { Sieve } from './plain.js';
import type { Rule } from './rule.js';
import { RULES } from './rules/index.js';

/** By rule id. A rule that is not named has its default severity. */
export type RuleSettings = Readonly<Record<string, RuleSetting>>;

/** Holds the rule's methods itself: one shape for all rules is much faster to call. */
export interface ActiveRule extends Pick<Rule, 'read' | 'check' | 'compare' | 'proofread'> {
  rule: Rule;
  severity: Severity;
}

const RULES_BY_ID = new Map(RULES.map((rule) => [rule.id, rule]));

/** `place` says where the user wrote the id, as in "--rule". */
export function ruleNamed(id: string, place?: string): Rule {
  const rule = RULES_BY_ID.get(id);
  if (rule) return rule;
  const advice = didYouMean(id, RULES_BY_ID.keys()) || ' `mf2 rules` lists them all.';
  throw new UsageError(`Unknown rule \`${id}\`${place ? ` in ${place}` : ''}.${advice}`);
}

/**
 * Undefined when the rule is off. A finding that is `found` as a note, by a rule that otherwise
 * warns, stays a note whatever the rule is set to.
 */
export function severityOf(
  id: string,
  settings: RuleSettings,
  found?: Severity,
): Severity | undefined {
  const setting = settings[id];
  const rule = RULES_BY_ID.get(id);
  if (setting === 'off' || (setting === undefined && rule?.isOptIn)) return undefined;
  if (found === 'info' && rule?.severity !== 'info') return 'info';
  if (setting === undefined) return rule?.severity;
  return setting === 'warn' ? 'warning' : 'error';
}

interface Stages {
  readers: ActiveRule[];
  checkers: ActiveRule[];
  sieve: Sieve;
}

const activeBySettings = new WeakMap<RuleSettings, Stages>();

/** The rules that are on and that look at messages, in the order in which they run. */
export function activeRules(settings: RuleSettings): Stages {
  return kept(activeBySettings, settings, () => {
    const active = RULES.flatMap((rule) => {
      const { id, read, check, compare, proofread } = rule;
      const severity = severityOf(id, settings);
      return severity ? [{ rule, severity, read, check, compare, proofread }] : [];
    });
    return {
      readers: active.filter(({ read }) => read),
      checkers: active.filter(({ check, compare, proofread }) => check ?? compare ?? proofread),
      sieve: new Sieve(active.flatMap(({ proofread }) => proofread?.firstLook ?? [])),
    };
  });
}
