import {hash} from 'node:crypto';

/** Seeded choices that are known by name, so that one can change while the others stay. */
export class Genes {
  readonly #seed: string;
  readonly #versions = new Map<string, number>();
  #mutations = 0;

  constructor(seed: number | string) {
    this.#seed = String(seed);
  }

  pick<Item>(name: string, items: readonly Item[]): Item {
    return items[this.number(name, items.length)];
  }

  /** True about once in `odds`. */
  chance(name: string, odds = 2): boolean {
    return this.number(name, odds) === 0;
  }

  number(name: string, below: number): number {
    const version = this.#versions.get(name) ?? 0;
    this.#versions.set(name, version);
    return this.#draw(`${name} ${version}`) % below;
  }

  /** Draws one of the choices made so far again, and returns its name. It may come out the same. */
  mutate(): string {
    const known = [...this.#versions];
    const [name, version] = known[this.#draw(`mutation ${this.#mutations++}`) % known.length];
    this.#versions.set(name, version + 1);
    return name;
  }

  #draw(key: string): number {
    return hash('sha1', `${this.#seed} ${key}`, 'buffer').readUInt32BE();
  }
}
