import type { Dialect } from '../../icu1/dialects.js';
import { parseIcu1 } from '../../icu1/parse.js';
import type { Argument, Count, Node, Tag } from '../../icu1/tree.js';
import { printWith } from '../styles/compare.js';
import { SAMPLE_DATES } from '../styles/format.js';
import { formatOf } from '../styles/read.js';
import type { Context } from '../types.js';
import { attempt, type ConvertFinding, finding, Refusal } from '../../icu1/findings.js';
import { evaluate, type Sample } from '../verify/evaluate.js';
import { markupText } from '../verify/printer.js';
import { samplesFor } from '../verify/samples.js';
import { describeSample } from '../verify/verify.js';

/** All that the dialects with ICU's grammar can read differently. */
const DISPUTED = /'['{}<>#]|<\/?\w|select\s*,[^]*#|\{\s*\w+\s*,\s*(?:date|time|number\s*,)|\\[ux]/;

/** A warning, if a dialect that fits the project as well would print the ICU1 text differently. */
export function checkRivals(
  icu1: string,
  length: number,
  rivals: readonly Dialect[],
  context: Context,
): ConvertFinding | undefined {
  const isDisputed = (rival: Dialect) =>
    DISPUTED.test(icu1) || ([rival, context.dialect].some(isAlwaysQuoting) && icu1.includes("'"));
  for (const dialect of rivals.filter(isDisputed)) {
    const example = attempt(() => compare(icu1, context, { ...context, dialect }));
    if (typeof example !== 'string') continue;
    const message = `The dialect is a guess, and it matters here. ${example} Pass \`--dialect\` to settle it.`;
    return finding('convert/suspicious', { start: 0, end: length }, message);
  }
  return undefined;
}

function isAlwaysQuoting({ quoting }: Dialect): boolean {
  return quoting === 'always';
}

/** A sentence to add to a failure, if the dialect is a guess and another accepts the message. */
export function rivalAdvice(source: string, rivals: readonly Dialect[], context: Context): string {
  const accepting = rivals.find((dialect) => {
    const parsed = attempt(() => parseIcu1(source, { ...context, dialect }));
    return !(parsed instanceof Refusal) && parsed.findings.length === 0;
  });
  return accepting ? ` With \`--dialect ${accepting.name}\` it would be accepted.` : '';
}

function compare(source: string, ours: Context, theirs: Context): string | undefined {
  const [ourNodes, theirNodes] = [parseIcu1(source, ours).nodes, parseIcu1(source, theirs).nodes];
  for (const sample of samplesFor(ourNodes, new Map(), ours)) {
    const [a, b] = [print(ourNodes, sample, ours), print(theirNodes, sample, theirs)];
    if (a === b) continue;
    const names = [ours, theirs].map(({ dialect }) => dialect.name);
    return `${describeSample(sample) || 'Here'} ${names[0]} prints “${a}”, and ${names[1]} prints “${b}”.`;
  }
  return undefined;
}

/** Leaves out what differs in every message: how a bare number or a count is grouped. */
function print(nodes: readonly Node[], sample: Sample, context: Context): string | undefined {
  function show(node: Argument | Count | Tag): string {
    if (node.type === 'tag') return markupText(node);
    const value = sample.get(node.name) ?? `‹${node.name}›`;
    if (node.type === 'count') return String(Number(value) - node.offset);
    const format = formatOf(node, context);
    const probe =
      format?.kind === 'date' ? SAMPLE_DATES[0] : typeof value === 'number' ? value : 1234.5;
    return (
      (format && probe !== undefined && printWith(format, probe, context.locale)) || String(value)
    );
  }
  return evaluate(nodes, sample, show, context);
}
