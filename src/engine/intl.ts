/** Building an `Intl` object costs far more than using it, so each is built once. */

const MAX_CACHED = 2000;

function cached<Options, T>(create: (locales: string[], options: Options) => T) {
  const cache = new Map<string, T>();
  return (locale: string, options: Options): T => {
    const key = locale + JSON.stringify(options);
    let made = cache.get(key);
    if (made === undefined) {
      if (cache.size >= MAX_CACHED) cache.clear();
      // Without `en`, a locale that has no data would take on that of the machine.
      made = create([locale, 'en'], options);
      cache.set(key, made);
    }
    return made;
  };
}

export const numberFormat = cached(
  (locales, options: Intl.NumberFormatOptions) => new Intl.NumberFormat(locales, options),
);

export const dateTimeFormat = cached(
  (locales, options: Intl.DateTimeFormatOptions) => new Intl.DateTimeFormat(locales, options),
);

export const pluralRules = cached(
  (locales, options: Intl.PluralRulesOptions) => new Intl.PluralRules(locales, options),
);

/** Node 20 has the getter, later versions the method. */
interface LocaleWithTextInfo extends Intl.Locale {
  textInfo?: { direction?: string };
  getTextInfo?(): { direction?: string };
}

const directions = new Map<string, 'ltr' | 'rtl'>();

export function localeDirection(tag: string): 'ltr' | 'rtl' {
  let direction = directions.get(tag);
  if (!direction) {
    const locale: LocaleWithTextInfo = new Intl.Locale(tag);
    direction = (locale.getTextInfo?.() ?? locale.textInfo)?.direction === 'rtl' ? 'rtl' : 'ltr';
    directions.set(tag, direction);
  }
  return direction;
}
