import swagger from '@fastify/swagger';
import type { FastifyInstance } from 'fastify';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { z } from 'zod';

const Problem = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    limit: z.string().optional(),
    revision: z.int().optional(),
    problems: z
      .array(z.object({ message: z.string(), nodeId: z.string().optional(), path: z.string().optional() }))
      .optional(),
    errors: z.record(z.string(), z.string()).optional(),
    messages: z.record(z.string(), z.string()).optional(),
  })
  .describe('An RFC 9457 problem document');

const PROBLEM_RESPONSE = {
  description: 'A refusal or a failure',
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
};

/** Describes the routes that are added after it, from their schemas. */
export async function useOpenApi(app: FastifyInstance, sessionCookie: string): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'Popsmith', version: '1' },
      security: [{ token: [] }, { session: [] }],
      components: {
        schemas: { Problem: z.toJSONSchema(Problem) as object },
        securitySchemes: {
          token: { type: 'http', scheme: 'bearer' },
          session: { type: 'apiKey', in: 'cookie', name: sessionCookie },
        },
      },
    },
    transform(route) {
      const { schema, url } = jsonSchemaTransform(route);
      return { url, schema: { ...schema, ...(route.route.config?.public && { security: [] }) } };
    },
  });

  app.get('/api/openapi.json', { schema: { summary: 'This document' } }, async () => {
    const document = app.swagger();
    for (const path of Object.values(document.paths ?? {}))
      for (const operation of Object.values(path as Record<string, { responses: object }>))
        operation.responses = { ...operation.responses, default: PROBLEM_RESPONSE };
    return document;
  });
}
