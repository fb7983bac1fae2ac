/** In the place of a mapping or its file: draft one from the books, and use it unchecked. */
export const AUTO = 'auto';
