import { MAX_LIST_ROWS } from '@claspo/common/document/limits';
import { detach } from '@claspo/common/dom/detach';
import { h, setAttributes } from '@claspo/common/dom/h';
import type { FieldGroup } from '@claspo/common/form/Form';
import { ListControl } from '@claspo/common/form/ListControl';
import { isRecord } from '@claspo/common/utils/objects';
import { FieldElement } from '../shared/FieldElement';
import { icon } from '../shared/icon';
import manifest, { type ListProps } from './SysList.manifest';
import styles from './SysListComponent.css';

interface Row {
  box: HTMLElement;
  remove: HTMLButtonElement;
  fields: HTMLElement[];
}

/** Repeats its children once for each row. Sends a list of objects. */
export default class SysListComponent extends FieldElement<ListProps> {
  static override define = { name: 'sys-list', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, styles].flat();
  static override rendersChildren = true;
  override manifest = manifest;
  declare control: ListControl;

  #rows = new Map<FieldGroup, Row>();
  #slotCount = 0;
  #add = h('button', { class: 'add', 'cl-element': 'button' });
  #started = false;

  protected render({ content, control }: ListProps): void {
    const boxes = this.isStaticRenderMode()
      ? [h('div', { class: 'row' }, h('slot'))]
      : [...this.#rows.values()].map(({ box }) => box);
    this.#add.replaceChildren(icon('M12 5v14M5 12h14'), content.addLabel || this.getMessage('ADD_ROW'));
    this.#add.onclick = () => this.#focus(this.#addRow());
    this.renderField(h('fieldset', {}, ...boxes, this.#add), { controlClass: ListControl, elementToListen: this });
    if (this.#started || this.isStaticRenderMode()) return;
    this.#started = true;
    const { minItems, maxItems } = control.validation ?? {};
    // A default, or the answers of a lead that still waits for the server.
    const given = this.control.getValue();
    const answers = Array.isArray(given) ? given.filter(isRecord) : undefined;
    const count = Math.min(Math.max(answers?.length ?? 1, minItems ?? 0), maxItems ?? MAX_LIST_ROWS);
    for (let index = 0; index < count; index++) this.#addRow(answers?.[index]);
  }

  #addRow(answers: Record<string, unknown> = {}): Row {
    const group = this.control.addRow();
    // Each field gets its answer as it joins the row.
    for (const [field, value] of Object.entries(answers)) {
      const stop = group.changes.on(field, () => {
        stop();
        group.getControl(field)?.setValue(value, { skipValidation: true });
      });
    }
    this.#slotCount++;
    const name = `row-${this.#slotCount}`;
    const remove = h('button', { class: 'remove' }, icon('M6 6l12 12M18 6L6 18'));
    const row = {
      remove,
      box: h('div', { class: 'row', role: 'group' }, h('slot', { name }), remove),
      fields: this.renderChildren(group),
    };
    remove.onclick = () => this.#removeRow(group, row);
    for (const field of row.fields) field.slot = name;
    this.#rows.set(group, row);
    this.#add.before(row.box);
    this.append(...row.fields);
    this.#number();
    return row;
  }

  #removeRow(group: FieldGroup, { box, fields }: Row): void {
    this.#rows.delete(group);
    this.control.removeRow(group);
    for (const element of [box, ...fields]) detach(element);
    this.#number();
    this.#add.focus();
  }

  /** Names each row by its position, and offers only what the minimum and maximum allow. */
  #number(): void {
    const { minItems, maxItems, required } = this.getProps().control.validation ?? {};
    const total = this.#rows.size;
    const fewest = minItems || (required ? 1 : 0);
    [...this.#rows.values()].forEach(({ box, remove }, at) => {
      const position = this.getMessage('POSITION', { index: at + 1, total });
      setAttributes(box, { 'aria-label': position });
      setAttributes(remove, {
        'aria-label': `${this.getMessage('REMOVE')} ${position}`,
        hidden: total <= fewest,
      });
    });
    this.#add.hidden = total >= (maxItems ?? MAX_LIST_ROWS);
  }

  #focus({ fields, remove }: Row): void {
    const shown = fields
      .flatMap((field) => [field, ...field.querySelectorAll('*')])
      .filter((element) => !element.closest('[hidden]'));
    const inputs = shown.flatMap(
      (element) => element.shadowRoot?.querySelector<HTMLElement>('input,select,textarea,button') ?? [],
    );
    (inputs[0] ?? remove).focus();
  }
}
