import { guessMapping } from './guessMapping';

const ours = (name, rest = {}) => ({ name, label: name, valueType: 'text', ...rest });
const theirs = (key, rest = {}) => ({ key, label: key, ...rest });

test('fields are paired by name, label, synonym and type, and each of ours is used once', () => {
  const guess = guessMapping(
    [
      theirs('FNAME'),
      theirs('LNAME'),
      theirs('NAME'),
      theirs('MMERGE5', { label: 'Shoe size' }),
      theirs('SMS', { type: 'phone' }),
      theirs('UTM_SOURCE'),
      theirs('BIRTHDAY'),
    ],
    [
      ours('name'),
      ours('n1', { label: 'Prénom' }),
      ours('last_name'),
      ours('n2', { label: 'Shoe size?' }),
      ours('sms', { valueType: 'boolean' }),
      ours('n3', { isPhone: true }),
    ],
  );
  expect(guess).toEqual({
    FNAME: 'n1',
    LNAME: 'last_name',
    NAME: 'name',
    MMERGE5: 'n2',
    SMS: 'n3',
    UTM_SOURCE: '$source.utm.source',
  });
});
