import type { ErrorObject } from 'ajv';

// `validators.js` is ajv's output for the shapes in this folder. `npm run bundle` writes it.
export interface Validator {
  (data: unknown): boolean;
  errors?: Pick<ErrorObject, 'keyword' | 'instancePath' | 'params'>[];
}

export const plan: Validator;
export const compose: Validator;
export const settings: Validator;
