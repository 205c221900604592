module.exports = { preset: 'popsmith' };
