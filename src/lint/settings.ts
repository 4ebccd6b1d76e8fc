import { kept } from '../util/cache.js';
import { didYouMean } from '../util/nearest.js';
import type { RuleSetting, Severity } from '../project/types.js';
import { UsageError } from '../project/usage-error.js';
import { passes, Sieve } from './plain.js';
import type { Rule } from './rule.js';
import { RULES } from './rules/index.js';

/** By rule id. A rule that is not named has its default severity. */
export type RuleSettings = Readonly<Record<string, RuleSetting>>;

export interface ActiveRule {
  rule: Rule;
  severity: Severity;
}

/** One method of a rule. A list of one shape is much faster to run than the rules themselves. */
interface Step<Method> {
  active: ActiveRule;
  run: Method;
}

type Check = NonNullable<Rule['check']>;

const RULES_BY_ID = new Map(RULES.map((rule) => [rule.id, rule]));

/** `place` says where the user wrote the id, as in "--rule". */
export function ruleNamed(id: string, place?: string): Rule {
  const rule = RULES_BY_ID.get(id);
  if (rule) return rule;
  const command = /^(?:convert|merge|pseudo|types)(?=\/)/.exec(id)?.[0];
  const advice =
    command && place
      ? ` The findings of \`mf2 ${command}\` are no lint rules, and cannot be set.`
      : didYouMean(id, RULES_BY_ID.keys()) || ' `mf2 rules` lists them all.';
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

/** Gives settings without some rules. The same ones give the same object, which `activeRules` keeps by. */
export function switchingOff(...ids: string[]): (settings: RuleSettings) => RuleSettings {
  const results = new WeakMap<RuleSettings, RuleSettings>();
  const off = Object.fromEntries(ids.map((id) => [id, 'off'] as const));
  return (settings) => kept(results, settings, (): RuleSettings => ({ ...settings, ...off }));
}

interface Stages {
  readers: Step<NonNullable<Rule['read']>>[];
  checkers: Step<Check>[];
  sieve: Sieve;
}

const activeBySettings = new WeakMap<RuleSettings, Stages>();

/** The rules that are on and that look at messages, in the order in which they run. */
export function activeRules(settings: RuleSettings): Stages {
  return kept(activeBySettings, settings, stagesOf);
}

function stagesOf(settings: RuleSettings): Stages {
  const rules = RULES.flatMap((rule) => {
    const severity = severityOf(rule.id, settings);
    return severity ? [{ rule, severity }] : [];
  });
  return {
    readers: rules.flatMap((active) =>
      active.rule.read ? [{ active, run: active.rule.read }] : [],
    ),
    checkers: rules.flatMap((active) => checksOf(active.rule).map((run) => ({ active, run }))),
    sieve: new Sieve(rules.flatMap(({ rule }) => rule.proofread?.firstLook ?? [])),
  };
}

function checksOf({ check, compare, proofread }: Rule): Check[] {
  const checks = check ? [check] : [];
  if (compare) {
    checks.push((message, context) => {
      if (context.source) compare(message, context.source, context);
    });
  }
  if (proofread) {
    checks.push((message, context) => {
      if (passes(proofread.firstLook, message.text, context.source?.text))
        proofread.check(message, context);
    });
  }
  return checks;
}
