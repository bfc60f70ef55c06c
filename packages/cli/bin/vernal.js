#!/usr/bin/env node
// A file of its own, so that package managers can link the command before the package is built.
await import('../dist/main.js');
