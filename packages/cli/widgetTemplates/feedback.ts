// Templates that ask what customers think.
import { body, box, button, emblem, eyebrow, note, request, row, title, withProps } from './kit/blocks';
import { choice, comment, field, required } from './kit/fields';
import { icon } from './kit/icons';
import { color, gradient, padding } from './kit/styles';
import { template } from './kit/template';
import { card, done, poster, softly, thanks } from './kit/views';

export const nps = template(
  'nps',
  {
    name: 'NPS survey',
    description: 'One score from 0 to 10, and a follow-up question that fits it.',
    goal: 'feedback',
    layout: 'FLOATING_BOX',
    display: { position: 'bottom-right', frequency: { show: 'days', days: 90, stopAfterSubmit: true } },
    look: {
      accent: '#0369a1',
      text: '#0f2535',
      radius: 10,
      fonts: ['dm-sans', 'dm-sans'],
      title: { fontSize: '24px' },
    },
  },
  card(
    { width: 440, style: { ...softly, ...padding(26) }, mobile: padding(22, 16) },
    eyebrow('One quick question'),
    title('How are we doing?'),
    field(
      'Feedback',
      'score',
      { label: 'How likely are you to recommend us?', lowLabel: 'Not likely', highLabel: 'Very likely' },
      { ...required, scale: 'nps' },
    ),
    withProps(comment('improve', 'What should we do better?'), { conditions: [['score', '<', 9]] }),
    withProps(comment('praise', 'What do you like most?'), { conditions: [['score', '>=', 9]] }),
    button('Send feedback', request(1)),
  ),
  thanks({ heading: 'Thank you', text: 'We read every answer.' }, done('Close')),
);

export const feedbackButton = template(
  'feedback',
  {
    name: 'Feedback button',
    description: 'Stars and a comment, behind a button that is always at hand.',
    goal: 'feedback',
    layout: 'LAUNCHER',
    display: { launcherLabel: 'Feedback' },
    look: {
      accent: '#b45309',
      text: '#2b1d0e',
      surface: '#fffdf7',
      radius: 12,
      fonts: ['rubik', 'rubik'],
      title: { fontSize: '22px', fontWeight: '600' },
    },
  },
  poster(
    {
      width: 360,
      inset: 24,
      logoSlot: 'start',
      top: row(
        {
          id: 'banner',
          style: { gap: '14px', background: gradient(120, color.accent, color.accentAlt), ...padding(22, 24) },
          mobile: padding(18, 20),
        },
        emblem(icon('speech', '$onAccent', '$accent'), 46),
        box(
          { style: { gap: '2px' } },
          title('Tell us what you think', { color: color.onAccent }),
          note('It takes half a minute.', { color: color.onAccent }),
        ),
      ),
    },
    field('Feedback', 'rating', { label: 'How was your visit today?' }, { ...required, scale: 'stars' }),
    comment('comment', 'What could be better?'),
    field('Input', 'email', { label: 'Email, if you want an answer' }, { validation: { validator: 'EMAIL' } }),
    button('Send feedback', request(1)),
  ),
  thanks(
    { width: 360, heading: 'Thank you', text: 'Your words go straight to our team.', emblemUrl: icon('speech') },
    done('Close'),
  ),
);

export const exitSurvey = template(
  'exit-survey',
  {
    name: 'Exit survey',
    description: 'Asks a visitor who is leaving what kept them from ordering.',
    goal: 'feedback',
    layout: 'FLOATING_BOX',
    display: {
      position: 'bottom-left',
      triggers: [{ type: 'exitIntent' }],
      frequency: { show: 'days', days: 30, stopAfterSubmit: true },
    },
    look: {
      accent: '#a5b4fc',
      onAccent: '#171a35',
      text: '#eef0ff',
      surface: '#1e2138',
      radius: 10,
      fonts: ['fraunces', 'inter'],
      title: { fontSize: '26px', fontWeight: '600' },
    },
  },
  card(
    { width: 370, style: padding(26) },
    title('Before you go'),
    body('One answer helps us make the shop better.', { fontSize: '15px' }),
    choice('reason', 'What stopped you from ordering?', {
      browsing: 'I am only looking',
      price: 'The price',
      delivery: 'Shipping cost or time',
      other: 'Something else',
    }),
    withProps(comment('details', 'What was it?'), { conditions: [['reason', 'other']] }),
    button('Send', request(1)),
  ),
  thanks({ width: 370, heading: 'That helps', text: 'Thank you. We hope to see you again.' }, done('Close')),
);
