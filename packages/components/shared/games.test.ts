import type { WidgetNode } from '@claspo/common/document/types';
import type { Draw } from '@claspo/common/prizes/types';
import { announceDraw } from '@claspo/renderer/prizes/announce';
import { mount } from '@claspo/renderer/testing/mount';
import { mountGame } from '@claspo/renderer/testing/mountGame';
import { mountWidget } from '@claspo/renderer/testing/mountWidget';
import Button from '../SysButtonComponent/SysButtonComponent';
import Container from '../SysContainerComponent/SysContainerComponent';
import GiftBox from '../SysGiftBoxComponent/SysGiftBoxComponent';
import Input from '../SysInputComponent/SysInputComponent';
import PromoCode from '../SysPromoCodeComponent/SysPromoCodeComponent';
import ScratchCard from '../SysScratchCardComponent/SysScratchCardComponent';
import Wheel from '../SysWheelOfFortuneComponent/SysWheelOfFortuneComponent';

const prizes = ['Mug', 'Hat', 'Pen', 'Bag', 'Cap'].map((label) => ({ id: label.toLowerCase(), label }));
const won: Draw = { status: 'won', prize: { id: 'pen', label: 'Pen', code: '007' } };

describe.each([
  ['The wheel', Wheel, ''],
  ['The scratch card', ScratchCard, 'Scratch to reveal'],
  ['The gift box', GiftBox, 'Pick a box'],
])('%s', (_, Game, prompt) => {
  async function play(draw: Draw, game?) {
    game ??= await mountGame(Game, { prizes });
    await game.draw(draw);
    if (prompt) {
      expect([game.status(), game.isHolding(), game.widget.form.facts]).toEqual([prompt, true, {}]);
      game.find('button').click();
      await game.settle();
    }
    expect(game.isHolding()).toBe(false);
    return game;
  }

  test('shows nothing before the server has drawn, plays once, and remembers for 30 days', async () => {
    const game = await mountGame(Game, { prizes });
    game.find('button').click();
    await game.draw({ status: 'waiting' });
    expect(game.status()).toMatch(/^Your result will show/);
    await game.draw(won);
    game.find('button').click();
    await game.settle();
    expect([game.status(), game.isHolding()]).toEqual(['You won! Pen 007', false]);

    const later = await game.reload();
    await later.draw({ status: 'alreadyPlayed' });
    expect([later.status(), later.widget.form.facts['prize.code']]).toEqual(['You won! Pen 007', '007']);
    jest.advanceTimersByTime(31 * 86_400_000);
    expect((await later.reload()).status()).toBe('');
  });

  test('plays a blank, and a prize that its release does not know, whose label stays text', async () => {
    const blank = await play({ status: 'noPrize', prize: { id: 'cap', label: 'Cap' } });
    expect([blank.status(), blank.root.querySelector('.confetti')]).toEqual(['No prize this time Cap', null]);
    const unknown = await play({ status: 'won', prize: { id: 'new', label: '<img src=x>' } });
    expect([unknown.status(), unknown.root.querySelector('img')]).toEqual(['You won! <img src=x>', null]);
  });

  test.each([
    ['alreadyPlayed', 'You have already taken part'],
    ['allGone', 'There are no prizes left'],
  ] as const)('says why it does not play: %s', async (status, message) => {
    const game = await mountGame(Game, { prizes });
    await game.draw({ status });
    expect([game.status(), game.isHolding()]).toEqual([message, false]);
    await play(won, await game.reload());
  });
});

test.each([1, 2, 5, 12])('a wheel of %i prizes names each once, and stops on the drawn one', async (count) => {
  const pool = Array.from({ length: count }, (_, index) => ({ id: `p${index}`, label: `Prize ${index}` }));
  const game = await mountGame(Wheel, { prizes: pool });
  const named = [...game.root.querySelectorAll('li[aria-hidden=false]')].map(({ textContent }) => textContent);
  expect(named).toEqual(pool.map(({ label }) => label));
  await game.draw({ status: 'won', prize: pool.at(-1) });
  const turnOf = ({ style }) => parseFloat(style.transform.replace('rotate(', ''));
  const level = [...game.root.querySelectorAll('li')].filter((field) => turnOf(field) + turnOf(game.find('ul')) === 0);
  expect(level.map(({ textContent }) => textContent)).toEqual([`Prize ${count - 1}`]);
});

test('a visitor who leaves in mid-game is not counted as signed up until they have seen the prize', async () => {
  const storage = new Map([['history', { submitted: 1 }]]);
  const game = await mountGame(ScratchCard, { prizes, config: { storage } });
  await game.draw(won);
  expect(storage.get('history')).toBeUndefined();
  expect((await game.reload()).status()).toBe('You won! Pen 007');
  dispatchEvent(new Event('pagehide'));
  expect([storage.get('history'), game.isHolding()]).toEqual([{ submitted: 1 }, false]);
});

test('a game that throws still shows its prize', async () => {
  class Broken extends Wheel {
    override play() {
      return Promise.reject(new Error('Stuck'));
    }
  }
  const onError = jest.fn();
  const game = await mountGame(Broken, { prizes, onError });
  await game.draw(won);
  expect([game.status(), game.isHolding(), onError.mock.calls.length]).toEqual(['You won! Pen 007', false, 1]);
});

describe('among views', () => {
  const node = (kind: string, props = {}, children?: WidgetNode[]) => ({
    id: kind,
    name: `Sys${kind}Component`,
    props,
    children,
  });
  const view = (...children: WidgetNode[]) => node('Container', {}, children);
  const button = (type: string, params = {}) =>
    node('Button', { handlers: [{ type: 'CLICK', actions: [{ type, params }] }] });
  const send = (viewIndexOnSuccess?: number) => button('SUBSCRIBE_CONTACT', { viewIndexOnSuccess });
  const email = node('Input', { control: { name: 'email' } });
  const card = node('ScratchCard');
  const code = node('PromoCode', { content: { text: '{{prize.code}}' } });

  async function show(views: WidgetNode[], storage = new Map()) {
    jest.useFakeTimers();
    const widget = mountWidget(views, {
      components: [Button, Container, Input, PromoCode, ScratchCard],
      config: { storage },
      send: () => announceDraw(widget, won).then(() => ({ status: 'stored' })),
    });
    await jest.runAllTimersAsync();
    const find = (tag: string) => widget.views[widget.viewIndex].querySelector(`sys-${tag}`);
    const press = (tag: string) => {
      find(tag).shadowRoot.querySelector('button').click();
      return jest.runAllTimersAsync();
    };
    return { widget, storage, find, press, code: () => find('promo-code').shadowRoot.textContent };
  }

  test('a game on an earlier view is brought back to be played', async () => {
    const {
      widget,
      press,
      code: shown,
    } = await show([view(card, button('GO_TO_VIEW')), view(email, send(2)), view(code)]);
    const path = [];
    for (const tag of ['scratch-card', 'button', 'scratch-card'])
      path.push(await press(tag).then(() => widget.viewIndex));
    expect([path, shown()]).toEqual([[1, 0, 2], '007']);
  });

  test('a code beside a game on the next view waits for it', async () => {
    const { press, code: shown } = await show([view(email, send(1)), view(card, code)]);
    await press('button');
    expect(shown()).toBe('');
    await press('scratch-card');
    expect(shown()).toBe('007');
  });

  test('a game that is hidden holds nobody up', async () => {
    const hidden = { ...card, props: { hiddenOn: 'desktop' } };
    const { press, code: shown } = await show([view(hidden, send(1)), view(code)]);
    await press('button');
    expect(shown()).toBe('007');
  });

  test('with no next view the form stays locked, also after a reload', async () => {
    const views = [view(card, email, send())];
    const first = await show(views);
    await first.press('button');
    await first.press('scratch-card');
    const later = await show(views, first.storage);
    expect([first, later].map(({ find }) => find('input').hasAttribute('inert'))).toEqual([true, true]);
  });

  test('a reload opens on the result, and a reset gives the next visitor a go', async () => {
    const views = [view(card, email, send(1)), view(code, button('RESET_FORM'))];
    const first = await show(views);
    await first.press('button');
    await first.press('scratch-card');
    const later = await show(views, first.storage);
    expect(later.code()).toBe('007');
    await later.press('button');
    expect([later.find('scratch-card').dataset.state, later.widget.form.facts]).toEqual(['ready', {}]);
  });
});

test.each([
  [won, 'SPARE', '007Use it'],
  [{ status: 'won', prize: prizes[0] }, 'SPARE', 'SPAREUse it'],
  [{ status: 'won', prize: prizes[0] }, '', ''],
  [{ status: 'allGone' }, 'SPARE', 'SPAREUse it'],
  [{ status: 'allGone' }, '', 'There are no prizes left'],
  [{ status: 'noPrize', prize: prizes[0] }, 'SPARE', 'No prize this time'],
  [{ status: 'alreadyPlayed' }, 'SPARE', 'You have already taken part'],
])('after %j, a promo code with the fallback "%s" shows "%s"', async (draw, fallback, shown) => {
  const { root, widget } = mount(PromoCode, {
    props: { content: { text: '{{prize.code}}', fallback, hint: 'Use it' } },
  });
  expect(root.textContent).toBe('');
  await announceDraw(widget, draw);
  expect(root.textContent).toBe(shown);
});
