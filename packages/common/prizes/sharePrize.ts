import type { Form } from '../form/Form';
import { PRIZE_NAMES, prizeValues } from './mergeTags';
import type { Draw } from './types';

/** Lets merge tags and promo codes show a draw, or with none takes it from them. The form's other facts stay. */
export function sharePrize(form: Form, draw?: Draw): void {
  form.facts = { ...form.facts, ...prizeValues(draw?.prize) };
  if (!draw) for (const name of PRIZE_NAMES) Reflect.deleteProperty(form.facts, name);
  form.announce('prize.label');
}

export const isPrizeShared = ({ facts = {} }: Form): boolean => 'prize.label' in facts;
