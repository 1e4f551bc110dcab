import { ListPicker } from '../../../ui/list-picker';
import type { Values } from '../../../ui/form';
import { choiceOf } from '../../../ui/picker';
import { HIDDEN, ObjectLinks, type Linkable } from '../../../ui/values';
import { t } from '../../../words';
import { fromServer } from '../../../words/from-server';

// What plans and gatekeepers share: both start pipelines and tell receivers.

interface Starter {
  pipelines: Linkable[] | null;
  receivers: Linkable[] | null;
  blockedReason: string | null;
}

export function StarterFields({ item, workspaceId }: { item?: Starter; workspaceId?: string }) {
  return (
    <>
      {!item && !workspaceId ? (
        <p className="muted">{t('Choose the workspace first, and then its pipelines.')}</p>
      ) : (
        <ListPicker
          key={workspaceId}
          type="Pipeline"
          label={t('Pipelines')}
          name="pipelineIds"
          workspaceId={workspaceId}
          initial={
            item?.pipelines?.map((each) => choiceOf('Pipeline', { ...each, detail: each.key })) ??
            []
          }
        />
      )}
      <ListPicker
        type="NotificationReceiver"
        label={t('Receivers')}
        name="receiverIds"
        hint={t('They are told how each run ended.')}
        initial={item?.receivers?.map((each) => choiceOf('NotificationReceiver', each)) ?? []}
      />
    </>
  );
}

export const starterInputOf = (value: Values) => ({
  pipelineIds: value.all('pipelineIds'),
  receiverIds: value.all('receiverIds'),
});

export const Blocked = ({ reason }: { reason: string }) => (
  <>
    <span className="badge warn">{t('Blocked')}</span> {fromServer(reason)}
  </>
);

export function Readiness({
  item: { blockedReason, version, urlIssuedAt },
}: {
  /** Only a gatekeeper has `urlIssuedAt`. */
  item: { blockedReason: string | null; version: number | null; urlIssuedAt?: string | null };
}) {
  if (version === null) return HIDDEN;
  if (blockedReason !== null) return <Blocked reason={blockedReason} />;
  if (urlIssuedAt === null) return <span className="badge warn">{t('No URL')}</span>;
  return <span className="badge good">{t('Ready')}</span>;
}

export const starterFacts = (item: Starter & { version: number | null }) => ({
  [t('State')]: <Readiness item={item} />,
  [t('Pipelines')]: <ObjectLinks type="Pipeline" to={item.pipelines} />,
  [t('Receivers')]: <ObjectLinks type="NotificationReceiver" to={item.receivers} />,
});
