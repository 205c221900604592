/** `roll` is from 0 up to, but not including, 1. Nothing is picked where no item has any weight. */
export function pickByWeight<Item extends { weight: number }>(items: Item[], roll: number): Item | undefined {
  const possible = items.filter(({ weight }) => weight > 0);
  let rest = roll * possible.reduce((sum, { weight }) => sum + weight, 0);
  for (const item of possible) {
    rest -= item.weight;
    if (rest < 0) return item;
  }
  // Rounding may leave a remainder.
  return possible.at(-1);
}
