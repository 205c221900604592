import { withoutBlankParts } from './withoutBlankParts';

test('the parts of an answer are stored as they look', () => {
  const pasted = { postcode: '\u202a00731\u202c ', city: 'Pon\0ce', state: '\u200e' };
  expect(withoutBlankParts(pasted)).toEqual({ postcode: '00731', city: 'Ponce' });
});
