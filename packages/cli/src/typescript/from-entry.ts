/** Starts a specifier that goes on with the JSON of a name and of the URL to resolve it from. */
export const FROM_ENTRY = 'vernal-from:';
