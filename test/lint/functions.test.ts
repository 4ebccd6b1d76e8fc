import { describe, expect, test } from 'vitest';
import { expectOnly, lint, plural } from './support.js';

describe('default functions', () => {
  test.each([
    ['unknown-function', '{$d :dateTime}', ':dateTime', '`:datetime`'],
    ['bad-operand', '{count :number}', 'count', 'Write `$count`'],
    ['bad-operand', '{:number}', ':number', 'no value'],
    ['bad-operand', '{|2025-02-30| :date}', '|2025-02-30|', 'a date such as'],
    ['bad-operand', '.local $a = {|x|} {{{$a :integer}}}', '$a', 'cannot show `x`'],
    ['bad-operand', '.input {$d :date} {{{$d :number}}}', '$d', '`:date`'],
    ['bad-operand', '{5 :currency}', ':currency', 'currency=EUR'],
    [
      'bad-option',
      '{$n :number signDisplay=alwais}',
      'signDisplay=alwais',
      'Did you mean `always`?',
    ],
    ['bad-option', '{$n :offset ad=1}', ':offset ad=1', '`add` or `subtract`'],
    ['bad-option', '{$d :date length=$length}', 'length=$length', 'variable'],
    ['bad-option', '{$d :time timeZone=Mars}', 'timeZone=Mars', 'such as `UTC`'],
    ['bad-option', '{$d :date timeZone=|Asia/Tokio|}', 'timeZone=|Asia/Tokio|', '`Asia/Tokyo`?'],
    ['bad-variant-key', plural('1.0 {{a}} one {{{$n} b}} * {{{$n} c}}'), '1.0', 'plain digits'],
    ['bad-option', '{$n :string u:dir=up}', 'u:dir=up', '`ltr`'],
    ['bad-option', '{#br u:dir=rtl /}', 'u:dir=rtl', 'Markup'],
    [
      'bad-option',
      '{$n :number minimumFractionDigits=3 maximumFractionDigits=1}',
      'minimumFractionDigits=3',
      'above',
    ],
    [
      'bad-option',
      '.input {$n :number select=exact} .local $m = {$n :integer} .match $m 1 {{a}} * {{b}}',
      ':integer',
      'carry over',
    ],
    [
      'unknown-option',
      '{$n :number maxFractionDigits=1}',
      'maxFractionDigits',
      '`maximumFractionDigits`',
    ],
    ['unknown-option', '{$n :number u:locale=de}', 'u:locale', 'no effect'],
    ['unknown-option', '{$n :number constructor=1}', 'constructor', 'no effect'],
    ['namespaced-function', '{$n :constructor}', ':constructor', '`:app:constructor`'],
    ['bad-variant-key', plural('on {{{$n} file}} * {{{$n} files}}'), 'on', 'Did you mean `one`?'],
    ['bad-selector', '.input {$d :date} .local $e = {$d} .match $e * {{a}}', '$e', '`:date`'],
  ])('%s: %j', (rule, text, at, advice) => {
    expect(expectOnly(rule, text, at)).toContain(advice);
  });

  test.each([
    '{$price :currency}',
    '{-1.5e3 :number minimumFractionDigits=$digits icu:skeleton=x u:id=total}',
    '{|2025-12-31T10:00:00Z| :datetime timeZone=|Europe/Paris|}',
    '.input {$n :string} {{{$n :number}}}',
  ])('passes %j', (text) => expect(lint(text)).toEqual([]));
});

describe("the config's functions", () => {
  const functions = {
    'app:person': { options: { case: ['vocative', 'dative'], title: true } },
    'app:platform': { selects: true },
  };

  test.each([
    ['unknown-function', '{$u :app:persn}', ':app:persn', '`:app:person`'],
    ['unknown-function', '{$u :app:list}', ':app:list', 'add it'],
    ['namespaced-function', '{$u :person}', ':person', '`:app:person`'],
    ['bad-option', '{$u :app:person case=datve}', 'case=datve', 'Did you mean `dative`?'],
    ['unknown-option', '{$u :app:person titel=x}', 'titel', '`title`'],
    ['bad-selector', '.input {$u :app:person} .match $u * {{a}}', '$u', '`selects: true`'],
  ])('%s: %j', (rule, text, at, advice) => {
    expect(expectOnly(rule, text, at, { functions })).toContain(advice);
  });

  test.each([
    '{$u :app:person case=$case title=Dr} {$u :lib:any a=b}',
    '.local $os = {:app:platform any=1} .match $os mac {{⌘}} * {{Ctrl}}',
  ])('passes %j', (text) => expect(lint(text, { functions })).toEqual([]));
});
