'use client';

import { createElement, type PropsWithChildren, type ReactElement, useMemo } from 'react';
import {
  createIntl as createStockIntl,
  type IntlCache,
  type IntlConfig,
  IntlProvider as StockProvider,
  type IntlShape,
  RawIntlProvider,
  useIntl,
} from 'react-intl';
import type { Arguments } from '../../engine/format/resolver.js';
import { kept } from '../../util/cache.js';
import { own } from '../catalog.js';
import { type AdaptedMessage, type AdapterOptions, adaptMessage } from './message.js';

export type { AdapterOptions };

/** One call of `formatMessage` on a message of the catalog, and how far react-intl got with it. */
interface Attempt {
  message: AdaptedMessage;
  stage: 'skipped' | 'failed' | 'formatted';
}

/** react-intl hands the options of a call on to `getMessageFormat`, and the attempt rides along. */
const ATTEMPT = Symbol('attempt');

interface CallOptions {
  ignoreTag?: boolean;
  [ATTEMPT]?: Attempt;
}

/** As much of an `IntlShape` as the adapter uses, in terms that fit every version of it. */
interface Seams {
  formatMessage(
    this: void,
    descriptor?: { id?: string },
    values?: Arguments,
    options?: CallOptions,
  ): unknown;
  formatters: {
    getMessageFormat(
      this: void,
      message: unknown,
      locale: unknown,
      formats: unknown,
      options?: CallOptions,
    ): unknown;
  };
}

/** react-intl's `createIntl`, for `messages` in MF2. */
export function createIntl(
  { behavior, functions, ...config }: IntlConfig & AdapterOptions,
  cache?: IntlCache,
): IntlShape {
  return withMf2(createStockIntl(config, cache), { behavior, functions });
}

/** react-intl's `IntlProvider`, for `messages` in MF2. */
export function IntlProvider({
  behavior,
  functions,
  children,
  ...config
}: PropsWithChildren<IntlConfig & AdapterOptions>): ReactElement {
  return createElement(
    StockProvider,
    config,
    createElement(Mf2Provider, { behavior, functions }, children),
  );
}

function Mf2Provider({ behavior, functions, children }: PropsWithChildren<AdapterOptions>) {
  const stock = useIntl();
  const value = useMemo(
    () => withMf2(stock, { behavior, functions }),
    [stock, behavior, functions],
  );
  return createElement(RawIntlProvider, { value }, children);
}

const diverted = new WeakSet<Seams['formatters']>();

/** Once for each `intl`, however often its provider's options change. */
function divert(formatters: Seams['formatters']): void {
  if (diverted.has(formatters)) return;
  diverted.add(formatters);
  const { getMessageFormat } = formatters;
  formatters.getMessageFormat = (...args) => {
    const { ignoreTag, [ATTEMPT]: attempt } = args[3] ?? {};
    // The catalog's message is asked for first. What comes after is the ICU1 `defaultMessage`.
    if (attempt?.stage !== 'skipped') return getMessageFormat(...args);
    attempt.stage = 'failed';
    return {
      format(values: Arguments) {
        const result = attempt.message.format(values, ignoreTag);
        attempt.stage = 'formatted';
        return result;
      },
    };
  };
}

/** Look-up, fallbacks, errors and React keys stay react-intl's own work. */
function withMf2(intl: IntlShape, options: AdapterOptions): IntlShape {
  const { locale, timeZone, messages } = intl;
  const { formatters, formatMessage: formatStock }: Seams = intl;
  const adapted = new Map<string, AdaptedMessage>();
  divert(formatters);

  const formatMessage: Seams['formatMessage'] = (descriptor, values, given) => {
    const source = own(messages, String(descriptor?.id));
    if (!source || typeof source !== 'string') return formatStock(descriptor, values, given);
    const message = kept(adapted, source, () =>
      adaptMessage(source, { ...options, locale, timeZone }),
    );
    const attempt: Attempt = { message, stage: 'skipped' };
    const result = formatStock(descriptor, values, { ...given, [ATTEMPT]: attempt });
    // react-intl shows the source when all else has failed, and before version 8 without values.
    const isSource =
      attempt.stage === 'skipped' || (attempt.stage === 'failed' && result === source);
    return isSource ? message.unformatted() : result;
  };

  return Object.assign({}, intl, { formatMessage, $t: formatMessage });
}
