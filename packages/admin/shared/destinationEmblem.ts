import type { DestinationKind } from '@claspo/common/api/destinations';
import { own } from '@claspo/common/utils/objects';
import { icon } from '@popsmith/ui/icon';
import { css, html, type TemplateResult } from 'lit';
import { BookUser, Hash, Mail, Megaphone, MessageSquare, Plug, Server, ShoppingBag, Users, Webhook } from 'lucide';

// Plain pictures and our own colours: the vendors' logos are not ours to ship.
const BY_TYPE = {
  email: { picture: Mail, hue: 245 },
  mailchimp: { picture: Megaphone, hue: 35 },
  brevo: { picture: BookUser, hue: 155 },
  klaviyo: { picture: ShoppingBag, hue: 8 },
  listmonk: { picture: Server, hue: 210 },
  slack: { picture: Hash, hue: 305 },
  webhook: { picture: Webhook, hue: 185 },
};
const BY_KIND = { list: Users, message: MessageSquare, data: Plug };

export const emblemStyles = css`
  .kind-emblem {
    display: grid;
    flex: none;
    place-items: center;
    width: 38px;
    height: 38px;
    border-radius: 11px;
    background: hsl(var(--hue) 80% 94%);
    color: hsl(var(--hue) 65% 32%);
  }

  .titled {
    display: flex;
    gap: 12px;
    align-items: center;

    & > div {
      min-width: 0;
      overflow-wrap: anywhere;
    }
  }
`;

export function emblem({ type, kind = 'data' }: { type: string; kind?: DestinationKind }): TemplateResult {
  const { picture, hue } = own(BY_TYPE, type) ?? { picture: BY_KIND[kind], hue: 265 };
  return html`<span class="kind-emblem" style="--hue: ${hue}">${icon(picture, 19)}</span>`;
}
