// Claspo's path for these types.
export type {
  ElementStyles as ClBaseComponentElementParamsI,
  NodeProps as ClBaseComponentPropsI,
  Shared as ClDocumentSharedI,
  WidgetDocument as ClDocumentI,
  WidgetNode as ClBaseComponentI,
} from './types';
export type * from './types';
