import { type Tree } from '../source/tree.js';
import { type ReadProblem } from '../yaml/places.js';
import type { Settings } from './settings.js';
export interface SettingsFile {
    /** Those that are valid. */
    settings: Partial<Settings>;
    problems: ReadProblem[];
    exists: boolean;
    /** A mistake that keeps some policy from being applied. */
    unapplied?: ReadProblem;
}
/** The settings file that a tree has, under either ending. */
export declare function settingsPathIn(tree: Tree): string;
/** `shown` is the name that findings give the file. */
export declare function readSettingsFile(tree: Tree, path?: string, shown?: string): SettingsFile;
