import { expect, test } from 'vitest';
import { expectOnly, lint, severities } from './support.js';

test.for([
  ['Week {$arg0}', 'Woche [0]', '[0]', 'is not in a pair of braces'],
  ['Week {$arg0}', 'Woche (0)', '(0)', 'is not in a pair of braces'],
  ['Week {$arg0}', 'Woche \\{0]', '\\{0]', 'is not in a pair of braces'],
  ['Got {$coin}', '收到｛coin｝', '｛coin｝', 'is not in a pair of braces'],
  ['Got {$coin}', 'Hat %s bekommen', '%s', 'is no placeholder in MF2'],
  ['Got {$coin}', '1$sを受け取りました', '1$s', 'is no placeholder in MF2'],
  ['Hi {$name}', 'Hallo %(name)s', '%(name)s', 'is no placeholder in MF2'],
  ['Hi {$name}', 'Hallo [[name]]', '[[name]]', 'is not in a pair of braces'],
  ['Hi {$name}', 'Hallo $(name)', '$(name)', 'is not in a pair of braces'],
  ['Hi {$name}', 'Hallo \\{ name \\}', '\\{ name \\}', 'is escaped'],
  ['Hi {$name}', '$nameさん', '$name', 'has no braces'],
  ['Hi {$größe}', 'Hallo $größe.', '$größe', 'has no braces'],
  ['Hi {$user-name}', 'Hallo $user-name', '$user-name', 'has no braces'],
  ['Hi {$name}', 'Dein $name-Konto', '$name', 'has no braces'],
  ['Hi {$name}', 'Hallo ｛$name｝', '｛$name｝', 'has full-width braces'],
  ['{$n} files', '(n) Dateien', '(n)', 'is not in a pair of braces'],
  ['.local $c = {EUR} {{{$p :currency currency=$c} due}}', '$p fällig', '$p', 'Write `{$p}`'],
  ['At {$p :percent}', 'Bei [p]', '[p]', 'Write `{$p :percent}`'],
  ['Got {$coin}', 'Hat $coins und $coin', '$coin', 'has no braces'],
])('%s is mistyped in %s', ([source, text, at, cause]) => {
  expect(expectOnly('dropped-variable', text, at, { locale: 'de', source })).toContain(cause);
});

test.for([
  ['Step (0) of {$arg0}', 'Schritt (0)'],
  ['Week {$arg0}', 'Woche [1]'],
  ['Type %s for {$name}', 'Tippe %s'],
  ['{$a} and {$b}', '%s und so'],
  ['{$n} files', 'Datei(n) gelöscht'],
  ['{$n} files in {$dir}', '%s Dateien in %s, {$n}'],
])('nothing stands for the variable of %s in %s', ([source, text]) => {
  const messages = lint(text, { locale: 'de', source }).map(({ message }) => message);
  expect(messages[0]).toMatch(/^The source message shows/);
});

test.for([
  ['Be the {$count}{$ordinal} guest', '{$count}번째 손님이 되세요', ['info']],
  ['Be the {$ordinal} guest', '손님이 되세요', ['warning']],
  ['{$country}: {$countryPossessive} score', '{$country}: 점수', ['info']],
  ['{$countryPossessive} score', '점수', ['warning']],
  ['{$priceLower} to {$price}', '{$price}까지', ['warning']],
  ['Size {$size}{$unitSuffix}', '크기 {$size}', ['warning']],
  ['{$n} file{$s}', '{$n} 파일(s)', ['info']],
])('a variable of English grammar: %s as %s', ([source, text, expected]) => {
  expect(severities(text, { locale: 'ko', source })).toEqual(expected);
});

test.for([
  [':number', 'one', '{$arg1}', []],
  [':number', 'one', '{$arg2}', []],
  [':number', 'one', '人', ['warning']],
  [':number', '0', '{$arg1}', ['warning']],
  [':string', 'host', '{$arg1}', ['warning', 'warning']],
])('a value for each variant of %s %s, as %s', ([fn, key, text, expected]) => {
  const source = `.input {$n ${fn}} .match $n ${key} {{{$arg1}}} * {{{$arg2}}}`;
  expect(severities(text, { locale: 'zh', source })).toEqual(expected);
});
