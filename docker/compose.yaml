# The whole system on one machine. docs/operations.md says how to start it; we have not run it.
# Passwords come from docker/.env and have no defaults. Every published port is on loopback.

x-service: &service
  restart: unless-stopped
  logging:
    driver: local

x-health: &health
  interval: 10s
  timeout: 10s
  retries: 6
  start_period: 60s

x-plumbline: &plumbline
  <<: *service
  image: plumbline:0.1.0
  build: {context: .., dockerfile: docker/Dockerfile, target: plumbline}

x-flink: &flink
  <<: *service
  image: plumbline-flink:0.1.0
  build: {context: .., dockerfile: docker/Dockerfile, target: flink}
  volumes: ["flink:/opt/flink/state"]
  environment:
    PLUMBLINE_INFLUX_USER: archive
    PLUMBLINE_INFLUX_PASSWORD: ${INFLUX_WRITE_PASSWORD:?set it in docker/.env}
    FLINK_PROPERTIES: |
      jobmanager.rpc.address: jobmanager
      rest.address: jobmanager
      taskmanager.numberOfTaskSlots: 6
      taskmanager.memory.process.size: 3g
      taskmanager.memory.managed.size: 0
      taskmanager.memory.jvm-metaspace.size: 512m
      heartbeat.interval: 2s
      heartbeat.timeout: 20s
      execution.checkpointing.dir: file:///opt/flink/state/checkpoints
      execution.checkpointing.savepoint-dir: file:///opt/flink/state/savepoints
      high-availability.type: zookeeper
      high-availability.zookeeper.quorum: zookeeper:2181
      high-availability.storageDir: file:///opt/flink/state/jobs
      web.submit.enable: false
      web.cancel.enable: false

x-reader: &reader
  PLUMBLINE_INFLUX_USER: reader
  PLUMBLINE_INFLUX_PASSWORD: ${INFLUX_READ_PASSWORD:?set it in docker/.env}

services:
  kafka:
    <<: *service
    image: apache/kafka:4.2.1
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: HOST://:9092,INSIDE://:19092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: HOST://127.0.0.1:9092,INSIDE://kafka:19092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: HOST:PLAINTEXT,INSIDE:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: INSIDE
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
    healthcheck:
      <<: *health
      test: /opt/kafka/bin/kafka-topics.sh --bootstrap-server kafka:19092 --list
      interval: 30s
      timeout: 30s

  influxdb:
    <<: *service
    image: influxdb:1.11.8
    ports: ["127.0.0.1:8086:8086"]
    volumes: ["influxdb:/var/lib/influxdb"]
    environment:
      INFLUXDB_REPORTING_DISABLED: "true"
      INFLUXDB_HTTP_AUTH_ENABLED: "true"
      INFLUXDB_HTTP_LOG_ENABLED: "false"
      INFLUXDB_DB: plumbline
      INFLUXDB_ADMIN_USER: admin
      INFLUXDB_ADMIN_PASSWORD: ${INFLUX_ADMIN_PASSWORD:?set it in docker/.env}
      INFLUXDB_WRITE_USER: archive
      INFLUXDB_WRITE_USER_PASSWORD: ${INFLUX_WRITE_PASSWORD:?set it in docker/.env}
      INFLUXDB_READ_USER: reader
      INFLUXDB_READ_USER_PASSWORD: ${INFLUX_READ_PASSWORD:?set it in docker/.env}
    healthcheck:
      <<: *health
      test: curl --fail --silent http://127.0.0.1:8086/ping

  # Flink notes its jobs and their checkpoints here, so that they outlive the job manager.
  zookeeper:
    <<: *service
    image: zookeeper:3.9.3
    volumes: ["zookeeper:/data", "zookeeper-log:/datalog"]
    environment:
      ZOO_ADMINSERVER_ENABLED: "false"
      ZOO_AUTOPURGE_PURGEINTERVAL: 24
    healthcheck:
      <<: *health
      test: zkServer.sh status

  jobmanager:
    <<: *flink
    command: jobmanager
    ports: ["127.0.0.1:8081:8081"]
    depends_on:
      zookeeper: {condition: service_healthy}
    healthcheck:
      <<: *health
      test: wget --quiet --output-document=- http://127.0.0.1:8081/overview

  taskmanager:
    <<: *flink
    command: taskmanager
    depends_on:
      jobmanager: {condition: service_healthy}
    healthcheck:
      <<: *health
      test: wget --quiet --output-document=- http://jobmanager:8081/taskmanagers | grep -q "$$(hostname -i)"

  # Starts each job that is not running, and ends.
  submit:
    <<: *plumbline
    restart: on-failure
    entrypoint: [sh, -ec]
    command:
      - >-
        for job in monitor trends archive; do
        plumbline submit $$job --if-absent --flink http://jobmanager:8081 --config /etc/plumbline/$$job.yaml;
        done
    volumes: ["./jobs:/etc/plumbline:ro"]
    depends_on:
      kafka: {condition: service_healthy}
      taskmanager: {condition: service_healthy}

  gateway:
    <<: *plumbline
    command: gateway --kafka kafka:19092 --host 0.0.0.0
    ports: ["127.0.0.1:8090:8090"]
    depends_on:
      kafka: {condition: service_healthy}
    healthcheck:
      <<: *health
      test: curl --fail --silent http://127.0.0.1:8090/health

  board:
    <<: *plumbline
    command: board --kafka kafka:19092 --host 0.0.0.0 --influx-url http://influxdb:8086
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["board:/var/lib/plumbline"]
    environment: *reader
    depends_on:
      kafka: {condition: service_healthy}
    healthcheck:
      <<: *health
      test: curl --fail --silent http://127.0.0.1:8080/health/live

  grafana:
    <<: *service
    image: grafana/grafana:11.6.1
    ports: ["127.0.0.1:3000:3000"]
    volumes:
      - grafana:/var/lib/grafana
      - ../grafana/provisioning:/etc/grafana/provisioning:ro
      - ../grafana/dashboards:/etc/grafana/dashboards:ro
    environment:
      <<: *reader
      PLUMBLINE_INFLUX_URL: http://influxdb:8086
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_ADMIN_PASSWORD:?set it in docker/.env}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
      GF_ANALYTICS_CHECK_FOR_PLUGIN_UPDATES: "false"
      GF_NEWS_NEWS_FEED_ENABLED: "false"
      GF_PLUGINS_PREINSTALL_DISABLED: "true"
    depends_on:
      influxdb: {condition: service_healthy}
    healthcheck:
      <<: *health
      test: wget -q -O - http://127.0.0.1:3000/api/health

volumes:
  kafka:
  influxdb:
  zookeeper:
  zookeeper-log:
  flink:
  board:
  grafana:
