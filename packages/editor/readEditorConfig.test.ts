import { readEditorConfig } from './readEditorConfig';

const page = { container: document.body, load: () => ({ id: 'w', name: 'Sale', document: { views: [] } }) };
const read = (createEditorConfig) => readEditorConfig({ createEditorConfig }, page);
let warn;
let error;
beforeEach(() => {
  warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  error = jest.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => jest.restoreAllMocks());

test('our own config is taken as it is', async () => {
  const editorConfig = { save: () => {} };
  expect(await readEditorConfig({ editorConfig }, page)).toBe(editorConfig);
});

test('nothing that loads or saves carries over from Claspo’s, and each is named', async () => {
  const options = await read((containerElement, widget, teaser) => ({
    containerElement,
    userInfo: { language: 'uk', email: `${widget.id}${teaser.id}` },
    save: () => {},
    projectConfigs: [{ id: 'COUNTRY_CODES_PRIORITY', value: '{' }],
    useContactFields: false,
    api: { saveWidgetData: () => {}, getContactMappingOptions: () => [] },
  }));
  expect(options).toEqual({ uiLanguage: 'uk' });
  expect(warn.mock.calls[0][0]).toMatch(/save, userInfo.email, api.saveWidgetData, .*PRIORITY \(not valid JSON\)$/);
});

test('contact fields may come inside an object', async () => {
  const fields = [{ name: 'city', type: 'TEXT' }];
  const options = await read(async () => ({ api: { getContactMappingOptions: async () => ({ options: fields }) } }));
  expect(await options.getContactMappingOptions()).toEqual(fields);
});

test('a config that throws leaves the default options, and says why', async () => {
  expect(await read(() => JSON.parse(''))).toEqual({});
  expect(error.mock.calls[0][0]).toContain('JSON');
});
