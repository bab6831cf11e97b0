x-omnistrate-service-plan:
  name: Shop cache

x-cache: &cache
  MAX_CLIENTS: 100

services:
  primary:
    image: valkey/valkey:8
    environment: *cache
    x-omnistrate-compute:
      instanceTypes:
        - { cloudProvider: aws, name: r6i.large }
        - { cloudProvider: gcp, name: n2-highmem-2 }

  replica:
    image: valkey/valkey:8
    environment:
      <<: *cache
      ROLE: replica

  sentinel:
    image: valkey/valkey:8
    environment:
      <<: *cache
      MAX_CLIENTS: 10
