import type { Environment, Shared } from '@claspo/common/document/types';

type Icons = Shared['closeIcon'];
export type CloseLook = Record<string, unknown>;

/** As card.css has it. */
export const PLAIN_CLOSE = {
  color: '#1c1b29',
  background: '#ffffff',
  width: '28px',
  borderRadius: '50%',
  horizontalPosition: 'RIGHT',
  horizontalOffset: '-10px',
  verticalOffset: '-10px',
};

/** How the close button looks now, with every setting spelled out. */
export function shownClose(icons: Icons, environment: Environment, isBar: boolean): typeof PLAIN_CLOSE {
  const stored = icons?.[environment] ?? icons?.desktop ?? {};
  const texts = Object.fromEntries(Object.entries(stored).filter(([, value]) => typeof value === 'string'));
  if (stored.background) return { ...PLAIN_CLOSE, ...texts };
  // A look from Claspo has no background. Its cross stands alone, and a bar does not take it.
  const { color, width, horizontalPosition, background } = PLAIN_CLOSE;
  if (isBar) return { ...PLAIN_CLOSE, ...texts, color, width, horizontalPosition };
  return { ...PLAIN_CLOSE, ...texts, background: stored.color ? 'none' : background };
}

/** The stored looks after a change on one device. Mobile follows desktop in each setting where the two were the same. */
export function changedClose(icons: Icons, environment: Environment, isBar: boolean, changes: CloseLook): Icons {
  const spelledOut = (device: Environment): CloseLook => ({ ...icons?.[device], ...shownClose(icons, device, isBar) });
  const [desktop, mobile] = [spelledOut('desktop'), spelledOut('mobile')];
  const given = Object.entries(changes).map(([key, value]) => [key, value ?? (PLAIN_CLOSE as CloseLook)[key]] as const);
  if (environment === 'mobile') return { ...icons, mobile: { ...mobile, ...Object.fromEntries(given) } };
  const followed = Object.fromEntries(given.filter(([key]) => mobile[key] === desktop[key]));
  return {
    desktop: { ...desktop, ...Object.fromEntries(given) },
    ...(icons?.mobile && { mobile: { ...mobile, ...followed } }),
  };
}
