// Weights as the per cents that people set and read.
import type { PoolPrize } from '@claspo/common/prizes/types';
import { editorLanguage } from '../i18n/t';

const tidy = (value: number): number => Number(value.toFixed(6));

export const sumOf = (values: number[]): number => tidy(values.reduce((sum, value) => sum + value, 0));

/** Shares out `whole` in the proportions of `weights`. The largest takes what rounding leaves, so the sum is exact. */
export function toPercents(weights: number[], whole = 100): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (!total) return weights;
  const shares = weights.map((weight) => (whole * weight) / total);
  // A rare prize must not be rounded to none.
  const rounded = shares.map((share) => tidy(Number(share < 1 ? share.toPrecision(2) : share.toFixed(2))));
  const largest = shares.indexOf(Math.max(...shares));
  return rounded.map((share, index) => (index === largest ? tidy(share + whole - sumOf(rounded)) : share));
}

/** What each prize's chance is today, when those that have run out are no longer drawn. */
export const chancesNow = (prizes: PoolPrize[]): number[] =>
  toPercents(prizes.map(({ weight, supply }) => (supply === 'out' ? 0 : weight)));

export const formatPercent = (percent: number): string =>
  (percent / 100).toLocaleString(editorLanguage(), { style: 'percent', maximumFractionDigits: 6 });

const COLORS = ['#4f46e5', '#0d9488', '#d97706', '#db2777', '#0284c7', '#65a30d', '#9333ea', '#dc2626'];

/** Ties a prize to its part of the bar of chances. */
export const colorOf = (index: number, isBlank?: boolean): string =>
  isBlank ? 'var(--ui-border)' : (COLORS[index % COLORS.length] as string);
