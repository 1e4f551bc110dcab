import { SaxesParser } from 'saxes';
import type { TestResultInput } from '../../generated/resolvers';
import { ApiError, letRequestsIn } from '../../platform';
import { verbatim } from '../../words';
import { MAX_DURATION_MS } from './report';

type Attributes = Partial<Record<string, string>>;

const MAX_DEPTH = 100;
const MAX_ATTRIBUTES = 1000;
const SKIPPING = ['disabled', 'skipped', 'notrun'];
// XML forbids these, and tools write them anyway. An escape starts a colour code, so it is put back.
const FORBIDDEN = /[^\P{Cc}\t\n\r]|[\u2028\uFFFE\uFFFF]/gu;
const [ESCAPE, ESCAPE_SYMBOL] = ['\x1b', '\u241b'];

/** Calls `onResult` for each `<testcase>`, at any depth. No entity is expanded, and no file fetched. */
export async function readJunit(
  bytes: AsyncIterable<Buffer>,
  onResult: (result: TestResultInput) => void,
): Promise<void> {
  const parser = parserFor(onResult);
  for await (const text of decoded(bytes)) {
    parser.write(
      text.replace(FORBIDDEN, (character) => (character === ESCAPE ? ESCAPE_SYMBOL : '')),
    );
    await letRequestsIn();
  }
  parser.close();
}

function parserFor(onResult: (result: TestResultInput) => void) {
  // Version 1.1 allows `&#27;`, which tools write whatever version they declare.
  const parser = new SaxesParser({ defaultXMLVersion: '1.1', forceXMLVersion: true, xmlns: false });
  const open: { attributes: Attributes; depth: number; verdicts: Set<string>; texts: string[] }[] =
    [];
  let [depth, attributeCount] = [0, 0];
  let verdict: { depth: number; headline: string; text: string } | undefined;

  const refuse = (problem: string): never => {
    const { line } = parser;
    throw new ApiError(
      'BAD_USER_INPUT',
      verbatim(`The JUnit file is broken at line ${line}: ${problem}`),
      {
        line,
      },
    );
  };
  const gather = (text: string) => {
    if (verdict) verdict.text += text;
  };
  parser.on('error', ({ message }) => refuse(message.replace(/^\d+:\d+: /, '')));
  parser.on('cdata', gather);
  parser.on('attribute', () => {
    if (++attributeCount > MAX_ATTRIBUTES) refuse('an element has too many attributes.');
  });
  parser.on('opentag', ({ name, attributes }: { name: string; attributes: Attributes }) => {
    attributeCount = 0;
    if (++depth > MAX_DEPTH) refuse('its elements are nested too deeply.');
    if (depth === 1 && name !== 'testsuites' && name !== 'testsuite')
      refuse('its root must be <testsuites> or <testsuite>.');
    const test = open.at(-1);
    if (name === 'testcase') open.push({ attributes, depth, verdicts: new Set(), texts: [] });
    else if (test && !verdict && ['failure', 'error', 'skipped'].includes(name)) {
      test.verdicts.add(name);
      verdict = { depth, headline: attributes.message ?? '', text: '' };
      // Only here, so that the parser does not keep what the tests printed.
      parser.on('text', gather);
    }
  });
  parser.on('closetag', () => {
    const test = open.at(-1);
    if (verdict?.depth === depth) {
      const [headline, text] = [verdict.headline.trim(), verdict.text.trim()];
      test?.texts.push(...(text.startsWith(headline) ? [text] : [headline, text]));
      verdict = undefined;
      parser.off('text');
    } else if (test?.depth === depth) {
      open.pop();
      onResult(resultOf(test.attributes, test.verdicts, test.texts));
    }
    depth -= 1;
  });
  return parser;
}

function resultOf(attributes: Attributes, verdicts: Set<string>, texts: string[]): TestResultInput {
  const { classname = '', name = '', status = '', time = '' } = attributes;
  const hasFailed = verdicts.has('failure') || verdicts.has('error') || /^fail/.test(status);
  const isSkipped = verdicts.has('skipped') || SKIPPING.includes(status);
  const joined = (parts: string[], separator: string) =>
    parts
      .filter((part) => part.trim() !== '')
      .join(separator)
      .replaceAll(ESCAPE_SYMBOL, ESCAPE);
  return {
    name: joined(classname === name ? [name] : [classname, name], ' › '),
    status: hasFailed ? 'FAILED' : isSkipped ? 'SKIPPED' : 'PASSED',
    durationMs: millisecondsOf(time.trim()),
    message: joined(texts, '\n') || null,
  };
}

/** Seconds come as `1,024.12`, `1.024,12` and `0,160`: the last mark is the decimal one. */
function millisecondsOf(time: string): number | null {
  const seconds = time.replace(/[.,](?=\d{3}[.,])/g, '').replace(',', '.');
  const milliseconds = Math.round(Number(seconds) * 1000);
  return /^[\d.]/.test(seconds) && milliseconds <= MAX_DURATION_MS ? milliseconds : null;
}

const DECLARATION_BYTES = 200;

async function* decoded(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let start = Buffer.alloc(0);
  let decoder: ReturnType<typeof decoderFor> | undefined;
  for await (const chunk of chunks) {
    if (decoder) yield decoder.decode(chunk, { stream: true });
    else if ((start = Buffer.concat([start, chunk])).length >= DECLARATION_BYTES)
      yield (decoder = decoderFor(start)).decode(start, { stream: true });
  }
  yield decoder ? decoder.decode() : decoderFor(start).decode(start);
}

function decoderFor(start: Buffer) {
  const mark = start.toString('hex', 0, 2);
  if (mark === 'fffe' || mark === '3c00') return new TextDecoder('utf-16le');
  if (mark === 'feff' || mark === '003c') return new TextDecoder('utf-16be');
  const head = start.toString('latin1', 0, DECLARATION_BYTES);
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  const [, declared = 'utf-8'] = /^<\?xml[^>]*encoding=["'](?!utf-?16)([\w-]+)/i.exec(head) ?? [];
  try {
    return new TextDecoder(declared);
  } catch {
    return new TextDecoder();
  }
}
