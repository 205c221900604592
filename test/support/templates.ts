import newsletter from '../../examples/templates/newsletter.json';
import { COMPOSED_TEMPLATES } from '../../packages/cli/widgetTemplates';

/** Every template that ships, by id. */
export const TEMPLATES = Object.fromEntries([
  ['newsletter', newsletter],
  ...COMPOSED_TEMPLATES.map(({ id, widget }) => [id, JSON.parse(JSON.stringify(widget))]),
]);

export const RELEASED_IDS = ['announcement', 'discount', 'newsletter', 'nps', 'request', 'two-step'];

/** Without the wait for its trigger. */
export const atOnce = (widget) => ({ ...widget, display: { ...widget.display, triggers: [] } });
