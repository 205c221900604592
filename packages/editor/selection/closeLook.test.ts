import { changedClose, shownClose } from './closeLook';

const desktop = { color: 'white', width: '30px', horizontalOffset: '-30px', defaultIcon: true };
const imported = { desktop, mobile: { ...desktop, horizontalOffset: '0px' } };

test('an imported cross stays bare, and mobile follows where it did not differ', () => {
  expect(changedClose(imported, 'desktop', false, { color: 'red', horizontalOffset: '5px' })).toMatchObject({
    desktop: { color: 'red', background: 'none', horizontalOffset: '5px', defaultIcon: true },
    mobile: { color: 'red', background: 'none', horizontalOffset: '0px' },
  });
});

test('a change on mobile leaves desktop alone, and a new colour keeps the plain button’s disc', () => {
  const changed = changedClose(undefined, 'mobile', false, { color: 'red' });
  expect(changed).toEqual({ mobile: expect.objectContaining({ color: 'red', background: '#ffffff' }) });
});

test('a bar shows the plain button in place of an imported one', () => {
  expect(shownClose(imported, 'desktop', true)).toMatchObject({
    color: '#1c1b29',
    background: '#ffffff',
    width: '28px',
  });
});
