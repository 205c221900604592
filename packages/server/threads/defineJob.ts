/**
 * Work that would hold up visitors. Define it at the top level of a file, and hand it to `Threads.run`:
 *
 *     export const resizing = defineJob(__filename, 'Resizing the picture', (bytes: Buffer, width: number) => …);
 *     const smaller = await threads.run(resizing, bytes, 640);
 *
 * The worker loads that file by itself, so it should import little: no routes, no database. Arguments and the result
 * are copied, and may hold plain data, Buffers, Maps, Sets and Dates, but no functions and no instances of classes.
 */
export interface Job<Args extends unknown[] = never, Result = unknown> {
  file: string;
  /** Starts a sentence, such as "… needs more memory than the limit". It is unique in its file. */
  name: string;
  work(...args: Args): Result | Promise<Result>;
}

const jobs = new Map<string, Job>();

export function defineJob<Args extends unknown[], Result>(
  file: string,
  name: string,
  work: (...args: Args) => Result | Promise<Result>,
): Job<Args, Result> {
  const job = { file, name, work };
  jobs.set(`${file} ${name}`, job);
  return job;
}

export function findJob({ file, name }: Pick<Job, 'file' | 'name'>): Job {
  const job = jobs.get(`${file} ${name}`);
  if (!job) throw new Error(`${file} does not define the job "${name}" as it loads.`);
  return job;
}
