import { Model } from 'survey-core';
import css from 'survey-core/survey-core.fontless.min.css';
import { renderSurvey } from 'survey-js-ui';
import { copies, COUNTRIES } from './form.js';

const elements = copies.flatMap((n) => [
  { type: 'text', name: `first_name${n}`, title: 'First name', isRequired: true },
  { type: 'text', inputType: 'email', name: `email${n}`, title: 'Email', isRequired: true },
  { type: 'dropdown', name: `country${n}`, title: 'Country', choices: COUNTRIES },
  {
    type: 'checkbox',
    name: `consent${n}`,
    titleLocation: 'hidden',
    choices: ['I agree to receive emails'],
    isRequired: true,
  },
]);

document.head.appendChild(document.createElement('style')).textContent = css;
renderSurvey(
  new Model({ title: 'Join our newsletter', completeText: 'Subscribe', elements }),
  document.body.appendChild(document.createElement('div')),
);
