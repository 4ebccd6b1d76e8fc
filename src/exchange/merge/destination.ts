import { lstatSync, realpathSync } from 'node:fs';
import { dirname, join, parse, relative, resolve, sep } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import { commonFolder, statOf, upwardFrom } from '../../project/disk/disk.js';
import type { Layout } from '../../project/survey/layout.js';
import { parseLocale } from '../../project/locale.js';
import { displayName, isInside } from '../../project/paths.js';

export interface Places {
  layout: Layout;
  /** The project's root, where each `original` starts. */
  root: string;
  /** `--into`, absolute. */
  into: string | undefined;
}

/** The two catalogs of one `<file>`, or why it has none. Neither needs to exist. */
export type Destination = Pair | Refusal;

interface Pair {
  source: string;
  target: string;
}

interface Refusal {
  refusal: string;
}

/** `folder` is the deepest one that all the locales of the catalog share. */
type Place = Pair & { folder: string; address: Address };

/** What a `<file>` says of its catalogs. */
export interface Address {
  original: string | undefined;
  locale: string;
  spelling: string | undefined;
}

/** Finds the catalogs for each `<file>` of one XLIFF file, which is not to be trusted. */
export function destinationsOf(addresses: readonly Address[], places: Places): Destination[] {
  const { root, into } = places;
  const found = addresses.map((address): Place | Refusal => {
    const { original } = address;
    if (!original)
      return {
        refusal:
          'This `<file>` has no `original`, so its catalog cannot be found. Copy the attribute from the extracted file.',
      };
    const source = resolve(root, original.replaceAll('\\', '/'));
    if (!isInside(root, source)) return leadsOutside(original);
    if (!containerOf(source))
      return {
        refusal: `\`${original}\` is not the name of a catalog. Copy \`original\` from the extracted file.`,
      };
    return placeOf(source, address, places);
  });

  const folder =
    commonFolder(found.flatMap((place) => ('folder' in place ? place.folder : []))) ?? root;
  return found.map((place) => {
    if ('refusal' in place) return place;
    const { source, target } = into === undefined ? place : moved(place, folder, into, places);
    const sourceBounds = into !== undefined && isInside(into, source) ? into : root;
    if (!staysInside(sourceBounds, source)) return leadsOutside(displayName(source));
    if (!staysInside(into ?? root, target)) return leadsOutside(displayName(target));
    // Hidden folders hold hooks and workflows, which a file from outside must not add to.
    if (
      relative(into ?? root, target)
        .split(sep)
        .some((name) => name.startsWith('.') || name === 'node_modules')
    )
      return {
        refusal: `\`${displayName(target)}\` is hidden or not the project's own, so nothing was written. If the catalogs are there, name their folder with --into.`,
      };
    return { source, target };
  });
}

function placeOf(source: string, address: Address, { layout, root }: Places): Place {
  // A catalog may be its own `original`. Once it and its siblings are gone, only `trgLang` tells
  // that a rare tag in its path, such as `tlh`, is a locale.
  const isUnknown = !layout.localize(source) && !statOf(source);
  const own = (isUnknown ? [...upwardFrom(source)] : []).find(
    (path) => isInside(root, dirname(path)) && parseLocale(parse(path).name) === address.locale,
  );
  if (own) return { source, target: source, folder: dirname(own), address };
  const { path: target, root: folder } = targetOf(source, address, layout);
  return { source, target, folder, address };
}

function targetOf(source: string, { locale, spelling = '' }: Address, layout: Layout) {
  return layout.pathFor(source, locale, parseLocale(spelling) === locale ? spelling : undefined);
}

function leadsOutside(path: string): Refusal {
  return {
    refusal: `\`${path}\` leads outside the project, so nothing was written. Merge from the project's root, or name the catalogs' folder with --into.`,
  };
}

/**
 * `into` stands for `folder`, which holds all the catalogs, unless they are found further down in
 * it, as they are in a copy of the whole project.
 */
function moved(place: Place, folder: string, into: string, { layout, root }: Places): Pair {
  const steps = isInside(root, folder) ? relative(root, folder).split(sep) : [];
  const candidates = [...steps.map((_, index) => join(into, ...steps.slice(index))), into];
  for (const candidate of candidates) {
    const source = join(candidate, relative(folder, place.source));
    const { path: target } = targetOf(source, place.address, layout);
    if (statOf(source)) return { source, target };
    if (statOf(target)) return { source: place.source, target };
  }
  return { source: place.source, target: join(into, relative(folder, place.target)) };
}

/** Follows symbolic links, as reading or writing the path would. */
function staysInside(folder: string, path: string): boolean {
  try {
    return isInside(folder, path) && isInside(realPathOf(folder), realPathOf(path));
  } catch {
    // A link that leads nowhere, or in a circle.
    return false;
  }
}

function realPathOf(path: string): string {
  const existing =
    [...upwardFrom(path)].find((above) => lstatSync(above, { throwIfNoEntry: false })) ?? path;
  return join(realpathSync(existing), relative(existing, path));
}
