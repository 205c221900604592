import type { LiveWidget } from '../widget/LiveWidget';

/** The texts among the settings of `shared.closeIcon` that apply on this screen. */
export function closeLook({ options, environment }: LiveWidget): Record<string, string | undefined> {
  const icons = options.document.shared.closeIcon;
  const settings = Object.entries(icons?.[environment] ?? icons?.desktop ?? {});
  return Object.fromEntries(settings.filter(([, value]) => typeof value === 'string')) as Record<string, string>;
}
