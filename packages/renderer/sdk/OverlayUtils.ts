export { getMenuItemHoverColor, getOverlayBackgroundColor } from '../menu/colors';
export {
  createMenuOverlay,
  getMenuOverlayContentClassName,
  type MenuOverlay,
  type MenuOverlayOptions,
} from '../menu/createMenuOverlay';
