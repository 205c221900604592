import {
  FIELD_CONTROLS,
  isAmong,
  STYLE_CONTROLS,
  type PaneControlModel,
  type PropertyPaneModel,
} from '@claspo/common/manifest/controls';
import { controlsIn, isInStyles, type Resolved, type ResolvedItem } from '@claspo/common/manifest/resolveModel';

/** `general` is the tab that is titled Style. */
export type Tabs = Record<keyof PropertyPaneModel, ResolvedItem[]>;

type Test = (control: Resolved<PaneControlModel>) => boolean;

const isFieldControl: Test = (control) => isAmong(FIELD_CONTROLS, control);
const isStyleControl: Test = (control) => isAmong(STYLE_CONTROLS, control);
const editsStyles: Test = (control) => isStyleControl(control) || isInStyles(control.path);

/** The controls that pass, in their sections, without lines that no longer separate anything. */
function only(items: ResolvedItem[], passes: Test): ResolvedItem[] {
  const kept = items.flatMap((item): ResolvedItem[] => {
    if (item.type !== 'SECTION') return item.type === 'SEPARATOR' || passes(item) ? [item] : [];
    const children = only(item.children, passes);
    return children.length ? [{ ...item, children }] : [];
  });
  const isContent = (item: ResolvedItem | undefined): boolean => !!item && item.type !== 'SEPARATOR';
  return kept.filter((item, at) => isContent(item) || (isContent(kept[at - 1]) && kept.slice(at).some(isContent)));
}

/** Gives validation and mapping the headings, and the place at the end, that they have in the built-ins' panes. */
function withHeadings(items: ResolvedItem[]): ResolvedItem[] {
  const sections = [
    { name: 'INPUT_VALIDATION', label: 'Validation' },
    { name: 'INTEGRATION_FIELD_MAPPING', label: 'Data' },
  ].map(({ name, label }) => ({
    type: 'SECTION' as const,
    label,
    children: items.filter((item) => item.type === 'CONTROL' && item.name === name),
  }));
  return [
    ...items.filter((item) => !sections.some(({ children }) => children.includes(item))),
    ...sections.filter(({ children }) => children.length),
  ];
}

/**
 * Our manifests have the styling in `general`. Claspo's have it in `content`, and what a field asks in `general`, so
 * theirs are sorted control by control. Options, validation and mapping go to Content from any manifest.
 */
export function sortIntoTabs({ content, general }: Tabs): Tabs {
  const [first, second] = [controlsIn(content), controlsIn(general)];
  const hasFieldControls = second.some(isFieldControl);
  const isClaspos = second.length > 0 && first.some(isStyleControl) && (hasFieldControls || !second.some(editsStyles));
  if (!isClaspos && !hasFieldControls) return { content, general };
  if (!isClaspos && second.some(editsStyles)) {
    return {
      content: [...content, ...withHeadings(only(general, isFieldControl))],
      general: only(general, (control) => !isFieldControl(control)),
    };
  }
  const all = [...content, ...general];
  return { content: withHeadings(only(all, (control) => !editsStyles(control))), general: only(all, editsStyles) };
}
