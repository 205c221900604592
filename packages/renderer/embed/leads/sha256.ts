// Pages on plain HTTP have no `crypto.subtle`. For many short texts this is also quicker than a promise for each.

const primes: number[] = [];
for (let candidate = 2; primes.length < 64; candidate++)
  if (primes.every((prime) => candidate % prime)) primes.push(candidate);

const fractionBits = (root: number): number => ((root % 1) * 2 ** 32) | 0;
const INITIAL = new Int32Array(primes.slice(0, 8).map((prime) => fractionBits(Math.sqrt(prime))));
const ROUND_CONSTANTS = new Int32Array(primes.map((prime) => fractionBits(Math.cbrt(prime))));

const words = new Int32Array(64);
const state = new Int32Array(8);

const rotate = (word: number, bits: number): number => (word >>> bits) | (word << (32 - bits));

/* eslint-disable @typescript-eslint/no-non-null-assertion -- Each index is within its array of fixed length. */

/** Mixes the block in the first 16 `words` into `state`. The letters are those of the standard, FIPS 180-4. */
function compress(): void {
  let [a, b, c, d] = [state[0]!, state[1]!, state[2]!, state[3]!];
  let [e, f, g, h] = [state[4]!, state[5]!, state[6]!, state[7]!];
  for (let round = 0; round < 64; round++) {
    if (round >= 16) {
      const early = words[round - 15]!;
      const late = words[round - 2]!;
      const sigma0 = rotate(early, 7) ^ rotate(early, 18) ^ (early >>> 3);
      const sigma1 = rotate(late, 17) ^ rotate(late, 19) ^ (late >>> 10);
      words[round] = words[round - 16]! + sigma0 + words[round - 7]! + sigma1;
    }
    const choice = (e & f) ^ (~e & g);
    const majority = (a & b) ^ (a & c) ^ (b & c);
    const t1 =
      (h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + choice + ROUND_CONSTANTS[round]! + words[round]!) | 0;
    const t2 = ((rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + majority) | 0;
    h = g;
    g = f;
    f = e;
    e = (d + t1) | 0;
    d = c;
    c = b;
    b = a;
    a = (t1 + t2) | 0;
  }
  [a, b, c, d, e, f, g, h].forEach((word, index) => {
    state[index]! += word;
  });
}

/** The digest of an ASCII text, as eight words. The next call writes over them. */
export function sha256(text: string): Int32Array {
  const { length } = text;
  state.set(INITIAL);
  // The text is followed by one set bit, and the last block ends in eight bytes that hold its length.
  for (let start = 0; start < length + 9; start += 64) {
    words.fill(0, 0, 16);
    for (let at = start; at <= length && at < start + 64; at++)
      words[(at - start) >> 2]! |= (at < length ? text.charCodeAt(at) : 0x80) << (24 - (at % 4) * 8);
    if (start + 64 >= length + 9) words[15] = length * 8;
    compress();
  }
  return state;
}
