import { expect, test } from '@playwright/test';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { klaviyo } from '../../packages/server/connectors/klaviyo';
import { HttpClient } from '../../packages/server/destinations/HttpClient';
import { KlaviyoStandIn } from '../../packages/server/testing/vendors/KlaviyoStandIn';
import { FIXTURES } from './fixtures';

const FILES = ['get_lists', 'create_or_update_profile', 'bulk_subscribe_profiles'];
const MEDIA_TYPE = 'application/vnd.api+json';

/** The schemas let unknown properties pass, so a misspelt name would too. This closes each object that lists its own. */
function tighten(_key: string, value) {
  if (!value || typeof value !== 'object' || Array.isArray(value)) return value;
  // Ajv takes `nullable` only beside a `type`.
  if (!value.type) delete value.nullable;
  return value.type === 'object' && value.properties ? { ...value, additionalProperties: false } : value;
}

function readOperations() {
  return FILES.map((name) => {
    const spec = JSON.parse(readFileSync(join(FIXTURES, `../reference/klaviyo/${name}.json`), 'utf8'), tighten);
    const [[path, methods]] = Object.entries(spec.paths);
    const [[method, operation]] = Object.entries(methods);
    const ajv = addFormats(new Ajv({ strict: false, allErrors: true }));
    const faultsOf = (schema: object, value: unknown) =>
      ajv.validate({ ...schema, components: spec.components }, value) ? [] : ajv.errors;
    return { route: `${method.toUpperCase()} ${path}`, ...operation, faultsOf };
  });
}

test('each request to Klaviyo, and each answer of its stand-in, fits Klaviyo’s schemas', async () => {
  const operations = readOperations();
  const vendor = await new KlaviyoStandIn().start();
  const client = new HttpClient(
    async () => [],
    () => true,
  );
  const replies = [];
  const request = async (url, options) => {
    replies.push(await client.request(url, options));
    return replies.at(-1);
  };
  const settings = { apiKey: vendor.apiKey, baseUrl: vendor.baseUrl, listId: 'Y6nRLr' };
  const deliver = (email: string, values: object) =>
    klaviyo.deliver({ settings, request, values, lead: { email }, widget: { name: 'Sign-up' }, progress: new Map() });
  try {
    for (let index = 0; index < 10; index++) vendor.lists.push({ ...vendor.lists[0], id: `list${index}` });
    expect(await klaviyo.lists({ settings, request })).toHaveLength(12);
    // Answers of the wrong type must become text in Klaviyo's own fields.
    const standard = Object.fromEntries(klaviyo.fields().map(({ key }, index) => [key, index % 2 ? 7 : ['a', 'b']]));
    const values = { ...standard, phone_number: '+44 20 7946 0958', Topics: ['a', 'b'], Agreed: true };
    expect(await deliver('ann@shop.org', values)).toEqual({ status: 'delivered' });
    expect(await deliver('bob@shop.org', {})).toEqual({ status: 'delivered' });
  } finally {
    await client.close();
    vendor.stop();
  }

  const routes = vendor.calls.map(({ method, path }) => `${method} ${path}`);
  expect(new Set(routes)).toEqual(new Set(operations.map(({ route }) => route)));
  for (const [index, { query, headers, body }] of vendor.calls.entries()) {
    const { parameters, requestBody, responses, faultsOf } = operations.find(({ route }) => route === routes[index]);
    const schemaOf = (wanted: string) => parameters.find(({ name }) => name === wanted).schema;
    expect(headers.revision).toBe(schemaOf('revision').default);
    for (const [name, value] of query)
      expect(faultsOf(schemaOf(name), schemaOf(name).type === 'array' ? value.split(',') : value)).toEqual([]);

    if (requestBody) {
      const { schema } = requestBody.content[headers['content-type']];
      expect(faultsOf(schema, body)).toEqual([]);
      expect(faultsOf(schema, { data: { ...body.data, attribute: {} } })).not.toEqual([]);
    }
    const { status, json } = replies[index];
    const { content } = responses[status];
    if (content) expect(faultsOf(content[MEDIA_TYPE].schema, json)).toEqual([]);
  }
});
