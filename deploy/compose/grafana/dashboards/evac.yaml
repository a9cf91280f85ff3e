apiVersion: 1
providers:
  - name: EvacCluster
    type: file
    options: {path: /etc/grafana/provisioning/dashboards}
