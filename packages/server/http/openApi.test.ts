import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { newSqlite, startServer } from '../testing';
import { operationIdOf } from './describeRoute';

/** Pages that a browser is led through, and its preflight. No program calls them. */
const FOR_BROWSERS = [
  'GET /*',
  'GET /api/oidc/callback',
  'GET /api/oidc/start',
  'GET /api/public/confirm/:token',
  'GET /bundled-components/*',
  'OPTIONS /api/public/widgets/:id/*',
  'POST /api/public/confirm/:token',
];

/** Every route as it was added, with what the document says of it. */
async function describedRoutes(addMore?) {
  const routes = [];
  const listen = ({ fastify }) => fastify.addHook('onRoute', (route) => void routes.push(route));
  subscribe('fastify.initialization', listen);
  const server = await startServer(await newSqlite()).finally(() => unsubscribe('fastify.initialization', listen));
  addMore?.(server.app);
  const document = await server.json('GET', '/api/openapi.json');
  const described = routes.flatMap(({ method, url, handler }) =>
    [method]
      .flat()
      .filter((one) => one !== 'HEAD')
      .map((one) => {
        const path = url.replace(/\*$/, ':path').replace(/:(\w+)/g, '{$1}');
        return {
          name: `${one} ${url}`,
          path,
          code: String(handler),
          operation: document.paths[path]?.[one.toLowerCase()],
        };
      }),
  );
  return { document, routes: described };
}

/** The handler's own code tells whether it reads a body, and which statuses it sets. */
function lacksOf({ path, code, operation }) {
  const { operationId, summary, parameters = [], requestBody, responses } = operation;
  const successes = Object.keys(responses).filter((status) => status.startsWith('2'));
  const inPath = parameters.filter((parameter) => parameter.in === 'path').map(({ name }) => `{${name}}`);
  const lacks = [
    !/^[a-z][A-Za-z\d]+$/.test(operationId ?? '') && 'an operation id',
    !summary && 'a summary',
    !successes.length && 'a status of success',
    !responses.default?.content['application/problem+json'] && 'the problem document',
    /\bbody\b|\breceiveFile\b|\.(files?|parts)\(\)/.test(code) && !requestBody && 'its body, or "consumes"',
    /\bquery\b/.test(code.split('=>')[0]) && inPath.length === parameters.length && 'its query',
    ...(path.match(/\{\w+\}/g) ?? []).map((name) => !inPath.includes(name) && `the parameter ${name}`),
    ...successes.map(
      (status) => status !== '204' && !responses[status].content && `a schema for ${status}, or "produces"`,
    ),
    ...[...code.matchAll(/\.code\((2\d\d)\)/g)].map(([, status]) => !responses[status] && `the status ${status}`),
  ];
  return lacks.filter(Boolean);
}

test('every route is in the document with all that a client needs', async () => {
  const { routes, document } = await describedRoutes();
  const listed = routes.filter(({ operation }) => operation);
  expect(routes.flatMap(({ name, operation }) => (operation ? [] : name)).sort()).toEqual(FOR_BROWSERS);
  expect(listed.flatMap((route) => lacksOf(route).map((lack) => `${route.name} lacks ${lack}`))).toEqual([]);
  const ids = listed.map(({ operation }) => operation.operationId);
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
  expect(document.components.schemas.Problem.additionalProperties).toEqual({});
  expect(document.paths['/api/users'].get['x-role']).toBe('owner');
});

test('a route that is added without its schemas is noticed', async () => {
  const { routes } = await describedRoutes((app) =>
    app.post('/api/added-later', async ({ body, query }, reply) => reply.code(201).send([body, query])),
  );
  expect(lacksOf(routes.find(({ name }) => name === 'POST /api/added-later'))).toEqual([
    'a summary',
    'its body, or "consumes"',
    'its query',
    'a schema for 200, or "produces"',
    'the status 201',
  ]);
});

test.each([
  ['POST', '/api/widgets/:id/publish', 'postWidgetsByIdPublish'],
  ['GET', '/api/widgets/:id/submissions.csv', 'getWidgetsByIdSubmissionsCsv'],
  ['GET', '/api/audit-log', 'getAuditLog'],
  ['GET', '/embed/:id.js', 'getEmbedByIdJs'],
])('%s %s keeps the id that generated clients know it by', (method, url, id) => {
  expect(operationIdOf(method, url)).toBe(id);
});
