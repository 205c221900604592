// Templates that tell visitors something.
import {
  body,
  button,
  column,
  columns,
  divider,
  eyebrow,
  inverted,
  openShop,
  picture,
  request,
  title,
} from './kit/blocks';
import { toast, vases } from './kit/drawings';
import { email, firstName } from './kit/fields';
import { centred, color, gradient, padding } from './kit/styles';
import { template } from './kit/template';
import { bar, done, poster, split, thanks } from './kit/views';

export const announcement = template(
  'announcement',
  {
    name: 'Announcement bar',
    description: 'One line and a link, along the top of the page.',
    goal: 'news',
    layout: 'FLOATING_BAR',
    display: { position: 'top', pushPage: true },
    look: { accent: '#4338ca', text: '#1c1b29', radius: 8, fonts: ['inter', 'inter'] },
  },
  bar(
    { style: { background: gradient(90, color.accentDeep, color.accentAlt) } },
    body(
      '<b>Gift cards are here.</b> Sent by email, in any amount.',
      { color: color.onAccent },
      { fontSize: '14px', lineHeight: '130%' },
    ),
    button('Take a look', openShop, {
      style: { ...inverted, fontSize: '14px', ...padding(4, 14) },
      host: { minHeight: '34px', flexShrink: '0' },
    }),
  ),
);

export const event = template(
  'event',
  {
    name: 'Event invitation',
    description: 'Says when and where, and takes names for the guest list.',
    goal: 'news',
    layout: 'DETACHED',
    look: {
      accent: '#1e3a8a',
      text: '#141d38',
      surface: '#fdfbf6',
      radius: 6,
      fonts: ['playfair-display', 'work-sans'],
      title: { fontSize: '34px', fontWeight: '600' },
    },
  },
  split(
    { drawing: toast, width: 800, strip: 110 },
    eyebrow('You are invited'),
    title('An evening at the shop', {}, { fontSize: '27px' }),
    body('Drinks, music and a first look at the new season.'),
    columns(
      { id: 'details', props: { isResponsive: false } },
      column(
        1,
        { style: { gap: '2px' } },
        eyebrow('When'),
        body('Thursday, 6–9 pm', { color: color.text, fontSize: '15px' }),
      ),
      column(
        1,
        { style: { gap: '2px' } },
        eyebrow('Where'),
        body('Our main store', { color: color.text, fontSize: '15px' }),
      ),
    ),
    divider(),
    firstName(),
    email(),
    button('Save my place', request(1)),
  ),
  thanks({ heading: 'See you there, {{first_name|friend}}', text: 'Your name is on the guest list.' }, done()),
);

export const newCollection = template(
  'new-collection',
  {
    name: 'New collection',
    description: 'A picture and a link in the corner, once the visitor has scrolled a little.',
    goal: 'news',
    layout: 'FLOATING_BOX',
    display: { triggers: [{ type: 'scroll', percent: 30 }] },
    look: {
      accent: '#8a5a35',
      text: '#2d241c',
      surface: '#fbf7f0',
      radius: 2,
      fonts: ['lora', 'dm-sans'],
      title: { fontSize: '25px', fontWeight: '500' },
    },
  },
  poster(
    { id: 'news', label: 'News', top: picture(vases, { height: '192px' }, { height: '160px' }), width: 330, inset: 24 },
    eyebrow('Just in', centred),
    title('The new collection', centred),
    body('Simple shapes and warm colours, made to be used every day.', { ...centred, fontSize: '15px' }),
    button('See what’s new', openShop),
  ),
);
