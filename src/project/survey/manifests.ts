import { join } from 'node:path';
import type { Files } from '../disk/files.js';
import { upwardFrom } from '../paths.js';
import type { DialectName } from '../../icu1/dialects.js';

/** A library that a project depends on, and the dialect that it reads. */
export interface Dependency {
  library: string;
  manifest: string;
  dialect: DialectName;
  tags?: boolean | undefined;
}

type Sign = [pattern: RegExp, dialect: DialectName, tags?: boolean];

const npm = (names: string) => new RegExp(`(?<=")(?:${names})(?="\\s*:)`);

const JVM: Sign[] = [
  [/\bicu4j\b/, 'icu'],
  [/\bspring-(?:boot|context|webmvc|webflux)|org\.springframework/, 'spring'],
];

const SIGNS: Record<string, Sign[]> = {
  'package.json': [
    [npm('(?:react|next|use|ember|vue)-intl|intl-messageformat|@formatjs/intl'), 'formatjs'],
    // These run FormatJS with its tags switched off.
    [npm('i18next-icu|svelte-i18n'), 'formatjs', false],
    [npm('@lingui/\\w+'), 'lingui'],
    [
      npm('@messageformat/core|[\\w@/-]+-messageformat-compiler|@\\w+/transloco-messageformat'),
      'messageformat',
    ],
    // From version 4, the package of this name is the MF2 runtime.
    [/(?<=")messageformat(?="\s*:\s*"\D?[0-2]\.)/, 'messageformat'],
  ],
  'composer.json': [[npm('symfony/(?:translation|intl)|ext-intl'), 'icu']],
  'pubspec.yaml': [[/\bflutter_localizations\b/, 'flutter']],
  'pom.xml': JVM,
  'build.gradle': JVM,
  'build.gradle.kts': JVM,
};

/** The folder and those above it, up to the root of its repository. */
function* withinRepository(files: Files, start: string): Generator<string> {
  for (const folder of upwardFrom(start)) {
    yield folder;
    if (files.exists(join(folder, '.git'))) return;
  }
}

/** The ICU1 libraries in the nearest manifests that name any. */
export function findDependencies(files: Files, start: string): Dependency[] {
  for (const folder of withinRepository(files, start)) {
    const found = Object.entries(SIGNS).flatMap(([manifest, signs]) => {
      const text = files.textOf(join(folder, manifest));
      return signs.flatMap(([pattern, dialect, tags]) => {
        const library = pattern.exec(text)?.[0];
        return library ? [{ library, manifest, dialect, tags }] : [];
      });
    });
    if (found.length > 0) return found;
  }
  return [];
}

/** Whether the nearest `l10n.yaml` turns on Flutter's quoting. */
export function usesEscaping(files: Files, start: string): boolean {
  const paths = [...withinRepository(files, start)].map((folder) => join(folder, 'l10n.yaml'));
  const nearest = paths.find((path) => files.exists(path));
  return nearest !== undefined && /^use-escaping\s*:\s*true\b/im.test(files.textOf(nearest));
}
