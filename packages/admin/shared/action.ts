import { toastError } from '@popsmith/ui/toast';

const busy = new WeakSet<EventTarget>();

/** A listener that cannot be started twice by a double click, and that tells of its failure. */
export const action =
  (work: () => Promise<unknown>) =>
  async (event: Event): Promise<void> => {
    const source = event.currentTarget as HTMLElement;
    event.preventDefault();
    if (busy.has(source)) return;
    busy.add(source);
    source.setAttribute('aria-busy', 'true');
    try {
      await work();
    } catch (error) {
      toastError(error);
    } finally {
      busy.delete(source);
      source.removeAttribute('aria-busy');
    }
  };
