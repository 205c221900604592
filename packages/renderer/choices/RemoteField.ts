import { textAt } from '@claspo/common/choices/readList';
import { RemoteList } from '@claspo/common/choices/RemoteList';
import { labelsName, MOST_CHOICES, takesQuery, type ListSource } from '@claspo/common/choices/source';
import { optionValue, sortedOptions } from '@claspo/common/document/options';
import type { ControlOption, NodeProps } from '@claspo/common/document/types';
import { h } from '@claspo/common/dom/h';
import { FormControl } from '@claspo/common/form/FormControl';
import { isEmpty, toArray } from '@claspo/common/utils/objects';
import { safeUrl } from '@claspo/common/utils/safeUrl';
import { toText } from '@claspo/common/utils/toText';
import { boundFields } from '../form/checkFields';
import type { WcControlledElement } from '../sdk/WcControlledElement';
import { RemoteFinder } from './RemoteFinder';
import { standInSearch, standInText } from './standIns';

const LONGEST_WITHOUT_SEARCH = 15;
const FETCHED_ID = 'fetched-';

/** How the component drew its field: with a search of its own, as a menu, as radio buttons or as checkboxes. */
type Kind = 'search' | 'menu' | 'radios' | 'checkboxes';

function kindOf(field: HTMLElement): Kind {
  if (field.matches('[role=combobox]')) return 'search';
  if (field.matches('select')) return 'menu';
  return field.matches('[role=radiogroup]') ? 'radios' : 'checkboxes';
}

/**
 * Gives one field the options at an address. A component that searches asks `finder`. Any other finds them on its props
 * and is drawn again, or gives way to a stand-in.
 */
export class RemoteField {
  readonly source: ListSource;
  readonly finder: RemoteFinder;

  #host: WcControlledElement;
  #list: RemoteList;
  #redraw: () => void;
  #status = h('div', { class: 'list-status', role: 'status' });
  #kind?: Kind;
  #search: unknown;
  #hasStandIn = false;
  /** A component drops a value that is not among its options, also while those are on their way. */
  #valueBeforeDraw: unknown;
  #isNewlyDrawn = false;

  constructor(host: WcControlledElement, source: ListSource, redraw: () => void) {
    this.source = source;
    this.#host = host;
    this.#redraw = redraw;
    this.#list = new RemoteList(source, host.getLanguage(), () => this.#settled());
    this.finder = new RemoteFinder(this.#list, host);
  }

  /** The props that the component gets, from the node's own. */
  propsFrom(props: NodeProps): NodeProps {
    const own = sortedOptions(props.control);
    this.finder.own = own.map((option) => ({ value: toText(optionValue(option)), label: toText(option.label) }));
    this.#search = props.content?.search;
    const { imageKey } = this.source;
    const fetched = this.finder.fetched.slice(0, MOST_CHOICES).map(({ value, label, item }, index): ControlOption => ({
      id: FETCHED_ID + index,
      label,
      exportId: value,
      image: imageKey && safeUrl(textAt(item, imageKey)),
    }));
    const options = Object.fromEntries([...fetched, ...own].map((option, sort) => [option.id, { ...option, sort }]));
    // With this, a page may fill in a value that is not among them.
    const hasMoreOptions = this.#list.status !== 'ready' || this.#isCut || this.finder.asksEachTime;
    const control = { ...props.control, options, hasMoreOptions };
    // The stand-in takes the place of a menu's own search.
    return { ...props, content: { ...props.content, search: 'never' }, control };
  }

  /** Called for each control that the field makes, until `signal` ends it. */
  follow(control: FormControl, signal: AbortSignal): void {
    this.#isNewlyDrawn = true;
    this.#valueBeforeDraw = control.getValue();
    const labelOf = (value: unknown): string => this.finder.labelOf(value) ?? toText(value);
    control.definition.describe = (value) => toArray(value).map(labelOf).join(', ');

    const props = control.definition.control;
    const name = labelsName(control.name, props);
    if (!name) return;
    const labels = new FormControl({ name, control: { submit: props.submit } }, control.place);
    labels.getParsedValue = () => {
      const value = control.getValue();
      if (!isEmpty(value)) return Array.isArray(value) ? value.map(labelOf) : labelOf(value);
    };
    control.place.group.add(labels);
    signal.addEventListener('abort', () => labels.destroy());
  }

  /** Called after each change that the component has answered, whether or not it drew itself anew. */
  drawn(): void {
    const root = this.#host.getRootElement();
    const field = root.getElementById('field');
    if (!field || !this.#isNewlyDrawn) return;
    this.#kind = kindOf(field);
    this.finder.asksEachTime = takesQuery(this.source) && (this.#kind === 'search' || this.#kind === 'menu');
    if (!this.finder.asksEachTime && this.#list.status === 'idle') this.#list.load();

    const standIn = this.#standIn();
    this.#hasStandIn = !!standIn;
    if (standIn) {
      this.#host.control.setValue(this.#valueBeforeDraw, { silent: true, skipValidation: true });
      standIn(this.#host, field, this.finder);
    }
    this.#isNewlyDrawn = false;
    // Fetched labels are not the document's to edit.
    for (const label of root.querySelectorAll(`[cl-inline-edit*="${FETCHED_ID}"]`))
      label.removeAttribute('cl-inline-edit');
    root.querySelector('#description,.input-tooltip')?.before(this.#status);
    this.#showStatus();
  }

  stop(): void {
    this.#list.stop();
  }

  get #isCut(): boolean {
    return this.#list.options.length > MOST_CHOICES;
  }

  #standIn(): typeof standInSearch | undefined {
    const { hasFailed, options } = this.#list;
    if (this.#kind === 'search') return;
    if (this.#kind === 'checkboxes') return hasFailed ? standInText : undefined;
    const isLong = this.#search !== 'never' && options.length > LONGEST_WITHOUT_SEARCH;
    const wantsSearch = this.#kind === 'menu' && (this.#search === 'always' || isLong);
    return hasFailed || this.#isCut || this.finder.asksEachTime || wantsSearch ? standInSearch : undefined;
  }

  #settled(): void {
    const host = this.#host;
    const hadFocus = !!host.getRootElement().activeElement;
    this.finder.rememberLabels();
    const staysAsDrawn = this.#kind === 'search' || (this.#hasStandIn && !!this.#standIn());
    if (staysAsDrawn) {
      this.#showStatus();
      if (hadFocus && !host.getRootElement().activeElement) boundFields.get(host)?.focus();
      this.finder.onChange?.();
      if (!this.finder.asksEachTime) this.#resolveLabels();
      return;
    }

    if (isEmpty(host.control.getValue()) && !this.#hasStandIn)
      host.control.setValue(this.#valueBeforeDraw, { skipValidation: true });
    this.#resolveLabels();
    this.#redraw();
    if (hadFocus) boundFields.get(host)?.focus();
  }

  /** What was typed or filled in while the list was away becomes the option that it names. */
  #resolveLabels(): void {
    const { control } = this.#host;
    const value = control.getValue();
    const given = toArray(value);
    const resolved = given.map((one) =>
      one && this.finder.labelOf(one) === undefined ? (this.finder.named(toText(one))?.value ?? one) : one,
    );
    if (resolved.some((one, index) => one !== given[index]))
      control.setValue(Array.isArray(value) ? resolved : resolved[0], { skipValidation: !control.failure });
  }

  #showStatus(): void {
    const host = this.#host;
    const { status, hasFailed } = this.#list;
    if (hasFailed) return this.#showFailure();
    // A search box has its notes in its list.
    const isPlain = this.#kind !== 'search' && !this.#hasStandIn;
    const key = status === 'loading' ? 'LOADING' : this.#isCut && 'OPTIONS_CUT';
    this.#status.textContent = isPlain && key ? host.getMessage(key) : '';
  }

  /** The button stays the same element through further failures, so that it keeps the focus. */
  #showFailure(): void {
    const host = this.#host;
    const button = this.#status.querySelector('button') ?? h('button', { type: 'button' });
    button.textContent = host.getMessage('RETRY');
    button.onclick = () => {
      button.textContent = host.getMessage('LOADING');
      this.#list.load();
    };
    if (!button.parentNode) this.#status.replaceChildren(host.getMessage('OPTIONS_FAILED'), button);
  }
}
