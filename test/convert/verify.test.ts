import { describe, expect, it, vi } from 'vitest';
import { flatten } from '../../src/convert/to-mf2/flatten.js';
import { rulesOf, toMf2 } from './judges/compare.js';

vi.mock('../../src/convert/to-mf2/flatten.js', { spy: true });
const real = await vi.importActual('../../src/convert/to-mf2/flatten.js');

const NESTED =
  '{g, select, f {{n, plural, =0 {A} few {B #} other {C #}}} other {{n, plural, one {D} many {E} other {F {x}}}}}';
const WIDE = [...'abcdefg'].map((name) => `{${name}, plural, one {${name}} other {#}}`).join(' ');

function convertWithFault(source, damage) {
  vi.mocked(flatten).mockImplementationOnce((...args) => {
    const table = real.flatten(...args);
    return { ...table, rows: damage(table.rows) };
  });
  return toMf2(source, 'formatjs', 'pl');
}

describe('verification', () => {
  it('passes a flattening that is left intact', () => {
    for (const source of [NESTED, WIDE])
      expect(rulesOf(convertWithFault(source, (rows) => rows))).toEqual([]);
  });

  it.for([0, 1, 2, 3, 4, 5])('catches the loss of variant %i, and keeps the message', (index) => {
    const conversion = convertWithFault(NESTED, (rows) => rows.toSpliced(index, 1));
    expect([conversion.text, rulesOf(conversion)]).toEqual([NESTED, ['failed']]);
  });

  it.for([0, 1, 2, 3, 4, 5])('catches wrong text in variant %i, with an example', (index) => {
    const { findings } = convertWithFault(NESTED, (rows) =>
      rows.with(index, { ...rows[index], leaves: ['?'] }),
    );
    expect(findings[0].message).toMatch(/With .*ICU1 prints “[A-F].*”, and MF2 prints “\?”/);
  });

  it('catches a fault where there are too many combinations to try them all', () => {
    const blank = (row) => ([...row.keys.keys()].length === 2 ? { ...row, leaves: [] } : row);
    expect(rulesOf(convertWithFault(WIDE, (rows) => rows.map(blank)))).toEqual(['failed']);
  });
});
