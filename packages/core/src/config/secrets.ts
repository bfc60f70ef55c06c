export const MASK = '******';

const SECRET_NAME =
  /pass(word|wd|phrase)|secret|credential|token(?!s|i[sz])|authorization|(api|private|access|signing|encryption)[-_.]?key|[-_.](key|pwd|pass)(\[\d+\])?$|^pass$/i;
const CAMEL_SECRET_NAME = /[a-z](Key|Pwd|Pass)(\[\d+\])?$/;
// Up to the last `@`, since people paste passwords unescaped; a port followed by a path is no password.
const URL_PASSWORD = /(:\/\/[^\s:/]{0,256}:)(?!\d{1,5}\/[^\s@]*[/?=][^\s@]*@)(\S{1,512})(?=@)/g;
const NAMED_PASSWORD = /((?:^|[?&;\s])\w{0,32}(?:password|pwd|secret|token|api_?key)=)('[^'"\n]{1,512}'|[^\s&;"']+)/gi;

/** Whether a key's name marks its value as a secret. */
export function isSecretKey(key: string): boolean {
  return SECRET_NAME.test(key) || CAMEL_SECRET_NAME.test(key);
}

/** The passwords inside the URLs of a text, as written and decoded. */
export function urlPasswords(text: string): string[] {
  if (!text.includes('://')) return [];
  const written = [...text.matchAll(URL_PASSWORD), ...text.matchAll(NAMED_PASSWORD)].map((match) => match[2]!);
  return written.flatMap((password) => [password, decoded(password)]);
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Makes the function that hides URL passwords and the given values wherever they turn up in a text. */
export function masker(secrets: Iterable<string>): (text: string) => string {
  // Hiding every `true`, `1` or `3600` would garble the text and give the value away.
  const telling = [...new Set(secrets)].filter((secret) => !/^(.{0,3}|true|false|\d{4,5}|\*+)$/is.test(secret));
  telling.sort((a, b) => b.length - a.length);
  return (text) => {
    let masked = text;
    for (const secret of telling) if (masked.includes(secret)) masked = hide(masked, secret);
    if (masked.includes('://')) masked = masked.replace(URL_PASSWORD, `$1${MASK}`);
    return masked.includes('=') ? masked.replace(NAMED_PASSWORD, `$1${MASK}`) : masked;
  };
}

/** A secret that is a plain short word, such as `postgres`, is hidden only where it stands as a word of its own. */
function hide(text: string, secret: string): string {
  if (!/^[a-z]{4,8}$/.test(secret)) return text.replaceAll(secret, MASK);
  return text.replace(new RegExp(`(?<![\\w./-])${secret}(?![\\w-]|\\.\\w|://)`, 'g'), MASK);
}
