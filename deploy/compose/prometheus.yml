global:
  scrape_interval: 5s

scrape_configs:
  - job_name: coordinator
    authorization: {credentials_file: /keys/token}
    static_configs:
      - targets: ["coordinator:7402"]

  - job_name: node
    authorization: {credentials_file: /keys/token}
    dns_sd_configs:
      - {names: [node], type: A, port: 7402, refresh_interval: 10s}
