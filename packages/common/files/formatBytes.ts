export const KILOBYTE = 1024;
export const MEGABYTE = 1024 * KILOBYTE;

export function formatBytes(bytes: number, language: string): string {
  const large = bytes >= MEGABYTE;
  return new Intl.NumberFormat(language, {
    style: 'unit',
    unit: large ? 'megabyte' : 'kilobyte',
    maximumFractionDigits: 1,
  }).format(Math.max(0.1, bytes / (large ? MEGABYTE : KILOBYTE)));
}
