import { isIPv6 } from 'node:net';
import type { Settings } from './settings';

export function urlOf(host: string, port: number): string {
  const reachable = host === '0.0.0.0' || host === '::' ? 'localhost' : host;
  return `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`;
}

export const publicUrlOf = (settings: Settings) =>
  settings.PUBLIC_URL ?? urlOf(settings.HOST, settings.PORT);
