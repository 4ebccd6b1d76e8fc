import { isValidElement } from 'react';
import { IntlError, IntlErrorCode } from 'use-intl/core';
import type { Arguments } from '../../engine/format/resolver.js';
import { kept } from '../../util/cache.js';
import { type AdaptedMessage, type AdapterOptions, adaptMessage } from './message.js';

/** What use-intl expects of `use-intl/format-message`. */
export interface FormatMessage {
  (
    key: string,
    message: unknown,
    values: Arguments | undefined,
    context: { cache: object; locale: string; timeZone?: string | undefined },
  ): unknown;
  /** Tells use-intl that messages are text, so that `t.raw` may give them out. */
  raw: boolean;
}

/** In production, use-intl gives a message as it is written to a call without values. */
export function formatMessageFor(
  options: AdapterOptions,
  build: 'development' | 'production',
): FormatMessage {
  const needsNoValues = build === 'production' && options.behavior !== 'mf2';
  // Kept for as long as use-intl keeps its own cache.
  const caches = new WeakMap<object, Map<string, AdaptedMessage>>();

  const formatMessage: FormatMessage = (key, source, values, { cache, locale, timeZone }) => {
    if (typeof source !== 'string') throw notText(key, source);
    const message = kept(
      kept(caches, cache, () => new Map<string, AdaptedMessage>()),
      `${locale} ${timeZone} ${source}`,
      () => adaptMessage(source, { ...options, locale, timeZone }),
    );
    if (message.fault)
      throw new IntlError(IntlErrorCode.INVALID_MESSAGE, `\`${key}\`: ${message.fault}`);
    if (!values && needsNoValues) return message.unformatted();
    const result = message.format(values ?? {});
    return Array.isArray(result) || isValidElement(result) ? result : String(result);
  };
  formatMessage.raw = true;
  return formatMessage;
}

function notText(key: string, value: unknown): IntlError {
  const isGroup = typeof value === 'object' && !Array.isArray(value);
  return isGroup
    ? new IntlError(
        IntlErrorCode.INSUFFICIENT_PATH,
        `\`${key}\` is a group of messages. Name one of them.`,
      )
    : new IntlError(
        IntlErrorCode.INVALID_MESSAGE,
        `\`${key}\` is not text. Read it with \`t.raw\`.`,
      );
}
