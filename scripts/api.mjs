// Compares the built declarations with the reports in docs/api. With --update it rewrites those.
import { mkdirSync, readFileSync } from 'node:fs';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { PACKAGES, ROOT } from './shell.mjs';

const localBuild = process.argv.includes('--update');
mkdirSync(`${ROOT}docs/api`, { recursive: true });

function check(name, entry) {
  const projectFolder = `${ROOT}packages/${name}`;
  const file = `${projectFolder}/dist/${entry}.d.ts`;
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: `${projectFolder}/package.json`,
    configObject: {
      projectFolder,
      mainEntryPointFilePath: file,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [file],
          compilerOptions: { module: 'nodenext', target: 'es2022', types: ['node'], strict: true },
        },
      },
      apiReport: {
        enabled: true,
        // The shared base classes are not exported, but their methods are the API.
        includeForgottenExports: true,
        reportFileName: entry === 'index' ? name : `${name}-${entry}`,
        reportFolder: `${ROOT}docs/api`,
        reportTempFolder: `${ROOT}node_modules/.cache/api`,
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: 'none', addToApiReportFile: false } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
  const messageCallback = (message) => {
    message.handled = message.logLevel !== 'error' && message.logLevel !== 'warning';
  };
  return Extractor.invoke(config, { localBuild, messageCallback }).succeeded;
}

for (const name of PACKAGES) {
  const { exports } = JSON.parse(readFileSync(`${ROOT}packages/${name}/package.json`, 'utf8'));
  for (const path of Object.keys(exports)) {
    if (path === './engine' || path === './package.json') continue;
    if (!check(name, path === '.' ? 'index' : path.slice(2))) process.exitCode = 1;
  }
}
if (process.exitCode) console.error('The public API has changed. If that is meant: npm run api');
