import { expect } from 'vitest';
import { fixMessage, lintMessage } from '../../src/lint/message.js';

/** A plural on $n with these variants. */
export const plural = (variants, fn = ':integer') => `.input {$n ${fn}} .match $n ${variants}`;

export const FILES = plural('one {{{$n} file}} * {{{$n} files}}');

const optionsOf = ({ source, ...rest } = {}) => ({
  locale: 'en',
  source: source && { text: source, locale: 'en' },
  ...rest,
});

export const lint = (text, options) => lintMessage(text, optionsOf(options));

export const severities = (text, options) => lint(text, options).map(({ severity }) => severity);

export const fix = (text, options) => fixMessage(text, optionsOf(options));

/** Asserts that the message has just this finding, and gives its sentence. */
export function expectOnly(rule, text, at, options) {
  const findings = lint(text, options);
  expect(findings.map((found) => [found.rule, text.slice(found.start, found.end)])).toEqual([
    [rule, at],
  ]);
  return findings[0].message;
}
