// Text that is copied from a web page brings no-break spaces. To a parser they are letters, so an indented key would
// silently become another key. They are made plain where they lay a line out, and are kept inside a value.
const ODD = /[\u00A0\u2007\u202F]/g;

const YAML_LAYOUT = /^\s*(?:-\s+)*(?:[\w.[\]/-]+\s*:(?:\s+|$))?/;
const OPENS_BLOCK = /^(\s*(?:-\s+)*)(.*:\s+)?(?:[&!]\S+\s+)*[|>][\d+-]*\s*(?:#.*)?$/;

const plain = (text: string): string => text.replace(ODD, ' ');

export function withPlainYamlSpacing(text: string): string {
  if (text.search(ODD) < 0) return text;
  // Lines that are indented further than this are the text of a `|` or `>` block.
  let blockIndent = Infinity;
  const tidy = (line: string): string => {
    if (line.trim() === '' || line.search(/\S/) > blockIndent)
      return line.search(/[^ ]/) > blockIndent ? line : line.replace(/^\s*/, plain);
    const [, lead, key] = (line.length < 1000 && OPENS_BLOCK.exec(line)) || [];
    blockIndent = lead === undefined ? Infinity : key ? lead.length : line.search(/\S/);
    return line.replace(YAML_LAYOUT, plain);
  };
  return text.split('\n').map(tidy).join('\n');
}

export function withPlainPropertiesSpacing(text: string): string {
  return text.search(ODD) < 0 ? text : text.replace(/(?<!\\\n)^[^\S\n]*[\w.[\]/-]+[^\S\n]*[=:][^\S\n]*/gm, plain);
}
