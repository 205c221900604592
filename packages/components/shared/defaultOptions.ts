/** The options that a new choice field starts with. */
export const DEFAULT_OPTIONS = {
  option_1: { id: 'option_1', label: 'Option 1', sort: 0 },
  option_2: { id: 'option_2', label: 'Option 2', sort: 1 },
};

/** Their labels, for `defaultTexts`. */
export const DEFAULT_OPTION_TEXTS = {
  'control,options,option_1,label': 'Option 1',
  'control,options,option_2,label': 'Option 2',
} as const;
