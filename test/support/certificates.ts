import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';

/** A private CA in the folder, and a function that issues its certificates, such as for `IP:127.0.0.1`. */
export function createAuthority(folder, name = 'ca') {
  const make = (file, subject, ...more) => {
    const [keyFile, certFile] = ['key', 'pem'].map((end) => path.join(folder, `${file}.${end}`));
    const request =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2'.split(' ');
    execFileSync(
      'openssl',
      [...request, '-subj', `/CN=${subject}`, '-keyout', keyFile, '-out', certFile, ...more],
      { stdio: 'ignore' },
    );
    return { keyFile, certFile, key: readFileSync(keyFile), cert: readFileSync(certFile) };
  };
  const ca = make(name, `Sample ${name}`);
  const issue = (file, names) =>
    make(
      file,
      'Sample server',
      '-CA',
      ca.certFile,
      '-CAkey',
      ca.keyFile,
      '-addext',
      `subjectAltName=${names}`,
      '-addext',
      'basicConstraints=CA:FALSE',
    );
  return { file: ca.certFile, issue };
}
