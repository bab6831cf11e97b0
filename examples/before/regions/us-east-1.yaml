replicaCount: 6
backup:
  schedule: "0 3 * * *"
