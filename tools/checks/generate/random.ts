import {DEFAULT_RELEASE, type Release} from '../../../compiler/1-foundations/releases/release.ts';
import {faultsOf, type NgcFaults} from './faults.ts';

/** Choices that are the same for the same seed, among what a release of Angular allows. */
export class Random {
  readonly has: Release['has'];
  readonly faults: NgcFaults;
  #state: number;

  constructor(seed: number, release = DEFAULT_RELEASE) {
    this.has = release.has;
    this.faults = faultsOf(release);
    this.#state = Math.imul(seed + 1, 0x9e3779b1);
  }

  /** From 0 up to 1, by a 32-bit counter and an integer hash. */
  next(): number {
    let value = (this.#state = (this.#state + 0x9e3779b9) | 0);
    value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
    return ((value ^ (value >>> 16)) >>> 0) / 2 ** 32;
  }

  below(limit: number): number {
    return Math.floor(this.next() * limit);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** Runs one of `choices`, each as often as its weight says. */
  weighted<Result>(choices: readonly (readonly [number, () => Result])[]): Result {
    let rest = this.next() * choices.reduce((sum, [weight]) => sum + weight, 0);
    return (choices.find(([weight]) => (rest -= weight) < 0) ?? choices[0])[1]();
  }

  several<Item>(least: number, most: number, make: (index: number) => Item): Item[] {
    return Array.from({length: least + this.below(most - least + 1)}, (_, index) => make(index));
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const keyed = items.map((item) => ({item, key: this.next()}));
    return keyed.sort((a, b) => a.key - b.key).map(({item}) => item);
  }
}
