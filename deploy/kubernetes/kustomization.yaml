# kubectl create secret generic evac-key --from-file=cluster.key
# kubectl apply -k deploy/kubernetes
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [coordinator.yaml, nodes.yaml]
images:
  # Name the image that you built from deploy/Dockerfile and pushed.
  - {name: evaccluster, newName: evaccluster, newTag: 1.0.0}
