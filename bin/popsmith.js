#!/usr/bin/env node
// The packages ship as TypeScript, so there is no compiled copy to go stale.
require('tsx/cjs');
require('@popsmith/cli/main');
