import type { FastifyRequest } from 'fastify';
import { HttpError } from '../http/HttpError';
import { S3Error } from './storage/S3Error';

function adviceFor(error: unknown): string {
  if (error instanceof S3Error) return error.message;
  return (error as NodeJS.ErrnoException).code === 'ENOSPC' ? 'The disk is full.' : 'Please try again.';
}

/**
 * For `.catch`: a disk or a bucket that fails is a 503, as a database is. The cause goes to the log, and to whoever
 * has signed in.
 */
export const storageDown =
  (request: FastifyRequest) =>
  (error: unknown): never => {
    if (error instanceof HttpError) throw error;
    request.log.error({ err: error }, 'File storage failed');
    const advice = request.routeOptions.config.public ? 'Please try again.' : adviceFor(error);
    throw new HttpError(503, `File storage is not available. ${advice}`);
  };
