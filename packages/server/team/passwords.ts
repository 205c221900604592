import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { HttpError } from '../http/HttpError';
import { PASSWORD_COST } from './passwordCost';

type Cost = typeof PASSWORD_COST;

const KEY_BYTES = 32;
const MOST_WAITING = 50;

let waiting = 0;
let lastInLine: Promise<unknown> = Promise.resolve();

function runScrypt(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  // One keyboard sends é as one character, and another as two.
  const typed = password.normalize('NFKC');
  return new Promise((resolve, reject) =>
    scrypt(typed, salt, KEY_BYTES, options, (error, key) => (error ? reject(error) : resolve(key))),
  );
}

/** scrypt runs in Node's small pool of threads, which files and compression need too. So only one runs at a time. */
async function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  if (waiting >= MOST_WAITING) throw new HttpError(503, 'Too many people are signing in at once. Please try again.');
  waiting++;
  const key = lastInLine.then(() => runScrypt(password, salt, cost));
  lastInLine = Promise.allSettled([key]).then(() => waiting--);
  return key;
}

export async function hashPassword(password: string): Promise<string> {
  const { N, r, p } = PASSWORD_COST;
  const salt = randomBytes(16);
  const key = await derive(password, salt, PASSWORD_COST);
  return ['scrypt', N, r, p, salt.toString('base64url'), key.toString('base64url')].join('$');
}

/** Does the same work without a hash, so that the time it takes does not tell who has an account. */
export async function isRightPassword(password: string, hash: string | null | undefined): Promise<boolean> {
  if (!hash) {
    await hashPassword(password);
    return false;
  }
  const [, N, r, p, salt = '', key = ''] = hash.split('$');
  const given = await derive(password, Buffer.from(salt, 'base64url'), { N: Number(N), r: Number(r), p: Number(p) });
  return timingSafeEqual(given, Buffer.from(key, 'base64url'));
}
