// One example for each rule, shown in docs/rules.md and run by the tests.
//
// `diff` is a piece of a spec, and `in` says where it goes. Its `-` lines are the mistake and its `+` lines the mend.
// With `change`, they are the base and the head of a pull request instead.

const CLOUD = '"{{ $sys.deploymentCell.cloudProviderName }}"';
const chart = (values, schema) => ({
  'Chart.yaml': 'apiVersion: v2\nname: app\nversion: 1.0.0\n',
  'values.yaml': values,
  ...(schema && { 'values.schema.json': JSON.stringify(schema) }),
});
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));
const valuesFile = (path, repository, reference = ' reference: refs/heads/main') => `
 layeredChartValues:
   - valuesFile:
${path}
       gitConfiguration:
${repository}
${reference.replace(/^(.)/gm, '$1        ')}`;
const THIS_REPOSITORY = '         repositoryUrl: https://github.com/acme/app.git';

export const EXAMPLES = {
  'yaml-syntax': { in: 'values', diff: '-note: ready: yes\n+note: "ready: yes"' },
  'unquoted-expression': { in: 'values', diff: '-id: {{ $sys.id }}\n+id: "{{ $sys.id }}"' },
  'broken-include': {
    in: 'values',
    files: { 'tag.txt': 'v2' },
    diff: '-tag: {{ $file:tags.txt }}\n+tag: {{ $file:tag.txt }}',
  },
  'suspicious-include': {
    in: 'values',
    files: { 'tag.txt': 'v2' },
    diff: '-tag: "{{ $file: tag.txt }}"\n+tag: "{{ $file:tag.txt }}"',
  },
  'file-encoding': {
    in: 'values',
    files: { 'windows-1252.txt': Buffer.from('Zürich', 'latin1'), 'utf-8.txt': 'Zürich' },
    diff: '-city: {{ $file:windows-1252.txt }}\n+city: {{ $file:utf-8.txt }}',
  },
  'unreadable-file': {
    paths: ['../spec.yaml'],
    in: 'values',
    diff: ' replicas: 1',
    shown: 'A spec that is a link to a file outside the repository.',
  },
  'limit-exceeded': {
    in: 'values',
    diff: `-deep: ${'['.repeat(200)}${']'.repeat(200)}\n+deep: []`,
    shown: 'A list nested 200 levels deep.',
  },
  'not-a-spec': {
    in: 'file',
    paths: ['spec.yaml'],
    diff: ' services:\n   web:\n     image: nginx\n+    x-omnistrate-mode-internal: false',
  },
  'invalid-settings': { in: 'settings', diff: '-fail-on: warnings\n+fail-on: warning' },
  'unused-suppression': { in: 'values', diff: '-tag: "1.10" # scopediff-ignore yaml-trap\n+tag: "1.10"' },

  'unknown-key': {
    in: 'helm',
    diff: ` layeredChartValues:\n   - values: { replicas: 1 }\n-  - scopes:\n+  - scope:\n       ${CLOUD}: aws\n     values: { class: gp3 }`,
  },
  'missing-key': {
    in: 'service',
    diff: ' kustomizeConfiguration:\n   artifactsLocalPath: deploy\n+  kustomizePath: /overlays/prod',
  },
  'wrong-type': { in: 'parameter', diff: ' type: Float64\n-defaultValue: 3\n+defaultValue: "3"' },
  'invalid-value': { in: 'parameter', diff: '-type: Integer\n+type: Int\n defaultValue: "3"' },
  'duplicate-key': {
    in: 'values',
    diff: '-image: { repository: app }\n-image: { tag: v2 }\n+image: { repository: app, tag: v2 }',
  },
  deprecated: {
    in: 'compose top',
    diff: '-x-omnistrate-integrations:\n-  - omnistrateLogging\n+x-customer-integrations:\n+  logs:',
  },
  'ignored-key': { in: 'compose service', diff: '-container_name: web' },
  'conflicting-keys': {
    in: 'helm',
    diff: '-chartValues: { replicas: 1 }\n layeredChartValues:\n+  - values: { replicas: 1 }\n   - values: { class: gp3 }',
  },
  'missing-file': {
    in: 'compose service',
    files: { 'web.env': 'MODE=prod\n' },
    diff: '-env_file: app.env\n+env_file: web.env',
  },
  'unset-variable': {
    in: 'compose service',
    files: { '.env': 'DB_HOST=db\n' },
    diff: ' env_file: .env\n environment:\n-  HOST: ${DB_HOTS}\n+  HOST: ${DB_HOST}',
  },
  'env-file-in-plan': { in: 'values', diff: '-env_file: /etc/app.env\n+"env_file": /etc/app.env' },

  'malformed-layer': {
    in: 'helm',
    diff: ' layeredChartValues:\n   - values:\n-      - replicas: 3\n+      replicas: 3',
  },
  'missing-values-file': {
    in: 'helm',
    files: { 'helm/base.yaml': 'a: 1\n' },
    diff: valuesFile('-      path: base.yaml\n+      path: helm/base.yaml', THIS_REPOSITORY),
  },
  'unread-layer': {
    in: 'helm',
    files: { 'base.yaml': 'a: 1\n' },
    diff: valuesFile(
      '       path: base.yaml',
      `-        repositoryUrl: https://github.com/acme/vault.git\n+${THIS_REPOSITORY.slice(1)}`,
    ),
  },
  'git-reference': {
    in: 'helm',
    files: { 'base.yaml': 'a: 1\n' },
    diff: valuesFile('       path: base.yaml', THIS_REPOSITORY, '-reference: main\n+reference: refs/heads/main'),
  },
  'scope-never-matches': {
    in: 'helm',
    diff: ` layeredChartValues:\n   - values: { replicas: 1 }\n   - scope:\n-      ${CLOUD}: AWS\n+      ${CLOUD}: aws\n     values: { class: gp3 }`,
  },
  'overridden-layer': {
    in: 'helm',
    diff: ` layeredChartValues:\n+  - values: { class: standard }\n   - scope: { ${CLOUD}: aws }\n     values: { class: gp3 }\n-  - values: { class: standard }`,
  },
  'cloud-without-values': {
    in: 'helm',
    diff: ` layeredChartValues:\n+  - values: { replicas: 3 }\n   - scope: { ${CLOUD}: aws }\n     values: { class: gp3 }`,
  },
  'yaml-trap': { in: 'values', diff: '-tag: 1.10\n+tag: "1.10"' },
  'bare-key': {
    in: 'helm',
    diff: ' layeredChartValues:\n   - values:\n       env: { MODE: prod }\n       replicas: 1\n   - values:\n-      env:\n-        # DEBUG: "1"\n       class: gp3',
  },
  'literal-credential': {
    in: 'helm',
    diff: ' authProvider:\n   username: robot\n-  password: s3cr3t-pa55\n+  password: "{{ $secret.CHART_PASSWORD }}"',
  },

  'unknown-parameter': { in: 'values', diff: '-replicaCount: $var.replica\n+replicaCount: $var.replicas' },
  'unknown-resource': { in: 'service', diff: '-dependsOn: [Databse]\n+dependsOn: [Database]' },
  'unavailable-on-cloud': {
    in: 'service',
    diff: ` apiParameters:\n   - { key: iops, type: Int, defaultValue: "3000", scope: { cloudProviders: [aws] } }\n helmChartConfiguration:\n   artifactRelativePath: chart\n   layeredChartValues:\n     - values: { replicas: 1 }\n     - values: { iops: $var.iops }\n+      scope: { ${CLOUD}: aws }`,
  },
  'unknown-series': {
    in: 'plan top',
    diff: ` features:
   CUSTOMER:
     metrics:
       additionalMetrics:
         app:
           metrics: { http_requests_total: { Requests: {} } }
           dashboards:
             main:
               sections:
                 - title: Traffic
                   panels:
-                    - { title: Load, type: stat, targets: [{ ref: Request }] }
+                    - { title: Load, type: stat, targets: [{ ref: Requests }] }`,
  },
  'unknown-system-value': {
    in: 'values',
    diff: '-region: $sys.deploymentcell.region\n+region: $sys.deploymentCell.region',
  },
  'malformed-expression': { in: 'values', diff: '-host: db.$sys.id\n+host: "db.{{ $sys.id }}"' },
  'dependency-cycle': { in: 'service', diff: '-dependsOn: [App]\n+dependsOn: [Database]' },
  'missing-dependency': {
    in: 'service',
    diff: '+dependsOn: [Database]\n environmentVariables:\n   HOST: $database.out.host',
  },
  'duplicate-name': {
    in: 'service',
    diff: ' apiParameters:\n   - { key: host, type: String, required: true }\n-  - { key: host, type: Float64, required: true }\n+  - { key: port, type: Float64, required: true }',
  },
  'invalid-parameter': {
    in: 'parameter',
    diff: ' type: String\n regex: ^[a-z]+$\n-defaultValue: My App\n+defaultValue: app',
  },
  'incomplete-parameter': { in: 'parameter', diff: ' type: String\n required: false\n+defaultValue: small' },

  'new-required-parameter': {
    change: true,
    in: 'parameter',
    diff: ' type: String\n required: true\n-defaultValue: small',
  },
  'parameter-changed': {
    change: true,
    in: 'parameter',
    diff: ' type: String\n defaultValue: small\n-options: [small, medium, large]\n+options: [small, large]',
  },
  'parameter-removed': {
    change: true,
    in: 'service',
    diff: ' apiParameters:\n-  - { key: size, type: String, defaultValue: small }\n+  - { key: tier, type: String, defaultValue: small }',
  },
  'deployment-target-changed': { change: true, in: 'service', diff: '+deploymentTarget: { account: ControlPlane }' },
  'resource-removed': {
    change: true,
    in: 'file',
    diff: ' name: Example\n services:\n-  - name: Cache\n+  - name: Redis\n     image: redis:7',
  },
  'release-changed': { change: true, in: 'helm', diff: '-namespace: app\n+namespace: apps' },
  'reused-value-removed': {
    change: true,
    in: 'helm',
    diff: ' runtimeConfiguration: { reuseValues: true }\n chartValues:\n   replicas: 3\n-  debug: true',
  },
  'cloud-dropped': {
    change: true,
    in: 'plan top',
    diff: ' deployment:\n   hostedDeployment:\n     awsAccountId: "111122223333"\n-    gcpProjectId: shop-prod',
  },
  'cloud-added': {
    change: true,
    in: 'plan top',
    diff: ' deployment:\n   hostedDeployment:\n     awsAccountId: "111122223333"\n+    gcpProjectId: shop-prod',
  },
  'plan-changed': {
    change: true,
    in: 'plan top',
    diff: '-tenancyType: CUSTOM_TENANCY\n+tenancyType: OMNISTRATE_MULTI_TENANCY',
  },
  'new-secret': { change: true, in: 'values', diff: ' replicas: 1\n+apiKey: "{{ $secret.API_KEY }}"' },

  'chart-not-found': {
    in: 'chart',
    files: under('chart', chart('')),
    diff: '-artifactRelativePath: charts/app\n+artifactRelativePath: chart',
  },
  'chart-unchecked': {
    in: 'chart',
    files: under('chart', chart('')),
    diff: '-artifactRelativePath: build/app.tgz\n+artifactRelativePath: chart',
  },
  'chart-schema': {
    in: 'chart',
    files: under('chart', chart('replicaCount: 1\n', { properties: { replicaCount: { type: 'integer' } } })),
    diff: ` artifactRelativePath: chart\n layeredChartValues:\n   - values: { replicaCount: 2 }\n   - scope: { ${CLOUD}: gcp }\n-    values: { replicaCount: "3" }\n+    values: { replicaCount: 3 }`,
  },
  'unknown-chart-value': {
    in: 'chart',
    files: under('chart', chart('replicaCount: 1\n')),
    diff: ' artifactRelativePath: chart\n chartValues:\n-  replicasCount: 3\n+  replicaCount: 3',
  },
  'dropped-chart-value': {
    change: true,
    in: 'chart',
    files: {
      ...under('v1', chart('debug: false\n')),
      ...under('v2', { ...chart('logLevel: info\n'), 'Chart.yaml': 'name: app\nversion: 2.0.0\n' }),
    },
    diff: '-artifactRelativePath: v1\n+artifactRelativePath: v2\n chartValues:\n   debug: true',
  },
};
