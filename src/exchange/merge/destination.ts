import { dirname, join, parse, relative, resolve, sep } from 'node:path';
import { containerOf } from '../../formats/catalog.js';
import { commonFolder, upwardFrom } from '../../project/paths.js';
import { parseLocale } from '../../project/locale.js';
import { displayName, isInside } from '../../project/paths.js';
import { objectionTo } from '../../project/survey/admission.js';
import type { Workspace } from '../../project/types.js';
import { completeOriginal } from './lost-original.js';

export interface Places {
  workspace: Workspace;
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
export async function destinationsOf(
  stated: readonly Address[],
  places: Places,
): Promise<Destination[]> {
  const { root } = places.workspace.config;
  const addresses: Address[] = [];
  for (const { original, ...address } of stated)
    addresses.push({
      ...address,
      original:
        original && places.into === undefined
          ? await completeOriginal(original, places.workspace)
          : original,
    });
  // A source of any name, such as `defaultMessages.json`, is known only from its translations.
  for (const { original = '' } of addresses) {
    const source = resolve(root, original.replaceAll('\\', '/'));
    if (isInside(root, source) && !places.workspace.layout.localize(source))
      await places.workspace.setOf(source);
  }
  const found = addresses.map((address): Place | Refusal => {
    const { original } = address;
    if (!original)
      return {
        refusal:
          'This `<file>` has no `original`, and its keys do not tell which catalog it is for. Copy the attribute from the extracted file, or name the folder of that catalog with --into.',
      };
    const source = resolve(root, original.replaceAll('\\', '/'));
    if (!isInside(root, source)) return leadsOutside(original);
    if (!containerOf(source))
      return {
        refusal: `\`${original}\` is not the name of a catalog. Copy \`original\` from the extracted file.`,
      };
    return placeOf(source, address, places.workspace);
  });

  const folder =
    commonFolder(found.flatMap((place) => ('folder' in place ? place.folder : []))) ?? root;
  const destinations: Destination[] = [];
  for (const place of found) {
    const { into, workspace } = places;
    if ('refusal' in place) destinations.push(place);
    else
      destinations.push(
        await checked(into === undefined ? place : moved(place, folder, into, workspace), places),
      );
  }
  return destinations;
}

async function checked(
  { source, target }: Pair,
  { workspace, into }: Places,
): Promise<Destination> {
  const { files, config } = workspace;
  const bounds = into ?? config.root;
  const staysInside = (folder: string, path: string) =>
    isInside(folder, path) && isInside(files.realPath(folder), files.realPath(path));
  if (!staysInside(isInside(bounds, source) ? bounds : config.root, source))
    return leadsOutside(displayName(source));
  if (!staysInside(bounds, target)) return leadsOutside(displayName(target));
  // Hidden folders hold hooks and workflows, which a file from outside must not add to.
  const isHidden = relative(bounds, target)
    .split(sep)
    .some((name) => name.startsWith('.') || name === 'node_modules');
  const refusal = isHidden
    ? `\`${displayName(target)}\` is hidden or not the project's own, so nothing was written. If the catalogs are there, name their folder with --into.`
    : await objectionTo({ source, target }, into, workspace);
  return refusal ? { refusal } : { source, target };
}

function placeOf(
  source: string,
  address: Address,
  { layout, files, config: { root } }: Workspace,
): Place {
  // A catalog may be its own `original`. Once it and its siblings are gone, only `trgLang` tells
  // that a rare tag in its path, such as `tlh`, is a locale.
  const isUnknown = !layout.localize(source) && !files.exists(source);
  const own = (isUnknown ? [...upwardFrom(source)] : []).find(
    (path) => isInside(root, dirname(path)) && parseLocale(parse(path).name) === address.locale,
  );
  if (own) return { source, target: source, folder: dirname(own), address };
  const { path: target, root: folder } = targetOf(source, address, layout);
  return { source, target, folder, address };
}

function targetOf(source: string, { locale, spelling = '' }: Address, layout: Workspace['layout']) {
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
function moved(
  place: Place,
  folder: string,
  into: string,
  { layout, files, config: { root } }: Workspace,
): Pair {
  const steps = isInside(root, folder) ? relative(root, folder).split(sep) : [];
  const candidates = [...steps.map((_, index) => join(into, ...steps.slice(index))), into];
  for (const candidate of candidates) {
    const source = join(candidate, relative(folder, place.source));
    const { path: target } = targetOf(source, place.address, layout);
    if (files.exists(source)) return { source, target };
    if (files.exists(target)) return { source: place.source, target };
  }
  return { source: place.source, target: join(into, relative(folder, place.target)) };
}
