import type { PaneApi } from '@claspo/editor/pane/types';
import { loadOptions } from './loadOptions';

declare module '@claspo/common/manifest/controls' {
  interface PaneControls {
    OPTIONS_URL: { label?: string };
  }
}

async function describe(url: string): Promise<string> {
  try {
    const labels = (await loadOptions(url, AbortSignal.timeout(10_000))).map(({ label }) => label);
    return `${labels.length} found: ${labels.slice(0, 3).join(', ')}`;
  } catch (error) {
    return (error as Error).message;
  }
}

export default function extendPane({ html, registerControl }: PaneApi): void {
  registerControl<string>('OPTIONS_URL', {
    label: 'Options URL',
    defaultValue: '',
    validate: (url: string) => /^(https?:\/)?\//.test(url) || 'Start with https:// or /',
    render: ({ id, label, value = '', set }) => {
      const tryIt = async ({ target }: Event): Promise<void> => {
        const result = (target as Element).nextElementSibling as HTMLOutputElement;
        result.value = await describe(value);
      };
      return html`
        <label for=${id}>${label}</label>
        <input
          id=${id}
          type="url"
          .value=${value}
          @input=${({ target }: Event) => set((target as HTMLInputElement).value)}
        />
        <button type="button" ?disabled=${!value} @click=${tryIt}>Try the address</button>
        <output></output>
      `;
    },
  });
}
