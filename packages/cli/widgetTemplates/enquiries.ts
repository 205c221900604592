// Templates that start a conversation.
import {
  body,
  box,
  button,
  column,
  columns,
  emblem,
  eyebrow,
  goBack,
  goNext,
  note,
  quietButton,
  request,
  row,
  title,
  withProps,
  type Block,
} from './kit/blocks';
import { choice, consent, email, field, firstName, options, phone, required } from './kit/fields';
import { icon } from './kit/icons';
import { color, gradient, padding } from './kit/styles';
import { template } from './kit/template';
import { card, done, progress, softly, thanks } from './kit/views';

const forCompanies = (block: Block): Block => withProps(block, { conditions: [['kind', 'business']] });

export const twoStep = template(
  'two-step',
  {
    name: 'Two-step lead form',
    description: 'An easy question first, then contact details. Companies get extra fields.',
    goal: 'enquiries',
    layout: 'DETACHED',
    look: {
      accent: '#1d4ed8',
      text: '#111c33',
      radius: 8,
      fonts: ['inter', 'inter'],
      title: { letterSpacing: '-0.5px' },
    },
  },
  card(
    { id: 'needs', label: 'Needs', width: 460, style: padding(36) },
    eyebrow('Step 1 of 2'),
    progress(1, 2),
    title('Get a price for a large order'),
    body('Two quick steps, and we will send a quote made for you.'),
    choice('kind', 'Who is it for?', { private: 'Just me', business: 'My company' }),
    forCompanies(
      field(
        'DropdownInput',
        'team_size',
        { label: 'Team size' },
        {
          ...required,
          ...options({ small: '2 to 10 people', medium: '11 to 50 people', large: 'More than 50 people' }),
        },
      ),
    ),
    button('Continue', goNext),
  ),
  card(
    { id: 'contact', label: 'Contact', width: 460, style: padding(36, 36, 24) },
    eyebrow('Step 2 of 2'),
    progress(2, 2),
    title('Where shall we send it?'),
    firstName(),
    email(),
    forCompanies(field('Input', 'company', { label: 'Company' }, required)),
    consent('You may contact me about my quote.'),
    button('Get my quote', request(2)),
    quietButton('Back', goBack),
  ),
  thanks(
    { heading: 'Thank you, {{first_name|friend}}', text: 'Your quote will be with you within one working day.' },
    done(),
  ),
);

const promise = (text: string): Block =>
  row(
    { id: 'promise', style: { gap: '10px' } },
    emblem(icon('tick', '$onAccent', '$accent'), 22),
    body(text, { color: color.onAccent, fontSize: '15px' }),
  );

export const customOrder = template(
  'request',
  {
    name: 'Request with attachment',
    description: 'A project enquiry with files, set into the page.',
    goal: 'enquiries',
    layout: 'BUILT_IN',
    look: {
      accent: '#155e75',
      text: '#102a33',
      surface: '#f7fbfc',
      radius: 8,
      fonts: ['roboto-slab', 'work-sans'],
      title: { fontWeight: '600' },
    },
  },
  columns(
    { id: 'form', label: 'Form', style: { width: '820px' } },
    column(
      4,
      {
        style: {
          gap: '14px',
          justifyContent: 'center',
          background: gradient(160, color.accent, color.accentDeep),
          ...padding(36, 30),
        },
        mobile: { gap: '10px', ...padding(24, 20) },
      },
      eyebrow('Made to order', { color: color.onAccent }),
      title('Tell us about your project', { color: color.onAccent }, { fontSize: '24px' }),
      promise('A few lines are enough'),
      promise('An answer in two working days'),
      promise('The quote is free'),
    ),
    column(
      6,
      { logoSlot: 'start', style: { gap: '14px', ...padding(32) }, mobile: padding(22, 20) },
      columns({ id: 'contact', style: { gap: '14px' } }, column(1, {}, firstName()), column(1, {}, email())),
      field(
        'TextArea',
        'message',
        { label: 'What do you have in mind?', rows: 4 },
        { validation: { required: true, maxLength: 4000 } },
      ),
      field(
        'FileUpload',
        'attachments',
        { label: 'Sketches or documents' },
        { validation: { maxItems: 3 }, files: { multiple: true, accept: '.pdf,.png,.jpg,.jpeg' } },
      ),
      button('Send request', request(1)),
    ),
  ),
  thanks({
    width: 820,
    heading: 'We have it, {{first_name|friend}}',
    text: 'Expect our answer within two working days.',
  }),
);

export const callBack = template(
  'call-back',
  {
    name: 'Call me back',
    description: 'A button for visitors who would rather talk before they buy.',
    goal: 'enquiries',
    layout: 'LAUNCHER',
    display: { launcherLabel: 'Call me back' },
    look: {
      accent: '#047857',
      text: '#0d2a20',
      radius: 20,
      fonts: ['nunito', 'nunito'],
      title: { fontSize: '22px', fontWeight: '800' },
    },
  },
  card(
    { width: 370, style: { ...softly, ...padding(26) } },
    row(
      { style: { gap: '14px' } },
      emblem(icon('phone'), 50),
      box({ style: { gap: '2px' } }, title('Rather talk it over?'), note('We call back within one working day.')),
    ),
    firstName(),
    phone('Phone'),
    choice('best_time', 'Best time', { morning: 'Morning', afternoon: 'Afternoon' }, 'row'),
    button('Request a call', request(1)),
  ),
  thanks(
    {
      width: 370,
      heading: 'Speak soon, {{first_name|friend}}',
      text: 'We have your number, and will use it only for this call.',
      emblemUrl: icon('phone'),
    },
    done(),
  ),
);
