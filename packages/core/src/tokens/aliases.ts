import type { Class, Token } from './token.js';

const aliases = new Map<string, { readonly type: Class; readonly twin: () => Class | undefined }>();

/**
 * Lets two classes of one name stand for each other as tokens. It is for a package with both an ES module and a
 * CommonJS build, where a starter imports one and the application may require the other. `twin` gives it if it is loaded.
 */
export function aliasType(type: Class, twin: () => Class | undefined): void {
  aliases.set(type.name, { type, twin });
}

export function withAliases(types: readonly Token[]): readonly Token[] {
  const alias = aliases.size > 0 ? types.map(({ name }) => aliases.get(name)).find(Boolean) : undefined;
  const twin = alias?.twin();
  return twin && (types.includes(twin) || types.includes(alias!.type))
    ? [...new Set([...types, alias!.type, twin])]
    : types;
}
