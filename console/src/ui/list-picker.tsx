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

  const move = (choice: Choice, to: number) =>
    setChosen(chosen.filter((other) => other !== choice).toSpliced(Math.max(0, to), 0, choice));

  return (
    <div className="list-picker">
      {chosen.map(({ id, text }) => (
        <input key={id} type="hidden" name={picker.name} value={id} data-text={text} />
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
              <Position name={choice.text} index={index} onMove={(to) => move(choice, to)} />
              <span>{choice.text}</span>
              <button
                type="button"
                aria-label={t('Move {name} up', { name: choice.text })}
                aria-disabled={index === 0}
                onClick={() => move(choice, index - 1)}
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

interface PositionProps {
  name: string;
  index: number;
  onMove: (index: number) => void;
}

/** Typing another number moves the object there, on Enter or on leaving the field. */
function Position({ name, index, onMove }: PositionProps) {
  const [typed, setTyped] = useState<string>();

  function move(field: HTMLElement) {
    const position = Number.parseInt(typed?.normalize('NFKC') ?? '');
    setTyped(undefined);
    if (Number.isNaN(position)) return;
    onMove(position - 1);
    requestAnimationFrame(() => field.scrollIntoView({ block: 'nearest' }));
  }

  return (
    <input
      aria-label={t('Position of {name}', { name })}
      inputMode="numeric"
      value={typed ?? index + 1}
      onFocus={({ target }) => target.select()}
      onChange={({ target }) => setTyped(target.value)}
      onBlur={({ target }) => move(target)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter') return;
        event.preventDefault();
        move(event.currentTarget);
      }}
    />
  );
}
