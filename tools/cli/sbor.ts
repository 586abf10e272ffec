#!/usr/bin/env node
import { run } from "./run.js";

process.exitCode = await run(process.argv.slice(2), {
  // Opened on first use, so that a command that reads files leaves standard input alone.
  get stdin() {
    return process.stdin;
  },
  stdout: process.stdout,
  stderr: process.stderr,
  env: process.env,
  inspectorPage: new URL("inspector.html", import.meta.url),
});
