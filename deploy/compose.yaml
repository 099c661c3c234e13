# Two nodes with PostgreSQL, Kafka and Cassandra, on one machine. See docs/scaling.md.
name: brandsafe

x-node: &node
  build: { context: .., dockerfile: deploy/Dockerfile }
  restart: unless-stopped
  depends_on:
    postgres: { condition: service_healthy }
    kafka: { condition: service_healthy }
    cassandra: { condition: service_healthy }

x-settings: &settings
  BRANDSAFE_ADMIN_KEY: ${BRANDSAFE_ADMIN_KEY:?}
  BRANDSAFE_SIGNING_KEY: ${BRANDSAFE_SIGNING_KEY:?}
  BRANDSAFE_DATABASE: Host=postgres;Username=brandsafe;Password=${POSTGRES_PASSWORD:?};Maximum Pool Size=32
  BRANDSAFE_KAFKA: kafka:9092
  BRANDSAFE_CASSANDRA: Hosts=cassandra;ReplicationFactor=1

services:
  one:
    <<: *node
    environment: { <<: *settings, BRANDSAFE_CLUSTER_ADDRESS: "one:11111" }
    ports: ["127.0.0.1:5081:5080"]
    volumes: ["one:/data"]
  two:
    <<: *node
    environment: { <<: *settings, BRANDSAFE_CLUSTER_ADDRESS: "two:11111" }
    ports: ["127.0.0.1:5082:5080"]
    volumes: ["two:/data"]
  postgres:
    image: postgres:17
    environment: { POSTGRES_USER: brandsafe, POSTGRES_PASSWORD: "${POSTGRES_PASSWORD:?}" }
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck: { test: [CMD, pg_isready, -h, 127.0.0.1], interval: 5s, retries: 20 }
  kafka:
    image: apache/kafka:3.9.0
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_NUM_PARTITIONS: 8
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck: { test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, "kafka:9092", --list], interval: 10s, retries: 20 }
  cassandra:
    image: cassandra:4.0
    environment: { MAX_HEAP_SIZE: 2G, HEAP_NEWSIZE: 400M }
    volumes: ["cassandra:/var/lib/cassandra"]
    healthcheck: { test: [CMD, cqlsh, -e, describe cluster], interval: 10s, retries: 30 }

volumes: { one: {}, two: {}, postgres: {}, kafka: {}, cassandra: {} }
