import { convertMessage } from '../../../src/convert/message.js';
import { mf2Printer, RUNTIMES } from './runtimes.js';

export const toMf2 = (source, dialect, locale = 'en', tags = undefined) =>
  convertMessage(source, { from: 'icu1', to: 'mf2', dialect, locale, tags });

export const toIcu1 = (source, dialect, locale = 'en') =>
  convertMessage(source, { from: 'mf2', to: 'icu1', dialect, locale });

/** The rules of the errors and warnings, without their prefix. */
export const rulesOf = ({ findings }) =>
  findings
    .filter(({ severity }) => severity !== 'info')
    .map(({ rule }) => rule.replace('convert/', ''));

/** Every way to give each name one of its values. */
export function combinations(domains) {
  return [...domains].reduce(
    (samples, [name, values]) =>
      samples.flatMap((args) => values.map((value) => ({ ...args, [name]: value }))),
    [{}],
  );
}

/** The first sample for which two lists of texts differ, as a list of at most one fault. */
export function firstDifference(job, before, after) {
  const at = before.findIndex((text, index) => text !== after[index]);
  if (at === -1) return [];
  return [{ ...job, samples: job.samples[at], before: before[at], after: after[at] }];
}

/**
 * Converts each job and asks the real runtime. A fault is a message that fails though the runtime
 * accepts it, or the reverse, or one that prints differently and is not reported as approximate.
 */
export function judgeConversions(dialect, jobs) {
  const answers = RUNTIMES[dialect](jobs);
  const results = jobs.map((job, index) => {
    const conversion = toMf2(job.source, dialect, job.locale);
    return { ...job, text: conversion.text, rules: rulesOf(conversion), before: answers[index] };
  });
  const faults = results.flatMap(({ before, ...job }) => {
    const hasFailed = job.rules.includes('failed');
    if (hasFailed !== before.includes(null)) return [{ ...job, samples: [], before: before[0] }];
    if (hasFailed || job.rules.includes('approximate')) return [];
    return firstDifference(job, before, job.samples.map(mf2Printer(job.text, job.locale)));
  });
  return { results, faults };
}
