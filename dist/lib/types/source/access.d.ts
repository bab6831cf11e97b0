/** A token that may be sent to the addresses under one prefix. */
export interface Credential {
    prefix: string;
    /** A token, or `user:password`. */
    secret: string;
}
/** Which repository is being reviewed. */
export interface Home {
    /** The addresses that mean this repository, the current one first. */
    urls: string[];
    /** Where the change lands. */
    branches: string[];
    /** A local clone in which tags and commits can be looked up. */
    clone?: string;
    /** A work tree whose submodules may be checked out. */
    checkout?: string;
}
/** What may be contacted, and with which credentials. Nothing in it comes from a spec. */
export interface Access {
    offline: boolean;
    /** The GitHub server's address. */
    server: string;
    allowOrigins: string[];
    /** Charts come only from allowed origins and those that the base names. */
    strictOrigins: boolean;
    credentials: Credential[];
    /** Git may use the credentials of the person who runs it. */
    personal: boolean;
    /** Anyone can read the report, so values read with credentials are masked. */
    publicReport: boolean;
    /** The head is a stranger's, so credentials open only what the base refers to. */
    fork: boolean;
    /** A function, since finding out starts git and most specs never ask. */
    home(): Home;
}
export declare function githubServer(): string;
/** The HTTP address of a repository, without credentials. An SSH address stands for its HTTPS twin. */
export declare function repositoryUrl(written: string): URL | undefined;
/** Equal for two addresses of one repository. */
export declare function repositoryId(url: URL): string;
export declare function isAllowed({ origin }: URL, { server, allowOrigins }: Access): boolean;
export declare function originAdvice({ origin }: URL, { personal }: Access): string;
/** The credential with the longest prefix that holds the address. A prefix ends at a `/`, so `acme` is not `acme-x`. */
export declare function credentialFor(url: URL, credentials: Credential[]): Credential | undefined;
export declare function basicAuthorization({ secret }: Credential): string;
/** Lines of `URL-PREFIX=TOKEN`. A line without a token is skipped: that is how a secret arrives in a fork's run. */
export declare function parseCredentials(text: string, subject: string): Credential[];
/** `https://host:port`, if the text is an HTTP or OCI address. */
export declare function serverOf(url: string): string | undefined;
