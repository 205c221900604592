import { h } from '@claspo/common/dom/h';
import { toDom } from '@claspo/common/dom/toDom';
import { richTextToPlain } from '@claspo/common/richText/richTextToPlain';
import { toText } from '@claspo/common/utils/toText';
import { countCharacters } from '@claspo/common/validation/countCharacters';
import { FieldElement } from '../shared/FieldElement';
import { followValue } from '../shared/followValue';
import { giveAnswer } from '../shared/giveAnswer';
import { placeCaretAt } from './Caret';
import { insertTransfer, readEditor, treeOf } from './markup';
import manifest, { type RichTextProps } from './SysRichText.manifest';
import styles from './SysRichTextComponent.css';
import rules, { plainText } from './SysRichTextComponent.rules';
import { toolbar } from './toolbar';

/** While the visitor types, the text is only read and never rewritten, so undo and input methods work as anywhere. */
export default class SysRichTextComponent extends FieldElement<RichTextProps> {
  static override define = { name: 'sys-rich-text', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, styles].flat();
  override manifest = manifest;

  protected render({ content, control: { validation, disabled } }: RichTextProps): void {
    const editor = h('div', {
      role: 'textbox',
      contenteditable: String(!disabled),
      tabindex: !disabled && 0,
      // A page's translator would rewrite the answer.
      translate: 'no',
      'aria-multiline': 'true',
      'aria-placeholder': content.placeholder,
      'aria-required': validation?.required && 'true',
      'aria-disabled': disabled && 'true',
    });
    editor.style.setProperty('--lines', String(content.rows || 4));
    const box = h('div', { class: 'box', 'cl-element': 'input' }, ...toolbar(this, editor, disabled), editor);
    const limit = validation?.maxLength;
    const counter = h('small', { hidden: !limit, dir: 'ltr', 'aria-hidden': 'true' });
    const control = this.renderField(editor, {
      ...rules,
      describe: (markup) => richTextToPlain(toText(markup)),
      elementToListen: box,
      arrange: (label) => {
        // A label leads only to native fields by itself.
        this.listen(label, 'click', () => editor.focus());
        return [label, box, counter];
      },
    });

    let shown: unknown;
    const showBlankness = (): void => {
      editor.classList.toggle('blank', !editor.textContent && !editor.querySelector('li'));
    };
    followValue(control, (value) => {
      if (value !== shown) {
        editor.replaceChildren(...(value ? treeOf(toText(value)).map(toDom) : []));
        // What is sent is what the visitor sees.
        shown = value && readEditor(editor);
        control.setValue(shown, { silent: true, skipValidation: !control.failure });
      }
      showBlankness();
      if (limit) counter.textContent = `${countCharacters(plainText(control.getParsedValue()))} / ${limit}`;
    });
    this.listen(editor, 'input', () => {
      shown = readEditor(editor);
      giveAnswer(control, shown);
      showBlankness();
    });
    if (!disabled) this.#filterInput(editor);
  }

  #filterInput(editor: HTMLElement): void {
    const insert = (event: Event, transfer: DataTransfer | null): void => {
      event.preventDefault();
      if (transfer) insertTransfer(transfer);
    };
    this.listen(editor, 'paste', (event) => insert(event, event.clipboardData));
    // Text that is moved within the editor is clean already, and the browser takes it from its old place.
    let isMoving = false;
    this.listen(editor, 'dragstart', () => (isMoving = true));
    this.listen(editor, 'dragend', () => (isMoving = false));
    this.listen(editor, 'drop', (event) => {
      if (!isMoving) {
        placeCaretAt(editor, event);
        insert(event, event.dataTransfer);
      }
      isMoving = false;
    });
    this.listen(editor, 'beforeinput', (event) => {
      // Underlining and the like would show, and then not be sent.
      if (/^format(?!Bold|Italic|Remove)/.test(event.inputType)) event.preventDefault();
    });
  }
}
