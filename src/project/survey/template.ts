import { basename, dirname, extname, sep } from 'node:path';
import { parseLocale, plausibility } from '../locale.js';

/** An absolute path cut at each place that holds the locale: `['/app/locales/', '.json']`. */
export type Template = readonly string[];

export interface LocalizedPath {
  path: string;
  locale: string;
  /** The locale as the path writes it. */
  spelling: string;
  template: Template;
}

export function templateKey(template: Template): string {
  const extension = extname(`x${template.at(-1)}`);
  const key = template.join('\0');
  return key.slice(0, key.length - extension.length) + extension.toLowerCase();
}

/** The deepest folder that all the locales of a template share. */
export function templateRoot([head = '']: Template): string {
  return dirname(`${head}x`);
}

/** The paths that a template may stand for, by the names in its folder. */
export function expand(template: Template, list: (folder: string) => string[]): LocalizedPath[] {
  const [head = '', next = ''] = template;
  const prefix = basename(`${head}x`).slice(0, -1);
  const [suffix = ''] = next.split(sep);
  const endsPath = template.length === 2 && suffix === next;
  return list(templateRoot(template)).flatMap((name) => {
    const tail = name.slice(name.length - suffix.length);
    if (!name.startsWith(prefix) || tail.toLowerCase() !== suffix.toLowerCase()) return [];
    const spelling = name.slice(prefix.length, name.length - suffix.length);
    const locale = parseLocale(spelling);
    if (!locale || plausibility(locale) === 'unknown') return [];
    const path = endsPath ? head + spelling + tail : template.join(spelling);
    return { path, locale, spelling, template };
  });
}
