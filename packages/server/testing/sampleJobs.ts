import { WidgetFormatError } from '@claspo/common/document/WidgetFormatError';
import { threadId } from 'node:worker_threads';
import { HttpError } from '../http/HttpError';
import { defineJob } from '../threads/defineJob';

export const echoing = defineJob(__filename, 'Echoing', (value: unknown) => ({ value, threadId }));

const seen = new WeakSet<object>();

export const recognising = defineJob(__filename, 'Recognising', (value: object) => {
  const wasSeen = seen.has(value);
  seen.add(value);
  return wasSeen;
});

export const failing = defineJob(__filename, 'Failing', (kind: 'http' | 'format' | 'type') => {
  if (kind === 'http') throw new HttpError(422, 'Not like this.', { problems: [{ message: 'One' }] });
  if (kind === 'format') throw new WidgetFormatError('Too deep', 'documentDepth');
  throw Object.assign(new TypeError('A bug'), { uncopyable() {} });
});

export const hoarding = defineJob(__filename, 'Hoarding', () => {
  const hoard = [];
  while (true) hoard.push(new Array(10_000).fill(hoard.length));
});

export const spinning = defineJob(__filename, 'Spinning', () => {
  while (true);
});
