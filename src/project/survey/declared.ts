import { dirname, join, resolve } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import { kept } from '../../util/cache.js';
import { parseLocale } from '../locale.js';
import type { CatalogEntry, Config, Workspace } from '../types.js';
import { leadsTo } from './patterns.js';

/** What the user, or the config of a framework, says the source is. */
export type DeclaredSource = { reason: string } & ({ path: string } | { locale: string });

const matchers = new WeakMap<CatalogEntry, (path: string) => boolean>();

/** The first entry of the config's `catalogs` that names a file. */
export function entryFor(path: string, { catalogs, root }: Config): CatalogEntry | undefined {
  return catalogs.find(
    (entry) =>
      kept(matchers, entry, () => leadsTo(entry.pattern, root))(path) ||
      (entry.source !== undefined && resolve(root, entry.source) === path),
  );
}

/** The source that is declared for the set of a file. */
export function declaredSource(path: string, workspace: Workspace): DeclaredSource | undefined {
  const { config, given } = workspace;
  const entry = entryFor(path, config);
  const reason = 'the config says so';
  if (given.isSourceFlag && given.sourceLocale)
    return { locale: given.sourceLocale, reason: '--source-locale says so' };
  if (entry?.source) return { path: resolve(config.root, entry.source), reason };
  const locale = entry?.sourceLocale ?? given.sourceLocale;
  if (locale) return { locale, reason };
  return containerOf(path) === 'arb' ? byFlutter(path, workspace) : byLingui(path, workspace);
}

/** A setting of the `l10n.yaml` nearest to an ARB file. */
export function flutterSetting(name: string, path: string, { manifests }: Workspace) {
  const [manifest] = manifests.above(path, /^l10n\.yaml$/);
  const setting = new RegExp(`^${name}\\s*:\\s*["']?([^\\s"'#]+)`, 'm');
  const value = manifest && setting.exec(manifest.text)?.[1];
  return manifest && value ? { value, manifest } : undefined;
}

function byFlutter(path: string, workspace: Workspace): DeclaredSource | undefined {
  const template = flutterSetting('template-arb-file', path, workspace);
  if (!template) return byFlutterIntl(path, workspace);
  const folder = flutterSetting('arb-dir', path, workspace)?.value ?? 'lib/l10n';
  const source = join(dirname(template.manifest.path), folder, template.value);
  const [own, declared] = [path, source].map((file) => workspace.layout.localize(file)?.template);
  const isOfSet = own && own.join('') === declared?.join('') && workspace.files.isFile(source);
  return isOfSet ? { path: source, reason: `${template.manifest.name} names it` } : undefined;
}

function byFlutterIntl(path: string, { manifests }: Workspace): DeclaredSource | undefined {
  const [manifest] = manifests.above(path, /^pubspec\.yaml$/);
  const locale = parseLocale(
    /^\s+main_locale\s*:\s*["']?([\w-]+)/m.exec(manifest?.text ?? '')?.[1] ?? '',
  );
  return locale ? { locale, reason: `${manifest?.name} gives it as \`main_locale\`` } : undefined;
}

/** A config that is code is never run, so only a literal counts. */
function byLingui(path: string, { manifests }: Workspace): DeclaredSource | undefined {
  if (!/\.(?:po|json)$/i.test(path)) return undefined;
  const names = /^(?:\.linguirc(?:\.\w+)?|lingui\.config\.\w+|package\.json)$/;
  for (const { name, text } of manifests.above(path, names)) {
    const start = name.endsWith('package.json') ? text.search(/"lingui"\s*:\s*\{/) : 0;
    const literal = /\bsourceLocale["']?\s*:\s*["']([\w-]+)["']/;
    const locale = start >= 0 && parseLocale(literal.exec(text.slice(start))?.[1] ?? '');
    if (locale) return { locale, reason: `${name} gives it as \`sourceLocale\`` };
  }
  return undefined;
}
