import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';

/** An ordinary Lit element, which knows nothing of Popsmith. */
@customElement('my-heart-picker')
export class HeartPicker extends LitElement {
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  static override styles = css`
    :host {
      display: flex;
      flex-wrap: wrap;
    }
    label {
      position: relative;
      padding: 6px;
      border-radius: 8px;
      line-height: 0;
    }
    label:focus-within {
      outline: 2px solid;
    }
    input {
      position: absolute;
      inset: 0;
      width: 100%;
      height: 100%;
      margin: 0;
      opacity: 0;
      cursor: pointer;
    }
    svg {
      width: 32px;
      color: var(--ps-accent);
      stroke: currentColor;
      stroke-width: 1.5;
      stroke-linejoin: round;
    }
  `;

  @property({ type: Number }) accessor count = 5;
  @property({ type: Number }) accessor value = 0;

  override render(): TemplateResult[] {
    return [...Array<undefined>(this.count)].map((_, index) => this.#heart(index + 1));
  }

  #heart(score: number): TemplateResult {
    return html`<label>
      <input
        type="radio"
        name="hearts"
        aria-label="${score}/${this.count}"
        .checked=${score === this.value}
        @change=${() => this.#pick(score)}
      />
      <svg viewBox="0 0 24 24" aria-hidden="true" fill=${score <= this.value ? 'currentColor' : 'none'}>
        <path d="M12 20 4.5 12.5a4.6 4.6 0 0 1 7.5-5.2 4.6 4.6 0 0 1 7.5 5.2z" />
      </svg>
    </label>`;
  }

  #pick(score: number): void {
    this.value = score;
    this.dispatchEvent(new Event('pick'));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'my-heart-picker': HeartPicker;
  }
}
