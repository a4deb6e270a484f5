#!/bin/sh
# The routes by curl and jq. Usage: examples/curl.sh [URL]. Set FRIS_API_KEY where one is needed.
set -eu
cd "$(dirname "$0")"
url=${1:-http://127.0.0.1:8080}

# Posts standard input. --retry waits as long as a busy service asks in Retry-After.
post() {
  route=$1
  shift
  curl -sS --fail-with-body --retry 5 -H "X-API-Key: ${FRIS_API_KEY:-}" \
    -H 'Content-Type: application/json' --data-binary @- "$@" "$url/$route"
}

echo "A scenario, against a conventional surface:"
answer=$(post optimize <scenario.json)
echo "$answer" | jq -ce '{sumRate, conventional: .conventional.sumRate}'

echo "That answer, rated again:"
echo "$answer" | jq '{scenario, snrDb: 10, configuration}' | post evaluate | jq -ce '{sumRate, feasible}'

echo "A NumPy file:"
curl -sS --fail-with-body --retry 5 -H "X-API-Key: ${FRIS_API_KEY:-}" "$url/optimize" \
  -F channels=@channels.npz -F 'request={"snrDb": 10}' | jq -ce '{sumRate, dimensions}'

echo "A scenario's channels, posted back compressed:"
post channels <scenario-small.json | gzip | post optimize -H 'Content-Encoding: gzip' |
  jq -ce '{sumRate, candidates: .configuration.candidates}'
