#!/usr/bin/env node
import { keepHeapSmall } from '../server/heap';
import { run } from './run';

keepHeapSmall();

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

void run(process.argv.slice(2), {
  env: process.env,
  stdin: process.stdin,
  stdout: process.stdout,
  stderr: process.stderr,
  // A launcher such as npm repeats a signal, and the second must not cut the draining short.
  untilStopped: () => new Promise((stop) => process.on('SIGTERM', stop).on('SIGINT', stop)),
}).then((code) => (process.exitCode = code));
