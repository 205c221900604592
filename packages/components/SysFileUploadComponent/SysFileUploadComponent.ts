import { h } from '@claspo/common/dom/h';
import { acceptTokens } from '@claspo/common/files/accept';
import { checkFile, limitsDimensions } from '@claspo/common/files/checkFile';
import { endpointUrl, type Attachment } from '@claspo/common/files/types';
import { toArray } from '@claspo/common/utils/objects';
import type { ValidatorResult } from '@claspo/common/validation/types';
import { FieldElement } from '../shared/FieldElement';
import { FileListView } from './FileListView';
import { FileQueue, type QueuedFile } from './FileQueue';
import { picker } from './picker';
import { measure } from './pictures';
import manifest, { type FileUploadProps } from './SysFileUpload.manifest';
import styles from './SysFileUploadComponent.css';
import { endpointTransport, idleTransport, serverTransport, type Transport } from './transport';

function noFileFailed(files: FileQueue['value']): ValidatorResult {
  const error = toArray(files).find((file) => file.error)?.error;
  return error ? { isValid: false, errorKey: error.key, params: error.params } : true;
}

export default class SysFileUploadComponent extends FieldElement<FileUploadProps> {
  static override define = { name: 'sys-file-upload', model: manifest.name, manifest };
  static override styles = [FieldElement.styles, styles].flat();
  override manifest = manifest;

  #queue = new FileQueue({
    transport: () => this.createTransport(),
    check: async (file) => {
      const { name, size, type } = file;
      const { files } = this.getProps().control;
      return checkFile(
        { name, size, type, ...(limitsDimensions(files) && (await measure(file))) },
        files,
        this.getLanguage(),
      );
    },
    changed: () => this.#publish(),
    progressed: () => this.#show(),
  });
  /** What the control was last given; any other value in it came from outside. */
  #published: unknown;
  /** The answers of the last lead. Sent again unchanged they are still that lead, and need no new copies. */
  #sent?: string;
  #show = (): void => {};

  override connectedCallback(): void {
    super.connectedCallback();
    const carriesFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      this.listen(this, type, (event) => {
        if (!carriesFiles(event) || this.isStaticRenderMode()) return;
        // Left alone, the browser would leave the page for the file.
        event.preventDefault();
        if (this.getProps().control.disabled) return;
        this.toggleAttribute('data-dragging', type === 'dragover');
        if (type === 'drop') this.#add([...(event.dataTransfer?.files ?? [])]);
      });
    const onSent = (data: unknown): void => {
      this.#sent = JSON.stringify(data);
      this.#queue.markSpent();
    };
    this.services.eventEmitter.on('CONTACT_DATA_SUBMIT', onSent, this.signal);
  }

  override disconnectedCallback(): void {
    this.#queue.abort();
  }

  /** Override this to send files your own way. */
  protected createTransport(): Transport {
    const { files } = this.getProps().control;
    const { mode, apiUrl, widgetId = '', releaseId = '' } = this.services.config;
    if (mode === 'live' && endpointUrl(files.uploadEndpoint))
      return endpointTransport(files, { formKey: widgetId, path: this.control.path });
    return apiUrl ? serverTransport(apiUrl, { field: this.getModel().id, release: releaseId }) : idleTransport;
  }

  protected render(props: FileUploadProps): void {
    const {
      content,
      control: { files, disabled, validation },
    } = props;
    const queue = this.#queue;
    const input = h('input', {
      type: 'file',
      title: '',
      name: props.control.name,
      multiple: files.multiple,
      accept: acceptTokens(files.accept).join() || null,
      'aria-required': validation?.required && 'true',
    });
    const list = new FileListView({
      queue,
      content,
      language: this.getLanguage(),
      say: (key, params) => this.getMessage(key, params),
      remove: (file) => {
        input.focus();
        void this.#remove(file);
      },
    });
    const uploadButton = h('button', { type: 'button', class: 'upload' }, this.getMessage('FILE_UPLOAD'));
    const announcer = h('span', { class: 'announcer', 'aria-live': 'polite' });
    const body = h(
      'fieldset',
      { disabled, role: 'presentation' },
      picker(this, input),
      list.element,
      uploadButton,
      announcer,
    );

    input.onchange = () => {
      this.#add([...(input.files ?? [])]);
      // So that the same file can be chosen again.
      input.value = '';
    };
    // The file dialog takes the window's focus, but the visitor has not left the field.
    input.addEventListener('focusout', (event) => {
      if (this.getRootElement().activeElement === input) event.stopPropagation();
    });
    uploadButton.onclick = () => {
      input.focus();
      void queue.finish();
    };
    this.#show = () => {
      list.update();
      uploadButton.hidden = files.uploadOn !== 'button' || !queue.files.some(({ state }) => state === 'waiting');
      const done = queue.files
        .filter(({ state, source }) => source && state === 'done')
        .map(({ source }) => source?.name);
      const news = done.length ? `${this.getMessage('FILE_UPLOADED')}: ${done.join(', ')}` : '';
      if (announcer.textContent !== news) announcer.textContent = news;
    };

    const control = this.renderField(input, {
      arrange: (label) => [label, body],
      elementToListen: body,
      validators: [noFileFailed],
      beforeSubmit: () => {
        // Files are not sent for a form that their number will stop anyway.
        if (this.#hasTooMany) return;
        const isLastLead = this.#sent === JSON.stringify(this.services.form.getFilteredData());
        if (!isLastLead) return queue.finish();
      },
    });
    input.setAttribute('aria-describedby', `limits ${input.getAttribute('aria-describedby')}`);
    control.on('statusChanged', () => {
      // Only the server can say this of files that were uploaded: it no longer has them.
      if (control.failure?.key === 'FILE_UPLOAD_FAILED' && !queue.files.some(({ failure }) => failure))
        queue.markSpent();
      this.#adopt();
    });
    this.#adopt();
    this.#show();
  }

  get #hasTooMany(): boolean {
    return this.#queue.files.length > (this.getProps().control.validation?.maxItems ?? Infinity);
  }

  #add(chosen: File[]): void {
    const { multiple, uploadOn = 'choice' } = this.getProps().control.files;
    if (!multiple && chosen.length)
      for (const file of this.#queue.files) {
        this.#queue.drop(file);
        void this.#tellRemoved(file);
      }
    for (const file of multiple ? chosen : chosen.slice(0, 1))
      this.#queue.add(file, () => uploadOn === 'choice' && !this.#hasTooMany);
  }

  /** Tells the server that holds the file to remove it. Answers false only where that request fails. */
  async #tellRemoved({ state, attachment }: QueuedFile): Promise<boolean> {
    if (state !== 'done' || this.getProps().control.files.softRemove) return true;
    return this.createTransport()
      .remove(attachment)
      .then(
        () => true,
        () => false,
      );
  }

  async #remove(file: QueuedFile): Promise<void> {
    const told = this.#tellRemoved(file);
    // Our own server clears what is left behind. Another keeper may not, so there the file stays until it agrees.
    if (!file.attachment.ref || (await told)) {
      this.#queue.drop(file);
      if ((this.getProps().control.files.uploadOn ?? 'choice') === 'choice' && !this.#hasTooMany)
        this.#queue.uploadWaiting();
    } else {
      file.failure = { key: 'FILE_REMOVE_FAILED' };
      this.#show();
    }
  }

  /** Takes over a default value, or one that a script has set. */
  #adopt(): void {
    const value = this.control.getValue() as (Attachment | string)[] | string | undefined;
    if (value === this.#published) return;
    const named = (ref: string): Attachment => ({ ref, name: ref.split('/').pop() || ref });
    this.#queue.load(toArray(value || []).map((file) => (typeof file === 'string' ? named(file) : file)));
    this.#publish();
  }

  #publish(): void {
    const { control } = this;
    const { value } = this.#queue;
    const showErrors = !!control.failure || this.#hasTooMany || value.some(({ error }) => error);
    this.#published = value;
    control.setValue(value, { skipValidation: true });
    if (showErrors) void control.validate();
    this.#show();
  }
}
