import type { Rule } from '../rule.js';

const unit = (source: string, target = '') =>
  `<xliff version="1.2"><file source-language="en"><body><trans-unit id="trial"><source>${source}</source>${target}</trans-unit></body></file></xliff>`;

export const staleMessage: Rule = {
  id: 'stale-message',
  group: 'Against the source locale',
  severity: 'warning',
  summary: 'A translation was made from a source text that has since changed',
  why: 'The reader is told what the source no longer says. The old source comes from `mf2.lock.json`, which `merge` and `mf2 lock` write, or from the `<source>` beside an XLIFF target. Any edit of the translation ends the finding, and so does `mf2 lock --key KEY` where the meaning is the same. Layout is no change, and a `<source>` is not held against a source text that is its own key, as in Symfony’s validators.',
  wrong: {
    'en.xlf': unit('Free for 7 days'),
    'de.xlf': unit('Free for 30 days', '<target>30 Tage gratis</target>'),
  },
  right: {
    'en.xlf': unit('Free for 7 days'),
    'de.xlf': unit('Free for 7 days', '<target>7 Tage gratis</target>'),
  },
};
