import { createHash } from 'node:crypto';

/** Choices that follow from a seed. */
export class Random {
  constructor(seed) {
    this.seed = seed;
    this.drawn = 0;
  }

  below(limit) {
    return createHash('sha256').update(`${this.seed}:${this.drawn++}`).digest().readUInt32BE() % limit;
  }

  between(least, most) {
    return least + this.below(most - least + 1);
  }

  percent(chance) {
    return this.below(100) < chance;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** One of the keys, each as often as its number says. */
  weighted(weights) {
    return this.pick(Object.entries(weights).flatMap(([key, weight]) => Array(weight).fill(key)));
  }

  /** So many different ones. */
  some(items, count) {
    const left = [...items];
    return Array.from({ length: count }, () => left.splice(this.below(left.length), 1)[0]);
  }
}
