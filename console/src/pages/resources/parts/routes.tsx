import { Route } from 'react-router';
import { PATHS } from '../../../ui/values';
import { ItemPage } from './item-page';
import type { Details, Kind, Summary } from './kind';
import { ListPage } from './list-page';

export function routesOf<Row extends Summary, Item extends Details, Input extends object>(
  kind: Kind<Row, Item, Input>,
) {
  return (
    <Route path={PATHS[kind.type]}>
      <Route index element={<ListPage kind={kind} />} />
      <Route path=":key" element={<ItemPage kind={kind} />} />
    </Route>
  );
}
