import { t } from '../../words';

/** A tick or a cross, so that the verdict needs no colour. */
export function Mark({ allowed }: { allowed: boolean }) {
  return (
    <svg className="mark" viewBox="0 0 16 16" aria-hidden>
      <path d={allowed ? 'M3 8.5l3.5 3.5L13 4.5' : 'M4.5 4.5l7 7m0-7l-7 7'} />
    </svg>
  );
}

export function Dash() {
  return (
    <svg className="mark" viewBox="0 0 16 16" aria-hidden>
      <path d="M5.5 8h5" />
    </svg>
  );
}

export function NotApplicable() {
  return (
    <span className="badge plain">
      <Dash />
      {t('Not applicable')}
    </span>
  );
}

export function Verdict({ allowed }: { allowed: boolean }) {
  return (
    <span className={`badge ${allowed ? 'good' : 'bad'}`}>
      <Mark allowed={allowed} />
      {allowed ? t('Allowed') : t('Denied')}
    </span>
  );
}
