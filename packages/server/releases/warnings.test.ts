/** @jest-environment node */
import { button, field, formOf, node, text, view, widgetOf } from '../../../test/support/widgets';
import { component, describeOnEachDatabase, startServer, testBuild } from '../testing';

const authored = (name, code, manifest = {}) => ({
  [name]: component({ name, ...manifest }, { builtIn: false, part: { code, files: [] } }),
});
const components = {
  SysTextComponent: component({ name: 'SysTextComponent', i18nPropPaths: ['content,text'] }),
  ...authored('Plain', '()=>"Hello"'),
  ...authored('Spinner', '()=>this.parentNode.lastChild.click()'),
  ...authored('Poster', '()=>fetch(url,{body:form.getFilteredData()})'),
  ...authored('Timer', '()=>props.viewIndexOnEnd', { props: { viewIndexOnEnd: 1 } }),
  ...authored('Sender', '()=>0', {
    props: { handlers: [{ type: 'CLICK', actions: [{ type: 'REQUEST', params: { viewIndexOnSuccess: 1 } }] }] },
  }),
};
const named = (id, children, props = {}) => node('SysContainerComponent', props, children, id);
const send = (params = {}) => button('Send', 'SUBSCRIBE_CONTACT', params);

describeOnEachDatabase('warnings at publish', (newDatabase) => {
  let server;
  beforeAll(async () => {
    server = await startServer(await newDatabase());
    server.build = testBuild({ components, catalogs: { en: {} } });
  });
  const publish = async (widget) =>
    (await server.json('POST', `/api/widgets/${await server.create(widget)}/publish`)).warnings.filter(
      ({ code }) => code !== 'UNREAD_PROP',
    );
  const found = async (widget) => (await publish(widget)).map(({ code, nodeId }) => [code, nodeId].join(' ').trim());

  test.each([
    ['no button', [view([field('a'), field('b')])], ['NO_WAY_TO_SEND a']],
    ['a button that only closes', [view([field('a'), button('Bye', 'CLOSE_WIDGET')])], ['NO_WAY_TO_SEND a']],
    [
      'a field after the last send',
      [view([send({ viewIndexOnSuccess: 1 })]), view([field('a')])],
      ['NO_WAY_TO_SEND a'],
    ],
    ['a button that phones lack', [view([field('a'), view([send()], { hiddenOn: 'mobile' })])], ['NO_WAY_TO_SEND a']],
    ['a form that phones lack', [view([view([field('a'), send()], { hiddenOn: 'mobile' })])], []],
    [
      'a view for each device',
      ['mobile', 'desktop'].map((hiddenOn) => view([field(hiddenOn), send()], { hiddenOn })),
      [],
    ],
    ['a send on a later step', [view([field('a'), button('Next', 'GO_TO_VIEW')]), view([send()])], []],
    ['a send out of reach', [view([field('a')]), named('v', [send()])], ['NO_WAY_TO_SEND a', 'UNREACHABLE_VIEW v']],
    ['a field that is never sent', [view([field('a', {}, { control: { submit: false } })])], []],
    [
      'views that only lead to each other',
      [view([send()]), named('v', [button('On', 'GO_TO_VIEW')]), named('w', [])],
      ['UNREACHABLE_VIEW v', 'UNREACHABLE_VIEW w'],
    ],
    [
      'views for each outcome',
      [
        view([send({ viewIndexOnSuccess: 1, viewIndexOnSubscribed: 2, viewIndexOnError: 3 })]),
        view([]),
        view([]),
        view([]),
      ],
      [],
    ],
    [
      'a view behind one with conditions',
      [view([field('a'), send({ viewIndexOnSuccess: 1 })]), view([], { conditions: [['a', 'x']] }), view([])],
      [],
    ],
    ['a view named by its id', [view([button('Go', 'GO_TO_VIEW', { viewId: 'v' })]), named('v', [])], []],
    [
      'a component that does nothing',
      [view([field('a'), node('Plain')]), named('v', [])],
      ['NO_WAY_TO_SEND a', 'UNREACHABLE_VIEW v'],
    ],
    ['a component with actions in its manifest', [view([field('a'), node('Sender')]), view([])], []],
    ['a component that clicks', [view([field('a'), node('Spinner')]), view([])], []],
    ['a component that posts', [view([field('a'), node('Poster')])], []],
    ['a component that names a view', [view([node('Timer')]), view([])], []],
  ])('%s', async (_, views, expected) => {
    expect(await found(widgetOf(views))).toEqual(expected);
  });

  test.each([
    ['DETACHED', undefined, true],
    ['FLOATING_BAR', { frequency: { show: 'always' } }, true],
    ['FLOATING_BOX', { triggers: [{ type: 'manual' }, { type: 'exitIntent' }] }, true],
    ['CONTENT_LOCKER', { frequency: { stopAfterSubmit: false } }, true],
    ['CONTENT_LOCKER', undefined, false],
    ['DETACHED', { frequency: { stopAfterSubmit: true } }, false],
    ['DETACHED', { frequency: { show: 'once' } }, false],
    ['DETACHED', { triggers: [{ type: 'click', selector: '#join' }] }, false],
    ['LAUNCHER', undefined, false],
    ['BUILT_IN', undefined, false],
  ])('%s with %j returns after a sign-up: %s', async (layout, display, returns) => {
    expect(await found(formOf([field('a')], { layout, display }))).toEqual(returns ? ['RETURNS_AFTER_SIGN_UP'] : []);
  });

  test.each([
    ['DETACHED', { when: 'before' }, undefined, []],
    ['DETACHED', { when: 'before' }, [{ type: 'immediate' }], ['TEASER_NEVER_SHOWS']],
    ['BUILT_IN', { when: 'both' }, undefined, ['TEASER_NEVER_SHOWS']],
    ['DETACHED', { when: 'both', background: '#eee' }, undefined, ['POOR_CONTRAST']],
  ])('%s with the teaser %j and the triggers %j warns of %j', async (layout, teaser, triggers, codes) => {
    const display = { triggers, teaser: { ...teaser, text: 'Sale' } };
    expect(await found(widgetOf([view([text('Sale')])], { layout, display }))).toEqual(codes);
  });

  test('an overlay without a form may show on every page', async () => {
    expect(await found(widgetOf([view([text('Sale')])], { layout: 'FLOATING_BAR' }))).toEqual([]);
  });

  test('missing and outdated translations are told once for each language', async () => {
    const texts = Object.entries({ a: '<b>Hello</b>', b: 'Welcome', c: '−10%' }).map(([id, words]) =>
      node('SysTextComponent', { content: { text: words } }, undefined, id),
    );
    const translations = { de: {}, fr: { a: { 'content,text': 'Salut' }, b: { 'content,text': 'Bienvenue' } } };
    const translationSources = { fr: { b: { 'content,text': 'Come in' } } };
    expect(await publish(widgetOf([view(texts)], { translations, translationSources }))).toEqual([
      { code: 'MISSING_TRANSLATION', nodeId: 'a', message: 'German: 2 texts are not translated, such as “Hello”.' },
      {
        code: 'OUTDATED_TRANSLATION',
        nodeId: 'b',
        message: 'French: 1 text has changed since it was translated, “Welcome”.',
      },
    ]);
  });

  test('they can be had without publishing, except for a draft that would be refused', async () => {
    const id = await server.create(widgetOf([view([field('a')])]));
    const { items } = await server.json('GET', `/api/widgets/${id}/warnings`);
    expect(items).toContainEqual(expect.objectContaining({ code: 'NO_WAY_TO_SEND', template: expect.any(String) }));
    expect((await server.json('GET', `/api/widgets/${id}/publication`)).state).toBe('draft');

    const refused = await server.create(widgetOf([view([field('a'), node('Unknown')])]));
    expect(await server.json('GET', `/api/widgets/${refused}/warnings`)).toEqual({ items: [] });
  });
});
