/** Decides, from two builds, what a running page must be sent. The API publishes all of this. */

/** What `hotUpdates` needs to know of a script. */
export interface HotScript {
  /** A digest of all that cannot be replaced in a running page. */
  readonly fixed: string;
  readonly components: readonly {
    readonly id: string;
    /** A digest of the template and the styles. */
    readonly view: string;
    /** Made when it is first read. Null where only a reload can bring a change to the page. */
    readonly module: string | null;
  }[];
}

export interface HotUpdate {
  /** `src/app.ts@App`, URL-encoded, as the page names the component. */
  readonly id: string;
  /** The text of a JavaScript module that imports nothing. */
  readonly module: string;
}

interface Script {
  readonly path: string;
  readonly text: string;
  readonly hot?: HotScript;
}

/**
 * The updates that turn a page which runs `before` into one which runs `after`. Null when more than
 * templates and styles has changed, so that the page must be reloaded.
 */
export function hotUpdates(
  before: readonly Script[],
  after: readonly Script[],
): HotUpdate[] | null {
  const earlier = new Map(before.filter(isRun).map((script) => [script.path, script]));
  const later = after.filter(isRun);
  if (earlier.size !== later.length) return null;
  const updates: HotUpdate[] = [];
  for (const script of later) {
    const old = earlier.get(script.path);
    const own = old && updatesOf(old, script);
    if (!own) return null;
    updates.push(...own);
  }
  return updates;
}

const isRun = ({path}: Script): boolean => !/\.(map|d\.[cm]?ts)$/.test(path);

function updatesOf(before: Script, after: Script): HotUpdate[] | null {
  if (before.text === after.text) return [];
  const [old, current] = [before.hot, after.hot];
  if (!old || old.fixed !== current?.fixed) return null;
  const edited = current.components.filter(({view}, index) => view !== old.components[index].view);
  // The text has changed for a reason in another file, such as the value of a `const enum`.
  if (edited.length === 0) return null;
  const updates = edited.flatMap(({id, module}) => (module === null ? [] : {id, module}));
  return updates.length === edited.length ? updates : null;
}
