name: Queue
services:
  - name: Broker
    helmChartConfiguration:
      artifactRelativePath: chart
      layeredChartValues:
        - name: base
          values:
            replicaCount: 3
            debug: false
        - name: aws
          scope:
            "{{ $sys.deploymentCell.cloudProviderName }}": aws
          values:
            persistence:
              size: 50Gi
        - name: gcp
          scope:
            "{{ $sys.deploymentCell.cloudProviderName }}": gcp
          values:
            replicaCount: 5
            persistance:
              size: 100Gi
        - name: azure
          scope:
            "{{ $sys.deploymentCell.cloudProviderName }}": azure
          values:
            replicaCount: "5"
            tls:
              enabled: true
