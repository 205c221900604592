import { THEME_DEFAULTS } from './palette';

export const DEFAULT_RADIUS = '10px';

const DEFAULTS: Record<string, string> = { ...THEME_DEFAULTS, '--ps-radius': DEFAULT_RADIUS };

/** The ready-made themes. Each is laid over `shared.cssVars`. */
export const LOOKS: { label: string; vars: Record<string, string> }[] = [
  { label: 'Indigo', vars: DEFAULTS },
  {
    label: 'Forest',
    vars: {
      '--ps-accent': '#166534',
      '--ps-on-accent': '#ffffff',
      '--ps-text': '#14281d',
      '--ps-surface': '#f5faf4',
      '--ps-border': '#6b8574',
      '--ps-error': '#b91c1c',
      '--ps-radius': '8px',
    },
  },
  {
    label: 'Coral',
    vars: {
      '--ps-accent': '#c2410c',
      '--ps-on-accent': '#ffffff',
      '--ps-text': '#3b1d12',
      '--ps-surface': '#fff7f0',
      '--ps-border': '#a17c6b',
      '--ps-error': '#b91c1c',
      '--ps-radius': '16px',
    },
  },
  {
    label: 'Berry',
    vars: {
      '--ps-accent': '#be185d',
      '--ps-on-accent': '#ffffff',
      '--ps-text': '#37101f',
      '--ps-surface': '#fff5f9',
      '--ps-border': '#a3778a',
      '--ps-error': '#b91c1c',
      '--ps-radius': '22px',
    },
  },
  {
    label: 'Ink',
    vars: {
      '--ps-accent': '#111111',
      '--ps-on-accent': '#ffffff',
      '--ps-text': '#111111',
      '--ps-surface': '#ffffff',
      '--ps-border': '#767676',
      '--ps-error': '#c01c28',
      '--ps-radius': '0px',
    },
  },
  {
    label: 'Midnight',
    vars: {
      '--ps-accent': '#fbbf24',
      '--ps-on-accent': '#1c1917',
      '--ps-text': '#f1f5f9',
      '--ps-surface': '#0f172a',
      '--ps-border': '#7c8aa0',
      '--ps-error': '#fca5a5',
      '--ps-radius': '10px',
    },
  },
];
