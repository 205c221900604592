import { h } from '@claspo/common/dom/h';
import insertHtmlIntoElement from '@claspo/common/dom/insertHtmlIntoElement';
import { mount } from '../testing/mount';
import { mountWidget } from '../testing/mountWidget';
import { cloneControlsToAllEnvs } from './ManifestUtils';
import { cloneStylesToAllEnvs } from './ModelStyleUtils';
import WcElement from './WcElement';

const component = (name, connected = jest.fn()) =>
  class extends WcElement {
    static define = { name: 'same-tag', manifest: { name, props: { content: { text: name } } } };
    constructor() {
      super();
      this.getRootElement().append(h('p', { 'cl-element': 'text' }, this.getProps().content.text));
    }
    connectedCallback() {
      return connected(this);
    }
  };

const styled = (styleAttributes, rest = {}) => [{ element: 'text', styleAttributes, ...rest }];

test('styles follow the breakpoint, and leave nothing behind', () => {
  const Once = component('Once', (element) => element.applyAutoAdaptiveStyles(element.getProps().adaptiveStyles));
  const adaptiveStyles = { desktop: styled({ fontSize: '2rem', color: 'red' }), mobile: styled({ fontSize: '12px' }) };
  const { find, setEnvironment } = mount(Once, {
    props: { adaptiveStyles, styles: styled({ fontSize: '1px', opacity: 0.5 }) },
  });
  expect(find('p').style.cssText).toBe('font-size: 32px; opacity: 0.5; color: red;');
  setEnvironment('mobile');
  expect(find('p').style.cssText).toBe('font-size: 12px; opacity: 0.5;');
});

test('editor state is not CSS', () => {
  const { find } = mount(component('Plain'), {
    props: { styles: styled({ _width: '1px', height: null, builder: {}, '--myVar': '3px' }) },
  });
  expect(find('p').style.cssText).toBe('--myVar: 3px;');
});

test('a text class brings its styles, below the element’s own', () => {
  const shared = {
    headerFontFamily: 'serif',
    textClasses: { title: { isHeader: true, styleAttributes: { color: 'blue', fontSize: '30px' } } },
  };
  const { style, className } = mount(component('Classy'), {
    shared,
    props: { styles: styled({ color: 'red' }, { classes: 'title' }) },
  }).find('p');
  expect([style.color, style.fontSize, style.fontFamily, className]).toEqual(['red', '30px', 'serif', 'title']);
});

test('observers fire at once and on change, and stop when the element leaves', () => {
  const seen = [];
  const Observer = component('Observer', (element) => {
    element.observeProps((previous, next) => seen.push([previous?.content.text, next.content.text]));
    element.observeEnvironment((_, next) => seen.push(next));
  });
  const { element, setProps, setEnvironment } = mount(Observer);
  const { signal } = element;
  setProps({ content: { text: 'New' } });
  setEnvironment('mobile');
  element.remove();
  setProps({ content: { text: 'Gone' } });
  expect(seen).toEqual([[undefined, 'Observer'], 'desktop', ['Observer', 'New'], 'mobile']);
  expect(signal.aborted).toBe(true);
});

test('two components may ask for one tag, and one that throws spares the rest', async () => {
  const failing = [
    component('Throws', () => JSON.parse('{')),
    component('Rejects', () => Promise.reject(new Error('no'))),
  ];
  const failed = [];
  const children = ['Throws', 'Missing', 'Rejects', 'Second'].map((name) => ({ id: name, name }));
  const widget = mountWidget([{ id: 'First', name: 'First', children }], {
    components: [component('First'), component('Second'), ...failing],
    onError: (_, id) => failed.push(id),
  });
  await Promise.resolve();
  expect([widget.views[0], widget.views[0].lastChild].map(({ shadowRoot }) => shadowRoot.textContent)).toEqual([
    'First',
    'Second',
  ]);
  expect(failed.sort()).toEqual(['Missing', 'Rejects', 'Throws']);
});

test('assets and tables by language', () => {
  const { element } = mount(component('Game'), { language: 'uk', config: { assetsUrl: '/release/' } });
  expect(element.assets('img/wheel.svg')).toBe('/release/Game/assets/img/wheel.svg');
  expect(
    element.getTranslationsMap({ en: { spin: 'Spin', win: 'Win' }, ua: { spin: 'Крутити' } }).translations,
  ).toEqual({ spin: 'Крутити', win: 'Win' });
});

test('insertHtmlIntoElement keeps formatting and drops what could run', () => {
  const element = h('div');
  insertHtmlIntoElement({
    element,
    html: '<b onclick="x()">A</b><script>x()</script><a href="javascript:x()">B</a><a href="/c">C</a>',
  });
  expect(element.innerHTML).toBe('<b>A</b><a>B</a><a href="/c">C</a>');
});

test('manifest helpers fill both environments', () => {
  const size = { type: 'CONTROL', name: 'SIZE' };
  const both = ['desktop', 'mobile'].map((environment) => ({
    type: 'GROUP',
    propPath: ['adaptiveStyles', environment],
    children: [size],
  }));
  expect([cloneControlsToAllEnvs([size]), cloneControlsToAllEnvs([both[0]])]).toEqual([both, both]);
  expect(cloneStylesToAllEnvs(styled({}))).toEqual({ desktop: styled({}), mobile: styled({}) });
});
