server:
  shutdown: graceful
  tomcat:
    # The longest silence in the middle of a request.
    connection-timeout: 10s
    # Longer than the 60 s of common proxies, so that it is they who close an idle connection.
    keep-alive-timeout: 75s
    # A control loop should seldom pay for a new connection.
    max-keep-alive-requests: 10000
    # Each holds 40 KB of buffers, which no memory budget counts.
    max-connections: 4096

spring:
  lifecycle:
    # Running requests may use their whole time limit.
    timeout-per-shutdown-phase: 70s

management:
  endpoints:
    access:
      default: none
    web:
      exposure:
        include: health,info,metrics,prometheus
  endpoint:
    health:
      access: read-only
      probes:
        enabled: true
    info:
      access: read-only
    metrics:
      access: read-only
    prometheus:
      access: read-only

logging:
  pattern:
    # Further lines of a message are indented and control characters replaced, so that no text
    # from a request can pass for a log entry or drive a terminal.
    console: >-
      %clr(%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX}){faint} %clr(%5p) %clr([%X{requestId:--}]){faint}
      %clr(%logger{0}){cyan}: %replace(%replace(%m){'\R', '$0    '}){'[\p{Cc}&&[^\r\n\t]]', '?'}%n%wEx
  level:
    # Warns of every message of a damaged upload, whose sender is told.
    io.jhdf: error
    # Quotes a malformed header line, which may hold a key.
    org.apache.coyote.http11.Http11Processor: warn
