import { code, codeList } from '../../../util/words.js';
import { field, fieldText, type Node, select } from '../../../yaml/nodes.js';
import type { Constraint } from './constraint.js';
import { invalid, isWritten, missing, serviceBlock } from './constraint.js';

const INSTALLER_HOOKS = ['VALIDATE', 'PRE_INSTALL', 'POST_INSTALL', 'BACKUP'];
const HOOK_SCOPES: Record<string, string[]> = {
  NODE: ['ADD', 'REMOVE', 'PROMOTE', 'DEMOTE', 'HEALTH_CHECK', 'READINESS_CHECK', 'STARTUP_CHECK'],
  CLUSTER: ['PRE_START', 'PRE_STOP', 'POST_STOP', 'PRE_UPGRADE', 'POST_UPGRADE', ...INSTALLER_HOOKS],
};

export const hooks: Constraint = function* (spec) {
  for (const hook of spec.services.flatMap(({ node }) => select(serviceBlock(spec, node, 'actionHooks'), '*'))) {
    const absent = hook.kind === 'map' ? ['scope', 'type'].filter((name) => !isWritten(hook, name)) : [];
    if (absent.length > 0) yield missing(hook, `This hook needs ${codeList(absent)}, or it never runs.`);
    const [type = '', scope = ''] = [fieldText(hook, 'type'), fieldText(hook, 'scope')];
    const at = field(hook, 'type') as Node;
    const [proper] = Object.entries(HOOK_SCOPES).find(([, types]) => types.includes(type)) ?? [];
    const isOfInstaller = INSTALLER_HOOKS.includes(type);
    if (spec.kind === 'onprem' && !isOfInstaller && (proper || type === 'INIT' || type === 'POST_START')) {
      yield invalid(at, `An installer runs no ${code(type)} hook. It runs ${codeList(INSTALLER_HOOKS)}.`);
    } else if (spec.kind === 'compose' && isOfInstaller) {
      yield invalid(at, `${code(type)} is a hook of installers, and never runs for a compose service.`);
    } else if (proper && proper !== scope && Object.hasOwn(HOOK_SCOPES, scope)) {
      // The vendor's own examples use these four in both scopes.
      const severity = /^(ADD|REMOVE|PROMOTE|DEMOTE)$/.test(type) ? 'notice' : 'warning';
      yield invalid(at, `${code(type)} is documented for scope ${code(proper)}, not ${code(scope)}.`, severity);
    }
  }
};
