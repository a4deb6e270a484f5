# Needs the Secrets fris-api-keys and fris-database: see docs/operations.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - deployment.yaml
  - service.yaml
  - autoscaler.yaml
  - disruption-budget.yaml
  - network-policy.yaml

images:
  - name: fris-optimizer
    newTag: 0.1.0

# The name gets a hash of the content, so a changed setting rolls the pods.
configMapGenerator:
  - name: fris
    literals:
      - FRIS_ACCESS_REQUIREKEY=true
      - FRIS_ACCESS_SHUTDOWNDELAY=5s
