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
