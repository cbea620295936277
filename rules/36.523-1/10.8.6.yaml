version: 1
cases:
  - id: 36.523-1/10.8.6
    title: "UE requested bearer resource modification / Collision of a UE requested bearer resource modification procedure and EPS bearer context deactivation procedure"
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/6.4.4.3/accepts-deactivation, with: 'msg.pti == 0 and session.pending == "BEARER RESOURCE MODIFICATION REQUEST"'}
      - {is: 24.301/7.3.1/refuses-spent-pti, since: {message: DEACTIVATE EPS BEARER CONTEXT REQUEST, if: 'session.pending == "BEARER RESOURCE MODIFICATION REQUEST"'}}
    checks:
      - {step: "4", that: "The deactivation wins, and is accepted", by: accepts-deactivation}
      - {step: "6", that: "A modification under the request's PTI is refused with #47", by: refuses-spent-pti}
