import { type ValueMap } from '../render/values.js';
/** Two documents with the same text and source are one object. */
export interface Document {
    text: string;
    /** The template that gave it. */
    source: string;
}
export interface KubeObject {
    /** Its group, kind, namespace and name. */
    id: string;
    apiVersion: string;
    kind: string;
    name: string;
    /** Absent in the release's own. */
    namespace?: string;
    source: string;
    /** A hook is made anew each time, and what is in `crds/` is only ever installed. */
    isUpgraded: boolean;
    body: ValueMap;
}
export declare const CRD = "CustomResourceDefinition";
export declare function splitDocuments(output: string, known: Map<string, Document>): Document[];
/** The objects of a document as Helm printed them. */
export declare const bodiesOf: (key: Document) => ValueMap[];
export declare function objectOf(body: ValueMap, source: string, releaseNamespace: string): KubeObject;
export declare function isInCrds(source: string): boolean;
/** Helm reads this from the live object, so only the base's counts. */
export declare function hasKeepPolicy({ body }: KubeObject): boolean;
/** The form in which an object is compared: a Secret's data decoded, and binary data and a CRD's schemas summed up. */
export declare const comparable: (key: ValueMap) => ValueMap;
