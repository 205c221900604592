import type { BrandKit } from '../api/brand';
import type { WidgetNode } from '../document/types';
import { walkNodes } from '../document/walk';
import { isRecord } from '../utils/objects';

type Logo = NonNullable<BrandKit['logo']>;

const IMAGE = 'SysImageComponent';

const isLogo = (node: WidgetNode): boolean => !!node.isLogo && node.name === IMAGE;

/** An image that the brand kit knows again by `isLogo`. Its box is fixed, so a logo of any shape moves nothing. */
function newLogo(id: string, isCentred: boolean): WidgetNode {
  const margins = isCentred && { marginLeft: 'auto', marginRight: 'auto' };
  const desktop = [
    { element: 'host', styleAttributes: { width: '160px', height: '40px', ...margins } },
    { element: 'image', styleAttributes: { objectFit: 'contain', objectPosition: isCentred ? 'center' : 'left' } },
  ];
  return { id, name: IMAGE, label: 'Logo', isLogo: true, props: { adaptiveStyles: { desktop } } };
}

function showing({ url, alt }: Logo, node: WidgetNode): WidgetNode {
  const { control, content } = node.props ?? {};
  const props = { ...node.props, control: { ...control, imageSource: { url } } };
  return { ...node, props: alt ? { ...props, content: { ...content, alt } } : props };
}

/** The views with this logo in each logo that they have, and first in each `logoSlot` that has none. */
export function withLogo(views: WidgetNode[], logo: Logo): WidgetNode[] {
  const ids = new Set([...walkNodes(views)].map(({ node }) => node.id));
  const freeId = (wanted: string): string => (ids.has(wanted) ? freeId(`${wanted}-2`) : wanted);
  const visit = (node: WidgetNode): WidgetNode => {
    if (isLogo(node)) return showing(logo, node);
    const { logoSlot, ...rest } = node;
    if (!logoSlot) return node.children ? { ...node, children: node.children.map(visit) } : node;
    // A slot is used up, so a logo that the marketer moves or deletes does not come back.
    const children = [newLogo(freeId(`${node.id}-logo`), logoSlot === 'center'), ...(node.children ?? [])];
    return { ...rest, children: children.map(visit) };
  };
  return views.map(visit);
}

export function findLogo(views: WidgetNode[]): Logo | undefined {
  const { control, content } = [...walkNodes(views)].find(({ node }) => isLogo(node))?.node.props ?? {};
  const url = isRecord(control?.imageSource) && control.imageSource.url;
  if (!url || typeof url !== 'string') return undefined;
  return typeof content?.alt === 'string' ? { url, alt: content.alt } : { url };
}
