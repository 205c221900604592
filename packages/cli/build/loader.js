// webpack wants a file for a loader. The work is in loadModule.ts, handed over as an option.
module.exports = function loader() {
  const done = this.async();
  this.getOptions()
    .load(this)
    .then(({ code, map }) => done(null, code, map), done);
};
