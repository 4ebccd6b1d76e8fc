import { basename, dirname, extname, sep } from 'node:path';
import { findContainer } from '../../formats/containers.js';

/** An absolute path cut at each place that holds the locale: `['/app/locales/', '.json']`. */
export type Template = readonly string[];

export interface LocalizedPath {
  path: string;
  locale: string;
  /** The locale as the path writes it. */
  spelling: string;
  template: Template;
}

export const isPot = (path: string) => /\.pot$/i.test(path);

/** Extensions that are two spellings of one, so that `en.yml` and `de.yaml` form a set. */
export function twinExtensions(extension: string): readonly string[] {
  const container = findContainer(extension);
  // A `.pot` is no translation, whatever its name.
  return !container || container.name === 'po' ? [extension.toLowerCase()] : container.extensions;
}

export function extensionIn(template: Template): string {
  return extname(`x${template.at(-1)}`);
}

export function withExtension(template: Template, extension: string): Template {
  const tail = template.at(-1) ?? '';
  return template.with(-1, tail.slice(0, tail.length - extensionIn(template).length) + extension);
}

export function templateKey(template: Template): string {
  return withExtension(template, twinExtensions(extensionIn(template))[0] ?? '').join('\0');
}

/** The deepest folder that all the locales of a template share. */
export function templateRoot([head = '']: Template): string {
  return dirname(`${head}x`);
}

/** Whether the locale is in a folder's name. */
export function isInFolders([, next = '']: Template): boolean {
  return next.includes(sep);
}

/** What stands before and after the locale in the names of the template's root. */
export function affixesOf([head = '', next = '']: Template): { prefix: string; suffix: string } {
  return { prefix: basename(`${head}x`).slice(0, -1), suffix: next.split(sep)[0] ?? '' };
}
