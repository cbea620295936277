# Service requests that get no answer, and those for uplink data.
version: 1
each:
  - {id: 24.301/5.6.1.6, clause: 24.301 5.6.1.6, system: eps, guard: T3417, g: t3417, retry: T3325, r: t3325}
  - {id: 24.501/5.6.1.7, clause: 24.501 5.6.1.7, system: 5gs, guard: T3517, g: t3517, retry: T3525, r: t3525}
rules:
  - id: ${id}/waits-${g}
    title: Repeat an unanswered service request only when ${guard} ends
    clause: TS ${clause}
    system: ${system}
    when: {message: ANY SERVICE REQUEST, if: known(msg.service_waited)}
    then: {having: msg.service_waited}
    limits: An early repeat is judged only where the connection is known to have held, and not after a handover, within 2.5 s, or for an emergency or a paging.

  - id: ${id}/waits-${r}
    title: After five unanswered service requests from idle mode, wait for ${retry}
    clause: TS ${clause}
    system: ${system}
    when: {message: ANY SERVICE REQUEST, if: msg.service_attempt >= 5}
    then:
      - {not_before: "${retry}", message: ANY SERVICE REQUEST}
      - {never: ANY SERVICE REQUEST, within: 54s, if: msg.service_barred, until: [SERVICE ACCEPT, SERVICE REJECT]}
    limits: Needs a trace that shows the radio connections. The timer is taken to have its least value, 60 s.
---
version: 1
rules:
  - id: 24.501/5.6.1.2.1/names-pending-data
    title: In a SERVICE REQUEST for data, name the PDU sessions that have some
    clause: TS 24.501 5.6.1.2.1
    system: 5gs
    with: ue.bench
    when: {message: SERVICE REQUEST, if: '(msg.for_data and known(msg.has_pending_data)) ?? false'}
    then: {having: msg.has_pending_data}
    limits: Needs an actions file. Which sessions have data is not checked.
