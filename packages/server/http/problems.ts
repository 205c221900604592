import { WidgetFormatError } from '@claspo/common/document/WidgetFormatError';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { STATUS_CODES } from 'node:http';
import { formatBytes } from '../setup/limits';
import { StorageError } from '../storage/StorageError';
import { HttpError } from './HttpError';

const MAX_DISCARDED_BYTES = 100 * 2 ** 20;

function explain(error: FastifyError, request: FastifyRequest): HttpError {
  if (error instanceof HttpError) return error;
  if (error instanceof WidgetFormatError) {
    const { message, problems, limit } = error;
    return new HttpError(limit ? 413 : 400, message, { problems, limit });
  }
  if (error instanceof StorageError && error.isDiskFull)
    return new HttpError(503, "The database's disk is full. Please try again when there is space.");
  if (error instanceof StorageError) return new HttpError(503, 'The database is not available. Please try again.');
  if (error.validation) {
    const problems = error.validation.map(({ instancePath, message }) => ({
      path: instancePath.slice(1).replaceAll('/', ','),
      message,
    }));
    const causes = problems.map(({ path, message }) => `${path || error.validationContext}: ${message}`);
    return new HttpError(400, causes.join('; '), { problems });
  }
  if (error.code === 'FST_ERR_CTP_BODY_TOO_LARGE') {
    const { bodyLimit, config } = request.routeOptions;
    const limit = config.limit ?? 'requestBytes';
    return new HttpError(413, `The request is larger than the limit of ${formatBytes(bodyLimit)} (${limit}).`, {
      limit,
    });
  }
  if (error.code === 'FST_ERR_CTP_INVALID_MEDIA_TYPE')
    return new HttpError(415, 'This route does not take that Content-Type. JSON is sent as application/json.');
  if (error.statusCode && error.statusCode < 500) return new HttpError(error.statusCode, error.message);
  return new HttpError(error.statusCode ?? 500, 'The server could not do this. Its log has the cause.');
}

/** Answers any error as an RFC 9457 problem document. */
export function sendProblem(error: FastifyError, request: FastifyRequest, reply: FastifyReply): void {
  const { statusCode: status, message: detail, extra } = explain(error, request);
  // The route's pattern is logged and never the URL, whose query may hold a lead's address.
  // A limit's refusals are not logged one by one, or a flood would fill the disk that way.
  if (status >= 500 && !extra.limit)
    request.log.error({ route: request.routeOptions.url, err: error }, 'Request failed');
  // Closing on a client that is still sending would give it a broken pipe in place of this answer.
  if (status === 413 && !(Number(request.headers['content-length']) > MAX_DISCARDED_BYTES))
    reply.removeHeader('connection');
  if (status === 503) reply.header('retry-after', 5);
  reply
    .code(status)
    .removeHeader('content-disposition')
    .header('cache-control', 'no-store')
    .type('application/problem+json')
    .send(JSON.stringify({ type: 'about:blank', title: STATUS_CODES[status], status, detail, ...extra }));
}
