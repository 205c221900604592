// Where each worker thread starts.
require('./loadSource');

const { perform } = require('./messages');

module.exports = (request) => {
  // Loading the file defines the job.
  require(request.file);
  return perform(request);
};
