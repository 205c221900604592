import { body, button, close, eyebrow, note, promoCode, quietButton, subscribe, title } from './kit/blocks';
import { bareEmail } from './kit/fields';
import { icon } from './kit/icons';
import { centred } from './kit/styles';
import { svg } from './kit/svg';
import { template } from './kit/template';
import { done, split, thanks } from './kit/views';

const leaf = (x: number, y: number, angle: number): string =>
  `<path transform='translate(${x} ${y}) rotate(${angle})' d='M0 0q-20-26 0-56 20 30 0 56'/>`;

const sprig = (transform: string): string =>
  `<g transform='${transform}' fill='$onAccent' opacity='.3'><path d='M-1.5 0h3v-150h-3z'/>
  ${[-30, -72, -114].map((y) => leaf(0, y, -52) + leaf(0, y - 12, 52)).join('')}${leaf(0, -146, 0)}</g>`;

/** A price tag on its string, between sprigs. */
const priceTag = svg(
  400,
  500,
  `<linearGradient id='s' x2='.4' y2='1'><stop stop-color='$accent'/><stop offset='1' stop-color='$accentDeep'/></linearGradient>
  <path d='M0 0h400v500H0z' fill='url(#s)'/><circle cx='200' cy='250' r='135' fill='$onAccent' opacity='.09'/>
  ${sprig('translate(30 500) rotate(20)')}${sprig('translate(385 510) rotate(-24) scale(.8)')}${sprig('translate(390 -10) rotate(205) scale(.85)')}
  <g transform='rotate(-14 200 250)'><path d='M200 168l52 44v108q0 12-12 12h-80q-12 0-12-12V212z' fill='$onAccent' stroke='$onAccent' stroke-width='8' stroke-linejoin='round'/>
  <circle cx='200' cy='200' r='7' fill='$accent'/><path d='M200 196C160 130 250 90 226-20' fill='none' stroke='$tintStrong' stroke-width='3'/>
  <g fill='none' stroke='$accent' stroke-width='7' stroke-linecap='round'><path d='m224 242-48 60'/><circle cx='180' cy='252' r='11'/><circle cx='220' cy='292' r='11'/></g></g>`,
);

export const welcomeOffer = template(
  'welcome-offer',
  {
    name: 'Offer with a teaser',
    description: 'A small button keeps the offer within reach, before the popup opens and after it is closed.',
    goal: 'sales',
    layout: 'DETACHED',
    display: {
      triggers: [{ type: 'delay', seconds: 15 }],
      teaser: { when: 'both', text: 'Get 10% off', icon: 'gift' },
    },
    look: {
      accent: '#1f6b52',
      onAccent: '#fffdf6',
      text: '#16281f',
      surface: '#fffdf6',
      radius: 14,
      fonts: ['fraunces', 'dm-sans'],
      title: { fontSize: '40px', fontWeight: '600', lineHeight: '108%' },
    },
  },
  split(
    { drawing: priceTag, width: 760, strip: 170 },
    eyebrow('A little welcome'),
    title('Take 10% off your first order', {}, { fontSize: '28px' }),
    body('Join our list for your code, and be the first to see what is new.'),
    bareEmail(),
    button('Show my code', subscribe(1)),
    quietButton('Maybe later', close),
    note('Two emails a month. Leave whenever you like.', centred),
  ),
  thanks(
    { heading: 'Welcome in', text: 'Enter this code at checkout.', emblemUrl: icon('tag') },
    promoCode('HELLO10'),
    done('Start shopping'),
  ),
);
