/** A seeded stream of random numbers, the same on every platform. */
export interface Random {
  /** Uniform on [0, 1), with 53 random bits. */
  uniform(): number;
  /** Standard normal. */
  normal(): number;
  /** Uniform on 0 … count − 1. */
  integer(count: number): number;
  /** An index drawn with probability proportional to its weight. */
  choose(weights: ArrayLike<number>): number;
  /** 0 … count − 1 in random order. */
  permutation(count: number): number[];
}

/** The xoshiro128** generator (Blackman and Vigna). `seed` is any safe integer. */
export function createRandom(seed: number): Random {
  const high = mix(Math.floor(seed / 2 ** 32));
  let [a, b, c, d] = [1, 2, 3, 4].map((k) => mix(mix((seed % 2 ** 32) + Math.imul(k, 0x9e3779b9)) + high));

  function next(): number {
    const result = Math.imul(rotate(Math.imul(b, 5), 7), 9);
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = rotate(d, 11);
    return result >>> 0;
  }
  const uniform = (): number => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;
  const integer = (count: number): number => Math.floor(uniform() * count);

  return {
    uniform,
    integer,
    normal: (): number => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform()),
    choose(weights: ArrayLike<number>): number {
      let total = 0;
      for (let i = 0; i < weights.length; i++) total += weights[i];
      let left = uniform() * total;
      let chosen = 0;
      for (let i = 0; i < weights.length && left >= 0; i++) {
        if (weights[i] > 0) chosen = i;
        left -= weights[i];
      }
      return chosen;
    },
    permutation(count: number): number[] {
      const order = Array.from({ length: count }, (_, i) => i);
      for (let i = count - 1; i > 0; i--) {
        const j = integer(i + 1);
        [order[i], order[j]] = [order[j], order[i]];
      }
      return order;
    },
  };
}

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

/** MurmurHash3's finaliser: neighbouring seeds give unrelated states. */
function mix(word: number): number {
  const first = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}
