import { Page } from '../../ui/page';
import { t } from '../../words';
import { RunsTable } from './runs-table';

export function RunsPage() {
  return (
    <Page
      title={t('Runs')}
      lead={t('The runs of all pipelines, newest first. The page updates by itself.')}
    >
      <RunsTable />
    </Page>
  );
}
