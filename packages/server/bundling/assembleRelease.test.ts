import { runInNewContext } from 'node:vm';
import { assembleRelease } from './assembleRelease';

const part = (value: string, files: string[] = []) => ({ code: `()=>({default:${value}})`, files });
const component = (name: string, value = '1', props = {}, rest = {}) => ({
  manifest: { name, props },
  part: part(value),
  assets: [],
  validatorNames: [],
  builtIn: true,
  ...rest,
});
const CHECKS =
  'session urls query referrer device visitor dates hours language signUps pages timeOnSite values frequency'.split(
    ' ',
  );
const keys = ['INVALID', 'REQUIRED', 'MIN_LENGTH', 'EMAIL_IS_INVALID', 'URL_IS_INVALID', 'COPY', 'NO_RESULTS'];

/** Its parts hand back what they were given, so that a test can see what a release holds. */
const build = {
  runtime: {
    core: { code: '()=>({registry,messages:["REQUIRED"]})', files: [] },
    loader: part('options=>options'),
    pageForm: part('fields=>fields'),
    displayRules: part('rules=>rules'),
    ...Object.fromEntries(CHECKS.map((name) => [`check-${name}`, part(`"${name} code"`)])),
    keepAsking: part('check=>"keepAsking code"'),
    'trigger-all': part('"all code"'),
    'trigger-exitIntent': part('"exitIntent code"'),
    'trigger-exitTouch': part('"exitTouch code"'),
    'trigger-timer': part('"timer code"'),
    'trigger-scroll': part('"scroll code"'),
    presenter: part('(embed,content)=>content'),
    history: part('"history code"'),
    countSteps: part('(embed,layout)=>layout'),
    assets: part('()=>registry.assets=true'),
    closeIcon: part('()=>registry.closeIcon=true'),
    source: part('"source code"'),
    translationsMap: part('()=>registry.translationsMap=true'),
    languages: part('(own,others)=>others'),
    conditions: part('()=>registry.Gate=true'),
    styles: part('()=>registry.styles=true'),
    rules: part('()=>registry.rules=!!"MIN_LENGTH"'),
    checks: part('()=>registry.checks=true'),
    gate: part('frame=>frame'),
    'gate-overlay': part('frame=>frame'),
    'gate-onDemand': part('frame=>frame'),
    'layout-BUILT_IN': part('1'),
    'layout-CONTENT_LOCKER': part('2'),
    'format-EMAIL': part('"EMAIL_IS_INVALID"'),
    'format-URL': part('"URL_IS_INVALID"'),
  },
  components: {
    Plain: component('Plain'),
    Email: component('Email', '1', { control: { validation: { validator: 'email' } } }),
    Fancy: component('Fancy', '1', {}, { part: part('"COPY"', ['lazy/a.js']), assets: ['Fancy/assets/a.png'] }),
    Authored: component('Authored', '1', {}, { builtIn: false }),
    Translated: component('Translated', 'self=>self.assets(self.getTranslationsMap({}))'),
    Broken: component('Broken', 'missing()'),
  },
  validators: { outer: part('{rule:"inner"}'), inner: part('{rule:"url"}'), unused: part('1') },
  conditions: { isOpen: part('1'), unused: part('1') },
  catalogs: { en: Object.fromEntries(keys.map((key) => [key, key.toLowerCase()])) },
  settings: {},
  files: { 'lazy/a.js': Buffer.from('"NO_RESULTS"'), 'Fancy/assets/a.png': Buffer.from('png'), other: Buffer.from('') },
};

function release(nodes: object[], rest = {}, shared = {}) {
  const views = nodes.map((node, index) => ({ id: `n${index}`, name: 'Plain', ...node }));
  const widget = { name: 'Test', layout: 'BUILT_IN', language: 'en', document: { shared, views }, ...rest };
  const { entry, files } = assembleRelease({ widget, widgetId: 'w', releaseId: 'r', build });
  const page = { document: {}, location: { search: '' }, registry: {}, console: { error: jest.fn() } };
  const options = runInNewContext(entry, page);
  const content = options.bundle?.();
  const messages = Object.keys(content?.pack.messages ?? {}).sort();
  return { ...page, entry, files, options, content, messages };
}

test('a plain widget carries nothing that it does not use', () => {
  const { registry, content, files, messages, options } = release([{}]);
  expect([registry, Object.keys(content.components), Object.keys(files)]).toEqual([
    {},
    ['Plain'],
    ['form.js', 'start.js'],
  ]);
  expect(messages).toEqual(['INVALID', 'REQUIRED']);
  expect([options.rules, content.choosePack, content.loadSanitizer]).toEqual([undefined, undefined, undefined]);
});

test("formats come from the manifest's defaults too, and messages follow the rules in use", () => {
  const { registry, messages } = release([{ name: 'Email', props: { control: { validation: { minLength: 5 } } } }]);
  expect(Object.keys(registry.formats)).toEqual(['EMAIL']);
  expect(messages).toEqual(['EMAIL_IS_INVALID', 'INVALID', 'MIN_LENGTH', 'REQUIRED']);
});

test('named rules bring the rules that they name', () => {
  const props = { control: { validation: { validator: ['outer'] } }, conditions: [{ or: ['isOpen'] }] };
  const { Gate, validators, formats, conditions } = release([{ props }]).registry;
  expect(Gate).toBe(true);
  expect([validators, formats, conditions].map(Object.keys)).toEqual([['outer', 'inner'], ['URL'], ['isOpen']]);
});

test.each([
  [{ name: 'Email' }, { cssVars: {} }, []],
  [{ name: 'Authored' }, {}, ['styles', 'rules', 'checks']],
  [{ name: 'Translated' }, {}, ['translationsMap', 'assets']],
  [{}, { closeIcon: { desktop: { color: 'red' } } }, ['closeIcon']],
  [{}, { textFontFamily: 'Georgia' }, ['styles']],
  [{ props: { adaptiveStyles: { mobile: [] } } }, {}, ['styles']],
  [{ props: { control: { validation: { min: 0 } } } }, {}, ['rules']],
  [{ props: { control: { validation: { validator: ['URL', 'outer'] } } } }, {}, ['checks']],
  [{ props: { control: { validation: { serverValidator: '/check' } } } }, {}, ['checks']],
])('the node %j with shared %j installs %j', (node, shared, features) => {
  const { registry } = release([node], {}, shared);
  expect(Object.keys(registry).filter((key) => registry[key] === true)).toEqual(features);
});

test('a component brings its files, and the messages that they name', () => {
  const { files, messages } = release([{ name: 'Fancy' }]);
  expect(Object.keys(files)).toEqual(['lazy/a.js', 'Fancy/assets/a.png', 'form.js', 'start.js']);
  expect(messages).toEqual(['COPY', 'INVALID', 'NO_RESULTS', 'REQUIRED']);
});

test('a component that throws as it loads is left out, and one that is not built is named', () => {
  const { content, console } = release([{ name: 'Broken' }, {}]);
  expect(content.components).toEqual({ Broken: undefined, Plain: 1 });
  expect(console.error).toHaveBeenCalledTimes(1);
  expect(() => release([{ name: 'Gone' }])).toThrow('Gone, which is not in the build');
});

test("the editor's baggage stays behind", () => {
  const styles = [{ element: 'host', classes: 'used', styleAttributes: { _open: true, color: null } }];
  const shared = { actualSize: [], textClasses: { used: {}, spare: {} } };
  expect(release([{ label: 'Step 1', path: [0], props: { styles } }], {}, shared).content.document).toEqual({
    shared: { textClasses: { used: {} } },
    views: [{ id: 'n0', name: 'Plain', props: { styles: [{ ...styles[0], styleAttributes: { color: null } }] } }],
  });
});

test.each([
  [{ triggers: [], targeting: { urls: [], query: {} }, frequency: { show: 'always', days: 7 } }, false, false],
  [{ frequency: { show: 'once' } }, true, false],
  [{ targeting: { urls: ['/offers'] } }, true, true],
  [{ triggers: [{ type: 'manual' }] }, true, true],
])('display %j: rules %s, fetched later %s', (display, hasRules, lazy) => {
  const { options, files, entry } = release([{}], { display });
  expect(files['widget.js'] ?? entry).toMatch(/^\/\/# allFunctionsCalledOnLoad\n/);
  expect([!!options.rules, !options.bundle, 'widget.js' in files]).toEqual([hasRules, lazy, lazy]);
});

test('a loader holds only the triggers in use', () => {
  const { entry } = release([{}], { display: { triggers: [{ type: 'delay', seconds: 5 }] } });
  expect(entry).toContain('timer code');
  expect(entry).not.toContain('scroll code');
});

const DELAY = { type: 'delay', seconds: 5 };

test.each([
  [{ targeting: { excludeUrls: ['/a'] } }, ['urls']],
  [{ targeting: { query: { a: 'b' }, referrers: ['a'] } }, ['query', 'referrer']],
  [{ targeting: { device: 'mobile', until: '2031-01-01' } }, ['device', 'dates']],
  [{ targeting: { visitor: 'new' } }, ['session', 'visitor']],
  [{ targeting: { languages: ['de'], hours: { timeZone: 'UTC' }, minPages: 1, values: [] } }, ['language']],
  [{ targeting: { minPages: 2 } }, ['session', 'pages']],
  [{ targeting: { minSeconds: 2 } }, ['session', 'keepAsking', 'timeOnSite']],
  [{ targeting: { hours: { days: ['mon'] } } }, ['keepAsking', 'hours']],
  [{ targeting: { notSignedUp: ['a'] } }, ['keepAsking', 'signUps']],
  [{ targeting: { values: [{ name: 'a', operator: 'set' }] } }, ['keepAsking', 'values']],
  [{ triggers: [DELAY], frequency: { show: 'once' } }, ['frequency', 'timer']],
  [{ triggers: [{ type: 'exitIntent' }] }, ['exitIntent']],
  [{ triggers: [{ type: 'exitIntent', touch: true }] }, ['exitIntent', 'exitTouch']],
  [{ triggers: [DELAY, { type: 'immediate' }], triggerMode: 'all' }, ['timer']],
  [{ triggers: [DELAY, { type: 'scroll', percent: 5 }], triggerMode: 'all' }, ['all', 'timer', 'scroll']],
])('the loader for %j holds %j and no other rule', (display, parts) => {
  const { entry } = release([{}], { display });
  expect([...entry.matchAll(/"(\w+) code"/g)].map(([, name]) => name)).toEqual(parts);
});

test('languages and zones are written as browsers know them', () => {
  const targeting = { languages: ['ua', 'pt_BR', 'nb'], hours: { from: '09:00', timeZone: 'europe/berlin' } };
  expect(release([{}], { display: { targeting } }).options.rules.targeting).toEqual({
    languages: ['uk', 'pt-br', 'no', 'nb', 'nn'],
    hours: { from: '09:00', timeZone: 'Europe/Berlin' },
  });
});

test('a locker stays open after a submit unless told otherwise', () => {
  const layout = 'CONTENT_LOCKER';
  expect(release([{}], { layout }).options.rules.frequency).toEqual({ stopAfterSubmit: true });
  expect(release([{}], { layout, display: { frequency: { stopAfterSubmit: false } } }).options.rules).toBeUndefined();
});

test('small languages come along, and large ones are files', () => {
  const inGerman = (text: string) => release([{}], { translations: { de: { shared: { 'messages,REQUIRED': text } } } });
  expect(inGerman('Pflichtfeld').content.choosePack.de.messages.REQUIRED).toBe('Pflichtfeld');
  const long = Array.from({ length: 1000 }, (_, index) => (index * 7919).toString(36)).join(' ');
  const { content, files, entry } = inGerman(long);
  expect(files[content.choosePack.de]).toContain(long);
  expect(entry).not.toContain(long);
});
