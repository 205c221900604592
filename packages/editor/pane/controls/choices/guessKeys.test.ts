import { guessPartKeys } from './guessKeys';

test('the parts of a suggested address are guessed, unless the owner has named some', () => {
  const address = { road: 'Ring', house_number: 5, town: 'Wien', zip: '1010', country: 'Austria', country_code: 'at' };
  const data = { results: [{ name: 'Ring 5, Wien', address }] };
  const source = { url: '/geo?q={query}', listPath: 'results' };
  expect(guessPartKeys(data, source).partKeys).toEqual({
    street: 'address.road + address.house_number',
    city: 'address.town',
    postcode: 'address.zip',
    country: 'address.country_code',
  });
  const own = { ...source, partKeys: { city: 'name' } };
  expect(guessPartKeys(data, own)).toEqual(own);
  expect(guessPartKeys({ results: [{ name: 'Wien' }] }, source)).toEqual(source);
});
