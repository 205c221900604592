/** Answered as a problem document: the message is its `detail`, and `extra` holds further members. */
export class HttpError extends Error {
  constructor(
    readonly statusCode: number,
    detail: string,
    readonly extra: Record<string, unknown> = {},
  ) {
    super(detail);
  }
}
