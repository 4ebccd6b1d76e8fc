/**
 * Those of Android and Chromium, of Lighthouse, of Windows, and any that says so, as `en-x-pseudo`
 * does. The region `XK` is Kosovo.
 */
const PSEUDO_LOCALE = /-X[ABCL](?:-|$)|^qps(?:-|$)|-pseudo/;

/** A locale whose texts a program makes, to test an app's layout. */
export const isPseudoLocale = (locale: string) => PSEUDO_LOCALE.test(locale);
