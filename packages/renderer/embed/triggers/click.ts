import type { Watcher } from './types';

export const watchClick: Watcher<'click'> = ({ fire, on }, { selector }) =>
  on('click', (event) => {
    try {
      // A link that opens the widget is not followed; where the rules refuse, it is.
      if (event.composedPath().some((node) => (node as Element).matches?.(selector)) && fire(true))
        event.preventDefault();
    } catch (error) {
      console.error(error);
    }
  });
