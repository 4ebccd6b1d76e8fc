import type { PublishDiagnosticsParams } from 'vscode-languageserver';
import { findingsOf, markerOf } from './diagnostics.js';
import type { Session } from './session.js';
import type { View } from './view.js';

export interface Outlet {
  /** Runs a job once those before it are done. */
  enqueue(job: () => Promise<void>): void;
  send(diagnostics: PublishDiagnosticsParams): Promise<void>;
  /** Called for each open file that was checked, with its view if it has one. */
  onChecked(path: string, view: View | undefined): void;
  pageOf: (rule: string) => string;
}

/** How long the files that are not being typed in wait for a pause. */
const PAUSE_MS = 150;

/** Decides when each open file is checked, so that no keystroke waits for work on an older text. */
export class Publisher {
  readonly #session: Session;
  readonly #outlet: Outlet;
  readonly #waiting = new Set<string>();
  /** The address of each file that the editor shows findings for. */
  readonly #shown = new Map<string, string>();
  #pause: NodeJS.Timeout | undefined;

  constructor(session: Session, outlet: Outlet) {
    this.#session = session;
    this.#outlet = outlet;
  }

  /** Checks that file at once, and after a pause all others, which may depend on it. */
  changed(path?: string): void {
    if (path) this.#schedule(path);
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => {
      for (const other of this.#session.paths) if (other !== path) this.#schedule(other);
    }, PAUSE_MS).unref();
  }

  #schedule(path: string): void {
    if (this.#waiting.has(path)) return;
    this.#waiting.add(path);
    // Edits that have arrived already go first.
    setImmediate(() => this.#outlet.enqueue(() => this.#publish(path)));
  }

  async #publish(path: string): Promise<void> {
    this.#waiting.delete(path);
    const document = this.#session.documentAt(path);
    let view;
    try {
      view = document && (await this.#session.view(path));
    } finally {
      if (document) this.#outlet.onChecked(path, view);
      if (!view) await this.#clear(path);
    }
    if (!view || !document) return;
    const { uri, version } = document;
    const findings = await findingsOf(view);
    const diagnostics = findings.map((finding) => markerOf(view, finding, this.#outlet.pageOf));
    this.#shown.set(path, uri);
    await this.#outlet.send({ uri, version, diagnostics });
  }

  async #clear(path: string): Promise<void> {
    const uri = this.#shown.get(path);
    this.#shown.delete(path);
    if (uri) await this.#outlet.send({ uri, diagnostics: [] });
  }
}
