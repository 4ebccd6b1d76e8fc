import { dirname, join } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import type { Workspace } from '../types.js';
import { extensionIn, type Template, templateKey } from './template.js';

/** The configs of translation platforms. Each pairs a source with the paths of its translations. */
const PLATFORMS = [
  { names: /^crowdin\.ya?ml$/, source: 'source', translations: 'translation' },
  { names: /^\.tx$/, inner: 'config', source: 'source_file', translations: 'file_filter' },
];
const LOCALE_SLOT = /<lang>|%(?:locale\w*|\w+_code|osx_locale)%/;

/** The file that Crowdin or Transifex is given to have these translations made of it. */
export function uploadedSource(template: Template, { manifests, files }: Workspace) {
  for (const { names, inner, source, translations } of PLATFORMS) {
    for (const manifest of manifests.above(template.join('en'), names, inner)) {
      const folder = inner ? dirname(dirname(manifest.path)) : dirname(manifest.path);
      const valuesOf = (name: string) =>
        [
          ...manifest.text.matchAll(
            new RegExp(`^[^#\\n]*?\\b${name}["']?\\s*[:=]\\s*["']?([^\\s"',]+)`, 'gm'),
          ),
        ].map(([, value = '']) => join(folder, value));
      const [sources, targets] = [valuesOf(source), valuesOf(translations)];
      if (sources.length !== targets.length) continue;
      const index = targets.findIndex(
        (target) => templateKey(target.split(LOCALE_SLOT)) === templateKey(template),
      );
      const path = sources[index];
      if (path && containerOf(path) === containerOf(extensionIn(template)) && files.isFile(path))
        return { path, reason: `${manifest.name} names it` };
    }
  }
  return undefined;
}
