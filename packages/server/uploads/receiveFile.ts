import type { FastifyRequest } from 'fastify';
import { createWriteStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { HttpError } from '../http/HttpError';
import { newSpoolPath } from './spool';

export interface ReceivedFile {
  path: string;
  /** As the sender gave it. */
  name: string;
  size: number;
}

export interface Intake {
  spoolDir: string;
  maxBytes: number;
  /** What to throw once a file passes `maxBytes`. */
  tooLarge(): Error;
}

const malformed = (): HttpError =>
  new HttpError(400, 'Send one whole file as multipart/form-data, in a part named "file".');

async function spool(request: FastifyRequest, path: string, { maxBytes, tooLarge }: Intake): Promise<ReceivedFile> {
  const limits = { fileSize: maxBytes, files: 1, fields: 50, fieldSize: 4096 };
  const part = await request.file({ limits, throwFileSizeLimit: false }).catch(() => undefined);
  if (!part) throw malformed();
  // Left alone, the parser would read all the rest before it ends the file.
  part.file.once('limit', () => part.file.destroy());
  const target = createWriteStream(path, { flags: 'wx', mode: 0o600 });
  const failure = await pipeline(part.file, target).catch((error: NodeJS.ErrnoException) => error);
  if (!target.closed) await new Promise<void>((resolve) => target.once('close', resolve));
  if (part.file.truncated) throw tooLarge();
  // A full disk is this server's fault; anything else is a request that broke off.
  if (failure) throw failure.syscall && !request.raw.errored ? failure : malformed();
  return { path, name: part.filename ?? '', size: target.bytesWritten };
}

/** Streams the request's one file to a scratch file, which lasts until `use` has finished. */
export async function receiveFile<Result>(
  request: FastifyRequest,
  intake: Intake,
  use: (file: ReceivedFile) => Promise<Result>,
): Promise<Result> {
  const path = await newSpoolPath(intake.spoolDir);
  try {
    return await use(await spool(request, path, intake));
  } finally {
    // A browser reads the answer only once it has sent everything.
    request.raw.unpipe().resume();
    await rm(path, { force: true });
  }
}
