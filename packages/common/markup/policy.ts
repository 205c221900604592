// What markup may hold. Publishing, the editor, the testing kit and markup made at run time all follow these lists.
// An element that none of them names gives way to its content.

export const KEPT_TAGS = (
  'a b blockquote br caption center code del div em font h1 h2 h3 h4 h5 h6 hr i ins li mark ol p s small span ' +
  'strike strong sub sup table tbody td tfoot th thead tr u ul'
).split(' ');

/** These become a `div`, so that their words do not run into those of their neighbours. */
export const BLOCK_TAGS = 'address article aside dd dt figcaption figure footer header pre section'.split(' ');

/** These go with all that they hold, which is not for reading. Word keeps its settings in `xml`. */
export const DROPPED_TAGS = (
  'audio iframe math noembed noframes noscript object plaintext script select style svg template textarea title ' +
  'video xml xmp'
).split(' ');

/** `cl-type` and `cl-id` mark the places of text rollers and merge tags. */
export const KEPT_ATTRIBUTES = [
  'href',
  'target',
  'title',
  'dir',
  'style',
  'color',
  'colspan',
  'rowspan',
  'cl-type',
  'cl-id',
];

/** Elements below this depth give way to their content. */
export const MAX_DEPTH = 64;

/** Any other text reads the same whether it is parsed or not. */
export const mayHoldMarkup = (text: string): boolean => /<|&\S/.test(text);
