import { BoundedCache, kept, memoized } from '../util/cache.js';

/** Building an `Intl` object costs far more than using it, so each is built once. */
function cached<Options, T extends {}>(create: (locales: string[], options: Options) => T) {
  const cache = new BoundedCache<T>();
  return (locale: string, options: Options): T =>
    // Without `en`, a locale that has no data would take on that of the machine.
    kept(cache, locale + JSON.stringify(options), () => create([locale, 'en'], options));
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

/** For a browser that has neither. */
const RIGHT_TO_LEFT_SCRIPT = /Adlm|Arab|Hebr|Nkoo|Rohg|Syrc|Thaa/;

export const localeDirection = memoized((tag) => {
  const locale: LocaleWithTextInfo = new Intl.Locale(tag);
  const info = locale.getTextInfo?.() ?? locale.textInfo;
  const isRtl = info
    ? info.direction === 'rtl'
    : RIGHT_TO_LEFT_SCRIPT.test(locale.maximize().script ?? '');
  return isRtl ? 'rtl' : 'ltr';
});

/** Takes `pt_BR` too. Throws a RangeError for a malformed tag, as `Intl` does. */
export const canonicalLocale = memoized(
  (tag) => Intl.getCanonicalLocales(tag.replaceAll('_', '-'))[0] ?? tag,
);
