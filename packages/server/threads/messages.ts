// What passes between the threads. It goes through `node:v8`, with which a Buffer stays a Buffer.
import { LRUCache } from 'lru-cache';
import { randomUUID } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { findJob, type Job } from './defineJob';
import { packError, unpackError, type PackedError } from './errors';

interface Argument {
  bytes: Uint8Array;
  /** Of a lasting value, by which a worker knows that it has read it before. */
  id?: string;
}

interface JobRequest extends Pick<Job, 'file' | 'name'> {
  args: Argument[];
}

type Outcome = { result: unknown } | { error: PackedError };

const lastingArguments = new WeakMap<object, Argument>();
const lastingValues = new LRUCache<string, object, Uint8Array>({
  max: 2,
  // The value's own Buffers become views of what is read here, and some functions take no shared memory.
  memoMethod: (_id, _stale, { context: bytes }) => deserialize(Buffer.from(bytes)) as object,
});

/**
 * Marks an argument that is large and never changes, as a build is: `threads.run(job, draft, lasting(build))`.
 * It is then copied once for each worker rather than for each job, so no job may change it.
 */
export function lasting<Value extends object>(value: Value): Value {
  if (lastingArguments.has(value)) return value;
  const serialized = serialize(value);
  const bytes = new Uint8Array(new SharedArrayBuffer(serialized.length));
  bytes.set(serialized);
  lastingArguments.set(value, { id: randomUUID(), bytes });
  return value;
}

export const requestFor = ({ file, name }: Job, values: unknown[]): JobRequest => ({
  file,
  name,
  args: values.map((value) => lastingArguments.get(value as object) ?? { bytes: serialize(value) }),
});

const readArgument = ({ id, bytes }: Argument): unknown =>
  id ? lastingValues.memo(id, { context: bytes }) : deserialize(bytes);

/** Runs a job on this thread. */
export async function perform(request: JobRequest): Promise<Uint8Array> {
  try {
    const result = await findJob(request).work(...(request.args.map(readArgument) as never));
    return serialize({ result } satisfies Outcome);
  } catch (error) {
    return serialize({ error: packError(error) } satisfies Outcome);
  }
}

export function resultOf(answer: Uint8Array): unknown {
  const outcome = deserialize(answer) as Outcome;
  if ('error' in outcome) throw unpackError(outcome.error);
  return outcome.result;
}
