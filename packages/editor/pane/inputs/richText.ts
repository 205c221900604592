import { cleanDraft } from '@claspo/common/dom/cleanDraft';
import { toDom } from '@claspo/common/dom/toDom';
import { define } from '@popsmith/ui/define';
import { promptDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { textOf } from '@popsmith/ui/textOf';
import { html, LitElement, nothing, type PropertyDeclarations, type TemplateResult } from 'lit';
import { Bold, Italic, Link, List, RemoveFormatting, Underline } from 'lucide';
import { cleanPasted, linkAddress, storedText } from '../../canvas/markup';
import { iconButton } from './layout';
import type { TextOptions } from './text';

export const hasMarkup = (text: string): boolean => /<\/?[a-z][^>]*>|&#?\w+;/i.test(text);

export const plainText = (text: string): string =>
  hasMarkup(text) ? new DOMParser().parseFromString(text, 'text/html').body.textContent : text;

type RichTextOptions = TextOptions & { hasLinks?: boolean };

/** Formatted text. What is pasted or dropped is cleaned as it is on the canvas. */
class RichText extends LitElement {
  static override properties: PropertyDeclarations = { options: { attribute: false } };
  declare options: RichTextOptions;
  /** The markup that the box holds. The box is refilled only for another, so the caret stays. */
  #shown?: string;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  get #box(): HTMLElement | null {
    return this.querySelector('[contenteditable]');
  }

  protected override render(): unknown {
    const { label, placeholder, language, hasLinks = true } = this.options;
    const command = (name: string) => () => this.#run(name);
    return html`
      <div
        class="toolbar"
        role="group"
        aria-label=${t('Formatting')}
        @mousedown=${(event: Event) => event.preventDefault()}
      >
        ${iconButton(t('Bold'), Bold, command('bold'))} ${iconButton(t('Italic'), Italic, command('italic'))}
        ${iconButton(t('Underline'), Underline, command('underline'))}
        ${hasLinks ? iconButton(t('Link'), Link, () => this.#link()) : nothing}
        ${iconButton(t('Bulleted list'), List, command('insertUnorderedList'))}
        ${iconButton(t('Clear formatting'), RemoveFormatting, command('removeFormat'))}
      </div>
      <div
        contenteditable="true"
        role="textbox"
        dir="auto"
        aria-multiline="true"
        aria-label=${label}
        aria-placeholder=${placeholder ?? nothing}
        lang=${language ?? nothing}
        @input=${this.#report}
        @paste=${this.#insertCleaned}
        @drop=${this.#insertCleaned}
      ></div>
    `;
  }

  protected override updated(): void {
    const value = textOf(this.options.value);
    if (value === this.#shown) return;
    this.#shown = value;
    this.#box?.replaceChildren(...(value ? cleanDraft(value).map(toDom) : []));
  }

  #report(): void {
    const box = this.#box;
    this.#shown = box ? storedText(box, false) : '';
    this.options.onInput(this.#shown);
  }

  #insertCleaned(event: ClipboardEvent | DragEvent): void {
    event.preventDefault();
    const data = 'clipboardData' in event ? event.clipboardData : event.dataTransfer;
    const markup = data?.getData('text/html');
    if (markup) this.#run('insertHTML', cleanPasted(markup));
    else this.#run('insertText', data?.getData('text/plain'));
  }

  #run(command: string, value?: string): void {
    this.#box?.focus();
    // Deprecated, but still the only way to format a selection that every browser has.
    document.execCommand(command, false, value);
  }

  async #link(): Promise<void> {
    const root = this.getRootNode() as ShadowRoot & { getSelection?(): Selection | null };
    const selection = root.getSelection?.() ?? getSelection();
    const range =
      selection?.rangeCount && this.#box?.contains(selection.anchorNode)
        ? selection.getRangeAt(0).cloneRange()
        : undefined;
    const link = range?.startContainer.parentElement?.closest('a');
    const address = await promptDialog({
      title: t('Link'),
      label: t('Web address (leave it empty to remove the link)'),
      value: link?.getAttribute('href') ?? '',
      confirmLabel: t('Apply'),
      check: (text) => (text && !linkAddress(text) ? t('Enter a web, email or phone address') : undefined),
    });
    if (address === undefined) return;
    this.#box?.focus();
    if (link) range?.selectNodeContents(link);
    if (range)
      selection?.setBaseAndExtent(range.startContainer, range.startOffset, range.endContainer, range.endOffset);
    this.#run(address ? 'createLink' : 'unlink', linkAddress(address));
    // In the same tab, a link would cost the visitor their answers.
    for (const anchor of this.#box?.querySelectorAll('a') ?? []) anchor.target ||= '_blank';
    this.#report();
  }
}

define('ps-rich-text', RichText);

export const richTextInput = (options: RichTextOptions): TemplateResult =>
  html`<ps-rich-text .options=${options}></ps-rich-text>`;
