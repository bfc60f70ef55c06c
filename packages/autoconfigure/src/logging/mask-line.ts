import { Environment } from '@vernal/core';

const [QUOTE, BACKSLASH, COLON] = [34, 92, 58];
const MASK = '"******"';
const MOST_REMEMBERED = 1000;

/** Makes a function that masks each value of a JSON line on its own, so that the line stays valid JSON. */
export function lineMasker(environment: Environment): (line: string) => string {
  const secretKeys = new Map<string, boolean>([['rawHeaders', true]]);
  const isSecret = (key: string): boolean => {
    const known = secretKeys.get(key);
    if (known !== undefined) return known;
    const found = environment.mask('', key) !== '';
    if (secretKeys.size < MOST_REMEMBERED && key.length < 100) secretKeys.set(key, found);
    return found;
  };

  return (line) => {
    let [masked, done, depth, key] = ['', 0, 0, ''];
    // While the value of a secret key is being read, the depth of that key.
    let secretDepth = Infinity;
    const hasEscapes = line.includes('\\');
    for (let at = 0; at < line.length; at++) {
      const [start, sign] = [at, line[at]!];
      let text: string;
      if (sign === '"' && !hasEscapes) text = line.slice(start + 1, (at = line.indexOf('"', at + 1) >>> 0));
      else if (sign === '"') {
        let isEscaped = false;
        for (let code; (code = line.charCodeAt(++at)) !== QUOTE && at < line.length;)
          if (code === BACKSLASH) [at, isEscaped] = [at + 1, true];
        text = isEscaped ? (JSON.parse(line.slice(start, at + 1)) as string) : line.slice(start + 1, at);
      } else if (sign >= '0' && sign <= '9') {
        while (!',}]'.includes(line[at + 1] ?? ',')) at++;
        if (depth === 1 && (key === 'level' || key === 'time' || key === 'pid')) continue;
        text = line.slice(start, at + 1);
      } else {
        if (sign === '{' || sign === '[') depth++;
        else if (sign === '}' || sign === ']') depth--;
        continue;
      }
      const isKey = line.charCodeAt(at + 1) === COLON;
      if (isKey && depth <= secretDepth) secretDepth = isSecret((key = text)) ? depth : Infinity;
      else if (depth < secretDepth) secretDepth = Infinity;
      // Only a long key can be a secret that is used as one.
      if (isKey && text.length < 16) continue;
      const shown = !isKey && depth >= secretDepth ? undefined : environment.mask(text);
      if (shown === text) continue;
      masked +=
        line.slice(done, line[start - 1] === '-' ? start - 1 : start) +
        (shown === undefined ? MASK : JSON.stringify(shown));
      done = at + 1;
    }
    return masked + line.slice(done);
  };
}
