import debounce from '@claspo/common/async/debounce';
import { h } from '@claspo/common/dom/h';
import { sort } from '@claspo/common/utils/objectSort';
import waitForKeyboardHide from '../common/WaitForKeyboardHide';
import { applyInputLabelStyles, getStylesFromElement, setInputHostSize, setStylesToElement } from './HtmlStyleUtils';
import { getPlaceholderColor } from './ModelStyleUtils';
import { createMenuOverlay, getMenuItemHoverColor, getOverlayBackgroundColor } from './OverlayUtils';

afterEach(() => jest.useRealTimers());

test('sort keeps its order for ids that look like integers', () => {
  const byId = { 1: { label: 'Oslo', sort: 10 }, 2: { label: 'åre', sort: 9 }, x: { label: 'Bern' } };
  expect(Object.keys(sort(byId, 'sort'))).toEqual(['2', '1', 'x']);
  expect(Object.values(sort(byId, 'label')).map(({ label }) => label)).toEqual(['åre', 'Bern', 'Oslo']);
  expect([sort([], 'sort'), sort(undefined, 'sort')]).toEqual([{}, {}]);
});

test('debounce runs once, with the last arguments', () => {
  jest.useFakeTimers();
  const run = jest.fn();
  const debounced = debounce(run, 50);
  debounced(1);
  debounced(2, 3);
  jest.runAllTimers();
  expect(run.mock.calls).toEqual([[2, 3]]);
});

test('waitForKeyboardHide calls back at once, or when the keyboard has gone', () => {
  jest.useFakeTimers();
  const callback = jest.fn();
  waitForKeyboardHide(callback);
  window.visualViewport = Object.assign(new EventTarget(), { height: innerHeight - 300, scale: 1 });
  waitForKeyboardHide(callback);
  expect(callback).toHaveBeenCalledTimes(1);
  visualViewport.height = innerHeight;
  visualViewport.dispatchEvent(new Event('resize'));
  expect(callback).toHaveBeenCalledTimes(2);
  jest.runAllTimers();
  expect(callback).toHaveBeenCalledTimes(2);
  delete window.visualViewport;
});

test('styles go from one element to another', () => {
  const element = document.body.appendChild(h('div'));
  setStylesToElement(element, { 'font-size': '12px', background: 'rgb(1, 2, 3)' });
  expect(getStylesFromElement(element, ['font-size', 'background'])).toEqual({
    'font-size': '12px',
    background: 'rgb(1, 2, 3)',
  });
});

test.each([
  ['rgb(250, 240, 200)', 'rgb(0, 0, 0)', 'rgb(250, 240, 200)'],
  ['transparent', 'rgb(0, 0, 0)', 'rgb(255, 255, 255)'],
  ['rgba(0, 0, 0, 0.2)', '#fff', 'rgb(28, 27, 41)'],
  ['#eee', 'white', 'rgb(28, 27, 41)'],
  ['linear-gradient(red, blue)', undefined, 'rgb(255, 255, 255)'],
])('on %s with text in %s, a menu is %s', (background, text, menu) => {
  expect(getOverlayBackgroundColor(background, text)).toBe(menu);
});

test('a hovered row is darker on light, and lighter on dark', () => {
  expect(['#fff', '#000'].map(getMenuItemHoverColor)).toEqual(['rgb(237, 237, 238)', 'rgb(41, 41, 41)']);
});

test('the placeholder’s colour is the entry’s, or else its text class’s', () => {
  const shared = { textClasses: { quiet: { placeholderStyleAttributes: { color: 'gray' } } } };
  const desktop = [{ element: 'input', classes: 'quiet', placeholderStyleAttributes: { color: 'red' } }];
  const props = { adaptiveStyles: { desktop, mobile: [{ element: 'input', classes: 'quiet' }] } };
  expect(['desktop', 'mobile'].map((name) => getPlaceholderColor(props, name, shared))).toEqual(['red', 'gray']);
});

test.each([
  [{ enabled: true, position: 'TOP', margin: 5 }, '240px', ['', 'column', '240px', 'Town']],
  [{ enabled: true, position: 'LEFT', margin: 5 }, '240px', ['', 'row', 'fit-content', 'Town']],
  [{ enabled: false, position: 'TOP', margin: 5 }, '100%', ['none', 'column', '100%', 'Pick']],
])('a label with %j, on a field of %s', (params, width, expected) => {
  const [label, input] = [h('div', { 'cl-element': 'label' }), h('input')];
  const row = h('div', { class: 'row' }, label, input);
  const host = h('div', {}, row);
  const props = {
    content: { label: 'Town', placeholder: 'Pick' },
    styles: [{ element: 'label', params }],
    adaptiveStyles: { desktop: [{ element: 'input', styleAttributes: { width } }, { element: 'label' }] },
  };
  applyInputLabelStyles(props, 'mobile', host, '.row');
  setInputHostSize(props, 'mobile', host, input, label);
  expect([label.textContent, row.style.gap]).toEqual(['Town', '5px']);
  expect([label.style.display, row.style.flexDirection, host.style.width, input.ariaLabel]).toEqual(expected);
});

describe('a menu', () => {
  const open = (createOverlayContent) => {
    const triggerElement = document.body.appendChild(h('input'));
    const onDestroy = jest.fn();
    return { triggerElement, onDestroy, ...createMenuOverlay({ triggerElement, onDestroy, createOverlayContent }) };
  };

  test('closes once, by a click on its backdrop and not by one in it', () => {
    const { backdrop, container, onDestroy } = open((_, menu) => expect(menu.isConnected).toBe(true));
    container.click();
    expect(backdrop.isConnected).toBe(true);
    backdrop.click();
    backdrop.click();
    expect([backdrop.isConnected, onDestroy.mock.calls.length]).toEqual([false, 1]);
  });

  test('finds its rows inside a wrapper, for the keys', () => {
    const pressed = [];
    const rows = ['a', 'b', 'c'].map((name) =>
      Object.assign(h('div', {}, name), { onclick: () => pressed.push(name) }),
    );
    const { triggerElement, close } = open((_, menu) => menu.append(h('div', {}, ...rows)));
    for (const key of ['ArrowUp', 'ArrowUp', 'Enter'])
      triggerElement.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    close();
    expect(pressed).toEqual(['b']);
  });

  test('leaves nothing behind when its content throws', () => {
    const fail = () => {
      throw new Error('No rows');
    };
    expect(() => open(fail)).toThrow('No rows');
    expect(document.getElementById('menu-overlay')).toBeNull();
  });
});

test('the connector and the editor’s enum load in a test', async () => {
  const { default: Connector } = await import('@claspo/document-connector/StaticDocumentConnector');
  await expect(new Connector({ documentModel: '{}' }).connect()).rejects.toThrow('documentModel must be');
  expect((await import('@claspo/editor')).ContactMappingOptionType.SELECT).toBe('SELECT');
});
