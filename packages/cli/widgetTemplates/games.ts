// Templates that hand out a prize from a pool. Their prizes have no codes, since only the shop knows which are valid.
import {
  body,
  button,
  close,
  column,
  columns,
  eyebrow,
  note,
  promoCode,
  quietButton,
  subscribe,
  title,
  withProps,
  type Block,
} from './kit/blocks';
import { gift } from './kit/drawings';
import { bareEmail, consent } from './kit/fields';
import { icon } from './kit/icons';
import { centred, color, gradient, padding } from './kit/styles';
import { template } from './kit/template';
import { card, done, softly, split, thanks } from './kit/views';

/** `kind` is the component's name without `Sys` and `Component`. */
const game = (kind: string): Block => ({ id: 'game', name: `Sys${kind}Component`, props: {} });

/** It reads well after every draw: the promo code says why there is none. */
const result = (text: string): Block =>
  thanks(
    { label: 'Result', heading: '{{prize.label|You’re on the list}}', text, emblemUrl: icon('tag') },
    withProps(promoCode(''), { content: { text: '{{prize.code}}', hint: 'Enter this code at checkout.' } }),
    done('Start shopping'),
  );

export const wheelOfFortune = template(
  'wheel-of-fortune',
  {
    name: 'Wheel of fortune',
    description: 'One spin in exchange for an email. Under Prizes, set the chances and add your codes.',
    goal: 'sales',
    layout: 'DETACHED',
    look: { accent: '#7c3aed', text: '#1e1238', radius: 14, fonts: ['rubik', 'rubik'] },
    startingPrizes: [
      { id: 'ten', label: '10% off', weight: 35 },
      { id: 'delivery', label: 'Free delivery', weight: 25 },
      { id: 'twenty', label: '20% off', weight: 10 },
      { id: 'blank', label: 'Not this time', weight: 10, noPrize: true },
      { id: 'fifteen', label: '15% off', weight: 15 },
      { id: 'gift', label: 'A free gift', weight: 5, stock: 50 },
    ],
  },
  columns(
    { id: 'form', label: 'Game', style: { width: '760px', gap: '0px' } },
    column(
      6,
      {
        id: 'game-side',
        style: {
          justifyContent: 'center',
          background: gradient(160, color.tintStrong, color.tint),
          ...padding(36, 26),
        },
        mobile: padding(18, 42, 14),
      },
      game('WheelOfFortune'),
    ),
    column(
      6,
      {
        id: 'content',
        logoSlot: 'start',
        style: { gap: '14px', justifyContent: 'center', ...padding(40, 36, 28) },
        mobile: { gap: '10px', ...padding(16, 20, 12) },
      },
      title('Spin to win', { fontSize: '40px', fontWeight: '800', letterSpacing: '-1px' }, { fontSize: '26px' }),
      body('Enter your email for a chance to win up to 20% off your order.'),
      bareEmail(),
      consent('Email me offers now and then.'),
      button('Spin the wheel', subscribe(1)),
      quietButton('No, thanks', close),
    ),
  ),
  result('Thank you for playing.'),
);

export const scratchCard = template(
  'scratch-card',
  {
    name: 'Scratch card',
    description: 'A card to scratch in exchange for an email. Under Prizes, set the chances and add your codes.',
    goal: 'sales',
    layout: 'DETACHED',
    look: {
      accent: '#fbbf24',
      onAccent: '#1c1917',
      text: '#f8fafc',
      surface: '#10231f',
      radius: 12,
      fonts: ['fraunces', 'dm-sans'],
    },
    startingPrizes: [
      { id: 'ten', label: '10% off', weight: 55 },
      { id: 'delivery', label: 'Free delivery', weight: 35 },
      { id: 'twenty-five', label: '25% off', weight: 10, stock: 100 },
    ],
  },
  card(
    { label: 'Game', logoSlot: 'center', width: 408, style: { ...softly, ...padding(34, 34, 20) } },
    eyebrow('Your lucky ticket', centred),
    title('Scratch and save', { ...centred, fontSize: '34px' }, { fontSize: '28px' }),
    game('ScratchCard'),
    body('Enter your email, then scratch the card.', centred),
    bareEmail(),
    button('Unlock my card', subscribe(1)),
    quietButton('No, thanks', close),
  ),
  result('Thank you for playing.'),
);

export const giftBoxes = template(
  'gift-box',
  {
    name: 'Pick a gift',
    description:
      'Three boxes to choose from in exchange for an email. Under Prizes, set the chances and add your codes.',
    goal: 'sales',
    layout: 'DETACHED',
    look: {
      accent: '#be123c',
      text: '#3b0d1a',
      surface: '#fffaf7',
      radius: 16,
      fonts: ['playfair-display', 'dm-sans'],
    },
    startingPrizes: [
      { id: 'delivery', label: 'Free delivery', weight: 50 },
      { id: 'fifteen', label: '15% off', weight: 40 },
      { id: 'sample', label: 'A free sample', weight: 10, stock: 100 },
    ],
  },
  card(
    { label: 'Game', logoSlot: 'center', width: 420, style: { ...softly, gap: '12px', ...padding(36, 34, 20) } },
    title('One of these is yours', { ...centred, fontSize: '32px' }, { fontSize: '27px' }),
    body('Enter your email, and open a box.', centred),
    game('GiftBox'),
    bareEmail(),
    button('Open my gift', subscribe(1)),
    quietButton('No, thanks', close),
  ),
  result('Thank you for playing.'),
);

export const uniqueCoupon = template(
  'unique-coupon',
  {
    name: 'Unique coupon',
    description: 'A single-use code for each subscriber. Under Prizes, paste or generate the codes.',
    goal: 'sales',
    layout: 'DETACHED',
    look: { accent: '#0f766e', text: '#0f2a28', radius: 10, fonts: ['dm-sans', 'dm-sans'] },
    startingPrizes: [{ id: 'coupon', label: '15% off', weight: 100 }],
  },
  split(
    { drawing: gift, side: 'right', width: 700 },
    eyebrow('Just for you'),
    title('Your own code for 15% off', { fontSize: '32px' }, { fontSize: '26px' }),
    body('Join our list, and get a code that is yours alone.'),
    bareEmail(),
    button('Get my code', subscribe(1)),
    note('One code for each address.'),
  ),
  result('Thank you for signing up.'),
);
