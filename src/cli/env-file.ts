import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { decodeText, SECRET_SETTINGS, SETTING_NAMES, SettingError } from '../platform';

const OURS = new Set([
  ...SETTING_NAMES,
  ...SECRET_SETTINGS.flatMap((name) => [name, `${name}_FILE`]),
]);
const ASSIGNMENT = /^(?:export\s+)?([A-Za-z_][\w.-]*)\s*=(.*)$/s;
// Byte order marks stand inside files that were joined, and DOS ends a file with Ctrl-Z.
const BLANK_ENDS = /^[\s\u200B\p{Cc}]+$|^[\s\u200B]+|\s+$/gu;

/** The environment wins over the file. */
export function loadEnvFile(env: NodeJS.ProcessEnv): void {
  // Python's virtual environments are often a folder of that name.
  if (statSync('.env', { throwIfNoEntry: false })?.isDirectory() !== false) return;
  // A secret that the environment gives in one form is not taken from the file in the other.
  const given = SECRET_SETTINGS.map((name) => [name, `${name}_FILE`])
    .filter((forms) => forms.some((name) => env[name]))
    .flat();
  for (const [name, value] of parseEnvFile(readFileSync('.env')))
    if (!given.includes(name)) env[name] ??= value;
}

/** Throws for a line that could mean two things. An error never repeats a value. */
export function parseEnvFile(bytes: Buffer): Map<string, string> {
  const { text, encoding } = decodeText(bytes);
  const isDamaged = encoding !== 'utf-8' || !isUtf8(bytes);
  const lines = text.split(/\r\n?|\n/);
  const values = new Map<string, string>();
  for (let index = 0; index < lines.length; index++) {
    const number = index + 1;
    const refuse = (problem: string) => new SettingError(`.env, line ${number}: ${problem}`);
    const line = (lines[index] ?? '').replace(BLANK_ENDS, '');
    if (line === '' || (line.startsWith('#') && !line.includes('\0'))) continue;
    if (line.includes('\0')) throw refuse('The file mixes encodings. Save it as UTF-8.');
    const [, name, rest] = ASSIGNMENT.exec(line) ?? [];
    if (name === undefined || rest === undefined)
      throw refuse('Write NAME=value, or start a comment with #.');
    if (!OURS.has(name) && OURS.has(name.toUpperCase()))
      throw refuse(`Write ${name.toUpperCase()} in capitals.`);

    // Another program's value, such as a key, may run over several lines. None of ours does.
    const more = OURS.has(name) ? 0 : linesToClosingQuote(rest, lines.slice(index + 1));
    const value = valueOf(
      name,
      [rest, ...lines.slice(index + 1, index + 1 + more)].join('\n'),
      refuse,
    );
    index += more;
    if (isDamaged && OURS.has(name) && value.includes('\uFFFD'))
      throw refuse(`${name} has a character that is not UTF-8. Save the file as UTF-8.`);
    values.set(name, value);
  }
  return values;
}

function linesToClosingQuote(rest: string, following: string[]): number {
  const [, quote] = /^\s*(["'`])(?!.*\1)/s.exec(rest) ?? [];
  if (quote === undefined) return 0;
  const count = following.findIndex((line) => line.includes(quote)) + 1;
  const isOurs = (line: string) => OURS.has(ASSIGNMENT.exec(line.trim())?.[1] ?? '');
  return following.slice(0, count).some(isOurs) ? 0 : count;
}

/** A backslash is a character like any other, as in a Windows path. */
function valueOf(name: string, rest: string, refuse: (problem: string) => Error): string {
  const typed = rest.trim();
  if (/^["'`]/.test(typed)) {
    const pattern = OURS.has(name)
      ? /^(["'`])((?:(?!\1).)*)\1\s*(?:#.*)?$/s
      : /^(["'`])(.*)\1\s*(?:#.*)?$/s;
    const [, , quoted] = pattern.exec(typed) ?? [];
    if (quoted === undefined)
      throw refuse(`The quotation marks do not enclose the whole value of ${name}.`);
    return quoted;
  }
  if (OURS.has(name) && /^[“”‘’„]/.test(typed))
    throw refuse(`Put the value of ${name} in straight quotation marks.`);
  if (/_(PASSWORD|SECRET)$/.test(name) && OURS.has(name)) {
    if (/\s#/.test(rest) && !/\s#\s/.test(/\s#.?/s.exec(rest)?.[0] ?? ''))
      throw refuse(
        `The # may be part of ${name} or start a comment. Put the value in quotation marks.`,
      );
    return rest.replace(/\s#.*/s, '').trim();
  }
  // A # starts a comment after a space, and where it cannot be part of the value.
  return rest.replace(/(?:\s|^|(?<=^\s*(?:\d+|true|false)))#.*/is, '').trim();
}
