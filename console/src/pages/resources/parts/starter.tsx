import type { Sentence } from '../../../../../src/words';
import { ListPicker } from '../../../ui/list-picker';
import type { Values } from '../../../ui/form';
import { choiceOf } from '../../../ui/picker';
import { HIDDEN, ObjectLinks, type Linkable } from '../../../ui/values';
import { t } from '../../../words';
import { fromServer } from '../../../words/from-server';

// What plans and gatekeepers share: both start pipelines and tell receivers.

interface Starter extends Blockable {
  pipelines: Linkable[] | null;
  receivers: Linkable[] | null;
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

export interface Blockable {
  blockedReason: string | null;
  blockedSentence: Sentence | null;
}

export const Blocked = ({ item }: { item: Blockable }) => (
  <>
    <span className="badge warn">{t('Blocked')}</span>{' '}
    {fromServer(item.blockedReason ?? '', item.blockedSentence)}
  </>
);

export function Readiness({
  item,
}: {
  /** Only a gatekeeper has `urlIssuedAt`. */
  item: Blockable & { version: number | null; urlIssuedAt?: string | null };
}) {
  if (item.version === null) return HIDDEN;
  if (item.blockedReason !== null) return <Blocked item={item} />;
  if (item.urlIssuedAt === null) return <span className="badge warn">{t('No URL')}</span>;
  return <span className="badge good">{t('Ready')}</span>;
}

export const starterFacts = (item: Starter & { version: number | null }) => ({
  [t('State')]: <Readiness item={item} />,
  [t('Pipelines')]: <ObjectLinks type="Pipeline" to={item.pipelines} />,
  [t('Receivers')]: <ObjectLinks type="NotificationReceiver" to={item.receivers} />,
});
