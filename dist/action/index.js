// Becomes `dist/action/index.js`, which `action.yml` names.
import { runAction } from '../index.js';
await runAction();
