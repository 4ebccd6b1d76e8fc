import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** A path under the public test material that lies beside the project. */
export const shared = (...path) => join(import.meta.dirname, '../../../shared', ...path);

export const ICU4J_JAR = '/usr/share/java/icu4j.jar';
export const SPRING_JARS = [
  'spring3-context',
  'spring3-beans',
  'spring3-core',
  'commons-logging',
].map((name) => `/usr/share/java/${name}.jar`);
export const SYMFONY_LOADER = '/usr/share/php/Symfony/Component/Translation/autoload.php';

const runs = (command, ...flags) => spawnSync(command, flags).status === 0;

/** The Python that has the Translate Toolkit, which need not be the first on the PATH. */
export const toolkitPython = () =>
  ['python3', '/usr/bin/python3'].find((python) =>
    runs(python, '-c', 'import translate.storage.xliff'),
  );

const PROBES = {
  shared: ['the folder ../shared', () => existsSync(shared('corpus'))],
  java: ['a JDK (Debian: default-jdk-headless)', () => runs('javac', '-version')],
  icu4j: ['ICU4J (Debian: libicu4j-java)', () => existsSync(ICU4J_JAR)],
  spring: [
    'Spring (Debian: libspring-context-java)',
    () => SPRING_JARS.every((jar) => existsSync(jar)),
  ],
  php: ['PHP with intl (Debian: php-cli, php-intl)', () => runs('php', '--ri', 'intl')],
  chromium: ['Chromium (Debian: chromium)', () => runs('chromium', '--version')],
  symfony: [
    "Symfony's translator (Debian: php-symfony-translation, php-symfony-config, php-xml)",
    () =>
      existsSync(SYMFONY_LOADER) &&
      existsSync(SYMFONY_LOADER.replace('Translation', 'Config')) &&
      runs('php', '--ri', 'simplexml'),
  ],
  ruby: ['Ruby', () => runs('ruby', '--version')],
  neovim: ['Neovim (Debian: neovim)', () => runs('nvim', '--version')],
  gettext: ['gettext', () => runs('msgfmt', '--version')],
  script: ['`script` from util-linux (Debian: bsdutils)', () => runs('script', '--version')],
  toolkit: [
    'the Translate Toolkit (Debian: translate-toolkit)',
    () => toolkitPython() !== undefined,
  ],
  xmllint: ['xmllint (Debian: libxml2-utils)', () => runs('xmllint', '--version')],
};

/** For `skipIf`: true, with the reason printed, when something is absent. In CI it throws. */
export function lacks(...needs) {
  const absent = needs.map((need) => PROBES[need]).filter(([, present]) => !present());
  if (absent.length === 0) return false;
  const reason = `These tests need ${absent.map(([name]) => name).join(' and ')}.`;
  if (process.env.CI === 'true') throw new Error(reason);
  process.stderr.write(`Skipped: ${reason}\n`);
  return true;
}
