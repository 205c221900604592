import { createHash } from 'node:crypto';
import { sha256 } from './sha256';

test('it agrees with Node at every length around the ends of three blocks', () => {
  for (let length = 0; length < 200; length++) {
    const text = Array.from({ length }, (_, at) => String.fromCharCode(32 + ((at * 37 + length) % 95))).join('');
    const hex = [...sha256(text)].map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
    expect(hex).toBe(createHash('sha256').update(text).digest('hex'));
  }
});
