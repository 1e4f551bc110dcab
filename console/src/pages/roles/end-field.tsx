import { useState } from 'react';
import { DayField, endOfDay } from '../../ui/day-field';
import { Select } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { t } from '../../words';
import { timeInWords } from './role-end';

const PRESET_DAYS = [1, 7, 30, 90];
const ON_A_DATE = 'date';

function inDays(days: number): Date {
  const time = new Date(Date.now() + days * 86_400_000);
  time.setMilliseconds(0);
  return time;
}

/** The end that an `EndField` holds. Null for its first choice. */
export function endOf(value: Values): string | null {
  const choice = value('ends');
  if (choice === ON_A_DATE) return endOfDay(value('expiresAt'));
  return choice ? inDays(Number(choice)).toISOString() : null;
}

interface EndFieldProps {
  /** The end that a request asks for. It is the first choice, in place of no end. */
  asked?: string | null;
  /** The end that the role has now. Only presets at least half a day later are offered. */
  present?: string;
}

export function EndField({ asked, present }: EndFieldProps) {
  const presets = PRESET_DAYS.filter((days) => !present || inDays(days - 0.5) > new Date(present));
  // Lengthening must not make a role last by default.
  const [choice, setChoice] = useState(present ? String(presets[0] ?? ON_A_DATE) : '');
  return (
    <>
      <Select
        label={t('Role ends')}
        name="ends"
        value={choice}
        onChange={({ target }) => setChoice(target.value)}
      >
        <option value="">
          {asked ? t('As asked: {time}', { time: timeInWords(asked) }) : t('Never')}
        </option>
        {presets.map((days) => (
          <option key={days} value={days}>
            {days === 1 ? t('In a day') : t('In {days} days', { days })}
          </option>
        ))}
        <option value={ON_A_DATE}>{t('On a date…')}</option>
      </Select>
      {choice === ON_A_DATE && (
        <DayField
          label={t('Last day')}
          name="expiresAt"
          hint={t('The role ends at 23:59 on that day, in your time zone.')}
          from={present}
          required
        />
      )}
    </>
  );
}
