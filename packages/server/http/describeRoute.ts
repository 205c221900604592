// What a route's zod schemas do not say. A route whose body or answer is not JSON names the types as `consumes` or
// `produces` in its schema, unless its address ends in an extension that is known here.
import { WORKBOOK_TYPE } from '@claspo/common/spreadsheets/workbookXml';
import { own } from '@claspo/common/utils/objects';
import type { FastifySchema } from 'fastify';

const TYPES_BY_EXTENSION: Record<string, string[]> = {
  csv: ['text/csv'],
  xlsx: [WORKBOOK_TYPE],
  jsonl: ['application/x-ndjson'],
  js: ['text/javascript'],
};

const BYTES = { type: 'string', format: 'binary' };
const ONE_FILE = { type: 'object', properties: { file: BYTES }, required: ['file'] };

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** `POST /api/widgets/:id/publish` is `postWidgetsByIdPublish`. No other route has a say, so an id never changes. */
export function operationIdOf(method: string, url: string): string {
  const words =
    url
      .replace(/^\/api\//, '')
      .replaceAll(':', 'by-')
      .match(/[a-z\d]+/gi) ?? [];
  return method.toLowerCase() + words.map(capitalized).join('');
}

/** Completes a schema, which is JSON Schema by now, with its bodies and answers that are not JSON. */
export function withMediaTypes(method: string, url: string, schema: FastifySchema): FastifySchema {
  const byExtension = own(TYPES_BY_EXTENSION, /\.(\w+)$/.exec(url)?.[1] ?? '');
  const consumes = schema.consumes ?? (['PUT', 'POST'].includes(method) ? byExtension : undefined);
  const produces = schema.produces ?? (method === 'GET' ? byExtension : undefined);
  const completed = { ...schema };
  if (consumes && !schema.body) {
    completed.consumes = consumes;
    completed.body = consumes.includes('multipart/form-data') ? ONE_FILE : BYTES;
  }
  if (produces && !schema.response) {
    const content = produces.map((type) => [type, { schema: type.startsWith('text/') ? { type: 'string' } : BYTES }]);
    completed.response = { 200: { description: 'The file', content: Object.fromEntries(content) as object } };
  }
  return completed;
}

/** OpenAPI has no wildcard, and `*` is no name for a generated argument. The rest of the address is `path` there. */
export function withNamedWildcard(url: string, schema: FastifySchema): { url: string; schema: FastifySchema } {
  if (!url.endsWith('*')) return { url, schema };
  const { properties = {} } = (schema.params ?? {}) as { properties?: Record<string, unknown> };
  const { '*': path = { type: 'string' }, ...named } = properties;
  const params = { type: 'object', properties: { ...named, path } };
  return { url: url.replace(/\*$/, ':path'), schema: { ...schema, params } };
}
