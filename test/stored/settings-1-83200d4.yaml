version: 1
manifests: true
kube-version: "1.30"
api-versions: [monitoring.coreos.com/v1]
strict-origins: true
ignore-fields: [environment.BUILD_ID]
rules: { policy/redundant: warning }
policies:
  - id: redundant
    resources: [App]
    scope: { cloud: [aws, gcp] }
    assert: values.replicas >= 3
    message: Run three replicas.
  - id: tagged
    assert: values.find("**.tag").all(tag, tag != "latest" && tag.matches("^v[0-9]"))
  - id: grows
    assert: cel.bind(size, quantity(values.size), size >= quantity(oldValues.?size.orValue("1Gi")))
    severity: notice
