import colors from 'picocolors';
import { formatFinding, type Finding } from './findings';

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

export const secondsSince = (start: number): string => `${((performance.now() - start) / 1000).toFixed(1)} s`;

export const LABELS = { error: colors.red('error'), warning: colors.yellow('warning'), note: colors.cyan('note') };

export function printFindings(findings: Finding[], severity: keyof typeof LABELS = 'error'): void {
  clearProgress();
  for (const finding of findings) console.error(`${LABELS[severity]} ${formatFinding(finding)}\n`);
}

/** On standard error: one line that rewrites itself in a terminal, and plain lines in a log. */
export function showProgress(done: number, total: number): void {
  const text = `Compiling… ${done} of ${total}`;
  process.stderr.write(process.stderr.isTTY ? `\r\x1b[K${colors.dim(text)}` : `${text}\n`);
}

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
}

/** The first column reads from the left, the others from the right. */
export function formatTable([head = [], ...rows]: string[][]): string {
  const widths = head.map((_cell, column) => Math.max(...[head, ...rows].map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string => {
    const width = widths[column] ?? 0;
    return column === 0 ? cell.padEnd(width) : cell.padStart(width);
  };
  const format = (row: string[]): string => row.map(pad).join('   ').trimEnd();
  return [colors.dim(format(head)), ...rows.map(format)].join('\n');
}
