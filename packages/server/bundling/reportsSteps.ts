import type { Widget } from '@claspo/common/document/types';

/**
 * Whether a widget must tell the server which views a visitor comes to. A form with a thank-you view need not, and is
 * spared the code: each showing starts on the first view, and each lead goes to the second.
 */
export function reportsSteps({ document: { views } }: Widget): boolean {
  if (views.length !== 2) return views.length > 2;
  const text = JSON.stringify(views);
  const mayBePassedOver = views.some(({ props }) => props?.hiddenOn || props?.conditions?.length);
  return mayBePassedOver || text.includes('"GO_TO_VIEW"') || !text.includes('"viewIndexOnSuccess":1');
}
