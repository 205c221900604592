const LIST_HEIGHT = 260;
/** Kept free between the list and the edge of the window. */
const EDGE_MARGIN = 12;
/** Between the field and its list. */
const GAP = 4;

/** The list is in the top layer, where no popup's edge can clip it; it opens to the side with room. */
export function placeList(list: HTMLElement, field: HTMLElement): void {
  const { top, bottom, left, width } = field.getBoundingClientRect();
  const below = innerHeight - bottom;
  const upward = below < LIST_HEIGHT && top > below;
  const { style } = list;
  style.width = `${width}px`;
  style.maxHeight = `${Math.min(LIST_HEIGHT, (upward ? top : below) - EDGE_MARGIN)}px`;
  // Without the Popover API, a transformed ancestor moves the corner that a fixed element is measured from.
  style.inset = '0 auto auto 0';
  const corner = list.getBoundingClientRect();
  style.left = `${left - corner.left}px`;
  style.top = `${(upward ? top - GAP - corner.height : bottom + GAP) - corner.top}px`;
}
