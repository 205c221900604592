import { widgetPath } from '@popsmith/ui/api';
import { LitElement, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { adminStyles } from '../shared/adminStyles';

/** One tab of a widget's page. Set `widgetId` before it connects. */
export class WidgetTab extends LitElement {
  static override properties: PropertyDeclarations = { widgetId: { attribute: false } };
  static override styles: CSSResultGroup = adminStyles;

  declare widgetId: string;

  protected path(rest: string): string {
    return widgetPath(this.widgetId, rest);
  }

  /** Tells the page that what its heading shows is out of date. */
  protected announceChange(): void {
    this.dispatchEvent(new Event('widget-changed', { bubbles: true, composed: true }));
  }
}
