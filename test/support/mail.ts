import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { simpleParser } from 'mailparser';

/** Reads the mail files in a folder and removes them, so that each is seen once. */
export async function takeMail(folder) {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return Promise.all(
    names
      .filter((name) => name.endsWith('.eml'))
      .map(async (name) => {
        const raw = readFileSync(path.join(folder, name), 'utf8');
        rmSync(path.join(folder, name));
        const { to, subject, text } = await simpleParser(raw);
        return {
          to: to.value[0].address,
          subject,
          text,
          raw,
          token: /#token=(\S+)/.exec(text)?.[1],
        };
      }),
  );
}
