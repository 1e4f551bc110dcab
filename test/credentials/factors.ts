import { createHmac } from 'node:crypto';
import { PASSWORD } from '../support/app';

export const STEP = 30_000;

export const START = `mutation ($password: String! = "${PASSWORD}") {
  startSecondFactor(password: $password) { secret uri } }`;
export const CONFIRM = 'mutation ($code: String!) { confirmSecondFactor(code: $code) }';
export const REMOVE = `mutation ($code: String!, $password: String! = "${PASSWORD}") {
  removeSecondFactor(password: $password, code: $code) }`;

/** RFC 6238, written apart from the server's library, so that the two check each other. */
export function codeAt(secret, time) {
  const bits = [...secret]
    .map((letter) =>
      'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.indexOf(letter).toString(2).padStart(5, '0'),
    )
    .join('');
  const key = Buffer.from(bits.match(/.{8}/g).map((byte) => parseInt(byte, 2)));
  const counter = Buffer.alloc(8);
  counter.writeBigUInt64BE(BigInt(Math.floor(time / STEP)));
  const mac = createHmac('sha1', key).update(counter).digest();
  return String((mac.readUInt32BE(mac[19] & 15) & 0x7fffffff) % 1e6).padStart(6, '0');
}

/** Gives the person a second factor. `next` moves the clock on by a step, and gives that one's code. */
export async function addFactor(app, person) {
  const { secret, uri } = await person.get(START);
  const code = (steps = 0) => codeAt(secret, app.clock.now + steps * STEP);
  const recovery = await person.get(CONFIRM, { code: code() });
  return { secret, uri, recovery, code, next: () => (app.advance(STEP), code()) };
}
