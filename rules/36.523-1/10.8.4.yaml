version: 1
cases:
  - id: 36.523-1/10.8.4
    title: "UE requested bearer resource modification / Cause #36 \"regular deactivation\""
    read: steps
    with: ue.lte
    rules:
      - {is: 24.301/6.3.2/valid-session-request, with: 'msg.name == "BEARER RESOURCE MODIFICATION REQUEST" and msg.cause == 36'}
      - {is: 24.301/6.4.4.3/accepts-deactivation, with: 'msg.answers == "BEARER RESOURCE MODIFICATION REQUEST"'}
      - {is: 24.301/7.3.2/refuses-dead-bearer, since: {message: BEARER RESOURCE MODIFICATION REQUEST, cause: 36}}
    checks:
      - {step: "2", that: "The request has a PTI and no bearer identity", by: valid-session-request}
      - {step: "4", that: "The deactivation is accepted, without a PTI", by: accepts-deactivation}
      - {step: "6", that: "A modification of that bearer is refused with #43", by: refuses-dead-bearer}
