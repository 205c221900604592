// Templates that grow a mailing list. The Newsletter is examples/templates/newsletter.json.
import {
  body,
  box,
  button,
  close,
  column,
  columns,
  emblem,
  eyebrow,
  note,
  picture,
  promoCode,
  quietButton,
  row,
  skip,
  styled,
  subscribe,
  title,
  withProps,
} from './kit/blocks';
import { balloons, gift, guide } from './kit/drawings';
import { bareEmail, consent, email, field, firstName, phone, required } from './kit/fields';
import { icon } from './kit/icons';
import { centred, color, gradient, padding } from './kit/styles';
import { template } from './kit/template';
import { bar, card, done, poster, softly, split, thanks } from './kit/views';

export const emailThenPhone = template(
  'email-then-phone',
  {
    name: 'Email, then phone',
    description:
      'Asks for an email, then for a phone number, each with its own consent. The email is kept even if the visitor stops there.',
    goal: 'subscribers',
    layout: 'DETACHED',
    look: {
      accent: '#6d28d9',
      text: '#1e1535',
      radius: 12,
      fonts: ['montserrat', 'dm-sans'],
      title: { fontSize: '32px', fontWeight: '800', letterSpacing: '-0.5px' },
    },
  },
  split(
    { drawing: gift, side: 'right', label: 'Email' },
    eyebrow('A welcome gift'),
    title('Take 15% off your first order', {}, { fontSize: '26px' }),
    body('Join our list for your code, and see new arrivals before anyone else.'),
    bareEmail(),
    consent('Send me news and offers by email. I can unsubscribe at any time.'),
    button('Continue', subscribe(1)),
  ),
  card(
    { id: 'texts', label: 'Phone', width: 440, style: { ...softly, ...padding(36, 36, 24) } },
    eyebrow('One more thing'),
    title('Hear about sales by text', {}, { fontSize: '26px' }),
    phone('Mobile number'),
    consent(
      'Send me offers by text message, up to four a month. Rates may apply. Reply STOP to opt out.',
      'sms_consent',
    ),
    button('Sign up and get my code', subscribe(2)),
    quietButton('Just the code, please', skip),
  ),
  thanks(
    { heading: 'Here is your 15% off', text: 'Enter this code at checkout.', emblemUrl: icon('tag') },
    promoCode('HELLO15'),
    done('Start shopping'),
  ),
);

export const signUpBar = template(
  'sign-up-bar',
  {
    name: 'Sign-up bar',
    description: 'An email field along the bottom of the page, which interrupts nobody.',
    goal: 'subscribers',
    layout: 'FLOATING_BAR',
    display: { position: 'bottom', triggers: [{ type: 'scroll', percent: 25 }] },
    look: {
      accent: '#5eead4',
      onAccent: '#042f2e',
      text: '#f0fdfa',
      surface: '#0b2b2e',
      radius: 8,
      fonts: ['work-sans', 'work-sans'],
      title: { fontSize: '19px', fontWeight: '600' },
    },
  },
  bar(
    {
      style: { gap: '32px', ...padding(16, 32) },
      mobile: { flexDirection: 'column', alignItems: 'stretch', paddingRight: '16px' },
    },
    box(
      { style: { gap: '2px' } },
      title('Be the first to know'),
      note('New arrivals and private sales, twice a month.'),
    ),
    row(
      { style: { gap: '8px', alignItems: 'flex-start' } },
      withProps(bareEmail(), styled({ host: { width: '260px', minWidth: '0px', flexGrow: '1' } })),
      button('Sign up', subscribe(1), { host: { flexShrink: '0' } }),
    ),
  ),
  bar(
    { id: 'thanks', label: 'Thank you', style: padding(20, 32) },
    emblem(icon('tick'), 32),
    title('You are on the list. Thank you!'),
  ),
);

export const footerSignUp = template(
  'footer-sign-up',
  {
    name: 'Footer sign-up',
    description: 'A wide newsletter block for the end of a page or an article.',
    goal: 'subscribers',
    layout: 'BUILT_IN',
    look: {
      accent: '#3f6212',
      text: '#1f2a14',
      surface: '#fbfbf3',
      radius: 6,
      fonts: ['lora', 'work-sans'],
      title: { fontSize: '30px', fontWeight: '600' },
    },
  },
  columns(
    {
      id: 'form',
      label: 'Form',
      style: { width: '860px', alignItems: 'center', background: gradient(110, color.tint, color.surface) },
    },
    column(
      1,
      { logoSlot: 'start', style: { gap: '10px', ...padding(44, 40) }, mobile: padding(26, 20, 0) },
      eyebrow('Our newsletter'),
      title('Notes from the shop', {}, { fontSize: '26px' }),
      body('What is new, what is back and how to look after it. Once a month.'),
    ),
    column(
      1,
      { style: { gap: '10px', ...padding(44, 40) }, mobile: padding(18, 20, 26) },
      bareEmail(),
      button('Subscribe', subscribe(1)),
      note('You can unsubscribe from any email.'),
    ),
  ),
  thanks({
    width: 860,
    heading: 'Thank you for subscribing',
    text: 'The next letter will find you.',
    emblemUrl: icon('letter'),
  }),
);

export const birthdayClub = template(
  'birthday-club',
  {
    name: 'Birthday club',
    description: 'Collects the day and month of a birthday, for a treat once a year.',
    goal: 'subscribers',
    layout: 'FLOATING_BOX',
    display: { position: 'bottom-left', triggers: [{ type: 'delay', seconds: 15 }] },
    look: {
      accent: '#be185d',
      text: '#3b1024',
      surface: '#fffafc',
      radius: 16,
      fonts: ['nunito', 'nunito'],
      title: { fontSize: '24px', fontWeight: '800' },
    },
  },
  poster(
    { top: picture(balloons, { height: '116px' }, { height: '96px' }), width: 360, inset: 24 },
    title('A treat on your birthday', centred),
    body('Tell us the day, and get a gift each year.', { ...centred, fontSize: '15px' }),
    field('Date', 'birthday', { label: 'Birthday' }, { ...required, withoutYear: true }),
    email(),
    button('Join the club', subscribe(1)),
  ),
  thanks({ width: 360, heading: 'It is in our diary', text: 'Look out for an email on your day.' }, done()),
);

export const lockedGuide = template(
  'locked-guide',
  {
    name: 'Unlock a guide',
    description: 'Covers a page until the visitor signs up. Under Display, choose the page and the part to lock.',
    goal: 'subscribers',
    layout: 'CONTENT_LOCKER',
    look: { accent: '#0f766e', text: '#12302c', radius: 10, fonts: ['roboto-slab', 'inter'] },
  },
  split(
    { drawing: guide, width: 700, style: { boxShadow: '0 18px 50px 0 #0000002e' } },
    eyebrow('Free for subscribers'),
    title('Read the whole guide', {}, { fontSize: '24px' }),
    body('How to choose well, what to avoid and how to make it last.'),
    firstName(),
    email(),
    consent('Send me more guides and offers by email.'),
    button('Unlock the guide', subscribe(1)),
  ),
  thanks({ heading: 'Unlocked', text: 'Enjoy the guide, {{first_name|friend}}.' }, button('Keep reading', close)),
);
