import type { Build } from '../build/types';
import type { Warning, Widget } from '../document/types';
import { walkNodes } from '../document/walk';
import { addressFields } from './addressFields';
import { prizeLabelsOf } from '../prizes/labels';
import { PRIZE_TAG } from '../prizes/mergeTags';
import { mapValues } from '../utils/mapValues';
import { own } from '../utils/objects';
import { worded } from './worded';

/** These do not keep a widget from being published, since its pool may be set afterwards. */
export function* prizeWarnings(widget: Widget, build: Build): Generator<Warning> {
  const manifests = mapValues(build.components, ({ manifest }) => manifest);
  const nodes = [...walkNodes(widget.document.views)].map(({ node }) => node);
  const game = nodes.find(({ name }) => own(manifests, name)?.componentType === 'GAME');
  const hasPool = prizeLabelsOf(widget).length > 0;

  if (!hasPool && game) {
    yield { code: 'NO_PRIZES', nodeId: game.id, ...worded('The game has no prizes, so nobody can win') };
  } else if (!hasPool) {
    if (PRIZE_TAG.test(JSON.stringify([widget.document.views, widget.mail])))
      yield { code: 'NO_PRIZES', path: 'prizes', ...worded('A text names the prize, but the widget has no prizes') };
  }
  if ((hasPool || game) && !addressFields(widget, manifests).length) {
    yield {
      code: 'PRIZES_WITHOUT_ADDRESS',
      nodeId: game?.id ?? nodes[0]?.id,
      ...worded('The form asks for no email address or phone number, so one person can win again and again'),
    };
  }
}
