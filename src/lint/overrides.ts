import { kept } from '../util/cache.js';
import { parseLocale } from '../project/locale.js';
import { displayName } from '../project/paths.js';
import type { Config, Override } from '../project/types.js';
import { UsageError } from '../project/usage-error.js';
import { ruleNamed, type RuleSettings } from './settings.js';

/** The settings for a key of one file. Equal settings are the same object, so they cache well. */
export type FileSettings = (key: string | undefined, formerKey?: string) => RuleSettings;

export type ProjectSettings = (path: string, locale: string) => FileSettings;

/** Reads each `--rule ID=off|warn|error`. */
export function parseRuleFlags(flags: readonly string[]): RuleSettings {
  return Object.fromEntries(
    flags.map((flag) => {
      const [id = '', setting] = flag.split(/[=:]/, 2).map((word) => word.trim());
      ruleNamed(id, '--rule');
      if (setting === 'off' || setting === 'warn' || setting === 'error') return [id, setting];
      if (setting === 'warning') return [id, 'warn'];
      throw new UsageError(
        `--rule needs \`${id}=off\`, \`${id}=warn\` or \`${id}=error\`, not \`${flag}\`.`,
      );
    }),
  );
}

/** From weakest to strongest: the defaults, the config's `rules`, its `overrides`, the flags. */
export async function projectSettings(
  config: Config,
  flags: RuleSettings,
): Promise<ProjectSettings> {
  for (const id of Object.keys(config.rules)) ruleNamed(id, "the config's `rules`");
  for (const { rules } of config.overrides)
    for (const id of Object.keys(rules)) ruleNamed(id, "the config's `overrides`");
  const matchers = await Promise.all(config.overrides.map(compile));

  const merged = new Map<string, RuleSettings>();
  function merge(applying: Matcher[]): RuleSettings {
    const name = applying.map(({ index }) => index).join();
    return kept(merged, name, () => {
      const layers = [config.rules, ...applying.map(({ rules }) => rules), flags];
      return Object.fromEntries(layers.flatMap((layer) => Object.entries(layer)));
    });
  }

  return (path, locale) => {
    const name = displayName(path, config.root);
    const ofFile = matchers.filter(({ file, locale: fits }) => file(name) && fits(locale));
    if (ofFile.some(({ key }) => key))
      return (...keys) =>
        merge(
          ofFile.filter(
            ({ key: fits }) => !fits || keys.some((key) => key !== undefined && fits(key)),
          ),
        );
    const settings = merge(ofFile);
    return () => settings;
  };
}

type Test = (text: string) => boolean;

interface Matcher {
  index: number;
  rules: RuleSettings;
  file: Test;
  locale: Test;
  key: Test | undefined;
}

async function compile({ files, locales, keys, rules }: Override, index: number): Promise<Matcher> {
  return {
    index,
    rules,
    file: files ? await fileTest(files) : () => true,
    locale: locales ? localeTest(locales) : () => true,
    key: keys && wildcardTest(keys),
  };
}

/** A folder stands for all that is in it, and a bare name for that name in any folder. */
async function fileTest(patterns: readonly string[]): Promise<Test> {
  const { default: picomatch } = await import('picomatch');
  const globs = patterns.flatMap((pattern) => {
    const path = pattern.replace(/^\.\/|\/$/g, '');
    return [path, `${path}/**`, ...(pattern.includes('/') ? [] : [`**/${path}`])];
  });
  return picomatch(globs, { dot: true });
}

/** `pt` also stands for `pt-BR`. */
function localeTest(spellings: readonly string[]): Test {
  const tags = spellings.map((spelling) => parseLocale(spelling) ?? spelling);
  return wildcardTest(tags.flatMap((tag) => [tag, `${tag}-*`]));
}

/** Keys hold dots, slashes and braces, so only `*` is special. An accent matches however it is encoded. */
function wildcardTest(patterns: readonly string[]): Test {
  const sources = patterns.map((pattern) =>
    pattern
      .normalize()
      .replace(/[\\^$.+?()[\]{}|]/g, '\\$&')
      .replace(/\*+/g, '.*'),
  );
  const regex = new RegExp(`^(?:${sources.join('|')})$`, 's');
  return (text) => patterns.length > 0 && regex.test(text.normalize());
}
