import { readFileSync, statSync } from 'node:fs';
import { parseEnv } from 'node:util';

/** The environment wins over the file. */
export function loadEnvFile(): void {
  // Python's virtual environments are often a folder of that name.
  if (statSync('.env', { throwIfNoEntry: false })?.isDirectory() !== false) return;
  const bytes = readFileSync('.env');
  // Windows PowerShell redirects as UTF-16. The decoder drops a byte order mark.
  const text = new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
  for (const [name, value] of Object.entries(parseEnv(text.replaceAll('\r\n', '\n')))) {
    process.env[name] ??= value as string;
  }
}
