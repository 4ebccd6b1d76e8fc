import { expect, test } from 'vitest';
import { parseTree } from '../../src/engine/parse/message.js';

const MATCH = '.input {$n :integer} .match $n';

// Each row has one mistake: the message, the text that the error points at, and part of its advice.
test.each([
  ['Hello {$name', '{$name', 'Add `}` after `{$name`'],
  ['Hello {$name, welcome to {$site}', '{$name', 'never closed'],
  ['Hello $name}', '}', 'Add `{` before `$name`'],
  ['a } b', '}', 'Write `\\}` to print it'],
  ['1 { 2 < 3', '{ 2', 'never closed'],
  ['Hello {{name}}!', '{{name}}', 'Write `{$name}`'],
  ['{{name}} is here', '{{name}}', 'Write `{$name}`'],
  ['Hello {$first name}', 'name', 'A name is one word'],
  ['Hello {first name}', 'name', 'A variable is one word after `$`'],
  ['Hello {$ name}', ' ', 'Delete the space'],
  ['Hello {$10}', '10', '`$arg10`'],
  ['Hello {}', '{}', 'is empty'],
  ['{"a": 1, "b": {"c": 2}}', '"', 'to print braces'],
  ["{flip: 'none'}", ':', 'To print braces'],
  ['{$n:number a}', 'a', 'has no value'],
  ['a \\n b', '\\n', 'For a line break'],
  ['a \\', '\\', 'Write `\\\\` to print one'],
  ['a \0 b', '\0', 'U+0000'],
  ['{|abc}', '|', 'Add `|` at its end'],
  ['.hidden file', '.', 'Wrap the whole message in `{{` and `}}`'],
  ['.locale of the user', '.', 'cannot start with a dot'],
  ['Hi .input {$n :number} {{x}}', '{{x}}', 'Text cannot come before'],
  ['.input {$n :number} Hello {$n}', 'Hello {$n}', 'goes in double braces'],
  ['.input {$n :number}', '}', 'no text after them'],
  ['.input {$n :number} match $n * {{x}}', 'match', 'Write `.match`'],
  ['.input $n {{x}}', '$', 'in single braces'],
  ['.input {n :number} {{x}}', 'n', 'Write `$n`'],
  ['.inptu {$n :number} {{x}}', '.inptu', 'Did you mean `.input`?'],
  ['.local x = {1} {{x}}', 'x', 'Write `$x`'],
  ['.local $x {1} {{x}}', '{', 'Expected `=`'],
  ['{{a b}} c', 'c', 'Nothing may follow'],
  ['{$n:number}', ':', 'Put a space'],
  ['{$n number}', 'number', 'Write `:number`'],
  ['{$n :number useGrouping}', 'useGrouping', 'has no value'],
  ['{$n :number useGrouping:never}', 'useGrouping:never', 'Write `useGrouping=never`'],
  ['{$n :number a=1, b=2}', ',', 'Only a space'],
  ['{$n :app:f a="b c"}', '"b c"', 'Write `a=|b c|`'],
  ['{/b/}', '/', 'Closing markup'],
  [MATCH, '.match', 'no variants'],
  [`${MATCH}, $m * * {{x}}`, ',', 'Delete this `,`'],
  [`${MATCH} one {a} * {b}`, '{', '`one {{…}}`'],
  [`${MATCH} one {{a} * {{b}}`, '}', 'Add another `}`'],
  [`${MATCH} one {{{$n} file * {{{$n} files}}`, '{{', 'before the next key'],
  [`${MATCH} one {{a}} * {{b`, '{{', 'Add `}}` at its end'],
  [`${MATCH} one {{{$n file}} * {{{$n} files}}`, '{$n', 'never closed'],
  [`${MATCH} one {{$n} file}} * {{{$n} files}}`, '}', 'three braces: `{{{$n}`'],
  [`${MATCH} =0 {{a}} * {{b}}`, '=', 'no `=`'],
  [`${MATCH} one {{a}}, * {{b}}`, ',', 'Delete this `,`'],
  [`${MATCH} one {{a}} {{b}}`, '{', 'has no key'],
  [`${MATCH} one {{a}} * {{b}} left`, 'left', 'Move this text into each'],
])('%j', (source, at, advice) => {
  const errors = parseTree(source).errors;
  expect(errors.map(({ start, end }) => source.slice(start, end))).toEqual([at]);
  expect(errors[0].message).toContain(advice);
});

test('recovers, so that two mistakes give two errors and the rest is read', () => {
  const { tree, errors } = parseTree('{$a b} and \\q and {$c}');
  expect(errors.map(({ start }) => start)).toEqual([4, 11]);
  expect(tree.pattern.parts.at(-1)).toMatchObject({ arg: { name: 'c' } });
});

test('a namespaced option is not taken for a colon in place of `=`', () => {
  expect(parseTree('{$x :app:f a:b = c a:b\uFEFFc=d}').errors).toEqual([]);
});
