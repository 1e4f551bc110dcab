/** A failure with one line on stderr that matches `pattern`, and no other output. */
export function expectOneLine({ code, stdout, stderr }, pattern) {
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toMatch(/^permatrix: .+\n$/);
  expect(stderr).toMatch(pattern);
}
