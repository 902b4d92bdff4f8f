import { execFileSync } from 'node:child_process';
import { chownSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { User } from './server.js';

let made: { key: string; cert: string } | undefined;

/** A self-signed certificate for loopback. A client that is given it as `ca` verifies the server. */
export function certificate(): { key: string; cert: string } {
  if (made) return made;
  const request = `req -x509 -newkey rsa:2048 -nodes -keyout - -days 2 -subj /CN=localhost
    -addext subjectAltName=DNS:localhost,IP:127.0.0.1`;
  const pem = execFileSync('openssl', request.split(/\s+/), { encoding: 'utf8', stdio: 'pipe' });
  const at = pem.indexOf('-----BEGIN CERTIFICATE');
  return (made = { key: pem.slice(0, at), cert: pem.slice(at) });
}

/** Puts the certificate and its key into a server's folder, and gives their paths. */
export function installCertificate(folder: string, owner?: User): { key: string; cert: string } {
  const paths = { key: join(folder, 'key.pem'), cert: join(folder, 'cert.pem') };
  for (const part of ['key', 'cert'] as const) {
    writeFileSync(paths[part], certificate()[part], { mode: 0o600 });
    if (owner) chownSync(paths[part], owner.uid, owner.gid);
  }
  return paths;
}
