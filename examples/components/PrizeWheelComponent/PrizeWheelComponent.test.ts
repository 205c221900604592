import { mount } from '@claspo/renderer/testing/mount';
import PrizeWheelComponent from './PrizeWheelComponent';

afterEach(() => jest.restoreAllMocks());

test('asks for a spin, and gives one prize only', async () => {
  const game = mount(PrizeWheelComponent);
  const won = jest.fn();
  game.widget.events.on('prizeWon', won);
  await game.validate();
  expect(game.error()).toBe('Spin the wheel first');

  jest.spyOn(Math, 'random').mockReturnValue(0.5);
  game.find('button').click();
  game.find('button').click();
  await game.element.control.definition.beforeSubmit();
  expect([game.data(), game.find('p').textContent, game.error()]).toEqual([
    { prize: 'Free delivery' },
    'Free delivery',
    '',
  ]);
  expect([game.find('.wheel').style.rotate, won.mock.calls.length]).toEqual(['4.5turn', 1]);
});
