import { Unreadable } from '../../formats/adapter.js';
import type { Problem } from '../../formats/types.js';
import type { XliffDocument } from '../../formats/xliff/document.js';
import { streamXliff } from '../../formats/xliff/stream.js';
import type { XmlElement } from '../../formats/xml/read.js';
import { kept } from '../../util/cache.js';
import { readReturned, type ReturnedMessage } from './returned.js';

/** An XLIFF file that has come back, with what `merge` needs of each message and no more. */
export interface Delivery {
  /** It has no units. */
  document: XliffDocument;
  /** By their `<file>`. */
  messages: Map<XmlElement, ReturnedMessage[]>;
}

export function readDelivery(text: string, maxDepth: number): Delivery | Problem {
  const messages: Delivery['messages'] = new Map();
  try {
    const document = streamXliff(text, maxDepth, (message, file, head) => {
      kept(messages, file, (): ReturnedMessage[] => []).push(readReturned(head, message));
    });
    return { document, messages };
  } catch (error) {
    if (error instanceof Unreadable) return error.problem;
    throw error;
  }
}
