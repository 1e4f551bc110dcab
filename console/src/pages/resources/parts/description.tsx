import { TextArea } from '../../../ui/fields';
import type { Values } from '../../../ui/form';
import { t } from '../../../words';

export function DescriptionField({ item }: { item?: { description?: string | null } }) {
  return (
    <TextArea
      label={t('Description (optional)')}
      name="description"
      defaultValue={item?.description ?? ''}
    />
  );
}

export const namedAndDescribed = (value: Values) => ({
  name: value('name'),
  description: value('description') || null,
});
