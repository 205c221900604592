import type { Challenge, Proof } from '@claspo/common/submission/proof';
import { sha256 } from './sha256';

/** A few milliseconds of work, also on a slow phone. */
const HASHES_A_TURN = 1000;

/** Unlike a timer, a message is not slowed down in a background tab. */
const nextTurn = (): Promise<unknown> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });

/** Works in short turns, so that the page stays free. A worker would need leave from the page's security policy. */
export async function solve({ challenge, maxnumber, salt, signature }: Challenge): Promise<Proof | null> {
  const wanted = (challenge.match(/.{8}/g) ?? []).map((hex) => parseInt(hex, 16) | 0);
  for (let number = 0; number <= maxnumber; number++) {
    if (number % HASHES_A_TURN === 0) await nextTurn();
    if (sha256(salt + number).every((word, index) => word === wanted[index]))
      return { challenge, salt, signature, number };
  }
  return null;
}
