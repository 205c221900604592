// The least that can show this form: one custom element and native fields.
import { copies, COUNTRIES } from './form.js';

customElements.define(
  'signup-form',
  class extends HTMLElement {
    connectedCallback() {
      const fields = copies.map(
        (n) => `
        <label>First name<input name="first_name${n}" required></label>
        <label>Email<input name="email${n}" type="email" required></label>
        <label>Country<select name="country${n}"><option></option>${COUNTRIES.map((name) => `<option>${name}</option>`).join('')}</select></label>
        <label><input name="consent${n}" type="checkbox" required>I agree to receive emails</label>`,
      );
      const root = this.attachShadow({ mode: 'open' });
      root.innerHTML = `<style>form,label{display:grid;gap:8px;font:16px system-ui}</style><form><p>Join our newsletter</p>${fields.join('')}<button>Subscribe</button></form>`;
      root.querySelector('form').onsubmit = async (event) => {
        event.preventDefault();
        await fetch('/leads', { method: 'POST', body: JSON.stringify(Object.fromEntries(new FormData(event.target))) });
        root.textContent = 'Thank you';
      };
    }
  },
);
document.body.append(document.createElement('signup-form'));
