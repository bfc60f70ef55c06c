export const MASK = '******';

const ANYWHERE =
  /pass(word|wd|phrase|code)|secret|credential|token(?!s|i[sz])|authorization|otlp[-_.]([a-z]{1,7}[-_.])?headers|(api|private|access|signing|encryption)[-_.]?key/i;
const AT_THE_END =
  /([-_.]keys?|[a-z\d]key|(^|[-_.])(pass|salt|pepper)|[-_.]pwd|(^|set-)cookie|tokens)(\[\d+\]|_\d+)?$/i;
const CAMEL_END = /[a-z](Keys|Pwd|Pass|Salt)(\[\d+\])?$/;
const TOKEN_SECTION = /(^|[-_.])tokens[.[]/i;
const HARMLESS = /((mon|tur|don|hoc|joc|whis|hot)key|(max|min|num|total|input|output|prompt|completion)[-_]?tokens)$/i;

/** Whether a key's name marks its value as a secret. */
export function isSecretKey(key: string): boolean {
  return (
    ANYWHERE.test(key) ||
    CAMEL_END.test(key) ||
    TOKEN_SECTION.test(key) ||
    (AT_THE_END.test(key) && !HARMLESS.test(key))
  );
}
