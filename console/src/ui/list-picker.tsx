import { useState } from 'react';
import { t } from '../words';
import { Picker, type Choice, type PickerProps } from './picker';

interface ListPickerProps extends Pick<PickerProps, 'type' | 'label' | 'hint' | 'workspaceId'> {
  name: string;
  initial: Choice[];
}

/** Several objects in an order. One that is chosen but not yet added counts as the last. */
export function ListPicker({ initial, ...picker }: ListPickerProps) {
  const [chosen, setChosen] = useState(initial);
  const [next, setNext] = useState<Choice>();

  function add() {
    if (next) setChosen([...chosen, next]);
    setNext(undefined);
  }

  const moveUp = (choice: Choice, index: number) =>
    setChosen(chosen.toSpliced(index, 1).toSpliced(Math.max(0, index - 1), 0, choice));

  return (
    <div className="list-picker">
      {chosen.map(({ id }) => (
        <input key={id} type="hidden" name={picker.name} value={id} />
      ))}
      <Picker
        {...picker}
        none={t('Choose…')}
        except={chosen.map(({ id }) => id)}
        value={next?.id ?? ''}
        onPick={setNext}
      >
        <button type="button" aria-disabled={!next} onClick={add}>
          {t('Add')}
        </button>
      </Picker>
      {chosen.length > 0 && (
        <ol aria-label={t('Chosen: {label}', { label: picker.label })}>
          {chosen.map((choice, index) => (
            <li key={choice.id}>
              <span>{choice.text}</span>
              <button
                type="button"
                aria-label={t('Move {name} up', { name: choice.text })}
                aria-disabled={index === 0}
                onClick={() => moveUp(choice, index)}
              >
                ↑
              </button>
              <button
                type="button"
                aria-label={t('Remove {name}', { name: choice.text })}
                onClick={() => setChosen(chosen.toSpliced(index, 1))}
              >
                ×
              </button>
            </li>
          ))}
        </ol>
      )}
    </div>
  );
}
