import { policyPreview } from './policy-preview.js';
import { unprovedParameter } from './unproved-parameter.js';

/** The module's built-in rules. A policy's own findings have the rule `policy/<id>`. */
export const policyRules = [unprovedParameter, policyPreview];
