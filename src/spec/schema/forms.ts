// The forms that texts and numbers must have. Each is as wide as its source allows, since a false finding costs most.
import { type Form, integer, number, quantity, type Shape, text } from './shape.js';

const matching = (pattern: RegExp, expected: string): Form => ({ fits: (value) => pattern.test(value), expected });
const textLike = (pattern: RegExp, expected: string): Shape => ({ ...text, form: matching(pattern, expected) });
/** For what the vendor's CLI is known to refuse. */
const firm = (shape: Shape): Shape => ({ ...shape, form: { ...(shape.form as Form), firm: true } });

export const atLeast = (least: number, shape = integer): Shape => ({
  ...shape,
  form: { fits: (value) => !(Number(value) < least), expected: `${least} or more` },
});
export const price = atLeast(0, number);
export const port: Shape = { ...integer, range: [1, 65535] };
export const instanceLimit: Shape = {
  ...integer,
  form: { fits: (value) => value === '-1' || !(Number(value) < 1), expected: 'above 0, or `-1` for no limit' },
};

function isPortRange(range: string): boolean {
  const [low = 0, high = low] = range.split('-').map(Number);
  return /^\d{1,5}(-\d{1,5})?$/.test(range) && low <= high && high <= 65535;
}

const withoutProtocol = (value: string): string => value.replace(/\/(tcp|udp|sctp)$/i, '');
const A_PORT = 'a port from 1 to 65535';

export const portRange: Shape = {
  types: ['integer', 'string'],
  form: { fits: (value) => isPortRange(withoutProtocol(value)), expected: `${A_PORT}, or a rising range of ports` },
};
/** `[[address:]host:]container[/protocol]`, where each port may be a range. */
export const portMapping = firm({
  ...quantity,
  form: {
    fits(value) {
      const [container = '', host = '', ...rest] = withoutProtocol(value).split(':').reverse();
      const isAddress = /^(|\d+(\.\d+){3}|\[?[\da-f.]*:[\da-f.]*:[\da-f:.]*\]?)$/i.test(rest.reverse().join(':'));
      const width = (range: string): number => Number(range.split('-').at(-1)) - Number.parseInt(range, 10);
      const fitsHost = host === '' || (isPortRange(host) && [0, width(host)].includes(width(container)));
      return isPortRange(container) && fitsHost && isAddress;
    },
    expected: `${A_PORT}, or a range or mapping of such ports`,
  },
});

export const awsAccount = textLike(/^\d{12}$/, 'an AWS account id, which has 12 digits');
export const roleArn = textLike(
  /^arn:[\w-]+:iam::\d+:role\/\S+$/,
  'an ARN such as `arn:aws:iam::<account>:role/<name>`',
);
export const gcpProject = textLike(/^[a-z][a-z\d.:-]*$/, "a project's id, in lower case, and not its name or number");
export const digits = textLike(/^\d+$/, 'made of digits');
export const email = textLike(/^[^\s@]+@[^\s@]+$/, 'an email address');
export const guid = textLike(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i, 'a GUID: 8, 4, 4, 4 and 12 hex digits');
export const bucketArn = textLike(/^arn:[\w-]+:s3:::\S+$/, 'an ARN such as `arn:aws:s3:::<bucket>`');
export const bucketName = textLike(/^[a-z\d][a-z\d._-]*$/, "a bucket's bare name, in lower case");
export const awsRegion = textLike(/^[a-z]+(-[a-z]+){1,2}-\d+$/, 'an AWS region such as `us-west-2`');
export const secretLocators = {
  aws: textLike(/^arn:[\w-]+:secretsmanager:/, "a secret's ARN, which starts with `arn:aws:secretsmanager:`"),
  gcp: textLike(/^projects\/[^/]+\/secrets\/./, 'a path such as `projects/<project>/secrets/<name>/versions/latest`'),
  azure: textLike(/\//, "a key vault's name and a secret's, as in `<vault>/<secret>`"),
};

export const gitUrl = textLike(/^([a-z+]+:\/\/\S+|[\w.-]+@[\w.-]+:\S+)$/i, 'a URL that starts with `https://`');
export const commit = textLike(
  /^[\da-f]{7,64}$/i,
  "a commit's id in hex digits. A tag or branch goes under `reference`",
);
export const chartUrl = textLike(/^\s*(https?|oci):\/\/./i, 'a URL that starts with `https://` or `oci://`');
export const endpoint = textLike(/^https?:\/\/.|^[\w.-]*:\d/i, 'a URL such as `http://localhost:9187/metrics`');
export const absolutePath = textLike(/^\//, 'a path that starts with `/`');
export const releaseName = textLike(/^[a-z\d][a-z\d.-]{0,52}$/, 'up to 53 small letters, digits, `-` or `.`');
export const namespace = textLike(/^[a-z\d][a-z\d-]{0,62}$/, 'up to 63 small letters, digits or `-`');
export const versionConstraint = textLike(/^[\s<>=!~^v]*\d[\w\s.,*|<>=!~^+-]*$/, 'a version such as `>=1.30.0`');

const IMAGE = /^(?:[\w.-]+(?::\d+)?\/)?[a-z\d][a-z\d._/-]*(?::\w[\w.-]{0,127})?(?:@\w+:[\da-f]{32,})?$/;
export const image: Shape = {
  ...text,
  form: {
    // A bare expression in a name has been seen to work.
    fits: (value) => value.includes('$') || IMAGE.test(value),
    expected: 'an image such as `registry/name:tag`, with its name in lower case',
  },
};

export const cpus: Shape = {
  ...quantity,
  form: matching(/^(\d+\.?\d*|\.\d+)m?$/, 'a number of cores such as `0.5`, or of millicores such as `500m`'),
};
export const kubernetesMemory: Shape = {
  ...quantity,
  form: matching(/^\d+(\.\d+)?([KMGTPE]i|[kMGTPE]|e\d+)?$/, 'a size such as `256Mi` or `1G`'),
};
/** Compose takes `M`, `MB` and `MiB`, and not the `Mi` of Kubernetes. */
export const composeBytes = firm(
  textLike(/^(\d+\.?\d*|\.\d+) ?([kmgtp](i?b)?|b)?$/i, 'a size as Compose writes it, such as `256M` or `1G`'),
);
export const duration = firm(
  textLike(/^([-+]?([\d.]+(ns|us|µs|ms|s|m|h))+|0)$/, 'a duration such as `30s` or `1m30s`'),
);
export const mount: Shape = firm({
  ...text,
  form: {
    // A single letter before a colon is a drive.
    fits: (value) => /^[^:]+(:[^:]+){0,2}$/.test(value.replace(/(?<=^|:)([a-z]):/gi, '$1_')),
    expected: '`target`, `source:target` or `source:target:mode`',
  },
});
export const projectName = firm(textLike(/^[a-z\d][a-z\d_-]*$/, 'made of small letters, digits, `-` and `_`'));
export const composeName: Form = { ...matching(/^[\w.-]+$/, 'made of letters, digits, `.`, `-` and `_`'), firm: true };
export const storageType = matching(/^\w+::\w+$/, 'written as cloud and type, such as `AWS::EBS_GP3`');
export const migProfile = textLike(/^\d+g\.\d+gb/i, 'a profile such as `1g.5gb`');
