import { STATUS_CODES } from 'node:http';

/** A call to the bucket that failed. Its message names the cause, and holds no key and no signature. */
export class S3Error extends Error {
  override name = 'S3Error';

  constructor(
    message: string,
    /** Whether the same call may well succeed in a moment. */
    readonly isPassing = false,
  ) {
    super(message);
  }
}

export interface Refusal {
  status: number;
  /** S3's name for the cause, such as `NoSuchKey`. */
  code: string;
  /** Where S3 says that the bucket is. */
  region?: string;
}

export function readRefusal(status: number, regionHeader: unknown, xml: string): Refusal {
  const tag = (name: string): string | undefined => new RegExp(`<${name}>([\\w-]{1,64})<`).exec(xml)?.[1];
  const region = typeof regionHeader === 'string' && /^[\w-]{1,64}$/.test(regionHeader) ? regionHeader : tag('Region');
  return { status, code: tag('Code') ?? STATUS_CODES[status] ?? '', region };
}

/** To a key that may not list the bucket, S3 says "Access denied" of an object that is not there. */
export function meansMissing(method: string, { status, code }: Refusal): boolean {
  if (status === 404) return method !== 'PUT' && code !== 'NoSuchBucket';
  return status === 403 && method === 'GET' && ['AccessDenied', 'Forbidden'].includes(code);
}

export function explainRefusal(method: string, { status, code, region }: Refusal, ownRegion: string): S3Error {
  const answer = `S3 answered ${method} with ${status} ${code}.`;
  if (region && region !== ownRegion) {
    const advice = `Set POPSMITH_S3_REGION to ${region}, and POPSMITH_S3_URL to the bucket’s address there.`;
    return new S3Error(`${answer} The bucket is in the region ${region}, not in ${ownRegion}. ${advice}`);
  }
  if (status >= 300 && status < 400)
    return new S3Error(
      `${answer} A redirect is not followed: set POPSMITH_S3_URL to the bucket’s address in its region.`,
    );
  if (status === 403) return new S3Error(`${answer} Check the access key, its rights and this server’s clock.`);
  return new S3Error(answer, status >= 500 || status === 429 || code === 'RequestTimeout');
}

/** Silence is not tried again, since a visitor is waiting. A connection that broke is. */
export function explainNoAnswer(method: string, error: unknown, silenceMs: number): S3Error {
  const { code, message } = error as NodeJS.ErrnoException;
  return code?.endsWith('_TIMEOUT')
    ? new S3Error(`S3 did not answer ${method} within ${silenceMs / 1000} seconds.`)
    : new S3Error(`The connection to S3 failed during ${method}: ${code ?? message}.`, true);
}
