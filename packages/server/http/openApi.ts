import swagger from '@fastify/swagger';
import type { FastifyContextConfig, FastifyInstance } from 'fastify';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import { z } from 'zod';
import type { Settings } from '../setup/settings';
import { operationIdOf, withMediaTypes, withNamedWildcard } from './describeRoute';
import { publicUrlOf } from './publicUrl';

const Problem = z
  .looseObject({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    limit: z.string().optional(),
    revision: z.int().optional(),
    problems: z
      .array(z.looseObject({ message: z.string(), nodeId: z.string().optional(), path: z.string().optional() }))
      .optional(),
    errors: z.record(z.string(), z.string()).optional(),
    messages: z.record(z.string(), z.string()).optional(),
  })
  .describe('An RFC 9457 problem document. It may have further members');

const PROBLEM_RESPONSE = {
  description: 'A refusal or a failure',
  content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
};

interface Needs {
  settings: Settings;
  sessionCookie: string;
  roleNeeded(method: string, config?: FastifyContextConfig): string;
}

/** Describes the routes that are added after it, from their schemas. */
export async function useOpenApi(app: FastifyInstance, { settings, sessionCookie, roleNeeded }: Needs): Promise<void> {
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
      const converted = jsonSchemaTransform(route);
      const { url, schema } = withNamedWildcard(converted.url, converted.schema ?? {});
      const { config } = route.route;
      const method = String(route.route.method);
      const access = config?.public ? { security: [] } : { 'x-role': roleNeeded(method, config) };
      return {
        url,
        schema: { operationId: operationIdOf(method, url), ...withMediaTypes(method, url, schema), ...access },
      };
    },
  });

  const schema = { summary: 'This document', response: { 200: z.looseObject({}) } };
  app.get('/api/openapi.json', { schema }, async (request) => {
    const document = app.swagger();
    for (const path of Object.values(document.paths ?? {}))
      for (const operation of Object.values(path as Record<string, { responses: object }>))
        operation.responses = { ...operation.responses, default: PROBLEM_RESPONSE };
    return { ...document, servers: [{ url: publicUrlOf(request, settings) }] };
  });
}
