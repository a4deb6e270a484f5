apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: fris
  labels:
    app.kubernetes.io/name: fris
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: fris
  policyTypes: [Ingress, Egress]
  ingress:
    # From this namespace, and from those labelled fris-client=true, such as an ingress
    # controller's or Prometheus's.
    - from:
        - podSelector: {}
        - namespaceSelector:
            matchLabels:
              fris-client: "true"
      ports:
        - port: http
  egress:
    # DNS and PostgreSQL, wherever they are. Add a `to` once you know.
    - ports:
        - port: 53
          protocol: UDP
        - port: 53
          protocol: TCP
        - port: 5432
          protocol: TCP
