import type { IconOption, PaneControls } from '@claspo/common/manifest/controls';
import { toArray } from '@claspo/common/utils/objects';
import { t } from '@popsmith/ui/i18n/t';
import { imageInput } from '../../pane/inputs/image';
import type { ControlContext, PaneApi } from '../../pane/types';
import { keyAsWords, localize } from '../../state/labels';
import { assetsUrl } from '../../state/resources';

type Params = PaneControls['ICON_SELECT'];

const isMarkup = (text: unknown): text is string => typeof text === 'string' && text.includes('<svg');

/** As an image, in which no script runs. That needs the namespace which inline markup may leave out. */
function svgUrl(markup: string): string {
  const whole = /<svg[^>]*\sxmlns=/.test(markup)
    ? markup
    : markup.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
  return `data:image/svg+xml,${encodeURIComponent(whole.trim())}`;
}

function pictureOf(
  { icon = '', inlineSvg }: IconOption,
  { config, manifest }: ControlContext<unknown, Params>,
): string {
  const markup = [inlineSvg, icon].find(isMarkup);
  if (markup) return svgUrl(markup);
  if (!icon || /^([a-z]+:|\/\/)/i.test(icon)) return icon;
  const [, component = manifest?.name, file] = /^\.?\/?(?:(?:([^/]+)\/)?assets\/)?(.*)$/.exec(icon) ?? [];
  return `${assetsUrl(config)}${component}/assets/${file}`;
}

const valueOf = ({ value, icon, inlineSvg }: IconOption): unknown => value ?? icon ?? inlineSvg;

function nameOf({ label, value }: IconOption, index: number): string {
  if (label) return localize(label);
  return typeof value === 'string' && /^[\w -]+$/.test(value)
    ? keyAsWords(value)
    : t('Option {number}', { number: index + 1 });
}

export default ({ registerControl, html, nothing }: PaneApi): void =>
  registerControl<unknown, Params>('ICON_SELECT', {
    label: 'Icon',
    render(context) {
      const { label, value, params, set } = context;
      const options = toArray(params.options);
      const isChosen = (option: IconOption): boolean => JSON.stringify(valueOf(option)) === JSON.stringify(value);
      const tile = (option: IconOption, index: number): unknown => {
        const [name, picture] = [nameOf(option, index), pictureOf(option, context)];
        return html`<button title=${name} aria-pressed=${isChosen(option)} @click=${() => set(valueOf(option))}>
          ${picture ? html`<img src=${picture} alt=${name} width="24" height="24" />` : name}
        </button>`;
      };
      const custom = typeof value === 'string' && !options.some(isChosen) ? value : '';
      const setCustom = (url: string): void => set(url || (options[0] && valueOf(options[0])));
      return html`<span class="label">${label}</span>
        <div class="icon-tiles" role="group" aria-label=${label}>${options.map(tile)}</div>
        ${
          params.enableCustomIcons
            ? html`<details class="more" ?open=${(context.state.isOpen ||= !!custom)}>
                <summary>${t('Your own image')}</summary>
                <div class="items tight">${imageInput(context, label, custom, setCustom)}</div>
              </details>`
            : nothing
        }`;
    },
  });
