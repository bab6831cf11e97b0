apiVersion: v1
kind: ConfigMap
metadata:
  name: broker
data:
  logLevel: {{ .Values.logLevel | quote }}
  {{- if .Values.tls.enabled }}
  certificate: {{ required "tls.secretName must be set when TLS is on" .Values.tls.secretName }}
  {{- end }}
---
apiVersion: v1
kind: Secret
metadata:
  name: broker
stringData:
  cookie: {{ randAlphaNum 32 | quote }}
