import { createElement as h } from 'react';

const b = (chunks) => h('b', { key: 'b' }, chunks);
const icon = h('img', { alt: 'icon', key: 'icon' });
const FILES = '{n, plural, =0 {no files} one {# file} other {# files}}';
const NESTED =
  '{kind, select, files {{n, plural, one {a file} other {files}}} other {{m, plural, one {a thing} other {things}}}}';
const LATE = new Date('2024-03-09T23:30:00Z');

/** ICU1 messages, each with calls that must give after a conversion what they gave before. */
export const CALLS = [
  ['Plain', undefined, {}],
  [".NET's '{'braces'}' and \\", {}],
  [
    '© {x}',
    ...[2024, 0, -1.5, NaN, '', '{$x} <b>', null, undefined, false, icon, [icon]].map((x) => ({
      x,
    })),
  ],
  ['{x}', { x: icon }, { x: null }, { x: '{$x}' }],
  ['{a}{b}{c}', { a: null, b: icon, c: icon }, { a: 1, b: 2, c: icon }],
  ['{0} of {1}', { 0: 'one', 1: 2000 }],
  [
    'Read <b>the <i>{x}</i></b> and <b></b>',
    { b, i: b, x: icon },
    { b, i: (chunks) => `_${chunks}_`, x: 2024 },
  ],
  [
    '<b>{x}</b>',
    { b, x: null },
    { b: () => null, x: 1 },
    { b: (chunks) => [icon, ...chunks], x: 'a' },
  ],
  ['a<br/>b', {}],
  [FILES, ...[0, 1, 1.5, 1000, '1', null, undefined].map((n) => ({ n }))],
  [
    '{n, plural, offset:1 =1 {you} one {you and # other} other {you and # others}}',
    { n: 1 },
    { n: 2 },
    { n: 1001 },
  ],
  ['{n, selectordinal, one {#st} two {#nd} other {#th}}', { n: 21 }, { n: 11 }],
  [
    '{x, select, true {yes} null {none} undefined {unset} other {{x}}}',
    ...[true, null, undefined, false, 2024, icon].map((x) => ({ x })),
  ],
  ['{n, plural, one {{n} file} other {{n} files}}', { n: '1,000' }, { n: '99+' }, { n: icon }],
  [
    '{n, select, unlimited {no limit} other {{n, plural, one {# seat} other {# seats}}}}',
    ...['unlimited', 1, 1000].map((n) => ({ n })),
  ],
  [
    '{d, select, null {never} undefined {unknown} other {{d, date, long}}}',
    ...[null, undefined, LATE].map((d) => ({ d })),
  ],
  [NESTED, { kind: 'files', n: 1 }, { kind: 'other', m: 2 }],
  [
    '{p, number, percent} {n, number} {n, number, ::currency/EUR}',
    { p: 0.256, n: 1234.5 },
    { p: null, n: '12' },
  ],
  ['{d, date, long} {d, time, short}', { d: LATE }, { d: LATE.getTime() }, { d: null }],
].flatMap(([icu1, ...calls]) => calls.map((values) => ({ icu1, values })));

/** Calls that the frameworks report, and fall back from. */
export const FAULTY_CALLS = [
  { icu1: 'Hi {name}', values: {} },
  { icu1: 'Hi <b>{name}</b>', values: { name: 'Ada' } },
  { icu1: 'Hi <b>you</b>', values: { b: 'text' } },
  { icu1: 'Hi {name', values: { name: 'Ada' } },
  { icu1: '{d, date, long}', values: { d: 'soon' } },
  { icu1: FILES, values: {} },
  { icu1: NESTED, values: { kind: 'files', m: 1 } },
  { icu1: NESTED, values: { n: 1, m: 1 } },
];
