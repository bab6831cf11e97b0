import type { TextFile } from '../../source/tree.js';
import type { Anchoring } from '../../yaml/linker.js';
import type { Entry, MapNode, Node, ScalarNode } from '../../yaml/nodes.js';
import type { ReadProblem } from '../../yaml/places.js';
import type { PendingInclude } from './pending-includes.js';

export type SpecKind = 'plan' | 'onprem' | 'compose';

/** A spec file after includes and parsing. */
export interface SpecDocument {
  file: string;
  kind: SpecKind;
  /** Absent when the file could not be read or parsed. */
  root?: MapNode;
  links?: Anchoring;
  /** The spec and the other files of its tree that were read for it. */
  files: TextFile[];
  /** Every path of its tree that it depends on, present or not. */
  inputs: string[];
  /** Includes whose content exists only at build time. */
  pending?: PendingInclude[];
  /** The file of each entry of an `env_file` that could be read, by the entry's offset. */
  envFiles?: Map<number, TextFile>;
  /** The `.env` that fills `${NAME}`, which it does only in a spec with `env_file`. */
  dotEnv?: TextFile;
  problems: ReadProblem[];
}

export interface Spec extends SpecDocument {
  services: Service[];
  resources: Resource[];
  /** Clouds that a hosted Plan has an account for, each with the field that names the account. */
  accounts: Map<string, Entry>;
  /** The files and folders that it points to. Empty until they are loaded. */
  attachments: Attachment[];
}

export interface Service {
  name: string;
  nameNode: ScalarNode;
  node: Node;
  /** Declarations in order, repeats included. */
  declared: Parameter[];
  /** By key, with the default and options of the parent that feeds each, if one does. */
  parameters: Map<string, Parameter>;
  dependsOn: ScalarNode[];
}

export interface Parameter {
  key: string;
  keyNode: ScalarNode;
  node: MapNode;
  /** In lower case. */
  type: string;
  required: boolean;
  /** As written, or the value of the option that it is the label of. */
  default?: string;
  defaultNode?: ScalarNode;
  options?: string[];
  /** Its `parameterDependencyMap`: from the name of a service to the key that it feeds there. */
  feeds: Entry[];
  /** Of type Password or Secret. */
  hidden: boolean;
}

/** Something with Helm values: a service's chart, or one chart that an operator depends on. */
export interface Resource {
  name: string;
  service: Service;
  /** The map with `chartName` and its siblings. */
  chart: MapNode;
  layers: Layer[];
}

/** A resource on one side of a comparison. */
export interface Version {
  spec: Spec;
  resource: Resource;
}

export interface Layer {
  /** Counted from 1. */
  number: number;
  name?: string;
  node: Node;
  conditions: Condition[];
  /** Absent when the layer is empty or unread. */
  values?: MapNode;
  /** Set when what the layer holds is not known. Two unread layers with the same text hold the same. */
  unread?: string;
  /** The parameter whose default document `values` is. Customers can replace it. */
  parameter?: string;
  valuesFile?: ValuesFileRequest;
  /** Set when the values were read from outside the spec's own tree. */
  remote?: Remote;
}

export interface Condition {
  /** Absent when the key holds no expression, so that it tests nothing. */
  dimension?: string;
  value: string;
  entry: Entry;
}

export interface ValuesFileRequest {
  url: string;
  /** A commit, a full reference, or what the spec wrote in their place. */
  revision: string;
  /** From the repository's root. */
  path: string;
}

export interface Remote {
  repository: string;
  revision: string;
  /** Read with credentials that the report's readers may not have. */
  confidential: boolean;
}

export interface AttachedFile {
  path: string;
  digest: string;
  /** Absent where only its change is told. */
  text?: TextFile;
}

/** What a pointer leads to on one side. A folder's files are named from that folder. */
export type Attachment = { holder: Node } & (
  | { kind: 'config' | 'secret'; file: AttachedFile }
  | { kind: 'folder'; files: Map<string, AttachedFile> }
);
