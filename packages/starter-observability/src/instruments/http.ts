const METHODS = new Set(['GET', 'HEAD', 'POST', 'PUT', 'DELETE', 'CONNECT', 'OPTIONS', 'TRACE', 'PATCH', 'QUERY']);

/** A made-up method adds no label. */
export const methodLabelOf = (method: string): string => (METHODS.has(method) ? method : '_OTHER');

export const spanNameOf = (label: string): string => (label === '_OTHER' ? 'HTTP' : label);
