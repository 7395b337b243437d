/**
 * The pages of the CLI's development server. The CLI tells them of an edited template only once
 * esbuild has bundled everything again, which the update does not need. So it is sent ahead.
 */
import {fieldOf, replaceFunction} from './shapes.ts';

const UPDATE_EVENT = 'angular:component-update';

interface ServerLine {
  /** What the server answers a component's request with, by the component's id. */
  readonly modules: Map<string, string>;
  send(id: string): void;
}

export class ServedPages {
  /** By `modules`, which outlives a restart of its server. */
  readonly #lines = new Map<unknown, ServerLine>();
  /** What the pages have of the build that is under way. */
  readonly #sent = new Map<string, string>();

  /** Takes the arguments of the CLI's middleware for updates. If they are others, nothing is sent ahead. */
  connect(server: unknown, modules: unknown): void {
    const socket = fieldOf(server, 'ws');
    const on = fieldOf(socket, 'on');
    if (!(modules instanceof Map) || typeof on !== 'function') return;
    replaceFunction(socket, 'send', (original) => {
      const send = (id: string): void =>
        void original.call(socket, UPDATE_EVENT, {id, timestamp: Date.now()});
      this.#lines.set(modules, {modules, send});
      return (event: unknown, ...rest: unknown[]): unknown => {
        const id = String(fieldOf(rest[0], 'id'));
        const sent = event === UPDATE_EVENT ? this.#sent.get(id) : undefined;
        // A second update would make the component's view anew once more.
        return sent && sent === modules.get(id) ? undefined : original.call(socket, event, ...rest);
      };
    });
    // Such a page reloads, perhaps before the new scripts are there.
    on.call(socket, 'angular:invalidate', () => this.#sent.clear());
  }

  startBuild(): void {
    this.#sent.clear();
  }

  /** With several servers it is unknown whose build this is. Messages wait for the CLI to translate them. */
  canTake(updates: ReadonlyMap<string, string>): boolean {
    const modules = [...updates.values()];
    return (
      this.#lines.size === 1 &&
      modules.length > 0 &&
      !modules.some((each) => each.includes('$localize'))
    );
  }

  sendAhead(updates: ReadonlyMap<string, string>): void {
    const [{modules, send}] = this.#lines.values();
    for (const [id, module] of updates) {
      modules.set(id, module);
      this.#sent.set(id, module);
      send(id);
    }
  }
}
