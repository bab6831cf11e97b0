replicaCount: 1
logLevel: info
persistence:
  size: 20Gi
tls:
  enabled: false
  secretName: ""
