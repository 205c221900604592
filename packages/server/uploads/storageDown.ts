import type { FastifyRequest } from 'fastify';
import { HttpError } from '../http/HttpError';

/** For `.catch`: a disk or a bucket that fails is a 503, as a database is, and its cause goes to the log. */
export const storageDown =
  (request: FastifyRequest) =>
  (error: unknown): never => {
    if (error instanceof HttpError) throw error;
    request.log.error({ err: error }, 'File storage failed');
    throw new HttpError(503, 'File storage is not available. Please try again.');
  };
