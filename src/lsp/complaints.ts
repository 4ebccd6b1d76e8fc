import { type Connection, MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { UsageError } from '../project/usage-error.js';

/** Shows a faulty config, or a bug of ours, once and not on every keystroke. */
export class Complaints {
  readonly #connection: Connection;
  #isMuted = false;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  add(error: unknown): void {
    const isOurs = !(error instanceof UsageError);
    const cause = error instanceof Error ? error.message : String(error);
    if (isOurs) this.#connection.console.error((error instanceof Error && error.stack) || cause);
    if (this.#isMuted) return;
    this.#isMuted = true;
    const message = isOurs ? `Internal error: ${cause}. Please report this as a bug.` : cause;
    void this.#connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Error,
      message: `mf2: ${message}`,
    });
  }

  /** After a change on disk, the fault may be another. */
  unmute(): void {
    this.#isMuted = false;
  }
}
