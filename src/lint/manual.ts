import { codePoint } from '../util/words.js';
import { type Example, GROUPS, type Rule } from './rule.js';
import { RULES } from './rules/index.js';

/** The rules in the order of the manual: by group, the gravest first. */
export function rulesByGroup(): { group: string; rules: Rule[] }[] {
  return GROUPS.map((group) => ({
    group,
    rules: ['error', 'warning', 'note', 'off'].flatMap((setting) =>
      RULES.filter((rule) => rule.group === group && defaultOf(rule) === setting),
    ),
  }));
}

export function defaultOf({ severity, isOptIn }: Rule): string {
  if (isOptIn) return 'off';
  return severity === 'info' ? 'note' : severity;
}

/** One line for each message or file, with bidi controls and a last space spelled out. */
function exampleLines(example: Example): string[] {
  const entries = Object.entries(example);
  const width = Math.max(...entries.map(([name]) => name.length)) + 1;
  return entries.map(([name, text]) => {
    const shown = text.replace(/[\u2066-\u2069]| $/g, (control) => `<${codePoint(control)}>`);
    return entries.length === 1 && name === 'en' ? shown : `${`${name}:`.padEnd(width)} ${shown}`;
  });
}

/** A rule's section of docs/rules.md, without its heading. */
export function ruleAsMarkdown({ why, notes, wrong, right, fixes }: Rule): string {
  const block = (title: string, example: Example) =>
    `${title}\n\n\`\`\`text\n${exampleLines(example).join('\n')}\n\`\`\``;
  return [
    why,
    ...(notes ? [`Only a note: ${notes}`] : []),
    block('Wrong:', wrong),
    block('Right:', right),
    ...(fixes ? [`With \`--fix\`: ${fixes}`] : []),
  ].join('\n\n');
}

/** What `mf2 rules` prints. */
export function listRules(): string {
  const width = Math.max(...RULES.map(({ id }) => id.length));
  const sections = rulesByGroup().map(({ group, rules }) => {
    const rows = rules.map(
      (rule) =>
        `  ${rule.id.padEnd(width)}  ${defaultOf(rule).padEnd(7)}  ${rule.fixes ? 'fix' : '   '}  ${rule.summary}`,
    );
    return [group, ...rows].join('\n');
  });
  return `${sections.join('\n\n')}\n\n\`mf2 rules ID\` says why a rule exists, with examples.\n`;
}

/** What `mf2 rules ID` prints. */
export function explainRule(rule: Rule, columns: number): string {
  const wrap = (text: string) =>
    text.replace(new RegExp(`(.{1,${columns - 1}})(?: |$)`, 'g'), '$1\n').trimEnd();
  const example = (title: string, lines: Example) =>
    [title, ...exampleLines(lines).map((line) => `  ${line}`)].join('\n');
  const paragraphs = [
    `${rule.id} (${defaultOf(rule)} by default)\n${rule.summary}.`,
    wrap(rule.why),
    ...(rule.notes ? [wrap(`Only a note: ${rule.notes}`)] : []),
    example('Wrong:', rule.wrong),
    example('Right:', rule.right),
    ...(rule.fixes ? [wrap(`With --fix: ${rule.fixes}`)] : []),
    wrap(
      `To switch it ${rule.isOptIn ? 'on' : 'off'}, pass \`--rule ${rule.id}=${rule.isOptIn ? 'warn' : 'off'}\`, or set it in the config's \`rules\` or \`overrides\`.`,
    ),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}
