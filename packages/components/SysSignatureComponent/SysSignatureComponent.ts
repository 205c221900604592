import { h } from '@claspo/common/dom/h';
import { isFileList } from '@claspo/common/files/types';
import { isEmpty } from '@claspo/common/utils/objects';
import { FieldElement } from '../shared/FieldElement';
import { followValue } from '../shared/followValue';
import { giveAnswer } from '../shared/giveAnswer';
import group from '../shared/group.css';
import { Pad } from './Pad';
import { drawPicture, toPicture, type Signature } from './picture';
import manifest, { type SignatureProps } from './SysSignature.manifest';
import styles from './SysSignatureComponent.css';
import rules, { FILE_NAME } from './SysSignatureComponent.rules';

const BLANK: Signature = { path: '', name: '' };

/** A tap on the way down the page is no signature. */
const isSigned = ({ path, name }: Signature): boolean => !!name || path.includes('Q');

/**
 * Its value holds the picture itself, which the server turns into a file. No upload has to succeed first, so the lead
 * can wait for a connection like any other.
 */
export default class SysSignatureComponent extends FieldElement<SignatureProps> {
  static override define = { name: 'sys-signature', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, group, styles].flat();
  override manifest = manifest;
  #signature = BLANK;
  /** The value that is on show. Any other was set from outside. */
  #shown: unknown;

  protected render({ content }: SignatureProps): void {
    const typeLabel = content.typeLabel || this.getMessage('SIGNATURE_TYPE');
    const input = h('input', {
      placeholder: typeLabel,
      'aria-label': typeLabel,
      'aria-describedby': 'error',
      maxlength: 100,
      // A browser that fills in the visitor's name must not sign for them.
      autocomplete: 'off',
      autocapitalize: 'words',
      spellcheck: 'false',
    });
    const clear = h('button', { type: 'button' }, this.getMessage('SIGNATURE_CLEAR'));
    const prompt = h('span', {}, content.placeholder || this.getMessage('SIGNATURE_DRAW'));
    const given = h('canvas', { hidden: true });

    const show = (signature: Signature, picture?: string): void => {
      this.#signature = signature;
      pad.show(signature);
      if (input.value.trim() !== signature.name) input.value = signature.name;
      given.hidden = !picture;
      if (picture) drawPicture(given, picture).catch(console.error);
      prompt.hidden = !!(signature.path || signature.name || picture);
      clear.hidden = !prompt.hidden;
    };
    const commit = (): void => {
      this.#shown = isSigned(this.#signature) ? [{ name: FILE_NAME, data: toPicture(this.#signature) }] : undefined;
      giveAnswer(control, this.#shown);
    };
    const pad = new Pad(
      (piece) => show({ name: '', path: (this.#signature.name ? '' : this.#signature.path) + piece }),
      commit,
    );
    const box = h(
      'div',
      { class: 'box', 'cl-element': 'input' },
      h(
        'div',
        { class: 'pad', translate: 'no' },
        h('div', { class: 'line', 'aria-hidden': 'true' }, prompt),
        pad.element,
        given,
      ),
      h('div', { class: 'tools' }, input, clear),
    );
    const control = this.renderField(h('fieldset', {}, box), {
      ...rules,
      describe: (files) => (isEmpty(files) ? '' : '✓'),
    });

    const showValue = (value: unknown): void => {
      const signature = value === this.#shown ? this.#signature : BLANK;
      const files = control.getParsedValue();
      this.#shown = value;
      show(signature, !isSigned(signature) && isFileList(files) ? files[0]?.data : undefined);
    };
    showValue(control.getValue());
    followValue(control, (value) => value !== this.#shown && showValue(value));
    this.listen(input, 'input', () => {
      show({ ...this.#signature, name: input.value.trim() });
      commit();
    });
    this.listen(clear, 'click', ({ detail }) => {
      // The button is about to go. After a tap, the focus in the field would bring up a phone's keyboard.
      if (!detail) input.focus();
      show(BLANK);
      commit();
    });
  }
}
