import type { Layout } from './header';
import { readName } from './name';
import { isBlank } from './spelling';
import { cellAt, type Cells } from './table';
import { isVerdict } from './verdict';
import type { Vocabulary } from './vocabulary';

/** Drops last rows such as `Approved by, Li`, in which nothing is like a row of the matrix. */
export function withoutFooter(body: Cells[], layout: Layout, vocabulary: Vocabulary): Cells[] {
  const isLikeRow = (row: Cells) => {
    const under = (heading: string) => cellAt(row, layout.get(heading) ?? 0);
    const texts = [...layout.keys()]
      .filter((heading) => heading !== 'resource' && heading !== 'action')
      .map((heading) => under(heading).text);
    return (
      readName(under('resource'), vocabulary.resources) !== undefined ||
      readName(under('action'), vocabulary.actions) !== undefined ||
      texts.some(isVerdict) ||
      !texts.some(isBlank)
    );
  };
  return body.slice(0, body.findLastIndex(isLikeRow) + 1);
}
