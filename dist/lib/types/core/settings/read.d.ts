import { type Tree } from '../../source/tree.js';
import { type Diagnostic } from '../../yaml/places.js';
import { type Settings } from './settings.js';
export interface SettingsFile {
    /** The settings that are valid. */
    settings: Partial<Settings>;
    problems: Diagnostic[];
    exists: boolean;
    /** A mistake that keeps some policy from being applied. */
    unapplied?: Diagnostic;
}
/** Finds a tree's settings file, which may end in `.yaml` or `.yml`. */
export declare function findSettingsPath(tree: Tree): string;
/** `shown` is the name that findings give the file. */
export declare function readSettingsFile(tree: Tree, path?: string, shown?: string): SettingsFile;
