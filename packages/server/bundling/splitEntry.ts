// The code that deals visitors out to the variants of a test. No minifier runs at publish, so it is written small.
// `renderer/embed/site/pickVariant.ts` does the same in a site's script.
import { toSource } from './toSource';

/** What visitors need of a running test. */
export interface ServedSplit {
  /** Without it no visitor is counted. */
  id?: string;
  /** Shares are relative to each other. Named variants have a `name`. */
  variants: { release: string; share: number; name?: string }[];
  requireConsent?: boolean;
}

const storedAt = (widgetId: string, key: string): string => `localStorage[${toSource(`popsmith:${widgetId}:${key}`)}]`;

const hasEntered = (widgetId: string, { id }: ServedSplit): string =>
  `${storedAt(widgetId, 'test')}==${toSource(JSON.stringify(id))}`;

/**
 * A test of named variants rolls anew, since those who had the same variant in the test before are no fair sample:
 * more of them may have signed up already.
 */
export const rollsAnew = ({ variants }: ServedSplit): boolean => variants.some(({ name }) => name);

/** An expression for the visitor's roll, above 0 and up to 1. */
function rollSource(widgetId: string, split: ServedSplit): string {
  const mayKeep = rollsAnew(split) ? `${hasEntered(widgetId, split)}&&` : '';
  return `(r=>{try{r=${mayKeep}+${storedAt(widgetId, 'variant')}}catch{}return r>0&&r<=1?r:1-Math.random()})()`;
}

/**
 * A function to call once the widget has started, with the address of the server and the roll. It counts the visitor
 * for the release that runs, once for each test, as soon as consent allows. That is before any rule or trigger has
 * had its say, so variants that show at different moments are still measured against the same visitors.
 */
function countVisitorSource(widgetId: string, split: ServedSplit): string {
  if (!split.id) return '(()=>{})';
  const body = `{test:${toSource(split.id)},release:Popsmith.explain(${toSource(widgetId)}).release}`;
  // `a` is the address, `r` the roll, `p` the page's state, `d` says that it is done, and `c` counts.
  return [
    '((a,r,p=Popsmith._,d,c=()=>{',
    `if(d||!(p.consent??${toSource(!split.requireConsent)}))return;d=1;`,
    `try{if(${hasEntered(widgetId, split)})return;`,
    `${storedAt(widgetId, 'variant')}=r;${storedAt(widgetId, 'test')}=${toSource(JSON.stringify(split.id))}}catch{}`,
    `fetch(a+${toSource(`api/public/widgets/${widgetId}/visitors`)},`,
    `{method:"POST",mode:"no-cors",credentials:"omit",keepalive:!0,body:JSON.stringify(${body})}).catch(()=>{})`,
    '})=>{p.events.addEventListener("consent",c);c()})',
  ].join('');
}

/**
 * An entry that starts one of several releases. The visitor's roll picks it, and the release stores that roll where
 * it may, so the choice stays.
 */
export function splitEntry(widgetId: string, split: ServedSplit): string {
  const total = split.variants.reduce((sum, { share }) => sum + share, 0);
  if (!(total > 0)) throw new Error('A split needs a variant with a share above zero');
  let reached = 0;
  const choices = split.variants.map(({ release, share }) => {
    reached += share;
    return [reached / total, `${widgetId}/${release}/start.js`];
  });
  // `s` is the script element and `r` the roll.
  return [
    `((s,r=${rollSource(widgetId, split)})=>{`,
    `import(new URL(${toSource(choices)}.find(c=>r<=c[0])[1],s.src))`,
    `.then(m=>{m.default(s,void 0,r);${countVisitorSource(widgetId, split)}(new URL("../",s.src),r)})`,
    '.catch(console.error)})(document.currentScript)',
  ].join('');
}
