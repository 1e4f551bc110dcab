import { t } from '../words';

// An edit has three states: the fields as the form began, as they are now, and as someone else saved them.

export const textsIn = (data: FormData | undefined, name: string) =>
  ((data?.getAll(name) ?? []) as string[]).filter((text) => text !== '');

export const differIn = (name: string, one: FormData | undefined, other: FormData | undefined) =>
  textsIn(one, name).join('\0') !== textsIn(other, name).join('\0');

export const namesIn = (...all: FormData[]) => [
  ...new Set(all.flatMap((data) => [...data.keys()])),
];

const choiceFor = (name: string) => `keep.${name}`;

/** Takes each field from whoever changed it. Where both did, that is a clash, which the viewer decides. */
export function merge(initial: FormData, mine: FormData, theirs: FormData) {
  const merged = new FormData();
  const clashing: string[] = [];
  for (const name of namesIn(initial, mine, theirs)) {
    const isMine = differIn(name, initial, mine);
    if (isMine && differIn(name, initial, theirs) && differIn(name, mine, theirs))
      clashing.push(name);
    const kept = isMine && mine.get(choiceFor(name)) !== 'theirs' ? mine : theirs;
    for (const text of textsIn(kept, name)) merged.append(name, text);
  }
  return { merged, clashing, isDecided: clashing.every((name) => mine.has(choiceFor(name))) };
}

export interface Clash {
  name: string;
  label: string;
  mine: string;
  theirs: string;
}

type Control = HTMLInputElement | HTMLSelectElement;

const controlsOf = (form: HTMLFormElement, name: string) => [
  ...form.querySelectorAll<Control>(`[name="${CSS.escape(name)}"]`),
];

/** A choice's value is an id, so its text is shown. */
function shownIn(form: HTMLFormElement, name: string): string {
  const texts = controlsOf(form, name)
    .filter((control) => control.value !== '' && !control.matches('[type=checkbox]:not(:checked)'))
    .map((control) =>
      'selectedOptions' in control
        ? control.selectedOptions[0]?.text
        : (control.dataset.text ?? control.value),
    );
  return texts.join('\n');
}

export function clashOf(name: string, mine: HTMLFormElement, theirs: HTMLFormElement): Clash {
  const label = controlsOf(mine, name).at(-1)?.labels?.[0]?.textContent ?? name;
  return { name, label, mine: shownIn(mine, name), theirs: shownIn(theirs, name) };
}

const SIDES = [
  ['mine', t('Keep mine')],
  ['theirs', t('Keep theirs')],
] as const;

export function Clashes({ clashes }: { clashes: Clash[] }) {
  return (
    <>
      <p role="alert" className="callout warn">
        {t(
          'Someone else has changed the same fields. Choose what to keep, and save again. Changes to other fields are all kept.',
        )}
      </p>
      {clashes.map((clash, index) => (
        <fieldset key={clash.name} className="clash">
          <legend>{clash.label}</legend>
          {SIDES.map(([side, title]) => (
            <div key={side}>
              <label className="checkbox">
                <input
                  type="radio"
                  name={choiceFor(clash.name)}
                  value={side}
                  autoFocus={index === 0 && side === 'mine'}
                  required
                />
                {title}
              </label>
              <pre tabIndex={0}>{clash[side] || t('None')}</pre>
            </div>
          ))}
        </fieldset>
      ))}
    </>
  );
}
