import { toSource } from './toSource';

/** What must stay at the head of a script. */
const PREAMBLE = /^(?:\/\/.*\n)*(?:"use strict";)?/;

/**
 * Adds to an entry of any age that a sign-up through one of these widgets is noted in the browser, for the rules of
 * other widgets on other pages. It uses only what 0.1.0's page API has, and the key is one that `consent(false)` erases.
 */
export function withSignUpNotes(entry: string, widgets: { id: string; requireConsent: boolean }[]): string {
  if (!widgets.length) return entry;
  const mayStore = toSource(Object.fromEntries(widgets.map(({ id, requireConsent }) => [id, !requireConsent])));
  // No minifier runs here: `e` is the lead, `m` says whether its widget may store unasked, and `n` writes the note.
  const note = [
    `(window.Popsmith||=[]).push(["on","CONTACT_DATA_SUBMIT",(e,m=${mayStore}[e.id],n=()=>{`,
    'try{if(Popsmith._.consent??m)return localStorage["popsmith:"+e.id+":signedUp"]=1}catch{}',
    '})=>m==null||n()||Popsmith.on("consent",n)]);',
  ].join('');
  return entry.replace(PREAMBLE, (preamble) => preamble + note);
}
