// Types for `validators.js`, which `npm run bundle` generates with ajv from the spec and settings shapes.
import type { ErrorObject } from 'ajv';

export interface Validator {
  (data: unknown): boolean;
  errors?: ErrorObject[] | null;
}

export const plan: Validator;
export const compose: Validator;
export const settings: Validator;
