#!/usr/bin/env node
require('../packages/server/threads/loadSource');
require('@popsmith/cli/main');
