import '@lion/ui/define/lion-button-submit.js';
import '@lion/ui/define/lion-checkbox.js';
import '@lion/ui/define/lion-form.js';
import '@lion/ui/define/lion-input-email.js';
import '@lion/ui/define/lion-input.js';
import '@lion/ui/define/lion-select.js';
import { Required } from '@lion/ui/form-core.js';
import { html, render } from 'lit';
import { copies, COUNTRIES } from './form.js';

const fields = (n) => html`
  <lion-input name="first_name${n}" label="First name" .validators=${[new Required()]}></lion-input>
  <lion-input-email name="email${n}" label="Email" .validators=${[new Required()]}></lion-input-email>
  <lion-select name="country${n}" label="Country">
    <select slot="input">
      <option></option>
      ${COUNTRIES.map((name) => html`<option>${name}</option>`)}
    </select>
  </lion-select>
  <lion-checkbox name="consent${n}" label="I agree to receive emails" .validators=${[new Required()]}></lion-checkbox>
`;

render(
  html`<lion-form
    ><form>
      <p>Join our newsletter</p>
      ${copies.map(fields)}<lion-button-submit>Subscribe</lion-button-submit>
    </form></lion-form
  >`,
  document.body,
);
