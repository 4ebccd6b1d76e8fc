import type { ContainerName } from '../../formats/types.js';
import type { DialectName } from '../../icu1/dialects.js';

/** A library that formats messages. No other dependency is evidence of anything. */
export interface Library {
  /** The names of the manifests that can name it. */
  manifests: RegExp;
  /** Finds its name in a manifest. */
  name: RegExp;
  /** The containers that it is fed from. By default, any. */
  containers?: readonly ContainerName[];
  /** The ICU1 dialects that its users may have, the likeliest first. None, if it reads no ICU1. */
  dialects?: readonly DialectName[];
  /** False where it runs its dialect with tags switched off. */
  tags?: false;
  /** Angular, which is close to ICU and no dialect of ours. */
  printsHash?: true;
  /** For one that reads no ICU1: what its messages are written in, if that has a better name than its own. */
  syntax?: string;
}

const keyOfJson = (names: string) => new RegExp(`(?<=")(?:${names})(?="\\s*:)`);
const npm = (names: string) => ({ manifests: /^package\.json$/, name: keyOfJson(names) });
const composer = (names: string) => ({ manifests: /^composer\.json$/, name: keyOfJson(names) });

export const JVM_BUILD = /^(?:pom\.xml|build\.gradle(?:\.kts)?)$/;
const PYTHON_BUILD = /^(?:pyproject\.toml|setup\.(?:py|cfg)|requirements.*\.txt|Pipfile)$/;

const pub = (names: string) => ({
  manifests: /^pubspec\.yaml$/,
  name: new RegExp(`(?<=^\\s+)(?:${names})(?=:)`, 'm'),
});

const cargo = (names: string) => ({
  manifests: /^Cargo\.toml$/,
  name: new RegExp(`^(?:${names})(?=(?:\\.workspace)? *=)`, 'm'),
});

const TREES: ContainerName[] = ['json', 'yaml'];

/** Formats only the files that have `+intl-icu` in their names. */
export const SYMFONY: Library = {
  ...composer('symfony/(?:translation(?:-contracts)?|framework-bundle|symfony)'),
  containers: ['json', 'yaml', 'xliff', 'po'],
  syntax: 'Symfony’s own syntax',
};

export const LINGUI: Library = {
  ...npm('@lingui/[\\w-]+'),
  containers: ['po', 'json'],
  dialects: ['lingui'],
};

export const REACT_INTL_2: Library = {
  manifests: /^package\.json$/,
  name: /(?<=")react-intl(?="\s*:\s*"[~^]?2\.[^"|]*")/,
  dialects: ['formatjs'],
};

/** A library that may well be there for something else. */
export const isIncidental = ({ dialects = [] }: Library) => dialects.length > 1;

export const isReader = ({ dialects = [] }: Library) => dialects.length === 1;

export const LIBRARIES: readonly Library[] = [
  { ...npm('ember-intl|i18next-icu|svelte-i18n'), dialects: ['formatjs'], tags: false },
  { ...npm('@ember-intl/[\\w-]+'), dialects: ['formatjs'], tags: false },
  REACT_INTL_2,
  { ...npm('(?:next|use|vue)-intl|@formatjs/intl'), dialects: ['formatjs'] },
  { ...npm('react-intl|intl-messageformat'), dialects: ['formatjs'] },
  // An app may get react-intl through its framework, and name only these.
  {
    ...npm(
      '@formatjs/(?:cli|ts-transformer)|babel-plugin-(?:formatjs|react-intl)|gatsby-plugin-(?:react-)?intl|@edx/frontend-platform',
    ),
    containers: TREES,
    dialects: ['formatjs'],
  },
  { ...npm('@tolgee/format-icu'), containers: TREES, dialects: ['formatjs'] },
  LINGUI,
  {
    ...npm('@messageformat/core|[\\w@/-]+-messageformat-compiler|@\\w+/transloco-messageformat'),
    dialects: ['messageformat'],
  },
  {
    manifests: /^package\.json$/,
    // From version 4, the package of this name is the MF2 runtime.
    name: /(?<=")messageformat(?="\s*:\s*"\D?[0-2]\.)/,
    dialects: ['messageformat'],
  },
  {
    ...npm('@angular/localize'),
    containers: ['xliff', 'json'],
    dialects: ['icu'],
    printsHash: true,
  },
  {
    ...composer('yiisoft/yii2|cakephp/(?:cakephp|i18n)'),
    containers: ['po'],
    dialects: ['php'],
  },
  {
    manifests: JVM_BUILD,
    name: /\bspring-(?:boot|context|webmvc|webflux)\b|org\.springframework\.boot/,
    containers: ['properties'],
    dialects: ['spring'],
  },
  // Many a project has these only for collation or for dates.
  { ...composer('ext-intl'), dialects: ['php', 'formatjs'] },
  {
    manifests: JVM_BUILD,
    name: /\bicu4j\b/,
    containers: ['properties'],
    dialects: ['java', 'icu'],
  },

  SYMFONY,
  { ...npm('(?:\\w+-)?i18next'), containers: TREES, syntax: 'i18next’s syntax' },
  { ...npm('vue-i18n|@nuxtjs/i18n|@intlify/core'), containers: TREES, syntax: 'Vue I18n’s syntax' },
  {
    ...npm(
      [
        '@ngx-translate/core|@\\w+/transloco|ember-i18n|next-translate|next-international|typesafe-i18n',
        'i18n-js|node-polyglot|ra-i18n-polyglot|counterpart|rosetta|@inlang/paraglide-\\w+|sveltekit-i18n',
        '@solid-primitives/i18n|(?:@wikimedia/)?jquery\\.i18n|banana-i18n|@docusaurus/core',
      ].join('|'),
    ),
    containers: TREES,
  },
  {
    ...npm(
      'ember-l10n|ttag|jed|(?:node|vue3?|angular)-gettext|gettext\\.js|@wordpress/i18n|@nextcloud/l10n',
    ),
    containers: ['po', 'json'],
  },
  {
    ...pub('slang|easy_localization|flutter_i18n|flutter_translate|i18n_extension'),
    containers: [...TREES, 'po'],
  },
  { ...composer('laravel/framework'), containers: ['json'], syntax: 'Laravel’s syntax' },
  { manifests: /^go\.mod$/, name: /\bgo-i18n\b/, containers: TREES, syntax: 'Go templates' },
  {
    manifests: /^Gemfile$/,
    name: /(?<=gem ["'])(?:rails|i18n)(?=["'])/,
    containers: ['yaml'],
    syntax: 'Ruby’s syntax',
  },
  {
    manifests: /^mix\.exs$/,
    name: /(?<=:)gettext\b/,
    containers: ['po'],
    syntax: 'Elixir’s syntax',
  },
  {
    manifests: PYTHON_BUILD,
    name: /\b(?:django|babel)\b/i,
    containers: ['po'],
    syntax: 'Python’s syntax',
  },
  { ...cargo('gettext[\\w-]*|tr|i18n-embed'), containers: ['po'], syntax: 'Rust’s syntax' },
  { ...cargo('rust-i18n'), containers: TREES },
  {
    manifests: /\.csproj$/,
    name: /\bMicrosoft\.NET\.Sdk\b/,
    containers: ['json', 'po'],
    syntax: '.NET’s `String.Format`',
  },
];
