#!/usr/bin/env node
require('../dist/coilbench.js');
