import dns from 'node:dns';
import { readFile } from 'node:fs/promises';
import { isIP } from 'node:net';
import { FairQueue } from '../fair-queue';

const HOSTS_FILE =
  process.platform === 'win32'
    ? `${process.env.SystemRoot ?? ''}\\System32\\drivers\\etc\\hosts`
    : '/etc/hosts';
const NO_SUCH_NAME = ['ENOTFOUND', 'ENODATA'];
// Some name servers never answer for one of the two families.
const OTHER_FAMILY_MS = 500;

const systemLookups = new FairQueue(1);

/**
 * A host's addresses, IPv4 first. Node's own look-up blocks one of a few threads that the whole
 * process shares, and cannot be given up. This asks the name servers itself.
 */
export async function resolveHost(
  host: string,
  signal: AbortSignal,
  { allowsPrivate }: { allowsPrivate: boolean },
): Promise<string[]> {
  if (isIP(host)) return [host];
  const listed = await fromHostsFile(host);
  if (listed.length > 0) return listed;
  try {
    return await fromNameServers(host, signal);
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (!allowsPrivate || !NO_SUCH_NAME.includes(code)) throw error;
    // Only the system knows its search domains, which short internal names need.
    return systemLookups.run(host, async () => {
      signal.throwIfAborted();
      return (await dns.promises.lookup(host, { all: true })).map(({ address }) => address);
    });
  }
}

async function fromHostsFile(host: string): Promise<string[]> {
  const text = await readFile(HOSTS_FILE, 'utf8').catch(() => '');
  const addresses = text.split('\n').flatMap((line) => {
    const [address = '', ...names] = line.replace(/#.*/, '').trim().toLowerCase().split(/\s+/);
    return isIP(address) && names.includes(host) ? address : [];
  });
  if (addresses.length === 0 && host === 'localhost') return ['127.0.0.1', '::1'];
  return addresses.sort((a, b) => isIP(a) - isIP(b));
}

async function fromNameServers(host: string, signal: AbortSignal): Promise<string[]> {
  const resolver = new dns.promises.Resolver({ timeout: 2000, tries: 3 });
  resolver.setServers(dns.getServers());
  const cancel = () => resolver.cancel();
  signal.addEventListener('abort', cancel);
  let timer: NodeJS.Timeout | undefined;
  const answers = await Promise.allSettled(
    [resolver.resolve4(host), resolver.resolve6(host)].map(async (asking) => {
      const addresses = await asking;
      timer ??= setTimeout(cancel, OTHER_FAMILY_MS);
      return addresses;
    }),
  );
  clearTimeout(timer);
  signal.removeEventListener('abort', cancel);
  const addresses = answers.flatMap((answer) =>
    answer.status === 'fulfilled' ? answer.value : [],
  );
  if (addresses.length > 0) return addresses;
  throw answers.find((answer) => answer.status === 'rejected')?.reason;
}
