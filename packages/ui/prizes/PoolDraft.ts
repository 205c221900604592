import type { CodesAdded, Pool, PoolPrize, PrizeInput } from '@claspo/common/prizes/types';
import { t } from '../i18n/t';
import { formatPercent, sumOf, toPercents } from './chances';
import type { CodeRecipe, CodeSheet, PrizeStore } from './types';

/** Codes that are added when the pool is saved. */
export type WaitingCodes = { count: number } & ({ sheet: CodeSheet } | { recipe: CodeRecipe });

export interface DraftPrize {
  id: string;
  label: string;
  /** In per cent. */
  chance: number;
  stock?: number;
  kind: PoolPrize['codeKind'] | 'blank';
  code: string;
  waiting: WaitingCodes[];
}

export interface DraftFault {
  message: string;
  prize?: DraftPrize;
  field?: 'label' | 'chance' | 'stock' | 'code';
}

const MOST_PRIZES = 100;

const newId = (): string =>
  crypto.getRandomValues(new Uint32Array(1)).reduce((id, part) => id + part.toString(36), 'p');

/** A pool while it is being edited. Nothing reaches the server before `save`. */
export class PoolDraft {
  prizes: DraftPrize[];
  #stored: Pool;
  /** Keeps its chance when the others are adjusted. */
  #lastSet?: DraftPrize;
  #atStart: string;

  constructor(pool: Pool) {
    const chances = toPercents(pool.prizes.map(({ weight }) => weight));
    this.#stored = pool;
    this.prizes = pool.prizes.map(({ id, label, stock, code = '', noPrize, codeKind }, index) => ({
      id,
      label,
      stock,
      code,
      chance: chances[index] ?? 0,
      kind: noPrize ? 'blank' : codeKind,
      waiting: [],
    }));
    if (!this.prizes.length) this.add('none');
    this.#atStart = JSON.stringify(this.prizes);
  }

  get total(): number {
    return sumOf(this.prizes.map(({ chance }) => chance || 0));
  }

  get isChanged(): boolean {
    return JSON.stringify(this.prizes) !== this.#atStart;
  }

  get isFull(): boolean {
    return this.prizes.length >= MOST_PRIZES;
  }

  /** The unused codes of the prizes that have been removed, or have lost their list. */
  get codesToLose(): number {
    const keepsList = (id: string): boolean => this.prizes.some((prize) => prize.id === id && prize.kind === 'list');
    return sumOf(this.#stored.prizes.map(({ id, codesLeft = 0 }) => (keepsList(id) ? 0 : codesLeft)));
  }

  storedAs({ id }: DraftPrize): PoolPrize | undefined {
    return this.#stored.prizes.find((prize) => prize.id === id);
  }

  /** It gets what is missing to 100%, or else an even share, for which the others make room. */
  add(kind: 'none' | 'blank'): DraftPrize {
    const chance = this.total < 100 ? sumOf([100, -this.total]) : Math.round(100 / (this.prizes.length + 1));
    const prize = {
      id: newId(),
      label: kind === 'blank' ? t('No luck this time') : '',
      chance,
      kind,
      code: '',
      waiting: [],
    };
    this.prizes.push(prize);
    this.#lastSet = prize;
    if (this.total !== 100) this.balance();
    return prize;
  }

  remove(prize: DraftPrize): void {
    const wasWhole = this.total === 100;
    this.prizes = this.prizes.filter((other) => other !== prize);
    this.#lastSet = undefined;
    if (wasWhole) this.balance();
  }

  move(prize: DraftPrize, step: 1 | -1): void {
    const from = this.prizes.indexOf(prize);
    this.prizes.splice(Math.max(0, from + step), 0, ...this.prizes.splice(from, 1));
  }

  setChance(prize: DraftPrize, chance: number): void {
    prize.chance = chance;
    this.#lastSet = prize;
  }

  /** Makes the chances add up to 100%. The one that was set last stays, where the others can make up for it. */
  balance(): void {
    const weightOf = ({ chance }: DraftPrize): number => Math.max(0, chance || 0);
    const others = this.prizes.filter((prize) => prize !== this.#lastSet);
    const kept = this.#lastSet?.chance ?? NaN;
    const keeps = kept >= 0 && kept <= 100 && others.some(weightOf);
    const scaled = keeps ? others : this.prizes;
    const weights = scaled.some(weightOf) ? scaled.map(weightOf) : scaled.map(() => 1);
    const chances = toPercents(weights, keeps ? 100 - kept : 100);
    scaled.forEach((prize, index) => {
      prize.chance = chances[index] ?? 0;
    });
  }

  /** The first thing that keeps it from being saved. */
  findFault(): DraftFault | undefined {
    for (const prize of this.prizes) {
      const { label, chance, stock = 0, kind, code } = prize;
      if (!label.trim()) return { prize, field: 'label', message: t('Give the prize a name.') };
      if (!(chance >= 0 && chance <= 100)) return { prize, field: 'chance', message: t('A chance is from 0 to 100%.') };
      if (!Number.isInteger(stock) || stock < 0)
        return { prize, field: 'stock', message: t('Stock is a whole number. Leave it empty for no limit.') };
      if (kind === 'fixed' && !code.trim())
        return { prize, field: 'code', message: t('Type the code that winners get.') };
    }
    if (this.prizes.length && this.total !== 100)
      return {
        message: t('The chances add up to {total}, and must add up to 100%.', { total: formatPercent(this.total) }),
      };
  }

  #toInput(prize: DraftPrize): PrizeInput {
    const { id, label, chance: weight, stock, kind, code } = prize;
    const noPrize = kind === 'blank';
    const input = { id, label, weight, stock, noPrize, code: kind === 'fixed' ? code : null };
    if (kind !== 'list') return { ...input, codes: null };
    return this.storedAs(prize)?.codeKind === 'list' ? input : { ...input, codes: [] };
  }

  /** After a failure it can be called again, and goes on with the codes that still wait. */
  async save(store: PrizeStore, onCodesAdded: (counts: CodesAdded) => void): Promise<void> {
    this.#stored = await store.save(this.prizes.map((prize) => this.#toInput(prize)));
    for (const { id, waiting } of this.prizes.filter(({ kind }) => kind === 'list')) {
      for (const codes of [...waiting]) {
        onCodesAdded(
          await ('sheet' in codes ? store.importCodes(id, codes.sheet) : store.generateCodes(id, codes.recipe)),
        );
        waiting.shift();
      }
    }
  }
}
