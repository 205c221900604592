import type { BrandKit } from '@claspo/common/api/brand';
import type { Widget, WidgetNode } from '@claspo/common/document/types';
import { walkNodes } from '@claspo/common/document/walk';
import { applyBrand, brandOf, completeColors, hasBrand } from '@claspo/common/theme/applyBrand';
import { findLogo } from '@claspo/common/theme/logo';
import { confirmDialog } from '@popsmith/ui/dialog';
import { t } from '@popsmith/ui/i18n/t';
import { toast, toastError } from '@popsmith/ui/toast';
import { html, nothing } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { ownControl } from '../pane/ownControl';
import type { ControlContext } from '../pane/types';

const sameJson = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The views with a place for the logo above the first text of one of them. */
function withLogoSlot(views: WidgetNode[], viewId: string | undefined): WidgetNode[] {
  const view = views.find(({ id }) => id === viewId);
  const firstText = [...walkNodes(view ? [view] : [])].find(({ node }) => node.name === 'SysTextComponent');
  const holder = firstText?.ancestors.at(-1) ?? view;
  const logoSlot = JSON.stringify(firstText?.node.props ?? {}).includes('"textAlign":"center"') ? 'center' : 'start';
  const visit = (node: WidgetNode): WidgetNode => {
    if (node === holder) return { ...node, logoSlot };
    return node === view || firstText?.ancestors.includes(node)
      ? { ...node, children: node.children?.map(visit) }
      : node;
  };
  return views.map(visit);
}

function sample({ colors, headingFont, radius, logo }: BrandKit): unknown {
  const { surface, text, accent, border } = completeColors(colors ?? {});
  return html`<div class="brand-sample" aria-hidden="true" style=${styleMap({ background: surface, color: text })}>
    ${logo ? html`<img src=${logo.url} alt="" />` : nothing}
    <strong style=${styleMap({ fontFamily: headingFont })}>Aa</strong>
    ${[accent, text, border].map((background) => html`<i style=${styleMap({ background, borderRadius: `calc(${radius ?? '10px'} / 2)` })}></i>`)}
  </div>`;
}

function offer(context: ControlContext, kit: BrandKit): unknown {
  const show = (widget: Widget, what: BrandKit): void => context.setAt(['document'], applyBrand(widget, what).document);
  const [isApplied, lacksLogo, viewId] = context.watch(({ widget, viewId }) => {
    const { shared, views } = applyBrand(widget, kit).document;
    const logo = findLogo(views);
    const isSame = sameJson(shared, widget.document.shared) && sameJson(logo, findLogo(widget.document.views));
    return [isSame, !!kit.logo && !logo, viewId] as const;
  });
  const addLogo = (): void => {
    const { widget } = context;
    const views = withLogoSlot(widget.document.views, viewId);
    show({ ...widget, document: { ...widget.document, views } }, { logo: kit.logo });
  };
  return html`
    ${sample(kit)}
    <button
      class=${isApplied ? '' : 'primary'}
      aria-disabled=${isApplied}
      @click=${() => isApplied || show(context.widget, kit)}
    >
      ${isApplied ? t('This widget is in your brand') : t('Apply my brand')}
    </button>
    ${lacksLogo ? html`<button @click=${addLogo}>${t('Add the logo to this view')}</button>` : nothing}
  `;
}

async function saveTheme(context: ControlContext, saved: BrandKit): Promise<boolean> {
  const title = t('Replace the brand kit?');
  const message = t('The kit gets this widget’s colours, fonts and corners. Other widgets stay as they are.');
  if (hasBrand(saved) && !(await confirmDialog({ title, message, confirmLabel: t('Replace') }))) return false;
  await context.config.brand?.save?.({ logo: saved.logo, ...brandOf(context.widget) });
  toast(t('The brand kit is saved'));
  return true;
}

/** Applies the kit in one press, and saves the theme as the kit. */
export const brandKit = ownControl('BRAND_KIT', {
  render(context) {
    const { brand } = context.config;
    const { status, value: kit, retry } = context.request(({ config }) => config.brand?.load());
    if (status === 'failed')
      return html`<p class="notice danger" role="alert">
        ${t('This could not be loaded')} <button class="link" @click=${retry}>${t('Try again')}</button>
      </p>`;
    if (!kit) return html`<p class="hint" role="status">${t('Loading…')}</p>`;
    const save = (): unknown => saveTheme(context, kit).then((isSaved) => isSaved && retry(), toastError);
    return html`
      ${hasBrand(kit) ? offer(context, kit) : html`<p class="hint">${t('Set your colours and fonts below, and save them for every widget.')}</p>`}
      <div class="brand-links">
        ${brand?.save ? html`<button class="link" @click=${save}>${t('Save this theme as the kit')}</button>` : nothing}
        ${brand?.pageUrl ? html`<a href=${brand.pageUrl}>${t('Edit the kit')}</a>` : nothing}
      </div>
    `;
  },
});
