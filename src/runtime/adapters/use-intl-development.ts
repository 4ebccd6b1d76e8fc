/** What `mf2-toolkit/use-intl` is under the export condition `development`, as use-intl has one too. */
import { formatMessageFor } from './format-message.js';
import type { AdapterOptions } from './message.js';

export const createFormatMessage = (options: AdapterOptions = {}) =>
  formatMessageFor(options, 'development');

export default createFormatMessage();
