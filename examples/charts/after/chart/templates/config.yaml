apiVersion: v1
kind: ConfigMap
metadata:
  name: { { .Release.Name } }
data:
  replicas: { { .Values.replicaCount | quote } }
  disk: { { .Values.persistence.size } }
  logLevel: { { .Values.logLevel } }
