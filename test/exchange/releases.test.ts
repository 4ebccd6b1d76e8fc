// oxlint-disable vitest/no-standalone-expect -- the test at the end calls the methods of `Team`
import { existsSync, rmSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { survey } from '../support/survey.js';
import { po, project, xliff12 } from './support.js';

// Each text names its message and the version of its source, as `m3 v2`. A translation repeats its
// source and adds the delivery that brought it, as `d7`. So the texts alone say what is stale.

const lines = (texts, line) =>
  Object.entries(texts)
    .map(([key, text]) => line(key, text))
    .join('');

const xliff2 = (texts) =>
  `<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" version="2.0" srcLang="en">\n<file id="f">\n${lines(
    texts,
    (key, text) => `<unit id="${key}"><segment><source>${text}</source></segment></unit>\n`,
  )}</file>\n</xliff>\n`;

const CONTAINERS = {
  'en.json': (texts) => ({ app: texts }),
  'app_en.arb': (texts) => ({ '@@locale': 'en', ...texts }),
  'en.yml': (texts) => `en:\n${lines(texts, (key, text) => `  ${key}: "${text}"\n`)}`,
  'm.properties': (texts) => lines(texts, (key, text) => `${key}=${text}\n`),
  'en.po': (texts) => po(lines(texts, (key, text) => `msgid "${key}"\nmsgstr "${text}"\n\n`)),
  'm.xlf': (texts) =>
    xliff12(Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, [text]]))),
  'm.en.xliff': xliff2,
};

const SHAPES = [
  (words) => words,
  (words) => `{#b}${words}{/b} for {$name}`,
  (words) => `.input {$n :integer} .match $n one {{{$n} ${words} x}} * {{{$n} ${words} y}}`,
];

const numbersAfter = (letter, text) =>
  Array.from(text.matchAll(new RegExp(`\\b${letter}(\\d+)\\b`, 'g')), ([, digits]) =>
    Number(digits),
  );

/** A project, and the team around it. `roll(n)` gives a number below n. */
class Team {
  messages = new Map();
  /** The files that have gone out. */
  sent = [];
  /** Those that have come back. */
  delivered = [];
  count = 0;
  tally = { stale: 0, done: 0, corrected: 0 };

  constructor(name, roll) {
    Object.assign(this, { name, roll, space: project() });
    for (let index = 0; index < 5; index++) this.add();
  }

  pick = (items) => items[this.roll(items.length)];

  save() {
    const texts = Array.from(this.messages, ([id, { key, version, shape }]) => [
      key,
      SHAPES[shape](`m${id} v${version}`),
    ]);
    this.space.write(`locales/${this.name}`, CONTAINERS[this.name](Object.fromEntries(texts)));
  }

  add() {
    const id = ++this.count;
    this.messages.set(id, { key: `k_${id}`, version: 1, shape: this.roll(SHAPES.length) });
    this.save();
  }

  reword() {
    const message = this.pick([...this.messages.values()]);
    message.version++;
    if (this.roll(4) === 0) message.shape = this.roll(SHAPES.length);
    this.save();
  }

  async rename() {
    const message = this.pick([...this.messages.values()]);
    const [group, key] = [this.name === 'en.json' ? 'app.' : '', `k_${++this.count}`];
    await this.space.rename(group + message.key, group + key);
    message.key = key;
  }

  async remove() {
    if (this.messages.size < 4) return;
    this.messages.delete(this.pick([...this.messages.keys()]));
    this.save();
    await this.space.prune({ write: true });
  }

  async extract() {
    const out = `out/${++this.count}.xlf`;
    const xliffVersion = this.pick(['2.0', '1.2']);
    await this.space.extract({
      targetLocales: ['pl'],
      out,
      xliffVersion,
      onlyMissing: this.roll(2) === 0,
    });
    if (existsSync(this.space.path(out))) this.sent.push(this.space.read(out));
  }

  /** One of the last files comes back, whole or half done, and perhaps not for the first time. */
  async deliver() {
    if (this.sent.length === 0) return;
    const [stamp, isHalf, isDraft] = [`d${++this.count}`, this.roll(3) === 0, this.roll(4) === 0];
    const xml = this.pick(this.sent.slice(-3)).replaceAll(
      /<(unit|trans-unit) .*?<\/\1>/gs,
      (unit, tag) => {
        const isWork = !unit.includes('state="translated"') || this.roll(5) === 0;
        if (!isWork || (isHalf && this.roll(2) === 0)) return unit;
        const draft = tag === 'unit' ? 'initial' : 'needs-review-translation';
        const state = ` state="${isDraft ? draft : 'translated'}"`;
        return unit
          .replace(/<target.*<\/target>/s, '')
          .replace(/<segment[^>]*>/, `<segment${state}>`)
          .replace(
            /<source>(.*)<\/source>/s,
            (all, source) =>
              `${all}<target${tag === 'unit' ? '' : state}>${source} ${stamp}</target>`,
          );
      },
    );
    this.delivered.push(xml);
    const before = await this.translations();
    const { diagnostics } = await this.merge(xml, this.roll(6) === 0);

    // Each piece of work is in the catalog now, or the report has said why not.
    const after = await this.translations();
    const said = diagnostics.filter(
      ({ rule, severity }) => severity === 'error' || rule === 'merge/missing-target',
    );
    const pieces = xml.matchAll(
      new RegExp(`name="([\\w.]+)(?:(?!name=).)*?m(\\d+) v(?:(?!name=).)*? ${stamp}<`, 'gs'),
    );
    for (const [, key, id] of pieces) {
      const isIn = after.get(Number(id))?.includes(stamp);
      expect(isIn || said.some((found) => found.key === key), `${key} of ${stamp}`).toBe(true);
      if (isIn && before.has(Number(id))) this.tally.corrected++;
    }
  }

  /** A file that has been merged is merged again, and no text is the older for it. */
  async repeat() {
    if (this.delivered.length === 0) return;
    const before = await this.translations();
    await this.merge(this.pick(this.delivered), false);
    const after = await this.translations();
    const least = (text) => Math.min(...numbersAfter('v', text));
    for (const [id, text] of before)
      expect(least(after.get(id))).toBeGreaterThanOrEqual(least(text));
  }

  async merge(xml, force) {
    this.space.write('xliff/pl.xlf', xml);
    const outcome = await this.space.merge({ force });
    const once = this.space.contents();
    await this.space.merge({ force });
    expect(this.space.contents()).toEqual(once);
    return outcome;
  }

  /** The Polish texts, by the message that each names. It must be under that message's key. */
  async translations() {
    const { workspace, sets } = await survey({});
    const file = sets[0].files.find(({ locale }) => locale === 'pl');
    const entries = file ? (await workspace.open(file)).catalog.entries : [];
    return new Map(
      entries.map(({ key, value }) => {
        const [id] = numbersAfter('m', value);
        expect(key.replace('app.', '')).toBe(this.messages.get(id).key);
        return [id, value];
      }),
    );
  }

  async check(before) {
    const { space, messages } = this;
    const texts = await this.translations();
    expect([...before.keys()].filter((id) => messages.has(id) && !texts.has(id))).toEqual([]);
    if (texts.size === 0) return texts;

    rmSync(space.path('work.xlf'), { force: true });
    const { counts } = await space.extract({ onlyMissing: true, out: 'work.xlf' });
    const work = new Set(counts.untranslated > 0 ? numbersAfter('m', space.read('work.xlf')) : []);
    const isOld = (id) =>
      numbersAfter('v', texts.get(id) ?? '').some(
        (version) => version !== messages.get(id).version,
      );
    expect(
      [...messages.keys()].filter((id) => (isOld(id) || !texts.has(id)) && !work.has(id)),
    ).toEqual([]);

    const [{ done, draft, stale, faulty, missing }] = (await space.status()).sets[0].locales;
    expect(counts).toEqual({
      translated: done,
      untranslated: work.size,
      draft,
      stale,
      faulty,
      missing,
    });
    const linted = await space.lint();
    const found = (wanted) =>
      linted.diagnostics.flatMap(({ rule, key }) =>
        rule === wanted ? key.replace('app.', '') : [],
      );
    expect(linted.coverage.at(-1)).toEqual({
      locale: 'pl',
      translated: done,
      total: messages.size,
    });
    expect(found('missing-message')).toHaveLength(missing);
    // A selection that was renewed piece by piece stays stale until a delivery vouches for them all.
    const isPieced = (id) => new Set(numbersAfter('d', texts.get(id) ?? '')).size > 1;
    for (const [id, { key }] of messages)
      if (isOld(id) || !isPieced(id))
        expect(found('stale-message').includes(key), key).toBe(isOld(id));
    this.tally.stale += stale;
    this.tally.done += done;
    return texts;
  }
}

const STEPS = [
  'add',
  'reword',
  'reword',
  'rename',
  'remove',
  'extract',
  'extract',
  'deliver',
  'deliver',
  'deliver',
  'repeat',
];

/** More seeds are a longer search: `RELEASE_SEEDS=50`. */
const SEEDS = Array.from({ length: Number(process.env.RELEASE_SEEDS ?? 1) }, (_, seed) => seed);

const RUNS = SEEDS.flatMap((seed) =>
  Object.keys(CONTAINERS).map((name, index) => [name, seed * 100 + index]),
);

test.each(RUNS)(
  '%s lives through many releases (seed %d)',
  async (name, seed) => {
    const dice = fc.sample(fc.noBias(fc.nat(2 ** 20)), { seed, numRuns: 5000 });
    const team = new Team(name, (sides) => dice.pop() % sides);
    let texts = new Map();
    for (const step of [
      'extract',
      'deliver',
      ...Array.from({ length: 70 }, () => team.pick(STEPS)),
    ]) {
      await team[step]();
      texts = await team.check(texts);
    }
    // The usual run has met what it is there for.
    const unmet = Object.keys(team.tally).filter((what) => team.tally[what] === 0);
    expect(SEEDS.length > 1 ? [] : unmet).toEqual([]);
  },
  120_000,
);
