import { CombinedGraphQLErrors } from '@apollo/client';
import { useState } from 'react';
import { problemsOf } from '../api/problems';
import { fetchSignedIn } from '../api/token';
import { ROOT } from '../root';
import { t } from '../words';
import { notify } from './notices';

type Filter = Record<string, string | null | undefined>;

/** A link could not carry the token. A file that breaks off is not saved. */
async function download(file: string, filter: Filter): Promise<void> {
  const given = Object.entries(filter).flatMap(([name, value]) => (value ? [[name, value]] : []));
  const response = await fetchSignedIn(`${ROOT}exports/${file}?${new URLSearchParams(given)}`);
  if (!response.ok) throw new CombinedGraphQLErrors((await response.json()) as { errors: [] });
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement('a'), { href, download: file }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function DownloadButton({ file, filter = {} }: { file: string; filter?: Filter }) {
  const [isBusy, setBusy] = useState(false);

  async function start() {
    setBusy(true);
    await download(file, filter).catch((error: unknown) =>
      notify(problemsOf(error)[0]?.message ?? ''),
    );
    setBusy(false);
  }

  return (
    <button aria-disabled={isBusy} onClick={isBusy ? undefined : () => void start()}>
      {isBusy ? t('Downloading…') : t('Download CSV')}
    </button>
  );
}
