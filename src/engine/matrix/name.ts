import { problemAt, quote, type MatrixProblem } from './problem';
import { nameKey, plain } from './spelling';
import type { Cell } from './table';
import { isVerdict } from './verdict';
import type { Names } from './vocabulary';

export interface Name {
  meaning: string;
  /** Set when a remark beside the name may change what the cells mean. */
  doubt?: MatrixProblem;
}

const LONGEST_NAME = 300;
const REMARK = /[([【]([^()[\]【】]*)[)\]】]/g;
const CONDITION = /\b(only|own|except|excluding|unless|if|when)\b|=|仅|僅|只|除外|除了|除非|自己/;

/** What a heading, resource or action stands for, with its remarks in brackets set aside. */
export function readName(cell: Cell, vocabulary: Names): Name | undefined {
  if (cell.text.length > LONGEST_NAME) return undefined;
  const text = plain(cell.text);
  // `list (all status)` is the row list_all_status, not a remark on list.
  const whole = vocabulary.get(nameKey(text.replace(REMARK, '$1')));
  if (whole !== undefined) return { meaning: whole };

  const meaning = vocabulary.get(nameKey(text.replace(REMARK, '')));
  if (meaning === undefined) return undefined;
  const remarks = [...text.matchAll(REMARK)].map(([, remark = '']) => remark);
  if (!remarks.some((remark) => changesMeaning(remark, meaning, vocabulary))) return { meaning };
  const message =
    `The remark in ${quote(cell.text)} may change what its cells mean. ` +
    'Remove it, or move it to a notes column.';
  return { meaning, doubt: problemAt(cell, message) };
}

function changesMeaning(remark: string, meaning: string, vocabulary: Names): boolean {
  const named = vocabulary.get(nameKey(remark));
  // In `Owner (resource)`, the remark says whose owner: it names no rival column.
  if (named !== undefined) return named !== meaning && named !== 'resource';
  const negated = /^(?:non|not|非)(.+)/.exec(nameKey(remark))?.[1];
  if (negated !== undefined && vocabulary.get(negated) === meaning) return true;
  return CONDITION.test(remark) || isVerdict(remark);
}
