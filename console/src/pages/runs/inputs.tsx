import type { RunInputValue } from '../../generated/graphql';
import { TextArea } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { t } from '../../words';

const lineOf = ({ name, value }: RunInputValue) => `${name}=${value}`;

export function InputsField({ inputs }: { inputs?: RunInputValue[] | null }) {
  return (
    <TextArea
      label={t('Inputs')}
      name="inputs"
      hint={t('One on each line, such as commit=4f2a.')}
      defaultValue={inputs?.map(lineOf).join('\n')}
    />
  );
}

export const inputsOf = (value: Values): RunInputValue[] =>
  value('inputs')
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '')
    .map((line) => {
      const [name = '', ...rest] = line.split('=');
      return { name: name.trim(), value: rest.join('=') };
    });

/** Null for none, so that `Facts` leaves it out. */
export const inputsFact = (inputs: RunInputValue[] | null) =>
  inputs?.length ? <pre>{inputs.map(lineOf).join('\n')}</pre> : null;
