/** A test checks that this matches the version in `package.json`. */
export const VERSION = '0.1.0';
