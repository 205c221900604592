/** @jest-environment node */
import { field, formOf, node, view, widgetOf } from '../../../test/support/widgets';
import { withDatabase } from '../storage/openDatabase';
import { component, describeOnEachDatabase, startServer, testBuild } from '../testing';

const own = (name, rest = {}, manifest = {}) => ({
  [name]: component({ name, valueType: 'text', ...manifest }, { builtIn: false, computesValidators: false, ...rest }),
});
const part = (code) => ({ code, files: [] });
const components = {
  ...own('Work', { validatorNames: ['COMPANY_DOMAIN'], part: part('()=>({COMPANY_DOMAIN:e=>"PERSONAL"})') }),
  ...own('Computed', {
    computesValidators: true,
    part: part('()=>[pick("VAT_NUMBER"),{errorKey:e?null:"WRONG"},{validator:"TYPO"}]'),
  }),
  ...own('Extension', { validatorNames: ['PHONE', 'url'] }),
  ...own('Hotline', {
    validatorNames: ['PHONE'],
    serverCode: 'exports.rules = { validationMap: { PHONE: (value) => value === "112" } }',
  }),
  ...own('Mute', { fault: { kind: 'no-control' } }),
  ...own('Fragile', { fault: { kind: 'throws', error: 'No map' } }),
  ...own(
    'Steady',
    { isDependable: true },
    { props: { content: { label: 'Code', mode: 'plain' } }, i18nPropPaths: ['content,label'] },
  ),
  ...own('Terms', {}, { componentType: 'CONSENT' }),
  ...own('Invite', {}, { essential: true }),
};

describeOnEachDatabase('publishing an author’s components', (newDatabase) => {
  let database;
  let server;
  beforeAll(async () => {
    database = await newDatabase();
    server = await startServer(database);
  });
  beforeEach(() => {
    server.build = testBuild({ components });
  });
  const publish = async (widget) => {
    const id = await server.create(widget);
    const response = await server.request('POST', `/api/widgets/${id}/publish`);
    return { id, status: response.statusCode, ...response.json() };
  };
  const publishField = (name, validation) =>
    publish(formOf([field('a', validation, { component: name, content: {} })]));
  const codesOf = ({ warnings }) => warnings.filter(({ nodeId }) => nodeId === 'a').map(({ code }) => code);

  test.each([
    ['Work', 'COMPANY'],
    ['Work', 'PERSONAL'],
    ['Computed', 'VAT'],
    ['Computed', 'WRONG'],
    ['Computed', 'TYPO'],
  ])('%s has no validator %s', async (name, validator) => {
    expect(await publishField(name, { validator })).toMatchObject({ status: 422, problems: [{ nodeId: 'a' }] });
  });

  test('a declared validator passes, and one that may be computed passes with a warning', async () => {
    expect(codesOf(await publishField('Work', { validator: 'COMPANY_DOMAIN' }))).toEqual([]);
    expect(codesOf(await publishField('Computed', { validator: 'VAT_NUMBER' }))).toEqual(['UNCONFIRMED_VALIDATOR']);
  });

  test.each([
    ['Extension', 'PHONE', '204', 201],
    ['Extension', 'url', 'the intranet', 201],
    ['Extension', 'EMAIL', '204', 422],
    ['Work', 'PHONE', '204', 422],
    ['Hotline', 'PHONE', '112', 201],
    ['Hotline', 'PHONE', '+44 20 7946 0958', 422],
  ])('a validator takes the place of its format: %s with %s and %j gets %i', async (name, validator, a, status) => {
    const { id } = await publishField(name, { validator });
    expect((await server.submit(id, { a })).statusCode).toBe(status);
  });

  test('in a release from before PHONE was a format, the name is the component’s own', async () => {
    const { id } = await publishField('Extension', { validator: 'PHONE' });
    await withDatabase(server.settings, async (db) => {
      const row = await db.selectFrom('releases').selectAll().where('widget_id', '=', id).executeTakeFirstOrThrow();
      const snapshot = JSON.stringify({ ...JSON.parse(row.snapshot), replacedFormats: undefined });
      await db.updateTable('releases').set({ snapshot }).where('id', '=', row.id).execute();
    });
    const restarted = await startServer(database);
    expect((await restarted.submit(id, { a: '204' })).statusCode).toBe(201);
  });

  test('a field that makes no control is refused if it is required, and other faults are warned of', async () => {
    expect(await publishField('Mute', { required: true })).toMatchObject({
      status: 422,
      detail: expect.stringContaining('never calls createControlWithValidation'),
    });
    expect(codesOf(await publishField('Mute', {}))).toEqual(['FIELD_HAS_NO_CONTROL']);
    expect(codesOf(await publishField('Fragile', { required: true }))).toEqual(['FIELD_THROWS']);
  });

  test.each([
    ['Work', { $absent: ['a'] }, 201],
    ['Work', {}, 422],
    ['Work', { $absent: ['a'], a: '' }, 422],
    ['SysInputComponent', { $absent: ['a'] }, 422],
    ['Terms', { $absent: ['a'] }, 422],
    ['Invite', { $absent: ['a'] }, 422],
  ])('a required %s and the data %j get %i', async (name, data, status) => {
    const { id } = await publishField(name, { required: true });
    const url = `/api/public/widgets/${id}/submissions`;
    expect((await server.request('POST', url, { submissionId: 'one', data })).statusCode).toBe(status);
    const { items } = await server.json('GET', `/api/widgets/${id}/submissions`);
    expect(items.map((lead) => lead.data)).toEqual(status === 201 ? [{}] : []);
  });

  test.each([
    [{}, 422],
    [{ content: { label: 'Voucher' }, styles: [{ element: 'host' }] }, 422],
    [{ content: { mode: 'map' } }, 201],
    [{ source: { url: '/options' } }, 201],
  ])('calling a dependable field with the props %j absent gets %i', async (props, status) => {
    const control = { name: 'code', validation: { required: true } };
    const { id } = await publish(formOf([node('Steady', { control, ...props }, undefined, 'a')]));
    const lead = { submissionId: 'one', data: { $absent: ['a'] } };
    expect((await server.request('POST', `/api/public/widgets/${id}/submissions`, lead)).statusCode).toBe(status);
  });

  test('a draft follows a rename, with the migrations that it is due, and what is left is warned of', async () => {
    server.build = testBuild({ components: { Old: component({ name: 'Old', version: '1.0.0' }) } });
    const id = await server.create(widgetOf([node('Old', { size: 2, motto: 'Keep me' }, undefined, 'a')]));
    const manifest = {
      name: 'New',
      version: '2.0.0',
      formerNames: ['Old'],
      props: { width: 1 },
      formerProps: { width: 'size' },
    };
    const serverCode = `exports.migrations = { '2.0.0': (props) => ({ ...props, size: props.size * 10 }) }`;
    server.build = testBuild({ components: { New: component(manifest, { serverCode }) } });

    const { document } = await server.json('GET', `/api/widgets/${id}`);
    expect(document.views).toEqual([
      { id: 'a', name: 'New', version: '2.0.0', props: { width: 20, motto: 'Keep me' } },
    ]);
    expect((await server.json('POST', `/api/widgets/${id}/publish`)).warnings).toEqual([
      { code: 'UNREAD_PROP', nodeId: 'a', path: 'motto', message: expect.stringContaining('Keep me') },
    ]);
  });

  test('a list of appearances is imported, and the model without documents points to it', async () => {
    const document = {
      shared: {},
      views: [view([node('SysTextComponent', { content: { text: 'Hi' } }, undefined, 'a')])],
    };
    const appearances = [
      {
        id: 2,
        language: 'de',
        origin: false,
        translations: JSON.stringify({ a: { 'content,text': 'Hallo' } }),
        document: '',
      },
      { id: 1, language: 'en', origin: true, translations: null, document: JSON.stringify(document), sync: '{}' },
    ];
    expect(await server.json('POST', '/api/widgets', appearances)).toMatchObject({
      language: 'en',
      document,
      translations: { de: { a: { 'content,text': 'Hallo' } } },
    });
    const refusalOf = async (body) => (await server.request('POST', '/api/widgets', body)).json().detail;
    expect(await refusalOf({ name: 'Model', appearances: [{ id: 1, origin: true }] })).toContain(
      'the list of appearances',
    );
    expect(await refusalOf([1, 2])).toContain('a list of Claspo appearances');
  });
});
