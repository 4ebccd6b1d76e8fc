import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { DIALECTS } from '../../src/icu1/dialects.js';
import { CAVEATS, caveatSentences } from '../../src/convert/caveats.js';
import { defaultContext } from '../../src/convert/message.js';
import { printWith } from '../../src/convert/styles/compare.js';
import { formatOf } from '../../src/convert/styles/read.js';
import { toMf2 } from './judges/compare.js';

const guide = readFileSync(new URL('../../docs/migration.md', import.meta.url), 'utf8');

/** The cells of the table whose first heading is `heading`, without the heading's row. */
function tableOf(heading) {
  const lines = guide.split('\n');
  const start = lines.findIndex((line) => line.startsWith(`| ${heading} `));
  const cells = (line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim());
  return lines.slice(start + 2, lines.indexOf('', start)).map(cells);
}

const yesOrNo = (value) => (value ? 'yes' : 'no');

function printed(dialect, format, style, value) {
  if (dialect.styles === 'flutter') return 'by metadata';
  const found = formatOf({ format, style }, defaultContext({ dialect: dialect.name }));
  return found.beyondIntl ? 'none' : printWith(found, value, 'en');
}

const QUOTING = { 'before-syntax': 'before syntax', closed: 'before syntax, if closed' };
const COUNT = { direct: 'text', nested: 'the count', never: 'no `#`' };

const ROWS = {
  "`'` quotes": ({ quoting }) => QUOTING[quoting] ?? quoting,
  'Loose braces are text': ({ looseBraces }) => (looseBraces ? `\`${looseBraces}\`` : 'no'),
  '`#` in a select in a plural': ({ count }) => COUNT[count],
  Tags: ({ tags }) => tags,
  '`choice`': ({ types }) => yesOrNo(types.includes('choice')),
  'Plural keys': ({ types, pluralKeys }) => (types.includes('plural') ? pluralKeys : 'no plural'),
  '`=1` means `one`': ({ exactKeysAreCategories }) => yesOrNo(exactKeysAreCategories),
  'A repeated key': ({ repeatedKey, types }) =>
    types.includes('select') ? repeatedKey : 'no keys',
  '`other` is required': ({ needsOther, types }) => yesOrNo(needsOther && types.includes('select')),
  'A bare number is formatted': ({ formatsBareNumbers }) => yesOrNo(formatsBareNumbers),
  '`{d, date}`': (dialect) => printed(dialect, 'date', '', new Date(2024, 2, 9)),
  '2.5 as `integer`': (dialect) => printed(dialect, 'number', 'integer', 2.5),
  '0.25 as `::percent`': (dialect) => printed(dialect, 'number', '::percent', 0.25),
};

describe('the migration guide', () => {
  it("has the code's table of dialects", () => {
    const dialects = Object.values(DIALECTS).filter(
      ({ name }) => !['spring', 'java-literal', 'php'].includes(name),
    );
    const rows = Object.entries(ROWS).map(([title, cell]) => [title, ...dialects.map(cell)]);
    expect(tableOf('Difference')).toEqual(rows);
  });

  it('lists all that a run says once, in its words', () => {
    const sentences = caveatSentences(new Set([':date', ...Object.keys(CAVEATS)]));
    const rows = tableOf('The summary says').map(([words]) => words);
    expect(sentences.map((sentence, index) => sentence.slice(0, rows[index]?.length))).toEqual(
      rows,
    );
  });

  it('shows real conversions', () => {
    const rows = tableOf('react-intl').map((row) => row.map((cell) => cell.slice(1, -1)));
    expect(rows).toHaveLength(5);
    for (const [icu1, mf2] of rows) expect(toMf2(icu1, 'formatjs').text).toBe(mf2);
  });
});
