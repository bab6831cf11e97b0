import { chartRules } from '../modules/helm/rules/charts.js';
import { manifestRules } from '../modules/helm/rules/manifests.js';
import { policyRules } from '../modules/policy/rules/index.js';
import { unavailableOnCloud } from './availability.js';
import {
  cloudAdded,
  cloudDropped,
  deploymentTargetChanged,
  newSecret,
  planChanged,
  resourceRemoved,
} from './breaking.js';
import { newRequiredParameter, parameterChanged, parameterRemoved } from './breaking-parameters.js';
import { releaseChanged, reusedValueRemoved } from './breaking-releases.js';
import { composeRules } from './compose.js';
import { conflictingKeys } from './conflicts.js';
import { literalCredential } from './credentials.js';
import { diskShrinks, listReplaced } from './data-loss.js';
import { dependencyCycle, duplicateName, missingDependency } from './dependencies.js';
import { malformedExpression } from './expressions.js';
import { fileRules } from './files.js';
import {
  cloudWithoutValues,
  gitReference,
  malformedLayer,
  missingValuesFile,
  overriddenLayer,
  unreadLayer,
} from './layers.js';
import { unknownParameter } from './parameter-references.js';
import { incompleteParameter, invalidParameter } from './parameters.js';
import { unknownResource, unknownSeries } from './references.js';
import type { Rule } from './rule.js';
import { scopeNeverMatches } from './scopes.js';
import { structureRules } from './structure.js';
import { unknownSystemValue } from './system-values.js';
import { bareKey, yamlTrap } from './traps.js';
import { brokenWorkflow } from './workflows.js';

/** Every rule, under the headings of `docs/rules.md`. */
export const RULE_GROUPS: Record<string, Rule[]> = {
  Files: fileRules,
  Structure: [...structureRules, conflictingKeys, ...composeRules],
  'Layers and values': [
    malformedLayer,
    missingValuesFile,
    unreadLayer,
    gitReference,
    scopeNeverMatches,
    overriddenLayer,
    cloudWithoutValues,
    yamlTrap,
    bareKey,
    literalCredential,
  ],
  'References and parameters': [
    unknownParameter,
    unknownResource,
    unavailableOnCloud,
    unknownSeries,
    unknownSystemValue,
    malformedExpression,
    dependencyCycle,
    missingDependency,
    duplicateName,
    brokenWorkflow,
    invalidParameter,
    incompleteParameter,
  ],
  'Changes against the base': [
    newRequiredParameter,
    parameterChanged,
    parameterRemoved,
    deploymentTargetChanged,
    resourceRemoved,
    releaseChanged,
    reusedValueRemoved,
    diskShrinks,
    listReplaced,
    cloudDropped,
    cloudAdded,
    planChanged,
    newSecret,
  ],
  Charts: chartRules,
  Manifests: manifestRules,
  Policies: policyRules,
};

export const RULES: Rule[] = Object.values(RULE_GROUPS).flat();
export const RULES_BY_ID = new Map(RULES.map((rule) => [rule.id, rule]));
