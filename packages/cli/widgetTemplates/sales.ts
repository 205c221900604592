// Templates that turn a visit into an order.
import {
  body,
  box,
  button,
  close,
  emblem,
  eyebrow,
  goBack,
  goNext,
  note,
  openShop,
  picture,
  promoCode,
  quietButton,
  request,
  row,
  subscribe,
  title,
  type Block,
} from './kit/blocks';
import { headphones, shoppingBags } from './kit/drawings';
import { bareEmail, choice, consent, email } from './kit/fields';
import { icon } from './kit/icons';
import { centred, color, gradient, padding } from './kit/styles';
import { template } from './kit/template';
import { bar, card, done, poster, progress, softly, split, thanks } from './kit/views';

const onAccent = { ...centred, color: color.onAccent };

export const discount = template(
  'discount',
  {
    name: 'Discount with countdown',
    description: 'A code in exchange for an email, with a timer for each visitor.',
    goal: 'sales',
    layout: 'DETACHED',
    display: { triggers: [{ type: 'delay', seconds: 5 }, { type: 'exitIntent' }] },
    look: {
      accent: '#fbbf24',
      onAccent: '#1c1917',
      text: '#f8fafc',
      surface: '#15162b',
      radius: 12,
      fonts: ['rubik', 'rubik'],
    },
  },
  card(
    { logoSlot: 'center', style: { ...softly, ...padding(40, 34, 24) } },
    eyebrow('Your first order', centred),
    title(
      '20% off',
      { ...centred, fontSize: '72px', fontWeight: '800', lineHeight: '100%', letterSpacing: '-2px' },
      { fontSize: '56px' },
    ),
    body('Claim your code before the clock runs out.', centred),
    {
      id: 'timer',
      name: 'SysCountdownTimerComponent',
      props: { content: { mode: 'visitor', minutes: 15, expiredText: 'Last chance!' } },
    },
    bareEmail(),
    button('Get my code', subscribe(1)),
    quietButton('No, thanks', close),
  ),
  thanks(
    { heading: 'It’s yours', text: 'Enter this code at checkout.', emblemUrl: icon('tag') },
    promoCode('WELCOME20'),
    done('Start shopping'),
  ),
);

export const abandonedBasket = template(
  'abandoned-basket',
  {
    name: 'Abandoned basket',
    description:
      'Offers a code to a visitor who is about to leave. Under Display, limit it to your basket and checkout pages.',
    goal: 'sales',
    layout: 'DETACHED',
    display: { triggers: [{ type: 'exitIntent' }] },
    look: {
      accent: '#c2410c',
      text: '#33190f',
      surface: '#fffaf5',
      radius: 14,
      fonts: ['fraunces', 'dm-sans'],
      title: { fontSize: '30px', fontWeight: '600' },
    },
  },
  poster(
    { top: picture(shoppingBags, { height: '184px' }, { height: '146px' }) },
    title('Leaving something behind?', centred, { fontSize: '25px' }),
    body('Finish your order today, and take 10% off everything in your basket.', centred),
    bareEmail(),
    consent('Email me a reminder, and offers now and then.'),
    button('Get 10% off', subscribe(1)),
    quietButton('Not today', close),
  ),
  thanks(
    { heading: 'Your basket just got cheaper', text: 'Enter this code at checkout.', emblemUrl: icon('tag') },
    promoCode('BASKET10'),
    done('Back to my order'),
  ),
);

export const freeShipping = template(
  'free-shipping',
  {
    name: 'Free shipping bar',
    description: 'Tells every visitor how much to spend for free shipping.',
    goal: 'sales',
    layout: 'FLOATING_BAR',
    display: { position: 'top', pushPage: true },
    look: { accent: '#15803d', text: '#14281d', radius: 20, fonts: ['dm-sans', 'dm-sans'] },
  },
  bar(
    { style: { gap: '12px', background: color.tintStrong, ...padding(8, 56) } },
    emblem(icon('van'), 36),
    body('<b>Free shipping</b> on orders over $50', { color: color.text }, { fontSize: '14px', lineHeight: '130%' }),
    button('Shop now', openShop, {
      style: { fontSize: '14px', ...padding(4, 14) },
      host: { minHeight: '34px', flexShrink: '0' },
    }),
  ),
);

export const preOrder = template(
  'pre-order',
  {
    name: 'Pre-order',
    description: 'Takes reservations for a product that is not out yet.',
    goal: 'sales',
    layout: 'DETACHED',
    look: {
      accent: '#a3e635',
      onAccent: '#17210a',
      text: '#f4f4f5',
      surface: '#141517',
      radius: 4,
      fonts: ['inter', 'inter'],
      title: { fontSize: '34px', letterSpacing: '-1px' },
    },
  },
  split(
    { drawing: headphones, width: 780 },
    eyebrow('Coming soon'),
    title('Reserve yours from the first batch', {}, { fontSize: '26px' }),
    body('Nothing to pay today. We will email you a link to order before it goes on sale.'),
    choice('colour', 'Colour', { black: 'Black', sand: 'Sand', olive: 'Olive' }, 'row'),
    email(),
    button('Reserve mine', request(1)),
  ),
  thanks({ heading: 'Reserved', text: 'We will write to {{email|you}} as soon as you can order.' }, done()),
);

export const backInStock = template(
  'back-in-stock',
  {
    name: 'Back in stock',
    description: 'A waiting list for the page of a sold-out product. Each lead notes the page it came from.',
    goal: 'sales',
    layout: 'BUILT_IN',
    look: {
      accent: '#18181b',
      text: '#18181b',
      radius: 2,
      fonts: ['work-sans', 'work-sans'],
      title: { fontSize: '20px', fontWeight: '600' },
    },
  },
  card(
    { width: 440, logoSlot: undefined, style: { gap: '16px', background: color.tint, ...padding(26) } },
    row(
      { style: { gap: '14px' } },
      emblem(icon('bell'), 46),
      box({ style: { gap: '2px' } }, title('Sold out, for now'), note('Get one email when your size is back.')),
    ),
    choice('size', 'Size', { s: 'S', m: 'M', l: 'L', xl: 'XL' }, 'row'),
    bareEmail(),
    button('Notify me', request(1)),
  ),
  thanks({
    width: 440,
    heading: 'We will let you know',
    text: 'You will get one email, as soon as it is back.',
    emblemUrl: icon('bell'),
  }),
);

export const seasonalSale = template(
  'seasonal-sale',
  {
    name: 'Seasonal sale',
    description: 'A bold poster with a code to copy. It asks for nothing.',
    goal: 'sales',
    layout: 'DETACHED',
    look: {
      accent: '#d11a2a',
      text: '#1f1012',
      radius: 0,
      fonts: ['oswald', 'work-sans'],
      title: { textTransform: 'uppercase', lineHeight: '100%' },
    },
  },
  poster(
    {
      id: 'offer',
      label: 'Offer',
      top: box(
        {
          id: 'banner',
          style: { gap: '10px', background: gradient(150, color.accent, color.accentDeep), ...padding(44, 24) },
          mobile: padding(32, 16),
        },
        eyebrow('This week only', { ...onAccent, letterSpacing: '4px' }),
        title('Sale', { ...onAccent, fontSize: '120px' }, { fontSize: '84px' }),
        body('An extra <b>30% off</b> last season', { ...onAccent, fontSize: '19px' }, { fontSize: '16px' }),
      ),
    },
    note('Copy the code, and enter it at checkout.', centred),
    promoCode('EXTRA30'),
    button('Shop the sale', openShop),
  ),
);

const step = (number: number): Block[] => [eyebrow(`Gift finder · ${number} of 3`), progress(number, 3)];

export const giftFinder = template(
  'gift-finder',
  {
    name: 'Gift finder',
    description: 'Two easy questions behind a button, then an email for your suggestions.',
    goal: 'sales',
    layout: 'LAUNCHER',
    display: { launcherLabel: 'Find a gift' },
    look: {
      accent: '#86198f',
      text: '#2e1031',
      surface: '#fffcff',
      radius: 14,
      fonts: ['playfair-display', 'dm-sans'],
    },
  },
  card(
    { id: 'recipient-step', label: 'Who', width: 380, style: softly },
    ...step(1),
    title('Let’s find the right gift'),
    choice('recipient', 'Who is it for?', {
      partner: 'My partner',
      friend: 'A friend',
      family: 'Someone in the family',
    }),
    button('Next', goNext),
  ),
  card(
    { id: 'budget-step', label: 'Budget', width: 380, style: softly },
    ...step(2),
    title('How much suits you?'),
    choice('budget', 'Budget', { low: 'Under $25', middle: '$25 to $75', high: 'Over $75' }),
    button('Next', goNext),
    quietButton('Back', goBack),
  ),
  card(
    { label: 'Email', width: 380, style: softly },
    ...step(3),
    title('Where shall we send our ideas?'),
    email(),
    button('Send me ideas', request(3)),
    quietButton('Back', goBack),
  ),
  thanks(
    {
      width: 380,
      heading: 'We are on it',
      text: 'Three ideas will reach you within a day.',
      emblemUrl: icon('letter'),
    },
    done(),
  ),
);
