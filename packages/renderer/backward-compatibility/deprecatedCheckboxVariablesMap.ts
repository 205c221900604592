/** The former names of a checkbox's marker styles → today's. A name that is not here has not changed. */
export default new Map([['checkboxSize', 'inputSize']]);
