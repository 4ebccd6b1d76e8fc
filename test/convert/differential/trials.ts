import { convertEntries } from '../../../src/convert/catalogs/entries.js';
import { originalsIn } from '../../../src/convert/catalogs/originals.js';
import { defaultContext } from '../../../src/convert/message.js';
import { groupBy } from '../../../src/util/group.js';
import { rulesOf } from '../judges/compare.js';
import { mf2Printer, RUNTIMES } from '../judges/runtimes.js';
import { dice, isJava, LOCALES, NUMBERED, sample } from './choices.js';
import { icu1Message } from './icu1-messages.js';
import { differsInData, probesFor } from './locale-data.js';
import { mf2Message } from './mf2-messages.js';
import { SKIPS } from './skips.js';

const SAMPLES = 16;

function generate(dialect, to, seed, size) {
  const random = dice(seed);
  return Array.from({ length: size }, (_, index) => {
    const locale = random.pick(LOCALES);
    const value = (to === 'mf2' ? icu1Message : mf2Message)(dialect, locale, random);
    const all = Array.from({ length: SAMPLES }, () => sample(random));
    if (!isJava(dialect)) return { id: `${index}`, value, locale, samples: all };

    // The caller passes what the source message needs, which may be more than this one shows.
    const passes = /\{(?:\$arg)?\d/.test(value) || random.chance(50);
    const numbered = (args) => Object.entries(args).map(([name, each]) => [NUMBERED[name], each]);
    const samples = passes ? all.map((args) => Object.fromEntries(numbered(args))) : [{}];
    const original = passes ? { mf2: '{5}', icu1: '{$arg5}' }[to] : 'Text';
    return { id: `${index}`, value, locale, samples, original };
  });
}

/** Converts the messages of each locale as one catalog. */
function convertAll(jobs, dialect, to) {
  return [...groupBy(jobs, ({ locale }) => locale)].flatMap(([locale, entries]) => {
    const context = defaultContext({ dialect, locale });
    const source = entries.map(({ id, original = '' }) => ({ id, value: original }));
    const originals = originalsIn(source, [context.dialect]);
    const sourceVerdict = { language: to === 'mf2' ? 'icu1' : 'mf2', isGuess: false };
    const plan = { to, context, rivals: [], originals, sourceVerdict, isMultiline: () => false };
    const results = new Map(
      convertEntries(entries, plan).results.map((each) => [each.entry, each]),
    );
    return entries.map((entry) => {
      const { text = entry.value, findings = [], caveats = [] } = results.get(entry) ?? {};
      const [icu1, mf2] = to === 'mf2' ? [entry.value, text] : [text, entry.value];
      const notes = findings.filter(({ severity }) => severity === 'info').map(({ rule }) => rule);
      const said = [...new Set([...caveats, ...notes])];
      return {
        dialect,
        icu1,
        mf2,
        locale,
        samples: entry.samples,
        findings,
        rules: rulesOf({ findings }),
        said,
      };
    });
  });
}

/**
 * What became of one message: `same`, `failed`, `approximate`, `unconfirmed` if it is reported as
 * approximate and these samples show no difference, or else a fault of the converter.
 */
function verdictOn(trial, printed, to) {
  const { icu1, mf2, locale, samples, rules, said, findings } = trial;
  const fault = (what, more = {}) => ({ fault: what, icu1, mf2, locale, rules, ...more });
  const isRejected = printed.includes(null);
  if (rules.includes('failed'))
    return to === 'icu1' || isRejected ? 'failed' : fault('needless failure', { findings });
  if (isRejected) {
    const isTold = to === 'mf2' && findings.some(({ message }) => message.includes('rejected'));
    return isTold ? 'failed' : fault('rejected by the runtime');
  }

  const print = mf2Printer(mf2, locale);
  const differences = samples
    .map((args, index) => ({ args, icu1Prints: printed[index], mf2Prints: print(args) }))
    .filter(({ icu1Prints, mf2Prints }) => icu1Prints !== mf2Prints);
  if (rules.includes('approximate')) return differences.length > 0 ? 'approximate' : 'unconfirmed';
  const silent = differences.filter(({ args }) => !said.some((name) => SKIPS[name]?.(trial, args)));
  return silent.length > 0 ? fault('silent difference', { silent }) : 'same';
}

/** Takes the differences that are only those of locale data out of the verdicts, where the run says so. */
function withoutLocaleData(trials, dialect) {
  const differences = trials
    .filter(({ said, verdict }) => verdict.silent && said.includes('localeData'))
    .flatMap((trial) =>
      trial.verdict.silent.map((each) => ({ each, probes: probesFor(trial, each.args) })),
    );
  const probes = differences.flatMap((difference) => difference.probes);
  const answers = probes.length > 0 ? RUNTIMES[dialect](probes) : [];
  for (const [index, [old]] of answers.entries()) probes[index].old = old;
  const explained = new Set(
    differences
      .filter(({ each, probes: own }) => differsInData(each.icu1Prints, each.mf2Prints, own))
      .map(({ each }) => each),
  );
  return trials.map((trial) => {
    const { verdict } = trial;
    if (!verdict.silent) return trial;
    const silent = verdict.silent.find((each) => !explained.has(each));
    return { ...trial, verdict: silent ? { ...verdict, silent } : 'same' };
  });
}

/** Generates `size` messages, converts them, and runs both sides. Gives each one's verdict. */
export function runTrials(dialect, to, seed, size) {
  const trials = convertAll(generate(dialect, to, seed, size), dialect, to);
  const answers = RUNTIMES[dialect](trials.map((trial) => ({ ...trial, source: trial.icu1 })));
  const judged = trials.map((trial, index) => ({
    ...trial,
    verdict: verdictOn(trial, answers[index], to),
  }));
  return withoutLocaleData(judged, dialect);
}
