import type { Rgba } from '../css/color';
import type { ElementStyles, Environment, NodeProps, Shared, TextClass, WidgetNode } from '../document/types';
import type { PlacedNode } from '../document/walk';
import { paletteOf } from '../theme/palette';
import { readThemedColor } from '../theme/readColor';
import { isRecord, own } from '../utils/objects';
import { paintOver, UNKNOWN_GROUND, type Ground, type Paints } from './Ground';

export interface Scene extends Pick<Paints, 'pictureColors'> {
  shared: Shared;
  environment: Environment;
  /** A node's props with its manifest's defaults. */
  propsOf(node: WidgetNode): NodeProps;
}

const asList = (list: unknown): ElementStyles[] => (Array.isArray(list) ? (list as ElementStyles[]) : []);

/** The styles of a node on one device, laid over one another as the renderer does it, and what lies behind it. */
export class NodeLook {
  readonly props: NodeProps;
  #vars: Record<string, string>;
  #ground?: Ground;

  static at({ node, ancestors }: PlacedNode, scene: Scene): NodeLook {
    let parent: NodeLook | undefined;
    for (const ancestor of ancestors) parent = new NodeLook(ancestor, scene, parent);
    return new NodeLook(node, scene, parent);
  }

  constructor(
    readonly node: WidgetNode,
    readonly scene: Scene,
    readonly parent?: NodeLook,
  ) {
    this.props = scene.propsOf(node);
    const ownVars = this.#layers('host', 'styleAttributes')
      .flatMap((layer) => Object.entries(layer))
      .filter(([key, value]) => key.startsWith('--') && typeof value === 'string');
    const inherited = parent ? parent.#vars : paletteOf(scene.shared.cssVars);
    this.#vars = ownVars.length ? { ...inherited, ...(Object.fromEntries(ownVars) as object) } : inherited;
  }

  readonly read = (css: string): Rgba | undefined => readThemedColor(css, this.#vars);

  /** The element's entries in `styles` and in this device's `adaptiveStyles`, lowest first. */
  entries(element: string): ElementStyles[] {
    const { styles, adaptiveStyles } = this.props;
    const lists = [styles, adaptiveStyles?.[this.scene.environment] ?? adaptiveStyles?.desktop];
    return lists.flatMap(asList).filter((entry) => entry?.element === element);
  }

  /** What the element's own styles or its text classes say; empty where they are silent. */
  style(element: string, key: string, attributes = 'styleAttributes'): string {
    const values = this.#layers(element, attributes).map((layer) => own(layer, key));
    const value = values.findLast((item) => typeof item === 'number' || (item && typeof item === 'string'));
    return (value as string | number | undefined)?.toString() ?? '';
  }

  hasHeadingClass(element: string): boolean {
    return this.entries(element).some((entry) => this.#classesOf(entry).some(({ isHeader }) => isHeader));
  }

  /** For a property that is inherited: what the nearest host says, from this node's up to the view's. */
  inherited(key: string): string {
    const value = this.style('host', key);
    return (!/^(inherit|currentcolor|unset)$/i.test(value) && value) || (this.parent?.inherited(key) ?? '');
  }

  /** The element's background as one shorthand. `byDefault` is what the component's stylesheet gives it. */
  background(element: string, attributes = 'styleAttributes', byDefault = ''): string {
    const [image, shorthand, color] = ['backgroundImage', 'background', 'backgroundColor'].map((key) =>
      this.style(element, key, attributes),
    );
    const base = color && !/url\(|gradient\(/.test(shorthand ?? '') ? color : [shorthand, color].filter(Boolean).join();
    return [image, base || byDefault].filter(Boolean).join();
  }

  /** That of the element and of all that holds it. */
  opacity(element = 'host'): number {
    const value = parseFloat(this.style(element, 'opacity'));
    const outer = element === 'host' ? (this.parent?.opacity() ?? 1) : this.opacity();
    return Number.isNaN(value) ? outer : value * outer;
  }

  paint(background: string, behind: Ground, opacity = 1): Ground {
    return paintOver(background, behind, { read: this.read, pictureColors: this.scene.pictureColors }, opacity);
  }

  /** What shows inside the node's own box. */
  get ground(): Ground {
    const background = this.background('host', 'styleAttributes', this.parent ? '' : 'var(--ps-surface)');
    this.#ground ??= this.paint(background, this.parent?.ground ?? UNKNOWN_GROUND, this.opacity());
    return this.#ground;
  }

  #classesOf({ classes }: ElementStyles): TextClass[] {
    const names = typeof classes === 'string' ? classes.split(/\s+/) : [];
    return names.flatMap((name) => own(this.scene.shared.textClasses, name) ?? []);
  }

  #layers(element: string, attributes: string): Record<string, unknown>[] {
    return this.entries(element)
      .flatMap((entry): unknown[] => [...this.#classesOf(entry), entry])
      .map((holder) => (isRecord(holder) ? holder[attributes] : undefined))
      .filter(isRecord);
  }
}
