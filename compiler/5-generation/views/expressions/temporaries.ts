/** The `let tmp_0_0` variables of one function. */
import * as js from '../../../1-foundations/javascript/build.ts';
import type {LateName} from '../ir.ts';

export class Temporaries {
  #names: string[] | null = null;
  /** The writes and reads since the last `finishStatement`, in the order in which they run. */
  #events: {readonly variable: LateName; readonly isRead: boolean}[] | null = null;

  /** Call it after building `value`, whose own temporaries are written first. */
  write(variable: LateName, value: js.Expression): js.Expression {
    (this.#events ??= []).push({variable, isRead: false});
    return js.binary(variable, '=', value);
  }

  read(variable: LateName): js.Expression {
    (this.#events ??= []).push({variable, isRead: true});
    return variable;
  }

  get arePending(): boolean {
    return this.#events !== null;
  }

  /** Names the statement's variables. One that has been read for the last time frees its name. */
  finishStatement(index: number): void {
    const events = this.#events;
    if (!events) return;
    this.#events = null;
    const lastReads = new Map(events.filter(({isRead}) => isRead).map((e) => [e.variable, e]));
    const names = new Set<string>();
    let live = 0;
    for (const event of events) {
      const {variable} = event;
      if (lastReads.get(variable) === event) live--;
      else if (!event.isRead && variable.name === '') {
        names.add((variable.name = `tmp_${index}_${live++}`));
      }
    }
    for (const name of names) (this.#names ??= []).push(name);
  }

  /** Declares the variables that have not been declared yet. */
  declareIn(statements: js.Statement[]): void {
    this.#names?.forEach((name) => statements.push(js.variable(name)));
    this.#names = null;
  }
}
