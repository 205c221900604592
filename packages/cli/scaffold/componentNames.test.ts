import { componentNames } from './componentNames';

test.each([
  'star rating',
  'star-rating',
  'star_rating',
  'starRating',
  'StarRatingComponent',
  ' STAR RATING ',
  'star-rating-component',
])('"%s" is StarRatingComponent', (typed) => {
  expect(componentNames(typed)).toEqual({
    name: 'StarRatingComponent',
    stem: 'StarRating',
    label: 'Star rating',
    tag: 'my-star-rating',
    field: 'star_rating',
  });
});

test.each([
  ['FAQ', 'FAQComponent', 'FAQ'],
  ['VATNumber', 'VATNumberComponent', 'VAT number'],
  ['café menu', 'CafeMenuComponent', 'Café menu'],
  ["what's new?", 'WhatsNewComponent', 'Whats new'],
  ['../top 10', 'Top10Component', 'Top 10'],
])('"%s" is %s, labelled "%s"', (typed, name, label) => {
  expect(componentNames(typed)).toMatchObject({ name, label });
});

test.each(['', 'component', '5 stars', 'рейтинг', '---'])('"%s" is refused', (typed) => {
  expect(() => componentNames(typed)).toThrow('cannot name a component');
});
