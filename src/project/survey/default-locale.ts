import { parseLocale } from '../locale.js';
import type { Workspace } from '../types.js';

/** Where frameworks keep the locale that an app falls back on: a folder of a package, then names in it. */
const SETTINGS: readonly [folder: string, names: RegExp][] = [
  ['', /^(?:next|next-i18next|nuxt|i18n)[.-]config\.\w+$|^i18n\.[jt]s$/],
  ['src', /^i18n(?:[.-]config)?\.[jt]s$/],
  ['src/i18n', /^(?:routing|config)\.[jt]s$/],
  ['i18n', /^(?:routing|config)\.[jt]s$/],
  ['config', /^ember-intl\.js$/],
  ['config/packages', /^(?:translation|framework)\.ya?ml$/],
];
const LITERAL =
  /^(?![ \t]*(?:#|\/\/)).*\b(?:(?:defaultLocale|fallbackLocale)(?::[ \t]*\w+)?[ \t]*[:=][ \t]*["']|default_locale:[ \t]*["']?)([\w-]+)/m;
/** Symfony's setting may be `%locale%`, which is a parameter. */
const PARAMETERS = /^(?:services|parameters\w*)\.ya?ml$/;
const PARAMETER = /^[ \t]+(?:app\.)?(?:default_)?locale:[ \t]*["']?([\w-]+)/m;

/** The default locale of the package around a catalog. A config that is code is never run. */
export function defaultLocale(path: string, { manifests }: Workspace) {
  const places = [
    ...SETTINGS.map(([folder, names]) => ({ folder, names, setting: LITERAL })),
    { folder: 'config', names: PARAMETERS, setting: PARAMETER },
  ];
  for (const { folder, names, setting } of places) {
    for (const { name, text } of manifests.inPackageOf(path, folder, names)) {
      const locale = parseLocale(setting.exec(text)?.[1] ?? '');
      if (locale) return { locale, reason: `${name} makes \`${locale}\` the default locale` };
    }
  }
  return undefined;
}
