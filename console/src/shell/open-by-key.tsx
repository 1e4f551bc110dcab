import type { SubmitEvent } from 'react';
import { useNavigate } from 'react-router';
import { mayLeavePage } from '../api/unsaved';
import { t } from '../words';

/** A key's form tells its type. Whatever is left is a case's. */
const SECTIONS: [RegExp, string][] = [
  [/^P-/, 'plans'],
  [/^G-/, 'gates'],
  [/-/, 'pipelines'],
  [/^...$/, 'workspaces'],
];

export function OpenByKey() {
  const navigate = useNavigate();

  function open(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const typed = new FormData(event.currentTarget).get('key') as string;
    const key = typed
      .normalize('NFKC')
      .toUpperCase()
      .replace(/\p{Dash}/gu, '-')
      .replace(/[^\w-]/g, '');
    if (key === '' || !mayLeavePage()) return;
    const [, section = 'cases'] = SECTIONS.find(([form]) => form.test(key)) ?? [];
    event.currentTarget.reset();
    void navigate(`/${section}/${key}`);
  }

  return (
    <form role="search" onSubmit={open}>
      <input
        name="key"
        aria-label={t('Open by key')}
        placeholder={t('Open by key')}
        autoComplete="off"
        maxLength={40}
      />
    </form>
  );
}
