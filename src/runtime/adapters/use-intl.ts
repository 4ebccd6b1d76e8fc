import { type FormatMessage, formatMessageFor } from './format-message.js';
import type { AdapterOptions } from './message.js';

export type { AdapterOptions, FormatMessage };

/** For an app that needs options: alias to a module of your own that exports the result. */
export function createFormatMessage(options: AdapterOptions = {}): FormatMessage {
  return formatMessageFor(options, 'production');
}

export default createFormatMessage();
