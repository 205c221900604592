/** Teasers, launchers' buttons, and floating boxes and bars. Releases of any age have these marks. */
const FLOATING = '.teaser[popover],button[popover],.layer[popover]';
const GAP = 8;

/** Unlike a bounding box, this is not changed by the animation with which an element enters. */
const boxOf = ({ offsetLeft, offsetTop, offsetWidth, offsetHeight }: HTMLElement): DOMRect =>
  new DOMRect(offsetLeft, offsetTop, offsetWidth, offsetHeight);

/** What other widgets have put on the screen. Of two teasers, the later one on the page gives way. */
function findOthers(ownHost: Element): DOMRect[] {
  const others: DOMRect[] = [];
  let isLater = false;
  for (const host of document.querySelectorAll('html>div,body>div')) {
    isLater ||= host === ownHost;
    const element = host.shadowRoot?.querySelector<HTMLElement>(FLOATING);
    if (!element?.offsetHeight || element.style.visibility) continue;
    if (!isLater || !element.matches('.teaser')) others.push(boxOf(element));
  }
  return others;
}

/** The nearest top, going up or down from `top`, at which the box is in the window and covers none of `others`. */
function findTop(box: DOMRect, top: number, others: DOMRect[], isUpwards: boolean): number | undefined {
  const covered = others.find(
    (other) => other.left < box.right && box.left < other.right && other.top < top + box.height && top < other.bottom,
  );
  if (!covered) return top;
  const next = isUpwards ? covered.top - GAP - box.height : covered.bottom + GAP;
  if (next >= 0 && next + box.height <= innerHeight) return findTop(box, next, others, isUpwards);
}

/** Moves a teaser up or down until it covers no other widget. Answers false where the window has no such place. */
export function keepClear(host: Element, tab: HTMLElement): boolean {
  const others = findOthers(host);
  tab.style.removeProperty('--shift');
  if (!others.length) return true;
  const box = boxOf(tab);
  const isUpwards = tab.matches('.bottom');
  const top = findTop(box, box.top, others, isUpwards) ?? findTop(box, box.top, others, !isUpwards);
  if (top === undefined) return false;
  tab.style.setProperty('--shift', `${top - box.top}px`);
  return true;
}
