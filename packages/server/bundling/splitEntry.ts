import { toSource } from './toSource';

export interface Variant {
  releaseId: string;
  /** Relative to the others'. */
  share: number;
}

/**
 * An entry that starts one of several releases. The visitor's roll picks it, and the release stores that roll where
 * it may, so the choice stays.
 */
export function splitEntry(widgetId: string, variants: Variant[]): string {
  const total = variants.reduce((sum, { share }) => sum + share, 0);
  if (!(total > 0)) throw new Error('A split needs a variant with a share above zero');
  let reached = 0;
  const choices = variants.map(({ releaseId, share }) => {
    reached += share;
    return [reached / total, `${widgetId}/${releaseId}/start.js`];
  });
  // No minifier runs at publish, so this is written small: `s` is the script element and `r` the roll.
  return [
    '((s,r)=>{',
    `try{r=+localStorage[${toSource(`popsmith:${widgetId}:variant`)}]}catch{}`,
    'r>0&&r<=1||(r=1-Math.random());',
    `import(new URL(${toSource(choices)}.find(c=>r<=c[0])[1],s.src))`,
    '.then(m=>m.default(s,void 0,r)).catch(console.error)',
    '})(document.currentScript)',
  ].join('');
}
