export type MarkupAttributes = Record<string, string>;

/** A text, or an element with its tag, attributes and children. */
export type MarkupNode = string | [tag: string, attributes: MarkupAttributes, children: MarkupNode[]];

/** Markup that has been cleaned. It is plain data, so a release can carry it. */
export type MarkupTree = MarkupNode[];

/** The texts of a document that hold markup, each with its tree. */
export type MarkupTrees = Record<string, MarkupTree>;

/** Changes a tree just before it is drawn. */
export type Fill = (tree: MarkupTree) => MarkupTree;
