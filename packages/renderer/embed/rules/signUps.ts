import type { History } from '@claspo/common/display/shouldShow';
import type { Embed } from '../types';
import type { PageCheck } from './types';

const listening = new WeakSet<Embed>();

/** A stored format, by the id of the other widget. */
type SignUps = Record<string, true>;

const heardBy = ({ storage }: Embed): SignUps => (storage.get('signUps') as SignUps | undefined) ?? {};

/** What the other widget has stored: the note that the server adds to its script, or its own frequency rules' history. */
function isStored(id: string): unknown {
  try {
    const history = JSON.parse(localStorage.getItem(`popsmith:${id}:history`) ?? '{}') as History;
    return history.submitted ?? localStorage.getItem(`popsmith:${id}:signedUp`);
  } catch {
    // Storage is blocked, so only this page's sign-ups are known.
  }
}

export const checkSignUps: PageCheck = ({ embed }, { signedUp, notSignedUp = [] }) => {
  if (!listening.has(embed)) {
    listening.add(embed);
    // Releases of every age tell the page of a lead.
    embed.page.events.addEventListener('CONTACT_DATA_SUBMIT', (event) => {
      const { id } = (event as CustomEvent<{ id: string }>).detail;
      const isNamed = signedUp?.includes(id) || notSignedUp.includes(id);
      if (isNamed) embed.storage.set('signUps', { ...heardBy(embed), [id]: true });
    });
  }
  const hasSignedUp = (id: string): unknown => heardBy(embed)[id] ?? (embed.allowed() && isStored(id));
  if (signedUp && !signedUp.some(hasSignedUp)) return 'not-signed-up';
  return notSignedUp.some(hasSignedUp) && 'signed-up-elsewhere';
};
