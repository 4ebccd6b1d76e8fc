import { describe, expect, it } from 'vitest';
import { lacks } from '../../support/needs.js';
import { JUDGES, RUNTIMES } from '../judges/runtimes.js';
import { runTrials } from './trials.js';

/** For each dialect and direction. With eight dialects, a seed gives 2,400 messages. */
const SIZE = 150;

/** The least share that must convert without a warning, so that warning of everything cannot pass. */
const FAITHFUL = {
  mf2: {
    formatjs: 0.75,
    messageformat: 0.75,
    lingui: 0.85,
    icu: 0.6,
    php: 0.6,
    java: 0.55,
    spring: 0.55,
    'java-literal': 0.4,
  },
  icu1: {
    formatjs: 0.5,
    messageformat: 0.5,
    lingui: 0.2,
    icu: 0.5,
    php: 0.5,
    java: 0.25,
    spring: 0.25,
    'java-literal': 0.2,
  },
};

/** `MF2_SEED=7 npx vitest run test/convert/differential` tries other messages. */
export function differentialSuite(zone, offset) {
  const seed = Number(process.env.MF2_SEED ?? 1) * 100 + offset;

  describe.skipIf(lacks(...JUDGES))(`in ${zone}, with seed ${seed}`, () => {
    it('runs in that zone', () => {
      expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(zone);
    });

    const runs = Object.keys(RUNTIMES).flatMap((dialect) =>
      ['mf2', 'icu1'].map((to) => [dialect, to]),
    );
    it.for(runs.map((run, index) => [...run, index]))(
      '%s to %s changes nothing in silence',
      ([dialect, to, index]) => {
        const verdicts = runTrials(dialect, to, seed + index, SIZE).map(({ verdict }) => verdict);
        const share = (name) => verdicts.filter((verdict) => verdict === name).length / SIZE;
        expect(verdicts.filter(({ fault }) => fault).slice(0, 3)).toEqual([]);
        expect(share('same')).toBeGreaterThan(FAITHFUL[to][dialect]);
        expect(share('unconfirmed')).toBeLessThan(to === 'mf2' ? 0.08 : 0.2);
      },
    );
  });
}
