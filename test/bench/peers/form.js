/** A suffix for each repeat of the four fields. */
export const copies = Array.from({ length: document.body.dataset.fields / 4 }, (_, index) => index || '');

export const COUNTRIES = ['Canada', 'France', 'Germany', 'Japan', 'Spain'];
