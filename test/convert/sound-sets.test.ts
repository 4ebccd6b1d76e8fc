import { describe, expect, it } from 'vitest';
import { lintMessage } from '../../src/lint/message.js';
import { categoriesOf, dice, isJava } from './differential/choices.js';
import { rulesOf, toMf2 } from './judges/compare.js';

const STYLES = {
  icu: [
    'number',
    'number,integer',
    'number,percent',
    'number,0.0',
    'number,::percent',
    'date,long',
  ],
  formatjs: ['number', 'number,percent', 'number,::currency/EUR', 'number,::unit/percent', 'time'],
  lingui: ['number', 'number,percent', 'date'],
  java: ['number', 'number,integer', 'number,percent', 'number,0.0', 'date,long'],
};

/** A message that is right in any locale, as a function of the locale. */
function soundMessage(dialect, { pick, chance, some }) {
  const styled = `{${isJava(dialect) ? 1 : 'p'},${pick(STYLES[dialect])}}`;
  if (isJava(dialect)) {
    const count = pick(['{0}', '{0,number}', '{0,number,integer}', '{0,number,0}']);
    const none = pick(['', '0#no thing|']);
    return () => `{0,choice,${none}1#${count} thing|1<${count} things} for ${styled}`;
  }

  const count = pick([
    '#',
    '{n}',
    '{n,number}',
    '{shown}',
    ...(dialect === 'icu' ? ['{n,number,integer}'] : []),
  ]);
  const type = pick(['plural', 'plural', 'selectordinal']);
  const exact = type === 'plural' ? some(['=0', '=1'], 25) : [];
  const offset = type === 'plural' && count === '#' && chance(20) ? 'offset:1 ' : '';
  const hasLoneOther = count === '{shown}' && chance(70);
  const gender = pick([undefined, [], ['f', 'm']]);
  const tagged = dialect === 'icu' ? styled : `<b>${styled}</b>`;

  return (locale) => {
    const isLone = hasLoneOther && locale === 'en';
    const categories = categoriesOf(locale, type === 'plural' ? 'cardinal' : 'ordinal');
    const keys = [...(isLone ? [] : [...exact, ...categories]), 'other'];
    const branches = keys.map((key, index) => `${key} {${count} thing${'s'.repeat(index)}}`);
    const plural = `{n, ${type}, ${offset}${branches.join(' ')}} for ${tagged}`;
    if (!gender) return plural;
    const genders = [...(gender.length === 0 && locale !== 'en' ? ['f'] : gender), 'other'];
    return `{g, select, ${genders.map((key) => `${key} {by ${key}}`).join(' ')}} ${plural}`;
  };
}

describe.for(Object.keys(STYLES))('a sound set in %s', (dialect) => {
  it('converts to a set without findings', () => {
    const random = dice(7);
    // A choice cannot hold the forms of a language with more than two.
    const locales = isJava(dialect) ? ['de', 'es', 'tr'] : ['de', 'pl', 'tr', 'ja', 'ar'];
    const found = Array.from({ length: 120 }, () => soundMessage(dialect, random)).flatMap(
      (write) => {
        const source = { text: toMf2(write('en'), dialect).text, locale: 'en' };
        return ['en', ...locales].flatMap((locale) => {
          const conversion = toMf2(write(locale), dialect, locale);
          expect(rulesOf(conversion)).not.toContain('failed');
          return lintMessage(conversion.text, {
            locale,
            source: locale === 'en' ? undefined : source,
          })
            .filter(({ severity }) => severity !== 'info')
            .map(({ rule, message }) => ({
              rule,
              message,
              locale,
              icu1: write(locale),
              mf2: conversion.text,
              source: source.text,
            }));
        });
      },
    );
    expect(found.slice(0, 3)).toEqual([]);
  });
});
