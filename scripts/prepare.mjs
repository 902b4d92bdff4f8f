// Builds the root package, which npm does when it installs from git. The set-up has no need of it.
import { execSync } from 'node:child_process';

if (!process.env.SEQ_SKIP_PREPARE)
  execSync('tsup --silent --config scripts/tsup/toolkit.ts', { stdio: 'inherit' });
