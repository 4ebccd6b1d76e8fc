import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { setupI18n } from '@lingui/core';
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import MessageFormat1 from '@messageformat/core';
import { IntlMessageFormat } from 'intl-messageformat';
import { MessageFormat } from 'messageformat';
import { DraftFunctions } from 'messageformat/functions';
import { ICU4J_JAR, SPRING_JARS } from '../../support/needs.js';

/*
 * The real runtimes. A job is `{ source, locale, samples, tags }`, and its answer is a text for each
 * sample, or null where the runtime throws. Markup shows as ⟦b⟧…⟦/b⟧.
 */

const plainSpaces = (text) => text.replaceAll('\u202F', ' ');

function orNull(action) {
  try {
    return action();
  } catch {
    return null;
  }
}

/** A judge from a function that compiles one message. */
const inProcess = (compile) => (jobs) =>
  jobs.map((job) => {
    const print = orNull(() => compile(job));
    return job.samples.map((args) => orNull(() => plainSpaces(print(args))));
  });

const formatjs = inProcess(({ source, locale, tags = true }) => {
  const message = new IntlMessageFormat(source, locale, undefined, { ignoreTag: !tags });
  const names = tags ? [...source.matchAll(/<([\w.-]+)\s*>/g)].map((match) => match[1]) : [];
  const handlers = names.map((name) => [name, (parts) => `⟦${name}⟧${parts.join('')}⟦/${name}⟧`]);
  return (args) => message.format({ ...args, ...Object.fromEntries(handlers) });
});

const messageformat = inProcess(({ source, locale }) => new MessageFormat1(locale).compile(source));

/** Lingui's React binding finds tags in the finished text. */
function linguiTags(text) {
  return text.replace(/<(\w+)>(.*?)<\/\1>|<(\w+)\/>/gs, (_, paired, inside, single) => {
    const name = (paired ?? single).replace(/^\d/, 'tag$&');
    return paired ? `⟦${name}⟧${linguiTags(inside)}⟦/${name}⟧` : `⟦${name}/⟧`;
  });
}

const lingui = inProcess(({ source, locale }) => {
  const messages = { [locale]: { id: compileMessageOrThrow(source) } };
  const i18n = setupI18n({ locale, messages });
  return (args) => linguiTags(i18n._('id', args));
});

function argumentFields(args) {
  return Object.entries(args).flatMap(([name, value]) =>
    value instanceof Date ? [name, 'date', value.getTime()] : [name, typeof value, value],
  );
}

/** The default digits of Arabic changed between the JVM's CLDR and that of Node. */
function withDigits(locale) {
  const { numberingSystem } = new Intl.NumberFormat(locale).resolvedOptions();
  return new Intl.Locale(locale, { numberingSystem }).toString();
}

const here = (name) => join(import.meta.dirname, name);

/** A judge from a program that takes a line for each sample. It runs in the time zone of the test. */
const outside = (dialect, command, flagsFor) => (jobs) => {
  const lines = jobs.flatMap(({ source, locale, samples }) =>
    samples.map((args) =>
      [dialect, withDigits(locale), source, ...argumentFields(args)]
        .map(encodeURIComponent)
        .join('\t'),
    ),
  );
  const input = lines.map((line) => `${line}\n`).join('');
  const run = spawnSync(command, flagsFor(process.env.TZ), {
    input,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (run.status !== 0) throw new Error(run.stderr);
  const answers = run.stdout.split('\n').map(decodeURIComponent).values();
  return jobs.map(({ samples }) =>
    samples.map(() => {
      const answer = answers.next().value;
      return answer.startsWith('=') ? plainSpaces(answer.slice(1)) : null;
    }),
  );
};

const onJvm = (dialect) =>
  outside(dialect, 'java', (zone) => [
    '-XX:TieredStopAtLevel=1',
    `-Duser.timezone=${zone}`,
    '-cp',
    [ICU4J_JAR, ...SPRING_JARS].join(delimiter),
    here('Judge.java'),
  ]);

export const RUNTIMES = {
  icu: onJvm('icu'),
  java: onJvm('java'),
  spring: onJvm('spring'),
  php: outside('php', 'php', (zone) => ['-d', `date.timezone=${zone}`, here('judge.php')]),
  formatjs,
  messageformat,
  lingui,
  'java-literal': onJvm('java-literal'),
};

/** What the judges outside Node need, for `lacks`. */
export const JUDGES = ['java', 'icu4j', 'spring', 'php'];

function partText({ type, kind, name, parts, value, source }) {
  if (type === 'markup')
    return `⟦${kind === 'close' ? '/' : ''}${name}${kind === 'standalone' ? '/' : ''}⟧`;
  return parts?.map((part) => part.value).join('') ?? value ?? `{${source}}`;
}

/** Formats with `messageformat` 4 and its own functions only. Errors show in the text. */
export function mf2Printer(source, locale) {
  const options = { bidiIsolation: 'none', functions: DraftFunctions };
  const message = new MessageFormat(locale, source, options);
  return (args) => {
    const renamed = Object.entries(args).map(([name, value]) => [
      name.replace(/^\d/, 'arg$&'),
      value,
    ]);
    const errors = [];
    const parts = message.formatToParts(Object.fromEntries(renamed), ({ type }) =>
      errors.push(`‹${type}›`),
    );
    return plainSpaces([...parts.map(partText), ...errors].join(''));
  };
}
