replicaCount: 1
debug: false
persistence:
  size: 8Gi
tls:
  enabled: false
  secretName: ""
