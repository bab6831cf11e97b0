import {
  cloudAdded,
  cloudDropped,
  deploymentTargetChanged,
  newSecret,
  planChanged,
  resourceRemoved,
} from './breaking.js';
import { brokenWorkflow } from './broken-workflow.js';
import { composeRules } from './compose.js';
import { conflictingKeys } from './conflicting-keys.js';
import { diskShrinks, listReplaced } from './disk-shrinks.js';
import { fileRules } from './files.js';
import { incompleteParameter, invalidParameter } from './invalid-parameter.js';
import {
  cloudWithoutValues,
  gitReference,
  malformedLayer,
  missingValuesFile,
  overriddenLayer,
  unreadLayer,
} from './layers.js';
import { literalCredential } from './literal-credential.js';
import { malformedExpression } from './malformed-expression.js';
import { dependencyCycle, duplicateName, missingDependency } from './missing-dependency.js';
import { newRequiredParameter, parameterChanged, parameterRemoved } from './parameter-changed.js';
import { releaseChanged, reusedValueRemoved } from './reused-value-removed.js';
import type { Rule } from './rule.js';
import { scopeNeverMatches } from './scope-never-matches.js';
import { structureRules } from './structure.js';
import { unavailableOnCloud } from './unavailable-on-cloud.js';
import { unknownParameter } from './unknown-parameter.js';
import { unknownResource, unknownSeries } from './unknown-resource.js';
import { unknownSystemValue } from './unknown-system-value.js';
import { bareKey, yamlTrap } from './yaml-trap.js';

/** The rules for specs, under the headings of `docs/rules.md`. */
export const SPEC_RULE_GROUPS: Record<string, Rule[]> = {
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
};

export const SPEC_RULES: Rule[] = Object.values(SPEC_RULE_GROUPS).flat();
