# docker compose -f deploy/compose/compose.yaml up --build --scale node=4
# Ports are published on this machine's loopback only.
name: evac

x-evac: &evac
  image: evaccluster
  pull_policy: never
  restart: unless-stopped
  environment:
    OTEL_EXPORTER_OTLP_ENDPOINT: http://collector:4317
    # Prometheus scrapes the metrics.
    OTEL_METRICS_EXPORTER: none
  depends_on:
    keygen: {condition: service_completed_successfully}

services:
  keygen:
    image: evaccluster
    build: {context: ../.., dockerfile: deploy/Dockerfile}
    command: [sh, -ec, "test -f /keys/cluster.key || evac keygen /keys/cluster.key; evac token --key /keys/cluster.key > /keys/token"]
    volumes: ["keys:/keys"]

  coordinator:
    <<: *evac
    command: [evac, serve, --data, /data, --threads, "0", --key, /keys/cluster.key,
              --listen, "0.0.0.0:7400", --api, "0.0.0.0:7401", --http, "0.0.0.0:7402"]
    volumes: ["keys:/keys:ro", "data:/data", "../../examples:/examples:ro"]
    ports: ["127.0.0.1:7401:7401", "127.0.0.1:7402:7402"]

  node:
    <<: *evac
    command: [evac-node, --join, "coordinator:7400", --threads, "1", --key, /keys/cluster.key, --http, "0.0.0.0:7402"]
    volumes: ["keys:/keys:ro"]
    deploy: {replicas: 2}

  collector:
    image: otel/opentelemetry-collector:0.120.0
    volumes: ["./collector.yaml:/etc/otelcol/config.yaml:ro"]

  jaeger:
    image: jaegertracing/jaeger:2.13.0
    command: [--set, "receivers.otlp.protocols.grpc.endpoint=0.0.0.0:4317"]
    ports: ["127.0.0.1:16686:16686"]

  prometheus:
    image: prom/prometheus:v3.2.1
    volumes: ["./prometheus.yml:/etc/prometheus/prometheus.yml:ro", "keys:/keys:ro"]
    ports: ["127.0.0.1:9090:9090"]
    depends_on:
      keygen: {condition: service_completed_successfully}

  grafana:
    image: grafana/grafana:11.5.2
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/provisioning/dashboards/evac.json
    volumes:
      - ./grafana/datasources:/etc/grafana/provisioning/datasources:ro
      - ./grafana/dashboards:/etc/grafana/provisioning/dashboards:ro
    ports: ["127.0.0.1:3000:3000"]

volumes:
  data:
  keys:
